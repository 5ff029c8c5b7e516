/** Finds figures that are unlikely in the chosen system of units, but likely in the other. */
import { INCH, plain, Refusal, type Units, unreadable } from "../../messages";
import { type Cell, textOf } from "../cells/cells";

const each = (names: string, inches: number) => names.split(" ").map((name) => [name, inches] as const);

/** For each argument, a bare length of this many inches or more is probably in mm. The limits are our judgement. */
const LIKELY_MM = new Map([
  ...each("thickness edges c1 c2 c3 c4 spacings s1 s2 plate lx ly", 100),
  ...each("section", 50),
  ...each("barDistance", 30),
  ...each("leverArm standOff", 15),
  ...each("grout plateThickness barCover", 6),
  ...each("headThickness tensionBars shearBars", 5),
]);

/** In mm: no approval allows a smaller edge distance, spacing or depth. */
export const LEAST_MM = 30;

export const likelyMm = (argument: string, value: number): Refusal =>
  unreadable(
    argument,
    `${plain(value)} is read in inches, as units is US, but looks like mm; write "${plain(value)} mm" or "${plain(value)} in", or state the unit in its heading`,
  );

export function checkBareInches(value: number, argument: string): void {
  if (value >= (LIKELY_MM.get(argument) ?? Infinity)) throw likelyMm(argument, value);
}

/** Whether the cell holds a number without a unit. A 0 does not count, because it is the same in both systems. */
export const isBare = (cell: Cell): boolean =>
  Array.isArray(cell) ? cell.some(isBare) : typeof cell === "number" ? cell !== 0 : /[1-9][\d.,]*$/.test(textOf(cell));

/** Adds a hint to the refusal of a length that would make sense in the other system. */
export function withUnitsHint(error: unknown, units: Units | undefined): unknown {
  if (!(error instanceof Refusal) || !/^(hef|thickness|edges|spacings|anchors)$/.test(error.argument)) return error;
  const length = error.refusedLength ?? NaN;
  if (units === "US" && error.argument === "hef" && length >= LEAST_MM * INCH)
    return error.withHint("if it is in mm, say so in the cell; only if the loads are in kN too, leave units=US out");
  if (units !== "US" && length > 0 && length < LEAST_MM)
    return error.withHint("if all your numbers are in inches, kips and kip·ft, give the option units=US");
  return error;
}

/** Figures that are implausible in the system in force, but plausible in the other. */
import { INCH, plain, Refusal, type Units, unreadable } from "../../messages";
import { type Cell, textOf } from "../cells/cells";

const each = (names: string, inches: number) => names.split(" ").map((name) => [name, inches] as const);

/** In inches, by argument: from here on, a bare length is more likely in mm. Our judgement. */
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

/** A number without a unit, other than 0, which is the same in both systems. */
export const isBare = (cell: Cell): boolean =>
  Array.isArray(cell) ? cell.some(isBare) : typeof cell === "number" ? cell !== 0 : /[1-9][\d.,]*$/.test(textOf(cell));

/** Where a length is refused that would make sense in the other system, says so. */
export function withUnitsHint(error: unknown, units: Units | undefined): unknown {
  if (!(error instanceof Refusal) || !/^(hef|thickness|edges|spacings|anchors)$/.test(error.argument)) return error;
  const { length = NaN } = error;
  const hint =
    units === "US"
      ? error.argument === "hef" &&
        length >= LEAST_MM * INCH &&
        "if it is in mm, say so in the cell; only if the loads are in kN too, leave units=US out"
      : length > 0 &&
        length < LEAST_MM &&
        "if all your numbers are in inches, kips and kip·ft, give the option units=US";
  return hint ? error.withHint(hint) : error;
}

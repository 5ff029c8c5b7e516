/** Checks whether the lengths of one fastening, taken together, fit the system of units in which they are read. */
import { basisOf } from "../../catalog";
import type { Setup } from "../../engine";
import { INCH } from "../../messages";
import type { Cell, Row } from "../cells/cells";
import type { NumberContext } from "../cells/numbers";
import type { Options } from "../options/options";
import { isFixed } from "../products/depths";
import type { Variant } from "../products/family";
import { isBare, LEAST_MM, likelyMm, withUnitsHint } from "./mix-ups";
import { under } from "./system";

export interface LengthCells {
  readonly hef?: Cell;
  readonly thickness?: Cell;
  readonly edges?: Cell;
  readonly spacings?: Cell;
  readonly plate?: Cell;
  /** The row of a schedule that the lengths come from. The schedule has already converted them to mm. */
  readonly scheduled?: { readonly row: Row; readonly bareColumns: readonly { readonly index: number }[] };
}

export const contextOf = ({ scheduled }: LengthCells, { units }: Options): NumberContext | undefined =>
  scheduled ? undefined : under(units);

const bareLengths = ({ hef, thickness, edges, spacings, plate, scheduled }: LengthCells): Cell[] =>
  (scheduled
    ? scheduled.bareColumns.map(({ index }) => scheduled.row[index])
    : [hef, thickness, edges, spacings, plate]
  )
    .flat(2)
    .filter(isBare);

/** In mm: a gap under a plate that is no more than this may have been meant in inches. */
const SLIGHT_GAP = 4;

/** Whether a US product is given without `units`, and no length shows that the engineer means mm and kN. */
export function areUnitsUnsaid(cells: LengthCells, options: Options, { product }: Pick<Variant, "product">): boolean {
  if (options.units || basisOf(product) !== "ACI") return false;
  const gap = options.grout || options.standOff || options.leverArm;
  return (gap !== undefined && gap > 0 && gap <= SLIGHT_GAP) || bareLengths(cells).length === 0;
}

/** Under units=US, refuses a metric product whose bare lengths all look like mm, as an edge of 60 does. */
export function checkInches(cells: LengthCells, { anchor, h, assumed }: Setup): void {
  const lengths = bareLengths(cells).map((cell) => Number(String(cell).replace(",", ".")));
  if (basisOf(anchor.product) === "ACI" || lengths.length === 0) return;
  const isThin =
    !assumed.thickness && h < 2 * LEAST_MM * INCH && lengths.some((each) => Math.abs(each * INCH - h) < 1e-6);
  if (!isThin && lengths.every((each) => each >= LEAST_MM)) throw likelyMm("units", Math.min(...lengths));
}

/** In mm: the rounding of a depth that is given in inches to two decimals. */
const ROUNDING = 0.005 * INCH;

/** A listed depth of 125 mm may be given as 4.92 in. */
export function listedDepth(variants: readonly Variant[], hef: number | undefined): number | undefined {
  const isMeant = (variant: Variant) => isFixed(variant) && Math.abs(variant.size.hefMin - (hef ?? NaN)) <= ROUNDING;
  return variants.find(isMeant)?.size.hefMin ?? hef;
}

/** If `check` refuses a length that would fit the other system of units, this adds a hint to the refusal. */
export function explainingSlips<Result>({ units }: Options, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw withUnitsHint(error, units);
  }
}

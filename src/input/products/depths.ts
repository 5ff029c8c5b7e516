/** The depths that are listed for a size. A designation may name one by its hef, its h_nom or its number. */
import { anchorOf, basisOf, isOwn, steelsOf } from "../../catalog";
import { anchorName } from "../../engine";
import { listOfLengths, message, mm, type Text, uncovered, unreadable } from "../../messages";
import type { Designation } from "./designation";
import type { Variant } from "./family";

export const isFixed = ({ size }: Variant): boolean => size.hefMin === size.hefMax;

/** A depth may have been converted from inches and rounded to a whole mm, so half a millimetre is allowed. */
export const isSameDepth = (listed: number, given: number): boolean => Math.abs(listed - given) <= 0.5 + 1e-9;

const depthOrRange = ({ size: { hefMin, hefMax } }: Variant) =>
  hefMin === hefMax ? hefMin : ([hefMin, hefMax] as const);

/** As in "HST3 M12 is set at 50 or 70 mm". */
export const setAt = (variants: readonly Variant[]): Text =>
  message`${anchorName(variants[0] as Variant)} is set at ${listOfLengths(variants.map(depthOrRange))}`;

/** The nominal embedment of a screw or a wedge anchor, if its data give one. It is greater than hef. */
export function nominalOf({ product, size }: Variant): number | undefined {
  const { facts } = anchorOf(product, size, steelsOf(product, size)[0] ?? "", "I", false);
  const hnom = facts.get("hnom")?.value;
  return typeof hnom === "number" ? hnom : undefined;
}

/** The effective depth of the variant that has this nominal embedment. */
export const effectiveFor = (variants: readonly Variant[], hnom: number): number | undefined =>
  variants.find((variant) => isSameDepth(nominalOf(variant) ?? NaN, hnom))?.size.hefMin;

export const hasNominal = (variants: readonly Variant[]): boolean =>
  variants.some((variant) => nominalOf(variant) !== undefined);

/** Like `effectiveFor`, but refuses a depth that is not listed. */
export function fromNominal(variants: readonly Variant[], hnom: number): number {
  const hef = effectiveFor(variants, hnom);
  if (hef !== undefined) return hef;
  const name = anchorName(variants[0] as Variant);
  if (!hasNominal(variants))
    throw uncovered("hnom", `the data of ${name} list no nominal embedment; give the effective depth as hef`);
  const listed = listOfLengths(variants.flatMap((variant) => nominalOf(variant) ?? []));
  throw uncovered("hnom", message`${name} has a nominal embedment of ${listed}, not ${mm(hnom)}`);
}

/**
 * Whether "hef2" is a known depth. A US size with four depths is numbered differently in each edition of its report,
 * and an own table may list only some depths.
 */
function isNumbered(variants: readonly Variant[]): boolean {
  const { product } = variants[0] as Variant;
  return !isOwn(product) && variants.every(isFixed) && (basisOf(product) !== "ACI" || variants.length <= 3);
}

function fromStep(variants: readonly Variant[], step: number): number {
  const found = isNumbered(variants) && variants.find(({ size }, i) => (size.step ?? i + 1) === step);
  if (found) return found.size.hefMin;
  const wayOut = message`leave it out, and give the effective depth (${setAt(variants)})`;
  throw unreadable("size", message`depth number ${step} is not known here; ${wayOut}`);
}

function fromBrackets(variants: readonly Variant[], depth: number): number {
  const { product } = variants[0] as Variant;
  if (product.bracketedDepth === "hnom") return fromNominal(variants, depth);
  if (product.bracketedDepth === "hef") return depth;
  throw unreadable(
    "size",
    "the number in brackets is not understood; leave it out, and give the effective depth as hef",
  );
}

type NamedDepths = Pick<Designation, "hef" | "hnom" | "step" | "bracketed">;

/** The effective depth that a designation names. It is refused if it names two different depths. */
export function namedDepth(
  variants: readonly Variant[],
  { hef, hnom, step, bracketed }: NamedDepths,
): number | undefined {
  const depths: number[] = [];
  if (hnom !== undefined) depths.push(fromNominal(variants, hnom));
  if (bracketed !== undefined) depths.push(fromBrackets(variants, bracketed));
  if (hef !== undefined) depths.push(hef);
  if (step !== undefined && (depths.length === 0 || isNumbered(variants))) depths.push(fromStep(variants, step));
  const [first = NaN] = depths;
  const other = depths.slice(1).find((depth) => !isSameDepth(first, depth));
  if (other === undefined) return depths[0];
  throw unreadable("size", message`it names two effective depths, ${mm(first)} and ${mm(other)}; keep the right one`);
}

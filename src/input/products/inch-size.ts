/** Sizes in inches: 0.75, 3/4, 3/4 in, 1-1/4" or ¾. */
import { attempt, Refusal, unreadable } from "../../messages";
import { tidy, type Value } from "../cells/cells";
import { INCH, LENGTH, toNumber } from "../cells/numbers";
import type { Family, Variant } from "./family";

const IN_INCHES = { hasUnit: true, scale: INCH, usesDecimalCommas: () => false };

/** In mm, of a length whose bare numbers are inches. */
export const readInches = (text: string): number => toNumber(text.replace(/^0,/, "0."), "size", LENGTH, IN_INCHES);

/** In mm. NaN for anything but one length. */
function diameterOf(size: Value): number {
  const text = tidy(String(size)).replace(/^[Ø⌀ø] ?| ?(dia\.?|[Ø⌀ø])$/gi, "");
  const diameter = attempt(() => readInches(text));
  return diameter instanceof Refusal ? NaN : diameter;
}

/** The size of the same diameter, however either is written. An own size whose row is wrong is known by its key only. */
export function inchSize(family: Family, value: Value): readonly Variant[] | Refusal | undefined {
  const diameter = diameterOf(value);
  for (const [key, variants] of family.sizes) {
    const name = variants instanceof Refusal ? key.slice(1) : (variants[0]?.size.name ?? "");
    if (Math.abs(diameterOf(name) - diameter) < 0.051) return variants;
  }
  return undefined;
}

/** Whether a size starts with a fraction of an inch, a mark for inches, or a number that is too small for mm. */
export const isInchSize = (size: Value): boolean =>
  /^[Ø⌀ø]? ?((\d[ -])?\d\d?[/⁄](2|4|8|16)(?!\d)|\d? ?[¼½¾⅛⅜⅝⅞]|[\d.]+ ?(["″”]|in\b)|([0-2]?[.,]\d+|[12])(?![\d.,]))/i.test(
    tidy(String(size)),
  );

/** Day numbers from 1954 to 2119. */
export function refuseDate(value: Value): void {
  if (!/^[2-7]\d{4}$/.test(String(value))) return;
  const cause = "a date, which is what Excel makes of a typed fraction such as 3/4";
  throw unreadable("size", `${value} looks like ${cause}; type 0.75, or "3/4 in"`);
}

/** Sizes in inches: 0.75, 3/4, 3/4 in, 1-1/4" or ¾. */
import { INCH, orNaN, Refusal, unreadable } from "../../messages";
import { tidy, type Value } from "../cells/cells";
import { LENGTH, toNumber } from "../cells/numbers";
import type { Family, Variant } from "./family";

/** Reads a length in which a number without a unit means inches. Returns mm, or NaN if the text is not one length. */
export const readInches = (text: string): number =>
  orNaN(() => toNumber(text.replace(/^0,/, "0."), "size", LENGTH, { hasUnit: true, scale: INCH }));

const diameterOf = (size: Value) => readInches(tidy(String(size)).replace(/^[Ø⌀ø] ?| ?(dia\.?|[Ø⌀ø])$/gi, ""));

/** Finds the size that has the same diameter. An own size with a wrong row has no name, so its key is read. */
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

/** Refuses a size that is Excel's number for a day between 1954 and 2119. */
export function refuseDate(value: Value): void {
  if (!/^[2-7]\d{4}$/.test(String(value))) return;
  const cause = "a date, which is what Excel makes of a typed fraction such as 3/4";
  throw unreadable("size", `${value} looks like ${cause}; type 0.75, or "3/4 in"`);
}

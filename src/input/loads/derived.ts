/** Columns that a table works out from its loads, and that so add nothing to them. */
import type { Axes } from "../options/tables";
import type { Column, OwnColumn } from "../tables/layout";

type Loads = readonly { name: string; column: Column | undefined }[];

/** Each resultant, with the loads of which it is made. It could be one of them if that had no column. */
const RESULTANTS: readonly (readonly [RegExp, ...string[]])[] = [
  [/^(f(r|res|tot)|r|resultant(force)?|forceresultant)$/, "FX", "FY", "FZ"],
  [/^(m(r|res|tot)|resultantmoment|momentresultant)$/, "MX", "MY", "MZ"],
  [/^v(ua?|r|res)$/, "Vx", "Vy"],
];

export function isDerived({ heading }: OwnColumn, loads: Loads, axes: Axes | undefined): boolean {
  const key = heading?.key ?? "";
  if (axes && /^(f|m|e[xyz])$/.test(key)) return true;
  const has = (part: string) => loads.some(({ name, column }) => name === part && column);
  return RESULTANTS.some(([pattern, ...parts]) => pattern.test(key) && parts.every(has));
}

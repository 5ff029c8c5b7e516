/** Recognises columns that are calculated from the loads, such as a resultant. They add no load. */
import type { Axes } from "../options/tables";
import type { Column, OwnColumn } from "../tables/layout";

type Loads = readonly { name: string; column: Column | undefined }[];

/** Each resultant, with its components. If a component has no column, the heading may mean that component. */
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

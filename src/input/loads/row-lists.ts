/** The options `seismicRows`, `fireRows` and `serviceRows`: lists of the names of combinations. */
import { tidy } from "../cells/cells";
import { groupBy } from "../maps";

export const ROW_LISTS = { seismic: "seismicRows", fire: "fireRows", service: "serviceRows" } as const;
export type RowKind = keyof typeof ROW_LISTS;

export const NO_ROWS = "none";

const RANGE = /^(\d+) ?(?:-|to|\.\.) ?(\d+)$/;

/** Neither case nor spaces count, so that "0.9D+E" names "0.9D + E". */
const keyOf = (text: string) => tidy(text).toLowerCase().replace(/ /g, "");

/** Whether the key fits a pattern in which * stands for any text. */
function fits(pattern: string, key: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined || !key.startsWith(first)) return key === pattern;
  let at = first.length;
  for (const part of rest) {
    const found = key.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return key.length - last.length >= at && key.endsWith(last);
}

export interface Matches {
  readonly found: ReadonlySet<string>;
  /** The items of the list that name nothing. */
  readonly missing: readonly string[];
}

/** A name may itself hold a comma or a star, as "1,35*G" does. An item that is exactly a name means that name alone. */
export function matchNames(list: string, names: readonly string[]): Matches {
  const keys = groupBy(names, keyOf);
  const [found, missing] = [new Set<string>(), [] as string[]];
  const longest = names.reduce((most, name) => Math.max(most, name.split(/[,;]/).length), 1);
  const pieces = keyOf(list) === NO_ROWS ? [] : list.split(/(?=[,;\n])/);
  for (let start = 0; start < pieces.length;) {
    const joined = (count: number) => pieces.slice(start, start + count).join("");
    const itemOf = (count: number) => tidy(joined(count).replace(/^[,;\n]/, ""));
    let count = Math.min(longest, pieces.length - start);
    while (count > 1 && !keys.has(keyOf(itemOf(count)))) count--;
    const item = itemOf(count);
    start += count;
    if (item === "") continue;
    const pattern = keyOf(item);
    const [, from, to] = RANGE.exec(item) ?? [];
    const isMeant = (key: string) =>
      from ? /^\d+$/.test(key) && Number(key) >= Number(from) && Number(key) <= Number(to) : fits(pattern, key);
    const meant = keys.get(pattern) ?? [...keys].flatMap(([key, spellings]) => (isMeant(key) ? spellings : []));
    if (meant.length === 0) missing.push(item);
    for (const name of meant) found.add(name);
  }
  return { found, missing };
}

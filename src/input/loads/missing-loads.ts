/** Combinations that have a name but no loads, and supports that have rows but no combination. */
import { type Finding, findingsOf, NO_FINDINGS } from "../../engine";
import { shortList } from "../../messages";
import type { Combinations } from "./combinations";
import { isChecked, type LoadRow } from "./row";

export function missingLoads(rows: readonly LoadRow[], combinations: Combinations): readonly Finding[] {
  if (rows.every(isChecked)) return NO_FINDINGS;
  const empty = rows.filter(({ role }) => role === "no loads").map((row) => combinations.nameOf(row));
  const checked = new Set(rows.filter(isChecked).map(({ support }) => support));
  const passedOver = rows.filter(({ role }) => role === "service" || role === "load case");
  const bare = passedOver.map(({ support }) => support).filter((support) => !checked.has(support));
  return findingsOf(
    "missing-loads",
    empty.length > 0 && `No loads are given for ${shortList(empty)}: give them, or take the row out.`,
    bare.length > 0 &&
      `No design combination is given for the support ${shortList([...new Set(bare)])}: add one, or take its rows out.`,
  );
}

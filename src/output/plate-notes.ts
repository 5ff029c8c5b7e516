/** What is said beside a plate's verdict about how its input was read. */
import { findingTexts, type Plate } from "../engine";
import type { Combinations, LoadRow } from "../input";
import { plain, present, shortList, type Text } from "../messages";
import { ignoredNote } from "./beside-input";
import type { WorstCombination } from "./plate-verdict";

export const PASSED_OVER = {
  "load case": "An unfactored load case, not a combination: passed over.",
  service: "Named in serviceRows: passed over.",
  sum: "A sum, not a combination: passed over.",
};

export const envelopeNote = ({ isEnvelope, name }: WorstCombination): string =>
  isEnvelope
    ? `${name} is an envelope, checked at its worst corner: that is safe, but its combinations may give less.`
    : "";

/** Where a table holds several supports, a combination's name alone does not tell which row it is. */
export function supportNote({ support }: WorstCombination, { entries }: Combinations): string {
  const isOther = (row: LoadRow) => row.role === "combination" && row.support !== support;
  return support && entries.some(isOther) ? `The worst support is ${support}.` : "";
}

/** Empty cells that arrive as 0 make such an anchor. */
export function originNote({ points }: Plate): string {
  const index = points.findIndex(({ x, y }) => x === 0 && y === 0);
  return index < 0 || points.length === 1
    ? ""
    : `Anchor ${index + 1} is at (0, 0): if its row is empty, take it out of the range.`;
}

/** Of the whole table: how it was taken, and what was passed over. */
export function readingNotes(combinations: Combinations): string[] {
  const { table, entries, turn } = combinations;
  const passed = {
    "load case": new Set<string>(),
    service: new Set<string>(),
    sum: new Set<string>(),
    subtitle: new Set<string>(),
  };
  for (const row of entries)
    if (row.role !== "combination" && row.role !== "no loads")
      passed[row.role].add(row.role === "sum" && row.namesSupport ? row.support : combinations.nameOf(row));
  const list = (what: string, names: Set<string>) =>
    names.size > 0 && `${what} passed over: ${shortList([...names], 8).replace(/\.$/, "")}.`;
  return present([
    ...table.remarks.notes,
    turn !== 0 && `The plate is turned by ${plain(turn)}°.`,
    list("Unfactored load cases are", passed["load case"]),
    list("Service combinations are", passed.service),
    list("Sums are", passed.sum),
    list("Rows without loads are", passed.subtitle),
    entries.some(({ opposite }) => opposite) && "Max and Min rows are checked together, at every corner.",
    entries.some(({ options }) => options?.sustained === 0) &&
      "Where sustained is 0, no tension is taken as sustained.",
  ]);
}

/** All that a verdict must carry about its input. */
export const inputNotes = (worst: WorstCombination, combinations: Combinations): Text[] =>
  present([
    ignoredNote(combinations.ignored),
    ...findingTexts(worst.findings),
    supportNote(worst, combinations),
    envelopeNote(worst),
    ...readingNotes(combinations),
    originNote(worst.design.plate),
  ]);

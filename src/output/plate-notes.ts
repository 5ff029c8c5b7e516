/** The notes beside the verdict on a plate. */
import { findingTexts, type Notices, type Plate, plateNote, plateNotices, plateWarnings, type Trace } from "../engine";
import type { Combinations, LoadRow } from "../input";
import { plain, present, sentences, shortList, type Text } from "../messages";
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

/** Names the worst support. Where a table holds several supports, a combination's name alone does not tell which row it is. */
export function supportNote({ support }: WorstCombination, { entries }: Combinations): string {
  const isOther = (row: LoadRow) => row.role === "combination" && row.support !== support;
  return support && entries.some(isOther) ? `The worst support is ${support}.` : "";
}

/** Warns of an anchor at (0, 0), which may be an empty row that Excel has passed as zeros. */
export function originNote({ points }: Plate): string {
  const index = points.findIndex(({ x, y }) => x === 0 && y === 0);
  return index < 0 || points.length === 1
    ? ""
    : `Anchor ${index + 1} is at (0, 0): if its row is empty, take it out of the range.`;
}

/** Says how the whole table was read, and which rows were passed over. */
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

/** The findings, the notes on how the input was read, and the warnings about the worst loads. */
const verdictWarnings = (worst: WorstCombination, combinations: Combinations): Text[] =>
  present([
    ignoredNote(combinations.ignored),
    ...findingTexts(worst.findings),
    supportNote(worst, combinations),
    envelopeNote(worst),
    ...readingNotes(combinations),
    originNote(worst.design.plate),
    ...worst.design.loadWarnings(worst.loads),
  ]);

/** The sentences of the verdict's note. */
export function plateRemarks(worst: WorstCombination, combinations: Combinations): Text {
  const { name, count, design, bending } = worst;
  return sentences(
    count > 1 ? `Worst of ${count} combinations: ${name}.` : `Combination: ${name}.`,
    ...verdictWarnings(worst, combinations),
    ...plateWarnings(design.plate),
    plateNote(bending),
  );
}

/** Every warning and assumption of a plate under its worst combination, whose steps are in `trace`. */
export function worstNotices(worst: WorstCombination, combinations: Combinations, trace: Trace): Notices {
  const { warnings, assumptions } = plateNotices(worst.design.plate, trace);
  return { warnings: [...verdictWarnings(worst, combinations), ...warnings], assumptions };
}

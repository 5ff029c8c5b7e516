/** The result of a schedule of plates, row for row beside its input. */
import { basisOfMethod, findingTexts, plateWarnings, weigh } from "../engine";
import type { PlateSchedule, ScheduledPlate } from "../input";
import { attempt, message, Refusal, sentences, shortList, type Text, unreadable } from "../messages";
import { assumedNote, besideInput, ignoredNote, type RowResult, type RowResults } from "./beside-input";
import { envelopeNote, readingNotes, supportNote } from "./plate-notes";
import { PlateChecks, worstCombination, type WorstCombination } from "./plate-verdict";
import { SEARCHED } from "./searched-words";
import type { Table } from "./table";

export interface PlateVerdict extends ScheduledPlate {
  /** Its `status` and its `findings` are the row's. */
  readonly worst: WorstCombination;
}

function worstOfRow({ plate, combinations, findings, doubts }: ScheduledPlate): WorstCombination {
  const checks = new PlateChecks(plate, combinations);
  const worst = checks.worstOf(combinations.entries, findings);
  if (doubts.length === 0) return worst;
  const outcomeOf = (each: WorstCombination) => ({ ...each, verification: each.result.verification });
  const weighed = doubts.map((doubt) =>
    weigh(doubt, outcomeOf(worst), (read) => outcomeOf(worstCombination(read(), combinations))),
  );
  return checks.worstOf(combinations.entries, [...findings, ...weighed]);
}

/** One row, checked. `undefined` for a title, the headings or an empty row. */
export function plateVerdictAt(schedule: PlateSchedule, index: number): PlateVerdict | Refusal | undefined {
  const row = schedule.plateAt(index);
  if (!row || row instanceof Refusal) return row;
  return attempt(() => ({ ...row, worst: worstOfRow(row) }));
}

const BENDING_UNCHECKED = "Under ACI 318 the bending of the plates is not checked.";

/** A note lists no more supports than this, so that it fits in a cell. */
const MOST_SUPPORTS = 1000;

function uncoveredNote(schedule: PlateSchedule): string {
  const names = shortList(schedule.uncovered(), MOST_SUPPORTS);
  return names && `${SEARCHED.uncoveredSupports}${names}.`;
}

function tablesNote(schedule: PlateSchedule): Text {
  const reading = sentences(ignoredNote(schedule.loads.ignored), ...readingNotes(schedule.loads));
  return sentences(ignoredNote(schedule.ignored), reading && message`In the loads: ${reading}`);
}

function resultOf({ plate, worst, combinations }: PlateVerdict, hasEdges: boolean): RowResult {
  const { utilisation, governing } = worst.result.verification;
  const note = sentences(
    ...findingTexts(worst.findings),
    supportNote(worst, combinations),
    envelopeNote(worst),
    assumedNote(worst.design.plate, hasEdges),
    ...plateWarnings(worst.design.plate),
  );
  return { status: worst.status, note, settings: plate.settings, utilisation, governing, combination: worst.name };
}

/** The note of the first plate also says what holds for the whole table. */
export function plateScheduleResults(schedule: PlateSchedule): RowResults {
  const results = Array.from({ length: schedule.rowsInUse }, (_, index): RowResult | undefined => {
    const verdict = plateVerdictAt(schedule, index);
    if (verdict instanceof Refusal) return { status: "ERROR", note: message`${verdict.text}.` };
    return verdict && resultOf(verdict, schedule.hasEdges);
  });
  const first = results.find(Boolean);
  if (!first) throw unreadable("plates", "it has no plate under its headings; give a row for each type of plate");
  const byAci = results.some((row) => row?.settings && basisOfMethod(row.settings.method) === "ACI");
  const note = sentences(uncoveredNote(schedule), first.note, byAci && BENDING_UNCHECKED, tablesNote(schedule));
  return results.map((row) => (row === first ? { ...first, note } : row));
}

export function plateScheduleTable(schedule: PlateSchedule): Table {
  const results = plateScheduleResults(schedule);
  return besideInput("PLATESCHEDULE", schedule, schedule.layout.headingRow, (index) => {
    const row = results[index];
    return row && [row.utilisation ?? "", row.governing ?? "", row.combination ?? "", row.status, row.note];
  });
}

/** The result of a schedule of plates, row for row beside its input. */
import { basisOfMethod, findingTexts, plateWarnings, weigh } from "../engine";
import type { PlateSchedule, ScheduledPlate } from "../input";
import { attempt, message, Refusal, sentences, shortList, type Text, unreadable } from "../messages";
import { assumedNote, besideInput, ignoredNote } from "./beside-input";
import { envelopeNote, readingNotes, supportNote } from "./plate-notes";
import { PlateChecks, worstCombination, type WorstCombination } from "./plate-verdict";
import { HEADINGS, type Table } from "./table";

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

/** As many as a cell holds with ease. */
const MOST_SUPPORTS = 1000;

function uncoveredNote(schedule: PlateSchedule): string {
  const names = shortList(schedule.uncovered(), MOST_SUPPORTS);
  return names && `No plate covers these supports, which are not checked: ${names}.`;
}

function tablesNote(schedule: PlateSchedule): Text {
  const reading = sentences(ignoredNote(schedule.loads.ignored), ...readingNotes(schedule.loads));
  return sentences(ignoredNote(schedule.ignored), reading && message`In the loads: ${reading}`);
}

function resultOf({ worst, combinations }: PlateVerdict, hasEdges: boolean): Table[number] {
  const { utilisation, governing = "" } = worst.result.verification;
  const note = sentences(
    ...findingTexts(worst.findings),
    supportNote(worst, combinations),
    envelopeNote(worst),
    assumedNote(worst.design.plate, hasEdges),
    ...plateWarnings(worst.design.plate),
  );
  return [utilisation, governing, worst.name, worst.status, note];
}

export function plateScheduleTable(schedule: PlateSchedule): Table {
  let byAci = false;
  const table = besideInput("PLATESCHEDULE", schedule, schedule.layout.headingRow, (index) => {
    const verdict = plateVerdictAt(schedule, index);
    if (verdict instanceof Refusal) return ["", "", "", "ERROR", message`${verdict.text}.`];
    byAci ||= verdict !== undefined && basisOfMethod(verdict.plate.settings.method) === "ACI";
    return verdict && resultOf(verdict, schedule.hasEdges);
  });
  const [status, note] = [HEADINGS.PLATESCHEDULE.indexOf("Status"), HEADINGS.PLATESCHEDULE.indexOf("Note")];
  const first = table.find((row, index) => index > schedule.layout.headingRow && row[status]);
  if (!first) throw unreadable("plates", "it has no plate under its headings; give a row for each type of plate");
  first[note] = sentences(
    uncoveredNote(schedule),
    first[note] as Text,
    byAci ? BENDING_UNCHECKED : "",
    tablesNote(schedule),
  );
  return table;
}

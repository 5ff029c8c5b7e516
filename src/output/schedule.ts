/** The result of a schedule, row for row beside its input. */
import { type Check, findingTexts, type Mode, scopeWarnings, weaker } from "../engine";
import type { Fixing, Schedule } from "../input";
import { attempt, joined, message, Refusal, sentences, type Text } from "../messages";
import { assumedNote, besideInput, ignoredNote, type RowResult, type RowResults } from "./beside-input";
import { loadsNote } from "./fixing-notes";
import { fixingVerdict } from "./fixing-verdict";
import type { Table } from "./table";

const leastOf = (checks: readonly Check[]): Mode =>
  checks.reduce((least, { mode }) => weaker(least, mode), (checks[0] as Check).mode);

function resultOf(fixing: Fixing, hasEdges: boolean, tableNote: Text): RowResult {
  const { fastening, loads } = fixing;
  const verdict = fixingVerdict(fixing);
  const { tension, shear, utilisation, governing } = verdict.verification;
  const [N, V] = [leastOf(tension), leastOf(shear)];
  const note = sentences(
    ...findingTexts(verdict.findings),
    loadsNote(loads, fastening),
    assumedNote(fastening, hasEdges),
    N.kind !== "calculated" && message`No NRd: ${N.note}.`,
    V.kind !== "calculated" && message`No VRd: ${V.note}.`,
    ...scopeWarnings(fastening),
    // Some builds of Excel pass an empty cell as 0, and only for this option is 0 a valid value on the unsafe side.
    fastening.settings.sustained === 0 && "No tension is taken as sustained.",
    tableNote,
  );
  return {
    status: verdict.status,
    note,
    settings: fastening.settings,
    utilisation,
    governing,
    NRd: N.resistance,
    VRd: V.resistance,
  };
}

export function scheduleResults(schedule: Schedule): RowResults {
  // This note is about the whole table, so only the first fixing has it.
  let tableNote = sentences(
    ignoredNote(schedule.ignored),
    schedule.layout.columns.has("gammaF") && "gammaF does not factor the loads.",
  );
  return Array.from({ length: schedule.rowsInUse }, (_, index): RowResult | undefined => {
    const fixing = schedule.fixingAt(index);
    if (!fixing) return undefined;
    const ownNote = tableNote;
    tableNote = "";
    const result = fixing instanceof Refusal ? fixing : attempt(() => resultOf(fixing, schedule.hasEdges, ownNote));
    return result instanceof Refusal ? { status: "ERROR", note: joined([result.text, ownNote], ". ") } : result;
  });
}

export function scheduleTable(schedule: Schedule): Table {
  const results = scheduleResults(schedule);
  return besideInput("SCHEDULE", schedule, schedule.layout.headingRow, (index) => {
    const row = results[index];
    return row && [row.NRd ?? "", row.VRd ?? "", row.utilisation ?? "", row.governing ?? "", row.status, row.note];
  });
}

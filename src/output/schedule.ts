/** The result of a schedule, row for row beside its input. */
import { type Check, findingTexts, type Mode, scopeWarnings, weaker } from "../engine";
import type { Fixing, Schedule } from "../input";
import { attempt, joined, message, Refusal, sentences, type Text } from "../messages";
import { assumedNote, besideInput, ignoredNote } from "./beside-input";
import { loadsNote } from "./fastening";
import { fixingVerdict } from "./fixing-verdict";
import { type Table } from "./table";

type Row = Table[number];

const leastOf = (checks: readonly Check[]): Mode =>
  checks.reduce((least, { mode }) => weaker(least, mode), (checks[0] as Check).mode);

function resultOf(fixing: Fixing, hasEdges: boolean, tableNote: Text): Row {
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
    // It is the one option whose blank, passed as 0, is read as a real value on the unsafe side.
    fastening.settings.sustained === 0 && "No tension is taken as sustained.",
    tableNote,
  );
  return [N.resistance ?? "", V.resistance ?? "", utilisation, governing ?? "", verdict.status, note];
}

function errorRow({ text }: Refusal, tableNote: Text): Row {
  return ["", "", "", "", "ERROR", joined([text, tableNote], ". ")];
}

export function scheduleTable(schedule: Schedule): Table {
  const { headingRow, columns } = schedule.layout;
  // About the whole table, and so given once, with its first fixing.
  let tableNote = sentences(
    ignoredNote(schedule.ignored),
    columns.has("gammaF") && "gammaF does not factor the loads.",
  );
  return besideInput("SCHEDULE", schedule, headingRow, (index) => {
    const fixing = schedule.fixingAt(index);
    if (!fixing) return undefined;
    const result = fixing instanceof Refusal ? fixing : attempt(() => resultOf(fixing, schedule.hasEdges, tableNote));
    const row = result instanceof Refusal ? errorRow(result, tableNote) : result;
    tableNote = "";
    return row;
  });
}

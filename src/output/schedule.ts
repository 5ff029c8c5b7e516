/** The result of a schedule, row for row beside its input. */
import { type Check, findingTexts, type Mode, scopeWarnings, weaker } from "../engine";
import type { Fixing, Schedule } from "../input";
import { attempt, Refusal } from "../messages";
import { assumedNote, besideInput, ignoredNote } from "./beside-input";
import { loadsNote } from "./fastening";
import { fixingVerdict } from "./fixing-verdict";
import { sentences, type Table } from "./table";

type Row = Table[number];

const leastOf = (checks: readonly Check[]): Mode =>
  checks.reduce((least, { mode }) => weaker(least, mode), (checks[0] as Check).mode);

function resultOf(fixing: Fixing, hasEdges: boolean, tableNote: string): Row {
  const { fastening, loads } = fixing;
  const verdict = fixingVerdict(fixing);
  const { tension, shear, utilisation, governing } = verdict.verification;
  const [N, V] = [leastOf(tension), leastOf(shear)];
  let note = loadsNote(loads, fastening);
  if (verdict.findings.length > 0) note = sentences(...findingTexts(verdict.findings), note);
  const assumed = assumedNote(fastening, hasEdges);
  if (assumed) note = sentences(note, assumed);
  if (N.kind !== "calculated") note = sentences(note, `No NRd: ${N.note}.`);
  if (V.kind !== "calculated") note = sentences(note, `No VRd: ${V.note}.`);
  for (const warning of scopeWarnings(fastening)) note = sentences(note, warning);
  // It is the one option whose blank, passed as 0, is read as a real value on the unsafe side.
  if (fastening.settings.sustained === 0) note = sentences(note, "No tension is taken as sustained.");
  if (tableNote) note = sentences(note, tableNote);
  return [N.resistance ?? "", V.resistance ?? "", utilisation, governing ?? "", verdict.status, note];
}

function errorRow({ message }: Refusal, tableNote: string): Row {
  return ["", "", "", "", "ERROR", tableNote ? `${message}. ${tableNote}` : message];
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

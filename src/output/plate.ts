/** The tables of a base plate. */
import { findingTexts, type Plate, plateWarnings } from "../engine";
import { type Combinations, type LoadRow, noLoads, type Options, type PlateJob } from "../input";
import { attempt, message, Refusal, sentences, type Text } from "../messages";
import { besideInput, ignoredNote, resultRows } from "./beside-input";
import { type CheckedPlate, checkJob } from "./checked-job";
import { explainTable } from "./fastening";
import { envelopeNote, originNote, PASSED_OVER, readingNotes } from "./plate-notes";
import { PlateChecks } from "./plate-verdict";
import { SEARCHED } from "./searched-words";
import { type Table, tableOf } from "./table";

/** A refused row shows an error, so that MAX over the column shows an error too. */
export function plateUtilisations(plate: Plate, combinations: Combinations): (number | "" | Refusal)[][] {
  const checks = new PlateChecks(plate, combinations);
  const column = Array.from({ length: resultRows(combinations) }, (): (number | "" | Refusal)[] => [""]);
  for (const row of combinations.entries) if (row.role === "combination") column[row.index] = [checks.utilisation(row)];
  if (combinations.headingRow >= 0) column.splice(combinations.headingRow, 1);
  if (!column.some(([value]) => typeof value === "number"))
    throw column.find(([value]) => value)?.[0] ?? noLoads(combinations);
  return column;
}

function checkRow(checks: PlateChecks, row: LoadRow, tableNote: Text): Table[number] {
  if (row.role === "no loads") return ["", "", "ERROR", sentences("The row has a name, but no loads.", tableNote)];
  const worst = attempt(() => checks.worstOf([row]));
  if (worst instanceof Refusal) return ["", "", "ERROR", sentences(message`${worst.text}.`, tableNote)];
  const { utilisation, governing = "" } = worst.result.verification;
  return [
    utilisation,
    governing,
    worst.status,
    sentences(...findingTexts(worst.findings), envelopeNote(worst), tableNote),
  ];
}

/** A verdict for each combination. If the loads have no heading row, nor has the result, so that the rows line up. */
export function plateCheckTable(plate: Plate, combinations: Combinations): Table {
  if (!combinations.entries.some(({ role }) => role === "combination")) throw noLoads(combinations);
  const checks = new PlateChecks(plate, combinations);
  // This note is about the whole table, so only the first combination has it.
  let tableNote = sentences(
    ignoredNote(combinations.ignored),
    ...readingNotes(combinations),
    originNote(plate),
    ...plateWarnings(plate),
  );
  return besideInput("PLATECHECK", combinations, combinations.headingRow, (index) => {
    const row = combinations.entryAt(index);
    if (!row || row.role === "subtitle") return undefined;
    if (row.role !== "combination" && row.role !== "no loads") return ["", "", "", PASSED_OVER[row.role]];
    const result = checkRow(checks, row, tableNote);
    tableNote = "";
    return result;
  });
}

/** Each anchor's x, y, N, Vx, Vy and V under the worst combination, and then the compression. */
export function plateForcesTable({ plate, worst }: CheckedPlate): Table {
  const { normal, shear } = worst.result;
  const forces = [normal.N, shear.Vx, shear.Vy, shear.V];
  const centre = normal.compression > 0 ? [normal.centre.x, normal.centre.y] : ["", ""];
  return tableOf("PLATEFORCES", [
    ...plate.points.map(({ x, y }, i) => [i + 1, x, y, ...forces.map((list) => list[i] ?? NaN)]),
    [SEARCHED.compressionRow, ...centre, normal.compression, "", "", ""],
  ]);
}

/** Warnings first. For refused input, the reason. */
export function plateWarningsColumn(job: PlateJob, options?: Options): Table {
  const notices = attempt(() => checkJob(job, options).notices());
  if (notices instanceof Refusal) return [[notices.text]];
  return [...notices.warnings, ...notices.assumptions].map((text) => [text]);
}

/** The name of the worst combination, and its steps. */
export function plateStepsTable({ worst: { name, count }, trace }: CheckedPlate): Table {
  const [headings = [], ...steps] = explainTable(trace());
  return [headings, ["combination", `Load combination, the worst of ${count}`, "", name, "", "input"], ...steps];
}

/** The warnings and assumptions follow the steps. */
export function plateExplainTable(checked: CheckedPlate): Table {
  const { warnings, assumptions } = checked.notices();
  const rows = (kind: string, texts: Text[]) =>
    texts.map((text, i) => [`${kind}_${i + 1}`, text, "", kind, "", SEARCHED.noticeRow]);
  return [...plateStepsTable(checked), ...rows("warning", warnings), ...rows("assumption", assumptions)];
}

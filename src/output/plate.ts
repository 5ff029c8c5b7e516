/** The tables of a base plate. */
import { findingTexts, type Notices, type Plate, plateNote, plateNotices, plateWarnings, type Trace } from "../engine";
import { type Combinations, type LoadRow, noLoads } from "../input";
import { attempt, message, Refusal, sentences, type Text } from "../messages";
import { besideInput, ignoredNote, resultRows } from "./beside-input";
import { explainTable, verificationTable } from "./fastening";
import { envelopeNote, inputNotes, originNote, PASSED_OVER, readingNotes } from "./plate-notes";
import { PlateChecks, worstCombination, type WorstCombination } from "./plate-verdict";
import { type Table, tableOf } from "./table";

/** A row that is refused holds its refusal, so that no maximum over the column can pass it by. */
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

/** A verdict for each combination. Loads without headings get none either, so that the rows still line up. */
export function plateCheckTable(plate: Plate, combinations: Combinations): Table {
  if (!combinations.entries.some(({ role }) => role === "combination")) throw noLoads(combinations);
  const checks = new PlateChecks(plate, combinations);
  // About the whole table, and so given once, with its first combination.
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

export function plateTable(
  plate: Plate,
  combinations: Combinations,
  worst = worstCombination(plate, combinations),
): Table {
  const { name, result, count, status, design } = worst;
  const note = sentences(
    count > 1 ? `Worst of ${count} combinations: ${name}.` : `Combination: ${name}.`,
    ...inputNotes(worst, combinations),
    ...design.loadWarnings(worst.loads),
    ...plateWarnings(design.plate),
    plateNote(worst.bending),
  );
  return verificationTable(result.verification, status, note);
}

export function plateForcesTable(plate: Plate, combinations: Combinations): Table {
  const { normal, shear } = worstCombination(plate, combinations).result;
  const position = normal.compression > 0 ? [normal.centre.x, normal.centre.y] : ["", ""];
  return tableOf("PLATEFORCES", [
    ...plate.points.map(({ x, y }, i) => [
      i + 1,
      x,
      y,
      ...[normal.N, shear.Vx, shear.Vy, shear.V].map((forces) => forces[i] ?? NaN),
    ]),
    ["Compression", ...position, normal.compression, "", "", ""],
  ]);
}

/** Every warning and assumption of a plate under its worst combination, with those about its input. */
export function worstNotices(
  worst: WorstCombination,
  combinations: Combinations,
  trace: Trace = worst.design.explain(worst.loads),
): Notices {
  const { warnings, assumptions } = plateNotices(worst.design.plate, trace);
  return {
    warnings: [...inputNotes(worst, combinations), ...worst.design.loadWarnings(worst.loads), ...warnings],
    assumptions,
  };
}

/** Warnings first. For refused input, the reason. */
export function plateWarningsColumn(read: () => readonly [Plate, Combinations]): Table {
  const notices = attempt(() => {
    const [plate, combinations] = read();
    return worstNotices(worstCombination(plate, combinations), combinations);
  });
  if (notices instanceof Refusal) return [[notices.text]];
  return [...notices.warnings, ...notices.assumptions].map((text) => [text]);
}

/** Its warnings and assumptions follow the steps. */
export function plateExplainTable(plate: Plate, combinations: Combinations): Table {
  const worst = worstCombination(plate, combinations);
  const { design, loads, name, count } = worst;
  const trace = design.explain(loads);
  const { warnings, assumptions } = worstNotices(worst, combinations, trace);
  const notes = (kind: string, texts: Text[]) =>
    texts.map((text, i) => [`${kind}_${i + 1}`, text, "", kind, "", "note"]);
  const [headings = [], ...steps] = explainTable(trace);
  const combination = ["combination", `Load combination, the worst of ${count}`, "", name, "", "input"];
  return [headings, combination, ...steps, ...notes("warning", warnings), ...notes("assumption", assumptions)];
}

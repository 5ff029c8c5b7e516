/** Finds the rows that are not plain combinations: sums, subtitles, load cases and envelopes. */
import { findingsOf } from "../../engine";
import { quote } from "../cells/cells";
import { cellsInUse } from "../tables/table";
import { LOAD_NAMES } from "./axes";
import type { LoadColumns } from "./columns";
import { joinsNodeAndCase } from "./labels";
import { isChecked, type LoadRow } from "./row";
import { hasSureSupports, markSums } from "./sums";

/** A subtitle has a colon, starts with a sign, has three words or more, or says "combinations" or "loads". */
const READS_AS_SUBTITLE = /:|^\W|(\p{L}{2,}\P{L}+){2}\p{L}{2}|combinations|loads/u;

/** A row with one text and no loads is a subtitle if it reads like one. Otherwise its loads are missing. */
function markSubtitles(rows: readonly LoadRow[], { rows: cells }: LoadColumns): void {
  const shapeOf = ({ label }: LoadRow) => label.text.replace(/\d+/g, "#");
  let shapes: Set<string> | undefined;
  rows.forEach((row, i) => {
    if (row.role !== "no loads" || row.label.suggests.isSum || cellsInUse(cells[row.index] ?? []) > 1) return;
    if ((shapes ??= new Set(rows.filter(isChecked).map(shapeOf))).has(shapeOf(row))) return;
    const opensBlock = rows[i - 1]?.index !== row.index - 1 && rows[i + 1] !== undefined && !/\d/.test(row.label.text);
    if (opensBlock || READS_AS_SUBTITLE.test(row.label.text)) row.role = "subtitle";
  });
}

/** Load cases beside combinations are passed over. Without combinations they are checked, and a pass is a REVIEW. */
function markLoadCases(rows: readonly LoadRow[], { labels }: LoadColumns): void {
  const hasCombinations = rows.some((row) => row.kind === "combination" && isChecked(row));
  const confirm = labels.type ? ` If they are factored, give the option headings as "${labels.type.text}=own".` : "";
  const [cases, nonlinear] = [
    "These rows are unfactored load cases, not combinations: give the design combinations.",
    "These rows are nonlinear load cases, which may be unfactored.",
  ].map((text) => findingsOf("unfactored", text + confirm));
  for (const row of rows) {
    if (!isChecked(row) || !row.kind || row.kind === "combination") continue;
    if (!hasCombinations) row.findings = row.findings.concat((row.kind === "nonlinear" ? nonlinear : cases) ?? []);
    else if (row.kind === "case" || row.kind === "spectrum") row.role = "load case";
  }
}

/** An envelope gives the extremes of each load separately, so its Max and Min rows are checked together. */
function pairEnvelopes(rows: readonly LoadRow[], { labels, loads, axes }: LoadColumns): void {
  // "Wind max" and "Wind min" may be two combinations. They are an envelope only if no load of the first is smaller.
  const isEnvelope = (max: LoadRow, min: LoadRow) =>
    !max.label.step || LOAD_NAMES.every((name, i) => (loads[i]?.sign ?? 1) * (max.loads[name] - min.loads[name]) >= 0);
  const waiting = new Map<string, LoadRow>();
  const paired = new Set<LoadRow>();
  const stepped = rows.filter((row) => row.step && isChecked(row));
  for (const row of stepped) {
    const key = `${row.support}\n${labels.name === labels.support && !labels.isNamed ? "" : row.label.base}`;
    const other = waiting.get(key);
    if (!other || other.step === row.step) {
      waiting.set(key, row);
      continue;
    }
    waiting.delete(key);
    paired.add(row).add(other);
    if (row.step === "min" ? isEnvelope(other, row) : isEnvelope(row, other))
      [row.opposite, other.opposite] = [other, row];
  }
  for (const row of stepped) {
    if (paired.has(row) || (row.label.step && !axes)) continue;
    const text = `${quote(row.label.text)} is half of an envelope, and no combination: give both its Max and its Min row.`;
    row.findings = row.findings.concat(findingsOf("envelope", text));
  }
}

export function markRoles(rows: readonly LoadRow[], columns: LoadColumns): void {
  if (hasSureSupports(columns)) markSums(rows, joinsNodeAndCase(columns.labels));
  markSubtitles(rows, columns);
  markLoadCases(rows, columns);
  pairEnvelopes(rows, columns);
}

/** Rows whose names suggest unfactored loads are still checked. They get a doubt unless design rows cover them. */
import { type Finding, finding, findingsOf } from "../../engine";
import { ratio } from "../../messages";
import { quote } from "../cells/cells";
import { groupBy } from "../maps";
import { isChecked, type LoadRow } from "./row";
import { NO_ROWS } from "./row-lists";

/** The greatest factor that the codes put on a variable load. */
export const LOAD_FACTOR = 1.6;

/** In kN and kNm. */
const NEGLIGIBLE = 0.1;

/** Tension, compression, and the size of each other load. */
const sizesOf = ({ loads: { N, ...others } }: LoadRow) => [N, -N, ...Object.values(others).map(Math.abs)];

/** Makes a test of whether, for each load of a row, some design row has a load that is at least as great. */
function coverageBy(designRows: readonly LoadRow[]): (row: LoadRow) => boolean {
  let greatest: number[] = [];
  for (const row of designRows) greatest = sizesOf(row).map((size, i) => Math.max(size, greatest[i] ?? 0));
  return (row) => sizesOf(row).every((size, i) => size <= (greatest[i] ?? 0) + NEGLIGIBLE);
}

const ONLY_UNFACTORED = findingsOf(
  "unfactored",
  "By their names these rows are unfactored load cases or service loads: give the design combinations, " +
    `or serviceRows=${NO_ROWS} if they are factored.`,
);

const isService = ({ suggests, kind }: LoadRow) => suggests.service || kind === "action";
const isWeight = ({ label }: LoadRow) => label.looks === "weight";

function markAtSupport(rows: readonly LoadRow[]): void {
  // "Wind" alone is often what an engineer calls a design combination, but not beside "Dead".
  const listsCases = rows.some(isWeight);
  const isSuspect = (row: LoadRow) => isService(row) || (listsCases && row.label.looks !== undefined);
  const suspects = rows.filter(isSuspect);
  if (suspects.length === 0) return;
  const designRows = rows.filter((row) => !isSuspect(row) && !row.label.summary);
  const isCovered = coverageBy(designRows);
  for (const row of suspects) row.unfactored = isCovered(row) ? "covered" : "uncovered";
  if (designRows.length > 0 || (rows.length === 1 && !rows.some(isService))) return;
  for (const row of rows.filter(({ findings }) => !findings.some(({ code }) => code === "unfactored")))
    row.findings = row.findings.concat(ONLY_UNFACTORED);
}

export function markUnfactored(rows: readonly LoadRow[]): void {
  if (!rows.some((row) => isChecked(row) && (isService(row) || isWeight(row)))) return;
  for (const ofSupport of groupBy(rows.filter(isChecked), ({ support }) => support).values()) markAtSupport(ofSupport);
}

/** The doubt about a load that may be unfactored, if it would fail when multiplied by `LOAD_FACTOR`. */
export function unfactoredFinding(name: string, utilisation: number, wayOut: string): Finding | undefined {
  if (LOAD_FACTOR * utilisation <= 1) return undefined;
  const figure = ratio(LOAD_FACTOR * utilisation);
  return finding(
    "unfactored",
    `${quote(name)} may be unfactored, and times ${LOAD_FACTOR} would give ${figure}. ${wayOut}`,
  );
}

/**
 * The plain table in which a sheet or a formula holds a plate's loads: a name, six loads and any options in each row.
 * It is written from the loads as they were read, so it is in the plate's axes and has no supports, envelopes or lists.
 */
import { isOpen, settled } from "../engine";
import {
  ACCIDENTS,
  type Combinations,
  combinationsOf,
  FORCE,
  type Job,
  type JobOption,
  LOAD_NAMES,
  type LoadRow,
  missingLoads,
  MOMENT,
  NO_ROWS,
  type Options,
  OPTIONS,
  type PlateJob,
} from "../input";
import { type Units, valueIn } from "../messages";
import type { CellValue } from "../host/sheet";
import { refuseLostDoubts, refuseOpen } from "./doubts";
import { numberEntry, optionEntry } from "./entries";

/** The first row holds the headings. An option that a row does not give is `null`. */
type PlainLoads = (CellValue | null)[][];

/** A job whose loads are a plain table, with the options that suit that table. */
export interface PlainPlate extends PlateJob {
  readonly loads: PlainLoads;
}

const quantityOf = (index: number) => (index < 3 ? FORCE : MOMENT);

/** The options of one row: those from its own columns, and what the lists of rows say about it. */
function rowOptions(row: LoadRow, given: Options): Partial<Record<string, CellValue>> {
  const stated = ACCIDENTS.filter((accident) => row[accident] === "yes" || row[accident] === "no").map((accident) => {
    const value = given[accident] ?? "none";
    return [accident, row[accident] === "no" ? "none" : value === "none" ? "yes" : value];
  });
  return { ...Object.fromEntries(stated), ...row.options };
}

/** A title or another row may suggest that a row is seismic or for fire. The plain table has neither, so the name says it. */
function nameSuffix(row: LoadRow): string {
  const { suggests } = row.label;
  const hidden = ACCIDENTS.filter(
    (accident) => row[accident] === "maybe" && !suggests[accident] && !suggests.accidental,
  );
  return hidden.map((accident) => ` (${accident}?)`).join("");
}

/** An envelope gets a row for each corner. Throws the `Refusal` of a row that cannot be read. */
export function plainLoads(
  combinations: Combinations,
  rows: readonly LoadRow[],
  units: Units | undefined,
  namesSupport: boolean,
): PlainLoads {
  const listed = combinations.distinct(rows).map((row) => {
    for (const each of [row, row.opposite]) if (each?.fault) throw combinations.inRow(each, each.fault);
    const name = (namesSupport ? `${row.support}: ` : "") + combinations.nameOf(row) + nameSuffix(row);
    return { name, corners: combinations.loadsOf(row), options: rowOptions(row, combinations.options) };
  });
  const columns = [...new Set(listed.flatMap(({ options }) => Object.keys(options)))];
  const body = listed.flatMap(({ name, corners, options }) =>
    corners.map((loads) => [
      name,
      ...LOAD_NAMES.map((load, i) => valueIn(loads[load], quantityOf(i).unit, units)),
      ...columns.map((column) => options[column] ?? null),
    ]),
  );
  return [["Name", ...LOAD_NAMES, ...columns], ...body];
}

/** The options for a plain table. The options for reading the given table are blank, or they would act twice. */
export function plainOptions(entries: Job["options"], given: Options): NonNullable<Job["options"]> {
  const blank = OPTIONS.filter(({ topic }) => topic === "table").map(({ name }) => [name, ""]);
  const serviceRows = given.serviceRows === undefined ? "" : NO_ROWS;
  // No plate is seismic and in fire at once, so only the rows name one of the two.
  const hasBoth = ACCIDENTS.every((accident) => (given[accident] ?? "none") !== "none");
  const leftToRows = hasBoth && { [given.fireRows === undefined ? "seismic" : "fire"]: "" };
  return { ...entries, ...Object.fromEntries(blank), serviceRows, ...leftToRows };
}

/** Refuses where the plain table would hide a reason for REVIEW. */
export function plainPlate(job: PlateJob): PlainPlate {
  const checked = refuseLostDoubts(job);
  const combinations = checked && "plate" in checked ? checked.combinations : combinationsOf(job);
  const { table, entries, options } = combinations;
  const rows = entries.filter(({ role }) => role === "combination");
  const stillOpen = (findings: LoadRow["findings"]) =>
    settled({ accept: options.accept ?? "" }, findings).filter(isOpen);
  const firstOfRows = stillOpen(rows.flatMap(({ findings }) => findings)).slice(0, 1);
  refuseOpen(stillOpen([...table.remarks.findings, ...firstOfRows, ...missingLoads(entries, combinations)]));
  const hasSupports = new Set(rows.map(({ support }) => support)).size > 1;
  return {
    ...job,
    options: plainOptions(job.options, options),
    loads: plainLoads(combinations, rows, options.units, hasSupports),
  };
}

/** The options that have a column in the table. */
export const optionColumns = ({ loads: [headings = []] }: PlainPlate) =>
  headings.slice(1 + LOAD_NAMES.length) as JobOption[];

/** The rows under the headings, as they are written into cells. */
export function loadEntries(job: PlainPlate): CellValue[][] {
  const columns = optionColumns(job);
  return job.loads
    .slice(1)
    .map(([name, ...cells]) => [
      String(name),
      ...LOAD_NAMES.map((_, i) => numberEntry(job, cells[i], quantityOf(i))),
      ...columns.map((column, i) => optionEntry(job, column, cells[LOAD_NAMES.length + i])),
    ]);
}

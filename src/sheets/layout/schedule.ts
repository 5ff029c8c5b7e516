/** What the two schedules share: a table of inputs, one formula beside it, and a summary above. */
import type { Job, JobOption } from "../../input";
import { HEADINGS } from "../../output";
import { cellAddress } from "../../host/address";
import { type Field, optionFields, optionsAbout, withOptions, without } from "../fields";
import { freshness, guarded, sizeNotice, strayEntries, WAIT } from "./guards";
import { absolute, area, formula, linesIn, type Page } from "./page";
import { gravestFormula } from "./status";
import {
  BAD,
  BOLD,
  CENTRE,
  DOUBTFUL,
  HEADING,
  INPUT,
  LEFT,
  MUTED,
  RULED,
  statusColours,
  UTILISATION_FORMAT,
} from "./theme";

const WIDTHS: Partial<Record<string, number>> = {
  Mark: 80,
  support: 180,
  // This column also holds the summary's heading "REVIEW".
  ly: 62,
  product: 115,
  size: 58,
  concrete: 78,
  steel: 72,
  cracked: 95,
  method: 85,
  accept: 110,
  section: 130,
};

export const widthsOf = (fields: readonly Field[]): number[] =>
  fields.map(({ key }) => WIDTHS[key] ?? Math.max(50, 14 + 7 * key.length));

/** The options of the job that tend to hold for a whole project, and that a row does not get by leaving them blank. */
export function conditionsOf(job: Job): string[] {
  const given = without(optionFields(job, []), "steel", "gammaF", "accept", ...optionsAbout("layout", "site", "table"));
  const usual = (key: string) => optionFields(withOptions(job), [key as JobOption])[0]?.value;
  return given.filter(({ key, value }) => value !== usual(key) && value !== "datasheet").map(({ key }) => key);
}

type Name = "SCHEDULE" | "PLATESCHEDULE";

export interface ScheduleLayout {
  readonly name: Name;
  /** The rows that are filled in. The first column marks a row, and one with the second needs a result. */
  readonly given: readonly (readonly Field[])[];
  readonly rows: number;
  /** The arguments after the table, and the ranges among them. */
  readonly args: readonly string[];
  readonly ranges: readonly string[];
  /** A table of loads, which may be very long. */
  readonly loads?: string;
}

/** Adds the table, and the formula that checks it. */
export function scheduleTableOn(page: Page, { name, given, rows, args, ranges, loads }: ScheduleLayout) {
  const writeSize = sizeNotice(page);
  const [top, fields = []] = [page.row, given[0]];
  const first = fields.length;
  fields.forEach((field, column) => {
    page.put(cellAddress(top, column), field.unit ? `${field.key} [${field.unit}]` : field.key);
    given.forEach((row, i) => page.put(cellAddress(top + 1 + i, column), row[column]?.value ?? null));
    page.offer(area(top + 1, column, rows), field);
  });
  page.skip(2);
  page.row += rows;

  const [table, results] = [area(top, 0, rows + 1, first), cellAddress(top, first)];
  const call = `ANCHOR.${name}(${[guarded(table), ...args]})`;
  page.put(results, formula(call));
  const [copied, summed] = [[absolute(table), ...ranges], loads ? [loads] : []];
  writeSize([...copied, ...summed]);
  // Checking every load a second time would double the wait. VERSION is quick, and is queued together with that call.
  const isFresh = freshness(page, loads ? "ANCHOR.VERSION()" : call, copied, summed);

  const headings: readonly string[] = HEADINGS[name];
  const resultColumn = (heading: (typeof HEADINGS)[Name][number]) => first + headings.indexOf(heading);
  page.style(area(top + 1, 0, rows, page.columns), { ...RULED, fontSize: 9, wrap: false });
  page.style(area(top + 1, 0, rows, first), INPUT);
  page.style(area(top, 0, 1, page.columns), HEADING);
  page.style(area(top, 1, rows + 1, page.columns - 2), CENTRE);
  page.style(area(top, 0, rows + 1), LEFT);
  page.style(area(top, resultColumn("Utilisation"), rows + 1), UTILISATION_FORMAT);
  // The mark takes the colour too, as the status may be out of view.
  const status = `$${cellAddress(top + 1, resultColumn("Status"))}`;
  for (const column of [0, resultColumn("Status")])
    page.highlights.push(...statusColours(area(top + 1, column, rows), status, isFresh));

  return {
    top,
    fields,
    results,
    isFresh,
    resultColumn,
    /** With the heading, or a row that is inserted right under it would not be counted. */
    cellsOf: (column: number) => absolute(area(top, column, rows + 1)),
    hasGap: `COLUMNS(${absolute(area(top, 0, 1, first + 1))})>COLUMNS(${absolute(table)})+1`,
  };
}

export type ScheduleTable = ReturnType<typeof scheduleTableOn>;

export interface Summary {
  /** What the rows without a result are. */
  readonly unchecked: string;
  /** The options for which the summary says so if a row leaves them blank. */
  readonly conditions: readonly string[];
  /** A condition under which a pass of every row is not yet OK. */
  readonly isInDoubt?: string;
}

/** Reserves two rows, and gives the function that fills them once the table exists. */
export function summaryRows(page: Page): (table: ScheduleTable, summary: Summary) => void {
  const { row } = page;
  page.skip();
  page.skip(1.4);
  return (
    { fields, results, isFresh, resultColumn, cellsOf, hasGap },
    { conditions, isInDoubt = "FALSE", ...words },
  ) => {
    const [statuses, utilisations] = [cellsOf(resultColumn("Status")), cellsOf(resultColumn("Utilisation"))];
    const [ok, review, fail, error, unchecked] = [2, 3, 4, 5, 6].map((column) => cellAddress(row + 1, column));
    const columnOf = (key: string) => cellsOf(fields.findIndex((field) => field.key === key));
    const defaulted = conditions.map(
      (key) =>
        `&IF(SUMPRODUCT((${columnOf(key)}="")*(${statuses}<>""))>0,"Rows with a blank ${key} use the default. ","")`,
    );
    const holds = {
      ERROR: `OR(ISERROR(${results}),${hasGap},${error}+${unchecked}>0)`,
      FAIL: `${fail}>0`,
      REVIEW: `OR(${review}>0,${isInDoubt})`,
      OK: `${ok}>0`,
    };
    const overall = gravestFormula((status) => holds[status], "");
    const remark =
      `IF(ISERROR(${results}),"The table is refused: the error in cell ${results} gives the reason.",` +
      `IF(${hasGap},"A column between the table and its results is not read. Insert it within the table.",` +
      `IF(${unchecked}>0,"Not checked: ${words.unchecked}, or rows under the table. ","")${defaulted.join("")}))`;
    const orphans = `SUMPRODUCT((${cellsOf(1)}<>"")*(${statuses}=""))`;
    const cells = [
      ["Overall", `IF(${isFresh},${overall},${WAIT})`],
      ["Rows", `SUM(${ok}:${unchecked})`],
      ...["OK", "REVIEW", "FAIL", "ERROR"].map((word) => [word, `COUNTIF(${statuses},"${word}")`]),
      ["Not checked", `IF(ISERROR(${results}),0,${orphans})+${strayEntries(columnOf("product"))}`],
      ["Highest", `IF(COUNT(${utilisations})>0,MAX(${utilisations}),"")`],
      ["", remark],
    ];
    cells.forEach(([label = "", text = ""], column) => {
      page.put(cellAddress(row, column), label);
      page.put(cellAddress(row + 1, column), formula(text));
    });
    page.style(area(row, 0, 1, 8), { ...MUTED, ...CENTRE, verticalAlign: "bottom" });
    page.setLines(row, Math.max(...cells.map(([label = ""], i) => linesIn(label, page.widthOf(i)))));
    page.style(area(row + 1, 0, 1, 8), { ...BOLD, ...CENTRE, ...RULED });
    page.style(cellAddress(row + 1, 7), { ...UTILISATION_FORMAT, ...CENTRE });
    page.style(cellAddress(row + 1, 8), { color: BAD.color, wrap: false });
    const corner = cellAddress(row + 1, 0);
    page.highlights.push(
      ...statusColours(corner, corner, isFresh),
      { range: `${review}`, when: `=${review}>0`, style: DOUBTFUL },
      { range: `${fail}:${unchecked}`, when: `=${fail}>0`, style: BAD },
    );
  };
}

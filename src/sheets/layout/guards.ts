/** Formulas that keep a sheet's results right on every build of Excel. They are passed without their "=". */
import type { Job, TableInWorkbook } from "../../input";
import { cellAddress, cutToUsed, parseRange, rangeAddress, splitReference, tryParseRange } from "../../host/address";
import type { CellValue } from "../../host/sheet";
import { literal } from "../entries";
import { notationOf } from "../units";
import { absolute, area, formula, type Page } from "./page";
import { DOUBTFUL } from "./theme";

/** The range with "" in its empty cells, which some builds would pass to a function as 0. */
export const guarded = (range: string): string => `IF(${range}="","",${range})`;

/** The range of an argument that is `guarded`, and any other argument as it is. */
export const unguarded = (argument: string): string =>
  /^IF\(\s*(.+?)\s*=\s*""\s*,\s*""\s*,\s*\1\s*\)$/i.exec(argument.trim())?.[1] ?? argument;

const ROOM_TO_GROW = 100;

/** Whole columns are cut a little under the table, as Excel on the web refuses them. */
export function referenceTo({ reference, rows }: TableInWorkbook): string {
  const { address } = splitReference(reference);
  const whole = tryParseRange(address);
  if (!whole) return reference;
  const used = { row: 0, column: 0, rows: rows.length + ROOM_TO_GROW, columns: rows[0]?.length ?? 1 };
  return reference.trim().slice(0, -address.length) + absolute(rangeAddress(cutToUsed(whole, used)));
}

/** The range of the own products, if there are any. */
export const catalogRanges = ({ catalog }: Pick<Job, "catalog">): string[] => (catalog ? [referenceTo(catalog)] : []);

/** The options that every call on a sheet has. They fix the units, so a cell that names other units is refused. */
export const fixedArguments = (job: Pick<Job, "catalog" | "options">): string[] => [
  ...["units", notationOf(job).units].map(literal),
  ...catalogRanges(job).flatMap((range) => ['"catalog"', guarded(range)]),
];

const MOST_CELLS = 10_000;
const TOO_MANY = "A formula here refers to over 10,000 cells, so this sheet may need desktop Excel.";

/** Adds a row that warns when the ranges of one call hold more cells than Excel on the web may accept. */
export function sizeNotice(page: Page): (ranges: readonly string[]) => void {
  const cell = page.note(null);
  page.highlights.push({ range: cell, when: `=${cell}<>""`, style: DOUBTFUL });
  return (ranges) => {
    const cells = ranges.map((one) => `ROWS(${one})*COLUMNS(${one})`);
    page.put(cell, formula(`IF(IFERROR(${cells.join("+")},0)>${MOST_CELLS},"${TOO_MANY}","")`));
  };
}

/** A cell holds 32,767 characters. */
const LONGEST_TEXT = 30_000;

/** The status that is shown while a result is out of date. */
export const WAIT = '"WAIT"';

/**
 * Gives a condition: `call` has answered for what the ranges hold. Excel may leave an old result standing while a
 * function works, so one cell copies the inputs at once, and another only when the answer comes. The ranges that are
 * `summed` are too large to copy.
 */
export function freshness(page: Page, call: string, ranges: readonly string[], summed: readonly string[] = []): string {
  const column = page.workings("the inputs, and those last answered", 2, 3);
  const [entered = "", answered = ""] = [1, 2].map((row) => absolute(cellAddress(row, column)));
  const sum = (range: string) => `COUNTA(${range})&"|"&IFERROR(SUM(${range}),"")`;
  const room = Math.floor(LONGEST_TEXT / ranges.length);
  const copies = ranges.map((range) => `${sum(range)}&IFERROR(LEFT(TEXTJOIN("|",TRUE,${range}),${room}),"")`);
  page.put(entered, formula(`IFERROR(${[...copies, ...summed.map(sum)].join('&"|"&')},"")`));
  page.put(answered, formula(`IF(ISERROR(INDEX(${call},1,1)),${entered},${entered})`));
  page.style(area(1, column, 2), { numberFormat: ";;;" });
  return `${entered}=${answered}`;
}

/** A condition: every one of the cells still holds its value. */
export const unchanged = (issued: Iterable<readonly [string, CellValue]>): string =>
  [...issued].map(([cell, value]) => `(${cell}=${literal(value)})`).join("*") + "=1";

/** A condition: the range still holds these numbers. It compares a weighted sum, as a term for each would be too long. */
export function hasSameNumbers(range: string, rows: CellValue[][]): string {
  const terms = rows.flatMap((row, i) =>
    row.map((value, k) => (typeof value === "number" ? (value + 0.5) * (2 + Math.sin(7 * i + k)) : 0)),
  );
  const corner = range.split(":")[0];
  const weights = `(2+SIN(7*(ROW(${range})-ROW(${corner}))+COLUMN(${range})-COLUMN(${corner})))`;
  const issued = terms.reduce((sum, term) => sum + term, 0);
  return `ABS(SUM(IF(ISNUMBER(${range}),(${range}+0.5)*${weights},0))-(${issued}))<0.0001`;
}

/**
 * A formula for the number of entries in the rows under a table. The watched range includes the table, so that it also
 * holds a row that is inserted between the two.
 */
export function strayEntries(table: string, watched = 900): string {
  const { address } = splitReference(table);
  const { row, column, rows, columns } = parseRange(address);
  const wider = table.slice(0, -address.length) + absolute(area(row, column, rows + watched, columns));
  return `COUNTA(${wider})-COUNTA(${table})`;
}

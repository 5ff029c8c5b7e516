/** Whatever a spreadsheet hands over: values, blanks, errors and ranges. */
import { Refusal, unreadable } from "../../messages";
import { SIZE_LIMITS } from "./size-limits";

export type Cell = unknown;
export type Row = readonly Cell[];
export type Matrix = readonly Row[];

/** A value that is neither blank nor an error. */
export type Value = string | number | boolean;

/** An empty cell may arrive as 0. A 0 still never counts as blank, because it could be a real value. */
export const ZERO_HINT = "some Excel builds pass an empty cell as 0, so type - for a value that is absent";

/** Adds `ZERO_HINT` if `check` refuses a length of 0. If `isZero` is set, it adds the hint to any refusal. */
export function explainingZero<Result>(check: () => Result, isZero = false): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Refusal && (isZero || error.refusedLength === 0) ? error.withHint(ZERO_HINT) : error;
  }
}

const ERROR_FIELDS = ["code", "basicValue", "errorType", "message"] as const;

/** The error that a cell shows, such as "#N/A". */
function errorIn(cell: object): string | undefined {
  const field = ERROR_FIELDS.find((name) => name in cell);
  return field && String((cell as Record<string, unknown>)[field]).slice(0, 40);
}

/** Most texts start with a visible ASCII character, which is much quicker to see than to run the pattern. */
function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  return text === "" || (!(first > 32 && first < 127) && /^[\s\u200b-\u200d\u2060]*$/.test(text));
}

/** An object that is not an error counts as blank. With old metadata, Excel passes one for an omitted argument. */
export function isBlank(cell: Cell): boolean {
  if (typeof cell === "string") return isBlankText(cell);
  if (typeof cell === "object" && cell !== null) return !Array.isArray(cell) && errorIn(cell) === undefined;
  return cell === null || cell === undefined;
}

/** Use this only where a 0 cannot be data, as in a heading or in an otherwise empty row. */
export const isBlankOrZero = (cell: Cell): boolean => cell === 0 || isBlank(cell);

/** Replaces unusual spaces, dashes and full-width characters with the ASCII ones, and trims the text. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200d\u2060\u00ad]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, "-")
    .trim();
}

/** The first 200 characters of a text, which is enough for a heading or a title. Any other cell gives "". */
export const textOf = (cell: Cell): string => (typeof cell === "string" ? tidy(cell.slice(0, 200)) : "");

/** A key by which words are compared without regard to case, spaces, underscores and hyphens. */
export const wordKey = (text: string): string => tidy(text).toLowerCase().replace(/[ _-]/g, "");

/** The text in lower case and without accents. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/ł/g, "l")
    .replace(/ø/g, "o")
    .replace(/æ/g, "ae")
    .replace(/ı/g, "i");

/** A value as a message shows it. */
export function quote(value: Value): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  const text = textOf(value);
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

export function matrixOf(argument: Cell): Matrix {
  if (!Array.isArray(argument)) return [[argument]];
  return Array.isArray(argument[0]) ? (argument as Matrix) : [argument];
}

/** The one value of an argument, or `undefined` for a blank. */
export function valueOf(cell: Cell, argument: string): Value | undefined {
  if (typeof cell === "number") {
    if (Number.isFinite(cell)) return cell;
    throw unreadable(argument, `${cell} is not a number`);
  }
  if (typeof cell === "boolean") return cell;
  if (typeof cell === "string" && cell.length > SIZE_LIMITS.text) {
    throw unreadable(argument, `a text of ${cell.length} characters is over the limit of ${SIZE_LIMITS.text}`);
  }
  if (isBlank(cell)) return undefined;
  if (typeof cell === "string") return cell;
  if (Array.isArray(cell)) {
    if (cell.length <= 1) return valueOf(cell[0], argument);
    throw unreadable(argument, "it takes one value, not a range");
  }
  const error = typeof cell === "object" && cell !== null && errorIn(cell);
  throw unreadable(argument, error ? `the cell holds the error ${error}` : "the cell holds no usable value");
}

const isPlaceholder = (cell: Cell): boolean => typeof cell === "string" && /^(-+|none)$/i.test(tidy(cell));

export const isAbsent = (cell: Cell): boolean => isBlank(cell) || isPlaceholder(cell);

/** Whether the cell holds a value. A 0 does not count, because it may be an empty cell. */
export const isFilled = (cell: Cell): boolean => cell !== 0 && !isAbsent(cell);

/** Like `valueOf`, but "-" and "none" also give `undefined`. */
export function givenValue(cell: Cell, argument: string): Value | undefined {
  const value = valueOf(cell, argument);
  return value === undefined || isPlaceholder(value) ? undefined : value;
}

export function required<T>(value: T | undefined, argument: string, example: string): T {
  if (value === undefined) throw unreadable(argument, `it is blank; give ${example}`);
  return value;
}

/** The cells of a row, a column or a single value. Only the first `most` cells may be filled. */
export function listOfCells(argument: Cell, name: string, most: number): readonly Cell[] {
  const matrix = matrixOf(argument);
  let cells = matrix[0] ?? [];
  if (matrix.length > 1) {
    if (cells.length > 1) throw unreadable(name, "it takes one row or one column, not a block");
    cells = matrix.map((row) => row[0]);
  }
  if (cells.length > most && cells.some((cell, i) => i >= most && !isBlank(cell))) {
    throw unreadable(name, `it takes at most ${most} values, not ${cells.length}`);
  }
  return cells;
}

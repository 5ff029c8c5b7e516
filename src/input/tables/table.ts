/** The rows of a table as people keep it: a title above the headings, empty rows, notes, and the headings again. */
import { uncovered } from "../../messages";
import { type Cell, isBlankOrZero, type Matrix, type Row, tidy } from "../cells/cells";
import { type Heading, parseHeading } from "./headings";
import { looksNumeric } from "../cells/numbers";

export const cellIn = (row: Row, column: { readonly index: number } | undefined): Cell => column && row[column.index];

/** Whether the cells hold 1, 2, 3 and so on. */
export const countsFromOne = (cells: Row): boolean => cells.every((cell, i) => Number(cell) === i + 1);

export const isEmptyRow = (row: Row | undefined): boolean => !row || row.every(isBlankOrZero);

export const cellsInUse = (row: Row): number => row.filter((cell) => !isBlankOrZero(cell)).length;

/** A row's cells as one text. */
export const lineOf = (row: Row): string =>
  tidy(
    row
      .filter((cell) => typeof cell !== "object" && !isBlankOrZero(cell))
      .join(" ")
      .slice(0, 300),
  );

/** Whether the cell holds a number other than 0. A 0 may be an empty cell. */
export const isFigure = (cell: Cell): boolean => cell !== 0 && looksNumeric(cell);

/** The number of rows up to the last one that is not empty. More than `limit` rows are refused. */
export function rowsInUse(rows: Matrix, argument: string, limit: number, isEmpty = isEmptyRow): number {
  let count = rows.length;
  while (count > 0 && isEmpty(rows[count - 1])) count--;
  if (count > limit) throw uncovered(argument, `${count} rows are over the limit of ${limit}; split the table`);
  return count;
}

/** How many rows of text may stand above the headings. */
export const LONGEST_TITLE = 100;

type HeadingTest = (headings: Heading[], row: Row) => boolean;

/** Tries the tests in order. Returns the index of the first row that passes one, or −1 if no row passes any. */
export function findHeadingRow(rows: Matrix, count: number, ...tests: HeadingTest[]): number {
  for (const passes of tests) {
    for (let index = 0, tried = 0; index < count && tried < LONGEST_TITLE; index++) {
      const row = rows[index] ?? [];
      if (isEmptyRow(row)) continue;
      const headings = row.flatMap((cell) => parseHeading(cell) ?? []);
      if (passes(headings, row)) return index;
      tried++;
    }
  }
  return -1;
}

/** Makes a function that says whether the table has decimal commas. It searches the table on its first call only. */
export function decimalCommasIn(rows: Matrix, count: number): () => boolean {
  let found: boolean | undefined;
  // Three digits after the comma could be thousands, and so prove nothing.
  const hasComma = (cell: Cell) => typeof cell === "string" && /^\s*[+−-]?[\d.]*,(\d{1,2}|\d{4,})(?![\d,.])/.test(cell);
  return () => (found ??= rows.some((row, index) => index < count && row.some(hasComma)));
}

/** Headings that take several rows: a row of groups above, and rows of symbols or units below. */
import { unreadable } from "../../messages";
import { type Cell, isBlank, isBlankOrZero, type Matrix, type Row, textOf } from "../cells/cells";
import { matchHeadings, type TableKind } from "./heading-match";
import { parseHeading } from "./headings";
import { isUnit } from "../cells/numbers";
import { cellsInUse, isEmptyRow, isFigure } from "./table";

const unbracketed = (cell: Cell) => textOf(cell).replace(/^[[(]|[\])]$/g, "");

/** The headings that are read. It tells rows of data from other rows by their cells under these headings. */
export class KnownHeadings<Name extends string> {
  readonly matches;
  /** The indices of the columns that hold numbers. */
  readonly numeric: readonly number[];

  constructor(
    row: Row,
    readonly kind: TableKind<Name>,
  ) {
    this.matches = matchHeadings(row, kind);
    this.numeric = this.matches.filter(({ spec }) => spec.quantity).map(({ index }) => index);
  }

  /** The column that a cell names. */
  find(cell: Cell) {
    return this.kind.vocabulary.find(parseHeading(cell));
  }

  /** A row holds data if it has a number, or a word with a digit such as a size or a concrete class. */
  isData(row: Row): boolean {
    return (
      this.hasFigures(row) || this.matches.some(({ index, spec }) => !spec.quantity && /\d/.test(textOf(row[index])))
    );
  }

  hasFigures(row: Row): boolean {
    for (const index of this.numeric) if (isFigure(row[index])) return true;
    return false;
  }

  /** "SLS" counts as a unit here. It then becomes a remark on the heading, and that remark is refused. */
  hasUnits(row: Row): boolean {
    return this.numeric.some((i) => isUnit(unbracketed(row[i])) || row[i] === "SLS");
  }

  /** Whether the cells surely name two columns or more. */
  areHeadings(cells: Row): boolean {
    const found = cells.map((cell) => this.find(cell));
    return new Set(found.flatMap((each) => (each?.isSure || each?.isSymbol ? each.spec : []))).size > 1;
  }
}

/** Up to two rows under the heading row that belong to it. */
interface LowerRows {
  readonly rows: readonly Row[];
  /** The row that holds the columns' symbols. It is empty if there is no such row. */
  readonly symbols: Row;
  readonly firstRow: number;
}

function lowerRows(rows: Matrix, count: number, headingRow: number, known: KnownHeadings<string>): LowerRows {
  // In a row of data, a word such as "cracked" is a value.
  const holdsWords = (i: number) => known.matches.some(({ index, spec }) => index === i && !spec.quantity);
  const lower: Row[] = [];
  let symbols: Row = [];
  let firstRow = headingRow + 1;
  for (let index = firstRow; index < count && lower.length < 2; index++) {
    const next = rows[index] ?? [];
    if (isEmptyRow(next)) continue;
    if (known.isData(next)) break;
    if (known.areHeadings(next.filter((_, i) => !holdsWords(i)))) symbols = next;
    else if (!known.hasUnits(next)) break;
    lower.push(next);
    firstRow = index + 1;
  }
  return { rows: lower, symbols, firstRow };
}

export interface ColumnHeading {
  /** The cell that names the column. */
  readonly cell: Cell;
  /** The cell above the heading row, where that may speak of this column. */
  readonly group: Cell;
  /** What its other heading cells hold, such as a unit. */
  readonly remarks: readonly string[];
  /** `holdsFigures` and `holdsData` are false for every column that is read. */
  readonly holdsFigures: boolean;
  readonly holdsData: boolean;
}

/** A column's heading is taken from a row of symbols below, from the heading row, or else from the row above. */
export function readHeadingRows(rows: Matrix, count: number, headingRow: number, kind: TableKind<string>) {
  const [upper = [], row = []] = [rows[headingRow - 1], rows[headingRow]];
  const known = new KnownHeadings(row, kind);
  const { rows: lower, symbols, firstRow } = lowerRows(rows, count, headingRow, known);
  const data = rows.slice(firstRow, count);

  const headings = row.map((own, i): ColumnHeading => {
    if (typeof own === "object" && !isBlank(own)) throw unreadable(kind.argument, `heading ${i + 1} is an error value`);
    const cell = known.find(symbols[i]) || isBlankOrZero(own) ? symbols[i] : own;
    const remarks = lower.map((each) => (each === symbols && each[i] === cell ? "" : unbracketed(each[i])));
    const isOwn = !known.find(cell) || !known.matches.some(({ index }) => index === i);
    const holdsFigures = isOwn && data.some((each) => isFigure(each[i]) && !kind.isName?.(each[i]));
    const holdsData = isOwn && data.some((each) => !isBlankOrZero(each[i]));
    // If data stand under a blank or a unit, their name may be in the row above, in a merged cell.
    const isNameless = holdsData && (!parseHeading(cell) || isUnit(textOf(cell)));
    // A lone text above the headings is a title, not the heading of a group.
    const group = isNameless || (holdsFigures && cellsInUse(upper) > 1) ? upper[i] : undefined;
    const isNamedAbove = isNameless ? parseHeading(group) : !known.find(cell) && known.find(group)?.isLabel === false;
    return isNamedAbove
      ? { cell: group, group, remarks: [...remarks, unbracketed(cell)], holdsFigures, holdsData }
      : { cell, group, remarks, holdsFigures, holdsData };
  });
  return { headings, firstRow, headingRows: [upper, row, ...lower] };
}

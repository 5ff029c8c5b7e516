/** Puts STAAD's printed reactions in columns, however their lines were cut into cells when they were pasted. */
import { type Cell, isBlank, isBlankOrZero, type Matrix, type Row, textOf } from "../cells/cells";
import { lineOf, LONGEST_TITLE } from "../tables/table";

const HEADINGS = ["JOINT", "LOAD", "FORCE-X", "FORCE-Y", "FORCE-Z", "MOM-X", "MOM-Y", "MOM Z"];
const HEADING_LINE = /^JOINT LOAD FORCE-X FORCE-Y FORCE-Z MOM-X MOM-Y MOM[ -]Z$/i;

const isHeading = (row: Row) => row.some((cell) => typeof cell === "string") && HEADING_LINE.test(lineOf(row));
const padded = (cells: Row): Row => HEADINGS.map((_, i) => cells[i] ?? null);
const isNumber = (cell: Cell) => !isBlank(cell) && typeof cell !== "object" && Number.isFinite(Number(cell));

/** Wide figures run into each other, as in "-1234.56-2345.67". */
function figuresIn(cell: Cell): Cell[] {
  if (typeof cell !== "string") return [cell];
  const words = textOf(cell).replace(/(\d)-/g, "$1 -").split(" ");
  return words.filter(Boolean).map((word) => (isNumber(word) ? Number(word) : word));
}

/** Gives each column its own cell. Any other table, or one with more columns, is returned as it is. */
export function inStaadColumns(rows: Matrix, count: number): Matrix {
  const first = rows.slice(0, LONGEST_TITLE).findIndex(isHeading);
  const headings = rows[first];
  if (!headings) return rows;
  const start = headings.findIndex((cell) => !isBlankOrZero(cell));
  // If the paste kept the columns, each figure is under its heading. Only a line without a joint may have moved left.
  const isInColumns = textOf(headings[start + 7]).length > "MOM".length;
  const padsWithZeros = !rows.slice(0, first + 20).some((row) => row.some(isBlank));
  let firstLoad: Cell;

  /** A joint's first line has eight figures, and its further lines seven. */
  function dataIn(row: Row): Row {
    const cells = row.slice(start, start + HEADINGS.length);
    if (isInColumns && !(isBlank(cells[7]) && !isBlank(cells[6]) && !isBlank(cells[0]))) return cells;
    const isOneText = typeof row[start] === "string" && row.slice(start + 1).every(isBlankOrZero);
    const figures = (isOneText ? [row[start]] : cells).filter((cell) => !isBlank(cell)).flatMap(figuresIn);
    firstLoad ??= figures[1];
    // If lines were cut at spaces, a line without a joint is one cell short. That empty cell may have arrived as 0.
    if (padsWithZeros && !isOneText && figures[7] === 0 && figures[1] !== firstLoad) figures.pop();
    if (figures.length === 8) return figures;
    // Any other line is refused as no number, and puts every support in doubt.
    return figures.length === 7 ? [null, ...figures] : padded(["?", figures[0], `line ${figures.join(" ")}`]);
  }

  let hasEnded = true;
  return rows.map((row, index) => {
    if (index >= count) return row;
    if (isHeading(row)) {
      hasEnded = false;
      return HEADINGS;
    }
    const line = lineOf(row);
    hasEnded ||= /END OF LATEST/i.test(line);
    if (/SUPPORT REACTIONS/i.test(line)) return padded([line]);
    if (hasEnded) return padded(index < first ? [line] : []);
    return /^\d+( |$)/.test(line) || (isInColumns && row.some((cell, i) => i > start + 1 && cell && isNumber(cell)))
      ? dataIn(row)
      : padded([]);
  });
}

/** Recognises Robot's column of nodes and cases by its cells, if its heading is in a language that is not known. */
import { type Matrix, textOf } from "../cells/cells";
import { headingKey } from "../tables/headings";
import { NODE_AND_CASE } from "./labels";

/** Matches "12/ 5 (C)" or "12/ 5". Without the space or the letter, it could be any pair of numbers. */
const ROBOT_CELL = /^\d+ ?\/( \d+|\d+ ?\(\p{L}\))/u;

/** Replaces the heading of that column with the English one. */
export function withRobotHeading(rows: Matrix, headingRow: number): Matrix {
  const headings = rows[headingRow] ?? [];
  const column = headings.findIndex(
    (cell, i) =>
      /^[^[(]+\//.test(textOf(cell)) &&
      !NODE_AND_CASE.test(headingKey(textOf(cell))) &&
      rows.slice(headingRow + 1, headingRow + 4).some((row) => ROBOT_CELL.test(textOf(row[i]))),
  );
  if (column < 0) return rows;
  return rows.map((row, index) =>
    index === headingRow ? row.map((cell, i) => (i === column ? "Node/Case" : cell)) : row,
  );
}

/** The blocks that programs print under their reactions: sums, and maxima and minima of the rows above. */
import { unreadable } from "../../messages";
import { type Cell, isBlankOrZero, type Matrix, type Row, textOf } from "../cells/cells";
import { isFigure, lineOf } from "../tables/table";

const BLOCK_TITLE = /^(summation of|sum of (the )?reactions?( forces)?$|maxima\b|minima\b)/i;

function firstCell(row: Row): Cell {
  for (const cell of row) if (!isBlankOrZero(cell)) return cell;
  return undefined;
}

/** Empties the rows of each such block in an export, up to the next heading row. It refuses a table of extremes. */
export function withoutSummaries(rows: Matrix, count: number, headingRow: number, isExport: boolean): Matrix {
  const headings = lineOf(rows[headingRow] ?? []);
  let kept: Row[] | undefined;
  let [hasLoads, inBlock] = [false, false];
  for (let index = headingRow + 1; index < count; index++) {
    const row = rows[index] ?? [];
    const first = firstCell(row);
    if (typeof first === "string") {
      if (/^(MAX|MIN)$/i.test(first) && /^Node$/i.test(textOf(firstCell(rows[index + 1] ?? [])))) {
        const reason = "whose values do not act together; give the reactions of each node and combination";
        throw unreadable("loads", `row ${index + 1} starts a table of extremes, ${reason}`);
      }
      if (inBlock) inBlock = lineOf(row) !== headings;
      else inBlock = isExport && hasLoads && BLOCK_TITLE.test(first.trim()) && !row.some(isFigure);
    }
    hasLoads ||= row.some(isFigure);
    if (inBlock) (kept ??= [...rows])[index] = [];
  }
  return kept ?? rows;
}

/** Applies the option `headings`, by replacing each heading with the one that the user says it means. */
import { unreadable } from "../../messages";
import { type Cell, type Matrix, quote, textOf } from "../cells/cells";
import { readMeanings } from "../options/tables";
import { type Heading, OWN, parseHeading } from "./headings";
import { isUnit } from "../cells/numbers";
import { isFigure } from "./table";

const NOT_READ = /^(own|-+|none|ignored?|skip|unused)$/i;

/** A meaning that is no column of this table is refused. "lenient" skips it, as it may be for another table. */
export function withMeanings(
  rows: Matrix,
  count: number,
  option: string | undefined,
  isColumn: (heading: Heading) => boolean,
  manner: "strict" | "lenient" = "strict",
): Matrix {
  if (!option) return rows;
  const namesColumn = (text: string) => {
    const heading = parseHeading(text);
    return NOT_READ.test(text) || (heading !== undefined && isColumn(heading));
  };
  // The user may write the column's name on either side. If both sides name a column, the right side is the meaning.
  const meanings = readMeanings(option).map(([left, right]) =>
    namesColumn(left) && !namesColumn(right) ? { from: right, to: left } : { from: left, to: right },
  );

  function meant(cell: Cell): Cell {
    const [text, heading] = [textOf(cell), parseHeading(cell)];
    const { to } =
      meanings.find(({ from }) => from === text) ??
      meanings.find(({ from }) => from.toLowerCase() === text.toLowerCase()) ??
      meanings.find(({ from }) => heading && !/[[(]/.test(from) && parseHeading(from)?.key === heading.key) ??
      {};
    if (to === undefined) return cell;
    if (NOT_READ.test(to)) return `${text} (${OWN})`;
    if (!namesColumn(to)) {
      if (manner === "lenient") return cell;
      throw unreadable("headings", `${quote(text)} cannot mean ${quote(to)}, which is no column of this table`);
    }
    // If the option repeats a heading's remarks, they are part of its name and only a unit is kept.
    const isSpeltOut = meanings.some(({ from }) => from.toLowerCase() === text.toLowerCase());
    const remarks = heading?.remarks.filter((remark) => !isSpeltOut || isUnit(remark.replace(/^in /, ""))) ?? [];
    return [to, ...remarks.map((remark) => `[${remark}]`)].join(" ");
  }

  return rows.map((row, index) => (index >= count || row.some(isFigure) ? row : row.map(meant)));
}

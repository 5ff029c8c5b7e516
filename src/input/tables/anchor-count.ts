/** A drawing's schedule of plates counts the anchors, but a count does not say where they stand. */
import { unreadable } from "../../messages";
import { type Cell, folded, quote, type Row, textOf } from "../cells/cells";
import { withWords } from "../words/match";
import { OWN } from "./headings";
import type { Layout, OwnColumn } from "./layout";
import { countsFromOne } from "./table";

const OF_ANCHORS = withWords(/^(<count>(of|de|d)?)?<anchor>s?<count>?(perplate)?$/);
const OF_ANYTHING = withWords(/^<count>(reqd|required|perplate)?$/);

/** Excel reads "(4)" as −4. */
function countIn(cell: Cell): number {
  const count =
    typeof cell === "number" ? Math.abs(cell) : Number(/^\(?(\d+)\)?(?![\d/.,"]| ?mm)/.exec(textOf(cell))?.[1]);
  return Number.isInteger(count) ? count : 0;
}

export class AnchorCounts {
  private readonly columns: readonly (OwnColumn & { readonly isOfAnchors: boolean })[];

  constructor({ others, cellsOf }: Layout<string>) {
    this.columns = others.flatMap((column) => {
      const key = folded(column.heading?.key ?? "");
      const isOfAnchors = OF_ANCHORS().test(key);
      const isCount = isOfAnchors || (OF_ANYTHING().test(key) && !countsFromOne(cellsOf(column.index)));
      return isCount ? { ...column, isOfAnchors } : [];
    });
  }

  /** Refuses a row whose count differs from the number of anchors that are `checked`. */
  check(row: Row, checked: number, hasBothSpacings: boolean): void {
    for (const { index, text, isOfAnchors } of this.columns) {
      const count = countIn(row[index]);
      if (count === 0 || count === checked) continue;
      // A column such as "Qty" may count plates. A larger count beside a whole grid may be the total of several plates.
      if (checked > 1 && !(isOfAnchors && (count < checked || !hasBothSpacings))) continue;
      const given = checked === 1 ? "no spacing, so one central anchor" : `a grid in which ${checked} anchors`;
      throw unreadable(
        "spacings",
        `${quote(text)} holds ${count}, but the row has ${given} would be checked; give the spacings s1 and s2, with columns ` +
          `and rows for other than two in a line, or the option headings as "${text}=${OWN}" if it counts no anchors`,
      );
    }
  }
}

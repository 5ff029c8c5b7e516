/** The columns of a table of loads that are not read, but may matter. */
import type { Options } from "../options/options";
import type { OwnColumn } from "../tables/layout";
import { UnreadColumns } from "../tables/unread-columns";
import type { LoadColumns } from "./columns";
import { isDerived } from "./derived";
import { isSustainedPart } from "./kinds";

/** Those whose cells are looked at row by row. Absent where the table has no headings. */
export function unreadIn({ layout, labels, loads, axes }: LoadColumns, options: Options): UnreadColumns | undefined {
  const isRead = (column: OwnColumn) =>
    Object.values(labels).includes(column) && (column !== labels.name || labels.isNamed);
  const own = layout?.others.filter((each) => !isRead(each) && !(each.heading && isSustainedPart(each.heading))) ?? [];
  const unsure = own.filter((column) => !isDerived(column, loads, axes));
  return layout && new UnreadColumns(unsure, layout, { lengths: [], loads: [] }, options);
}

/** A whole column of numbers that may be a load. One before the loads is not, if it counts the rows or all six loads follow. */
export function unheaded({ layout, loads }: LoadColumns): OwnColumn | undefined {
  const isBeforeLoads = (index: number) => loads.every(({ column }) => !column || column.index > index);
  const numbersRows = (index: number) =>
    loads.every(({ column }) => column) || layout?.cellsOf(index).every((cell, i) => Number(cell) === i + 1);
  return layout?.others.find(
    ({ heading, holdsFigures, isStray, index }) =>
      holdsFigures && !isStray && !heading?.key && !(isBeforeLoads(index) && numbersRows(index)),
  );
}

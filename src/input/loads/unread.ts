/** The columns of a table of loads that are not read, but may matter. */
import type { Options } from "../options/options";
import type { OwnColumn } from "../tables/layout";
import { countsFromOne } from "../tables/table";
import { UnreadColumns } from "../tables/unread-columns";
import type { LoadColumns } from "./columns";
import { isDerived } from "./derived";
import { isSustainedPart } from "./kinds";

/** The columns whose cells are judged row by row. Returns `undefined` if the table has no headings. */
export function unreadIn({ layout, labels, loads, axes }: LoadColumns, options: Options): UnreadColumns | undefined {
  const isRead = (column: OwnColumn) =>
    Object.values(labels).includes(column) && (column !== labels.name || labels.isNamed);
  const own = layout?.others.filter((each) => !isRead(each) && !(each.heading && isSustainedPart(each.heading))) ?? [];
  const unsure = own.filter((column) => !isDerived(column, loads, axes));
  return layout && new UnreadColumns(unsure, layout, { lengths: [], loads: [] }, options);
}

/** Finds a column of numbers without a heading, which may be a load. */
export function unheaded({ layout, loads }: LoadColumns): OwnColumn | undefined {
  // A column before the loads is a label if all six loads follow, or if it counts the rows.
  const isLabel = (index: number) =>
    loads.every(({ column }) => !column || column.index > index) &&
    (loads.every(({ column }) => column) || (layout && countsFromOne(layout.cellsOf(index))));
  return layout?.others.find(
    ({ heading, holdsFigures, isStray, index }) => holdsFigures && !isStray && !heading?.key && !isLabel(index),
  );
}

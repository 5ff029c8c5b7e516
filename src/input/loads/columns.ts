/** Which column of a table of load combinations holds which load: by its headings, or else by position. */
import { unreadable } from "../../messages";
import { type Cell, isBlankOrZero, type Matrix, quote, type Row, textOf } from "../cells/cells";
import { looksNumeric } from "../cells/numbers";
import type { Options } from "../options/options";
import type { Axes } from "../options/tables";
import type { TableKind } from "../tables/heading-match";
import { type Heading, isOrdinary, OWN, parseHeading, Vocabulary } from "../tables/headings";
import { type Column, type Layout, type OwnColumn, readLayout } from "../tables/layout";
import { withMeanings } from "../tables/meanings";
import { decimalCommasIn, findHeadingRow, isFigure } from "../tables/table";
import { means } from "../words/match";
import { LOAD_NAMES, MODEL_NAMES, sourcesOf } from "./axes";
import { withoutSummaries } from "./blocks";
import { isDerived } from "./derived";
import {
  COMBINATION_OPTIONS,
  isCombinationName,
  isSustainedPart,
  modelAxes,
  notALoad,
  OPEN_SYMBOL,
  OTHER_AXES,
  PLATE_AXES,
} from "./kinds";
import { findLabels, isLabelHeading, type LabelColumns } from "./labels";
import { isInMemberAxes, type Program, programOf } from "./programs";
import { withRobotHeading } from "./robot";
import { readKeyedTable } from "./s2k";
import { inStaadColumns } from "./staad";

/** The headings under which an export gives a support's coordinates or a step. */
const PLACE = /^((global)?[xyz]|step(num(ber)?)?)$/;

export interface LoadColumns {
  /** The rows after the option `headings` is applied, printed text is cut into columns, and sums are removed. */
  readonly rows: Matrix;
  readonly axes: Axes | undefined;
  /** A table without headings has no layout. */
  readonly layout: Layout<string> | undefined;
  readonly program: Program | undefined;
  /** In the order of LOAD_NAMES. */
  readonly loads: readonly { name: string; sign: number; column: Column | undefined }[];
  readonly labels: LabelColumns;
  /** Whether a block of sums or extremes was left out. */
  readonly hasSummaries: boolean;
}

const isWording = (cell: Cell): boolean =>
  !["", "-"].includes(textOf(cell)) && (!looksNumeric(cell) || isCombinationName(cell));

export const keysIn = (row: Row | undefined): string[] => row?.flatMap((cell) => parseHeading(cell)?.key ?? []) ?? [];

/** How many rows under a heading are searched for its first load. */
const ROWS_TRIED = 100;

/** The index of the heading row, or −1 if there is none. */
export function headingRowOf(rows: Matrix, count: number, { vocabulary }: TableKind<string>): number {
  const isLoad = (heading: Heading) =>
    vocabulary.find(heading) ?? (OTHER_AXES.test(heading.key) || OPEN_SYMBOL.test(heading.key));
  const namesLoads = (least: number, isOne: (heading: Heading) => unknown) => (headings: Heading[], row: Row) =>
    headings.filter(isOne).length >= least && !row.some(isFigure);
  // A combination may be named "Tension". Its row is no heading row, because no load stands under that name.
  const headsLoads = (row: Row) => {
    const start = rows.indexOf(row) + 1;
    const below = rows.slice(start, start + ROWS_TRIED);
    return row.every((cell, i) => {
      const heading = parseHeading(cell);
      return !heading || !isLoad(heading) || below.some((each) => looksNumeric(each[i]) && !isWording(each[i]));
    });
  };
  // A stray is a number that stands in the heading row.
  const hasStrays = (least: number) => (headings: Heading[], row: Row) =>
    headings.filter(isLoad).length >= least && row.filter(isFigure).length <= headings.length && headsLoads(row);
  const hasOneStray = (headings: Heading[], row: Row) =>
    headings.filter(isLoad).length >= 3 && row.filter(isFigure).length === 1;
  // Two headings of loads are looked for first, because a title such as "Shear wall" reads as one such heading.
  const found = findHeadingRow(
    rows,
    count,
    namesLoads(2, isLoad),
    hasOneStray,
    hasStrays(2),
    namesLoads(1, isLoad),
    hasStrays(1),
  );
  if (found >= 0) return found;
  // Any texts above the first loads are taken as unknown headings, since the columns may not be in the usual order.
  const firstLoads = rows.findIndex((row) => row.some(isFigure));
  return findHeadingRow(rows, firstLoads, (headings) => headings.length > 1);
}

/** If a load has no column, this refuses numbers under an unknown heading, because they may be that load. */
function checkMissing(
  layout: Layout<string>,
  { labels, loads, axes }: Pick<LoadColumns, "labels" | "loads" | "axes">,
): void {
  const names = axes ? MODEL_NAMES : LOAD_NAMES;
  const missing = names.filter((name) => !layout.columns.has(name));
  const open = !axes && layout.others.find(({ heading }) => OPEN_SYMBOL.test(heading?.key ?? ""));
  if (missing.length === names.length && !open) {
    const wayOut = axes ? "" : "give the option axes for an analysis program's table, or ";
    throw unreadable("loads", `no heading is one of ${names.join(", ")}; ${wayOut}say with headings what yours mean`);
  }
  const vertical = sourcesOf(axes)[0]?.name ?? "";
  if (axes && !layout.columns.has(vertical))
    throw unreadable("loads", `it has no column ${vertical}, the vertical force of "${axes}"; check the option axes`);
  const isLabel = (column: OwnColumn) => {
    const { text, heading = { text, key: "", remarks: [] } } = column;
    if (heading.key === OWN || isSustainedPart(heading) || column === labels.support) return true;
    if (column.isStray || column.isUnheaded || isDerived(column, loads, axes)) return true;
    if (axes && (PLACE.test(heading.key) || isLabelHeading(heading.key))) return true;
    const isPlain = heading.key.length > 2 && !means("loadColumn", heading.key);
    const letters = text.toLowerCase().replace(/[^a-z]/g, "");
    // A heading in another alphabet may name a load, so only one without any letter is a label.
    return !/\p{L}/u.test(text) || means("labelColumn", letters) || (isPlain && isOrdinary(text));
  };
  const unknown =
    missing.length === names.length
      ? open
      : missing.length > 0 && layout.others.find((column) => column.holdsFigures && !isLabel(column));
  if (!unknown) return;
  const problem = axes
    ? `is not one of ${names.join(", ")}; say with headings what it means`
    : notALoad({ text: unknown.text, key: unknown.heading?.key ?? "" });
  throw unreadable("loads", `the heading ${quote(unknown.text)} ${problem}; if it is your own, give all six`);
}

/** Reads a table without headings. It has up to six loads in their usual order, or a name and then all six. */
function byPosition(rows: Matrix, count: number, { axes, units }: Options): LoadColumns {
  const names: readonly string[] = axes ? MODEL_NAMES : LOAD_NAMES;
  const refusal = (shape: string) => unreadable("loads", `${shape}; give each combination a row, under a heading row`);
  const width = rows[0]?.length ?? 0;
  const isNamed = width === 7 && rows.slice(0, count).every((row) => isWording(row[0]) || row.every(isBlankOrZero));
  if (width > 6 && !isNamed)
    throw refusal(`${width} columns are more than ${names.slice(0, 5).join(", ")} and ${names[5]}`);
  if (width === 1 && rows.length === 6) throw refusal("a column of six could be one combination or six");
  const context = { hasUnit: false, scale: 1, usesDecimalCommas: decimalCommasIn(rows, count), units };
  const loads = sourcesOf(axes).map(({ name, sign }) => ({
    name,
    sign,
    column: { index: names.indexOf(name) + (isNamed ? 1 : 0), text: name, ...context },
  }));
  const name = isNamed ? { index: 0, text: "", heading: undefined, group: "", holdsFigures: false } : undefined;
  return { rows, axes, layout: undefined, program: undefined, loads, labels: { name }, hasSummaries: false };
}

const OPTION_NAMES = new Vocabulary(COMBINATION_OPTIONS);

function inColumns(given: Matrix, count: number, options: Options): LoadColumns {
  const { axes, headings, units } = options;
  const kind = axes ? modelAxes(axes) : PLATE_AXES;
  const isColumn = (heading: Heading) =>
    Boolean(kind.vocabulary.find(heading) ?? OPTION_NAMES.find(heading)) || isLabelHeading(heading.key);
  const meant = withMeanings(inStaadColumns(given, count), count, headings, isColumn);
  const headingRow = headingRowOf(meant, count, kind);
  if (headingRow < 0) return byPosition(meant, count, options);
  const headed = axes ? withRobotHeading(meant, headingRow) : meant;
  const keys = keysIn(headed[headingRow]);
  if (isInMemberAxes(keys)) {
    throw unreadable(
      "loads",
      'the heading "Vz" shows member axes, in which Mx is the torsion and Mz bends. Check the signs, leave axes out, ' +
        'and give the option headings as "Vy=Vx; Vz=Vy; Mx=Mz; My=Mx; Mz=My"',
    );
  }
  const rows = withoutSummaries(headed, count, headingRow, axes !== undefined);
  const listsServiceRows = options.serviceRows !== undefined;
  const layout = readLayout(rows, count, headingRow, { ...kind, listsServiceRows }, units);
  const labels = findLabels(rows, count, layout);
  const loads = sourcesOf(axes).map(({ name, sign }) => {
    const column = layout.columns.get(name);
    // The option headings can reverse a sign, as in "Pu=-N". A minus in the table's own heading does not.
    const isTurned =
      column?.text.startsWith("-") &&
      !given.some((row, i) => i < layout.firstRow && textOf(row[column.index]) === column.text);
    return { name, sign: isTurned ? -sign : sign, column };
  });
  checkMissing(layout, { labels, loads, axes });
  return { rows, axes, layout, program: programOf(keys), loads, labels, hasSummaries: rows !== headed };
}

export function readLoadColumns(given: Matrix, count: number, options: Options): LoadColumns {
  const keyed = readKeyedTable(given, count);
  if (!keyed) return inColumns(given, count, options);
  if (keyed.headingRow >= 0) return inColumns(keyed.rows, count, options);
  // The range has no free row for the headings. They are put above it for reading, and removed again.
  const { rows, layout, ...columns } = inColumns([keyed.headings, ...keyed.rows], count + 1, options);
  return { ...columns, rows: rows.slice(1), layout: layout && { ...layout, headingRow: -1, firstRow: 0 } };
}

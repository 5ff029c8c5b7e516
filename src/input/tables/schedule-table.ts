/** The base of a schedule of fixings and a schedule of plates. Each row describes an anchor in a member. */
import type { Doubt } from "../../engine";
import { attempt, listOf, type Units, unreadable } from "../../messages";
import { withStatedUnit } from "../arguments/concrete";
import type { FasteningCells } from "../arguments/fastening";
import { type Cell, isBlankOrZero, isFilled, type Matrix, matrixOf, type Row, textOf } from "../cells/cells";
import { LENGTH, looksNumeric, readNumber } from "../cells/numbers";
import { SIZE_LIMITS } from "../cells/size-limits";
import { type Options, OPTIONS } from "../options/options";
import { readOptionCell } from "../options/read";
import { catalogFamily } from "../products/catalog-names";
import { readFamily } from "../products/products";
import { under } from "../units/system";
import { AnchorCounts } from "./anchor-count";
import { type DepthCells, DepthColumns } from "./depth-columns";
import { type Heading, Vocabulary } from "./headings";
import { idleColumns } from "./idle-columns";
import { type Column, isFiller, type Layout, readLayout } from "./layout";
import { withMeanings } from "./meanings";
import type { ScheduleKind } from "./schedule-columns";
import { cellIn, findHeadingRow, isFigure, rowsInUse } from "./table";
import { UnreadColumns } from "./unread-columns";

const EDGES = ["c1", "c2", "c3", "c4"];
const LENGTHS = ["hef", ...EDGES, "s1", "s2", "thickness", "leverArm"];
const OPTION_NAMES = new Vocabulary(OPTIONS);

function layoutOf(rows: Matrix, count: number, kind: ScheduleKind, options: Options): Layout<string> {
  const known = (headings: Heading[]) => headings.flatMap((each) => kind.vocabulary.find(each)?.spec.name ?? []);
  const headingRow = findHeadingRow(
    rows,
    count,
    // A title block may name the product, the concrete and the method, but hardly a size.
    (headings, row) => known(headings).length >= 4 && known(headings).includes("size") && !row.some(isFigure),
    (headings) => known(headings).length >= 2,
  );
  const wayOut = "the option headings says what your own headings mean";
  if (headingRow < 0) {
    const names = listOf([...kind.required, ...kind.loads], "and");
    throw unreadable(kind.argument, `it has no heading row; include one with ${names}; ${wayOut}`);
  }
  const claimed = readLayout(rows, count, headingRow, kind, options.units);
  const idle = idleColumns(claimed, options);
  const claim: ScheduleKind["claim"] = (heading, cells) => {
    const spec = kind.claim?.(heading, cells);
    return spec && !idle.includes(spec.name) ? spec : undefined;
  };
  const layout = idle.length > 0 ? readLayout(rows, count, headingRow, { ...kind, claim }, options.units) : claimed;
  const has = (name: string) => layout.columns.has(name);
  // A designation may hold the size, as in "HIT-HY 200 + HIT-V M16".
  const holdsSize = (cell: Cell) =>
    /M\d/.test(textOf(cell)) || attempt(() => Boolean(readFamily(cell, options).named?.size)) === true;
  const isSized = () => layout.cellsOf(layout.columns.get("product")?.index ?? -1).some(holdsSize);
  const missing = kind.required.filter((name) => !has(name) && !(name === "size" && isSized()));
  if (!kind.loads.some(has)) missing.push(...kind.loads);
  if (missing.length > 0)
    throw unreadable(kind.argument, `it has no column ${listOf(missing)} in row ${headingRow + 1}; ${wayOut}`);
  return layout;
}

/** A row that holds one text and nothing else is a subtitle, unless the text names a product. */
function isSubtitle(row: Row): boolean {
  let text: Cell;
  for (const cell of row) {
    if (isBlankOrZero(cell)) continue;
    if (text !== undefined) return false;
    text = cell;
  }
  return typeof text === "string" && !looksNumeric(text) && !catalogFamily(textOf(text));
}

export const lengthIn = (row: Row, name: string, column: Column | undefined, units?: Units): number | undefined =>
  column && readNumber(row[column.index], name, LENGTH, under(units, column));

export abstract class ScheduleTable {
  readonly rows: Matrix;
  /** The number of rows up to the last one that is not empty. */
  readonly rowsInUse: number;
  readonly layout: Layout<string>;
  /** If the table has no column for any edge, no edge is assumed. */
  readonly hasEdges: boolean;
  /** The layout's columns as an object, which is faster than its map in a long schedule. */
  protected readonly columns: Readonly<Record<string, Column | undefined>>;
  protected readonly unread: UnreadColumns;
  protected readonly optionColumns;
  /** The columns of lengths that have no unit in their headings. */
  private readonly bareColumns: readonly Column[];
  private readonly depths: DepthColumns;
  /** Only a schedule of plates has this, because the anchors of a plate share its loads. */
  private readonly counts: AnchorCounts | undefined;

  constructor(
    table: Cell,
    private readonly options: Options,
    kind: ScheduleKind,
  ) {
    const given = matrixOf(table);
    const count = (this.rowsInUse = rowsInUse(given, kind.argument, SIZE_LIMITS.rows));
    const isColumn = (heading: Heading) =>
      !heading.text.startsWith("-") &&
      Boolean(kind.vocabulary.find(heading) ?? new Vocabulary(kind.options).find(heading));
    this.rows = withMeanings(given, count, options.headings, isColumn);
    const { columns, others } = (this.layout = layoutOf(this.rows, count, kind, options));
    this.columns = Object.fromEntries(columns);
    this.hasEdges = EDGES.some((name) => columns.has(name));
    this.unread = new UnreadColumns(others, this.layout, { lengths: LENGTHS, loads: kind.loads }, options);
    const hef = columns.get("hef");
    this.depths = new DepthColumns(hef, hef && given[this.layout.headingRow]?.[hef.index]);
    this.counts = kind.loads.length === 0 ? new AnchorCounts(this.layout) : undefined;
    this.bareColumns = ["hef", "hnom", "thickness", ...EDGES, "s1", "s2", "lx", "ly"]
      .flatMap((name) => columns.get(name) ?? [])
      .filter(({ hasUnit }) => !hasUnit);
    // The column of units is read first, because it says what the numbers in the other columns mean.
    this.optionColumns = kind.options
      .flatMap((spec) => {
        const column = columns.get(spec.name);
        return column ? [{ spec, column }] : [];
      })
      .sort((a, b) => Number(b.spec.name === "units") - Number(a.spec.name === "units"));
  }

  /** The headings of the columns that are not read. An empty column for an option is not listed. */
  get ignored(): string[] {
    const { others, cellsOf } = this.layout;
    return others
      .filter(({ heading, index }) => !OPTION_NAMES.find(heading) || cellsOf(index).some(isFilled))
      .map(({ text }) => text);
  }

  /** Whether the formula or a column gives `units`. */
  get hasUnits(): boolean {
    return this.options.units !== undefined || this.layout.columns.has("units");
  }

  /** The units of a row's bare numbers and results. Its cell in the column of units wins over the formula. */
  unitsAt(index: number): Units | undefined {
    const { spec, column } = this.optionColumns[0] ?? {};
    if (spec?.name !== "units") return this.options.units;
    const options = { units: this.options.units };
    attempt(() => readOptionCell(options, spec, cellIn(this.rows[index] ?? [], column)));
    return options.units;
  }

  /** Returns `undefined` for a title, a heading row or an empty row. */
  protected rowAt(index: number): Row | undefined {
    const row = this.rows[index];
    if (!row || index < this.layout.firstRow || index >= this.rowsInUse) return undefined;
    return isFiller(row, this.layout) || isSubtitle(row) ? undefined : row;
  }

  /** The formula's options together with the row's. */
  protected optionsIn(row: Row): Options {
    const options = this.optionColumns.length > 0 ? Object.assign({}, this.options) : this.options;
    for (const { spec, column } of this.optionColumns) readOptionCell(options, spec, row[column.index], column);
    return options;
  }

  private depthCellsIn(row: Row, { units }: Options): DepthCells {
    const { product, size, hef, hnom } = this.columns;
    return {
      product: cellIn(row, product),
      size: cellIn(row, size),
      hef: lengthIn(row, "hef", hef, units),
      hnom: lengthIn(row, "hnom", hnom, units),
    };
  }

  /** Raises a doubt if the row's depth is a listed hef, but may also be the nominal embedment of a shallower anchor. */
  protected depthDoubts<Design>(
    row: Row,
    options: Options,
    read: (cells: FasteningCells) => Design,
  ): Doubt<() => Design>[] {
    const shallower = this.depths.isVague && this.depths.shallower(this.depthCellsIn(row, options), options);
    if (!shallower) return [];
    const wayOut = "Head the column hnom if it is, or hef if it is the effective depth.";
    const reading = () => read({ ...this.cellsIn(row, options), hef: shallower.hef });
    return [{ code: "nominal-depth", text: () => shallower.text, wayOut, readings: [reading] }];
  }

  private checkCount(row: Row, s1: number | undefined, s2: number | undefined): void {
    const { columns = s1 === undefined ? 1 : 2, rows = s2 === undefined ? 1 : 2 } = this.optionsIn(row);
    this.counts?.check(row, columns * rows, s1 !== undefined && s2 !== undefined);
  }

  protected cellsIn(row: Row, options: Options): FasteningCells {
    const { units } = options;
    const { concrete, cracked, thickness, c1, c2, c3, c4, s1, s2 } = this.columns;
    const depths = this.depthCellsIn(row, options);
    const spacings = [lengthIn(row, "s1", s1, units), lengthIn(row, "s2", s2, units)];
    if (this.counts) this.checkCount(row, spacings[0], spacings[1]);
    return {
      product: depths.product,
      size: depths.size,
      hef: this.depths.effective(depths, options),
      concrete: withStatedUnit(cellIn(row, concrete), concrete),
      cracked: cellIn(row, cracked),
      thickness: lengthIn(row, "thickness", thickness, units),
      edges: [
        lengthIn(row, "c1", c1, units),
        lengthIn(row, "c2", c2, units),
        lengthIn(row, "c3", c3, units),
        lengthIn(row, "c4", c4, units),
      ],
      spacings,
      scheduled: { row, bareColumns: this.bareColumns },
    };
  }
}

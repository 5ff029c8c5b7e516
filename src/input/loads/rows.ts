/** Reads each row of a table of loads, once. */
import { findingsOf } from "../../engine";
import { Refusal, uncovered } from "../../messages";
import { type Cell, isAbsent, isBlankOrZero, isFilled, type Row, textOf } from "../cells/cells";
import { bareScale, FORCE, MOMENT, readNumber } from "../cells/numbers";
import type { Options } from "../options/options";
import { remembered } from "../maps";
import { cellIn, cellsInUse, lineOf } from "../tables/table";
import type { UnreadColumns } from "../tables/unread-columns";
import type { LoadColumns } from "./columns";
import { ACTION_TYPE, COMBINATION_TYPE, joinsNodeAndCase, LOAD_CASE_TYPE, NONLINEAR_TYPE, STEP } from "./labels";
import { type Label, labelOf, summaryIn } from "./names";
import { LoadRow } from "./row";
import { RowOptions } from "./row-options";
import { hasSureSupports } from "./sums";
import { unreadIn } from "./unread";

/** This is far above the load of any structure, and far below where the arithmetic overflows. */
const LARGEST_LOAD = 1e15;

/** Runs `work` on the text of each different cell once. */
const byText = <Result>(work: (text: string) => Result) =>
  remembered((cell: Cell) => work(typeof cell === "object" || !isFilled(cell) ? "" : textOf(String(cell))));

function kindOf(type: string, isExport: boolean): LoadRow["kind"] {
  if (ACTION_TYPE.test(type)) return isExport ? "case" : "action";
  if (COMBINATION_TYPE.test(type)) return "combination";
  if (LOAD_CASE_TYPE.test(type)) return /spec/i.test(type) ? "spectrum" : "case";
  return NONLINEAR_TYPE.test(type) ? "nonlinear" : undefined;
}

/** The name of a support whose cell holds an error. */
export const UNKNOWN_SUPPORT = "?";

class RowReader {
  private readonly loads;
  private readonly options: RowOptions;
  private readonly unread: UnreadColumns | undefined;
  private readonly isJoined: boolean;
  private readonly labelOf;
  private readonly supportOf = byText((text) => ({ text, readsAsSum: summaryIn(text) }));
  private readonly kindOf = byText((type) => kindOf(type, this.columns.axes !== undefined));
  private readonly stepOf = byText((text) => STEP.exec(text)?.[1]?.toLowerCase() as Label["step"]);
  /** The last support and name that were read. Some tables give them only on the first of several rows. */
  private support = "";
  private name: Cell;

  constructor(
    private readonly columns: LoadColumns,
    private readonly figures: Float64Array,
    options: Options,
  ) {
    const { layout, labels, program, axes } = columns;
    this.loads = columns.loads.map(({ name, sign, column }, i) => {
      const quantity = i < 3 ? FORCE : MOMENT;
      return { name, sign, column, quantity, index: column?.index ?? -1, factor: sign * bareScale(quantity, column) };
    });
    this.options = new RowOptions(layout);
    this.unread = unreadIn(columns, options);
    this.isJoined = joinsNodeAndCase(labels);
    this.labelOf = byText((text) => labelOf(text, axes && program?.marks));
  }

  private load(row: Row, i: number): number {
    const { name, sign, column, quantity, index, factor } = this.loads[i] as RowReader["loads"][number];
    if (index < 0) return 0;
    const cell = row[index];
    const isNumber = typeof cell === "number" && Number.isFinite(cell);
    const load = isNumber ? factor * cell : sign * (readNumber(cell, name, quantity, column) ?? 0);
    if (Math.abs(load) > LARGEST_LOAD) throw uncovered(name, `${load} is too large to calculate with; check its unit`);
    // Adding 0 turns −0 into 0.
    return load + 0;
  }

  private holdsNoLoads(row: Row): boolean {
    let isZero = true;
    let isGiven = false;
    for (const { index } of this.loads) {
      const cell = index < 0 ? undefined : row[index];
      if (cell === 0) isGiven = true;
      else if (typeof cell === "number") return false;
      else if (!isAbsent(cell)) [isGiven, isZero] = [true, false];
    }
    const { layout, labels } = this.columns;
    // If even the name is 0, the zeros are empty cells.
    return !isGiven || (isZero && layout !== undefined && cellIn(row, labels.name) === 0 && cellsInUse(row) < 2);
  }

  read(row: Row, index: number): LoadRow | undefined {
    const { layout, labels, axes } = this.columns;
    const isEmpty = this.holdsNoLoads(row);
    if (isEmpty ? !row.some(isFilled) : layout?.repeats(row)) return undefined;
    let name = cellIn(row, labels.name);
    let place = cellIn(row, labels.support);
    if (this.isJoined && typeof name === "string") {
      const cut = name.indexOf("/");
      // Above each block of sums, Robot names its case.
      if (cut < 0 && /^(case|cas|fall) \d/i.test(name)) return undefined;
      [place, name] = cut < 0 ? [undefined, name] : [name.slice(0, cut), name.slice(cut + 1)];
    }
    const step = labels.step && this.stepOf(cellIn(row, labels.step));
    // If an export has no column of names, a subtitle names the rows under it. A Max or Min row may lack its name too.
    const isNamedAbove = axes && !labels.isNamed;
    if (isEmpty && isNamedAbove) this.name = lineOf(row);
    else if (isBlankOrZero(name) ? step : isNamedAbove && this.name) name = this.name;
    else if (labels.isNamed) this.name = name;
    const label = this.labelOf(name);
    const { text, readsAsSum } = this.supportOf(place);
    const isSum = readsAsSum && hasSureSupports(this.columns);
    const isError = typeof place === "object" && place !== null && !isAbsent(place);
    const support = isError ? UNKNOWN_SUPPORT : text || this.support || (place === 0 ? "0" : "");
    // A lone text may be a page's title. It is the support of the rows under it only if it is one word with a digit.
    if (!isSum && (!isEmpty || label.text || /^\S*\d\S*$/.test(text))) this.support = support;

    // Robot prints its sums without a node.
    const isSummary = isSum || (this.isJoined && !text && label.summary);
    const role = isSummary ? "sum" : isEmpty ? "no loads" : "combination";
    const kind = (labels.type && this.kindOf(cellIn(row, labels.type))) ?? label.kind;
    const entry = new LoadRow(index, label, support, role, kind, step ?? label.step, this.figures);
    if (isEmpty && (!label.text || (this.isJoined && !text) || isNamedAbove)) return undefined;
    entry.namesSupport = text !== "" && text !== "0";
    if (entry.role === "combination") this.fill(entry, row);
    return entry;
  }

  private fill(entry: LoadRow, row: Row): void {
    const first = 6 * entry.index;
    let i = 0;
    try {
      for (; i < 6; i++) this.figures[first + i] = this.load(row, i);
      const { options, ticked } = this.options.of(row);
      entry.options = options;
      for (const accident of ticked) entry[accident] = "yes";
      const doubt = this.unread?.doubtIn(row);
      if (doubt) entry.findings = findingsOf("unread-column", doubt);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      entry.fault = error;
      if (i < 6) this.figures.fill(0, first, first + 6);
    }
  }
}

/** Reads the rows that hold loads or a name, in their order. */
export function readLoadRows(columns: LoadColumns, count: number, options: Options): LoadRow[] {
  const reader = new RowReader(columns, new Float64Array(6 * count), options);
  const rows: LoadRow[] = [];
  for (let index = columns.layout?.firstRow ?? 0; index < count; index++) {
    const row = reader.read(columns.rows[index] ?? [], index);
    if (row) rows.push(row);
  }
  return rows;
}

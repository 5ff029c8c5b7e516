/** A schedule of base plates: a row for each plate or type of plate, and a table with the loads of their supports. */
import { type Doubt, type Finding, findingsOf, type Grid, type Plate } from "../../engine";
import { attempt, Refusal, uncovered, unreadable } from "../../messages";
import { type FasteningCells, readGrid, readSetup } from "../arguments/fastening";
import { readPlateForRows } from "../arguments/plate";
import { type Cell, givenValue, required, type Row } from "../cells/cells";
import { SIZE_LIMITS } from "../cells/size-limits";
import { Combinations, LoadTable } from "../loads/combinations";
import { Supports } from "../loads/supports";
import type { Options } from "../options/options";
import { PLATES } from "./schedule-columns";
import { lengthIn, ScheduleTable } from "./schedule-table";
import { cellIn } from "./table";

export interface ScheduledPlate {
  readonly plate: Plate;
  readonly grid: Grid;
  /** The formula's options together with the row's. */
  readonly options: Options;
  /** The names of its supports, as the table of loads spells them. */
  readonly supports: readonly string[];
  /** The combinations of its supports, in the plate's axes. */
  readonly combinations: Combinations;
  /** The doubts about cells of its row that are not read. */
  readonly findings: readonly Finding[];
  /** The other ways to read its row. */
  readonly doubts: readonly Doubt<() => Plate>[];
}

/** The anchors of a grid around the plate's centre. The rows go from −y to +y, and each row from −x to +x. */
function centred({ columns, rows, s1, s2 }: Grid): number[][] {
  if (columns * rows > SIZE_LIMITS.plateAnchors)
    throw uncovered("columns", `${columns} × ${rows} anchors are over the limit of ${SIZE_LIMITS.plateAnchors}`);
  const line = (count: number, spacing: number) =>
    Array.from({ length: count }, (_, i) => i * spacing - ((count - 1) * spacing) / 2);
  return line(rows, s2).flatMap((y) => line(columns, s1).map((x) => [x, y]));
}

export class PlateSchedule extends ScheduleTable {
  /** The combinations of all supports. */
  readonly loads: Combinations;
  private readonly supports: Supports;

  constructor(plates: Cell, loads: Cell, options: Options) {
    super(plates, options, PLATES);
    if (options.support !== undefined)
      throw uncovered("support", "each plate names its supports in its own row; leave the option out");
    const table = new LoadTable(loads, options);
    this.supports = new Supports(table);
    this.loads = new Combinations(table, options, table.rows);
  }

  private listIn(row: Row): string {
    const list = givenValue(cellIn(row, this.columns.support), "support");
    return String(required(list, "support", 'one or several, as in "7, 8, 12"'));
  }

  private read(row: Row): ScheduledPlate {
    const { columns, rows, ...given } = this.optionsIn(row);
    const cells = this.cellsIn(row, given);
    const isBare = this.loads.table.hasBareLoads;
    if (isBare && (given.units ?? "SI") !== this.loads.table.units)
      throw unreadable("units", `the row is in ${given.units}, but the loads state no unit; give units as an option`);
    const grid = readGrid(cells.spacings, { columns, rows });
    const lengths = ["lx", "ly"].map((name) =>
      required(lengthIn(row, name, this.columns[name], given.units), name, "the plate's length"),
    );
    // PLATE keeps ETAG as its default only so that saved formulas do not change. A schedule takes EN 1992-4.
    const { method } = readSetup(cells, given, "plate").settings;
    const options = Object.assign(given, { method: given.method ?? (method === "ETAG" ? "EN1992-4" : method) });
    const plateOf = (member: FasteningCells) =>
      readPlateForRows(Object.assign(member, { anchors: centred(grid), plate: lengths }), options);
    const plate = plateOf(cells);
    const supports = this.supports.named(this.listIn(row));
    const own = this.supports.rowsOf(supports);
    return {
      plate,
      grid,
      options,
      supports,
      combinations: new Combinations(this.loads.table, options, own),
      findings: findingsOf("unread-column", this.unread.doubtIn(row)),
      doubts: this.depthDoubts(row, options, plateOf),
    };
  }

  /** Returns `undefined` for a title, a heading row or an empty row. */
  plateAt(index: number): ScheduledPlate | Refusal | undefined {
    const row = this.rowAt(index);
    return row && attempt(() => this.read(row));
  }

  /** The supports that have loads, but that no row names. A refused row still counts as naming its supports. */
  uncovered(): string[] {
    const covered = new Set<string>();
    for (let index = 0; index < this.rowsInUse; index++) {
      const row = this.rowAt(index);
      const list = row && attempt(() => this.listIn(row));
      if (typeof list === "string") for (const name of this.supports.find(list).found) covered.add(name);
    }
    return this.supports.names.filter((name) => !covered.has(name));
  }
}

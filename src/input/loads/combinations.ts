/** The load combinations of a plate, as an engineer types them or an analysis program prints them. */
import type { PlateLoads } from "../../engine";
import { message, Refusal, type Units, unreadable } from "../../messages";
import { type Cell, isBlank, type Matrix, matrixOf, type Row } from "../cells/cells";
import { SIZE_LIMITS } from "../cells/size-limits";
import type { Options } from "../options/options";
import { isEmptyRow, rowsInUse } from "../tables/table";
import { isBare } from "../units/mix-ups";
import { cornersOf, turning } from "./axes";
import { type LoadColumns, readLoadColumns } from "./columns";
import { type Remarks, remarksOn } from "./remarks";
import { markRoles } from "./roles";
import { isChecked, type LoadRow } from "./row";
import { markKinds } from "./row-kinds";
import { readLoadRows } from "./rows";
import { Supports } from "./supports";

export interface Combination {
  /** Its row in the range, from 0. */
  readonly index: number;
  readonly name: string;
  /** "" where the table names none. */
  readonly support: string;
  /** In the plate's axes. */
  readonly loads: PlateLoads;
  /** The options of this row alone, from the table's columns and the lists of rows. */
  readonly options: Options | undefined;
  /** It is the Max or the Min row of an envelope, and is checked at that envelope's corners. */
  readonly isEnvelope: boolean;
}

export function noLoads({ entries }: Combinations): Refusal {
  return entries.some(({ role }) => role === "service")
    ? unreadable(
        "serviceRows",
        "it names every combination, so none is left to check; give the design combinations too",
      )
    : unreadable("loads", "it is blank; give a row of N, Vx, Vy, Mx, My and Mz");
}

const isBlankRow = (row: Row | undefined) => !row || row.every(isBlank);

/** A whole table of loads, read once. */
export class LoadTable {
  readonly cells: Matrix;
  readonly rowsInUse: number;
  readonly columns: LoadColumns;
  readonly rows: readonly LoadRow[];
  readonly remarks: Remarks;
  readonly units: Units;
  private isBare: boolean | undefined;

  constructor(argument: Cell, options: Options) {
    this.units = options.units ?? "SI";
    this.cells = matrixOf(argument);
    // A row of zeros is a combination, unless the range is so long that it must be empty cells passed as 0.
    const isEmpty = this.cells.length > SIZE_LIMITS.rows ? isEmptyRow : isBlankRow;
    this.rowsInUse = rowsInUse(this.cells, "loads", SIZE_LIMITS.rows, isEmpty);
    this.columns = readLoadColumns(this.cells, this.rowsInUse, options);
    this.rows = readLoadRows(this.columns, this.rowsInUse, options);
    markRoles(this.rows, this.columns);
    const ofLists = markKinds(this.rows, this.columns, options);
    const { notes, findings } = remarksOn(this.columns, this.rows, options);
    this.remarks = { notes: [...notes, ...ofLists], findings };
  }

  /** Whether any load has a unit neither in its cell nor in its heading. */
  get hasBareLoads(): boolean {
    const { loads, rows } = this.columns;
    return (this.isBare ??= loads.some(
      ({ column }) => column && !column.hasUnit && this.rows.some(({ index }) => isBare(rows[index]?.[column.index])),
    ));
  }
}

/** The rows of a table that one plate takes, in that plate's axes. */
export class Combinations {
  readonly table: LoadTable;
  readonly rows: Matrix;
  readonly rowsInUse: number;
  /** −1 where the table has no headings. */
  readonly headingRow: number;
  /** The rows of every role, also those that are passed over. */
  readonly entries: readonly LoadRow[];
  readonly turn: number;
  readonly turned: (loads: PlateLoads) => PlateLoads;
  private readonly isOfChosenSupports: boolean;
  private byIndex: Map<number, LoadRow> | undefined;

  constructor(
    argument: Cell,
    readonly options: Options = {},
    entries?: readonly LoadRow[],
  ) {
    const table = (this.table = argument instanceof LoadTable ? argument : new LoadTable(argument, options));
    this.rows = table.cells;
    this.rowsInUse = table.rowsInUse;
    this.headingRow = table.columns.layout?.headingRow ?? -1;
    if (options.support !== undefined) {
      const supports = new Supports(table);
      entries = supports.rowsOf(supports.named(options.support));
    }
    this.entries = entries ?? table.rows;
    this.isOfChosenSupports = entries !== undefined;
    this.turn = options.turn ?? 0;
    this.turned = turning(this.turn);
  }

  /** The headings of the columns that are not read. */
  get ignored(): string[] {
    const { layout, labels } = this.table.columns;
    const read = [
      labels.name,
      labels.step,
      labels.type,
      (this.isOfChosenSupports || this.table.columns.axes) && labels.support,
    ];
    return layout?.others.filter((column) => !read.includes(column)).map(({ text }) => text) ?? [];
  }

  entryAt(index: number): LoadRow | undefined {
    return (this.byIndex ??= new Map(this.entries.map((row) => [row.index, row]))).get(index);
  }

  nameOf({ label, opposite, index }: LoadRow): string {
    return (opposite ? label.base : label.text) || label.text || `row ${index + 1}`;
  }

  /** A refusal that says which row it is about. */
  inRow({ index, label }: LoadRow, { kind, argument, why }: Refusal): Refusal {
    const where = `row ${index + 1}${label.text && ` (${label.text})`}${argument === "loads" ? "" : `, ${argument}`}`;
    return new Refusal(kind, "loads", message`${where}: ${why}`);
  }

  /** The combinations among the rows. An envelope is there once, as its first row stands for all its corners. */
  distinct(rows = this.entries): LoadRow[] {
    return rows.filter((row) => isChecked(row) && (rows.length === 1 || !this.isSecondOfEnvelope(row)));
  }

  private isSecondOfEnvelope({ opposite, index, options, seismic, fire }: LoadRow): boolean {
    if (!opposite || opposite.index > index || opposite.role !== "combination") return false;
    return opposite.options === options && opposite.seismic === seismic && opposite.fire === fire;
  }

  /** What a row is checked under: its loads, or each corner of its envelope. */
  loadsOf({ loads, opposite }: LoadRow): PlateLoads[] {
    return opposite ? cornersOf(loads, opposite.loads).map(this.turned) : [this.turned(loads)];
  }

  /** `undefined` for a title, the headings, an empty row, and a row that is passed over. A blank load is 0. */
  at(index: number): Combination | Refusal | undefined {
    const row = this.entryAt(index);
    if (row?.role !== "combination") return undefined;
    return row.fault ? this.inRow(row, row.fault) : this.combinationOf(row);
  }

  combinationOf(row: LoadRow): Combination {
    const { index, support, options, opposite, loads } = row;
    return {
      index,
      name: this.nameOf(row),
      support,
      loads: this.turned(loads),
      options,
      isEnvelope: Boolean(opposite),
    };
  }
}

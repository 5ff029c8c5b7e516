/** A schedule of fixings: one row for each, read as the arguments of CHECK. */
import { attempt, type Doubt, type Fastening, type Finding, findingsOf, NO_FINDINGS, type Refusal } from "../../engine";
import { type GivenLoads, readFastening, readLoads, sharingSettings } from "../arguments/fastening";
import { ordinaryOf } from "../arguments/ordinary";
import { type Cell, isFilled, type Row } from "../cells/cells";
import type { Options } from "../options/options";
import { FIXINGS } from "./schedule-columns";
import { cellIn, ScheduleTable } from "./schedule-table";

export { SCHEDULE_COLUMNS } from "./schedule-columns";

export interface Fixing {
  readonly fastening: Fastening;
  readonly loads: GivenLoads;
  /** What is unread and could fail the row. */
  readonly findings: readonly Finding[];
  /** The other ways to read the row. */
  readonly doubts: readonly Doubt<() => Fastening>[];
}

export class Schedule extends ScheduleTable {
  private readonly settingsOf = sharingSettings(this.optionColumns.map(({ spec }) => spec.name));

  constructor(table: Cell, options: Options) {
    super(table, options, FIXINGS);
  }

  /** Where the formula makes every row seismic or one for fire, a row that does not say so itself may be an ordinary load. */
  private situationDoubts(row: Row, fastening: Fastening): Fixing["doubts"] {
    const accident = fastening.settings.seismic ? "seismic" : fastening.settings.fire && "fire";
    const ordinary = accident && !isFilled(cellIn(row, this.columns[accident])) && ordinaryOf(fastening);
    if (!ordinary) return [];
    const text = () => `The formula gives ${accident} for all rows, but this one may be an ordinary load.`;
    return [{ code: "static", text, wayOut: `Give ${accident} in a column, row by row.`, readings: [() => ordinary] }];
  }

  private read(row: Row): Fixing {
    const { NEd, VEd } = this.columns;
    const options = this.optionsIn(row);
    const fastening = readFastening(this.cellsIn(row, options), options, "verdict", this.settingsOf);
    const loads = readLoads(cellIn(row, NEd), cellIn(row, VEd), options, this.columns);
    const unread = this.unread.doubtIn(row);
    const findings = unread ? findingsOf("unread-column", unread) : NO_FINDINGS;
    const ofDepth = this.depthDoubts(row, options, (cells) => readFastening(cells, options, "verdict"));
    return { fastening, loads, findings, doubts: ofDepth.concat(this.situationDoubts(row, fastening)) };
  }

  /** `undefined` for a title, the headings or an empty row. */
  fixingAt(index: number): Fixing | Refusal | undefined {
    const row = this.rowAt(index);
    return row && attempt(() => this.read(row));
  }
}

/** A schedule of fixings: one row for each, read as the arguments of CHECK. */
import { type Doubt, type Fastening, type Finding, findingsOf, NO_FINDINGS } from "../../engine";
import { attempt, Refusal } from "../../messages";
import { type GivenLoads, readFastening, readLoads, sharingSettings } from "../arguments/fastening";
import type { Cell, Row } from "../cells/cells";
import type { Options } from "../options/options";
import { FIXINGS } from "./schedule-columns";
import { ScheduleKinds } from "./schedule-kinds";
import { ScheduleTable } from "./schedule-table";
import { cellIn } from "./table";

export { SCHEDULE_COLUMNS } from "./schedule-columns";

export interface Fixing {
  readonly fastening: Fastening;
  readonly loads: GivenLoads;
  /** The doubts about cells of its row that are not read. */
  readonly findings: readonly Finding[];
  /** The name of its combination, if its loads may be unfactored. */
  readonly unfactored: string | undefined;
  /** The other ways to read the row. */
  readonly doubts: readonly Doubt<() => Fastening>[];
}

export class Schedule extends ScheduleTable {
  private readonly settingsOf = sharingSettings(this.optionColumns.map(({ spec }) => spec.name));
  private readonly kinds: ScheduleKinds;

  constructor(table: Cell, options: Options) {
    super(table, options, FIXINGS);
    this.kinds = new ScheduleKinds(this.layout, options);
  }

  private read(row: Row): Fixing {
    const { NEd, VEd } = this.columns;
    const options = this.optionsIn(row);
    const fastening = readFastening(this.cellsIn(row, options), options, "verdict", this.settingsOf);
    const loads = readLoads(cellIn(row, NEd), cellIn(row, VEd), options, this.columns);
    const unread = this.unread.doubtIn(row);
    const findings = unread ? findingsOf("unread-column", unread) : NO_FINDINGS;
    const ofDepth = this.depthDoubts(row, options, (cells) => readFastening(cells, options, "verdict"));
    const ofKind = this.kinds.doubtsIn(row, options, fastening, (other) =>
      readFastening(this.cellsIn(row, other), other, "verdict"),
    );
    return { fastening, loads, findings, doubts: ofDepth.concat(ofKind), unfactored: this.kinds.unfactoredName(row) };
  }

  /** Returns `undefined` for a title, a heading row or an empty row. */
  fixingAt(index: number): Fixing | Refusal | undefined {
    const row = this.rowAt(index);
    return row && attempt(() => this.read(row));
  }
}

/** Raises doubts if a row's combination name or a title suggests an earthquake, a fire or service loads. */
import { basisOf } from "../../catalog";
import type { Doubt, Fastening } from "../../engine";
import { uncovered } from "../../messages";
import { ordinaryOf } from "../arguments/ordinary";
import { isBlankOrZero, type Row, textOf } from "../cells/cells";
import { Describer, namesCombinations, titlesAboutLoads } from "../loads/descriptions";
import { suggestedBy } from "../loads/name-kinds";
import { type Accident, ACCIDENTS, namesText } from "../loads/row-kinds";
import { NO_ROWS, ROW_LISTS } from "../loads/row-lists";
import { accidentName, possibleValues } from "../loads/situations";
import type { Options } from "../options/options";
import { OWN } from "./headings";
import type { Layout, OwnColumn } from "./layout";
import { cellIn } from "./table";

type Reading = () => Fastening;

const NOTHING = suggestedBy("");

export class ScheduleKinds {
  private readonly columns: readonly OwnColumn[];
  private readonly titles: readonly string[];
  private readonly describer = new Describer();

  constructor(
    private readonly layout: Layout<string>,
    private readonly given: Options,
  ) {
    for (const [kind, option] of Object.entries(ROW_LISTS)) {
      if ((given[option] ?? NO_ROWS) === NO_ROWS) continue;
      const wayOut = kind === "service" ? "leave such rows out" : `give ${kind} in a column, row by row`;
      throw uncovered(option, `it is for a plate's combinations, and each row here is a fixing; ${wayOut}`);
    }
    this.columns = layout.others.filter((column) => namesCombinations(column) && column.heading?.key !== OWN);
    this.titles = titlesAboutLoads(layout.titles);
  }

  private suggestedFor(row: Row) {
    const named = this.columns.reduce((each, { index }) => this.describer.add(each, row[index]), NOTHING);
    return this.describer.under(named, this.titles);
  }

  private nameOf(row: Row): string {
    return this.columns.map(({ index }) => textOf(row[index])).find(Boolean) ?? this.titles[0] ?? "";
  }

  private isStated(row: Row, accident: Accident): boolean {
    const cell = cellIn(row, this.layout.columns.get(accident));
    return !isBlankOrZero(cell) && textOf(cell) !== "-";
  }

  /** The name of the row's combination, if that name or a title suggests unfactored loads. */
  unfactoredName(row: Row): string | undefined {
    const isOpen = this.columns.length > 0 && this.given.serviceRows === undefined;
    return isOpen && this.suggestedFor(row).service ? this.nameOf(row) : undefined;
  }

  /** If only the formula says seismic or fire, and the row does not, the row may be an ordinary load. */
  private mayBeOrdinary(row: Row, fastening: Fastening, accident: Accident): Doubt<Reading>[] {
    const ordinary = !this.isStated(row, accident) && ordinaryOf(fastening);
    if (!ordinary) return [];
    const text = () => `The formula gives ${accident} for all rows, but this one may be an ordinary load.`;
    return [{ code: "static", text, wayOut: `Give ${accident} in a column, row by row.`, readings: [() => ordinary] }];
  }

  /** `read` reads the row again with other options. */
  doubtsIn(row: Row, options: Options, fastening: Fastening, read: (options: Options) => Fastening): Doubt<Reading>[] {
    const { seismic, fire } = fastening.settings;
    if (seismic || fire) return this.mayBeOrdinary(row, fastening, seismic ? "seismic" : "fire");
    if (this.columns.length + this.titles.length === 0) return [];
    const suggests = this.suggestedFor(row);
    const basis = basisOf(fastening.anchor.product);
    const isOpen = (accident: Accident) =>
      !this.isStated(row, accident) && this.given[ROW_LISTS[accident]] === undefined;
    return ACCIDENTS.filter((accident) => (suggests[accident] || suggests.accidental) && isOpen(accident)).map(
      (accident) => ({
        code: accident,
        text: () => `${namesText([this.nameOf(row)])} may be ${accidentName(accident)}.`,
        wayOut: `Give ${accident} in a column, or ${ROW_LISTS[accident]}=${NO_ROWS}.`,
        readings: possibleValues(accident, suggests, basis, options).map(
          (value) => () => read({ ...options, [accident]: value }),
        ),
      }),
    );
  }
}

/** The rows of a schedule, each with the result that its worksheet function gives. */
import { acceptedCodes, type FindingCode } from "../../engine";
import { type Cell, isBlank, type Options, PlateSchedule, Schedule } from "../../input";
import { joined, Refusal, shown, type Units } from "../../messages";
import {
  checkedFixing,
  checkedPlate,
  fixingVerdict,
  plateScheduleResults,
  plateVerdictAt,
  type RowResults,
  scheduleResults,
} from "../../output";
import type { PlateScheduleRequest, ScheduleRequest } from "../request";
import type { Calculation, Fact, Outcome } from "./calculation";
import { fasteningCalculation } from "./fastening";
import { plateCalculation } from "./plate";

export interface Item extends Outcome {
  /** Its row in the table, from 0. */
  readonly index: number;
  /** What the user calls it. May be "". */
  readonly name: string;
  /** As it is written in the table. */
  readonly anchor: string;
  /** The user's own columns, and a plate's supports. */
  readonly facts: readonly Fact[];
  readonly governing: string;
  readonly units: Units | undefined;
  /** The codes that its options accept. */
  readonly accepted: readonly FindingCode[];
  /** Do not call it for a row whose status is ERROR. */
  calculate(): Calculation;
}

export interface Listing {
  /** "fixing" or "base plate". */
  readonly noun: string;
  readonly items: readonly Item[];
  /** The supports that have loads, but no plate. */
  readonly uncovered: readonly string[];
}

/** An error value is an object. */
const textOf = (cell: Cell): string => (typeof cell === "object" || isBlank(cell) ? "" : String(cell));

function itemsOf(
  input: Schedule | PlateSchedule,
  results: RowResults,
  calculate: (index: number) => Calculation,
): Item[] {
  const { columns, others } = input.layout;
  return results.flatMap((result, index) => {
    if (!result) return [];
    const cell = (column: { index: number } | undefined) => textOf(column && input.rows[index]?.[column.index]);
    const units = input.unitsAt(index);
    const supports = cell(columns.get("support"));
    const facts: Fact[] = [["Supports", supports], ...others.slice(1).map((own): Fact => [own.text, cell(own)])];
    return {
      index,
      name: cell(others[0]) || (supports && `Support ${supports}`),
      anchor: `${cell(columns.get("product"))} ${cell(columns.get("size"))}`.trim(),
      facts: facts.filter(([, value]) => value && value !== "-"),
      status: result.status,
      utilisation: result.utilisation,
      governing: joined([result.governing, result.combination], ", under "),
      units,
      note: shown(result.note, units),
      accepted: result.settings ? acceptedCodes(result.settings) : [],
      calculate: () => calculate(index),
    };
  });
}

function readable<Row>(row: Row | Refusal | undefined): Row {
  if (!row || row instanceof Refusal) throw new Error("A row without a result has no calculation");
  return row;
}

export function fixingsOf(request: ScheduleRequest, options: Options): Listing {
  const schedule = new Schedule(request.schedule, options);
  const items = itemsOf(schedule, scheduleResults(schedule), (index) => {
    const fixing = readable(schedule.fixingAt(index));
    const own = { ...options, units: schedule.unitsAt(index) };
    return fasteningCalculation(checkedFixing(fixing.fastening, fixing.loads, fixingVerdict(fixing), own));
  });
  return { noun: "fixing", items, uncovered: [] };
}

export function platesOf(request: PlateScheduleRequest, options: Options): Listing {
  const schedule = new PlateSchedule(request.plates, request.loads, options);
  const items = itemsOf(schedule, plateScheduleResults(schedule), (index) => {
    const row = readable(plateVerdictAt(schedule, index));
    return plateCalculation(checkedPlate(row.plate, row.combinations, row.worst, row.options));
  });
  return { noun: "base plate", items, uncovered: schedule.uncovered() };
}

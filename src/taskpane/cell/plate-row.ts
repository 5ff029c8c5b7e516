/** A row of a schedule of plates, as the call of PLATE that checks it alone. */
import { PlateSchedule, readOptions } from "../../input";
import { present, Refusal, shown } from "../../messages";
import { type PlateVerdict, plateVerdictAt } from "../../output";
import { plainLoads, plainOptions } from "../../sheets";
import type { Selection } from "../../host/workbook";
import { lostIn } from "../model/doubts";
import { optionsTakenBy } from "../model/form";
import type { Shown } from "../model/text-table";
import { type PaneUnits, unitsFor } from "../units";
import { textsOf } from "./option-texts";
import { catalogArguments, cellsOf, checkCells, type ResolvedCall } from "./resolve";
import { argumentsOf, optionsInRow, rowOf, setupValues } from "./schedule-row";

/** The pane's inputs are saved in the workbook and checked at each keystroke. */
const MOST_COMBINATIONS = 500;

/** The loads of all the row's supports. If those are too many, only the worst support's, with a note that says so. */
function loadsOf({ combinations, worst, supports }: PlateVerdict, units: PaneUnits): [Shown[][], string] {
  const isWhole = supports.length === 1 || worst.count <= MOST_COMBINATIONS;
  const rows = combinations.entries.filter(({ support }) => isWhole || support === worst.support);
  const loads = plainLoads(combinations, rows, units.system, true);
  const part = `Of its ${supports.length} supports only the worst, ${worst.support}, is loaded: check a change in the schedule too.`;
  return [loads, isWhole ? "" : part];
}

/** Throws, with a message fit to show, where the row holds no readable plate. */
export function plateRow(call: ResolvedCall, place: Pick<Selection, "sheet" | "cell">): ResolvedCall {
  const given = cellsOf(call);
  const schedule = new PlateSchedule(given.plates, given.loads, readOptions(given.options));
  const { index, number } = rowOf(call, place);
  const units = unitsFor(schedule.unitsAt(index));
  const verdict = plateVerdictAt(schedule, index);
  if (!verdict) throw new Error(`Row ${number} holds no plate. Select a result beside one.`);
  if (verdict instanceof Refusal) throw new Error(`Row ${number} is refused. ${shown(verdict.text, units.system)}`);
  const { plate, worst } = verdict;
  const [loads, note] = loadsOf(verdict, units);
  const wanted = optionsTakenBy("plate").filter(({ topic }) => topic !== "table");
  const texts = textsOf(verdict.options, [...given.options, optionsInRow(schedule, index, units)], wanted);
  const values = {
    ...setupValues(plate, units),
    loads,
    anchors: [["x", "y"], ...plate.points.map(({ x, y }) => [x, y].map(units.length.cell))],
    plate: [[plate.lx, plate.ly].map(units.length.cell)],
  };
  const entries = plainOptions({ ...texts, steel: plate.anchor.steel }, verdict.options);
  const options = Object.entries(entries).filter(([, text]) => text) as Shown[][];
  const args = [...argumentsOf("PLATE", values, options), ...catalogArguments(call)];

  const again = checkCells(cellsOf({ name: "PLATE", args }));
  if (Math.abs(again.verification.utilisation - worst.result.verification.utilisation) > 1e-6) {
    throw new Error(`The pane would read row ${number} otherwise than the schedule does. Check it with ANCHOR.PLATE.`);
  }
  const findings = [...(call.findings ?? []), ...lostIn(again.findings, worst.findings)];
  const where = `Its worst combination is ${worst.name}${worst.support && `, at support ${worst.support}`}.`;
  return { name: "PLATE", args, findings, notes: present([where, note]) };
}

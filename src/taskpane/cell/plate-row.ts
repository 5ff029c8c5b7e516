/** A row of a schedule of plates, as the call of PLATE that checks it alone. */
import { LOAD_NAMES, PlateSchedule, readLoadedPlate, readOptions } from "../../input";
import { present, Refusal, shown } from "../../messages";
import { type PlateVerdict, plateVerdictAt, worstCombination } from "../../output";
import type { CombinationInput, SettingName } from "../../sheets";
import type { Selection } from "../../host/workbook";
import { combinationsIn, withoutLists } from "../model/designs";
import { lostIn } from "../model/doubts";
import { optionsTakenBy } from "../model/form";
import type { Shown } from "../model/text-table";
import { type PaneUnits, unitsFor } from "../units";
import { textsOf } from "./option-texts";
import { catalogArguments, cellsOf, type ResolvedCall } from "./resolve";
import { argumentsOf, optionsInRow, rowOf, setupValues } from "./schedule-row";

/** The pane's inputs are saved in the workbook and checked at each keystroke. */
const MOST_COMBINATIONS = 500;

/** All that the row takes, or if those are too many the worst support's. */
function loadsOf({ combinations, worst, supports }: PlateVerdict, units: PaneUnits): [CombinationInput[], string] {
  const isWhole = supports.length === 1 || worst.count <= MOST_COMBINATIONS;
  const rows = combinations.entries.filter(({ support }) => isWhole || support === worst.support);
  const loads = combinationsIn(combinations, units, rows, true);
  const part = `Of its ${supports.length} supports only the worst, ${worst.support}, is loaded: check a change in the schedule too.`;
  return [loads, isWhole ? "" : part];
}

function tableOf(loads: readonly CombinationInput[]): Shown[][] {
  const own = [...new Set(loads.flatMap(({ options = {} }) => Object.keys(options)))] as SettingName[];
  const rows = loads.map((row) => [
    row.name ?? null,
    ...LOAD_NAMES.map((name) => row[name] ?? null),
    ...own.map((name) => row.options?.[name] ?? null),
  ]);
  return [["Name", ...LOAD_NAMES, ...own], ...rows];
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
  // The loads are those that were read, so what says how to read them must not act a second time.
  const wanted = optionsTakenBy("plate").filter(({ topic }) => topic !== "table");
  const texts = textsOf(verdict.options, [...given.options, optionsInRow(schedule, index, units)], wanted);
  const values = {
    ...setupValues(plate, units),
    loads: tableOf(loads),
    anchors: [["x", "y"], ...plate.points.map(({ x, y }) => [x, y].map(units.length.cell))],
    plate: [[plate.lx, plate.ly].map(units.length.cell)],
  };
  const options = Object.entries(withoutLists({ ...texts, steel: plate.anchor.steel }, verdict.options)).filter(
    ([, text]) => text,
  );
  const args = [...argumentsOf("PLATE", values, options), ...catalogArguments(call)];

  const cells = cellsOf({ name: "PLATE", args });
  const again = worstCombination(...readLoadedPlate(cells.loads, cells, readOptions(cells.options)));
  if (Math.abs(again.result.verification.utilisation - worst.result.verification.utilisation) > 1e-6) {
    throw new Error(`The pane would read row ${number} otherwise than the schedule does. Check it with ANCHOR.PLATE.`);
  }
  const findings = [...(call.findings ?? []), ...lostIn(again.findings, worst.findings)];
  const where = `Its worst combination is ${worst.name}${worst.support && `, at support ${worst.support}`}.`;
  return { name: "PLATE", args, findings, notes: present([where, note]) };
}

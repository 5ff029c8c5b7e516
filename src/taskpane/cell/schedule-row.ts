/** A schedule is loaded and explained one row at a time: that on which the selected cell stands. */
import { concreteName } from "../../catalog";
import { assess, type Setup } from "../../engine";
import { isBlank, type PlateSchedule, readFastening, readNumber, readOptions, Schedule, under } from "../../input";
import { attempt, Refusal, shown } from "../../messages";
import { fixingVerdict } from "../../output";
import { parseRange, splitReference, tryParseRange } from "../../host/address";
import type { Selection } from "../../host/workbook";
import { lostIn } from "../model/doubts";
import { FORM_OPTIONS } from "../model/form";
import { isSameValue } from "../model/options";
import type { Shown } from "../model/text-table";
import { measureOf, type PaneUnits, unitsFor } from "../units";
import { cellsOf, type Resolved, type ResolvedCall } from "./resolve";
import { type KnownFunction, type Parameter, SIGNATURES } from "./signatures";

/** The options in the row's own columns, as names with their values. */
export function optionsInRow({ layout, rows }: Schedule | PlateSchedule, index: number, units: PaneUnits): Shown[][] {
  return FORM_OPTIONS.flatMap(({ name, quantity }) => {
    const column = layout.columns.get(name);
    const cell = column && rows[index]?.[column.index];
    if (!column || isBlank(cell)) return [];
    const number = quantity && attempt(() => readNumber(cell, name, quantity, under(units.system, column)));
    return [
      [name, typeof number === "number" ? (measureOf(units, quantity)?.cell(number) ?? number) : (cell as Shown)],
    ];
  });
}

type Values = Partial<Record<Parameter, Resolved["value"]>>;

export const setupValues = ({ anchor, hef, concrete, h, edges, assumed }: Setup, { length }: PaneUnits): Values => ({
  product: anchor.product.name,
  size: anchor.size.name,
  hef: length.cell(hef),
  concrete: concreteName(concrete),
  cracked: anchor.cracked,
  thickness: assumed.thickness ? null : length.cell(h),
  edges: [edges.map((c) => (c < Infinity ? length.cell(c) : null))],
});

/** `options` are names with their values. */
export const argumentsOf = (name: KnownFunction, values: Values, options: Shown[][]): Resolved[] => [
  ...SIGNATURES[name][1].map((parameter) => ({ parameter, text: parameter, value: values[parameter] ?? null })),
  { parameter: "options", text: "options", value: options },
];

/** The selected cell's row: its index in the call's table, and its number on the sheet. */
export function rowOf(call: ResolvedCall, { sheet, cell }: Pick<Selection, "sheet" | "cell">) {
  const source = splitReference(call.args[0]?.address ?? "");
  const area = source.sheet?.toLowerCase() === sheet.toLowerCase() ? tryParseRange(source.address) : undefined;
  if (!area) throw new Error("A schedule's row can be opened only where the formula gives a range on its own sheet.");
  const { row } = parseRange(cell);
  return { index: row - area.row, number: row + 1 };
}

/** The row as a call of CHECK. Throws, with a message fit to show, where the row holds no readable fixing. */
export function scheduleRow(call: ResolvedCall, place: Pick<Selection, "sheet" | "cell">): ResolvedCall {
  const { table, options } = cellsOf(call);
  const schedule = new Schedule(table, readOptions(options));
  const { index, number } = rowOf(call, place);
  const units = unitsFor(schedule.unitsAt(index));
  const fixing = schedule.fixingAt(index);
  if (!fixing) throw new Error(`Row ${number} holds no fixing. Select a result beside one.`);
  if (fixing instanceof Refusal) throw new Error(`Row ${number} is refused. ${shown(fixing.text, units.system)}`);
  const { settings, grid, anchor } = fixing.fastening;
  const values = {
    ...setupValues(fixing.fastening, units),
    NEd: units.force.shown(fixing.loads.N),
    VEd: units.force.shown(fixing.loads.V),
    spacings: [[grid.s1, grid.s2].map((s) => (s ? units.length.cell(s) : null))],
  };
  const inRow = optionsInRow(schedule, index, units).filter(([name]) => name !== "steel");
  const shared = call.args.filter(({ parameter }) => parameter === "options");
  // The steel may stand in the product's or the size's cell.
  const own = [
    ["method", settings.method],
    ...(anchor.steel && !readOptions(options).steel ? [["steel", anchor.steel]] : []),
    ...inRow,
  ];
  const check: ResolvedCall = {
    name: "CHECK",
    args: [...argumentsOf("CHECK", values, own), ...shared],
  };
  const cells = cellsOf(check);
  const again = readFastening(cells, readOptions(cells.options), "verdict");
  if (!isSameValue([again.hef, again.settings], [fixing.fastening.hef, settings])) {
    throw new Error(`The pane would read row ${number} otherwise than the schedule does. Check it with ANCHOR.VERIFY.`);
  }
  const findings = attempt(() => lostIn(assess(again, fixing.loads).findings, fixingVerdict(fixing).findings));
  return { ...check, findings: findings instanceof Refusal ? fixing.findings : findings };
}

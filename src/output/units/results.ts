/** Tables and workings in the units that were asked for. The engine and the rest of `output` know SI only. */
import type { Limit, Step } from "../../engine";
import { Refusal, shown, shownAs, type Unit, type Units, valueIn } from "../../messages";
import { HEADINGS, type Table } from "../table";
import { rescaledFormula } from "./formulas";

const inUnit = (unit: Unit, headings: string) => headings.split(", ").map((heading) => [heading, unit] as const);

/** The unit of a column's numbers, by its heading. Any other column holds ratios or counts. */
const COLUMN_UNITS = new Map([
  ...inUnit("kN", "Action, Resistance, NRd, VRd, N, Vx, Vy, V"),
  ...inUnit("mm", "hef, hefmin, hefmax, heftyp, d0, cmin, smin, x, y"),
  ...inUnit("ml", "Hole volume"),
]);

/** A step with its texts written out, and its value and formula in the units that were asked for. */
export interface ShownStep extends Omit<Step, "description" | "unit" | "reference"> {
  readonly description: string;
  readonly unit: string;
  readonly reference: string;
}

export interface ShownLimit extends Limit {
  readonly description: string;
}

export interface Working {
  readonly steps: readonly ShownStep[];
  readonly limits: readonly ShownLimit[];
}

/** A step's formula holds under any inputs in these units, as it did in the engine's. */
export function workingIn(
  trace: { steps: readonly Step[]; limits: readonly Limit[] },
  units: Units | undefined,
): Working {
  const { steps, limits } = trace;
  const scales = new Map(steps.map(({ symbol, unit }) => [symbol, shownAs(unit, units).scale]));
  const scaleOf = (symbol: string) => scales.get(symbol) ?? 1;
  const rescaled = (formula: string, scale = 1) =>
    units === "US" ? rescaledFormula(formula, scaleOf, scale) : formula;
  return {
    steps: steps.map((step) => ({
      ...step,
      description: shown(step.description, units),
      formula: rescaled(step.formula, scaleOf(step.symbol)),
      value: typeof step.value === "number" ? valueIn(step.value, step.unit, units) : step.value,
      unit: shownAs(step.unit, units).unit,
      reference: shown(step.reference, units),
    })),
    limits: limits.map(({ description, formula }) => ({
      description: shown(description, units),
      formula: rescaled(formula),
    })),
  };
}

/** The same refusal, with its text written out. */
export const refusalIn = (refusal: Refusal, units: Units | undefined): Refusal =>
  units === "US" ? new Refusal(refusal.kind, refusal.argument, shown(refusal.why, units)) : refusal;

/** `notes` is a column of messages, or of ratios and refusals. */
export type TableName = keyof typeof HEADINGS | "notes";

type Row = (Table[number][number] | Refusal)[];

/** `units` may differ from row to row. Rows in SI are left as they are, with their messages not yet written out. */
export function tableIn<Rows extends Row[]>(
  name: TableName,
  table: Rows,
  units: Units | undefined | ((row: number) => Units | undefined),
): Rows {
  if (units === undefined || units === "SI") return table;
  const headings: readonly string[] = name === "notes" ? ["Note"] : HEADINGS[name];
  const unitOf = (row: Row) => (row[0] === headings[0] ? "" : (row[headings.indexOf("Unit")] as Unit));
  const scales = new Map(name === "EXPLAIN" ? table.map((row) => [row[0], shownAs(unitOf(row), "US").scale]) : []);
  const scaleOf = (symbol: unknown) => scales.get(symbol as string) ?? 1;
  const inUs = (row: Row) =>
    row.map((cell, i) => {
      const heading = headings[i] ?? "";
      if (cell instanceof Refusal) return refusalIn(cell, "US");
      if (typeof cell === "number")
        return valueIn(cell, heading === "Value" ? unitOf(row) : (COLUMN_UNITS.get(heading) ?? ""), "US");
      if (cell === heading) return cell;
      if (heading === "Unit") return shownAs(unitOf(row), "US").unit;
      return heading === "Formula" ? rescaledFormula(cell as string, scaleOf, scaleOf(row[0])) : shown(cell, "US");
    });
  return table.map((row, index) => (units === "US" || units(index) === "US" ? inUs(row) : row)) as Rows;
}

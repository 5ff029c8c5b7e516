/** Tables and workings in the units that were asked for. The engine and the rest of `output` know SI only. */
import type { Limit, Step } from "../../engine";
import { Refusal, shownAs, type Unit, type Units, valueIn } from "../../messages";
import { HEADINGS, type Table } from "../table";
import { rescaledFormula } from "./formulas";
import { refusalIn, textIn } from "./text";

const inUnit = (unit: string, headings: string) => headings.split(", ").map((heading) => [heading, unit] as const);

/** What a column holds, by its heading: figures in a unit, or messages. Any other holds names or ratios. */
const COLUMNS = new Map([
  ...inUnit("kN", "Action, Resistance, NRd, VRd, N, Vx, Vy, V"),
  ...inUnit("mm", "hef, hefmin, hefmax, heftyp, d0, cmin, smin, x, y"),
  ...inUnit("ml", "Hole volume"),
  ...inUnit("text", "Note, Description, Reference, Source"),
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
      description: textIn(step.description, units),
      formula: rescaled(step.formula, scaleOf(step.symbol)),
      value: typeof step.value === "number" ? valueIn(step.value, step.unit, units) : step.value,
      unit: shownAs(step.unit, units).unit,
      reference: textIn(step.reference, units),
    })),
    limits: limits.map(({ description, formula }) => ({
      description: textIn(description, units),
      formula: rescaled(formula),
    })),
  };
}

/** `notes` is a column of messages, or of ratios and refusals. */
export type TableName = keyof typeof HEADINGS | "notes";

/** `units` may differ from row to row. `names` are the user's own texts. */
export function tableIn<Rows extends (Table[number][number] | Refusal)[][]>(
  name: TableName,
  table: Rows,
  units: Units | undefined | ((row: number) => Units | undefined),
  names?: readonly string[],
): Rows {
  if (units === undefined || units === "SI") return table;
  const headings: readonly string[] = name === "notes" ? ["Note"] : HEADINGS[name];
  const unitOf = (row: Rows[number] | undefined) => String(row?.[headings.indexOf("Unit")] ?? "");
  const scales = new Map(
    name === "EXPLAIN" ? table.map((row) => [row[0], shownAs(unitOf(row) as Unit, "US").scale]) : [],
  );
  const scaleOf = (symbol: unknown) => scales.get(symbol as string) ?? 1;
  const inUs = (row: Rows[number]) =>
    row.map((cell, i) => {
      const heading = headings[i] ?? "";
      const holds = heading === "Value" ? unitOf(row) : (COLUMNS.get(heading) ?? "");
      if (cell instanceof Refusal) return refusalIn(cell, "US", names);
      if (typeof cell === "number") return valueIn(cell, holds as Unit, "US");
      if (cell === heading) return cell;
      if (heading === "Unit") return shownAs(cell as Unit, "US").unit;
      if (heading === "Formula") return rescaledFormula(cell, scaleOf, scaleOf(row[0]));
      return holds === "text" || (name === "SPEC" && heading === "Value") ? textIn(cell, "US", names) : cell;
    });
  return table.map((row, index) => (units === "US" || units(index) === "US" ? inUs(row) : row)) as Rows;
}

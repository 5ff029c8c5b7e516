/** The steps of a trace as rows of native formulas. */
import { CHECKS, mapSymbols, parseFormula, symbolsIn } from "../../engine";
import { HEADINGS, type ShownLimit, type ShownStep, type Working } from "../../output";
import { literal } from "../entries";
import { absolute, formula, Page } from "../layout/page";
import { BAD, BOLD, CENTRE, INPUT, MUTED, RIGHT, RULED, STEP_FORMAT } from "../layout/theme";

export const OUTSIDE_LIMITS = "outside the method's limits";

export const VALUE = 3;
const LONG_REFERENCE = 40;
export const HEADING_LAYOUT = { styles: [undefined, undefined, undefined, RIGHT, CENTRE] };

/** Adds spaces, so that a long formula can wrap in its cell. */
const spaced = (text: string) =>
  text
    .replace(/,/g, ", ")
    .replace(/<>|[<>]=?|[*+/=]/g, " $& ")
    .replace(/([\w)])-/g, "$1 - ");

/** The cells of one method's symbols. */
export class Symbols {
  readonly cells: Map<string, string>;

  constructor(shared?: Symbols) {
    this.cells = new Map(shared?.cells);
  }

  /** The formula over cells. */
  native(text: string): string {
    return mapSymbols(text, (symbol) => {
      const cell = this.cells.get(symbol);
      if (!cell) throw new Error(`${symbol} has no cell in the report`);
      return cell;
    });
  }
}

/** `gate` is the cell that must say "yes" for a formula to give its number. */
export function addStep(page: Page, symbols: Symbols, step: ShownStep, gate: string): string {
  const { isResult } = step;
  const isWorked = Number.isNaN(Number(step.formula));
  const isLive = isWorked || isResult;
  const native = isWorked ? symbols.native(step.formula) : literal(step.value);
  const value = !isLive
    ? step.value
    : formula(gate ? `IF(${gate}="yes",${native},${literal(OUTSIDE_LIMITS)})` : native);
  const isInput = step.part === "input" && !isLive;
  const source = step.origin === "given" ? "" : `; ${step.reference}`;
  const reference = isInput ? `${step.adjustable ? "may be changed" : "fixed"}${source}` : step.reference;
  const valueStyle = step.adjustable ? { ...INPUT, ...RIGHT } : isLive && gate ? STEP_FORMAT : RIGHT;
  const cells = page.add(
    [step.symbol, step.description, isWorked ? spaced(step.formula) : "", value, step.unit, reference],
    {
      style: isResult ? { ...RULED, ...BOLD } : RULED,
      styles: [undefined, undefined, { bold: false }, valueStyle, CENTRE, { ...MUTED, bold: false }],
    },
  );
  const cell = String(cells[VALUE]);
  symbols.cells.set(step.symbol, cell);
  return cell;
}

/** A condition that cannot be worked out counts as not met. Gives its cell. */
export function addCondition(page: Page, description: string, shown: string, condition: string): string {
  const result = formula(`IF(IFERROR(${condition},FALSE),"yes","NO")`);
  const cell = String(
    page.add([description, shown, result, null], { spans: [2], styles: [undefined, undefined, RIGHT] })[2],
  );
  page.highlights.push({ range: cell, when: `=${cell}="NO"`, style: BAD });
  return absolute(cell);
}

/** The conditions of the report, each as its description and its cell. */
export type Conditions = [description: string, cell: string][];

export function addLimits(page: Page, symbols: Symbols, limits: readonly ShownLimit[], conditions: Conditions): string {
  for (const { description, formula: text } of limits) {
    conditions.push([description, addCondition(page, description, spaced(text), symbols.native(text))]);
  }
  return addCondition(
    page,
    "All conditions so far are met",
    "",
    `AND(${conditions.map(([, cell]) => `${cell}="yes"`)})`,
  );
}

/** The limits on the inputs alone, and those that rest on a resistance. */
export function limitsOf({ steps, limits }: Working): [ShownLimit[], ShownLimit[]] {
  const given = new Set(steps.filter(({ part }) => part !== "calculation").map(({ symbol }) => symbol));
  const onInputs = limits.filter((limit) =>
    [...symbolsIn(parseFormula(limit.formula))].every((symbol) => given.has(symbol)),
  );
  return [onInputs, limits.filter((limit) => !onInputs.includes(limit))];
}

/** Adds the steps that have no cell yet. The limits that rest on a resistance come before the utilisations. */
export function addCalculation(
  page: Page,
  symbols: Symbols,
  trace: Working,
  gate: string,
  conditions: Conditions,
): void {
  let [, pending] = limitsOf(trace);
  let [section, cited] = ["", ""];
  page.headings(HEADINGS.EXPLAIN, HEADING_LAYOUT);
  for (const step of trace.steps) {
    if (symbols.cells.has(step.symbol)) continue;
    if (step.section !== section) page.headings([(section = step.section)]);
    if (pending.length > 0 && step.symbol.startsWith("beta")) {
      [gate, pending] = [addLimits(page, symbols, pending, conditions), []];
    }
    const reference = step.reference === cited && cited.length > LONG_REFERENCE ? "as above" : step.reference;
    cited = step.reference;
    addStep(page, symbols, { ...step, part: "calculation", reference }, gate);
  }
}

/** A formula for the name of the check that governs. */
export function governing({ steps }: Working, symbols: Symbols): string {
  const checks = Object.keys(CHECKS).flatMap((name) => {
    const step = steps.find(({ utilisationOf }) => utilisationOf === name);
    return step ? [`IF(beta=${step.symbol},"${name}",`] : [];
  });
  return symbols.native(`${checks.join("")}"N+V"${")".repeat(checks.length)}`);
}

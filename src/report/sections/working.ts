/** The input and the calculation, from the steps of a trace. */
import { formulaValue, parseFormula } from "../../engine";
import type { ShownStep, Working } from "../../output";
import { type Content, h, type Html } from "../html";
import { condition, equation } from "../math/equation";
import type { Values } from "../math/expression";
import { prose, symbol } from "../math/symbol";
import { pairs } from "../page/table";
import { withUnit } from "../quantity";
import { type Calculation, namesOf } from "../subjects/calculation";
import type { Sources } from "./sources";

/** A clause of more signs than this takes three lines. */
const LONG_CLAUSE = 36;

const isInput = ({ part }: ShownStep) => part === "input";

/** The report also stresses ACI 318's design strength under sustained tension. */
const isResult = (step: ShownStep) => step.isResult || step.symbol === "N_sus";

export function inputs({ steps }: Working, calculation: Calculation): Content {
  const names = namesOf(calculation);
  const rows = steps.filter(isInput).map(({ symbol: name, description, value, unit, reference, origin }) => {
    const remark = origin === "assumed" && h` <span class="aside">(${reference})</span>`;
    const given = h`${typeof value === "number" && h`${symbol(name)} = `}<b>${withUnit(value, unit)}</b>`;
    return [[prose(description, names), remark], given] as const;
  });
  return pairs(rows, "listing");
}

function line(look: string, description: Content, working: Content, clause: Content): Html {
  return h`<div class="${look}"><div class="what">${description}</div>${working}<div class="clause">${clause}</div></div>\n`;
}

function stepLine(step: ShownStep, clause: string, values: Values, names: string): Html {
  const look = `step${step.formula ? "" : " given"}${isResult(step) ? " result" : ""}`;
  return line(look, prose(step.description, names), equation(step, values), prose(clause, names));
}

function limitLines({ limits }: Working, values: Values, names: string): Html[] {
  return limits.map(({ description, formula }) => {
    const limit = parseFormula(formula);
    const holds = formulaValue(limit, values);
    const outcome = holds === undefined ? "" : holds ? "met" : h`<b>NOT met</b>`;
    return line("step", prose(description, names), condition(limit, values), outcome);
  });
}

/** `number` is that of the section, under which the trace's headings are counted. */
export function working(trace: Working, calculation: Calculation, sources: Sources, number: string): Content {
  const names = namesOf(calculation);
  const values = new Map(trace.steps.map((step) => [step.symbol, step.value]));
  const parts: { heading: string; isLimits: boolean; lines: Html[] }[] = [];
  let cited = "";
  for (const step of trace.steps.filter((each) => !isInput(each))) {
    const isFirst = parts.at(-1)?.heading !== step.section;
    if (isFirst) parts.push({ heading: step.section, isLimits: step.part === "limits", lines: [] });
    const clause = step.source ? sources.cite(step.symbol, step.source) : step.reference;
    const isRepeat = !isFirst && clause === cited && clause.length > LONG_CLAUSE;
    parts.at(-1)?.lines.push(stepLine(step, isRepeat ? "as above" : clause, values, names));
    cited = clause;
  }
  const limits = limitLines(trace, values, names);
  const underLimits = parts.find(({ isLimits }) => isLimits);
  if (underLimits) underLimits.lines.push(...limits);
  else if (limits.length > 0) parts.unshift({ heading: "Limits", isLimits: true, lines: limits });
  return [
    h`<p class="aside lead">Figures are rounded for print, and the calculation is not. Each enters an equation in the unit with which it is listed. A number in square brackets refers to the sources of the data.</p>`,
    parts.map(({ heading, lines }, i) => h`<h3>${number}.${i + 1}\u2002${heading}</h3>${lines}`),
  ];
}

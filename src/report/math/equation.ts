/** A step as an engineer would write it: symbols, then numbers, then the result. */
import { type Expression, parseFormula } from "../../engine";
import type { ShownStep } from "../../output";
import { type Content, h, type Html, joined } from "../html";
import { figure, withUnit } from "../quantity";
import { caseThatApplies } from "./cases";
import { substitute, type Values } from "./expression";
import { nameOf, scripted } from "./symbol";
import { inBrackets, typeset } from "./typeset";

/** In symbols, and in numbers where those differ. */
function formsOf(expression: Expression, values: Values): Html[] {
  const [symbols, numbers] = [typeset(expression), typeset(substitute(expression, values))];
  return numbers.markup === symbols.markup ? [symbols] : [symbols, numbers];
}

/** A comparison, followed by its numbers. */
function statement(comparison: Expression, values: Values): Html {
  const numbers = inBrackets(substitute(comparison, values));
  return h`<span class="statement">${typeset(comparison)}\u00a0 ${numbers}</span>`;
}

function since(reasons: readonly Expression[], values: Values): Content {
  const statements = reasons.map((reason) => statement(reason, values));
  return reasons.length > 0 && h`<div class="since">as ${joined(statements, ", ")}</div>`;
}

export function condition(formula: Expression, values: Values): Html {
  const { applied, reasons } = caseThatApplies(formula, values);
  return h`<div class="math">${statement(applied, values)}${since(reasons, values)}</div>`;
}

export function equation({ symbol, formula, value, unit }: ShownStep, values: Values): Html {
  const worked = formula ? caseThatApplies(parseFormula(formula), values) : undefined;
  const result = typeof value === "number" ? figure(value) : value;
  const forms = worked ? formsOf(worked.applied, values).filter(({ markup }) => markup !== result) : [];
  const sides = [...forms, h`<b>${withUnit(value, unit)}</b>`].map((side) => h`<span><span>${side}</span></span>`);
  const why = since(worked?.reasons ?? [], values);
  return h`<div class="equation math"><span>${scripted(nameOf(symbol))}</span><div>${sides}${why}</div></div>`;
}

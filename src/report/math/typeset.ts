/** An expression as markup for ./style.ts. A line may break at each space, also inside a fraction or a bracket. */
import type { Expression, Operation } from "../../engine";
import { type Content, h, type Html, joined } from "../html";
import { figure } from "../quantity";
import { sidesOf } from "./expression";
import { nameOf, scripted } from "./symbol";

/** From the loosest binding to the tightest. */
const [CLAUSE, RELATION, SUM, SIGNED, PRODUCT, FRACTION, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6, 7] as const;

/** A bracket of up to this many signs stays on one line. */
const UNBROKEN = 28;

interface Box {
  readonly html: Html;
  readonly binding: number;
  /** Higher than a line, so that its brackets must be drawn. */
  readonly isTall: boolean;
}

const box = (html: Html, binding: number, ...parts: Box[]): Box => ({
  html,
  binding,
  isTall: parts.some(({ isTall }) => isTall),
});

const tall = (html: Html, binding: number): Box => ({ html, binding, isTall: true });

function fenced(inner: Box, fence: "round" | "bars" = "round"): Box {
  if (inner.isTall) return tall(h`<span class="${fence}"><span>${inner.html}</span></span>`, ATOM);
  const html = fence === "round" ? h`(${inner.html})` : h`|\u2060${inner.html}\u2060|`;
  const isShort = html.markup.replace(/<[^>]*>/g, "").length <= UNBROKEN;
  return box(isShort && html.markup.includes(" ") ? h`<span class="whole">${html}</span>` : html, ATOM);
}

const atLeast = (binding: number, part: Box): Box => (part.binding < binding ? fenced(part) : part);

/** A sign that follows an operator needs brackets. */
const following = (binding: number, part: Box): Box =>
  part.html.markup.startsWith("−") ? fenced(part) : atLeast(binding, part);

function row(parts: readonly Box[], separator: string, binding: number): Box {
  const pieces = parts.map(({ html }) => html);
  return box(joined(pieces, separator), binding, ...parts);
}

function product([first, ...others]: readonly Box[]): Box {
  if (first && others.length === 0) return first;
  const parts = [...(first ? [atLeast(SIGNED, first)] : []), ...others.map((part) => following(PRODUCT, part))];
  return row(parts, " ·\u00a0", first?.binding === SIGNED ? SIGNED : PRODUCT);
}

const fraction = (over: Box, under: Box): Box =>
  tall(h`<span class="frac"><span>${over.html}</span><span>${under.html}</span></span>`, FRACTION);

const slashed = (over: Box, under: Box): Box => row([atLeast(PRODUCT, over), atLeast(POWER, under)], "/", PRODUCT);

/** A quotient of two plain terms takes a slash where it stands in a fraction, an exponent, a list or a comparison. */
function nested(expression: Expression): Box {
  const sides = sidesOf(expression, "/");
  const isPlain = sides?.every(({ kind }) => kind !== "operation");
  return sides && isPlain ? slashed(set(sides[0]), set(sides[1])) : set(expression);
}

/** The divisors that end a chain, and what they divide. */
function divided(expression: Expression): [Expression, Expression[]] {
  const sides = sidesOf(expression, "/");
  if (!sides) return [expression, []];
  const [dividend, divisors] = divided(sides[0]);
  return [dividend, [...divisors, sides[1]]];
}

const denominator = (divisors: readonly Expression[]): Box => product(divisors.map(divisors.length > 1 ? set : nested));

/** A divisor that only changes the unit, 1000 or a power of ten, as the factor that saves a fraction. */
function unitFactor(divisor: Expression): Box | undefined {
  const isValue = (part: Expression | undefined, value: number) =>
    part?.kind === "value" && !part.isSubstituted && part.value === value;
  const [base, exponent] = sidesOf(divisor, "^") ?? [];
  const places = isValue(divisor, 1000) ? 3 : [3, 6, 9].find((each) => isValue(base, 10) && isValue(exponent, each));
  return places ? box(h`10<sup>−${places}</sup>`, POWER) : undefined;
}

/** A divisor inside a chain goes under the factor before it, as in N⁰ · A/A⁰ · ψ. */
function factorsOf(expression: Expression): Box[] {
  const quotient = sidesOf(expression, "/");
  const unit = quotient && unitFactor(quotient[1]);
  if (unit) return [...factorsOf(quotient[0]), unit];
  const [dividend, divisors] = divided(expression);
  const sides = sidesOf(dividend, "*");
  const last = sides ? sides[1] : dividend;
  return [
    ...(sides ? factorsOf(sides[0]) : []),
    divisors.length ? fraction(nested(last), denominator(divisors)) : set(last),
  ];
}

function power(base: Expression, exponent: Expression): Box {
  const raised = nested(exponent).html;
  const name = base.kind === "symbol" ? nameOf(base.name) : undefined;
  const isShort = name && exponent.kind === "value" && raised.markup.length <= name.sub.length;
  if (name && isShort && !name.sup) return box(scripted({ ...name, sup: raised.markup }), POWER);
  const below = name?.sup ? fenced(set(base)) : atLeast(ATOM, set(base));
  if (below.isTall) return tall(h`<span class="power"><span>${below.html}</span><sup>${raised}</sup></span>`, POWER);
  return box(h`${below.html}<sup>${raised}</sup>`, POWER);
}

function cases([condition, then, otherwise]: readonly Expression[]): Box {
  const line = (value: Expression | undefined, when: Content) =>
    value && h`<span>${set(value).html}\u2003${when}</span>`;
  const lines = [line(then, condition && h`if ${set(condition).html}`), line(otherwise, "otherwise")];
  return tall(h`<span class="cases"><span>${lines}</span></span>`, CLAUSE);
}

const RELATIONS: Record<string, string> = { "=": "=", "<>": "≠", "<": "<", ">": ">", "<=": "≤", ">=": "≥" };
const INVERSES: Record<string, string> = { ASIN: "arcsin", ACOS: "arccos", ATAN: "arctan" };

function binary(whole: Operation, left: Expression, right: Expression): Box | undefined {
  const relation = RELATIONS[whole.name];
  if (relation) return row([atLeast(SUM, nested(left)), atLeast(SUM, nested(right))], ` ${relation}\u00a0`, RELATION);
  switch (whole.name) {
    case "+":
      return row([atLeast(SUM, set(left)), following(SUM, set(right))], " +\u00a0", SUM);
    case "-":
      return row([atLeast(SUM, set(left)), following(PRODUCT, set(right))], " −\u00a0", SUM);
    case "*":
      return product([...factorsOf(left), set(right)]);
    case "/": {
      if (unitFactor(right)) return product(factorsOf(whole));
      const [dividend, divisors] = divided(whole);
      return fraction(nested(dividend), denominator(divisors));
    }
    case "^":
    case "POWER":
      return power(left, right);
    case "MOD":
      return row([atLeast(ATOM, set(left)), atLeast(ATOM, set(right))], " mod\u00a0", RELATION);
  }
  return undefined;
}

const UNARY: Record<string, (inner: Box) => Box> = {
  "-": (inner) => (inner.html.markup === "0" ? inner : box(h`−${following(PRODUCT, inner).html}`, SIGNED, inner)),
  SQRT: (inner) => box(h`<span class="root"><span>${inner.html}</span></span>`, POWER, inner),
  ABS: (inner) => fenced(inner, "bars"),
  RADIANS: (inner) => box(h`${atLeast(ATOM, inner).html}°`, POWER, inner),
  ISNUMBER: (inner) => box(h`${inner.html} is a number`, RELATION, inner),
};

/** A function that has no notation of its own is written by its name. */
function call({ name, operands }: Operation): Box {
  if (name === "PI") return box(h`π`, ATOM);
  if (name === "IF") return cases(operands);
  if (name === "AND" || name === "OR") {
    const parts = operands.map((operand) => atLeast(RELATION, set(operand)));
    return row(parts, `\u00a0 ${name.toLowerCase()}\u00a0 `, CLAUSE);
  }
  const list = fenced(row(operands.map(nested), "; ", CLAUSE));
  const word = INVERSES[name] ?? name.toLowerCase();
  return list.isTall ? tall(h`<span class="call">${word}${list.html}</span>`, ATOM) : box(h`${word}${list.html}`, ATOM);
}

function set(expression: Expression): Box {
  if (expression.kind === "symbol") return box(scripted(nameOf(expression.name)), ATOM);
  if (expression.kind === "value") {
    const { value } = expression;
    return box(h`${typeof value === "number" ? figure(value) : String(value)}`, ATOM);
  }
  const [first, second, third] = expression.operands;
  const special =
    first && !third && (second ? binary(expression, first, second) : UNARY[expression.name]?.(set(first)));
  return special || call(expression);
}

export const typeset = (expression: Expression): Html => set(expression).html;

export const inBrackets = (expression: Expression): Html => fenced(set(expression)).html;

/** What each variable of the equations stands for in a trace. As in a calculation by hand, its latest meaning counts. */
import { PROPERTIES, type PropertyName } from "../../catalog";
import { constant, type Expression, formulaText, operation, symbolNamed, symbolsIn } from "./expression";
import { formulaValue, type Values } from "./formula-value";
import { simplified } from "./simplify";

/** Arithmetic as the build writes it: `min(1, c / 2)` is `["MIN", 1, ["/", "c", 2]]`. */
type Tree = number | string | readonly Tree[];

/** What the build adds to a call of `step` or `term`. The values are the operands', in the order of their first use. */
export type Written = readonly [variable: string, arithmetic: Tree, ...values: (number | boolean)[]];

function expressionOf(tree: Tree): Expression {
  if (typeof tree !== "object") return typeof tree === "string" ? symbolNamed(tree) : constant(tree);
  const [name, ...operands] = tree;
  return operation(name as string, ...operands.map(expressionOf));
}

interface Meaning {
  readonly formula: Expression;
  /** Known if the formula comes from a step or a term. */
  readonly value?: number | boolean;
}

/** A formula that is written by hand may hold rounded figures. */
const TOLERANCE = 1e-7;

export class Variables {
  private readonly meanings = new Map<string, Meaning>();
  private last: Meaning | undefined;

  constructor(private readonly symbols: Values) {}

  /** A variable that has no other meaning stands for the symbol of the same name. */
  get(name: string): Meaning {
    return this.meanings.get(name) ?? { formula: symbolNamed(name) };
  }

  set(name: string, meaning: Meaning): void {
    this.meanings.set(name, (this.last = meaning));
  }

  /** The meaning that was set last. If `value` is given, it must be the value of that meaning. */
  latest(name: string, value?: number): Meaning {
    if (!this.last) throw new Error(`${name} has no formula in the trace`);
    if (value !== undefined) this.check(name, value, this.last);
    return this.last;
  }

  /** The formula of some arithmetic, over symbols. Throws if a variable has another value than what it stands for. */
  formulaOf([, tree, ...values]: Written): Expression {
    const arithmetic = expressionOf(tree);
    const names = [...symbolsIn(arithmetic)];
    const formula = simplified(arithmetic, (name) => this.operand(name, values[names.indexOf(name)] ?? NaN));
    for (const symbol of symbolsIn(formula)) {
      if (this.symbols.get(symbol) === undefined) throw new Error(`${symbol} is no input, step or term of the trace`);
    }
    return formula;
  }

  /** `anchor.k8` is a figure of the product. Any other property is a constant, and so is a flag that is no term. */
  private operand(name: string, value: number | boolean): Expression {
    const figure = name.startsWith("anchor.") ? PROPERTIES[name.slice("anchor.".length) as PropertyName] : undefined;
    const meaning = this.get(name);
    const isConstant = typeof value === "boolean" ? meaning.value !== value : !figure && name.includes(".");
    if (isConstant || value === Infinity) return constant(value);
    return this.check(name, value, figure ? { formula: symbolNamed(figure.symbol) } : meaning);
  }

  private check(name: string, value: number | boolean, { formula, value: recorded }: Meaning): Expression {
    const expected = recorded ?? formulaValue(formula, this.symbols);
    const [own, other] = [Number(value), Number(expected)];
    const agrees = Object.is(own, other) || Math.abs(own - other) <= TOLERANCE * Math.max(1, Math.abs(own));
    if (agrees || expected === undefined) return formula;
    throw new Error(`${name} is ${value}, but in the trace it stands for ${formulaText(formula)} = ${expected}`);
  }
}

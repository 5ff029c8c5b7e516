/** A formula as a tree, with its parser and its printer. EXPLAIN, the unit conversion and the typesetter all use it. */
import jsep from "jsep";
import { figure } from "../model/numbers";

// As in a spreadsheet, ^ groups from the left and binds less tightly than a sign.
jsep.addBinaryOp("^", 11);
jsep.addBinaryOp("=", 6);
jsep.addBinaryOp("<>", 6);

export type Value = number | string | boolean;

export type Expression =
  /** `isSubstituted` marks a number that the report has put in the place of a symbol. */
  | { readonly kind: "value"; readonly value: Value; readonly isSubstituted?: boolean }
  | { readonly kind: "symbol"; readonly name: string }
  | Operation;

/** An operator or a function, under its name in a spreadsheet. A minus sign is "-" with one operand. */
export interface Operation {
  readonly kind: "operation";
  readonly name: string;
  readonly operands: readonly Expression[];
}

export const constant = (value: Value): Expression => ({ kind: "value", value });
export const symbolNamed = (name: string): Expression => ({ kind: "symbol", name });
export const operation = (name: string, ...operands: Expression[]): Operation => ({
  kind: "operation",
  name,
  operands,
});

function convert(expression: jsep.Expression): Expression {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      return constant(node.value as number | string);
    case "Identifier":
      return symbolNamed(node.name);
    case "UnaryExpression":
      return node.operator === "+" ? convert(node.argument) : operation(node.operator, convert(node.argument));
    case "BinaryExpression":
      return operation(node.operator, convert(node.left), convert(node.right));
    case "CallExpression":
      return operation(String(node.callee.name).toUpperCase(), ...node.arguments.map(convert));
    default:
      throw new SyntaxError(`A formula cannot hold a ${node.type}`);
  }
}

/** Reads spreadsheet syntax, without the leading "=". */
export const parseFormula = (formula: string): Expression => convert(jsep(formula));

/** From the loosest binding to the tightest. */
const [COMPARISON, NEGATIVE, SUM, PRODUCT, POWER, WHOLE] = [0, 1, 2, 3, 4, 5];
const RANKS: Readonly<Record<string, number>> = { "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER };

const isCall = ({ name }: Operation) => /^[A-Z]/.test(name);

function rankOf(expression: Expression): number {
  if (expression.kind === "value" && Number(expression.value) < 0) return NEGATIVE;
  if (expression.kind !== "operation" || isCall(expression)) return WHOLE;
  return RANKS[expression.name] ?? COMPARISON;
}

const bracketed = (expression: Expression, least: number) =>
  rankOf(expression) < least ? `(${formulaText(expression)})` : formulaText(expression);

function valueText(value: Value): string {
  if (typeof value === "number") return figure(value);
  return typeof value === "string" ? `"${value}"` : `${value}()`.toUpperCase();
}

/** Writes spreadsheet syntax, with only the brackets that it needs. */
export function formulaText(expression: Expression): string {
  if (expression.kind === "symbol") return expression.name;
  if (expression.kind === "value") return valueText(expression.value);
  const { name, operands } = expression;
  if (isCall(expression)) return `${name}(${operands.map(formulaText).join(",")})`;
  const [left, right] = operands as [Expression, Expression?];
  if (!right) return name + bracketed(left, WHOLE);
  const rank = rankOf(expression);
  const first = name === "^" ? WHOLE : Math.max(rank, NEGATIVE);
  return bracketed(left, first) + name + bracketed(right, name === "+" || name === "*" ? rank : rank + 1);
}

/** Each symbol once, from left to right. */
export function symbolsIn(expression: Expression, found = new Set<string>()): Set<string> {
  if (expression.kind === "symbol") found.add(expression.name);
  if (expression.kind === "operation") for (const operand of expression.operands) symbolsIn(operand, found);
  return found;
}

/**
 * Replaces each symbol of a formula, for example by the address of its cell. It works on the text and not on the tree,
 * so that brackets, spaces and numbers stay as their author wrote them.
 */
export const mapSymbols = (formula: string, rewrite: (symbol: string) => string): string =>
  formula.replace(/"[^"]*"|\d[\d.]*(?:e[+-]?\d+)?|([A-Za-z]\w*)(\()?/gi, (token, name?: string, call?: string) =>
    name && !call ? rewrite(name) : token,
  );

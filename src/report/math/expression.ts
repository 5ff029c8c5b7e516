/** Takes a step's formula apart, and puts numbers into it. */
import { type Expression, operation } from "../../engine";
import { figure } from "../quantity";

/** The two operands, where the expression is one of these binary operations. */
export function sidesOf(expression: Expression, ...names: string[]): readonly [Expression, Expression] | undefined {
  const matches = expression.kind === "operation" && names.includes(expression.name);
  return matches && expression.operands.length === 2 ? (expression.operands as [Expression, Expression]) : undefined;
}

export type Values = ReadonlyMap<string, number | string>;

/** With each symbol's value in its place. */
export function substitute(expression: Expression, values: Values): Expression {
  if (expression.kind === "operation") {
    return operation(expression.name, ...expression.operands.map((operand) => substitute(operand, values)));
  }
  const value = expression.kind === "symbol" ? values.get(expression.name) : undefined;
  if (value === undefined) return expression;
  return typeof value === "number" && figure(value).startsWith("−")
    ? operation("-", { kind: "value", value: -value, isSubstituted: true })
    : { kind: "value", value, isSubstituted: true };
}

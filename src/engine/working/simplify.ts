/**
 * Removes from a formula the parts that no input can change: a factor of 1, a branch that cannot be taken, and an edge
 * that is absent, whose distance is infinite.
 */
import { constant, type Expression, formulaText, operation, symbolNamed, type Value } from "./expression";

const constantOf = (expression: Expression) => (expression.kind === "value" ? expression.value : undefined);

function arithmetic(operator: string, left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  const isSum = operator === "+" || operator === "-";
  if (a === Infinity || b === (isSum ? 0 : 1) || (a === 0 && !isSum) || (a === 1 && operator === "^")) return left;
  if (b === Infinity) return constant(operator === "/" ? 0 : operator === "-" ? -Infinity : Infinity);
  if (operator === "*" ? a === 1 || b === 0 : operator === "+" && a === 0) return right;
  if (operator === "-" && a !== undefined && a === b) return constant(0);
  return operation(operator, left, right);
}

function comparison(operator: string, left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  const isSettled = (a !== undefined && b !== undefined) || a === Infinity || b === Infinity;
  if (!isSettled) return operation(operator, left, right);
  // Against an infinite side, any finite number gives the same answer as 0.
  const [x, y] = [a ?? 0, b ?? 0];
  return constant(operator.includes(x === y ? "=" : x < y ? "<" : ">"));
}

/** For each function of a list: the operand that has no effect, and the operand that alone decides the result. */
const LISTS: Record<string, readonly [neutral: Value, deciding: Value]> = {
  MIN: [Infinity, -Infinity],
  MAX: [-Infinity, Infinity],
  AND: [true, false],
  OR: [false, true],
};

function call(name: string, operands: Expression[]): Expression {
  const list = LISTS[name];
  if (!list) return operation(name, ...operands);
  const [neutral, deciding] = list;
  if (operands.some((each) => constantOf(each) === deciding)) return constant(deciding);
  const kept = operands.filter((each) => constantOf(each) !== neutral);
  if (new Set(kept.map(formulaText)).size <= 1) return kept[0] ?? constant(neutral);
  // MIN(a,MIN(b,c)) becomes MIN(a,b,c).
  const flat = kept.flatMap((each) => (each.kind === "operation" && each.name === name ? each.operands : each));
  return operation(name, ...flat);
}

/** `meaningOf` gives what a symbol stands for. It is not asked about the symbols of a branch that cannot be taken. */
export function simplified(expression: Expression, meaningOf = symbolNamed): Expression {
  if (expression.kind !== "operation") return expression.kind === "symbol" ? meaningOf(expression.name) : expression;
  const { name, operands } = expression;
  const simplify = (operand: Expression) => simplified(operand, meaningOf);
  const [first, second] = [operands[0] && simplify(operands[0]), operands[1]];
  if (!first) return call(name, []);
  if (first.kind === "value" && name === "NOT") return constant(!first.value);
  if (first.kind === "value" && name === "IF") return simplify(operands[first.value ? 1 : 2] as Expression);
  if (second && /^[-+*/^]$/.test(name)) return arithmetic(name, first, simplify(second));
  if (second && /^[<=>]/.test(name)) return comparison(name, first, simplify(second));
  return call(name, [first, ...operands.slice(1).map(simplify)]);
}

/** The value of a formula. It serves to check formulas and to choose their cases. No result of a design comes from here. */
import type { Expression, Value } from "./expression";

/** The value of each symbol. */
export interface Values {
  get(symbol: string): Value | undefined;
}

const ARITHMETIC: Record<string, (...operands: number[]) => Value> = {
  "+": (a, b) => a + b,
  "-": (a, b) => (b === undefined ? -a : a - b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  MIN: Math.min,
  MAX: Math.max,
  ABS: Math.abs,
  SQRT: Math.sqrt,
  SIN: Math.sin,
  COS: Math.cos,
  PI: () => Math.PI,
  RADIANS: (degrees) => (degrees * Math.PI) / 180,
  MOD: (a, b) => a - b * Math.floor(a / b),
};

const LOGIC: Record<string, (...operands: Value[]) => Value> = {
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  AND: (...operands) => operands.every(Boolean),
  OR: (...operands) => operands.some(Boolean),
  NOT: (operand) => !operand,
  TRUE: () => true,
  FALSE: () => false,
  ISNUMBER: (operand) => typeof operand === "number",
  COUNT: (...operands) => operands.filter((operand) => typeof operand === "number").length,
  IF: (condition, then, otherwise = false) => (condition ? then : otherwise),
};

/** Gives `undefined` if a function or a symbol is not known, or if arithmetic gives no number. */
export function formulaValue(expression: Expression, values: Values): Value | undefined {
  if (expression.kind === "value") return expression.value;
  if (expression.kind === "symbol") return values.get(expression.name);
  const operands = expression.operands.map((operand) => formulaValue(operand, values));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const value = operands.every((operand) => typeof operand === "number")
    ? (ARITHMETIC[expression.name] ?? LOGIC[expression.name])?.(...operands)
    : LOGIC[expression.name]?.(...operands);
  return Number.isNaN(value) ? undefined : value;
}

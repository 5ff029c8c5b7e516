/**
 * Evaluates a formula as a spreadsheet does, where that differs from JavaScript: a sign binds tighter than ^, ^ groups
 * from the left, MOD takes the divisor's sign, MIN and MAX skip text, and anything that would be an error value throws.
 */
import { records } from "../../support/anchor";

const TOKEN = /\s*("[^"]*"|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]\w*|<=|>=|<>|\S)/giy;

function number(value) {
  if (!Number.isFinite(value)) throw new Error(`${value} is not a number`);
  return value;
}
const numbers = (values) => values.filter((value) => typeof value === "number");

const FUNCTIONS = {
  MIN: (...values) => Math.min(...numbers(values)),
  MAX: (...values) => Math.max(...numbers(values)),
  AND: (...values) => values.every(Boolean),
  OR: (...values) => values.some(Boolean),
  NOT: (value) => !value,
  MOD: (a, b) => a - b * Math.floor(a / b),
  COUNT: (...values) => numbers(values).length,
  ISNUMBER: (value) => typeof value === "number",
  TRUE: () => true,
  FALSE: () => false,
  PI: () => Math.PI,
  RADIANS: (degrees) => (number(degrees) * Math.PI) / 180,
  SQRT: (value) => Math.sqrt(number(value)),
  ABS: (value) => Math.abs(number(value)),
  COS: (value) => Math.cos(number(value)),
  SIN: (value) => Math.sin(number(value)),
};

/** From the loosest binding to the tightest. */
const OPERATORS = [
  {
    "=": (a, b) => a === b,
    "<>": (a, b) => a !== b,
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
  { "^": (a, b) => a ** b },
];

const checked = (value) => (typeof value === "number" ? number(value) : value);

export function evaluate(formula: string, symbols: Map<string, unknown>) {
  const tokens = [...formula.matchAll(TOKEN)].map((match) => match[1]);

  function skip(token) {
    if (tokens.shift() !== token) throw new Error(`${token} is missing in ${formula}`);
  }

  // Each of these gives a function, so that IF can leave a branch unevaluated.
  function call(name) {
    const operands = [];
    do {
      tokens.shift();
      if (tokens[0] !== ")") operands.push(expression());
    } while (tokens[0] === ",");
    skip(")");
    if (name === "IF") return () => operands[operands[0]() ? 1 : 2]();
    if (!FUNCTIONS[name]) throw new Error(`${name} is no function`);
    return () => checked(FUNCTIONS[name](...operands.map((operand) => operand())));
  }

  function operand() {
    const token = tokens.shift() ?? "";
    if (token === "-") {
      const inner = operand();
      return () => -number(inner());
    }
    if (token === "(") {
      const inner = expression();
      skip(")");
      return inner;
    }
    if (token.startsWith('"')) return () => token.slice(1, -1);
    if (/^[\d.]/.test(token)) return () => Number(token);
    if (tokens[0] === "(") return call(token);
    if (!symbols.has(token)) throw new Error(`"${token}" is not an earlier symbol, in ${formula}`);
    return () => symbols.get(token);
  }

  function expression(level = 0) {
    if (level === OPERATORS.length) return operand();
    let result = expression(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[0])) {
      const [left, apply, right] = [result, OPERATORS[level][tokens.shift()], expression(level + 1)];
      result = () => checked(apply(number(left()), number(right())));
    }
    return result;
  }

  const whole = expression();
  skip(undefined);
  return whole();
}

/** Evaluates each formula over the printed values of the steps before it. */
export function expectFormulasToHold(table) {
  const symbols = new Map();
  const wrong = [];
  for (const { Symbol: symbol, Formula, Value } of records(table)) {
    const found = Formula ? evaluate(Formula, symbols) : Value;
    const agrees = found === Value || Math.abs(found - Value) <= 1e-7 * Math.max(1, Math.abs(Value));
    if (!agrees || symbols.has(symbol)) wrong.push({ symbol, Formula, Value, found });
    symbols.set(symbol, Value);
  }
  expect(wrong).toEqual([]);
  expect(records(table).filter(({ Formula }) => Formula).length).toBeGreaterThan(3);
}

/**
 * A formula over symbols in other units, by dimensional analysis. Each symbol has the scale of its unit, scales
 * multiply through products and constant powers, and a factor is put in only where two scales clash.
 */
import { constant, type Expression, formulaText, operation, parseFormula } from "../../engine";
import { INCH } from "../../messages";

/** An expression that gives the engine's value when multiplied by `scale`. */
interface Scaled {
  readonly expression: Expression;
  readonly scale: number;
}

const DIGITS = 12;

const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-13 * Math.abs(b);
const isShort = (value: number) => isNear(Number(value.toPrecision(6)), value);
const number = (value: number): Expression => constant(Number(value.toPrecision(DIGITS)));

const ARITHMETIC: Readonly<Record<string, (a: number, b?: number) => number>> = {
  "+": (a, b = 0) => a + b,
  "-": (a, b) => (b === undefined ? -a : a - b),
  "*": (a, b = NaN) => a * b,
  "/": (a, b = NaN) => a / b,
};

/** NaN where it is not plain arithmetic on numbers. */
function constantOf(expression: Expression): number {
  if (expression.kind !== "operation")
    return expression.kind === "value" && typeof expression.value === "number" ? expression.value : NaN;
  const [a = NaN, b] = expression.operands.map(constantOf);
  return ARITHMETIC[expression.name]?.(a, b) ?? NaN;
}

/** A product without the 1000 that turned N into kN or mm into m, and the factor that this stood for. */
function withoutThousands(expression: Expression): [Expression, number] {
  if (expression.kind !== "operation" || (expression.name !== "*" && expression.name !== "/")) return [expression, 1];
  const [left, right] = expression.operands as [Expression, Expression];
  const power = expression.name === "*" ? 1 : -1;
  const isThousands = (side: Expression) => side.kind === "value" && (side.value === 1e3 || side.value === 1e6);
  if (power === 1 && isThousands(left)) return [right, constantOf(left)];
  const [rest, factor] = withoutThousands(left);
  if (isThousands(right)) return [rest, factor * constantOf(right) ** power];
  return [operation(expression.name, rest, right), factor];
}

function times(expression: Expression, factor: number): Expression {
  if (isNear(factor, 1)) return expression;
  if (expression.kind === "value")
    return typeof expression.value === "number" ? number(expression.value * factor) : expression;
  // A branch may be a text.
  if (expression.kind === "operation" && expression.name === "IF")
    return operation("IF", ...expression.operands.map((each, i) => (i === 0 ? each : times(each, factor))));
  if (expression.kind === "operation" && expression.name === "*" && isNear(factor, 1 / INCH)) {
    const [left, right] = expression.operands as [Expression, Expression];
    if (isShort(constantOf(right) * factor)) return operation("*", left, times(right, factor));
  }
  const [rest, thousands] = withoutThousands(expression);
  const all = factor * thousands;
  if (isNear(all, 1)) return rest;
  const divides = all < 1 ? isShort(1 / all) || !isShort(all) : isShort(1 / all) && !isShort(all);
  return divides ? operation("/", rest, number(1 / all)) : operation("*", number(all), rest);
}

const at = ({ expression, scale }: Scaled, wanted: number) => times(expression, scale / wanted);

/** The scale that most of the operands have. A number takes any. */
function commonScale(operands: readonly Scaled[], wanted: number): number {
  const scales = operands.filter(({ expression }) => expression.kind !== "value").map(({ scale }) => scale);
  return scales.length === 0 || scales.some((scale) => isNear(scale, wanted)) ? wanted : (scales[0] as number);
}

/** A limit that has no short figure is moved by its last digits, so that a value right on it stays on its side. */
function bound(side: Scaled, scale: number, outwards: number): Expression {
  const limit = side.expression.kind === "value" ? constantOf(side.expression) / scale : NaN;
  return Number.isNaN(limit) || isShort(limit) ? at(side, scale) : number(limit * (1 + outwards * 1e-11));
}

function rescale(expression: Expression, scaleOf: (symbol: string) => number, wanted: number): Scaled {
  if (expression.kind !== "operation")
    return { expression, scale: expression.kind === "symbol" ? scaleOf(expression.name) : 1 };
  const { name } = expression;
  // In an area, plain numbers that are added or multiplied are the layout's lengths. Small ones are factors.
  const holdsLengths = isNear(wanted, INCH ** 2) && /^[+*]$/.test(name) && constantOf(expression) > INCH;
  const operands = expression.operands.map((each) =>
    holdsLengths && each.kind === "value"
      ? { expression: times(each, 1 / INCH), scale: INCH }
      : rescale(each, scaleOf, wanted),
  );
  const [first, second] = operands as [Scaled, Scaled];
  const result = (scale: number, parts = operands.map((each) => each.expression)) => ({
    expression: operation(name, ...parts),
    scale,
  });
  const allAt = (scale: number, parts = operands) => parts.map((each) => at(each, scale));
  if (name === "*") return result(first.scale * second.scale);
  if (name === "/") return result(first.scale / second.scale);
  if (name === "SQRT") return result(Math.sqrt(first.scale));
  if (name === "COUNT" || name === "ISNUMBER") return result(1);
  if (name === "^" && !Number.isNaN(constantOf(second.expression)))
    return result(first.scale ** constantOf(second.expression));
  if (name === "IF") {
    const scale = commonScale(operands.slice(1), wanted);
    return result(scale, [first.expression, ...allAt(scale, operands.slice(1))]);
  }
  if (/^([-+]|MIN|MAX|ABS|SUM)$/.test(name)) {
    const scale = holdsLengths ? first.scale : commonScale(operands, wanted);
    return result(scale, allAt(scale));
  }
  if (/^[<>]=?$/.test(name)) {
    const scale = commonScale(operands, first.expression.kind === "value" ? second.scale : first.scale);
    const outwards = name === ">" || name === "<=" ? 1 : -1;
    return result(1, [bound(first, scale, -outwards), bound(second, scale, outwards)]);
  }
  return result(1, allAt(name === "=" || name === "<>" ? commonScale(operands, first.scale) : 1));
}

/** `scale` is that of the formula's own result. */
export function rescaledFormula(formula: string, scaleOf: (symbol: string) => number, scale = 1): string {
  if (!formula) return formula;
  const given = parseFormula(formula);
  const text = formulaText(at(rescale(given, scaleOf, scale), scale));
  // A converted formula writes an exponent as a spreadsheet does: 1E-11.
  return text === formulaText(given) ? formula : text.replace(/\b([\d.]+)e(?=[-+])/g, "$1E");
}

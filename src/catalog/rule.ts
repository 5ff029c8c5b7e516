import jsep from "jsep";

jsep.addBinaryOp("^", 11);

/** A value that depends on up to two others, as a least thickness depends on the depth. */
export interface Rule {
  /** The rule as a user writes it, with the constants filled in, such as "hef+2*18". */
  readonly text: string;
  readonly at: Evaluate;
}

type Evaluate = (first: number, second: number) => number;

const OPERATORS: Record<string, (left: Evaluate, right: Evaluate) => Evaluate> = {
  "+": (left, right) => (a, b) => left(a, b) + right(a, b),
  "-": (left, right) => (a, b) => left(a, b) - right(a, b),
  "*": (left, right) => (a, b) => left(a, b) * right(a, b),
  "/": (left, right) => (a, b) => left(a, b) / right(a, b),
  "^": (left, right) => (a, b) => left(a, b) ** right(a, b),
  MIN: (left, right) => (a, b) => Math.min(left(a, b), right(a, b)),
  MAX: (left, right) => (a, b) => Math.max(left(a, b), right(a, b)),
};

function compile(expression: jsep.Expression, variables: readonly string[]): Evaluate {
  const node = expression as jsep.CoreExpression;
  const combine = (operator: string, operands: jsep.Expression[]) => {
    const join = Object.hasOwn(OPERATORS, operator) ? OPERATORS[operator] : undefined;
    if (!join || operands.length < 2) throw new SyntaxError(`"${operator}" cannot be used so`);
    return operands.map((operand) => compile(operand, variables)).reduce(join);
  };
  if (node.type === "Literal" && typeof node.value === "number") {
    const value = node.value;
    return () => value;
  }
  if (node.type === "Identifier") {
    if (node.name === variables[0]) return (first) => first;
    if (node.name === variables[1]) return (_, second) => second;
    throw new SyntaxError(`"${node.name}" is not known here`);
  }
  if (node.type === "BinaryExpression") return combine(node.operator, [node.left, node.right]);
  if (node.type === "CallExpression") return combine(String(node.callee.name), node.arguments);
  throw new SyntaxError("it is not arithmetic");
}

/** Reads arithmetic with MIN and MAX over at most two variables. Throws where the text is anything else. */
export function rule(text: string, variables: readonly string[]): Rule {
  return { text, at: compile(jsep(text), variables) };
}

/** A length that depends on the embedment depth `hef` and the member's thickness `h`. */
export const depthRule = (text: string): Rule => rule(text, ["hef", "h"]);

/** A factor that depends on the cylinder strength `fck` and the cube strength `fcube`. */
export const strengthRule = (text: string): Rule => rule(text, ["fck", "fcube"]);

/** Each listed cylinder strength has a factor, which holds up to the next one. Below the first, the factor is 1. */
export function classRule(factors: Readonly<Record<number, number>>): Rule {
  const steps = Object.entries(factors).map(([fck, factor]) => [Number(fck), factor] as const);
  return {
    text: steps.reduce((below, [fck, factor]) => `IF(fck>=${fck},${factor},${below})`, "1"),
    at: (strength) => steps.reduce((below, [fck, factor]) => (strength >= fck ? factor : below), 1),
  };
}

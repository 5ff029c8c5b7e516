/** Finds which case of each IF applies, and why. No result is worked out here: those are the engine's. */
import { constant, type Expression, formulaValue, operation, symbolsIn } from "../../engine";
import type { Values } from "./expression";

const OPPOSITES: Record<string, string> = { "<": ">=", ">": "<=", "<=": ">", ">=": "<", "=": "<>", "<>": "=" };

/** The true statements from which it follows that the condition comes out as it does. */
function reasonsFor(condition: Expression, values: Values): Expression[] {
  const holds = Boolean(formulaValue(condition, values));
  if (symbolsIn(condition).size === 0) return [];
  if (condition.kind !== "operation") return [operation(holds ? "<>" : "=", condition, constant(0))];
  const { name, operands } = condition;
  if (["AND", "OR", "NOT"].includes(name)) {
    const deciding = operands.filter((operand) => name === "NOT" || Boolean(formulaValue(operand, values)) === holds);
    return deciding.flatMap((operand) => reasonsFor(operand, values));
  }
  const opposite = OPPOSITES[name];
  return [holds ? condition : opposite ? operation(opposite, ...operands) : operation("NOT", condition)];
}

/** An IF that cannot be decided stays, and is set as cases. */
export function caseThatApplies(formula: Expression, values: Values): { applied: Expression; reasons: Expression[] } {
  const reasons = new Map<string, Expression>();
  function apply(expression: Expression): Expression {
    if (expression.kind !== "operation") return expression;
    const [condition, then, otherwise] = expression.operands;
    const holds = expression.name === "IF" && condition ? formulaValue(condition, values) : undefined;
    const branch = holds ? then : otherwise;
    if (holds === undefined || !condition || !branch) {
      return operation(expression.name, ...expression.operands.map(apply));
    }
    for (const reason of reasonsFor(apply(condition), values)) reasons.set(JSON.stringify(reason), reason);
    return apply(branch);
  }
  return { applied: apply(formula), reasons: [...reasons.values()] };
}

import type { Units } from "../../messages";
import type { NumberContext } from "../cells/numbers";

const BARE_US: NumberContext = { hasUnit: false, scale: 1, units: "US" };

/** Adds the option `units` to the context in which a number is read. */
export const under = (units: Units | undefined, context?: NumberContext): NumberContext | undefined =>
  units !== "US" || context?.units === units ? context : context ? { ...context, units } : BARE_US;

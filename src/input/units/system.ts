/** The two systems that bare numbers may be in. The engine's is SI. */
import type { Units } from "../../messages";
import type { NumberContext } from "../cells/numbers";

const BARE_US: NumberContext = { hasUnit: false, scale: 1, usesDecimalCommas: () => false, units: "US" };

/** The context of a number where that system is in force. */
export const under = (units: Units | undefined, context?: NumberContext): NumberContext | undefined =>
  units !== "US" || context?.units === units ? context : context ? { ...context, units } : BARE_US;

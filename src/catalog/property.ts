import type { Unit } from "../messages";

export interface Property {
  /** Its name in the steps of a calculation. */
  readonly symbol: string;
  readonly description: string;
  readonly unit: Unit;
}

export const property = (symbol: string, description: string, unit: Unit = ""): Property => ({
  symbol,
  description,
  unit,
});

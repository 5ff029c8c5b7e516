import { LENGTH, type Quantity, readNumber, under } from "../../input";
import { attempt, plain, type Units, valueIn } from "../../messages";

/** What a cell or a field must hold to be read as that value. A length that would be long or doubted states its unit. */
export function entryIn(value: number, quantity: Quantity, units: Units | undefined, name = "edges"): number | string {
  if (units !== "US" || !quantity.us) return value;
  const shown = valueIn(value, quantity.unit, units);
  if (quantity !== LENGTH) return Number(shown.toPrecision(12));
  const inches = Number(shown.toFixed(4));
  const read = (argument: string) => attempt(() => readNumber(inches, argument, LENGTH, under(units)));
  if (!(Math.abs(Number(read("")) - value) < 1e-10)) return `${plain(value)} mm`;
  return typeof read(name) === "number" ? inches : `${inches} in`;
}

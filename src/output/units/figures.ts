import { LENGTH, type OptionSpec, type Quantity, readNumber, under } from "../../input";
import { attempt, mm, quantity, shown, type Units, valueIn } from "../../messages";

/** What a cell or a field must hold to be read as that value. A length that would be long or doubted states its unit. */
export function entryIn(value: number, quantity: Quantity, units: Units | undefined, name = "edges"): number | string {
  if (units !== "US" || !quantity.us) return value;
  const converted = valueIn(value, quantity.unit, units);
  if (quantity !== LENGTH) return Number(converted.toPrecision(12));
  const inches = Number(converted.toFixed(4));
  const read = (argument: string) => attempt(() => readNumber(inches, argument, LENGTH, under(units)));
  if (!(Math.abs(Number(read("")) - value) < 1e-10)) return shown(mm(value), "SI");
  return typeof read(name) === "number" ? inches : `${inches} in`;
}

/** An option's default in words. One that starts with a bare figure is in the engine's unit. */
export function defaultIn({ default: text, quantity: kind }: OptionSpec, units: Units): string {
  if (units !== "US" || !kind?.us) return text;
  return text.replace(/^[\d.]+(?=;|$)/, (figure) => shown(quantity(Number(figure), kind.unit), units));
}

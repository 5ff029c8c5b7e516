/** The options that are not at their defaults, as not all of them are steps of the trace. The method is told apart. */
import { type Bars, DEFAULT_SETTINGS, type Setup } from "../../engine";
import { OPTIONS, type Options, type Quantity, type Topic } from "../../input";
import { measure, quantity } from "../quantity";

type Values = Readonly<Record<string, unknown>>;

function valueText(value: unknown, kind: Quantity | undefined): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number" && kind?.us) return quantity(value, kind.unit);
  if (typeof value !== "object" || !value) return String(value);
  if ("name" in value) return String(value.name);
  return `${(value as Bars).legs} legs of ${measure((value as Bars).diameter, "length")}`;
}

function described(values: Values, usual: Values, topics?: readonly Topic[]): string {
  return OPTIONS.filter(({ name, topic }) => values[name] !== usual[name] && (!topics || topics.includes(topic)))
    .map(({ name, label, quantity: kind }) => `${label}: ${valueText(values[name], kind)}.`)
    .join(" ");
}

/** Without bars, their strength is only the code's default. */
const idle = ({ tensionBars, shearBars, barYield }: Setup["settings"]) => !(tensionBars ?? shearBars) && { barYield };

export const settingsText = ({ settings }: Setup, topics?: readonly Topic[]): string =>
  described(settings, { ...DEFAULT_SETTINGS, method: settings.method, ...idle(settings) }, topics);

/** Those of one load combination. */
export const optionsText = (options: Options): string => described({ ...options }, {});

/** Which of the declared options are set, and which are worth showing. */
import { basisOf, type Product, PRODUCTS } from "../../catalog";
import { basisOfMethod, type Method, type Settings } from "../../engine";
import { isBlank, type Options, readOptions, settingsFor } from "../../input";
import { attempt, Refusal } from "../../messages";
import { type Form, type FormOption, optionsTakenBy, type Subject } from "./form";

/** What a formula would read from the text. */
export function valueIn({ name }: FormOption, text: unknown, units?: unknown): unknown {
  const options = attempt(() => readOptions([name, text, "units", units]));
  return options instanceof Refusal ? options : options[name];
}

export const isSameValue = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** To anything but its default, even if that cannot be read. */
export function isSet(option: FormOption, text: string): boolean {
  if (isBlank(text)) return false;
  const value = valueIn(option, text);
  return value !== undefined && !isSameValue(value, valueIn(option, option.usual));
}

/** From the options that can be read, so that it is known while others are wrong. */
export function settingsOf(form: Form, product: Product, subject: Subject): Settings {
  const fields = subject === "plate" ? { ...form, method: form.plateMethod } : form;
  const values = optionsTakenBy(subject).map((option) => [
    option.name,
    valueIn(option, fields[option.name], form.units),
  ]);
  const options: Options = Object.fromEntries(
    values.filter(([, value]) => value !== undefined && !(value instanceof Refusal)),
  );
  const settingsWith = (given: Options) => settingsFor(product, given, subject === "plate" ? "plate" : "verdict");
  const settings = attempt(() => settingsWith(options));
  return settings instanceof Refusal ? settingsWith({ method: options.method }) : settings;
}

/** Those that can change something, and those that are set. Without a product, for a search among all. */
export function optionsWorthShowing(form: Form, product: Product | undefined, subject: Subject): FormOption[] {
  const basis = basisOfMethod((subject === "plate" ? form.plateMethod : form.method) as Method);
  const situations = (product ? [product] : PRODUCTS.filter((each) => basisOf(each) === basis)).map((each) => ({
    product,
    settings: settingsOf(form, each, subject),
  }));
  const canAct = ({ name, topic, applies }: FormOption) =>
    !(basis === "ACI" && name === "gammaF") &&
    (topic !== "table" || subject === "plate") &&
    (!applies || situations.some(applies));
  return optionsTakenBy(subject).filter((option) => canAct(option) || isSet(option, form[option.name]));
}

const SWITCH_WORDS = new Map<unknown, string>([
  [true, ""],
  [false, ": no"],
]);

/** Names each of them that is set. */
export const summaryOf = (form: Form, options: readonly FormOption[]): string =>
  options
    .filter((option) => isSet(option, form[option.name]))
    .map((option) => option.label + (SWITCH_WORDS.get(valueIn(option, form[option.name])) ?? `: ${form[option.name]}`))
    .join("; ");

/** A call's options as the text of fields. */
import { type Options, readOptions } from "../../input";
import { unreadable } from "../../messages";
import { FORM_OPTIONS, type FormOption } from "../model/form";
import { isSameValue, valueIn } from "../model/options";

export function textOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value == null ? "" : String(value);
}

/** All that may have been meant as a value: a cell, what follows a "name=", or a range of pairs. */
function spellingsIn(items: readonly unknown[]): string[] {
  const cells = items.flat(2).map(textOf);
  const pairs = cells.flatMap((cell) => [cell, ...cell.split(/[;\n]/), ...cell.split(/[;\n]|,(?=[^,=]*=)/)]);
  const ranges = items.filter((item): item is unknown[][] => Array.isArray(item) && item[0]?.length === 2);
  return [
    ...cells,
    ...pairs.map((pair) => pair.slice(pair.indexOf("=") + 1).trim()),
    ...ranges.map((rows) =>
      rows
        .filter(([first]) => first)
        .map((row) => row.join("="))
        .join("; "),
    ),
  ];
}

/** A value such as a section is no text once it is read, so this looks for a text that reads as the same value. */
function textFor(option: FormOption, options: Options, items: readonly unknown[]): string {
  const value = options[option.name];
  if (value === undefined || (value === "none" && option.usual === value)) return "";
  const fits = (text: string) => isSameValue(valueIn(option, text, options.units), value);
  const text =
    [textOf(value), ...(option.choices ?? [])].find(fits) ??
    [...spellingsIn(items), `${value} ${option.quantity?.unit}`].find(fits);
  if (text === undefined) throw unreadable(option.name, "the pane cannot hold it as it is given; put it in one cell");
  return text;
}

/** `items` are the cells that `options` were read from. An option that they do not give is blank. */
export const textsOf = (options: Options, items: readonly unknown[], wanted: readonly FormOption[]) =>
  Object.fromEntries(wanted.map((option) => [option.name, textFor(option, options, items)]));

/** `items` are a call's last arguments. */
export const optionTexts = (items: readonly unknown[], wanted = FORM_OPTIONS): Record<string, string> =>
  textsOf(readOptions(items), items, wanted);

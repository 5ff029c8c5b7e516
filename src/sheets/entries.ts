/** Entries as they are written into cells and formulas: "12,5 cm" as 125. What cannot be read stays as typed. */
import { FORCE, isBlank, LENGTH, LOAD_NAMES, MOMENT, OPTIONS, readNumber, readOptions, under } from "../input";
import { attempt, Refusal } from "../messages";
import { entryIn } from "../output";
import type { CellValue } from "../host/sheet";
import {
  combinationName,
  combinationOptions,
  type Entry,
  type PlateDesignInput,
  type SettingName,
  type SetupInput,
} from "./design";
import { notationOf } from "./units";

/** Holds the place of an absent value. An empty cell would not do, as some Excel builds pass it as 0. */
export const ABSENT = "-";

type InUnits = Pick<SetupInput, "options">;

export function numberEntry(design: InUnits, entry: Entry, quantity = LENGTH): CellValue {
  const { units } = notationOf(design);
  const number = attempt(() => readNumber(entry, "edges", quantity, under(units)));
  if (number instanceof Refusal) return entry ?? ABSENT;
  return number === undefined ? ABSENT : entryIn(number, quantity, units);
}

export const lengthEntries = (design: InUnits, entries: readonly Entry[] | undefined, count: number): CellValue[] =>
  Array.from({ length: count }, (_, i) => numberEntry(design, entries?.[i]));

export const wordEntry = (entry: Entry): CellValue => (isBlank(entry) ? "" : (entry as CellValue));

/** In words, which need no translation. */
export const crackedEntry = (entry: Entry): CellValue =>
  typeof entry === "boolean" ? (entry ? "cracked" : "non-cracked") : wordEntry(entry) || ABSENT;

/** A switch, a quantity or one of a list as it is read. Anything else, such as a section's name, stays as typed. */
export function optionEntry(design: InUnits, name: SettingName, entry: Entry): CellValue {
  const { units } = notationOf(design);
  const options = attempt(() => readOptions([name, entry, "units", units]));
  const typed = entry ?? ABSENT;
  if (options instanceof Refusal) return typed;
  const value: unknown = options[name];
  const { choices, quantity } = OPTIONS.find((spec) => spec.name === name) ?? {};
  if (value === undefined) return ABSENT;
  if (choices?.includes(String(typed))) return String(typed);
  if (typeof value === "boolean") return value;
  if (typeof value === "number" && quantity) return entryIn(value, quantity, units, name);
  return choices?.find((choice) => choice === value) ?? typed;
}

export const anchorEntries = (design: PlateDesignInput): CellValue[][] =>
  design.anchors.map((point) => lengthEntries(design, point, 2));

/** A name, six loads and any options for each combination that has a name or a load. A blank among loads is 0. */
export function loadEntries(design: PlateDesignInput): CellValue[][] {
  const options = combinationOptions(design);
  return design.loads.flatMap((row, index) => {
    const values = LOAD_NAMES.map((name, i) => numberEntry(design, row[name], i < 3 ? FORCE : MOMENT));
    const isLoaded = values.some((value) => value !== ABSENT);
    if (!isLoaded && isBlank(row.name)) return [];
    const loads = values.map((value) => (isLoaded && value === ABSENT ? 0 : value));
    return [
      [combinationName(row, index), ...loads, ...options.map((name) => optionEntry(design, name, row.options?.[name]))],
    ];
  });
}

/** A value as a formula writes it. Excel takes no text of over 255 characters in one piece. */
export function literal(value: CellValue): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  return (value.match(/.{1,120}/gsu) ?? [""]).map((piece) => `"${piece.replace(/"/g, '""')}"`).join("&");
}

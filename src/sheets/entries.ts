/** Entries as they are written into cells and formulas: "12,5 cm" as 125. What cannot be read stays as typed. */
import {
  type Cell,
  isBlank,
  type Job,
  type JobOption,
  LENGTH,
  OPTIONS,
  optionsOf,
  type PlateJob,
  readNumber,
  readOptions,
  readPoints,
  under,
} from "../input";
import { attempt, Refusal } from "../messages";
import { entryIn } from "../output";
import type { CellValue } from "../host/sheet";
import { notationOf } from "./units";

/** Holds the place of an absent value. An empty cell would not do, as some Excel builds pass it as 0. */
export const ABSENT = "-";

type InUnits = Pick<Job, "options">;

const asTyped = (entry: Cell) => (entry ?? ABSENT) as CellValue;

/** The values of an argument that is a row, a column or one cell. */
export const valuesOf = (list: Cell): Cell[] => [list].flat(2);

export function numberEntry(job: InUnits, entry: Cell, quantity = LENGTH): CellValue {
  const { units } = notationOf(job);
  const number = attempt(() => readNumber(entry, "edges", quantity, under(units)));
  if (number instanceof Refusal) return asTyped(entry);
  return number === undefined ? ABSENT : entryIn(number, quantity, units);
}

export const lengthEntries = (job: InUnits, list: Cell, count: number): CellValue[] =>
  Array.from({ length: count }, (_, i) => numberEntry(job, valuesOf(list)[i]));

export const wordEntry = (entry: Cell): CellValue => (isBlank(entry) ? "" : (entry as CellValue));

/** In words, because Excel shows TRUE and FALSE in the user's language. */
export const crackedEntry = (entry: Cell): CellValue =>
  typeof entry === "boolean" ? (entry ? "cracked" : "non-cracked") : wordEntry(entry) || ABSENT;

/** A switch, a quantity or a choice from a list is written as it is read. Anything else, such as a section's name, stays as typed. */
export function optionEntry(job: InUnits, name: JobOption, entry: Cell): CellValue {
  const { units } = notationOf(job);
  const options = attempt(() => readOptions([name, entry, "units", units]));
  const typed = asTyped(entry);
  if (options instanceof Refusal) return typed;
  const value: unknown = options[name];
  const { choices, quantity } = OPTIONS.find((spec) => spec.name === name) ?? {};
  if (value === undefined) return ABSENT;
  if (choices?.includes(String(typed))) return String(typed);
  if (typeof value === "boolean") return value;
  if (typeof value === "number" && quantity) return entryIn(value, quantity, units, name);
  return choices?.find((choice) => choice === value) ?? typed;
}

export function anchorEntries(job: PlateJob): CellValue[][] {
  const { units } = notationOf(job);
  const points = readPoints(job.anchors, optionsOf(job));
  return points.map(({ x, y }) => [x, y].map((length) => entryIn(length, LENGTH, units)));
}

/** A value as a formula writes it. Excel takes no text of over 255 characters in one piece. */
export function literal(value: CellValue): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  return (value.match(/.{1,120}/gsu) ?? [""]).map((piece) => `"${piece.replace(/"/g, '""')}"`).join("&");
}

/** The repeating last argument: names with their values, text such as "steel=8.8; angle=30", or a two-column range. */
import { attempt, listOf, type Units, unreadable } from "../../messages";
import {
  type Cell,
  explainingZero,
  isAbsent,
  isBlank,
  isBlankOrZero,
  isFilled,
  type Matrix,
  matrixOf,
  quote,
  textOf,
  tidy,
  type Value,
  valueOf,
} from "../cells/cells";
import { parseHeading, scaleOf, Vocabulary } from "../tables/headings";
import type { NumberContext } from "../cells/numbers";
import { isForSpecOnly, OPTIONS, type Options, type OptionSpec, setOption } from "./options";
import { type Meaning, meaningsText, readMeanings } from "./tables";
import { switchIn } from "../cells/words";
import { readOwnCatalog } from "../own-products/catalog";
import { under } from "../units/system";

const VOCABULARY = new Vocabulary(OPTIONS);
const BY_NAME = new Map<Value, OptionSpec>(OPTIONS.map((spec) => [spec.name, spec]));

/** A choice as tables word it: "no" or "static" for none, and with the option's name before it, as in "Seismic C1". */
function plainChoice({ name, choices }: OptionSpec, value: Value): Value {
  if (!choices?.includes("none") || choices.includes(String(value))) return value;
  const text = textOf(value);
  if (switchIn(value) === false || /^(static( or quasi-static)?|quasi-static|statisch|statique)$/i.test(text))
    return "none";
  return text.toLowerCase().startsWith(`${name} `) ? text.slice(name.length + 1) : value;
}

/** `headings` may be given several times, and as a range of headings and their meanings. */
function addMeanings(options: Options, cell: Cell): void {
  const meanings = matrixOf(cell).flatMap((row): readonly Meaning[] => {
    const texts = row.filter(isFilled).map((each) => tidy(String(valueOf(each, "headings"))));
    const [heading = "", meaning = ""] = texts;
    return texts.length === 2 && !isPairText(meaning) ? [[heading, meaning]] : texts.flatMap(readMeanings);
  });
  if (meanings.length > 0) options.headings = meaningsText([...readMeanings(options.headings ?? ""), ...meanings]);
}

function addToList(options: Options, { name, read }: OptionSpec, cell: Cell): void {
  // Unlike a blank or a dash, "none" says something.
  const cells = matrixOf(cell).flatMap((row) => row.filter((each) => !isBlankOrZero(each) && textOf(each) !== "-"));
  const parts = cells.map((each) => valueOf(each, name));
  if (parts.length === 0) return;
  const items = [options[name], ...parts].filter((part) => part && !/^none$/i.test(tidy(String(part))));
  const list = read?.(items.join(", ") || "none", name);
  if (list !== undefined) Object.assign(options, { [name]: list });
}

/** Gives the option its value from a cell. A blank or a dash leaves the default. */
export function readOptionCell(options: Options, spec: OptionSpec, cell: Cell, context?: NumberContext): void {
  const { name, read } = spec;
  if (name === "headings") return addMeanings(options, cell);
  if (spec.isList) return addToList(options, spec, cell);
  if (!read) {
    const rows = matrixOf(cell);
    if (!rows.every((row) => row.every(isAbsent))) setOption(options, name, readOwnCatalog(rows));
    return;
  }
  const value = valueOf(cell, name);
  if (value === undefined) return;
  // Of a number that is absent by default, "none" is that default. For other options it is a value, or a mistake.
  if (spec.quantity && spec.default === "none" ? isAbsent(value) : textOf(value) === "-") return;
  const isZero = value === 0 || (value === "0" && spec.quantity !== undefined);
  setOption(
    options,
    name,
    explainingZero(() => read(plainChoice(spec, value), name, under(options.units, context)), isZero),
  );
}

/** Takes an option as it is found in the list. */
type Take = (spec: OptionSpec, cell: Cell, context?: NumberContext) => void;

function readPair(take: Take, name: Value, cell: Cell): void {
  const exact = BY_NAME.get(name);
  if (exact) return take(exact, cell);
  const heading = parseHeading(name);
  const spec = BY_NAME.get(VOCABULARY.find(heading)?.spec.name ?? "");
  if (!heading || !spec) {
    const near = heading ? VOCABULARY.nearMatches(heading.key) : [];
    const names = OPTIONS.map((option) => option.name).filter((option) => !isForSpecOnly(option));
    const advice = near.length > 0 ? `did you mean ${listOf(near)}?` : `the options are ${names.join(", ")}`;
    throw unreadable("options", `${quote(name)} is not an option; ${advice}`);
  }
  const scale = scaleOf(heading.remarks, spec, heading.text, "options");
  take(spec, cell, {
    hasUnit: scale !== undefined,
    scale: scale ?? 1,
  });
}

/** A semicolon or a new line. A comma only before the next "name=", as it may be a decimal comma. */
const BETWEEN_PAIRS = /[;\n]|,(?=\s*\p{L}[\p{L}\d_ ]*=)/u;

function readText(take: Take, text: string): void {
  // After "headings=", the parts that name no option are further meanings.
  let inHeadings = false;
  for (const part of text.split(BETWEEN_PAIRS)) {
    const equals = part.indexOf("=");
    const name = part.slice(0, Math.max(0, equals)).trim();
    if (inHeadings && !VOCABULARY.find(parseHeading(name))) readPair(take, "headings", part);
    else if (equals >= 0) readPair(take, name, part.slice(equals + 1).trim());
    else if (!isBlank(part)) throw unreadable("options", `${quote(part)} has no value; write name=value`);
    inHeadings ||= name.toLowerCase() === "headings";
  }
}

const isPairText = (value: Cell): value is string => typeof value === "string" && value.includes("=");

function readRange(take: Take, rows: Matrix): void {
  for (const row of rows) {
    if (row.every(isBlankOrZero)) continue;
    if (row.length > 2 && rows.length > 1) {
      throw unreadable(
        "options",
        'a range of options has two columns, names and values; put "catalog" before a table of products',
      );
    }
    // The range's own headings.
    if (row.length === 2 && /^(option|name|setting)s? values?$/i.test(tidy(row.join(" ")))) continue;
    readSequence(take, row);
  }
}

function readSequence(take: Take, items: readonly Cell[]): void {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (Array.isArray(item) && (item.length > 1 || (Array.isArray(item[0]) && item[0].length > 1))) {
      readRange(take, matrixOf(item));
      continue;
    }
    const name = valueOf(item, "options");
    // No option is called 0, so here it can only be an empty cell.
    if (name === undefined || name === 0) continue;
    if (isPairText(name)) readText(take, name);
    else if (++i < items.length) readPair(take, name, items[i]);
    else {
      // A name that is no option at all gets that message instead.
      readPair(take, name, undefined);
      throw unreadable("options", `${quote(name)} has no value after it`);
    }
  }
}

const listed = (items: Cell): readonly Cell[] => (Array.isArray(items) ? items : [items]);

/** The option `units` alone, also of a list that is refused. */
export function readUnits(items: Cell): Units | undefined {
  const options: Options = {};
  attempt(() =>
    readSequence((spec, cell) => spec.name === "units" && readOptionCell(options, spec, cell), listed(items)),
  );
  return options.units;
}

/** For SPEC, which also takes `cracked` and `thickness`. */
export function readSpecOptions(items: Cell): Options {
  const options: Options = {};
  // The others wait for `units`, which says what their numbers mean wherever it stands.
  const others: Parameters<Take>[] = [];
  readSequence((spec, cell, context) => {
    if (spec.name === "units") readOptionCell(options, spec, cell);
    else others.push([spec, cell, context]);
  }, listed(items));
  for (const [spec, cell, context] of others) readOptionCell(options, spec, cell, context);
  return options;
}

export function readOptions(items: Cell): Options {
  const options = readSpecOptions(items);
  if (options.cracked !== undefined || options.thickness !== undefined) {
    const name = options.cracked === undefined ? "thickness" : "cracked";
    throw unreadable(
      "options",
      `${name} is an option of SPEC only; here it is an argument, or a column of the schedule`,
    );
  }
  return options;
}

/** The columns of a table, and where its data start. The whole table is refused if its rows could be misread. */
import { type Units, unreadable } from "../../messages";
import { type Cell, isAbsent, isBlankOrZero, type Matrix, quote, type Row, textOf, type Value } from "../cells/cells";
import { mentions } from "../words/match";
import { checkOwnHeading, type TableKind } from "./heading-match";
import { type ColumnHeading, KnownHeadings, readHeadingRows } from "./heading-rows";
import { type ColumnSpec, type Heading, OWN, parseHeading, scaleOf } from "./headings";
import { FORCE, looksNumeric, MOMENT, type NumberContext, unitKey } from "../cells/numbers";
import { cellsInUse, decimalCommasIn, isEmptyRow, isFigure, lineOf } from "./table";
import { namesOtherTons } from "./title-tons";
import { checkBareUnder, checkLoadsIn, checkTonsIn, isAboutAllLoads } from "./unread-text";

export interface Column extends NumberContext {
  readonly index: number;
  /** The heading as it was typed. */
  readonly text: string;
}

/** A column that is not read. */
export interface OwnColumn {
  readonly index: number;
  /** Its heading as it was typed. If it has none, this describes the column for messages. */
  readonly text: string;
  readonly isUnheaded?: boolean;
  /** Its heading, with the remarks from any rows of symbols or units. */
  readonly heading: Heading | undefined;
  /** What stands above its heading, as "Node" above "No.". */
  readonly group: string;
  readonly holdsFigures: boolean;
  /** It has no heading, and numbers in only a few rows. Each number adds a doubt to its own row only. */
  readonly isStray?: boolean;
}

export interface Layout<Name extends string> {
  readonly headingRow: number;
  /** The first row after the headings and any rows of symbols or units. */
  readonly firstRow: number;
  readonly columns: ReadonlyMap<Name, Column>;
  /** The columns that are not read. */
  readonly others: readonly OwnColumn[];
  /** The rows above the headings, each as one text. */
  readonly titles: readonly string[];
  /** A column's cells in the rows of data. */
  cellsOf(index: number): Cell[];
  /** Whether a row repeats one of the heading rows. */
  repeats(row: Row): boolean;
}

/** How many of the last notes are checked against each column. */
const MOST_NOTES = 20;

/** The index of the nearest filled cell at or left of a column. That cell may be merged across the column. */
function spanning(row: Row, column: number): number {
  while (column > 0 && isBlankOrZero(row[column])) column--;
  return column;
}

interface Match<Name extends string> {
  readonly index: number;
  readonly heading: Heading;
  readonly spec: ColumnSpec<Name>;
}

function withRemarks({ cell, remarks }: ColumnHeading): Heading | undefined {
  const heading = parseHeading(cell);
  return heading && { ...heading, remarks: [...heading.remarks, ...remarks.filter(Boolean)] };
}

/** Finds the columns that are read: first by their headings, and then by the `claim` of the table's kind. */
function readColumns<Name extends string>(
  headings: readonly ColumnHeading[],
  { matches, kind }: KnownHeadings<Name>,
  cellsOf: Layout<Name>["cellsOf"],
): Match<Name>[] {
  const read: Match<Name>[] = [...matches];
  headings.forEach((column, index) => {
    const heading = matches.some((match) => match.index === index) ? undefined : withRemarks(column);
    const claimed = heading && kind.claim?.(heading, () => cellsOf(index));
    if (heading && claimed && !read.some(({ spec }) => spec.name === claimed.name))
      read.push({ index, heading: claimed.quantity ? heading : { ...heading, remarks: [] }, spec: claimed });
  });
  return read;
}

/**
 * Whether a column has numbers in at most half of the rows. A row without other data cannot show a doubt, so a number
 * in such a row is allowed only if the column on its left is not one of the table's columns of numbers.
 */
function isSparse(data: Matrix, index: number, known: KnownHeadings<string>): boolean {
  const numbered = data.filter((row) => isFigure(row[index]));
  if (known.numeric.includes(index - 1) && !numbered.every((row) => known.isData(row))) return false;
  return numbered.length <= data.filter((row) => known.isData(row) && !isFigure(row[index])).length;
}

/** Lists the columns that are not read. It refuses a column that the user may have meant to be read. */
function ownColumns(
  headings: readonly ColumnHeading[],
  matches: readonly Match<string>[],
  known: KnownHeadings<string>,
  data: Matrix,
) {
  const { numeric, kind } = known;
  const names = headings.map(({ cell }) => cell);
  const has = (name: string) =>
    matches.some(({ spec }) => spec.name === name || (name === "hef" && spec.name === "hnom"));
  return headings.flatMap((column, index): OwnColumn[] => {
    const { cell, group, holdsData, holdsFigures } = column;
    if (matches.some((match) => match.index === index)) return [];
    const heading = withRemarks(column);
    for (const each of heading?.key === OWN ? [] : [cell, group]) checkOwnHeading(each, has, kind);
    const isBesideNumbers = holdsFigures && numeric.includes(spanning(names, index));
    const isDoubted = kind.doubtsStrays === "anywhere" ? holdsFigures : kind.doubtsStrays && isBesideNumbers;
    const isStray = Boolean(isDoubted) && !heading && isSparse(data, index, known);
    if (isBesideNumbers && !isStray) {
      const first = data.map((row) => row[index]).find(isFigure) as Value;
      throw unreadable(
        kind.argument,
        `column ${index + 1} has numbers but no heading, such as ${quote(first)}; give it one`,
      );
    }
    if (kind.doubtsStrays === "anywhere" && typeof cell === "number" && cell !== 0 && !holdsData) {
      const text = `column ${index + 1} (only ${cell} in the heading row)`;
      return [{ index, text, isUnheaded: true, heading, group: "", holdsFigures, isStray: true }];
    }
    const isUnheaded = isBlankOrZero(cell);
    const text = isUnheaded ? `column ${index + 1} (no heading)` : textOf(String(cell));
    if (!holdsData && !heading) return [];
    return [{ index, text, isUnheaded, heading, group: textOf(group), holdsFigures, isStray }];
  });
}

/** Lists the rows above the headings. It refuses a row that looks like data, because that row would not be checked. */
function titlesAbove(rows: Matrix, headingRow: number, { matches, numeric, kind }: KnownHeadings<string>): Row[] {
  const looksLikeData = (row: Row) =>
    numeric.some((i) => isFigure(row[i])) &&
    numeric.filter((i) => looksNumeric(row[i])).length >= Math.min(2, numeric.length) &&
    numeric.every((i) => looksNumeric(row[i]) || isAbsent(row[i])) &&
    matches.every(({ index, spec }) => spec.name !== "product" || textOf(row[index]));
  const above = rows.slice(0, headingRow);
  const stray = above.findIndex(looksLikeData);
  if (stray >= 0) {
    const wayOut = "move it under them if it is data, or else leave it out of the range";
    throw unreadable(kind.argument, `row ${stray + 1} has numbers above the headings; ${wayOut}`);
  }
  return above.filter((row) => !isEmptyRow(row));
}

function repeatsOneOf(headingRows: readonly Row[], known: KnownHeadings<string>): Layout<string>["repeats"] {
  const wording = (row: Row) => known.matches.map(({ index }) => textOf(row[index]).toLowerCase()).join();
  const wordings = headingRows.map(wording).filter((text) => /[^,]/.test(text));
  return (row) => !known.isData(row) && wordings.includes(wording(row));
}

/** Lists the rows with a single text about loads or units. It refuses a row that starts another table. */
function notesAmong(
  rows: Matrix,
  count: number,
  { firstRow, repeats }: Pick<Layout<string>, "firstRow" | "repeats">,
  known: KnownHeadings<string>,
): Row[] {
  const startsTable = (row: Row) =>
    !known.isData(row) &&
    !repeats(row) &&
    (known.hasUnits(row) || known.areHeadings(known.matches.map(({ index }) => row[index])));
  const notes = new Map<string, Row>();
  for (let index = firstRow; index < count; index++) {
    const row = rows[index] ?? [];
    if (known.hasFigures(row) || isEmptyRow(row)) continue;
    if (cellsInUse(row) === 1) {
      const line = lineOf(row);
      if (mentions("noteOnLoads", row.join().toLowerCase()) || namesOtherTons(line)) notes.set(row.join(), row);
    } else if (startsTable(row)) {
      throw unreadable(known.kind.argument, `row ${index + 1} has other headings; give each table its own formula`);
    }
  }
  return [...notes.values()].slice(-MOST_NOTES);
}

/** The subtitles of the blocks of data. There are none if the table has only one block. */
function blockSubtitles(data: Matrix, known: KnownHeadings<string>): Set<string> {
  const subtitles = new Set<string>();
  let above: string[] = [];
  let blocks = 0;
  for (const row of data) {
    if (known.hasFigures(row)) {
      if (above.length > 0 || blocks === 0) blocks++;
      for (const text of above) subtitles.add(text);
      above = [];
    } else if (cellsInUse(row) === 1) above.push(lineOf(row));
  }
  return blocks > 1 ? subtitles : new Set();
}

/** The remarks that count for a column. For a column of words, the lower rows can only add a unit of its `figures`. */
function remarksOn({ quantity, figures }: ColumnSpec, heading: Heading, lower: readonly string[] = []): string[] {
  return [...heading.remarks, ...lower.filter((remark) => quantity ?? figures?.scales.has(unitKey(remark)))];
}

/** The scale that the titles above a column give it. It is refused if two titles give different units. */
function scaleAbove(texts: readonly string[], { name, quantity }: ColumnSpec, kind: TableKind<string>) {
  const scales = texts.map((text) => quantity && kind.unitInTitle?.(text, quantity));
  const scale = scales.find(Boolean);
  const other = texts[scales.findIndex((each) => each && each !== scale)];
  if (other) throw unreadable(kind.argument, `${quote(other)} gives ${name} a second unit; export in one unit`);
  return scale;
}

export function readLayout<Name extends string>(
  rows: Matrix,
  count: number,
  headingRow: number,
  kind: TableKind<Name>,
  units?: Units,
): Layout<Name> {
  const { headings, firstRow, headingRows } = readHeadingRows(rows, count, headingRow, kind);
  const names = headings.map(({ cell }) => cell);
  const known = new KnownHeadings(names, kind);
  const body = rows.slice(firstRow, count);
  const repeats = repeatsOneOf(headingRows, known);
  let data: Matrix | undefined;
  const cellsOf = (index: number) => (data ??= body.filter((row) => known.isData(row))).map((row) => row[index]);
  const matches = readColumns(headings, known, cellsOf);
  const others = ownColumns(headings, matches, known, body);
  const titles = titlesAbove(rows, headingRow, known);
  const unread = [...titles, rows[headingRow] ?? [], ...notesAmong(rows, count, { firstRow, repeats }, known)];

  // A title such as "All loads in kips" applies to every column of loads, wherever it stands in its row.
  const aboutLoads = kind.holdsLoads ? titles.flat().map(textOf).filter(isAboutAllLoads) : [];
  const hasMoments = matches.some(({ spec }) => spec.quantity === MOMENT);
  const subtitles = kind.listsServiceRows ? blockSubtitles(body, known) : undefined;
  const isSubtitle = (text: string) => Boolean(subtitles?.has(text)) && !titles.some((row) => lineOf(row) === text);
  const usesDecimalCommas = decimalCommasIn(rows, count);
  const columns = new Map<Name, Column>();
  for (const { index, heading, spec } of matches) {
    const { name, quantity } = spec;
    const remarks = remarksOn(spec, heading, headings[index]?.remarks);
    const texts = unread.map((row) => textOf(row[spanning(row, index)])).filter((text) => text !== heading.text);
    // A unit in the column's own heading wins over a unit in a title.
    const stated = scaleOf(remarks, { ...spec, quantity: quantity ?? spec.figures }, heading.text, kind.argument);
    const scale = stated ?? scaleAbove(texts, spec, kind);
    const over = quantity === FORCE || quantity === MOMENT ? [...texts, ...aboutLoads] : texts;
    if (!stated) for (const text of over) checkTonsIn(text, spec, kind.argument);
    if (!scale) for (const text of over) checkBareUnder(text, spec, { units, hasMoments }, kind.argument);
    for (const text of texts) {
      if (kind.holdsLoads && quantity === FORCE) checkLoadsIn(text, kind.argument, isSubtitle(text));
    }
    const hasUnit = scale !== undefined;
    columns.set(name, { index, text: heading.text, hasUnit, scale: scale ?? 1, usesDecimalCommas, units });
  }
  return { headingRow, firstRow, columns, others, titles: titles.map(lineOf), cellsOf, repeats };
}

/** Whether a row holds no data: it is empty under the headings that are read, or repeats them. */
export function isFiller(row: Row, { columns, repeats }: Layout<string>): boolean {
  for (const { index } of columns.values()) if (row[index] !== 0 && !isAbsent(row[index])) return repeats(row);
  return true;
}

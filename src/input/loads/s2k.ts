/** SAP2000's text tables, in which each value follows its key: `Joint=1   OutputCase="0.9D + W"   F1=4.5`. */
import { unreadable } from "../../messages";
import { type Cell, isBlank, isBlankOrZero, type Matrix, quote, type Row, tidy } from "../cells/cells";
import { LONGEST_TITLE } from "../tables/table";

const LABELS = ["Joint", "OutputCase", "CaseType", "StepType", "StepNum"];
const LOADS = ["F1", "F2", "F3", "M1", "M2", "M3"];
const REACTIONS = "JOINT REACTIONS";

const TITLE = /^TABLE: ?"?([^"]*)"?$/i;
/** A spreadsheet may have taken the quotation marks away, so a value runs up to the next key. */
const PAIR = /([A-Za-z]\w*)=("[^"]*"(?= |$)|.*?)(?= [A-Za-z]\w*=|$)/g;

/** Joins a row's cells into the line that they were cut from. Empty cells at its end may have arrived as 0. */
function lineIn(row: Row): string {
  let end = row.length;
  while (end > 0 && isBlankOrZero(row[end - 1])) end--;
  const cells = row.slice(0, end).filter((cell) => !isBlank(cell));
  return tidy(cells.map((cell) => (typeof cell === "object" ? "#ERROR" : String(cell))).join(" "));
}

const hasPair = (cell: Cell) => typeof cell === "string" && /(^|\s)(OutputCase|ProgramName|CurrUnits)=/.test(cell);
const isKeyed = (row: Row) => row.some(hasPair);

/** One entry of a table, which may run over several lines. */
interface Entry {
  /** The row of its first line. */
  readonly index: number;
  /** The title of its table, in capitals. It is "" if the range has no title above the entry. */
  readonly table: string;
  readonly values: ReadonlyMap<string, string>;
  /** Its last line says that more follows, but nothing does. */
  readonly isCut: boolean;
}

function entriesIn(rows: Matrix, count: number): { entries: Entry[]; titleRow: number } {
  const entries: Entry[] = [];
  let [table, titleRow] = ["", -1];
  for (let index = 0; index < count; index++) {
    let line = lineIn(rows[index] ?? []);
    const title = TITLE.exec(line)?.[1] ?? (/^END TABLE DATA/i.test(line) ? line : undefined);
    if (title !== undefined) table = title.trim().toUpperCase();
    if (title !== undefined && table === REACTIONS && titleRow < 0) titleRow = index;
    if (title !== undefined || line === "" || line.startsWith("$")) continue;
    const first = index;
    while (line.endsWith(" _") && index + 1 < count) {
      const next = lineIn(rows[index + 1] ?? []);
      if (!next.includes("=") || next.startsWith("Joint=")) break;
      line = `${line.slice(0, -2)} ${next}`;
      index++;
    }
    const pairs = [...line.replace(/ _$/, "").matchAll(PAIR)];
    const values = new Map(pairs.map(([, key = "", value = ""]) => [key, value.replace(/^"(.*)"$/, "$1")]));
    entries.push({ index: first, table, values, isCut: line.endsWith(" _") });
  }
  return { entries, titleRow };
}

/** Joint loads, displacements and the forces of elements have some of the same keys. */
const isReaction = ({ table, values }: Entry) =>
  table === REACTIONS ||
  (table === "" && [...values.keys()][0] === "Joint" && values.has("OutputCase") && values.has("F1"));

/** Reads the units of force and moment from `CurrUnits="Kip, in, F"`, if the range holds that line. */
function unitsOf(entries: readonly Entry[]): [force: string, moment: string] | undefined {
  const [stated, other] = new Set(entries.flatMap(({ values }) => values.get("CurrUnits") ?? []));
  if (stated === undefined) return undefined;
  if (other !== undefined)
    throw unreadable("loads", `it is in both ${quote(stated)} and ${quote(other)}; give each file its own formula`);
  const [force, length] = stated.replace(/"/g, "").split(/[ ,]+/);
  if (!force || !length) throw unreadable("loads", `CurrUnits is ${quote(stated)}; take its whole line into the range`);
  return [force, `${force}-${length}`];
}

/** SAP2000 marks no thousands, so a comma is a decimal mark. Any other text is refused later, with its row. */
function loadIn({ values, isCut }: Entry, key: string): Cell {
  const value = values.get(key);
  if (value === undefined || isCut) return isCut ? "a line that is cut off" : `no ${key}=`;
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(value) ? Number(value.replace(",", ".")) : `${key}=${value}`;
}

export interface KeyedTable {
  readonly headings: Row;
  /** The row of the table's title, which the headings replace. It is −1 if the range has no title. */
  readonly headingRow: number;
  /** There is a row for each row of the range. Each reaction stands on its first line, and the other rows are empty. */
  readonly rows: Matrix;
}

/** Puts the joint reactions in columns. Returns `undefined` if the table is not SAP2000's text. */
export function readKeyedTable(given: Matrix, count: number): KeyedTable | undefined {
  if (!given.slice(0, LONGEST_TITLE).some(isKeyed)) return undefined;
  const { entries, titleRow } = entriesIn(given, count);
  const reactions = entries.filter(isReaction);
  if (reactions.length === 0)
    throw unreadable(
      "loads",
      `it is SAP2000's text, but has no table "${REACTIONS}"; export that table with the results`,
    );
  const units = unitsOf(entries);
  const has = (key: string) => reactions.some(({ values }) => values.has(key));
  const [labels, loads] = [LABELS.filter(has), LOADS.filter(has)];
  // The reactions of a joint with local axes are in those axes. A prime in the headings says so.
  const joints = new Set(reactions.map(({ values }) => values.get("Joint")));
  const isLocal = entries.some(
    ({ table, values }) => table.startsWith("JOINT LOCAL AXES") && joints.has(values.get("Joint")),
  );
  const headingOf = (key: string) =>
    `${key}${isLocal ? "'" : ""}${units ? ` [${units[key.startsWith("F") ? 0 : 1]}]` : ""}`;
  const headings = [...labels, ...loads.map(headingOf)];

  const headingRow = titleRow < (reactions[0] as Entry).index ? titleRow : -1;
  const rows: Row[] = given.map((_, index) => (index === headingRow ? headings : []));
  for (const entry of reactions) {
    // Without its joint, a row would count for the joint above it.
    const names = labels.map((key) => entry.values.get(key) ?? (key === "Joint" ? "?" : null));
    rows[entry.index] = [...names, ...loads.map((key) => loadIn(entry, key))];
  }
  return { headings, headingRow, rows };
}

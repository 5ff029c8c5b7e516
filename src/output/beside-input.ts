/** What the results of a schedule and of a table of loads share, as both stand beside their input. */
import type { Settings, Setup, Status } from "../engine";
import { type Schedule, SIZE_LIMITS } from "../input";
import { listOf, message, mm, plain, present, sentences, shortList, type Text } from "../messages";
import { HEADINGS, type Table } from "./table";

/** The result of one row of a schedule. A row with an ERROR has only its note. */
export interface RowResult {
  readonly status: Status | "ERROR";
  readonly note: Text;
  readonly settings?: Settings;
  readonly utilisation?: number;
  readonly governing?: string;
  /** A plate's worst combination. */
  readonly combination?: string;
  /** A fixing's design resistances, where it has them. */
  readonly NRd?: number;
  readonly VRd?: number;
}

/** By the row's index. A title, the headings and an empty row have no result. */
export type RowResults = readonly (RowResult | undefined)[];

type Input = Pick<Schedule, "rows" | "rowsInUse">;

/** Every row of the range, except that a range longer than any table (a whole column) ends at its last row in use. */
export const resultRows = (table: Input): number =>
  table.rows.length > SIZE_LIMITS.rows ? table.rowsInUse : table.rows.length;

/** A row for each row of the input: its result, the headings beside the input's own, and blanks elsewhere. */
export function besideInput(
  name: keyof typeof HEADINGS,
  input: Input,
  headingRow: number,
  resultAt: (index: number) => Table[number] | undefined,
): Table {
  const headings: readonly string[] = HEADINGS[name];
  const table: Table = [];
  for (let index = 0, count = resultRows(input); index < count; index++)
    table.push(index === headingRow ? [...headings] : (resultAt(index) ?? headings.map(() => "")));
  return table;
}

export const ignoredNote = (headings: readonly string[]): string =>
  headings.length > 0 ? `Your own columns, not read: ${shortList(headings)}.` : "";

/** Says what is assumed for a schedule's row. If the table has a column for an edge, a blank there means no edge. */
export function assumedNote({ assumed, hef, h }: Setup, hasEdges: boolean): Text {
  if (hasEdges && !assumed.hef && !assumed.thickness && !assumed.depthInSize) return "";
  const open = present([
    assumed.hef && message`the typical depth of ${mm(hef)}`,
    assumed.thickness && message`the least thickness of ${mm(h)}`,
    !hasEdges && "no edge",
  ]);
  return sentences(
    assumed.depthInSize && `${plain(hef)} mm in the size is taken as the depth, not the rod's length.`,
    open.length > 0 && message`Assumed: ${listOf(open, "and")}.`,
  );
}

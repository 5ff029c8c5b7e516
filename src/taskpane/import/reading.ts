/** A pasted export as it reads under a choice of axes. */
import { findingTexts } from "../../engine";
import { type Axes, Combinations, type LoadRow, type Matrix, readOptions } from "../../input";
import { attempt, message, present, Refusal, type Text } from "../../messages";
import { ignoredNote, readingNotes } from "../../output";
import type { RowLists } from "../../sheets";

export interface Reading {
  readonly table: Combinations;
  /** The combinations that can be read. */
  readonly rows: readonly LoadRow[];
  /** None where the table has no column of them. */
  readonly supports: readonly string[];
  /** What would make a pass REVIEW, or a plate an ERROR. */
  readonly doubts: readonly Text[];
  readonly notes: readonly string[];
}

export const readingOf = (
  cells: Matrix,
  axes: Axes | "",
  headings: string,
  units = "",
  lists: RowLists = {},
): Reading | Refusal =>
  attempt(() => {
    const given = ["axes", axes, "headings", headings, "units", units, ...Object.entries(lists).flat()];
    const table = new Combinations(cells, readOptions(given));
    const all = table.entries.filter(({ role }) => role === "combination");
    const [bad, ...more] = all.filter(({ fault }) => fault);
    const others = more.length > 0 ? ` ${more.length} more rows cannot be read.` : "";
    return {
      table,
      rows: all.filter(({ fault }) => !fault),
      // A support with load cases alone is listed too, for the schedule to say so.
      supports: [...new Set(table.entries.flatMap(({ role, support }) => (isOfSupport(role) && support) || []))],
      doubts: present([
        ...findingTexts([
          ...table.table.remarks.findings,
          ...(all.find(({ findings }) => findings[0])?.findings ?? []),
        ]),
        bad?.fault && message`${table.inRow(bad, bad.fault).text}.${others}`,
        all.length === 0 &&
          "It holds no load combination. Export the design combinations, not the load cases or the service loads.",
      ]),
      notes: present([...readingNotes(table), ignoredNote(table.ignored)]),
    };
  });

const isOfSupport = (role: LoadRow["role"]) => role !== "sum" && role !== "subtitle";

const FIRST_FEW = 3;

/** The first few, then the most pressed and the most pulled, in which a wrong sign shows best. */
export function sampleOf({ rows, table }: Reading): LoadRow[] {
  if (rows.length === 0) return [];
  const extreme = (sign: number) => rows.reduce((most, row) => (sign * row.loads.N > sign * most.loads.N ? row : most));
  const first = table.distinct(rows).slice(0, FIRST_FEW);
  return [...new Set([...first, extreme(-1), extreme(1)])];
}

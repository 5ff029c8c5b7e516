/** The pane can read only the selected cell's formula. These functions tell from a sheet's values whether a bill needs it. */
import { type Matrix, optionsOf, Schedule, type TableInWorkbook } from "../../input";
import { attempt, Refusal } from "../../messages";
import { HEADINGS, scheduleTable } from "../../output";

interface Corner {
  readonly row: number;
  readonly column: number;
}

/** The first heading of a schedule's result. */
export function resultsIn(rows: Matrix, name: "SCHEDULE" | "PLATESCHEDULE" = "SCHEDULE"): Corner | undefined {
  for (const [row, cells] of rows.entries()) {
    const column = cells.findIndex((_, first) => HEADINGS[name].every((text, i) => cells[first + i] === text));
    if (column >= 0) return { row, column };
  }
  return undefined;
}

const agree = (a: unknown, b: unknown) =>
  typeof a === "number" && typeof b === "number" ? Math.abs(a - b) < 1e-6 : (a ?? "") === (b ?? "");

/**
 * Whether the sheet, read without options, gives the results that it shows. A steel among the formula's options need not
 * change them, so the table must also have a column for it.
 */
export function needsNoFormula(rows: Matrix, { column }: Corner, catalog: TableInWorkbook | undefined): boolean {
  const schedule = attempt(() => new Schedule(rows, optionsOf({ catalog })));
  if (schedule instanceof Refusal || !schedule.layout.columns.has("steel") || schedule.hasUnits) return false;
  const compared = HEADINGS.SCHEDULE.indexOf("Note");
  return scheduleTable(schedule).every((cells, row) =>
    cells.slice(0, compared).every((cell, i) => agree(cell, rows[row]?.[column + i])),
  );
}

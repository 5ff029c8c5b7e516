/** A table that is typed or pasted as text: one row a line, with tabs, semicolons or spaces between its cells. */
import type { CellValue } from "../../host/sheet";
import type { ErrorValue } from "../../host/workbook";
import { unreadable } from "../../messages";

export type Shown = CellValue | ErrorValue | null;

/** Between spaces, a unit in brackets belongs to the heading before it. */
function split(line: string): string[] {
  if (/[\t;]/.test(line)) return line.split(line.includes("\t") ? "\t" : ";").map((text) => text.trim());
  return line.trim() ? line.trim().split(/\s+(?![\s[(])/) : [];
}

/** Three decimals stay text, as beside decimal commas they could be thousands, which the readers must see. */
function cellOf(text: string): CellValue | null {
  if (text === "") return null;
  const isPlain = Number.isFinite(Number(text)) && String(Number(text)) === text && !/\.\d{3}$/.test(text);
  return isPlain ? Number(text) : text;
}

/** Refuses lines of unequal length, in which a value may have slipped into another's column. */
export function parseTable(text: string, argument: string): (CellValue | null)[][] {
  const lines = text.split(/\r\n?|\n/);
  const rows = lines.map(split);
  const first = rows.findIndex((row) => row.length > 0);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const expected = rows[first]?.length ?? 0;
  const uneven = rows.findIndex(({ length }, i) =>
    lines[i]?.includes("\t") ? length > expected : length > 0 && length !== expected,
  );
  if (uneven >= 0) {
    const counts = `line ${uneven + 1} has ${rows[uneven]?.length} cells, but line ${first + 1} has ${expected}`;
    throw unreadable(argument, `${counts}; fill every column, and put ; between cells if a name holds a space`);
  }
  return rows.map((row) => Array.from({ length: width }, (_, i) => cellOf(row[i] ?? "")));
}

function textOf(cell: Shown): string {
  if (cell === null) return "";
  return (typeof cell === "object" ? cell.code : String(cell)).replace(/[\t\r\n]/g, " ");
}

/** Every line has a tab, even in a table of one column, so that no cell is split at its spaces. */
export function tableText(rows: readonly (readonly Shown[])[]): string {
  const lines = rows.map((row) => row.map(textOf).join("\t") + (row.length === 1 ? "\t" : ""));
  // Templates fill their spare rows with dashes.
  while (lines.at(-1)?.replace(/[\s-]/g, "") === "") lines.pop();
  return lines.join("\n");
}

/** The tables in the workbook that the pane reads. */
import type { TableInWorkbook } from "../input";
import { isWhole, parseRange, rangeAddress, tryParseRange } from "../host/address";
import type { Workbook } from "../host/workbook";
import { absoluteReference, readReference } from "./cell/resolve";
import type { Pane } from "./context";

export const isTable = (range: string) => (tryParseRange(range)?.rows ?? 0) > 1;

/** The selected range as a fixed reference. Whole columns are cut to the rows in use, as Excel on the web refuses them. */
export async function selectedTable(workbook: Workbook, what: string): Promise<string> {
  const { sheet, range } = await workbook.selection();
  if (!isTable(range)) throw new Error(`Select ${what} first, with its heading row.`);
  const area = parseRange(range);
  if (!isWhole(area)) return absoluteReference(range, sheet);
  const rows = await workbook.read(range, sheet);
  return absoluteReference(rangeAddress({ ...area, rows: rows.length, columns: rows[0]?.length ?? 1 }), sheet);
}

export async function readTable(workbook: Workbook, reference: string): Promise<TableInWorkbook> {
  return { reference, rows: (await readReference(workbook, reference, await workbook.selection())).value };
}

/** An edit that moved no selection may not have reached the pane yet, and a snapshot would keep the old figures. */
export const freshCatalog = async (workbook: Workbook, { catalog }: Pane) =>
  catalog && (await readTable(workbook, catalog.reference));

import { DataValidationRenderMode, ImageSourceType } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { DEFAULT_FONT_SIZE, toRange } from "../files/snapshot/cells";
import { parseRange } from "../host/address";
import type { Highlight, Picture, SheetSpec } from "../host/sheet";
import { freeSheetName } from "../host/sheet-name";
import { namePrintRanges } from "./page-setup";
import { rangeOn, sheetData } from "./sheet-data";
import type { Spreadsheet } from "./spreadsheet";

function rangeIn(sheet: FWorksheet, address: string) {
  return rangeOn({ rowCount: sheet.getMaxRows(), columnCount: sheet.getMaxColumns() }, address);
}

function addHighlight(sheet: FWorksheet, { range, when, style }: Highlight): void {
  let rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(when);
  if (style.bold !== undefined) rule = rule.setBold(style.bold);
  if (style.color) rule = rule.setFontColor(style.color);
  if (style.fill) rule = rule.setBackground(style.fill);
  sheet.addConditionalFormattingRule(rule.setRanges([rangeIn(sheet, range)]).build());
}

async function addPicture(sheet: FWorksheet, { at, png, width, height, description }: Picture): Promise<void> {
  const { row, column } = parseRange(at);
  const image = sheet.newOverGridImage().setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64);
  const placed = await image.setRow(row).setColumn(column).setWidth(width).setHeight(height).buildAsync();
  sheet.insertImages([{ ...placed, description }]);
}

/** Makes rows without a set height tall enough for wrapped or large text. Unlike Excel, Univer must be asked. */
function fitRows(sheet: FWorksheet, { styles = [], rowHeights = {} }: SheetSpec): void {
  const rows = new Set<number>();
  for (const { range, style } of styles) {
    if (!style.wrap && (style.fontSize ?? 0) <= DEFAULT_FONT_SIZE) continue;
    const { startRow, endRow } = rangeIn(sheet, range);
    for (let row = startRow; row <= endRow; row++) if (rowHeights[row + 1] === undefined) rows.add(row);
  }
  if (rows.size === 0) return;
  const ranges = [...rows].map((row) => toRange({ row, column: 0, rows: 1, columns: sheet.getMaxColumns() }));
  sheet.setRangesAutoHeight(ranges);
}

/** Adds drop-down lists, highlights, pictures and print ranges, which Univer keeps apart from the sheet's own data. */
export async function decorate(spreadsheet: Spreadsheet, sheet: FWorksheet, spec: SheetSpec): Promise<void> {
  for (const { range, choices } of spec.dropDowns ?? []) {
    const rule = spreadsheet.api
      .newDataValidation()
      .requireValueInList(choices)
      .setAllowInvalid(true)
      .setAllowBlank(true);
    rule.setOptions({ renderMode: DataValidationRenderMode.ARROW });
    sheet.getRange(rangeIn(sheet, range)).setDataValidation(rule.build());
  }
  // Univer puts each new rule first. In Excel the earlier rule wins.
  for (const highlight of [...(spec.highlights ?? [])].reverse()) addHighlight(sheet, highlight);
  for (const picture of spec.pictures ?? []) await addPicture(sheet, picture);
  if (spec.print) namePrintRanges(spreadsheet, sheet, spec.print);
}

/** Adds the sheet whole or not at all, as one step to undo. */
export async function addSheet(spreadsheet: Spreadsheet, spec: SheetSpec): Promise<string> {
  const { book } = spreadsheet;
  const data = sheetData(spec);
  // An invalid address throws here, before anything is written.
  for (const { range } of [...(spec.dropDowns ?? []), ...(spec.highlights ?? [])]) parseRange(range);
  for (const { at } of spec.pictures ?? []) parseRange(at);

  const taken = book.getSheets().map((sheet) => sheet.getSheetName());
  const name = freeSheetName(spec.name, taken);
  const shown = book.getActiveSheet();
  const undoStep = spreadsheet.startUndoStep();
  try {
    const sheet = book.insertSheet(name, { sheet: data });
    await decorate(spreadsheet, sheet, spec);
    sheet.getRange(0, 0).activate();
    await spreadsheet.settle();
    fitRows(sheet, spec);
    return name;
  } catch (error) {
    const halfWritten = book.getSheetByName(name);
    if (halfWritten) book.deleteSheet(halfWritten);
    book.setActiveSheet(shown);
    throw new Error(`The sheet "${name}" could not be added. ${error instanceof Error ? error.message : error}`);
  } finally {
    undoStep.dispose();
  }
}

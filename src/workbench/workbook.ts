/** The `Workbook` through which the pane reads and writes Univer's sheets. */
import { Rectangle } from "@univerjs/core";
import { SheetsSelectionsService } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { toArea, toRange } from "../files/snapshot/cells";
import type { BookCustom } from "../files/snapshot/custom";
import { type Area, cellAddress, cutToUsed, fitsOnSheet, parseRange, rangeAddress } from "../host/address";
import { openPageInTab } from "../host/browser-page";
import type { SheetSpec } from "../host/sheet";
import type { DocumentSettings, FormulaPlacement, Located, Placed, Selection, Workbook } from "../host/workbook";
import { addSheet } from "./add-sheet";
import { mapArea, SheetCells } from "./cells";
import { resolve, sheetNamed } from "./references";
import type { Spreadsheet } from "./spreadsheet";

type Listener = () => void;

function listen(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The page has one of these. It stays the same object when another workbook is opened. */
export class UniverWorkbook implements Workbook {
  private readonly listeners = {
    selection: new Set<Listener>(),
    opened: new Set<Listener>(),
    settings: new Set<Listener>(),
  };

  /** This promise is pending between a call of `close` and the next call of `open`. */
  private opening = Promise.resolve();
  private endOpening: Listener | undefined;

  readonly openPage = openPageInTab;

  readonly settings: DocumentSettings = {
    get: (key) => Object.entries(this.custom().settings ?? {}).find(([name]) => name === key)?.[1],
    set: async (key, text) => {
      const others = Object.entries(this.custom().settings ?? {}).filter(([name]) => name !== key);
      const settings = Object.fromEntries(text === undefined ? others : [...others, [key, text]]);
      this.spreadsheet.book.getWorkbook().setCustomMetadata({ ...this.custom(), settings });
      this.notify("settings");
    },
  };

  constructor(public spreadsheet: Spreadsheet) {
    this.watchSelection();
  }

  /** Calls from the pane then wait until `open` is called. */
  close(): void {
    this.opening = new Promise((end) => (this.endOpening = end));
    this.spreadsheet.close();
  }

  open(spreadsheet: Spreadsheet): void {
    this.spreadsheet = spreadsheet;
    this.watchSelection();
    this.endOpening?.();
    this.notify("opened");
    this.notify("selection");
  }

  async addSheet(spec: SheetSpec): Promise<string> {
    await this.opening;
    this.refuseWhileEditing();
    return addSheet(this.spreadsheet, spec);
  }

  async placeFormula({ sheet: name, cell, formula, rows, columns, overwrite }: FormulaPlacement): Promise<Placed> {
    await this.settle();
    this.refuseWhileEditing();
    const sheet = sheetNamed(this.spreadsheet, name);
    const area = { ...parseRange(cell), rows, columns };
    if (!fitsOnSheet(area)) throw new Error(`A result of ${rows} by ${columns} cells does not fit at ${cell}.`);
    this.refuseUnwritable(sheet, area);

    const cells = this.cellsOf(sheet);
    if (!overwrite && cells.usedPartOf(area)) return { kind: "occupied", range: rangeAddress(area) };
    this.write(sheet, area, formula);
    await this.settle();
    return { kind: "written" };
  }

  async selection(): Promise<Selection> {
    await this.settle();
    const { sheet, area, row, column } = this.selected();
    const cells = this.cellsOf(sheet);
    return {
      sheet: sheet.getSheetName(),
      range: rangeAddress(area),
      cell: cellAddress(row, column),
      formula: cells.formula(row, column),
      value: cells.value(row, column),
    };
  }

  /** The message that came with the error in the active cell. */
  selectedReason(): string | undefined {
    const { sheet, row, column } = this.selected();
    return this.cellsOf(sheet).reason(row, column);
  }

  async read(reference: string, sheetName: string): ReturnType<Workbook["read"]> {
    await this.settle();
    const { sheet, area } = resolve(this.spreadsheet, reference, sheetName);
    const cells = this.cellsOf(sheet);
    return mapArea(cutToUsed(area, cells.usedPartOf(area)), (row, column) => cells.value(row, column));
  }

  async locate(reference: string, from: Pick<Selection, "sheet" | "cell">): Promise<Located> {
    await this.settle();
    const { sheet, area } = resolve(this.spreadsheet, reference, from.sheet);
    return { sheet: sheet.getSheetName(), range: rangeAddress(area) };
  }

  onSelectionChanged = (listener: Listener) => listen(this.listeners.selection, listener);
  onOpened = (listener: Listener) => listen(this.listeners.opened, listener);
  onSettingsChanged = (listener: Listener) => listen(this.listeners.settings, listener);

  private notify(event: keyof typeof this.listeners): void {
    for (const listener of [...this.listeners[event]]) listener();
  }

  private watchSelection(): void {
    const { book, injector } = this.spreadsheet;
    const notify = () => this.notify("selection");
    injector.get(SheetsSelectionsService).selectionChanged$.subscribe(notify);
    book.getWorkbook().activeSheet$.subscribe(notify);
  }

  private async settle(): Promise<void> {
    let settled: Promise<void>;
    do {
      await (settled = this.opening);
      await this.spreadsheet.settle();
    } while (settled !== this.opening);
  }

  private custom(): BookCustom {
    return this.spreadsheet.book.getWorkbook().getCustomMetadata() ?? {};
  }

  private selected() {
    const { book, injector } = this.spreadsheet;
    const current = injector.get(SheetsSelectionsService).getCurrentLastSelection();
    const area = current ? toArea(current.range) : parseRange("A1");
    const { startRow: row = area.row, startColumn: column = area.column } = current?.primary ?? {};
    return { sheet: book.getActiveSheet(), area, row, column };
  }

  private cellsOf(sheet: FWorksheet): SheetCells {
    return new SheetCells(this.spreadsheet.injector, sheet.getSheet());
  }

  private refuseWhileEditing(): void {
    if (!this.spreadsheet.book.isCellEditing()) return;
    throw new Error("A cell is being edited. Press Enter or Esc in the grid, then try again.");
  }

  private refuseUnwritable(sheet: FWorksheet, area: Area): void {
    const permission = sheet.getWorksheetPermission();
    if (permission.isProtected() || !permission.canEdit()) {
      throw new Error(`The sheet "${sheet.getSheetName()}" is protected. Unprotect it, or use another sheet.`);
    }
    const address = rangeAddress(area);
    if (mapArea(area, (row, column) => permission.canEditCell(row, column)).some((row) => row.includes(false))) {
      throw new Error(`${address} holds protected cells. Unprotect them, or choose another cell.`);
    }
    const merges = area.rows * area.columns > 1 ? sheet.getSheet().getMergeData() : [];
    if (merges.some((merge) => Rectangle.intersects(merge, toRange(area)))) {
      throw new Error(`The result cannot spill over the merged cells in ${address}. Choose another cell.`);
    }
  }

  /** Grows the sheet to hold the area, empties it and enters the formula, as one step to undo. */
  private write(sheet: FWorksheet, area: Area, formula: string): void {
    const undoStep = this.spreadsheet.startUndoStep();
    try {
      if (sheet.getMaxRows() < area.row + area.rows) sheet.setRowCount(area.row + area.rows);
      if (sheet.getMaxColumns() < area.column + area.columns) sheet.setColumnCount(area.column + area.columns);
      const contents = mapArea(area, (row, column) => {
        const f = row === area.row && column === area.column ? formula : null;
        return { f, si: null, v: null, p: null };
      });
      sheet.getRange(toRange(area)).setValues(contents);
    } finally {
      undoStep.dispose();
    }
  }
}

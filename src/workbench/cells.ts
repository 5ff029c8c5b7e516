import { CellValueType, type ICellData, type Injector, type IRange, type Worksheet } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, FormulaDataModel } from "@univerjs/engine-formula";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { toRange } from "../files/snapshot/cells";
import type { CalculatedWorkbook } from "../files/xlsx";
import type { Area } from "../host/address";
import type { CellValue } from "../host/sheet";
import type { ErrorValue } from "../host/workbook";
import type { ErrorData } from "./values";

export function mapArea<T>({ row, column, rows, columns }: Area, each: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => each(row + r, column + c)));
}

/** Reads one sheet: its own cells and those that formulas spill into, unrounded and unformatted. */
export class SheetCells {
  private readonly formulas: FormulaDataModel;

  constructor(
    injector: Injector,
    private readonly sheet: Worksheet,
  ) {
    this.formulas = injector.get(FormulaDataModel);
  }

  value(row: number, column: number): CellValue | ErrorValue | null {
    const cell = this.cell(row, column);
    if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replace(/\r/g, "\n");
    if (cell?.v == null) return null;
    if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
    const isError = cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(cell.v as ErrorType);
    return isError ? { code: String(cell.v) } : cell.v;
  }

  /** The message that a custom function gave with the error that the cell shows. */
  reason(row: number, column: number): string | undefined {
    const value = this.value(row, column);
    if (value === null || typeof value !== "object" || !this.formula(row, column)) return undefined;
    return (this.cell(row, column)?.custom as ErrorData | undefined)?.reason;
  }

  /** The cell's formula, or that of the cell which spills into it. */
  formula(row: number, column: number): string | undefined {
    const own = this.ownFormula(row, column);
    if (own || this.spilled()[row]?.[column]?.v == null) return own;
    const source = this.spills()
      .filter((range) => range.startRow <= row && row <= range.endRow)
      .find((range) => range.startColumn <= column && column <= range.endColumn);
    return source && this.ownFormula(source.startRow, source.startColumn);
  }

  /** The ranges of the results that fill more than one cell. Each starts at the cell of its formula. */
  spills(): IRange[] {
    const ranges = this.formulas.getArrayFormulaRange()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()] ?? {};
    return Object.values(ranges).flatMap((columns) => Object.values<IRange>(columns));
  }

  isEmpty(row: number, column: number): boolean {
    return this.value(row, column) === null && !this.ownFormula(row, column);
  }

  /** The range from A1 to the last row and the last column in which the area has a cell that is not empty. */
  usedPartOf(area: Area): Area | undefined {
    const { startRow, endRow, startColumn, endColumn } = toRange(area);
    const used = { row: 0, column: 0, rows: 0, columns: 0 };
    for (const matrix of [this.sheet.getCellMatrix().getMatrix(), this.spilled()]) {
      for (const row of Object.keys(matrix).map(Number)) {
        if (row < startRow || row > endRow) continue;
        for (const column of Object.keys(matrix[row] ?? {}).map(Number)) {
          if (column < startColumn || column > endColumn || this.isEmpty(row, column)) continue;
          used.rows = Math.max(used.rows, row + 1);
          used.columns = Math.max(used.columns, column + 1);
        }
      }
    }
    return used.rows > 0 ? used : undefined;
  }

  ownFormula(row: number, column: number): string | undefined {
    const { sheet } = this;
    const cell = sheet.getCellRaw(row, column);
    if (!cell?.f && !cell?.si) return undefined;
    return (
      cell.f || this.formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId()) || undefined
    );
  }

  private spilled() {
    return this.formulas.getArrayFormulaCellData()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()] ?? {};
  }

  private cell(row: number, column: number): ICellData | undefined {
    const own = this.sheet.getCellRaw(row, column) || undefined;
    return own?.v != null || own?.p ? own : this.spilled()[row]?.[column] || own;
  }
}

/** The workbook with its results as they are at this moment. */
export function calculated({ book, injector }: { book: FWorkbook; injector: Injector }): CalculatedWorkbook {
  function resultsOf(sheetId: string): SheetCells {
    const sheet = book.getWorkbook().getSheetBySheetId(sheetId);
    if (!sheet) throw new Error("A sheet is missing.");
    return new SheetCells(injector, sheet);
  }
  return { data: book.save(), activeSheet: book.getActiveSheet().getSheetId(), resultsOf };
}

/** The built functions in a headless Univer. Outside Jest, require "./register" first. */
import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin, IFunctionService } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import { cellData } from "../../src/files/snapshot/cells";
import { guardCalculation } from "../../src/workbench/calculation/guard";
import { watchCalculation } from "../../src/workbench/calculation/watch";
import { mapArea, SheetCells } from "../../src/workbench/cells";
import { HostedFunction } from "../../src/workbench/hosted-function";
import { member } from "../../src/workbench/internals";
import { createRuntime, type CustomFunction } from "../../src/workbench/runtime";
import { sheetData } from "../../src/workbench/sheet-data";
import type { Blank } from "../../src/workbench/values";
import { cellAddress, parseRange } from "../../src/host/address";
import type { CellContent, SheetSpec } from "../../src/host/sheet";
import { readDist } from "./dist";

export interface SheetOptions {
  /** How an empty cell reaches a function. The default is `null`. */
  blank?: Blank;
  /** The default is the built functions. With `[]` the sheet has native formulas only, as without the add-in. */
  functions?: CustomFunction[];
}

let built: CustomFunction[] | undefined;

function builtFunctions(): CustomFunction[] {
  if (built) return built;
  const runtime = createRuntime();
  new Function("CustomFunctions", readDist("functions.js"))(runtime.global);
  return (built = runtime.link(JSON.parse(readDist("functions.json"))));
}

/** Opens one calculated sheet. Formulas are `{ formula: "=…" }`; text stays text. Call `close` when done. */
export async function openSheet(content: SheetSpec | CellContent[][], options: SheetOptions = {}) {
  const { blank = null, functions = builtFunctions() } = options;
  const spec = Array.isArray(content) ? { name: "Sheet1", rows: content, columnWidths: [] } : content;

  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.ERROR,
  });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED });
  const injector = member(univer, "Univer.__getInjector")();
  const calculation = watchCalculation(injector);
  const sheets = { sheet: { ...sheetData(spec), id: "sheet" } };
  const book = FUniver.newAPI(univer).createWorkbook({ sheetOrder: ["sheet"], sheets });
  const sheet = book.getActiveSheet();
  guardCalculation(injector);
  injector.get(IFunctionService).registerExecutors(...functions.map((entry) => new HostedFunction(entry, blank)));
  await calculation.settle();

  const cells = new SheetCells(injector, sheet.getSheet());
  const values = (range: string): any[][] => mapArea(parseRange(range), (row, column) => cells.value(row, column));
  return {
    /** Empty cells are `null` and errors `{ code }`. */
    values,
    value: (cell: string) => values(cell)[0][0],
    /** The message of the error that the cell shows. */
    reason(cell: string) {
      const { row, column } = parseRange(cell);
      return cells.reason(row, column);
    },
    /** All that the formula in the cell gives, as a table. */
    spill(cell: string) {
      const { row, column } = parseRange(cell);
      const spillsInto = (r: number, c: number) =>
        !sheet.getSheet().getCellRaw(r, c)?.f && cells.formula(r, c) === cells.formula(row, column);
      if (!cells.formula(row, column)) throw new Error(`${cell} holds no formula.`);
      let [rows, columns] = [1, 1];
      while (spillsInto(row + rows, column)) rows++;
      while (spillsInto(row, column + columns)) columns++;
      return values(`${cell}:${cellAddress(row + rows - 1, column + columns - 1)}`);
    },
    /** Sets cells by address, and awaits the calculation. */
    async set(changes: Record<string, CellContent>) {
      for (const [cell, content] of Object.entries(changes)) {
        const { row, column } = parseRange(cell);
        sheet.getRange(row, column).setValue({ v: null, f: null, si: null, ...cellData(content) });
      }
      await calculation.settle();
    },
    /** Acts on Univer's own objects, as its menus do, and awaits the calculation. */
    async act(action: (on: typeof sheet, within: typeof book) => unknown) {
      await action(sheet, book);
      await calculation.settle();
    },
    /** Milliseconds spent calculating so far, without the loading and the waiting. */
    calculationTime: calculation.elapsed,
    close: () => univer.dispose(),
  };
}

export type HeadlessSheet = Awaited<ReturnType<typeof openSheet>>;

/**
 * One formula's result: a value, a table, or `{ code, reason }` for an error. It may refer to `rows`, which start at A1.
 */
export async function evaluate(formula: string, rows: CellContent[][] = [], options: SheetOptions = {}): Promise<any> {
  const column = rows.reduce((most, row) => Math.max(most, row.length), 0) + 26;
  const first = Array.from({ length: column }, (_, index) => rows[0]?.[index] ?? null);
  const sheet = await openSheet([[...first, { formula }], ...rows.slice(1)], options);
  try {
    const cell = cellAddress(0, column);
    const table = sheet.spill(cell);
    if (table.length > 1 || table[0].length > 1) return table;
    const value = table[0][0];
    return value?.code ? { ...value, reason: sheet.reason(cell) } : value;
  } finally {
    sheet.close();
  }
}

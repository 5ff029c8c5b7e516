/** Univer with its user interface, and the custom functions in it. */
import {
  type IDisposable,
  type Injector,
  IUndoRedoService,
  type IWorkbookData,
  LocaleType,
  LogLevel,
  merge,
  mergeLocales,
  Univer,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverDataValidationPlugin } from "@univerjs/data-validation";
import { UniverDocsPlugin } from "@univerjs/docs";
import { UniverDocsDrawingPlugin } from "@univerjs/docs-drawing";
import { UniverDocsUIPlugin } from "@univerjs/docs-ui";
import { UniverDrawingPlugin } from "@univerjs/drawing";
import { UniverDrawingUIPlugin } from "@univerjs/drawing-ui";
import { IDescriptionService, IFunctionService, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverRenderEnginePlugin } from "@univerjs/engine-render";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { UniverSheetsConditionalFormattingPlugin } from "@univerjs/sheets-conditional-formatting";
import { UniverSheetsConditionalFormattingUIPlugin } from "@univerjs/sheets-conditional-formatting-ui";
import { UniverSheetsDataValidationPlugin } from "@univerjs/sheets-data-validation";
import { UniverSheetsDataValidationUIPlugin } from "@univerjs/sheets-data-validation-ui";
import { UniverSheetsDrawingPlugin } from "@univerjs/sheets-drawing";
import { UniverSheetsDrawingUIPlugin } from "@univerjs/sheets-drawing-ui";
import { UniverSheetsFilterPlugin } from "@univerjs/sheets-filter";
import { UniverSheetsFilterUIPlugin } from "@univerjs/sheets-filter-ui";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsFormulaUIPlugin } from "@univerjs/sheets-formula-ui";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import { UniverSheetsNumfmtUIPlugin } from "@univerjs/sheets-numfmt-ui";
import { UniverSheetsSortPlugin } from "@univerjs/sheets-sort";
import { UniverSheetsSortUIPlugin } from "@univerjs/sheets-sort-ui";
import { UniverSheetsUIPlugin } from "@univerjs/sheets-ui";
import { UniverUIPlugin } from "@univerjs/ui";
import type {} from "@univerjs/engine-formula/facade";
import type {} from "@univerjs/sheets-conditional-formatting/facade";
import type {} from "@univerjs/sheets-data-validation/facade";
import type {} from "@univerjs/sheets-drawing/facade";
import type {} from "@univerjs/sheets-ui/facade";
import { guardCalculation } from "./calculation/guard";
import { type Calculation, watchCalculation } from "./calculation/watch";
import { copySpilledValues } from "./copy-spills";
import { keepDecimalCommas } from "./decimal-commas";
import { fitNumbersToColumns } from "./fit-numbers";
import { functionHelp } from "./function-help";
import { HostedFunction } from "./hosted-function";
import { member } from "./internals";
import type { CustomFunction } from "./runtime";
import { SORT_TEXTS, sortBesideResults } from "./sorting";

export interface Spreadsheet extends Calculation {
  api: FUniver;
  book: FWorkbook;
  injector: Injector;
  /** All changes become one step to undo, until the result is disposed. */
  startUndoStep(): IDisposable;
  /** Empties the container. */
  close(): void;
}

/** Each of Univer's scripts leaves its texts in a global such as UniverSheetsUiEnUS. */
function englishTexts() {
  const names = Object.keys(window).filter((name) => /^Univer\w+EnUS$/.test(name));
  return merge(mergeLocales(...names.map((name) => Reflect.get(window, name))), SORT_TEXTS);
}

function createUniver(container: HTMLElement): Univer {
  const locales = { [LocaleType.EN_US]: englishTexts() };
  const univer = new Univer({ locale: LocaleType.EN_US, locales, logLevel: LogLevel.ERROR });
  univer.registerPlugins([
    [UniverDocsPlugin],
    [UniverRenderEnginePlugin],
    [UniverUIPlugin, { container, ribbonType: "simple" }],
    [UniverDocsUIPlugin],
    [UniverFormulaEnginePlugin],
    [UniverSheetsPlugin],
    // A steel grade such as 8.8 is text on purpose.
    [UniverSheetsUIPlugin, { disableForceStringAlert: true, disableForceStringMark: true }],
    [UniverSheetsNumfmtPlugin, { disableTextFormatAlert: true, disableTextFormatMark: true }],
    [UniverSheetsNumfmtUIPlugin],
    // Saved results may come from an older version of the functions.
    [UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED }],
    [UniverSheetsFormulaUIPlugin],
    [UniverDataValidationPlugin],
    [UniverSheetsDataValidationPlugin],
    [UniverSheetsDataValidationUIPlugin, { showEditOnDropdown: false }],
    [UniverSheetsConditionalFormattingPlugin],
    [UniverSheetsConditionalFormattingUIPlugin],
    [UniverSheetsFilterPlugin],
    [UniverSheetsFilterUIPlugin],
    [UniverSheetsSortPlugin],
    [UniverSheetsSortUIPlugin],
    [UniverDrawingPlugin],
    [UniverDocsDrawingPlugin],
    [UniverDrawingUIPlugin],
    [UniverSheetsDrawingPlugin],
    [UniverSheetsDrawingUIPlugin],
  ]);
  return univer;
}

/** Resolves once the grid is drawn and calculated. If it fails, the container is left empty. */
export async function openSpreadsheet(
  container: HTMLElement,
  functions: CustomFunction[],
  data: Partial<IWorkbookData>,
): Promise<Spreadsheet> {
  const univer = createUniver(container);
  try {
    const injector = member(univer, "Univer.__getInjector")();
    const calculation = watchCalculation(injector);
    const api = FUniver.newAPI(univer);
    const drawn = new Promise<void>((resolve) =>
      api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
    );
    const book = api.createWorkbook(data);
    guardCalculation(injector);
    injector.get(IFunctionService).registerExecutors(...functions.map((entry) => new HostedFunction(entry, null)));
    injector.get(IDescriptionService).registerDescriptions(functionHelp(functions));
    const batchUndo = member(injector.get(IUndoRedoService), "LocalUndoRedoService.__tempBatchingUndoRedo");
    const startUndoStep = () => batchUndo(book.getId());
    fitNumbersToColumns(injector);
    await drawn;
    keepDecimalCommas(injector);
    copySpilledValues(injector, book);
    sortBesideResults(injector, book);
    await calculation.settle();
    return { api, book, injector, ...calculation, startUndoStep, close: () => univer.dispose() };
  } catch (error) {
    univer.dispose();
    throw error;
  }
}

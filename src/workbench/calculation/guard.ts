/**
 * Makes Univer calculate every cell that is out of date, in the right order, or else show an error in that cell. Without
 * these corrections, a cell that Univer skips shows 0 or its last value. Univer has no setting for any of them.
 */
import { ICommandService, type Injector, ObjectMatrix } from "@univerjs/core";
import {
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  FormulaDataModel,
  FormulaDependencyTree,
  type FunctionVariantType,
  ICalculateFormulaService,
  IFormulaCurrentConfigService,
  type IFormulaDatasetConfig,
  IFormulaDependencyGenerator,
  IFormulaRuntimeService,
  Interpreter,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { SetWorksheetNameMutation } from "@univerjs/sheets";
import { member, patch } from "../internals";
import { CellError } from "../runtime";
import { fromResult } from "../values";
import { keepParsedFormulas } from "./parsing";
import { readSpillReferences } from "./spill-references";
import { areaAt, keyOf, type Place, Spills } from "./spills";

const CIRCULAR = new CellError(
  ErrorType.CYCLE,
  "The formula is part of a circular reference: it depends on its own result.",
);

const failure = (error: unknown) =>
  new CellError(ErrorType.CALC, `The calculation failed. ${error instanceof Error ? error.message : error}`);

/** The longest possible chain of spills needs one pass for each spill. This many more are allowed. */
const SPARE_PASSES = 10;

const doNothing = () => {};

function sizeOf(result: FunctionVariantType): [rows: number, columns: number] {
  if (!result.isReferenceObject() && !(result.isValueObject() && (result as BaseValueObject).isArray())) return [1, 1];
  const { startRow, endRow, startColumn, endColumn } = (result as BaseReferenceObject).getRangePosition();
  return [endRow - startRow + 1, endColumn - startColumn + 1];
}

class Guard {
  private readonly calculator: ICalculateFormulaService;
  private readonly config: IFormulaCurrentConfigService;
  private readonly runtime: IFormulaRuntimeService;
  private readonly spills: Spills;
  private readonly circular = new Set<string>();
  private readonly runPass: () => Promise<unknown>;
  private readonly releaseCache: () => void;
  private isListingFormulas = false;
  private hasFailed = false;

  constructor(private readonly injector: Injector) {
    this.calculator = injector.get(ICalculateFormulaService);
    this.config = injector.get(IFormulaCurrentConfigService);
    this.runtime = injector.get(IFormulaRuntimeService);
    this.runPass = member(this.calculator, "CalculateFormulaService._apply");
    this.releaseCache = member(this.runtime, "FormulaRuntimeService.releaseCalculationCache");
    this.spills = new Spills(this.config, this.runtime);
    readSpillReferences(injector, (place) => this.spills.areaOf(place));
  }

  /** Tells Univer which cells each formula fills. From that it orders the formulas and finds circular references. */
  correctOrder(): void {
    // Univer makes the trees during a calculation, so their class is checked here.
    member(FormulaDependencyTree.prototype, "FormulaDependencyTree.toRTreeItem");
    const generator = this.injector.get(IFormulaDependencyGenerator);
    patch(generator, "FormulaDependencyGenerator._generateTreeList", (list) => async (...data) => {
      this.isListingFormulas = true;
      const trees = await list(...data).finally(() => (this.isListingFormulas = false));
      for (const tree of trees) {
        const place = { unitId: tree.unitId, sheetId: tree.subUnitId, row: tree.row, column: tree.column };
        // The formula of a highlight or a validation has an id, and fills no cell. Univer treats it as filling cells
        // from A1 onwards, so inputs there would seem to depend on the highlighted cells.
        const filledCells = () => (tree.formulaId == null ? [this.spills.areaOf(place)] : []);
        patch(tree, "FormulaDependencyTree.toRTreeItem", () => filledCells);
      }
      return trees;
    });
  }

  /** Gives every formula in a pass a new value or an error. */
  correctResults(): void {
    const { runtime, spills, circular } = this;
    const store = member(runtime, "FormulaRuntimeService.setRuntimeData");
    const storeIfRoom = (place: Place, result: FunctionVariantType) => {
      const [rows, columns] = sizeOf(result);
      const hasRoom = spills.replace(place, rows * columns > 1 ? areaAt(place, rows, columns) : undefined);
      store(hasRoom ? result : fromResult(new CellError(ErrorType.SPILL)));
    };

    patch(runtime, "FormulaRuntimeService.setRuntimeData", () => (result) => {
      const place = this.currentPlace();
      if (this.isListingFormulas && circular.has(keyOf(place))) return;
      circular.delete(keyOf(place));
      storeIfRoom(place, result);
    });

    // Univer calls this instead of calculating a formula in a circular reference. A spill keeps its size, because the
    // reference may run through one of its cells.
    patch(runtime, "FormulaRuntimeService.preserveCurrentCellData", () => () => {
      const place = this.currentPlace();
      const { startRow, endRow, startColumn, endColumn } = spills.areaOf(place).range;
      const row = Array<CellError>(endColumn - startColumn + 1).fill(CIRCULAR);
      circular.add(keyOf(place));
      storeIfRoom(place, fromResult(Array<CellError[]>(endRow - startRow + 1).fill(row)));
    });

    // Univer's own method makes a formula that refers to another workbook keep its last value.
    patch(runtime, "FormulaRuntimeService.markExternalReferenceUnavailable", () => doNothing);

    patch(this.injector.get(Interpreter), "Interpreter.execute", (evaluate) => (formula) => {
      try {
        return evaluate(formula);
      } catch (error) {
        return fromResult(failure(error));
      }
    });
  }

  /** Makes every calculation cover all that has changed, and run to its end. */
  correctRuns(): void {
    const { calculator, config } = this;
    const load = member(config, "FormulaCurrentConfigService.load");
    let dataset: IFormulaDatasetConfig;
    patch(config, "FormulaCurrentConfigService.load", () => (given) => {
      // Univer clears this cache when cells are moved or a sheet is deleted.
      const isRearranged = Object.keys(given.clearDependencyTreeCache ?? {}).length > 0;
      const forceCalculate = given.forceCalculate || isRearranged || this.hasFailed;
      dataset = { ...given, forceCalculate, arrayFormulaCellData: {}, arrayFormulaRange: {} };
      load(dataset);
    });

    // These settings can turn on iteration. A circular reference would then show a number, even if it did not converge.
    patch(
      calculator,
      "CalculateFormulaService.execute",
      (execute) => (given) => execute({ ...given, calculationSettings: undefined }),
    );

    // Stopping a calculation from the progress bar would leave old results beside new inputs.
    patch(calculator, "CalculateFormulaService.stopFormulaExecution", () => doNothing);

    patch(calculator, "CalculateFormulaService._executeStep", () => async () => {
      try {
        await this.calculate((dirtyRanges) => load({ ...dataset, ...NOTHING_DIRTY, dirtyRanges }));
        this.hasFailed = false;
      } catch (error) {
        this.failEveryFormula(error);
      }
      this.replaceUniverSpills();
    });

    // Univer does not calculate after a sheet is renamed. But INDIRECT or another formula may already use the new name.
    const commands = this.injector.get(ICommandService);
    commands.onCommandExecuted(({ id }) => {
      if (id !== SetWorksheetNameMutation.id) return;
      const trigger = SetTriggerFormulaCalculationStartMutation.id;
      commands.syncExecuteCommand(trigger, { forceCalculation: true }, { onlyLocal: true });
    });
  }

  /** Repeats the pass until no spill changes its size. Univer by itself stops after two passes. */
  private async calculate(markDirty: (ranges: IFormulaDatasetConfig["dirtyRanges"]) => void): Promise<void> {
    this.spills.begin();
    for (let pass = 1; pass <= this.spills.count + SPARE_PASSES; pass++) {
      await this.runPass();
      const changes = this.spills.takeChanges();
      if (changes.length === 0) return;
      this.releaseCache();
      markDirty(changes);
    }
    throw new Error("The size of a table keeps changing. Look for a formula whose size depends on its own result.");
  }

  private failEveryFormula(error: unknown): void {
    this.hasFailed = true;
    for (const [unitId, sheets] of Object.entries(this.config.getFormulaData())) {
      for (const [sheetId, formulas] of Object.entries(sheets ?? {})) {
        new ObjectMatrix(formulas ?? {}).forValue((row, column) => {
          this.runtime.setCurrent(row, column, 0, 0, sheetId, unitId);
          this.runtime.setRuntimeData(fromResult(failure(error)));
        });
      }
    }
  }

  /** Univer adds the spills of a calculation to its own record. Ours are complete, so its record is emptied first. */
  private replaceUniverSpills(): void {
    const record = this.injector.get(FormulaDataModel);
    record.setArrayFormulaCellData({});
    record.setArrayFormulaRange({});
    const ranges = this.runtime.getUnitArrayFormula();
    for (const unitId of Object.keys(ranges)) delete ranges[unitId];
    Object.assign(ranges, this.spills.ranges());
    this.runtime.markedAsSuccessfullyExecuted();
  }

  private currentPlace(): Place {
    const { currentUnitId: unitId, currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = this.runtime;
    return { unitId, sheetId, row, column };
  }
}

const NOTHING_DIRTY = {
  forceCalculate: false,
  dirtyIterationUnits: [],
  dirtyReferenceUnits: [],
  dirtyNameMap: {},
  dirtyDefinedNameMap: {},
  dirtyUnitOtherFormulaMap: {},
  clearDependencyTreeCache: {},
} satisfies Partial<IFormulaDatasetConfig>;

/** Call straight after the workbook is created, before its first calculation. */
export function guardCalculation(injector: Injector): void {
  keepParsedFormulas(injector);
  const guard = new Guard(injector);
  guard.correctOrder();
  guard.correctResults();
  guard.correctRuns();
}

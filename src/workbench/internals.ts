/**
 * The only way in which the workbench reads a private member of Univer, or replaces one of its methods. When Univer's
 * version changes, check each name in the two lists against its source: a name can stay while its meaning changes.
 *
 * Reach each member while the spreadsheet opens, even if it is needed only later. If the member is missing, the
 * workbench then does not start, and shows why.
 */
import { type ICellData, type IDisposable, type Injector, type ObjectMatrix, Plugin } from "@univerjs/core";
import type * as Formula from "@univerjs/engine-formula";
import type { SheetsSortService } from "@univerjs/sheets-sort";
import type { CellAlertManagerService, ISheetClipboardHook } from "@univerjs/sheets-ui";

/** Members that Univer marks as private, protected or temporary. The compiler cannot check their types. */
interface PrivateMembers {
  "Univer.__getInjector": () => Injector;
  /** Joins all changes into one step to undo, until the result is disposed. */
  "LocalUndoRedoService.__tempBatchingUndoRedo": (unitId: string) => IDisposable;
  /** Runs one whole calculation. */
  "CalculateFormulaService._executeStep": () => Promise<unknown>;
  /** Makes one pass over the formulas that are out of date. */
  "CalculateFormulaService._apply": () => Promise<unknown>;
  /** Lists every formula with the cells that it reads. For INDEX, OFFSET and INDIRECT, it calculates some formulas. */
  "FormulaDependencyGenerator._generateTreeList": (...data: unknown[]) => Promise<Formula.IFormulaDependencyTree[]>;
  "Lexer._cacheService": object;
  /** The cache of parsed formulas. */
  "FormulaCacheService._asts": object;
  /** Tells whether the character at the index is a suffix such as the # of A1#, and not the start of #REF!. */
  "LexerTreeBuilder._checkSimilarErrorToken": (character: string, index: number, formula: string[]) => boolean;
  /** Calculates A1# from the reference A1. */
  "SuffixNode._handlerPound": (reference: Formula.FunctionVariantType) => Formula.FunctionVariantType;
  /** The clipboard's HtmlToUSMService, which Univer does not export. */
  "SheetClipboardService._htmlToUSM": object;
  /** Reads a pasted HTML table. */
  "HtmlToUSMService.convert": (html: string) => { cellMatrix?: ObjectMatrix<ICellData> };
  /** Gives the number format of a cell of that table. */
  "HtmlToUSMService._getMsoNumfmtForNode": (cell: Element) => string | undefined;
}

type Runtime = Required<Formula.IFormulaRuntimeService>;

/** Public members that the workbench replaces, or that it needs although Univer declares them optional. */
interface PublicMembers {
  "CalculateFormulaService.execute": Formula.ICalculateFormulaService["execute"];
  "CalculateFormulaService.stopFormulaExecution": Formula.ICalculateFormulaService["stopFormulaExecution"];
  "FormulaCurrentConfigService.load": Formula.IFormulaCurrentConfigService["load"];
  "FormulaDependencyTree.toRTreeItem": Formula.IFormulaDependencyTree["toRTreeItem"];
  "FormulaRuntimeService.setRuntimeData": Runtime["setRuntimeData"];
  "FormulaRuntimeService.preserveCurrentCellData": Runtime["preserveCurrentCellData"];
  "FormulaRuntimeService.markExternalReferenceUnavailable": Runtime["markExternalReferenceUnavailable"];
  "FormulaRuntimeService.releaseCalculationCache": Runtime["releaseCalculationCache"];
  "Interpreter.execute": Formula.Interpreter["execute"];
  "SuffixNodeFactory.checkAndCreateNodeType": Formula.SuffixNodeFactory["checkAndCreateNodeType"];
  "DefinedNamesService.getAllDefinedNamesIsEmpty": Formula.IDefinedNamesService["getAllDefinedNamesIsEmpty"];
  "LRUMap.limit": number;
  "ISheetClipboardHook.onPastePlainText": Required<ISheetClipboardHook>["onPastePlainText"];
  "SheetsSortService.formulaCheck": SheetsSortService["formulaCheck"];
  "SheetsSortService.getRowCompareFns": SheetsSortService["getRowCompareFns"];
  "CellAlertManagerService.showAlert": CellAlertManagerService["showAlert"];
}

type Members = PrivateMembers & PublicMembers;
type Name = keyof Members;

export class MissingMemberError extends Error {
  constructor(name: Name) {
    super(`Univer ${Plugin.version} has no ${name}, which the workbench needs.`);
  }
}

const propertyOf = (name: Name) => name.slice(name.indexOf(".") + 1);

/** Reads the member, or throws if it is missing. A method is returned bound to the target. */
export function member<N extends Name>(target: object | undefined, name: N): Members[N] {
  const value = target && Reflect.get(target, propertyOf(name));
  if (value == null) throw new MissingMemberError(name);
  return typeof value === "function" ? value.bind(target) : value;
}

/** Replaces the member, on this object only, with what `wrap` makes from the original. Throws if it is missing. */
export function patch<N extends Name>(target: object, name: N, wrap: (original: Members[N]) => Members[N]): void {
  Object.assign(target, { [propertyOf(name)]: wrap(member(target, name)) });
}

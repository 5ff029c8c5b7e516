/** Makes `A1#` give all the cells that A1 spills into. Univer gives #VALUE! for it, and only A1 for ANCHORARRAY(A1). */
import type { Injector, IUnitRange } from "@univerjs/core";
import {
  type BaseReferenceObject,
  ErrorType,
  type FunctionVariantType,
  IFormulaCurrentConfigService,
  LexerNode,
  LexerTreeBuilder,
  SuffixNodeFactory,
} from "@univerjs/engine-formula";
import { member, patch } from "../internals";
import { CellError } from "../runtime";
import { fromResult } from "../values";
import type { Place } from "./spills";

const NO_FORMULA = new CellError(ErrorType.REF, "A # follows a cell that holds no formula.");

export function readSpillReferences(injector: Injector, areaOf: (place: Place) => IUnitRange): void {
  function spillOf(value: FunctionVariantType): FunctionVariantType {
    const cell = value as BaseReferenceObject;
    if (!value.isReferenceObject() || !cell.isCell()) return fromResult(NO_FORMULA);
    const [unitId, sheetId] = [cell.getUnitId(), cell.getSheetId()];
    const { startRow: row, startColumn: column } = cell.getRangePosition();
    const formula = injector.get(IFormulaCurrentConfigService).getFormulaData()[unitId]?.[sheetId]?.[row]?.[column];
    if (!formula) return fromResult(NO_FORMULA);
    const { endRow, endColumn } = areaOf({ unitId, sheetId, row, column }).range;
    // `unionBy` calls only these two methods of the other corner.
    const last = { isCell: () => true, getRangePosition: () => ({ startRow: endRow, startColumn: endColumn }) };
    return cell.unionBy(last as BaseReferenceObject) as FunctionVariantType;
  }

  // Univer ignores a # at the end of the formula.
  const lexer = injector.get(LexerTreeBuilder);
  patch(lexer, "LexerTreeBuilder._checkSimilarErrorToken", (isSuffix) => (character, index, formula) => {
    return isSuffix(character, index, formula) || formula.slice(index + 1).every((next) => next.trim() === "");
  });

  // Univer makes the nodes during a calculation, so a sample is checked here.
  const factory = injector.get(SuffixNodeFactory);
  patch(factory, "SuffixNodeFactory.checkAndCreateNodeType", (create) => {
    const sample = new LexerNode();
    sample.setToken("#");
    member(create(sample), "SuffixNode._handlerPound");
    return (token) => {
      const node = create(token);
      if (node) patch(node, "SuffixNode._handlerPound", () => spillOf);
      return node;
    };
  });
}

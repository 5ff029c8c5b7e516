/** Univer visits every formula in each calculation. These changes save it from parsing them all again. */
import type { Injector } from "@univerjs/core";
import { IDefinedNamesService, Lexer } from "@univerjs/engine-formula";
import { PRINT_AREA, PRINT_TITLES } from "../../files/snapshot/custom";
import { member, patch } from "../internals";

/** Univer keeps 5,000. A few reports use that up, because a highlight counts as one formula for each of its cells. */
const PARSED_FORMULAS = 200_000;

export function keepParsedFormulas(injector: Injector): void {
  const caches = member(injector.get(Lexer), "Lexer._cacheService");
  patch(member(caches, "FormulaCacheService._asts"), "LRUMap.limit", () => PARSED_FORMULAS);

  // If any name is defined, Univer looks up every word of every formula. No formula uses the names of print ranges.
  const names = injector.get(IDefinedNamesService);
  const hasOnlyPrintRanges = () =>
    Object.values(names.getAllDefinedNames()).every((ofWorkbook) =>
      Object.values(ofWorkbook ?? {}).every(({ name }) => name === PRINT_AREA || name === PRINT_TITLES),
    );
  patch(names, "DefinedNamesService.getAllDefinedNamesIsEmpty", () => hasOnlyPrintRanges);
}

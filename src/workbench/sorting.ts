/**
 * Lets a schedule be sorted together with its results, and by its results. Univer refuses to sort any range that a
 * formula spills into. A schedule has one row of results beside each row of inputs, so its results follow the sorted
 * inputs. Only other spills have to be refused.
 */
import { type ICellData, ICommandService, type Injector, type IRange, Rectangle } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { type ISortRangeCommandParams, SheetsSortService, SortRangeCommand } from "@univerjs/sheets-sort";
import { cellData } from "../files/snapshot/cells";
import { type Area, tryParseRange } from "../host/address";
import { SheetCells } from "./cells";
import { patch } from "./internals";

const SCHEDULE_FUNCTION = /ANCHOR\.(SCHEDULE|PLATECHECK|PLATESCHEDULE)\(/i;

/** True for a schedule's formula that is above the sorted rows, if all the columns of its input table are sorted. */
function followsSorting(formula: string, spill: IRange, sorted: IRange): boolean {
  const tables = [...formula.matchAll(/[(,]([$A-Z\d]+:[$A-Z\d]+)/gi)].flatMap(
    ([, address = ""]) => tryParseRange(address) ?? [],
  );
  const isSorted = ({ row, column, columns }: Area) =>
    row === spill.startRow && column >= sorted.startColumn && column + columns - 1 <= sorted.endColumn;
  return spill.startRow < sorted.startRow && SCHEDULE_FUNCTION.test(formula) && tables.some(isSorted);
}

export const SORT_TEXTS = {
  "sheets-sort-ui": {
    error: {
      "formula-array":
        "A formula spills into these rows. To sort a schedule, select its whole rows without the headings, or use a filter's button.",
    },
  },
};

export function sortBesideResults(injector: Injector, book: FWorkbook): void {
  const service = injector.get(SheetsSortService);
  function cellsOf(sheetId: string) {
    const sheet = book.getWorkbook().getSheetBySheetId(sheetId);
    return sheet ? new SheetCells(injector, sheet) : undefined;
  }

  patch(service, "SheetsSortService.formulaCheck", () => ({ subUnitId, range }) => {
    const cells = cellsOf(subUnitId);
    const spills = (cells?.spills() ?? []).filter((spill) => Rectangle.intersects(spill, range));
    return spills.every((spill) =>
      followsSorting(cells?.ownFormula(spill.startRow, spill.startColumn) ?? "", spill, range),
    );
  });

  let sorting: ISortRangeCommandParams | undefined;
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id === SortRangeCommand.id) sorting = params as ISortRangeCommandParams;
  });

  // Univer sorts by what each cell holds. A cell that a formula spills into holds nothing, so its result is supplied.
  patch(service, "SheetsSortService.getRowCompareFns", (comparers) => (rows) => {
    const cells = sorting && cellsOf(sorting.subUnitId);
    for (const { index, value: keys } of rows) {
      sorting?.orderRules.forEach(({ colIndex }, rule) => {
        const shown = cells?.value(index, colIndex) ?? null;
        if (shown === null || keys[rule]?.v != null || keys[rule]?.p) return;
        (keys as ICellData[])[rule] = cellData(typeof shown === "object" ? shown.code : shown);
      });
    }
    return comparers(rows);
  });
}

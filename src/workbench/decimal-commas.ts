/**
 * Univer reads a typed or pasted 120,000 as 120000, and 0,125 as 125. A user who writes decimal commas would not see
 * the mistake. So such entries are kept as text, which the ANCHOR functions either read or refuse.
 */
import { CellValueType, type ICellData, type Injector, ObjectMatrix } from "@univerjs/core";
import {
  AFTER_CELL_EDIT,
  type ISetRangeValuesMutationParams,
  SetRangeValuesMutation,
  SheetInterceptorService,
} from "@univerjs/sheets";
import { ISheetClipboardService } from "@univerjs/sheets-ui";
import { member, MissingMemberError, patch } from "./internals";

const COMMA_AND_THREE_DIGITS = /^\s*[+-]?\d{1,3},\d{3}\s*$/;
const POINT_AND_THREE_DIGITS = /^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$/;
const DECIMAL_COMMA = /^\s*[+-]?[\d.]*\d,\d+\s*$/;

const matches = (pattern: RegExp, value: unknown): value is string => typeof value === "string" && pattern.test(value);
const asText = (text: string): ICellData => ({ v: text.trim(), t: CellValueType.FORCE_STRING });

function keepTyped(injector: Injector): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler: (cell, _, next) => next(matches(COMMA_AND_THREE_DIGITS, cell?.v) ? { ...cell, ...asText(cell.v) } : cell),
  });
}

function keepPastedValue(clipboard: ISheetClipboardService): void {
  const hooks = clipboard.getClipboardHooks().filter((hook) => hook.onPastePlainText);
  if (hooks.length === 0) throw new MissingMemberError("ISheetClipboardHook.onPastePlainText");
  for (const hook of hooks) {
    patch(hook, "ISheetClipboardHook.onPastePlainText", (paste) => (target, text, payload) => {
      const steps = paste(target, text, payload);
      for (const { id, params } of matches(COMMA_AND_THREE_DIGITS, text) ? steps.redos : []) {
        if (id !== SetRangeValuesMutation.id) continue;
        const cells = new ObjectMatrix((params as ISetRangeValuesMutationParams).cellValue);
        cells.forValue((row, column) => cells.setValue(row, column, { ...asText(text), f: null }));
      }
      return steps;
    });
  }
}

/** The clipboard's hooks cannot do this, because they get a table only after some of its numbers have been read. */
function keepPastedTable(clipboard: ISheetClipboardService): void {
  const reader = member(clipboard, "SheetClipboardService._htmlToUSM");
  patch(reader, "HtmlToUSMService._getMsoNumfmtForNode", (formatOf) => (cell) => {
    const text = cell.textContent;
    return matches(COMMA_AND_THREE_DIGITS, text) || matches(POINT_AND_THREE_DIGITS, text) ? undefined : formatOf(cell);
  });

  patch(reader, "HtmlToUSMService.convert", (convert) => (html) => {
    const table = convert(html);
    const cells = table.cellMatrix?.toNativeArray() ?? [];
    // In a table with decimal commas, the point in 1.250 may be a thousands separator.
    const hasCommas = cells.some((cell) => matches(DECIMAL_COMMA, cell?.v));
    for (const cell of cells) {
      const text = cell?.v;
      if (!matches(COMMA_AND_THREE_DIGITS, text) && !(hasCommas && matches(POINT_AND_THREE_DIGITS, text))) continue;
      // Univer does not turn text into a number if the cell has a number format.
      Object.assign(cell, asText(String(text)), { s: Object.assign({}, cell.s, { n: { pattern: "General" } }) });
    }
    return table;
  });
}

/** Call after the grid is drawn. The clipboard has no hooks before then. */
export function keepDecimalCommas(injector: Injector): void {
  const clipboard = injector.get(ISheetClipboardService);
  keepTyped(injector);
  keepPastedValue(clipboard);
  keepPastedTable(clipboard);
}

/** Shows why the active cell holds an error: in the bar under the grid, and in Univer's note beside the cell. */
import { CellAlertManagerService } from "@univerjs/sheets-ui";
import { patch } from "./internals";
import { element } from "./page";
import type { UniverWorkbook } from "./workbook";

const HINT = "Type =ANCHOR. in a cell to list the functions. Select a cell that shows an error to read why.";

const GENERAL_REASONS: Record<string, string> = {
  "#NAME?": "The formula holds a name that is not known. Check its spelling, and put text in double quotes.",
  "#SPILL!": "The result is a table, and has no room. Empty the cells that it needs, or add rows to the sheet.",
};

export function showErrorReasons(workbook: UniverWorkbook): void {
  const bar = element("reason");
  async function update() {
    const { cell, value } = await workbook.selection();
    const code = value !== null && typeof value === "object" ? value.code : undefined;
    const reason = code && (workbook.selectedReason() ?? GENERAL_REASONS[code] ?? "Check the cells that it refers to.");
    bar.textContent = code ? `${cell} shows ${code} – ${reason}` : HINT;
    bar.classList.toggle("error", code !== undefined);
  }
  function connect() {
    workbook.spreadsheet.api.getFormula().calculationEnd(update);
    replaceNotes(workbook);
    void update();
  }
  workbook.onSelectionChanged(update);
  workbook.onOpened(connect);
  connect();
}

/** Univer's note has one fixed text for each kind of error, and no way to supply another. */
function replaceNotes(workbook: UniverWorkbook): void {
  const alerts = workbook.spreadsheet.injector.get(CellAlertManagerService);
  patch(alerts, "CellAlertManagerService.showAlert", (showAlert) => (alert) => {
    const reason = alert.key.startsWith("SHEET_FORMULA_ALERT") && workbook.selectedReason();
    // The action is removed because, for a circular reference, it offers iteration. The workbench never iterates.
    showAlert(reason ? { ...alert, message: reason, width: 320, action: undefined } : alert);
  });
}

/** The reports to sign, which open as a page to print. */
import { type Matrix, readOptions } from "../input";
import type { Detail, ReportRequest } from "../report";
import { refuseOpen } from "../sheets";
import { splitReference, tryParseRange } from "../host/address";
import { openPageInTab } from "../host/browser-page";
import type { Workbook } from "../host/workbook";
import { scheduleCallIn } from "./cell/parse";
import { cellsOf, findingsOfCall, resolveCall } from "./cell/resolve";
import type { Pane } from "./context";
import { dated, jobOf } from "./model/job";
import { fetched } from "./parts/lazy";
import { freshCatalog } from "./tables";

/** Awaits nothing before the window is asked for, as a browser allows that only straight after the click. */
async function print(workbook: Workbook, { form }: Pane, makeRequest: () => Promise<ReportRequest>): Promise<string> {
  await (workbook.openPage ?? openPageInTab).call(workbook, async () => {
    const request = await makeRequest();
    const { reportHtml } = await fetched(import(/* webpackChunkName: "report" */ "../report"));
    return reportHtml({ ...request, paper: form.paper === "Letter" || form.paper === "A4" ? form.paper : undefined });
  });
  return "Opened the report in a window of its own. Print it there, or save it as a PDF.";
}

export const printDesign = (workbook: Workbook, pane: Pane): Promise<string> =>
  print(workbook, pane, async () => ({ job: dated(jobOf(pane.form, await freshCatalog(workbook, pane), pane.focus)) }));

/** From the selected schedule's formula, with its options. */
export const printSchedule = (workbook: Workbook, pane: Pane, detail: Detail): Promise<string> =>
  print(workbook, pane, async () => {
    const selection = await workbook.selection();
    const call = scheduleCallIn(selection.formula ?? "");
    if (!call)
      throw new Error("Select a cell of the schedule's results first, so that the report follows its formula.");
    const resolved = await resolveCall(call, workbook, selection);
    refuseOpen(findingsOfCall(resolved));
    const { table, plates, loads, options } = cellsOf(resolved);
    const area = tryParseRange(splitReference(resolved.args[0]?.address ?? "").address);
    const { title } = dated(jobOf(pane.form, undefined, "fastening"));
    const tables = plates ? { plates: plates as Matrix, loads: loads as Matrix } : { schedule: table as Matrix };
    return { ...tables, options: readOptions(options), title, detail, firstRow: (area?.row ?? 0) + 1 };
  });

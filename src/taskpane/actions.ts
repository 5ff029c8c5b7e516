/** What the pane writes into the workbook. Each gives the message to show, or rejects with one. */
import type { Job, Matrix } from "../input";
import {
  billOfMaterials,
  type Formula,
  liveReport,
  refuseLostDoubts,
  refuseOpen,
  reportDrawing,
  type ReportPicture,
  SCHEDULE_RANGE,
  standaloneReport,
} from "../sheets";
import { cellAddress } from "../host/address";
import type { SheetSpec } from "../host/sheet";
import type { Workbook } from "../host/workbook";
import { optionTexts } from "./cell/option-texts";
import { scheduleCallIn } from "./cell/parse";
import { absoluteReference, catalogOf, cellsOf, findingsOfCall, resolveCall } from "./cell/resolve";
import { needsNoFormula, resultsIn } from "./cell/schedule-results";
import type { Pane } from "./context";
import { dated, jobOf } from "./model/job";
import { freshCatalog, isTable } from "./tables";

/** Asks before it covers anything. The answer holds for the cell that was asked about, wherever the selection goes. */
export async function placeFormula(workbook: Workbook, formula: Formula, ask: Pane["ask"]): Promise<string> {
  const { sheet, cell } = await workbook.selection();
  const place = (overwrite: boolean) => workbook.placeFormula({ ...formula, sheet, cell, overwrite });
  const placed = await place(false);
  if (placed.kind === "occupied") {
    const question = `${placed.range} on ${sheet} is not empty. Replace what it holds?`;
    if (!(await ask(question, "Replace"))) return "Nothing was changed.";
    await place(true);
  }
  return `Inserted the formula at ${cell}.`;
}

/** Gives the sheet's name, and what to tell the user. */
export async function addNamedSheet(workbook: Workbook, spec: SheetSpec): Promise<{ name: string; message: string }> {
  const warnings: string[] = [];
  const name = await workbook.addSheet(spec, (warning) => void warnings.push(warning));
  return { name, message: [`Added the sheet "${name}".`, ...warnings].join(" ") };
}

export const addSheet = async (workbook: Workbook, spec: SheetSpec): Promise<string> =>
  (await addNamedSheet(workbook, spec)).message;

/** Sharp enough to print. */
const PIXELS_PER_PIXEL = 3;

export async function pictureOf(job: Job): Promise<ReportPicture> {
  const { svg, width, height, description } = reportDrawing(job);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [width * PIXELS_PER_PIXEL, height * PIXELS_PER_PIXEL];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").replace(/^[^,]*,/, ""), width, height, description };
}

export async function addReport(workbook: Workbook, pane: Pane, kind: "live" | "standalone") {
  const job = dated(jobOf(pane.form, await freshCatalog(workbook, pane), pane.focus));
  refuseLostDoubts(job);
  return addSheet(workbook, (kind === "live" ? liveReport : standaloneReport)(job, await pictureOf(job)));
}

/** From the selected schedule's formula with its options, or else the sheet if it has results, or else the selection. */
export async function addBill(workbook: Workbook, pane: Pane): Promise<string> {
  const selection = await workbook.selection();
  const { sheet, range, formula = "" } = selection;
  const { title } = jobOf(pane.form, undefined, "fastening");
  const call = scheduleCallIn(formula);
  if (!call) {
    const catalog = await freshCatalog(workbook, pane);
    let source = absoluteReference(SCHEDULE_RANGE, sheet);
    let rows = await workbook.read(source, sheet);
    const ofPlates = resultsIn(rows, "PLATESCHEDULE");
    const results = ofPlates ?? resultsIn(rows);
    if (results && (ofPlates || !needsNoFormula(rows, results, catalog))) {
      const cell = cellAddress(results.row, results.column);
      throw new Error(
        `Select a cell of the schedule's results, such as ${cell}, so that the bill follows its formula.`,
      );
    }
    if (!results && isTable(range)) rows = await workbook.read((source = absoluteReference(range, sheet)), sheet);
    return addSheet(workbook, billOfMaterials(rows, { source, catalog, title }));
  }
  const resolved = await resolveCall(call, workbook, selection);
  refuseOpen(findingsOfCall(resolved));
  const cells = cellsOf(resolved);
  const [table] = resolved.args;
  const extras = {
    source: table?.address ?? table?.reference,
    options: optionTexts(cells.options),
    catalog: catalogOf(resolved),
    loads: cells.loads as Matrix | undefined,
    title,
  };
  return addSheet(workbook, billOfMaterials((cells.table ?? cells.plates) as Matrix, extras));
}

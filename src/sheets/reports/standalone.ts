/** The calculation report in native formulas, for a checker without the add-in. */
import { explain, type Fastening, leverArmOption, type Loads, noticesOf } from "../../engine";
import { fasteningOf, type FixingJob, isPlateJob, type Job, loadsOf } from "../../input";
import { attempt, Refusal, uncovered } from "../../messages";
import { HEADINGS, ordinaryWarnings, versionText, type Working, workingIn } from "../../output";
import { cellAddress } from "../../host/address";
import type { CellValue, SheetSpec } from "../../host/sheet";
import { refuseOpen } from "../doubts";
import { literal, optionEntry } from "../entries";
import { unchanged } from "../layout/guards";
import { formula, Page } from "../layout/page";
import { drawingSection, footerOf, type ReportPicture, titleBlock, verdictSection } from "../layout/sections";
import { statusFormula } from "../layout/status";
import { BAD, BOLD, FORCE_FORMAT } from "../layout/theme";
import { notationOf } from "../units";
import { crossChecks } from "./cross-checks";
import {
  addCalculation,
  addCondition,
  addLimits,
  addStep,
  type Conditions,
  governing,
  HEADING_LAYOUT,
  limitsOf,
  OUTSIDE_LIMITS,
  Symbols,
  VALUE,
} from "./native-steps";

/** Where the standalone form is not offered, the reason. */
export function whyNoStandalone(job: Job): string | undefined {
  const because = (cause: string) => `${cause} by iteration, which native formulas cannot follow. Use the live report.`;
  if (isPlateJob(job)) return because("A base plate's anchor forces are found");
  const fastening = attempt(() => fasteningOf(job));
  const hasLeverArm =
    fastening instanceof Refusal
      ? Number(optionEntry(job, "leverArm", job.options?.leverArm)) > 0
      : leverArmOption(fastening);
  return hasLeverArm ? because("At a lever arm, tension with shear is solved") : undefined;
}

/** Adds the inputs and their limits. Gives the cell that says whether they are met, and the condition that no input has changed. */
function addGiven(page: Page, symbols: Symbols, trace: Working, fastening: Fastening, conditions: Conditions) {
  const [adjustable, fixed] = [new Map<string, CellValue>(), new Map<string, CellValue>()];
  page.section("Input");
  page.headings(HEADINGS.EXPLAIN, HEADING_LAYOUT);
  for (const step of trace.steps.filter(({ part }) => part === "input")) {
    const cell = addStep(page, symbols, step, "");
    if (!step.formula) (step.adjustable ? adjustable : fixed).set(cell, step.value);
  }
  page.note("Also fixed: which edges exist, the number of anchors, and all under Warnings and assumptions.");

  page.section("Limits");
  const require = (description: string, condition: string) =>
    conditions.push([description, addCondition(page, description, "", condition)]);
  require("Every shaded input is a number", `COUNT(${[...adjustable.keys()]})=${adjustable.size}`);
  require("The fixed inputs are as issued", unchanged(fixed));
  for (const step of trace.steps.filter(({ part }) => part === "limits")) {
    addStep(page, symbols, step, String(conditions[0]?.[1]));
  }
  const [limits] = limitsOf(trace);
  const { product, ccrsp } = fastening.anchor;
  if (!product.sheet) {
    const positive = {
      description: "The table's c_cr,sp is above 0",
      formula: `${ccrsp.text.replace(/hef/g, "h_ef")}>0`,
    };
    limits.push(...workingIn({ steps: explain(fastening).steps, limits: [positive] }, page.notation.units).limits);
  }
  return { gate: addLimits(page, symbols, limits, conditions), isIssued: unchanged(adjustable) };
}

function addNotices(page: Page, fastening: Fastening, loads: Loads, isIssued: string): void {
  const notices = noticesOf(fastening, loads);
  const warnings = [...ordinaryWarnings(fastening, loads), ...notices.warnings];
  page.section("Warnings and assumptions");
  const changed = "Out of date: these are for the inputs at insertion, which have changed.";
  const caption = page.note(
    formula(`IF(IFERROR(${isIssued},FALSE),"These are for the inputs at insertion.","${changed}")`),
  );
  page.highlights.push({ range: caption, when: `=LEFT(${caption},3)="Out"`, style: BAD });
  for (const text of warnings) page.add([`• ${page.notation.inWords(text)}`], { style: BOLD });
  for (const text of notices.assumptions) page.add([`• ${page.notation.inWords(text)}`], { style: {} });
}

export function standaloneReport(job: FixingJob, picture?: ReportPicture): SheetSpec {
  // This sheet repeats the cross-checks, so it would lose only the findings that the job carries.
  refuseOpen(job.findings);
  const objection = whyNoStandalone(job);
  if (objection) throw uncovered("report", objection);
  const [fastening, loads] = [fasteningOf(job), loadsOf(job)];
  const { units, UNIT } = notationOf(job);
  const trace = workingIn(explain(fastening, { loads, everyBranch: true }), units);
  const [symbols, conditions]: [Symbols, Conditions] = [new Symbols(), []];

  const page = new Page("Standalone report", notationOf(job), [90, 175, 225, 150, 48, 122]);
  titleBlock(page, "Anchor calculation", job.title);
  page.note(
    `${versionText()}. Data: ${fastening.anchor.product.edition}. Needs no add-in. Change only the shaded cells.`,
  );
  const writeVerdict = verdictSection(page, 4);
  const resistances = page.row;
  for (const name of ["tension", "shear"]) {
    page.add([`Design resistance in ${name}, per anchor`, null, UNIT.force], {
      spans: [3],
      styles: [undefined, FORCE_FORMAT],
    });
  }
  const writeCaption = drawingSection(page, picture);
  const { gate, isIssued } = addGiven(page, symbols, trace, fastening, conditions);
  const inputs = new Symbols(symbols);
  addNotices(page, fastening, loads, isIssued);
  page.section("Calculation");
  addCalculation(page, symbols, trace, gate, conditions);

  const beta = symbols.native("beta");
  const doubts = crossChecks({ page, inputs, gate, conditions, isIssued }, fastening, loads, beta);
  const doubted = doubts.length > 0 ? `AND(${beta}<=1,OR(${doubts.map(({ when }) => when)}))` : "";
  const remarks = doubts.map(({ otherwise }) => (otherwise ? `&${otherwise}` : "")).join("");
  const usual = `IF(${beta}=0,"There is no load.",${governing(trace, symbols)}&" governs.")${remarks}`;
  const reason = doubts.reduceRight((rest, { when, note }) => `IF(${when},${note},${rest})`, '""');
  const note = doubted ? `IF(${doubted},${reason},${usual})` : usual;

  const outside = literal(OUTSIDE_LIMITS);
  const within = `AND(${conditions.map(([, cell]) => `${cell}="yes"`)})`;
  const unmet = conditions
    .map(([description, cell]) => `IF(${cell}="yes","",${literal(` ${description}.`)})`)
    .join("&");
  writeVerdict({
    status: `IF(${within},${statusFormula(beta, doubted)},${outside})`,
    utilisation: `IF(${within},${beta},${outside})`,
    note: `IF(${within},${note},"Not met:"&${unmet})`,
  });
  ["N_Rd", "V_Rd"].forEach((symbol, i) =>
    page.put(cellAddress(resistances + i, VALUE), formula(symbols.native(symbol))),
  );
  writeCaption(isIssued);
  return page.spec({ footer: footerOf(job.title) });
}

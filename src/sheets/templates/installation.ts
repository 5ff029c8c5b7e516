/** What the site needs to set one kind of fixing. */
import { concreteName } from "../../catalog";
import {
  fasteningOf,
  type FixingJob,
  isPlateJob,
  type Job,
  LENGTH,
  loadsOf,
  type PlateJob,
  plateOf,
} from "../../input";
import { attempt, Refusal, type Text } from "../../messages";
import { entryIn, siteProperties } from "../../output";
import type { CellContent, SheetSpec } from "../../host/sheet";
import { refuseLostDoubts } from "../doubts";
import { anchorEntries, lengthEntries, literal } from "../entries";
import {
  applicableOptions,
  fasteningFields,
  forOneAnchor,
  optionFields,
  optionsAbout,
  siteTemperatureField,
  without,
  withSteelAndMethod,
} from "../fields";
import { unchanged } from "../layout/guards";
import { Inputs, NO_ADD_IN, SIX_COLUMNS } from "../layout/inputs";
import { absolute, formula, Page } from "../layout/page";
import { drawingSection, footerOf, linesForNote, type ReportPicture, titleBlock } from "../layout/sections";
import { BAD, BOLD, RULED, statusColours, TOP } from "../layout/theme";
import { noteAtInsertion, overallNoteFormula } from "../layout/verification";
import { loadEntries, type PlainPlate, plainPlate } from "../plain-loads";
import { notationOf } from "../units";
import { settingDetails } from "./setting-details";

const OTHER_ROWS = literal("This anchor needs other details than this sheet has. Insert the sheet again for it.");
const NO_VERDICT = literal("ERROR: the loads are refused. An anchor check gives the reason.");

/** A plate's layout is written out as text: it is no input here. */
function layoutSection(page: Page, job: PlateJob): void {
  const positions = anchorEntries(job).map(([x, y], i) => `${i + 1}: (${x}, ${y})`);
  page.section(`Layout at insertion, ${page.notation.UNIT.length}`);
  page.add(["Plate, x × y", lengthEntries(job, job.plate, 2).join(" × ")]);
  page.add(["Anchors at (x, y) from its centre", positions.join("; ")]);
}

/** The verdict's note, which warns of such things as a deeper hole that would fail. Absent without loads. */
function noteOf(job: FixingJob | PlainPlate): Text | undefined {
  const hasLoads =
    "anchors" in job
      ? loadEntries(job).length > 0
      : !(attempt(() => [fasteningOf(job), loadsOf(job)]) instanceof Refusal);
  return hasLoads ? noteAtInsertion(job) : undefined;
}

/** Gives the function that writes the note, once the inputs exist. */
function noteRow(page: Page, note: Text): (content: CellContent) => void {
  const [, cell = ""] = page.add(["Design check", null], {
    style: { ...RULED, ...TOP },
    lines: linesForNote(page, note),
  });
  page.highlights.push(...statusColours(cell, `LEFT(${cell},FIND(":",${cell}&":")-1)`).slice(1));
  return (content) => page.put(cell, content);
}

export function installationSheet(given: Job, picture?: ReportPicture): SheetSpec {
  if (!isPlateJob(given)) refuseLostDoubts(given);
  const job = isPlateJob(given) ? plainPlate(given) : given;
  const isPlate = isPlateJob(job);
  const { units, inWords } = notationOf(job);
  const setup = isPlate ? plateOf(job) : fasteningOf(job, "resistance");
  const { anchor, hef, concrete } = setup;
  const { isCastIn } = siteProperties(anchor);
  // One anchor stands for a plate in the calls below, and would otherwise get the data sheet's method.
  const options = isPlate
    ? forOneAnchor(withSteelAndMethod(job, setup)).options
    : { ...job.options, steel: anchor.steel };
  const named = {
    ...job,
    options,
    hef: entryIn(hef, LENGTH, units),
    concrete: concreteName(concrete),
    cracked: anchor.cracked,
  };
  const note = noteOf(job);

  const page = new Page("Installation", notationOf(job), SIX_COLUMNS);
  titleBlock(page, "Installation sheet", job.title);
  const [fault = ""] = page.add([null], { style: BOLD, lines: 2 });
  page.highlights.push({ range: fault, when: `=${fault}<>""`, style: BAD });
  const writeNote = note === undefined ? undefined : noteRow(page, note);
  const writeCaption = drawingSection(page, picture);
  const unused = [...(isPlate ? ["s1", "s2"] : []), ...(isPlate || !writeNote ? ["NEd", "VEd"] : [])];
  const fields = [...without(fasteningFields(named), ...unused), ...(isCastIn ? [] : [siteTemperatureField(job)])];
  const inputs = new Inputs(page, job, fields, optionFields(named, ["steel", ...applicableOptions(setup, ["site"])]));
  writeCaption(unchanged(inputs.issued));
  if (isPlate) layoutSection(page, job);
  const needsOtherRows = settingDetails(page, inputs, anchor, absolute(fault));

  const reason = `"Do not install. "&IFERROR(INDEX(${inputs.call("WARNINGS")},1,1),${NO_ADD_IN})`;
  const objection = `IF(ISERROR(INDEX(${inputs.call("MODES")},1,1)),${reason},IF(${needsOtherRows},${OTHER_ROWS},""))`;
  page.put(fault, formula(inputs.unlessFaulty(objection, inputs.fault)));
  const onSite = ["site", ...optionsAbout("site")].map((key) => inputs.cell(key));
  const designed = [...inputs.issued].filter(([cell]) => !onSite.includes(absolute(cell)));
  const outdated = literal("Out of date: the inputs have changed. Check the plate again.");
  const verdict = isPlate
    ? `IF(IFERROR(${unchanged(designed)},FALSE),${literal(inWords(note ?? ""))},${outdated})`
    : `IFERROR(${overallNoteFormula(inputs.loadedCall("VERIFY"))},${NO_VERDICT})`;
  writeNote?.(formula(`IF(${fault}="",${verdict},"")`));

  page.section("Site record");
  for (const [left = "", right = ""] of [
    ["Set by", "Date and time"],
    [isCastIn ? "Checked before the pour by" : "Batch, expiry", "Tightened by"],
  ]) {
    page.add([left, null, right, null], { spans: [1, 2], lines: 2 });
  }
  return page.spec({ footer: footerOf(job.title) });
}

/** One fastening under its loads. */
import { noticesOf } from "../../engine";
import { fasteningOf, type FixingJob } from "../../input";
import type { SheetSpec } from "../../host/sheet";
import { refuseLostDoubts } from "../doubts";
import { applicableOptions, fasteningFields, optionFields, withSteelAndMethod } from "../fields";
import { freshness, unchanged } from "../layout/guards";
import { Inputs, NO_ADD_IN, SIX_COLUMNS } from "../layout/inputs";
import { formula, Page } from "../layout/page";
import {
  drawingSection,
  footerOf,
  linesForNote,
  noticesSection,
  type ReportPicture,
  verdictSection,
} from "../layout/sections";
import { noteAtInsertion, verificationSection } from "../layout/verification";
import { notationOf } from "../units";

/** Adds the sections from the verdict to the warnings. */
export function checkSections(page: Page, given: FixingJob, picture?: ReportPicture) {
  refuseLostDoubts(given);
  const fastening = fasteningOf(given);
  const job = withSteelAndMethod(given, fastening);
  const writeVerdict = verdictSection(page, linesForNote(page, noteAtInsertion(given)));
  const writeCaption = drawingSection(page, picture);
  const inputs = new Inputs(page, job, fasteningFields(job), optionFields(job, applicableOptions(fastening)));
  const loaded = (name: string) => inputs.loadedCall(name);
  const overall = verificationSection(page, "grid");
  page.put(overall.corner, formula(inputs.unlessFaulty(loaded("VERIFY"))));
  const writeNotices = noticesSection(page, noticesOf(fastening));
  writeNotices(inputs.unlessFaulty(`IFERROR(${inputs.call("WARNINGS")},${NO_ADD_IN})`, inputs.fault));

  // WARNINGS takes no loads, so it cannot say why they are refused. A schedule of this one fixing can.
  const schedule = `ANCHOR.SCHEDULE(${[`TRANSPOSE(${inputs.table})`, ...inputs.fixed]})`;
  const reason = `IFERROR(INDEX(${schedule},2,6),IFERROR(INDEX(${inputs.call("WARNINGS")},1,1),${NO_ADD_IN}))`;
  writeVerdict({
    status: inputs.unlessFaulty(`IFERROR(${loaded("CHECK")},"ERROR")`, '"ERROR"'),
    utilisation: inputs.unlessFaulty(`IFERROR(${loaded("UTIL")},"")`),
    note: inputs.unlessFaulty(`IF(ISERROR(${overall.corner}),${reason},${overall.note})`, inputs.fault),
    isFresh: freshness(page, inputs.unlessFaulty(loaded("CHECK")), inputs.ranges),
  });
  writeCaption(unchanged(inputs.issued));
  return inputs;
}

export function checkSheet(job: FixingJob): SheetSpec {
  const page = new Page("Anchor check", notationOf(job), SIX_COLUMNS);
  page.title("Anchor check");
  checkSections(page, job);
  return page.spec({ footer: footerOf(job.title), frozenRows: 5 });
}

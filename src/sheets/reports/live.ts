/** The calculation report on ANCHOR functions. */
import { explain } from "../../engine";
import { fasteningOf, isPlateJob, type Job } from "../../input";
import { checkJob, explainTable, HEADINGS, plateStepsTable, SEARCHED, type Table } from "../../output";
import { cellAddress } from "../../host/address";
import type { SheetSpec } from "../../host/sheet";
import { SIX_COLUMNS } from "../layout/inputs";
import { area, formula, Page } from "../layout/page";
import { footerOf, type ReportPicture, titleBlock } from "../layout/sections";
import { CENTRE, HEADING, MUTED, STEP_FORMAT } from "../layout/theme";
import { plainPlate } from "../plain-loads";
import { checkSections } from "../templates/check";
import { plateSections } from "../templates/plate";
import { notationOf } from "../units";

/** Rows for the steps that a change of input may add. This is enough for three more edges and another method. */
const SPARE_STEPS = 120;

/** The steps come last, so that they have room to grow. `table` is what `steps` gives now. */
function stepsSection(page: Page, steps: string, table: Table): void {
  page.section("Calculation");
  const top = page.row;
  page.put(cellAddress(top, 0), formula(steps));
  page.skip();
  const count = table.length + SPARE_STEPS;
  // Two lines at least, as a step moves to another row when an input adds or removes others.
  for (let i = 1; i <= count; i++) page.skipFor(table[i] ?? [], 2);
  page.style(area(top, 0, 1, HEADINGS.EXPLAIN.length), HEADING);
  page.style(area(top, 3, count + 1), STEP_FORMAT);
  page.style(area(top, 4, count + 1), CENTRE);
  page.style(area(top + 1, 5, count), MUTED);
  const range = area(top + 1, 0, count, page.columns);
  const [symbol, description] = [0, 1].map((column) => `$${cellAddress(top + 1, column)}`);
  const isResult = `LEFT(${description},${SEARCHED.designResistance.length})="${SEARCHED.designResistance}"`;
  page.highlights.push(
    { range, when: `=${isResult}`, style: HEADING },
    { range, when: `=AND(${symbol}<>"",MOD(ROW(),2)=0,NOT(${isResult}))`, style: { fill: "#F6F7F9" } },
  );
}

export function liveReport(job: Job, picture?: ReportPicture): SheetSpec {
  const page = new Page("Report", notationOf(job), SIX_COLUMNS);
  titleBlock(page, isPlateJob(job) ? "Base plate calculation" : "Anchor calculation", job.title);
  page.note(
    formula('IFERROR(ANCHOR.VERSION()&". This report follows its shaded input cells, and needs the add-in.","")'),
  );
  if (isPlateJob(job)) {
    const plate = plainPlate(job);
    const steps = plateSections(page, plate, { spareAnchors: 2, spareLoads: 3, loadsAside: true, picture });
    stepsSection(page, steps, plateStepsTable(checkJob(plate)));
  } else {
    const inputs = checkSections(page, job, picture);
    const steps = inputs.unlessFaulty(`IFERROR(${inputs.call("EXPLAIN")},"")`);
    stepsSection(page, steps, explainTable(explain(fasteningOf(job))));
  }
  return page.spec({ footer: footerOf(job.title), grows: true });
}

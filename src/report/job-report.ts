/** The report of one fastening or plate, and the sections that a schedule's report shares with it. */
import { anchorName, type Notices } from "../engine";
import { isPlateJob, type Job } from "../input";
import { checkJob, workingIn } from "../output";
import { type Content, h, joined } from "./html";
import { documentOf, runningHead } from "./page/document";
import { inWords } from "./quantity";
import type { Paper } from "./request";
import { noticeLists } from "./sections/notices";
import { siteInstructions } from "./sections/site";
import { Sources } from "./sections/sources";
import { drawings, summary } from "./sections/summary";
import { titleBlock } from "./sections/title";
import { inputs, working } from "./sections/working";
import type { Calculation, Outcome } from "./subjects/calculation";
import { fasteningCalculation } from "./subjects/fastening";
import { plateCalculation } from "./subjects/plate";

type Section = readonly [heading: string, write: (number: string) => Content];

function sectionsOf(calculation: Calculation, notices: Notices): Section[] {
  const sources = new Sources();
  const trace = workingIn(calculation.trace(), calculation.options.units);
  return [
    ["Warnings and assumptions", () => noticeLists(notices, calculation)],
    ["Input and drawings", () => [inputs(trace, calculation), drawings(calculation)]],
    ["Loads and forces", calculation.loadTables],
    ["Calculation", (number) => working(trace, calculation, sources, number)],
    ["Site instructions", () => siteInstructions(calculation, sources)],
    // Last, as it lists what the others have cited.
    ["Sources", () => sources.table(calculation)],
  ];
}

/** The summary page and the sections behind it. `prefix` goes before each section's number. */
export function wholeCalculation(head: Content, outcome: Outcome, calculation: Calculation, prefix = ""): Content {
  const notices = calculation.notices();
  const sections = sectionsOf(calculation, notices).map(([heading, write], i) => {
    const number = `${prefix}${i + 1}`;
    return { label: `${number}\u2002${heading}`, id: `section-${number}`, content: write(number) };
  });
  const count = notices.warnings.length;
  const warned = count > 0 && h`<b>See the ${count > 1 ? `${count} warnings` : "warning"} on the next page.</b><br>`;
  const contents = joined(
    sections.map(({ label, id }) => h`<a href="#${id}">${label.replace("\u2002", "\u00a0")}</a>`),
    " · ",
  );
  return [
    summary(head, outcome, calculation, h`<p>${warned}<span class="aside">${contents}</span></p>`),
    sections.map(({ label, id, content }) => h`<section><h2 id="${id}">${label}</h2>${content}</section>\n`),
  ];
}

export function jobReport(job: Job, paper: Paper): string {
  const checked = checkJob(job);
  const { status, setup, verification } = checked;
  const calculation = "plate" in checked ? plateCalculation(checked) : fasteningCalculation(checked);
  const head = titleBlock(isPlateJob(job) ? "Base plate calculation" : "Anchor calculation", job.title);
  const outcome = { status, utilisation: verification.utilisation, note: inWords(checked.note()) };
  const content = wholeCalculation(head, outcome, { ...calculation, siteTemperature: job.siteTemperature });
  return documentOf([{ running: runningHead(anchorName(setup.anchor), status), content }], job.title, paper);
}

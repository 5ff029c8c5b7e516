import { type Browser, chromium, type Page } from "playwright-core";
import { versionText } from "../../src/output";
import { reportHtml } from "../../src/report";
import { findBrowser } from "../support/browser";
import { GRID, PLATE } from "./support";
import { loadTable } from "../support/load-table";

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser() });
  page = await browser.newPage();
});
afterAll(() => browser.close());

/** Lays the report out as on paper, and gives the text of whatever reaches beyond its place. */
async function overflowing(request): Promise<string[]> {
  await page.setContent(reportHtml(request));
  await page.addStyleTag({ content: "article { content-visibility: visible }" });
  return page.evaluate(() =>
    [...document.querySelectorAll("article *:not(svg *)")].flatMap((element) => {
      const article = element.closest("article");
      const margin = article.getBoundingClientRect().right - parseFloat(getComputedStyle(article).paddingRight);
      const limit = element.parentElement.closest(".equation")?.getBoundingClientRect().right ?? margin;
      return element.getBoundingClientRect().right > limit + 1 ? element.textContent : [];
    }),
  );
}

const margins = (): Promise<string[]> =>
  page.evaluate(() =>
    [...document.styleSheets[0].cssRules]
      .flatMap((rule) => (rule instanceof CSSPageRule ? [...rule.cssRules] : []))
      .map((rule: any) => rule.style.content),
  );

test("the long equations of twelve anchors stay within the margins, and the summary on one Letter page", async () => {
  const anchors = Array.from({ length: 12 }, (_, i) => [Math.cos, Math.sin].map((f) => 250 * f((i * Math.PI) / 6)));
  expect(await overflowing({ job: { ...PLATE, anchors, plate: [600, 600] }, paper: "Letter" })).toEqual([]);
  const spare = await page.locator(".summary").evaluate((summary) => {
    return parseFloat(getComputedStyle(summary).minHeight) - summary.getBoundingClientRect().height;
  });
  expect(spare).toBeCloseTo(0, 0);
});

test.each([
  [undefined, /MediaBox \[0 0 59[45][.\d]* 84[12]/],
  ["Letter", /MediaBox \[0 0 612 792/],
] as const)("paper %s is the PDF's, and the margins hold the version and the page numbers", async (paper, size) => {
  await page.setContent(reportHtml({ job: GRID, paper }));
  expect((await page.pdf({ preferCSSPageSize: true, pageRanges: "1" })).toString("latin1")).toMatch(size);
  expect(await margins()).toEqual(
    expect.arrayContaining([`"${versionText()}"`, '"Page " counter(page) " of " counter(pages)']),
  );
});

test("users' text stays text, in the pages and their margins", async () => {
  const text = `</style></title><u>A_1 & "B"\\`;
  const title = { project: text, subject: "x".repeat(300), designer: text };
  const schedule = [
    ["Mark", "product", "size", "concrete", "cracked", "thickness", "NEd", "<u>Place"],
    [text, "HIT-HY200", "M16", "C25/30", true, 300, 5, text],
    ["y".repeat(300), text, "M16", "C25/30", true, 300, 5, text],
  ];
  for (const request of [
    { job: { ...PLATE, title, loads: loadTable([{ name: text, N: 5 }]) } },
    { schedule, title, detail: "summary" },
  ]) {
    expect(await overflowing(request)).toEqual([]);
    expect(await page.locator("u").count()).toBe(0);
    expect(await page.locator("tbody td, dd").allTextContents()).toContain(text);
    expect(await page.title()).toContain(text);
    expect(JSON.parse((await margins())[0])).toContain(text);
  }
});

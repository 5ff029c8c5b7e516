import { explain, noticesOf } from "../../src/engine";
import { ratio } from "../../src/messages";
import { reportHtml } from "../../src/report";
import { MOST_ROWS } from "../../src/report/schedule-report";
import { fasteningOf, loadsOf } from "../../src/input";
import { ANCHOR, records, rowOf } from "../support/anchor";
import { evaluate } from "../engine/support/formula";
import { GRID, PLATE, readBack, rowsOf, textOf, verdictOf } from "./support";

const HEADINGS = ["Mark", "product", "size", "hef", "concrete", "cracked", "thickness", "c1", "c2", "NEd", "VEd"];
const SCHEDULE = [
  HEADINGS,
  ["Rail", "HIT-HY200", "M16", 125, "C30/37", true, 250, 200, "", 8, 4],
  ["Level 2", "", "", "", "", "", "", "", "", "", ""],
  ["Beam", "HVZ", "M12", 95, "C25/30", false, 200, 100, "", 50, 3],
  ["Slip", "HIT-HY200", "M17", 125, "C30/37", true, 250, 120, 150, 8, 4],
  ["Corner", "HIT-HY200", "M16", 125, "C30/37", false, 250, 150, 80, 0, 28],
];

describe("one fastening", () => {
  const html = reportHtml({ job: GRID });
  const text = textOf(html);

  test("has a title block to sign, both drawings, and needs no other file or script", () => {
    expect(text).toContain("Project Riverside Reference C-1042 Subject Handrail post");
    expect(text).toContain("Designed by AB Signature Date Checked by Signature Date");
    expect(html).toMatch(/Plan \(mm\)[^]*Section along/);
    expect(html).not.toMatch(/<script|<link|src=|url\(|href="[^#]/);
  });

  test("gives every step, every notice, the source and the site's figures", () => {
    const [fastening, loads] = [fasteningOf(GRID), loadsOf(GRID)];
    const { warnings, assumptions } = noticesOf(fastening, loads);
    const worked = explain(fastening, { loads }).steps.filter(({ section }) => section !== "Input");
    expect(html.match(/class="equation/g)).toHaveLength(worked.length);
    expect(html.match(/<li>/g)).toHaveLength(warnings.length + assumptions.length);
    expect(text).toMatch(/6 Sources Hilti.*ETA-11\/0493/);
    expect(text).toContain("Drill bit diameter printed [1] d0 = 18 mm");
    expect(text).toContain("T ≤ 80 Nm");
  });

  test("gives the site's times as CURE does, or why there are none", () => {
    const at = (siteTemperature) => textOf(reportHtml({ job: { ...GRID, siteTemperature } }));
    expect(at(15)).toContain(`do not tighten or load before ${ANCHOR.CURE("HIT-HY200", 15)} min`);
    expect(at(-30)).toContain("No times for this site. temperature: -30 °C is outside");
  });

  test("is refused where CHECK is", () => {
    expect(() => reportHtml({ job: { ...GRID, edges: [10] } })).toThrow(/^edges: /);
  });

  test.each([
    ["OK", 5, "are met"],
    ["REVIEW", 28, "Not to be relied on"],
    ["FAIL", 50, "not adequate"],
  ])("%s stands in the verdict with VERIFY's note, and at the head of every page", (status, VEd, meaning) => {
    const design = { ...GRID, cracked: false, edges: [150, 80], spacings: [], NEd: 0, VEd };
    const overall = rowOf(ANCHOR.VERIFY(0, VEd, "HIT-HY200", "M16", 125, "C30/37", false, 250, [[150, 80]]), "Overall");
    const page = reportHtml({ job: design });
    expect(verdictOf(page)).toMatch(new RegExp(`^${status} Utilisation ${ratio(overall.Utilisation)}\\. .*${meaning}`));
    expect(verdictOf(page)).toContain(overall.Note.replace(`${status}: `, ""));
    expect(page).toContain(`@top-right { content: "HIT-HY200 M16: ${status}"`);
  });
});

test.each([
  ["the data sheet", GRID],
  ["ETAG in a narrow member", { ...GRID, edges: [120, 150, 130, 140], options: { method: "ETAG", leverArm: 30 } }],
  ["a plate", PLATE],
])("by %s, each line of numbers gives the result printed after it", (_, design) => {
  const lines = [...reportHtml({ job: design }).matchAll(/<div class="equation.*?<div>(.*)<span><span><b>([^<]*)/g)];
  const checked = lines.flatMap(([, sides, result]) => {
    const numbers = sides
      .split(/<\/span><\/span>(?=<span><span>|$)/)
      .at(-2)
      ?.replace("<span><span>", "");
    if (!numbers || /<i>|mod/.test(numbers)) return [];
    const printed = parseFloat(result.replace("−", "-"));
    return Math.abs(evaluate(readBack(numbers), new Map()) - printed) / Math.max(1, Math.abs(printed));
  });
  expect(checked.length).toBeGreaterThan(30);
  expect(Math.max(...checked)).toBeLessThan(0.005);
});

test("a figure is cited with its document and grade, and a gap in the site's data is named", () => {
  const text = textOf(reportHtml({ job: { ...GRID, product: "WIT-PE1000" } }));
  const [, number] = /τRk [\d.]+ N\/mm² printed, grade C \[(\d+)\]/.exec(text);
  expect(text).toMatch(
    new RegExp(`Grade C: one second-hand source.* \\[${number}\\] [^[]*τRk[^[]* ETA-19/0542[^[]* C`),
  );
  expect(text).toContain("No curing times are in the data here");
});

test("a cast-in anchor has a head, and no hole", () => {
  const [, site] = textOf(reportHtml({ job: { ...GRID, product: "CAST-IN" } })).split("5 Site instructions CAST-IN");
  expect(site).toMatch(/before the pour.*Diameter of the head/);
  expect(site).not.toMatch(/drill|hole depth|cleaning/i);
});

test("the site is told the head and the bars that the design relies on, and their checks are in the summary", () => {
  const options = { headDiameter: 45, tensionBars: "4x12" };
  const text = textOf(reportHtml({ job: { ...GRID, product: "CAST-IN", hef: 300, thickness: 500, options } }));
  const [before, site] = text.split("5 Site instructions CAST-IN");
  expect(site).toMatch(/Diameter of the head dh = 45 mm.*relies on.*4 legs of 12 mm/);
  expect(before).toMatch(/Reinforcement in tension 8.00 .* Tension with shear/);
});

describe("a schedule", () => {
  const results = records(ANCHOR.SCHEDULE(SCHEDULE)).filter(({ Status }) => Status);

  test("lists every row with SCHEDULE's status and note", () => {
    const html = reportHtml({ schedule: SCHEDULE, firstRow: 10, detail: "contents" });
    expect(results.map(({ Status }) => Status)).toEqual(["OK", "FAIL", "ERROR", "REVIEW"]);
    const starts = [
      "1 11 Rail HIT-HY200 M16",
      "2 13 Beam HVZ M12",
      "3 14 Slip HIT-HY200 M17",
      "4 15 Corner HIT-HY200 M16",
    ];
    expect(rowsOf(html)).toEqual(
      results.map(({ Utilisation, Governing, Status, Note }, i) =>
        [starts[i], Utilisation && ratio(Utilisation), Governing, Status, Note].filter(Boolean).join(" "),
      ),
    );
    expect(verdictOf(html)).toMatch(/^ERROR 3 of 4 fixings are not OK. 1 ERROR .* 1 FAIL .* 1 REVIEW .* 1 OK/);
  });

  test.each([
    ["full", 3, 3],
    ["summary", 3, 0],
    ["contents", 0, 0],
  ] as const)(
    "in %s detail has %d summaries and %d calculations, and every link leads somewhere",
    (detail, ...counts) => {
      const html = reportHtml({ schedule: SCHEDULE, detail });
      expect([/class="summary/g, /Site instructions<\/h2>/g].map((part) => html.match(part)?.length ?? 0)).toEqual(
        counts,
      );
      for (const [, id] of html.matchAll(/href="#([^"]*)"/g)) expect(html.split(`id="${id}"`)).toHaveLength(2);
    },
  );

  test("is never OK while a row is unchecked or in doubt", () => {
    const statusWith = (row) => verdictOf(reportHtml({ schedule: [HEADINGS, SCHEDULE[1], row], detail: "contents" }));
    expect([1, 4, 5].map((i) => statusWith(SCHEDULE[i]).split(" ")[0])).toEqual(["OK", "ERROR", "REVIEW"]);
  });

  test("is refused where it is empty, or too long for its detail", () => {
    expect(() => reportHtml({ schedule: [HEADINGS] })).toThrow("has no fixing");
    const long = [HEADINGS, ...Array(MOST_ROWS.full + 1).fill(SCHEDULE[1])];
    expect(() => reportHtml({ schedule: long })).toThrow("report the table in parts, or in less detail");
  });
});

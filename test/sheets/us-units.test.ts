/** Sheets and reports in inches and kips, against the worksheet functions. */
import { reportHtml } from "../../src/report";
import * as sheets from "../../src/sheets";
import { ANCHOR } from "../support/anchor";
import { open } from "./support";
import { loadTable } from "../support/load-table";

const options = { units: "US" };
const MEMBER = { thickness: 18, edges: [6, 9], cracked: true, options };
const ACI = {
  ...MEMBER,
  product: "F1554",
  size: "3/4 in",
  hef: 8,
  concrete: "4000 psi",
  spacings: [6],
  NEd: 3,
  VEd: 1,
};
const EUROPEAN = { ...ACI, product: "HIT-HY200", size: "M16", hef: "125 mm", concrete: "C30/37", NEd: 1.5 };
const PLATE = {
  ...ACI,
  anchors: [
    [-4, -4],
    [4, -4],
    [-4, 4],
    [4, 4],
  ],
  plate: [12, 12],
  loads: loadTable([{ name: "LC1", N: 6, Vx: 1, Mx: 1.5 }]),
};

const util = ({ NEd, VEd, product, size, hef, concrete, thickness, edges, spacings }) =>
  ANCHOR.UTIL(NEd, VEd, product, size, hef, concrete, true, thickness, edges, spacings, ["units=US"]);

/** A unit of SI beside a figure, or as a label. */
const METRIC = /\bkNm?\b|N\/mm|(^|[,[(] ?)mm\b|\d\smm\b/m;
const metricIn = (text) => text.split("\n").filter((line) => METRIC.test(line) && !/^[\d.]+ mm$/.test(line));

test.each([ACI, EUROPEAN])(
  "a check of $product is in inches and kips, and its units cannot be changed",
  async (design) => {
    const spec = sheets.checkSheet(design);
    const sheet = await open(spec);
    expect([spec.print.paper, metricIn(sheet.text())]).toEqual(["Letter", []]);
    expect(sheet.verdict().utilisation).toBeCloseTo(util(design), 9);
    await sheet.set({ [sheet.at("angle", 1)]: "SI", [sheet.at("angle", 0)]: "units" });
    expect(sheet.verdict()).toMatchObject({
      status: "ERROR",
      note: expect.stringContaining("units: it is given twice"),
    });
  },
);

test.each([ACI, EUROPEAN])("the standalone report of $product follows inches and kips", async (design) => {
  const sheet = await open(sheets.standaloneReport(design), { functions: [] });
  expect(metricIn(sheet.text())).toEqual([]);
  expect(sheet.verdict().utilisation).toBeCloseTo(util(design), 8);
  await sheet.enter({ h_ef: 7, c_1: 5, N_Ed: 2 }, 3);
  expect(sheet.verdict().utilisation).toBeCloseTo(util({ ...design, hef: 7, edges: [5, 9], NEd: 2 }), 8);
});

test("a plate's sheet is in inches and kips", async () => {
  const sheet = await open(sheets.plateSheet(PLATE));
  const cells = [[[6, 1, 0, 1.5]], PLATE.anchors, PLATE.plate, "F1554", 0.75, 8, 4000, true, 18, [6, 9], ["units=US"]];
  expect(metricIn(sheet.text())).toEqual([]);
  expect(sheet.verdict().utilisation).toBeCloseTo(ANCHOR.PLATEUTIL(...cells)[0][0], 9);
});

test.each(["scheduleSheet", "comparisonSheet", "installationSheet", "loadTableSheet", "liveReport"])(
  "%s has no metric label, and passes its units",
  (name) => {
    const { rows, print } = sheets[name](EUROPEAN);
    const texts = rows.flat().filter((cell) => typeof cell === "string");
    const calls = rows.flat().filter((cell) => /ANCHOR\.(?!VERSION)/.test(cell?.formula ?? ""));
    expect([print.paper, metricIn(texts.join("\n"))]).toEqual(["Letter", []]);
    expect(new Set(calls.map(({ formula }) => formula.includes('"units","US"')))).toEqual(new Set([true]));
  },
);

test("the bill counts in inches", () => {
  const table = [
    ["product", "size", "hef", "concrete", "cracked", "NEd"],
    ["HIT-HY200", "M16", 5, "C30/37", true, 1],
  ];
  const { rows } = sheets.billOfMaterials(table, { options });
  expect(
    metricIn(
      rows
        .flat()
        .filter((cell) => typeof cell === "string")
        .join("\n"),
    ),
  ).toEqual([]);
  expect(rows.find(([first]) => first === "HIT-HY200").slice(0, 4)).toEqual(["HIT-HY200", "M16", "5.8", 5]);
});

test.each([ACI, EUROPEAN, PLATE])("printable report %# is in inches and kips, on Letter", (design) => {
  const html = reportHtml({ job: design });
  expect(html).toContain("size: Letter");
  expect(metricIn(html.replace(/<style>.*?<\/style>/s, "").replace(/<[^>]*>/g, "\n"))).toEqual([]);
});

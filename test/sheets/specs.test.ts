/** What holds for every sheet. */
import * as sheets from "../../src/sheets";
import { CORNER, open, PLATE } from "./support";
import { loadTable } from "../support/load-table";

const title = {
  project: "=1+1",
  subject: "+3.50 level",
  reference: '<b>"A"',
  designer: "-AB",
  checker: "'CD",
  date: "1/2",
};
const PICTURE = { png: "", width: 620, height: 300, description: "" };
const design = { ...CORNER, title, edges: [100, 100, 200, 200], spacings: [150, 150] };
// A ring of as many anchors as a plate may have.
const ring = Array.from({ length: 200 }, (_, i) => [Math.cos, Math.sin].map((f) => 3000 * f((i * Math.PI) / 100)));
const plate = { ...PLATE, title, loads: loadTable([{ name: "=1+1", N: 5 }]) };

const SPECS = {
  check: sheets.checkSheet(design),
  comparison: sheets.comparisonSheet(design),
  loadTable: sheets.loadTableSheet(design),
  installation: sheets.installationSheet(design, PICTURE),
  schedule: sheets.scheduleSheet(design),
  plate: sheets.plateSheet(plate),
  ownProducts: sheets.ownProductsSheet(),
  live: sheets.liveReport(design, PICTURE),
  livePlate: sheets.liveReport(plate, PICTURE),
  ring: sheets.liveReport({ ...plate, anchors: ring, plate: [6200, 6200] }, PICTURE),
  standalone: sheets.standaloneReport(design, PICTURE),
};

/** Excel 2019, Univer and LibreOffice all have these. */
const NATIVE = (
  "ABS AND CHAR COLUMN COLUMNS COS COUNT COUNTA COUNTBLANK COUNTIF FIND FIXED IF IFERROR INDEX ISERROR ISNUMBER LEFT MATCH MAX MID MIN " +
  "MOD N NOT OR PI RADIANS ROUND ROW ROWS SIN SQRT SUBSTITUTE SUM SUMPRODUCT TEXTJOIN TRANSPOSE VLOOKUP"
).split(" ");

describe.each(Object.entries(SPECS))("%s", (name, spec) => {
  const formulas = spec.rows.flat().flatMap((cell: any) => cell?.formula ?? []);

  test("no row is higher than Excel's 409 points", () => {
    expect(0.75 * Math.max(...Object.values(spec.rowHeights))).toBeLessThanOrEqual(409);
  });

  test("its formulas keep to Excel's limits and to the common functions", () => {
    for (const formula of [...formulas, ...spec.highlights.map(({ when }) => when)]) {
      expect(formula.length).toBeLessThanOrEqual(8192);
      expect((formula.match(/"([^"]|"")*"/g) ?? []).filter((text) => text.length > 257)).toEqual([]);
      const called = formula.replace(/"[^"]*"/g, "").match(/[A-Z.]+(?=\()/g) ?? [];
      const isAllowed = (call) => NATIVE.includes(call) || (name !== "standalone" && call.startsWith("ANCHOR."));
      expect(called.filter((call) => !isAllowed(call))).toEqual([]);
    }
  });
});

test.each(["live", "livePlate", "standalone", "installation"])("the title block of %s stays text", async (name) => {
  const sheet = await open(SPECS[name]);
  expect(["Project", "Subject", "Designed by", "Checked by"].map(sheet.row)).toEqual([
    ["=1+1", "Reference", '<b>"A"'],
    ["+3.50 level", "Date", "1/2"],
    ["-AB", "Signature"],
    ["'CD", "Signature"],
  ]);
  expect(SPECS[name].print).toMatchObject({ orientation: "portrait", footer: expect.stringContaining("=1+1") });
});

test("a combination's name stays text", async () => {
  expect((await open(SPECS.plate)).verdict().note).toContain("Combination: =1+1.");
});

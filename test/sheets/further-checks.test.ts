/** The checks that follow the row Overall, and the warnings that depend on the loads. */
import {
  billOfMaterials,
  checkSheet,
  comparisonSheet,
  installationSheet,
  liveReport,
  plateSheet,
} from "../../src/sheets";
import { CHECKS } from "../../src/engine";
import { ANCHOR } from "../support/anchor";
import { BASIC, open, PLATE } from "./support";
import { loadTable } from "../support/load-table";

const CAST = { product: "CAST-IN", size: "M20", hef: 300, concrete: "C30/37", cracked: true, thickness: 600 };
const member = Object.values(CAST);

function expectFurtherRows(sheet, table, names) {
  const further = table.slice(table.findIndex(([check]) => check === "Overall") + 1);
  expect(further.map(([check]) => check)).toEqual(expect.arrayContaining(names));
  for (const [check, , , used] of further)
    if (used !== "") expect(sheet.row(CHECKS[check]).at(-1)).toBeCloseTo(used, 9);
}

test("a check shows blow-out and the bars once its inputs bring them", async () => {
  const sheet = await open(checkSheet({ ...CAST, NEd: 20, VEd: 2 }));
  expect(sheet.text()).not.toContain(CHECKS["N bars"]);
  const options = { tensionBars: "4x12", shearBars: "2x12", plateThickness: 20 };
  await sheet.enter({ c1: 100, ...options });
  const table = ANCHOR.VERIFY(20, 2, ...member, [100], null, Object.entries(options).flat());
  expectFurtherRows(sheet, table, ["N blow-out", "N bars", "V bars"]);
  expect(sheet.text()).not.toContain("the rule asks for");
});

test("a plate shows its bearing and bending once it has a section", async () => {
  const anchors = [-100, 100].flatMap((x) => [-170, 170].map((y) => [x, y]));
  const sheet = await open(
    plateSheet({ ...CAST, anchors, plate: [300, 440], loads: loadTable([{ N: -200, Mx: 40 }]) }),
  );
  await sheet.enter({ section: "HEB 200", plateThickness: 30 });
  const options = ["section=HEB 200; plateThickness=30"];
  const table = ANCHOR.PLATE([[-200, 0, 0, 40]], anchors, [300, 440], ...member, null, options);
  expectFurtherRows(sheet, table, ["Bearing", "Plate"]);
});

test("the report and the installation sheet warn where the method has no rule for creep", async () => {
  const design = { ...BASIC, cracked: true, NEd: 26, options: { method: "ETAG" } };
  const warning = /sustained|creep/;
  expect((await open(liveReport(design))).verdict().note).toMatch(warning);
  const sheet = await open(installationSheet(design));
  expect(sheet.row("Design check")[0]).toMatch(warning);
  await sheet.enter({ NEd: 1 });
  expect(sheet.row("Design check")[0]).not.toMatch(warning);
});

test("a plate's installation sheet has its verdict, until the design changes", async () => {
  const sheet = await open(installationSheet(PLATE));
  await sheet.enter({ site: 10 });
  expect(sheet.row("Design check")[0]).toContain("Wind, gust");
  await sheet.enter({ hef: 100 });
  expect(sheet.row("Design check")[0]).toMatch(/^Out of date/);
});

test("data that were checked for one product do not pass another", async () => {
  const design = { ...BASIC, product: "WIT-VM250", NEd: 5, options: { dataChecked: true } };
  const sheet = await open(comparisonSheet(design));
  expect(sheet.row("WIT-VM250")).toContain("OK");
  expect(sheet.row("WIT-PE1000")).toContain("REVIEW");
});

test("a bill keeps plates of other thicknesses, and anchors with other heads, apart", () => {
  const heads = ["support", "lx", "ly", "plateThickness", "headDiameter", ...Object.keys(CAST)];
  const rows = [heads, [1, 200, 200, 20, "-", ...member], [2, 200, 200, 30, 60, ...member]];
  const loads = [
    ["Support", "Name", "N"],
    [1, "ULS", 5],
    [2, "ULS", 5],
  ];
  const lines = billOfMaterials(rows, { loads }).rows.map((row) => row.filter((cell) => cell !== null).join("|"));
  expect(lines).toEqual(
    expect.arrayContaining([
      "200 × 200|20|1",
      "200 × 200|30|1",
      "CAST-IN|M20|5.8|300|1|Cast in, with a head of 30 × 18 mm",
      "CAST-IN|M20|5.8|300|1|Cast in, with a head of 60 × 18 mm",
    ]),
  );
});

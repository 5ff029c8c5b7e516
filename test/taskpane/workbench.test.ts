/** The built pane, docked in the workbench. The tests share one page, and each starts from the pane's example. */
import { cellAddress } from "../../src/host/address";
import { ANCHOR } from "../support/anchor";
import { launchSite } from "../support/browser";
import { axeViolations, textIn } from "./support";

let site, bench, pane;

beforeAll(async () => {
  site = await launchSite();
  bench = await site.openWorkbench(await site.newPage({ viewport: { width: 800, height: 700 } }));
});
afterAll(() => site.close());

beforeEach(async () => {
  pane = await bench.pane();
  await pane.evaluate(async () => {
    localStorage.removeItem("anchor-design.pane");
    await parent.anchorWorkbook.settings?.set("anchor-design.pane", undefined);
  });
  await pane.goto(`${site.url}taskpane.html`);
});
afterEach(() => expect(bench.errors).toEqual([]));

/** The pane's example. */
const EXAMPLE = ["HIT-HY200", "M12", 110, "C25/30", true, 200, 150, null, ["steel=8.8"]];
const PLATE = [
  [
    [10, 0, -5, 2, 0, 0],
    [-20, 5, 0, 0, 4, 0],
  ],
  [-90, 90].flatMap((y) => [-90, 90].map((x) => [x, y])),
  [260, 260],
  ...EXAMPLE.slice(0, 7),
  ["steel=8.8", "method=EN1992-4"],
];

const open = (tab) => pane.getByRole("tab", { name: tab }).click();
const press = (name) => pane.getByRole("button", { name }).click();
const blankSheet = (rows = [[null]]) => bench.workbook("addSheet", { name: "Trial", rows, columnWidths: [] });

/** Presses a button that adds a sheet, and gives all of that sheet's calculated cells, none of which may be an error. */
async function insert(name) {
  const before = await bench.sheetNames();
  await press(name);
  await textIn(pane, "#note", "Added the sheet");
  expect((await bench.sheetNames()).length).toBe(before.length + 1);
  const cells = (await bench.values("A:AZ")).flat().filter((cell) => cell !== null);
  expect(cells.filter((cell) => cell.code)).toEqual([]);
  return cells;
}

async function insertAt(cell) {
  await bench.select(cell);
  await press(`Insert at ${cell}`);
}

const near = (value) => expect.closeTo(value, 9);

test("one click gives a report with the pane's verdict and a drawing, without office.js", async () => {
  const utilisation = ANCHOR.UTIL(8, 4, ...EXAMPLE);
  await textIn(pane, "#verdict", `OK${utilisation.toFixed(2)}`);
  expect(await pane.locator("script[src^=http]").count()).toBe(0);
  expect(await insert(/^Report$/)).toEqual(expect.arrayContaining(["OK", near(utilisation)]));
  const images = () => window.anchorSpreadsheet.book.getActiveSheet().getImages().length;
  expect(await bench.page.evaluate(images)).toBe(1);
});

test("every template calculates what the functions give", async () => {
  await open("Insert");
  const [NRd, utilisation] = [near(ANCHOR.NRD(...EXAMPLE)), near(ANCHOR.UTIL(8, 4, ...EXAMPLE))];
  const plate = near(Math.max(...ANCHOR.PLATEUTIL(...PLATE).flat()));
  // The data sheet gives M12 a bit of 14 mm and 40 Nm.
  const expected = {
    "Single check": ["OK", utilisation],
    "Product comparison": ["HVZ", NRd],
    "Load table": [NRd],
    "Installation sheet": [14, 40, expect.stringMatching(/^OK: N\+V governs/)],
    "Base plate": ["OK", plate],
    "Schedule A row": ["OK", NRd, utilisation],
    "Bill of materials": ["HIT-HY200", 14, "Every row is counted."],
  };
  for (const [name, cells] of Object.entries(expected)) {
    expect([name, ...(await insert(new RegExp(`^${name}`)))]).toEqual(expect.arrayContaining(cells));
  }
  await pane.getByLabel("the base plate").check();
  expect(await insert(/^Live report/)).toEqual(expect.arrayContaining(["OK", plate]));
  await textIn(pane, "#view", "There is no standalone report");
  expect(await insert(/^Installation sheet/)).toEqual(expect.arrayContaining(["260 × 260", "Design check"]));
});

test("the title block stays text in both reports, and the inputs survive a reload", async () => {
  const title = { Project: "=1+1", Subject: "+3.50 level", Designer: '<b>"A"' };
  await pane.getByLabel("Tension").fill("9,5");
  await open("Insert");
  await pane.getByText("Title block").click();
  for (const [label, text] of Object.entries(title)) await pane.getByLabel(label, { exact: true }).fill(text);
  await bench.reload();
  pane = await bench.pane();
  const expected = [...Object.values(title), near(ANCHOR.UTIL(9.5, 4, ...EXAMPLE))];
  for (const name of [/^Live report/, /^Standalone report/]) {
    expect(await insert(name)).toEqual(expect.arrayContaining(expected));
  }
});

test("a formula is inserted as previewed, and fills as many cells as promised", async () => {
  await blankSheet();
  await open("Insert");
  let row = 1;
  for (const name of ["NRD", "PLATEFORCES"]) {
    await pane.getByLabel("Function").selectOption(name);
    const preview = await textIn(pane, "#preview", `=ANCHOR.${name}(`);
    const [, rows = 1] = /(\d+) ×/.exec(await pane.getByText(/^Fills/).textContent()) ?? [];
    await insertAt(`A${row}`);
    await textIn(pane, "#note", `Inserted the formula at A${row}.`);
    expect((await bench.workbook("selection")).formula).toBe(preview);
    const column = (await bench.values(`A${row}:A${(row += Number(rows))}`)).flat();
    expect([name, column.findIndex((cell) => cell === null || cell.code)]).toEqual([name, Number(rows)]);
  }
});

test("checks a selected table, loads a row, and bills it with the formula's options", async () => {
  await blankSheet([
    ["product", "size", "hef", "concrete", "cracked", "NEd", "VEd"],
    ["HVZ", "M12", 95, "C30/37", "yes", 5, 1],
  ]);
  await open("Insert");
  await pane.getByLabel("Function").selectOption("SCHEDULE");
  await bench.select("A1:G2");
  await press("Check the selected table");
  await textIn(pane, "#preview", "!$A$1:$G$2)");
  await insertAt("H1");
  await textIn(pane, "#note", "Inserted");
  expect(await bench.value("L2")).toBe("OK");
  await bench.set("H1", '=ANCHOR.SCHEDULE(A1:G2,"steel=HCR")');
  await bench.select("L2");
  await textIn(pane, "#cell", "L2");
  const [report] = await Promise.all([bench.page.context().waitForEvent("page"), press(/^Every fixing/)]);
  await report.waitForURL(/^blob:/);
  await textIn(report, "body", /HVZ.*HCR/s);
  await report.close();
  await press("Load row");
  await textIn(pane, "#verdict", "HVZ M12");
  await open("Insert");
  expect(await insert(/^Bill of materials/)).toEqual(expect.arrayContaining(["HVZ", "HCR"]));
});

test("asks before it overwrites a cell in the spill area", async () => {
  await blankSheet([[null], [null, null, "mine"]]);
  await open("Insert");
  await pane.getByLabel("Function").selectOption("VERIFY");
  await insertAt("A1");
  await textIn(pane, "dialog", "A1:E10");
  expect(await axeViolations(pane)).toEqual([]);
  await bench.page.keyboard.press("Enter");
  await textIn(pane, "#note", "Nothing was changed");
  expect(await bench.values("A1:C2")).toEqual([
    [null, null, null],
    [null, null, "mine"],
  ]);
  await insertAt("A1");
  await press("Replace");
  await textIn(pane, "#note", "Inserted");
  expect(await bench.value("C1")).toBe("Resistance");
});

describe("the selected cell", () => {
  const INPUTS = [["HIT-HY 200"], [16], [125], [null], ["30 cm"]];

  test("is loaded with its references resolved, explained, and undone", async () => {
    const other = await bench.workbook("addSheet", { name: "Bob's inputs", rows: INPUTS, columnWidths: [] });
    const at = (address) => `'${other.replace("'", "''")}'!${address}`;
    await blankSheet([[{ formula: `=ROUND(ANCHOR.NRD(${at("A1")},${at("$A$2")},B1,,,,${at("A4:A5")}),1)` }, 125]]);
    await bench.select("A1");
    await press("Load");
    await textIn(pane, "#note", "Loaded A1");
    const values = await Promise.all(["size", "hef", "cracked", "c1", "c2"].map((id) => pane.inputValue(`#${id}`)));
    expect(values).toEqual(["M16", "125", "non-cracked", "", "300"]);
    await textIn(pane, ".methods .chosen", "39.2 kN");
    await press("Undo");
    expect(await pane.inputValue("#size")).toBe("M12");

    await press("Explain");
    await textIn(pane, "dialog", /NRd = 39\.\d+ kN/);
    expect(await axeViolations(pane)).toEqual([]);
  });

  test("gives the reason for an error, and never guesses at an expression", async () => {
    const formulas = ['=ANCHOR.NRD("HIT-HY200","M16",125,,,,C1)', '=ANCHOR.NRD("HIT-HY200","M16",C1*2)'];
    await blankSheet([[...formulas.map((formula) => ({ formula })), 60]]);
    await bench.select("A1");
    await textIn(pane, "#cell", /shows #N\/A.*60 mm is below c_min = 80 mm/);
    await bench.select("B1");
    await textIn(pane, "#cell", "B1");
    await press("Load");
    await textIn(pane, "#note", "hef is C1*2, an expression");
    expect(await pane.inputValue("#hef")).toBe("110");
  });
});

test("keeps the design code for a plate, and takes its loads from cells", async () => {
  await blankSheet([
    ["Case", "Mx [kNm]", "N [kN]"],
    ["<b>ULS 1", 1, 5],
    ["ULS 2", 9, 5],
  ]);
  await pane.getByRole("radio", { name: "EN 1992-4" }).check();
  await open("Plate");
  await textIn(pane, "#verdict", "EN 1992-4");
  await pane.getByRole("radio", { name: "ETAG" }).check();
  await bench.select("A1:C3");
  await press("Take the loads");
  const [[utilisation]] = ANCHOR.PLATEUTIL([[5, 0, 0, 9, 0, 0]], ...PLATE.slice(1, -1), ["steel=8.8", "method=ETAG"]);
  await textIn(pane, "#verdict", new RegExp(`FAIL${utilisation.toFixed(2)}.*ULS 2`));
  await textIn(pane, "[aria-label=Combinations]", "<b>ULS 1");
});

test("makes a schedule of a pasted export, and from a row opens the plate, its report and the bill", async () => {
  await blankSheet([
    ["TABLE:  Joint Reactions", ...Array(8).fill(null)],
    ["Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"],
    ["Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
    ["1", "ULS 1", "Combination", 1, 0, 60, 0, 0, 0],
    ["2", "ULS 1", "Combination", 1, 0, 70, 0, 0, 0],
    ["2", "ULS 2", "Combination", 0, 5, -10, -2, 0, 0],
  ]);
  await bench.select("A1:I6");
  await textIn(pane, "#export", "SAP2000");
  await press("Check plates");
  await textIn(pane, "#import", /3 rows at 2 supports.*1: ULS 1-60-1/);
  expect(await axeViolations(pane)).toEqual([]);
  const utilisation = ANCHOR.PLATEUTIL(...PLATE)[0][0];
  expect(await insert("Insert the schedule")).toEqual(expect.arrayContaining(["OK", near(utilisation)]));
  const [sheet, rows] = [await bench.activeSheet(), await bench.values("A:AZ")];
  const row = rows.findIndex((cells) => cells.includes("ULS 2"));
  const select = () => bench.select(cellAddress(row, rows[row].indexOf("ULS 2")), sheet);
  await select();
  await press("Open plate");
  await textIn(pane, "#verdict", new RegExp(`OK${utilisation.toFixed(2)}.*2: ULS 2`));
  expect(await insert(/^Report$/)).toContainEqual(near(utilisation));
  await select();
  await open("Insert");
  const [report] = await Promise.all([bench.page.context().waitForEvent("page"), press(/^Every fixing or plate/)]);
  await report.waitForURL(/^blob:/);
  await textIn(report, "body", "ULS 2");
  await report.close();
  expect(await insert(/^Bill of materials/)).toEqual(expect.arrayContaining(["HIT-HY200", 8]));
});

test("proposes the kinds of an export's combinations, and writes the corrected ones into the schedule", async () => {
  await blankSheet([
    ["Joint", "OutputCase", "F1", "F2", "F3"],
    ["1", "1.35G+1.5Q", 1, 0, 60],
    ["1", "G+Q", 0, 0, 40],
    ["1", "G+EQX", 0, 0, -4],
    ["1", "Izmir", 0, 0, -8],
  ]);
  await bench.select("A1:E5");
  await press("Check plates");
  const kindOf = (name) => pane.getByLabel(name, { exact: true });
  const proposed = await Promise.all(["G+Q", "G+EQX", "Izmir"].map((name) => kindOf(name).inputValue()));
  expect(proposed).toEqual(["service", "seismic", "ordinary"]);
  expect(await pane.getByRole("button", { name: "Insert the schedule" }).isDisabled()).toBe(true);
  await kindOf("Izmir").selectOption("seismic");
  await pane.locator("#import-seismic").selectOption("C1");
  expect(await axeViolations(pane)).toEqual([]);
  const [[seismic]] = ANCHOR.PLATEUTIL([[8]], ...PLATE.slice(1, -1), [...PLATE.at(-1), "seismic=C1"]);
  expect(await insert("Insert the schedule")).toEqual(expect.arrayContaining(["G+EQX, Izmir", "G+Q", near(seismic)]));
});

test("designs with an own product, follows its table, and names a wrong cell", async () => {
  await open("Products");
  expect(await insert(/^Empty table/)).toContain("EXAMPLE");
  await press(/^EXAMPLE/);
  // The example row's NRks is 40 kN, and its gammaMsN 1.5.
  await textIn(pane, ".checks", "8.0 / 26.7");
  const rows = await bench.values("A1:AZ9");
  const cell = cellAddress(
    rows.findIndex(([name]) => name === "EXAMPLE"),
    rows.find(([name]) => name === "product").indexOf("NRks [kN]"),
  );
  await bench.set(cell, 30);
  await bench.select(cell);
  await textIn(pane, ".checks", "8.0 / 20.0");
  expect(await insert(/^Report$/)).toContainEqual(near(20));

  await open("Insert");
  await bench.select("A1", "Own products");
  await textIn(pane, "#view", "Insert at A1");
  await bench.set(cell, 33);
  expect(await insert(/^Standalone report/)).toContainEqual(near(22));
  await open("Design");

  await bench.select("A1", "Own products");
  await bench.set(cell, "strong");
  await bench.select(cell);
  await textIn(pane, "#product-fault", /row \d, column NRks/i);

  await open("Products");
  await press("Stop using it");
  await insert(/^Copy of HIT-HY200/);
  await textIn(pane, "#own", "copy M8, M10, M12");
  expect(await axeViolations(pane)).toEqual([]);
});

import fc from "fast-check";
import * as sheets from "../../src/sheets";
import { parseRange } from "../../src/host/address";
import { excelWorkbook } from "../../src/host/excel";
import { startOffice } from "../support/office/node";
import { describeWorkbook } from "./suite";
import { loadTable } from "../support/load-table";

const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const PICTURE = { at: "B3", png: PNG, width: 400, height: 200, description: "Plan" };

const workbook = excelWorkbook();
let host;

beforeAll(async () => {
  host = await startOffice();
  const { Office, OfficeExtension, Excel } = host.window;
  Object.assign(globalThis, { Office, OfficeExtension, Excel });
});

const sheetOf = (name) => host.workbook.Worksheets.GetItem(name);
const sheetNames = async () => host.workbook.Worksheets.items.map((sheet) => sheet.Name);
const add = (rows, more = {}) => workbook.addSheet({ name: "Excel", rows, columnWidths: [], ...more });
const place = (sheet, more = {}) =>
  workbook.placeFormula({ sheet, cell: "A1", formula: "=1+1", rows: 1, columns: 1, overwrite: false, ...more });

function rangeOf(sheet, address) {
  const { row, column, rows, columns } = parseRange(address);
  return sheetOf(sheet).GetRangeByIndexes(row, column, rows, columns);
}

describeWorkbook("Excel", () => ({
  ...workbook,
  sheetNames,
  select: async (sheet, range) => host.workbook.select([rangeOf(sheet, range)]),
  settle: () => new Promise((resolve) => setTimeout(resolve, 5)),
  defineName: async (name, sheet, range) => void host.workbook.Names.define(name, rangeOf(sheet, range)),
  async look(sheet, cell) {
    const { row, column } = parseRange(cell);
    const { Bold = false, Fill, NumberFormat } = sheetOf(sheet).formatAt(row, column);
    return { bold: Bold, fill: Fill, numberFormat: NumberFormat, width: sheetOf(sheet).columnWidths[column] / 0.75 };
  },
  async watchSelection() {
    let calls = 0;
    const stop = workbook.onSelectionChanged(() => calls++);
    return { calls: async () => calls, stop: async () => stop() };
  },
}));

test("office.js refuses an API that is newer than the manifest's", async () => {
  const merged = Excel.run(async (context) => context.workbook.getActiveCell().getMergedAreasOrNullObject());
  await expect(merged).rejects.toMatchObject({ code: "ApiNotFound" });
});

describe("a new sheet", () => {
  test("gets its layout, lists, highlights, picture and page", async () => {
    const name = await add([[1]], {
      columnWidths: [100],
      rowHeights: { 2: 40 },
      merges: ["A1:C1"],
      styles: [
        { range: "A1:B2", style: { align: "right", wrap: true, border: { sides: "bottom", color: "#999999" } } },
      ],
      dropDowns: [{ range: "A2", choices: ["M12", "M16"] }],
      highlights: [
        { range: "A2:A9", when: '=A2="FAIL"', style: { bold: true, fill: "#FF0000" } },
        { range: "A2:A9", when: '=A2<>""', style: { fill: "#00FF00" } },
      ],
      pictures: [PICTURE],
      frozenRows: 1,
      hideGridlines: true,
      print: { area: "A1:C9", orientation: "landscape", footer: "R&D block", breaksBeforeRows: [5] },
    });
    const sheet = sheetOf(name);
    expect(sheet.formatAt(0, 2)).toEqual({ Merged: true });
    expect(sheet.formatAt(1, 0)).toMatchObject({
      HorizontalAlignment: "Right",
      WrapText: true,
      EdgeBottomColor: "#999999",
      InsideHorizontalStyle: "Continuous",
      Rule: { list: { source: "M12,M16", inCellDropDown: true } },
      ErrorAlert: { showAlert: false },
      Highlight: { Formula: '=A2="FAIL"', Bold: true, Fill: "#FF0000" },
    });
    // Points: a column of 100 px, and rows of 20 px (the default) and 40 px.
    expect(sheet.shapes).toMatchObject([{ Left: 75, Top: 45, Width: 300, Height: 150, AltTextDescription: "Plan" }]);
    expect([sheet.frozenRows, sheet.Gridlines]).toEqual([1, false]);
    expect(sheet.page).toMatchObject({
      PaperSize: "A4",
      Orientation: "Landscape",
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      LeftFooter: "R&&D block",
      area: { RowCount: 9, ColumnCount: 3 },
      breaks: ["A5"],
    });
  });

  test("is not lost to a footer or a list that is too long for Excel", async () => {
    const name = await add([], {
      dropDowns: [{ range: "A1", choices: Array(100).fill("HIT-HY200") }],
      print: { area: "A1", orientation: "portrait", footer: `x${"&".repeat(300)}` },
    });
    expect(sheetOf(name).page.LeftFooter).toMatch(/^x(&&)+…$/);
    expect(sheetOf(name).formatAt(0, 0)).toEqual({});
  });

  test("keeps any text, under any name", async () => {
    const property = fc.asyncProperty(fc.string({ maxLength: 40 }), fc.string({ minLength: 1 }), async (name, text) => {
      expect(await workbook.read("A1", await add([[text]], { name }))).toEqual([[text]]);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("travels in several requests when it is large, and reads back whole", async () => {
    const rows = Array.from({ length: 12_000 }, (_, row) => Array.from({ length: 10 }, (_, column) => row + column));
    expect(JSON.stringify(await workbook.read("A:J", await add(rows)))).toBe(JSON.stringify(rows));
  });
});

describe("Excel accepts all of", () => {
  const title = { project: "=1+1 & <b>", subject: "+3.50 level" };
  const setup = {
    product: "HIT-HY200",
    size: "M16",
    hef: 125,
    concrete: "C30/37",
    cracked: false,
    thickness: 250,
    title,
  };
  const design = { ...setup, edges: [150, 200, 250, 300], spacings: [150, 150], NEd: 5, VEd: 3 };
  const plate = {
    ...setup,
    anchors: [-100, 100].map((x) => [x, 0]),
    plate: [300, 200],
    loads: loadTable([{ N: 5, My: 1 }]),
  };
  const schedule = [
    ["product", "size", "hef", "concrete", "cracked", "NEd", "VEd"],
    ["HIT-HY200", "M16", 125, "C30/37", true, 5, 3],
  ];

  test.each([
    ["checkSheet", [design]],
    ["comparisonSheet", [design]],
    ["loadTableSheet", [design]],
    ["installationSheet", [design, PICTURE]],
    ["scheduleSheet", [design]],
    ["billOfMaterials", [schedule]],
    ["plateSheet", [plate]],
    ["ownProductsSheet", []],
    ["catalogProductSheet", [design]],
    ["liveReport", [design, PICTURE]],
    ["liveReport", [plate, PICTURE]],
    ["standaloneReport", [design, PICTURE]],
    ["standaloneReport", [{ ...design, options: { method: "EN1992-4" } }, PICTURE]],
  ])("%s (%#)", async (template, args) => {
    const spec = sheets[template](...args);
    const { grid, formats } = sheetOf(await workbook.addSheet(spec));
    const stored = [...grid.entered.values()].map(({ formula, value }) => (formula ? { formula } : value));
    expect(stored).toEqual(spec.rows.flat().filter((content) => content !== null && content !== ""));
    expect(formats.filter(({ name }) => name === "Rule")).toHaveLength(spec.dropDowns?.length ?? 0);
  });
});

describe("a failure", () => {
  test.each([
    ["Add", "InvalidOperationInCellEditMode", /A cell is being edited/],
    ["Formulas", "InvalidOperationInCellEditMode", /A cell is being edited/],
    ["AddImage", "GeneralException", /Excel could not write the sheet: .*\(GeneralException\)/],
    ["Activate", "AccessDenied", /protected or read-only/],
  ])("of %s with %s is explained, and leaves no sheet", async (member, code, message) => {
    const before = await sheetNames();
    host.failNext(member, code);
    await expect(add([[1]], { pictures: [PICTURE] })).rejects.toThrow(message);
    expect(await sheetNames()).toEqual(before);
  });

  test.each([
    ["PaperSize", "paper", "Zoom"],
    ["Zoom", "scaling", "PaperSize"],
  ])("of %s keeps the sheet and the rest of its page set-up, and is reported", async (member, step, other) => {
    host.failNext(member, "GeneralException");
    const warn = jest.fn();
    const print = { area: "A1", orientation: "portrait", paper: "Letter", titleRows: [2, 3] };
    const name = await workbook.addSheet({ name: "Page", rows: [[1]], columnWidths: [], print }, warn);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`could not set its ${step}.`)]]);
    const expected = { PaperSize: "Letter", Zoom: { horizontalFitToPages: 1 } };
    expect(sheetOf(name).page).toMatchObject({ titleRows: "$2:$3", [other]: expected[other] });
  });

  test("to remove the broken sheet names it", async () => {
    host.failNext("Formulas", "GeneralException");
    host.failNext("Delete", "GeneralException");
    await expect(add([[1]], { name: "Stuck" })).rejects.toThrow(/could not write.*"Stuck" is incomplete/);
  });

  test("on a protected workbook says how to lift the protection", async () => {
    host.workbook.Protection.Protected = true;
    await expect(add([])).rejects.toThrow(/Protect Workbook/);
    host.workbook.Protection.Protected = false;
  });

  test("on a protected sheet says so, unless the cells are unlocked", async () => {
    const name = await add([], { name: "Issued" });
    sheetOf(name).Protection.Protected = true;
    await expect(place(name)).rejects.toThrow(/"Issued" is protected/);
    sheetOf(name).cellsLocked = false;
    expect(await place(name)).toEqual({ kind: "written" });
  });

  test("of the formula itself clears nothing", async () => {
    const name = await add([["mine", "too"]]);
    await expect(place(name, { formula: "=SUM(", columns: 2, overwrite: true })).rejects.toThrow(/enter the formula/);
    expect(await workbook.read("A1:B1", name)).toEqual([["mine", "too"]]);
  });

  test("to fit the result on the sheet is refused", async () => {
    await expect(place("Sheet1", { cell: "XFD1", columns: 2 })).rejects.toThrow(/run off the sheet/);
  });
});

describe("the selection", () => {
  test("of several areas is the one with the active cell, and of a shape the active cell", async () => {
    host.workbook.select([rangeOf("Sheet1", "A1:B2"), rangeOf("Sheet1", "D4:E6")]);
    expect(await workbook.selection()).toMatchObject({ range: "D4:E6", cell: "D4" });
    host.workbook.select([]);
    expect(await workbook.selection()).toMatchObject({ range: "D4", cell: "D4" });
  });
});

describe("a name", () => {
  test("of the sheet hides that of the workbook", async () => {
    const name = await add([["local", "global"]]);
    sheetOf(name).Names.define("Depth", rangeOf(name, "A1"));
    host.workbook.Names.define("Depth", rangeOf(name, "B1"));
    expect(await workbook.read("depth", name)).toEqual([["local"]]);
    expect(await workbook.read("depth", "Sheet1")).toEqual([["global"]]);
  });

  test("that holds no cells is refused", async () => {
    host.workbook.Names.define("Gamma", null);
    await expect(workbook.read("Gamma", "Sheet1")).rejects.toThrow(/"Gamma" is neither/);
  });
});

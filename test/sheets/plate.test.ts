import { liveReport, plateSheet } from "../../src/sheets";
import { ANCHOR } from "../support/anchor";
import { BLANKS, open, PLATE } from "./support";
import { loadTable } from "../support/load-table";

const utilisationOf = (loads, anchors = PLATE.anchors, options = []) =>
  expect.closeTo(
    ANCHOR.PLATEUTIL(
      [loads],
      anchors,
      [300, 250],
      "HIT-HY200",
      "M16",
      125,
      "C30/37",
      true,
      250,
      [100, 150],
      options,
    )[0][0],
    9,
  );

const WIND = [10, 5, 0, 3, 0, 0.5];

test.each(BLANKS)("the plate template follows its anchors and loads, with blanks as %s", async (blank) => {
  const sheet = await open(plateSheet(PLATE), { blank });
  expect(sheet.verdict()).toEqual({
    status: "OK",
    utilisation: utilisationOf(WIND),
    note: expect.stringContaining("Worst of 2 combinations: Wind, gust"),
  });
  expect(sheet.row("Uplift")).toEqual([20, 0, 0, 0, 0, 0, utilisationOf([20]), "N pull-out", "OK"]);
  expect(sheet.text()).toContain("• The plate is taken as rigid");

  const load = (row, column) => sheet.at("Name", column, row);
  await sheet.set({ [load(5, 0)]: "Crane", [load(5, 1)]: 200 });
  expect(sheet.row("Crane")).toEqual([200, utilisationOf([200]), "N pull-out", "FAIL"]);
  expect(sheet.verdict().status).toBe("FAIL");
  expect([1, 2, 3, 4].map((anchor) => sheet.row(anchor)[2])).toEqual(Array(4).fill(expect.closeTo(50)));

  const [x, y] = [0, 1].map((axis) => sheet.at("x, mm", axis, 6));
  await sheet.set({ [x]: 0, [y]: 0 });
  expect(sheet.row(5)).toEqual([0, 0, expect.closeTo(40), 0]);
  expect(sheet.verdict().utilisation).toEqual(utilisationOf([200], [...PLATE.anchors, [0, 0]]));

  const [c1, stray] = [sheet.at("c1"), load(44, 1)];
  let pending = {};
  for (const [change, undo, reason] of [
    [{ [x]: null, [y]: null }, { [x]: 0, [y]: 0 }, /input cell is empty/],
    [{ [x]: 400 }, { [x]: 0 }, /anchor 5 at .* is outside/],
    [{ [x]: 90, [y]: 70 }, { [x]: 0, [y]: 0 }, /below s_min = 80 mm/],
    [{ [y]: "-" }, { [y]: 0 }, /^anchors: /],
    [{ [c1]: 20 }, { [c1]: 100 }, /20 mm is below c_min/],
    [{ [load(5, 1)]: "heavy" }, { [load(5, 1)]: 2 }, /\(Crane\).*"heavy"/],
    [{ [stray]: 500 }, { [stray]: null }, /entries under the table/],
  ] as const) {
    await sheet.set({ ...pending, ...change });
    expect(sheet.verdict()).toEqual({ status: "ERROR", utilisation: undefined, note: expect.stringMatching(reason) });
    pending = undo;
  }
  await sheet.set(pending);
  expect(sheet.verdict().status).toBe("OK");
  await sheet.set(
    Object.fromEntries([1, 2, 5].flatMap((row) => [1, 2, 3, 4, 5, 6].map((column) => [load(row, column), null]))),
  );
  expect(sheet.verdict()).toMatchObject({ status: "ERROR", note: expect.stringContaining("loads: it is blank") });
});

test("a plate's report prints every combination and step", async () => {
  const spec = liveReport(PLATE, { png: "", width: 620, height: 300, description: "" });
  const sheet = await open(spec, { blank: 0 });
  expect(sheet.row("Wind, gust")).toEqual(["10;  5;  0\n3;  0;  0.5", utilisationOf(WIND), "OK", expect.any(String)]);
  const beta = () => sheet.values(`A1:D${spec.rows.length + 300}`).find(([symbol]) => symbol === "beta")[3];
  expect(beta()).toEqual(utilisationOf(WIND));
  expect(sheet.text()).toContain("The drawing shows the inputs at insertion.");
  await sheet.set({ [sheet.at("x, mm", 0, 1)]: -101 });
  expect(sheet.text()).toContain("Out of date: the drawing");
  await sheet.set({ [sheet.at("x, mm", 0, 1)]: -100, [sheet.at("Uplift", 8)]: 90 });
  expect(beta()).toEqual(utilisationOf([90]));
  expect(sheet.verdict().status).toBe("FAIL");
  expect(sheet.text()).toContain("Out of date: the drawing");
  expect(sheet.errors()).toEqual([]);
});

test.each([plateSheet, liveReport])("each combination has its own options, status and note in %p", async (make) => {
  const rows = [
    { name: "Static", N: 20 },
    { name: "Quake", N: 20, seismic: "C1" },
  ];
  const withRows = (given) => make({ ...PLATE, loads: loadTable(given) });
  const sheet = await open(withRows(rows), { blank: 0 });
  await sheet.set({ [sheet.at("Name", make === liveReport ? 7 : 0, 3)]: "Later" });
  expect(sheet.row("Static")).toContainEqual(utilisationOf([20]));
  expect(sheet.row("Quake")).toContainEqual(utilisationOf([20], PLATE.anchors, ["seismic=C1"]));
  expect(sheet.row("Quake").join(" ")).toContain("C1");
  expect(sheet.row("Later")).toEqual(expect.arrayContaining(["ERROR", expect.stringContaining("no loads")]));
  expect(sheet.verdict()).toMatchObject({
    status: "ERROR",
    note: expect.stringContaining("No loads are given for Later"),
  });
  const [heading, own] = [0, 1].map((row) => sheet.at("Name", make === liveReport ? 15 : 8, row));
  await sheet.set({ [sheet.at("Later", make === liveReport ? 8 : 1)]: 1, [own]: 3 });
  expect(sheet.verdict()).toMatchObject({ status: "ERROR", note: expect.stringContaining("no heading") });
  await sheet.set({ [heading]: "gammaC" });
  expect(sheet.row("Static")).toContainEqual(utilisationOf([20], PLATE.anchors, ["gammaC=3"]));
  expect(() => withRows([...rows, { name: "Later" }])).toThrow(/would hide this doubt.*No loads are given for Later/);
  expect(() => withRows([{ N: 1, steel: "8.8" }])).toThrow(
    /would hide this doubt.*"steel" holds "8.8", which is not read/,
  );
});

import fc from "fast-check";
import { billOfMaterials, plateScheduleSheet } from "../../src/sheets";
import { PlateSchedule } from "../../src/input";
import { supportLists } from "../../src/sheets/templates/plate-schedule";
import { ANCHOR } from "../support/anchor";
import { open, PLATE } from "./support";

const REACTIONS = [
  ["Node", "Load", "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kN*m)", "MY (kN*m)", "MZ (kN*m)"],
  ...[1, 2, 3, 7].flatMap((node) => [
    [node, "ULS1", 0, 0, 100, null, 0, 0],
    [node, "ULS2", 0, 0, -2 * node, 0, 0, 0],
  ]),
];
const axes = "reactions Z up";

/** The test's workbook has one sheet, so the reactions stand on it, far to the right. */
function scheduleOf(supports, plate = PLATE, lists = {}) {
  const spec = plateScheduleSheet({
    reactions: { reference: "$CA$1:$CH$9", rows: REACTIONS },
    axes,
    supports,
    plate,
    lists,
  });
  const beside = (row, i) => [...Array.from({ length: 78 }, (_, k) => row[k] ?? null), ...(REACTIONS[i] ?? [])];
  return { ...spec, rows: spec.rows.map(beside) };
}

const underUplift = (N) =>
  ANCHOR.PLATEUTIL([[N]], PLATE.anchors, PLATE.plate, "HIT-HY200", "M16", 125, "C30/37", true, 250, PLATE.edges, [
    "method=EN1992-4",
  ])[0][0];

test("a schedule of plates follows its reactions, and lets no support drop out", async () => {
  const sheet = await open(scheduleOf([1, 2, 3, 7]), { blank: 0 });
  const summary = () => sheet.values("A4:H4")[0];
  expect(summary()).toEqual(["OK", 1, 1, 0, 0, 0, 0, expect.closeTo(underUplift(14), 9)]);
  expect(sheet.row("P1").slice(0, 7)).toEqual(["1-3, 7", 300, 250, 2, 2, 200, 150]);
  expect(sheet.row("Worst")[0]).toMatch(/^P1 under ULS2: .* The worst support is 7\./);
  expect(sheet.row("Not covered")[0]).toBe("none");

  await sheet.set({ [sheet.at("P1")]: "1, 2" });
  expect([summary()[0], sheet.row("Not covered")[0]]).toEqual(["REVIEW", "3, 7"]);
  await sheet.set({ [sheet.at("P1")]: "1-7", CA10: 8 });
  expect([summary()[0], sheet.row("Reactions")[0]]).toEqual(["REVIEW", expect.stringContaining("right under")]);
  await sheet.set({ CE3: -400 });
  expect(summary().slice(0, 5)).toEqual(["FAIL", 1, 0, 0, 1]);
  await sheet.set({ [sheet.at("axes")]: null });
  expect(summary()[0]).toBe("ERROR");
});

test("a list of combinations reaches the formula whole, however many cells it takes", async () => {
  const others = Array.from({ length: 90 }, (_, i) => `Service combination ${i}`);
  const sheet = await open(scheduleOf([1, 2, 3, 7], PLATE, { serviceRows: [...others, "ULS2"] }), { blank: 0 });
  expect(sheet.row("Worst")[0]).toMatch(/^P1 under ULS1: .*Service combinations are passed over: ULS2/);
});

test("anchors that are no centred grid are refused", () => {
  const shifted = PLATE.anchors.map(([x, y]) => [x + 10, y]);
  for (const anchors of [shifted, PLATE.anchors.slice(1), [[10, 0]]])
    expect(() => scheduleOf([1], { ...PLATE, anchors })).toThrow(/only a full, even grid/);
});

test("the lists of supports name each support, and no other", () => {
  const names = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom("A 1", "B,2", "C-3", "007"));
  fc.assert(
    fc.property(fc.uniqueArray(names, { minLength: 1, maxLength: 40 }), fc.nat(), (all, cut) => {
      const supports = all.sort((a: any, b: any) => a - b || 0).slice(cut % all.length);
      const heads = ["support", "lx", "ly", "product", "size", "concrete", "cracked"];
      const plates = [heads, ...supportLists(supports).map((list) => [list, 200, 200, "HVZ", "M20", "C30/37", true])];
      const schedule = new PlateSchedule(
        plates,
        [["Support", "Name", "N"], ...all.map((name) => [name, "ULS", 1])],
        {},
      );
      const named = plates.flatMap((_, i) => (schedule.plateAt(i) as any)?.supports ?? []);
      expect(named.sort()).toEqual(supports.map(String).sort());
    }),
    { seed: 1, numRuns: 40 },
  );
  const many = supportLists(Array.from({ length: 900 }, (_, i) => 2 * i));
  expect(Math.max(...many.map(({ length }) => length))).toBeLessThan(1000);
});

test("a bill counts a plate and its anchors for each support", async () => {
  const type = (mark, supports, lx, size) => [
    mark,
    supports,
    lx,
    300,
    200,
    200,
    "HIT-HY200",
    size,
    125,
    "C30/37",
    true,
  ];
  const heads = ["Mark", "support", "lx", "ly", "s1", "s2", "product", "size", "hef", "concrete", "cracked"];
  const rows = [heads, type("A", "1, 2", 300, "M16"), type("B", 2, 400, "M16"), type("C", 3, 300, "M17")];
  const sheet = await open(billOfMaterials(rows, { loads: REACTIONS, options: { axes } }), { functions: [] });
  expect(["300 × 300", "400 × 300", "Total"].map(sheet.row)).toEqual([["not given", 2], ["not given", 1], [12]]);
  expect(sheet.text()).toMatch(/Incomplete.*left out: 1\. Supports that no plate covers: 7\./);
  expect(sheet.row("B").at(-1)).toBe("An earlier row has a plate on 2 too.");
});

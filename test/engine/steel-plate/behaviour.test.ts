import { sectionsOf } from "../../../src/catalog";
import { readOptions } from "../../../src/input";
import { ANCHOR, records, refusal, rowOf } from "../../support/anchor";

const corners = (x, y) => [-y, y].flatMap((each) => [-x, x].map((side) => [side, each]));
const rods = (points, ...options) => [
  points,
  [300, 300],
  "HIT-HY200-V3",
  "M16",
  200,
  "C30/37",
  true,
  400,
  null,
  options,
];
const plate = (...options) => rods(corners(110, 110), ...options);
const HEB = "section=HEB 140; plateThickness=15";
const LIFT = [60, 0, 0, 0, 0, 0];
const names = (table) => table.map(([name]) => name);
const notices = (...call) =>
  ANCHOR.PLATEWARNINGS(...call)
    .flat()
    .join(" ");
const tension = (...call) => records(ANCHOR.PLATEFORCES(...call)).map(({ N }) => N);

describe("section", () => {
  test.each([
    ["HEB 200", "HEB 200", 200, 200, 15, 9],
    ["he200a", "HEA 200", 190, 200, 10, 6.5],
    ["HE 300 M", "HEM 300", 340, 310, 39, 21],
    ["HE-B 100", "HEB 100", 100, 100, 10, 6],
    ["IPE300", "IPE 300", 300, 150, 10.7, 7.1],
    ["203 × 203 × 46 UKC", "UC 203x203x46", 203.2, 203.6, 11, 7.2],
    ["I 200x180x15x9", "I 200x180x15x9", 200, 180, 15, 9],
    ["RHS 200x100x8", "RHS 200x100x8", 200, 100, 8, 8],
    ["SHS 100x5", "SHS 100x5", 100, 100, 5, 5],
    ["CHS 168,3x6,3", "CHS 168.3x6.3", 168.3, 168.3, 6.3, 6.3],
    ["RHS 8x4x0.5 in", "RHS 203.2x101.6x12.7", 203.2, 101.6, 12.7, 12.7],
  ])("%s", (text, name, h, b, tf, tw) => {
    expect(readOptions(["section", text]).section).toMatchObject({ name, h, b, tf, tw });
  });

  test.each([
    ["HEB 210", /not listed; take HEB 200, HEB 220/],
    ["RHS 200x100", /is not a section/],
    ["CHS 100x50", /no such section/],
    ["A-A", /is not a section/],
    [200, /is not a section/],
  ])("refuses %s", (text, message) => {
    expect(refusal(() => ANCHOR.PLATE(LIFT, ...plate("section", text)))).toMatch(message);
  });

  test("the plates of each UB and UC weigh a little less than its name says", () => {
    for (const { name, h, b, tf, tw } of ["UB", "UC"].flatMap(sectionsOf)) {
      const share = ((2 * b * tf + (h - 2 * tf) * tw) * 7.85e-3) / Number(name.split("x")[2]);
      expect([name, share > 0.95 && share < 1.02]).toEqual([name, true]);
    }
  });
});

test("Bearing and Plate follow Overall, which counts them, and need both options", () => {
  const table = ANCHOR.PLATE(LIFT, ...plate("section=HEB 140; plateThickness=8"));
  expect(names(table)).toEqual([...names(ANCHOR.PLATE(LIFT, ...plate())), "Plate"]);
  expect(names(table).slice(-3)).toEqual(["Overall", "Bearing", "Plate"]);
  expect(rowOf(table, "Overall").Utilisation).toBe(rowOf(table, "Plate").Utilisation);
  expect(rowOf(table, "Overall").Note).toMatch(/^FAIL: Plate governs/);
  expect(ANCHOR.PLATE(LIFT, ...plate("plateThickness=8"))).toEqual(ANCHOR.PLATE(LIFT, ...plate()));
  expect(rowOf(ANCHOR.PLATE(LIFT, ...plate("section=HEB 140")), "Overall").Note).toMatch(/give plateThickness/);
});

test("the note's least thickness serves every combination, not only the worst", () => {
  const loads = [[0, 130, 0, 0, 0, 0], [-900, 0, 0, 0, 0, 0], LIFT];
  const { Note } = rowOf(ANCHOR.PLATE(loads, ...plate("section=HEB 140; plateThickness=40")), "Overall");
  expect(Note).toMatch(/row 1/);
  const least = Number(/least thickness (\d+) mm/.exec(Note)[1]);
  const bearing = (t) =>
    rowOf(ANCHOR.PLATE(loads[1], ...plate("section=HEB 140", "plateThickness", t)), "Bearing").Utilisation;
  expect([bearing(least - 1) > 1, bearing(least) > 1]).toEqual([true, false]);
});

test("a thin plate pries, the anchors are checked for it, and a thick one leaves the rigid forces", () => {
  const [pried] = tension(LIFT, ...plate("section=HEB 140; plateThickness=10"));
  expect(pried).toBeGreaterThan(1.1 * 15);
  expect(rowOf(ANCHOR.PLATE(LIFT, ...plate("section=HEB 140; plateThickness=10")), "N steel").Action).toBe(pried);
  const bent = [-20, 0, 0, 12, 3, 0];
  expect(tension(bent, ...plate("section=HEB 140; plateThickness=40"))).toEqual(tension(bent, ...plate()));
});

test("no text says that a checked plate is unchecked, or that it is rigid", () => {
  const steps = ANCHOR.PLATEEXPLAIN([0, 0, 0, 8, 0, 0], ...plate(HEB))
    .flat()
    .join(" ");
  for (const text of [rowOf(ANCHOR.PLATE(LIFT, ...plate(HEB)), "Overall").Note, notices(LIFT, ...plate(HEB)), steps]) {
    expect(text).toMatch(/not thereby rigid/);
    expect(text).not.toMatch(/not checked itself|strength of the fixture|Its strength and|\(not checked\)/);
  }
  expect(notices(LIFT, ...plate(HEB))).toMatch(/None confirms prying/);
});

test("in fire the plate is not checked, and says so", () => {
  const call = [
    [2, 0, 0, 0, 0, 0],
    corners(110, 110),
    [300, 300],
    "HST3",
    "M12",
    70,
    "C30/37",
    true,
    400,
    null,
    [HEB, "fire=R30"],
  ];
  expect(names(ANCHOR.PLATE(...call))).not.toContain("Plate");
  expect(rowOf(ANCHOR.PLATE(...call), "Overall").Note).toMatch(/not checked in fire/);
});

test("on nuts nothing bears or pries, and compression bends the plate as tension does", () => {
  const onNuts = (N) => ANCHOR.PLATE([N, 0, 0, 0, 0, 0], ...plate(HEB, "standOff=30"));
  expect(rowOf(onNuts(-40), "Bearing").Note).toMatch(/stands on nuts/);
  expect(rowOf(onNuts(-40), "Plate").Utilisation).toBeCloseTo(rowOf(onNuts(40), "Plate").Utilisation, 12);
  expect(rowOf(onNuts(40), "N steel").Action).toBeCloseTo(10, 9);
});

test("the UK's annex takes α_cc = 0.85", () => {
  const bearing = (option) => rowOf(ANCHOR.PLATE([-500, 0, 0, 0, 0, 0], ...plate(HEB, option)), "Bearing").Resistance;
  expect(bearing("annex=UK")).toBe(bearing("alphaCc=0.85"));
  expect(bearing("annex=UK")).toBeLessThan(bearing(""));
});

test("loadX and loadY move the loads, also without a section", () => {
  const moved = ANCHOR.PLATEFORCES([40, 10, 20, 1, 2, 0], ...plate("loadX=50; loadY=-30"));
  const byHand = ANCHOR.PLATEFORCES([40, 10, 20, 1 - 1.2, 2 - 2, 1 + 0.3], ...plate());
  expect(moved).toEqual(
    byHand.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 8) : cell))),
  );
  expect(refusal(() => ANCHOR.NRD("HIT-HY200", "M16", 125, null, null, null, null, null, ["loadX=50"]))).toMatch(
    /use PLATE/,
  );
});

test.each([
  [
    "an anchor under a flange",
    rods(corners(50, 65), HEB),
    /anchor 1 at \(-50, -65\) leaves no room.*clear of the flanges/,
  ],
  ["an anchor inside a tube", rods(corners(50, 50), "section=SHS 200x8; plateThickness=15"), /outside the tube/],
  ["a section larger than the plate", plate("section=HEB 320; plateThickness=15"), /does not fit on the 300 × 300/],
  ["a section off the plate", plate(HEB, "loadX=90"), /does not fit.*\(90, 0\)/],
  ["thick grout", plate(HEB, "grout=70"), /grout: 70 mm is over the 60 mm/],
  [
    "two rows outside a flange",
    [[...corners(50, 110), ...corners(50, 200)], [200, 480], ...plate(HEB).slice(2)],
    /one behind the other from the flange.*set them side by side/,
  ],
  [
    "anchors on one side only",
    rods(corners(60, 110).slice(2), "section=HEB 140; plateThickness=6"),
    /levers on its rim.*both sides/,
  ],
])("refuses %s, with the way out", (_, call, message) => {
  expect(refusal(() => ANCHOR.PLATE(LIFT, ...call))).toMatch(message);
});

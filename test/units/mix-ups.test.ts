import { readFastening, readOptions, tensionResistance } from "../../src";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";
import { IN, KIP } from "./support";

const US = ["units=US"];
const M16 = ["HIT-HY200", "M16"];
const nrd = (hef, thickness, edges, options = US) =>
  ANCHOR.NRD(...M16, hef, "C30/37", true, thickness, edges, null, options);

test.each([
  [() => nrd(5, 200, null), /thickness: 200 is read in inches.*"200 mm"/],
  [() => nrd(5, 12, [150]), /edges: 150 is read in inches/],
  [() => nrd(125, null, null), /125 in is outside 3.15 to 12.6 in.*leave units=US out/],
  [() => nrd("125 mm", null, [90]), /90 is read in inches/],
  [() => nrd(5, 12, null, ["plateThickness=8", ...US]), /plateThickness: 8 is read in inches/],
  [() => nrd(5, 12, null, ["tensionBars=4x12", ...US]), /tensionBars: 12 is read in inches/],
  [() => nrd(5, 12, null, ["section=I 200x200x15x9", ...US]), /section: 200 is read in inches/],
  [() => nrd(5, 12, null, ["Es=210000", ...US]), /210000 psi is outside/],
  [() => nrd(125, 12, null, []), /12 mm is below.*units=US/],
  [() => nrd(5, null, null, []), /5 mm is outside.*units=US/],
  [() => nrd(125, 300, [6], []), /6 mm is below.*units=US/],
  [() => ANCHOR.NRD("F1554", 0.75, 8, 30, true, null, null, null, US), /concrete: 30 is read as/],
  [() => ANCHOR.HEFMIN(5, 1, ...M16, "C30/37", true, 250, null, null, US), /thickness: 250 is read in inches/],
  [() => ANCHOR.CURE("HIT-HY200", 40, US), /40 could be °F or °C/],
  [() => nrd(5, 12, null, ["units=SI", ...US]), /units: it is given twice/],
])("mix-up %# is refused", (call, message) => expect(refusal(call)).toMatch(message));

test("a stated unit counts in either system, and settles a doubt", () => {
  const si = nrd(125, 3048, [150], []);
  expect(nrd("125 mm", "120 in", ["15 cm"]) * KIP).toBeCloseTo(si, 9);
  expect(ANCHOR.NRD("HIT-HY200", "M16x125", null, "C30/37", true, "10 ft", [150 / IN], null, US) * KIP).toBeCloseTo(
    si,
    9,
  );
  expect(ANCHOR.CURE("HIT-HY200", "68 °F", US)).toBe(ANCHOR.CURE("HIT-HY200", 20));
});

test("metric limits are met by inches as people round them", () => {
  expect(ANCHOR.NRD("HIT-HY200", "M8", 2.3622, ...Array(5), US) * KIP).toBeCloseTo(
    ANCHOR.NRD("HIT-HY200", "M8", 60),
    9,
  );
  expect(ANCHOR.NRD("HVZ", "M16", 4.92, ...Array(5), US) * KIP).toBeCloseTo(ANCHOR.NRD("HVZ", "M16", 125), 9);
});

test("bare loads on a US product that would fail as kips are a REVIEW until something shows their units", () => {
  const cells = (N, hef, options = []) => [N, 0, "F1554", 0.75, hef, "4000 psi", true, null, null, null, options];
  // The rod has 0.75 × 0.334 in² × 58 ksi = 14.5 kip.
  const note = (N) => rowOf(ANCHOR.VERIFY(...cells(N, "8 in")), "Overall").Note;
  expect(ANCHOR.CHECK(...cells(15, "8 in"))).toBe("REVIEW");
  expect(note(15)).toMatch(/^REVIEW.*1\.03.*units=US.*\[units\]/);
  expect(note(14)).toMatch(/^OK.*meant in kips\. That would pass too/);
  const settled = [cells("5 kip", "8 in"), cells(15, 203.2), cells(15, "8 in", ["units=SI"]), cells(5, 8, US)];
  expect(settled.map((each) => ANCHOR.CHECK(...each))).toEqual(Array(4).fill("OK"));
  const table = [
    ["product", "size", "hef [in]", "concrete", "cracked", "NEd"],
    ["F1554", 0.75, 8, "4000 psi", true, 15],
  ];
  expect(records(ANCHOR.SCHEDULE(table))[0].Status).toBe("REVIEW");
  const plate = [
    [
      ["-4 in", 0],
      ["4 in", 0],
    ],
    ["12 in", "8 in"],
    "F1554",
    0.75,
    "8 in",
    "4000 psi",
    true,
  ];
  expect(ANCHOR.PLATECHECK([[5], [30]], ...plate).map((row) => row[2])).toEqual(["OK", "REVIEW"]);
  expect(ANCHOR.PLATECHECK([["30 kN"]], ...plate)[0][2]).toBe("OK");
});

const HEADINGS = ["product", "size", "hef", "concrete", "cracked", "thickness", "NEd"];
const [IN_SI, IN_US] = [
  [...M16, 127, "C30/37", true, 254, 2 * KIP],
  [...M16, 5, "C30/37", true, 10, 2],
];

test.each([
  ["All loads in kips", IN_SI, [], /units=US/],
  ["Brackets, kips and inches", IN_SI, [], /units=US/],
  ["Loads in kN", IN_US, US, /units=SI/],
  ["Metric units", IN_US, US, /units=SI/],
])("the title %j is refused in the other system", (title, row, options, message) =>
  expect(refusal(() => ANCHOR.SCHEDULE([[title], HEADINGS, row], options))).toMatch(message),
);

test("a title may name the system in force, or a load", () => {
  expect(ANCHOR.SCHEDULE([["Loads in kips"], HEADINGS, IN_US], US)[2][4]).toBe("OK");
  expect(ANCHOR.SCHEDULE([["Rail for a 20 kN hoist"], HEADINGS, IN_US], US)[2][4]).toBe("OK");
});

test("a column of units sets each row's, and is otherwise the user's own", () => {
  const results = (...rows) => records(ANCHOR.SCHEDULE([[...HEADINGS, "Units"], ...rows]));
  const [si, us] = results([...IN_SI, "SI"], [...IN_US, "US"]);
  expect(us.Utilisation).toBeCloseTo(si.Utilisation, 9);
  expect(us.NRd * KIP).toBeCloseTo(si.NRd, 9);
  expect(["kN", 4, "kips"].map((cell) => results([...IN_SI, cell])[0].Status)).toEqual(["OK", "OK", "REVIEW"]);
});

test.each([
  ["Importance", "high"],
  ["Importance", "II"],
  ["Structural", "yes"],
  ["Displacement", 2.1],
  ["Grout", "yes"],
  ["Torqued", "yes"],
  ["Hook", 50],
  ["Head diameter", 24],
])("the column %s: %s stays the user's own", (heading, cell) => {
  const [plain, own] = [[], [heading]].map(
    (more) =>
      records(
        ANCHOR.SCHEDULE(
          [
            [...HEADINGS, ...more],
            [...IN_SI, ...more.map(() => cell)],
          ],
          ["seismic=C1"],
        ),
      )[0],
  );
  expect(own).toEqual({ ...plain, Note: expect.stringContaining(`not read: ${heading}.`) });
});

test("a schedule needs no column of sizes where its products hold them", () => {
  const table = [
    ["product", "hef", "concrete", "cracked", "NEd"],
    ["HIT-HY200 M16", 125, "C20/25", false, 19.6],
  ];
  expect(records(ANCHOR.SCHEDULE(table))[0].NRd).toBeCloseTo(39.2, 9);
});

test("the user's names stay as they are", () => {
  const loads = [
    ["Name", "N"],
    ["Crane 50 kN", 5],
  ];
  const table = ANCHOR.PLATE(
    loads,
    [
      [-4, 0],
      [4, 0],
    ],
    [12, 8],
    ...M16,
    5,
    "C30/37",
    true,
    null,
    null,
    US,
  );
  expect(rowOf(table, "Overall").Note).toContain("Crane 50 kN");
});

test("the library's readers honour the option, and its results stay in kN", () => {
  const fastening = readFastening({ product: "HIT-HY200", size: "M16", hef: 125 / IN }, readOptions(US), "resistance");
  expect([fastening.hef, tensionResistance(fastening)]).toEqual([125, expect.closeTo(39.2, 9)]);
});

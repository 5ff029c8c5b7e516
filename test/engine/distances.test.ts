/** Limits that depend on each other. HST3's are those of Hilti's handbook of 2020, pages 288 and 289. */
import fc from "fast-check";
import { checkGridDistances, checkPlateDistances, limitConditions, Trace } from "../../src/engine";
import { readFastening, readOptions } from "../../src/input";
import { attempt, Refusal } from "../../src/messages";
import { ANCHOR, refusal } from "../support/anchor";
import { evaluate } from "./support/formula";

const pair = (cracked, h, c, s) => () => ANCHOR.NRD("HST3", "M12", 70, "C20/25", cracked, h, c, s);

test.each([
  [true, 140, 55, 110],
  [true, 140, 70, 50],
  [true, 140, 55, null],
  [true, 140, null, 50],
  [false, 140, 70, 60],
  [true, 120, 60, 120],
  [true, 120, 90, 50],
])("cracked %s, h %d, c %s and s %s are allowed", (...layout) => expect(pair(...layout)()).toBeGreaterThan(0));

test.each([
  [true, 140, 55, 50, /spacings: 50 mm is below the 110 mm that HST3 M12 needs at 55 mm.*from an edge distance of 70/],
  [true, 140, 69, 109, /below the 110 mm/],
  [true, 140, 54, 300, /c_min = 55 mm/],
  [false, 140, 70, 50, /s_min = 60 mm/],
  [true, 139, 55, 300, /c_min = 60 mm for HST3 M12 in a member thinner than 140/],
  [false, 120, 90, 50, /below the 120 mm/],
  [true, 119, 200, 200, /h_min = 120/],
])("cracked %s, h %d, c %s and s %s are refused", (cracked, h, c, s, message) => {
  expect(refusal(pair(cracked, h, c, s))).toMatch(message);
});

const SETUP = readFastening(
  { product: "HST3", size: "M12", hef: 70, cracked: true, thickness: 200 },
  readOptions([]),
  "resistance",
);
const passes = (check) => !(attempt(check) instanceof Refusal);

test("on a plate, each anchor counts with its own edge distance", () => {
  const plate = (...ys) => ({
    ...SETUP,
    edges: [55, Infinity, Infinity, Infinity],
    lx: 900,
    ly: 900,
    points: ys.map((y) => ({ x: 0, y })),
  });
  expect(passes(() => checkPlateDistances(plate(0, 110, 160) as any))).toBe(true);
  expect(() => checkPlateDistances(plate(0, 50, 160) as any)).toThrow(/anchors 1 and 2 are 50 mm apart, below the 110/);
});

test("the conditions for a spreadsheet allow exactly what the engine does", () => {
  const length = (min, max) => fc.noBias(fc.integer({ min: min / 5, max: max / 5 })).map((i) => 5 * i);
  const property = fc.property(
    length(120, 160),
    length(50, 100),
    length(50, 100),
    length(45, 130),
    (h, c_1, c_2, s_1) => {
      const grid = { columns: 2, rows: 1, s1: s_1, s2: 0 };
      const fastening = { ...SETUP, h, edges: [c_1, c_2, Infinity, Infinity] as const, grid };
      const trace = new Trace(fastening);
      for (const [symbol, value] of Object.entries({ h, c_1, c_2, s_1 })) trace.input(symbol, "", value);
      const conditions = limitConditions(fastening, ["s_1"]);
      for (const { description, formula } of conditions) trace.limit(description, formula);
      const values = new Map(trace.steps.map(({ symbol, value }) => [symbol, value]));
      expect(conditions.every(({ formula }) => evaluate(formula, values))).toBe(
        passes(() => checkGridDistances(fastening)),
      );
    },
  );
  fc.assert(property, { seed: 11, numRuns: 300 });
});

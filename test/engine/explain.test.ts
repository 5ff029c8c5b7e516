import fc from "fast-check";
import { explain } from "../../src/engine";
import { readFastening, readOptions } from "../../src/input";
import { ANCHOR } from "../support/anchor";
import {
  ALL_CODES,
  combinations,
  gridArguments,
  grids,
  ALL_METHODS,
  plateArguments,
  plates,
  seeded,
} from "./support/arbitraries";
import { evaluate, expectFormulasToHold } from "./support/formula";
import { resistances, values } from "./support/tables";

test.each([
  ["-2^2", 4],
  ["2^3^2", 64],
  ["8/4/2-1-1", -1],
  ["1+2*3^2", 19],
  ["MOD(-30,360)", 330],
  ["MIN(word,3,5)", 3],
  ["IF(AND(1<=2,3>2),1.5e1,1/0)", 15],
  ["IF(NOT(1<>2),3,4)", 4],
])("the evaluator gives %s as a spreadsheet does", (formula, value) => {
  expect(evaluate(formula, new Map([["word", "not required"]]))).toBe(value);
});

test.each(["1/0", "SQRT(-1)", "later+1", "(1+2", "1 2", '"text"*2'])("the evaluator refuses %s", (formula) => {
  expect(() => evaluate(formula, new Map())).toThrow();
});

test.each(ALL_METHODS)("every formula of EXPLAIN gives its step's value, and ends at MODES' least (%s)", (method) => {
  const property = fc.property(grids(method), (grid) => {
    const table = ANCHOR.EXPLAIN(...gridArguments(grid));
    expectFormulasToHold(table);
    const modes = Object.entries(resistances(ANCHOR.MODES(...gridArguments(grid))));
    for (const letter of ["N", "V"]) {
      const found = modes.filter(([check, value]) => check[0] === letter && value !== "").map(([, value]) => value);
      expect([Math.min(...found), "not covered"]).toContain(values(table)[`${letter}_Rd`]);
    }
  });
  fc.assert(property, seeded(150, method));
});

test.each(ALL_CODES)("every formula of PLATEEXPLAIN gives its step's value, and ends at PLATEUTIL (%s)", (method) => {
  const property = fc.property(plates(method), combinations, (plate, loads) => {
    const table = ANCHOR.PLATEEXPLAIN([loads], ...plateArguments(plate));
    expectFormulasToHold(table);
    expect([[values(table).beta]]).toEqual(ANCHOR.PLATEUTIL([loads], ...plateArguments(plate)));
  });
  fc.assert(property, seeded(80, method));
});

test("the restraint moment's formula is that of the whole grid, also where the anchors are too far apart to act together", () => {
  const cells = {
    product: "HIT-HY200",
    size: "M20",
    hef: 135,
    concrete: "C30/37",
    cracked: true,
    thickness: 300,
    edges: "-",
    spacings: ["-", 500],
  };
  const options = readOptions(["method=ETAG; standOff=25; plateThickness=20; restraint=2; rows=3"]);
  const { steps } = explain(readFastening(cells, options, "verdict"), { loads: { N: 5, V: 3 } });
  // The lever arm is 25 + 20/2 + 20/2 = 45 mm. Three anchors give 3 · 3 kN · 22.5 mm, over the outer anchors' 1000 mm.
  expect(steps.find(({ symbol }) => symbol === "N_M")).toMatchObject({
    formula: "6*V*e_M*ABS(COS(RADIANS(angle)))/((n_2+1)*s_2)",
    value: expect.closeTo(0.2025, 9),
  });
});

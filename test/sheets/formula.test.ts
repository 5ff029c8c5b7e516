import { FASTENING_FUNCTIONS, formulaFor, PLATE_FUNCTIONS } from "../../src/sheets";
import { readDist } from "../support/dist";
import { evaluate } from "../support/univer";
import { BASIC, CORNER, PLATE } from "./support";
import { loadTable } from "../support/load-table";

test("every function of the add-in has a formula", () => {
  const names = JSON.parse(readDist("functions.json")).functions.map(({ id }) => id);
  expect([...FASTENING_FUNCTIONS, ...PLATE_FUNCTIONS].sort()).toEqual(names.sort());
});

const DESIGN = {
  ...CORNER,
  VEd: "2,5",
  edges: ["", "12,5 cm", null, 200],
  options: { steel: "8.8", mortar: "A", angle: "" },
};

test.each([...FASTENING_FUNCTIONS.map((name) => [name, DESIGN]), ...PLATE_FUNCTIONS.map((name) => [name, PLATE])])(
  "%s calculates, to the size that is announced",
  async (name: any, design: any) => {
    const { formula, rows, columns } = formulaFor(name, design);
    const result = await evaluate(formula);
    expect(JSON.stringify(result)).not.toMatch(/"code"|ERROR/);
    expect(Array.isArray(result) ? [result.length, result[0].length] : [1, 1]).toEqual([rows, columns]);
  },
);

test("values are written as Excel reads them, and what is blank is left out", () => {
  expect(formulaFor("NRD", { product: "HIT-HY200", size: "M16", hef: "125" }).formula).toBe(
    '=ANCHOR.NRD("HIT-HY200","M16",125)',
  );
  expect(formulaFor("CHECK", DESIGN).formula).toBe(
    '=ANCHOR.CHECK(0,2.5,"HIT-HY200","M16",125,"C30/37",TRUE,250,{"-",125,"-",200},150,"steel","8.8","mortar","A")',
  );
  expect(formulaFor("SPEC", BASIC, { property: "torque" })).toMatchObject({ rows: 1, columns: 1 });
});

test("a name stays text, and own products are passed by reference", () => {
  const catalog = { reference: "'Own products'!$A$3:$AF$64", rows: [[]] };
  expect(formulaFor("MODES", { product: '")+1+("', size: "M8", catalog })).toEqual({
    formula: `=ANCHOR.MODES(""")+1+(""","M8",,,,,,,"catalog",'Own products'!$A$3:$AF$64)`,
    rows: 1,
    columns: 1,
  });
});

test("a formula that Excel would not take is refused", () => {
  const loads = loadTable(Array(500).fill({ N: 1.2345, Mx: 0.12345 }));
  expect(() => formulaFor("PLATE", { ...PLATE, loads })).toThrow(/8192 characters/);
  expect(() => formulaFor("PLATE", BASIC)).toThrow(/takes a base plate/);
});

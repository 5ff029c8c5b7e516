/** The pane's form is the same job in either system of units. */
import { formulaFor } from "../../src/sheets";
import { inspect } from "../../src/taskpane/cell/inspect";
import { loadCall } from "../../src/taskpane/cell/load";
import { callsIn } from "../../src/taskpane/cell/parse";
import { resolveCall } from "../../src/taskpane/cell/resolve";
import { scheduleRow } from "../../src/taskpane/cell/schedule-row";
import { withCode } from "../../src/taskpane/model/change-code";
import { withUnits } from "../../src/taskpane/model/convert";
import { jobOf } from "../../src/taskpane/model/job";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { fixingIn, plateIn } from "./outcomes";
import { ANCHOR } from "../support/anchor";

const PLACE = { sheet: "Slab", cell: "H2" };
const resolved = (formula, table?) => resolveCall(callsIn(formula)[0], { read: async () => table }, PLACE);
const used = (form) => fixingIn(form).verification.utilisation;
const plateUsed = (form) => plateIn(form).verification.utilisation;

const FORM = { ...DEFAULT_FORM, c1: "60", c2: "3000", section: "I 120x120x11x6.5", plateThickness: "20", Ec: "25000" };
const [US] = withUnits(FORM, "US");

test("a change of units converts the numbers, and a change back restores them", () => {
  expect(US).toMatchObject({ hef: "4.3307", c2: "118.1102 in", NEd: "1.7985", section: "I 120x120x11x6.5 mm" });
  expect(used(US) / used(FORM)).toBeCloseTo(1, 3);
  expect(plateUsed(US) / plateUsed(FORM)).toBeCloseTo(1, 3);
  expect(withUnits(US, "SI")[0]).toEqual({ ...FORM, units: "SI", section: US.section });
});

test("loads that cannot be read keep the units from changing", () => {
  const form = { ...FORM, loads: "N Vx\n1 2 3" };
  expect(withUnits(form, "US")).toEqual([form, expect.stringMatching(/units stay/)]);
});

test("the choice of a code brings its usual units", () => {
  const [form, message] = withCode(DEFAULT_FORM, "ACI318-19", undefined);
  expect([form.units, form.thickness, message]).toEqual(["US", "7.874", expect.stringContaining("in and kip")]);
  expect(withCode(form, "", undefined)[0]).toMatchObject({ units: "SI", thickness: "200", NEd: "8" });
});

test("a formula in US units loads and explains as it calculates, and the pane's plate keeps its meaning", async () => {
  const call = await resolved(
    '=ANCHOR.UTIL(2,1,"HIT-HY200","M16",5,"C30/37",TRUE,12,,,"method=ETAG; leverArm=1; units=US")',
  );
  const expected = ANCHOR.UTIL(2, 1, "HIT-HY200", "M16", 5, "C30/37", true, 12, null, null, [
    "method=ETAG; leverArm=1; units=US",
  ]);
  const { form } = loadCall(call, DEFAULT_FORM);
  expect(form).toMatchObject({ units: "US", hef: "5", leverArm: "1", lx: "10.2362" });
  expect(used(form)).toBeCloseTo(expected, 9);
  expect(inspect(call).steps.find(({ symbol }) => symbol === "beta").value).toBeCloseTo(expected, 9);
  const again = loadCall(await resolved(formulaFor("UTIL", jobOf(form, undefined, "fastening")).formula), DEFAULT_FORM);
  expect(used(again.form)).toBeCloseTo(expected, 9);
});

test.each([
  [',"units","US"', [5, 2, ""], US],
  [',"units","US"', [5, 2, ""], DEFAULT_FORM],
  ["", [5, 2, "US"], DEFAULT_FORM],
  ["", [125, 9, ""], US],
])("a schedule's row keeps its meaning, whatever the pane's units (%#)", async (options, cells, form) => {
  const table = [
    ["product", "size", "concrete", "cracked", "hef", "NEd", "Units"],
    ["HIT-HY200", "M16", "C30/37", true, ...cells],
  ];
  const row = scheduleRow(await resolved(`=ANCHOR.SCHEDULE(A1:G2${options})`, table), PLACE);
  expect(used(loadCall(row, form).form)).toBeCloseTo(ANCHOR.SCHEDULE(table, options ? ["units=US"] : [])[1][2], 9);
});

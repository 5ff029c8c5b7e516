import fc from "fast-check";
import { FASTENING_FUNCTIONS, formulaFor, PLATE_FUNCTIONS } from "../../src/sheets";
import { inspect, reasonFor } from "../../src/taskpane/cell/inspect";
import { loadCall } from "../../src/taskpane/cell/load";
import { callsIn } from "../../src/taskpane/cell/parse";
import { resolveCall } from "../../src/taskpane/cell/resolve";
import { scheduleRow } from "../../src/taskpane/cell/schedule-row";
import { SIGNATURES } from "../../src/taskpane/cell/signatures";
import { jobOf } from "../../src/taskpane/model/job";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { fixingIn, plateIn } from "./outcomes";
import { ANCHOR, refusal } from "../support/anchor";
import { readDist } from "../support/dist";

function resolved(formula, cells = {}) {
  const read = async (reference) => cells[reference] ?? Promise.reject(new Error("There is no such name."));
  return resolveCall(callsIn(formula)[0], { read }, { sheet: "Slab", cell: "Z1" });
}

const loaded = async (formula, cells?, form = DEFAULT_FORM) => loadCall(await resolved(formula, cells), form);

/** The worksheet function itself, on the same arguments. */
function run({ name, args }) {
  const values = args.map(({ value }) => value);
  const count = SIGNATURES[name][1].length;
  return ANCHOR[name](...Array.from({ length: count }, (_, i) => values[i] ?? null), values.slice(count));
}

test("the pane knows every function and argument of functions.json", () => {
  const published = JSON.parse(readDist("functions.json")).functions.map(({ id, parameters }) => [
    id,
    parameters.filter(({ repeating }) => !repeating).map(({ name }) => name),
  ]);
  const known = Object.entries(SIGNATURES).map(([name, [, parameters]]) => [name, parameters]);
  expect(Object.fromEntries(known)).toMatchObject(Object.fromEntries(published));
  expect(Object.keys(SIGNATURES)).toEqual(expect.arrayContaining([...FASTENING_FUNCTIONS, ...PLATE_FUNCTIONS]));
});

describe("loading", () => {
  test("reads references and loose spellings, and clears what the formula does not set", async () => {
    const cells = { B1: [["Hilti HIT-HY 200-A"]], "Other!C1:C3": [[100], [null], ["0,2 m"]], opts: [["Angle", 30]] };
    const before = { ...DEFAULT_FORM, c2: "70", s1: "90", seismic: "C1", method: "ETAG", project: "Kept" };
    const formula = '=ANCHOR.CHECK("800 N",2,B1,"m 16x140",,"30/37","no",300,Other!C1:C3,,opts,"denseRebar=yes")';
    expect((await loaded(formula, cells, before)).form).toEqual({
      ...DEFAULT_FORM,
      ...{ size: "M16", steel: "5.8", mortar: "A", hef: "140", concrete: "C30/37", cracked: "non-cracked" },
      ...{ thickness: "300", c1: "100", c3: "200", NEd: "0.8", VEd: "2", angle: "30", denseRebar: "TRUE" },
      project: "Kept",
    });
  });

  test("a resistance's omitted arguments become the basic conditions, and the note says so", async () => {
    const { form, notes } = await loaded('=ANCHOR.NRD("HIT-HY200","M16")');
    expect(form).toMatchObject({ hef: "125", concrete: "C20/25", cracked: "non-cracked", thickness: "", c1: "" });
    expect(notes.join(" ")).toMatch(/C20\/25.*non-cracked.*no loads/);
  });

  test("a verdict's omitted crack state is not guessed", async () => {
    const { form } = await loaded('=ANCHOR.CHECK(1,1,"HIT-HY200","M16",125,"C30/37")');
    expect(fixingIn(form)).toMatchObject({ argument: "cracked" });
  });

  test("HEFMIN is loaded at the depth that it finds, and SUGGEST into the search", async () => {
    const call = await resolved('=ANCHOR.HEFMIN(30,0,"HIT-HY200","M16","C30/37",TRUE,400)');
    expect(loadCall(call, DEFAULT_FORM).form.hef).toBe(String(run(call)));
    const search = await loaded('=ANCHOR.SUGGEST(30,0,"C30/37",TRUE,,,,"steel","R")');
    expect(search).toMatchObject({ view: "find", form: { findSteel: "R", NEd: "30" } });
  });

  test.each([
    ['=ANCHOR.NRD("HVZ","M12",B4*2)', /hef is B4\*2, an expression/],
    ['=ANCHOR.NRD("HVZ","M12",depth)', /hef is depth, which the pane cannot read. There is no such name/],
    ['=ANCHOR.NRD("HVZ","M12",95,"C30")', /cylinder strength.*or the cube strength/],
    ['=ANCHOR.NRD("HVZ","M12",95,,,,,,"stele","R")', /did you mean steel/],
    ['=ANCHOR.NDR("HVZ")', /no function ANCHOR.NDR/],
  ])("%s is not loaded", (formula, reason) => expect(loaded(formula)).rejects.toThrow(reason));

  test("the pane, its formula, and that formula loaded again give one utilisation", async () => {
    const length = fc.constantFrom("", "-", "150", "22,5 cm", "0.3 m");
    const flag = fc.constantFrom("", "TRUE");
    const fields = fc.record({
      ...{ c1: length, c2: length, c3: length, c4: length, s1: length, s2: length, denseRebar: flag, gapFilled: flag },
      hef: fc.constantFrom("80", "12 cm"),
      steel: fc.constantFrom("5.8", "HCR"),
      temperature: fc.constantFrom("", "III"),
      angle: fc.constantFrom("", "-40"),
      method: fc.constantFrom("ETAG", "EN1992-4"),
      plateMethod: fc.constantFrom("", "EN1992-4"),
      gammaC: fc.constantFrom("", "1,2"),
      NEd: fc.constantFrom("", "-3", "4,5"),
    });
    const other = { ...DEFAULT_FORM, c4: "61", s2: "61", seismic: "C1", gammaC: "2", Ec: "9000", loads: "", lx: "" };
    await fc.assert(
      fc.asyncProperty(fields, async (given) => {
        const form = { ...DEFAULT_FORM, ...given };
        const grid = await resolved(formulaFor("UTIL", jobOf(form, undefined, "fastening")).formula);
        for (const each of [form, loadCall(grid, other).form]) {
          expect(fixingIn(each).verification.utilisation).toBe(run(grid));
        }
        const plate = await resolved(formulaFor("PLATEUTIL", jobOf(form, undefined, "plate")).formula);
        for (const each of [form, loadCall(plate, other).form]) {
          expect(plateIn(each).verification.utilisation).toBe(Math.max(...run(plate).flat()));
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe("a schedule's row", () => {
  const table = [
    ["Level 3", ...Array(12).fill(null)],
    "product size hef concrete cracked c2 s1 columns NEd VEd seismic splittingBars angle".split(" "),
    ["HY200", 16, 125, "C30/37", "yes", 150, 120, 3, 5, 2, "C1", null, 60],
    ["HVZ", "M12", 95, "C25/30", "yes", 90, null, null, 9, 1, null, null, null],
    ["HVZ", "M12", 95, "C25/30", "yes", 90, null, null, 9, 1, null, false, null],
    ["HVZ", "M12", 95, "C25/30", "yes", 10, null, null, 9, 1, null, null, null],
  ];
  const rowAt = async (cell, sheet = "Slab") =>
    scheduleRow(await resolved('=ANCHOR.SCHEDULE(A11:M16,"steel=R")', { "A11:M16": table }), { sheet, cell });

  test.each([
    [13, ""],
    [14, ""],
    [15, "FALSE"],
  ])("%i is loaded with the schedule's result, and without the method's defaults", async (row, splittingBars) => {
    const { form } = loadCall(await rowAt(`P${row}`), DEFAULT_FORM);
    const { verification, status } = fixingIn(form);
    const [, , utilisation, , expected] = ANCHOR.SCHEDULE(table, ["steel=R"])[row - 11];
    expect([verification.utilisation, status]).toEqual([utilisation, expected]);
    expect(form).toMatchObject({ steel: "R", thickness: "", splittingBars });
  });

  test.each([
    ["P2", "Slab", /Row 2 holds no fixing/],
    ["P12", "Slab", /Row 12 holds no fixing/],
    ["P40", "Slab", /Row 40 holds no fixing/],
    ["P16", "Slab", /Row 16 is refused.*below c_min/],
    ["P14", "Other", /on its own sheet/],
  ])("%s on %s is not", (cell, sheet, reason) => expect(rowAt(cell, sheet)).rejects.toThrow(reason));
});

describe("explaining", () => {
  test("gives the steps to the printed 39.2 kN", async () => {
    const { steps } = inspect(await resolved('=ANCHOR.NRD("HIT-HY200","M16",125)'));
    expect(steps.find(({ symbol }) => symbol === "N_Rd").value).toBeCloseTo(39.2, 1);
  });

  test.each([
    'NRD("HIT-HY200","M16",125,,,,60)',
    'VREC("HSV-F","M12",,,TRUE)',
    'MODES("HVZ","M12",#N/A)',
    'CHECK(1,1,"HVZ","M12",95)',
    'HEFMIN(900,0,"HIT-HY200","M8","C30/37",TRUE)',
    'SUGGEST(900,0,"C30/37",TRUE)',
    "SCHEDULE({1,2;3,4})",
    'PLATE({1,2},{0,0;10,0},{200,200},"HVZ","M12",95,"C30/37",TRUE)',
    'SPEC("HVZ","M12",95,"torq")',
    'CURE("HVZ",-40)',
    'WORKTIME("HSV-F",20)',
    'SIZES("HVU2")',
    'PRODUCTS("colour=red")',
  ])("the reason for the error of %s is the function's own", async (text) => {
    const call = await resolved(`=ANCHOR.${text}`);
    expect(reasonFor([call])).toBe(refusal(() => run(call)).replace(/^\S+ /, ""));
  });

  test("an error that only an empty cell passed as 0 explains is explained so", async () => {
    const call = await resolved('=ANCHOR.NRD("HIT-HY200","M16",125,,,,B4)', { B4: [[null]] });
    expect(reasonFor([call])).toContain("some Excel builds pass an empty cell as 0");
  });
});

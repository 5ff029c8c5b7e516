/** From an export to the pane, and from a row of a schedule of plates back to it. */
import { plainPlate } from "../../src/sheets/plain-loads";
import { jobOf } from "../../src/taskpane/model/job";
import { loadCall } from "../../src/taskpane/cell/load";
import { callsIn } from "../../src/taskpane/cell/parse";
import { plateRow } from "../../src/taskpane/cell/plate-row";
import { resolveCall } from "../../src/taskpane/cell/resolve";
import { readingOf, sampleOf } from "../../src/taskpane/import/reading";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { plateIn } from "./outcomes";
import { ANCHOR } from "../support/anchor";

const HEADINGS = ["Joint", "OutputCase", "FX", "FY", "FZ", "MX", "MY", "MZ", "seismic"];
const reactionsOf = (supports, each) => [
  HEADINGS,
  ...Array.from({ length: supports * each }, (_, i) => {
    const [support, k] = [1 + Math.floor(i / each), i % each];
    return [support, `ULS ${k + 1}`, 2, 1, k === 1 ? -4 - support / 8 : 40, 0.5, 0.2, 0, k === 2 ? "C1" : null];
  }),
];
const PLATES = [
  "support lx ly product size hef concrete cracked thickness c1 s1 s2 turn section plateThickness".split(" "),
  ["1-3", 300, 260, "HIT-HY200", "M16", 125, "C30/37", "yes", 300, 200, 220, 180, 90, "HEB 120", 20],
  [99, 300, 260, "HIT-HY200", "M16", 125, "C30/37", "yes", 300, 200, 220, 180, null, null, null],
];
const OPTIONS = ["axes=reactions Z up", "steel=8.8"];

async function opened(cell, plates, loads) {
  const read = async (reference) => (reference === "A1:P3" ? plates : loads);
  const [call] = callsIn(`=ANCHOR.PLATESCHEDULE(A1:P3,Loads,"${OPTIONS.join('","')}")`);
  const place = { sheet: "Bases", cell };
  return loadCall(plateRow(await resolveCall(call, { read }, place), place), DEFAULT_FORM);
}

test("a row opens with the schedule's result, its turn applied once and its rows' own options", async () => {
  const loads = reactionsOf(3, 3);
  const { form, view } = await opened("Q2", PLATES, loads);
  const { verification, status, worst } = plateIn(form);
  const [utilisation, , name, expected] = ANCHOR.PLATESCHEDULE(PLATES, loads, OPTIONS)[1];
  expect([view, verification.utilisation, status]).toEqual(["plate", expect.closeTo(utilisation, 9), expected]);
  expect([worst.name.endsWith(name), worst.count]).toEqual([true, 9]);
  expect(form).toMatchObject({ section: "HEB 120", plateMethod: "EN1992-4", turn: "", axes: "", doubt: "" });
  expect(plainPlate(jobOf(form, undefined, "plate")).loads.filter((row) => row[7] === "C1")).toHaveLength(3);
});

test("of too many combinations it takes the worst support's, and says so", async () => {
  const { form, notes } = await opened("Q2", PLATES, reactionsOf(3, 170));
  expect(plateIn(form).worst.count).toBe(170);
  expect(notes.join(" ")).toMatch(/Of its 3 supports only the worst, \d, is loaded/);
});

test("a doubt of the schedule stays with the plate, and bars its sheets", async () => {
  const [plates, loads] = [PLATES.slice(0, 2), [...reactionsOf(3, 3), [3, "ULS 9", ...Array(7).fill(null)]]];
  expect(ANCHOR.PLATESCHEDULE(plates, loads, OPTIONS)[1][3]).toBe("REVIEW");
  const { form } = await opened("Q2", plates, loads);
  expect(plateIn(form)).toMatchObject({
    status: "REVIEW",
    findings: [{ code: "missing-loads", text: expect.stringContaining("ULS 9") }],
  });
  expect(() => plainPlate(jobOf(form, undefined, "plate"))).toThrow(/settle it first/);
});

test.each([
  ["Q1", /Row 1 holds no plate/],
  ["Q3", /Row 3 is refused.*no loads for 99/],
])("%s does not open", (cell, reason) => expect(opened(cell, PLATES, reactionsOf(3, 3))).rejects.toThrow(reason));

test("an export's sample has its first rows and its extremes, with a reaction upwards as compression", () => {
  const reading = readingOf(reactionsOf(3, 3), "reactions Z up", "");
  expect(reading.supports).toEqual(["1", "2", "3"]);
  expect(sampleOf(reading).map(({ loads }) => loads.N)).toEqual([-40, 4.125, -40, 4.375]);
});

test.each([
  [10, []],
  [7, [{ text: expect.stringContaining("right under 'Export'!$A$1:$I$7 are not checked") }]],
])("an export of 10 rows whose range ends in row %i", async (last, findings) => {
  const read = async (reference) => {
    const [first, end] = reference.match(/\d+/g).map(Number);
    return reference === "A1:P3" ? PLATES : reactionsOf(3, 3).slice(first - 1, end);
  };
  const [call] = callsIn(`=ANCHOR.PLATESCHEDULE(A1:P3,Export!A1:I${last})`);
  expect((await resolveCall(call, { read }, { sheet: "Bases", cell: "Q2" })).findings).toMatchObject(findings);
});

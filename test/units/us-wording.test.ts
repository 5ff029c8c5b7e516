import { helpOf } from "../../src/input";
/** What an engineer who works to ACI 318 in inches reads. */
import { FORM_OPTIONS } from "../../src/taskpane/model/form";
import { ANCHOR } from "../support/anchor";

const SETUP = ["F1554", "3/4 in", 12, "4000 psi", true, 24, 14];

test("a plate's projected areas are written in inches", () => {
  const anchors = [-6, 6].flatMap((y) => [-6, 6].map((x) => [x, y]));
  const steps = ANCHOR.PLATEEXPLAIN([[29.6, 4, 0, 0, 0, 0]], anchors, [16, 16], ...SETUP, ["units=US"]);
  const formulas = steps.map((row) => row[2]).join(" ");
  // 18 + 12 + 18 by 14 + 12 + 18, and 1.5·c on each side of the row.
  expect(formulas).toContain("48*44");
  expect(formulas).toContain("(21+12+21)");
  expect(formulas).not.toMatch(/25\.4|645\.16/);
});

test("a schedule of plates says that it does not check their bending", () => {
  const plates = [
    "support lx ly s1 s2 product size hef concrete cracked thickness c1".split(" "),
    [12, 16, 16, 12, 12, ...SETUP],
  ];
  const loads = [
    ["Joint", "Case", "FX", "FZ"],
    [12, "0.9D+W", -4, -29.6],
  ];
  const [, [utilisation, , , , note]] = ANCHOR.PLATESCHEDULE(plates, loads, ["units=US", "axes=reactions Z up"]);
  // The steel governs both: φ·Nsa = 0.75 · 0.334 · 58 and φ·Vsa = 0.65 · 0.6 · 0.334 · 58.
  expect(utilisation).toBeCloseTo((7.4 / 14.53 + 1 / 7.555) / 1.2, 2);
  expect(note).toContain("the bending of the plates is not checked");
});

test("an option's help is that of the chosen code", () => {
  const grout = FORM_OPTIONS.find(({ name }) => name === "grout");
  expect(helpOf(grout, "ACI")).toBe("Mortar under the plate. By ACI 318, the steel in shear counts 0.8 times.");
  expect(helpOf(grout, "European")).toMatch(/lever arm, which needs plateThickness\.$/);
});

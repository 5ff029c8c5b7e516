/** Warnings where another code or reading would fail a design that passes. Worked by hand unless a source is named. */
import { GridLayout } from "../../../src/engine/layouts/grid/grid";
import { PlateLayout } from "../../../src/engine/layouts/plate/plate";
import { geometryOf } from "../../../src/engine/steel-plate";
import { stricterReadings } from "../../../src/engine/verdict/stricter-readings";
import { verifyLayout } from "../../../src/engine/verdict/verification";
import { readFastening, readOptions, readPlate } from "../../../src/input";
import { bonded } from "../support/tables";
import { square } from "./support";

function warningsOf(layout) {
  const verification = verifyLayout(layout);
  expect(verification.utilisation).toBeLessThanOrEqual(1);
  return stricterReadings(layout, verification).join(" ");
}

const ofGrid = (N, V, cells, ...options) =>
  warningsOf(new GridLayout(readFastening(cells, readOptions(options), "verdict"), { N, V }));

function ofPlate(loads, cells, ...options) {
  const geometry = geometryOf(readPlate(cells, readOptions(options)));
  return warningsOf(new PlateLayout(geometry, { N: 0, Vx: 0, Vy: 0, Mx: 0, My: 0, Mz: 0, ...loads }));
}

const ROD = { product: "CAST-IN", size: "M24", hef: 400, concrete: "C30/37", cracked: true, thickness: 800 };

test("EN 1993-1-8 allows an M24 8.8 56.0 kN in shear, and less under tension", () => {
  // (0.44 − 0.0003·640)·800·353/1.25 = 56.03 kN, and 1.4·0.9·800·353/1.25 = 284.7 kN.
  expect(ofGrid(0, 56, ROD, "steel=8.8")).toBe("");
  expect(ofGrid(0, 56.1, ROD, "steel=8.8")).toMatch(/EN 1993-1-8 allows this rod only 56\.0 kN/);
  expect(ofGrid(28, 50.4, ROD, "steel=8.8")).toBe("");
  expect(ofGrid(29, 50.4, ROD, "steel=8.8")).toMatch(/EN 1993-1-8/);
});

test("SP-17M(14), anchorage example 18, second-hand: the corner factor of 0.5 fails the row's blowout", () => {
  // By the code the row has 504.85 kN.
  const row = { product: "R33", size: "M33", type: "headed bolt", d: 33, hefmin: 200, hefmax: 900, ductile: "yes" };
  const rod = { ...row, As: 694, futa: 520, fya: 380, Abrg: 1764 };
  const pedestal = { ...ROD, product: "R33", size: "M33", hef: 450, concrete: "31 MPa", thickness: 1500 };
  const cells = { ...pedestal, edges: [150, 150, 150, 150], anchors: square(200), plate: [550, 550] };
  const options = ["supplementary=both; tensionBars=2x#8", "catalog", [Object.keys(rod), Object.values(rod)]];
  expect(ofPlate({ N: 516.5 }, cells, ...options)).toMatch(/SP-17 does\. With it, the design fails at 1\.02/);
  expect(ofPlate({ N: 504 }, cells, ...options)).toBe("");
});

test("bond in clusters is set against the mean spacing of all the anchors", () => {
  // N0 = π·16·200·4 = 40.21 kN, s_cr = 7.3·16·√10 = 369.4 mm, and a pair has A/A0 = 1.1733.
  // τc = 10.833, so ψ0g = 1.3213 and ψg = 1.1876 at 64 mm: 18.68 kN each. At the mean 432 mm ψg = 1: 15.73 kN.
  const cells = { product: "OWN", size: "M", hef: 200, concrete: "C25/30", cracked: true, spacings: [64, 800] };
  const options = [...bonded({ tauUcr: 10, tauCr: 4, psiCExponent: 0 }), "sustained=0"];
  expect(ofGrid(15.7, 0, cells, ...options)).toBe("");
  expect(ofGrid(17.3, 0, cells, ...options)).toMatch(/mean spacing .* fails at 1\.10/);
});

describe("a restraint moment that the anchors are not checked for", () => {
  const BENT = "steel=8.8; plateThickness=20; restraint=2";

  test("on grout", () => {
    // At l = 62 mm an anchor has 23.17 kN. Under 23 kN the couple adds 23·31·2/100 = 14.3 kN, which is 0.076 of the steel.
    const four = { ...ROD, spacings: [100, 100] };
    expect(ofGrid(0, 21, four, BENT, "grout=40")).toBe("");
    expect(ofGrid(0, 23, four, BENT, "grout=40")).toMatch(/If the anchors take it, the design fails at 1\.07/);
    const plate = { ...ROD, anchors: square(50), plate: [200, 200] };
    expect(ofPlate({ Vx: 92 }, plate, BENT, "grout=40")).toMatch(/If the anchors take it/);
  });
});

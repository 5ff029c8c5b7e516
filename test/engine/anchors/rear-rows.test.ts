/** Each row at an edge is checked at its own distance, with its own shear. */
import fc from "fast-check";
import { ANCHOR, rowOf } from "../../support/anchor";
import { between, CODES, seeded } from "../support/arbitraries";
import { overall, plated } from "./support";

const ROW = [-100, 0, 100].map((x) => [x, 25]);
const HIDDEN = [...ROW, [0, -75]];
const rods = (edges, ...options) => ["CAST-IN", "M24", 400, "C25/30", true, 800, edges, ["steel=8.8", ...options]];

test.each([0, 1, 2, 3])("one anchor in front does not hide a fuller row, after %i quarter turns", (turns) => {
  // c1 = 400, l_f = 288: V0 = 1.7·24^0.08485·288^0.05697·5·400^1.5 = 122.95 kN; A/A0 = 1400/1200; ψα = 2.
  const turned = ([x, y]) =>
    [
      [x, y],
      [-y, x],
      [-x, -y],
      [y, -x],
    ][turns];
  const edges = [0, 1, 2, 3].map((side) => (side === turns ? 300 : "-"));
  const table = plated([0, ...turned([360, 0]), 0, 0, 0], HIDDEN.map(turned), [400, 400], ...rods(edges));
  expect(rowOf(table, "V edge")).toMatchObject({
    Action: expect.closeTo(270, 9),
    Resistance: expect.closeTo((122.95 * (14 / 12) * 2) / 1.5, 1),
    Note: `governs; edge ${turns + 1}, row 2`,
  });
  expect(overall(table).Utilisation).toBeCloseTo(1.41, 2);
});

test("shear straight at the edge stays with the nearest line", () => {
  const table = plated([0, 0, -40, 0, 0, 0], HIDDEN, [400, 400], ...rods([300]));
  expect(rowOf(table, "V edge")).toMatchObject({ Action: expect.closeTo(40, 9), Note: "governs; edge 1" });
});

test("bars for shear hold a rear anchor that torsion loads most", () => {
  // The rear anchor takes 20/2 + 6000/300 = 30 kN. 0.5·98.35/(1 + 56/(0.85·754)) = 45.22 kN.
  const pair = [-150, 150].map((y) => [0, y]);
  const table = plated([0, 20, 0, 0, 0, -6], pair, [400, 400], ...rods([300], "shearBars=2x12; plateThickness=20"));
  expect(rowOf(table, "V bars").Utilisation).toBeCloseTo(30 / 45.22, 3);
});

describe.each([...CODES, "ACI318-19"])("by %s", (method) => {
  const anchor = method.startsWith("ACI") ? ["F1554", "3/4 in", 200, "4000 psi"] : ["HIT-HY200", "M16", 200, "C25/30"];
  const atEdge = (loads, points, c) =>
    rowOf(plated(loads, points, [900, 900], ...anchor, true, 600, [c], ["method", method]), "V edge").Utilisation;

  test("a plate is never better than its rear row would be alone", () => {
    const shear = between(-50, 50);
    const property = fc.property(shear, shear, between(80, 300), between(90, 300), (Vx, Vy, c, gap) => {
      const whole = atEdge([0, 4 * Vx, 4 * Vy, 0, 0, ((gap - 100) * Vx) / 1000], [...ROW, [0, 25 - gap]], c);
      const alone = atEdge([0, 3 * Vx, 3 * Vy, 0, 0, (-75 * Vx) / 1000], ROW, c + gap);
      expect(Number(whole)).toBeGreaterThanOrEqual(Number(alone) * (1 - 1e-9));
    });
    fc.assert(property, seeded(25));
  });
});

test("a rear anchor leaves its row gradually", () => {
  const used = (shift) => {
    const points = [[-100, 25 + shift], ...HIDDEN.slice(1)];
    return rowOf(ANCHOR.PLATE([[0, 360, 0, 0, 0, 0]], points, [400, 400], ...rods([300])), "V edge").Utilisation;
  };
  const found = Array.from({ length: 71 }, (_, i) => used(i - 35));
  found.slice(1).forEach((each, i) => expect(Math.abs(each / found[i] - 1)).toBeLessThan(0.02));
});

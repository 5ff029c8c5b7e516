/** The bolt of a sleeve, the largest hole, and the restraint moment on nuts. Worked by hand. */
import fc from "fast-check";
import { explain } from "../../../src/engine";
import { readFastening, readOptions } from "../../../src/input";
import { ANCHOR, records, refusal, rowOf } from "../../support/anchor";
import { between, gridPoints, seeded } from "../support/arbitraries";
import { expectFormulasToHold } from "../support/formula";
import { bonded, values } from "../support/tables";
import { overall, plated, square, verified } from "./support";

describe("an internally threaded sleeve", () => {
  test.each(["EN1992-4", "ETAG"])("has a lever arm from half the bolt's diameter, by %s", (method) => {
    const steel = (grout) => {
      const options = ["method", method, "grout", grout, "plateThickness=20"];
      return rowOf(verified(0, 20, "HVU-HIS-N", "M12", 125, "C25/30", false, 300, null, null, options), "V steel");
    };
    expect(steel(6).Resistance).toBeCloseTo(20.2, 6);
    // 45.1 Nm over 6.5 + 10 + 6 mm, and over 10 + 10 + 6 mm.
    expect(steel(6.5).Resistance).toBeCloseTo(45.1 / 22.5, 6);
    expect(steel(10).Utilisation).toBeCloseTo((20 * 26) / 45.1, 6);
  });

  // l = 20 + 5 + 4 mm and d_s = 6.826 mm. At 400 N/mm², λ = 0.4721 and χ = 0.8585; at 410, λ = 0.4780 and χ = 0.8553.
  test.each([
    ["5.8", 0.8585 * 400],
    ["8.8", 0.8553 * 410],
  ])("with a bolt of %s buckles at the lesser of the two yield strengths", (steel, stress) => {
    const options = ["method=EN1992-4; standOff=20; plateThickness=10", "steel", steel];
    const table = plated(
      [-5, 0, 0, 0, 0, 0],
      [[0, 0]],
      [100, 100],
      "HVU-HIS-N",
      "M8",
      90,
      "C25/30",
      false,
      400,
      null,
      options,
    );
    expect(rowOf(table, "N compression").Resistance).toBeCloseTo((stress * 36.6) / 1250, 2);
  });

  test.each(["IG-M8", "small"])("of the user's own, size %s, has the bolt's lever arm and strength in fire", (size) => {
    const sleeve = bonded({ size, d: 12.5, As: 36.6, hefmin: 90, tauUcr: 10, tauCr: 6, M0Rks: 30, tauR30: 1 });
    const own = (options) => ["OWN", size, 90, "C20/25", true, 300, null, null, [...sleeve, options]];
    expect(values(ANCHOR.EXPLAIN(...own("grout=5; plateThickness=10"))).l).toBe(5 + 5 + 4);
    // An M8 of carbon steel has 10 N/mm² at R30, and an M12 has 20.
    expect(rowOf(ANCHOR.MODES(...own("fire=R30")), "N steel").Resistance).toBeCloseTo(0.366, 9);
  });
});

test.each([
  ["HIT-HY200", "M16", "datasheet", 18],
  ["HVU-HIS-N", "M12", "ETAG", 14],
  ["CAST-IN", "M24", "EN1992-4", 26],
  ["CAST-IN", "M36", "EN1992-4", 39],
])("%s %s by %s states its largest hole for shear", (product, size, method, hole) => {
  const hef = product === "CAST-IN" ? 300 : 125;
  const texts = ANCHOR.WARNINGS(product, size, hef, "C25/30", false, 600, null, null, ["method", method]);
  expect(texts.join()).toContain(`only in holes up to d_f = ${hole} mm`);
});

describe("the restraint moment on nuts", () => {
  const options = (restraint) => [
    "method=EN1992-4; steel=8.8; standOff=100; plateThickness=20; sustained=0",
    ...["restraint", restraint],
  ];
  const ROD = ["HIT-HY200", "M24", 120, "C25/30", true, 400, null];
  const forces = (loads, points, restraint = 2) => {
    plated(loads, points, [200, 200], ...ROD, options(restraint));
    const rows = records(ANCHOR.PLATEFORCES([loads], points, [200, 200], ...ROD, options(restraint)));
    return rows.slice(0, points.length).map(({ N }) => Number(N.toFixed(4)));
  };

  // l = 122 mm, so 45 kN give 2.745 kNm, and each of two anchors 2745/120/2 = 11.4375 kN.
  test.each([
    ["+x lifts −x", [20, 45, 0, 0, 0, 0], [16.4375, -6.4375, 16.4375, -6.4375]],
    ["−x lifts +x", [20, -45, 0, 0, 0, 0], [-6.4375, 16.4375, -6.4375, 16.4375]],
    ["+y lifts −y", [20, 0, 45, 0, 0, 0], [16.4375, 16.4375, -6.4375, -6.4375]],
    ["−y adds to Mx", [20, 0, -45, 1.2, 0, 0], [-11.4375, -11.4375, 21.4375, 21.4375]],
  ])("shear along %s", (_, loads, expected) => expect(forces(loads, square(60))).toEqual(expected));

  test("it fails a plate that passed without it, and EXPLAIN shows it", () => {
    const plate = [square(60), [200, 200], ...ROD, options(2)];
    expect(overall(ANCHOR.PLATE([[20, 45, 0, 0, 0, 0]], ...plate)).Utilisation).toBeCloseTo(1.04, 2);
    expect(values(ANCHOR.PLATEEXPLAIN([[20, 45, 0, 0, 0, 0]], ...plate)).My_r).toBeCloseTo(2.745, 9);
  });

  test("it is V·l·(1 − 1/α_M)", () => {
    expect(forces([20, 45, 0, 0, 0, 0], square(60), 1)).toEqual([5, 5, 5, 5]);
    expect(forces([20, 45, 0, 0, 0, 0], square(60), 1.5)[0]).toBe(5 + 7.625);
  });

  test("a line takes the part in line with it, and one anchor none", () => {
    expect(
      forces(
        [20, 12, 30, 0, 0, 0],
        [
          [-60, 0],
          [60, 0],
        ],
      ),
    ).toEqual([16.1, 3.9]);
    expect(forces([20, 12, 30, 0, 0, 0], [[0, 0]])).toEqual([20]);
  });

  test("a grid checks every anchor with the forces of its corners", () => {
    const counts = fc.constantFrom(1, 2, 3);
    const angles = fc.oneof(fc.constantFrom(0, 90, 180), between(0, 360));
    const property = fc.property(counts, counts, angles, between(-9, 9), (columns, rows, angle, N) => {
      const [points, turn] = [gridPoints({ columns, rows, s1: 130, s2: 200 }), (angle * Math.PI) / 180];
      const loads = [N, 5 * Math.sin(turn), -5 * Math.cos(turn), 0, 0, 0].map((each) => each * points.length);
      const plate = ANCHOR.PLATE([loads], points, [600, 600], ...ROD, options(2));
      const spacings = [columns > 1 ? 130 : "-", rows > 1 ? 200 : "-"];
      const given = [...options(2), "columns", columns, "rows", rows, "angle", angle];
      const grid = ANCHOR.VERIFY(N, 5, ...ROD, spacings, given);
      expect(rowOf(grid, "N steel").Action).toBeCloseTo(rowOf(plate, "N steel").Action, 7);
      expect(overall(grid).Utilisation).toBeGreaterThanOrEqual(overall(plate).Utilisation * (1 - 1e-9));

      const [product, size, hef, concrete, cracked, thickness] = ROD;
      const cells = { product, size, hef, concrete, cracked, thickness, spacings };
      const { steps } = explain(readFastening(cells, readOptions(given), "verdict"), { loads: { N, V: 5 } });
      expectFormulasToHold([["Symbol", "Formula", "Value"], ...steps.map((s) => [s.symbol, s.formula, s.value])]);
    });
    fc.assert(property, seeded(60));
  });

  test("a grid that fails as a group says that PLATE has the exact forces", () => {
    const note = (N, V) => overall(ANCHOR.VERIFY(N, V, ...ROD, [120, 120], options(2))).Note;
    expect(note(5, 8)).toMatch(/^FAIL.*PLATE gives the exact forces/);
    expect(overall(ANCHOR.PLATE([[20, 0, -32, 0, 0, 0]], square(60), [200, 200], ...ROD, options(2))).Note).toMatch(
      /^OK/,
    );
    expect(note(1, 1) + note(50, 0)).not.toMatch(/exact forces/);
  });

  test("wedge anchors take no couple, and are refused only where the loads press them", () => {
    const wedge = ["HST3", "M12", 70, "C25/30", true, 300, null];
    const onNuts = ["standOff=30; plateThickness=10; restraint=2"];
    expect(rowOf(ANCHOR.VERIFY(0, 1, ...wedge, [120, 120], onNuts), "N steel").Action).toBe(0);
    expect(rowOf(plated([0, 4, 0, 0, 0, 0], square(60), [200, 200], ...wedge, onNuts), "N steel").Action).toBe(0);
    expect(refusal(() => ANCHOR.UTIL(-1, 1, ...wedge, [120, 120], onNuts))).toMatch(/not made for compression; grout/);
  });
});

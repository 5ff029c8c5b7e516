/** Bearing on the whole plate, and the holes at its rim. */
import fc from "fast-check";
import { ANCHOR, refusal, rowOf } from "../../support/anchor";
import { between, forces, seeded } from "../support/arbitraries";
import { expectFormulasToHold } from "../support/formula";

const corners = (x, y) => [-y, y].flatMap((each) => [-x, x].map((side) => [side, each]));
const load = (N, Mx = 0, My = 0) => [[N, 0, 0, Mx, My, 0]];
const bearing = (loads, cells) => rowOf(ANCHOR.PLATE(loads, ...cells), "Bearing");
const note = (loads, cells) => rowOf(ANCHOR.PLATE(loads, ...cells), "Overall").Note;

const EUROPEAN = { points: corners(100, 100), lengths: [300, 300], concrete: "C30/37", h: 800, edges: null };
function european(options = "", changes = {}) {
  const { points, lengths, concrete, h, edges } = { ...EUROPEAN, ...changes };
  return [points, lengths, "HST3", "M16", 85, concrete, true, h, edges, [`dataChecked=TRUE; ${options}`]];
}

const US = { points: corners(4, 4), lengths: [12, 12], concrete: "3000 psi", hef: 12, h: 36, edges: null };
function american(options = "", changes = {}) {
  const { points, lengths, concrete, hef, h, edges } = { ...US, ...changes };
  return [points, lengths, "F1554", "3/4 in", hef, concrete, true, h, edges, [`units=US; ${options}`]];
}

describe("under centric load", () => {
  // f_jd = 2/3 · k_j · 30/1.5 = 13.33·k_j, which on 300 × 300 gives 1200·k_j kN.
  test.each([
    ["k_j at its cap of 3", "method=EN1992-4", {}, 3600],
    ["the same by ETAG", "method=ETAG", {}, 3600],
    ["a thickness of 300: k_j = 1 + 300/300", "", { h: 300 }, 2400],
    ["an edge 75 beyond the plate: k_j = 1 + 150/300", "", { edges: ["-", 125] }, 1800],
    ["α_cc = 0.85", "alphaCc=0.85", {}, 3060],
    ["a section without a thickness", "section=HEB 140", {}, 3600],
    ["fire, as for C20/25: 3600 · 20/30", "method=EN1992-4; fire=R30", {}, 2400],
    ["fire with a section", "method=EN1992-4; fire=R30; section=HEB 140; plateThickness=70", {}, 2400],
  ])("%s", (_, options, changes, resistance) => {
    const cells = european(options, changes);
    expect(bearing(load(-1000), cells)).toMatchObject({ Action: 1000, Resistance: expect.closeTo(resistance, 6) });
    const statuses = ANCHOR.PLATECHECK([...load(-0.99 * resistance), ...load(-1.01 * resistance)], ...cells);
    expect(statuses.map(([, governing, status]) => `${governing} ${status}`)).toEqual(["Bearing OK", "Bearing FAIL"]);
    expectFormulasToHold(ANCHOR.PLATEEXPLAIN(load(-1000, 80, 30), ...cells));
  });

  // 0.65 · 0.85 · 3 ksi · 144 in² = 238.68 kip, times √(A2/A1).
  test.each([
    ["√(A2/A1) at its cap of 2", "", {}, 477.36],
    ["the same by ACI 318-14", "method=ACI318-14", {}, 477.36],
    ["the same with a section", "section=SHS 4x0.25 in; plateThickness=3", {}, 477.36],
    ["an edge 3 in beyond the plate: 18/12", "", { edges: [5] }, 358.02],
    ["a frustum 8 in deep under 40 × 40: 72/40 · 2652", "", { lengths: [40, 40], hef: 4, h: 8 }, 4773.6],
    // AISC's Design Examples v16, J.6 and K.9, print 875 and 560.
    ["22 × 22 on a pier of 24 × 24", "", { points: corners(7, 7), lengths: [22, 22], edges: [5, 5, 5, 5] }, 875.16],
    ["13 × 13 on a footing", "", { lengths: [13, 13], edges: [41, 41, 41, 41] }, 560.235],
  ])("ACI 318: %s", (_, options, changes, resistance) => {
    const cells = american(options, changes);
    expect(bearing(load(-200), cells).Resistance).toBeCloseTo(resistance, 4);
    expect(note(load(-0.99 * resistance), cells)).toMatch(/^OK: Bearing governs/);
    expect(note(load(-1.01 * resistance), cells)).toMatch(/^FAIL: Bearing governs/);
    expectFormulasToHold(ANCHOR.PLATEEXPLAIN(load(-200, 40, 10), ...cells));
  });

  test("a plate that overhangs bears only over concrete, without concentration", () => {
    // The edge is at x = −200, so 450 of the 500 are over concrete. The load is 25 from their centre: 400 × 300 · 13.33.
    const cells = european("", { points: corners(100, 100), lengths: [500, 300], edges: ["-", "-", "-", 100] });
    expect(bearing(load(-800), cells).Resistance).toBeCloseTo(1600, 6);
  });

  test("an assumed thickness is the least allowed, and the row says that it limits the strength", () => {
    // HST3 M16 at 85 needs 140: k_j = 1 + 140/300.
    const { Resistance, Note } = bearing(load(-1000), european("", { h: null }));
    expect([Resistance, Note]).toEqual([expect.closeTo(1760, 6), expect.stringMatching(/assumed thickness/)]);
    expect(bearing(load(-1000), european("", { h: 140 })).Note).not.toMatch(/assumed/);
  });

  test("nothing bears under tension, or on nuts", () => {
    expect(bearing(load(10), european()).Note).toBe("Not required: the plate presses on no concrete");
    const onNuts = ANCHOR.PLATE(load(10), ...european("standOff=30; plateThickness=20"));
    expect(onNuts.map(([name]) => name)).not.toContain("Bearing");
  });
});

describe("under moments", () => {
  // f_jd = 40 N/mm² on 300 × 300, with the rods 100 from the centre.
  test.each([
    ["e = 20: the block of 260 passes the rods, so 2000/(40 · 300 · 260)", load(-2000, 40), 0.641026],
    [
      "e = 2 and 4: 2000/(40 · 296 · 292) is above 2080/3600, where 80 kN in the rods centre it",
      load(-2000, -8, 4),
      0.577778,
    ],
    ["e = 100: 2·(M + P·f)/(q·(f + N/2)²) = 2 · 200 000/(12 · 250²)", load(-1000, 100), 0.533333],
    ["the same about y", load(-1000, 0, -100), 0.533333],
    ["a moment alone: 2 · 15 000/(12 · 250²)", load(0, 15), 0.04],
    ["with uplift: 2·(15 000 − 3 · 100)/(12 · 250²)", load(3, 15), 0.0392],
  ])("%s", (_, loads, utilisation) => {
    expect(bearing(loads, european()).Utilisation).toBeCloseTo(utilisation, 5);
  });

  test("of three rows the outermost counts, as in Design Guide 1", () => {
    const points = [...corners(100, 100), [-100, 0], [100, 0]];
    // 2·(250 000 + 300 · 100)/(12 · 250²)
    expect(bearing(load(-300, 250), european("", { points })).Utilisation).toBeCloseTo(0.746667, 5);
  });

  test("Design Guide 1's large moment, 4.7-11, passes until its block loses equilibrium", () => {
    // q = 2.21 ksi · 22 in, and f + N/2 = 21.25 in. 2·(M + 376 · 9.25)/(48.62 · 21.25²) is 1 at M = 625 kip·ft.
    const changes = { points: corners(6, 9.25), lengths: [22, 24], concrete: "4000 psi", edges: [2.75, 5, 2.75, 5] };
    const used = (M) => bearing(load(-376, M), american("", changes)).Utilisation;
    expect([300, 620, 630].map(used)).toEqual([0.6448, 0.9946, 1.0055].map((each) => expect.closeTo(each, 4)));
  });

  test("the block is in equilibrium: it carries no less than the load, and its utilisation follows the loads", () => {
    const property = fc.property(between(-3000, -1), forces(200), forces(200), between(0.1, 10), (N, Mx, My, k) => {
      const [once, scaled] = [1, k].map((each) => bearing(load(each * N, each * Mx, each * My), european()));
      expect(once.Action).toBeGreaterThanOrEqual(-N * (1 - 1e-6));
      // No block is longer than up to the rods, about either axis.
      const least = Math.max(-N / 3600, (2 * (1000 * Math.max(Math.abs(Mx), Math.abs(My)) - 100 * N)) / 750000);
      expect(once.Utilisation).toBeGreaterThanOrEqual(least * (1 - 1e-6));
      expect(scaled.Utilisation / once.Utilisation).toBeCloseTo(k, 4);
    });
    fc.assert(property, seeded(60));
  });
});

describe("a hole near the rim", () => {
  const SECTION = "section=HEB 140; plateThickness=20";
  const SHEAR = [[0, 10, 0, 0, 0, 0]];

  test("is refused within 1.2·d0 where the plate is checked, with the least plate", () => {
    // d0 = 18, so 2·(100 + 21.6) = 243.2.
    expect(note(SHEAR, european(SECTION, { lengths: [243.2, 243.2] }))).toMatch(/^OK/);
    expect(refusal(() => ANCHOR.PLATE(SHEAR, ...european(SECTION, { lengths: [300, 243] })))).toBe(
      "#N/A plate: anchor 1 is 21.5 mm from the plate's rim, and its hole of 18 mm needs 1.2·d0 = 21.6 mm; " +
        "make the plate at least 300 mm along x and 244 mm along y",
    );
  });

  test("a rod without a listed hole has d + 2", () => {
    const cells = [corners(195, 195), [400, 400], "CAST-IN", "M20", 300, "C30/37", true, 800, null];
    expect(refusal(() => ANCHOR.PLATE(SHEAR, ...cells, ["section=HEB 200; plateThickness=25"]))).toMatch(
      /hole of 22 mm.*at least 443 mm along x and 443 mm along y/,
    );
  });

  test("without a section it is a warning, and a finding with under half a hole's steel beside it", () => {
    expect(note(SHEAR, european("", { lengths: [244, 244] }))).not.toMatch(/rim/);
    expect(note(SHEAR, european("", { lengths: [236, 244] }))).toMatch(/^OK.*too near the rim/);
    expect(note(SHEAR, european("", { lengths: [235, 244] }))).toMatch(/^REVIEW.*\[plate-unchecked\]/);
  });

  test("under ACI 318 with a section it is a finding within 1.2·d0, in inches", () => {
    // d0 = 0.75 in + 2 mm = 0.829 in, so 0.995 in from the rim.
    const cells = (length) => american("section=SHS 4x0.25 in; plateThickness=1", { lengths: [length, 12] });
    expect(note([[0, 1, 0, 0, 0, 0]], cells(10))).toMatch(/^OK/);
    expect(note([[0, 1, 0, 0, 0, 0]], cells(9.9))).toMatch(/^REVIEW.*is 0.95\d* in from.*\[plate-unchecked\]/);
  });
});

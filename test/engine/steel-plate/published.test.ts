import { Region } from "../../../src/engine/steel-plate/en1993-1-8/region";
import { prying } from "../../../src/engine/steel-plate/en1993-1-8/equations";
import { ANCHOR, records, rowOf } from "../../support/anchor";
import { values } from "../support/tables";

const corners = (x, y) => [-y, y].flatMap((each) => [-x, x].map((side) => [side, each]));

/** A square plate on a block that reaches `beyond` past it. The anchors need C20/25, so γc sets f_cd. */
function base({ side, at: [x, y], beyond, f_cd }, ...options) {
  const edges = [y, x, y, x].map((anchor) => side / 2 + beyond - anchor);
  const factor = ["gammaC", 20 / f_cd];
  return [corners(x, y), [side, side], "CAST-IN", "M24", 400, "C20/25", true, 1000, edges, [...options, ...factor]];
}

describe("Wald, Bolts, welds, column base (JRC workshop, 2014), as reworked by third parties", () => {
  // The slides' k_j of 3.38 is over the limit of 3, so their f_jd = 24 is reached with f_cd = 12.
  const plate = base(
    { side: 420, at: [120, 160], beyond: 590, f_cd: 12 },
    "section=HEB 200; plateThickness=30; plateSteel=235; weld=6",
  );
  const atResistance = [-500, 0, 0, 103.1, 0, 0];

  test("c, m and l_eff", () => {
    const steps = values(ANCHOR.PLATEEXPLAIN(atResistance, ...plate));
    expect([steps.f_jd, steps.c_p, steps.m_p, steps.l_eff].map((value) => value.toFixed(1))).toEqual([
      "24.0",
      "54.2",
      "53.2",
      "210.0",
    ]);
  });

  test("M_j,Rd = 103.1 kNm takes the row to its 183 kN, without prying", () => {
    const [, , left, right, compression] = records(ANCHOR.PLATEFORCES(atResistance, ...plate));
    expect(left.N + right.N).toBeCloseTo(183, 0);
    expect(compression.N).toBeCloseTo(683, 0);
  });

  test("Bearing is EN 1993-1-8's Table 6.7: the flange's T-stub against the force about the anchors", () => {
    const { Action, Resistance } = rowOf(ANCHOR.PLATE(atResistance, ...plate), "Bearing");
    expect(Action).toBeCloseTo((103.1 + 500 * 0.16) / 0.2525, 5);
    expect(Resistance).toBeCloseTo((24 * (15 + 2 * 54.199) * (200 + 2 * 54.199)) / 1000, 1);
  });

  test("F_T,1-2,Rd = 370 kN for m = 60, without the weld", () => {
    const bare = base(
      { side: 420, at: [120, 160], beyond: 590, f_cd: 12 },
      "section=HEB 200; plateThickness=30; plateSteel=235",
    );
    expect(2 * rowOf(ANCHOR.PLATE([100, 0, 0, 0, 0, 0], ...bare), "Plate").Resistance).toBeCloseTo(370, 0);
  });
});

describe("SCI P358 (2011), Example 4 and Table G.33: CHS 273 on S275, k_j = 1.5, α_cc = 0.85", () => {
  const chs = (side, t, fck, wall = 5) =>
    base(
      { side, at: [160, 160], beyond: side / 4, f_cd: fck / 1.5 / (fck > 30 ? 2 : 1) },
      `section=CHS 273x${wall}; plateThickness=${t}; plateSteel=S275; alphaCc=0.85`,
    ).map((cell, i) => (i === 5 && fck > 30 ? "C40/50" : cell));

  // For C16, C20, C25, C30 and C35. The wall of 5 mm is fitted to the example's 1376 kN.
  test.each([
    [400, 20, [991, 1110, 1250, 1380, 1490]],
    [400, 30, [1300, 1530, 1790, 2010, 2200]],
    [400, 40, [1430, 1740, 2090, 2400, 2690]],
    [450, 35, [1610, 1880, 2140, 2350, 2550]],
    [500, 25, [1230, 1380, 1550, 1700, 1840]],
    [500, 60, [2220, 2700, 3230, 3710, 4150]],
    [600, 50, [2390, 2660, 2980, 3270, 3540]],
    [700, 70, [3420, 3750, 4130, 4490, 4830]],
  ])("%i × %i mm", (side, t, printed) => {
    [16, 20, 25, 30, 35].forEach((fck, i) => {
      const { Resistance } = rowOf(ANCHOR.PLATE([-100, 0, 0, 0, 0, 0], ...chs(side, t, fck)), "Bearing");
      expect(Math.abs(Resistance / printed[i] - 1)).toBeLessThan(0.005);
    });
  });

  test("1400 kN on a wall of 10 mm needs 20 mm", () => {
    const table = ANCHOR.PLATE([-1400, 0, 0, 0, 0, 0], ...chs(400, 15, 30, 10));
    expect(rowOf(table, "Overall").Note).toMatch(/^FAIL: Bearing governs.*least thickness 20 mm/);
    expect(values(ANCHOR.PLATEEXPLAIN([-1400, 0, 0, 0, 0, 0], ...chs(400, 15, 30, 10))).t_p_min).toBe(20);
  });
});

test("SCI P358 Example 5: a ring of 8 gets no more than the half of its 1030 kN that needs no prying", () => {
  const ring = Array.from({ length: 8 }, (_, i) => [
    190 * Math.cos((i * Math.PI) / 4),
    190 * Math.sin((i * Math.PI) / 4),
  ]);
  const options = ["section=CHS 273x6.3; plateThickness=20; plateSteel=S275"];
  const table = ANCHOR.PLATE(
    [400, 0, 0, 0, 0, 0],
    ring,
    [480, 480],
    "CAST-IN",
    "M24",
    400,
    "C30/37",
    true,
    1000,
    null,
    options,
  );
  const total = 8 * rowOf(table, "Plate").Resistance;
  expect(total).toBeLessThan(1030 / 2);
  expect(total).toBeGreaterThan(0.8 * (1030 / 2));
});

test("Steel Buildings in Europe, part 5, example 6.5: f_jd = 20 and c = 93 for 45 mm of S275", () => {
  const plate = base(
    { side: 600, at: [240, 240], beyond: 150, f_cd: 20 },
    "section=UC 305x305x137; plateThickness=45; plateSteel=S275",
  );
  const { f_jd, f_yp, c_p } = values(ANCHOR.PLATEEXPLAIN([-1000, 0, 0, 0, 0, 0], ...plate));
  expect([f_jd, f_yp, c_p].map(Math.round)).toEqual([20, 255, 93]);
});

describe("SCI P398 (2013), Example C.1", () => {
  const steps = (points, lengths, section) =>
    values(
      ANCHOR.PLATEEXPLAIN([100, 0, 0, 0, 0, 0], points, lengths, "CAST-IN", "M16", 200, "C30/37", true, 500, null, [
        `section=${section}; plateThickness=25; plateSteel=S275`,
      ]),
    );

  test("outside the flange: m = 30.4, e_x = 50, e = 75, w = 100", () => {
    const { l_eff_cp, l_eff_nc } = steps(corners(50, 280.4), [250, 660.8], "I 500x210x15x10");
    expect([l_eff_cp, l_eff_nc].map(Math.round)).toEqual([191, 125]);
  });

  test("beside a web: m = 33.4, e = 79.4", () => {
    const { l_eff_cp, l_eff_nc } = steps(corners(39.9, 0).slice(2), [238.6, 600], "I 600x238x20x13");
    expect([l_eff_cp, l_eff_nc].map(Math.round)).toEqual([210, 233]);
  });
});

describe("prying, which no publication confirms", () => {
  const side = { edge: Infinity, room: Infinity, pitch: Infinity };
  const stub = (end) => ({ m: 50, end, share: 150, sides: [side, side] });

  test("a beam on a spring, worked by hand: (62500 − 17541)/(166667 + 17541)", () => {
    expect(prying(stub(50), 12, 150, 157)).toBeCloseTo(0.244, 3);
  });

  test("it ends at EN 1993-1-8's L_b = 8.8·m³·As/(l·t³)", () => {
    const limit = (8.8 * 50 ** 3 * 157) / (150 * 12 ** 3);
    expect(prying(stub(100), 12, 0.995 * limit, 157)).toBeGreaterThan(0);
    expect(prying(stub(100), 12, 1.005 * limit, 157)).toBe(0);
  });
});

test.each([
  ["all of it", 100, 50, 20000],
  ["a strip", 160, 50, 8000],
  ["a triangle", 180, 90, (60 * 30) / 2],
  // From (0, 100) down to (0, 80), and from (200, 100) down to (200, 20).
  ["a trapezium", 120, 72, 10000],
  ["nothing", 201, 50, 0],
])("the part of a rectangle that is centred on a point: %s", (_, x, y, area) => {
  const rectangle = new Region([
    [
      [0, 0],
      [200, 0],
      [200, 100],
      [0, 100],
    ].map(([u, v]) => ({ x: u, y: v })),
  ]);
  expect(rectangle.areaAbout({ x, y })).toBeCloseTo(area, 3);
});

/** Cast-in anchors, reinforcement, grout and national factors. Published figures name their source; the rest are worked by hand. */
import { barsNeeded, verify } from "../../../src/engine";
import { readFastening, readOptions } from "../../../src/input";
import { ANCHOR, records, refusal, rowOf } from "../../support/anchor";
import { expectFigures, resistances, utilisations, values } from "../support/tables";

const castIn = (size, hef, h, edges, spacings, ...options) => [
  "CAST-IN",
  size,
  hef,
  "C30/37",
  true,
  h,
  edges,
  spacings,
  ["steel=8.8", ...options],
];
const steps = (...fastening) => values(ANCHOR.EXPLAIN(...fastening));
const HPM = ["M16", "M20", "M24", "M30", "M39"];
const hpm = (size, concrete, cracked, ...options) =>
  steps("HPM-L", size, null, concrete, cracked, null, null, null, options);

describe("headed anchors", () => {
  test("PROFIS Engineering 3.0.87, from github.com/mohameduukl-debug/Steel: four M16 at a corner", () => {
    const found = steps("CAST-IN", "M16", 120, "C20/25", true, 175, [200, "-", 500, 150], [200, 125]);
    expectFigures(
      ["N0_Rk,c", found.N0_Rk_c, 52.321, 0.002],
      ["A_c,N", found.A_N, 257050, 1],
      ["V_Rd,cp", 4 * found.V_Rd_cp, 131.447, 0.01],
    );
  });

  test("Peikko's HPM manual 06/2024: the head's area gives the printed pull-out", () => {
    const byHead = (cracked) =>
      HPM.map((size) => hpm(size, "C20/25", cracked)).map(({ k_2, A_h }) => (k_2 * A_h * 20) / 1000);
    expectFigures(
      ["cracked", byHead(true), [140, 202.2, 282.7, 456.6, 765.8], 0.1],
      ["non-cracked", byHead(false), [195.9, 283, 395.8, 639.3, 1072.1], 0.1],
      ["N_Rd,s", HPM.map((size) => hpm(size, "C20/25", true).N_Rd_s), [62, 96, 139, 220, 383], 0.6],
    );
  });

  test("Hilti's HDA sheet: the cone with k1 = 8.9", () => {
    const cones = [100, 125, 190, 250].map((hef) => steps("CAST-IN", "M12", hef, "C20/25", true).N_Rd_c);
    expectFigures(["N_Rd,c", cones, [26.5, 37.1, 69.5, 104.9], 0.06]);
  });

  test("a thin head counts up to 6·t_h + d", () => {
    // π/4·(48² − 24²) = 1357.2 mm²; 7.5·1357.2·30/1.5 = 203.6 kN.
    expect(steps(...castIn("M24", 400, 550, null, null, "headDiameter=100; headThickness=4")).N_Rd_p).toBeCloseTo(
      203.6,
      1,
    );
  });

  const pair = (c1) => castIn("M24", 400, 550, [c1, 150], 200, "headDiameter=60; headThickness=10");

  test("blow-out of a pair at a corner", () => {
    // Ah = 2375; N0 = 8.7·100·√2375·√30 = 232.2 kN; A = 550·350; ψs = 0.925; ψg = 1.207.
    const found = steps(...pair(100));
    expectFigures(
      ["N0", found.N0_Rk_cb_1, 232.2, 0.05],
      ["A", found.A_cb_1, 192500, 1],
      ["N_Rk,cb", found.N_Rk_cb_1, 312, 0.05],
    );
    const plate = ANCHOR.PLATEEXPLAIN(
      [[100, 0, 0, 0, 0, 0]],
      [
        [-100, 0],
        [100, 0],
      ],
      [280, 100],
      ...pair(100).slice(0, 7),
      pair(100)[8],
    );
    expect(values(plate)).toMatchObject({ N_g_cb_1: expect.closeTo(100, 6), N_Rk_cb_1: expect.closeTo(312, 1) });
  });

  test("its row follows the verdict's, and it says that nothing confirms it", () => {
    expect(
      records(ANCHOR.VERIFY(10, 0, ...pair(100)))
        .map(({ Check }) => Check)
        .slice(6),
    ).toEqual(["V edge", "N+V", "Overall", "N blow-out"]);
    expect(ANCHOR.WARNINGS(...pair(100)).join()).toMatch(/No published result confirms: blow-out/);
    expect(rowOf(ANCHOR.MODES(...castIn("M24", 400, 550, 201, null)), "N blow-out").Note).toMatch(/^Not required/);
  });

  test("cut threads take 0.85", () => {
    const found = resistances(ANCHOR.MODES(...castIn("M20", 400, 550, null, null, "cutThreads=TRUE")));
    expectFigures(
      ["N", found["N steel"], (0.85 * 245 * 0.8) / 1.5, 0.01],
      ["V", found["V steel"], (0.85 * 245 * 0.4) / 1.25, 0.01],
    );
  });

  test.each([
    [/method: ETAG does not cover cast-in/, castIn("M20", 300, 500, null, null, "method=ETAG")],
    [/thickness: .* cover under this head/, castIn("M20", 300, 350, null, null, "headThickness=40")],
    [
      /headDiameter: HPM-L M20 has its own/,
      ["HPM-L", "M20", null, "C30/37", true, null, null, null, ["headDiameter=80"]],
    ],
  ])("%p is refused", (message, fastening) => expect(refusal(() => ANCHOR.NRD(...fastening))).toMatch(message));
});

describe("supplementary reinforcement", () => {
  test("Peikko's HPM manual 06/2024, Table 25: its stirrups anchor the bolt, with little to spare", () => {
    const stirrups = [
      [8, 75],
      [8, 85],
      [8, 100],
      [10, 100],
      [12, 200],
    ];
    const found = HPM.map((size, i) =>
      hpm(size, "C25/30", true, `tensionBars=8x${stirrups[i][0]}; barCover=35; barDistance=${stirrups[i][1]}`),
    );
    for (const { N_Rd_re, N_Rd_s, N_Rd_c } of found) {
      expect(N_Rd_re / N_Rd_s).toBeCloseTo(1.035, 1);
      expect(N_Rd_c).toBe("not required");
    }
  });

  test("in shear, stirrups count half, and the front line takes all", () => {
    // Yield 2·113.1·500/1.15 = 98.35 kN; e_s = 40 + 6 + 10 = 56; z = 0.85·300 = 255; two lines.
    const table = ANCHOR.MODES(...castIn("M20", 300, 600, 150, [200, 200], "shearBars=2x12; plateThickness=20"));
    expect(resistances(table)).toMatchObject({
      "V edge": "",
      "V bars": expect.closeTo((0.5 * 98.35) / (1 + 56 / 255) / 2, 2),
    });
  });

  test("surface bars are anchored inside the failure body", () => {
    // l1 = 300 − 40 − √(60² + 46²)/1.5 = 209.6; fbd = 2.25·0.7·2.0276/1.5 = 2.129; 2·209.6·π·12·2.129/0.7 = 48.06 kN; z = 470.9.
    const found = steps(
      ...castIn("M20", 300, 600, 300, null, "shearBars=2x12; shearBarType=surface; barDistance=60; plateThickness=20"),
    );
    expect(found.V_Rd_re).toBeCloseTo(48.06 / (1 + 56 / 470.9), 1);
  });

  test("pry-out takes 0.75, and bars for one direction the power 2/3", () => {
    const fastening = (...options) => castIn("M24", 300, 600, 200, null, ...options);
    const reinforced = fastening("tensionBars=4x12; barDistance=75");
    expect(steps(...reinforced).V_Rd_cp).toBeCloseTo(0.75 * steps(...fastening()).V_Rd_cp, 9);
    const used = utilisations(ANCHOR.VERIFY(30, 10, ...reinforced));
    const beta_N = Math.max(used["N bars"], used["N splitting"], used["N pull-out"]);
    expect(used["N+V"]).toBeCloseTo((beta_N ** (2 / 3) + used["V edge"] ** (2 / 3)) ** 1.5, 9);
  });

  test.each([
    [/up to 16 mm/, "tensionBars=4x20"],
    [/plateThickness: shearBars need it/, "shearBars=2x12"],
    [/is not the legs/, "tensionBars=12"],
  ])("%p is refused", (message, option) =>
    expect(refusal(() => ANCHOR.NRD(...castIn("M20", 300, 600, 150, null, option)))).toMatch(message),
  );

  test("the least bars that make a failing cone pass", () => {
    const cells = {
      product: "CAST-IN",
      size: "M24",
      hef: 400,
      concrete: "C30/37",
      cracked: true,
      thickness: 900,
      edges: [210, 210, 210, 210],
    };
    const options = ["steel=8.8; splittingBars=TRUE; barDistance=100; headDiameter=60"];
    const needed = (N) =>
      barsNeeded(readFastening(cells, readOptions(options), "verdict"), (each) => verify(each, { N, V: 0 }));
    // 100 kN needs 230 mm² at 500/1.15: 2x12 has 226, and 6x8 has 302, the next that is anchored well enough.
    expect(needed(100).options).toEqual({ tensionBars: "6x8" });
    expect([needed(10), needed(500)]).toEqual([undefined, undefined]);
  });
});

describe("grout and stand-off", () => {
  const m20 = (cracked, spacings, ...options) => [
    "HIT-HY200-V3",
    "M20",
    200,
    "C30/37",
    cracked,
    400,
    null,
    spacings,
    ["steel=8.8; plateThickness=16", ...options],
  ];

  test("PROFIS Engineering, from github.com/mohameduukl-debug/Steel: M20 on a stand-off of 16 mm", () => {
    const found = steps(...m20(true, null, "standOff=16; restraint=2"));
    expectFigures(["l", found.l, 34, 0], ["V_Rd,s,M", found.V_Rd, 24.424, 0.03]);
  });

  test("mortar is a lever arm from d/2", () => {
    expect(ANCHOR.VRD(...m20(true, null, "grout=10"))).toBe(ANCHOR.VRD(...m20(true, null)));
    expect(ANCHOR.VRD(...m20(true, null, "grout=11"))).toBeCloseTo(ANCHOR.VRD(...m20(true, null, "leverArm=29")), 9);
  });

  test("but not in pure shear on non-cracked concrete, with anchors 10·d apart in line", () => {
    const steel = (N, cracked, s2) =>
      rowOf(ANCHOR.VERIFY(N, 5, ...m20(cracked, ["-", s2], "grout=30")), "V steel").Resistance;
    expect(steel(0, false, 200)).toBeCloseTo(0.7 * 78.4, 2);
    for (const other of [steel(1, false, 200), steel(0, true, 200), steel(0, false, 199)])
      expect(other).toBeLessThan(9);
  });

  const onNuts = (
    call,
    loads,
    points = [
      [-100, -100],
      [100, -100],
      [-100, 100],
      [100, 100],
    ],
  ) =>
    call([loads], points, [300, 300], "CAST-IN", "M20", 300, "C30/37", true, 900, null, [
      "steel=8.8; headDiameter=60; standOff=80; plateThickness=20",
    ]);

  test("on nuts the anchors take compression", () => {
    // −40/4 ± 10 000·100/(4·100²).
    expect(records(onNuts(ANCHOR.PLATEFORCES, [-40, 0, 0, 10, 0, 0])).map(({ N }) => N)).toEqual(
      [-35, -35, 15, 15, 0].map((N) => expect.closeTo(N, 9)),
    );
    expect(
      refusal(() =>
        onNuts(
          ANCHOR.PLATE,
          [0, 0, 0, 1, 0, 0],
          [
            [-100, 0],
            [100, 0],
          ],
        ),
      ),
    ).toMatch(/no moment about itself/);
  });

  test("and buckle", () => {
    // l = 100; ds = 17.66; λ = 200/4.415/56.91 = 0.796; χ = 0.665; N_b,Rd = 0.665·245·640/1.25 = 83.4 kN; M_Rd = 470 Nm.
    const table = onNuts(ANCHOR.PLATE, [-300, 4, 0, 0, 0, 0]);
    expect(rowOf(table, "N compression").Utilisation).toBeCloseTo(75 / 83.4 + 100 / 470, 2);
    expect(rowOf(table, "Overall").Note).toMatch(/^FAIL: N compression/);
  });

  test.each([
    [/plateThickness: grout of 30 mm/, () => ANCHOR.VRD(...castIn("M20", 300, 600, null, null, "grout=30"))],
    [/keep one/, () => ANCHOR.VRD(...m20(true, null, "grout=30; leverArm=50"))],
    [
      /lever arm and edge 1 .* give shearBars/,
      () => ANCHOR.VRD(...castIn("M20", 300, 600, 200, null, "grout=30; plateThickness=20")),
    ],
    [
      /standOff: .* not made for compression/,
      () =>
        ANCHOR.CHECK(-1, 0, "HST3", "M12", 70, "C30/37", true, null, null, null, ["standOff=30; plateThickness=10"]),
    ],
  ])("%p is refused", (message, call) => expect(refusal(call)).toMatch(message));
});

describe("national factors", () => {
  const v3 = (size, hef, concrete, ...options) => [
    "HIT-HY200-V3",
    size,
    hef,
    concrete,
    true,
    400,
    null,
    ["steel=8.8; sustained=0", ...options],
  ];

  test("PROFIS Engineering 3.1.38 with Denmark's annex: four M12 under a moment, and a pair of M30", () => {
    const moment = ANCHOR.PLATE(
      [[0, 0, 0, 5.5, 0, 0]],
      [
        [-95, -65],
        [95, -65],
        [-95, 65],
        [95, 65],
      ],
      [240, 190],
      ...v3("M12", 90, "C25/30", "annex=DK"),
    );
    const pair = resistances(
      ANCHOR.PLATE(
        [[60, 1, 0, 0, 0, 0]],
        [
          [-75, 0],
          [75, 0],
        ],
        [300, 200],
        ...v3("M30", 200, "C25/30", "annex=DK"),
      ),
    );
    expectFigures(
      ["N_Ed,max", rowOf(moment, "N steel").Action, 18.542, 0.003],
      [
        "M12",
        ["N steel", "N cone", "N pull-out"].map((check) => resistances(moment)[check]),
        [44.933, 38.623, 38.727],
        0.03,
      ],
      ["M30", ["N steel", "V steel", "N pull-out"].map((check) => pair[check]), [299.2, 166.222, 157.855], 0.3],
    );
  });

  test("a factor that is given overrides the annex's", () => {
    const gamma = (...options) => steps("HST3", "M12", 70, "C25/30", true, null, null, null, options).gamma_c;
    expect([gamma("annex=DK; gammaC=1.6"), gamma("annex=FR"), gamma("annex=FR; seismic=C1")]).toEqual([1.6, 1.5, 1.3]);
    expect(refusal(() => gamma("annex=DE"))).toMatch(/annex: "DE" is not/);
  });
});

/** The findings on a design that passes, where another reading of its physics fails it. */
import { explain } from "../../src/engine";
import { inOversizedHoles } from "../../src/engine/verdict/doubts";
import { readFastening, readOptions } from "../../src/input";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";
import { evaluate } from "./support/formula";
import { unlessRefused } from "./support/search";

const corners = (x, y) => [-y, y].flatMap((each) => [-x, x].map((side) => [side, each]));
const overall = (table) => rowOf(table, "Overall").Note;
const note = (loads, cells) => overall(ANCHOR.PLATE([loads], ...cells));
const withOptions = (cells, options) => [...cells.slice(0, -1), [...cells.at(-1), options]];

/** The status, and then the codes of its open findings. */
const verdict = (text) => [text.split(":")[0], ...(text.match(/(?<=\[)[a-z-]+(?=\])/g) ?? [])].join(" ");
const ofPlate = (loads, cells) => verdict(note(loads, cells));

describe("bar-anchorage, for ACI's legs without barDistance", () => {
  const pier = (hef) => ["F1554", "1.25 in", hef, "4000 psi", true, 48, [6, 6, 6, 6]];
  const options = (more) => [`units=US; tensionBars=2x#6; barCover=2; ${more}`];
  const grid = (N, hef, more = "") => verdict(overall(ANCHOR.VERIFY(N, 0, ...pier(hef), null, options(more))));

  test("a leg must be developed at 2 in from the rod", () => {
    // A hooked No. 6 needs 9.71 in, so hef = 9.71 + 2 + 2/1.5 = 13.04 in.
    expect([13, 13.1].map((hef) => grid(35, hef))).toEqual(["REVIEW bar-anchorage", "OK"]);
    const plate = (hef) => ofPlate([35, 0, 0, 0, 0, 0], [[[0, 0]], [6, 6], ...pier(hef), options("")]);
    expect([13, 13.1].map(plate)).toEqual(["REVIEW bar-anchorage", "OK"]);
  });

  test("and clear of its head", () => {
    // (5.25 + 0.75)/2 = 3 in, so hef = 13.71 in.
    expect([13.65, 13.75].map((hef) => grid(35, hef, "headDiameter=5.25"))).toEqual(["REVIEW bar-anchorage", "OK"]);
  });

  test("not where the distance is given, or the cone would do", () => {
    expect([grid(35, 13, "barDistance=1.5"), grid(5, 13)]).toEqual(["OK", "OK"]);
  });
});

describe("restraint", () => {
  // M0 = 898 Nm at l = 122 mm: 898/1.25/122 = 5.89 kN without restraint.
  const ROD = ["HIT-HY200", "M24", 200, "C25/30", true, 400, null];
  const ON_NUTS = "method=EN1992-4; steel=8.8; standOff=100; plateThickness=20; restraint=2";
  const line = [corners(100, 0).slice(2), [300, 100], ...ROD, [ON_NUTS]];
  const grid = (V, spacings, more = "") => verdict(overall(ANCHOR.VERIFY(0, V, ...ROD, spacings, [ON_NUTS, more])));

  test("one line across the shear is in doubt from what it carries without restraint", () => {
    expect([11.7, 11.9].map((V) => ofPlate([0, 0, V, 0, 0, 0], line))).toEqual(["OK", "REVIEW restraint"]);
    expect(note([0, 0, 14, 0, 0, 0], line)).toMatch(/restraint 1 gives 1.19 \(V steel\)/);
    expect([5.8, 6].map((V) => grid(V, [200]))).toEqual(["OK", "REVIEW restraint"]);
    expect([5.8, -6].map((V) => grid(V, null))).toEqual(["OK", "REVIEW restraint"]);
  });

  test("anchors that form a couple are not, and accept settles it", () => {
    expect(ofPlate([0, 14, 0, 0, 0, 0], line)).toBe("OK");
    expect([grid(6, [200], "angle=90"), grid(6, [200, 200]), grid(6, [200], "accept=restraint")]).toEqual([
      "OK",
      "OK",
      "OK",
    ]);
  });

  test.each([
    ["HPM-L", "M24", null],
    ["HST3", "M16", 85],
  ])("%s cannot be checked in compression, and so forms no couple in any layout", (...anchor) => {
    const member = [...anchor, "C30/37", true, 500, null];
    const options = (restraint) => ["dataChecked=TRUE; standOff=50; plateThickness=20", "restraint", restraint];
    const free = ANCHOR.VRD(...member, [240, 240], options(1));
    const both = (V) => [
      verdict(overall(ANCHOR.VERIFY(0, V, ...member, [240, 240], options(2)))),
      ofPlate([0, 4 * V, 0, 0, 0, 0], [corners(120, 120), [340, 340], ...member, options(2)]),
    ];
    expect([0.99, 1.01].flatMap((k) => both(k * free))).toEqual(["OK", "OK", "REVIEW restraint", "REVIEW restraint"]);
  });
});

describe("holes", () => {
  // One 3/4 in rod of Grade 36 has 0.65 · 0.6 · 0.334 · 58 = 7.56 kip, so two of four have 15.1.
  const RODS = ["F1554", "3/4 in", 12, "4000 psi", true, 40];
  const plate = (points = corners(4, 4), edges = [18]) => [points, [12, 12], ...RODS, edges, ["units=US"]];
  const shear = (V) => [0, 0, -V, 0, 0, 0];
  const grid = (N, V, spacings, options = "") =>
    overall(ANCHOR.VERIFY(N, V, ...RODS, null, spacings, [`units=US; ${options}`]));

  test("a plate is in doubt from the shear that half of its rods carry", () => {
    expect([15, 15.3, 30, 30.5].map((V) => ofPlate(shear(V), plate()))).toEqual([
      ...["OK", "REVIEW holes", "REVIEW holes", "FAIL"],
    ]);
    expect(note(shear(26), plate())).toMatch(/half of the rods take the shear, which gives 1.72 \(V steel\)/);
  });

  test("so is a grid, whose loads are per anchor", () => {
    expect([3.75, 3.8].map((V) => verdict(grid(0, V, [8, 8])))).toEqual(["OK", "REVIEW holes"]);
    expect(grid(0, 6.5, [8, "-"])).toMatch(/gives 1.72/);
  });

  test("of more than four rods, only two take the shear", () => {
    const eight = plate([...corners(4, 4), [0, -4], [0, 4], [-4, 0], [4, 0]]);
    expect([15, 15.3].map((V) => ofPlate(shear(V), eight))).toEqual(["OK", "REVIEW holes"]);
    expect(note(shear(26), eight)).toMatch(/two of the rods take the shear, which gives 1.72/);
    expect([2.5, 2.55].map((V) => verdict(grid(0, V, [8, 8], "columns=3")))).toEqual(["OK", "REVIEW holes"]);
  });

  test("the doubled shear goes into the interaction", () => {
    // βN = 10/14.53, and (0.688 + 2·V/7.56)/1.2 is 1 at V = 1.93.
    expect([1.9, 1.97].map((V) => verdict(grid(10, V, [40, 40])))).toEqual(["OK", "REVIEW holes"]);
  });

  test("rows no longer share the shear at an edge", () => {
    // 4 in from the edge: Vb = 9·√4000·4^1.5 = 4.55 kip, and the front row has 0.7 · 4.55 · 20/12 = 5.31 kip.
    const cells = withOptions(plate(corners(4, 4), [4]), "shearCase=rows");
    expect([5.2, 5.4].map((V) => ofPlate(shear(V), cells))).toEqual(["OK", "REVIEW holes"]);
  });

  test("welded rods, one rod, post-installed anchors and European rods are not in doubt", () => {
    expect(verdict(grid(0, 7, [8, 8], "shearCase=welded"))).toBe("OK");
    expect(verdict(grid(0, 7, null))).toBe("OK");
    expect(ofPlate(shear(7), plate([[0, 0]]))).toBe("OK");
    for (const [product, size, hef, concrete, options] of [
      ["KB-TZ2", "1/2", "3.25 in", "4000 psi", "dataChecked=TRUE; units=SI"],
      ["CAST-IN", "M20", 300, "C30/37", ""],
    ] as const) {
      const cells = [product, size, hef, concrete, true, 900, null, [900, 900], [options]];
      expect(ANCHOR.CHECK(0, 0.95 * ANCHOR.VRD(...cells), ...cells)).toBe("OK");
    }
  });

  test("the other reading of a grid has live formulas", () => {
    const [product, size, hef, concrete, cracked, thickness] = RODS;
    const cells = { product, size, hef, concrete, cracked, thickness, edges: null, spacings: [[8, 8]] };
    const fastening = readFastening(cells, readOptions(["units=US"]), "verdict");
    const { steps } = explain(inOversizedHoles(fastening), { loads: { N: 0, V: 6.5 * 4.448222 }, everyBranch: true });
    const symbols = new Map<string, unknown>();
    for (const { symbol, formula, value } of steps) symbols.set(symbol, formula ? evaluate(formula, symbols) : value);
    expect(symbols.get("beta")).toBeCloseTo(1.72, 2);
  });

  test("accept settles it", () => {
    expect(ofPlate(shear(26), withOptions(plate(), "accept=holes"))).toBe("OK");
  });
});

describe("grout-edge", () => {
  const ROD = ["HIT-HY200", "M24", 200, "C25/30", true, 400];
  const plate = (options, edges = [120]) => [
    ...[corners(100, 0).slice(2), [600, 150], ...ROD, edges],
    [`steel=8.8; plateThickness=20; ${options}`],
  ];
  const shear = (V) => [0, 0, -V, 0, 0, 0];

  // 24^0.75 = 10.843. On grout 1/ψb = 1 + 0.043·t_g/10.843, and otherwise 1 + 0.213·l/(αM · 10.843).
  test.each([
    ["grout=40; restraint=2", 1.1586],
    ["standOff=40; restraint=2", 1.609],
    ["leverArm=30", 1.5893],
    ["grout=101; restraint=2", 2.2081],
  ])("%s", (options, factor) => {
    const cells = plate(options);
    const V_Rd = rowOf(ANCHOR.PLATE([shear(1)], ...cells), "V edge").Resistance / factor;
    expect([0.995, 1.005].map((k) => ofPlate(shear(k * V_Rd), cells))).toEqual(["OK", "REVIEW grout-edge"]);
  });

  test("the note gives the figure, and says whose the factor is", () => {
    // 0.961 · 1.1586
    expect(note(shear(27), plate("grout=40; restraint=2"))).toMatch(/maker's factor of 0.86.*from memory.*gives 1.11/);
  });

  test("thin mortar is no reason for it", () => {
    expect(ofPlate(shear(27), plate("grout=12"))).toBe("OK");
  });

  test.each([
    ["ETAG", "HIT-HY200", true, "restraint=2"],
    ["EN1992-4", "HIT-HY200-V3", false, "dataChecked=TRUE"],
  ])("a grid by %s", (method, product, cracked, more) => {
    const options = [`method=${method}; steel=8.8; grout=40; plateThickness=20; ${more}`];
    const table = (V) => ANCHOR.VERIFY(0, V, product, "M24", 200, "C25/30", cracked, 400, [120], ["-", 250], options);
    const V_Rd = rowOf(table(1), "V edge").Resistance / 1.1586;
    expect([0.995, 1.005].map((k) => verdict(overall(table(k * V_Rd))))).toEqual(["OK", "REVIEW grout-edge"]);
  });
});

describe("bearing-limit", () => {
  const guide = [
    ...[corners(6, 9.25), [22, 24], "F1554", "3/4 in", 18, "4000 psi", true, 36, [2.75, 5, 2.75, 5]],
    ["units=US; tensionBars=2x#5"],
  ];

  test("Design Guide 1, 4.7-11: the row takes 41.4 kip, of which a rod has 14.53", () => {
    expect(note([-376, 0, 0, 300, 0, 0], guide)).toMatch(/^REVIEW.*takes 20.70 kip.*gives 1.42.*\[bearing-limit\]/);
    // T = 29.06 gives Y = 405.06/48.62 = 8.331, and M = 405.06·(21.25 − 4.166) − 376 · 9.25 = 286.9 kip·ft.
    expect([286, 288, -288].map((M) => ofPlate([-376, 0, 0, M, 0, 0], guide))).toEqual([
      ...["OK", "REVIEW bearing-limit", "REVIEW bearing-limit"],
    ]);
  });

  const withRods = (points) => [points, ...guide.slice(1)];

  test("of two rows the outer is counted alone, so the limit stays", () => {
    const rows = withRods([...corners(6, 9.25), ...corners(6, 5)]);
    expect([286, 288, -288].map((M) => ofPlate([-376, 0, 0, M, 0, 0], rows))).toEqual([
      ...["OK", "REVIEW bearing-limit", "REVIEW bearing-limit"],
    ]);
    expect(note([-376, 0, 0, 290, 0, 0], rows)).toMatch(/outermost row counted alone.*gives 1.10/);
    expect(ofPlate([-376, 0, 0, 290, 1, 0], rows)).toBe("REVIEW bearing-limit");
  });

  test("a ring's outermost rod is not counted alone", () => {
    // Alone it would have twice the 0.93 of each of two rods in its place.
    const ring = [[0, -9.25], [0, 9.25], [-6, 0], [6, 0], ...corners(4.24, 6.54)];
    expect(ofPlate([-376, 0, 0, 284, 0, 0], withRods(ring))).toBe("OK");
  });

  test("a second moment makes it no better", () => {
    expect(ofPlate([-376, 0, 0, 286, 20, 0], guide)).toBe("REVIEW bearing-limit");
  });

  const european = (options) => [
    ...[corners(150, 200), [500, 600], "CAST-IN", "M16", 400, "C30/37", true, 1000, [100, 100, 100, 100]],
    [`steel=5.8; tensionBars=4x12; barDistance=50; splittingBars=TRUE; headDiameter=60; headThickness=20; ${options}`],
  ];

  test("by EN 1992-4 without a section", () => {
    // k_j = 1, so q = 13.33 · 500 = 6.667 kN/mm. Two rods have 2 · 52.33 kN, so Y = 1604.67/6.667 = 240.7 mm, and
    // M = 1604.67·(500 − 120.35) − 1500 · 200 = 309.2 kNm.
    expect([308, 310].map((M) => ofPlate([-1500, 0, 0, M, 0, 0], european("")))).toEqual([
      ...["OK", "REVIEW bearing-limit"],
    ]);
  });

  test("a plate that is checked itself has the shorter lever in its forces instead", () => {
    const cells = european("section=HEB 300; plateThickness=120");
    expect(ofPlate([-1500, 0, 0, 310, 0, 0], cells)).toBe("FAIL");
  });
});

describe("flexible-plate", () => {
  const ROWS = [...corners(160, 160), [0, -160], [0, 160]];
  const base = (points, thickness, options = "") => [
    ...[points, [420, 420], "CAST-IN", "M20", 400, "C30/37", true, 1000, null],
    [`section=HEB 200; plateThickness=${thickness}; plateSteel=S355; ${options}`],
  ];
  const highest = (text) => Number(/put up to ([\d.]+) k/.exec(text)?.[1]);

  /** The verdicts where the anchors' utilisation is each of these. */
  function at(direction, cells, ...utilisations) {
    const used = rowOf(ANCHOR.PLATE([direction], ...cells), "N pull-out").Utilisation;
    const scaled = (wanted) => direction.map((load) => (load * wanted) / used);
    return utilisations.map((wanted) => ofPlate(scaled(wanted), cells));
  }
  const [BENT, LIFTED] = [
    [0, 0, 0, 30, 0, 0],
    [150, 0, 0, 0, 0, 0],
  ];

  test("the middle of three anchors at a flange, where an elastic model finds 93 kN", () => {
    const text = note([0, 0, 0, 55.4, 0, 0], base(ROWS, 25));
    expect(verdict(text)).toBe("REVIEW flexible-plate");
    expect(Math.abs(highest(text) / 93 - 1)).toBeLessThan(0.05);
    expect(at(BENT, base(ROWS, 25), 0.6, 0.65)).toEqual(["OK", "REVIEW flexible-plate"]);
  });

  test("eight anchors round a tube, where CalculiX finds 89.3 kN and the steel has 81.7", () => {
    const points = [...corners(150, 200), [0, -200], [0, 200], [-150, 0], [150, 0]];
    const options = "steel=5.8; headDiameter=60; headThickness=15; section=RHS 300x200x10; plateThickness=30";
    const text = note(
      [0, 0, 0, 80, 0, 0],
      [points, [400, 500], "CAST-IN", "M20", 500, "C30/37", true, 1000, null, [options]],
    );
    expect(verdict(text)).toBe("REVIEW flexible-plate");
    expect(highest(text)).toBeGreaterThan(89.3);
  });

  // The last figure is the resistance to pull-out over CalculiX's highest force, which is in proportion to the loads.
  const RING = [...corners(130.81, 130.81), [185, 0], [-185, 0], [0, 185], [0, -185]];
  test.each([
    [
      "a ring round a tube",
      RING,
      [460, 460],
      "M20",
      "CHS 273x10; plateThickness=25",
      [-30, 0, 0, 60, 0, 0],
      49.09 / 72.7,
    ],
    [
      "a section off centre",
      corners(130, 180),
      [360, 460],
      "M16",
      "I 152x160x9x6; plateThickness=20; loadX=40; loadY=60",
      [20, 0, 0, 10, -4, 0],
      31.42 / 40.5,
    ],
  ])(
    "%s is in doubt where CalculiX finds 1.02 of the resistance",
    (_, points, lengths, size, section, loads, atLimit) => {
      const cells = [
        points,
        lengths,
        "CAST-IN",
        size,
        500,
        "C25/30",
        true,
        1200,
        null,
        [`section=${section}; plateSteel=S355`],
      ];
      const under = (share) =>
        ofPlate(
          loads.map((load) => share * atLimit * load),
          cells,
        );
      expect([0.9, 1.02].map(under)).toEqual(["OK", "REVIEW flexible-plate"]);
    },
  );

  test("four anchors are in doubt only near their limit, and between the flanges never", () => {
    // The factors are 1.2 outside a flange, and 1.3 beyond its tips.
    expect(at(LIFTED, base(corners(90, 160), 20), 0.82, 0.85)).toEqual(["OK", "REVIEW flexible-plate"]);
    expect(at(LIFTED, base(corners(160, 160), 20), 0.76, 0.78)).toEqual(["OK", "REVIEW flexible-plate"]);
    expect(at([60, 0, 0, 0, 0, 0], base(corners(60, 50), 20), 0.99)).toEqual(["OK"]);
  });

  test("the doubt fades as the plate thickens", () => {
    // At 3·d half of the excess of 0.6 is left.
    expect(at(BENT, base(ROWS, 60), 0.76, 0.78)).toEqual(["OK", "REVIEW flexible-plate"]);
    expect(at(BENT, base(ROWS, 80), 0.99)).toEqual(["OK"]);
    expect(at(BENT, base(corners(90, 160), 60), 0.99)).toEqual(["OK"]);
    expect(at(LIFTED, base(corners(90, 160), 40), 0.99)).toEqual(["OK"]);
  });

  test("on nuts only a middle anchor is in doubt", () => {
    expect(at(LIFTED, base(corners(90, 160), 25, "standOff=30"), 0.99)).toEqual(["OK"]);
    expect(at(LIFTED, base(ROWS, 25, "standOff=30"), 0.6, 0.65)).toEqual(["OK", "REVIEW flexible-plate"]);
  });

  test("it needs a section, and holds under ACI 318 too", () => {
    const cells = (options) => [ROWS, [420, 420], "F1554", "3/4 in", 400, "4000 psi", true, 1000, null, [options]];
    expect(ofPlate([0, 0, 0, 55.4, 0, 0], cells("units=SI"))).toBe("OK");
    expect(ofPlate([0, 0, 0, 55.4, 0, 0], cells("units=SI; section=HEB 200; plateThickness=38"))).toBe(
      "REVIEW flexible-plate",
    );
  });
});

describe("plate-unchecked", () => {
  const W12 = "I 12.7x12.2x0.9x0.55 in";
  /** The plate's edges are at the pier's where `beyond` is 0. */
  function cells(section, [x, y], [B, N], concrete, beyond, thickness) {
    const edges = [N / 2 - y, B / 2 - x, N / 2 - y, B / 2 - x].map((c) => c + beyond);
    const options = `units=US; section=${section}; plateThickness=${thickness}; tensionBars=4x#6`;
    return [
      corners(x, y),
      [B, N],
      "F1554",
      "1-1/2 in",
      24,
      concrete,
      true,
      48,
      edges,
      [`${options}; accept=flexible-plate`],
    ];
  }

  // The publications' thicknesses are for 50 ksi. A36 needs √(50/36) times as much.
  test.each([
    ["Design Examples J.6", W12, [8, 8.5], [22, 22], "3000 psi", 1, [-690, 0], 1.54],
    ["Design Examples K.9", "SHS 6x0.465 in", [4.5, 4.5], [13, 13], "3000 psi", 30, [-240, 0], 0.917],
    ["Design Guide 1, 4.7-1", W12, [7, 8], [20, 22], "3000 psi", 0, [-700, 0], 1.36],
    ["Design Guide 1, 4.7-11", W12, [6, 9.25], [22, 24], "4000 psi", 0, [-376, 300], 1.92],
    ["Design Guide 1, 4.7-9", "I 18.2x11x0.68x0.425 in", [4, 12], [12, 28], "4000 psi", 30, [0, 100], 1.31],
    ["Design Guide 1, 4.7-3", "I 10.1x8.02x0.62x0.35 in", [3.1, 3.1], [14, 14], "4000 psi", 30, [70, 0], 0.882],
  ] as const)("%s", (_, section, rods, lengths, concrete, beyond, [N, Mx], printed) => {
    const needed = printed * Math.sqrt(50 / 36);
    const at = (k) => ofPlate([N, 0, 0, Mx, 0, 0], cells(section, rods, lengths, concrete, beyond, k * needed));
    expect([0.99, 1.01].map(at)).toEqual(["REVIEW plate-unchecked", "OK"]);
  });

  // The hole of an M20 is 22 mm.
  test.each([
    ["", 22],
    ["plateThickness=10", 26.4],
    ["section=HEB 200", 26.4],
  ])("with %p a hole's centre needs %p mm to the rim", (options, least) => {
    const rods = (rim) => [
      corners(200 - rim, 150),
      [400, 400],
      "CAST-IN",
      "M20",
      300,
      "C30/37",
      true,
      800,
      null,
      [options],
    ];
    expect([least, least - 0.1].map((rim) => ofPlate([0, 50, 0, 0, 0, 0], rods(rim)))).toEqual([
      "OK",
      "REVIEW plate-unchecked",
    ]);
  });

  test("a section that does not fit its plate cannot be estimated", () => {
    const text = note([-10, 0, 0, 0, 0, 0], cells(W12, [4, 4], [12, 12], "4000 psi", 30, 2));
    expect(text).toMatch(/^REVIEW.*does not fit.*\[plate-unchecked\]/);
  });
});

describe("the searches", () => {
  test("HEFMIN gives the least depth without a doubt, or says that there is none", () => {
    const cells = (hef) => ["F1554", "3/4 in", hef, "4000 psi", true, 900, null, [200, 200], ["units=SI"]];
    const least = (N, V) => ANCHOR.HEFMIN(N, V, ...cells(0).filter((_, i) => i !== 2));
    const hef = least(30, 10);
    expect([hef - 1, hef].map((each) => ANCHOR.CHECK(30, 10, ...cells(each)))).toEqual(["REVIEW", "OK"]);
    expect(refusal(() => least(0, 25))).toMatch(/no depth passes/);
  });

  test.each([
    ["bearing", [-2400, 0, 0, 20, 0, 0], null, ""],
    ["bearing-limit", [-900, 0, 0, 130, 0, 0], null, ""],
    ["flexible-plate", [0, 0, 0, 25, 0, 0], 600, "section=HEB 160; plateThickness=25"],
    ["flexible-plate", [0, 0, 0, 25, 0, 0], null, "section=HEB 160; plateThickness=25"],
  ])("PLATESUGGEST passes over no depth that is OK: %s", (_, loads, thickness, options) => {
    const points = [...corners(130, 130), [0, -130], [0, 130]];
    const all = [`method=EN1992-4; dataChecked=TRUE; ${options}`];
    const found = records(ANCHOR.PLATESUGGEST([loads], points, [340, 340], "C25/30", true, thickness, null, all));
    const rods = found.filter(({ Product }) => Product === "HIT-HY200-V3").slice(0, 2);
    expect(rods).toHaveLength(2);
    for (const { Product, Size, Steel, hef } of rods) {
      const status = (depth) =>
        unlessRefused(() => {
          const cells = [points, [340, 340], Product, Size, depth, "C25/30", true, thickness, null];
          return ANCHOR.PLATECHECK([loads], ...cells, [...all, `steel=${Steel}`])[0][2];
        });
      expect(Array.from({ length: hef }, (_, i) => status(i + 1)).indexOf("OK") + 1).toBe(hef);
    }
  });
});

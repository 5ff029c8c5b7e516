/** Bars count only where they can be anchored on both sides of the failure surface. Worked by hand unless a source is named. */
import fc from "fast-check";
import { explain } from "../../../src/engine";
import { readFastening, readOptions } from "../../../src/input";
import { attempt, Refusal } from "../../../src/messages";
import { ANCHOR, refusal, rowOf } from "../../support/anchor";
import { between, seeded } from "../support/arbitraries";
import { evaluate, expectFormulasToHold } from "../support/formula";
import { values } from "../support/tables";
import { overall, plated, square, verified } from "./support";

const counts = (table, check = "N bars") => rowOf(table, check).Resistance !== "";

describe("by EN 1992-4", () => {
  const rod = (hef, h, edges, ...options) => [
    ...["CAST-IN", "M24", hef, "C25/30", true, h, edges, null],
    ["steel=8.8", ...options],
  ];
  const SLAB = "tensionBars=8x16; barDistance=60; headDiameter=80; headThickness=15";

  test("a thin slab leaves the plain cone, and says why", () => {
    // 8.9·5·200^1.5/1.5 = 83.91 kN. Below the cone 255 − 40 − (200 − 40) = 55 mm.
    const table = verified(180, 0, ...rod(200, 255, null, SLAB));
    expect(rowOf(table, "N cone").Resistance).toBeCloseTo(83.91, 2);
    expect(rowOf(table, "N bars").Note).toMatch(/55 mm below the cone and needs 160 mm; .* at least 360 mm/);
    expect(overall(table).Note).toMatch(/^FAIL: N cone governs.* The bars for tension do not count/);
  });

  test.each([
    ["10 diameters below the cone", rod(200, 360, null, SLAB), rod(200, 359, null, SLAB)],
    ["100 mm below it, beside the anchor", ...[440, 439].map((h) => rod(300, h, null, "tensionBars=4x8"))],
    ["4 diameters inside it", ...[208, 207].map((hef) => rod(hef, 600, null, "tensionBars=4x16"))],
    ["10 if straight", ...[320, 319].map((hef) => rod(hef, 600, null, "tensionBars=4x12; barEnds=straight"))],
    ["0.75·hef", ...[225, 226].map((r) => rod(300, 600, null, `tensionBars=4x12; barDistance=${r}`))],
  ])("legs count up to the limit of %s", (_, within, beyond) => {
    expect([within, beyond].map((each) => counts(verified(10, 0, ...each)))).toEqual([true, false]);
  });

  test("the shorter of the two lengths anchors a leg", () => {
    // l1 = 400 − 40 − 40 = 320 and l2 = 530 − 40 − 360 = 130; fbd = 2.693; 4·130·π·12·2.693/0.7 = 75.42 kN.
    const table = verified(10, 0, ...rod(400, 530, null, "tensionBars=4x12; barDistance=60"));
    expect(rowOf(table, "N bars").Resistance).toBeCloseTo(75.42, 1);
  });

  test("bars that do not count change neither pry-out nor the interaction", () => {
    const used = (...options) => ANCHOR.UTIL(30, 10, ...rod(200, 255, [200], ...options));
    expect(used("tensionBars=4x12")).toBe(used());
  });

  test("without a thickness they count, and the verdict gives the one that they need", () => {
    // 300 − 40 to the cone, as much again as the 220 mm inside it, and the cover.
    const table = verified(10, 0, ...rod(300, null, null, "tensionBars=4x12; barDistance=60"));
    expect([counts(table), overall(table).Note]).toEqual([true, expect.stringMatching(/at least 520 mm thick/)]);
  });

  test("a failure that would pass without the bars says so", () => {
    const member = ["CAST-IN", "M24", 328, "C50/60", true, 520, ["-", "-", "-", 200]];
    const bars = ["tensionBars=2x10"];
    const text = new RegExp(
      `^FAIL.*Without tensionBars the utilisation is ${ANCHOR.UTIL(40, 10, ...member).toFixed(2)}`,
    );
    expect(overall(ANCHOR.VERIFY(40, 10, ...member, null, bars)).Note).toMatch(text);
    expect(overall(ANCHOR.PLATE([[40, 0, -10, 0, 0, 0]], [[0, 0]], [100, 100], ...member, bars)).Note).toMatch(text);
    for (const N of [10, 400])
      expect(overall(ANCHOR.VERIFY(N, 10, ...member, null, bars)).Note).not.toMatch(/Without tensionBars/);
  });

  describe("in shear", () => {
    const STIRRUPS = "shearBars=2x12; plateThickness=20";

    test("stirrups need 10 diameters behind the anchor, and the edge is checked without them", () => {
      const [within, beyond] = [160, 159].map((c) => verified(0, 10, ...rod(300, 600, [200, "-", c], STIRRUPS)));
      // 2·120·π·12·(0.7·2.693)/0.7 = 24.37 kN; z = 0.85·400.
      expect(rowOf(within, "V bars").Resistance).toBeCloseTo(24.37 / (1 + 56 / 340), 1);
      const plain = verified(0, 10, ...rod(300, 600, [200, "-", 159]));
      expect(rowOf(beyond, "V edge").Resistance).toBe(rowOf(plain, "V edge").Resistance);
      expect(overall(beyond).Note).toMatch(/do not count at edge 1, as a leg has 119 mm behind/);
    });

    test("surface bars need 4 diameters inside the failure body", () => {
      // c − 40 − √(30² + 46²)/1.5 reaches 48 mm at c = 124.6.
      const surface = (c) => verified(0, 5, ...rod(300, 600, [c], STIRRUPS, "shearBarType=surface; barDistance=30"));
      expect([125, 124].map((c) => counts(surface(c), "V bars"))).toEqual([true, false]);
    });

    test("on grout, an edge at which they do not count is refused only under shear towards it", () => {
      const onGrout = (angle) => rod(300, 600, [120, "-", 2000], STIRRUPS, "grout=30", "angle", angle);
      expect(counts(verified(0, 5, ...onGrout(0)), "V bars")).toBe(true);
      expect(refusal(() => ANCHOR.UTIL(0, 5, ...onGrout(180)))).toMatch(/bars do not count there, as a leg has 80 mm/);
    });
  });

  test("an ordinary pedestal on grout passes, and no anchor alone loses its bars", () => {
    const bars = "tensionBars=4x12; barDistance=80; shearBars=2x12; splittingBars=TRUE; headDiameter=60";
    const options = ["steel=8.8; grout=30; plateThickness=25", bars];
    const member = ["CAST-IN", "M24", 400, "C30/37", true, 900, [150, 150, 150, 150], options];
    expect(overall(plated([120, 20, 0, 0, 0, 0], square(150), [400, 400], ...member)).Note).toMatch(/^OK/);
  });
});

describe("by ACI 318", () => {
  const rod = (hef, h, edges, ...options) => [
    ...["F1554", "1.25 in", hef, "4000 psi", true, h, edges, null],
    ["units=US", ...options],
  ];

  test("a No. 8 is not developed in 5 in", () => {
    // 0.7·24·√4000·5^1.5 = 11.879 kip.
    const table = verified(30, 0, ...rod(5, 24, null, "tensionBars=2x#8"));
    expect(overall(table).Utilisation).toBeCloseTo(30 / 11.879, 3);
    expect(rowOf(table, "N bars").Note).toMatch(/inside the cone and needs 14\.9\d in/);
  });

  test("Design Guide 1, example 4.7-15: a No. 6 needs 9.71 in with a hook, 17.1 in straight, and hef = 13.6 in", () => {
    const pier = (hef, ...options) => rod(hef, 40, null, "tensionBars=1x#6; barCover=2; barDistance=2.83", ...options);
    expect(values(ANCHOR.EXPLAIN(...pier(14))).l_dev_N).toBeCloseTo(9.71, 1);
    expect(values(ANCHOR.EXPLAIN(...pier(14, "barEnds=straight"))).l_dev_N).toBeCloseTo(17.1, 1);
    expect([13.6, 13.55].map((hef) => counts(verified(5, 0, ...pier(hef))))).toEqual([true, false]);
  });

  test.each([
    // 60 000·0.8667/(55·0.75·63.25)·1 = 19.93.
    ["lightweight concrete", "tensionBars=2x#8; lambda=0.85", 19.93],
    ["the least hook", "tensionBars=2x#3", 6],
    // 0.075·60 000/63.25/2.5 = 28.46 diameters.
    ["a thick straight bar", "tensionBars=2x#7; barEnds=straight", 24.9],
    ["Grade 80", "tensionBars=2x#7; barEnds=straight; barYield=80 ksi", 24.9 * (80 / 60) * 1.15],
    ["the least straight length", "tensionBars=2x#3; barEnds=straight", 12],
    ["a top bar", "shearBars=2x#7; barEnds=straight", 24.9 * 1.3],
  ])("the development length with %s", (_, options, length) => {
    const found = values(ANCHOR.EXPLAIN(...rod(20, 60, [20], options)));
    expect(found.l_dev_N ?? found.l_dev_V).toBeCloseTo(length, 1);
  });

  test.each([
    ["below the cone", "N bars", ...[20, 19.9].map((h) => rod(12, h, null, "tensionBars=2x#4; barCover=2"))],
    ["within 0.5·hef", "N bars", ...[8, 8.1].map((r) => rod(16, 40, null, `tensionBars=2x#4; barDistance=${r}`))],
    ["behind the anchor", "V bars", ...[8, 7.9].map((c) => rod(12, 30, [8, "-", c], "shearBars=2x#4; barCover=2"))],
  ])("a No. 4 counts up to the limit %s", (_, check, within, beyond) => {
    expect([within, beyond].map((each) => counts(verified(1, 1, ...each), check))).toEqual([true, false]);
  });

  test("surface bars count within 0.3·ca2 of the anchor, at either side edge", () => {
    const SURFACE = "shearBars=2x#5; shearBarType=surface; barDistance=4.5; barCover=1.5";
    const table = (edges, ...options) => verified(0, 16, ...rod(16, 24, edges, ...options));
    const sides = [15, 14.9].flatMap((c) => [
      [20, c],
      [20, "-", "-", c],
    ]);
    const isLeftOut = (edges) => /do not count at edges? 1/.test(overall(table(edges, SURFACE)).Note);
    expect(sides.map(isLeftOut)).toEqual([false, false, true, true]);
    const narrow = [20, 10, "-", 10];
    expect(overall(table(narrow, SURFACE)).Utilisation).toBe(overall(table(narrow)).Utilisation);
    expect(overall(table(narrow, SURFACE)).Note).toMatch(/^FAIL.*only legs within [23]\.\d+ in count/);
  });

  test("SP-17M(14), anchorage example 18, second-hand: its No. 25 bars count, close to the rods", () => {
    const member = ["F1554", "1.25 in", 450, "31 MPa", true, 1500, [150, 150, 150, 150]];
    const table = plated([516.5, 0, 0, 0, 0, 0], square(200), [550, 550], ...member, [
      "tensionBars=2x#8; barYield=420",
    ]);
    expect(rowOf(table, "N bars").Utilisation).toBeCloseTo(0.402, 2);
    expect(overall(table).Note).toMatch(/only within 4\d mm of the anchor/);
  });
});

test.each([
  ["CAST-IN", "M20", "C30/37", "plateThickness=20"],
  ["F1554", "3/4 in", "4000 psi", "shearCase=rows"],
])("a live worksheet of %s follows the bars, or says that it no longer holds", (product, size, concrete, more) => {
  const lengths = fc.tuple(between(120, 500), between(60, 400), between(80, 400), between(80, 400), between(90, 300));
  const options = fc.subarray(["barDistance=90", "barEnds=straight", "shearBarType=surface"]);
  const bars = fc.constantFrom("tensionBars=4x12", "shearBars=2x12", "tensionBars=2x10; shearBars=2x10");
  const property = fc.property(lengths, lengths, options, bars, (first, second, options, bars) => {
    const traceOf = ([hef, below, c_1, c_3, s_2]) => {
      const cells = { product, size, hef, concrete, cracked: true, thickness: hef + below };
      const given = readOptions([bars, more, ...options, "rows=2; angle=30"]);
      const fastening = readFastening({ ...cells, edges: [c_1, "-", c_3], spacings: ["-", s_2] }, given, "verdict");
      return explain(fastening, { loads: { N: 10, V: 5 }, everyBranch: true });
    };
    const [issued, changed] = [attempt(() => traceOf(first)), attempt(() => traceOf(second))];
    if (issued instanceof Refusal || changed instanceof Refusal) return fc.pre(false);
    const fresh = new Map(changed.steps.map(({ symbol, value }) => [symbol, value]));
    const symbols = new Map();
    for (const { symbol, formula, value, adjustable } of issued.steps)
      symbols.set(symbol, adjustable ? fresh.get(symbol) : formula ? evaluate(formula, symbols) : value);
    const broken = issued.limits.filter(({ formula }) => !evaluate(formula, symbols));
    if (broken.length === 0) expect(symbols.get("beta")).toBeCloseTo(Number(fresh.get("beta")), 7);
    for (const { description } of broken) expect(description).toMatch(/anchored, as when issued|^Rows/);
    const rows = issued.steps.map(({ symbol, formula, value }) => [symbol, formula, value]);
    expectFormulasToHold([["Symbol", "Formula", "Value"], ...rows]);
  });
  fc.assert(property, seeded(60));
});

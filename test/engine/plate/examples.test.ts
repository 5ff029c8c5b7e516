/** Worked examples for what no published report covers. The arithmetic was done apart from the engine. */
import { ANCHOR, refusal, rowOf } from "../../support/anchor";
import { gridPoints } from "../support/arbitraries";
import { resistances, toThreeDecimals, utilisations, values } from "../support/tables";

const PAIR = gridPoints({ columns: 2, rows: 1, s1: 150, s2: 0 });
const FOUR = gridPoints({ columns: 2, rows: 2, s1: 150, s2: 150 });

/** HIT-HY200 M16 at hef = 125 mm in cracked C20/25, by ETAG unless the options say otherwise. */
const m16 = (loads, anchors, edges = null, ...options) => {
  return [[loads], anchors, [250, 250], "HIT-HY200", "M16", 125, "C20/25", true, 400, edges, options];
};
const expectRow = (plate, check, figures) =>
  expect(rowOf(ANCHOR.PLATE(...plate), check)).toMatchObject(toThreeDecimals(figures));

describe("torsion", () => {
  test("once the shears oppose, pry-out is the worst anchor's, on its own part of the area", () => {
    // Each carries 2000/(4·106.066) = 4.714 kN. Its area is (187.5 + 75)² = 0.49·375². Bond is π·16·125·8 = 50.265 kN.
    expectRow(m16([0, 0, 0, 0, 0, 2], FOUR), "V pry-out", { Action: 4.714, Resistance: 32.8401 }); // 2·0.49·50.265/1.5
  });

  test("while they do not, it is the group's, with the shear's eccentricity", () => {
    // ψg = 1.00276 for τ = 8 and τc = 8.036, so the cone governs: 2·50.312·1.4/(1 + 2·30/375)/1.5.
    expectRow(m16([0, 0, -10, 0, 0, 0.3], PAIR), "V pry-out", { Action: 10, Resistance: 80.9611 });
  });

  // At an edge 100 mm away one anchor has 1.7·16^0.11180·125^0.06931·√25·100^1.5/1.5 = 10.797 kN.
  test("an eccentric shear at an edge", () => {
    // e = 30 mm: 10.797·(450/300)/(1 + 60/300).
    expectRow(m16([0, 0, -10, 0, 0, 0.3], PAIR, 100), "V edge", { Action: 10, Resistance: 13.4961 });
  });

  test("the shear away from an edge does not cancel that towards it", () => {
    // One anchor pushes 2 kN at the edge, 75 mm off centre: 10.797·(450/300)/(1 + 150/300).
    expectRow(m16([0, 0, 0, 0, 0, 0.3], PAIR, 100), "V edge", { Action: 2, Resistance: 10.7969 });
  });

  test("one anchor cannot carry it, even where it comes from a shear that misses the anchor", () => {
    expect(refusal(() => ANCHOR.PLATE(...m16([0, 0, 0, 0, 0, 0.1], [[0, 0]])))).toMatch(/^#N\/A.*torsion/);
    expect(refusal(() => ANCHOR.PLATE(...m16([0, 0, 5, 0, 0, 0], [[20, 0]])))).toMatch(/^#N\/A.*torsion/);
  });
});

test("an anchor just behind the front one brings its shear along the edge", () => {
  // In line, the pair has 2.5·10.797·450/300 = 40.488 kN for the whole 10 kN. The front anchor alone would show 5/26.99.
  const staggered = [PAIR[0], [75, 1]];
  const used = utilisations(ANCHOR.PLATE(...m16([0, 10, 0, 0, 0, -0.005], staggered, 100)));
  expect(used["V edge"]).toBeCloseTo(10 / 40.488, 4);
});

test("the cone of an irregular layout is the union of its squares", () => {
  // Three corners of the 150 mm square: 525² − 150² = 253125 mm².
  expect(values(ANCHOR.PLATEEXPLAIN(...m16([0, 5, 5, 0, 0, 0], FOUR.slice(1)))).A_N_cp).toBeCloseTo(253125, 6);
});

describe("the compression beside the cone, EN 1992-4", () => {
  const psi_M = (...plate) => values(ANCHOR.PLATEEXPLAIN(...m16(...plate))).psi_M_N;
  const moment = [0, 0, 0, 2, 0, 0];

  test("helps only while every edge is 1.5·hef from the whole fastening", () => {
    expect(psi_M(moment, PAIR, 187.5, "method=EN1992-4")).toBeGreaterThan(1.3);
    expect(psi_M(moment, PAIR, 187, "method=EN1992-4")).toBeUndefined();
    expect(psi_M(moment, FOUR, 187, "method=EN1992-4")).toBeUndefined();
  });

  test("does not help below 0.8 of the tension, nor in ETAG", () => {
    // The lever arm is about 107 mm, so the compression is about 19 kN: 0.86 of the tension with 3 kN, 0.76 with 6.
    expect(psi_M([3, 0, 0, 2, 0, 0], PAIR, null, "method=EN1992-4")).toBeGreaterThan(1.3);
    expect(psi_M([6, 0, 0, 2, 0, 0], PAIR, null, "method=EN1992-4")).toBeUndefined();
    expect(psi_M(moment, PAIR)).toBeUndefined();
  });
});

test("steel is the worst anchor's check, and the cone the group's", () => {
  // 40 kN at 15 mm off centre gives 10 ± 2 kN. The cone: 50.312·(525/375)²/(1 + 30/375)/1.8.
  const plate = m16([40, 0, 0, 0.6, 0, 0], FOUR);
  expectRow(plate, "N steel", { Action: 12, Resistance: 79 / 1.5 });
  expectRow(plate, "N cone", { Action: 40, Resistance: 50.7257 });
});

test("under pure compression no anchor is in tension, and the table says so", () => {
  const table = ANCHOR.PLATE(...m16([-500, 0, 0, 1, 0, 0], FOUR));
  const used = utilisations(table);
  expect(used).toMatchObject({ "N steel": 0, "N cone": "", Overall: used.Bearing });
  expect(resistances(table)["N cone"]).toBe("");
  expect(rowOf(table, "N cone").Note).toBe("Not required: no anchor is in tension");
});

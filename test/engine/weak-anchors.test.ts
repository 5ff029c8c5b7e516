/** A group must not average its weak anchor away, and worse input must not give a better result. */
import fc from "fast-check";
import { PlateDesign, reviewNote, verify } from "../../src/engine";
import { LONE_ANCHOR_LIMIT, loneAnchorBound, loneAnchorOfGrid } from "../../src/engine/verdict/lone-anchor";
import { readFastening, readOptions, readPlate } from "../../src/input";
import { attempt, Refusal } from "../../src/messages";
import { ANCHOR, refusal, rowOf } from "../support/anchor";
import { mechanical, resistances, values } from "./support/tables";
import { between, CODES, gridArguments, grids, seeded } from "./support/arbitraries";

const EN = ["method=EN1992-4"];
const hy200 = (size, hef, h) => ["HIT-HY200", size, hef, "C25/30", true, h];
const overall = (table) => rowOf(table, "Overall");
const plateUtil = (loads, ...plate) => ANCHOR.PLATEUTIL([loads], ...plate)[0][0];
const corners = (x, y) => [
  [-x, -y],
  [-x, y],
  [x, -y],
  [x, y],
];

describe("anchors whose cones do not meet", () => {
  const corner = [...hy200("M8", 140, 220), [55, "-", "-", 45]];

  test.each(["ETAG", "EN1992-4"])("have the corner anchor's resistances (%s)", (method) => {
    const modes = (spacings) => resistances(ANCHOR.MODES(...corner, spacings, ["method", method]));
    for (const check of ["N pull-out", "N cone", "V pry-out"])
      expect(modes([500, 520])[check]).toBeCloseTo(modes(null)[check], 9);
  });

  test("so the corner fails the group", () => {
    expect(overall(ANCHOR.VERIFY(3.85, 0, ...corner, [500, 520], EN))).toMatchObject({
      Utilisation: expect.closeTo(1.759, 3),
      Note: expect.stringMatching(/^FAIL/),
    });
    expect(plateUtil([4 * 3.85, 0, 0, 0, 0, 0], corners(250, 260), [560, 580], ...corner, EN)).toBeCloseTo(1.759, 3);
  });

  test("and do not clear a data sheet's REVIEW", () => {
    const table = ANCHOR.VERIFY(23, 0, "HVU-HIS-N", "M12", 125, "C25/30", false, 170, [75, "-", "-", 110], [755, 615]);
    expect(overall(table).Note).toMatch(/^REVIEW.*1\.52 by ETAG/);
  });

  test("bond parts them at its own 392 mm, though the cones reach 720 mm", () => {
    const bond = (spacing) =>
      resistances(ANCHOR.MODES(...hy200("M12", 240, 600), 60, ["-", spacing], ["method=ETAG"]))["N pull-out"];
    expect(bond(400)).toBeCloseTo(bond("-"), 9);
  });

  test("along an edge they are apart from 3·c1", () => {
    const edge = (spacing) =>
      resistances(ANCHOR.MODES(...hy200("M12", 200, 300), [100, "-", "-", 60], spacing, EN))["V edge"];
    expect(edge(301)).toBeCloseTo(edge(null), 9);
  });
});

describe("each anchor alone", () => {
  const assess = (...options) => {
    const cells = { anchors: corners(150, 125), plate: [380, 330], product: "HIT-HY200", size: "M10", hef: 190 };
    const design = new PlateDesign(
      readPlate({ ...cells, concrete: "C25/30", cracked: true, thickness: 320, edges: [70, 60] }, readOptions(options)),
    );
    const verdict = design.assess({ N: 18, Vx: 0, Vy: 0, Mx: -3.65, My: 0, Mz: 0 });
    return [verdict.status, verdict.verification.utilisation, String(reviewNote(verdict))];
  };

  test("makes a plate's pass REVIEW, and leaves the code's figure", () => {
    expect(assess()).toEqual([
      "REVIEW",
      expect.closeTo(0.995, 3),
      expect.stringMatching(/^Anchor 3, alone.* 11\.4 kN .* 1\.44 .*loneAnchor/),
    ]);
    expect(assess("loneAnchor=FALSE")).toEqual(["OK", expect.closeTo(0.995, 3), ""]);
  });

  test.each(["EN1992-4", "ETAG"])("does so at a corner in shear (%s)", (method) => {
    const pair = [...hy200("M12", 200, 300), [100, "-", "-", 60], [300, "-"]];
    const V = 0.99 * ANCHOR.VRD(...pair, ["method", method]);
    expect(ANCHOR.CHECK(0, V, ...pair, ["method", method])).toBe("REVIEW");
    expect(ANCHOR.CHECK(0, V, ...pair, ["method", method, "loneAnchor", false])).toBe("OK");
  });

  test("HEFMIN goes deep enough for it", () => {
    const member = ["C25/30", true, 400, [60, "-", "-", 60], [250, 250]];
    const least = (...options) => ANCHOR.HEFMIN(7, 0, "HIT-HY200", "M12", ...member, [...EN, ...options]);
    expect(ANCHOR.UTIL(7, 0, "HIT-HY200", "M12", least(), ...member.slice(0, -1), null, EN)).toBeLessThanOrEqual(1.1);
    expect(least("loneAnchor=FALSE")).toBeLessThan(least());
  });
});

describe("a pair in torsion at an edge", () => {
  const twisted = (s, ...options) =>
    plateUtil(
      [0, 0, 0, 0, 0, (1.55 * s) / 150],
      [
        [-s / 2, 0],
        [s / 2, 0],
      ],
      [s + 80, 100],
      ...hy200("M12", 80, 200),
      [110],
      options,
    );

  test("takes 0.8 by EN 1992-4 7.2.2.5(8)", () => expect(twisted(150, ...EN)).toBeCloseTo(0.96518 / 0.8, 3));

  test("but not beyond s_crit = 1.5·(hef + c1) = 285 mm", () => expect(twisted(286, ...EN)).toBeCloseTo(0.965, 3));
});

describe("worse input gives no better result", () => {
  test("a third edge", () => {
    const util = (c4) => ANCHOR.UTIL(13.5, 0, ...hy200("M27", 200, 360), [150, "-", 185, c4], [260, 145], EN);
    expect([util("-"), util(175)]).toEqual([expect.closeTo(1.198, 3), expect.closeTo(1.198, 3)]);
  });

  test("sustained load", () => {
    const util = (share) =>
      ANCHOR.UTIL(10, 0, ...hy200("M12", 180, 510), [150, 130, "-", 110], ["-", 190], [...EN, "sustained", share]);
    expect(util(0)).toBeCloseTo(1.112, 3);
    expect(util(1)).toBeGreaterThanOrEqual(util(0));
  });

  test("torsion, where the shears come to oppose", () => {
    const util = (Mz) =>
      plateUtil([0, 12, -9, 0, 0, Mz], corners(90, 60), [280, 220], "HSV-F", "M10", 40, "C25/30", false, 220, null, EN);
    const used = Array.from({ length: 200 }, (_, i) => util(i / 100));
    expect(used.slice(1).filter((value, i) => value < used[i] || value > 1.02 * used[i])).toEqual([]);
  });
});

test("an anchor leaves its line gradually", () => {
  const util = (y) =>
    plateUtil(
      [0, 0, -20, 0, 0, 0],
      [
        [-150, -100],
        [150, y],
        [-150, 100],
        [150, 100],
      ],
      [400, 300],
      ...hy200("M16", 125, 250),
      [120],
    );
  expect([util(-100), util(-100.001), util(-130)]).toEqual(
    [0.73, 0.73, 1.338].map((value) => expect.closeTo(value, 2)),
  );
});

describe("true, but misleading", () => {
  const member = ["C25/30", true, 900, [150, 250, 150, 250], [200, 200], EN];

  test("a deeper hole fails", () => {
    expect(ANCHOR.HEFMIN(11, 0, "HIT-HY200", "M20", ...member)).toBe(90);
    expect(ANCHOR.CHECK(11, 0, "HIT-HY200", "M20", 125, ...member)).toBe("FAIL");
    expect(overall(ANCHOR.VERIFY(11, 0, "HIT-HY200", "M20", 90, ...member)).Note).toMatch(
      /^OK.*deeper hole is weaker here: set at 1\d\d to \d+ mm/,
    );
    expect(ANCHOR.WARNINGS("HIT-HY200", "M20", 90, ...member).join()).toContain("deeper hole is weaker");
  });

  test("the method has no rule for creep", () => {
    const fastening = [...hy200("M16", 125, 250), null, null, ["sustained", 1]];
    expect(overall(ANCHOR.VERIFY(25, 0, ...fastening)).Note).toMatch(/^OK.*no rule for creep.*EN 1992-4 gives 1\.49/);
    expect(overall(ANCHOR.VERIFY(10, 0, ...fastening)).Note).not.toContain("creep");
    expect(ANCHOR.WARNINGS(...fastening).join()).toMatch(/no rule for creep.*only 16\.8 kN/);
  });
});

describe("conditions of the edge check", () => {
  const own = (spacings, edges, columns, ...options) => [
    "OWN",
    "M",
    80,
    "C20/25",
    true,
    300,
    edges,
    spacings,
    [...mechanical(columns), ...options],
  ];

  test("an assessed l_f counts as given, under EN's 12·d_nom", () => {
    const l_f = (lf, method) => values(ANCHOR.EXPLAIN(...own(null, 100, { d: 10, lf }, "method", method))).l_f;
    expect([l_f(100, "EN1992-4"), l_f(130, "EN1992-4"), l_f(130, "ETAG")]).toEqual([100, 120, 130]);
  });

  test("EN 1992-4 needs s ≥ 4·d_nom, for shear only", () => {
    expect(refusal(() => ANCHOR.CHECK(0, 1, ...own(63, 100)))).toMatch(/^#N\/A.*4·d_nom = 64 mm/);
    expect([ANCHOR.CHECK(0, 1, ...own(64, 100)), ANCHOR.CHECK(1, 0, ...own(63, 100))]).toEqual(["OK", "OK"]);
  });

  test.each([
    [/stirrups at most 100 mm/, own(null, 100, {}, "edgeRebar=stirrups")],
    [/pair at right angles/, own(["-", 90], 100)],
    [/k7 is blank/, own(100, null)],
    [/Grout thicker than d\/2/, own(null, null)],
  ])("%p is said", (text, fastening) => expect(ANCHOR.WARNINGS(...fastening).join()).toMatch(text));

  test("a pair at right angles is covered from s = c1, or c1 = 150 mm", () => {
    for (const fastening of [own(["-", 100], 100), own(["-", 90], 150), own(90, 100)])
      expect(ANCHOR.WARNINGS(...fastening).join()).not.toContain("right angles");
  });
});

test.each(CODES)("a grid that is spared the check of its lone anchors would pass it (%s)", (method) => {
  const property = fc.property(grids(method), between(-0.5, 1.5), between(1, 5), (grid, mix, spread) => {
    const corner = { ...grid, edges: [grid.edges[0], grid.edges[1], "-", "-"], columns: Math.round(spread) };
    const [product, size, hef, concrete, cracked, thickness, edges, spacings, options] = gridArguments(corner);
    const cells = { product, size, hef, concrete, cracked, thickness, edges, spacings };
    const fastening = attempt(() => readFastening(cells, readOptions(options), "verdict"));
    fc.pre(!(fastening instanceof Refusal));
    const loadsAt = (load) => ({ N: load * Math.max(0, mix), V: load * Math.max(0, 1 - mix) });
    fc.pre(!(attempt(() => verify(fastening, loadsAt(1))) instanceof Refusal));
    let load = 0;
    for (let step = 256; step > 0.01; step /= 2) {
      const { utilisation } = verify(fastening, loadsAt(load + step));
      if (utilisation * loneAnchorBound(fastening) <= LONE_ANCHOR_LIMIT) load += step;
    }
    expect(loneAnchorOfGrid(fastening, loadsAt(load))).toBeUndefined();
  });
  fc.assert(property, seeded(100));
});

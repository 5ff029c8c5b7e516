/** The factors of the steel plate, by EN 1993-1-8:2005. */
import { action, changed, HEADED, rectangle, resistance, stepValue, table, utilisation } from "./support";

const { PI, sqrt, SQRT2 } = Math;

/** Four M20 outside the flanges of an I section 200 wide and deep, with f_cd = 20. */
const BASE = {
  ...changed(HEADED, {
    hef: 200,
    concrete: "C30/37",
    h: 1000,
    data: { d: 20, As: 245, NRks: 196, VRks: 98, M0Rks: 519 },
  }),
  ...{ points: rectangle(60, 150), plate: [300, 400], section: "I 200x200x15x10", plateThickness: 16 },
};
const PRESSED = { ...BASE, loads: [-100] };
const PULLED = { ...BASE, loads: [40] };

// The anchors are 90 mm from the plate's rim along x, and 50 mm along y.
table(
  "6.2.5(7): f_jd = 2/3·k_j·α_cc·f_ck/γc, with k_j = min(3, 1 + h/max(bx, by), 1 + 2·ex/bx, 1 + 2·ey/by)",
  stepValue("f_jd"),
  PRESSED,
  [
    ["at most 3", {}, 40],
    ["by the depth, over the longer side", { h: 600 }, (40 / 3) * 2.5],
    ["the same, with the longer side along x", { h: 600, plate: [500, 400] }, (40 / 3) * 2.2],
    ["by edge 1", { edges: [150, "-", 400] }, (40 / 3) * 1.5],
    ["by edge 2", { edges: ["-", 150, "-", 400] }, (40 / 3) * 1.4],
    ["by edge 3", { edges: [400, "-", 150] }, (40 / 3) * 1.5],
    ["by edge 4", { edges: ["-", 400, "-", 150] }, (40 / 3) * 1.4],
    ["α_cc and γc", { alphaCc: 0.85, gammaC: 1.6 }, (2 * 0.85 * 30) / 1.6],
    ["on grout of 0.2 times the shorter side", { grout: 60 }, 40],
    ["on thicker grout", { grout: 61 }, /grout: 61 mm is over/],
  ],
);

describe.each([
  ["S235", [235, 225, 215, 215]],
  ["S275", [275, 265, 255, 245]],
  ["S355", [355, 345, 335, 325]],
])("EN 10025-2: %s", (plateSteel, [to16, to40, to63, to80]) => {
  const strengths = { 16: to16, 17: to40, 40: to40, 41: to63, 63: to63, 64: to80 };
  table(
    "f_y falls above 16, 40 and 63 mm",
    stepValue("f_yp"),
    { ...PRESSED, plateSteel },
    Object.entries(strengths).map(([t, f_y]) => [`${t} mm`, { plateThickness: Number(t) }, f_y]),
  );
});

const C = 16 * sqrt(235 / 120);
const ofI = (c: number, B = 200 + 2 * c) => B * (200 + 2 * c) - (B - 10 - 2 * c) * (170 - 2 * c);

table("6.2.8.2: f_jd·A_eff, the section widened by c = t·√(f_y/(3·f_jd·γ_M0))", resistance("Bearing"), PRESSED, [
  ["an I section", {}, 0.04 * ofI(C)],
  ["γ_M0", { gammaM0: 1.21 }, 0.04 * ofI(C / 1.1)],
  ["cut at the plate's rim", { plate: [220, 400] }, 0.04 * ofI(C, 220)],
  [
    "a rectangular tube",
    { section: "RHS 200x100x8" },
    0.04 * ((200 + 2 * C) * (100 + 2 * C) - (184 - 2 * C) * (84 - 2 * C)),
  ],
  ["a tube whose inside is all within c", { section: "RHS 200x60x8" }, 0.04 * (200 + 2 * C) * (60 + 2 * C)],
]);

/** F_T,1-2,Rd = 2·M_pl,1/m, for each of its two anchors. */
const stub = (l_eff: number, m = 50) => (0.25 * l_eff * 16 ** 2 * 235) / m / 1000;
const row = (w: number, b_p: number, m = 50, e_x = 50) => ({
  points: rectangle(w / 2, 100 + m),
  plate: [b_p, 2 * (100 + m + e_x)],
});
const WIDE = { section: "I 200x700x15x10" };

table(
  "Tables 6.2 and 6.6: a row outside the flange has 0.25·l_eff·t²·f_y/γ_M0/m for each anchor",
  resistance("Plate"),
  PULLED,
  [
    ["0.5·b_p", {}, stub(150)],
    ["γ_M0", { gammaM0: 1.1 }, stub(150) / 1.1],
    ["m, less 0.8·√2·a of the weld", { weld: 5 }, stub(150, 50 - 4 * SQRT2)],
    ["4·m + 1.25·e_x", { ...WIDE, ...row(400, 800) }, stub(262.5)],
    ["e + 2·m + 0.625·e_x", { ...WIDE, ...row(600, 720) }, stub(191.25)],
    ["0.5·w + 2·m + 0.625·e_x", { ...WIDE, ...row(160, 800) }, stub(211.25)],
    ["2·π·m", { ...WIDE, ...row(400, 800, 30, 100) }, stub(60 * PI, 30)],
    ["π·m + w", { ...WIDE, ...row(80, 800, 30, 160) }, stub(30 * PI + 80, 30)],
    ["π·m + 2·e", { ...WIDE, ...row(660, 730, 30, 160) }, stub(30 * PI + 70, 30)],
  ],
);

/** The share that prying adds, of a beam on the anchor's spring. M20 has 245 mm², and stretches over 8.4·d, the plate and the grout. */
function prying(m: number, n: number, l_eff: number, t: number, grout = 0) {
  const lambda = ((168 + t + grout) * 0.85 * l_eff * t ** 3) / 12 / 245;
  return ((m ** 2 * n) / 2 - lambda) / (m * n ** 2 + n ** 3 / 3 + lambda);
}

table(
  "prying: F·(1 + q), with q = (m²·n/2 − λ)/(m·n² + n³/3 + λ) and n = min(e_x, 1.25·m)",
  action("N steel"),
  PULLED,
  [
    ["n = e_x", {}, 10 * (1 + prying(50, 50, 150, 16))],
    ["n = 1.25·m", row(120, 300, 50, 80), 10 * (1 + prying(50, 62.5, 150, 16))],
    ["on grout", { grout: 10 }, 10 * (1 + prying(50, 50, 150, 16, 10))],
    ["none in a thick plate", { plateThickness: 20 }, 10],
  ],
);

// An anchor off a tube's corner can bend the plate along either wall, or across the corner. The wall that is 50 mm away has the row's 0.5·b_p.
describe("an anchor with several yield lines", () => {
  const corner = {
    ...PULLED,
    section: "RHS 200x200x8",
    points: rectangle(120, 150),
    plate: [320, 400],
    plateThickness: 12,
  };
  test("takes the most prying of them", () => {
    expect(action("N steel")(corner)).toBeGreaterThanOrEqual(10 * (1 + prying(50, 50, 160, 12)) - 1e-9);
  });
  test("and the least resistance", () => {
    expect(resistance("Plate")(corner)).toBeLessThanOrEqual((0.25 * 160 * 12 ** 2 * 235) / 50000 + 1e-9);
  });
});

// A plate of 300 × 400 reaches at most 100 mm from the section. At t = 80, c is 80·√(215/120) = 107 mm.
table(
  "the pressed side: a cantilever under the bearing stress, which may be c long under f_jd",
  resistance("Plate"),
  PRESSED,
  [
    ["c within the plate", {}, 0.04 * ofI(C)],
    ["c beyond its rim", { plateThickness: 80 }, (0.04 * 300 * 400 * 80 ** 2 * 215) / 120 / 100 ** 2],
  ],
);

// At t = 120, f_y is 195 and c² = 120²·195/120. As the compression grows, the pressed side takes over from the pulled one.
test.each([0, -10, -20, -40])("Plate is never below the pressed side's Bearing·(100/c)², at N = %d", (N) => {
  const job = { ...BASE, plateThickness: 120, loads: [N, 0, 0, 30] };
  expect(utilisation("Plate")(job)).toBeGreaterThan((0.999999 * utilisation("Bearing")(job) * 100 ** 2) / (120 * 195));
});

// The compression moves in to the flange's middle, or across an I to a quarter of its width. The far anchors give the rest.
table("Table 6.7: C = (M + N·z_T)/(z_T + z_C)", action("Bearing"), BASE, [
  ["about the strong axis", { loads: [-100, 0, 0, 30] }, (30000 + 100 * 150) / (150 + 92.5)],
  [
    "about the weak axis",
    { points: rectangle(140, 150), plate: [360, 400], loads: [-100, 0, 0, 0, 20] },
    (20000 + 100 * 140) / (140 + 50),
  ],
]);

table("a nut needs 0.75·d beside the section", resistance("Plate"), PULLED, [
  ["15 mm", row(120, 300, 15), stub(30 * PI, 15)],
  ["14 mm", row(120, 300, 14), /no room for its nut/],
]);

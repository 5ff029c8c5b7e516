/** The factors of EN 1992-4 and ETAG 001 in shear. A grid's resistance is one anchor's, and a plate's is the group's. */
import {
  BONDED,
  changed,
  ETAG,
  HEADED,
  inConcrete,
  N0,
  N0_BOND,
  NOT_REQUIRED,
  pair,
  rectangle,
  resistance,
  stepValue,
  table,
  UNCRACKED,
  utilisation,
  V0,
  WEDGE,
} from "./support";

const { hypot, PI, sqrt } = Math;
const [steel, pryOut, edge] = ["V steel", "V pry-out", "V edge"].map(resistance);

/** V_Rd,s = 40 kN, N_Rd,s = 80 kN and M0_Rd,s = 200 Nm. */
const ROD = changed(WEDGE, { data: { As: 157, NRks: 120, VRks: 50, M0Rks: 250 } });

table("steel: k7·V_Rk,s/γ_Ms, with k7 in a group only", steel, changed(ROD, { data: { k7: 0.8 } }), [
  ["one anchor", {}, 40],
  ["a pair", { spacings: [200] }, 32],
  ["a pair under a plate", { points: pair(100), plate: [300, 100], loads: [0, 10] }, 32],
  ["a floor below the product's 1.25", { gammaMsV: 1.2 }, 40],
  ["Denmark's 1.35", { annex: "DK" }, 50 / 1.35],
  ["Denmark's 1.65 in place of 1.5", { annex: "DK", data: { gammaMsV: 1.5 } }, 50 / 1.65],
]);

table("lever arm: α_M·M0_Rk,s·(1 − N/N_Rd,s)/l/γ_Ms, with l = t_g + t/2 + d/2", steel, { ...ROD, plateThickness: 20 }, [
  ["mortar of d/2", { grout: 8 }, 40],
  ["thicker mortar", { grout: 9 }, 200 / 27],
  ["thin nuts", { standOff: 7 }, 200 / 25],
  ["restrained", { grout: 9, restraint: 2 }, 400 / 27],
  ["under half of N_Rd,s", { grout: 9, loads: [40, 1] }, 100 / 27],
  ["never above the plain steel", { leverArm: 4 }, 40],
  ["nor under load", { leverArm: 4, loads: [8, 1] }, 40],
]);

// M20 has 245 mm², and so W = 540.9 mm³.
table(
  "lever arm: cut threads take 0.85 of 1.2·W·f_uk",
  steel,
  { ...WEDGE, product: "CAST-IN", size: "M20", steel: "8.8" },
  [["50 mm", { leverArm: 50, cutThreads: true }, (0.85 * 1.2 * 540.9 * 0.8) / 50 / 1.25]],
  0.0001,
);

const ON_MORTAR = { ...ROD, ...UNCRACKED, grout: 30, plateThickness: 20 };
const BENT = 200 / 48;

table(
  "thick mortar on a grid: (1 − 0.01·t_g)·V_Rd,s, or else the lever arm",
  steel,
  { ...ON_MORTAR, loads: [0, 1], spacings: [160, 160] },
  [
    ["40 mm", { grout: 40 }, 0.6 * 40],
    ["41 mm", { grout: 41 }, 200 / 59],
    ["5·d", { data: { d: 6 } }, 0.7 * 40],
    ["over 5·d", { grout: 31, data: { d: 6 } }, 200 / 44],
    ["10·d apart in line with the shear", { spacings: [160, 100], angle: 90 }, 0.7 * 40],
    ["nearer", { spacings: [159, 200], angle: 90 }, BENT],
    ["inclined shear needs both spacings", { spacings: [100, 160], angle: 30 }, BENT],
    ["one anchor", { spacings: null }, BENT],
    ["ETAG has no such rule", ETAG, BENT],
  ],
);

table(
  "thick mortar under a plate: only in pure shear",
  steel,
  { ...ON_MORTAR, points: rectangle(80, 80), plate: [300, 300] },
  [
    ["shear", { loads: [0, 4, 4] }, 0.7 * 40],
    ["with compression", { loads: [-50, 4] }, 0.7 * 40],
    ["with torsion", { loads: [0, 4, 0, 0, 0, 0.1] }, BENT],
    ["with tension", { loads: [32, 4] }, 0.9 * BENT],
    ["with Mx that lifts no anchor", { loads: [-50, 4, 0, 0.1] }, BENT],
    ["with My that lifts no anchor", { loads: [-50, 4, 0, 0, 0.1] }, BENT],
    ["a pair in line with the shear", { points: pair(80), loads: [0, 4] }, 0.7 * 40],
    ["a pair across it", { points: pair(80), loads: [0, 0, 4] }, BENT],
    ["a pair across it, turned", { points: pair(80).map(([x, y]) => [y, x]), loads: [0, 4] }, BENT],
    ["an anchor between the two", { points: [...pair(80), [0, 0]], loads: [0, 4] }, BENT],
  ],
);

const PRY_OUT = (2 * N0) / 1.5;
const WITH_BARS = { ...HEADED, edges: [500], plateThickness: 20 };
const OF_HEADED = (2 * 8.9 * sqrt(20) * 300 ** 1.5) / 1500;

table("pry-out: k8·min(N_Rk,c, N_Rk,p of bond)/γc, times 0.75 with bars", pryOut, WEDGE, [
  ["the product's k8", { data: { k8: 1 } }, PRY_OUT / 2],
  ["γ_inst does not act on it", { data: { gammaInst: 1.4 } }, PRY_OUT],
  ["nor does a mechanical pull-out", { data: { NRkpUcr: 20, NRkpCr: 10 } }, PRY_OUT],
  ["bond above the cone", BONDED, PRY_OUT],
  ["bond below it", changed(BONDED, { data: { tauCr: 4 } }), N0_BOND / 1.5],
  ["without bars", WITH_BARS, OF_HEADED],
  ["bars for tension", { ...WITH_BARS, tensionBars: "4x10" }, 0.75 * OF_HEADED],
  ["bars for shear", { ...WITH_BARS, shearBars: "2x10" }, 0.75 * OF_HEADED],
  ["a moment gives it no ψM", { points: pair(75), plate: [300, 200], loads: [0, 10, 0, 2] }, 1.5 * PRY_OUT],
  [
    "shear 15 mm off centre",
    { points: pair(75), plate: [300, 200], loads: [0, 0, 10, 0, 0, 0.15] },
    (1.5 * PRY_OUT) / 1.1,
  ],
  [
    "pure torsion, the area cut halfway",
    { points: pair(75), plate: [300, 200], loads: [0, 0, 0, 0, 0, 1] },
    (225 / 300) * PRY_OUT,
  ],
]);

const AT_EDGE = { ...WEDGE, edges: [100] };
const EDGE = V0(100) / 1.5;

table(
  "edge: V0_Rk,c/γc, where EN 1992-4 counts l_f to 12·d, or above 24 mm to max(8·d, 300)",
  edge,
  { ...AT_EDGE, h: 800 },
  [
    ["γ_inst does not act on it", { data: { gammaInst: 1.4 } }, EDGE],
    ["non-cracked", UNCRACKED, V0(100, { k: 2.4 }) / 1.5],
    ["C70/85 counts as 60", inConcrete("C70/85"), V0(100, { f: 60 }) / 1.5],
    ["an outside diameter", { data: { dnom: 20 } }, V0(100, { d: 20 }) / 1.5],
    ["24 mm", { hef: 500, data: { d: 24 } }, V0(100, { d: 24, l_f: 288 }) / 1.5],
    ["27 mm", { hef: 500, data: { d: 27 } }, V0(100, { d: 27, l_f: 300 }) / 1.5],
    ["40 mm", { hef: 500, data: { d: 40 } }, V0(100, { d: 40, l_f: 320 }) / 1.5],
    ["an assessed l_f by ETAG", { ...ETAG, data: { lf: 60 } }, V0(100, { l_f: 60, f: 25 }) / 1.5],
  ],
);

table("edge: A/(4.5·c1²), ψs = min(1, 0.7 + 0.3·c2/(1.5·c1)) and ψh = max(1, √(1.5·c1/h))", edge, AT_EDGE, [
  ["h above 1.5·c1", { h: 160 }, EDGE],
  ["h below it", { h: 135 }, EDGE * 0.9 * sqrt(1 / 0.9)],
  ["c2 above 1.5·c1", { edges: [100, 160] }, EDGE],
  ["c2 below it", { edges: [100, 120] }, EDGE * 0.9 * 0.94],
  ["c2 on the other side", { edges: [100, "-", "-", 120] }, EDGE * 0.9 * 0.94],
  ["a pair within 3·c1", { spacings: [290] }, (EDGE * 590) / 600],
  ["a pair beyond it, at a corner", { spacings: [310], edges: [100, 120] }, EDGE * 0.9 * 0.94],
  ["the front anchor of two takes all", { spacings: ["-", 150] }, EDGE / 2],
]);

/** Of a line that is `width` wide between its side edges, the nearer of them at c2, in a member h thick. */
const narrow = (c1: number, width: number, c2: number, h: number) =>
  (V0(c1) / 1.5) * ((width * h) / (4.5 * c1 ** 2)) * (0.7 + (0.2 * c2) / c1) * sqrt((1.5 * c1) / h);

table(
  "edge: c'1 = max(c2,max/1.5, h/1.5, s_max/3) in a narrow, thin member",
  edge,
  { ...WEDGE, edges: [400, 150, "-", 120] },
  [
    ["by the side edge", { h: 135 }, narrow(100, 270, 120, 135)],
    ["by the thickness", { h: 180 }, narrow(120, 270, 120, 180)],
    ["by the spacing", { h: 135, spacings: [390] }, narrow(130, 660, 120, 135) / 2],
  ],
);

table("edge: without the farther side edge, where c'1 would give more", stepValue("V_Rd_c_1"), { ...WEDGE, h: 135 }, [
  ["five in line", { edges: [400, 150, "-", 150], columns: 5, spacings: [200] }, narrow(400, 1550, 150, 135) / 5],
]);

table("edge: ψre,V acts in cracked concrete only", edge, AT_EDGE, [
  ["stirrups, cracked", { edgeRebar: "stirrups" }, 1.4 * EDGE],
  ["stirrups, non-cracked", { edgeRebar: "stirrups", ...UNCRACKED }, V0(100, { k: 2.4 }) / 1.5],
  ["a bar by ETAG, non-cracked", { edgeRebar: "bar", ...UNCRACKED, ...ETAG }, V0(100, { k: 2.4, f: 25 }) / 1.5],
]);

const PAIR = { ...AT_EDGE, points: pair(75), plate: [250, 100] };

table("edge: ψec = 1/(1 + 2·e/(3·c1)), and ψα = 1/√(cos²α + (0.5·sin α)²)", edge, PAIR, [
  ["centric", { loads: [0, 0, -10] }, 1.5 * EDGE],
  ["30 mm off centre", { loads: [0, 0, -10, 0, 0, 0.3] }, (1.5 * EDGE) / 1.2],
  ["the other way", { loads: [0, 0, -10, 0, 0, -0.3] }, (1.5 * EDGE) / 1.2],
  ["inclined", { loads: [0, 8, -6] }, (1.5 * EDGE) / hypot(0.6, 0.4)],
  ["along the edge", { loads: [0, -10] }, 3 * EDGE],
]);

// Pure torsion gives each anchor 2 kN. The one that pushes at the edge is 75 mm off centre, so the line has 1.5·EDGE/1.5.
table(
  "edge: a pair in torsion takes 0.8 where the edge has over 0.7 of the other anchor's pry-out",
  utilisation("V edge"),
  { ...PAIR, loads: [0, 0, 0, 0, 0, 0.3] },
  [
    ["about a third of it", {}, 2 / EDGE],
    [
      "over 0.9 of it",
      { data: { k8: 1 }, denseRebar: true, hef: 70, h: 200 },
      2 / ((0.8 * V0(100, { l_f: 70 })) / 1.5),
    ],
  ],
);

const YIELD = (2 * (PI / 4) * 10 ** 2 * 500) / 1150;
const STIRRUPS = { ...HEADED, edges: [200], shearBars: "2x10", plateThickness: 20 };

// The bars' axis is 45 mm deep, and the shear acts 10 mm above the plate's underside.
table("bars: k10·As·f_yk/γ_Ms,re/(1 + e_s/z), with z = 0.85·min(d, 2·hef, 2·c1)", resistance("V bars"), STIRRUPS, [
  ["z by the edge", {}, (0.5 * YIELD) / (1 + 55 / (0.85 * 400))],
  ["z by the anchor's depth", { hef: 150 }, (0.5 * YIELD) / (1 + 55 / (0.85 * 300))],
  ["z by the member's", { h: 400 }, (0.5 * YIELD) / (1 + 55 / (0.85 * 355))],
  ["on mortar", { grout: 8 }, (0.5 * YIELD) / (1 + 63 / (0.85 * 400))],
  ["at a given lever arm", { leverArm: 50, data: { M0Rks: 250 } }, (0.5 * YIELD) / (1 + 95 / (0.85 * 400))],
  [
    "surface bars that yield",
    { shearBarType: "surface", edges: [600], barDistance: 50 },
    YIELD / (1 + 55 / (0.85 * 600)),
  ],
  [
    "surface bars at 0.75·c1, in poor bond",
    { shearBarType: "surface" },
    (2 * (160 - hypot(150, 45) / 1.5) * PI * 10 * 2.25 * 0.7 * 0.21 * 20 ** (2 / 3)) /
      1500 /
      0.7 /
      (1 + 55 / (0.85 * 400)),
  ],
  ["surface bars beyond 0.75·c1", { shearBarType: "surface", barDistance: 151 }, NOT_REQUIRED],
]);

table(
  "edge: EN 1992-4 has no rule for anchors closer than 4·d within max(10·hef, 60·d)",
  resistance("V steel"),
  { ...ROD, loads: [0, 1], spacings: [63] },
  [
    ["4·d apart", { spacings: [64], edges: [999] }, 40],
    ["within 10·hef", { edges: [999] }, /closer than 4·d_nom/],
    ["at 10·hef", { edges: [1000] }, 40],
    ["within 60·d", { hef: 80, edges: [959] }, /closer than 4·d_nom/],
    ["at 60·d", { hef: 80, edges: [960] }, 40],
  ],
);

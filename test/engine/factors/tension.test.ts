/** The factors of EN 1992-4 and ETAG 001 in tension. A grid's resistance is one anchor's, and a plate's is the group's. */
import {
  A_H,
  BONDED,
  changed,
  ETAG,
  HEADED,
  inConcrete,
  N0,
  N0_BOND,
  N0_ETAG,
  NOT_REQUIRED,
  pair,
  rectangle,
  resistance,
  table,
  UNCRACKED,
  WEDGE,
} from "./support";

const { PI, sqrt, SQRT2 } = Math;
const [cone, pullOut, splitting, blowOut] = ["N cone", "N pull-out", "N splitting", "N blow-out"].map(resistance);
const CONE = N0 / 1.5;

table("steel: N_Rk,s/γ_Ms, where a national value is a floor", resistance("N steel"), WEDGE, [
  ["a floor below the product's 1.5", { gammaMsN: 1.45 }, 900 / 1.5],
  ["a floor above it", { gammaMsN: 1.6 }, 900 / 1.6],
  ["Denmark's 1.5", { annex: "DK", data: { gammaMsN: 1.4 } }, 900 / 1.5],
  ["γ_inst does not act on it", { data: { gammaInst: 1.4 } }, 900 / 1.5],
]);

table("cone: k1·√f·hef^1.5/(γc·γ_inst), with f_ck at most 60 in EN 1992-4", cone, WEDGE, [
  ["C55/67", inConcrete("C55/67"), (7.7 * sqrt(55)) / 1.5],
  ["C70/85", inConcrete("C70/85"), (7.7 * sqrt(60)) / 1.5],
  ["headed, cracked", { data: HEADED.data }, (8.9 * sqrt(20)) / 1.5],
  ["headed, non-cracked", { data: HEADED.data, ...UNCRACKED }, (12.7 * sqrt(20)) / 1.5],
  ["an assessed k1 below the code's", { data: { kcrN: 7 } }, (7 * sqrt(20)) / 1.5],
  ["ETAG keeps its own k1", { ...ETAG, data: { kcrN: 8.9, kucrN: 12.7 } }, N0_ETAG / 1.5],
  ["γc and γ_inst", { gammaC: 1.8, data: { gammaInst: 1.2 } }, N0 / 1.8 / 1.2],
]);

table("cone: A/A0 with s_cr = 3·hef, and ψs = min(1, 0.7 + 0.3·c/c_cr) with the least c", cone, WEDGE, [
  ["an edge beyond c_cr", { edges: [160] }, CONE],
  ["edge 1", { edges: [120] }, CONE * (270 / 300) * 0.94],
  ["edge 2", { edges: ["-", 120] }, CONE * (270 / 300) * 0.94],
  ["edge 3", { edges: ["-", "-", 120] }, CONE * (270 / 300) * 0.94],
  ["edge 4", { edges: ["-", "-", "-", 120] }, CONE * (270 / 300) * 0.94],
  ["a corner", { edges: [120, 60] }, CONE * (270 / 300) * (210 / 300) * 0.82],
  ["a pair within s_cr", { spacings: [290] }, (CONE * (590 / 300)) / 2],
  ["a pair beyond it", { spacings: [310] }, CONE],
  ["a pair beyond it, at an edge", { spacings: [310], edges: ["-", 120] }, CONE * (270 / 300) * 0.94],
]);

table("cone: ψre = min(1, 0.5 + hef/200) in dense reinforcement", cone, { ...WEDGE, denseRebar: true }, [
  ["90 mm", { hef: 90 }, CONE * 0.9 ** 1.5 * 0.95],
  ["110 mm", { hef: 110 }, CONE * 1.1 ** 1.5],
]);

const FOUR = { points: rectangle(75, 75), plate: [200, 200] };

table("cone: ψec = 1/(1 + 2·e/s_cr) for each axis", cone, { ...WEDGE, ...FOUR }, [
  ["centric", { loads: [40] }, CONE * 1.5 ** 2],
  ["15 mm along y", { loads: [40, 0, 0, -0.6] }, (CONE * 1.5 ** 2) / 1.1],
  ["15 mm along x", { loads: [40, 0, 0, 0, 0.6] }, (CONE * 1.5 ** 2) / 1.1],
  ["15 mm and 30 mm", { loads: [40, 0, 0, 0.6, -1.2] }, (CONE * 1.5 ** 2) / 1.1 / 1.2],
]);

table("cone: h'ef = hef·max(c_max/c_cr, s_max/s_cr) with three edges within c_cr", cone, WEDGE, [
  ["two such edges", { edges: [100, 160, 90] }, CONE * (190 / 300) * 0.88],
  ["three: 80 mm", { edges: [100, 120, 90] }, CONE * 0.8 ** 1.5 * (190 / 240) * 0.925],
  ["a far fourth is not c_max", { edges: [100, 120, 90, 400] }, CONE * 0.8 ** 1.5 * (190 / 240) * 0.925],
  [
    "by the spacing: 90 mm",
    { edges: [100, 120, 90], spacings: [270] },
    (CONE * 0.9 ** 1.5 * (190 / 270) * (525 / 270) * 0.9) / 2,
  ],
  ["ψre keeps the real depth", { edges: [100, 120, 90], denseRebar: true }, CONE * 0.8 ** 1.5 * (190 / 240) * 0.925],
]);

/**
 * A pair pulled by 20 kN, on the middle line of a plate that is 300 wide and reaches `d` from it, with a compression of
 * `share` times that. As in a cracked section, 300·x²/2 = share·7·200·(d − x), and the lever is z = d − x/3.
 */
function levered(share: number, d = 100) {
  const k = (share * 7 * 200) / 300;
  const z = d - (sqrt(k * k + 2 * k * d) - k) / 3;
  const job = { points: pair(75), plate: [300, 2 * d], loads: [20 * (1 - share), 0, 0, (20 * share * z) / 1000] };
  return { z, job };
}

table(
  "cone: ψM = max(1, 2 − z/(1.5·hef)), from C/N = 0.8 and c = 1.5·hef",
  cone,
  changed(WEDGE, { data: { As: 100 } }),
  [
    ["C/N = 0.81", levered(0.81).job, CONE * 1.5 * (2 - levered(0.81).z / 150)],
    ["C/N = 0.79", levered(0.79).job, CONE * 1.5],
    ["z beyond 1.5·hef", levered(1, 200).job, CONE * 1.5],
    ["an edge at 150 mm", { ...levered(1).job, edges: ["-", 150] }, CONE * 1.5 * (2 - levered(1).z / 150)],
    ["an edge at 145 mm", { ...levered(1).job, edges: ["-", 145] }, CONE * (445 / 300) * 0.99],
    ["in fire, with s_cr = 4·hef", { ...levered(1).job, fire: "R30", data: { hefmin: 50 } }, 0.5 * N0 * (550 / 400)],
  ],
);

table(
  "pull-out: N_Rk,p·ψc/(γc·γ_inst)",
  pullOut,
  changed(WEDGE, { data: { NRkpUcr: 30, NRkpCr: 20, psiCExponent: 0.5 } }),
  [
    ["cracked", { concrete: "C45/55" }, (20 * 1.5) / 1.5],
    ["non-cracked", { ...UNCRACKED, data: { gammaInst: 1.2 } }, 30 / 1.8],
    ["neither an edge nor a neighbour acts on it", { edges: [50], spacings: [70] }, 20 / 1.5],
  ],
);

table("pull-out at a head: k2·A_h·f_ck/γc, with d_h up to 6·t_h + d", pullOut, HEADED, [
  ["cracked", {}, (7.5 * A_H * 20) / 1500],
  ["non-cracked", UNCRACKED, (10.5 * A_H * 20) / 1500],
  ["a thin head", { data: { th: 5 } }, (7.5 * (PI / 4) * (46 ** 2 - 16 ** 2) * 20) / 1500],
  ["a thick shank", { data: { dShank: 20 } }, (7.5 * (PI / 4) * (50 ** 2 - 20 ** 2) * 20) / 1500],
  ["C70/85 counts as 60", inConcrete("C70/85"), (7.5 * A_H * 60) / 1500],
  ["a lower assessed value", { data: { NRkpUcr: 300, NRkpCr: 200 } }, 200 / 1.5],
  ["a higher assessed value", { data: { NRkpUcr: 400, NRkpCr: 300 } }, (7.5 * A_H * 20) / 1500],
]);

/** A/A0·ψs of one anchor at the distance c from an edge. */
const atEdge = (c: number, s_cr: number) => (0.5 + c / s_cr) * (0.7 + (0.6 * c) / s_cr);
const BOND = N0_BOND / 1.5;

table(
  "bond: s_cr,Np = 7.3·d·√(ψsus·τucr), or by ETAG 20·d·√(τucr/7.5), and at most 3·hef",
  pullOut,
  { ...BONDED, edges: [100] },
  [
    ["EN 1992-4, held by the depth", {}, BOND * atEdge(100, 300)],
    ["EN 1992-4, deep", { hef: 200 }, 2 * BOND * atEdge(100, 7.3 * 16 * sqrt(15))],
    ["EN 1992-4, sustained", { hef: 200, data: { psi0Sus: 0.7 } }, 1.4 * BOND * atEdge(100, 7.3 * 16 * sqrt(0.7 * 15))],
    [
      "ψc does not enter it",
      { hef: 200, concrete: "C45/55", data: { psiCExponent: 0.5 } },
      3 * BOND * atEdge(100, 7.3 * 16 * sqrt(15)),
    ],
    ["ETAG, held by the depth", ETAG, BOND * atEdge(100, 300)],
    ["ETAG, deep", { ...ETAG, hef: 200 }, 2 * BOND * atEdge(100, 20 * 16 * SQRT2)],
  ],
);

table("bond: ψsus = min(1, ψ0sus + 1 − share)", pullOut, changed(BONDED, { data: { psi0Sus: 0.74 } }), [
  ["a share below ψ0sus", { sustained: 0.7 }, BOND],
  ["a share above it", { sustained: 0.8 }, 0.94 * BOND],
]);

/** ψg of n anchors at the mean spacing s, where s_cr,Np is 300. */
function psi_g(n: number, s: number, tau: number, tau_c: number) {
  const g0 = sqrt(n) - (sqrt(n) - 1) * (tau / tau_c) ** 1.5;
  return g0 - sqrt(s / 300) * (g0 - 1);
}
const WEAK = { data: { tauUcr: 7, tauCr: 5 }, spacings: [120] };
const tau_c = (k1: number, f = 20) => (k1 * sqrt(100 * f)) / (PI * 16);

table(
  "bond: ψg = max(1, g0 − √(s/s_cr)·(g0 − 1)), with g0 = max(1, √n − (√n − 1)·(τ/τc)^1.5)",
  pullOut,
  changed(BONDED, WEAK),
  [
    ["EN 1992-4, cracked", {}, (5 / 8) * BOND * 0.7 * psi_g(2, 120, 5, tau_c(7.7))],
    ["EN 1992-4, non-cracked", UNCRACKED, (7 / 8) * BOND * 0.7 * psi_g(2, 120, 7, tau_c(11))],
    ["EN 1992-4, C70/85 as 60", inConcrete("C70/85"), (5 / 8) * BOND * 0.7 * psi_g(2, 120, 5, tau_c(7.7, 60))],
    ["ETAG, cracked", ETAG, (5 / 8) * BOND * 0.7 * psi_g(2, 120, 5, (2.3 * 50) / 16)],
    ["ETAG, non-cracked", { ...ETAG, ...UNCRACKED }, (7 / 8) * BOND * 0.7 * psi_g(2, 120, 7, (3.2 * 50) / 16)],
    ["τ above τc", { data: { tauUcr: 15, tauCr: 8 } }, BOND * 0.7],
    ["2 × 2, at the mean spacing", { spacings: [120, 240] }, (5 / 8) * BOND * 0.7 * 0.9 * psi_g(4, 180, 5, tau_c(7.7))],
    [
      "the same under a plate, 15 mm off centre",
      { points: rectangle(60, 120), plate: [160, 280], loads: [40, 0, 0, 0.6] },
      ((5 / 8) * BOND * 1.4 * 1.8 * psi_g(4, 180, 5, tau_c(7.7))) / 1.1,
    ],
  ],
);

const THIN = { h: 130, edges: [100], data: { ccrsp: 200 } };
const SPLIT = atEdge(100, 400) / 1.5;

table(
  "splitting: N0_Rk,sp·A/A0·ψs, from the assessed value, or else from pull-out, and at most the cone",
  splitting,
  changed(WEDGE, THIN),
  [
    ["the cone", { data: { NRkpUcr: 60, NRkpCr: 40 } }, N0 * SPLIT],
    ["pull-out", { data: { NRkpUcr: 60, NRkpCr: 20 } }, 20 * SPLIT],
    ["bond", { data: { ...BONDED.data, tauCr: 5 } }, (5 / 8) * N0_BOND * SPLIT],
    ["a low assessed value", { data: { N0Rksp: 25 } }, 25 * SPLIT],
    ["a high assessed value", { data: { N0Rksp: 50 } }, N0 * SPLIT],
    ["ETAG, where pull-out does not enter", { ...ETAG, data: { NRkpUcr: 60, NRkpCr: 20 } }, N0_ETAG * SPLIT],
    ["ETAG, a low assessed value", { ...ETAG, data: { N0Rksp: 25 } }, 25 * SPLIT],
    ["ETAG, a high assessed value", { ...ETAG, data: { N0Rksp: 50 } }, N0_ETAG * SPLIT],
  ],
);

const psi_h = (h: number) => (h / 130) ** (2 / 3);

table("splitting: ψh,sp = (h/h_min)^(2/3), with its limits", splitting, changed(WEDGE, THIN), [
  ["EN 1992-4, below hef + 1.5·c1", { h: 240 }, N0 * SPLIT * psi_h(240)],
  ["EN 1992-4, above it", { h: 260 }, N0 * SPLIT * psi_h(250)],
  ["EN 1992-4, at most 2", { h: 400, edges: [190] }, (N0 * atEdge(190, 400) * 2) / 1.5],
  ["ETAG, below 1.5", { ...ETAG, h: 230 }, N0_ETAG * SPLIT * psi_h(230)],
  ["ETAG, at most 1.5", { ...ETAG, h: 250 }, N0_ETAG * SPLIT * 1.5],
  ["ETAG, bonded, below 2·hef", { ...ETAG, data: BONDED.data, h: 190 }, N0_ETAG * SPLIT * psi_h(190)],
  ["ETAG, bonded, above it", { ...ETAG, data: BONDED.data, h: 210 }, N0_ETAG * SPLIT * psi_h(200)],
]);

table(
  "splitting needs no check with bars in cracked concrete, nor by ETAG from 1.2·c_cr,sp and h = 2·hef",
  splitting,
  changed(WEDGE, THIN),
  [
    ["bars, cracked", { splittingBars: true }, NOT_REQUIRED],
    ["bars, non-cracked", { splittingBars: true, ...UNCRACKED }, 11 * sqrt(20) * SPLIT],
    ["ETAG, at both limits", { ...ETAG, edges: [240], h: 200 }, NOT_REQUIRED],
    ["ETAG, a thinner member", { ...ETAG, edges: [240], h: 199 }, (N0_ETAG * psi_h(199)) / 1.5],
    ["ETAG, a nearer edge", { ...ETAG, edges: [239], h: 200 }, (N0_ETAG * psi_h(200)) / 1.5],
  ],
);

const BLOW_OUT = (8.7 * 100 * sqrt(A_H) * sqrt(20)) / 1500;
const ROW = { points: pair(100), plate: [260, 60] };
const OF_PAIR = BLOW_OUT * (600 / 400) * (SQRT2 + (1 - SQRT2) * (200 / 400));

table(
  "blow-out: k5·c1·√A_h·√f_ck·A/(4·c1)²·ψs·ψg·ψec/γc, within 0.5·hef of an edge",
  blowOut,
  { ...HEADED, edges: [100] },
  [
    ["cracked", {}, BLOW_OUT],
    ["non-cracked", UNCRACKED, (BLOW_OUT * 12.2) / 8.7],
    ["C70/85 counts as 60", inConcrete("C70/85"), BLOW_OUT * sqrt(3)],
    ["at 0.5·hef", { edges: [150] }, 1.5 * BLOW_OUT],
    ["beyond it", { edges: [151] }, NOT_REQUIRED],
    ["over 2·c1 below the head", { h: 510 }, BLOW_OUT],
    ["under 2·c1 below the head", { h: 490 }, BLOW_OUT * (390 / 400)],
    ["ψs = 0.7 + 0.3·c2/(2·c1)", { edges: [100, 160] }, BLOW_OUT * (360 / 400) * 0.94],
    ["ψs, on the other side", { edges: [100, "-", "-", 160] }, BLOW_OUT * (360 / 400) * 0.94],
    ["ψs, at most 1", { edges: [100, 220] }, BLOW_OUT],
    ["ψg = √n + (1 − √n)·s/(4·c1)", { spacings: [200] }, OF_PAIR / 2],
    ["a pair beyond 4·c1, at a corner", { spacings: [420], edges: [100, 160] }, BLOW_OUT * (360 / 400) * 0.94],
    ["ψec, centric", { ...ROW, loads: [100] }, OF_PAIR],
    ["ψec = 1/(1 + 2·e/(4·c1)), at 20 mm", { ...ROW, loads: [100, 0, 0, 0, 2] }, OF_PAIR / 1.1],
    ["ψec, the other way", { ...ROW, loads: [100, 0, 0, 0, -2] }, OF_PAIR / 1.1],
  ],
);

const YIELD = (2 * (PI / 4) * 8 ** 2 * 500) / 1000;
/** Two legs of 16 mm, with f_bd = 2.25·0.21·f_ck^(2/3)/γc. */
const anchorage = (l1: number, alpha_1 = 0.7, f_ck = 20) =>
  (2 * l1 * PI * 16 * 2.25 * 0.21 * f_ck ** (2 / 3)) / 1500 / alpha_1;

table(
  "bars: the lesser of As·f_yk/γ_Ms,re and l1·π·φ·f_bd/α1, with l1 = hef − cover − r/1.5",
  resistance("N bars"),
  { ...HEADED, tensionBars: "2x16", barDistance: 60 },
  [
    ["yield", { tensionBars: "2x8", hef: 400 }, YIELD / 1.15],
    ["yield, in Denmark", { tensionBars: "2x8", hef: 400, annex: "DK" }, YIELD / 1.2],
    ["yield, by AS 5216", { tensionBars: "2x8", hef: 400, annex: "AS5216" }, YIELD / 1.25],
    ["yield, at 600 N/mm²", { tensionBars: "2x8", hef: 500, barYield: 600 }, (1.2 * YIELD) / 1.15],
    ["above 600 N/mm²", { barYield: 601 }, /barYield/],
    ["hooked", {}, anchorage(220)],
    ["straight", { barEnds: "straight" }, anchorage(220, 1)],
    ["more cover", { barCover: 70 }, anchorage(190)],
    ["at 0.75·hef", { barDistance: 225 }, anchorage(110)],
    ["C45/55", { concrete: "C45/55" }, anchorage(220, 0.7, 45)],
    ["C60/75 counts as 50", inConcrete("C60/75"), anchorage(220, 0.7, 50)],
    ["l1 of 4·φ", { barCover: 86, barDistance: 225 }, anchorage(64)],
    ["l1 below 4·φ", { barCover: 87, barDistance: 225 }, NOT_REQUIRED],
    ["above 16 mm", { tensionBars: "2x18" }, /up to 16 mm/],
  ],
);

// M20 has a nut of 30 mm, and needs an edge distance of 48 mm with it.
table(
  "a larger head needs as much more cover",
  pullOut,
  { ...WEDGE, product: "CAST-IN", size: "M20", headDiameter: 70 },
  [
    ["68 mm", { edges: [68] }, (7.5 * (PI / 4) * (70 ** 2 - 20 ** 2) * 20) / 1500],
    ["67 mm", { edges: [67] }, /too little cover beside this head/],
  ],
);

table("bars without a distance stand at 0.75·hef", resistance("N bars"), HEADED, [
  ["hooked", { tensionBars: "2x16" }, anchorage(110)],
]);

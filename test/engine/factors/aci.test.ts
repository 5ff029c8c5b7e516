/** The factors of ACI 318-19 chapter 17. Jobs are in inches, kips and kip-feet, and resistances in pounds. */
import { action, type Job, NOT_REQUIRED, pair, rectangle, resistance, stepValue, table } from "./support";

const { PI, sqrt, SQRT2 } = Math;

const inPounds = (check: string) => (job: Job) => {
  const kips = resistance(check)(job);
  return kips && 1000 * kips;
};
const [cone, pullOut, blowout, pryOut, edge] = ["N cone", "N pull-out", "N blow-out", "V pry-out", "V edge"].map(
  inPounds,
);

/** An own product of 1/2 in., with these further figures of its report. */
function anchor(type: string, figures = {}) {
  const limits = { hefmin: "1.5 in", hefmax: "26 in", cmin: "1.75 in", smin: "2 in", hmin: "hef+1 in" };
  const steel = { d: "0.5 in", ductile: "yes", As: "0.2 in²", futa: "60 ksi", fya: "40 ksi" };
  const row = { product: "OWN", size: "1/2 in", type, ...limits, ...steel, ...figures };
  return { catalog: [Object.keys(row), Object.values(row)] };
}
const headed = (figures = {}) => anchor("headed bolt", { Abrg: "1 in²", ...figures });
const wedge = (figures = {}) =>
  anchor("wedge", { category: 1, NpUncr: "6000 lb", NpCr: "4000 lb", NpEq: "3000 lb", alphaVseis: 0.7, ...figures });
const adhesive = (figures = {}) =>
  anchor("adhesive", {
    category: 1,
    tauKuncr: "1100 psi",
    tauKcr: "500 psi",
    alphaNseis: 0.8,
    alphaVseis: 0.7,
    ...figures,
  });

const JOB = { product: "OWN", size: "1/2 in", hef: 4, concrete: "2500 psi", cracked: true, h: 40, units: "US" };
const [CAST_IN, WEDGE, ADHESIVE] = [headed(), wedge(), adhesive()].map((product) => ({ ...JOB, ...product }));
const SEISMIC = { seismic: "C-F" };
const UNCRACKED = { cracked: false };

/** k_c·√f'c·hef^1.5 at 4 in., and τ·π·d·hef. That adhesive's c_Na is 10·d = 5 in. */
const [N_B, N_B_POST, N_BA] = [24 * 50 * 8, 17 * 50 * 8, 500 * PI * 0.5 * 4];

table("17.6.1: φ·A_se·min(f_uta, 1.9·f_ya, 125 ksi)", inPounds("N steel"), CAST_IN, [
  ["ductile", {}, 0.75 * 12000],
  ["brittle", headed({ ductile: "no" }), 0.65 * 12000],
  ["above 1.9·f_ya", headed({ futa: "80 ksi" }), 0.75 * 0.2 * 76000],
  ["above 125 ksi", headed({ futa: "130 ksi", fya: "105 ksi" }), 0.75 * 0.2 * 125000],
]);

table("17.7.1: φ·0.6·A_se·f_uta, or the report's value", inPounds("V steel"), WEDGE, [
  ["brittle", wedge({ ductile: "no" }), 0.6 * 7200],
  ["seismic, by α_V,seis", SEISMIC, 0.65 * 0.7 * 7200],
  ["seismic, by V_sa,eq", { ...SEISMIC, ...wedge({ VsaEq: "4000 lb", alphaVseis: "" }) }, 0.65 * 4000],
  ["seismic shear alone", { ...SEISMIC, seismicIn: "shear" }, 0.65 * 0.7 * 7200],
  ["seismic tension alone", { ...SEISMIC, seismicIn: "tension" }, 0.65 * 7200],
  ["a thin grout pad", { grout: 0.125 }, 0.65 * 0.8 * 7200],
]);

describe.each([
  ["cast-in", CAST_IN, N_B, 8 * 2500, 0.75, 0.7],
  ["category 1", WEDGE, N_B_POST, 4000, 0.75, 0.65],
  ["category 2", { ...JOB, ...wedge({ category: 2 }) }, N_B_POST, 4000, 0.65, 0.55],
  ["category 3", { ...JOB, ...wedge({ category: 3 }) }, N_B_POST, 4000, 0.55, 0.45],
])("Table 17.5.3, %s", (_, job, N_b, N_p, withBars, without) => {
  table("φ of breakout in tension", cone, job, [
    ["supplementary reinforcement for tension", { supplementary: "tension" }, withBars * N_b],
    ["for shear only", { supplementary: "shear" }, without * N_b],
  ]);
  table("φ of pull-out", pullOut, job, [["whatever the reinforcement", { supplementary: "both" }, without * N_p]]);
  table("φ of pry-out", pryOut, job, [["whatever the reinforcement", { supplementary: "both" }, 0.7 * 2 * N_b]]);
});

table("17.6.2.2: N_b, with 16·√f'c·hef^(5/3) for a head from 11 to 25 in.", cone, CAST_IN, [
  ["10.9 in.", { hef: 10.9 }, 0.7 * 24 * 50 * 10.9 ** 1.5],
  ["11 in.", { hef: 11 }, 0.7 * 16 * 50 * 11 ** (5 / 3)],
  ["25 in.", { hef: 25 }, 0.7 * 16 * 50 * 25 ** (5 / 3)],
  ["25.1 in.", { hef: 25.1 }, 0.7 * 24 * 50 * 25.1 ** 1.5],
  ["26 in., where four edges make h'ef 20 in.", { hef: 26, edges: [30, 30, 30, 30] }, 0.7 * 24 * 50 * 20 ** 1.5],
  ["20 in., post-installed", { hef: 20, ...wedge() }, 0.65 * 17 * 50 * 20 ** 1.5],
]);

const FOUR = { points: rectangle(3, 3), plate: [8, 8] };

table("17.6.2.3 and .4: ψec,N = 1/(1 + e/(1.5·hef)) for each axis, and ψed,N", cone, CAST_IN, [
  ["an edge beyond 1.5·hef", { edges: [6.5] }, 0.7 * N_B],
  ["edge 3 within it", { edges: ["-", "-", 3] }, 0.7 * N_B * 0.75 * 0.85],
  ["edge 4 within it", { edges: ["-", "-", "-", 3] }, 0.7 * N_B * 0.75 * 0.85],
  ["0.6 in. along y", { ...FOUR, loads: [10, 0, 0, 0.5] }, (0.7 * N_B * 1.5 ** 2) / 1.1],
  ["0.6 in. along both axes", { ...FOUR, loads: [10, 0, 0, 0.5, -0.5] }, (0.7 * N_B * 1.5 ** 2) / 1.1 ** 2],
]);

table(
  "17.6.2.5 and .6: ψc,N, and ψcp,N = min(1, max(c, 1.5·hef)/c_ac), where c_ac is 4·hef",
  cone,
  { ...WEDGE, ...UNCRACKED },
  [
    ["beyond c_ac", { edges: [17] }, 0.65 * 1.4 * N_B_POST],
    ["within it", { edges: [12] }, 0.65 * 1.4 * N_B_POST * (12 / 16)],
    ["within 1.5·hef", { edges: [3] }, 0.65 * 1.4 * N_B_POST * 0.75 * 0.85 * (6 / 16)],
    ["with bars against splitting", { edges: [12], splittingBars: true }, 0.65 * 1.4 * N_B_POST],
    ["cracked", { edges: [12], cracked: true }, 0.65 * N_B_POST],
    ["cast-in", { edges: [12], ...headed() }, 0.7 * 1.25 * N_B],
    ["the report's k_uncr has no ψc,N", wedge({ kcr: 17, kuncr: 24 }), 0.65 * N_B],
  ],
);

const BOND = 0.65 * N_BA;

table("17.6.5: φ·A_Na/A_Nao·ψec,Na·ψed,Na·N_ba, with c_Na = 10·d·√(τuncr/1100 psi)", pullOut, ADHESIVE, [
  ["an edge beyond c_Na", { edges: [5.5] }, BOND],
  ["an edge within it", { edges: [4] }, BOND * 0.9 * 0.94],
  ["c_Na of 6 in.", { edges: [3], ...adhesive({ tauKuncr: "1584 psi" }) }, BOND * 0.75 * 0.85],
  ["a pair within 2·c_Na", { spacings: [9] }, BOND * 0.95],
  ["a pair beyond it, at an edge", { spacings: [11], edges: ["-", 4] }, BOND * 0.9 * 0.94],
  ["0.6 in. off centre", { ...FOUR, loads: [10, 0, 0, 0, 0.5] }, (BOND * 1.6 ** 2) / 1.12],
  ["supplementary reinforcement", { supplementary: "tension" }, 0.75 * N_BA],
  ["f'c counts up to 8000 psi", { concrete: "8500 psi", ...adhesive({ nTau: 0.5 }) }, BOND * sqrt(3.2)],
  ["4·d deep", { hef: 2 }, BOND / 2],
  ["below 4·d", { hef: 1.9 }, /4·d to 20·d/],
]);

table(
  "c_ac of an adhesive anchor: hef·(τ/1160 psi)^0.4·(3.1 − 0.7·min(h/hef, 2.4))",
  stepValue("c_ac"),
  { ...ADHESIVE, ...UNCRACKED, edges: [4] },
  [
    ["h below 2.4·hef", { h: 8 }, 4 * (1100 / 1160) ** 0.4 * 1.7],
    ["h above it", { h: 12 }, 4 * (1100 / 1160) ** 0.4 * 1.42],
    [
      "τ held by the cone",
      { h: 8, ...adhesive({ tauKuncr: "2000 psi", kcr: 17, kuncr: 24 }) },
      4 * ((24 * 100) / (PI * 0.5) / 1160) ** 0.4 * 1.7,
    ],
  ],
);

table("17.5.2.2: 0.55·φ·N_ba over the sustained share", inPounds("N sustained"), { ...ADHESIVE, loads: [1, 0] }, [
  ["half sustained", { sustained: 0.5 }, 1.1 * BOND],
  ["an edge does not act on it", { edges: [3] }, 0.55 * BOND],
]);

table("17.6.3: ψc,P·8·A_brg·f'c, or the report's value, and 17.10.5.4: 0.75 under seismic loads", pullOut, CAST_IN, [
  ["a head, seismic", SEISMIC, 0.75 * 0.7 * 8 * 2500],
  ["a wedge, seismic", { ...SEISMIC, ...wedge() }, 0.75 * 0.65 * 3000],
  ["a wedge, uncracked, without ψc,P", { ...UNCRACKED, ...wedge() }, 0.65 * 6000],
  ["bond, seismic", { ...SEISMIC, ...adhesive() }, 0.75 * 0.8 * BOND],
  ["a hook of 3·d", anchor("hooked bolt", { eh: "1.5 in" }), 0.7 * 0.9 * 2500 * 1.5 * 0.5],
  ["a shorter hook", anchor("hooked bolt", { eh: "1.45 in" }), /below 3·d/],
]);

const N_SB = 0.7 * 160 * 3 * 50;

table("17.6.4: φ·160·c_a1·√A_brg·λa·√f'c, where hef > 2.5·c_a1", blowout, { ...CAST_IN, hef: 10, edges: [3] }, [
  ["3.9 in. from the edge", { edges: [3.9] }, 1.3 * N_SB],
  ["4 in. from it", { edges: [4] }, NOT_REQUIRED],
  ["a corner: (1 + c_a2/c_a1)/4", { edges: [3, "-", "-", 8.4] }, 0.95 * N_SB],
  ["a corner beyond 3·c_a1", { edges: [3, 10] }, N_SB],
  ["a row: 1 + s/(6·c_a1), between its outer anchors", { spacings: [9], columns: 3 }, (2 * N_SB) / 3],
  ["a row beyond 6·c_a1, at a corner", { spacings: [19], edges: [3, 6] }, 0.75 * N_SB],
  ["lightweight", { lambda: 0.75 }, 0.75 * N_SB],
  ["seismic", SEISMIC, 0.75 * N_SB],
]);

table("17.7.3: φ·k_cp·min(N_cbg, N_ag), with k_cp = 2 from 2.5 in.", pryOut, CAST_IN, [
  ["2.4 in.", { hef: 2.4 }, 0.7 * 24 * 50 * 2.4 ** 1.5],
  ["2.5 in.", { hef: 2.5 }, 0.7 * 2 * 24 * 50 * 2.5 ** 1.5],
  ["the report's k_cp", wedge({ kcp: 1 }), 0.7 * N_B_POST],
  ["bond below breakout", adhesive(), 0.7 * 2 * N_BA],
  ["bond above it", adhesive({ tauKuncr: "2000 psi", tauKcr: "1200 psi" }), 0.7 * 2 * N_B_POST],
  ["bond parts a pair at 2·c_Na", { ...adhesive(), spacings: [11], edges: ["-", 4] }, 0.7 * 2 * N_BA * 0.9 * 0.94],
  ["bond of a close pair", { ...adhesive(), spacings: [9] }, 0.7 * 2 * N_BA * 0.95],
  ["a pull-out does not enter", wedge({ NpCr: "1000 lb", NpEq: "1000 lb" }), 0.7 * 2 * N_B_POST],
]);

/** φ·V_b, by default of an anchor with l_e = 8·d. */
const V_B = (c_a1 = 4, k = 7 * 8 ** 0.2 * sqrt(0.5)) => 0.7 * k * 50 * c_a1 ** 1.5;
const AT_EDGE = { ...CAST_IN, edges: [4] };

table("17.7.2.2: V_b = min(7·(l_e/d)^0.2·√d, 9)·λa·√f'c·c_a1^1.5, with l_e at most 8·d", edge, AT_EDGE, [
  ["6·d deep", { hef: 3 }, V_B(4, 7 * 6 ** 0.2 * sqrt(0.5))],
  ["12·d deep", { hef: 6 }, V_B()],
  ["the report's l_e", wedge({ le: "1 in" }), V_B(4, 7 * 2 ** 0.2 * sqrt(0.5))],
  ["a thick anchor", headed({ d: "1 in" }), V_B(4, 9)],
  ["welded: 8 for the 7", { shearCase: "welded" }, (8 / 7) * V_B()],
  ["lightweight, cast-in", { lambda: 0.75 }, 0.75 * V_B()],
  ["lightweight, post-installed", { lambda: 0.75, ...wedge() }, 0.6 * V_B()],
  ["supplementary reinforcement for shear", { supplementary: "shear" }, (0.75 / 0.7) * V_B()],
  ["for tension only", { supplementary: "tension" }, V_B()],
]);

/** Of a row that is `width` wide between its side edges, the nearer of them at c_a2, in a member h thick. */
const narrow = (c: number, width: number, c_a2: number, h: number) =>
  V_B(c) * ((width * h) / (4.5 * c ** 2)) * (0.7 + (0.2 * c_a2) / c) * sqrt((1.5 * c) / h);

table("17.7.2.4 to .6: ψed,V, ψc,V and ψh,V, and 17.7.2.1.2: c'a1", edge, AT_EDGE, [
  ["c_a2 above 1.5·c_a1", { edges: [4, 6.5] }, V_B()],
  ["c_a2 below it", { edges: [4, "-", "-", 4.8] }, V_B() * 0.9 * 0.94],
  ["an edge bar", { edgeRebar: "bar" }, 1.2 * V_B()],
  ["uncracked, where stirrups add nothing", { edgeRebar: "stirrups", ...UNCRACKED }, 1.4 * V_B()],
  ["h above 1.5·c_a1", { h: 6.5 }, V_B()],
  ["h below it", { h: 5.4 }, V_B() * sqrt(0.9)],
  ["c'a1 by the side edge", { h: 5, edges: [20, 9, "-", 8] }, narrow(6, 17, 8, 5)],
  ["c'a1 by the spacing", { h: 5, edges: [20, 9, "-", 8], spacings: [21] }, narrow(7, 38, 8, 5) / 2],
]);

// The rule for oblique shear is this project's: the resultant within 45° of a direction, and beyond that √2 times the component.
table("17.7.2.1(c): twice the strength along an edge", edge, AT_EDGE, [
  ["30°", { angle: 30 }, V_B()],
  ["60°", { angle: 60 }, SQRT2 * V_B()],
  ["90°", { angle: 90 }, 2 * V_B()],
  ["150°: only the half along the edge counts", { angle: 150 }, 4 * V_B()],
  ["two rows: the front one takes all", { angle: 90, spacings: ["-", 6] }, V_B()],
]);

const ROW = { ...AT_EDGE, points: pair(3), plate: [10, 4] };

table("17.7.2.3: ψec,V = 1/(1 + e/(1.5·c_a1))", edge, ROW, [
  ["centric", { loads: [0, 0, -1] }, 1.5 * V_B()],
  ["1.2 in. off centre", { loads: [0, 0, -1, 0, 0, 0.1] }, (1.5 * V_B()) / 1.2],
  ["the same, with 3 kip along the edge", { loads: [0, 3, -4, 0, 0, 0.4] }, (1.5 * V_B()) / 1.2],
  ["along the edge", { loads: [0, 4] }, 3 * V_B()],
  // Torsion pushes one anchor at the edge with 0.3 kip, 3 in. off centre, beside the 4 kip along it.
  ["along the edge, with torsion", { loads: [0, 4, 0, 0, 0, 0.15] }, (3 * V_B()) / (1 + 0.9 / Math.hypot(4, 0.3) / 6)],
]);

// The anchors at y = ±3 take 2 ∓ 3 kip along the edge, or the reverse. Shear in the other sense cancels none of it.
table(
  "shear along an edge under torsion: the greater sense counts",
  action("V edge"),
  {
    ...AT_EDGE,
    points: [
      [0, -3],
      [0, 3],
    ],
    plate: [4, 10],
  },
  [
    ["+x", { loads: [0, 4, 0, 0, 0, 1.5] }, 5],
    ["−x", { loads: [0, -4, 0, 0, 0, -1.5] }, 5],
  ],
);

table("R17.7.2.1: rows share the shear only from s = c_a1", edge, { ...AT_EDGE, shearCase: "rows" }, [
  ["s below c_a1: all on the front anchor", { spacings: ["-", 3.9] }, V_B() / 2],
  ["s = c_a1: half on the front anchor", { spacings: ["-", 4] }, V_B()],
  [
    "and all on the back one, in a thin member",
    { spacings: ["-", 4], h: 5, edges: [4, 4] },
    (V_B(8) * ((16 * 5) / 288) * 0.8 * sqrt(12 / 5)) / 2,
  ],
]);

// Of the neighbours' and the outer anchors' spacing, the lower result stands.
table("c'a1 of five anchors in line", stepValue("V_Rd_c_1"), { ...CAST_IN, h: 5, edges: [20, 9, "-", 9], columns: 5 }, [
  ["by the outer ones", { spacings: [18] }, narrow(20, 90, 9, 5) / 5000],
]);

table("h'ef of three anchors in line", cone, { ...CAST_IN, hef: 10, edges: [3, 3, 3, 3], columns: 3 }, [
  ["by the outer ones: 4 in.", { spacings: [6] }, (0.7 * N_B * ((18 * 6) / 144) * 0.85) / 3],
]);

const F1554 = { ...JOB, product: "F1554", size: "3/4 in", hef: 8 };

table("an anchor plate bears no further than its own rim", pullOut, F1554, [
  ["2 in. wide, and thick", { headDiameter: 2, headThickness: 1 }, 0.7 * 8 * (PI / 4) * (2 ** 2 - 0.75 ** 2) * 2500],
]);

table(
  "17.10.5.3(a): the least nominal strength, whatever its φ",
  inPounds("N ductility"),
  { ...CAST_IN, ...SEISMIC, ductileSteel: true, loads: [1, 0] },
  [
    ["breakout", { supplementary: "tension" }, N_B],
    ["pull-out", { supplementary: "tension", hef: 8 }, 8 * 2500],
  ],
);

table("17.5.2.1: 0.75·A_s·f_y, up to Grade 80", inPounds("N bars"), { ...F1554, hef: 24, h: 60, tensionBars: "2x#4" }, [
  ["Grade 80", { barYield: "80 ksi" }, 0.75 * 2 * (PI / 16) * 80000],
  ["above it", { barYield: "81 ksi" }, /above Grade 80/],
]);

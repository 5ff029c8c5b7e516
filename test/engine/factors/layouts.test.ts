/** Which anchors act together, and which of them governs. Some of these rules are this project's: see docs/methods.md. */
import {
  A_H,
  action,
  BONDED,
  changed,
  ETAG,
  HEADED,
  N0,
  N0_BOND,
  N0_ETAG,
  pair,
  rectangle,
  resistance,
  table,
  utilisation,
  V0,
  WEDGE,
} from "./support";

const { PI, sqrt, SQRT2 } = Math;
const CONE = N0 / 1.5;

/** A pair along edge 1. */
const apart = (s: number) => ({ points: pair(s / 2), plate: [s + 60, 60] });

table("a plate's cones part at 3·hef", resistance("N cone"), { ...WEDGE, edges: ["-", 120], loads: [10] }, [
  ["300 mm", apart(300), CONE * (570 / 300) * 0.94],
  ["301 mm", apart(301), CONE * 0.9 * 0.94],
]);

table("its line at an edge parts at 3·c1", resistance("V edge"), { ...WEDGE, edges: [100, 120], loads: [0, 0, -10] }, [
  ["300 mm", apart(300), (V0(100) / 1.5) * (570 / 300) * 0.94],
  ["301 mm", apart(301), (V0(100) / 1.5) * 0.9 * 0.94],
]);

table("a narrow member is also checked with fewer edges, where h'ef would give more", resistance("N cone"), WEDGE, [
  ["without both ends", { edges: [40, 90, 40, 90], spacings: [150] }, (CONE * (450 / 300) * (80 / 300) * 0.78) / 2],
]);

const BLOW_OUT = (870 * sqrt(A_H * 20)) / 1500;

table(
  "its row parts for blow-out at 4·c1, and the part that is most used governs",
  utilisation("N blow-out"),
  { ...HEADED, edges: [100], loads: [100, 0, 0, 0, 2] },
  [
    ["400 mm", apart(400), 100 / ((2 * BLOW_OUT) / 1.1)],
    ["401 mm", apart(401), (50 + 2000 / 401) / BLOW_OUT],
  ],
);

table(
  "splitting is checked in the clusters of the cones, and in those of s_cr,sp = 400 mm",
  resistance("N splitting"),
  changed(WEDGE, { h: 130, edges: ["-", 100], data: { ccrsp: 200 } }),
  [
    ["300 mm", { spacings: [300] }, (CONE * (600 / 400) * 0.85) / 2],
    ["301 mm", { spacings: [301] }, CONE * 0.75 * 0.85],
    ["360 mm, far from edges, by ETAG", { ...ETAG, edges: null, spacings: [360] }, (N0_ETAG * 0.95) / 1.5],
    ["410 mm, likewise", { ...ETAG, edges: null, spacings: [410] }, N0_ETAG / 1.5],
  ],
);

// With τucr = 16, s_cr,Np is 7.3·16·4 = 467.2 mm, where the cones reach 600 mm.
table(
  "pry-out by bond parts at s_cr,Np",
  resistance("V pry-out"),
  changed(BONDED, { hef: 200, edges: ["-", 116.8], data: { tauUcr: 16, tauCr: 4 } }),
  [["468 mm", { spacings: [468] }, (2 * N0_BOND * 0.75 * 0.85) / 1.5]],
);

// Three corners of a square of 120 mm, pulled at their centroid. τc = 7.7·√(100·20)/(π·16).
const g0 = sqrt(3) - (sqrt(3) - 1) * (5 / ((10 * N0) / (PI * 16))) ** 1.5;
const psi_g = g0 - sqrt((120 * (2 + SQRT2)) / 3 / 300) * (g0 - 1);
const CORNERS = {
  points: [
    [-40, -40],
    [80, -40],
    [-40, 80],
  ],
  plate: [200, 200],
  loads: [10],
};

table(
  "ψg of an irregular layout takes the mean distance of all pairs",
  resistance("N pull-out"),
  changed(BONDED, { data: { tauCr: 5 } }),
  [["three anchors", CORNERS, ((5 / 8) * N0_BOND * ((420 ** 2 - 120 ** 2) / 300 ** 2) * psi_g) / 1.5]],
);

const PRY_OUT = 2 * CONE;

// Each anchor alone has its area cut halfway. It is checked with √2·(its shear from torsion)/(its direct share) of its shear.
table(
  "pry-out as torsion grows: the group with its eccentricity, or the worst anchor alone",
  utilisation("V pry-out"),
  { ...WEDGE, points: pair(75), plate: [200, 60] },
  [
    ["the group, at 42 mm", { loads: [0, 0, 10, 0, 0, 0.42] }, 10 / ((1.5 * PRY_OUT) / 1.28)],
    ["an anchor, with all of its shear", { loads: [0, 0, 10, 0, 0, 0.6] }, 9 / (0.75 * PRY_OUT)],
    ["an anchor, with 0.94 of it", { loads: [0, 0, 10, 0, 0, 0.5] }, (((SQRT2 * 2) / 3) * (25 / 3)) / (0.75 * PRY_OUT)],
  ],
);

// Both edges have the same resistance, so that the 0.8 applies wherever the second one counts.
table(
  "a pair in torsion: the opposite edge counts up to s = 1.5·c1",
  utilisation("V edge"),
  { ...WEDGE, edges: [100, "-", 100], loads: [0, 0, 0, 0, 0, 0.3] },
  [
    ["150 mm", apart(150), 2 / ((0.8 * V0(100)) / 1.5)],
    ["160 mm", apart(160), 1.875 / (V0(100) / 1.5)],
  ],
);

describe.each([1, 2, 3, 4])("a plate between two opposite edges, of which edge %d is the nearer", (edge) => {
  const edges = [1, 2, 3, 4].map((side) => (side === edge ? 100 : side % 2 === edge % 2 ? 140 : "-"));
  const job = { edges, points: [[0, 0]], plate: [60, 60] };
  const along = edge % 2 === 1 ? [0, 10] : [0, 0, 10];
  table("shear along them", resistance("V edge"), { ...WEDGE, ...job }, [
    ["the nearer governs", { loads: along }, (2 * V0(100)) / 1.5],
  ]);
  table("blow-out", resistance("N blow-out"), { ...HEADED, ...job }, [
    ["the nearer governs", { loads: [10] }, BLOW_OUT],
  ]);
});

const STIRRUPS = (25 * PI * 500) / 1150 / (1 + 55 / 340);

table(
  "bars for shear: those of the most loaded anchor",
  utilisation("V bars"),
  { ...HEADED, ...apart(200), edges: [200], shearBars: "2x10", plateThickness: 20 },
  [["5 + 2 kN", { loads: [0, 0, -10, 0, 0, 0.4] }, 7 / STIRRUPS]],
);

const FOUR = changed(BONDED, {
  points: rectangle(100, 100),
  plate: [240, 240],
  plateThickness: 20,
  data: { As: 157, fuk: 800, fyk: 640, NRks: 120, VRks: 50, M0Rks: 250 },
});

table(
  "at a lever arm, the anchor with the most tension: V/V0 + N/N_Rd,s",
  utilisation("V steel"),
  { ...FOUR, leverArm: 40 },
  [["10 + 2 kN", { loads: [40, 4, 0, 0.8] }, 1 / 5 + 12 / 80]],
);

table("on nuts, the anchor with the most compression", action("N compression"), { ...FOUR, standOff: 20 }, [
  ["10 + 2 kN", { loads: [-40, 0, 0, 0.8] }, 12],
]);

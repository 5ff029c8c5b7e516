/** Which rule combines tension with shear in the European methods, and an anchor in compression. */
import {
  BONDED,
  changed,
  ETAG,
  HEADED,
  N0,
  N0_BOND,
  N0_ETAG,
  resistance,
  table,
  utilisation,
  V0,
  WEDGE,
} from "./support";

const { hypot, PI, sqrt } = Math;
const power = (N: number, V: number, a: number) => (N ** a + V ** a) ** (1 / a);

// The cone has 24 kN, and pry-out 48 kN.
const [CONE, PRY_OUT] = [N0_ETAG / 1.5, (2 * N0_ETAG) / 1.5];

table(
  "ETAG: βN^a + βV^a ≤ 1, with a = 2 only where the steel governs both",
  utilisation("N+V"),
  { ...WEDGE, ...ETAG, loads: [12, 24] },
  [
    ["the steel in both", { data: { NRks: 30, VRks: 50 } }, hypot(0.6, 0.6)],
    ["the steel in tension only", { data: { NRks: 30 } }, power(0.6, 24 / PRY_OUT, 1.5)],
    ["the steel in shear only", { data: { VRks: 50 } }, power(12 / CONE, 0.6, 1.5)],
  ],
);

const AT_EDGE = { edges: [100], leverArm: 5, data: { NRks: 22.5, M0Rks: 700 } };

// Bending has V0·(1 − N/N_Rd,s). At the edge V0 = 112 kN and N_Rd,s = 15 kN, and otherwise they are 5 and 80 kN.
table(
  "ETAG at a lever arm: where the concrete governs either load, the limit is βN + βV = 0.9 + 0.3",
  utilisation("N+V"),
  { ...WEDGE, ...ETAG, leverArm: 40, data: { NRks: 120, M0Rks: 250 } },
  [
    ["the edge, with the steel in tension", { ...AT_EDGE, loads: [0.9 * 15, (0.3 * V0(100, { f: 25 })) / 1.5] }, 1],
    ["the cone", { loads: [0.9 * CONE, 0.3 * 5 * (1 - (0.9 * CONE) / 80)] }, 1],
  ],
);

const seismicData = (category: string) => ({
  NRkpUcr: 900,
  NRkpCr: 800,
  [`NRks${category}`]: 900,
  [`VRks${category}`]: 12.5,
  [`NRkp${category}`]: 15,
});

// Pull-out has 10 kN, and the steel 600 kN in tension and 10 kN in shear. Pry-out has 0.85·2·N0/1.5.
table(
  "seismic: βN + βV ≤ 1, of all modes under C1, and of the steel and the others apart under C2",
  utilisation("N+V"),
  { ...WEDGE, gapFilled: true, loads: [5, 4] },
  [
    ["C1", { seismic: "C1", data: seismicData("C1") }, 0.5 + 0.4],
    ["C2, the others", { seismic: "C2", data: seismicData("C2") }, 0.5 + 4 / ((1.7 * N0) / 1.5)],
    ["C2, the steel", { seismic: "C2", data: seismicData("C2"), loads: [3, 9] }, 3 / 600 + 0.9],
  ],
);

// Pull-out has 10 kN, and pry-out 0.75·2·N_Rk,c/1.5. The stirrups for shear have 0.5·As·f_yk/1.15/(1 + 55/510).
const REINFORCED = changed(HEADED, {
  edges: [500],
  plateThickness: 20,
  barDistance: 60,
  data: { NRkpUcr: 20, NRkpCr: 15 },
});
const OF_HEADED = (8.9 * sqrt(20) * 300 ** 1.5) / 1000;
const STIRRUPS = (25 * PI * 500) / 1150 / (1 + 55 / 510);

table(
  "bars: the power is 2/3 with bars for one direction, and 1.5 with bars for both",
  utilisation("N+V"),
  { ...REINFORCED, loads: [3, 10] },
  [
    ["for shear", { shearBars: "2x10" }, power(0.3, 10 / STIRRUPS, 2 / 3)],
    ["for tension", { tensionBars: "4x10", edges: null }, power(0.3, 10 / OF_HEADED, 2 / 3)],
    ["for both", { shearBars: "2x10", tensionBars: "4x10" }, power(0.3, 10 / STIRRUPS, 1.5)],
    [
      "for tension, under C1",
      { tensionBars: "4x10", edges: null, seismic: "C1", gapFilled: true, data: { ...seismicData("C1"), VRksC1: 500 } },
      power(0.3, 10 / OF_HEADED, 2 / 3),
    ],
  ],
);

/** A stressed section of 16 mm, so that i = 4 mm. */
const ON_NUTS = changed(BONDED, {
  standOff: 22,
  plateThickness: 20,
  loads: [-1, 0],
  data: { As: 64 * PI, fuk: 800, fyk: 640, NRks: 160, VRks: 80, M0Rks: 250 },
});
const STRONG = { hef: 500, h: 1500, data: { tauCr: 15 } };

function buckling(l: number) {
  const lambda = (2 * l) / 4 / (PI * sqrt(210000 / 640));
  const Phi = 0.5 * (1 + 0.49 * (lambda - 0.2) + lambda ** 2);
  return (64 * PI * 0.64) / 1.25 / (Phi + sqrt(Phi ** 2 - lambda ** 2));
}

table(
  "on nuts: the least of buckling on curve c over 2·l, the bond, and a cone through the underside",
  resistance("N compression"),
  ON_NUTS,
  [
    ["buckling", { ...STRONG, standOff: 82 }, buckling(100)],
    ["χ is at most 1", { ...STRONG, standOff: 2 }, (64 * PI * 0.64) / 1.25],
    ["the bond", {}, N0_BOND / 1.5],
    [
      "the head",
      { data: { ...HEADED.data, tauUcr: "", tauCr: "", psi0Sus: "", dh: 24 } },
      (7.5 * (PI / 4) * (24 ** 2 - 16 ** 2) * 20) / 1500,
    ],
    ["100 mm under the anchor", { h: 200 }, N0 / 1.5],
    ["the same at an edge", { h: 200, edges: [120] }, (N0 * 0.9 * 0.94) / 1.5],
    ["the same in a pair", { h: 200, spacings: [120] }, (N0 * 0.7) / 1.5],
  ],
);

const M_RD = (640 * 16 ** 3) / 6 / 1250;

table(
  "on nuts: N/N_b,Rd + V·l/α_M/M_Rd",
  utilisation("N compression"),
  changed(ON_NUTS, { ...STRONG, standOff: 82, loads: [-30, 1] }),
  [
    ["free", {}, 30 / buckling(100) + 100 / M_RD],
    ["the bond, where that is more used", { hef: 100, data: { tauCr: 4 } }, 30 / (N0_BOND / 3)],
    ["restrained", { restraint: 2 }, 30 / buckling(100) + 50 / M_RD],
  ],
);

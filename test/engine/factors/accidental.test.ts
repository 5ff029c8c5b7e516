/** The factors of EN 1992-4 under seismic loads and in fire. */
import { A_H, BONDED, changed, HEADED, N0, N0_BOND, NOT_REQUIRED, resistance, table, V0, WEDGE } from "./support";

const { PI, sqrt } = Math;

const SEISMIC = { NRkpUcr: 500, NRkpCr: 400, NRksC2: 800, VRksC2: 400, VRksFilledC2: 400, NRkpC2: 300 };
const C2 = { seismic: "C2", gapFilled: true, data: SEISMIC };
const SHAKEN = changed(WEDGE, C2);
/** Too far apart for the two to weaken each other. */
const GROUP = { spacings: [2000] };
const UNDERCUT = { data: { type: "undercut", kcrN: 8.9, kucrN: 12.7 } };
const DEEP = { hef: 300, h: 1500, data: HEADED.data };
const BARS = { ...DEEP, tensionBars: "2x16", barDistance: 60 };
const N0_HEADED = 8.9 * sqrt(20);

describe("Table C.3: α_eq of one anchor and of a group, times α_gap = 0.5 in shear with an open gap", () => {
  const modes = [
    ["N steel", "any anchor", {}, 800 / 1.5, 1, 1],
    ["N pull-out", "mechanical", {}, 300 / 1.5, 1, 0.85],
    ["N pull-out", "bonded", { data: { ...BONDED.data, NRkpC2: "", tauC2: 4 } }, N0_BOND / 3, 1, 0.85],
    ["N cone", "a wedge", {}, N0 / 1.5, 0.85, 0.75],
    ["N cone", "an undercut with the usual k1", { data: { type: "undercut" } }, N0 / 1.5, 0.85, 0.75],
    ["N cone", "an undercut with a head's k1", UNDERCUT, N0_HEADED / 1.5, 1, 0.85],
    ["N cone", "headed", { data: HEADED.data }, N0_HEADED / 1.5, 1, 0.85],
    ["N splitting", "at an edge", { h: 130, edges: [120] }, (N0 * 0.9 * 0.94) / 1.5, 1, 0.85],
    ["N blow-out", "headed", { ...DEEP, edges: [100] }, (870 * sqrt(A_H * 20)) / 1500, 1, 0.85],
    ["N bars", "yield", { ...BARS, hef: 500, tensionBars: "2x8" }, (2 * 16 * PI * 500) / 1150, 1, 1],
    ["N bars", "anchorage", BARS, (2 * 220 * PI * 16 * 2.25 * 0.21 * 20 ** (2 / 3)) / 1500 / 0.7, 0.85, 0.75],
    ["V steel", "any anchor", {}, 400 / 1.25, 1, 0.85],
    ["V pry-out", "a wedge", {}, (2 * N0) / 1.5, 0.85, 0.75],
    ["V pry-out", "headed", { data: HEADED.data }, (2 * N0_HEADED) / 1.5, 1, 0.85],
    ["V edge", "any anchor", { edges: [100] }, V0(100) / 1.5, 1, 0.85],
    [
      "V bars",
      "stirrups",
      { ...DEEP, edges: [200], shearBars: "2x10", plateThickness: 20 },
      (25 * PI * 500) / 1150 / (1 + 55 / 340),
      1,
      1,
    ],
  ] as const;
  for (const [check, kind, changes, R_d, single, group] of modes) {
    table(`${check}, ${kind}`, resistance(check), changed(SHAKEN, changes), [
      ["one anchor", {}, single * R_d],
      ["a group", GROUP, group * R_d],
      ["an open gap", { gapFilled: false }, (check.startsWith("V") ? 0.5 : 1) * single * R_d],
    ]);
  }
});

const CONE = (0.85 * N0) / 1.5;

table(
  "a limit on the displacement: min(1, allowed/the product's)",
  resistance("N cone"),
  changed(SHAKEN, { data: { deltaNC2: 4, deltaVC2: 6, deltaVFilledC2: 6 } }),
  [
    ["below the product's", { displacement: 3 }, 0.75 * CONE],
    ["above it", { displacement: 5 }, CONE],
  ],
);

const HELD = changed(SHAKEN, { displacement: 3, data: { deltaNC2: 4, deltaVC2: 6, deltaVFilledC2: 6 } });

table("the same limit in shear", resistance("V steel"), HELD, [["by its own displacement", {}, (0.5 * 400) / 1.25]]);

table("the same limit on bars", resistance("N bars"), changed(HELD, BARS), [
  ["yield", { hef: 500, tensionBars: "2x8" }, (0.75 * 2 * 16 * PI * 500) / 1150],
]);

table("γc under seismic loads", resistance("N cone"), SHAKEN, [
  ["the UK", { annex: "UK" }, CONE],
  ["France", { annex: "FR" }, (0.85 * N0) / 1.3],
  ["Denmark", { annex: "DK" }, 0.85 * N0],
]);

table(
  "ψc never raises pull-out under seismic loads",
  resistance("N pull-out"),
  changed(SHAKEN, { concrete: "C45/55", data: { psiCExponent: 0.5 } }),
  [
    ["static", { seismic: "none" }, 400],
    ["C2", {}, 200],
  ],
);

const IN_FIRE = changed(WEDGE, { fire: "R90", data: { hefmin: 50, NRkpUcr: 60, NRkpCr: 40 } });
const R120 = { fire: "R120" };

describe("Tables D.1 and D.2: the steel in fire is σ·As, here on 1000 mm²", () => {
  const strengths = [
    [6, 30, [10, 9, 7, 5]],
    [8, 30, [10, 9, 7, 5]],
    [10, 40, [15, 13, 10, 8]],
    [10, 39, [10, 9, 7, 5]],
    [12, 50, [20, 15, 13, 10]],
    [12, 49, [15, 13, 10, 8]],
  ] as const;
  const byClass = (values: readonly number[]) =>
    values.map((value, i) => [`R${30 * (i + 1)}`, { fire: `R${30 * (i + 1)}` }, value] as const);
  for (const [d, hefmin, sigma] of strengths)
    table(
      `carbon steel of ${d} mm, from hef = ${hefmin}`,
      resistance("V steel"),
      changed(IN_FIRE, { data: { d, hefmin } }),
      byClass(sigma),
    );

  const stainless = [
    ["M8", 36.6, [20, 16, 12, 10]],
    ["M10", 58, [25, 20, 16, 14]],
    ["M12", 84.3, [30, 25, 20, 16]],
  ] as const;
  for (const [size, As, sigma] of stainless)
    table(
      `stainless ${size}, on its ${As} mm²`,
      resistance("N steel"),
      { ...IN_FIRE, product: "CAST-IN", size, steel: "A4-70" },
      byClass(sigma.map((each) => (each * As) / 1000)),
    );
});

table("the steel in fire, beyond the tables", resistance("N steel"), IN_FIRE, [
  ["below 6 mm", { data: { d: 5 } }, /too small or too shallow/],
  ["below hef = 30 mm", { data: { hefmin: 29 } }, /too small or too shallow/],
  ["an assessed value for the lowest mode", { data: { NRkR90: 3 } }, 3],
]);

table("cone in fire: min(1, hef/200)·N0, with 0.8·hef at R120, over γ_M,fi·γ_inst", resistance("N cone"), IN_FIRE, [
  ["190 mm", { hef: 190 }, 0.95 * N0 * 1.9 ** 1.5],
  ["210 mm", { hef: 210 }, N0 * 2.1 ** 1.5],
  ["240 mm, R120", { hef: 240, ...R120 }, 0.96 * N0 * 2.4 ** 1.5],
  ["260 mm, R120", { hef: 260, ...R120 }, N0 * 2.6 ** 1.5],
  ["the partial factors", { gammaMfi: 1.1, data: { gammaInst: 1.2 } }, (0.5 * N0) / 1.1 / 1.2],
  ["a pair within 4·hef", { spacings: [360] }, 0.5 * N0 * 0.95],
  ["C50/60 counts as C20/25", { concrete: "C50/60" }, 0.5 * N0],
  ["C55/67", { concrete: "C55/67", data: { fckmax: 60 } }, /fire is covered from C20\/25 to C50\/60/],
]);

table("pull-out in fire: 0.25·N_Rk,p of cracked C20/25, and 0.2 at R120", resistance("N pull-out"), IN_FIRE, [
  ["without ψc, and as cracked", { concrete: "C45/55", cracked: false, data: { psiCExponent: 0.5 } }, 10],
  [
    "at a head",
    { concrete: "C45/55", data: { ...HEADED.data, NRkpUcr: "-", NRkpCr: "-" } },
    (0.25 * 7.5 * A_H * 20) / 1000,
  ],
  ["the cone, where pull-out does not govern", { ...R120, data: { NRkpUcr: "-", NRkpCr: "-" } }, 0.2 * N0],
  ["an assessed value", { data: { NRkpR90: 3 } }, 3],
  [
    "assessed bond, with s_cr = 4·hef",
    { edges: [160], data: { ...BONDED.data, tauR90: 1 } },
    (N0_BOND / 8) * 0.9 * 0.94,
  ],
]);

table(
  "pry-out in fire: k8·N_Rk,c,fi, without γ_inst",
  resistance("V pry-out"),
  changed(IN_FIRE, { data: { gammaInst: 1.2 } }),
  [
    ["R90", {}, N0],
    ["R120", R120, 0.8 * N0],
  ],
);

table(
  "edge in fire: 0.25·V0 of cracked C20/25, and 0.2 at R120",
  resistance("V edge"),
  { ...IN_FIRE, edges: [100], concrete: "C40/50" },
  [
    ["R90", {}, 0.25 * V0(100)],
    ["R120", R120, 0.2 * V0(100)],
  ],
);

table("splitting in fire is left to the member's bars", resistance("N splitting"), { ...WEDGE, h: 130, edges: [120] }, [
  ["cold", {}, (N0 * 0.9 * 0.94) / 1.5],
  ["R30", { fire: "R30" }, NOT_REQUIRED],
]);

table(
  "thick mortar in fire has a lever arm: 1.2·W·σ/l",
  resistance("V steel"),
  changed(IN_FIRE, { data: { As: 64 * PI, M0Rks: 250 } }),
  [
    [
      "in pure shear",
      { cracked: false, grout: 30, plateThickness: 20, spacings: [200, 200], loads: [0, 0.01] },
      (1.2 * 128 * PI * 13) / 48000,
    ],
  ],
);

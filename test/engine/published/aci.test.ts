/** Further published results by ACI 318, in inches, kips and kip-feet unless they say otherwise. */
import { records } from "../../support/anchor";
import { action, call, type Job, rectangle, resistance, table, utilisation } from "../factors/support";
import { expectFigures, resistances } from "../support/tables";

const own = (row) => ({ product: row.product, size: row.size, catalog: [Object.keys(row), Object.values(row)] });
const F1554 = { product: "F1554", size: "1 in", hef: 18, concrete: "4000 psi", cracked: true, h: 36, units: "US" };
const forces = (job: Job) => records(call("PLATEFORCES", job)).slice(0, -1);

describe("ACI SP-17M(14), anchorage example 18 (second-hand): four rods in a pedestal, in SI", () => {
  const rod = { d: 33, hefmin: 200, hefmax: 900, ductile: "yes", As: 694, futa: 520, fya: 380, Abrg: 1764 };
  const job = {
    ...own({ product: "ROD", size: "M33", type: "headed bolt", ...rod }),
    ...{ hef: 450, concrete: "31 MPa", cracked: true, h: 1500, edges: [150, 150, 150, 150], supplementary: "both" },
    ...{ points: rectangle(200, 200), plate: [550, 550], loads: [516.5] },
  };
  const wider = { edges: [200, 200, 200, 200] };

  table("φ·N_sa", resistance("N steel"), job, [["one rod", {}, 270.7]], 0.001);
  table(
    "φ·N_cbg, with h'ef",
    resistance("N cone"),
    job,
    [
      ["700 × 700", {}, 183],
      ["800 × 800", wider, 257.5],
    ],
    0.005,
  );
  // The handbook takes φ = 0.75 for pull-out, where the code has 0.70.
  table("N_pn", (each) => resistance("N pull-out")(each) / 0.7, job, [["one rod", {}, 328 / 0.75]], 0.002);
  // The handbook gives a row the corner factor 0.5, which the code's text does not, and has 318M's 13 for 13.29.
  table(
    "φ·N_sbg",
    resistance("N blow-out"),
    job,
    [
      ["700 × 700", {}, ((247 / 0.5) * 13.29) / 13],
      ["800 × 800", wider, ""],
    ],
    0.002,
  );
  table(
    "anchor reinforcement",
    utilisation("N bars"),
    job,
    [["eight No. 25", { tensionBars: "2x#8", barYield: 420 }, 0.402]],
    0.01,
  );
});

describe("AISC Design Guide 1, 3rd edition (2024), which rounds to three figures (mostly second-hand)", () => {
  table(
    "Table 4-1: φ·N_sa",
    resistance("N steel"),
    F1554,
    [
      ["3/4 in., grade 36", { size: "3/4 in" }, 14.5],
      ["1 in., grade 36", {}, 26.4],
      ["1 in., grade 55", { steel: 55 }, 34.1],
      ["1-1/2 in., grade 105", { size: "1.5 in", steel: 105 }, 132],
      ["2 in., grade 36", { size: "2 in" }, 109],
      ["5/8 in., grade 55, from example 4.7-14", { size: "5/8 in", steel: 55 }, 12.7],
    ],
    0.004,
  );

  table(
    "Table 4-2: φ·N_pn",
    resistance("N pull-out"),
    F1554,
    [
      ["3/4 in., 3000 psi", { size: "3/4 in", concrete: "3000 psi" }, 15.3],
      ["1 in., 4000 psi", {}, 33.6],
      ["1-1/2 in., 5000 psi", { size: "1.5 in", concrete: "5000 psi" }, 87.4],
    ],
    0.002,
  );

  const base = { ...F1554, points: rectangle(6, 9.25), plate: [22, 24], loads: [-376, 0, 0, 300] };
  table("example 4.7-11: φ·N_cbg", resistance("N cone"), base, [["the pulled pair", {}, 0.7 * 152]], 0.006);

  test("examples 4.7-12 and 4.7-13: the rods' tension in uplift with a large and a small moment", () => {
    // The rods' size and depth are not quoted, and matter little.
    const job = { ...F1554, size: "1.5 in", points: rectangle(8, 8), plate: [19, 19] };
    const [large, small] = [1000, 100].map((M) => forces({ ...job, loads: [100, 0, 0, M / 12] }).map(({ N }) => N));
    expectFigures(["the row", large[2] + large[3], 113, 1.2], ["each rod", small, [21.9, 21.9, 28.1, 28.1], 0.05]);
  });

  const sheared = { ...F1554, size: "1.125 in", points: rectangle(8, 8), plate: [20, 20], loads: [73.2, 38] };
  table("example 4.7-6: the shear through welded washers", action("V steel"), sheared, [["one rod", {}, 9.5]]);
});

describe("Hilti's Anchor Fastening Technical Guide, edition 22, Table 52: a 1 in. adhesive rod in uncracked concrete", () => {
  // The table holds from 2500 to 6000 psi. It is met at 6000 psi in a member of hef + 2.25 in. in tension, and at 2500 psi
  // in a deep member in shear; those inputs were fitted. Each line has the factors for hef = 4, 9, 12 and 20 in.
  const FACTORS = [
    {
      distance: 2.75,
      edge: [0.45, 0.26, 0.19, 0.11],
      towards: [0.15, 0.04, 0.03, 0.01],
      along: [0.3, 0.09, 0.06, 0.03],
    },
    { distance: 5, edge: [0.54, 0.32, 0.23, 0.13], towards: [0.37, 0.11, 0.07, 0.03], along: [0.54, 0.22, 0.14, 0.07] },
    { distance: 6, edge: [0.58, 0.34, 0.25, 0.14], towards: [0.48, 0.14, 0.09, 0.04], along: [0.58, 0.29, 0.19, 0.09] },
    { distance: 8, edge: [0.66, 0.4, 0.29, 0.16], towards: [0.74, 0.22, 0.14, 0.07], along: [0.66, 0.4, 0.29, 0.13] },
    { distance: 10, edge: [0.76, 0.46, 0.33, 0.18], towards: [1, 0.31, 0.2, 0.09], along: [0.76, 0.46, 0.33, 0.18] },
  ];
  const DEPTHS = [4, 9, 12, 20];
  const modes = (hef: number, changes: Job) =>
    resistances(call("MODES", { ...F1554, product: "HIT-HY200-US", hef, cracked: false, h: hef + 2.25, ...changes }));
  /** The lesser of breakout's factor and bond's. */
  const inTension = (hef: number, changes: Job) => {
    const [found, alone] = [changes, {}].map((each) => modes(hef, { concrete: "6000 psi", ...each }));
    return Math.min(...["N cone", "N pull-out"].map((check) => found[check] / alone[check]));
  };
  const inShear = (hef: number, c: number, angle: number) =>
    modes(hef, { concrete: "2500 psi", h: 60, edges: [c], angle })["V edge"] /
    modes(hef, { concrete: "2500 psi" })["V pry-out"];

  test.each(FACTORS)(
    "an edge at $distance in.: c_ac and ψcp in tension, and ψc,V in shear",
    ({ distance, edge, towards, along }) => {
      const f_RN = DEPTHS.map((hef) => inTension(hef, { edges: [distance] }));
      expectFigures(
        ["f_RN", f_RN, edge, 0.0055],
        ["f_RV towards", DEPTHS.map((hef) => Math.min(1, inShear(hef, distance, 0))), towards, 0.009],
        ["f_RV along", DEPTHS.map((hef, i) => Math.min(f_RN[i], inShear(hef, distance, 90))), along, 0.0055],
      );
    },
  );

  test.each([
    [5, [0.58, 0.58, 0.57, 0.54]],
    [6, [0.6, 0.6, 0.58, 0.55]],
    [8, [0.63, 0.63, 0.61, 0.57]],
    [10, [0.67, 0.67, 0.64, 0.58]],
  ])("a pair %d in. apart", (s, printed) => {
    expectFigures(["f_AN", DEPTHS.map((hef) => inTension(hef, { spacings: [s] })), printed, 0.005]);
  });
});

describe("Simpson Strong-Tie's flier F-A-THDSS18-R (2018): stainless screws at 2500 psi, by ACI 318-14", () => {
  // The flier lacks hef, k_cr, k_uncr and N_p, so they are recalled or fitted, and are no data for design. Its figures, in
  // pounds, are for uncracked, cracked and seismic conditions: first far from edges, and then 1.75 in. from one.
  test.each([
    [0.375, 1.4, 4, 4.5, 21, 27, 1675, [1455, 1090, 815, 590, 985, 735]],
    [0.375, 2.04, 5, 5.5, 17, 24, 2415, [2270, 1570, 1175, 865, 1100, 825]],
    [0.5, 1.86, 5, 6, 17, 27, 1995, [2225, 1295, 970, 745, 1010, 760]],
    [0.5, 2.5, 6.25, 5.75, 17, 24, "-", [3085, 2185, 1635, 1240, 1345, 1010]],
    [0.75, 3.49, 8.75, 6.75, 17, 27, "-", [5720, 3600, 2700, 2370, 1925, 1440]],
  ])("%d in. at %d in.", (d, hef, h, c_ac, kcr, kuncr, N_p, printed) => {
    const screw = own({
      ...{ product: "SCREW", size: `${d} in`, type: "screw", ductile: "no", category: 1, kcr, kuncr },
      ...{ "d [in]": d, "hefmin [in]": hef, "hefmax [in]": hef, "hmin [in]": h, "cmin [in]": 1.75, "cac [in]": c_ac },
      ...{
        "Nsa [lb]": 80000 * d * d,
        "Vsa [lb]": 30000 * d * d,
        alphaVseis: 1,
        NpUncr: "-",
        "NpCr [lb]": N_p,
        "NpEq [lb]": N_p,
      },
    });
    const job = { ...F1554, ...screw, hef, h, concrete: "2500 psi", method: "ACI318-14" };
    const found = [null, [1.75]].flatMap((edges) =>
      [{ cracked: false }, {}, { seismic: "C-F" }].map((state) => 1000 * call("NRD", { ...job, edges, ...state })),
    );
    expectFigures(["φ·N_n", found, printed, 4]);
  });
});

describe("Hilti's guide to concrete breakout in shear (2025): the forces", () => {
  const job = { ...F1554, size: "3/4 in", hef: 8 };

  test("Table 6.2.1: oblique shear with torsion, in pounds", () => {
    // The spacings were worked back from the printed components.
    const points = [-5, 5].flatMap((x) => [6, 0, -6].map((y) => [x, y]));
    const found = forces({ ...job, points, plate: [14, 16], loads: [0, -6, -3, 0, 0, 1.5] });
    expectFigures(
      ["Vx", found.map(({ Vx }) => -1000 * Vx), [1367, 1000, 633, 1367, 1000, 633], 0.5],
      ["Vy", found.map(({ Vy }) => -1000 * Vy), [806, 806, 806, 194, 194, 194], 0.5],
    );
  });

  // The torsion was worked back from the printed shear along the edge.
  const twisted = {
    points: [...rectangle(4, 5), ...rectangle(12, 5)],
    plate: [28, 14],
    loads: [0, 0, 0, 0, 0, 160 / 12],
  };
  table(
    "pages 65 to 69: pure torsion",
    action("V edge"),
    { ...job, edges: [8] },
    [["the resultant", twisted, 7.189]],
    0.001,
  );
});

test("Hilti's PROFIS design guide for ACI 318-14 (2021), page 365: the trilinear rule", () => {
  const job = { ...F1554, size: "3/4 in", hef: 5, edges: [6] };
  expect(utilisation("N+V")({ ...job, loads: [0.51 * call("NRD", job), 0.6 * call("VRD", job)] })).toBeCloseTo(
    0.925,
    6,
  );
});

test("ACI 349.2R-07, examples A1 and A2, as the program XC works them: one welded stud", () => {
  // f_uta and the welding follow from the figures. Nominal strengths are compared, as ACI 349 has other φ.
  const stud = (hef: number, edges: number[]) => {
    const steel = { ductile: "yes", As: "0.19635 in²", futa: "65 ksi", fya: "51 ksi", Abrg: "0.59 in²" };
    const row = { product: "OWN", size: "1/2 in", type: "headed stud", d: "0.5 in", hefmin: "2 in", hefmax: "12 in" };
    return resistances(
      call("MODES", { ...F1554, ...own({ ...row, ...steel }), hef, h: 18, edges, shearCase: "welded" }),
    );
  };
  const [A1, A2] = [stud(4.69, [12, 12]), stud(3.06, [10, 18])];
  expectFigures(
    [
      "N_sa, N_cb, N_pn",
      [A1["N steel"] / 0.75, A1["N cone"] / 0.7, A1["N pull-out"] / 0.7],
      [12.763, 15.417, 18.88],
      0.001,
    ],
    [
      "V_sa, V_cb, V_cp",
      [A2["V steel"] / 0.65, A2["V edge"] / 0.7, A2["V pry-out"] / 0.7],
      [12.763, 16.254, 16.25],
      0.001,
    ],
  );
});

/** Further published results by EN 1992-4 and ETAG 001, and those of open programs. */
import { records } from "../../support/anchor";
import {
  call,
  changed,
  ETAG,
  type Job,
  pair,
  rectangle,
  resistance,
  stepValue,
  table,
  WEDGE,
} from "../factors/support";
import { expectFigures, resistances } from "../support/tables";

const tensions = (job: Job) =>
  records(call("PLATEFORCES", job))
    .slice(0, -1)
    .map(({ N }) => N);

test("Hilti's method for grouted stand-off connections, v1.2 (2023, second-hand): M24 8.8 at a lever arm, under tension", () => {
  // A cast-in rod stands in for the bonded one, as only the steel is compared. The example gives the moment to the rods alone.
  const rod = {
    product: "CAST-IN",
    size: "M24",
    hef: 400,
    concrete: "C40/50",
    cracked: true,
    h: 1000,
    steel: "8.8",
    plateThickness: 32,
  };
  const worst = { ...rod, grout: 44, restraint: 2, loads: [130, 20] };
  const onNuts = { ...rod, standOff: 44, points: rectangle(200, 200), plate: [500, 500], loads: [20, 0, 0, 100] };
  expectFigures(
    ["N", tensions(onNuts), [-120, -120, 130, 130], 0.05],
    ["N_Rd,s", resistance("N steel")(worst), 188, 0.5],
    ["l", stepValue("l")({ ...worst, loads: null }), 72, 0.01],
    ["V_Rd,s,M", resistance("V steel")(worst), 6.16, 0.03],
  );
});

test("PROFIS Engineering 3.1.38 with Denmark's annex (second-hand): two blocks of four M20, just 3·hef apart, are one group", () => {
  const job = {
    ...{ product: "HIT-HY200-V3", size: "M20", hef: 120, concrete: "C30/37", cracked: true, h: 250 },
    ...{ steel: "8.8", annex: "DK", sustained: 0 },
    ...{ points: [...rectangle(90, 180), ...rectangle(90, 270)], plate: [290, 640], loads: [72, 31, -54, 10.8, 6.2] },
  };
  const found = resistances(call("PLATE", job));
  expectFigures(
    ["N_Ed,max", Math.max(...tensions(job)), 21.943, 0.002],
    ["N_Rd,p", found["N pull-out"], 119.299, 0.01],
    ["N_Rd,c", found["N cone"], 88.668, 0.01],
    ["V_Rd,cp", found["V pry-out"], 286.759, 0.01],
  );
});

describe("Hilti's data sheet for HIT-HY 200 with HIT-V (ETA-11/0493 of 2013): its tables of factors, as ratios by ETAG", () => {
  const ROD = { product: "HIT-HY200", size: "M12", hef: 100, concrete: "C20/25", cracked: false, h: 600, ...ETAG };
  const ratio = (check: string, job: Job, changes: Job) =>
    resistance(check)({ ...ROD, ...job, ...changes }) / resistance(check)({ ...ROD, ...job });

  test.each(["N cone", "N pull-out"])("dense reinforcement, on %s", (check) => {
    const found = [60, 70, 80, 90, 100].map((hef) => ratio(check, { size: "M10", hef }, { denseRebar: true }));
    expectFigures(["f_re,N", found, [0.8, 0.85, 0.9, 0.95, 1], 0.001]);
  });

  test("the angle of the shear at an edge, from 10° to 90°", () => {
    const printed = [1.01, 1.05, 1.13, 1.24, 1.4, 1.64, 1.97, 2.32, 2.5];
    expectFigures([
      "f_β",
      printed.map((_, i) => ratio("V edge", { edges: [150] }, { angle: 10 * (i + 1) })),
      printed,
      0.005,
    ]);
  });

  // Each figure is the pair's f_4 over the single anchor's.
  test.each([
    [100, [0.63, 0.75, 0.88, 1, 1]],
    [200, [0.562, 0.625, 0.686, 0.749, 0.813]],
    [300, [0.54, 0.583, 0.625, 0.665, 0.708]],
  ])("a pair %d mm from an edge, at 0.75 to 3.75 times hef", (c, printed) => {
    const found = [75, 150, 225, 300, 375].map((s) => ratio("V edge", { edges: [c] }, { spacings: [s] }));
    expectFigures(["f_4", found, printed, 0.0051]);
  });
});

test("Hilti's sheet for HIT-HY 150 with a 25 mm bar, as the program XC quotes it: the base values by TR 029", () => {
  const data = { type: "bonded", NRkpUcr: "", NRkpCr: "", d: 25, tauUcr: 7.5, gammaInst: 1.4 };
  const found = resistances(call("MODES", changed(WEDGE, { ...ETAG, hef: 210, h: 274, cracked: false, data })));
  expectFigures(["N0_Rd,p", found["N pull-out"], 58.9, 0.05], ["N0_Rd,c", found["N cone"], 73.2, 0.05]);
});

describe("the hand calculations of an open German program for DIN EN 1992-4, which is no publication", () => {
  const data = { d: 12, hmin: 160, ccrsp: 160, NRkpUcr: 25, NRkpCr: 16, psiCExponent: 0.5 };
  const job = changed(WEDGE, { hef: 80, concrete: "C25/30", h: 200, data });
  const dense = { denseRebar: true };
  const atEdge = { points: pair(50), plate: [200, 60], edges: ["-", "-", 60] };

  table(
    "the cone",
    resistance("N cone"),
    job,
    [
      ["in dense reinforcement", dense, 16.529],
      ["a pair at an edge", { ...atEdge, loads: [10] }, 24.88 / 1.5],
      ["the same, 20 mm off centre", { ...atEdge, loads: [10, 0, 0, 0, 0.2] }, 21.325 / 1.5],
    ],
    0.0001,
  );
  table("pull-out", resistance("N pull-out"), job, [["with ψc", dense, 11.926]], 0.0001);
  table(
    "splitting",
    resistance("N splitting"),
    job,
    [["at an edge", { ...dense, edges: [100] }, 13.472 / 1.5]],
    0.0001,
  );

  // That program also takes ψs,N = 0.825 where it cuts the area, as if an edge were there. CEN/TS 1992-4 does not.
  const twisted = { ...dense, points: pair(50), plate: [200, 60], loads: [0, 0, 0, 0, 0, 0.3] };
  table(
    "pry-out",
    resistance("V pry-out"),
    job,
    [["one anchor of a pair in torsion", twisted, 28.977 / 0.825 / 1.5]],
    0.0001,
  );

  test("ψα,V at 30°", () => {
    const at = (angle: number) => resistance("V edge")({ ...job, edges: [100], angle });
    expect(at(30) / at(0)).toBeCloseTo(1.1094, 4);
  });
});

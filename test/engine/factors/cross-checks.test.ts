/** The limits of the cross-checks: each anchor alone, and second-hand data. */
import { loneAnchorBound } from "../../../src/engine/verdict/lone-anchor";
import { readFastening, readOptions } from "../../../src/input";
import { rowOf } from "../../support/anchor";
import { call, type Job, N0, pair, table, utilisation, V0, WEDGE } from "./support";

/** The code, if the verdict names it as a reason for REVIEW. */
const reason = (code: string) => (job: Job) =>
  rowOf(call(job.points ? "PLATE" : "VERIFY", job), "Overall").Note.includes(`[${code}]`) ? code : "none";

describe("a pair at the end of a narrow member", () => {
  // The pair has h'ef = hef, A/A0 = 80·1840/1200² and ψs = 0.72. The end anchor alone has h'ef = 40/1.5, and under half its share.
  const job = { ...WEDGE, hef: 400, h: 800, edges: [40, 40, 40], splittingBars: true };
  const [ofPair, alone] = [(8 * N0 * 80 * 1840 * 0.72) / 1200 ** 2 / 1.5, (N0 * (0.4 / 1.5) ** 1.5) / 1.5];
  const inCorner = (N0 * (1.4 / 1.5) ** 1.5 * (180 / 280) ** 2 * (0.7 + 12 / 140)) / 1.5;
  const grid = (used: number) => ({ spacings: [1200], loads: [used * alone, 0] });
  const plate = (used: number) => ({ points: pair(600), plate: [1260, 60], loads: [2 * used * alone] });

  table("the group's cone", utilisation("N cone"), job, [["is about half used", grid(1.11), (2.22 * alone) / ofPair]]);
  table("one anchor alone may reach 1.1", reason("lone-anchor"), job, [
    ["1.09 in a grid", grid(1.09), "none"],
    ["1.11 in a grid", grid(1.11), "lone-anchor"],
    ["1.11 in a grid along y", { ...grid(1.11), spacings: ["-", 1200], edges: ["-", 40, 40, 40] }, "lone-anchor"],
    [
      "1.11 in two rows, where edge 3 is 140 mm from the corner",
      { spacings: [1200, 100], loads: [1.11 * inCorner, 0] },
      "lone-anchor",
    ],
    ["1.09 under a plate", plate(1.09), "none"],
    ["1.11 under a plate", plate(1.11), "lone-anchor"],
  ]);
});

// Alone, the corner anchor has these resistances to splitting and at its edge. The pair has 1.29 times as much in splitting.
const N_SP = (N0 * (190 / 300) ** 2 * 0.78 * (160 / 130) ** (2 / 3)) / 1.5;
const V_C = (V0(40) * (100 / 120) * 0.9) / 1.5;

table(
  "with bars for one direction, one anchor alone has (βN^(2/3) + βV^(2/3))^1.5",
  reason("lone-anchor"),
  { ...WEDGE, edges: [40, 40], points: pair(150), plate: [360, 60], tensionBars: "8x8", barDistance: 30 },
  [
    ["1.09, from 0.78 and 0.1", { loads: [2 * 0.78 * N_SP, 0, -2 * 0.1 * V_C] }, "none"],
    ["1.12, from 0.8 and 0.1", { loads: [2 * 0.8 * N_SP, 0, -2 * 0.1 * V_C] }, "lone-anchor"],
  ],
);

describe("a grid is spared that check only where a bound holds: 1.15·(2 − 1/columns)·(2 − 1/rows)", () => {
  const member = { concrete: "C30/37", cracked: true, thickness: 300, edges: [200, 200] };
  const cells = { product: "HST3", size: "M12", hef: 70, ...member, spacings: [150, 150] };
  test.each([
    ["a corner", {}, "", 1.15 * 1.5 ** 2],
    ["a member that is narrow along y", { edges: [200, "-", 200] }, "", Infinity],
    ["a member that is narrow along x", { edges: ["-", 200, "-", 200] }, "", Infinity],
    ["bars", {}, "shearBars=2x8; plateThickness=10", Infinity],
    ["a head", { product: "CAST-IN" }, "", Infinity],
    ["ACI 318", { product: "KB-TZ2", size: "1/2 in", hef: "3.25 in" }, "", Infinity],
  ])("%s", (_, changes, options, bound) => {
    const fastening = readFastening({ ...cells, ...changes }, readOptions([options]), "verdict");
    expect(loneAnchorBound(fastening)).toBe(bound);
  });
});

// The figures of HPM-L are second-hand in both directions.
const HPM = { ...WEDGE, product: "HPM-L", size: "M16", hef: null, points: pair(100), plate: [300, 100] };

table("a plate's pass on second-hand data is to be confirmed", reason("second-hand"), HPM, [
  ["in tension", { loads: [2] }, "second-hand"],
  ["in shear", { loads: [0, 2] }, "second-hand"],
  ["not under compression alone", { loads: [-2] }, "none"],
  ["nor once the data are checked", { loads: [2, 2], dataChecked: true }, "none"],
]);

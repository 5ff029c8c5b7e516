/** Pull-out that is "not decisive", and ψM, which can lift the cone above it. Worked by hand unless a source is named. */
import { ANCHOR, rowOf } from "../../support/anchor";
import { grid, LB, report } from "../aci/support";
import { mechanical, values } from "../support/tables";
import { overall, plated, verified } from "./support";

const BARS = "tensionBars=6x12; barCover=20; barDistance=30; dataChecked=TRUE";

describe("pull-out that is not decisive", () => {
  const wedge = (...options) => ["W-FAZ", "M20", 100, "C20/25", true, 400, null, null, options];

  test("is one anchor's cone once bars take the cone's place", () => {
    // 7.7·√20·100^1.5/1.5 = 22.957 kN.
    const table = verified(44, 0, ...wedge(BARS));
    expect(rowOf(table, "N pull-out").Resistance).toBeCloseTo(22.957, 3);
    expect(overall(table).Note).toMatch(/^FAIL: N pull-out governs/);
  });

  test("leaves the cone to govern without them, in a grid and under a plate", () => {
    const tables = [
      verified(20, 0, ...wedge()),
      plated([20, 0, 0, 0, 0, 0], [[0, 0]], [200, 200], ...wedge().slice(0, 7)),
    ];
    for (const table of tables) {
      expect(rowOf(table, "N pull-out").Note).toMatch(/^Not required/);
      expect(overall(table)).toMatchObject({
        Utilisation: expect.closeTo(20 / 22.957, 4),
        Note: expect.stringMatching(/N cone governs/),
      });
    }
  });

  test("is one anchor's cone where ψM raises the cone", () => {
    // 7.7·√20·91.8^1.5/1.5 = 20.192 kN.
    const table = plated([0, 0, 0, 2.3, 0, 0], [[0, 20]], [200, 140], "HUS4", "14", 91.8, "C20/25", true, 300);
    expect(rowOf(table, "N pull-out").Resistance).toBeCloseTo(20.192, 3);
    expect(overall(table).Utilisation).toBeCloseTo(1.4, 2);
  });

  test("takes the cone's seismic reduction, and never more than a static value", () => {
    const seismic = { NRksC1: 900, VRksC1: 500, NRkpC1: "not decisive" };
    const pullOut = (columns) =>
      rowOf(
        verified(9, 0, "OWN", "M", 100, "C20/25", true, 400, null, null, [...mechanical(columns), BARS, "seismic=C1"]),
        "N pull-out",
      ).Resistance;
    expect(pullOut(seismic)).toBeCloseTo(0.85 * 22.957, 3);
    expect(pullOut({ ...seismic, NRkpUcr: 30, NRkpCr: 15 })).toBeCloseTo(15 / 1.5, 9);
  });

  test("is one anchor's breakout by ACI 318, with the φ of pull-out", () => {
    // 0.65·17·√4000·9^1.5 = 18 869 lb. A hooked No. 3 needs 6 in.
    const limits = { hmin: "14 in", cmin: "8 in", smin: "6 in", cac: "20 in" };
    const strengths = { Nsa: "90000 lb", Vsa: "50000 lb", NpUncr: "-", NpCr: "-" };
    const wedge = report(1, 9, { type: "wedge", category: 1, ...limits, ...strengths });
    const under = (bars) => verified(100, 0, ...grid(wedge, "supplementary=tension", bars));
    expect(rowOf(under("tensionBars=8x#3"), "N pull-out").Resistance / LB).toBeCloseTo(18869, -1);
    expect(rowOf(under("tensionBars=none"), "N pull-out").Note).toMatch(/^Not required/);
  });
});

describe("ψM of anchors that are too far apart to act together", () => {
  const screw = mechanical({ d: 10, As: 64, gammaInst: 1.2, NRks: 55, VRks: 28.8 });
  const row = (loads, points, plate, ...options) => [
    [loads],
    ...[points, plate, "OWN", "M", 50.15, "C35/45", true, 250, null],
    [...screw, "gammaC=1.45", ...options],
  ];
  const ALONG_X = [-500, 0, 500].map((x) => [x, 0]);

  test.each([
    ["along x", [0, 0, -8.8, 0.352, 0, 0], ALONG_X, [1500, 60]],
    ["along y", [0, 8.8, 0, 0, -0.352, 0], ALONG_X.map(([x]) => [0, x]), [60, 1500]],
  ])("PROFIS Engineering 3.1.38, second-hand: three HUS4-H 10 %s have 15.164 kN each", (_, ...job: [any, any, any]) => {
    const [[loads], ...plate] = row(...job) as any[];
    expect(rowOf(plated(loads, ...plate), "N cone").Resistance / 15.164).toBeCloseTo(1, 2);
  });

  test("is 1 for an anchor that the compression is far from", () => {
    // The second moment lifts one end of the row, and the plate presses at the other.
    const found = values(ANCHOR.PLATEEXPLAIN(...row([0, 0, 0, 0.1, 3, 0], ALONG_X, [1500, 60])));
    const factors = Object.entries(found).filter(([symbol]) => symbol.startsWith("psi_M_N"));
    expect(factors.map(([, value]) => value)).toEqual([1]);
  });
});

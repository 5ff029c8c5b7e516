/** Würth W-FAZ, zinc plated, at its standard depths. */
import { NOT_DECISIVE } from "../anchor";
import { assumed, derived, printed, row } from "../facts";
import { fixedSizes, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import { ASSESSED, CONE_EDGE, coneRows, cite, GAP_UNKNOWN } from "./assessed";
import { CRACKED, NON_CRACKED } from "./common";

const EDITION = "ETA-99/0011 of 2018-10-02";
const eta = cite(EDITION);
const undated = cite("ETA-99/0011, issue unknown");

const D = [8, 10, 12, 16, 20, 24];
const HEF = [46, 60, 70, 85, 100, 115];

const CAPPED = "the pull-out, as the listed value is above it in cracked concrete";

const safer = (value: number, other: number) => printed(`the safer of two sources; the other has ${other}`, value);

export const W_FAZ: Product = {
  ...ASSESSED,
  name: "W-FAZ",
  title: "Würth W-FAZ wedge anchor, zinc plated",
  maker: "Würth",
  aliases: { "W-FAZ/S": "" },
  system: "expansion",
  kind: "mechanical",
  edition: EDITION,
  needsDataCheck: true,
  sizes: fixedSizes(D, HEF),
  // One source gives (fck/20)^0.5, and the other gives 1.55 in C50/60. The lower value is taken.
  strengthFactor: strengthRule("MIN(1.55,(fck/20)^0.5)"),
  rows: [
    ...eta("B", {
      d: D,
      hefmin: HEF,
      hefmax: HEF,
      df: [9, 12, 14, 18, 22, 26],
      NRks: [16, 27, 40, 60, 86, 126],
      gammaMsN: [1.53, 1.53, 1.5, 1.5, 1.6, 1.5],
      gammaInst: 1,
      k8: [2.4, 2.4, 2.4, 2.4, 2.8, 2.8],
    }),
    ...eta("B", { NRkp: [5, 9, 16, 25, NOT_DECISIVE, NOT_DECISIVE] }, CRACKED),
    ...eta("B", { NRkp: [12, 16, 25, 35, NOT_DECISIVE, NOT_DECISIVE] }, NON_CRACKED),
    ...coneRows(eta, "B"),
    row("ccrN", derived("as in EN 1992-4", CONE_EDGE)),
    ...eta("BBBCBB", { VRks: [12.2, 20.1, 30, safer(44, 55), 69, 114] }),
    ...eta("BBBBCB", { gammaMsV: [1.25, 1.25, 1.25, 1.25, safer(1.33, 1.25), 1.25] }),
    ...eta("BBBCCC", { M0Rks: [23, 47, 82, safer(216, 246), safer(266, 363), safer(519, 898)] }),
    ...eta("C", {
      hmin: [100, 120, 140, 170, 200, 230],
      cmin: [50, 50, 75, 80, 130, 100],
      sForCmin: [100, 100, 150, 180, 240, 220],
      smin: [40, 45, 60, 65, 95, 100],
      cForSmin: [80, 70, 120, 120, 180, 180],
      N0Rksp: [9, 12, 20, 30, 40, 62.3],
      ccrsp: depthRule("1.5*hef"),
    }),
    ...eta("C", { N0Rksp: derived(CAPPED, [5, 9, 16, 25, null, null]) }, CRACKED),
    ...undated("C", {
      d0: D,
      h1: [60, 75, 90, 110, 125, 145],
      torque: [20, 25, 45, 90, 160, 200],
      k7: 1,
      As: [36.6, 58, 84.3, 157, null, null],
      NRksSeis: [16, 27, 40, 60, 86, null],
      NRkpSeis: [5, 9, 16, 25, 36, null],
      VRksSeis: printed(GAP_UNKNOWN, [9.3, 20, 27, 44, 69, null]),
    }),
    row("As", assumed("the metric thread's", [null, null, null, null, 245, 353])),
  ],
};

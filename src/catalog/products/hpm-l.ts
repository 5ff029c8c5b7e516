/** Peikko HPM L: a ribbed bar with a thread at one end and a forged head at the other. */
import { A_MAXIMUM, derived, printed } from "../facts";
import { fixedSizes, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import { ASSESSED, coneRows, cite } from "./assessed";
import { CRACKED, NON_CRACKED } from "./common";

const EDITION = "ETA-02/0006, issue unknown, in Peikko's manual of 2024-06";
const manual = cite(EDITION);

const D = [16, 20, 24, 30, 39];
const HEF = [165, 223, 287, 335, 502];

export const HPM_L: Product = {
  ...ASSESSED,
  name: "HPM-L",
  title: "Peikko HPM L cast-in headed bolt",
  maker: "Peikko",
  aliases: {},
  system: "cast-in",
  kind: "headed",
  edition: EDITION,
  needsDataCheck: true,
  sizes: fixedSizes(D, HEF),
  strengthFactor: strengthRule("fck/20"),
  cautions: [{ when: "always", text: "HPM L's c_cr,sp of 1.5·hef presumes reinforcement against splitting." }],
  rows: [
    ...manual("C", {
      d: D,
      dShank: [16, 20, 25, 32, 40],
      dh: [38, 46, 55, 70, 90],
      th: [10, 12, 13, 15, 18],
      As: [157, 245, 352, 561, 976],
      hefmin: HEF,
      hefmax: HEF,
      hmin: [260, 320, 385, 435, 605],
      cmin: [50, 70, 70, 100, 130],
      smin: [80, 100, 100, 130, 150],
      df: [18, 22, 26, 33, 42],
      torque: printed(A_MAXIMUM, [20, 45, 75, 125, 290]),
      ccrsp: depthRule("1.5*hef"),
      gammaInst: derived("the printed factor 1.5 over 1.5", 1),
      VRks: [43.1, 67.3, 96.9, 154.2, 268.3],
      k7: 1,
      k8: 2,
    }),
    ...manual("C", { NRkp: [195.9, 283, 395.8, 639.3, 1072.1] }, NON_CRACKED),
    ...manual("C", { NRkp: [140, 202.2, 282.7, 456.6, 765.8] }, CRACKED),
    ...coneRows(manual, "C", 8.9, 12.7),
    ...manual("B", {
      NRks: [86.2, 134.6, 193.9, 308.3, 536.7],
      gammaMsN: 1.4,
      M0Rks: [183, 356, 616, 1236, 2837],
      gammaMsV: 1.5,
    }),
  ],
};

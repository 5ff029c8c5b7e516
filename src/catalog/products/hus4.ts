/** Hilti HUS4 concrete screws in carbon steel, without the T types. Each size comes in three depths. */
import { NOT_DECISIVE as NONE } from "../anchor";
import { assumed, row } from "../facts";
import { fixedSizes, type Product } from "../product";
import { strengthRule } from "../rule";
import { ASSESSED, CONE_EDGE, coneRows, cite, splittingAt } from "./assessed";
import { CRACKED, NON_CRACKED } from "./common";

const EDITION = "ETA-20/0867 of 2025-12-22";
const eta = cite(EDITION);

const bySize = (...values: number[]) => values.flatMap((value) => [value, value, value]);

const D = bySize(8, 10, 12, 14);
const HEF = [30.6, 47.6, 56.1, 42.5, 59.5, 68, 45.9, 62.9, 79.9, 49.3, 66.3, 91.8];
const LEAST = bySize(35, 40, 50, 60);
const UP_TO_12 = "BBBBBBBBBCCC";

export const HUS4: Product = {
  ...ASSESSED,
  name: "HUS4",
  title: "Hilti HUS4 concrete screw, carbon steel",
  maker: "Hilti",
  aliases: { "HUS4-H": "", "HUS4-HF": "", "HUS4-C": "", "HUS4-A": "", "HUS4-AF": "" },
  system: "screw",
  kind: "mechanical",
  edition: EDITION,
  needsDataCheck: true,
  sizes: fixedSizes(D, HEF, ""),
  strengthFactor: strengthRule("(fck/20)^0.5"),
  rows: [
    ...eta("B", {
      d: D,
      hefmin: HEF,
      hefmax: HEF,
      hnom: [40, 60, 70, 55, 75, 85, 60, 80, 100, 65, 85, 115],
      df: bySize(12, 14, 16, 18),
    }),
    ...eta(UP_TO_12, {
      hmin: [80, 100, 120, 100, 130, 140, 110, 130, 150, 120, 160, 200],
      smin: LEAST,
      cmin: LEAST,
      gammaInst: [1, 1, 1, 1.2, 1, 1, 1, 1, 1, 1, 1, 1],
      gammaMsV: 1.25,
    }),
    ...eta(UP_TO_12, { NRkp: [NONE, NONE, NONE, 13, 22, NONE, NONE, NONE, NONE, NONE, NONE, NONE] }, NON_CRACKED),
    ...eta(UP_TO_12, { NRkp: [5.5, NONE, NONE, NONE, NONE, NONE, 10, NONE, NONE, NONE, NONE, NONE] }, CRACKED),
    ...coneRows(eta, UP_TO_12),
    ...eta("CBBCBBCBBCCC", { VRks: [18.8, 18.8, 21.9, 28.8, 28.8, 32, 38.9, 38.9, 44.9, 55, 55, 62] }),
    ...eta("BCCBBCBCCCCC", { k8: [1, 2, 2, 1, 2, 2, 2, 2, 2, 2, 2, 2] }),
    ...eta("CCCCCCBBBCCC", { NRks: bySize(36, 55, 79, 101.5), ccrN: CONE_EDGE }),
    ...cite("ETA-20/0867, issue unknown")("C", { d0: D }),
    ...eta("C", {
      gammaMsN: 1.5,
      M0Rks: bySize(32, 64, 120, 186),
      k7: 0.8,
      ccrsp: splittingAt(bySize(1.5, 1.65, 1.65, 1.6)),
    }),
    row(
      "As",
      assumed(
        "the whole shank's, since a stiffer anchor draws more of a plate's tension",
        D.map((d) => Math.round((Math.PI * d * d) / 4)),
      ),
    ),
  ],
};

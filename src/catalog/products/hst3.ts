/** Hilti HST3 and HST3-R. M10 to M16 come in two depths, so each has two columns. */
import { message, mm } from "../../messages";
import { NOT_DECISIVE } from "../anchor";
import { derived, type Figures, printed } from "../facts";
import { fixedSizes, type Product } from "../product";
import { classRule, depthRule } from "../rule";
import { ASSESSED, coneRows, cite, FILLING_SET, GAP_UNKNOWN, HANDBOOK } from "./assessed";
import { CRACKED, NON_CRACKED } from "./common";

const eta = cite("ETA-98/0001 of 2023-07-20");
const earlier = cite("ETA-98/0001 of 2018-02-09");
const undated = cite("ETA-98/0001, issue unknown");
const handbook = cite(`ETA-98/0001 of 2018-02-09, in ${HANDBOOK}`);

const D = [8, 10, 10, 12, 12, 16, 16, 20, 24];
const HEF = [47, 40, 60, 50, 70, 65, 85, 101, 125];
const SHALLOW = [1, 3, 5];
const [CARBON, A4] = [{ steel: "carbon" }, { steel: "A4" }];

/** These put values into the columns of the standard depths, of the three shallow depths, or of both depths. */
const standard = <T>(...values: T[]) => [0, -1, 1, -1, 2, -1, 3, 4, 5].map((i) => values[i] ?? null);
const shallow = <T>(...values: T[]) => D.map((_, column) => values[SHALLOW.indexOf(column)] ?? null);
const bySize = (...values: number[]) => [0, 1, 1, 2, 2, 3, 3, 4, 5].map((i) => values[i] ?? null);

const N_RK_P = standard(12, 22, 25, 38.6, 49.9, 60);

const RESISTANCES = [
  ...coneRows(eta, "B"),
  ...eta("B", { gammaInst: 1, k8: standard(2.62, 2.67, 2.78, 3.41, 3.2, 2.5) }),
  ...undated("C", { k7: 1 }),
  ...eta("B", { NRkp: N_RK_P }, NON_CRACKED),
  ...eta("C", { N0Rksp: N_RK_P }, NON_CRACKED),
  ...eta("B", { NRkp: standard(8, 15, 20, 27, 35, 40) }, { ...CRACKED, ...CARBON }),
  ...eta("B", { NRkp: standard(8.5, 15, 20, 27, 35, 40) }, { ...CRACKED, ...A4 }),
  ...eta(
    "B",
    {
      NRks: standard(19.7, 32.5, 45.1, 76, 124.2, 127),
      gammaMsN: standard(1.4, 1.4, 1.4, 1.4, 1.4, 1.41),
      VRks: standard(13.8, 23.6, 35.4, 55.3, 83.9, 94),
      gammaMsV: standard(1.25, 1.25, 1.25, 1.25, 1.25, 1.5),
      M0Rks: standard(30, 60, 105, 240, 457, 595),
    },
    CARBON,
  ),
  ...earlier(
    "B",
    {
      NRks: shallow(32.5, 45.1, 76),
      gammaMsN: shallow(1.4, 1.4, 1.4),
      NRkp: shallow(NOT_DECISIVE, NOT_DECISIVE, NOT_DECISIVE),
      VRks: shallow(21.9, 34, 54.5),
      gammaMsV: shallow(1.25, 1.25, 1.25),
      M0Rks: shallow(60, 105, 240),
      k8: shallow(2.67, 2.78, 3.41),
    },
    CARBON,
  ),
  ...eta(
    "C",
    { NRks: standard(17.7, 28.7, 42.5, 69.4, 115.8, 156), gammaMsN: standard(1.4, 1.4, 1.4, 1.4, 1.4, 1.56) },
    A4,
  ),
  ...eta(
    "B",
    {
      VRks: standard(15.7, 25.3, 36.7, 63.6, 97.2, 115),
      gammaMsV: standard(1.25, 1.25, 1.25, 1.25, 1.25, 1.3),
      M0Rks: standard(27, 53, 93, 216, 425, 730),
    },
    A4,
  ),
];

const M24 = (value: number) => D.map((d) => (d === 24 ? value : null));

const LIMITS = [
  ...eta("B", { ccrsp: standard(...[1.5, 1.5, 1.5, 1.5, 1.9, 1.5].map((factor) => depthRule(`${factor}*hef`))) }),
  ...handbook("A", {
    ccrsp: shallow(84, 90, 104),
    hmin: [80, 80, 100, 100, 120, 120, 140, 160, 250],
    hstd: standard(100, 120, 140, 160, 200),
    sminThin: standard(35, 40, 50, 80, 120),
    cminThin: standard(40, 60, 60, 65, 120),
    sForCminThin: standard(50, 90, 120, 180, 180),
  }),
  ...handbook(
    "A",
    {
      smin: [35, 50, 40, 55, 60, 75, 65, 90, 125],
      cForSmin: [50, 95, 60, 110, 70, 140, 95, 130, 255],
      cmin: [40, 50, 50, 60, 55, 65, 65, 80, 170],
      sForCmin: [50, 190, 90, 210, 110, 240, 150, 180, 295],
      cForSminThin: standard(55, 100, 100, 130, 180),
    },
    NON_CRACKED,
  ),
  ...handbook(
    "A",
    {
      smin: [35, 40, 40, 50, 50, 65, 65, 90, 125],
      cForSmin: [50, 90, 55, 105, 70, 130, 95, 130, 180],
      cmin: [40, 45, 45, 55, 55, 65, 65, 80, 125],
      sForCmin: [50, 180, 80, 210, 110, 240, 150, 180, 240],
      cForSminThin: standard(50, 100, 90, 130, 180),
    },
    CRACKED,
  ),
  ...handbook("A", { cForSmin: M24(205), cmin: M24(150), sForCmin: M24(235) }, { ...NON_CRACKED, ...A4 }),
  ...handbook("A", { cForSmin: M24(130), sForCmin: M24(140) }, { ...CRACKED, ...A4 }),
];

const STANDS_IN = "the printed lowest mode stands in";
const lowest = (...values: number[]) => derived(STANDS_IN, standard(...values));
const asOpen = (...values: number[]) => printed(GAP_UNKNOWN, standard(...values));
const filled = (...values: number[]) => derived(`${STANDS_IN}, ${FILLING_SET}`, standard(...values));
const SEISMIC_STEEL = standard(19.7, 32.5, 45.1, 76, 124.2);
const [LOWEST_C1, LOWEST_C2] = [lowest(7.5, 12, 17.9, 24, 31.1), lowest(3.4, 10.4, 17.9, 24, 31.1)];

const SEISMIC = [
  ...undated(
    "C",
    {
      NRksSeis: SEISMIC_STEEL,
      NRkpSeis: standard(null, null, 20, 27, 35),
      VRksSeis: asOpen(12.5, 21.4, 32.2, 48.7, 77.6),
      NRksC2: SEISMIC_STEEL,
      NRkpC2: standard(null, null, 19.5, 27, 35),
      VRksC2: asOpen(9.5, 16.1, 26.1, 42.4, 66.9),
      deltaNC2: standard(2.7, 3.9, 5.2, 5.2, 6.9),
      deltaVC2: asOpen(3.4, 4, 4.6, 4.8, 5.2),
    },
    CARBON,
  ),
  ...handbook(
    "A",
    {
      NRkpSeis: lowest(7.5, 12),
      VRksFilledSeis: filled(16.6, 25.8, 39, 60.9, 99.4),
      NRkpC2: lowest(3, 10.4),
      VRksFilledC2: filled(9.9, 19, 28.6, 48.5, 84.3),
    },
    CARBON,
  ),
  ...handbook(
    "A",
    {
      NRksSeis: LOWEST_C1,
      NRkpSeis: LOWEST_C1,
      VRksFilledSeis: filled(19.5, 28.4, 44.3, 70.2, 99.4),
      NRksC2: LOWEST_C2,
      NRkpC2: LOWEST_C2,
      VRksFilledC2: filled(9.9, 17.2, 27.6, 42.5, 67.4),
    },
    A4,
  ),
];

const BY_STEEL: Record<string, Figures> = {
  carbon: {
    material: "HST3, carbon steel, zinc plated",
    fuk: bySize(800, 800, 800, 720, 700, 530),
    fyk: bySize(640, 640, 640, 576, 560, 450),
    NRkR30: [0.9, 1.5, 2.4, 2.3, 5, 4.4, 7.1, 9.1, 12.6],
    VRkR30: [0.9, 1.5, 2.4, 2.3, 5.2, 4.4, 9.7, 15.2, 21.9],
    NRkR120: [0.6, 0.8, 0.9, 0.8, 1.3, 1.5, 2.4, 3.8, 5.4],
    VRkR120: [0.6, 0.8, 0.9, 0.8, 1.5, 1.5, 2.4, 3.8, 5.4],
  },
  A4: {
    material: "HST3-R, stainless steel A4",
    fuk: bySize(720, 710, 710, 650, 650, 650),
    fyk: bySize(576, 568, 568, 520, 520, 500),
    NRkR30: standard(1.9, 3, 5, 7.1, 9.1, 12.6),
    VRkR30: standard(4.9, 11.8, 17.1, 31.9, 37, 62.8),
    NRkR120: standard(1.5, 2.4, 4, 5.6, 7.3, 10.1),
    VRkR120: standard(1.7, 3.3, 4.8, 9, 14.1, 20.3),
  },
};

export const HST3: Product = {
  ...ASSESSED,
  name: "HST3",
  title: "Hilti HST3 wedge anchor",
  maker: "Hilti",
  aliases: {},
  system: "expansion",
  kind: "mechanical",
  edition: "ETA-98/0001 of 2023-07-20, with the setting limits of 2018-02-09",
  steels: Object.keys(BY_STEEL),
  steelAliases: { R: "A4", "A4-70": "A4" },
  // The standard depth is hef2, also in the sizes that have no other.
  sizes: fixedSizes(D, HEF).map((size) =>
    SHALLOW.includes(size.column) ? { ...size, steels: ["carbon"], step: 1 } : { ...size, step: 2 },
  ),
  strengthFactor: classRule({ 30: 1.22, 40: 1.41, 50: 1.55 }),
  rows: [
    ...handbook("A", {
      d: D,
      d0: D,
      hefmin: HEF,
      hefmax: HEF,
      hnom: [54, 48, 68, 60, 80, 78, 98, 116, 143],
      h1: printed(
        message`a cored hole is ${mm(5)} deeper up to M10, and ${mm(2)} above`,
        [59, 53, 73, 68, 88, 86, 106, 124, 151],
      ),
      df: bySize(9, 12, 14, 18, 22, 26),
      torque: bySize(20, 45, 60, 110, 180, 300),
      As: bySize(36.6, 58, 84.3, 157, 245, 353),
    }),
    ...Object.entries(BY_STEEL).flatMap(([steel, figures]) => handbook("A", figures, { steel })),
    ...RESISTANCES,
    ...LIMITS,
    ...SEISMIC,
  ],
};

/** Hilti HIT-HY 200-A V3 and -R V3 with HAS-U rods, for 50 years in dry or wet holes. */
import { A_MAXIMUM, derived, otherEdition, printed, type Row, scaled, type TemperatureRange } from "../facts";
import type { Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import {
  ASSESSED,
  coneRows,
  cite,
  FILLING_SET,
  HANDBOOK,
  INJECTED,
  INJECTED_HOLES,
  injectedThickness,
  rangedSizes,
  ROD_YIELD,
  RODS,
} from "./assessed";
import { SPLITTING_BY_THICKNESS } from "./common";

const EDITION = "ETA-19/0601 of 2025-09-08";
const eta = cite(EDITION);
const handbook = cite(`ETA-19/0601 of 2019-12-10, in ${HANDBOOK}`);

const D = RODS.d.slice(0, 8);
const D0 = [10, 12, 14, 18, 22, 28, 30, 35];
const HEF_TYPICAL = [80, 90, 110, 125, 170, 210, 240, 270];
const _ = null;

/** The lists may be shorter than `D`. The stainless rod's lists end at M24, because larger sizes are class 50. */
function steelRows(steel: string, fuk: number, gammas: [number, number], k6: number, NRks: number[], M0: number[]) {
  const listed = (values: number[]) => D.map((_d, i) => values[i] ?? null);
  const VRks = derived(`${k6}·N_Rk,s`, listed(scaled(NRks, k6)));
  const [gammaMsN, gammaMsV] = gammas;
  return eta("B", { fuk, NRks: listed(NRks), VRks, M0Rks: listed(M0), gammaMsN, gammaMsV }, { steel });
}

interface Range {
  service: [long: number, short: number];
  tauUcr: number;
  /** The values are for M8, for M10, and for all larger sizes. */
  tauCracked: [number, number, number];
  psi0Sus: number;
  /** The values are for M10, and for all larger sizes. */
  tauSeis: [number, number];
}

function rangeRows(temperature: TemperatureRange, { service, tauUcr, tauCracked, psi0Sus, tauSeis }: Range): Row[] {
  return [
    ...handbook("A", { serviceLong: service[0], serviceShort: service[1] }, { temperature }),
    ...eta("B", { tauUcr, psi0Sus, tauRk: tauUcr }, { temperature }),
    ...eta("B", { tauRk: D.map((_d, i) => tauCracked[i] ?? tauCracked[2]) }, { temperature, cracked: true }),
    ...eta(
      temperature === "I" ? "BBBBCCCC" : "C",
      { tauSeis: D.map((d) => (d === 8 ? null : tauSeis[d === 10 ? 0 : 1])) },
      { temperature, steel: "8.8" },
    ),
  ];
}

const LOWEST = "the printed lowest mode at the typical depth, as the steel's own value was not at hand";
const CLASS_8_8 = { steel: "8.8" };

const SEISMIC = [
  ...handbook(
    "A",
    {
      NRksSeis: derived(LOWEST, [_, 14.7, 29, 44, 72.5, 99.6, 122, 145]),
      VRksFilledSeis: printed(FILLING_SET, [_, 23, 34, 63, 98, 141, 184, 224]),
      NRksC2: derived(LOWEST, [_, _, _, 24.5, 45.9, 55.4, _, _]),
      VRksC2: [_, _, _, 40, 71, 90, _, _],
      VRksFilledC2: printed(FILLING_SET, [_, _, _, 46, 77, 103, _, _]),
    },
    CLASS_8_8,
  ),
  ...cite("ETA-11/0493 of 2013-06-20")(
    "C",
    { VRksSeis: otherEdition("HIT-V 8.8's, below the filled gap's value", [_, 16, 24, 44, 69, 99, 129, 157]) },
    CLASS_8_8,
  ),
  ...handbook(
    "B",
    { tauC2: derived("from the printed loads; one source has 4.6 up to M20 in 2025", [_, _, _, 3.9, 4.3, 3.5, _, _]) },
    { ...CLASS_8_8, temperature: "I" },
  ),
  ...eta("C", { tauC2: [_, _, _, 3.9, 3.9, 2.9, _, _] }, { ...CLASS_8_8, temperature: "II" }),
  ...eta("C", { tauC2: [_, _, _, 3.3, 3.3, 2.5, _, _] }, { ...CLASS_8_8, temperature: "III" }),
  ...eta(
    "C",
    {
      deltaNC2: [_, _, _, 0.4, 0.5, 0.4, _, _],
      deltaVC2: [_, _, _, 3.2, 2.5, 3.5, _, _],
      deltaVFilledC2: [_, _, _, 1.2, 1.4, 1.1, _, _],
    },
    CLASS_8_8,
  ),
];

const BANDS = [
  [-10, -5, 180, 1200],
  [-5, 0, 90, 480],
  [0, 5, 45, 240],
  [5, 10, 30, 150],
  [10, 20, 15, 90],
  [20, 30, 9, 60],
  [30, 40, 6, 60],
] as const;

export const HIT_HY200_V3: Product = {
  ...ASSESSED,
  name: "HIT-HY200-V3",
  title: "Hilti HIT-HY 200 V3 injection mortar with HAS-U rod",
  maker: "Hilti",
  inInches: "HIT-HY200-US",
  aliases: Object.fromEntries(
    ["HIT-HY 200", "HY 200"].flatMap((name) =>
      ["", "A", "R"].flatMap((mortar) =>
        [`${name} ${mortar} V3`, `${name} V3 ${mortar}`].map((each) => [each, mortar]),
      ),
    ),
  ),
  system: "injection",
  kind: "bonded",
  edition: EDITION,
  steels: ["5.8", "8.8", "A4-70"],
  steelAliases: { A4: "A4-70", R: "A4-70" },
  temperatures: ["I", "II", "III"],
  sizes: rangedSizes(D, INJECTED.hefmin, INJECTED.hefmax, HEF_TYPICAL).map((size) =>
    size.column < 6 ? size : { ...size, steels: ["5.8", "8.8"] },
  ),
  strengthFactor: strengthRule("(fck/20)^0.1"),
  mortars: [
    { name: "A", bands: [] },
    { name: "R", bands: BANDS.map(([from, to, work, cure]) => ({ from, to, work, cure })) },
  ],
  rows: [
    ...eta("B", {
      d: D,
      d0: D0,
      ...INJECTED,
      hmin: injectedThickness(D0),
      smin: [40, 50, 60, 75, 90, 115, 120, 140],
      cmin: [40, 45, 45, 50, 55, 60, 75, 80],
      ccrsp: depthRule(SPLITTING_BY_THICKNESS),
      k7: 1,
      k8: 2,
      gammaInst: 1,
    }),
    ...coneRows(eta, "B"),
    ...handbook("A", {
      As: RODS.As,
      W: RODS.W,
      df: RODS.df,
      torque: printed(A_MAXIMUM, [10, 20, 40, 80, 150, 200, 270, 300]),
      h1: depthRule("hef"),
      heftyp: HEF_TYPICAL,
    }),
    ...steelRows(
      "5.8",
      500,
      [1.5, 1.25],
      0.6,
      [18.3, 29, 42.1, 78.5, 122.5, 176.5, 229.5, 280.5],
      [18.7, 37.3, 65.4, 166.2, 324.6, 561, 832.2, 1124.4],
    ),
    ...steelRows(
      "8.8",
      800,
      [1.5, 1.25],
      0.5,
      [29.3, 46.4, 67.4, 125.6, 196, 282.4, 367.2, 448.8],
      [29.9, 59.8, 104.6, 265.9, 519.3, 897.6, 1331.5, 1799],
    ),
    ...steelRows(
      "A4-70",
      700,
      [1.87, 1.56],
      0.5,
      [25.6, 40.6, 59, 109.9, 171.5, 247.1],
      [26.2, 52.3, 91.5, 232.6, 454.4, 785.4],
    ),
    ...ROD_YIELD,
    ...rangeRows("I", { service: [24, 40], tauUcr: 18, tauCracked: [7.5, 9.4, 9.5], psi0Sus: 0.8, tauSeis: [5.2, 7] }),
    ...rangeRows("II", { service: [50, 80], tauUcr: 15, tauCracked: [6.4, 8, 8], psi0Sus: 0.89, tauSeis: [3.9, 5.7] }),
    ...rangeRows("III", {
      service: [72, 120],
      tauUcr: 13,
      tauCracked: [5.5, 6.8, 6.9],
      psi0Sus: 0.72,
      tauSeis: [3.5, 4.8],
    }),
    ...SEISMIC,
    INJECTED_HOLES,
  ],
};

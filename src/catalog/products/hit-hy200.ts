/** Hilti HIT-HY 200 with HIT-V rods. Figures from Hilti's data sheet to ETA-11/0493 and ETA-12/0084 of 2013-06-20. */
import { message, mm } from "../../messages";
import { A_MAXIMUM, derived, type Entry, otherEdition, printed, row, type Row, type TemperatureRange } from "../facts";
import { C20_25, C50_60, type CuringBand, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import {
  bendingResistance,
  CONE_DISTANCES,
  CRACKED,
  NON_CRACKED,
  SPLITTING_BY_THICKNESS,
  UNASSESSED_SUSTAINED,
} from "./common";

const D = [8, 10, 12, 16, 20, 24, 27, 30];
const D0 = [10, 12, 14, 18, 22, 28, 30, 35];
const HEF_MIN = [60, 60, 70, 80, 90, 96, 108, 120];
const HEF_MAX = [160, 200, 240, 320, 400, 480, 540, 600];
const HEF_TYPICAL = [80, 90, 110, 125, 170, 210, 240, 270];
const W = [31.2, 62.3, 109, 277, 541, 935, 1387, 1874];

/** One value for the sizes below a diameter and another from it on, as the sheet's merged cells have them. */
const split = <T>(below: T, diameter: number, from: T): T[] => D.map((d) => (d < diameter ? below : from));
const lostCell = (value: number) => otherEdition("cell lost; Hilti Anchor Fastening Technology Manual 09/2014", value);

interface Steel {
  material: string;
  fuk: number | number[];
  fyk: number | number[];
  NRds: number[];
  VRds: Entry[];
  /** These are from the seismic table, with M8 added. */
  NRks: [number, ...number[]];
  VRks: number[];
  VRksSeis: number[];
  gammaMsN: number | number[];
  gammaMsV: number | number[];
}

const GALVANISED = "galvanised ≥ 5 µm, or hot-dip galvanised ≥ 45 µm (F); A5 > 8 %";
const A4 = "1.4401, 1.4404, 1.4578, 1.4571, 1.4439 or 1.4362";
const HCR = "1.4529 or 1.4565";

const STEELS: Record<string, Steel> = {
  "5.8": {
    material: `HIT-V, class 5.8, ${GALVANISED}`,
    fuk: 500,
    fyk: 400,
    NRds: [12.0, 19.3, 28.0, 52.7, 82.0, 118.0, 153.3, 187.3],
    VRds: [7.2, 12.0, 16.8, 31.2, 48.8, 70.4, lostCell(92.0), 112.0],
    NRks: [18, 29, 42, 79, 123, 177, 230, 281],
    VRks: [9, 15, 21, 39, 61, 88, 115, 140],
    VRksSeis: [11, 15, 27, 43, 62, 81, 98],
    gammaMsN: 1.5,
    gammaMsV: 1.25,
  },
  "8.8": {
    material: `HIT-V, class 8.8, ${GALVANISED}`,
    fuk: 800,
    fyk: 640,
    NRds: [19.3, 30.7, 44.7, 84.0, 130.7, 188.0, 244.7, 299.3],
    VRds: [12.0, 18.4, 27.2, 50.4, 78.4, 112.8, lostCell(147.2), 179.2],
    NRks: [29, 46, 67, 126, 196, 282, 367, 449],
    VRks: [15, 23, 34, 63, 98, 141, 184, 224],
    VRksSeis: [16, 24, 44, 69, 99, 129, 157],
    gammaMsN: 1.5,
    gammaMsV: 1.25,
  },
  R: {
    material: `HIT-V-R, stainless A4 (${A4}), class 70 to M24 and 50 above; A5 > 8 %`,
    fuk: split(700, 27, 500),
    fyk: split(450, 27, 210),
    NRds: [13.9, 21.9, 31.6, 58.8, 92.0, 132.1, 80.4, 98.3],
    VRds: [8.3, 12.8, 19.2, 35.3, 55.1, 79.5, lostCell(48.3), 58.8],
    NRks: [26, 41, 59, 110, 172, 247, 230, 281],
    VRks: [13, 20, 30, 55, 86, 124, 115, 140],
    VRksSeis: [14, 21, 39, 60, 87, 81, 98],
    gammaMsN: split(1.87, 27, 2.86),
    gammaMsV: split(1.56, 27, 2.38),
  },
  HCR: {
    material: `HIT-V-HCR, highly corrosion-resistant steel (${HCR}); A5 > 8 %`,
    fuk: split(800, 24, 700),
    fyk: split(640, 24, 400),
    NRds: [19.3, 30.7, 44.7, 84.0, 130.7, 117.6, 152.9, 187.1],
    VRds: [12.0, 18.4, 27.2, 50.4, 78.4, 70.9, 92.0, lostCell(112.0)],
    NRks: [29, 46, 67, 126, 196, 247, 321, 393],
    VRks: [15, 23, 34, 63, 98, 124, 161, 196],
    VRksSeis: [16, 24, 44, 69, 87, 113, 137],
    gammaMsN: split(1.5, 24, 2.1),
    gammaMsV: split(1.25, 24, 1.75),
  },
};

function steelRows([steel, data]: [string, Steel]): Row[] {
  const [NRksM8, ...NRksSeis] = data.NRks;
  const fromDesign = "the design value times its partial factor, rounded";
  return [
    row("material", data.material, { steel }),
    row("fuk", data.fuk, { steel }),
    row("fyk", data.fyk, { steel }),
    row("M0Rks", bendingResistance(W, data.fuk), { steel }),
    row("NRds", data.NRds, { steel }),
    row("VRds", data.VRds, { steel }),
    row("NRks", [derived(fromDesign, NRksM8), ...printed("in the seismic table", NRksSeis)], { steel }),
    row("VRks", steel === "5.8" ? data.VRks : derived(fromDesign, data.VRks), { steel }),
    row("gammaMsN", data.gammaMsN, { steel }),
    row("gammaMsV", data.gammaMsV, { steel }),
    row("NRksSeis", [null, ...NRksSeis], { steel }),
    row("VRksSeis", [null, ...data.VRksSeis], { steel }),
  ];
}

interface Range {
  service: [long: number, short: number];
  N0Rdp: number[];
  N0RdpCracked: number[];
  /** The first value holds up to M24, and the second for larger sizes. */
  tau: [number, number];
  /** In these two pairs, the first value holds up to M10, and the second for larger sizes. */
  tauCracked: [number, number];
  tauSeis: [number, number];
}

const RANGES: Record<TemperatureRange, Range> = {
  I: {
    service: [24, 40],
    N0Rdp: [22.3, 31.4, 46.1, 69.8, 118.7, 175.9, 169.6, 212.1],
    N0RdpCracked: [6.7, 9.4, 18.4, 27.9, 47.5, 70.4, 90.5, 113.1],
    tau: [20, 15],
    tauCracked: [6.0, 8.0],
    tauSeis: [5.2, 7.0],
  },
  II: {
    service: [50, 80],
    N0Rdp: [19.0, 26.7, 39.2, 59.3, 100.9, 149.5, 135.7, 169.6],
    N0RdpCracked: [5.0, 7.1, 15.0, 22.7, 38.6, 57.2, 73.5, 91.9],
    tau: [17, 12],
    tauCracked: [4.5, 6.5],
    tauSeis: [3.9, 5.7],
  },
  III: {
    service: [72, 120],
    N0Rdp: [15.6, 22.0, 32.3, 48.9, 83.1, 123.2, 124.4, 155.5],
    N0RdpCracked: [4.5, 6.3, 12.7, 19.2, 32.6, 48.4, 62.2, 77.8],
    tau: [14, 11],
    tauCracked: [4.0, 5.5],
    tauSeis: [3.5, 4.8],
  },
};
const TEMPERATURES = ["I", "II", "III"] as const;

function rangeRows(temperature: TemperatureRange): Row[] {
  const { service, N0Rdp, N0RdpCracked, tau, tauCracked, tauSeis } = RANGES[temperature];
  const bond = (values: number[]) => derived("1.8·N0_Rd,p / (π·d·h_ef,typ), rounded", values);
  const tauUcr = bond(split(tau[0], 27, tau[1]));
  return [
    row("serviceLong", service[0], { temperature }),
    row("serviceShort", service[1], { temperature }),
    row("N0Rdp", N0Rdp, { temperature, cracked: false }),
    row("N0Rdp", N0RdpCracked, { temperature, cracked: true }),
    row("tauUcr", tauUcr, { temperature }),
    row("tauRk", tauUcr, { temperature, cracked: false }),
    row("tauRk", bond(split(tauCracked[0], 12, tauCracked[1])), { temperature, cracked: true }),
    row("tauSeis", [null, ...split(tauSeis[0], 12, tauSeis[1]).slice(1)], { temperature }),
  ];
}

const BASIC_LOADS = [
  row("hbasic", [110, 120, 140, 165, 220, 270, 300, 340]),
  row("basicConditions", "C20/25, steel 5.8, temperature range I, typical depth, no edge or neighbour"),
  row("NRum", [18.9, 30.5, 44.1, 83.0, 129.2, 185.9, 241.5, 295.1], NON_CRACKED),
  row("NRum", [16.0, 22.5, 44.0, 66.7, 105.9, 145.4, 177.7, 212.0], CRACKED),
  row("VRum", [9.5, 15.8, 22.1, 41.0, 64.1, 92.4, 120.8, 147.0]),
  row("NRk", [18.0, 29.0, 42.0, 70.6, 111.9, 153.7, 187.8, 224.0], NON_CRACKED),
  row("NRk", [12.1, 17.0, 33.2, 50.3, 79.8, 109.6, 133.9, 159.7], CRACKED),
  row("VRk", [9.0, 15.0, 21.0, 39.0, 61.0, 88.0, 115.0, 140.0]),
  row("NRd", [12.0, 19.3, 28.0, 39.2, 62.2, 85.4, 104.3, 124.5], NON_CRACKED),
  row("NRd", [6.7, 9.4, 18.4, 27.9, 44.3, 60.9, 74.4, 88.7], CRACKED),
  row("VRd", [7.2, 12.0, 16.8, 31.2, 48.8, 70.4, 92.0, 112.0]),
  row("Nrec", [8.6, 13.8, 20.0, 28.0, 44.4, 61.0, 74.5, 88.9], NON_CRACKED),
  row("Nrec", [4.8, 6.7, 13.2, 19.9, 31.7, 43.5, 53.1, 63.4], CRACKED),
  row("Vrec", [5.1, 8.6, 12.0, 22.3, 34.9, 50.3, 65.7, 80.0]),
];

const BAND_LIMITS = [
  [-10, -5],
  [-4, 0],
  [1, 5],
  [6, 10],
  [11, 20],
  [21, 30],
  [31, 40],
] as const;

const bands = (work: number[], cure: number[]): CuringBand[] =>
  BAND_LIMITS.map(([from, to], i) => ({ from, to, work: work[i] ?? NaN, cure: cure[i] ?? NaN }));

const AIR_CLEANING =
  "Compressed air (oil-free, at least 6 bar at 6 m³/h): blow 2×, brush 2× with HIT-RB, blow 2×. " +
  "Or drill with a TE-CD or TE-YD hollow bit and vacuum.";

export const HIT_HY200: Product = {
  name: "HIT-HY200",
  title: "Hilti HIT-HY 200 injection mortar with HIT-V rod",
  aliases: Object.fromEntries(
    ["HIT-HY 200", "HY 200"].flatMap((name) => ["", "A", "R"].map((mortar) => [`${name} ${mortar}`, mortar])),
  ),
  maker: "Hilti",
  inInches: "HIT-HY200-US",
  system: "injection",
  kind: "bonded",
  edition: "ETA-11/0493 and ETA-12/0084 of 2013-06-20",
  editionNote: "For the V3 mortar, use HIT-HY200-V3: its resistances can be twice as high.",
  weakestConcrete: C20_25,
  strongestConcrete: C50_60,
  steels: Object.keys(STEELS),
  steelAliases: { A4: "R", "A4-70": "R" },
  temperatures: TEMPERATURES,
  sizes: D.map((d, column) => ({
    name: `M${d}`,
    column,
    hefMin: HEF_MIN[column] ?? NaN,
    hefMax: HEF_MAX[column] ?? NaN,
    hefTypical: HEF_TYPICAL[column],
  })),
  strengthFactor: strengthRule("1"),
  sheet: { method: "simplified", pryOutUsesPullOut: true, edgeThicknessPower: [1, 2] },
  mortars: [
    { name: "A", bands: bands([90, 50, 25, 15, 7, 4, 3], [420, 240, 120, 75, 45, 30, 30]) },
    { name: "R", bands: bands([180, 120, 60, 40, 15, 9, 6], [1200, 480, 240, 150, 90, 60, 60]) },
  ],
  manualCleaning: {
    maxBit: 20,
    maxDepthOverDiameter: 10,
    text: "Manual cleaning is allowed (non-cracked concrete, hef ≤ 10·d): blow 4× with the hand pump, brush 4× with HIT-RB, blow 4×.",
  },
  cautions: [
    {
      when: "thinner than 100 mm",
      text: message`Later editions of this approval require a member at least ${mm(100)} thick.`,
    },
  ],
  rows: [
    row("d", D),
    row("d0", D0),
    row("hefmin", HEF_MIN),
    row("hefmax", HEF_MAX),
    row("heftyp", HEF_TYPICAL),
    row("h1", depthRule("hef")),
    row(
      "hmin",
      D0.map((d0) => depthRule(d0 <= 14 ? "hef+30" : `hef+2*${d0}`)),
    ),
    row("df", [9, 12, 14, 18, 22, 26, 30, 33]),
    row("torque", printed(A_MAXIMUM, [10, 20, 40, 80, 150, 200, 270, 300])),
    row("smin", [40, 50, 60, 80, 100, 120, 135, 150]),
    row("cmin", [40, 50, 60, 80, 100, 120, 135, 150]),
    ...CONE_DISTANCES,
    row("ccrsp", depthRule(SPLITTING_BY_THICKNESS)),
    row("scrsp", depthRule(`2*${SPLITTING_BY_THICKNESS}`)),
    row("hammer", split("TE 2 to TE 16", 20, "TE 40 to TE 70")),
    row("tools", "Compressed-air gun or blow-out pump, brushes, dispenser, HIT-RE-M mixer"),
    row(
      "cleaning",
      D0.map((d0) => (d0 < 32 ? AIR_CLEANING : `${AIR_CLEANING} This hole needs 140 m³/h of air.`)),
    ),
    row(
      "setting",
      message`Discard the first 2 strokes of a 330 ml pack, or 3 of a 500 ml pack (4 at 5 °C or colder). Fill about
        2/3 of the hole from its end. Use extensions and a piston plug overhead or deeper than ${mm(250)}. The rod
        must be dry and free of oil.`,
    ),
    row("packs", "330 ml or 500 ml foil packs"),
    row("As", [36.6, 58.0, 84.3, 157, 245, 353, 459, 561]),
    row("W", W),
    row("washer", `ISO 7089: galvanised, hot-dip galvanised, stainless (${A4}) or HCR (${HCR})`),
    row("nut", "EN ISO 4032: class 8, galvanised or hot-dip galvanised; class 70 in stainless A4 or HCR"),
    ...Object.entries(STEELS).flatMap(steelRows),
    ...TEMPERATURES.flatMap(rangeRows),
    row("N0Rdc", [20.1, 24.0, 32.4, 39.2, 62.2, 85.4, 104.3, 124.5], NON_CRACKED),
    row("N0Rdc", [14.3, 17.1, 23.1, 28.0, 44.3, 60.9, 74.4, 88.7], CRACKED),
    row("V0Rdc", [5.9, 8.6, 11.6, 18.7, 27.0, 36.6, 44.5, 53.0], NON_CRACKED),
    row("V0Rdc", [4.2, 6.1, 8.2, 13.2, 19.2, 25.9, 31.5, 37.5], CRACKED),
    row("k8", 2),
    row("k7", derived("ductile steel, A5 > 8 %", 1)),
    row("gammaInst", derived("the printed factor 1.8 over 1.5", 1.2)),
    row("psi0Sus", UNASSESSED_SUSTAINED),
    row("deltaNSeis", [
      null,
      ...derived(
        message`${mm(0.8)} in every cell that survives`,
        D.slice(1).map(() => 0.8),
      ),
    ]),
    row("deltaVSeis", [null, 3.5, 3.8, 4.4, 5.0, 5.6, 6.1, 6.5]),
    ...BASIC_LOADS,
    row("approval", "ETA-11/0493 (mortar A) and ETA-12/0084 (mortar R), DIBt Berlin, 2013-06-20; seismic C1 from M10"),
    row("fireReport", "3501/676/13, IBMB Brunswick, 2012-08-03"),
    row("serviceMin", -40),
    row("installMin", -10),
    row("installMax", 40),
  ],
};

/** Hilti HVU capsules with HIS-N and HIS-RN sleeves. Figures from Hilti's undated data sheet (CC method). */
import { message, mm } from "../../messages";
import { derived, type Entry, printed, row, type Row, scaled } from "../facts";
import { C50_60, fixedSizes, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import {
  characteristic,
  depthRows,
  NON_CRACKED,
  SPLITTING_BY_THICKNESS,
  UNASSESSED_SUSTAINED,
  UNREDUCED_GROUP,
} from "./common";

const D = [12.5, 16.5, 20.5, 25.4, 27.6];
const H_NOM = [90, 110, 125, 170, 205];
const N0_RD_C = [22.6, 35.4, 46.9, 85.1, 120.1];

const TAU = derived(
  "1.8·N0_Rd,c / (π·d·h_nom)",
  N0_RD_C.map((N0, i) => (1800 * N0) / (Math.PI * (D[i] ?? NaN) * (H_NOM[i] ?? NaN))),
);

const BOLTS = {
  "5.8": {
    NRds: [12.2, 19.3, 28.1, 52.3, 81.7],
    VRds: [8.8, 13.9, 20.2, 37.7, 58.8],
    MRds: [12.7, 25.6, 45.1, 117.1, 228.8],
    gammaMsN: 1.5,
    gammaMsV: 1.25,
  },
  "8.8": {
    NRds: [19.5, 30.9, 44.9, 84.0, 130.7],
    VRds: [14.1, 22.3, 32.4, 60.3, 94.1],
    MRds: [20.4, 41.0, 72.2, 187.4, 366.1],
    gammaMsN: 1.5,
    gammaMsV: 1.25,
  },
  "A4-70": {
    NRds: [13.7, 21.7, 31.6, 58.8, 91.7],
    VRds: [9.9, 15.6, 22.7, 42.3, 66.0],
    MRds: [14.3, 28.7, 50.6, 131.4, 256.7],
    gammaMsN: 1.87,
    gammaMsV: 1.56,
  },
};

const BOLT_ROWS = Object.entries(BOLTS).flatMap(([steel, bolt]) => [
  row("NRds", bolt.NRds, { steel }),
  row("VRds", bolt.VRds, { steel }),
  row("MRds", bolt.MRds, { steel }),
  row("NRks", characteristic(bolt.NRds, bolt.gammaMsN), { steel }),
  row("gammaMsN", bolt.gammaMsN, { steel }),
  row("VRks", characteristic(bolt.VRds, bolt.gammaMsV), { steel }),
  row("gammaMsV", bolt.gammaMsV, { steel }),
  // The printed M_Rd,s is 12 to 15 % below the 1.2·W·f_uk/γ of its footnote. The lower value is taken.
  row("M0Rks", characteristic(bolt.MRds, bolt.gammaMsV), { steel }),
]);

const BANDS = [
  { from: -5, to: 0, release: 60, cure: 300 },
  { from: 0, to: 10, release: 30, cure: 60 },
  { from: 10, to: 20, release: 20, cure: 30 },
  { from: 20, to: 40, release: 8, cure: 20 },
];
const RELEASE = BANDS.map(({ to, release }) => `${release} min up to ${to} °C`).join(", ");

const MISPRINTED_N_RK = printed("a misprint, as it lies below M10's; not used", 66.9);
const forgetsSleeve = (value: number): Entry => printed("forgets the sleeve, which is weaker; not used", value);

function sleeveAnchor(sleeve: string, steels: (keyof typeof BOLTS)[], rows: Row[]): Product {
  return {
    name: `HVU-${sleeve}`,
    title: `Hilti HVU capsule with ${sleeve} internally threaded sleeve`,
    aliases: { [sleeve]: "" },
    maker: "Hilti",
    system: "capsule",
    kind: "bonded",
    edition: "Hilti data sheet, undated (CC method); no approval",
    weakestConcrete: { fck: 16, fckCube: 20 },
    strongestConcrete: C50_60,
    steels,
    steelAliases: { A4: "A4-70" },
    temperatures: ["I"],
    sizes: fixedSizes([8, 10, 12, 16, 20], H_NOM),
    strengthFactor: strengthRule("1+MIN((fcube-25)/125,(fcube-25)/100)"),
    sheet: { method: "cc" },
    mortars: [{ name: "", bands: BANDS }],
    cautions: [
      { when: "sheet's tension", text: "This sheet's N0_Rd,c is up to 1.46 times ETAG's concrete cone." },
      { when: "sheet's edge", text: "This sheet's edge resistance is up to 1.3 times ETAG's." },
    ],
    rows: [
      row("d", printed("the sleeve's outside diameter", D)),
      row("d0", [14, 18, 22, 28, 32]),
      ...depthRows(H_NOM),
      row("hnom", H_NOM),
      row("h1", H_NOM),
      row("hmin", [120, 150, 170, 230, 280]),
      row("df", [9, 12, 14, 18, 22]),
      row("smin", printed("0.5·h_nom", scaled(H_NOM, 0.5))),
      row("cmin", [45, 55, 65, 85, 105]),
      row("ccrN", printed("CC method", depthRule("hef"))),
      row("scrN", printed("CC method", depthRule("2*hef"))),
      row("ccrsp", derived("HIT-HY200's rule", depthRule(SPLITTING_BY_THICKNESS))),
      row("scrsp", derived("HIT-HY200's rule", depthRule(`2*${SPLITTING_BY_THICKNESS}`))),
      row("hsmin", [8, 10, 12, 16, 20]),
      row("hsmax", [20, 25, 30, 40, 50]),
      row(
        "sleeve",
        ["M8x90", "M10x110", "M12x125", "M16x170", "M20x205"].map((size) => `${sleeve} ${size}`),
      ),
      row("sleeveLength", [90, 110, 125, 170, derived("the hole's depth; one table misprints 210", 205)]),
      row(
        "capsule",
        ["M10x90", "M12x110", "M16x125", "M20x170", "M24x210"].map((size) => `HVU ${size}`),
      ),
      row("lp", [110, 127, 140, 170, 200]),
      row("dp", [10.7, 13.1, 17.1, 22, 25.7]),
      row("drillBit", ["TE-CX 14/22", "TE-T 18/32", "TE-T 22/32", "TE-T 28/32", "TE-T 32/37"]),
      row("hammer", "TE 5, 6, 6A, 15, 15-C, 18-M, 55 or 76"),
      row("tools", "Setting tool HIS-S with adapter TE-C-HIS or TE-F-Y-HIS, blow-out pump"),
      row("cleaning", "Blow out dust and fragments."),
      row(
        "setting",
        `Insert the capsule and drive the sleeve in. Leave a screwed-on setting tool for t_rel: ${RELEASE}.`,
      ),
      row("resin", "Styrene-free urethane methacrylate with hardener and quartz sand or corundum"),
      row("As", printed("of the bolt", [36.6, 58.0, 84.3, 157, 245])),
      row("AsSleeve", [53.6, 110, 170, 255, 229]),
      row("W", [31.2, 62.3, 109, 277, derived("an M20 thread's; the sheet misprints 375", 541)]),
      ...BOLT_ROWS,
      row("MRds", [20.4, 41.0, derived("1.6 times grade 5.8's; the sheet misprints 75.1", 72.2), 187.4, 366.1], {
        steel: "8.8",
      }),
      row("N0Rdc", N0_RD_C),
      row("V0Rdc", [3.6, 5.4, 7.6, 12.8, 19.2]),
      row("k8", derived(message`ETAG 001's value from ${mm(60)} depth`, 2)),
      UNREDUCED_GROUP,
      row("gammaInst", derived("the printed factor 1.8 over 1.5", 1.2)),
      row("tauRk", TAU, NON_CRACKED),
      row("tauUcr", TAU),
      row("psi0Sus", UNASSESSED_SUSTAINED),
      row(
        "basicConditions",
        `Non-cracked C20/25, no edge or neighbour, bolt ${steels[0]}; mean and characteristic tension with a 12.9 rod`,
      ),
      row("approval", "None on the data sheet: the maker's own data"),
      row("installMin", -5),
      row("installMax", 40),
      ...rows,
    ],
  };
}

export const HVU_HIS_N = sleeveAnchor(
  "HIS-N",
  ["5.8", "8.8", "A4-70"],
  [
    row("material", "Sleeve of carbon steel, galvanised 5 µm"),
    row("torque", [15, 28, 50, 85, 170]),
    row("fuk", printed("of the sleeve", [510, 510, 460, 460, 460])),
    row("fyk", printed("of the sleeve", [410, 410, 375, 375, 375])),
    row("NRdsSleeve", [18.2, 37.4, 52.1, 78.2, 70.2]),
    row("NRum", [37.2, 85.1, 102.4, 161.3, 210.0]),
    row("VRum", [11.9, 18.8, 27.3, 50.9, 79.4]),
    row("NRk", [35.6, 81.6, MISPRINTED_N_RK, 150.3, 174.3]),
    row("VRk", [11.0, 17.4, 25.3, 47.1, 73.5]),
    row("NRd", [12.2, 19.3, 28.1, 52.3, forgetsSleeve(81.7)]),
    row("VRd", [8.8, 13.9, 20.2, 37.7, 58.8]),
    row("Nrec", [8.7, 13.8, 20.1, 37.4, forgetsSleeve(58.6)]),
    row("Vrec", [6.3, 9.9, 14.5, 26.9, 42.0]),
  ],
);

export const HVU_HIS_RN = sleeveAnchor(
  "HIS-RN",
  ["A4-70", "5.8", "8.8"],
  [
    row("material", "Sleeve of stainless steel A4-70, 1.4401"),
    row("torque", [12, 23, 40, 70, 130]),
    row("fuk", printed("of the sleeve", 700)),
    row("fyk", printed("of the sleeve", 350)),
    row("NRdsSleeve", [15.6, 32.1, 49.6, 74.4, 66.8]),
    row("NRum", [40.5, 85.1, 102.4, 161.3, 173.1]),
    row("VRum", [16.6, 26.3, 38.2, 71.2, 111.1]),
    row("NRk", [37.5, 81.6, MISPRINTED_N_RK, 150.3, 160.3]),
    row("VRk", [15.4, 24.4, 35.4, 65.9, 102.9]),
    row("NRd", [13.7, 21.7, 31.6, 58.8, forgetsSleeve(91.7)]),
    row("VRd", [9.9, 15.6, 22.7, 42.3, 66.0]),
    row("Nrec", [9.8, 15.5, 22.5, 42.0, forgetsSleeve(65.5)]),
    row("Vrec", [7.1, 11.1, 16.2, 30.2, 47.1]),
  ],
);

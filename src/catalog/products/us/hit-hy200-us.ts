/** Hilti HIT-HY 200 with inch rods to ASTM F1554, in dry, hammer-drilled holes. Inches and psi. */
import { message, mm, rootFactor } from "../../../messages";
import { assumed, derived, graded, row, type Row, type TemperatureRange } from "../../facts";
import { inches, psi } from "../../inch-pound";
import type { Product } from "../../product";
import { depthRule } from "../../rule";
import { CRACKED, NON_CRACKED } from "../common";
import { EVALUATED } from "./evaluated";
import { HILTI_GUIDE, ROD_GRADES, rodRows, rodSizes } from "./f1554";

const REPORT = `ESR-3187, as reprinted in ${HILTI_GUIDE}`;
const EXAMPLES = "Hilti's guide to concrete breakout in shear, October 2025";
const ROD_SHEET = "Hilti's anchor rod specifications, June 2018";
const WORKED_BACK = "worked back from examples for HIT-HY 200 V3";

const D = [0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.25];
const HEF_MIN = [2.375, 2.75, 3.125, 3.5, 3.5, 4, 5];
const HEF_MAX = [7.5, 10, 12.5, 15, 17.5, 20, 25];
const HOLES = D.map((d) => d + 0.125);
const CRACKED_A_B = [1045, 1135, 1170, 1260, 1290, 1325, 1380];

/** The report's ranges A, B and C are I, II and III here. */
const bondRows = (temperature: TemperatureRange, uncracked: number, cracked: readonly number[]): Row[] => [
  ...graded(REPORT, "A", { tauKuncr: psi(uncracked) }, { temperature }),
  ...graded(REPORT, "A", { tauK: psi(uncracked) }, { temperature, ...NON_CRACKED }),
  ...graded(REPORT, "A", { tauK: cracked.map(psi) }, { temperature, ...CRACKED }),
];

/** The data sheet of the rods has no size above 1 in. */
const SEISMIC_SHEAR = [
  ...Object.entries({ 36: 0.6, 55: 0.7, 105: 0.7 }).flatMap(([steel, alpha]) =>
    graded(ROD_SHEET, "A", { alphaVseis: D.map((d) => (d <= 1 ? alpha : null)) }, { steel }),
  ),
  ...graded(
    EXAMPLES,
    "C",
    {
      alphaVseis: derived(
        `${WORKED_BACK}; the rods' sheet of 2018 has 0.7`,
        D.map((d) => (d === 0.75 ? 1 : null)),
      ),
    },
    { steel: "55" },
  ),
];

export const HIT_HY200_US: Product = {
  ...EVALUATED,
  name: "HIT-HY200-US",
  title: "Hilti HIT-HY 200 with an inch rod to ASTM F1554, in a dry, hammer-drilled hole",
  maker: "Hilti",
  aliases: {},
  system: "injection",
  kind: "bonded",
  edition: `ICC-ES ${REPORT}`,
  editionNote:
    "The V3 mortar has its own report, ESR-4868. These data match its examples for 5/8 and 3/4 in. rods; other sizes were not compared.",
  steels: ROD_GRADES,
  temperatures: ["I", "II", "III"],
  sizes: rodSizes(D, HEF_MIN, HEF_MAX),
  rows: [
    row("anchorType", "adhesive"),
    ...rodRows(D),
    ...graded(REPORT, "A", {
      hefmin: HEF_MIN.map(inches),
      hefmax: HEF_MAX.map(inches),
      smin: [1.875, 2.5, 3.125, 3.75, 4.375, 5, 6.25].map(inches),
      cmin: [1.75, 1.75, 2, 2.125, 2.25, 2.75, 3.125].map(inches),
      alphaNseis: [0.88, 1, 1, 1, 1, 0.97, 1],
    }),
    ...bondRows("I", 2220, CRACKED_A_B),
    ...bondRows("II", 2220, CRACKED_A_B),
    ...bondRows("III", 1820, [855, 930, 960, 1035, 1055, 1085, 1130]),
    ...graded(EXAMPLES, "B", { category: derived(WORKED_BACK, 1), nTau: derived(WORKED_BACK, 0.1) }),
    ...graded(EXAMPLES, "B", { kc: derived(WORKED_BACK, rootFactor(17)) }, CRACKED),
    ...SEISMIC_SHEAR,
    row(
      "hmin",
      assumed(
        message`the greater of the report's two rules, for a hole ${mm(3.175)} wider than the rod`,
        HOLES.map((hole) => depthRule(`hef+${inches(Math.max(1.25, 2 * hole))}`)),
      ),
    ),
  ],
};

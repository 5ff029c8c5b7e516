/** The options of the design methods. Each sets the engine's setting of the same name. */
import { isOwn } from "../../catalog";
import { basisOfMethod, DEFAULT_SETTINGS, METHODS } from "../../engine";
import { LENGTH, PLAIN, RATIO } from "../cells/numbers";
import { readCodes } from "./accept";
import { byDefault, isChoice, isNumber, isSwitch, option, type Situation } from "./declare";

export const isEuropean = ({ settings }: Situation) => basisOfMethod(settings.method) === "European";
export const byEuropeanCode = (situation: Situation) =>
  isEuropean(situation) && situation.settings.method !== "datasheet";
const byEn = ({ settings }: Situation) => settings.method === "EN1992-4";
const isSeismic = (situation: Situation) =>
  isEuropean(situation) && Boolean(situation.settings.seismic || situation.settings.agS);
const byCurrentCode = (situation: Situation) => byEn(situation) || !isEuropean(situation);
const hasNut = (situation: Situation) => byCurrentCode(situation) && Boolean(situation.product?.headIsNut);

const OFF = { no: "none", false: "none" } as const;

/** A bare C could as well be a slip for C1 or C2, but a European method refuses it. */
const DESIGN_CATEGORIES = Object.fromEntries(
  ["C", "D", "E", "F", "C-F", "C to F"].flatMap((name) => [name, `SDC ${name}`]).map((name) => [name, "C-F" as const]),
);

const factor = (label: string, help: string, usual: number | string) =>
  ({
    label,
    help,
    topic: "factors",
    ...isNumber(1, 10, PLAIN),
    default: String(usual),
    applies: byEuropeanCode,
  }) as const;

export const DESIGN_OPTIONS = {
  method: option({
    label: "Design method",
    help: "The data sheet's own method, ETAG 001 Annex C with TR 029, EN 1992-4, or chapter 17 of ACI 318.",
    topic: "method",
    ...isChoice(METHODS, {
      "ETAG 001": "ETAG",
      "ETAG 001 Annex C": "ETAG",
      "TR 029": "ETAG",
      "EN 1992-4:2018": "EN1992-4",
      "EC2-4": "EN1992-4",
      EN: "EN1992-4",
      ACI: "ACI318-19",
      "ACI 318": "ACI318-19",
    }),
    default: "datasheet; ETAG for a plate or with seismic; EN1992-4 for own products; ACI318-19 for US ones",
    aliases: ["design method"],
  }),
  accept: option({
    label: "Accepted reasons for REVIEW",
    help: "The reasons for a REVIEW that you have confirmed, by the codes in its note, as in lone-anchor. The report lists them. A FAIL cannot be accepted.",
    topic: "method",
    values: "codes, parted by commas",
    default: "none",
    isList: true,
    read: readCodes,
  }),
  loneAnchor: option({
    label: "Also check each anchor alone",
    help: "A pass is REVIEW where one anchor of a group, alone with its own force and edges, is above 1.1. FALSE accepts the code's own check of the group.",
    topic: "method",
    ...isSwitch,
    default: "TRUE",
    usual: "yes",
  }),
  dataChecked: option({
    label: "Figures compared with the assessment",
    help: "TRUE once you have compared the product's second-hand figures with its assessment. Until then a pass that rests on them is REVIEW.",
    topic: "anchor",
    ...isSwitch,
    applies: ({ product }) => !product || !(product.sheet || isOwn(product)),
  }),
  seismic: option({
    label: "Seismic category",
    help: "It needs cracked concrete and a product with seismic data.",
    helpBy: {
      European: "By the European codes, site is the category that agS calls for.",
      ACI: "C-F stands for ACI 318's design categories C to F.",
    },
    topic: "loads",
    perCombination: true,
    ...isChoice(["none", "C1", "C2", "site", "C-F"], { ...OFF, static: "none", ...DESIGN_CATEGORIES }),
    ...byDefault("none"),
    aliases: ["seismic category"],
  }),
  agS: option({
    label: "Ground acceleration γI·agR·S, in g",
    help: "The site's design acceleration, in g. With importance and structural it gives the seismic category, and a lower one is refused.",
    topic: "loads",
    ...isNumber(0, 2, PLAIN),
    default: "none",
    applies: byEuropeanCode,
  }),
  importance: option({
    label: "Importance class",
    help: "Of the building, by EN 1998-1, for agS.",
    topic: "loads",
    ...isChoice(["I", "II", "III", "IV"]),
    ...byDefault(DEFAULT_SETTINGS.importance),
    applies: ({ settings }) => settings.agS > 0,
  }),
  structural: option({
    label: "The fixture is structural",
    help: "For agS. FALSE for a non-structural part, such as a façade or a pipe.",
    topic: "loads",
    ...isSwitch,
    default: "TRUE",
    usual: "yes",
    applies: ({ settings }) => settings.agS > 0,
  }),
  displacement: option({
    label: "Greatest seismic displacement",
    help: "Where the product's own is greater, its resistances fall in proportion. 3 mm suits a support that is taken as rigid.",
    topic: "loads",
    ...isNumber(0, 50, LENGTH),
    default: "none",
    applies: isSeismic,
  }),
  fire: option({
    label: "Fire resistance",
    help: "The check in fire, in place of the cold one (EN1992-4). A bonded anchor needs assessed values.",
    topic: "loads",
    perCombination: true,
    ...isChoice(["none", "R30", "R60", "R90", "R120"], { ...OFF, F30: "R30", F60: "R60", F90: "R90", F120: "R120" }),
    ...byDefault("none"),
    aliases: ["fire resistance", "fire rating"],
    applies: byEn,
  }),
  gapFilled: option({
    label: "Annular gap filled",
    help: "The annular gap is filled. Otherwise seismic shear resistance is halved.",
    topic: "fixture",
    ...isSwitch,
    applies: byEuropeanCode,
  }),
  sustained: option({
    label: "Sustained share of the tension",
    help: "Share of a bonded anchor's tension that is sustained.",
    helpBy: { European: "Of the European methods, only EN1992-4 takes it." },
    topic: "loads",
    perCombination: true,
    ...isNumber(0, 1, RATIO),
    ...byDefault(DEFAULT_SETTINGS.sustained),
    aliases: ["alpha sus", "sustained share"],
    applies: (situation) => byCurrentCode(situation) && (situation.product?.kind ?? "bonded") === "bonded",
  }),
  leverArm: option({
    label: "Lever arm of the shear",
    help: "Lever arm l of the shear load, from the clamping point in the concrete to the middle of the fixture.",
    topic: "fixture",
    ...isNumber(0, 1000, LENGTH),
    default: "none",
    applies: byEuropeanCode,
  }),
  grout: option({
    label: "Thickness of the grout",
    help: "Mortar under the plate.",
    helpBy: {
      European:
        "By the European codes, over half the anchor's diameter it gives the shear a lever arm, which needs plateThickness.",
      ACI: "By ACI 318, the steel in shear counts 0.8 times.",
    },
    topic: "fixture",
    ...isNumber(0, 300, LENGTH),
    default: "none",
    aliases: ["grout thickness"],
    applies: ({ settings }) => settings.method !== "datasheet",
  }),
  standOff: option({
    label: "Height on levelling nuts",
    help: "From the concrete to a plate on nuts, without grout. It needs plateThickness, and the anchors then take compression too.",
    topic: "fixture",
    ...isNumber(0, 1000, LENGTH),
    default: "none",
    applies: byEuropeanCode,
  }),
  restraint: option({
    label: "Restraint at a lever arm",
    help: "α_M at a lever arm: 1 if the fixture can rotate, 2 if it cannot.",
    topic: "fixture",
    ...isNumber(1, 2, PLAIN),
    ...byDefault(DEFAULT_SETTINGS.restraint),
    aliases: ["alpha M"],
    applies: (situation) =>
      isEuropean(situation) && situation.settings.leverArm + situation.settings.grout + situation.settings.standOff > 0,
  }),
  headDiameter: option({
    label: "Diameter of the head",
    help: "Of a cast-in rod's anchor plate. For a square one give its side, which is on the safe side. Each anchor has its own.",
    topic: "anchor",
    ...isNumber(10, 500, LENGTH),
    default: "the nut's",
    applies: hasNut,
  }),
  headThickness: option({
    label: "Thickness of the head",
    help: "Of a cast-in rod's anchor plate.",
    helpBy: {
      European: "By EN1992-4, a head counts up to the shank's diameter plus six times this.",
      ACI: "By ACI 318, up to the nut's plus twice this.",
    },
    topic: "anchor",
    ...isNumber(2, 200, LENGTH),
    default: "the nut's",
    applies: hasNut,
  }),
  cutThreads: option({
    label: "Cut threads",
    help: "The threads of a cast-in rod are cut, and do not meet EN 1090. Its steel then counts 0.85 times.",
    topic: "anchor",
    ...isSwitch,
    applies: hasNut,
  }),
  annex: option({
    label: "National factors",
    help: "A national set of partial factors for EN1992-4. A factor that is given by itself overrides it. For other countries, give each.",
    topic: "factors",
    ...isChoice(["none", "UK", "DK", "FR", "AS5216"], {
      recommended: "none",
      GB: "UK",
      Denmark: "DK",
      France: "FR",
      AU: "AS5216",
      Australia: "AS5216",
    }),
    ...byDefault("none"),
    aliases: ["national annex"],
    applies: byEn,
  }),
  gammaC: option({
    ...factor(
      "Partial factor of concrete",
      "Partial factor of concrete, before the installation factor.",
      DEFAULT_SETTINGS.gammaC,
    ),
    perCombination: true,
  }),
  gammaMsN: option(
    factor(
      "Least factor of the steel in tension",
      "A national floor under the product's partial factor of the steel in tension.",
      "the product's",
    ),
  ),
  gammaMsV: option(
    factor(
      "Least factor of the steel in shear",
      "A national floor under the product's partial factor of the steel in shear.",
      "the product's",
    ),
  ),
  gammaMsRe: option({
    ...factor("Partial factor of the bars", "Partial factor of tensionBars and shearBars.", DEFAULT_SETTINGS.gammaMsRe),
    applies: (situation) => byEn(situation) && Boolean(situation.settings.tensionBars ?? situation.settings.shearBars),
  }),
  gammaMfi: option({
    ...factor("Partial factor in fire", "Partial factor of every mode in fire.", DEFAULT_SETTINGS.gammaMfi),
    applies: ({ settings }) => Boolean(settings.fire),
  }),
  gammaF: option({
    label: "Action factor of recommended loads",
    help: "Action factor of the recommended loads.",
    topic: "factors",
    only: "grid",
    ...isNumber(1, 10, PLAIN),
    default: String(DEFAULT_SETTINGS.gammaF),
  }),
};

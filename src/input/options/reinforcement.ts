/** The options that describe the reinforcement around the anchors. */
import { type Bars, barsName, DEFAULT_SETTINGS } from "../../engine";
import { unreadable } from "../../messages";
import { quote, tidy, type Value } from "../cells/cells";
import { LENGTH, type NumberContext, STRESS, toNumber } from "../cells/numbers";
import { byDefault, isChoice, isNumber, isSwitch, option, type Situation } from "./declare";
import { isEuropean } from "./design";

/** "4x12", "4 × Ø12", "4H12" or "4x1/2 in". */
const LEGS_AND_DIAMETER = /^(\d{1,2}) ?(?:[x×*] ?[Ø⌀øφΦdHT]?|[Ø⌀øφΦHT]) ?(.+)$/i;

/** One object for each set of bars, so that two can be compared. */
const KNOWN = new Map<string, Bars>();

function readBars(value: Value, name: string, context?: NumberContext): Bars | undefined {
  if (/^(none|no|false)$/i.test(String(value))) return undefined;
  const [, legs, size] = LEGS_AND_DIAMETER.exec(tidy(String(value))) ?? [];
  // An American bar's number is its diameter in eighths of an inch.
  const diameter = size?.startsWith("#")
    ? Number((Number(size.slice(1)) * 3.175).toFixed(3))
    : size && toNumber(size, name, LENGTH, context);
  if (!Number(legs) || !diameter || diameter < 5 || diameter > 60) {
    throw unreadable(
      name,
      `${quote(value)} is not the legs of one anchor and their diameter, such as "4x12 mm" or "2x#4"`,
    );
  }
  const bars = { legs: Number(legs), diameter };
  if (KNOWN.size > 1000) KNOWN.clear();
  if (!KNOWN.has(barsName(bars)))
    // eslint-disable-next-line messages/keep-typed -- It is read again as an option, so it states its unit.
    KNOWN.set(barsName(bars), Object.assign(bars, { toString: () => `${barsName(bars)} mm` }));
  return KNOWN.get(barsName(bars));
}

const areBars = {
  topic: "reinforcement",
  values: "legs × diameter, as 4x12 or 2x#4",
  default: "none",
  read: readBars,
  applies: ({ settings }: Situation) => settings.method !== "datasheet" && settings.method !== "ETAG",
} as const;

const hasBars = ({ settings }: Situation) => Boolean(settings.tensionBars ?? settings.shearBars);

export const REINFORCEMENT_OPTIONS = {
  denseRebar: option({
    label: "Dense reinforcement",
    help: "Bars closer than 150 mm (100 mm if no thicker than 10 mm). Applies the shell-spalling factor.",
    topic: "reinforcement",
    ...isSwitch,
    aliases: ["dense reinforcement"],
    applies: isEuropean,
  }),
  splittingBars: option({
    label: "Bars control splitting",
    help: "",
    helpBy: {
      European: "By the European methods, bars hold splitting cracks to 0.3 mm (cracked concrete).",
      ACI: "By ACI 318, they make ψcp 1 (uncracked concrete).",
    },
    topic: "reinforcement",
    ...isSwitch,
    default: "FALSE; the data sheets assume TRUE",
    defaultBy: { ACI: "FALSE" },
    usual: undefined,
  }),
  edgeRebar: option({
    label: "Edge reinforcement",
    help: "Reinforcement along the edge, in cracked concrete.",
    helpBy: {
      European: "By the European codes, a bar of 12 mm or more, or that with close stirrups.",
      ACI: "By ACI 318, a No. 4 bar, and stirrups at 4 in or less.",
    },
    topic: "reinforcement",
    ...isChoice(["none", "bar", "stirrups"], { bars: "bar", stirrup: "stirrups" }),
    ...byDefault("none"),
    aliases: ["edge reinforcement"],
    applies: ({ settings }) => settings.method !== "datasheet",
  }),
  tensionBars: option({
    label: "Bars for tension, per anchor",
    help: "Supplementary reinforcement of one anchor, which takes its tension in place of the concrete cone. A stirrup has two legs. Bars that cannot be anchored inside the cone and below it do not count.",
    ...areBars,
  }),
  shearBars: option({
    label: "Bars for shear, per anchor",
    help: "Supplementary reinforcement of one anchor, which takes its shear in place of the concrete edge. Bars that cannot be anchored do not count.",
    helpBy: { European: "By EN1992-4 it needs plateThickness." },
    ...areBars,
  }),
  barYield: option({
    label: "Yield strength of the bars",
    help: "Of tensionBars and shearBars.",
    topic: "reinforcement",
    ...isNumber(200, 700, STRESS),
    default: `${DEFAULT_SETTINGS.barYield}; Grade 60 by ACI 318`,
    applies: hasBars,
  }),
  barCover: option({
    label: "Cover of the bars",
    help: "From the concrete's faces to both ends of the legs for tension, and to the bars for shear and their ends.",
    topic: "reinforcement",
    ...isNumber(10, 300, LENGTH),
    default: String(DEFAULT_SETTINGS.barCover),
    applies: hasBars,
  }),
  barDistance: option({
    label: "From an anchor to its farthest leg",
    help: "Nearer legs have more of their length inside the failure body, and less beyond it.",
    topic: "reinforcement",
    ...isNumber(1, 2000, LENGTH),
    default: "the most allowed: 0.75·hef, and 0.75·c1 for surface bars; by ACI 318, beside the anchor",
    applies: hasBars,
  }),
  barEnds: option({
    label: "Ends of the bars",
    help: "On both sides of the failure surface: hooks, bends or loops, as of a stirrup, or straight ends.",
    topic: "reinforcement",
    ...isChoice(["hooked", "straight"]),
    ...byDefault(DEFAULT_SETTINGS.barEnds),
    applies: hasBars,
  }),
  shearBarType: option({
    label: "Kind of the bars for shear",
    help: "Stirrups or loops that touch the anchor, of which EN1992-4 counts half, or surface bars beside it.",
    topic: "reinforcement",
    ...isChoice(["stirrups", "surface"]),
    ...byDefault(DEFAULT_SETTINGS.shearBarType),
    applies: ({ settings }) => Boolean(settings.shearBars),
  }),
};

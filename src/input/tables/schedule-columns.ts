/** The columns of a schedule of fixings, and of a schedule of plates. */
import { FORCE, LENGTH, STRESS, unitKey } from "../cells/numbers";
import { OPTIONS, type OptionSpec } from "../options/options";
import { means, wordFor } from "../words/match";
import type { TableKind } from "./heading-match";
import { type ColumnSpec, type Heading, Vocabulary } from "./headings";
import { claiming, isReserved } from "./option-columns";

const list = (headings: string) => headings.split(/,\s+/);

/** Gives "Randabstand c1". For number 1 it also gives "Randabstand c" and "Randabstand". */
const inGerman = (word: string, symbol: string, i: number) => [
  word + symbol + i,
  ...(i === 1 ? [word + symbol, word] : []),
];

const edge = (i: number): ColumnSpec => ({
  name: `c${i}`,
  quantity: LENGTH,
  aliases: [
    `edge ${i}`,
    `edge distance ${i}`,
    `edge dist ${i}`,
    `edge c${i}`,
    `edge distance c${i}`,
    ...(i === 1 ? ["edge distance", "edge dist", "edge", "c"] : []),
  ],
  labels: [...inGerman("randabstand", "c", i), ...(i <= 2 ? [`ca${i}`] : [])],
});

const spacing = (i: number): ColumnSpec => ({
  name: `s${i}`,
  quantity: LENGTH,
  aliases: [`spacing ${i}`, `spacing s${i}`, ...(i === 1 ? ["spacing", "anchor spacing", "s"] : [])],
  labels: inGerman("achsabstand", "s", i),
});

const load = (name: string, word: string, symbols: string[], ...others: string[]): ColumnSpec => ({
  name,
  quantity: FORCE,
  symbols,
  aliases: [`${name.charAt(0)}Sd`, `${word} ${name}`, `design ${word}`],
  weakAliases: [name.charAt(0), `${name.charAt(0)}d`, word, `${word} load`, `${word} force`, ...others],
  labels: [word, ...(word === "tension" ? ["tensile"] : [])].flatMap((each) => [
    `design ${each} load`,
    `design ${each} force`,
    `${each} load ${name}`,
    `${each} force ${name}`,
  ]),
});

/** The columns that both kinds of schedule have. */
const SETUP_COLUMNS: readonly ColumnSpec[] = [
  {
    name: "product",
    aliases: ["product name"],
    weakAliases: ["anchor type", "anchor product", "anchor"],
    labels: list(`anchor system, anchor family, anchor name, anchor designation, anchor type and size,
      anchor type and diameter, injection system, fastener, fastener type, dübel, dübeltyp`),
  },
  {
    name: "size",
    aliases: ["anchor size"],
    weakAliases: ["diameter", "dia", "thread"],
    labels: ["anchor diameter", "thread size", "rod size", "rod diameter", "bolt size", "nominal diameter"],
  },
  {
    name: "hef",
    quantity: LENGTH,
    aliases: ["embedment", "embedment depth", "effective depth", "anchorage depth", "embedment hef"],
    labels: [
      ...list(`hef act, hef opti, embedment depth hef, anchorage depth hef, verankerungstiefe, effective embed, eff embed,
        eff embedment, embed, embed depth, min embed, min embedment, minimum embedment, anchor embedment`),
      ...["effective", "calculated", "actual"].flatMap((word) =>
        ["embedment", "embedment depth", "embedment depth hef", "anchorage depth", "anchorage depth hef"].map(
          (depth) => `${word} ${depth}`,
        ),
      ),
    ],
  },
  {
    name: "hnom",
    quantity: LENGTH,
    labels: ["embed", "embed depth", "embedment", "embedment depth", "anchorage depth", "depth"].flatMap((depth) => [
      ...["nominal", "nom", "min nominal", "minimum nominal"].flatMap((word) => [
        `${word} ${depth}`,
        `${word} ${depth} hnom`,
      ]),
      `${depth} hnom`,
    ]),
  },
  {
    name: "concrete",
    figures: STRESS,
    aliases: ["concrete class", "concrete grade", "strength class", "concrete strength"],
    labels: list(`f'c, concrete f'c, concrete strength f'c, base material, concrete strength class,
      compressive strength class, concrete quality, beton, betongüte`),
  },
  {
    name: "cracked",
    aliases: ["cracked concrete", "crack state", "cracking"],
    labels: list(`concrete condition, concrete state, condition of concrete, cracked / uncracked,
      cracked / non-cracked, gerissen, gerissen ja/nein`),
  },
  {
    name: "thickness",
    quantity: LENGTH,
    aliases: ["member thickness", "slab thickness", "wall thickness", "concrete thickness", "thickness h"],
    weakAliases: ["h"],
    labels: list(`base material thickness, thickness of base material, thickness of member,
      thickness of concrete member, concrete member thickness, component thickness, member thickness h,
      substrate thickness, bauteildicke, ha`),
  },
  ...[1, 2, 3, 4].map(edge),
  ...[1, 2].map(spacing),
];

export const SCHEDULE_COLUMNS = [
  ...SETUP_COLUMNS,
  load("NEd", "tension", ["Nua", "Nu", "Tua", "Tu"], "tensile load"),
  load("VEd", "shear", ["Vua", "Vu"]),
];

const side = (axis: string): ColumnSpec => ({
  name: `l${axis}`,
  quantity: LENGTH,
  aliases: [`plate l${axis}`, `plate length ${axis}`, `length ${axis}`],
});

const PLATE_SCHEDULE_COLUMNS: readonly ColumnSpec[] = [
  { name: "support", aliases: ["supports"], weakAliases: ["node", "nodes", "joint", "joints"] },
  side("x"),
  side("y"),
  ...SETUP_COLUMNS,
];

/** The options that may have a column. Of the options for reading a table, only `turn` can differ between rows. */
const ROW_OPTIONS = OPTIONS.filter(
  ({ name, read, topic }) => read && topic !== "spec" && (topic !== "table" || name === "turn"),
);

/** M, Mx, MEd, M_Ed,x and the like. */
const MOMENT_SYMBOL = /^m[xyzt]?([es]?d)?[xyz]?$|^mua?[xyz]$/;
const PLATE_LOAD_SYMBOL = /^[nvm][xyz]?[es]d[xyz]?$|^[vm][xyz]$|^[nvm]ua[xyz]?$/;

function objection({ key, text, remarks }: Heading): string | undefined {
  // In lower case, mu is a coefficient of friction.
  const isSymbol = MOMENT_SYMBOL.test(key) || (/^mua?$/.test(key) && text.startsWith("M"));
  return isSymbol || means("momentHeading", key) || remarks.map(unitKey).includes("knm")
    ? "is a moment, which a schedule does not check; use PLATE, or rename the column if NEd includes its effect"
    : undefined;
}

/** Headings that are refused, each with the columns that it may mean. The first that fits counts. */
const SUSPECTS: NonNullable<TableKind<string>["suspects"]> = [
  [wordFor("edgeHeading"), "c1", "c2", "c3", "c4"],
  [/^c[1-4]\D/, "c1", "c2", "c3", "c4"],
  [wordFor("firstEdgeHeading"), "c1"],
  [wordFor("spacingHeading", "otherSpacing"), "s1", "s2"],
  [/^s[12]\D/, "s1", "s2"],
  [wordFor("depthHeading"), "hef", "thickness"],
  [wordFor("nominalDepthHeading"), "hnom"],
  [wordFor("embedmentHeading"), "hef"],
  [wordFor("thicknessHeading", "otherThickness"), "thickness"],
  [wordFor("memberDepthHeading"), "thickness"],
  [wordFor("steelHeading"), "steel"],
  [wordFor("tensionHeading"), "NEd"],
  [wordFor("shearHeading"), "VEd"],
  [wordFor("leverArmHeading"), "leverArm"],
  [wordFor("angleHeading"), "angle"],
  [wordFor("seismicHeading"), "seismic"],
  [wordFor("temperatureHeading"), "temperature"],
  [wordFor("denseRebarHeading"), "denseRebar"],
  [wordFor("gridHeading"), "columns", "rows"],
];

export interface ScheduleKind extends TableKind<string> {
  /** The options that may have a column. */
  readonly options: readonly OptionSpec[];
  readonly required: readonly string[];
  /** The columns of loads. The schedule needs at least one, unless the list is empty. */
  readonly loads: readonly string[];
}

function columnsAndOptions(columns: readonly ColumnSpec[], layout: "grid" | "plate") {
  const options = ROW_OPTIONS.filter((spec) => isReserved(spec) || (spec.only ?? layout) === layout);
  return { options, vocabulary: new Vocabulary([...columns, ...options.filter(isReserved)]), claim: claiming(options) };
}

const REQUIRED = ["product", "size", "concrete", "cracked"];

export const FIXINGS: ScheduleKind = {
  argument: "table",
  ...columnsAndOptions(SCHEDULE_COLUMNS, "grid"),
  ownWords: wordFor("ownInSchedule"),
  suspects: SUSPECTS,
  required: REQUIRED,
  loads: ["NEd", "VEd"],
  holdsLoads: true,
  doubtsStrays: "beside numbers",
  objection,
};

export const PLATES: ScheduleKind = {
  argument: "plates",
  ...columnsAndOptions(PLATE_SCHEDULE_COLUMNS, "plate"),
  ownWords: FIXINGS.ownWords,
  suspects: SUSPECTS.filter(([, name]) => name !== "NEd" && name !== "VEd"),
  required: ["support", "lx", "ly", ...REQUIRED],
  loads: [],
  doubtsStrays: "beside numbers",
  objection: ({ key }) =>
    PLATE_LOAD_SYMBOL.test(key) ? "is a load; a plate takes its loads from the table of loads" : undefined,
};

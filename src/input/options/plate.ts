/** The options of the plate itself, and of what stands on it. Each sets the engine's setting of the same name. */
import { type Section, SECTION_SERIES, sectionsOf } from "../../catalog";
import { DEFAULT_SETTINGS, PLATE_STEELS, type PlateSteel } from "../../engine";
import { INCH, listOf, plain, uncovered, unreadable } from "../../messages";
import { quote, tidy, type Value } from "../cells/cells";
import { LENGTH, type NumberContext, PLAIN, STRESS, toNumber } from "../cells/numbers";
import { byDefault, isNumber, option, type Situation } from "./declare";
import { isEuropean } from "./design";

const FORMS = "I 200x200x15x9 (h, b, tf, tw), RHS 200x100x8, SHS 100x5, CHS 168.3x6.3, or a name such as HEB 200";

/** Where h, b, tf and tw stand among the figures, by the shape's name and their count. */
const FIGURES: Readonly<Record<string, readonly [Section["shape"], number, number, number, number]>> = {
  I4: ["I", 0, 1, 2, 3],
  RHS3: ["RHS", 0, 1, 2, 2],
  SHS3: ["RHS", 0, 1, 2, 2],
  SHS2: ["RHS", 0, 0, 1, 1],
  CHS2: ["CHS", 0, 0, 1, 1],
};

function standardSection(series: string, size: string): Section {
  const sections = sectionsOf(series);
  const found = sections.find(({ name }) => name === `${series} ${size}`);
  if (found) return found;
  const distance = ({ name }: Section) => Math.abs(parseFloat(name.slice(series.length)) - parseFloat(size));
  const near = sections.sort((a, b) => distance(a) - distance(b)).slice(0, 3);
  const names = listOf(near.map(({ name }) => name));
  throw uncovered("section", `${series} ${size} is not listed; take ${names}, or give I h x b x tf x tw`);
}

/** The letters may stand before the figures, after them, or around them as in HE 200 B. */
function readSection(value: Value, name: string, context?: NumberContext): Section {
  const text = tidy(String(value)).toUpperCase();
  const parts = /^([A-Z]*)[ -]?(\d[\d.,]*(?: ?[X×*/] ?\d[\d.,]*)*) ?(MM|CM|IN)?[ -]?([A-Z]*)$/.exec(
    text.replace(/^HE[ -]([ABM])/, "HE$1"),
  );
  const [, before = "", size = "", unit = "", after = ""] = parts ?? [];
  const series = (before + after).replace(/^UK(?=[BC]$)/, "U");
  const written = size.split(/ ?[X×*/] ?/);
  if (SECTION_SERIES.includes(series)) return standardSection(series, written.join("x"));
  const places = FIGURES[series + written.length];
  if (!places) throw unreadable(name, `${quote(value)} is not a section; write ${FORMS}`);
  const figures = written.map((figure) => toNumber(figure + unit, name, LENGTH, context));
  const [shape, ...indices] = places;
  const [h = NaN, b = NaN, tf = NaN, tw = NaN] = indices.map((index) => figures[index]);
  if (!(tf > 0 && tw > 0 && 2 * tf < h && 2 * tw < b) || (series === "SHS" && h !== b)) {
    throw unreadable(name, `${quote(value)} has sizes that no such section can have; write ${FORMS}`);
  }
  // In US units the name says which unit it is in, so that it reads the same in either system.
  const [scale, suffix] = context?.units !== "US" ? [1, ""] : unit === "MM" ? [1, " mm"] : [INCH, " in"];
  return { name: `${series} ${figures.map((mm) => plain(mm / scale)).join("x")}${suffix}`, shape, h, b, tf, tw };
}

const YIELD = isNumber(150, 700, STRESS);

function readSteel(value: Value, name: string, context?: NumberContext): PlateSteel {
  if (typeof value !== "string" || /^\s*\d/.test(value)) return YIELD.read(value, name, context);
  const [, strength] = /^S ?(\d+) ?(?:J[R02]|K2)?$/i.exec(tidy(value)) ?? [];
  const grade = PLATE_STEELS.find((each) => each === `S${strength}`);
  if (grade) return grade;
  throw unreadable(name, `${quote(value)} is not ${listOf(PLATE_STEELS)}; for another steel give its yield strength`);
}

const hasSection = ({ settings }: Situation) => settings.section !== undefined;

const offset = (axis: "x" | "y") =>
  option({
    label: `Section and loads: offset along ${axis}`,
    help: `Where the section's centre and the loads are along ${axis}, from the plate's centre.`,
    topic: "plate",
    only: "plate",
    ...isNumber(-10000, 10000, LENGTH),
    ...byDefault(0),
  });

export const PLATE_OPTIONS = {
  section: option({
    label: "Section on the plate",
    help: `The section on the plate, with its depth h along y. The standard series are ${listOf(SECTION_SERIES, "and")}. With plateThickness it adds the checks Bearing and Plate, and prying.`,
    topic: "plate",
    only: "plate",
    values: FORMS,
    default: "none",
    applies: isEuropean,
    read: (value, name, context) => (/^none$/i.test(String(value)) ? undefined : readSection(value, name, context)),
  }),
  plateThickness: option({
    label: "Thickness of the plate",
    help: "Thickness of the plate or fixture.",
    helpBy: { European: "With section, the European codes check the plate itself." },
    topic: "plate",
    ...isNumber(1, 250, LENGTH),
    default: "none",
  }),
  plateSteel: option({
    label: "Steel of the plate",
    help: "The plate's steel. A grade's yield strength falls with the thickness; a figure is taken as it is.",
    topic: "plate",
    only: "plate",
    values: `${PLATE_STEELS.join(", ")}, or a yield strength of ${YIELD.values}`,
    choices: PLATE_STEELS,
    ...byDefault(DEFAULT_SETTINGS.plateSteel),
    read: readSteel,
    applies: hasSection,
  }),
  weld: option({
    label: "Throat of the section's weld",
    help: "Throat of the fillet weld around the section, which shortens the plate's lever to the anchors. The weld is not checked.",
    topic: "plate",
    only: "plate",
    ...isNumber(0, 50, LENGTH),
    ...byDefault(DEFAULT_SETTINGS.weld),
    applies: hasSection,
  }),
  loadX: offset("x"),
  loadY: offset("y"),
  gammaM0: option({
    label: "Partial factor of the plate",
    help: "γ_M0 of EN 1993-1-1, for the plate's steel. No annex sets it.",
    topic: "factors",
    only: "plate",
    ...isNumber(1, 2, PLAIN),
    default: String(DEFAULT_SETTINGS.gammaM0),
    applies: hasSection,
  }),
  alphaCc: option({
    label: "Long-term factor of concrete in bearing",
    help: "α_cc of EN 1992-1-1, for the bearing under a plate. The annex UK sets 0.85.",
    topic: "factors",
    only: "plate",
    ...isNumber(0.8, 1, PLAIN),
    default: String(DEFAULT_SETTINGS.alphaCc),
  }),
};

/** The rules that judge a cell in a column that is not read. A suspect cell adds a doubt to its row, and nothing else. */
import { type Cell, folded, isFilled, textOf } from "../cells/cells";
import { FORCE, isForeignUnit, isMetricUnit, LENGTH, MOMENT, PLAIN, type Quantity } from "../cells/numbers";
import { switchIn } from "../cells/words";
import { means, withWords } from "../words/match";
import { type ColumnFacts, numberIn } from "./column-facts";
import { optionIn } from "./option-columns";

/** `inputs` names what a suspect cell may be, the likeliest first. It is empty if no input can be named. */
export type Judgement =
  { readonly kind: "harmless" } | { readonly kind: "suspect"; readonly inputs: readonly string[] };

const HARMLESS: Judgement = { kind: "harmless" };
const suspect = (...inputs: string[]): Judgement => ({ kind: "suspect", inputs });
const suspectIfAny = (inputs: string[]) => (inputs.length > 0 ? suspect(...inputs) : HARMLESS);

/** Rules by name. They are tried in order, and the first that gives a judgement decides. */
type Rules<Facts> = Record<string, (cell: Facts, column: ColumnFacts) => Judgement | false>;

export const FIRE_RATING = /^(?:REI|R|EI|F) ?-?(15|30|45|60|90|120|180|240)$/i;
const SEISMIC_CATEGORY = /^C[12]$/i;
const STEEL_GRADE = /^(A[245](-\d0)?|[45][.,][68]|8[.,]8|10[.,]9)$/i;
const USUAL_STEEL_GRADE = /^[58][.,]8$/;
const TEMPERATURE_RANGE = /^I{1,3}$/;
const CONCRETE_CLASS = /^C\d\d\/\d\d$/;
const SERVICE_STATE = { test: (text: string) => means("serviceState", text.toLowerCase()) };

/** Such as "fatigue", "in masonry" or "diamond drilled". */
const NOT_COVERED = withWords(
  /^(in )?(<seismic>|<notCovered>)[a-z]{0,4}( (load|case|design|concrete|slab|wall|hole|drill|cor)[a-z]*)?$/,
);

/** The inputs that a remark may give in passing, as "60 mm from the edge" does. */
const IN_REMARK = {
  edge: /edge(?! (beam|type|detail))\D{0,12}\d+ ?(mm|cm)|\d ?(mm|cm)( (from|to)( \w+){0,2})? edge/,
  edgeInGerman: /\brand(abstand)?\b\D{0,12}\d+ ?(mm|cm)|m (vo|zu)m rand/,
  standOff: /(stand.?off|abstandsmontage)\D{0,12}\d/,
};
const CATEGORY_IN_REMARK = withWords(/<seismic>.*\bc[12]\b/);
const RATING_IN_REMARK = /\b(rei|r) ?(30|60|90|120)\b/;
/** "F90" may also be a mark, so it counts only after a word for fire. */
const TEXT_BEFORE_F_RATING = /^.*(?=\bf ?(30|60|90|120)\b)/;

/** These rules judge a cell's text. It may name a load's situation, a steel, or a condition that is not covered. */
export const TEXT_RULES: Rules<{ cell: Cell; text: string; lower: string }> = {
  "does not apply": ({ lower }) => means("notApplicable", lower) && HARMLESS,
  "a system of units": ({ text }, { namesUnits, options }) => {
    if (!namesUnits) return false;
    const isOther = (word: string) =>
      options.units === "US"
        ? isMetricUnit(word) || means("metricSystem", word.toLowerCase())
        : isForeignUnit(word) || means("usSystem", word.toLowerCase());
    return text.split(/[\s,;/-]+/).some(isOther) ? suspect("units") : HARMLESS;
  },
  fire: ({ cell, text }, column) => {
    // In English, a brand is a make.
    const isFire = column.key === "brand" ? switchIn(cell) || FIRE_RATING.test(text) : means("fire", column.key);
    return (isFire || column.looksLike(FIRE_RATING)) && suspect("fire");
  },
  seismic: (_, column) =>
    (means("seismic", column.key) || column.looksLike(SEISMIC_CATEGORY)) &&
    suspectIfAny(["seismic"].filter(column.lacks)),
  "an earthquake that is checked": ({ lower }, { lacks }) => means("seismic", lower) && !lacks("seismic") && HARMLESS,
  // A table of loads has no column for most options.
  "another value of an option": ({ cell }, { option, options }) => {
    const value = option && option.only !== "grid" && optionIn(option, cell);
    return option && value && value !== options[option.name] ? suspect(option.name) : false;
  },
  "another steel": ({ text }, column) => {
    const { steel } = column.options;
    if (steel ? text === steel : USUAL_STEEL_GRADE.test(text)) return false;
    const isSteel = means("stainless", text.toLowerCase()) || column.looksLike(STEEL_GRADE);
    return isSteel && (column.layout.columns.has("steel") ? HARMLESS : suspect("steel"));
  },
  "a temperature range": ({ text }, column) =>
    text !== "I" && column.lacks("temperature") && column.looksLike(TEMPERATURE_RANGE) && suspect("temperature"),
  // A table of combinations may have some service rows. In a schedule, a service row is suspect by itself.
  "service loads": ({ text }, column) =>
    SERVICE_STATE.test(text) && (column.inputs.loads.length > 0 || column.holdsOnly(SERVICE_STATE)) && suspect(),
  "a condition that is not covered": ({ lower }) => NOT_COVERED().test(lower) && suspect(),
  "a length in a remark": ({ lower }) => Object.values(IN_REMARK).some((each) => each.test(lower)) && suspect(),
  "a seismic category in a remark": ({ lower }) => CATEGORY_IN_REMARK().test(lower) && suspect(),
  "a fire rating in a remark": ({ lower }) =>
    means("fire", RATING_IN_REMARK.test(lower) ? lower : (TEXT_BEFORE_F_RATING.exec(lower)?.[0] ?? "")) && suspect(),
  "a yes or a concrete class": ({ cell, text }, { isUnknown }) =>
    isUnknown && (switchIn(cell) || CONCRETE_CLASS.test(text)) && suspect(),
};

const LOAD_FACTOR = /^1([.,](0|1|2|25|35|4|5|6)0?)?$/;
const FIRE_MINUTES = /^(30|60|90|120)$/;
const SHEAR_COMPONENT = /^(v|shear)([es]?d|ua?)?[xyz23]$/;
/** The symbol of an edge, a spacing or a depth, with a subscript. */
const LENGTH_SYMBOL = /^(?!h[xy]?$)[csh][a-z]?(\d|[xy]|min|max|act|prov)?$/;

/** These rules judge a cell's number. `bare` is its absolute value if the cell has no unit, and otherwise 0. */
export const NUMBER_RULES: Rules<{ cell: Cell; bare: number; hasUnit(quantity: Quantity): boolean }> = {
  "a member's length among loads": (_, { key, inputs }) => key === "length" && inputs.lengths.length === 0 && HARMLESS,
  "an input that the heading names": ({ bare, hasUnit }, { namedInputs, lacks }) =>
    namedInputs.length > 0 && (bare || hasUnit(LENGTH) ? suspectIfAny(namedInputs.filter(lacks)) : HARMLESS),
  "a load factor": ({ bare }, column) =>
    bare > 1 && (means("loadFactor", column.key) || column.looksLike(LOAD_FACTOR)) && suspect(),
  "under an ordinary heading": (_, { isUnknown }) => !isUnknown && HARMLESS,
  "a force or a moment": ({ bare, hasUnit }, { key, inputs, lacks }) =>
    (hasUnit(FORCE) || hasUnit(MOMENT) || (bare > 0 && SHEAR_COMPONENT.test(key))) &&
    suspect(...inputs.loads.filter(lacks)),
  "a greater sustained part": ({ bare }, { options }) =>
    bare <= 1 && bare > (options.sustained ?? 1) && suspect("sustained"),
  "a load or a length that the table lacks": ({ cell, bare, hasUnit }, column) => {
    const { key, inputs, lacks } = column;
    const loads = bare && !column.unit(LENGTH) ? inputs.loads.filter(lacks) : [];
    const lengths = column.mayBeLength(cell, hasUnit(LENGTH)) ? inputs.lengths.filter(lacks) : [];
    // If the heading looks like a length's symbol, lengths are listed first, starting with those of the same letter.
    const first = LENGTH_SYMBOL.test(key) ? [...lengths.filter((name) => name[0] === key[0]), ...lengths] : [];
    return loads.length + lengths.length > 0 && suspect(...new Set([...first, ...loads, ...lengths]));
  },
  "a length among loads": ({ cell, hasUnit }, column) =>
    column.inputs.lengths.length === 0 && hasUnit(LENGTH) && column.mayBeLength(cell, true) && suspect(),
  "minutes of fire": (_, column) => column.looksLike(FIRE_MINUTES) && suspect("fire"),
};

function firstJudgement<Facts>(rules: Rules<Facts>, facts: Facts, column: ColumnFacts): Judgement {
  for (const name in rules) {
    const judgement = rules[name]?.(facts, column);
    if (judgement) return judgement;
  }
  return HARMLESS;
}

/** A cell is harmless only if both its text and its number are. */
export function judge(cell: Cell, column: ColumnFacts): Judgement {
  if (!isFilled(cell) || switchIn(cell) === false) return HARMLESS;
  const text = textOf(String(cell));
  const ofText = firstJudgement(TEXT_RULES, { cell, text, lower: folded(text) }, column);
  if (ofText.kind === "suspect") return ofText;
  const bare = numberIn(cell, PLAIN) ?? 0;
  const hasUnit = (quantity: Quantity) => Boolean(bare ? column.unit(quantity) : numberIn(cell, quantity));
  return firstJudgement(NUMBER_RULES, { cell, bare, hasUnit }, column);
}

/** What the name of a row says about it. */
import { folded } from "../cells/cells";
import { suggestedBy, type Suggestion } from "./name-kinds";

export interface Label {
  readonly text: string;
  /** Without its "Max" or "Min". */
  readonly base: string;
  readonly step: "max" | "min" | undefined;
  /** As the program marks it. */
  readonly kind: "case" | "combination" | undefined;
  /** It reads as a sum, but may also be what an engineer calls a combination. */
  readonly summary: boolean;
  /** It reads as one action alone. */
  readonly looks: "weight" | "action" | undefined;
  /** It holds nothing but weight and imposed load, and so should press. */
  readonly isGravity: boolean;
  readonly suggests: Suggestion;
}

/** The marks by which a program tells load cases from combinations. */
export interface Marks {
  readonly loadCase: RegExp;
  readonly combination: RegExp;
}

const STEP_AT_END = /^(.*?)(?:(?:^|[ _(/-]+)(max|min)(?:\.|imum)?\)?)$/i;
/** Robot's envelopes. */
const SIGN_AT_END = /^((?:ULS|SLS|ACC|ELU|ELS|GZT|SGN|SLU)\S*?) ?([+-])$/;

const WEIGHT =
  "dead|dl|sdl|sw|self ?weight|self|own weight|permanent|eigen ?gewicht|eigenlast|poids propre|peso propi?r?i?o";
const IMPOSED = "live|ll|imposed|variable|nutzlast|snow|schnee|neige";
const alone = (words: string) => new RegExp(`^(\\d+[ :.-]+)?(${words})([ _-]?(loads?|case|[+-]?[xyz][+-]?|\\d))*$`);
const [WEIGHT_ALONE, ACTION_ALONE] = [
  alone(`${WEIGHT}|gk?|d`),
  alone(`${IMPOSED}|wind|vent|wl|w|qk?|lr?|s|eq?|temp(erature)?`),
];
/** As in "Wind uplift" or "Windsog". */
const ACTION_FIRST = new RegExp(`^(${IMPOSED}|wind|uplift|roof live)[^+]*$`);
const FACTOR = "\\d[.,]\\d+ ?[*x·]? ?";
const GRAVITY = new RegExp(
  `^(\\d+[ :-]+)?(gravity|(${FACTOR})?(${WEIGHT})|${FACTOR}[dg]k?)( loads?)?( ?\\+ ?(${FACTOR})?(${WEIGHT}|${IMPOSED}|[dglqs]k?))*$`,
);

const SUM =
  /^((sums?|totals?|summe|somme|suma|somma|totale|totaal|gesamt|resultant):?$|sum of|summation|summe der|somme des|[σ∑])/;
/** Robot's further rows under each case. */
const CHECK_ROW = /^(check val|precision$)/;

export const summaryIn = (text: string): boolean => SUM.test(folded(text)) || CHECK_ROW.test(folded(text));

export function labelOf(text: string, marks: Marks | undefined): Label {
  const [, base = text, end] = STEP_AT_END.exec(text) ?? SIGN_AT_END.exec(text) ?? [];
  const name = folded(base);
  const suggests = suggestedBy(name);
  const isAction = ACTION_ALONE.test(name) || (ACTION_FIRST.test(name) && !suggests.design && !suggests.isSum);
  return {
    text,
    base,
    step: end === undefined ? undefined : /max|\+/i.test(end) ? "max" : "min",
    kind: marks?.combination.test(text) ? "combination" : marks?.loadCase.test(text) ? "case" : undefined,
    summary: summaryIn(text),
    looks: WEIGHT_ALONE.test(name) ? "weight" : isAction ? "action" : undefined,
    isGravity: GRAVITY.test(name),
    suggests,
  };
}

/** What the name of a row says about it. */
import { folded } from "../cells/cells";
import { means, withWords } from "../words/match";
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
  /** It holds nothing but weight and imposed load, and so should give compression. */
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

/** With any number before it, and "load", a direction or a digit after it. */
const alone = (words: string) => withWords(`^(\\d+[ :.-]+)?(${words})([ _-]?(loads?|case|[+-]?[xyz][+-]?|\\d))*$`);
const WEIGHT_ALONE = alone("<weight>|gk?|d");
const ACTION_ALONE = alone("<imposed>|<otherAction>");
/** As in "Wind uplift" or "Windsog". */
const ACTION_FIRST = withWords(/^(<imposed>|wind|uplift|roof live)[^+]*$/);
const FACTOR = "\\d[.,]\\d+ ?[*x·]? ?";
/** As in "Gravity" or "1.35G + 1.5 Snow". */
const GRAVITY = withWords(
  `^(\\d+[ :-]+)?(gravity|(${FACTOR})?<weight>|${FACTOR}[dg]k?)( loads?)?( ?\\+ ?(${FACTOR})?(<weight>|<imposed>|[dglqs]k?))*$`,
);

/** Robot's further rows under each case. */
const CHECK_ROW = /^(check val|precision$)/;

export const summaryIn = (text: string): boolean =>
  means("sum", folded(text).replace(/:$/, "")) || CHECK_ROW.test(folded(text));

export function labelOf(text: string, marks: Marks | undefined): Label {
  const [, base = text, end] = STEP_AT_END.exec(text) ?? SIGN_AT_END.exec(text) ?? [];
  const name = folded(base);
  const suggests = suggestedBy(name);
  const isAction = ACTION_ALONE().test(name) || (ACTION_FIRST().test(name) && !suggests.design && !suggests.isSum);
  return {
    text,
    base,
    step: end === undefined ? undefined : /max|\+/i.test(end) ? "max" : "min",
    kind: marks?.combination.test(text) ? "combination" : marks?.loadCase.test(text) ? "case" : undefined,
    summary: summaryIn(text),
    looks: WEIGHT_ALONE().test(name) ? "weight" : isAction ? "action" : undefined,
    isGravity: GRAVITY().test(name),
    suggests,
  };
}

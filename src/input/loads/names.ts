/** What the name of a row says about it. */
import { folded } from "../cells/cells";
import { means, withWords } from "../words/match";
import { suggestedBy, type Suggestion } from "./name-kinds";

export interface Label {
  readonly text: string;
  /** The text without its "Max" or "Min". */
  readonly base: string;
  readonly step: "max" | "min" | undefined;
  /** What the row is, if the program marks that in its name. */
  readonly kind: "case" | "combination" | undefined;
  /** The name is a word for a sum, such as "Total". An engineer may also give a combination such a name. */
  readonly summary: boolean;
  /** The name is that of a single load: the self-weight, or another action. */
  readonly looks: "weight" | "action" | undefined;
  /** The name has only weight and imposed loads, so the row should give compression. */
  readonly isGravity: boolean;
  readonly suggests: Suggestion;
}

/** The marks by which a program tells load cases from combinations. */
export interface Marks {
  readonly loadCase: RegExp;
  readonly combination: RegExp;
}

const STEP_AT_END = /^(.*?)(?:(?:^|[ _(/-]+)(max|min)(?:\.|imum)?\)?)$/i;
/** Robot ends the names of an envelope's rows with + and −. */
const SIGN_AT_END = /^((?:ULS|SLS|ACC|ELU|ELS|GZT|SGN|SLU)\S*?) ?([+-])$/;

/** Matches the words alone. A number may stand before them, and "load", a direction or a digit after them. */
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

/** The names of the checking rows that Robot prints under each case. */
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

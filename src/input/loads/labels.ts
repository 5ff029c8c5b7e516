/** The columns of a table of loads that say what a row is: its support, its name, and its kind. */
import { folded, isFilled, type Matrix, textOf } from "../cells/cells";
import { headingKey, OWN } from "../tables/headings";
import type { Layout, OwnColumn } from "../tables/layout";
import { type Pattern, withWords, wordFor } from "../words/match";

export interface LabelColumns {
  readonly name?: OwnColumn;
  /** Whether a heading says that `name` holds the names. Otherwise it is just the first column that is not read. */
  readonly isNamed?: boolean;
  readonly support?: OwnColumn;
  /** Whether a heading says that `support` holds the supports. */
  readonly namesSupports?: boolean;
  /** FEM-Design's name of the support, as "S.1", beside its node. */
  readonly supportId?: OwnColumn;
  /** The column that says Max or Min. */
  readonly step?: OwnColumn;
  /** The column that says whether a row is a combination or a kind of load case. */
  readonly type?: OwnColumn;
}

/** The heading of Robot's column that holds both the node and the case. Most of the translations are from memory. */
export const NODE_AND_CASE = new RegExp(
  "^(node|nod(?=caz)|n(?:oe|œ)ud|knoten|w[eę]ze[lł]|nudo|nodo|n[oó](?=caso)|knoop(?:punt)?|uzel|узел|κ[οό]μβος|节点|節点)" +
    "(cas|fall|lastfall|przypadek|cond|caz|(?:belasting)?geval|stav|нагр|вариант|случай|περ[ιί]πτωση|工况|ケース)",
);

const NODE = withWords(/^<node>(no|nr|number|label|name|id)?$/);

/** The headings of the column of names, the likeliest first. */
const NAMES = [
  NODE_AND_CASE,
  wordFor("nameColumn"),
  wordFor("likelyNameColumn"),
  wordFor("possibleNameColumn"),
  /^label$/,
];
const SUPPORTS = [wordFor("supportColumn"), NODE_AND_CASE, { test: (key: string) => NODE().test(key) }];
/** If the table also has a column of combinations, these headings name the support, as in ETABS and SCIA. */
const LIKELY_SUPPORTS = [/^label$/, /^uniquename$/, /^(name|column|mark|base)$/];

const SUPPORT_ID = /^S[A-Z]?\.\d/;

export const joinsNodeAndCase = ({ name }: LabelColumns): boolean => NODE_AND_CASE.test(name?.heading?.key ?? "");

export const isLabelHeading = (key: string): boolean =>
  [...NAMES, ...SUPPORTS, /^(step|case)type$/].some((pattern) => pattern.test(key));

/** What analysis programs print in their columns of steps and types. */
export const STEP = /^(max|min)(?:\.|imum)?$/i;
export const LOAD_CASE_TYPE = /^(lin[ a-z]*|modal.*|(load ?)?case|lastfall|primary.*|response ?spectrum)$/i;
export const ACTION_TYPE = /^(dead|live|wind|snow)$/i;
export const COMBINATION_TYPE = /^(load |last|response )?[ck]omb/i;
export const NONLINEAR_TYPE = /^non-?(lin|stat|dir|mod)/i;
const SURE_TYPE = /^(lin|non)(stat|resp|mod|dir|ear)|^(combination|load case|lastfall|primary)$/i;

/** A column without a heading gets the key "-", so that the heading of the group above cannot name it alone. */
const keyOf = ({ text, isUnheaded }: OwnColumn) =>
  isUnheaded ? "-" : folded(headingKey(text.replace(/[[(].*/, "").replace("œ", "oe")));

const isHeadedBy = (pattern: Pattern) => (column: OwnColumn) =>
  pattern.test(keyOf(column)) || pattern.test(headingKey(column.group) + keyOf(column));

export function findLabels(rows: Matrix, count: number, layout: Layout<string>): LabelColumns {
  let free = layout.others.filter(({ heading, isStray }) => heading?.key !== OWN && !isStray);
  const take = (column: OwnColumn | undefined) => ((free = free.filter((each) => each !== column)), column);
  const headed = (patterns: readonly Pattern[]) => patterns.map((each) => free.find(isHeadedBy(each))).find(Boolean);
  /** Only the first filled cell is tested, which keeps a long table quick. */
  const holds = ({ index }: OwnColumn, pattern: Pattern) => {
    for (let i = layout.firstRow; i < count; i++)
      if (isFilled(rows[i]?.[index])) return pattern.test(textOf(rows[i]?.[index]));
    return false;
  };

  const named = headed(NAMES);
  const support = take(headed(SUPPORTS));
  take(named);
  const step = take(headed([/^(steptype|maxmin|minmax)$/]) ?? free.find((each) => holds(each, STEP)));
  const type = take(
    headed([/^casetype$/]) ??
      (named && free.find((each) => holds(each, /^dead$/i))) ??
      free.find((each) => holds(each, SURE_TYPE)),
  );
  const id = take(free.find((each) => keyOf(each) === "id" && holds(each, SUPPORT_ID)));
  const likely = support ?? id ?? (named && take(headed(LIKELY_SUPPORTS)));
  const name = named ?? free[0] ?? support ?? id;
  return {
    name,
    isNamed: named !== undefined,
    support: likely,
    namesSupports: (support ?? id) !== undefined,
    supportId: support && id,
    step,
    type,
  };
}

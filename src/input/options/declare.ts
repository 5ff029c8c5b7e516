/** What is said of an option, once. The help, a table's columns, the pane's fields and the templates follow from it. */
import type { Basis, Product } from "../../catalog";
import type { Settings } from "../../engine";
import { bare, joined, message, plain, quantity, shown, uncovered, unreadable } from "../../messages";
import type { Value } from "../cells/cells";
import { type NumberContext, type Quantity, RATIO, toNumber } from "../cells/numbers";
import { choiceOf, toSwitch } from "../cells/words";

/** The heading that it stands under in the pane. `spec` is for SPEC alone. */
export type Topic =
  | "units"
  | "anchor"
  | "layout"
  | "method"
  | "loads"
  | "reinforcement"
  | "fixture"
  | "plate"
  | "factors"
  | "table"
  | "site"
  | "spec";

/** What decides whether an option is worth showing. */
export interface Situation {
  /** Absent in a search, which tries every product. */
  readonly product: Product | undefined;
  readonly settings: Settings;
}

export interface Declaration<Type> {
  /** Beside a field or a cell. */
  readonly label: string;
  readonly help: string;
  /** Further help that holds under one family of codes only. The pane shows that of the family in use. */
  readonly helpBy?: Partial<Record<Basis, string>>;
  readonly topic: Topic;
  /** The next two are in words, for the help. */
  readonly values: string;
  readonly default: string;
  /** It takes the place of `default` in the pane, under one family of codes. */
  readonly defaultBy?: Partial<Record<Basis, string>>;
  /** What a list offers. */
  readonly choices?: readonly string[];
  /** It takes no value but its choices. */
  readonly hasOnlyChoices?: boolean;
  /** The default as a cell would hold it, where it is the same for every product and method. */
  readonly usual?: string | number;
  readonly aliases?: readonly string[];
  /** Spellings of a heading that may as well be the user's own. */
  readonly weakAliases?: readonly string[];
  /** Absent where it takes words. */
  readonly quantity?: Quantity;
  /** Absent where it takes a range. */
  readonly read?: (value: Value, name: string, context?: NumberContext) => Type;
  /** Its value is a list parted by commas. It may be given as a range, or several times, and the parts add up. */
  readonly isList?: boolean;
  /** The one kind of layout that takes it. */
  readonly only?: "grid" | "plate";
  /** It may have a column in a table of loads. */
  readonly perCombination?: boolean;
  /** Whether it can change anything here. Absent: always. */
  readonly applies?: (situation: Situation) => boolean;
}

/** Keeps the type of the option's value. */
export const option = <Type>(declaration: Declaration<Type>) => declaration;

export const isSwitch = {
  values: "TRUE, FALSE",
  default: "FALSE",
  choices: ["yes", "no"],
  usual: "no",
  read: toSwitch,
};

export const isChoice = <const Choice extends string>(
  choices: readonly Choice[],
  aliases: Record<string, NoInfer<Choice>> = {},
) => ({
  choices,
  hasOnlyChoices: true,
  values: choices.join(", "),
  read: choiceOf<Choice>(choices, aliases),
});

export function isNumber(least: number, most: number, kind: Quantity) {
  const range = message`${bare(least, kind.unit)} to ${quantity(most, kind.unit)}`;
  const read = (value: Value, name: string, context?: NumberContext) => {
    const number = toNumber(value, name, kind, context);
    // A cell that shows 60% holds 0.6.
    if (kind === RATIO && typeof value === "number" && value <= 1 && number !== value) {
      throw unreadable(name, `${value} could be ${value} % or ${plain(100 * value)} %; take the % out of its name`);
    }
    if (number >= least && number <= most) return number;
    const given = context?.units === "US" && kind.us ? quantity(number, kind.unit) : plain(number);
    throw uncovered(name, message`${given} is outside ${range}`);
  };
  return { quantity: kind, read, values: shown(range, "SI") };
}

export const byDefault = (usual: string | number) => ({ default: String(usual), usual });

/** The help under one family of codes, or under all. */
export const helpOf = ({ help, helpBy = {} }: Pick<Declaration<unknown>, "help" | "helpBy">, basis?: Basis): string =>
  joined([help, ...(basis ? [helpBy[basis]] : Object.values(helpBy))], " ");

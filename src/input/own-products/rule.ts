/** A length in an own table that depends on the depth, as an assessment prints it: "hef + 30 mm", "1,5 · h_ef". */
import { depthRule, inches, type Rule } from "../../catalog";
import { unreadable } from "../../messages";
import { quote, tidy } from "../cells/cells";

/** Where commas separate arguments, this matches one that could also be a decimal comma: "1,5*hef" or "hef*1,5". */
const DOUBTFUL_COMMA = /(^|[^\d.])\d,\d+ ?[*·×x]? ?[a-z]|[*·×] ?\d,\d\d?\b/;

/** Matches any sign for "times". An x counts only between two operands, so the x of "max" does not. */
const TIMES = /[·⋅×]|([\d )]|hef)x(?=[\d (]|hef|d)/g;

/** A number with no sign before its operand, as in "2hef". */
const IMPLIED_TIMES = /(\d) ?(?=[hd(])/g;

const INCHES = /(\d*\.?\d+) ?(?:in\b\.?|")/gi;

/** Whether the rule has a number that has no unit and is not a factor before a length. */
export const hasBareLength = (text: string): boolean =>
  /\d/.test(text.replace(INCHES, "").replace(/d_?0|[\d.]+ ?(mm|[*·⋅×x]? ?[hd])/gi, ""));

/** `constants` are the row's other lengths that the rule may name. */
export function readRule(text: string, argument: string, constants: Record<string, number | undefined>): Rule {
  let rule = tidy(text)
    .toLowerCase()
    .replace(/^=/, "")
    .replace(/h[_, ]?ef/g, "hef")
    .replace(/d_0/g, "d0");
  const commasPartArguments = /min|max/.test(rule) && !rule.includes(";");
  if (commasPartArguments && DOUBTFUL_COMMA.test(rule)) {
    throw unreadable(
      argument,
      `a comma in ${quote(text)} could be a decimal comma; use points, or ; between arguments`,
    );
  }
  if (!commasPartArguments) rule = rule.replace(/(\d),(\d)/g, "$1.$2").replace(/;/g, ",");
  rule = rule
    .replace(INCHES, (_, length: string) => String(inches(Number(length))))
    .replace(/(\d) ?mm\b/g, "$1")
    .replace(TIMES, "$1*")
    .replace(IMPLIED_TIMES, "$1*")
    .replace(/\b(d0|d)\b/g, (name) => String(constants[name] ?? name))
    .replace(/min|max/g, (name) => name.toUpperCase());
  try {
    const { at } = depthRule(rule);
    return { text: rule.replace(/ /g, ""), at };
  } catch {
    throw unreadable(argument, `${quote(text)} is neither a length nor a rule such as hef+30 or 1.5*hef`);
  }
}

/**
 * Finds the words of the lists in a text. A list gives each meaning its words, in lower case and with commas between them.
 *
 *     edge              the whole word              ?        any one character
 *     edge*             the start of a word         #        any one digit
 *     *edge             the end of a word           (a|b)    a or b
 *     *edge*            anywhere                    [a|b]    a, b or nothing
 *     nom*depth         with anything between       é        the letter with or without its accent
 *     *rand* !brand     anywhere, except as a part of "brand". More exceptions may follow.
 *
 * A heading counts as one word, without its spaces and signs: "Edge dist." is "edgedist".
 */
import { folded } from "../cells/cells";
import { ENGLISH, type Meaning } from "./english";
import { OTHER_LANGUAGES } from "./languages";

export type Pattern = Pick<RegExp, "test">;

// prettier-ignore
const SIGNS: Partial<Record<string, string>> = {
  "*": ".*", "?": ".", "#": "\\d", "(": "(?:", "[": "(?:", "]": ")?", ".": "\\.", "+": "\\+",
};

const translate = (word: string) =>
  word.replace(/[^a-z]/g, (sign) => SIGNS[sign] ?? (folded(sign) === sign ? sign : `(?:${sign}|${folded(sign)})`));

/** The source of a regex for a list of words. `start` and `end` are what must stand where a word has no star. */
export function sourceOf(words: string, start: string, end: string): string {
  const sources = words.split(/,\s+/).map((entry) => {
    const [word = "", ...exceptions] = entry.split(" !");
    const stem = word.replace(/^\*|\*$/g, "");
    const barred = exceptions.map(translate).join("|");
    // Old Safari has no lookbehind. If an exception starts before the stem, the pattern skips it from the text's start.
    const stepOver = exceptions.every((each) => each.startsWith(stem)) ? "" : `^(?:${barred}|(?!${barred}).)*?`;
    const before = (word.startsWith("*") ? stepOver : start) + (barred && `(?!${barred})`);
    return before + translate(stem) + (word.endsWith("*") ? "" : end);
  });
  return `(?:${sources.join("|")})`;
}

function wordsOf(meaning: Meaning): string {
  if (!(meaning in ENGLISH)) throw new Error(`No word list has the meaning ${meaning}`);
  return [ENGLISH, ...Object.values(OTHER_LANGUAGES)].flatMap((list) => list[meaning] || []).join(", ");
}

function matcher(start: string, end: string) {
  const compiled: Partial<Record<Meaning, RegExp>> = {};
  return (meaning: Meaning, text: string): boolean =>
    (compiled[meaning] ??= new RegExp(sourceOf(wordsOf(meaning), start, end))).test(text);
}

/** Whether a text in lower case, taken as one word, has that meaning in any language. */
export const means = matcher("^", "$");

/** Whether any word of a text in lower case has that meaning. */
export const mentions = matcher("(?:^|\\W)", "(?!\\w)");

/** `means` as a pattern. A text that also has the meaning `unless` does not fit. */
export const wordFor = (meaning: Meaning, unless?: Meaning): Pattern => ({
  test: (text) => means(meaning, text) && !(unless && means(unless, text)),
});

/** A regex in which `<meaning>` stands for any word of that meaning, without the stars at its ends. It is built on first use. */
export function withWords(pattern: RegExp | string): () => RegExp {
  const { source, flags } = typeof pattern === "string" ? { source: pattern, flags: "u" } : pattern;
  const fill = () => source.replace(/<(\w+)>/g, (_, meaning: Meaning) => sourceOf(wordsOf(meaning), "", ""));
  let compiled: RegExp | undefined;
  return () => (compiled ??= new RegExp(fill(), flags));
}

/** Splits a name such as "ASD 5: D + 0.75(0.6W)" into its terms. The name must be in lower case, without accents. */

export interface Term {
  readonly factor: number;
  /** The first word after the factor, as "wl" in "0.6WL left". */
  readonly symbol: string;
  /** All that follows the factor. */
  readonly text: string;
  readonly hasFactor: boolean;
}

export const wordsIn = (name: string): string[] => name.match(/\p{L}+/gu) ?? [];

const NUMBER = /\d+(?:[.,]\d+)?/g;
const FACTORS = /^(?:[ *·×(]|x(?=[ \d\p{L}])|\d+(?:[.,]\d+)?)*/u;

export function termOf(part: string): Term {
  const [factors = ""] = FACTORS.exec(part) ?? [];
  const numbers = factors.match(NUMBER)?.map((each) => Number(each.replace(",", "."))) ?? [];
  const text = part.slice(factors.length);
  const [symbol = ""] = wordsIn(text.replace(/(ψ|psi)\d?[ *·]*/g, ""));
  return { factor: numbers.reduce((product, each) => product * each, 1), symbol, text, hasFactor: numbers.length > 0 };
}

/** A hyphen is a minus before a factor, or before the earthquake. Elsewhere it joins words or gives a direction. */
const SIGNS = /[+±−]|-(?= ?(?:\d[.,]\d|\(|e[qhvmxy]*\b))/;

/** A title or a number may stand before the sum, as in "ULS 1 - 1.35G" or "101 DL". */
const TITLE =
  /^.*[:=] ?|^[^+]*?[ -](?=\d[.,]\d+ ?[*·(]? ?\p{L}[^+]*\+)|^(\d+|(lc|co|c|comb?o?) ?\d+)[ ._)-]+(?=[\p{L}(])/u;

/** Returns no terms if the name is not a sum. A direction, as the X of "W+X", is not a term. */
export function termsOf(name: string): Term[] {
  const parts = name.replace(TITLE, "").split(SIGNS);
  const terms = parts.map(termOf).filter(({ symbol, hasFactor }) => symbol && (hasFactor || !/^[xyz]$/.test(symbol)));
  return terms.length > 1 ? terms : [];
}

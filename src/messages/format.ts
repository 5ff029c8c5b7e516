/** Ratios and lists inside messages. Results themselves are never rounded. */
import { bare, joined, message, mm, type Optional, type Text } from "./message";

/** Two decimals, or as many more as it takes not to show a failure as 1.00. */
export function ratio(utilisation: number): string {
  let decimals = 2;
  while (utilisation > 1 && decimals < 16 && Number(utilisation.toFixed(decimals)) <= 1) decimals++;
  return utilisation.toFixed(decimals);
}

/** As in "a, b or c". */
export function listOf(items: readonly (string | number)[], conjunction?: string): string;
export function listOf(items: readonly Text[], conjunction?: string): Text;
export function listOf(items: readonly (Text | number)[], conjunction = "or"): Text {
  const texts = items.map((item) => (typeof item === "number" ? String(item) : item));
  return joined([joined(texts.slice(0, -1), ", "), texts.at(-1)], ` ${conjunction} `);
}

/** As in "60, 80 or 100 to 120 mm". A pair is a range. */
export function listOfLengths(lengths: readonly (number | readonly [number, number])[]): Text {
  const figure = (length: number, isLast: boolean) => (isLast ? mm(length) : bare(length));
  const texts = lengths.map((each, i) => {
    const isLast = i === lengths.length - 1;
    return typeof each === "number" ? figure(each, isLast) : message`${bare(each[0])} to ${figure(each[1], isLast)}`;
  });
  return listOf(texts);
}

export const shortList = (names: readonly string[], most = 30): string =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

export const sentences = (...texts: Optional[]): Text => joined(texts, " ");

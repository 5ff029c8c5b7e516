/** Ratios and lists inside messages. Results themselves are never rounded. */
import { joined, type Text } from "./message";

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

export const shortList = (names: readonly string[], most = 30): string =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

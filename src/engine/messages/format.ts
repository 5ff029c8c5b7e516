/** Numbers and lists inside messages. Results themselves are never rounded. */

/** As given, without binary noise. */
export const plain = (value: number): string => String(Number(value.toPrecision(10)));

export const kN = (value: number): string => `${value.toFixed(1)} kN`;

/** Two decimals, or as many more as it takes not to show a failure as 1.00. */
export function ratio(utilisation: number): string {
  let decimals = 2;
  while (utilisation > 1 && decimals < 16 && Number(utilisation.toFixed(decimals)) <= 1) decimals++;
  return utilisation.toFixed(decimals);
}

export function listOf(items: readonly (string | number)[], conjunction = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export const shortList = (names: readonly string[], most = 30): string =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

/** The texts whose conditions hold, from a list of `condition && "text"`. */
export const present = (texts: (string | false | undefined)[]): string[] =>
  texts.filter((text): text is string => Boolean(text));

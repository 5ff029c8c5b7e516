/** The units that a title, a note or the heading of a group names. */
import { FORCE, isUnit, LENGTH, MOMENT, type Quantity, unitKey } from "../cells/numbers";
import { mentions } from "../words/match";

/** Matches a word in a unit's place: alone, in brackets, or as in "loads in kN" and "charges en daN". */
const UNIT_PLACES = /(?:^|[[(]|\bin |\be[nm] (?=(?:M|da|k)?N)|: )([^ [\]():,;]+?)(?=\.?$|[\]),;]| and)/g;

/** "K" and "#" also name grid lines and numbers, so they count as units only in a text that fits this pattern. */
const SHORT_UNIT_MEANT =
  /^k$|^[[(][k#][\]),]|(loads?|forces?|reactions?|units?|tension|shear)( are)?( in |:? ?[[(]| ?[:=] ?)[k#](?! ?\w)|\bunits k\b|\bk and /i;

const isMeantIn = (text: string) => (unit: string) => !/^[k#]$/i.test(unit) || SHORT_UNIT_MEANT.test(text);

export const unitsIn = (text: string): string[] =>
  [...text.matchAll(UNIT_PLACES)].map(([, unit = ""]) => unit).filter(isMeantIn(text));

/** Words that are units wherever they stand, unless they follow a figure, as in "10 kip crane". */
const UNIT_WORD =
  /(?:^|[^\d\s-])[\s-]*\b((?:kips?|k|lb[sf]?|ton[sf]?)[-·*](?:ft|in)|(?:ton[sf]?|kN)[-·*]?[cm]?m|(?:ft|in)[-·*](?:kips?|k|lb[sf]?|tons?)|kips|lb[sf]|lb(?! ?\d)|pounds|ton[sf]?|tonnes|kgf|kN)\b/gi;

export const unitWordsIn = (text: string): string[] => [...text.matchAll(UNIT_WORD)].map(([, unit = ""]) => unit);

/** The units as STAAD prints them, with their usual names. */
const PRINTED_UNITS: Partial<Record<string, string>> = {
  kns: "kn",
  newt: "n",
  newton: "n",
  mns: "mn",
  dns: "dan",
  poun: "lb",
  mete: "m",
  meter: "m",
  mms: "mm",
};

/** The words after "Units" in a title. The "in" of "forces in kips" is dropped, as it is not the inch. */
function listIn(title: string): string[] | undefined {
  const list = /\bunits?\b(?: system)?(?: are| in)?(.*)/i.exec(title)?.[1];
  return list
    ?.replace(/([^\s,;:]+) in (?=\S)/gi, (whole, word: string) => (isUnit(word) ? whole : `${word} `))
    .split(/[\s,;:=[\]()/]+/)
    .filter(isMeantIn(title));
}

/** The scale that a title gives, as in "Support Forces [kN]", "Units: kip, ft" and "SUPPORT REACTIONS -UNIT KN METE". */
export function unitInTitle(title: string, quantity: Quantity): number | undefined {
  const [, inBrackets] = /[[(](.*)[\])]/.exec(title) ?? [];
  const bracketed = inBrackets?.split(",").map((each) => each.trim()) ?? [];
  const keys = (listIn(title) ?? [...unitsIn(title), ...bracketed.filter(isMeantIn(title))])
    .map(unitKey)
    .map((key) => PRINTED_UNITS[key] ?? key);
  const first = ({ scales }: Quantity) => keys.find((key) => scales.has(key));
  // A moment's unit is the force times the length, unless the title gives that length for dimensions.
  const isProduct = quantity === MOMENT && !mentions("dimension", title.toLowerCase());
  return quantity.scales.get(first(quantity) ?? (isProduct ? `${first(FORCE)}${first(LENGTH)}` : ""));
}

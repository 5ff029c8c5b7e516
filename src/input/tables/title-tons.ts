/** Tons in a title, in other languages and abbreviations. The words are from memory. */
import { folded } from "../cells/cells";

const WORDS = "tonnen|toneladas?|tonnellat[ae]|tonn(?:er|ia|eina)?|tonach|tunach|тонн[аы]?х?";
/** These also mean other things, so they count only where a unit would stand. */
const SHORT = "tnf?|tm|mt|тс";
const IN = "en|em|w|v|i|в";
const END = String.raw`(?:[-·.*]?m)?(?=\.?$|[\]),;]| (?:and|und|y|et?|per|por|par|pro|je) )`;

const OTHER_TONS = new RegExp(
  [
    String.raw`(?:^|[^\d\s-][\s-]+|[[(/,:=])(?:${WORDS})(?!\p{L})`,
    String.raw`(?:(?:^| )(?:in|${IN}) |[[(]|(?:units?|unidades|unites?|unita|einheit(?:en)?) ?[:=]? ?)(?:${SHORT})${END}`,
    String.raw`(?:^| )(?:${IN}) (?:tonnes?|tf?|т)${END}`,
    `^(?:tnf?|тс)$`,
  ].join("|"),
  "u",
);

/** The English "tonne" and "tonnes" are left out, as they are units that are read. */
export const namesOtherTons = (text: string): boolean => OTHER_TONS.test(folded(text));

const LOADS =
  /^(?:all |alle )?(?:loads|forces|reactions|\p{L}*lasten|\p{L}*krafte|cargas|fuerzas|reacciones|charges|efforts|carichi|forze|reazioni|unidades|unites|unita|einheiten)\b/u;

export const givesLoadsInTons = (text: string): boolean => LOADS.test(folded(text)) && namesOtherTons(text);

const AMOUNT =
  /\b(?:ton|tonn|tonelad|tonnellat)[aes]*n? (?:of |de |di |d['’])?(?:structural )?(?:steel|concrete|rebar|cooling|stahl|b[eé]ton|acero|hormig[oó]n|aço|acier|acciaio)\b/gi;

/** Without an amount of a material, as in "Tons of steel: 12", which says nothing of the loads. */
export const withoutAmounts = (text: string): string =>
  text.replace(AMOUNT, (whole, at: number) => (/\b(in|e[nm]) $/i.test(text.slice(0, at)) ? whole : ""));

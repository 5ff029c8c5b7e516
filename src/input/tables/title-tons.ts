/** Recognises tons in a title, in other languages and as abbreviations. */
import { folded } from "../cells/cells";
import { withWords } from "../words/match";

/** What follows a unit: the text's end, a sign, or a word such as "and". A metre may come first, for a moment. */
const UNIT_END = String.raw`(?:[-·.*]?m)?(?=\.?$|[\]),;]| <afterUnit> )`;

/** An abbreviation also means other things, so it counts only where a unit would stand. */
const OTHER_TONS = Object.values({
  wordNotAfterFigure: String.raw`(?:^|[^\d\s-][\s-]+|[[(/,:=])<tons>(?!\p{L})`,
  abbreviationAsUnit: String.raw`(?:(?:^| )(?:in|<in>) |[[(]|<units> ?[:=]? ?)<shortForTons>${UNIT_END}`,
  tonnesInOtherLanguage: String.raw`(?:^| )<in> (?:tonnes?|tf?|т)${UNIT_END}`,
  abbreviationAlone: "^(?:tnf?|тс)$",
}).map(withWords);

export const namesOtherTons = (text: string): boolean => OTHER_TONS.some((pattern) => pattern().test(folded(text)));

const STARTS_WITH_LOADS = withWords(/^(?:all |alle )?(?:<loads>|\p{L}*<endOfLoads>)\b/u);

export const givesLoadsInTons = (text: string): boolean =>
  STARTS_WITH_LOADS().test(folded(text)) && namesOtherTons(text);

const TONS_OF_MATERIAL = withWords(
  /\b(?:ton|tonn|tonelad|tonnellat)[aes]*n? (?:of |de |di |d['’])?(?:structural )?<material>\b/gi,
);

/** Removes an amount of a material, as in "Tons of steel: 12", because it says nothing about the loads. */
export const withoutAmounts = (text: string): string =>
  text.replace(TONS_OF_MATERIAL(), (whole, at: number) => (/\b(in|e[nm]) $/i.test(text.slice(0, at)) ? whole : ""));

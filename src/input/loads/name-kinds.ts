/** What kind of combination a name suggests, by its words and its symbols. A suggestion only ever adds a doubt. */
import { means, mentions, withWords } from "../words/match";
import { type Term, termOf, termsOf, wordsIn } from "./load-sums";

/** Matches a symbol with any direction or sign, as in Ex, Ev or RSYN. TH, S and SD count only with a direction. */
const SEISMIC_SYMBOL = withWords(/^(<seismicSymbol>|(th|sd?)(?=[xyz]))([xyzhv]{1,2}[pne]?)?(pos|neg|ecc)?$/);
/** Matches EQ at either end of a word, as in EQNS or ULSEQX, but not in words such as "equilibrium" and "freq". */
const EQ = /^eq(?![un]\b|u)|[^rs]eq[xyz]?$|(uls|rs)eq[xyz]?$/;
/** "e", "el" and "em" between two words, where they are Italian, Spanish or Portuguese. */
const SMALL_WORD = /(\p{L}{3}) e[lm]? (?=\p{L}{3})/gu;
/** An E that stands for east, and an Eq that cites one of the codes' static equations. */
const NOT_SEISMIC = /(wind|vent|\bw)[ _(-]+((from|to) )?e\b|\be[ /-]w\b|\bw[/-]e\b|\beq\.? ?\(?(6\.10|16-[12346]\b)/g;
const FIRE_RATING = /(?:^|[^\p{L}\d])(?:rei|ei|rf|frl|r|f)[ -]?(30|60|90|120|180|240)(?!\d)/u;
/** Matches a negated word, as in "non-seismic" or "ohne Brand". Such a word suggests nothing. */
const NEGATED = withWords(/\b<negation>[ _-]+\p{L}+/gu);

function saysSeismic(name: string): boolean {
  if (means("seismic", name) || mentions("seismicName", name)) return true;
  return wordsIn(name.replace(NOT_SEISMIC, " ").replace(SMALL_WORD, "$1 ")).some(
    (word) => SEISMIC_SYMBOL().test(word) || EQ.test(word),
  );
}

function actionOf({ symbol, text }: Term): "dead" | "variable" | "earthquake" | "unknown" {
  if (means("deadTerm", symbol)) return "dead";
  if (saysSeismic(text)) return "earthquake";
  return means("variableTerm", symbol) ? "variable" : "unknown";
}

const deadIn = (terms: readonly Term[]) => terms.filter((term) => actionOf(term) === "dead");

/** An unknown term may be an earthquake if its factor is 0.3, or is 1 beside 0.9 or 1.2 times the dead load. */
function hasUnnamedEarthquake(terms: readonly Term[]): boolean {
  const isFactored = deadIn(terms).some(({ factor }) => factor === 0.9 || factor === 1.2);
  return terms.some(
    (term) => actionOf(term) === "unknown" && (term.factor === 0.3 || (term.factor === 1 && isFactored)),
  );
}

/** No factor is above 1, and that of the dead load is 1, or 0.6 as in allowable stress design. */
function isUnfactored(terms: readonly Term[]): boolean {
  const dead = deadIn(terms);
  const hasPlainDeadLoad =
    dead.length > 0
      ? dead.every(({ factor }) => factor === 1 || factor === 0.6)
      : terms.length > 0 && terms.every(({ factor, hasFactor }) => hasFactor && factor === 1);
  // A seismic design combination has its earthquake at 1, and allowable stress design at 0.7.
  return hasPlainDeadLoad && terms.every((term) => term.factor <= (actionOf(term) === "earthquake" ? 0.75 : 1));
}

export interface Suggestion {
  readonly seismic: boolean;
  /** The minutes of fire that the name gives, or `true` for a fire without minutes. */
  readonly fire: boolean | number;
  /** It is called accidental, and does not say what the accident is. */
  readonly accidental: boolean;
  readonly service: boolean;
  /** It is called a design combination, as by "ULS" or "LRFD". */
  readonly design: boolean;
  /** It is a sum of loads that includes the dead load. */
  readonly isSum: boolean;
  /** It names a fire, one known load or a sum of known loads. So the row holds no load that is not named. */
  readonly isSpeltOut: boolean;
}

/** `folded` is the name in lower case and without accents. */
export function suggestedBy(folded: string): Suggestion {
  // "E.L.U." is one word.
  const name = folded.replace(/\b(\p{L})\.(?=\p{L}\b)/gu, "$1").replace(NEGATED(), " ");
  const [words, terms] = [wordsIn(name), termsOf(name)];
  const rating = FIRE_RATING.exec(name)?.[1];
  const saysFire =
    mentions("fireName", name) ||
    words.some((word) => means("fireSymbol", word) || (means("fire", word) && !means("notFire", word)));
  const fire = rating ? Number(rating) : saysFire;
  const design = words.some((word) => means("designSymbol", word)) && !/un.factored/.test(name);
  const saysService =
    (mentions("serviceName", folded) && !design) || words.some((word) => means("serviceSymbol", word));
  const seismic = saysSeismic(name) || hasUnnamedEarthquake(terms);
  // Programs list earthquakes and fires among the accidental combinations.
  const isAccidental = mentions("accidental", name);
  const isFactored = design || fire !== false || isAccidental || hasUnnamedEarthquake(terms);
  const loads = terms.length > 0 ? terms : words.length === 1 ? [termOf(name)] : [];
  return {
    seismic,
    fire,
    accidental: isAccidental && !seismic && !fire && !mentions("otherAccident", name),
    service: saysService || (!isFactored && isUnfactored(terms)),
    design,
    isSum: deadIn(terms).length > 0,
    isSpeltOut: fire !== false || (loads.length > 0 && loads.every((term) => actionOf(term) !== "unknown")),
  };
}

/** What a name and a further text about the same row suggest together. */
export const together = (name: Suggestion, other: Suggestion): Suggestion => ({
  ...name,
  seismic: name.seismic || other.seismic,
  fire: typeof name.fire === "number" ? name.fire : other.fire || name.fire,
  accidental: name.accidental || other.accidental,
  service: name.service || (other.service && !name.design),
  isSpeltOut: name.isSpeltOut || (other.isSum && other.isSpeltOut),
});

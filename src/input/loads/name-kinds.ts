/** What kind of combination a name suggests, by its words and its symbols. A suggestion only ever adds a doubt. */
import { FIRE_WORD, SEISMIC_WORD } from "../tables/own-words";
import { type Term, termOf, termsOf, wordsIn } from "./load-sums";

const anyOf = (list: string) => list.trim().split(/\s+/).join("|");
const anywhere = (list: string) => new RegExp(anyOf(list).normalize("NFD"));
const whole = (list: string) => new RegExp(`^(${anyOf(list)})$`);

/** Beside those that a heading may hold. */
const SEISMIC_WORDS = anywhere(String.raw`
  earthq beben erdb\b deprem seizm zemljotr potres trzesien foldreng cutremur gempa [dđ]ong.[dđ]at temblor spectr spektr spettr
  overstrength pushover time.?hist lateral.force extreme.event.i\b dynami dinamic \bmodal \ba_?e[dk]\b
  σεισμ землетр 震 지진 زلز
`);
/** With a direction or a sign, as in Ex, Ev or RSYN. */
const SEISMIC_SYMBOL = new RegExp(
  `^(${anyOf(`e eo ek el em emh elf esa ae qe rs rsa rsm resp spec spect spek sei seis sis srss cqc th(?=[xyz]) slv slc sld slo mce
    dbe obe sse ω ωo ωe ωqe ome omega omegae ρe ρqe rhoe sd?(?=[xyz])`)})([xyzhv]{1,2}[pne]?)?(pos|neg|ecc)?$`,
);
/** EQ at either end of a word, as in EQNS or ULSEQX, but for such words as "equilibrium" and "freq". */
const EQ = /^eq(?![un]\b|u)|[^rs]eq[xyz]?$|(uls|rs)eq[xyz]?$/;
/** "e", "el" and "em" between two words, where they are Italian, Spanish or Portuguese. */
const SMALL_WORD = /(\p{L}{3}) e[lm]? (?=\p{L}{3})/gu;
/** An E that stands for east, and an Eq that cites one of the codes' static equations. */
const NOT_SEISMIC = /(wind|vent|\bw)[ _(-]+((from|to) )?e\b|\be[ /-]w\b|\bw[/-]e\b|\beq\.? ?\(?(6\.10|16-[12346]\b)/g;

const FIRE_WORDS = anywhere("brann yangin tulipalo kebakaran hei(ss|ß)bemess iso.?834 πυρκ 火 화재 حريق");
const FIRE_SYMBOL = whole("fi fls feu palo tuz");
const RATING = /(?:^|[^\p{L}\d])(?:rei|ei|rf|frl|r|f)[ -]?(30|60|90|120|180|240)(?!\d)/u;

/** Programs list earthquakes and fires among the accidental combinations. */
const ACCIDENTAL = anywhere(
  String.raw`\b(acc|ela)(\b|\d) accident(?!al.(ecc|tors)) au(ss|ß)ergew eccezional buitengewo`,
);
const OTHER_ACCIDENTS = anywhere("impact collision blast explos anprall choc vehicle robust");

/** As in "non-seismic" or "ohne Brand": the word after it does not count. */
const NEGATED = /\b(non?|not|without|excl\.?|ohne|kein|nicht|sans|hors|sin|senza|sem|zonder|niet)[ _-]+\p{L}+/gu;

const SERVICE_WORDS = anywhere(`
  (un|non|not).?factored characteristi caracteristi caratteristi charakteri karakteristi quasi.?perm quasi.?stand nominal
  frequent haufig servic(?!es|e.(crane|load.bearing)) gebrauch bruikbaar bruks esercizio allowable deflect working
`);
const SERVICE_SYMBOL = whole("sls gzg els sle bgt sgu msp krt asd wsd ser serv srv svc rare rara dstld sls[cfq]");
const DESIGN_SYMBOL = whole("uls gzt elu slu ugt sgn msu lrfd ult ultimate factored strength str equ geo");

const DEAD = whole("d dl sd sdl sidl sw g gk dead dl?oad self selfweight permanent pp cp cm");
/** Any symbol that starts with W is wind, and with L a live load. Notional loads and ice count here too. */
const VARIABLE = whole(`
  w.* l(?!c).* rl rll q qk cv s sl sk snow r rain t temp h f imposed viento vento? n[xyl]? ehf nhf imp di ice crane
`);

function saysSeismic(name: string): boolean {
  if (SEISMIC_WORD.test(name) || SEISMIC_WORDS.test(name)) return true;
  return wordsIn(name.replace(NOT_SEISMIC, " ").replace(SMALL_WORD, "$1 ")).some(
    (word) => SEISMIC_SYMBOL.test(word) || EQ.test(word),
  );
}

function actionOf({ symbol, text }: Term): "dead" | "variable" | "earthquake" | "unknown" {
  if (DEAD.test(symbol)) return "dead";
  if (saysSeismic(text)) return "earthquake";
  return VARIABLE.test(symbol) ? "variable" : "unknown";
}

const deadIn = (terms: readonly Term[]) => terms.filter((term) => actionOf(term) === "dead");

/** A spectrum may have any name. It stands at 1 beside 0.9 or 1.2 times the dead load, or at 0.3 for its second direction. */
function hasUnnamedEarthquake(terms: readonly Term[]): boolean {
  const isFactored = deadIn(terms).some(({ factor }) => factor === 0.9 || factor === 1.2);
  return terms.some(
    (term) => actionOf(term) === "unknown" && (term.factor === 0.3 || (term.factor === 1 && isFactored)),
  );
}

/** No load is raised, and the dead load stands at 1, or at the 0.6 of allowable stress design. */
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
  /** The minutes of fire that it names, or `true` where it names none. */
  readonly fire: boolean | number;
  /** It is called accidental, and does not say what the accident is. */
  readonly accidental: boolean;
  readonly service: boolean;
  /** It is called a design combination, as by "ULS" or "LRFD". */
  readonly design: boolean;
  /** It is a sum of loads that includes the dead load. */
  readonly isSum: boolean;
  /** It names a fire, one known load or a sum of known loads, so that it hides no other. */
  readonly isSpeltOut: boolean;
}

/** `folded` is the name in lower case and without accents. */
export function suggestedBy(folded: string): Suggestion {
  // "E.L.U." is one word.
  const name = folded.replace(/\b(\p{L})\.(?=\p{L}\b)/gu, "$1").replace(NEGATED, " ");
  const [words, terms] = [wordsIn(name), termsOf(name)];
  const rating = RATING.exec(name)?.[1];
  const saysFire =
    FIRE_WORDS.test(name) ||
    words.some((word) => FIRE_SYMBOL.test(word) || (FIRE_WORD.test(word) && word !== "branding"));
  const fire = rating ? Number(rating) : saysFire;
  const design = words.some((word) => DESIGN_SYMBOL.test(word)) && !/un.factored/.test(name);
  const saysService = (SERVICE_WORDS.test(folded) && !design) || words.some((word) => SERVICE_SYMBOL.test(word));
  const seismic = saysSeismic(name) || hasUnnamedEarthquake(terms);
  const isAccidental = ACCIDENTAL.test(name);
  const isFactored = design || fire !== false || isAccidental || hasUnnamedEarthquake(terms);
  const loads = terms.length > 0 ? terms : words.length === 1 ? [termOf(name)] : [];
  return {
    seismic,
    fire,
    accidental: isAccidental && !seismic && !fire && !OTHER_ACCIDENTS.test(name),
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

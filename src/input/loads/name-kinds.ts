/** What kind of combination a name suggests, by its words and its symbols. A suggestion only ever adds a doubt. */
import { FIRE_WORD, SEISMIC_WORD } from "../tables/own-words";

const anyOf = (list: string) => list.trim().split(/\s+/).join("|");
const anywhere = (list: string) => new RegExp(anyOf(list).normalize("NFD"));
const whole = (list: string) => new RegExp(`^(${anyOf(list)})$`);

/** Beside those that a heading may hold. */
const SEISMIC_WORDS = anywhere(`
  beben deprem seizm zemljotr potres trzesien foldreng cutremur gempa dong.dat temblor spectr spektr spettr overstrength
  pushover time.?hist lateral.force σεισμ землетр 震 지진 زلز
`);
/** With a direction or a sign, as in EQX, Ev or RSYN. */
const SEISMIC_SYMBOL = new RegExp(
  `^(${anyOf(`e eq eqk eql ek el em emh elf esa ae aed aek qe rs rsa rsm resp spec spek sei seis sis srss cqc th
    slv slc sld slo mce dbe obe sse ω ωo ωe ωqe omega ρe ρqe s(?=[xyz])`)})([xyzhv]{0,2})(p|n|pos|neg|ecc|e)?$`,
);
/** An E that stands for east, and an Eq that stands for an equation of a code. */
const NOT_SEISMIC =
  /(wind|vent|\bw)[ _(-]+((from|to) )?e\b|\be[ /-]w\b|\bw[/-]e\b|\beqn?(\. ?| )\(?\d+[.-]\d|\beq\. ?\d/g;

const FIRE_WORDS = anywhere("brann yangin tulipalo πυρκ 火 화재 حريق");
const FIRE_SYMBOL = whole("fi feu palo tuz");
const RATING = /(?:^|[^\p{L}\d])(?:rei|r|f)[ -]?(30|60|90|120|180|240)(?!\d)/u;

/** As in "non-seismic" or "ohne Brand": the word after it does not count. */
const NEGATED = /\b(non?|not|without|excl\.?|ohne|kein|nicht|sans|hors|sin|senza|sem|zonder|niet)[ _-]+\p{L}+/gu;

const SERVICE_WORDS = anywhere(`
  unfactored non.?factored characteristi caracteristi caratteristi charakteri karakteristi quasi.?perm quasi.?stand
  frequent haufig servic(?!es|e.(crane|load.bearing)) gebrauch bruikbaar bruks esercizio allowable deflect working
`);
const SERVICE_SYMBOL = whole("sls gzg els sle bgt sgu msp krt asd ser serv svc rare rara dstld sls[cfq]");
const DESIGN_SYMBOL = whole("uls gzt elu slu ugt sgn msu lrfd ult ultimate factored strength str equ geo");

const DEAD = whole("d dl sd sdl sidl sw g gk dead dl?oad self selfweight permanent pp cp cm");
const VARIABLE = whole(`
  l ll lr llr rl rll live q qk s sl sk snow r rain t temp h f imposed
  (w|wl|wk|wind)[xyz]?[pn]? (ψ|psi)\\d?(q|qk|l|s|w)
`);

const wordsIn = (name: string): string[] => name.match(/\p{L}+/gu) ?? [];

interface Term {
  readonly factor: number;
  readonly action: "dead" | "variable" | "earthquake" | "unknown";
}

function actionOf(text: string): Term["action"] {
  const words = wordsIn(text.replace(/(ψ|psi)\d?[ *·]*/g, ""));
  const [symbol = ""] = words;
  if (DEAD.test(symbol)) return "dead";
  if (saysSeismic(text)) return "earthquake";
  return VARIABLE.test(symbol) ? "variable" : "unknown";
}

const NUMBER = /\d+(?:[.,]\d+)?/g;
const FACTORS = /^(?:[ *·×(]|x(?=[ \d\p{L}])|\d+(?:[.,]\d+)?)*/u;

/** The terms of a name such as "ASD 5: D + 0.75(0.6W)". None where it is no sum of loads. */
function termsOf(name: string): Term[] {
  // A title or a number may stand before the sum.
  const sum = name.replace(/^.*[:=] ?/, "").replace(/^(\d+|(lc|co|c|comb?o?) ?\d+)[ ._)-]+(?=[\p{L}(]|\d[.,]\d)/u, "");
  const parts = sum.split(/[+±−-]/).filter((part) => /\p{L}/u.test(part));
  if (parts.length < 2) return [];
  return parts.map((part) => {
    const [factors = ""] = FACTORS.exec(part) ?? [];
    const numbers = factors.match(NUMBER)?.map((each) => Number(each.replace(",", "."))) ?? [];
    return {
      factor: numbers.reduce((product, each) => product * each, 1),
      action: actionOf(part.slice(factors.length)),
    };
  });
}

function saysSeismic(name: string): boolean {
  if (SEISMIC_WORD.test(name) || SEISMIC_WORDS.test(name)) return true;
  return wordsIn(name.replace(NOT_SEISMIC, " ")).some((word) => SEISMIC_SYMBOL.test(word));
}

/** A spectrum may have any name. It enters a factored sum unfactored, or at 0.3 for its second direction. */
function hasUnnamedEarthquake(terms: readonly Term[]): boolean {
  const isFactored = terms.some(({ action, factor }) => action === "dead" && factor !== 1 && factor !== 0.6);
  return terms.some(({ action, factor }) => action === "unknown" && (factor === 0.3 || (factor === 1 && isFactored)));
}

/** No load is raised, and the dead load stands at 1, or at the 0.6 of allowable stress design. */
function isUnfactored(terms: readonly Term[]): boolean {
  const dead = terms.filter(({ action }) => action === "dead");
  return (
    dead.length > 0 &&
    dead.every(({ factor }) => factor === 1 || factor === 0.6) &&
    // A seismic design combination has its earthquake at 1, and allowable stress design at 0.7.
    terms.every(({ action, factor }) => factor <= (action === "earthquake" ? 0.75 : 1))
  );
}

export interface Suggestion {
  readonly seismic: boolean;
  /** The minutes of fire that it names, or `true` where it names none. */
  readonly fire: boolean | number;
  readonly service: boolean;
  /** It names a fire, one known load or a sum of known loads, so that it hides no other. */
  readonly isSpeltOut: boolean;
}

/** `folded` is the name in lower case and without accents. */
export function suggestedBy(folded: string): Suggestion {
  const name = folded.replace(NEGATED, " ");
  const [words, terms] = [wordsIn(name), termsOf(name)];
  const rating = RATING.exec(name)?.[1];
  const saysFire =
    FIRE_WORDS.test(name) ||
    words.some((word) => FIRE_SYMBOL.test(word) || (FIRE_WORD.test(word) && word !== "branding"));
  const fire = rating ? Number(rating) : saysFire;
  const saysService = SERVICE_WORDS.test(folded) || words.some((word) => SERVICE_SYMBOL.test(word));
  const saysDesign = words.some((word) => DESIGN_SYMBOL.test(word));
  const seismic = saysSeismic(name) || hasUnnamedEarthquake(terms);
  const isOneLoad = words.length === 1 && actionOf(name.replace(FACTORS, "")) !== "unknown";
  return {
    seismic,
    fire,
    service: saysService || (!saysDesign && !fire && !hasUnnamedEarthquake(terms) && isUnfactored(terms)),
    isSpeltOut: fire !== false || (terms.length > 0 ? terms.every(({ action }) => action !== "unknown") : isOneLoad),
  };
}

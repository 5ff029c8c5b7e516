/** Headings as engineers spell them, such as `N_Ed [kN]`. */
import { distance } from "fastest-levenshtein";
import { unreadable } from "../../messages";
import { type Cell, folded, quote, textOf } from "../cells/cells";
import { isTon, isUnit, type Quantity, TON_ADVICE, unitKey } from "../cells/numbers";
import { means, withWords } from "../words/match";

export interface ColumnSpec<Name extends string = string> {
  readonly name: Name;
  /** A column of words has no quantity. */
  readonly quantity?: Quantity;
  /** A column of words may also hold numbers of this quantity. Its heading may then state their unit. */
  readonly figures?: Quantity;
  readonly aliases?: readonly string[];
  /** Spellings that could also head a column of the user's own. They count only if no sure spelling is there. */
  readonly weakAliases?: readonly string[];
  /** Another code's symbols. They count as weak spellings, but they prove that their row holds headings. */
  readonly symbols?: readonly string[];
  /** The headings that vendors' programs print. Any other spelling wins over them, and they have no near matches. */
  readonly labels?: readonly string[];
}

export interface Heading {
  /** The heading as it was typed. */
  readonly text: string;
  readonly key: string;
  /** A unit, or whatever else stood in brackets. */
  readonly remarks: readonly string[];
}

const SPELT_OUT: Record<string, string> = {
  γ: "gamma",
  τ: "tau",
  ψ: "psi",
  α: "alpha",
  "₀": "0",
  "⁰": "0",
  "₁": "1",
  "₂": "2",
  "₃": "3",
  "₄": "4",
};

export const headingKey = (text: string): string =>
  text.toLowerCase().replace(/[^a-z0-9]/g, (sign) => SPELT_OUT[sign] ?? (/\p{L}/u.test(sign) ? sign : ""));

const MIXED_LETTERS = /[a-z][^a-z]|[^a-z][a-z]/;

/** Whether a heading is one that tables have beside their inputs, such as "Mark" or "Column no.". */
export function isOrdinary(heading: string): boolean {
  const words = folded(heading.replace(/([a-z]{2})([A-Z])/g, "$1 $2")).match(/\p{L}+/gu) ?? [];
  // A word that mixes a to z with other letters, as "Stückgröße" does, is left in doubt.
  const is = (meaning: "ordinary" | "neutral") => (word: string) => !MIXED_LETTERS.test(word) && means(meaning, word);
  return words.some(is("ordinary")) || words.every(is("neutral"));
}

/** The N of "gamma_Ms,N" is a subscript, and the N of "Tension N" may be the force's symbol. Neither is a unit. */
const ENDS_IN_SYMBOL = /^(gamma|γ|alpha|α)|(tension|load|force)[ ,]+N$/i;

const BRACKETED = /[[(]([^\])]*)[\])]/g;

/** A name and its last word, as in "hef in mm", "NEd/kN" and "tau, N/mm²". */
const LAST_WORD = /^(.+?)(?: in |[ ,/_]+)((?:k?N\/)?[^ ,/_]+)$/;

/** Units (°C, tonne, inch) that at the end of a heading are more likely a subscript or a word. */
const DOUBTFUL_UNIT = /^([ct]|in)$/i;

/** "in" can only be the inch after a comma, a slash, or the name of a length. */
const ENDS_IN_INCH = /([,/] ?|(\d|^[chsxy]|^l[xy]|ef|ness|depth|ment|distance|spacing)[ _])in$/i;

/**
 * The k of "N_k" and "N,k" marks a characteristic load, and the # of "Joint #" a number. After these names, or after a
 * force's symbol with a comma and a space, they are kips and pounds.
 */
const ENDS_IN_SHORT_UNIT =
  /^(([nvtp]_?ua?|v_?ua?[,_ ]?[xy]|[nv]_?ed|f[xyz123]|tension|shear),? |[nvtp][xyz]?([,_]?[es]?d)?(,?[xyz])?, |.* in )[k#]$/i;

/** Reads "Embedment (nominal)" as hnom, and "Embedment (effective)" as hef. */
function depthKey(name: string, remarks: readonly string[]): string | undefined {
  if (!/^embed(ment)?(depth)?$/.test(headingKey(name))) return undefined;
  const keys = remarks.map(headingKey);
  return keys.some((key) => /^(h?nom|nominal)$/.test(key)) ? "hnom" : keys.includes("effective") ? "hef" : undefined;
}

/** The key of a heading that is marked "(own)", and so is neither read nor doubted. */
export const OWN = "own";

export function parseHeading(cell: Cell): Heading | undefined {
  const text = textOf(cell);
  const remarks: string[] = [];
  let name = text.replace(BRACKETED, (_, remark: string) => (remarks.push(remark), " ")).trim();
  if (remarks.includes(OWN)) return { text, key: OWN, remarks: [] };
  const [, stem, unit = ""] = LAST_WORD.exec(name) ?? [];
  const isDoubtful =
    (DOUBTFUL_UNIT.test(unit) && !ENDS_IN_INCH.test(name)) ||
    (/^[k#]$/i.test(unit) && !ENDS_IN_SHORT_UNIT.test(name)) ||
    ENDS_IN_SYMBOL.test(name);
  if (stem && isUnit(unit) && !isDoubtful) {
    remarks.push(unit);
    name = stem;
  }
  const depth = remarks.length > 0 && depthKey(name, remarks);
  if (depth) return { text, key: depth, remarks: remarks.filter((remark) => !/^(nom|effective)/i.test(remark)) };
  const key = headingKey(name);
  return key ? { text, key, remarks } : undefined;
}

const SERVICE_REMARK = withWords(/\b(<unfactored>|allowable)\b/i);

/** Service loads and tons get their own advice, because changing only the remark would leave the numbers wrong. */
function adviceOn(remark: string, { quantity }: ColumnSpec): string {
  if (!quantity?.units) return "it takes no unit";
  if (SERVICE_REMARK().test(remark)) return "give factored design loads";
  return `its unit may be ${quantity.units}${isTon(remark) ? `; ${TON_ADVICE}` : ""}`;
}

/** The scale of the unit that the remarks name, or `undefined` if they name none. */
export function scaleOf(
  remarks: readonly string[],
  spec: ColumnSpec,
  text: string,
  argument: string,
): number | undefined {
  let scale: number | undefined;
  for (const remark of remarks) {
    // "in kN per anchor" means kN, but the "in" of "inch" and "in-lb" is kept.
    const written = unitKey(remark).replace(/(,?per|\/)anchor$/, "");
    const key = spec.quantity?.scales.has(written) ? written : written.replace(/^in(?=[^c])/, "");
    if (key === "" || means("harmlessRemark", key)) continue;
    if (namesColumn(spec, headingKey(remark)) && !spec.quantity?.scales.has(key)) continue;
    const found = spec.quantity?.scales.get(key);
    if (found === undefined || (scale !== undefined && scale !== found)) {
      const advice = adviceOn(remark, spec);
      throw unreadable(argument, `${quote(remark)} in the heading ${quote(text)} is not understood; ${advice}`);
    }
    scale = found;
  }
  return scale;
}

const spellings = (spec: ColumnSpec) => [spec.name, ...(spec.aliases ?? [])].map(headingKey);
const namesColumn = (spec: ColumnSpec, key: string) => spellings(spec).includes(key);

const sorted = (key: string) => [...key].sort().join("");

/** Whether the key differs by one typing error, or by two in a long word. A swap of two letters counts as one. */
function isMistyped(key: string, known: string): boolean {
  const errors = distance(key, known);
  return errors <= (known.length >= 8 ? 2 : 1) || (errors === 2 && sorted(key) === sorted(known));
}

export interface Known<Name extends string> {
  readonly spec: ColumnSpec<Name>;
  readonly isSure: boolean;
  readonly isLabel: boolean;
  readonly isSymbol: boolean;
}

export class Vocabulary<Name extends string> {
  private readonly sure = new Map<string, ColumnSpec<Name>>();
  private readonly weak = new Map<string, ColumnSpec<Name>>();
  private readonly labels = new Map<string, ColumnSpec<Name>>();

  constructor(readonly specs: readonly ColumnSpec<Name>[]) {
    for (const spec of specs) {
      for (const key of spellings(spec)) this.sure.set(key, spec);
      for (const alias of spec.weakAliases ?? []) this.weak.set(alias.length > 1 ? headingKey(alias) : alias, spec);
      for (const symbol of spec.symbols ?? []) this.weak.set(headingKey(symbol), spec);
      for (const label of spec.labels ?? []) this.labels.set(headingKey(label), spec);
    }
  }

  /** A weak spelling of one letter counts in its own case only: n is a number of anchors, and H a height. */
  find({ key, text } = { key: "", text: "" }): Known<Name> | undefined {
    const spelt = this.sure.get(key) ?? this.weak.get(key.length > 1 ? key : text.charAt(0));
    const spec = spelt ?? this.labels.get(key);
    const isSymbol = spec?.symbols?.some((symbol) => headingKey(symbol) === key) ?? false;
    return spec && { spec, isSure: this.sure.has(key), isLabel: !spelt, isSymbol };
  }

  /** The names that `key` could be a misspelling of. */
  nearMatches(key: string): Name[] {
    if (/^\d+$/.test(key)) return [];
    return [...new Set([...this.sure].filter(([known]) => isMistyped(key, known)).map(([, { name }]) => name))];
  }
}

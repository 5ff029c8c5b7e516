/** What the cells of a column that is not read may be. Its values and the table's gaps decide; words only help. */
import { attempt } from "../../messages";
import { type Cell, folded, isBlank, isFilled, textOf } from "../cells/cells";
import {
  FORCE,
  INCH,
  isForeignUnit,
  isMetricUnit,
  LENGTH,
  MOMENT,
  PLAIN,
  type Quantity,
  readNumber,
  unitKey,
} from "../cells/numbers";
import { switchIn } from "../cells/words";
import { type OptionName, type Options, OPTIONS } from "../options/options";
import type { Layout, OwnColumn } from "./layout";
import { isReserved, optionIn } from "./option-columns";
import * as words from "./own-words";

/** What a table could have had columns for. */
export interface Inputs {
  readonly lengths: readonly string[];
  readonly loads: readonly string[];
}

/** The inputs that a cell may be. Empty where it cannot be named. */
export type Guess = readonly string[];

/** In mm: a bare number outside is no edge, spacing or depth that matters. */
const [LEAST_LENGTH, GREATEST_LENGTH] = [20, 2000];

const MARK = /^[A-Za-z]{0,3}-?[\d.]+$/;

/** The key of a symbol for an edge, a spacing or a depth, with a subscript. */
const SYMBOL = /^(?!h[xy]?$)[csh][a-z]?(\d|[xy]|min|max|act|prov)?$/;

const optionNamed = (key: string) => OPTIONS.find(({ name, topic }) => name.toLowerCase() === key && topic !== "spec");

function numberIn(cell: Cell, quantity: Quantity, scale = 1): number | undefined {
  // Of a pair such as "60/80" or "100x100", the first will do.
  const first = /^(\d[\d.,]*) ?[x×/;] ?\d[\d.,]*( ?[a-z]*)$/i.exec(textOf(cell))?.slice(1).join("");
  const context = { hasUnit: true, scale, usesDecimalCommas: () => false };
  const number = attempt(() => readNumber(first ?? cell, "", quantity, context));
  return typeof number === "number" ? Math.abs(number) : undefined;
}

const countsUp = (cells: readonly Cell[]) =>
  cells.length > 1 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);

export class Guesser {
  private readonly key: string;
  /** The inputs that a word in its heading points to. */
  private readonly stem: Guess;
  /** Its heading is not known as an ordinary one, and it does not just number the rows. */
  private readonly isUnknown: boolean;
  private readonly isPlainlyOwn: boolean;
  private readonly known = new Map<RegExp | string, boolean>();

  constructor(
    private readonly column: OwnColumn,
    private readonly layout: Layout<string>,
    private readonly inputs: Inputs,
    private readonly options: Options,
  ) {
    const key = (this.key = folded(column.heading?.key ?? ""));
    const isOtherSubject = words.OTHER_SUBJECT.test(key);
    this.stem = isOtherSubject ? [] : ((words.STEMS.find(([pattern]) => pattern.test(key))?.slice(1) as Guess) ?? []);
    // Under the name of an option that is not reserved, cells that are not its values are the user's own.
    const option = optionNamed(key);
    const isOrdinary = isOtherSubject || (option && !isReserved(option)) || words.isOrdinary(column.text);
    this.isUnknown = !isOrdinary && !countsUp(this.cells());
    const isTelling = [words.FIRE_WORD, words.SEISMIC_WORD, words.FACTOR_WORD, /^units?$/].some((word) =>
      word.test(key),
    );
    this.isPlainlyOwn = !this.isUnknown && this.stem.length === 0 && !isTelling && !(option && isReserved(option));
  }

  private cells(): Cell[] {
    return this.layout.cellsOf(this.column.index).filter(isFilled);
  }

  /** Looks through a column once. */
  private once(question: RegExp | string, answer: () => boolean): boolean {
    if (!this.known.has(question)) this.known.set(question, answer());
    return this.known.get(question) ?? false;
  }

  /** Neither the table nor the formula gives it. A length with blank cells is lacking too. */
  private readonly lacks = (name: string): boolean =>
    this.once(name, () => {
      const { columns } = this.layout;
      const column = columns.get(name) ?? (name === "hef" ? columns.get("hnom") : undefined);
      const given = this.options[name as OptionName];
      if (column) return this.inputs.lengths.includes(name) && this.layout.cellsOf(column.index).some(isBlank);
      return !given || given === optionNamed(name.toLowerCase())?.usual;
    });

  private holdsOnly(pattern: RegExp): boolean {
    const fits = (cell: Cell) => switchIn(cell) === false || pattern.test(textOf(String(cell)));
    return this.once(pattern, () => this.cells().every(fits));
  }

  /** A first column holds marks, which may look like anything. */
  private looksLike(pattern: RegExp): boolean {
    return this.isUnknown && this.column.index > 0 && this.holdsOnly(pattern);
  }

  /** Under a heading that is not read, "#" marks a count. */
  private unit({ scales }: Quantity): number | undefined {
    return this.column.heading?.remarks
      .map((remark) => (remark === "#" ? undefined : scales.get(unitKey(remark))))
      .find(Boolean);
  }

  private namesOtherSystem(text: string): boolean {
    const [isOther, system] =
      this.options.units === "US" ? [isMetricUnit, /^(si|metric)$/i] : [isForeignUnit, /^(us|imperial|english)$/i];
    return text.split(/[\s,;/-]+/).some((word) => isOther(word) || system.test(word));
  }

  /** A load's situation, a steel, or a condition that the check does not cover. */
  private condition(cell: Cell): Guess | undefined {
    const { key, options, lacks } = this;
    const text = textOf(String(cell));
    const plain = folded(text);
    if (/^(n\/?a|static|not .*)$/.test(plain)) return undefined;
    if (key === "unit" || key === "units") return this.namesOtherSystem(text) ? ["units"] : undefined;
    // In English, a brand is a make.
    const isFire = key === "brand" ? switchIn(cell) || words.FIRE_RATING.test(text) : words.FIRE_WORD.test(key);
    if (isFire || this.looksLike(words.FIRE_RATING)) return ["fire"];
    if (words.SEISMIC_WORD.test(key) || this.looksLike(words.SEISMIC_CATEGORY))
      return lacks("seismic") ? ["seismic"] : undefined;
    if (words.SEISMIC_WORD.test(plain) && !lacks("seismic")) return undefined;
    // A table of loads has no column for most options.
    const option = optionNamed(key);
    const value = option && isReserved(option) && option.only !== "grid" ? optionIn(option, cell) : undefined;
    if (option && value && value !== options[option.name]) return [option.name];
    const isUsualGrade = options.steel ? text === options.steel : /^[58][.,]8$/.test(text);
    if (!isUsualGrade && (words.STAINLESS.test(text) || this.looksLike(words.STEEL_GRADE)))
      return this.layout.columns.has("steel") ? undefined : ["steel"];
    if (text !== "I" && lacks("temperature") && this.looksLike(/^I{1,3}$/)) return ["temperature"];
    // Among combinations, some may be service ones. In a schedule, each row stands alone.
    if (words.SERVICE_STATE.test(text) && (this.inputs.loads.length > 0 || this.holdsOnly(words.SERVICE_STATE)))
      return [];
    if (words.NOT_COVERED.test(plain) || words.INPUT_IN_REMARK.test(plain)) return [];
    return this.isUnknown && (switchIn(cell) || /^C\d\d\/\d\d$/.test(text)) ? [] : undefined;
  }

  private figure(cell: Cell): Guess | undefined {
    const { key, stem, inputs, lacks } = this;
    const bare = numberIn(cell, PLAIN);
    const hasUnit = (quantity: Quantity) => (bare ? this.unit(quantity) : numberIn(cell, quantity));
    // Among loads, a length is a member's.
    if (key === "length" && inputs.lengths.length === 0) return undefined;
    if (stem.length > 0) return (bare || hasUnit(LENGTH)) && stem.some(lacks) ? stem.filter(lacks) : undefined;
    if (bare && bare > 1 && (words.FACTOR_WORD.test(key) || this.looksLike(words.LOAD_FACTOR))) return [];
    if (!this.isUnknown) return undefined;
    const loads = inputs.loads.filter(lacks);
    if (hasUnit(FORCE) || hasUnit(MOMENT) || (bare && /^(v|shear)([es]?d|ua?)?[xyz23]$/.test(key))) return loads;
    if (bare && bare <= 1 && bare > (this.options.sustained ?? 1)) return ["sustained"];
    // A bare number may be in any unit that the table's other lengths are in.
    const stated = this.unit(LENGTH);
    const usual = this.options.units === "US" ? INCH : 1;
    const scales = stated
      ? [stated]
      : [usual, ...inputs.lengths.map((name) => this.layout.columns.get(name)?.scale ?? usual)];
    const isLength = [...new Set(scales)].some((scale) => {
      const length = numberIn(cell, LENGTH, scale);
      return length && length <= GREATEST_LENGTH && (length >= LEAST_LENGTH || hasUnit(LENGTH));
    });
    const [asLoad, asLength] = [bare && !stated ? loads : [], isLength ? inputs.lengths.filter(lacks) : []];
    // The advice names the first guess, so under the symbol of a length the lengths lead, and first those with its letter.
    const alike = SYMBOL.test(key) ? [...asLength.filter((name) => name.startsWith(key.charAt(0))), ...asLength] : [];
    const guess = [...new Set([...alike, ...asLoad, ...asLength])];
    if (guess.length > 0) return guess;
    if (isLength && hasUnit(LENGTH) && inputs.lengths.length === 0) return [];
    return this.looksLike(words.FIRE_MINUTES) ? ["fire"] : undefined;
  }

  /** Marks and quantities differ in every row, and are passed at a glance. */
  isHarmless(cell: Cell): boolean {
    return this.isPlainlyOwn && (typeof cell !== "string" || MARK.test(cell));
  }

  /** `undefined` where the cell could not fail its row. */
  guess(cell: Cell): Guess | undefined {
    return !isFilled(cell) || switchIn(cell) === false ? undefined : (this.condition(cell) ?? this.figure(cell));
  }
}

/** The facts about a column that is not read. They come from its heading, its cells and the rest of the table. */
import { attempt, INCH } from "../../messages";
import { type Cell, folded, isBlank, isFilled, textOf } from "../cells/cells";
import { LENGTH, type Quantity, readNumber, unitKey } from "../cells/numbers";
import { switchIn } from "../cells/words";
import { getOrAdd } from "../maps";
import { type OptionName, type Options, OPTIONS } from "../options/options";
import { means, type Pattern, withWords, wordFor } from "../words/match";
import { isOrdinary } from "./headings";
import type { Layout, OwnColumn } from "./layout";
import { isReserved } from "./option-columns";

/** The names of the lengths and the loads that this kind of table can have columns for. */
export interface Inputs {
  readonly lengths: readonly string[];
  readonly loads: readonly string[];
}

const ANCHOR_LENGTH = withWords(/^(anchor|rod|bolt|stud|total|overall)?<length>$/);

/** The inputs that a heading may name. The first that fits counts. */
const NAMED_INPUTS: readonly (readonly [Pattern, ...string[]])[] = [
  [wordFor("edge"), "c1", "c2", "c3", "c4"],
  [wordFor("leverArm"), "leverArm"],
  [wordFor("spacing"), "s1", "s2"],
  [{ test: (key) => means("depth", key) || ANCHOR_LENGTH().test(key) }, "hef"],
  [wordFor("thickness"), "thickness"],
  [wordFor("distance"), "c1", "c2", "c3", "c4", "s1", "s2"],
  [wordFor("temperature"), "temperature"],
  [wordFor("angle"), "angle"],
  [wordFor("rows"), "columns", "rows"],
];

/** In mm. A bare number outside this range is not taken for an edge distance, a spacing or a depth. */
const [LEAST_LENGTH, GREATEST_LENGTH] = [20, 2000];

const MARK = /^[A-Za-z]{0,3}-?[\d.]+$/;

/** Matches "60/80" or "100x100 mm". Its groups are the first number and the unit. */
const PAIR = /^(\d[\d.,]*) ?[x×/;] ?\d[\d.,]*( ?[a-z]*)$/i;

const optionNamed = (key: string) => OPTIONS.find(({ name, topic }) => name.toLowerCase() === key && topic !== "spec");

export function numberIn(cell: Cell, quantity: Quantity, scale = 1): number | undefined {
  const first = PAIR.exec(textOf(cell))?.slice(1).join("");
  const number = attempt(() => readNumber(first ?? cell, "", quantity, { hasUnit: true, scale }));
  return typeof number === "number" ? Math.abs(number) : undefined;
}

const countsUp = (cells: readonly Cell[]) =>
  cells.length > 1 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);

export class ColumnFacts {
  /** The heading's key, without accents. */
  readonly key: string;
  readonly namedInputs: readonly string[];
  /** The reserved option that has the heading's name. */
  readonly option;
  readonly namesUnits: boolean;
  /** Its heading is not known as an ordinary one, and it does not just number the rows. */
  readonly isUnknown: boolean;
  private readonly isPlainlyOwn: boolean;
  /** The answers that take a search through a whole column. */
  private readonly answers = new Map<Pattern | string, boolean>();

  constructor(
    private readonly column: OwnColumn,
    readonly layout: Layout<string>,
    readonly inputs: Inputs,
    readonly options: Options,
  ) {
    const key = (this.key = folded(column.heading?.key ?? ""));
    const isOtherSubject = means("otherSubject", key) || (means("otherPart", key) && !means("position", key));
    const [, ...named] = NAMED_INPUTS.find(([pattern]) => pattern.test(key)) ?? [];
    this.namedInputs = isOtherSubject ? [] : named;
    this.namesUnits = key === "unit" || key === "units";
    const option = optionNamed(key);
    this.option = option && isReserved(option) ? option : undefined;
    // A column named like an option that is not reserved is the user's own, because its cells did not fit the option.
    const isOwn = isOtherSubject || (option && !this.option) || (!column.isUnheaded && isOrdinary(column.text));
    this.isUnknown = !isOwn && !countsUp(this.cells());
    const namesCondition = means("fire", key) || means("seismic", key) || means("loadFactor", key) || this.namesUnits;
    this.isPlainlyOwn = !this.isUnknown && this.namedInputs.length === 0 && !namesCondition && !this.option;
  }

  private cells(): Cell[] {
    return this.layout.cellsOf(this.column.index).filter(isFilled);
  }

  /** Whether neither the table nor the formula gives the input. A column of lengths with a blank cell lacks it too. */
  readonly lacks = (name: string): boolean =>
    getOrAdd(this.answers, name, () => {
      const { columns } = this.layout;
      const column = columns.get(name) ?? (name === "hef" ? columns.get("hnom") : undefined);
      const given = this.options[name as OptionName];
      if (column) return this.inputs.lengths.includes(name) && this.layout.cellsOf(column.index).some(isBlank);
      return !given || given === optionNamed(name.toLowerCase())?.usual;
    });

  holdsOnly(pattern: Pattern): boolean {
    const fits = (cell: Cell) => switchIn(cell) === false || pattern.test(textOf(String(cell)));
    return getOrAdd(this.answers, pattern, () => this.cells().every(fits));
  }

  /** Whether the heading is unknown and all cells fit. The first column never counts, as its marks may be anything. */
  looksLike(pattern: Pattern): boolean {
    return this.isUnknown && this.column.index > 0 && this.holdsOnly(pattern);
  }

  /** The scale of the unit in its heading. Here "#" marks a count, and not pounds. */
  unit({ scales }: Quantity): number | undefined {
    return this.column.heading?.remarks
      .map((remark) => (remark === "#" ? undefined : scales.get(unitKey(remark))))
      .find(Boolean);
  }

  /** A bare number is tried in each unit that the table's lengths have. A number with a unit may also be small. */
  mayBeLength(cell: Cell, hasUnit: boolean): boolean {
    const stated = this.unit(LENGTH);
    const usual = this.options.units === "US" ? INCH : 1;
    const scales = stated
      ? [stated]
      : [usual, ...this.inputs.lengths.map((name) => this.layout.columns.get(name)?.scale ?? usual)];
    return [...new Set(scales)].some((scale) => {
      const length = numberIn(cell, LENGTH, scale);
      return length && length <= GREATEST_LENGTH && (length >= LEAST_LENGTH || hasUnit);
    });
  }

  /** Whether the cell is a number or a mark under an ordinary heading. Skipping the rules for these saves time. */
  isPlainlyHarmless(cell: Cell): boolean {
    return this.isPlainlyOwn && (typeof cell !== "string" || MARK.test(cell));
  }
}

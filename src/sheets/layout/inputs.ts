/** The labelled input cells of a sheet, and the ANCHOR calls that refer to them. */
import type { Job } from "../../input";
import type { CellValue } from "../../host/sheet";
import { ABSENT, literal } from "../entries";
import type { Field } from "../fields";
import { catalogRanges, fixedArguments, sizeNotice } from "./guards";
import { absolute, area, type Page } from "./page";
import { INPUT, MUTED, RIGHT } from "./theme";

/** Symbol, description, formula, value, unit and reference: the six slots that the sections are written for. */
export const SIX_COLUMNS = [105, 175, 205, 100, 95, 130];

const EMPTY_INPUT = literal(`An input cell is empty. Type ${ABSENT} where a value is absent.`);
const STRAY_INPUT = literal("A row was added at the end of a list, where it is not read. Insert it between two rows.");
export const NO_ADD_IN = literal("The ANCHOR functions give no answer. Is the add-in running?");

/** Text in the place of the argument or option of that name. */
export type Overrides = Readonly<Record<string, string>>;

export class Inputs {
  /** The arguments that name the units, and any own products. */
  readonly fixed: string[];
  /** Each input cell with the value that it is given. */
  readonly issued = new Map<string, CellValue>();
  /** All that the calls read. */
  readonly ranges: string[];
  private readonly keys: string[];
  private readonly optionKeys: string[];
  private readonly top: number;
  private readonly column: number;
  private readonly gaps: string[] = [];
  private readonly strays: string[] = [];

  /** Adds the section. Each key stands to the left of its value, and the options come last. */
  constructor(page: Page, job: Job, fields: readonly Field[], options: readonly Field[]) {
    page.section("Input");
    this.top = page.row;
    this.column = page.column(3);
    this.keys = [...fields, ...options].map(({ key }) => key);
    this.optionKeys = options.map(({ key }) => key);
    this.fixed = fixedArguments(job);
    for (const field of [...fields, ...options]) {
      const { key, label, value, unit = "", absent } = field;
      const styles = [undefined, { ...MUTED, ...RIGHT }, { ...INPUT, ...RIGHT }, MUTED];
      const hint = ` ${unit}${absent ? `${unit && "; "}${ABSENT} for ${absent}` : ""}`;
      const [, , cell = ""] = page.add([label, key, value, hint], { spans: [2], styles });
      page.offer(cell, field);
      this.issued.set(cell, value);
    }
    const further =
      " For another option, insert a row between two options, with its name and its value in their columns.";
    page.note(page.notation.statement + (options.length > 1 ? further : ""));
    const values = (rows: number) => absolute(area(this.top, this.column, rows));
    this.require(values(this.keys.length));
    this.forbid(`COUNTA(${values(this.keys.length + 1)})-COUNTA(${values(this.keys.length)})`);
    this.ranges = [values(this.keys.length), ...catalogRanges(job)];
    if (job.catalog) sizeNotice(page)(this.ranges);
  }

  /** A condition under which nothing is calculated. Some Excel builds would pass an empty cell as 0. */
  get isFaulty(): string {
    return `${[...this.gaps, ...this.strays].join("+")}>0`;
  }

  /** A formula for what is wrong, where `isFaulty` holds. */
  get fault(): string {
    return `IF(${this.gaps.join("+")}>0,${EMPTY_INPUT},${STRAY_INPUT})`;
  }

  /** The keys and the values, as two columns. */
  get table(): string {
    return absolute(area(this.top, this.column - 1, this.keys.length, 2));
  }

  /** No cell of the range may be empty. */
  require(range: string): void {
    this.gaps.push(`COUNTBLANK(${range})`);
  }

  /** A range does not grow by a row that is inserted at its end. `count` is a formula for how many such rows there are. */
  forbid(count: string): void {
    this.strays.push(count);
  }

  /** The cell of a key, and of those after it. "" where the sheet has no such input. */
  cell(key: string, count = 1): string {
    const index = this.keys.indexOf(key);
    return index < 0 ? "" : absolute(area(this.top + index, this.column, count));
  }

  setup(overrides: Overrides = {}): string[] {
    const single = ["product", "size", "hef", "concrete", "cracked", "thickness"];
    return [...single.map((key) => overrides[key] ?? this.cell(key)), overrides.edges ?? this.cell("c1", 4)];
  }

  options(overrides?: Overrides): string[] {
    const count = this.optionKeys.length;
    const range = absolute(area(this.top + this.keys.length - count, this.column - 1, count, 2));
    if (!overrides) return [range, ...this.fixed];
    const cells = { ...Object.fromEntries(this.optionKeys.map((key) => [key, this.cell(key)])), ...overrides };
    return [...Object.entries(cells).flatMap(([key, cell]) => [literal(key), cell]), ...this.fixed];
  }

  /** A call of NRD or of any function with the same arguments. */
  call(name: string, overrides?: Overrides, options?: Overrides): string {
    return `ANCHOR.${name}(${[...this.setup(overrides), this.cell("s1", 2), ...this.options(options)]})`;
  }

  /** A call of CHECK or of any function with the same arguments. */
  loadedCall(name: string): string {
    return this.call(name).replace("(", () => `(${this.cell("NEd")},${this.cell("VEd")},`);
  }

  unlessFaulty(text: string, instead = '""'): string {
    return `IF(${this.isFaulty},${instead},${text})`;
  }
}

/** The cells of one row of the user's table, read and checked. */
import { depthRule, type Fact, type Rule } from "../../catalog";
import { bare, message, mm, plain, quantity, type Text, type Unit, unreadable } from "../../messages";
import { type Cell, givenValue, required, textOf, ZERO_HINT } from "../cells/cells";
import { LENGTH, PLAIN, readNumber, toNumber } from "../cells/numbers";
import type { Column } from "../tables/layout";
import { isBare } from "../units/mix-ups";
import { OWN_COLUMNS, type OwnColumnName, PSI_C_CLASSES } from "./columns";
import { hasBareLength, readRule } from "./rule";

const SPECS = new Map<OwnColumnName, (typeof OWN_COLUMNS)[number]>(OWN_COLUMNS.map((spec) => [spec.name, spec]));

/** Beyond these a figure is a slip of the pen or of the unit. Others need only be above 0. */
const RANGES: Partial<Record<OwnColumnName, readonly [least: number, most: number]>> = {
  d: [3, 100],
  dnom: [3, 150],
  hefmin: [20, 3000],
  hefmax: [20, 3000],
  cmin: [10, 5000],
  smin: [10, 5000],
  gammaMsN: [1, 5],
  gammaMsV: [1, 5],
  gammaInst: [1, 2],
  k8: [0.5, 5],
  k7: [0.5, 1],
  tauUcr: [0.1, 100],
  tauCr: [0.1, 100],
  psi0Sus: [0.1, 1],
  psiCExponent: [0, 1],
  kcrN: [5, 10],
  kucrN: [7, 14],
  category: [1, 3],
  kcp: [1, 2],
  le: [5, 3000],
  eh: [10, 1000],
  Abrg: [20, 1e5],
  futa: [200, 1500],
  fya: [150, 1500],
  tauKuncr: [0.5, 50],
  tauKcr: [0.5, 50],
  nUncr: [0, 0.5],
  nCr: [0, 0.5],
  nTau: [0, 0.5],
  alphaNseis: [0.1, 1],
  alphaVseis: [0.1, 1],
  fuk: [200, 1500],
  fyk: [150, 1500],
  ...Object.fromEntries(PSI_C_CLASSES.map((fck) => [`psiC${fck}`, [1, fck / 20]])),
};

/** Refusals name the column; the caller adds the row. */
export class OwnRow {
  constructor(
    private readonly cells: readonly Cell[],
    private readonly columns: ReadonlyMap<OwnColumnName, Column>,
  ) {}

  cell(name: OwnColumnName): Cell {
    return this.cells[this.columns.get(name)?.index ?? -1];
  }

  optional(name: OwnColumnName): number | undefined {
    const value = readNumber(this.cell(name), name, SPECS.get(name)?.quantity ?? PLAIN, this.columns.get(name));
    if (value === undefined) return undefined;
    const range = RANGES[name];
    if (range ? value >= range[0] && value <= range[1] : value > 0) return value;
    const limit = range ? message`outside ${bare(range[0], this.unitOf(name))} to ${this.figure(name, range[1])}` : "not above 0";
    const hint = value === 0 ? `; ${ZERO_HINT}` : range ? this.bareHint(name) : "";
    throw unreadable(name, message`${value === 0 ? 0 : this.figure(name, value)} is ${limit}${hint}`);
  }

  /** Whether the cell is a number without a unit, of a quantity that US units would give another one. */
  private isBare(name: OwnColumnName): boolean {
    return Boolean(SPECS.get(name)?.quantity?.us) && !this.columns.get(name)?.hasUnit && isBare(this.cell(name));
  }

  /** A bare number is shown as it was typed, since a figure with its unit is converted under units=US. */
  private figure(name: OwnColumnName, value: number): Text {
    return quantity(value, this.unitOf(name));
  }

  private unitOf(name: OwnColumnName): Unit {
    return this.isBare(name) ? "" : (SPECS.get(name)?.quantity?.unit ?? "");
  }

  /** To follow a refusal of that cell. Empty where the cell or its heading has a unit. */
  bareHint(name: OwnColumnName): string {
    const unit = SPECS.get(name)?.quantity?.unit;
    return this.isBare(name) ? `; this table's bare numbers are in ${unit}, so put any other unit in the heading` : "";
  }

  /** Of a further column, where 0 is never a value and so can only be an empty cell. */
  further(name: OwnColumnName): number | undefined {
    return this.cell(name) === 0 ? undefined : this.optional(name);
  }

  number(name: OwnColumnName): number {
    return required(this.optional(name), name, "the assessment's value");
  }

  /** A blank is "not assessed". So is 0, which gives no resistance either. */
  cracked(name: OwnColumnName, uncracked: number | string): number | undefined {
    const value = this.further(name);
    if (value !== undefined && typeof uncracked === "number" && value > uncracked) {
      throw unreadable(
        name,
        message`${this.figure(name, value)} is above the non-cracked value,
          ${this.figure(name, uncracked)}; are the two swapped?`,
      );
    }
    return value;
  }

  /** The word "none" could as well mean "not assessed". */
  holdsDash(name: OwnColumnName): boolean {
    return /^-+$/.test(textOf(this.cell(name)));
  }

  /** It must give more than `least` at both ends of the range of depths. */
  length(name: "hmin" | "ccrsp" | "cac", depths: readonly number[], least: (hef: number) => number): Rule {
    const value = required(givenValue(this.cell(name), name), name, "a length, or a rule such as 1.5*hef");
    const isRule = typeof value === "string" && /h/i.test(value);
    if (isRule && this.columns.get(name)?.scale !== 1 && hasBareLength(value)) {
      throw unreadable(name, 'a rule is in mm, but its heading is not; give each length its unit, as in "hef+1.25 in"');
    }
    const rule = isRule
      ? readRule(value, name, { d: this.number("d"), d0: this.optional("d0") })
      : depthRule(plain(Math.max(0, toNumber(value, name, LENGTH, this.columns.get(name)))));
    for (const hef of depths) {
      const length = rule.at(hef, name === "hmin" ? NaN : 2 * hef);
      if (length > least(hef) && length < Infinity) continue;
      const gives = Number.isFinite(length) ? message`only ${mm(length)}` : "no length";
      throw unreadable(name, message`it gives ${gives} at hef = ${mm(hef)}; give a length or a rule in hef`);
    }
    return rule;
  }
}

export const own = (value: Fact["value"] | undefined): Fact | null =>
  value === undefined ? null : { value, source: { origin: "own" } };

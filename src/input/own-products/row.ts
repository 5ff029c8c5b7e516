/** The cells of one row of the user's table, read and checked. */
import { depthRule, type Fact, type Rule } from "../../catalog";
import { bare, message, mm, plain, quantity, type Unit, unreadable } from "../../messages";
import { type Cell, givenValue, required, textOf, type Value, valueOf, ZERO_HINT } from "../cells/cells";
import { LENGTH, PLAIN, readNumber, toNumber } from "../cells/numbers";
import type { Column } from "../tables/layout";
import { cellIn } from "../tables/table";
import { isBare } from "../units/mix-ups";
import { OWN_COLUMNS, type OwnColumnName, PSI_C_CLASSES } from "./columns";
import { hasBareLength, readRule } from "./rule";

const QUANTITIES = new Map(OWN_COLUMNS.map(({ name, quantity }) => [name, quantity]));

/** A figure outside its range is a typing error or has the wrong unit. Any other column need only be above 0. */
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
    return cellIn(this.cells, this.columns.get(name));
  }

  /** Refuses a blank cell, and asks for the `example`. */
  value(name: OwnColumnName, example: string): Value {
    return required(valueOf(this.cell(name), name), name, example);
  }

  optional(name: OwnColumnName): number | undefined {
    const value = readNumber(this.cell(name), name, QUANTITIES.get(name) ?? PLAIN, this.columns.get(name));
    if (value === undefined) return undefined;
    const range = RANGES[name];
    if (range ? value >= range[0] && value <= range[1] : value > 0) return value;
    const unit = this.unitOf(name);
    const limit = range ? message`outside ${bare(range[0], unit)} to ${quantity(range[1], unit)}` : "not above 0";
    const hint = value === 0 ? `; ${ZERO_HINT}` : range ? this.bareHint(name) : "";
    throw unreadable(name, message`${value === 0 ? 0 : quantity(value, unit)} is ${limit}${hint}`);
  }

  /** Whether the cell is a number without a unit, and its quantity has another unit in the US system. */
  private isBare(name: OwnColumnName): boolean {
    return Boolean(QUANTITIES.get(name)?.us) && !this.columns.get(name)?.hasUnit && isBare(this.cell(name));
  }

  /** The unit for messages. A bare number gets none, so that it is shown as it was typed even under units=US. */
  private unitOf(name: OwnColumnName): Unit {
    return this.isBare(name) ? "" : (QUANTITIES.get(name)?.unit ?? "");
  }

  /** A hint for the end of a refusal of that cell. It is empty if the cell or its heading has a unit. */
  bareHint(name: OwnColumnName): string {
    const unit = QUANTITIES.get(name)?.unit;
    return this.isBare(name) ? `; this table's bare numbers are in ${unit}, so put any other unit in the heading` : "";
  }

  /** Like `optional`, for a column in which 0 is never a value. A 0 is then taken as an empty cell. */
  further(name: OwnColumnName): number | undefined {
    return this.cell(name) === 0 ? undefined : this.optional(name);
  }

  number(name: OwnColumnName): number {
    return required(this.optional(name), name, "the assessment's value");
  }

  /** Reads a value for cracked concrete. A blank or a 0 means that it is not assessed. */
  cracked(name: OwnColumnName, uncracked: number | string): number | undefined {
    const value = this.further(name);
    if (value !== undefined && typeof uncracked === "number" && value > uncracked) {
      const [given, limit] = [value, uncracked].map((each) => quantity(each, this.unitOf(name)));
      throw unreadable(name, message`${given} is above the non-cracked value, ${limit}; are the two swapped?`);
    }
    return value;
  }

  /** Only a dash says that a mode does not govern. The word "none" could also mean "not assessed". */
  holdsDash(name: OwnColumnName): boolean {
    return /^-+$/.test(textOf(this.cell(name)));
  }

  /** Reads a length or a rule in hef. It must give more than `least` at both ends of the range of depths. */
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

/** The record of a calculation, written by the run that makes the number. A run without one builds none of its text. */
import {
  BASIC_LOADS,
  describeSource,
  isRule,
  PROPERTIES,
  type PropertyName,
  type Rule,
  type Source,
} from "../../catalog";
import { joined, message, reworded, type Text, type Unit } from "../../messages";
import type { Setup } from "../model/fastening";
import { type CheckName, CHECKS, type Mode, resistanceSymbol, type Skipped } from "../model/modes";
import { constant, type Formula, formulaOf, operandsIn, mapSymbols, symbol as symbolFormula } from "./formula";

export interface Step {
  /** The heading that it stands under. */
  readonly section: string;
  readonly symbol: string;
  readonly description: Text;
  /** Spreadsheet syntax over earlier symbols, without "=". Empty for an input, a datum or a solved value. */
  readonly formula: string;
  readonly value: number | string;
  readonly unit: Unit;
  readonly reference: Text;
  /** An input that every later formula follows, while the limits hold. */
  readonly adjustable?: boolean;
  /** Where a value of the product comes from. */
  readonly source?: Source;
}

/** A condition on the adjustable inputs, outside which the formulas mean nothing. */
export interface Limit {
  readonly description: Text;
  readonly formula: string;
}

/** The condition, as a formula, under which a mode has no number. */
export interface Guard {
  readonly when: string;
  readonly kind: Skipped["kind"];
}

/** What the build adds to a call of `step` or `term`. The values are its operands', in the order in which they first appear. */
export type Written = readonly [name: string, source: string, ...values: (number | boolean)[]];

const WORDS = { "not-required": "not required", "not-covered": "not covered" } as const;

const FACT_BY_SYMBOL = new Map(
  Object.entries(PROPERTIES)
    .filter(([name]) => !(name in BASIC_LOADS))
    .map(([name, { symbol }]) => [symbol, name as PropertyName]),
);

const RULE_SYMBOLS: Record<string, string> = { hef: "h_ef", fck: "f_ck", fcube: "f_ck_cube" };

export const ruleFormula = (rule: Rule): string => mapSymbols(rule.text, (name) => RULE_SYMBOLS[name] ?? name);

/** MIN or MAX of the terms, without the function where there is only one. */
export const extreme = (name: "MIN" | "MAX", terms: readonly string[]): string =>
  terms.length === 1 ? String(terms[0]) : `${name}(${terms.join(",")})`;

export class Trace {
  readonly limits: Limit[] = [];
  private readonly bySymbol = new Map<string, Step>();
  /** What each variable of the equations last stood for, as in a calculation by hand. */
  private readonly variables = new Map<string, { formula: Formula; value?: number | boolean }>();
  private readonly guarded = new Map<string, Guard["kind"]>();
  private readonly resistances = new Map<CheckName, string>();
  private readonly place = { heading: "", clause: "" };
  /** These belong to one view of the trace, which shares all the above with the others. */
  private readonly view = { label: "", suffix: "", symbol: "", reference: "", isFolded: false };

  /**
   * With `everyBranch` the steps also cover what does not apply now but would after a change of an adjustable input,
   * so that they can serve as a live worksheet.
   */
  constructor(
    private readonly setup: Setup,
    readonly everyBranch = false,
  ) {}

  get steps(): Step[] {
    return [...this.bySymbol.values()];
  }

  /** Starts a heading. Its steps cite `reference` unless they name their own. */
  section(heading: string, reference: string): void {
    Object.assign(this.place, { heading, clause: reference });
  }

  private viewed(change: Partial<Trace["view"]>): Trace {
    return Object.assign(Object.create(this) as Trace, { view: { ...this.view, ...change } });
  }

  /** A view whose steps' symbols end in `suffix`, and whose descriptions start with `label`. */
  within(suffix: string, label = this.view.label): Trace {
    return this.viewed({ suffix, label, symbol: "" });
  }

  /** A view for one step, whose symbol is not the name of its variable. */
  as(symbol: string): Trace {
    return this.viewed({ symbol, isFolded: false });
  }

  citing(reference: string): Trace {
    return this.viewed({ reference });
  }

  /** A view whose steps count as terms, for what would only repeat earlier lines. */
  folded(): Trace {
    return this.viewed({ isFolded: true });
  }

  unfolded(): Trace {
    return this.viewed({ isFolded: false });
  }

  /** Says what variables stand for: each a formula over symbols, or a constant. */
  bind(variables: Record<string, string | number>): this {
    for (const [name, given] of Object.entries(variables)) {
      this.variables.set(name, {
        formula: typeof given === "string" ? formulaOf(given, symbolFormula) : constant(given),
      });
    }
    return this;
  }

  /** Lets each variable stand for what another does. */
  rename(variables: Record<string, string>): this {
    for (const [name, other] of Object.entries(variables)) {
      this.variables.set(name, { formula: this.variables.get(other)?.formula ?? symbolFormula(other) });
    }
    return this;
  }

  /** What a variable stands for. */
  formulaOf(name: string): string {
    return this.variables.get(name)?.formula.text ?? name;
  }

  /** `anchor.k8` is a value of the product; any other property, and a switch, is a constant of this calculation. */
  private operand(name: string, value: number | boolean): Formula {
    const known = this.variables.get(name);
    if (value === Infinity || (typeof value === "boolean" && known?.value !== value)) return constant(value);
    if (name.startsWith("anchor.")) return symbolFormula(PROPERTIES[name.slice(7) as PropertyName].symbol);
    if (name.includes(".")) return constant(value);
    if (known?.value !== undefined && known.value !== value) throw new Error(`${name} has another value in the trace`);
    return known?.formula ?? symbolFormula(name);
  }

  /** For `step` and `term`. */
  record(value: number | boolean, written: Written | undefined, description?: Text, unit: Unit = ""): void {
    if (!written) throw new Error("the equations were compiled without their transformer");
    const [name, source, ...values] = written;
    const operands = operandsIn(source);
    let formula = formulaOf(source, (operand) => this.operand(operand, values[operands.indexOf(operand)] ?? NaN));
    const symbol = this.view.symbol || name + this.view.suffix;
    if (description !== undefined && (!this.view.isFolded || this.bySymbol.has(symbol))) {
      this.step(symbol, description, formula.text, Number(value), unit);
      formula = symbolFormula(symbol);
    }
    this.variables.set(name, { formula, value });
  }

  /** A figure of the layout, or a sum over its anchors, as a line and as the variable `name`. */
  given(name: string, description: Text, value: number, unit: Unit = "mm", formula = ""): void {
    const symbol = this.view.symbol || name + this.view.suffix;
    this.step(symbol, description, formula, value, unit, formula ? undefined : "from the layout");
    this.variables.set(name, { formula: symbolFormula(symbol) });
  }

  input(
    symbol: string,
    description: Text,
    value: Step["value"],
    unit: Unit = "",
    reference: Text = "input",
    adjustable = false,
  ) {
    this.add({ section: this.place.heading, symbol, description, formula: "", value, unit, reference, adjustable });
  }

  /**
   * A line whose formula is not arithmetic in the source: a sum over anchors, a product's rule, or none. The product's
   * values that it names are added first. A step that two modes share is kept once.
   */
  step(symbol: string, text: Text, formula: string, value: Step["value"], unit: Unit = "", cited?: Text): void {
    const { label, reference } = this.view;
    const description = label ? joined([label, reworded(text, startInLowerCase)], ": ") : text;
    const { heading: section, clause } = this.place;
    this.define(formula);
    this.add({ section, symbol, description, formula, value, unit, reference: cited ?? (reference || clause) });
  }

  limit(description: Text, formula: string): void {
    this.define(formula);
    this.limits.push({ description, formula });
  }

  /** A design resistance, which the variable `R_d` holds, or the reason why there is none. */
  outcome(symbol: string, description: Text, mode: Mode, guard?: Guard, formula = this.formulaOf("R_d")): void {
    const value = mode.kind === "calculated" ? mode.resistance : WORDS[mode.kind];
    if (guard && this.everyBranch) {
      this.guarded.set(symbol, guard.kind);
      this.step(symbol, description, `IF(${guard.when},"${WORDS[guard.kind]}",${formula})`, value, "kN");
    } else if (mode.kind !== "calculated") this.step(symbol, description, "", value, "", mode.note);
    else if (formula === symbol) this.define(symbol);
    else this.step(symbol, description, formula, value, "kN");
  }

  /** The least of earlier outcomes, of which `mode` is the weakest. */
  least(symbol: string, description: Text, parts: readonly string[], mode: Mode): void {
    const live = parts.filter((part) => this.isLive(part));
    const doubtful = live.filter((part) => this.guarded.get(part) === "not-covered");
    let guard: Guard | undefined;
    if (doubtful.length > 0) guard = { when: `COUNT(${doubtful})<${doubtful.length}`, kind: "not-covered" };
    else if (live.length > 0 && live.every((part) => this.guarded.has(part))) {
      guard = { when: `COUNT(${live})=0`, kind: "not-required" };
    }
    this.outcome(symbol, description, mode, guard, extreme("MIN", live));
  }

  /** The outcome of one of the checks. */
  result(mode: Mode, guard?: Guard, symbol = resistanceSymbol(mode.check)): void {
    this.resistances.set(mode.check, symbol);
    this.outcome(symbol, resultName(mode), mode, guard);
  }

  /** The same, as the least of earlier outcomes. */
  leastResult(mode: Mode, parts: readonly string[]): void {
    this.resistances.set(mode.check, resistanceSymbol(mode.check));
    this.least(resistanceSymbol(mode.check), resultName(mode), parts, mode);
  }

  symbolOf(check: CheckName): string {
    const symbol = this.resistances.get(check);
    if (!symbol) throw new Error(`${check} has no result in the trace`);
    return symbol;
  }

  /** Whether the symbol holds a number, or may come to. */
  isLive(symbol: string): boolean {
    return this.guarded.has(symbol) || typeof this.bySymbol.get(symbol)?.value === "number";
  }

  guardOf(symbol: string): Guard["kind"] | undefined {
    return this.guarded.get(symbol);
  }

  private add(step: Step): void {
    const earlier = this.bySymbol.get(step.symbol);
    if (!earlier) this.bySymbol.set(step.symbol, step);
    else if (earlier.value !== step.value) throw new Error(`${step.symbol} has two values in the trace`);
  }

  private define(formula: string): void {
    mapSymbols(formula, (symbol) => {
      if (!this.bySymbol.has(symbol)) this.addFact(symbol);
      return symbol;
    });
  }

  private addFact(symbol: string): void {
    const name = FACT_BY_SYMBOL.get(symbol);
    const fact = name && this.setup.anchor.facts.get(name);
    if (!name || !fact) throw new Error(`${symbol} is used before it is defined`);
    const { value, source } = fact;
    // A plain rod has no maker, and so no data sheet.
    const isFromSheet = source.origin === "printed" && this.setup.anchor.product.maker !== "";
    this.add({
      ...PROPERTIES[name],
      section: this.place.heading,
      formula: isRule(value) ? ruleFormula(value) : "",
      value: isRule(value) ? value.at(this.setup.hef, this.setup.h) : (value as number),
      reference: isFromSheet ? message`data sheet, ${describeSource(source)}` : describeSource(source),
      source,
    });
  }
}

const startInLowerCase = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

function resultName({ check, kind, note }: Mode): Text {
  const name = `Design resistance: ${CHECKS[check].toLowerCase()}`;
  return kind === "calculated" && note ? message`${name} (${note})` : name;
}

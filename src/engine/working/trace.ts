/**
 * The record of a calculation, written by the same run that gives the result. A run without a trace builds none of its text.
 * `within`, `as`, `citing` and `folded` give a view: the same record, with another way of naming or showing new steps.
 */
import { joined, message, reworded, type Text, type Unit } from "../../messages";
import type { Setup } from "../model/fastening";
import { type CheckName, CHECKS, type Mode, resistanceSymbol, type Skipped } from "../model/modes";
import { constant, type Expression, formulaText, parseFormula, symbolNamed } from "./expression";
import { GIVEN } from "./marks";
import { simplified } from "./simplify";
import { type Step, Steps } from "./steps";
import { Variables, type Written } from "./variables";

export { ruleFormula, type Step } from "./steps";

/** A condition on the adjustable inputs, which must be met for the formulas to be valid. */
export interface Limit {
  readonly description: Text;
  readonly formula: string;
}

/** The condition, as a formula, under which a mode has no number. */
export interface Guard {
  readonly when: string;
  readonly kind: Skipped["kind"];
}

const WORDS = { "not-required": "not required", "not-covered": "not covered" } as const;

/** MIN or MAX of the terms, without the function where there is only one. */
export const extreme = (name: "MIN" | "MAX", terms: readonly string[]): string =>
  terms.length === 1 ? String(terms[0]) : `${name}(${terms.join(",")})`;

export class Trace {
  readonly limits: Limit[] = [];
  private readonly lines: Steps;
  private readonly variables: Variables;
  private readonly guarded = new Map<string, Guard["kind"]>();
  private readonly resistances = new Map<CheckName, string>();
  private readonly place = { heading: "", clause: "" };
  /** Each view has its own copy of this. It shares all other fields with the other views. */
  private readonly view = { label: "", suffix: "", symbol: "", reference: "", isFolded: false, isResult: false };

  /**
   * `everyBranch` is for the standalone report, whose formulas must stay right when the user changes an adjustable input.
   * The steps then also cover the cases that do not apply now. For example, splitting gets its steps even though every
   * edge is far away. Ask `mayApply` (in step.ts) before you skip such a case.
   */
  constructor(
    setup: Setup,
    readonly everyBranch = false,
  ) {
    this.lines = new Steps(setup);
    this.variables = new Variables(this.lines);
  }

  get steps(): Step[] {
    return [...this.lines.bySymbol.values()];
  }

  /** Starts a heading. Its steps cite `reference` unless they name their own. */
  section(heading: string, reference: string): void {
    Object.assign(this.place, { heading, clause: reference });
  }

  private viewed(change: Partial<Trace["view"]>): Trace {
    return Object.assign(Object.create(this) as Trace, { view: { ...this.view, ...change } });
  }

  /**
   * For equations that are used more than once. In `trace.within("_2", "Edge 2")`, the step `psi_s` with the description
   * "Side edge" is shown as `psi_s_2`, "Edge 2: side edge". Later equations still call it `psi_s`.
   */
  within(suffix: string, label = this.view.label): Trace {
    return this.viewed({ suffix, label, symbol: "" });
  }

  /** Sets the symbol of one step. `const R_k = step(trace?.as("N_Rk_c"), …)` is shown as `N_Rk_c`, and used as `R_k`. */
  as(symbol: string): Trace {
    return this.viewed({ symbol, isFolded: false });
  }

  /** Its steps cite this clause instead of the heading's. */
  citing(reference: string): Trace {
    return this.viewed({ reference });
  }

  /**
   * Its steps are treated as terms: they get no line, unless their symbol already has one. For example, the factor for
   * eccentricity is 1 under a centric load, so `step(trace?.folded(), "Eccentricity", …)` leaves it out.
   */
  folded(): Trace {
    return this.viewed({ isFolded: true });
  }

  /** Its steps get their lines, even if this view is folded. */
  unfolded(): Trace {
    return this.viewed({ isFolded: false });
  }

  /**
   * Says what variables stand for that are no step, term or input of the same name. After `bind({ c: "c_2", e: 0 })`, the
   * arithmetic `c + e` is shown as `c_2`. A text is a formula over symbols, and a number is a constant.
   */
  bind(variables: Record<string, string | number>): this {
    for (const [name, given] of Object.entries(variables)) {
      const formula = typeof given === "string" ? simplified(parseFormula(given)) : constant(given);
      this.variables.set(name, { formula });
    }
    return this;
  }

  /**
   * Gives variables a second name. After `rename({ R_first: "R_k" })`, `R_first` stands for what `R_k` stands for at that
   * moment, even if a later step takes the name `R_k`.
   */
  rename(variables: Record<string, string>): this {
    for (const [name, other] of Object.entries(variables)) this.variables.set(name, this.variables.get(other));
    return this;
  }

  /** What a variable stands for. Without a name, it is the variable that got its meaning last. */
  formulaOf(name?: string): string {
    return formulaText((name ? this.variables.get(name) : this.variables.latest("the result")).formula);
  }

  /** Whether a variable is this constant, whatever the inputs are. For a grid, `isAlways("e_x", 0)` is true. */
  isAlways(name: string, value: number): boolean {
    return this.formulaOf(name) === String(value);
  }

  /** For `step` and `term`. A term has no description. */
  record(value: number | boolean, written: Written | undefined, description?: Text, unit: Unit = ""): void {
    if (!written) throw new Error("the equations were compiled without their transformer");
    const [name] = written;
    const symbol = this.view.symbol || name + this.view.suffix;
    let formula = this.variables.formulaOf(written);
    if (description !== undefined && (!this.view.isFolded || this.lines.bySymbol.has(symbol))) {
      if (!name && !this.view.symbol) throw new Error(`the step ${formulaText(formula)} has no symbol`);
      this.step(symbol, description, formula, Number(value), unit);
      formula = symbolNamed(symbol);
    }
    this.variables.set(name, { formula, value });
  }

  /** For `received`. */
  receive(value: number, name = ""): void {
    this.variables.set(name, this.variables.latest(name, value));
  }

  /** A figure of the layout, or a sum over its anchors, as a line and as the variable `name`. */
  given(name: string, description: Text, value: number, unit: Unit = "mm", formula = ""): void {
    const symbol = this.view.symbol || name + this.view.suffix;
    this.step(symbol, description, formula, value, unit, formula ? undefined : "from the layout");
    this.variables.set(name, { formula: symbolNamed(symbol) });
  }

  input(
    symbol: string,
    description: Text,
    value: Step["value"],
    unit: Unit = "",
    reference: Text = GIVEN,
    adjustable = false,
  ) {
    this.lines.add({
      section: this.place.heading,
      symbol,
      description,
      formula: "",
      value,
      unit,
      reference,
      adjustable,
    });
  }

  /** Adds a line. Call it for what `step` cannot write: a sum over anchors, a product's rule, or a solved value. */
  step(
    symbol: string,
    text: Text,
    given: string | Expression,
    value: Step["value"],
    unit: Unit = "",
    cited?: Text,
  ): void {
    const { label, reference } = this.view;
    const description = label ? joined([label, reworded(text, startInLowerCase)], ": ") : text;
    const { heading: section, clause } = this.place;
    if (given) this.lines.addFiguresOf(typeof given === "string" ? parseFormula(given) : given, section);
    const formula = typeof given === "string" ? given : formulaText(given);
    // With a label, it is the resistance of one edge or one group only.
    const isResult = this.view.isResult && !label;
    this.lines.add({
      section,
      symbol,
      description,
      formula,
      value,
      unit,
      reference: cited ?? (reference || clause),
      isResult,
    });
  }

  limit(description: Text, formula: string): void {
    this.lines.addFiguresOf(parseFormula(formula), this.place.heading);
    this.limits.push({ description, formula });
  }

  /**
   * A design resistance, or the reason why there is none. Its formula is that of the latest step or term, or of a later
   * `bind` or `rename`. This throws if that formula has another value than the resistance.
   */
  outcome(symbol: string, description: Text, mode: Mode, guard?: Guard): void {
    if (mode.kind === "calculated") this.variables.latest(symbol, mode.resistance);
    const hasFormula = mode.kind === "calculated" || (guard && this.everyBranch);
    this.addOutcome(symbol, description, mode, guard, hasFormula ? this.formulaOf() : "");
  }

  private addOutcome(symbol: string, description: Text, mode: Mode, guard: Guard | undefined, formula: string): void {
    const value = mode.kind === "calculated" ? mode.resistance : WORDS[mode.kind];
    if (guard && this.everyBranch) {
      this.guarded.set(symbol, guard.kind);
      this.step(symbol, description, `IF(${guard.when},"${WORDS[guard.kind]}",${formula})`, value, "kN");
    } else if (mode.kind !== "calculated") this.step(symbol, description, "", value, "", mode.note);
    else if (formula === symbol) this.lines.addFiguresOf(symbolNamed(symbol), this.place.heading);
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
    this.addOutcome(symbol, description, mode, guard, extreme("MIN", live));
  }

  /** The outcome of one of the checks. */
  result(mode: Mode, guard?: Guard, symbol = resistanceSymbol(mode.check)): void {
    this.resistances.set(mode.check, symbol);
    this.viewed({ isResult: true }).outcome(symbol, resultName(mode), mode, guard);
  }

  /** The same, as the least of earlier outcomes. */
  leastResult(mode: Mode, parts: readonly string[]): void {
    this.resistances.set(mode.check, resistanceSymbol(mode.check));
    this.viewed({ isResult: true }).least(resistanceSymbol(mode.check), resultName(mode), parts, mode);
  }

  symbolOf(check: CheckName): string {
    const symbol = this.resistances.get(check);
    if (!symbol) throw new Error(`${check} has no result in the trace`);
    return symbol;
  }

  /** Whether the symbol holds a number, or will hold one after some change of the inputs. */
  isLive(symbol: string): boolean {
    return this.guarded.has(symbol) || typeof this.lines.bySymbol.get(symbol)?.value === "number";
  }

  guardOf(symbol: string): Guard["kind"] | undefined {
    return this.guarded.get(symbol);
  }
}

const startInLowerCase = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

function resultName({ check, kind, note }: Mode): Text {
  const name = `Design resistance: ${CHECKS[check].toLowerCase()}`;
  return kind === "calculated" && note ? message`${name} (${note})` : name;
}

/** The lines of a calculation, in order. A figure of the product gets its line when a formula first uses it. */
import {
  BASIC_LOADS,
  describeSource,
  isRule,
  PROPERTIES,
  type PropertyName,
  type Rule,
  type Source,
} from "../../catalog";
import { message, type Text, type Unit } from "../../messages";
import type { Setup } from "../model/fastening";
import { type Expression, mapSymbols, symbolsIn } from "./expression";
import { type Marks, marksOf } from "./marks";

export interface Step extends Marks {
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

const FACT_BY_SYMBOL = new Map(
  Object.entries(PROPERTIES)
    .filter(([name]) => !(name in BASIC_LOADS))
    .map(([name, { symbol }]) => [symbol, name as PropertyName]),
);

const RULE_SYMBOLS: Record<string, string> = { hef: "h_ef", fck: "f_ck", fcube: "f_ck_cube" };

/** A rule of the product, such as "hef+30", over the symbols of a trace. */
export const ruleFormula = (rule: Rule): string => mapSymbols(rule.text, (name) => RULE_SYMBOLS[name] ?? name);

type Unmarked = Omit<Step, keyof Marks> & Partial<Pick<Marks, "isResult">>;

export class Steps {
  readonly bySymbol = new Map<string, Step>();

  constructor(private readonly setup: Setup) {}

  /** The value of a line, or of a figure of the product that has no line yet. */
  get(symbol: string): Step["value"] | undefined {
    return (this.bySymbol.get(symbol) ?? this.figure(symbol))?.value;
  }

  /** A step that two modes share is kept once. */
  add(step: Unmarked): void {
    const earlier = this.bySymbol.get(step.symbol);
    if (!earlier) this.bySymbol.set(step.symbol, { ...step, ...marksOf(step, this.setup) });
    else if (earlier.value !== step.value) throw new Error(`${step.symbol} has two values in the trace`);
  }

  /** Adds the figures of the product that a formula uses. Every other symbol in it must already have a line. */
  addFiguresOf(formula: Expression, section: string): void {
    for (const symbol of symbolsIn(formula)) {
      if (this.bySymbol.has(symbol)) continue;
      const figure = this.figure(symbol);
      if (!figure) throw new Error(`${symbol} is used before it is defined`);
      this.add({ ...figure, section });
    }
  }

  private figure(symbol: string): Omit<Unmarked, "section"> | undefined {
    const { anchor, hef, h } = this.setup;
    const name = FACT_BY_SYMBOL.get(symbol);
    const fact = name && anchor.facts.get(name);
    if (!name || !fact) return undefined;
    const { value, source } = fact;
    // A plain rod has no maker, and so no data sheet.
    const isFromSheet = source.origin === "printed" && anchor.product.maker !== "";
    return {
      ...PROPERTIES[name],
      formula: isRule(value) ? ruleFormula(value) : "",
      value: isRule(value) ? value.at(hef, h) : (value as number),
      reference: isFromSheet ? message`data sheet, ${describeSource(source)}` : describeSource(source),
      source,
    };
  }
}

/** A schedule gives the depth as hef, as the nominal embedment hnom, or under a word that could mean either. */
import { isBelow } from "../../engine";
import { attempt, message, mm, Refusal, type Text, unreadable } from "../../messages";
import { type Cell, quote, textOf, ZERO_HINT } from "../cells/cells";
import { getOrAdd } from "../maps";
import type { Options } from "../options/options";
import { effectiveFor, fromNominal, hasNominal, isSameDepth, nominalOf } from "../products/depths";
import type { Variant } from "../products/family";
import { readFamily, readSize } from "../products/products";
import type { SizeChoice } from "../products/size";
import type { Column } from "./layout";

/** A row's anchor, and its depths in mm. */
export interface DepthCells {
  readonly product: Cell;
  readonly size: Cell;
  readonly hef: number | undefined;
  readonly hnom: number | undefined;
}

/** The effective depth if a number is the nominal embedment. `isSure` says that the number cannot be hef itself. */
interface Reading {
  readonly hef: number;
  readonly isSure: boolean;
}

/** Returns `undefined` if the depth is not a listed nominal embedment, or is surely meant as hef. */
function readAsNominal(choice: SizeChoice, depth: number): Reading | undefined {
  const hef = effectiveFor(choice.variants, depth);
  if (hef === undefined || isSameDepth(hef, depth)) return undefined;
  // A depth in the designation settles which is meant.
  const named = choice.hef ?? choice.depth;
  if (named !== undefined) return isSameDepth(hef, named) ? { hef, isSure: true } : undefined;
  // If a size lists both an hef of 79.9 mm and a nominal depth of 80 mm, the nearer of the two is meant.
  const distanceTo = (listed: (variant: Variant) => number | undefined) =>
    Math.min(...choice.variants.map((variant) => Math.abs((listed(variant) ?? Infinity) - depth)));
  const margin = distanceTo(({ size }) => size.hefMin) - distanceTo(nominalOf);
  return margin < -1e-6 ? undefined : { hef, isSure: margin > 1e-6 };
}

/** A size, with the readings of the depths that the table has given for it. */
type KnownSize = SizeChoice & { readonly readings: Map<number, Reading | undefined> };

const SAYS_EFFECTIVE = /\bh[ _,]?ef|\beff/i;

export class DepthColumns {
  /** The heading of the column hef, if it does not say that the depth is the effective one. */
  private readonly vague: string | undefined;
  /** Each product and size is read once, because a long schedule repeats a few. A refused one is `undefined`. */
  private readonly choices = new Map<Cell, Map<Cell, KnownSize | undefined>>();

  /** `typed` is the heading of hef before the option `headings` changed it. */
  constructor(hef: Column | undefined, typed: Cell) {
    const saysNominal = /nom/i.test(textOf(typed));
    if (hef && (saysNominal || !SAYS_EFFECTIVE.test(hef.text))) this.vague = saysNominal ? textOf(typed) : hef.text;
  }

  get isVague(): boolean {
    return this.vague !== undefined;
  }

  private choiceOf({ product, size }: DepthCells, options: Options): KnownSize | undefined {
    const sizes = getOrAdd(this.choices, product, () => new Map<Cell, KnownSize | undefined>());
    return getOrAdd(sizes, size, () => {
      const choice = attempt(() => readSize(readFamily(product, options), size));
      return choice instanceof Refusal ? undefined : { ...choice, readings: new Map() };
    });
  }

  private nominalReading(cells: DepthCells, options: Options): Reading | undefined {
    const { hef: depth } = cells;
    if (this.vague === undefined || depth === undefined) return undefined;
    const choice = this.choiceOf(cells, options);
    return choice && getOrAdd(choice.readings, depth, () => readAsNominal(choice, depth));
  }

  private withNominal(cells: DepthCells, hnom: number, options: Options): number | undefined {
    const { hef } = cells;
    if (hnom === 0) throw unreadable("hnom", `0 is no depth; ${ZERO_HINT}`);
    // A product or a size that cannot be read is refused later, with its own reason.
    const variants = this.choiceOf(cells, options)?.variants;
    if (!variants) return hef;
    if (hef !== undefined && !hasNominal(variants)) {
      if (!isBelow(hnom, hef)) return hef;
      throw unreadable("hnom", message`${mm(hnom)} is less than hef, ${mm(hef)}; correct one of them`);
    }
    const listed = fromNominal(variants, hnom);
    if (hef === undefined || isSameDepth(listed, hef) || (this.vague && isSameDepth(hnom, hef))) return listed;
    const pair = message`${mm(hnom)} gives an hef of ${mm(listed)}, not the row's ${mm(hef)}`;
    throw unreadable("hnom", message`${pair}; correct one of them`);
  }

  /** The row's effective depth. If the number has two readings, this is the deeper one. */
  effective(cells: DepthCells, options: Options): number | undefined {
    if (cells.hnom !== undefined) return this.withNominal(cells, cells.hnom, options);
    const reading = this.nominalReading(cells, options);
    return reading?.isSure ? reading.hef : cells.hef;
  }

  /** If the row's depth could be either hef or h_nom, this gives the effective depth for h_nom. */
  shallower(cells: DepthCells, options: Options): { hef: number; text: Text } | undefined {
    const reading = cells.hnom === undefined ? this.nominalReading(cells, options) : undefined;
    if (!reading || reading.isSure) return undefined;
    const depth = message`The ${mm(cells.hef ?? NaN)} under ${quote(this.vague ?? "")}`;
    const text = message`${depth} may be the nominal embedment, with an hef of only ${mm(reading.hef)}.`;
    return { hef: reading.hef, text };
  }
}

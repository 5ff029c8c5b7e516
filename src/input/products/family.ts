/** A product as the user names it, with its sizes. Each row of an own table is a product of its own under one name. */
import { type Basis, basisOf, type Product, type Size } from "../../catalog";
import { Refusal } from "../../messages";
import { tidy, type Value } from "../cells/cells";
import { groupBy } from "../maps";
import type { Designation } from "./designation";

export interface Variant {
  readonly product: Product;
  readonly size: Size;
  /** The steels that its designation names. */
  readonly steels?: readonly string[];
}

export interface Family {
  readonly name: string;
  /** The variants by `sizeKey`, shallowest first. A size with a wrong row in an own table holds that row's refusal. */
  readonly sizes: ReadonlyMap<string, readonly Variant[] | Refusal>;
  /** The mortar that the name as typed implies. */
  readonly mortar?: string;
  /** The US product that the same name means if the size is in inches. */
  readonly inInches?: Family;
  /** The other parts of the product's cell, such as a rod, a steel or a size. */
  readonly named?: Designation;
}

/** Returns `undefined` if the family has no usable size. */
export function familyBasis({ sizes }: Family): Basis | undefined {
  for (const variants of sizes.values())
    if (!(variants instanceof Refusal)) return variants[0] && basisOf(variants[0].product);
  return undefined;
}

/** "M 16", "m16", "16" and 16 are one size. */
export function sizeKey(size: Value): string {
  const key = tidy(String(size))
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replace(/(\d \d)| /g, "$1")
    .replace(/^M-/, "M");
  return /^\d/.test(key) ? `M${key}` : key;
}

/** A product's name without "Hilti", and without the words and signs that join a mortar to its rod. */
export const productKey = (name: string): string =>
  tidy(name)
    .toUpperCase()
    .replace(/^HILTI\b|\bWITH\b|[ _+/-]/g, "");

export function familyOf(product: Product): Family {
  const variants = product.sizes.map((size) => ({ product, size }));
  return { name: product.name, sizes: groupBy(variants, ({ size }) => sizeKey(size.name)) };
}

/** A product as the user names it, with its sizes. Each row of an own table is a product of its own under one name. */
import { type Basis, basisOf, type Product, type Size } from "../../catalog";
import { Refusal } from "../../messages";
import { tidy, type Value } from "../cells/cells";
import type { Designation } from "./designation";

export interface Variant {
  readonly product: Product;
  readonly size: Size;
  /** Those that its designation names. */
  readonly steels?: readonly string[];
}

export interface Family {
  readonly name: string;
  /** By `sizeKey`, shallowest first. A size whose row in an own table is wrong holds the reason. */
  readonly sizes: ReadonlyMap<string, readonly Variant[] | Refusal>;
  /** The mortar that the name as typed implies. */
  readonly mortar?: string;
  /** What its name means beside an inch size. */
  readonly inInches?: Family;
  /** What else stood with the name: a rod, a steel, a size. */
  readonly named?: Designation;
}

/** Absent where it has no usable size. */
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

/** Without the maker's name and the words that join a mortar to its rod. */
export const productKey = (name: string): string =>
  tidy(name)
    .toUpperCase()
    .replace(/^HILTI\b|\bWITH\b|[ _+/-]/g, "");

export function familyOf(product: Product): Family {
  const sizes = new Map<string, Variant[]>();
  for (const size of product.sizes) {
    const key = sizeKey(size.name);
    sizes.set(key, [...(sizes.get(key) ?? []), { product, size }]);
  }
  return { name: product.name, sizes };
}

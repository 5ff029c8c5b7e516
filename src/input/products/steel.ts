/** Which of a product's steels is meant, by the option and by the designation. */
import { type Product, steelsOf } from "../../catalog";
import { anchorName } from "../../engine";
import { attempt, listOf, message, mm, Refusal, uncovered, unreadable } from "../../messages";
import type { Options } from "../options/options";
import type { Variant } from "./family";

const ownName = (product: Product, steel: string): string => product.steelAliases?.[steel] ?? steel;

/** Refuses one that the product or the size does not come in, and two that differ. */
export function steelOf(variant: Variant, options: Options): string {
  const { product, size } = variant;
  const first = variant.steels?.[0] ?? options.steel;
  if (first === undefined) return product.steels[0] ?? "";
  const steel = ownName(product, first);
  const other =
    variant.steels && [...variant.steels, options.steel ?? first].find((each) => ownName(product, each) !== steel);
  if (other !== undefined) {
    throw unreadable("steel", `${ownName(product, other)} differs from the ${steel} in the designation; keep one`);
  }
  if (!product.steels.includes(steel)) {
    const choice = product.steels[0]
      ? `comes in ${listOf(product.steels)}`
      : "has no choice of steel; another steel needs its own data, by the catalog option";
    throw uncovered("steel", `${steel} does not exist here: ${product.name} ${choice}`);
  }
  if (!steelsOf(product, size).includes(steel)) {
    const depth = size.hefMin === size.hefMax ? message` at ${mm(size.hefMin)}` : "";
    throw uncovered(
      "steel",
      message`${anchorName(variant)}${depth} has data for ${listOf(steelsOf(product, size))}, not for ${steel}`,
    );
  }
  return steel;
}

/** Those that come in the steel. Where none does, all, so that the first is refused with its reason. */
export function inSteel(variants: readonly Variant[], options: Options): readonly Variant[] {
  const found = variants.filter((variant) => !(attempt(() => steelOf(variant, options)) instanceof Refusal));
  return found.length > 0 ? found : variants;
}

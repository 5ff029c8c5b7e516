/** Which of a product's steels is meant, by the option and by the designation. */
import { type Product, steelsOf } from "../../catalog";
import { anchorName } from "../../engine";
import { attempt, listOf, message, mm, Refusal, uncovered, unreadable } from "../../messages";
import type { Options } from "../options/options";
import { isFixed } from "./depths";
import type { Variant } from "./family";

const withoutAlias = (product: Product, steel: string): string => product.steelAliases?.[steel] ?? steel;

/** Refuses a steel that the product or the size does not come in. It also refuses two steels that differ. */
export function steelOf(variant: Variant, options: Options): string {
  const { product, size } = variant;
  const first = variant.steels?.[0] ?? options.steel;
  if (first === undefined) return product.steels[0] ?? "";
  const steel = withoutAlias(product, first);
  const other =
    variant.steels && [...variant.steels, options.steel ?? first].find((each) => withoutAlias(product, each) !== steel);
  if (other !== undefined) {
    throw unreadable("steel", `${withoutAlias(product, other)} differs from the ${steel} in the designation; keep one`);
  }
  if (!product.steels.includes(steel)) {
    const choice = product.steels[0]
      ? `comes in ${listOf(product.steels)}`
      : "has no choice of steel; another steel needs its own data, by the catalog option";
    throw uncovered("steel", `${steel} does not exist here: ${product.name} ${choice}`);
  }
  if (!steelsOf(product, size).includes(steel)) {
    const depth = isFixed(variant) ? message` at ${mm(size.hefMin)}` : "";
    throw uncovered(
      "steel",
      message`${anchorName(variant)}${depth} has data for ${listOf(steelsOf(product, size))}, not for ${steel}`,
    );
  }
  return steel;
}

/** The variants that come in the steel. If none does, all are returned, so that `steelOf` can refuse the first. */
export function inSteel(variants: readonly Variant[], options: Options): readonly Variant[] {
  const found = variants.filter((variant) => !(attempt(() => steelOf(variant, options)) instanceof Refusal));
  return found.length > 0 ? found : variants;
}

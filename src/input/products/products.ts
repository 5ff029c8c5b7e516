/** From a product's name, a size and a depth to one anchor. */
import { type Anchor, anchorOf, basisOf } from "../../catalog";
import { anchorName, checkDepth, checkSite, isBelow } from "../../engine";
import { INCH, listOf, message, mm, plain, Refusal, refused, type Text, uncovered, unreadable } from "../../messages";
import { CATALOG_FAMILIES, catalogFamily } from "./catalog-names";
import { type Cell, quote, required, valueOf, ZERO_HINT } from "../cells/cells";
import { type Family, productKey, type Variant } from "./family";
import type { Options } from "../options/options";
import { effectiveFor, isFixed, isSameDepth, setAt } from "./depths";
import { steelOf } from "./steel";

export { givenDepth, isDepthInSize, readSize } from "./size";
export { inSteel } from "./steel";

/** The built-in and own products. A wrong row in the own table is refused, or its size would be missing unnoticed. */
export function allFamilies({ catalog }: Options): readonly Family[] {
  if (catalog?.faults[0]) throw catalog.faults[0];
  if (!catalog) return CATALOG_FAMILIES;
  const builtIn = CATALOG_FAMILIES.filter(({ name }) => !catalog.families.has(productKey(name)));
  return [...builtIn, ...catalog.families.values()];
}

export function sizesOf(family: Family): (readonly Variant[])[] {
  return [...family.sizes.values()].map((variants) => {
    if (variants instanceof Refusal) throw variants;
    return variants;
  });
}

export function readFamily(cell: Cell, options: Options): Family {
  const name = String(required(valueOf(cell, "product"), "product", 'a name such as "HIT-HY200"'));
  const family = catalogFamily(name, options.catalog?.families);
  if (family) return family;
  if (/\b(hex|square) head\b/i.test(name) && !/\bheavy hex/i.test(name)) {
    const reason = "is not in the catalogue, and its head may bear less than a listed one's";
    throw uncovered("product", `${quote(name)} ${reason}; give its bearing area with the catalog option`);
  }
  const names = allFamilies(options).map((each) => each.name);
  const containing = names.filter((each) => productKey(name).length > 2 && productKey(each).includes(productKey(name)));
  if (containing.length > 1)
    throw unreadable("product", `${quote(name)} could be ${listOf(containing.slice(0, 12))}; name one`);
  const known = `${names.slice(0, 20).join(", ")}${names.length > 20 ? "…" : ""}`;
  throw unreadable("product", `${quote(name)} is not one of ${known}; for another product, use the catalog option`);
}

/** A hint for a depth that is not listed. It may be an empty cell, or the nominal embedment. */
function depthHint(variants: readonly Variant[], hef: number): Text {
  if (hef === 0) return `; ${ZERO_HINT}`;
  const effective = effectiveFor(variants, hef);
  if (effective !== undefined) return message`; that is the nominal embedment h_nom, whose hef is ${mm(effective)}`;
  return variants[0]?.product.system === "screw" ? "; hef is the effective depth, which is less than h_nom" : "";
}

/** Finds the variant that comes in the depth. If no depth is given, the size must have one typical depth. */
export function variantAt(variants: readonly Variant[], hef: number | undefined): { variant: Variant; hef: number } {
  const first = variants[0] as Variant;
  if (hef === undefined) {
    if (variants.length === 1 && first.size.hefTypical !== undefined)
      return { variant: first, hef: first.size.hefTypical };
    throw unreadable("hef", message`${setAt(variants)}; give the depth`);
  }
  for (const variant of variants) {
    if (!isBelow(hef, variant.size.hefMin) && !isBelow(variant.size.hefMax, hef)) return { variant, hef };
  }
  const isUs = basisOf(first.product) === "ACI";
  // A depth that is listed in inches may have been given in rounded mm.
  const listed = isUs && variants.find((variant) => isFixed(variant) && isSameDepth(variant.size.hefMin, hef));
  if (listed) return { variant: listed, hef: listed.size.hefMin };
  const notListed = message`${setAt(variants)}, not at ${refused(hef)}`;
  if (isUs && hef > 0 && hef < first.size.hefMin / 2 && hef * INCH < 2 * (variants.at(-1) as Variant).size.hefMax)
    throw uncovered("hef", message`${notListed}; for inches, write "${plain(hef)} in"`);
  if (hef !== 0 && variants.length === 1 && first.size.hefMin < first.size.hefMax) checkDepth(first, hef);
  throw uncovered("hef", message`${notListed}${depthHint(variants, hef)}`);
}

export function mortarOf(family: Family, { mortar }: Options): string | undefined {
  if (mortar !== undefined && family.mortar !== undefined && mortar !== family.mortar) {
    throw unreadable("mortar", `${mortar} differs from the ${family.mortar} in the product's name; keep one`);
  }
  return mortar ?? family.mortar;
}

/** Refuses a steel, a temperature range or a site condition that the product does not have. */
export function anchorFor(variant: Variant, options: Options, cracked: boolean): Anchor {
  const { product, size } = variant;
  const { temperature = "I", mortar, wet = false } = options;
  const steel = steelOf(variant, options);
  if (!product.temperatures.includes(temperature)) {
    throw uncovered("temperature", `${product.name} has no range ${temperature}, only ${listOf(product.temperatures)}`);
  }
  if (mortar !== undefined || wet) checkSite(product, { mortar, wet });
  const anchor = anchorOf(product, size, steel, temperature, cracked);
  if (anchor.fuk < 700 && steel === "R" && (options.steel === "A4-70" || variant.steels?.includes("A4-70"))) {
    throw uncovered(
      "steel",
      `the stainless rod of ${anchorName(anchor)} is class 50, not A4-70; give R to design that`,
    );
  }
  return anchor;
}

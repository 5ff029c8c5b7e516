/** Finds a product by any of its names, or by a whole designation. */
import { PRODUCTS } from "../../catalog";
import { takeApart } from "./designation";
import { type Family, familyBasis, familyOf, productKey } from "./family";
import { takeInchesApart } from "./inch-designation";

const ENTRIES = PRODUCTS.map((product) => {
  const inInches = PRODUCTS.find(({ name }) => name === product.inInches);
  return { product, family: { ...familyOf(product), inInches: inInches && familyOf(inInches) } };
});

export const CATALOG_FAMILIES: readonly Family[] = ENTRIES.map(({ family }) => family);

const BY_NAME = new Map<string, Family>(
  ENTRIES.flatMap(({ product, family }) => {
    const aliases = Object.entries(product.aliases).map(
      ([alias, mortar]) => [productKey(alias), mortar ? { ...family, mortar } : family] as const,
    );
    return [...aliases, [product.name, family], [productKey(product.name), family]] as const;
  }),
);

type Families = ReadonlyMap<string, Family>;

/** An own product replaces the built-in product of the same name, also under that product's aliases. */
function byName(name: string, own: Families | undefined): Family | undefined {
  if (!own) return BY_NAME.get(name) ?? BY_NAME.get(productKey(name));
  const builtIn = BY_NAME.get(productKey(name));
  const found = own.get(productKey(name)) ?? (builtIn && (own.get(productKey(builtIn.name)) ?? builtIn));
  return found?.inInches ? { ...found, inInches: byName(found.inInches.name, own) } : found;
}

/** The standard of an inch rod, after the name of its mortar. */
const ROD_STANDARD = / (ASTM )?F ?1554$/;

/** Reads a US product's designation. A mortar that is sold in both systems needs an inch size or an inch rod. */
function inchFamily(text: string, own: Families | undefined): Family | undefined {
  const named = takeInchesApart(text);
  const whole = byName(named.rest, own);
  const found = whole ?? byName(named.rest.replace(ROD_STANDARD, ""), own);
  const isInInches = named.size?.endsWith(" in") || named.steels.some((steel) => /^\d+$/.test(steel));
  const family = isInInches ? (found?.inInches ?? found) : found;
  if (!family || familyBasis(family) !== "ACI") return undefined;
  return { ...family, named: whole ? named : { ...named, rod: "plain" } };
}

function metricFamily(text: string, own: Families | undefined): Family | undefined {
  const named = takeApart(text.replace(/([\dAR])(HIT-?V)$/i, "$1 $2"));
  const whole = byName(named.rest || (named.rod === "capsule" ? "HVZ" : ""), own);
  if (whole) return { ...whole, named };
  // An R that is not part of the product's name is Hilti's mark for stainless steel.
  const stainless = named.rest.endsWith("R") ? byName(named.rest.slice(0, -1), own) : undefined;
  return stainless && { ...stainless, named: { ...named, steels: [...named.steels, "R"] } };
}

/** The product that a name or a whole designation means. `own` holds the user's products by `productKey`. */
export function catalogFamily(text: string, own?: Families): Family | undefined {
  const plain = byName(text, own);
  if (plain) return plain;
  const metric = metricFamily(text, own);
  return metric && familyBasis(metric) !== "ACI" ? metric : (inchFamily(text, own) ?? metric);
}

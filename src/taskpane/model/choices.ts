/** What the lists offer, and what a choice in one does to the others. */
import { allowsCracked, type Basis, basisOf, type Product, steelsOf, SYSTEM_TITLES } from "../../catalog";
import type { Setup } from "../../engine";
import {
  CATALOG_FAMILIES,
  type Family,
  type Matrix,
  type OwnCatalog,
  readFamily,
  readOwnCatalog,
  type TableInWorkbook,
  type Variant,
} from "../../input";
import { attempt, Refusal } from "../../messages";
import { unitsOf } from "../units";
import { withoutCode } from "./doubts";
import { type Form, WITHOUT_PRODUCT_OPTIONS } from "./form";

type Catalog = TableInWorkbook | undefined;

const READ = new WeakMap<Matrix, OwnCatalog | Refusal>();

export function ownCatalogOf({ rows }: TableInWorkbook): OwnCatalog | Refusal {
  const own = READ.get(rows) ?? attempt(() => readOwnCatalog(rows));
  READ.set(rows, own);
  return own;
}

function readableOwn(catalog: Catalog): OwnCatalog | undefined {
  const own = catalog && ownCatalogOf(catalog);
  return own instanceof Refusal ? undefined : own;
}

/** A name in the user's table wins over the catalogue's. */
export function isOwnProduct(product: string, catalog: Catalog): boolean {
  const builtIn = CATALOG_FAMILIES.find(({ name }) => name === product);
  const own = readableOwn(catalog);
  return !builtIn || (own !== undefined && readFamily(product, { catalog: own }).sizes !== builtIn.sizes);
}

const variantsOf = (family: Family | undefined): Variant[] =>
  [...(family?.sizes.values() ?? [])].flatMap((variants) => (variants instanceof Refusal ? [] : variants));

export const firstVariant = (family: Family): Variant | undefined => variantsOf(family)[0];

/** With `basis`, those for that family of codes, and any own product whose rows are all wrong. */
export function familiesOf(catalog: Catalog, basis?: Basis): Family[] {
  const builtIn = CATALOG_FAMILIES.filter(({ name }) => !isOwnProduct(name, catalog));
  return [...builtIn, ...(readableOwn(catalog)?.families.values() ?? [])].filter((family) => {
    const first = basis && firstVariant(family);
    return !first || basisOf(first.product) === basis;
  });
}

/** The products' names under their kind and maker. */
export function productGroups(catalog: Catalog, basis: Basis): [title: string, names: string[]][] {
  const systems = Object.keys(SYSTEM_TITLES);
  const placed = familiesOf(catalog, basis).map((family) => {
    const { system = "own", maker = "" } = firstVariant(family)?.product ?? {};
    return {
      name: family.name,
      order: systems.indexOf(system),
      title: SYSTEM_TITLES[system] + (maker && `: ${maker}`),
    };
  });
  const titles = new Set(placed.sort((a, b) => a.order - b.order).map(({ title }) => title));
  return [...titles].map((title) => [title, placed.filter((each) => each.title === title).map(({ name }) => name)]);
}

/** All sizes of the form's product, but those whose row in an own table is wrong. */
export function variantsOfProduct({ product }: Form, catalog: Catalog): Variant[] {
  return variantsOf(familiesOf(catalog).find(({ name }) => name === product));
}

/** One for each range of depths in which the form's size is set. */
export const variantsOfSize = (form: Form, catalog: Catalog): Variant[] =>
  variantsOfProduct(form, catalog).filter(({ size }) => size.name === form.size);

function variantAtDepth(form: Form, variants: Variant[]): Variant | undefined {
  const hef = unitsOf(form).length.tryRead(form.hef);
  return variants.find(({ size }) => typeof hef === "number" && size.hefMin <= hef && hef <= size.hefMax);
}

/** The variant at the form's depth, or the size's first variant while that depth is wrong. */
export function variantOf(form: Form, catalog: Catalog): Variant | undefined {
  const variants = variantsOfSize(form, catalog);
  return variantAtDepth(form, variants) ?? variants[0];
}

export const productOf = (form: Form, catalog: Catalog): Product | undefined => variantOf(form, catalog)?.product;

export function takesCracks(form: Form, catalog: Catalog): boolean {
  const variant = variantOf(form, catalog);
  return !variant || allowsCracked(variant.product, variant.size);
}

/** Clears the confirmation that the data were checked, as it holds for one size, depth and steel only. */
export const unchecked = (form: Form) => ({ dataChecked: "", ...withoutCode(form, "second-hand") });

export const withSteel = (form: Form, steel: string, catalog: Catalog): Form =>
  withSize({ ...form, steel }, form.size, catalog);

/** Keeps the steel if the size comes in it, and the depth if it is set at it. */
export function withSize(form: Form, size: string, catalog: Catalog): Form {
  const all = variantsOfSize({ ...form, size }, catalog);
  const steelsIn = (variant: Variant) => steelsOf(variant.product, variant.size);
  const steels = all.flatMap(steelsIn);
  const steel = steels.includes(form.steel) ? form.steel : (steels[0] ?? form.steel);
  const variants = all.filter((variant) => steelsIn(variant).includes(steel));
  const [next, first] = [{ ...form, ...unchecked(form), size, steel }, variants[0]?.size];
  if (!first || variantAtDepth(next, variants)) return next;
  return { ...next, hef: unitsOf(form).length.entry(first.hefTypical ?? first.hefMin) };
}

/**
 * Keeps the size and the steel if the product has them. The conditions of the job, such as the temperature range or
 * seismic loads, always stay: a product that cannot meet them is refused.
 */
export function withProduct(form: Form, product: string, catalog: Catalog): Form {
  const next = { ...form, ...WITHOUT_PRODUCT_OPTIONS, ...unchecked(form), product };
  const variants = variantsOfProduct(next, catalog);
  const variant = variants.find(({ size }) => size.name === form.size) ?? variants[0];
  return variant ? withSize(next, variant.size.name, catalog) : next;
}

/** The form with an anchor that the search found. */
export function withAnchor(form: Form, { anchor, hef }: Setup): Form {
  const product = anchor.product.name;
  const cleared = { ...(product !== form.product && WITHOUT_PRODUCT_OPTIONS), ...unchecked(form) };
  return {
    ...form,
    ...cleared,
    product,
    size: anchor.size.name,
    steel: anchor.steel,
    hef: unitsOf(form).length.entry(hef),
  };
}

/** The catalogue as tables. */
import {
  allowsCracked,
  allowsSeismic,
  anchorOf,
  BASIC_LOADS,
  basisOf,
  concreteName,
  describeSource,
  isGiven,
  isOwn,
  isSeismicQualified,
  PROPERTIES,
  type PropertyName,
  SEISMIC_CATEGORIES,
  steelsOf,
} from "../catalog";
import { anchorName, cleaningOf, factAt } from "../engine";
import {
  allFamilies,
  anchorFor,
  type Family,
  inSteel,
  type Options,
  type Placed,
  sizesOf,
  type SpecRequest,
  type Variant,
} from "../input";
import { isSameText, isText, message, type Text, uncovered } from "../messages";
import { type Table, tableOf } from "./table";

const eachOnce = (texts: string[]) => [...new Set(texts)].join(", ");
const orBlank = (figure: number | undefined) => (figure !== undefined && isGiven(figure) ? figure : "");

/** "no", or the word `all`, followed by the sizes that pass unless all do. */
function coverage(variants: readonly Variant[], passes: (variant: Variant) => boolean, all: string): string {
  const passing = variants.filter(passes);
  if (passing.length === 0) return "no";
  return passing.length === variants.length ? all : `${all}: ${eachOnce(passing.map(({ size }) => size.name))}`;
}

/** The categories that a size has in any of its steels, with the gap filled. */
function seismicCoverage(variants: readonly Variant[]): string {
  if (variants.some(({ product }) => basisOf(product) === "ACI")) {
    const isQualified = ({ product, size }: Variant) =>
      isSeismicQualified(anchorOf(product, size, steelsOf(product, size)[0] ?? "", "I", true));
    return coverage(variants, isQualified, "C-F");
  }
  const covered = SEISMIC_CATEGORIES.map((category) =>
    coverage(
      variants,
      ({ product, size }) =>
        steelsOf(product, size).some((steel) =>
          allowsSeismic(anchorOf(product, size, steel, "I", true), category, true),
        ),
      category,
    ),
  );
  return covered.filter((text) => text !== "no").join("; ") || "no";
}

export function productsTable(options: Options): Table {
  const rows = allFamilies(options).map((family) => {
    const variants = sizesOf(family).flat();
    const { product } = variants[0] as Variant;
    return [
      family.name,
      product.title,
      product.kind,
      eachOnce(variants.map(({ size }) => size.name)),
      product.steels.join(", "),
      coverage(variants, (variant) => allowsCracked(variant.product, variant.size), "yes"),
      seismicCoverage(variants),
      `${concreteName(product.weakestConcrete)} to ${concreteName(product.strongestConcrete)}`,
      eachOnce(variants.map((variant) => variant.product.edition)),
    ];
  });
  return tableOf("PRODUCTS", rows);
}

const namedVariants = (family: Family): Variant[] =>
  sizesOf(family).flatMap((variants) => variants.map((variant) => ({ ...variant, steels: family.named?.steels })));

/** c_min is that of non-cracked concrete, which is never the smaller. Paired limits hold only as SPEC gives them. */
export function sizesTable(family: Family, options: Options): Table {
  const rows = inSteel(namedVariants(family), options).map((variant) => {
    const { product, size, d0, cmin, smin } = anchorFor(variant, options, false);
    const cracked = allowsCracked(product, size) ? "yes" : "no";
    return [size.name, size.hefMin, size.hefMax, orBlank(size.hefTypical), orBlank(d0), cmin, smin, cracked];
  });
  return tableOf("SIZES", rows);
}

const atBasicConditions = ({ anchor, hef }: Placed) =>
  anchor.steel === anchor.product.steels[0] && anchor.temperature === "I" && hef === anchor.size.hefTypical;

/** `undefined` where the data have none. A basic load holds only at the conditions that it is printed for. */
export function propertyOf(placed: Placed, name: PropertyName): number | Text | undefined {
  const { anchor, hef, h } = placed;
  if (name === "edition") return anchor.product.edition;
  if (name === "cleaning") return cleaningOf(anchor, hef);
  return name in BASIC_LOADS && !atBasicConditions(placed) ? undefined : factAt(anchor, name, hef, h);
}

function propertyTable(placed: Placed): Table {
  const rows = (Object.keys(PROPERTIES) as PropertyName[]).flatMap((name) => {
    const value = propertyOf(placed, name);
    const source = placed.anchor.facts.get(name)?.source ?? {
      origin: isOwn(placed.anchor.product) ? "own" : "printed",
    };
    return value === undefined
      ? []
      : [[name, value, PROPERTIES[name].unit, describeSource(source), PROPERTIES[name].description]];
  });
  return tableOf("SPEC", rows);
}

const isSame = (a: number | Text | undefined, b: number | Text) =>
  isText(a) && isText(b) ? isSameText(a, b) : Object.is(a, b);

/** A property that is the same at every depth needs none. */
function oneProperty({ placed, extremes }: SpecRequest, property: PropertyName): number | Text {
  const values = extremes.map((each) => propertyOf(each, property));
  const [atAnyDepth] = values;
  if (atAnyDepth !== undefined && values.every((value) => isSame(value, atAnyDepth))) return atAnyDepth;
  const { anchor, hef } = placed();
  const value = propertyOf(placed(), property);
  if (value !== undefined) return value;
  if (!anchor.facts.has(property)) throw uncovered("property", `the data of ${anchorName(anchor)} have no ${property}`);
  const conditions = factAt(anchor, "basicConditions", hef, NaN);
  throw uncovered(
    "property",
    message`${property} is printed only for the basic conditions (${conditions}); use NRD or VRD`,
  );
}

/** One property as a single cell, or the table of all. */
export const specTable = (request: SpecRequest): Table =>
  request.property ? [[oneProperty(request, request.property)]] : propertyTable(request.placed());

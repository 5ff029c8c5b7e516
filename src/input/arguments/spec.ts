/** The arguments of SPEC. */
import { type Anchor, PROPERTIES, type PropertyName } from "../../catalog";
import { anchorName, checkThickness, leastThickness } from "../../engine";
import { listOf, uncovered, unreadable } from "../../messages";
import { type Cell, givenValue, quote } from "../cells/cells";
import type { Variant } from "../products/family";
import { headingKey, Vocabulary } from "../tables/headings";
import { LENGTH, readNumber } from "../cells/numbers";
import type { Options } from "../options/options";
import { anchorFor, givenDepth, readFamily, readSize, variantAt } from "../products/products";
import { listedDepth } from "../units/lengths";
import { under } from "../units/system";

export interface Placed {
  readonly anchor: Anchor;
  readonly hef: number;
  readonly h: number;
}

export interface SpecRequest {
  readonly property: PropertyName | undefined;
  /** Refuses where the depth is open. */
  placed(): Placed;
  /** Where the depth is open: the anchor at its least and greatest depths. Otherwise empty. */
  readonly extremes: readonly Placed[];
}

const OTHER_NAMES: Partial<Record<PropertyName, string[]>> = {
  torque: ["Tinst", "Tmax"],
  h1: ["h0"],
  k8: ["k"],
  NRkp: ["N0Rkp"],
  As: ["Ase"],
};

const VOCABULARY = new Vocabulary(
  (Object.keys(PROPERTIES) as PropertyName[]).map((name) => ({ name, aliases: OTHER_NAMES[name] })),
);

function readProperty(cell: Cell): PropertyName | undefined {
  const value = givenValue(cell, "property");
  if (value === undefined) return undefined;
  const key = headingKey(String(value));
  const found = VOCABULARY.find({ key, text: key });
  if (found) return found.spec.name;
  const near = VOCABULARY.nearMatches(key).slice(0, 4);
  const advice = near.length > 0 ? `did you mean ${listOf(near)}?` : "leave it out for a table of them all";
  throw unreadable("property", `${quote(value)} is not a property; ${advice}`);
}

export function readSpec(
  cells: { product: Cell; size: Cell; hef?: Cell; property?: Cell },
  options: Options,
): SpecRequest {
  const size = readSize(readFamily(cells.product, options), cells.size);
  const typed = readNumber(cells.hef, "hef", LENGTH, under(options.units));
  const depth = givenDepth(size, options.units === "US" ? listedDepth(size.variants, typed) : typed);
  const place = (variant: Variant, hef: number): Placed => {
    const anchor = anchorFor(variant, options, options.cracked ?? false);
    if (!anchor.assessed) throw uncovered("cracked", `${anchorName(anchor)} is for non-cracked concrete only`);
    return { anchor, hef, h: options.thickness ?? leastThickness(anchor, hef) };
  };
  const isOpen = depth === undefined && (size.variants.length > 1 || size.variants[0]?.size.hefTypical === undefined);
  return {
    property: readProperty(cells.property),
    extremes: isOpen
      ? size.variants.flatMap((each) => [place(each, each.size.hefMin), place(each, each.size.hefMax)])
      : [],
    placed() {
      const { variant, hef } = variantAt(size.variants, depth);
      const placed = place(variant, hef);
      checkThickness(placed.anchor, hef, placed.h);
      return placed;
    },
  };
}

/** The arguments of HEFMIN and SUGGEST, and what PLATESUGGEST shares with them. */
import { type Basis, basisOf, type Product } from "../../catalog";
import {
  basisOfMethod,
  type Choice,
  gridProblem,
  isAccepted,
  leastDepth,
  type SearchedMember,
  suggest,
  type Trial,
} from "../../engine";
import { attempt, Refusal, unreadable } from "../../messages";
import type { Cell } from "../cells/cells";
import type { Variant } from "../products/family";
import { concreteFor } from "./concrete";
import {
  basisFor,
  concreteForVerdict,
  crackedFor,
  crackedForVerdict,
  type MemberCells,
  type Purpose,
  readEdges,
  readGrid,
  readLoads,
  settingsFor,
} from "./fastening";
import { LENGTH, readNumber } from "../cells/numbers";
import type { Options } from "../options/options";
import {
  allFamilies,
  anchorFor,
  inSteel,
  mortarOf,
  readFamily,
  readSize,
  sizesOf,
  variantAt,
} from "../products/products";
import { readCracked } from "../cells/words";
import { searching } from "../units/search";
import { under } from "../units/system";

export interface BriefCells extends MemberCells {
  readonly NEd: Cell;
  readonly VEd: Cell;
  readonly spacings?: Cell;
}

/** US products are listed under an ACI method only. */
export const listedBasis = ({ method }: Options): Basis => basisOfMethod(method ?? "datasheet");

export const readMember = (
  cells: MemberCells,
  basis: Basis,
  { units }: Options,
): SearchedMember & { cracked: boolean } => ({
  concrete: concreteForVerdict(concreteFor(basis, cells.concrete, units), basis),
  thickness: readNumber(cells.thickness, "thickness", LENGTH, under(units)),
  edges: readEdges(cells.edges, under(units)),
  cracked: crackedForVerdict(readCracked(cells.cracked)),
});

export const choiceOf = (variant: Variant, options: Options, cracked: boolean, purpose: Purpose): Choice => ({
  anchor: anchorFor(variant, options, crackedFor(cracked, options)),
  settings: settingsFor(variant.product, options, purpose),
});

/** Every size in every steel, as its depth ranges. A product that cannot honour an option is no candidate. */
export function listedSizes<Candidate>(
  options: Options,
  candidateOf: (variant: Variant, inItsSteel: Options) => Candidate,
): Candidate[][] {
  const isListed = (product: Product) =>
    basisOf(product) === listedBasis(options) &&
    (product.system !== "cast-in" || options.castIn) &&
    (!product.needsDataCheck || isAccepted(options, "second-hand"));
  const tried = allFamilies(options)
    .flatMap(sizesOf)
    .filter(([first]) => first && isListed(first.product))
    .flatMap((variants) => {
      const steels = options.steel === undefined ? (variants[0]?.product.steels ?? []) : [options.steel];
      return steels.map((steel) => {
        const own = { ...options, steel };
        return attempt(() => inSteel(variants, own).map((variant) => candidateOf(variant, own)));
      });
    });
  const sizes = tried.filter((size): size is Candidate[] => !(size instanceof Refusal));
  if (sizes.length === 0) throw tried[0];
  return sizes;
}

function readBrief(cells: BriefCells, options: Options, basis: Basis) {
  const loads = readLoads(cells.NEd, cells.VEd, options);
  const member = readMember(cells, basis, options);
  return {
    problem: gridProblem(
      { ...member, grid: readGrid(cells.spacings, options, under(options.units)), angle: options.angle ?? 0 },
      loads,
    ),
    candidateOf: (variant: Variant, own: Options) => choiceOf(variant, own, member.cracked, "verdict"),
  };
}

export function findLeastDepth(cells: BriefCells & { product: Cell; size: Cell }, options: Options): Trial {
  const family = readFamily(cells.product, options);
  const { variants, depth } = readSize(family, cells.size);
  mortarOf(family, options);
  const named = depth === undefined ? undefined : variantAt(variants, depth).variant;
  if (named && named.size.hefMin < named.size.hefMax) {
    throw unreadable("size", `it names a depth, which is what is sought; give "${named.size.name}" alone`);
  }
  const { problem, candidateOf } = readBrief(cells, options, basisFor(variants[0]?.product as Product, options));
  const size = () => inSteel(named ? [named] : variants, options).map((variant) => candidateOf(variant, options));
  return searching(cells, options, problem, (each) => [leastDepth(each, size())])[0] as Trial;
}

export function findAnchors(cells: BriefCells, options: Options): Trial[] {
  const { problem, candidateOf } = readBrief(cells, options, listedBasis(options));
  return searching(cells, options, problem, (each) => suggest(each, listedSizes(options, candidateOf)));
}

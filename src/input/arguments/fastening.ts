/** From the arguments of a worksheet function to a fastening that the engine covers. */
import { type Basis, basicConcrete, basisOf, psi, type Concrete, type Product } from "../../catalog";
import {
  annexFactors,
  categoryNeeded,
  checkData,
  checkFastening,
  DEFAULT_SETTINGS,
  type Edges,
  type Fastening,
  type Grid,
  leastThickness,
  type Loads,
  needsOtherMethod,
  NO_EDGES,
  type Settings,
  type Setup,
  shared,
} from "../../engine";
import { message, mm, unreadable } from "../../messages";
import { type Cell, explainingZero, isBlank, listOfCells } from "../cells/cells";
import { FORCE, LENGTH, type NumberContext, readNumber } from "../cells/numbers";
import type { OptionName, Options } from "../options/options";
import { anchorFor, givenDepth, isDepthInSize, mortarOf, readFamily, readSize, variantAt } from "../products/products";
import { readCracked } from "../cells/words";
import {
  areUnitsUnsaid,
  checkInches,
  contextOf,
  explainingSlips,
  type LengthCells,
  listedDepth,
} from "../units/lengths";
import { isBare } from "../units/mix-ups";
import { under } from "../units/system";
import { concreteFor } from "./concrete";
import { noteSource } from "./ordinary";

export interface MemberCells extends Pick<LengthCells, "scheduled"> {
  readonly concrete?: Cell;
  readonly cracked?: Cell;
  readonly thickness?: Cell;
  readonly edges?: Cell;
}

export interface SetupCells extends MemberCells {
  readonly product: Cell;
  readonly size: Cell;
  readonly hef?: Cell;
}

export interface FasteningCells extends SetupCells {
  readonly spacings?: Cell;
}

/** A resistance may rest on the data sheet's basic conditions. A verdict, and so a plate, may not. */
export type Purpose = "resistance" | "verdict" | "plate";

/** An option sets the setting of its own name. An annex sets the factors that are not given. */
function givenSettings(options: Options): Settings {
  const settings: Record<string, unknown> & Settings = { ...DEFAULT_SETTINGS };
  for (const name in options) if (name in settings) settings[name] = options[name as OptionName] ?? settings[name];
  const { seismic = "none", fire = "none", annex } = options;
  if (seismic === "site" && options.agS === undefined)
    throw unreadable("agS", "seismic is site, so give the site's acceleration in g");
  const category = seismic === "site" ? categoryNeeded(settings) : seismic !== "none" && seismic;
  Object.assign(settings, { seismic: category, fire: fire !== "none" && fire });
  if (annex) {
    for (const [name, factor] of Object.entries(annexFactors(annex, category !== false)))
      settings[name] = options[name as OptionName] ?? factor;
  }
  return settings;
}

/** In fire the concrete counts as cracked, whatever it is in service. */
export const crackedFor = (cracked: boolean, { fire }: Options): boolean =>
  cracked || (fire !== undefined && fire !== "none");

export function settingsFor(product: Product, options: Options, purpose: Purpose): Settings {
  const settings = givenSettings(options);
  if (basisOf(product) === "ACI") {
    return Object.assign(settings, { method: options.method ?? "ACI318-19", barYield: options.barYield ?? psi(60000) });
  }
  const { seismic } = settings;
  const needsEn = !product.sheet || needsOtherMethod("ETAG", settings);
  const method = options.method ?? (needsEn ? "EN1992-4" : seismic || purpose === "plate" ? "ETAG" : "datasheet");
  // The sheets assume bars against splitting, and so does their cross-check, unless the user says that there are none.
  return Object.assign(settings, { method, splittingBars: options.splittingBars ?? method === "datasheet" });
}

/** `settingsFor`, for rows whose options differ only in `names`. A product's rows share one object while these stay the same. */
export function sharingSettings(names: readonly OptionName[]): typeof settingsFor {
  const varying = names.filter((name) => name in DEFAULT_SETTINGS);
  const latest = new Map<Product, { options: Options; settings: Settings }>();
  return (product, options, purpose) => {
    const last = latest.get(product);
    if (last && varying.every((name) => options[name] === last.options[name])) return shared(last.settings);
    const settings = settingsFor(product, options, purpose);
    latest.set(product, { options, settings });
    return settings;
  };
}

/** A method of the other family is refused first, as that is the cause of whatever else would not fit. */
export function basisFor(product: Product, { method }: Options): Basis {
  if (method) checkData(product, method);
  return basisOf(product);
}

export function readEdges(argument: Cell, context?: NumberContext): Edges {
  if (isBlank(argument)) return NO_EDGES;
  const cells = listOfCells(argument, "edges", 4);
  const edge = (index: number) => readNumber(cells[index], "edges", LENGTH, context) ?? Infinity;
  return [edge(0), edge(1), edge(2), edge(3)];
}

function countOf(name: "columns" | "rows", count: number | undefined, spacing: number | undefined): number {
  if (count === undefined) return spacing === undefined ? 1 : 2;
  const part = name === "columns" ? "s1" : "s2";
  const which = `${name === "columns" ? "first" : "second"} spacing (${part})`;
  if (count > 1 && spacing === undefined)
    throw unreadable("spacings", `${name} is ${count}, so give the ${which}`, part);
  if (count === 1 && spacing !== undefined) {
    throw unreadable(
      "spacings",
      message`${name} is 1, yet the ${which} is ${mm(spacing)}; remove one of the two`,
      part,
    );
  }
  return count;
}

export function readGrid(argument: Cell, options: Options, context?: NumberContext): Grid {
  const cells = isBlank(argument) ? undefined : listOfCells(argument, "spacings", 2);
  const s1 = readNumber(cells?.[0], "spacings", LENGTH, context);
  const s2 = readNumber(cells?.[1], "spacings", LENGTH, context);
  return {
    columns: countOf("columns", options.columns, s1),
    rows: countOf("rows", options.rows, s2),
    s1: s1 ?? 0,
    s2: s2 ?? 0,
  };
}

export function concreteForVerdict(concrete: Concrete | undefined, basis: Basis): Concrete {
  if (concrete) return concrete;
  const example = basis === "ACI" ? `f'c, such as "4000 psi"` : 'a class such as "C30/37"';
  throw unreadable("concrete", `it is blank, and a verdict never rests on a guess; give ${example}`);
}

export function crackedForVerdict(cracked: boolean | undefined): boolean {
  if (cracked === undefined)
    throw unreadable("cracked", "it is blank, and a verdict never rests on a guess; give TRUE or FALSE");
  return cracked;
}

/** Its limits are not yet checked. */
export function readSetup(cells: SetupCells, options: Options, purpose: Purpose, settingsOf = settingsFor): Setup {
  const family = readFamily(cells.product, options);
  const size = readSize(family, cells.size);
  const context = contextOf(cells, options);
  const isUs = options.units === "US";
  const typed = readNumber(cells.hef, "hef", LENGTH, context);
  const given = isUs ? listedDepth(size.variants, typed) : typed;
  const depth = givenDepth(size, given);
  const basis = basisFor(size.variants[0]?.product as Product, options);
  const concrete = concreteFor(basis, cells.concrete, options.units);
  const cracked = readCracked(cells.cracked);
  if (purpose !== "resistance") {
    concreteForVerdict(concrete, basis);
    crackedForVerdict(cracked);
  }
  const thickness = readNumber(cells.thickness, "thickness", LENGTH, context);
  const edges = readEdges(cells.edges, context);
  const { variant, hef } = variantAt(size.variants, depth);
  mortarOf(family, options);
  const anchor = anchorFor(variant, options, crackedFor(cracked ?? false, options));
  const setup = {
    anchor,
    hef,
    concrete: concrete ?? basicConcrete(anchor.product),
    h: thickness ?? leastThickness(anchor, hef),
    edges,
    settings: settingsOf(anchor.product, options, purpose),
    assumed: {
      hef: depth === undefined,
      concrete: concrete === undefined,
      cracked: cracked === undefined,
      thickness: thickness === undefined,
      depthInSize: isDepthInSize(size, given),
      units: areUnitsUnsaid(cells, options, anchor),
    },
  };
  if (isUs) checkInches(cells, setup);
  return setup;
}

export function readFastening(
  cells: FasteningCells,
  options: Options,
  purpose: Exclude<Purpose, "plate">,
  settingsOf = settingsFor,
): Fastening {
  return explainingSlips(options, () => {
    const { anchor, hef, concrete, h, edges, settings, assumed } = readSetup(cells, options, purpose, settingsOf);
    const grid = readGrid(cells.spacings, options, contextOf(cells, options));
    const fastening = { anchor, hef, concrete, h, edges, settings, assumed, grid, angle: options.angle ?? 0 };
    explainingZero(() => checkFastening(fastening));
    if (settings.seismic || settings.fire)
      noteSource(fastening, (other) => readFastening(cells, other, purpose), options);
    return fastening;
  });
}

export interface GivenLoads extends Loads {
  /** The one that was blank, and counts as none. */
  readonly blank: "NEd" | "VEd" | undefined;
}

/** `columns` are their headings in a schedule. */
export function readLoads(
  NEd: Cell,
  VEd: Cell,
  { units }: Options = {},
  columns?: { readonly NEd?: NumberContext; readonly VEd?: NumberContext },
): GivenLoads {
  const N = readNumber(NEd, "NEd", FORCE, under(units, columns?.NEd));
  const V = readNumber(VEd, "VEd", FORCE, under(units, columns?.VEd));
  if (N === undefined && V === undefined) throw unreadable("NEd", "both NEd and VEd are blank; give a load, or 0");
  return {
    N: N ?? 0,
    V: V ?? 0,
    blank: N === undefined ? "NEd" : V === undefined ? "VEd" : undefined,
    isBare: (!columns?.NEd?.hasUnit && isBare(NEd)) || (!columns?.VEd?.hasUnit && isBare(VEd)),
  };
}

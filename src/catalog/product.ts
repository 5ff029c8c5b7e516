import { PSI, type Text } from "../messages";
import type { Row, TemperatureRange } from "./facts";
import type { Rule } from "./rule";

export interface Concrete {
  /** Cylinder strength, N/mm². */
  readonly fck: number;
  /** Cube strength, N/mm². NaN where the concrete is specified by f'c alone. */
  readonly fckCube: number;
}

export const C20_25: Concrete = { fck: 20, fckCube: 25 };
export const C50_60: Concrete = { fck: 50, fckCube: 60 };

/** The classes of EN 206, with the two that the UK adds. */
export const CONCRETE_CLASSES: readonly Concrete[] = Object.entries({
  16: 20,
  20: 25,
  25: 30,
  28: 35,
  30: 37,
  32: 40,
  35: 45,
  40: 50,
  45: 55,
  50: 60,
  55: 67,
  60: 75,
  70: 85,
  80: 95,
  90: 105,
}).map(([fck, fckCube]) => ({ fck: Number(fck), fckCube }));

/** Concrete as ACI 318 specifies it. */
export const specifiedStrength = (fc: number): Concrete => ({ fck: fc, fckCube: NaN });

export const hasClass = ({ fckCube }: Concrete): boolean => !Number.isNaN(fckCube);

/** The name in a form that the argument `concrete` reads. An f'c is in psi if that gives a whole number. */
export function concreteName(concrete: Concrete): string {
  const { fck, fckCube } = concrete;
  if (hasClass(concrete)) return `C${fck}/${fckCube}`;
  const inPsi = Number((fck / PSI).toPrecision(10));
  return Number.isInteger(inPsi) ? `${inPsi} psi` : `${Number(fck.toPrecision(10))} MPa`;
}

/** The family of codes for which data were assessed. Data of one family cannot be used with the other's codes. */
export type Basis = "European" | "ACI";

export const basisOf = (product: Product): Basis => product.basis ?? "European";

/** A column of the product's rows. A size that comes in two depths has two. */
export interface Size {
  readonly name: string;
  readonly column: number;
  readonly hefMin: number;
  readonly hefMax: number;
  /** The depth to take where none is given. */
  readonly hefTypical: number | undefined;
  /** The steels that it comes in, if those are not all of the product's. */
  readonly steels?: readonly string[];
  /** The 2 of "hef2", if the maker's number differs from the position among this size's depths. */
  readonly step?: number;
}

/** The details in which Hilti's simplified ETAG method differs between data sheets. */
export interface SimplifiedSheet {
  readonly method: "simplified";
  /** Pry-out is limited by pull-out as well as by the cone. */
  readonly pryOutUsesPullOut: boolean;
  /** The power of f_h, as numerator and denominator. */
  readonly edgeThicknessPower: readonly [number, number];
}

export type Sheet = SimplifiedSheet | { readonly method: "cc" };

export interface CuringBand {
  readonly from: number;
  readonly to: number;
  /** The curing time. All times are in minutes. */
  readonly cure: number;
  readonly work?: number;
  /** The time until a screwed-on setting tool may be removed. */
  readonly release?: number;
}

export interface Mortar {
  /** It is "" if the product has only one mortar. */
  readonly name: string;
  /** In rising order of temperature. Empty where the times are not known. */
  readonly bands: readonly CuringBand[];
  /** Multiplies the curing time in wet concrete. Absent where the sheet does not cover wet concrete. */
  readonly wetFactor?: number;
}

/** A known weakness of a data sheet, and when it matters. */
export interface Caution {
  readonly when: "sheet's tension" | "sheet's edge" | "thinner than 100 mm" | "always";
  readonly text: Text;
}

export interface Product {
  readonly name: string;
  readonly title: string;
  /** "" for a plain rod or an own product. */
  readonly maker: string;
  /** Other ways to write the name, each with the mortar that it implies. */
  readonly aliases: Readonly<Record<string, string>>;
  /** The US product that the same name means if the size is in inches. */
  readonly inInches?: string;
  /** Which depth the maker's program prints in brackets after an inch size, as in "3/8 (2 1/2)". */
  readonly bracketedDepth?: "hef" | "hnom";
  /** How it is set, which decides what the site needs. An own table does not say. */
  readonly system: "injection" | "capsule" | "expansion" | "screw" | "cast-in" | "own";
  /** How the design codes check its pull-out. */
  readonly kind: "bonded" | "mechanical" | "headed";
  /** Its head is a nut, which the user may replace with an anchor plate. */
  readonly headIsNut?: boolean;
  /** A European undercut anchor gets a headed anchor's seismic factors if it has a headed anchor's cone factor. */
  readonly isUndercut?: boolean;
  /** The default is "European". */
  readonly basis?: Basis;
  readonly edition: string;
  /** A note about the edition. It is shown among a design's assumptions, but not in each row of a schedule. */
  readonly editionNote?: string;
  /** Much of its data has only one second-hand source, so a pass is a REVIEW until the engineer checks the data. */
  readonly needsDataCheck?: boolean;
  readonly weakestConcrete: Concrete;
  readonly strongestConcrete: Concrete;
  /** The first is the default. The list is [""] if there is no choice. */
  readonly steels: readonly string[];
  /** Other names of its steels. */
  readonly steelAliases?: Readonly<Record<string, string>>;
  readonly temperatures: readonly TemperatureRange[];
  readonly sizes: readonly Size[];
  readonly rows: readonly Row[];
  /** ψc: the influence of the concrete's strength on pull-out or bond. */
  readonly strengthFactor: Rule;
  /** The thickness from which ψh,sp grows, where it is not h_min. The sheet's f_h,sp uses it too. */
  readonly splittingThickness?: Rule;
  /** The data sheet's own method. A product without one, such as any own product, is designed by the codes. */
  readonly sheet?: Sheet;
  readonly mortars: readonly Mortar[];
  /** Cleaning by hand pump is allowed in non-cracked concrete up to these limits. */
  readonly manualCleaning?: { readonly maxBit: number; readonly maxDepthOverDiameter: number; readonly text: Text };
  readonly cautions: readonly Caution[];
}

/** Whether the product comes from the user's table, and not from the catalogue. */
export const isOwn = (product: Product): boolean => product.system === "own";

export const steelsOf = (product: Product, size: Size): readonly string[] => size.steels ?? product.steels;

/** The titles of the groups in a list of products, in their order. */
export const SYSTEM_TITLES: Readonly<Record<Product["system"], string>> = {
  injection: "Injection anchors",
  capsule: "Capsule anchors",
  expansion: "Wedge anchors",
  screw: "Concrete screws",
  "cast-in": "Cast-in bolts",
  own: "Own products",
};

/** Sizes that each come in one listed depth. A size's name is the prefix and its diameter. */
export const fixedSizes = (d: readonly number[], depths: readonly number[], prefix = "M"): Size[] =>
  depths.map((hef, column) => ({ name: prefix + d[column], column, hefMin: hef, hefMax: hef, hefTypical: hef }));

/** The concrete that is taken if none is given. */
export const basicConcrete = (product: Product): Concrete =>
  basisOf(product) === "ACI" ? product.weakestConcrete : C20_25;

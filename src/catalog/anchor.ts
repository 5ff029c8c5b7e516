/** One size of a product under one set of conditions, with its figures laid out flat for the calculation. */
import { FIRE_NAMES, SEISMIC_NAMES } from "./accidental";
import { EVALUATED_FIGURES } from "./evaluation";
import { type Conditions, type Fact, factsOf, isRule, type TemperatureRange } from "./facts";
import { basisOf, type Product, type Size, steelsOf } from "./product";
import type { PropertyName } from "./properties";
import { depthRule, type Rule } from "./rule";

/** The value of `NRkp` where the assessment finds that pull-out does not govern. */
export const NOT_DECISIVE = "not decisive";

/** The value of `NRkp` where it follows from the head's bearing area. */
export const BY_THE_HEAD = "by the head";

/** Every product must have these. A missing limit would be NaN, which would let every length pass. */
const REQUIRED = ["d", "As", "cmin", "smin"] as const;
const EUROPEAN = ["k7", "k8", "gammaInst", "NRks", "gammaMsN", "VRks", "gammaMsV"] as const;

/** For each basis: its required rows, the figure that shows each kind to be assessed, and its name for c_cr,sp. */
const BY_BASIS = {
  European: { needs: [...EUROPEAN, "ccrsp"], bonded: "tauRk", mechanical: "NRkp", headed: "NRkp", splitting: "ccrsp" },
  ACI: { needs: ["anchorType", "ductility"], bonded: "tauK", mechanical: "Np", headed: "d", splitting: "cac" },
} as const;

/** A figure that the product lacks is NaN. Test it with `isGiven`. */
const OPTIONAL = [
  ...(["d0", "heftyp", "lf", "dh", "th", "dShank", "fuk", "fyk", "M0Rks", "k1"] as const),
  ...(["cForSmin", "sForCmin", "hstd", "cminThin", "sminThin", "cForSminThin", "sForCminThin"] as const),
  ...(["NRds", "NRdsSleeve", "N0Rdp", "N0Rdc", "VRds", "V0Rdc"] as const),
  ...(["tauRk", "tauUcr", "psi0Sus", "NRkp", "N0Rksp"] as const),
  ...SEISMIC_NAMES,
  ...FIRE_NAMES,
  ...EUROPEAN,
  ...EVALUATED_FIGURES,
];

/** The properties that an anchor holds as plain numbers. */
export type FigureName = (typeof REQUIRED)[number] | (typeof OPTIONAL)[number] | "dnom";

export interface Anchor extends Conditions, Readonly<Record<FigureName, number>> {
  readonly product: Product;
  readonly size: Size;
  /** Every value with its source. The other fields repeat those that the calculation reads. */
  readonly facts: ReadonlyMap<PropertyName, Fact>;
  /** False in cracked concrete that the product is not assessed for. */
  readonly assessed: boolean;
  /** Its steel is of grade A4 or better. */
  readonly stainless: boolean;
  readonly hmin: Rule;
  /** c_cr,sp, or c_ac for ACI 318. If the data have neither, it is 1.5·hef. */
  readonly ccrsp: Rule;
}

export const isGiven = (figure: number): boolean => !Number.isNaN(figure);

const CONE_EDGE = depthRule("1.5*hef");

function assemble(product: Product, size: Size, conditions: Conditions): Anchor {
  const facts = factsOf(product.rows, size.column, conditions);
  const basis = BY_BASIS[basisOf(product)];
  const missing = ([...REQUIRED, "hmin", ...basis.needs] as const).filter((name) => !facts.has(name));
  if (missing.length > 0) throw new Error(`${product.name} ${size.name} has no row for ${missing.join(", ")}`);
  const figure = (name: PropertyName) => {
    const value = facts.get(name)?.value;
    return typeof value === "number" ? value : NaN;
  };
  const length = (name: PropertyName) => {
    const value = facts.get(name)?.value;
    return isRule(value) ? value : depthRule(String(value as number));
  };
  const figures = Object.fromEntries([...REQUIRED, ...OPTIONAL].map((name) => [name, figure(name)]));
  return {
    product,
    size,
    steel: conditions.steel,
    cracked: conditions.cracked,
    temperature: conditions.temperature,
    facts,
    assessed: facts.has(basis[product.kind]),
    stainless: /^(R|HCR|SS|A4.*)$/.test(conditions.steel),
    dnom: figure(facts.has("dnom") ? "dnom" : "d"),
    hmin: length("hmin"),
    ccrsp: facts.has(basis.splitting) ? length(basis.splitting) : CONE_EDGE,
    // Keep this spread last. At the start it would give each anchor its own hidden class, which slows every look-up.
    ...(figures as Record<Exclude<FigureName, "dnom">, number>),
  };
}

/** A size has one anchor for each steel, temperature range and crack state. The map is weak, so own sizes are freed. */
const assembled = new WeakMap<Size, Anchor[]>();

/** The steel and the temperature range must be among the product's, and the size must come in that steel. */
export function anchorOf(
  product: Product,
  size: Size,
  steel: string,
  temperature: TemperatureRange,
  cracked: boolean,
): Anchor {
  const steelIndex = product.steels.indexOf(steel);
  const rangeIndex = product.temperatures.indexOf(temperature);
  if (steelIndex < 0 || rangeIndex < 0) throw new RangeError(`${product.name} has no steel ${steel} in ${temperature}`);
  let anchors = assembled.get(size);
  if (!anchors) assembled.set(size, (anchors = []));
  const slot = (steelIndex * product.temperatures.length + rangeIndex) * 2 + (cracked ? 1 : 0);
  return (anchors[slot] ??= assemble(product, size, { steel, temperature, cracked }));
}

/** Whether the size is assessed for cracked concrete. */
export const allowsCracked = (product: Product, size: Size): boolean =>
  anchorOf(product, size, steelsOf(product, size)[0] ?? "", "I", true).assessed;

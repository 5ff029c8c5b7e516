/** What the site needs to know: times, cleaning and the hole. */
import {
  type Anchor,
  type CuringBand,
  isGiven,
  isOwn,
  isRule,
  type Mortar,
  type Product,
  type PropertyName,
} from "../../catalog";
import { message, plain, type Text, uncovered } from "../../messages";

export interface SiteConditions {
  /** Of the concrete, in °C. */
  readonly temperature: number;
  /** If the mortar is not known, the time that is safe for every mortar is given. */
  readonly mortar: string | undefined;
  readonly wet: boolean;
}

/** Refuses a mortar or wet concrete that the product does not have. */
export function checkSite(product: Product, { mortar, wet }: Omit<SiteConditions, "temperature">): void {
  if (mortar !== undefined && !product.mortars.some(({ name }) => name === mortar)) {
    throw uncovered("mortar", `${product.name} has no mortar ${mortar}; leave it out`);
  }
  if (wet && !product.mortars.some(({ wetFactor }) => wetFactor !== undefined)) {
    throw uncovered(
      "wet",
      `the data of ${product.name} give no curing time in wet concrete; leave it out, and see its approval`,
    );
  }
}

/** The rows of the curing table that include the temperature, or else the two rows on either side of it. */
function bandsAt(product: Product, { bands }: Mortar, temperature: number): CuringBand[] {
  const within = bands.filter(({ from, to }) => from <= temperature && temperature <= to);
  if (within.length > 0) return within;
  const above = bands.findIndex(({ from }) => from > temperature);
  if (above > 0) return bands.slice(above - 1, above + 1);
  const range = `${bands[0]?.from} to ${bands.at(-1)?.to} °C`;
  throw uncovered("temperature", `${plain(temperature)} °C is outside ${range}, in which ${product.name} may be set`);
}

function timesOf(product: Product, site: SiteConditions, time: (band: CuringBand, mortar: Mortar) => number): number[] {
  if (product.system === "cast-in") {
    throw uncovered("product", `${product.name} is cast in, and may be loaded once the concrete has its strength`);
  }
  if (product.mortars.length === 0 && product.system !== "expansion" && product.system !== "screw") {
    const lack = isOwn(product) ? `the table of ${product.name} has` : `the data of ${product.name} have`;
    throw uncovered("product", `${lack} no times; see its approval`);
  }
  checkSite(product, site);
  const mortars = product.mortars.filter(({ name }) => site.mortar === undefined || name === site.mortar);
  const unknown = mortars.find(({ bands }) => bands.length === 0);
  if (unknown) {
    const wayOut =
      site.mortar === undefined ? "name the other with the mortar option, or see the pack" : "see the pack";
    throw uncovered("mortar", `the data of ${product.name} have no times for mortar ${unknown.name}; ${wayOut}`);
  }
  return mortars.flatMap((mortar) => bandsAt(product, mortar, site.temperature).map((band) => time(band, mortar)));
}

/** Minutes until the anchor may be loaded. 0 for an anchor without mortar. */
export function curingTime(product: Product, site: SiteConditions): number {
  return Math.max(
    0,
    ...timesOf(product, site, ({ cure }, { wetFactor }) => cure * (site.wet ? (wetFactor ?? NaN) : 1)),
  );
}

/** Minutes in which the anchor may be set and adjusted. */
export function workingTime(product: Product, site: SiteConditions): number {
  const time = Math.min(...timesOf(product, site, ({ work }) => work ?? Infinity));
  if (time === Infinity) throw uncovered("product", `the data sheet of ${product.name} gives no working time`);
  return time;
}

/** A value of the catalogue. A value that is a rule is worked out for this depth and thickness. */
export function factAt(anchor: Anchor, name: PropertyName, hef: number, h: number): number | Text | undefined {
  const value = anchor.facts.get(name)?.value;
  return isRule(value) ? value.at(hef, h) : value;
}

/** The cleaning that applies at this depth and crack state. Absent for an own product. */
export function cleaningOf(anchor: Anchor, hef: number): Text | undefined {
  const usual = factAt(anchor, "cleaning", hef, NaN) as Text | undefined;
  const manual = anchor.product.manualCleaning;
  if (!manual) return usual;
  const allowed = !anchor.cracked && anchor.d0 <= manual.maxBit && hef <= manual.maxDepthOverDiameter * anchor.d;
  return allowed
    ? message`${manual.text} Otherwise: ${usual}`
    : message`${usual} Manual cleaning is not allowed
    here.`;
}

export interface Hole {
  readonly diameter: number;
  readonly depth: number;
  /** In cm³, which are ml. */
  readonly volume: number;
}

/** If the data give no drill bit or hole depth, the anchor's own diameter and depth are used. */
export function holeOf(anchor: Anchor, hef: number): Hole {
  const diameter = isGiven(anchor.d0) ? anchor.d0 : anchor.dnom;
  // Saved workbooks rely on the order of SUGGEST, which ranks US products by their effective depth.
  const hnom = anchor.product.basis === "ACI" ? undefined : factAt(anchor, "hnom", hef, NaN);
  const depth = Number(factAt(anchor, "h1", hef, NaN) ?? hnom ?? hef);
  return { diameter, depth, volume: (Math.PI * diameter * diameter * depth) / 4000 };
}

/** A catalogue product written in the format of own products, as a start for a newer edition. */
import {
  type Anchor,
  anchorOf,
  basisOf,
  C20_25,
  CONCRETE_CLASSES,
  FIRE_NAMES,
  isGiven,
  isSecondHand,
  NOT_DECISIVE,
  type Product,
  type Rule,
  SEISMIC_NAMES,
  steelsOf,
  type TemperatureRange,
} from "../../catalog";
import { headingOf, marksText, OWN_COLUMNS, type OwnColumnName, PSI_C_CLASSES } from "../../input";
import { rootFactor } from "../../messages";

/** The largest power, to three decimals, that gives no more than the product's own ψc in any class. */
function strengthExponent({ strengthFactor, strongestConcrete }: Product): number {
  const powers = CONCRETE_CLASSES.filter(({ fck }) => fck > C20_25.fck && fck <= strongestConcrete.fck).map(
    ({ fck, fckCube }) => Math.log(strengthFactor.at(fck, fckCube)) / Math.log(fck / C20_25.fck),
  );
  return Math.floor(1000 * Math.min(...powers) + 1e-9) / 1000;
}

const lengthOf = ({ text }: Rule) => (Number.isNaN(Number(text)) ? text : Number(text));

type Values = Partial<Record<OwnColumnName, string | number>>;

/** By class where the product's rule is, and otherwise as a power. */
function strengthValues(product: Product): Values {
  const { text, at } = product.strengthFactor;
  if (!text.startsWith("IF(")) return { psiCExponent: strengthExponent(product) };
  return Object.fromEntries(PSI_C_CLASSES.map((fck) => [`psiC${fck}`, at(fck, NaN)]));
}

const pullOutOf = (anchor: Anchor) => (anchor.facts.get("NRkp")?.value === NOT_DECISIVE ? "-" : anchor.NRkp);

/** The copy says which of its figures are weak, so that they stay so when it is read. */
function sourceOf(anchor: Anchor, other = anchor): string {
  const { product, facts } = anchor;
  const secondHand = [...facts.keys()].filter((name) => isSecondHand(anchor, name) || isSecondHand(other, name));
  const assumed = facts.get("As")?.source.origin === "assumed" ? (["As"] as const) : [];
  return `Copied from ${product.name}: ${product.edition}${marksText(product.needsDataCheck ? "all" : secondHand, assumed)}`;
}

function valuesOf(name: string, uncracked: Anchor, cracked: Anchor): Values {
  const { product, size } = uncracked;
  const stricter = (limit: "cmin" | "smin" | "sForCmin" | "cForSmin") => Math.max(uncracked[limit], cracked[limit]);
  // Without an assessed value in cracked concrete, pull-out bounds splitting there.
  const N0Rksp = [cracked.N0Rksp, cracked.NRkp].find(isGiven) ?? Infinity;
  const sleeve = isGiven(uncracked.NRdsSleeve) ? uncracked.NRdsSleeve * uncracked.gammaMsN : Infinity;
  return {
    ...uncracked,
    product: name,
    size: size.name,
    type: product.isUndercut ? "undercut" : product.kind,
    hefmin: size.hefMin,
    hefmax: size.hefMax,
    hmin: isGiven(uncracked.hstd) ? uncracked.hstd : lengthOf(uncracked.hmin),
    cmin: stricter("cmin"),
    smin: stricter("smin"),
    sForCmin: stricter("sForCmin"),
    cForSmin: stricter("cForSmin"),
    ccrsp: lengthOf(uncracked.ccrsp),
    NRks: Math.min(uncracked.NRks, sleeve),
    tauCr: cracked.tauRk,
    NRkpUcr: pullOutOf(uncracked),
    NRkpCr: pullOutOf(cracked),
    N0Rksp: Math.min(uncracked.N0Rksp, N0Rksp),
    kcrN: cracked.k1,
    kucrN: uncracked.k1,
    // Left blank, it is warned of in the copy too.
    k7: uncracked.k7 === 1 && uncracked.facts.get("k7")?.source.origin === "assumed" ? NaN : uncracked.k7,
    ...strengthValues(product),
    ...Object.fromEntries([...SEISMIC_NAMES, ...FIRE_NAMES].map((each) => [headingOf(each), cracked[each]])),
    df: Number(uncracked.facts.get("df")?.value),
    fckmax: product.strongestConcrete.fck,
    source: sourceOf(cracked),
  };
}

/** The same in an evaluation report's terms. */
function reportValues(name: string, uncracked: Anchor, cracked: Anchor): Values {
  const { size, facts } = uncracked;
  const listed = (anchor: Anchor, figure: "Np" | "NpEq") =>
    anchor.facts.get(figure)?.value === NOT_DECISIVE ? "-" : anchor[figure];
  return {
    ...uncracked,
    product: name,
    size: size.name,
    type: facts.get("anchorType")?.value as string,
    ductile: facts.get("ductility")?.value === "ductile" ? "yes" : "no",
    hefmin: size.hefMin,
    hefmax: size.hefMax,
    hmin: lengthOf(uncracked.hmin),
    cac: facts.has("cac") ? lengthOf(uncracked.ccrsp) : NaN,
    kcr: cracked.kc / rootFactor(1),
    kuncr: uncracked.kc / rootFactor(1),
    NpUncr: listed(uncracked, "Np"),
    NpCr: listed(cracked, "Np"),
    NpEq: listed(cracked, "NpEq"),
    nUncr: uncracked.nP,
    nCr: cracked.nP,
    tauKcr: cracked.tauK,
    // These are European columns. A head counts by its bearing area.
    dnom: NaN,
    dh: NaN,
    th: NaN,
    ccrsp: NaN,
    source: sourceOf(cracked, uncracked),
  };
}

/**
 * With its heading row. The format has one steel, one temperature range and one set of limits:
 * the stricter crack state's, in a standard member.
 */
export function ownTableOf(product: Product, steel: string, temperature: TemperatureRange): (string | number)[][] {
  const name = [product.name, steel, product.temperatures.length > 1 ? temperature : "", "copy"]
    .filter(Boolean)
    .join(" ");
  const sizes = product.sizes.filter((size) => steelsOf(product, size).includes(steel));
  const rows = sizes.map((size) => {
    const state = (cracked: boolean) => anchorOf(product, size, steel, temperature, cracked);
    const values = (basisOf(product) === "ACI" ? reportValues : valuesOf)(name, state(false), state(true));
    return OWN_COLUMNS.map((column) => {
      const value = values[column.name] ?? NaN;
      return typeof value === "string" ? value : isGiven(value) ? Number(value.toPrecision(12)) : "";
    });
  });
  return [OWN_COLUMNS.map((column) => column.name), ...rows];
}

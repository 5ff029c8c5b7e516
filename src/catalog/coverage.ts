/** What an anchor's data cover, and how well. */
import { FIRE_CLASSES, FIRE_NAMES, type FireClass, fireName, type SeismicCategory, seismicName } from "./accidental";
import { type Anchor, isGiven } from "./anchor";
import type { PropertyName } from "./properties";

/** The names of the figures that apply. If a filled gap has no figure of its own, that of the open gap applies. */
export function seismicNames(anchor: Anchor, category: SeismicCategory, gapFilled: boolean) {
  const byGap = (figure: "VRks" | "deltaV") => {
    const filled = seismicName(`${figure}Filled`, category);
    return gapFilled && isGiven(anchor[filled]) ? filled : seismicName(figure, category);
  };
  return {
    NRks: seismicName("NRks", category),
    VRks: byGap("VRks"),
    /** For a bonded anchor, this is the bond strength. */
    pullOut: seismicName(anchor.product.kind === "bonded" ? "tau" : "NRkp", category),
    deltaN: seismicName("deltaN", category),
    deltaV: byGap("deltaV"),
  };
}

/** Whether steel and pull-out have their values. The displacements may still be missing. */
export function allowsSeismic(anchor: Anchor, category: SeismicCategory, gapFilled: boolean): boolean {
  const { NRks, VRks, pullOut } = seismicNames(anchor, category, gapFilled);
  return anchor.facts.has(NRks) && anchor.facts.has(VRks) && anchor.facts.has(pullOut);
}

const hasFireValues = (anchor: Anchor, fire: FireClass) =>
  FIRE_NAMES.some((name) => name.endsWith(fire) && isGiven(anchor[name]));

/** Why the anchor cannot be designed for this fire, or `undefined` if it can. The text follows the anchor's name. */
export function fireObstacle(anchor: Anchor, fire: FireClass): string | undefined {
  const has = (figure: Parameters<typeof fireName>[0]) => isGiven(anchor[fireName(figure, fire)]);
  const assessed = FIRE_CLASSES.filter((each) => hasFireValues(anchor, each));
  // The code's default values can be higher than assessed ones, so they are not used for a class that is missing.
  if (assessed.length > 0 && !assessed.includes(fire)) {
    return `has fire values for ${assessed.join(" and ")} only; design for a longer one of those, or use the catalog option`;
  }
  // A bonded expansion anchor is checked as a mechanical one, but its mortar softens all the same.
  const { kind, system } = anchor.product;
  const hasMortar = kind === "bonded" || system === "capsule" || system === "injection";
  if (hasMortar && !has(kind === "bonded" ? "tau" : "NRkp") && !has("NRk")) {
    return "is bonded, and has no assessed bond in fire; choose another product, or use the catalog option";
  }
  const hasSteel = (has("NRks") || has("NRk")) && (has("VRks") || has("VRk"));
  if (!hasSteel && anchor.facts.get("As")?.source.origin === "assumed") {
    return "has no known cross-section, which steel in fire needs; choose another product, or use the catalog option";
  }
  return undefined;
}

/** Whether the anchor is qualified for seismic categories C to F of ACI 318. A cast-in anchor always is. */
export function isSeismicQualified({ product, facts }: Anchor): boolean {
  if (product.kind === "headed") return true;
  return (
    (facts.has("VsaEq") || facts.has("alphaVseis")) && facts.has(product.kind === "bonded" ? "alphaNseis" : "NpEq")
  );
}

/** N0Rksp is left out, because it can only lower the code's own base value of splitting. */
const RESISTANCE =
  /^(?!N0Rksp)([NV]Rk|M0Rk|tau|psi0Sus|[NV]sa|Np|nP|nTau|kc|cac|category|alpha[NV]seis|futa|Abrg|As$|delta)/;

/** Whether the figure is a resistance with one second-hand source. */
export const isSecondHand = (anchor: Anchor, name: PropertyName): boolean =>
  RESISTANCE.test(name) && anchor.facts.get(name)?.source.grade === "C";

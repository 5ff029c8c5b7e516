/** The two families of codes share no data, and each has settings that mean nothing in the other. */
import { type Basis, basisOf, type Product } from "../../catalog";
import { uncovered } from "../../messages";
import type { Setup } from "../model/fastening";
import { firstSet, type Method, type Settings } from "../model/settings";

export const basisOfMethod = (method: Method): Basis => (method.startsWith("ACI") ? "ACI" : "European");

/** The settings that each family has no rule for. */
export const FOREIGN_SETTINGS: Readonly<Record<Basis, readonly (keyof Settings)[]>> = {
  European: ["lambda", "shearCase", "interaction", "supplementary", "seismicIn", "ductileSteel", "hook", "torqued"],
  ACI: [
    ...(["agS", "importance", "structural", "displacement", "fire", "denseRebar", "gapFilled"] as const),
    ...(["leverArm", "standOff", "restraint", "cutThreads"] as const),
    ...([
      "annex",
      "gammaC",
      "gammaMsN",
      "gammaMsV",
      "gammaMsRe",
      "gammaMfi",
      "plateSteel",
      "weld",
      "gammaM0",
      "alphaCc",
    ] as const),
  ],
};

const DATA = {
  European: ["a European assessment's", "choose a US product, or enter its evaluation report with the catalog option"],
  ACI: ["for ACI 318", "choose a European product, or enter its ETA with the catalog option"],
} as const;

export function checkData(product: Product, method: Method): void {
  if (basisOf(product) !== basisOfMethod(method)) {
    const [whose, wayOut] = DATA[basisOf(product)];
    const why = `their tests and safety factors differ from those that ${method} assumes`;
    throw uncovered("method", `the data of ${product.name} are ${whose}, and ${why}; leave method out, or ${wayOut}`);
  }
}

export function checkBasis({ anchor, settings }: Setup): void {
  const { method } = settings;
  const basis = basisOfMethod(method);
  checkData(anchor.product, method);
  const name = firstSet(settings, FOREIGN_SETTINGS[basis]);
  if (name) {
    const whose = basis === "ACI" ? "the European methods" : "ACI 318";
    throw uncovered(name, `it belongs to ${whose}, and ${method} has no rule for it; leave it out`);
  }
}

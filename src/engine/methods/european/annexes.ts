/**
 * National partial factors for EN 1992-4. Only sets with a source are listed. For any other, the user gives each factor.
 */
import type { Settings } from "../../model/settings";

interface Annex {
  readonly source: string;
  readonly factors: Partial<Pick<Settings, "gammaC" | "gammaMsN" | "gammaMsV" | "gammaMsRe" | "alphaCc">>;
  /** γc under seismic loads. */
  readonly seismicGammaC?: number;
  /** γ_Ms in shear for a steel whose recommended factor is 1.5, because it is strong or hardens little. */
  readonly strongSteelInShear?: number;
}

export const ANNEXES: Record<Exclude<Settings["annex"], "none">, Annex> = {
  UK: {
    source: "the UK's national annex, which keeps the recommended values but for α_cc (one second-hand source)",
    factors: { alphaCc: 0.85 },
  },
  DK: {
    source:
      "Denmark's national annex of 2024 (two second-hand sources; its lower steel factors under seismic loads are not used)",
    factors: { gammaC: 1.45, gammaMsN: 1.5, gammaMsV: 1.35, gammaMsRe: 1.2 },
    seismicGammaC: 1,
    strongSteelInShear: 1.65,
  },
  FR: { source: "France's national annex of 2022 (one second-hand source)", factors: {}, seismicGammaC: 1.3 },
  AS5216: { source: "AS 5216, as 1/φ (one second-hand source)", factors: { gammaMsRe: 1.25 } },
};

/** The factors of the annex. Factors that the user gives replace them. */
export function annexFactors(name: Settings["annex"], isSeismic: boolean): Annex["factors"] {
  if (name === "none") return {};
  const { factors, seismicGammaC } = ANNEXES[name];
  return isSeismic && seismicGammaC ? { ...factors, gammaC: seismicGammaC } : factors;
}

export function steelFloorInShear({ annex, gammaMsV }: Settings, own: number): number {
  return annex !== "none" && own === 1.5 ? Math.max(gammaMsV, ANNEXES[annex].strongSteelInShear ?? 0) : gammaMsV;
}

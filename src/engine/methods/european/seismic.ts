/** Seismic categories C1 and C2. TR 045, EN 1992-4 clause 9 and Annex C. */
import {
  allowsSeismic,
  anchorOf,
  isGiven,
  PRODUCTS,
  PROPERTIES,
  type SeismicCategory,
  seismicNames,
  steelsOf,
} from "../../../catalog";
import { listOf, message, mm, plain, present, type Text, uncovered } from "../../../messages";
import { anchorName, type Setup } from "../../model/fastening";
import { type CheckName, subscriptOf } from "../../model/modes";
import type { Settings } from "../../model/settings";
import { min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { Betas, Interaction } from "../method";
import { leverArmOption } from "../../layouts/lever-arm";

export const SEISMIC_REFERENCE = "TR 045; EN 1992-4 Annex C";

/** α_seis for one anchor and for a group. For the bars, it applies to their anchorage. */
function tabulated({ anchor }: Setup, check: CheckName): readonly [single: number, group: number] {
  if (check === "N steel") return [1, 1];
  const isLikeHeaded = anchor.product.kind === "headed" || (anchor.product.isUndercut && anchor.k1 >= 8.9);
  const isCone = check === "N cone" || check === "V pry-out";
  return (isCone && !isLikeHeaded) || check === "N bars" || check === "V bars" ? [0.85, 0.75] : [1, 0.85];
}

/** The factors that act on every mode of one direction: for the gap in shear, and for a limit on the displacement. */
export function directionFactor({ anchor, settings }: Setup, isShear: boolean, trace?: Trace): number {
  if (!settings.seismic) return term(trace, 1);
  const at = trace?.citing(SEISMIC_REFERENCE);
  const gap = settings.gapFilled ? "Annular gap, filled" : "Annular gap, not filled";
  const alpha_gap = isShear ? step(at, gap, settings.gapFilled ? 1 : 0.5) : term(at, 1);
  const name = seismicNames(anchor, settings.seismic as SeismicCategory, settings.gapFilled)[
    isShear ? "deltaV" : "deltaN"
  ];
  const [delta_req, delta] = [settings.displacement, anchor[name]];
  const limited = at?.as(`alpha_delta_${isShear ? "V" : "N"}`).bind({ delta: PROPERTIES[name].symbol });
  const alpha_delta =
    delta_req > 0 ? step(limited, "Limit on the displacement", min(1, delta_req / delta)) : term(at, 1);
  return term(trace, alpha_gap * alpha_delta);
}

export function modeFactor(setup: Setup, check: CheckName, n: number, trace?: Trace): number {
  const table = { alpha: setup.settings.seismic ? tabulated(setup, check)[n > 1 ? 1 : 0] : 1 };
  const at = setup.settings.seismic
    ? trace?.citing(SEISMIC_REFERENCE).as(`alpha_seis_${subscriptOf(check)}`)
    : trace?.folded();
  const alpha_seis = step(at, n > 1 ? "Seismic reduction, group" : "Seismic reduction, one anchor", table.alpha);
  return alpha_seis;
}

export function seismicReduction(setup: Setup, check: CheckName, n: number, trace?: Trace): number {
  if (!setup.settings.seismic) return term(trace, 1);
  const alpha_seis = modeFactor(setup, check, n, trace);
  const alpha_all = received(trace, directionFactor(setup, check.startsWith("V"), trace));
  return term(trace, alpha_all * alpha_seis);
}

export function seismicInteraction({ beta_N, beta_V }: Betas, trace?: Trace): Interaction {
  const beta_NV = step(trace, "Tension with shear: βN + βV ≤ 1", beta_N + beta_V);
  return { utilisation: beta_NV, rule: "βN + βV ≤ 1" };
}

/** The category that a site needs, by TR 045's table. A country may change it. */
export function categoryNeeded({ agS, importance, structural }: Settings): Settings["seismic"] {
  if (agS <= 0.05) return false;
  return importance === "I" || (agS <= 0.1 && importance !== "IV" && !structural) ? "C1" : "C2";
}

const siteOf = ({ agS, importance, structural }: Settings) =>
  `a ${structural ? "structural" : "non-structural"} part in importance class ${importance} at a_g·S = ${plain(agS)} g`;

/** Names the products that have data for the category, each with its smallest such size. */
function productsFor(category: SeismicCategory): string {
  const names = PRODUCTS.flatMap((product) => {
    const first = product.sizes.find((size) =>
      allowsSeismic(anchorOf(product, size, steelsOf(product, size)[0] ?? "", "I", true), category, true),
    );
    return first ? `${product.name} has, from ${first.name}` : [];
  });
  return names.join("; ");
}

export function refuseSeismic(setup: Setup): void {
  const { anchor, settings } = setup;
  const { seismic: category, gapFilled } = settings;
  if (category === "C-F") {
    throw uncovered(
      "seismic",
      `C-F are ACI 318's categories, and ${settings.method} has no rule for them; give C1 or C2`,
    );
  }
  if (!category) return;
  if (category === "C1" && categoryNeeded(settings) === "C2")
    throw uncovered("seismic", `${siteOf(settings)} needs C2, not C1`);
  const cracked = anchorOf(anchor.product, anchor.size, anchor.steel, anchor.temperature, true);
  if (!allowsSeismic(cracked, category, gapFilled)) {
    const wayOut = allowsSeismic(cracked, category, true)
      ? " for an open gap; fill it, and set gapFilled to TRUE"
      : `; ${productsFor(category)}`;
    throw uncovered("seismic", `${anchorName(anchor)} has no seismic ${category} data${wayOut}`);
  }
  if (!anchor.cracked)
    throw uncovered("cracked", `seismic ${category} is designed in cracked concrete; set cracked to TRUE`);
  const option = leverArmOption(setup);
  if (option)
    throw uncovered(
      option,
      `a lever arm is not covered under seismic loads${option === "grout" ? "; keep the mortar within d/2" : ""}`,
    );
  const { deltaN, deltaV } = seismicNames(anchor, category, gapFilled);
  if (settings.displacement > 0 && !isGiven(anchor[deltaN] + anchor[deltaV])) {
    throw uncovered(
      "displacement",
      `${anchorName(anchor)} has no displacements for ${category}; leave it out, or use the catalog option`,
    );
  }
}

export function seismicWarnings({ anchor, settings }: Setup): Text[] {
  const { agS } = settings;
  const category = settings.seismic as SeismicCategory | false;
  const needed = categoryNeeded(settings);
  const need =
    agS > 0 && `By TR 045, ${siteOf(settings)} needs ${needed ? `category ${needed}` : "no seismic design"}.`;
  if (!category) return present([need && needed && `${need} This check is static.`]);
  const { deltaN, deltaV } = seismicNames(anchor, category, settings.gapFilled);
  const moves = present([
    isGiven(anchor[deltaN]) && message`${mm(anchor[deltaN])} in tension`,
    isGiven(anchor[deltaV]) && message`${mm(anchor[deltaV])} in shear`,
  ]);
  return present([
    need ||
      (category === "C1" &&
        "Seismic category C1 suffices only for importance class I, or for non-structural parts at a_g·S ≤ 0.1 g."),
    "The seismic loads must come from elastic or capacity design, and the anchors must be outside plastic hinges.",
    moves.length > 0
      ? message`Displacements under seismic load: ${listOf(moves, "and")}.`
      : "The data give no displacements under seismic load.",
    category === "C2" &&
      settings.displacement === 0 &&
      message`The displacement is not limited. For a support that is taken as rigid, set displacement to ${mm(3)}.`,
  ]);
}

/** The steel of one anchor: by its report, or else from its area and strength. */
import { isGiven } from "../../../catalog";
import { type Group, type Layout, once } from "../../layouts/layout";
import { memberOf } from "../../member";
import type { Setup } from "../../model/fastening";
import { calculated, type Check } from "../../model/modes";
import { min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { ofOneAnchor } from "../common";
import { clause } from "./clauses";
import { constant } from "./constants";
import { designValue, isSeismic, typeOf } from "./factors";

function tensileStrength({ anchor }: Setup, trace?: Trace): number {
  const f_uta_max = constant("f_uta_max", trace);
  const f_uta_eff = step(trace, "f_uta as it counts", min(anchor.futa, 1.9 * anchor.fya, f_uta_max), "N/mm²");
  return f_uta_eff;
}

export function nominalTension(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  if (isGiven(anchor.Nsa)) return term(trace, anchor.Nsa);
  const f_uta_eff = tensileStrength(setup, trace);
  const N_sa = step(trace, "Nominal strength of the steel in tension", (anchor.As * f_uta_eff) / 1000, "kN");
  return N_sa;
}

export const steelInTension = once(({ setup }: Group, trace) =>
  calculated("N steel", designValue(setup, "N_s", nominalTension(setup, trace), trace)),
);

/** In a trace, its result is `V_sa`. */
function nominalShear(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  if (isGiven(anchor.Vsa)) return anchor.Vsa;
  const f_uta_eff = tensileStrength(setup, trace);
  const isStud = typeOf(setup) === "headed stud";
  const V_sa = step(
    trace,
    "Nominal strength of the steel in shear",
    ((isStud ? 1 : 0.6) * anchor.As * f_uta_eff) / 1000,
    "kN",
  );
  return V_sa;
}

const ownShear = once(({ setup }: Group, trace): number => {
  const { anchor, settings } = setup;
  const isListed = isSeismic(setup, "V") && isGiven(anchor.VsaEq);
  const isScaled = isSeismic(setup, "V") && isGiven(anchor.alphaVseis);
  const V_sa = isListed ? NaN : nominalShear(setup, trace);
  const psi_grout =
    settings.grout > 0 ? step(trace?.citing(clause(setup, "grout")), "Built-up grout pad", 0.8) : term(trace, 1);
  const R_n = term(trace, psi_grout * (isListed ? anchor.VsaEq : isScaled ? anchor.alphaVseis * V_sa : V_sa));
  return designValue(setup, "V_s", R_n, trace);
});

/**
 * The share of the anchors whose steel takes the shear. If breakout is checked on the farthest row only, the rows in
 * front of it may have broken out.
 */
function farthestShare(layout: Layout): number {
  if (layout.setup.settings.shearCase !== "welded") return 1;
  const { freeEdges } = memberOf(layout.setup);
  return Math.min(1, ...freeEdges.map((side) => (layout.rowsFrom(side).at(-1)?.n ?? NaN) / layout.all.n));
}

/** In oversized holes, two rods take the shear (Design Guide 1), but never more than half of all rods. */
export const shareInOversizedHoles = (n: number): number => Math.min(0.5, 2 / n);

export function steelInShear(layout: Layout, trace?: Trace): Check {
  const ofOne = received(trace, ownShear(layout.all, trace));
  const isLoose = layout.setup.settings.oversizedHoles && layout.all.n > 1;
  const share = isLoose ? shareInOversizedHoles(layout.all.n) : farthestShare(layout);
  if (share === 1) return ofOneAnchor(layout, "V", calculated("V steel", ofOne), trace);
  const which = isLoose ? "bear in oversized holes" : "stand in the farthest row";
  trace?.given("share", `Share of the anchors that ${which}`, share, "");
  const R_d = term(trace, share * ofOne);
  const note = isLoose
    ? `${share < 0.5 ? "two" : "half"} of the rods take all the shear`
    : "the farthest row takes all the shear";
  return ofOneAnchor(layout, "V", calculated("V steel", R_d, note), trace);
}

/**
 * Uncracked concrete in tension: the factor that raises its strength, and the factor for splitting that lowers it again.
 */
import { isGiven } from "../../../catalog";
import type { Group } from "../../layouts/layout";
import { memberOf } from "../../member";
import { isBonded, type Setup } from "../../model/fastening";
import { max, min, PI, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { clause } from "./clauses";
import { constant } from "./constants";
import { isCastIn, shared, strength } from "./factors";

/** `k_c` from the evaluation report for this state of cracking, or else the code's value for cracked concrete. */
export function coneFactor(setup: Setup, trace?: Trace): number {
  if (isGiven(setup.anchor.kc)) return setup.anchor.kc;
  return constant(isCastIn(setup) ? "castInCone" : "postInstalledCone", trace);
}

export function uncrackedFactor(setup: Setup, trace?: Trace): number {
  const { cracked, kc } = setup.anchor;
  const [isPlain, isCast] = [cracked || isGiven(kc), isCastIn(setup)];
  const state = cracked
    ? "Cracked concrete"
    : isPlain
      ? "Uncracked concrete, which k_c allows for"
      : "Uncracked concrete";
  const psi_c_N = step(trace && shared(trace, setup, "psi_c_N"), state, isPlain ? 1 : isCast ? 1.25 : 1.4);
  return psi_c_N;
}

/** `tau_uncr`, at this f'c. */
export function uncrackedBond(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const at = trace && shared(trace, setup, "bond");
  const f_c_eff = strength(setup, trace);
  const f_c_ref = constant("f_c_ref", at);
  const gain = term(at, (f_c_eff / f_c_ref) ** anchor.nTau);
  const tau_uncr = step(at, "Bond stress in uncracked concrete", anchor.tauKuncr * gain, "N/mm²");
  return tau_uncr;
}

/** `c_ac` as the report lists it, or else by the equation in the reports of adhesive anchors. */
function criticalEdge(setup: Setup, trace?: Trace): number {
  const { anchor, hef: h_ef, h } = setup;
  if (!isBonded(setup) || anchor.facts.has("cac")) return anchor.ccrsp.at(h_ef, h);
  const at = trace && shared(trace, setup, "psi_cp_N").citing("the evaluation report");
  const f_c_eff = strength(setup, trace);
  const tau_uncr = uncrackedBond(setup, trace);
  const k_c = coneFactor(setup, trace);
  const psi_c_N = uncrackedFactor(setup, trace);
  const tau_ac = constant("tau_ac", at);
  const tau_cone = term(at, (k_c * psi_c_N * sqrt(h_ef * f_c_eff)) / (PI * anchor.d));
  const c_ac = step(
    at,
    "Critical edge distance",
    h_ef * (min(tau_uncr, tau_cone) / tau_ac) ** 0.4 * (3.1 - 0.7 * min(h / h_ef, 2.4)),
    "mm",
  );
  return c_ac;
}

export const maySplit = (setup: Setup): boolean =>
  !isCastIn(setup) &&
  !setup.anchor.cracked &&
  !setup.settings.splittingBars &&
  memberOf(setup).nearestEdge() < Infinity;

/** The factor ψcp. An edge distance below `least` counts as `least`. */
export function splitting(group: Group, least: number, symbol: string, trace?: Trace): number {
  const c_least = received(trace, least);
  const { setup, member } = group;
  if (!maySplit(setup)) return term(trace, 1);
  const c_ac = criticalEdge(setup, trace);
  const c_nearest = received(trace, member.nearestEdge(trace));
  const at = trace?.as(symbol + group.suffix).citing(clause(setup, symbol === "psi_cp_N" ? symbol : "bond"));
  return step(at, "Splitting of uncracked concrete", min(1, max(c_nearest, c_least) / c_ac));
}

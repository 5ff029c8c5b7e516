/** The bond of adhesive anchors. */
import { type Group, type LoadedGroup, once, type Reach } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { calculated, type Mode } from "../../model/modes";
import { min, PI, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { Breakout } from "../groups";
import { eccentricity } from "./breakout";
import { clause } from "./clauses";
import { constant } from "./constants";
import { lightweight, reduction, shared, strength } from "./factors";
import { splitting, uncrackedBond } from "./splitting";

function influence(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const at = trace && shared(trace, setup, "bond");
  const tau_uncr = uncrackedBond(setup, trace);
  const tau_0 = constant("tau_0", at);
  const c_Na = step(at, "Reach of one anchor's bond", 10 * anchor.d * sqrt(tau_uncr / tau_0), "mm");
  return c_Na;
}

export const BONDS: Reach = {
  tag: "_a",
  of({ setup }, trace) {
    const c_Na = influence(setup, trace);
    return term(trace, 2 * c_Na);
  },
};

function basic(setup: Setup, trace?: Trace): number {
  const { anchor, hef: h_ef } = setup;
  const at = trace && shared(trace, setup, "bond");
  const f_c_eff = strength(setup, trace);
  const f_c_ref = constant("f_c_ref", at);
  const lambda_a = lightweight(setup, true, trace);
  const isShaken = Boolean(setup.settings.seismic);
  const tau = step(
    at,
    "Bond stress",
    (isShaken ? anchor.alphaNseis : 1) * anchor.tauK * (f_c_eff / f_c_ref) ** anchor.nTau,
    "N/mm²",
  );
  const N_ba = step(at, "Basic bond strength of one anchor", (lambda_a * tau * PI * anchor.d * h_ef) / 1000, "kN");
  return N_ba;
}

const centric = once((group: Group, trace): Breakout => {
  const { setup, member } = group;
  const c_nearest = received(trace, member.nearestEdge(trace));
  const at = trace?.within(group.suffix, "");
  const N_ba = basic(setup, trace);
  const c_Na = influence(setup, trace);
  const s_cr = term(at, 2 * c_Na);
  const area = group.area(s_cr, at);
  const A_Nao = step(at, "Influence area of one anchor", (2 * c_Na) ** 2, "mm²");
  const A_Na = step(at, "Influence area, cut at the edges", area, "mm²");
  const psi_ed_Na = step(at, "Nearest edge", min(1, 0.7 + (0.3 * c_nearest) / c_Na));
  const psi_cp = received(at, splitting(group, term(at, c_Na), "psi_cp_Na", at));
  return { R_k: term(at, (A_Na / A_Nao) * psi_ed_Na * psi_cp * N_ba), s_cr };
});

export function bond(part: LoadedGroup, trace?: Trace): number {
  const { group } = part;
  const at = trace?.citing(clause(group.setup, "bond"));
  const { R_k, s_cr } = centric(group, at);
  const psi_ec = eccentricity(part, s_cr, "psi_ec_Na", at);
  const N_ag = step(at?.as(`N_ag${group.suffix}`), "Nominal bond strength of the group", R_k * psi_ec, "kN");
  return N_ag;
}

/** The limit on sustained tension, given as a limit on the whole tension, of which `alpha_sus` is the sustained share. */
export function sustained(setup: Setup, trace?: Trace): Mode {
  const alpha_sus = setup.settings.sustained;
  const N_ba = basic(setup, trace);
  const phi = reduction(setup, "N_c", trace);
  const N_s = step(trace?.as("N_sus"), "Design strength under sustained tension", 0.55 * phi * N_ba, "kN");
  return calculated(
    "N sustained",
    term(trace, N_s / alpha_sus),
    alpha_sus < 1 ? "as a limit on the whole tension" : "",
  );
}

/** The equations that belong to EN 1992-4 only. */
import { isGiven } from "../../../catalog";
import type { Group, Layout, LoadedGroup } from "../../layouts/layout";
import { memberOf } from "../../member";
import { leastThickness, type Setup } from "../../model/fastening";
import { max, min, PI, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { isHeaded, pullOutAtHead } from "./headed";
import { type Bond, bondStrength, type Equations, orNone, SHARED } from "../european/equations";
import type { Eased } from "../european/breakout";

function strength({ concrete: { fck: f_ck } }: Setup, trace?: Trace): number {
  const isCapped = f_ck > 60;
  const f = term(trace, isCapped ? min(60, f_ck) : f_ck);
  return f;
}

export function coneFactor(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const [cracked, isAssessed, headed] = [anchor.cracked, isGiven(anchor.k1), isHeaded(setup)];
  const state = cracked ? "Cracked concrete" : "Non-cracked concrete";
  const k_1 = step(trace, state, isAssessed ? anchor.k1 : headed ? (cracked ? 8.9 : 12.7) : cracked ? 7.7 : 11);
  return k_1;
}

/** Equation (7.36). It needs non-cracked concrete, and pure shear on anchors at least 10·d apart in line with it. */
function psi_grout(layout: Layout, trace?: Trace): number | undefined {
  const { anchor, settings } = layout.setup;
  const t_g = settings.grout;
  if (t_g === 0 || anchor.cracked || t_g > Math.min(40, 5 * anchor.dnom) || layout.spacingInPureShear() < 10 * anchor.d)
    return undefined;
  return step(trace, "Thick mortar", 1 - 0.01 * t_g);
}

function N0_Rk_c(setup: Setup, trace?: Trace): number {
  const { hef: h_ef } = setup;
  const f = strength(setup, trace);
  const k_1 = coneFactor(setup, trace);
  return step(trace, "Cone of one anchor", (k_1 * sqrt(f) * h_ef ** 1.5) / 1000, "kN");
}

/** It uses the edge distance of the whole fastening, not of the group, which is the safer reading. */
export function psi_M_N(part: LoadedGroup, { whole }: Layout, trace?: Trace): number {
  const { hef: h_ef } = whole.setup;
  if (memberOf(whole.setup).nearestEdge() < 1.5 * h_ef || whole.compressionShare < 0.8) return term(trace, 1);
  const z = part.z(trace);
  return step(trace, "Compression beside the cone", max(1, 2 - z / (1.5 * h_ef)));
}

function bond(setup: Setup, trace?: Trace): Bond {
  const { anchor, hef: h_ef } = setup;
  const alpha_sus = setup.settings.sustained;
  const tau = bondStrength(setup, trace);
  const psi_sus = step(trace, "Sustained load", min(1, anchor.psi0Sus + 1 - alpha_sus));
  const N0_Rk_p = step(trace, "Bond of one anchor", (PI * anchor.d * h_ef * tau * psi_sus) / 1000, "kN");
  const s_cr_Np = step(
    trace,
    "Critical spacing, twice c_cr,Np",
    min(3 * h_ef, 7.3 * anchor.d * sqrt(psi_sus * anchor.tauUcr)),
    "mm",
  );
  if (psi_sus === 1) return { tau, N0_Rk_p, s_cr_Np };
  // In a narrow member, a shorter s_cr,Np can raise the resistance by more than the lower bond reduces it. So the ψsus
  // that gives the least resistance is checked too.
  const eased: Eased = (reach, at) => {
    const psi_sus_eff = step(
      at?.unfolded(),
      "Its factor",
      min(1, max(psi_sus, (3 * h_ef * reach) / ((7.3 * anchor.d) ** 2 * anchor.tauUcr))),
    );
    const N0 = term(at, (N0_Rk_p * psi_sus_eff) / psi_sus);
    const s_cr = step(
      at?.unfolded(),
      "Critical spacing",
      min(3 * h_ef, 7.3 * anchor.d * sqrt(psi_sus_eff * anchor.tauUcr)),
      "mm",
    );
    return { N0, s_cr };
  };
  return { tau, N0_Rk_p, s_cr_Np, eased };
}

function tau_Rk_c(setup: Setup, trace?: Trace): number {
  const { anchor, hef: h_ef } = setup;
  const f = strength(setup, trace);
  const k_1 = coneFactor(setup, trace);
  return step(trace, "Bond strength at which the cone governs", (k_1 * sqrt(h_ef * f)) / (PI * anchor.d), "N/mm²");
}

/**
 * Without an assessed value, pull-out is used. An assessed value holds for one depth and one state of cracking, so the
 * cone is still an upper limit.
 */
function N0_Rk_sp(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const N0_Rk_sp_ETA = orNone(anchor.N0Rksp);
  const standsIn = isGiven(anchor.N0Rksp) ? "none" : anchor.product.kind;
  const N0_Rk_p = standsIn === "bonded" ? bond(setup, trace).N0_Rk_p : Infinity;
  const N_Rk_p = standsIn === "bonded" || standsIn === "none" ? Infinity : EQUATIONS.N_Rk_p(setup, trace);
  const N0_Rk_c = EQUATIONS.N0_Rk_c(setup, trace);
  return step(trace, "Splitting of one anchor", min(N0_Rk_c, N0_Rk_sp_ETA, N0_Rk_p, N_Rk_p), "kN");
}

function psi_h_sp({ setup, member }: Group, trace?: Trace): number {
  const { anchor, hef: h_ef, h } = setup;
  const h_min = leastThickness(anchor, h_ef);
  const c_nearest = received(trace, member.nearestEdge(trace));
  return step(trace, "Member thickness", min(2, (min(h, max(h_min, h_ef + 1.5 * c_nearest)) / h_min) ** (2 / 3)));
}

function isExempt({ setup, member }: Group, n: number, trace?: Trace): boolean {
  const c_cr_sp = setup.anchor.ccrsp.at(setup.hef, setup.h);
  const isGroup = n > 1;
  const c_nearest = received(trace, member.nearestEdge(trace));
  return term(trace, c_nearest >= (isGroup ? 1.2 : 1) * c_cr_sp);
}

function l_f({ anchor, hef: h_ef }: Setup, trace?: Trace): number {
  const d_nom = anchor.dnom;
  const [isAssessed, isSlender] = [isGiven(anchor.lf), d_nom <= 24];
  return step(
    trace,
    "Effective length in shear",
    min(isAssessed ? anchor.lf : h_ef, isSlender ? 12 * d_nom : max(8 * d_nom, 300)),
    "mm",
  );
}

function psi_re_V({ anchor, settings }: Setup, trace?: Trace): number {
  const hasStirrups = anchor.cracked && settings.edgeRebar === "stirrups";
  return step(trace, "Edge reinforcement", hasStirrups ? 1.4 : 1);
}

const AS_ASSESSED = { f: strength, N_Rk_p: SHARED.N_Rk_p };

export const EQUATIONS: Equations = {
  ...SHARED,
  ...{ f: strength, N0_Rk_c, bond, tau_Rk_c, N0_Rk_sp, psi_h_sp, isExempt, l_f, psi_re_V },
  exemption: "no edge is within c_cr,sp (1.2·c_cr,sp for a group)",
  q: 0.5,
  psi_grout,
  N_Rk_p: (setup, trace) => (isHeaded(setup) ? pullOutAtHead(setup, AS_ASSESSED, trace) : SHARED.N_Rk_p(setup, trace)),
};

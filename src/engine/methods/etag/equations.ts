/** The equations that belong to ETAG 001 Annex C only, and those of TR 029 for bonded anchors. */
import { isGiven } from "../../../catalog";
import type { Group } from "../../layouts/layout";
import { isBonded, leastThickness, type Setup } from "../../model/fastening";
import { max, min, PI, received, sqrt, step, term } from "../../working/step";
import { ruleFormula, type Trace } from "../../working/trace";
import { type Bond, bondStrength, type Equations, orNone, SHARED } from "../european/equations";

function f({ concrete: { fckCube: f_ck_cube } }: Setup, trace?: Trace): number {
  return term(trace, f_ck_cube);
}

function N0_Rk_c({ anchor: { cracked }, concrete: { fckCube: f_ck_cube }, hef: h_ef }: Setup, trace?: Trace): number {
  const k_1 = step(trace, cracked ? "Cracked concrete" : "Non-cracked concrete", cracked ? 7.2 : 10.1);
  return step(trace, "Cone of one anchor", (k_1 * sqrt(f_ck_cube) * h_ef ** 1.5) / 1000, "kN");
}

function bond(setup: Setup, trace?: Trace): Bond {
  const { anchor, hef: h_ef } = setup;
  const tau = bondStrength(setup, trace);
  const N0_Rk_p = step(trace, "Bond of one anchor", (PI * anchor.d * h_ef * tau) / 1000, "kN");
  const s_cr_Np = step(
    trace,
    "Critical spacing, twice c_cr,Np",
    min(3 * h_ef, 20 * anchor.d * sqrt(anchor.tauUcr / 7.5)),
    "mm",
  );
  return { tau, N0_Rk_p, s_cr_Np };
}

function tau_Rk_c({ anchor, concrete: { fckCube: f_ck_cube }, hef: h_ef }: Setup, trace?: Trace): number {
  const { cracked } = anchor;
  return step(
    trace,
    "Bond strength at which the cone governs",
    ((cracked ? 2.3 : 3.2) * sqrt(h_ef * f_ck_cube)) / anchor.d,
    "N/mm²",
  );
}

/** An assessed value holds for one depth and one state of cracking, so the cone is still an upper limit. */
function N0_Rk_sp(setup: Setup, trace?: Trace): number {
  const N0_Rk_sp_ETA = orNone(setup.anchor.N0Rksp);
  const N0_Rk_c = EQUATIONS.N0_Rk_c(setup, trace);
  return step(trace, "Splitting of one anchor", min(N0_Rk_c, N0_Rk_sp_ETA), "kN");
}

function psi_h_sp({ setup }: Group, trace?: Trace): number {
  const { anchor, hef: h_ef, h } = setup;
  const [rule, bonded] = [anchor.product.splittingThickness, isBonded(setup)];
  const h_from = rule?.at(h_ef, h) ?? leastThickness(anchor, h_ef);
  trace?.bind({ h_from: rule ? ruleFormula(rule) : "h_min" });
  return step(trace, "Member thickness", min(1.5, ((bonded ? min(h, max(h_from, 2 * h_ef)) : h) / h_from) ** (2 / 3)));
}

function isExempt({ setup, member }: Group, _: number, trace?: Trace): boolean {
  const { anchor, hef: h_ef, h } = setup;
  const [c_cr_sp, h_min, bonded] = [anchor.ccrsp.at(h_ef, h), leastThickness(anchor, h_ef), isBonded(setup)];
  const c_nearest = received(trace, member.nearestEdge(trace));
  return term(trace, c_nearest >= 1.2 * c_cr_sp && h >= 2 * (bonded ? h_min : h_ef));
}

function l_f({ anchor, hef: h_ef }: Setup, trace?: Trace): number {
  const isAssessed = isGiven(anchor.lf);
  return step(trace, "Effective length in shear", isAssessed ? anchor.lf : h_ef, "mm");
}

function psi_re_V({ anchor, settings }: Setup, trace?: Trace): number {
  const rebar = anchor.cracked ? settings.edgeRebar : "none";
  const [hasBar, hasStirrups] = [rebar === "bar", rebar === "stirrups"];
  return step(trace, "Edge reinforcement", hasStirrups ? 1.4 : hasBar ? 1.2 : 1);
}

export const EQUATIONS: Equations = {
  ...SHARED,
  ...{ f, N0_Rk_c, bond, tau_Rk_c, N0_Rk_sp, psi_h_sp, isExempt, l_f, psi_re_V },
  exemption: "no edge is within 1.2·c_cr,sp and the member is thick",
  q: 0.4,
};

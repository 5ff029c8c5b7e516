/** The properties that ACI 318 reads, in the terms of an evaluation report. No European check reads them. */
import { ROOT_UNIT } from "./inch-pound";
import { property } from "./property";

export const CAST_IN_TYPES = ["headed bolt", "headed stud", "hooked bolt"] as const;
export const ANCHOR_TYPES = [...CAST_IN_TYPES, "expansion", "undercut", "screw", "adhesive"] as const;
export type AnchorType = (typeof ANCHOR_TYPES)[number];

/** The properties that an anchor holds as plain numbers. Pull-out and bond are at f'c = 2500 psi. */
const FIGURES = {
  category: property("category", "Anchor category"),
  futa: property("f_uta", "Specified tensile strength of the steel", "N/mm²"),
  fya: property("f_ya", "Specified yield strength of the steel", "N/mm²"),
  Nsa: property("N_sa", "Nominal strength of the steel in tension", "kN"),
  Vsa: property("V_sa", "Nominal strength of the steel in shear", "kN"),
  VsaEq: property("V_sa_eq", "Nominal strength of the steel in seismic shear", "kN"),
  alphaVseis: property("alpha_V_seis", "Seismic reduction of the steel in shear"),
  kc: property("k_c", "Effectiveness factor of breakout, k_cr or k_uncr", ROOT_UNIT),
  kcp: property("k_cp", "Pry-out factor"),
  le: property("l_e_ESR", "Load-bearing length in shear, by the report", "mm"),
  Np: property("N_p_ESR", "Pull-out strength at the reference f'c, N_p,cr or N_p,uncr", "kN"),
  NpEq: property("N_p_eq", "Seismic pull-out strength at the reference f'c", "kN"),
  nP: property("n_p", "Power of f'c in the pull-out strength"),
  tauK: property("tau_k", "Characteristic bond stress at the reference f'c, τ_k,cr or τ_k,uncr", "N/mm²"),
  tauKuncr: property("tau_k_uncr", "Characteristic bond stress in uncracked concrete at the reference f'c", "N/mm²"),
  nTau: property("n_tau", "Power of f'c in the bond stress"),
  alphaNseis: property("alpha_N_seis", "Seismic reduction of the bond stress"),
  Abrg: property("A_brg", "Net bearing area of the head", "mm²"),
  eh: property("e_h", "Length of the hook, from the shank's inner face", "mm"),
};

export const EVALUATED_FIGURES = Object.keys(FIGURES) as (keyof typeof FIGURES)[];

export const EVALUATED_PROPERTIES = {
  anchorType: property("", "Type of anchor in ACI 318"),
  ductility: property("", "Steel element, ductile or brittle"),
  ...FIGURES,
  cac: property("c_ac", "Critical edge distance", "mm"),
};

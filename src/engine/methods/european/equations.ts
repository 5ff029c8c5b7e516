/** ETAG 001 and EN 1992-4 give their checks the same form. Each supplies the equations below in its own way. */
import {
  type Anchor,
  type FigureName,
  isGiven,
  PROPERTIES,
  type SeismicCategory,
  seismicNames,
} from "../../../catalog";
import type { Group, Layout } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import type { CheckName } from "../../model/modes";
import { min, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { strengthFactor } from "../common";
import type { Eased } from "./breakout";
import { designValue } from "./design-value";

/** A limit that the product does not have is infinite, and so drops out of a minimum. */
export const orNone = (figure: number): number => (Number.isNaN(figure) ? Infinity : figure);

/** A figure of the product whose name varies, as the variable `assessed`. */
export function figureOf(anchor: Anchor, name: FigureName, trace?: Trace): number {
  trace?.bind({ assessed: PROPERTIES[name].symbol });
  return anchor[name];
}

/** Its result stays in the variable that bears its name. */
type Equation<Of = Setup, Result = number> = (of: Of, trace?: Trace) => Result;

/** The bond of one anchor, far from edges. */
export interface Bond {
  /** Absent where the group has no effect on it. */
  readonly tau?: number;
  readonly N0_Rk_p: number;
  readonly s_cr_Np: number;
  /** Where sustained load lowers the two. */
  readonly eased?: Eased;
}

export interface Equations {
  /** The steel's three leave `R_k`. */
  readonly N_Rk_s: Equation;
  readonly V_Rk_s: Equation;
  readonly M0_Rk_s: Equation;
  /** Where the mortar is thick but the shear still needs no lever arm: the factor on V_Rk,s. */
  psi_grout?(layout: Layout, trace?: Trace): number | undefined;
  /** The concrete's strength. */
  readonly f: Equation;
  /** Of one anchor that is not bonded. Infinite where the assessment finds that it does not govern. */
  readonly N_Rk_p: Equation;
  readonly N0_Rk_c: Equation;
  readonly s_cr_N: Equation;
  readonly bond: Equation<Setup, Bond>;
  readonly tau_Rk_c: Equation;
  readonly N0_Rk_sp: Equation;
  readonly psi_h_sp: Equation<Group>;
  /** `isExempt`: whether the anchors in tension need no check of splitting, in a fastening of `n`. */
  isExempt(group: Group, n: number, trace?: Trace): boolean;
  readonly exemption: string;
  readonly l_f: Equation;
  readonly psi_re_V: Equation;
  /** The weight of shear along the edge in ψα,V. */
  readonly q: number;
  /** `R_d`, from the characteristic resistance `R_k`, in a fastening of `n` anchors. */
  design(setup: Setup, check: CheckName, n: number, R_k: number, trace?: Trace): number;
}

/** The names of the product's static or seismic figures, whichever apply. */
export function figureNames({ anchor, settings }: Setup): Record<"NRks" | "VRks" | "pullOut", FigureName> {
  if (settings.seismic) return seismicNames(anchor, settings.seismic as SeismicCategory, settings.gapFilled);
  return anchor.product.kind === "bonded" ? BONDED : UNBONDED;
}

const BONDED = { NRks: "NRks", VRks: "VRks", pullOut: "tauRk" } as const;
const UNBONDED = { ...BONDED, pullOut: "NRkp" } as const;

function steel(setup: Setup, name: FigureName, trace?: Trace): number {
  const assessed = figureOf(setup.anchor, name, trace);
  const at = trace?.citing("EN 1993-1-8 3.6.1(3)");
  const k_thread = setup.settings.cutThreads ? step(at, "Cut threads", 0.85) : term(at, 1);
  const R_k = term(trace, assessed * k_thread);
  return R_k;
}

/** `grown`: pull-out or bond in this concrete. A stronger one counts for nothing under seismic loads, as no source says that it does. */
function inThisConcrete(setup: Setup, name: FigureName, trace?: Trace): number {
  const assessed = figureOf(setup.anchor, name, trace);
  const psi_c = strengthFactor(setup, "psi_c", trace);
  const isCapped = Boolean(setup.settings.seismic) && psi_c > 1;
  const grown = term(trace, assessed * (isCapped ? min(1, psi_c) : psi_c));
  return grown;
}

export function bondStrength(setup: Setup, trace?: Trace): number {
  const grown = inThisConcrete(setup, figureNames(setup).pullOut, trace);
  const tau = step(trace, "Bond strength", grown, "N/mm²");
  return tau;
}

/** Where only the seismic value is "not decisive", the static one still limits it. */
function N_Rk_p(setup: Setup, trace?: Trace): number {
  const { pullOut } = figureNames(setup);
  const name = isGiven(setup.anchor[pullOut]) ? pullOut : "NRkp";
  if (!isGiven(setup.anchor[name])) return Infinity;
  const grown = inThisConcrete(setup, name, trace);
  return step(trace, "Characteristic resistance of one anchor", grown, "kN");
}

const s_cr_N = ({ hef: h_ef }: Setup, trace?: Trace) => step(trace, "Critical spacing, twice c_cr,N", 3 * h_ef, "mm");

/** Those that the two codes have alike. */
export const SHARED = {
  N_Rk_s: (setup, trace) => steel(setup, figureNames(setup).NRks, trace),
  V_Rk_s: (setup, trace) => steel(setup, figureNames(setup).VRks, trace),
  M0_Rk_s: (setup, trace) => steel(setup, "M0Rks", trace),
  N_Rk_p,
  s_cr_N,
  design: designValue,
} satisfies Partial<Equations>;

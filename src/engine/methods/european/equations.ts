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
import { min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { strengthFactor } from "../common";
import type { Eased } from "./breakout";
import { designValue } from "./design-value";

/** Makes a limit that the product does not have infinite, so that it has no effect in a minimum. */
export const orNone = (figure: number): number => (Number.isNaN(figure) ? Infinity : figure);

/** A figure of the product that is chosen by name. In a trace it is the variable `assessed`. */
export function figureOf(anchor: Anchor, name: FigureName, trace?: Trace): number {
  trace?.bind({ assessed: PROPERTIES[name].symbol });
  return anchor[name];
}

/** In a trace, its result is the variable that has the same name as the equation. */
type Equation<Of = Setup, Result = number> = (of: Of, trace?: Trace) => Result;

/** The bond of one anchor, far from edges. */
export interface Bond {
  /** It is absent if bond has no group effect. */
  readonly tau?: number;
  readonly N0_Rk_p: number;
  readonly s_cr_Np: number;
  /** It is present if sustained load lowers the resistance and the critical spacing. */
  readonly eased?: Eased;
}

export interface Equations {
  /** In a trace, the result of each of these three is the last step or term, whatever its name. */
  readonly N_Rk_s: Equation;
  readonly V_Rk_s: Equation;
  readonly M0_Rk_s: Equation;
  /** The factor on V_Rk,s, if the mortar is thick but the shear still needs no lever arm. */
  psi_grout?(layout: Layout, trace?: Trace): number | undefined;
  /** The concrete's strength. */
  readonly f: Equation;
  /** Pull-out of one anchor that is not bonded. It is infinite if the assessment finds that pull-out does not govern. */
  readonly N_Rk_p: Equation;
  readonly N0_Rk_c: Equation;
  readonly s_cr_N: Equation;
  readonly bond: Equation<Setup, Bond>;
  readonly tau_Rk_c: Equation;
  readonly N0_Rk_sp: Equation;
  readonly psi_h_sp: Equation<Group>;
  /** Whether the anchors in tension need no check of splitting. The whole fastening has `n` anchors. */
  isExempt(group: Group, n: number, trace?: Trace): boolean;
  readonly exemption: string;
  readonly l_f: Equation;
  readonly psi_re_V: Equation;
  /** The weight of shear along the edge in ψα,V. */
  readonly q: number;
  /** The design resistance in a fastening of `n` anchors. In a trace, `R_k` must be the value of the last step or term. */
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
  return term(trace, assessed * k_thread);
}

/**
 * Pull-out or bond in this concrete. Under seismic loads a stronger concrete adds nothing, as no source says that it
 * does.
 */
function inThisConcrete(setup: Setup, name: FigureName, trace?: Trace): number {
  const assessed = figureOf(setup.anchor, name, trace);
  const psi_c = strengthFactor(setup, "psi_c", trace);
  const isCapped = Boolean(setup.settings.seismic) && psi_c > 1;
  return term(trace, assessed * (isCapped ? min(1, psi_c) : psi_c));
}

export function bondStrength(setup: Setup, trace?: Trace): number {
  const scaled = received(trace, inThisConcrete(setup, figureNames(setup).pullOut, trace));
  const tau = step(trace, "Bond strength", scaled, "N/mm²");
  return tau;
}

/** If only the seismic value is "not decisive", the static value is still a limit. */
function N_Rk_p(setup: Setup, trace?: Trace): number {
  const { pullOut } = figureNames(setup);
  const name = isGiven(setup.anchor[pullOut]) ? pullOut : "NRkp";
  if (!isGiven(setup.anchor[name])) return Infinity;
  const scaled = received(trace, inThisConcrete(setup, name, trace));
  return step(trace, "Characteristic resistance of one anchor", scaled, "kN");
}

const s_cr_N = ({ hef: h_ef }: Setup, trace?: Trace) => step(trace, "Critical spacing, twice c_cr,N", 3 * h_ef, "mm");

/** The equations that are the same in both codes. */
export const SHARED = {
  N_Rk_s: (setup, trace) => steel(setup, figureNames(setup).NRks, trace),
  V_Rk_s: (setup, trace) => steel(setup, figureNames(setup).VRks, trace),
  M0_Rk_s: (setup, trace) => steel(setup, "M0Rks", trace),
  N_Rk_p,
  s_cr_N,
  design: designValue,
} satisfies Partial<Equations>;

/** Pull-out of one anchor: by its head, by its hook, or by its report. */
import { isGiven } from "../../../catalog";
import { type Group, type Layout, once } from "../../layouts/layout";
import { isBonded, type Setup } from "../../model/fastening";
import { calculated, type Mode, notRequired } from "../../model/modes";
import { min, PI, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { BARS } from "./bars";
import { plainBreakout } from "./breakout";
import { constant } from "./constants";
import { designValue, type Failure, isCastIn, isHeaded, lightweight, strength } from "./factors";

/** The bearing area of the head. An anchor plate counts only as far beyond the nut as it is thick. */
export function bearingArea({ anchor, settings }: Setup, trace?: Trace): number {
  if (!settings.headDiameter) return term(trace, anchor.Abrg);
  const d_plate = settings.headDiameter;
  const t_plate = settings.headThickness || anchor.th;
  const A_head = step(
    trace?.within("", "").unfolded(),
    "Net bearing area of the anchor plate",
    (PI / 4) * (min(d_plate, anchor.dh + 2 * t_plate) ** 2 - anchor.d ** 2),
    "mm²",
  );
  return A_head;
}

export const hookOf = ({ anchor, settings }: Setup): number => settings.hook || anchor.eh;

function ofCastIn(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const f_c_eff = strength(setup, trace);
  let N_p;
  if (isHeaded(setup)) {
    const A_head = received(trace, bearingArea(setup, trace));
    N_p = step(trace, "Bearing of the head", (8 * A_head * f_c_eff) / 1000, "kN");
  } else {
    const e_h = hookOf(setup);
    N_p = step(trace, "Bearing of the hook", (0.9 * f_c_eff * min(e_h, 4.5 * anchor.d) * anchor.d) / 1000, "kN");
  }
  const { cracked } = anchor;
  const psi_c_P = step(trace, cracked ? "Cracked concrete" : "Uncracked concrete", cracked ? 1 : 1.4);
  const N_pn = step(trace, "Nominal pull-out strength", psi_c_P * N_p, "kN");
  return N_pn;
}

/** The name of the value that the report lists for this case. */
export const listedPullOut = ({ settings }: Setup) => (settings.seismic ? "NpEq" : "Np");

function ofPostInstalled(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const f_c_eff = strength(setup, trace);
  const f_c_ref = constant("f_c_ref", trace);
  const lambda_a = lightweight(setup, false, trace);
  const isShaken = listedPullOut(setup) === "NpEq";
  const N_pn = step(
    trace,
    "Nominal pull-out strength",
    lambda_a * (isShaken ? anchor.NpEq : anchor.Np) * (f_c_eff / f_c_ref) ** anchor.nP,
    "kN",
  );
  return N_pn;
}

export const NOT_LISTED = notRequired("N pull-out", "the report lists no value, as pull-out does not govern");

const isListed = (setup: Setup) => isCastIn(setup) || isGiven(setup.anchor[listedPullOut(setup)]);

/** It returns nothing if the report lists no value. */
export const pullOut = once(({ setup }: Group, trace): Mode | undefined => {
  if (!isListed(setup)) return undefined;
  const N_pn = isCastIn(setup) ? ofCastIn(setup, trace) : ofPostInstalled(setup, trace);
  return calculated("N pull-out", designValue(setup, "N_p", N_pn, trace));
});

/**
 * Chooses the φ for pull-out. If no value is listed and the breakout of one anchor only serves to limit the average of a
 * plate's group, it has the φ of breakout.
 */
export function pullOutFailure({ setup, whole }: Layout): Failure {
  const limitsBreakout = !isListed(setup) && !whole.isPerAnchor && !BARS.takesTension(setup);
  return isBonded(setup) || limitsBreakout ? "N_c" : "N_p";
}

export function byOneBreakout(layout: Layout, trace?: Trace): number {
  return designValue(layout.setup, pullOutFailure(layout), plainBreakout(layout.setup, trace), trace);
}

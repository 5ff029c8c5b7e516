/** Concrete breakout in tension, which pry-out also uses. */
import { type Group, type LoadedGroup, once } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { max, min, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { type Breakout, mayBeNarrow, weakerWithFewerEdges } from "../groups";
import { clause } from "./clauses";
import { constant } from "./constants";
import { isHeaded, lightweight, strength } from "./factors";
import { coneFactor, splitting, uncrackedFactor } from "./splitting";

/**
 * One anchor at the depth `h_e`. The upper limit of the equation with the power 5/3 is tested with the real depth, so
 * that a near edge cannot bring a deeper anchor back into its range.
 */
function basic(setup: Setup, h_e: number, trace?: Trace): number {
  const { hef: h_ef } = setup;
  const at = trace?.citing(clause(setup, "N_b"));
  const f_c_eff = strength(setup, trace);
  const lambda_a = lightweight(setup, false, trace);
  const k_c = coneFactor(setup, at);
  const hasHead = isHeaded(setup);
  const k_deep = hasHead ? constant("k_deep", at) : NaN;
  const h_deep_min = hasHead ? constant("h_deep_min", at) : NaN;
  const h_deep_max = hasHead ? constant("h_deep_max", at) : NaN;
  const isDeep = term(at, hasHead && h_e >= h_deep_min && h_ef <= h_deep_max);
  const N_b = step(
    at,
    "Basic breakout strength of one anchor",
    ((isDeep ? k_deep * h_e ** (5 / 3) : k_c * h_e ** 1.5) * lambda_a * sqrt(f_c_eff)) / 1000,
    "kN",
  );
  return N_b;
}

/** With three or more edges within 1.5·hef, the failure body is that of a shallower anchor. */
function depthOf({ setup, member }: Group, spacing: number, trace?: Trace): number {
  const s = received(trace, spacing);
  const { hef: h_ef } = setup;
  const c_cr = term(trace, 1.5 * h_ef);
  const near = received(trace, member.edgesWithin(c_cr, trace));
  const c_max = received(trace, member.farthestEdgeWithin(c_cr, trace));
  const h_ef_eff = step(
    trace?.unfolded().citing(clause(setup, "narrow")),
    "Substitute depth h'ef, for three near edges",
    near >= 3 ? min(h_ef, max(c_max / 1.5, s / 3)) : h_ef,
    "mm",
  );

  return h_ef_eff;
}

/** The group's strength if its anchors had this depth. */
function projected(group: Group, depth: number, trace?: Trace): Breakout {
  const h_e = received(trace, depth);
  const { setup, member } = group;
  const c_nearest = received(trace, member.nearestEdge(trace));
  const N_b = basic(setup, h_e, trace);
  const s_cr = term(trace, 3 * h_e);
  const area = group.area(s_cr, trace);
  const A_Nco = step(trace, "Projected area of one anchor", 9 * h_e ** 2, "mm²");
  const A_Nc = step(trace, "Projected area, cut at the edges", area, "mm²");
  const psi_ed_N = step(
    trace?.citing(clause(setup, "psi_ed_N")),
    "Nearest edge",
    min(1, 0.7 + (0.3 * c_nearest) / (1.5 * h_e)),
  );
  return { R_k: term(trace, (A_Nc / A_Nco) * psi_ed_N * N_b), s_cr };
}

/**
 * In a line of three or more, the spacing in h'ef can be read as that of neighbours or of the outer anchors. The lower
 * result counts.
 */
function body(group: Group, trace?: Trace): Breakout {
  const { hef: h_ef } = group.setup;
  const { largestSpacing: s_max, span: s_outer } = group;
  const at = trace?.within(group.suffix, "");
  if (!mayBeNarrow(group, 1.5 * h_ef, trace)) return projected(group, term(at, h_ef), at);
  const first = projected(group, depthOf(group, term(at, s_max), at), at);
  if (!group.hasInnerAnchors) return first;
  const R_first = received(trace, first.R_k);
  const outer = trace?.within(`${group.suffix}_outer`, "With the spacing of the outer anchors");
  trace?.rename({ s_first: "s_cr" });
  const { R_k } = projected(group, depthOf(group, term(outer, s_outer), outer), outer);
  trace?.rename({ s_cr: "s_first" });
  return { R_k: term(trace, min(R_first, R_k)), s_cr: first.s_cr };
}

const centric = once((group: Group, trace): Breakout => {
  const { setup } = group;
  const { hef: h_ef } = setup;
  const { R_k, s_cr } = body(group, trace);
  const psi_c_N = uncrackedFactor(setup, trace);
  const psi_cp = received(trace, splitting(group, term(trace, 1.5 * h_ef), "psi_cp_N", trace));
  return { R_k: term(trace, R_k * psi_c_N * psi_cp), s_cr };
});

/** The breakout strength of one anchor far from edges. */
export function plainBreakout(setup: Setup, trace?: Trace): number {
  const N_b = basic(setup, setup.hef, trace?.within("_p", "").bind({ h_e: "h_ef" }));
  const psi_c_N = uncrackedFactor(setup, trace);
  return step(trace?.as("N_pn"), "Breakout of one anchor, which stands in for pull-out", psi_c_N * N_b, "kN");
}

export const fewerEdges = weakerWithFewerEdges(centric, ({ setup }) => 1.5 * setup.hef);

/** The factor `psi_ec` for eccentricity, for a failure body whose critical spacing is `s_cr`. */
export function eccentricity({ e_x, e_y, group }: LoadedGroup, s_cr: number, symbol: string, trace?: Trace): number {
  const at = trace?.isAlways("e_x", 0) ? trace.within("_none").folded() : trace?.as(symbol + group.suffix);
  const psi_ec = step(at, "Eccentricity", 1 / (1 + (2 * e_x) / s_cr) / (1 + (2 * e_y) / s_cr));
  return psi_ec;
}

export function breakout(part: LoadedGroup, trace?: Trace): number {
  const { group } = part;
  const { R_k, s_cr } = centric(group, trace?.citing(clause(group.setup, "N cone")));
  const psi_ec = eccentricity(part, s_cr, "psi_ec_N", trace?.citing(clause(group.setup, "psi_ec_N")));
  const N_cbg = step(
    trace?.as(`N_cbg${group.suffix}`).citing(clause(group.setup, "N cone")),
    "Nominal breakout strength of the group",
    R_k * psi_ec,
    "kN",
  );
  return N_cbg;
}

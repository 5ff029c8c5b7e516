/**
 * The cone, bond and splitting have the same form: the resistance of one anchor, times a ratio of areas and some factors.
 */
import type { Group, LoadedGroup } from "../../layouts/layout";
import { max, min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { shellSpalling } from "../common";
import { type Breakout, mayBeNarrow } from "../groups";

export interface Body {
  /** The subscript of its resistance, and of its factors. */
  readonly mode: "c" | "p" | "sp";
  readonly factors: "N" | "Np" | "sp";
  /** One anchor's value grows with the depth to this power. */
  readonly power: number;
}

export const CONE: Body = { mode: "c", factors: "N", power: 1.5 };
export const BOND: Body = { mode: "p", factors: "Np", power: 1 };
export const SPLITTING: Body = { mode: "sp", factors: "sp", power: 1.5 };

/** The group's resistance, from the resistance `N0` of one anchor and the critical spacing `s_cr`. */
function projected(group: Group, N0: number, s_cr: number, trace?: Trace): number {
  const c_nearest = received(trace, group.member.nearestEdge(trace));
  const psi_re_N = shellSpalling(group.setup, trace?.within("", "").as("psi_re_N"));
  const area = group.area(s_cr, trace);
  const A0 = step(trace, "Projected area of one anchor", s_cr ** 2, "mm²");
  const A = step(trace, "Projected area, cut at the edges", area, "mm²");
  const psi_s = step(trace, "Disturbance by the nearest edge", min(1, 0.7 + (0.3 * c_nearest) / (s_cr / 2)));
  return term(trace, ((N0 * A) / A0) * psi_s * psi_re_N);
}

/** With three or more edges within c_cr, the failure body is that of a shallower anchor. `s` is used as s_max. */
function substituted(
  body: Body,
  group: Group,
  N0: number,
  s_cr: number,
  s: number,
  tag: string,
  trace?: Trace,
): Breakout {
  const { hef: h_ef } = group.setup;
  const c_cr = term(trace, s_cr / 2);
  const near = received(trace, group.member.edgesWithin(c_cr, trace));
  const c_max = received(trace, group.member.farthestEdgeWithin(c_cr, trace));
  const h_ef_eff = step(
    trace?.unfolded(),
    "Substitute depth h'ef, for three near edges",
    near >= 3 ? h_ef * max(c_max / c_cr, min(s, s_cr) / s_cr) : h_ef,
    "mm",
  );
  N0 = step(
    trace?.as(`N0_Rk_${body.mode}_eff${tag}`),
    "One anchor at that depth",
    N0 * (h_ef_eff / h_ef) ** body.power,
    "kN",
  );
  // The critical spacing of bond depends on the depth only through its limit of 3·hef, so it does not shrink in
  // proportion.
  const isBond = body === BOND;
  const at = trace?.as(`s_cr_eff_${body.factors}${tag}`);
  s_cr = step(at, "Critical spacing at that depth", isBond ? min(s_cr, 3 * h_ef_eff) : (s_cr * h_ef_eff) / h_ef, "mm");
  return { R_k: projected(group, N0, s_cr, trace), s_cr };
}

/** Gives `N0` and `s_cr` under less sustained load, for a failure body whose width the edges limit to `reach`. */
export type Eased = (reach: number, trace?: Trace) => { N0: number; s_cr: number };

/** A view for one way to work out the group's resistance. It starts from one anchor's `N0` and `s_cr`. */
function reading({ mode, factors }: Body, group: Group, trace?: Trace, tag = "", label = "", s = "s_max") {
  return trace
    ?.within(`_${factors}${group.suffix}${tag}`, label)
    .bind({ N0: `N0_Rk_${mode}`, s_cr: `s_cr_${factors}` })
    .rename({ s });
}

/**
 * The codes leave two things open in a narrow member: whether splitting uses the substitute depth, and what s_max is in a
 * line of three or more anchors. No reading is always the lowest, so all are worked out and the least resistance counts.
 * The critical spacing is that of the first reading, which is the shortest.
 */
function inNarrowMember(body: Body, group: Group, N0: number, s_cr: number, trace?: Trace, eased?: Eased): Breakout {
  const { hef: h_ef } = group.setup;
  const first = substituted(body, group, N0, s_cr, group.largestSpacing, group.suffix, reading(body, group, trace));
  let R_k = received(trace, first.R_k);
  trace?.rename({ s_first: "s_cr" });
  const orLess = (resistance: number) => {
    const R_other = received(trace, resistance);
    R_k = term(trace, min(R_k, R_other));
  };
  if (group.hasInnerAnchors) {
    const at = reading(body, group, trace, "_outer", "With s_max between the outer anchors", "s_outer");
    orLess(substituted(body, group, N0, s_cr, group.span, `${group.suffix}_outer`, at).R_k);
  }
  if (body === SPLITTING) orLess(projected(group, N0, s_cr, reading(body, group, trace, "_full", "At the full depth")));
  for (const isOuter of eased ? (group.hasInnerAnchors ? [false, true] : [false]) : []) {
    const [s, tag] = isOuter ? [group.span, "_eased_outer"] : [group.largestSpacing, "_eased"];
    const at = reading(body, group, trace, tag, "Under less sustained load", isOuter ? "s_outer" : "s_max");
    const c_cr = term(at, 1.5 * h_ef);
    const c_max = received(at, group.member.farthestEdgeWithin(c_cr, at));
    const reach = term(at, max(2 * c_max, s));
    const less = (eased as Eased)(reach, at);
    orLess(substituted(body, group, less.N0, less.s_cr, s, group.suffix + tag, at).R_k);
  }
  trace?.rename({ s_cr: "s_first" });
  return { R_k, s_cr: first.s_cr };
}

/** The group's resistance under centric load. A trace must have one anchor's `N0` and `s_cr` as `N0_Rk_…` and `s_cr_…`. */
export function project(body: Body, group: Group, N0: number, s_cr: number, trace?: Trace, eased?: Eased): Breakout {
  const c_cr = eased ? 1.5 * group.setup.hef : s_cr / 2;
  if (mayBeNarrow(group, c_cr, trace)) return inNarrowMember(body, group, N0, s_cr, trace, eased);
  return { R_k: received(trace, projected(group, N0, s_cr, reading(body, group, trace))), s_cr };
}

/** The group's characteristic resistance, with the eccentricity of its load. */
export function characteristic(body: Body, part: LoadedGroup, { R_k, s_cr }: Breakout, trace?: Trace): number {
  const { e_x, e_y, group } = part;
  const at = trace?.isAlways("e_x", 0) ? trace.folded() : trace?.within(`_${body.factors}${group.suffix}`);
  const psi_ec = step(at, "Eccentricity", 1 / (1 + (2 * e_x) / s_cr) / (1 + (2 * e_y) / s_cr));
  return step(
    trace?.as(`N_Rk_${body.mode}${group.suffix}`),
    "Characteristic resistance, all anchors of the group",
    R_k * psi_ec,
    "kN",
  );
}

/** Concrete breakout in shear of one row of anchors, towards its edge and along it. */
import { isGiven } from "../../../catalog";
import { type Line, type LoadedLine, once, type Resistance } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { abs, max, mayApply, min, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { clause } from "./clauses";
import { constant } from "./constants";
import { designValue, lightweight, shared, strength } from "./factors";

const EDGE_BARS = { none: "no edge bar", bar: "an edge bar", stirrups: "an edge bar in stirrups" };

function crackFactor(setup: Setup, trace?: Trace): number {
  const { edgeRebar } = setup.settings;
  const { cracked } = setup.anchor;
  const [isHeld, hasBar] = [!cracked || edgeRebar === "stirrups", edgeRebar === "bar"];
  const psi_c_V = step(
    trace && shared(trace, setup, "psi_c_V"),
    trace && cracked ? `Cracked concrete with ${EDGE_BARS[edgeRebar]}` : "Uncracked concrete",
    isHeld ? 1.4 : hasBar ? 1.2 : 1,
  );
  return psi_c_V;
}

function basic(setup: Setup, c_a1: number, trace?: Trace): number {
  const { anchor, hef: h_ef, settings } = setup;
  const at = trace && shared(trace, setup, "V_b");
  const f_c_eff = strength(setup, trace);
  const lambda_a = lightweight(setup, false, trace);
  const isListed = isGiven(anchor.le);
  const l_e = step(at, "Load-bearing length", min(isListed ? anchor.le : h_ef, 8 * anchor.d), "mm");
  const k_v = constant(settings.shearCase === "welded" ? "weldedShear" : "k_v", at);
  const k_v_max = constant("k_v_max", at);
  const V_b = step(
    trace?.citing(clause(setup, "V_b")),
    "Basic breakout strength of one anchor",
    (min(k_v * (l_e / anchor.d) ** 0.2 * sqrt(anchor.d), k_v_max) * lambda_a * sqrt(f_c_eff) * c_a1 ** 1.5) / 1000,
    "kN",
  );
  return V_b;
}

/** The strengths towards the edge and along it under a centric load, and the edge distance that they use. */
interface Strengths {
  readonly V_to: number;
  readonly V_along: number;
  readonly c_a1: number;
}

/** Between the side edges `c_a` and `c_b`, with `s` as the spacing in c'a1. */
function between(line: Line, c_a: number, c_b: number, s: number, trace?: Trace): Strengths {
  const { setup, distance: c_edge } = line;
  const { h } = setup;
  const c_a1 = step(
    trace?.citing(clause(setup, "thin")),
    "Distance, c'a1 if narrow and thin",
    min(c_edge, max(c_a / 1.5, c_b / 1.5, h / 1.5, s / 3)),
    "mm",
  );
  const V_b = basic(setup, c_a1, trace);
  const reach = term(trace, 1.5 * c_a1);
  const width = line.width(reach, c_a, c_b, trace);
  const A_Vco = step(trace, "Projected area of one anchor", 4.5 * c_a1 ** 2, "mm²");
  const A_Vc = step(trace, "Projected area of the row", width * min(h, 1.5 * c_a1), "mm²");
  const psi_ed_V = step(
    trace?.citing(clause(setup, "psi_ed_V")),
    "Side edge",
    min(1, 0.7 + (0.3 * min(c_a, c_b)) / (1.5 * c_a1)),
  );
  const psi_c_V = crackFactor(setup, trace);
  const psi_h_V = step(trace?.citing(clause(setup, "psi_h_V")), "Member thickness", max(1, sqrt((1.5 * c_a1) / h)));
  return {
    V_to: term(trace, (A_Vc / A_Vco) * psi_ed_V * psi_c_V * psi_h_V * V_b),
    V_along: term(trace, 2 * (A_Vc / A_Vco) * psi_c_V * psi_h_V * V_b),
    c_a1,
  };
}

/** Takes the lower of each strength from two readings. The edge distance, for the eccentricity, stays that of the first. */
function orLess(first: Strengths, other: () => Strengths, trace?: Trace): Strengths {
  trace?.rename({ V_to_first: "V_to", V_along_first: "V_along", c_first: "c_a1" });
  const { V_to: V_to_first, V_along: V_along_first } = first;
  const { V_to, V_along } = other();
  trace?.rename({ c_a1: "c_first" });
  return {
    V_to: term(trace, min(V_to_first, V_to)),
    V_along: term(trace, min(V_along_first, V_along)),
    c_a1: first.c_a1,
  };
}

/**
 * c'a1 is also worked out with the spacing of the outer anchors, and without the farther side edge, because that edge can
 * raise the strength. The lowest result counts.
 */
const centric = once((line: Line, trace): Strengths => {
  const { before: c_a, after: c_b, side, suffix } = line;
  let found = between(line, c_a, c_b, line.largestSpacing, trace?.rename({ s: "s_line" }));
  if (c_a + c_b === Infinity || !mayApply(trace, found.c_a1 < line.distance)) return found;
  const orWith = (tag: string, words: string, work: (at?: Trace) => Strengths) => {
    const other = work();
    if (!mayApply(trace, other.V_to < found.V_to || other.V_along < found.V_along)) return;
    const at = trace?.within(suffix + tag, `Edge ${side + 1}, ${words}`);
    found = orLess(found, () => (at ? work(at) : other), at);
  };
  orWith("_outer", "with the spacing of the outer anchors", (at) =>
    between(line, c_a, c_b, line.span(at), at?.rename({ s: "span" })),
  );
  orWith("_one_side", "without the farther side edge", (at) => {
    const c_near = term(at, min(c_a, c_b));
    return between(line, c_near, Infinity, 0, at?.rename({ c_a: "c_near" }).bind({ s: 0 }));
  });
  return found;
});

/**
 * The code checks each component of the shear alone, and PROFIS checks the resultant against both strengths. Here the
 * resultant counts if it is within 45° of a direction. Beyond 45°, √2 times the component counts, so the result never
 * jumps.
 */
export const edgeResistance: Resistance<LoadedLine> = ({ line, V_perp, V_par, e_V }, { setup }, trace) => {
  const { V_to, V_along, c_a1 } = centric(line, trace);
  const V_row = term(trace, sqrt(V_perp ** 2 + V_par ** 2));
  const isEccentric = e_V > 0 && V_perp > 0;
  const at = (isEccentric ? trace : trace?.folded())?.citing(clause(setup, "psi_ec_V"));
  const psi_ec_V = step(at, "Eccentricity", isEccentric ? 1 / (1 + (e_V * V_row) / V_perp / (1.5 * c_a1)) : 1);
  const psi_ec_along = term(at, 1 / (1 + e_V / (1.5 * c_a1)));
  const V_cbg = step(trace, "Nominal strength towards the edge", V_to * psi_ec_V, "kN");
  const V_cbg_along = step(trace, "Nominal strength along the edge", V_along * psi_ec_along, "kN");
  const k_to = step(trace, "Part of the shear that counts towards it", min(1, (sqrt(2) * V_perp) / V_row));
  const k_along = step(trace, "Part that counts along it", min(1, (sqrt(2) * abs(V_par)) / V_row));
  const V_n = step(
    trace,
    "Nominal strength in the shear's direction",
    1 / max(k_to / V_cbg, k_along / V_cbg_along),
    "kN",
  );
  return designValue(setup, "V_c", V_n, trace);
};

/** Concrete edge failure of a line of anchors along an edge. ETAG 5.2.3.4, EN 7.2.2.5. */
import { type Line, type LoadedLine, once, type Resistance } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { max, mayApply, min, received, sqrt, step, term } from "../../working/step";
import type { Equations } from "./equations";
import type { Trace } from "../../working/trace";

/** An edge that is nearer than this matters in shear. */
export const edgeReach = ({ anchor, hef }: Setup): number => Math.max(10 * hef, 60 * anchor.dnom);

export function edgeResistance(code: Equations): Resistance<LoadedLine> {
  /** The line's resistance to a centric load straight at the edge, between the side edges `c_a` and `c_b`. */
  function between(line: Line, c_a: number, c_b: number, at?: Trace) {
    const { setup, distance: c_edge, largestSpacing: s_line } = line;
    const { anchor, h } = setup;
    const { dnom: d_nom, cracked } = anchor;
    const trace = at?.within("", "").unfolded();
    const f = code.f(setup, trace);
    const l_f = code.l_f(setup, trace);
    const k_9 = step(trace, cracked ? "Cracked concrete" : "Non-cracked concrete", cracked ? 1.7 : 2.4);
    const psi_re_V = code.psi_re_V(setup, trace);
    // Between two side edges in a thin member, the failure body is that of a nearer edge.
    const distance = c_a === line.before && c_b === line.after ? at?.as(`c${line.suffix}_eff`) : at?.folded();
    const c_1 = step(
      distance,
      "Distance, c'1 if narrow and thin",
      min(c_edge, max(c_a / 1.5, c_b / 1.5, h / 1.5, s_line / 3)),
      "mm",
    );
    const a = step(at, "Power α", 0.1 * sqrt(l_f / c_1));
    const b = step(at, "Power β", 0.1 * (d_nom / c_1) ** 0.2);
    const V0_Rk_c = step(at, "One anchor", (k_9 * d_nom ** a * l_f ** b * sqrt(f) * c_1 ** 1.5) / 1000, "kN");
    const reach = term(at, 1.5 * c_1);
    const width = line.width(reach, c_a, c_b, at);
    const A0_V = step(at, "Projected area of one anchor", 4.5 * c_1 ** 2, "mm²");
    const A_V = step(at, "Projected area of the line", width * min(h, 1.5 * c_1), "mm²");
    const psi_s_V = step(at, "Side edge", min(1, 0.7 + (0.3 * min(c_a, c_b)) / (1.5 * c_1)));
    const psi_h_V = step(at, "Member thickness", max(1, sqrt((1.5 * c_1) / h)));
    const Vperp_Rk_c = step(
      at,
      "The line, loaded straight at the edge",
      ((V0_Rk_c * A_V) / A0_V) * psi_s_V * psi_h_V * psi_re_V,
      "kN",
    );
    return { Vperp_Rk_c, c_1 };
  }

  /**
   * Through c'1, a second side edge can raise the resistance. So the line is also checked with only the nearer side edge.
   */
  const straightAtEdge = once((line: Line, at) => {
    const { before: c_a, after: c_b } = line;
    const found = between(line, c_a, c_b, at);
    if (c_a + c_b === Infinity || !mayApply(at, found.c_1 < line.distance)) return found;
    if (!mayApply(at, between(line, min(c_a, c_b), Infinity).Vperp_Rk_c < found.Vperp_Rk_c)) return found;
    const V_both = received(at, found.Vperp_Rk_c);
    const aside = at?.within(`${line.suffix}_one_side`, `Edge ${line.side + 1}, without the farther side edge`);
    const c_near = term(aside, min(c_a, c_b));
    aside?.rename({ c_a: "c_near", c_both: "c_1" });
    const V_one = received(at, between(line, c_near, Infinity, aside).Vperp_Rk_c);
    at?.rename({ c_1: "c_both" });
    return { Vperp_Rk_c: term(at, min(V_both, V_one)), c_1: found.c_1 };
  });

  return ({ line, V_perp, V_par, e_V }, { setup, all }, at) => {
    const { Vperp_Rk_c, c_1 } = straightAtEdge(line, at);
    const eccentric = at?.isAlways("e_V", 0) ? at.folded() : at;
    const psi_ec_V = step(eccentric, "Eccentricity", 1 / (1 + (2 * e_V) / (3 * c_1)));
    const psi_alpha_V = step(
      at,
      "Load direction",
      V_perp > 0 ? sqrt((V_perp ** 2 + V_par ** 2) / (V_perp ** 2 + (code.q * V_par) ** 2)) : 1 / code.q,
    );
    const R_k = term(at, Vperp_Rk_c * psi_alpha_V * psi_ec_V);
    return code.design(setup, "V edge", all.n, R_k, at);
  };
}

/** Cast-in headed anchors: pull-out at the head (7.2.1.5), and blow-out (7.2.1.8). */
import { isGiven } from "../../../catalog";
import type { Layout, LoadedRow } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { max, min, PI, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { Equations } from "../european/equations";
import { blowOutRule, headOf } from "../headed";
import type { Rule } from "../method";

export const isHeaded = ({ anchor }: Setup): boolean => anchor.product.kind === "headed";

export function traceHead({ settings }: Setup, trace: Trace): void {
  if (settings.headDiameter > 0) trace.input("d_h", "Diameter of the head", settings.headDiameter, "mm");
  if (settings.headThickness > 0) trace.input("t_h", "Thickness of the head", settings.headThickness, "mm");
}

/** A thin head bends, so only 6·t_h of its overhang counts. */
function bearingArea(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const { d_h, t_h } = headOf(setup);
  const A_h = step(
    trace,
    "Bearing area of the head",
    (PI / 4) * (min(d_h, 6 * t_h + anchor.dShank) ** 2 - anchor.dShank ** 2),
    "mm²",
  );
  return A_h;
}

/** If the product has an assessed value, that is an upper limit. */
export function pullOutAtHead(setup: Setup, code: Pick<Equations, "f" | "N_Rk_p">, trace?: Trace): number {
  const { cracked } = setup.anchor;
  const f = code.f(setup, trace);
  const A_h = bearingArea(setup, trace);
  const k_2 = step(trace, cracked ? "Cracked concrete" : "Non-cracked concrete", cracked ? 7.5 : 10.5);
  let N_Rk_p =
    isGiven(setup.anchor.NRkp) || setup.settings.seismic ? code.N_Rk_p(setup, trace?.within("_ETA")) : Infinity;
  N_Rk_p = step(trace, "Characteristic resistance of one head", min((k_2 * A_h * f) / 1000, N_Rk_p), "kN");
  return N_Rk_p;
}

export function blowOutCheck(code: Equations): Rule {
  function resistance({ line, e_N }: LoadedRow, { setup, all }: Layout, at?: Trace): number {
    const { hef: h_ef, h } = setup;
    const { cracked } = setup.anchor;
    const { distance: c_edge, before: c_a, after: c_b, largestSpacing: s_line, n: n_line } = line;
    const trace = at?.within("", "");
    const f = code.f(setup, trace);
    const A_h = bearingArea(setup, trace);
    const k_5 = step(trace, cracked ? "Cracked concrete" : "Non-cracked concrete", cracked ? 8.7 : 12.2);
    const c_1 = term(at, c_edge);
    const N0_Rk = step(at, "One anchor", (k_5 * c_1 * sqrt(A_h) * sqrt(f)) / 1000, "kN");
    const reach = term(at, 2 * c_1);
    const width = line.width(reach, c_a, c_b, at);
    const A0 = step(at, "Projected area of one anchor", (4 * c_1) ** 2, "mm²");
    const A = step(at, "Projected area on the side face", width * (2 * c_1 + min(2 * c_1, h - h_ef)), "mm²");
    const psi_s = step(at, "Side edge", min(1, 0.7 + (0.3 * min(c_a, c_b)) / (2 * c_1)));
    const psi_g = step(at, "Group effect", max(1, sqrt(n_line) + ((1 - sqrt(n_line)) * s_line) / (4 * c_1)));
    const psi_ec = step(at, "Eccentricity", 1 / (1 + (2 * e_N) / (4 * c_1)));
    const R_k = step(
      at?.as(`N_Rk${line.suffix}`),
      "Characteristic resistance of the row",
      ((N0_Rk * A) / A0) * psi_s * psi_g * psi_ec,
      "kN",
    );
    return code.design(setup, "N blow-out", all.n, R_k, at);
  }

  return blowOutRule({ applies: isHeaded, resistance, reach: 4, within: 0.5, isInclusive: true });
}

/** The plate's equations, by EN 1993-1-8:2005 and EN 1992-1-1. */
import { tracedBolt } from "../../layouts/bolt";
import type { Plate } from "../../model/plate";
import type { PlateSteel } from "../../model/settings";
import { max, min, PI, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { loadedArea } from "../whole-plate";
import type { TStub } from "./t-stubs";

/** EN 10025-2: the yield strength up to each of these thicknesses. */
const BANDS = [16, 40, 63, 80, 100, 150, 200, 250];
const YIELD = {
  S235: [235, 225, 215, 215, 215, 195, 185, 175],
  S275: [275, 265, 255, 245, 235, 225, 215, 205],
  S355: [355, 345, 335, 325, 315, 295, 285, 275],
};

export const THICKEST = 250;

export const yieldStrength = (steel: PlateSteel, thickness: number): number =>
  typeof steel === "number" ? steel : (YIELD[steel][BANDS.findIndex((band) => thickness <= band)] ?? NaN);

/** 6.2.5(7). The loaded area of EN 1992-1-1 6.7 is the whole plate, which is safe for any part of it. */
export function bearingStrength(plate: Plate, trace?: Trace): number {
  const f_ck = plate.concrete.fck;
  const { alphaCc: alpha_cc, gammaC: gamma_c } = plate.settings;
  trace?.input("alpha_cc", "Long-term factor of the concrete", alpha_cc);
  const { b_x, b_y, o_x, o_y, h } = loadedArea(plate, trace);
  const k_j = step(
    trace?.citing("EN 1992-1-1 6.7"),
    "Concentration factor",
    min(3, 1 + h / max(b_x, b_y), 1 + (2 * o_x) / b_x, 1 + (2 * o_y) / b_y),
  );
  const f_jd = step(
    trace?.citing("EN 1993-1-8 6.2.5"),
    "Bearing strength of the joint",
    ((2 / 3) * k_j * alpha_cc * f_ck) / gamma_c,
    "N/mm²",
  );
  return f_jd;
}

/** No code gives one. The concrete counts as C20/25, as it does for the anchors, and keeps its cold partial factor. */
export function bearingStrengthInFire(plate: Plate, trace?: Trace): number {
  const [f_ck, f_jd] = [plate.concrete.fck, bearingStrength(plate, trace)];
  const own = trace?.citing("this project's rule");
  const f_jd_fi = step(own, "The same in fire, as for C20/25", f_jd * min(1, 20 / f_ck), "N/mm²");
  return f_jd_fi;
}

export interface Slab {
  readonly t_p: number;
  readonly f_yp: number;
  readonly gamma_M0: number;
}

/** (6.5). */
export function spread({ t_p, f_yp, gamma_M0 }: Slab, f_jd: number, trace?: Trace): number {
  const c_p = step(trace, "Spread beyond the section", t_p * sqrt(f_yp / (3 * f_jd * gamma_M0)), "mm");
  return c_p;
}

/** Table 6.6, each pattern as the sum of its two sides. With the table's own layouts, these are its terms. */
function effectiveLength(stub: TStub, trace?: Trace): number {
  const { m: m_p, end: e_p, share: l_line } = stub;
  const [{ edge: e_a, room: r_a, pitch: w_a }, { edge: e_b, room: r_b, pitch: w_b }] = stub.sides;
  if (trace) {
    trace.given("m_p", `Lever to ${stub.support}, less 0.8 of the weld's leg`, m_p);
    trace.given("e_p", "On to the plate's rim", e_p);
    stub.sides.forEach(({ edge, room, pitch }, i) => {
      const [side, which] = i === 0 ? ["a", "one"] : ["b", "the other"];
      trace.given(`e_${side}`, `To the rim on ${which} side`, edge);
      if (room === edge) trace.rename({ [`r_${side}`]: `e_${side}` });
      else trace.given(`r_${side}`, "The same along the yield line", room);
      if (pitch < Infinity) trace.given(`w_${side}`, `To the next anchor on ${which} side`, pitch);
    });
    trace.given("l_line", "Its share of the whole yield line", l_line);
  }
  const l_eff_cp = step(trace, "Circular pattern", min(PI * m_p, 2 * e_a, w_a) + min(PI * m_p, 2 * e_b, w_b), "mm");
  const fan = term(trace, 2 * m_p + 0.625 * e_p);
  const l_eff_nc = step(trace, "Other patterns", min(min(fan, r_a, w_a / 2) + min(fan, r_b, w_b / 2), l_line), "mm");
  const l_eff = step(trace, "Effective length", min(l_eff_cp, l_eff_nc), "mm");
  return l_eff;
}

/** Table 6.2, F_T,1-2,Rd for one anchor. The plate is sized without prying: 6.2.6.11(2). */
export function stubResistance(stub: TStub, { t_p, f_yp, gamma_M0 }: Slab, trace?: Trace): number {
  const [m_p, l_eff] = [stub.m, effectiveLength(stub, trace)];
  const F_T_Rd = step(
    trace,
    "Force that yields the plate",
    (0.25 * l_eff * t_p ** 2 * f_yp) / gamma_M0 / m_p / 1000,
    "kN",
  );
  return F_T_Rd;
}

/** Table 6.11. Half the nut is taken as 0.4·d, and no washer: a shorter anchor pries more. */
export function stretchedLength({ anchor, settings }: Plate, t_p: number, trace?: Trace): number {
  const t_g = settings.grout;
  trace?.bind({ t_g: t_g > 0 ? "t_g" : 0 });
  const d_bolt = tracedBolt(anchor, trace);
  const L_b = step(trace, "Length over which an anchor stretches", 8.4 * d_bolt + t_p + t_g, "mm");
  return L_b;
}

/**
 * Prying, as a share of the anchor's force. The plate is an elastic beam on the anchor's spring, touching at n. The code's
 * mode 2 needs the anchor to yield, which concrete does not. This is 0 from the code's limit L_b = 8.8·m³·As/(l·t³) on.
 */
export function prying(stub: TStub, t_p: number, L_b: number, A_s: number, trace?: Trace): number {
  const [m_p, e_p, l_eff] = [stub.m, stub.end, effectiveLength(stub, trace)];
  const own = trace?.citing("this project's rule, from EN 1993-1-8 Tables 6.2 and 6.11");
  const n_p = step(trace, "Lever of the prying force", min(e_p, 1.25 * m_p), "mm");
  const lambda_p = step(
    own,
    "Give of the anchor against the plate's",
    (L_b * 0.85 * l_eff * t_p ** 3) / 12 / A_s,
    "mm³",
  );
  const q_p = step(
    own,
    "Prying, as a share of the force",
    max(0, ((m_p ** 2 * n_p) / 2 - lambda_p) / (m_p * n_p ** 2 + n_p ** 3 / 3 + lambda_p)),
  );
  return q_p;
}

/** The development of anchor reinforcement, by ACI 318-19 chapter 25 for both editions. */
import { psi } from "../../../catalog";
import { memberOf } from "../../member";
import type { Setup } from "../../model/fastening";
import type { Bars } from "../../model/settings";
import { max, min, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { type Anchorage, behindEdge, belowCone, insideCone, insideEdge } from "../anchorage";
import { constant } from "./constants";

/** Bars of 420 N/mm² are Grade 60, and those up to 19.5 mm are No. 6. */
const [GRADE_60, NO_6] = [psi(61000), 19.5];

/**
 * `l_dev` of an uncoated bar that is well confined: ψr and ψo are 1, and (cb + Ktr)/db is 2.5. Bars for shear count as
 * top bars. Stresses are divided by 10 000 psi, whose square root is 100.
 */
export function developmentLength({ concrete, settings }: Setup, letter: "N" | "V", trace?: Trace): number {
  const { diameter: d_re } = (letter === "N" ? settings.tensionBars : settings.shearBars) as Bars;
  const [f_c, f_y, isLight] = [concrete.fck, settings.barYield, settings.lambda < 1];
  const isHooked = settings.barEnds === "hooked";
  const at = trace?.within(`_${letter}`, "").citing(isHooked ? "ACI 318-19 25.4.3" : "ACI 318-19 25.4.2.4");
  const f_dev = constant("f_dev", at?.bind({ d_re: `d_re_${letter}` }));
  const l_least = constant(isHooked ? "leastHooked" : "leastStraight", at);
  const ratio = term(at, (100 * f_y) / f_dev / ((isLight ? 0.75 : 1) * sqrt(min(1, f_c / f_dev))));
  if (isHooked) {
    const inch = constant("inch", at);
    const psi_c = step(at?.as("psi_c_dh"), "Concrete strength, for a hook", min(1, f_c / (1.5 * f_dev) + 0.6));
    const l_dev = step(
      at,
      "Development length of a hooked bar",
      max(((ratio * psi_c) / 55) * d_re * sqrt(d_re / inch), 8 * d_re, l_least),
      "mm",
    );
    return l_dev;
  }
  const [isTop, isThin, isStrong] = [letter === "V", d_re <= NO_6, f_y > GRADE_60];
  const l_dev = step(
    at,
    "Development length of a straight bar",
    max(((0.075 * ratio * (isTop ? 1.3 : 1) * (isThin ? 0.8 : 1) * (isStrong ? 1.15 : 1)) / 2.5) * d_re, l_least),
    "mm",
  );
  return l_dev;
}

/** Without `barDistance`, a leg is taken to touch the anchor. The assumptions say how near it must really be. */
function nearestLeg({ anchor }: Setup, { diameter: d_re }: Bars, trace?: Trace): number {
  return term(trace, (anchor.d + d_re) / 2);
}

export const DEVELOPMENT: Anchorage = {
  inTension(setup, trace) {
    const { hef: h_ef, settings } = setup;
    const l_dev = developmentLength(setup, "N", trace);
    const at = trace?.within("_N", "").rename({ l_1_min: "l_dev", l_2_min: "l_dev" });
    const l_1 = insideCone(setup, nearestLeg(setup, settings.tensionBars as Bars, at), at);
    const r_max = term(at, 0.5 * h_ef);
    return { l_1, l_1_min: l_dev, l_2: belowCone(setup, at), l_2_min: l_dev, r_max };
  },
  inShear(setup, side, trace) {
    const { settings } = setup;
    const member = memberOf(setup);
    const [c_edge, isSurface] = [member.distanceTo(side), settings.shearBarType === "surface"];
    const l_dev = developmentLength(setup, "V", trace);
    const at = trace?.within(`_V_${side + 1}`, `Edge ${side + 1}`).bind({ c_edge: `c_${side + 1}` });
    at?.rename({ l_1_min: "l_dev", l_2_min: "l_dev" });
    const l_1 = isSurface ? insideEdge(setup, c_edge, nearestLeg(setup, settings.shearBars as Bars, at), at) : Infinity;
    const { c_a, c_b } = member.sideDistances(side, at);
    const r_max = isSurface ? term(at, min(0.5 * c_edge, 0.3 * c_a, 0.3 * c_b)) : Infinity;
    return { l_1, l_1_min: l_dev, l_2: behindEdge(setup, side, at), l_2_min: l_dev, r_max };
  },
};

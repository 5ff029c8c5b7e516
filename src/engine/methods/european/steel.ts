/** The steel of one anchor. */
import { isGiven } from "../../../catalog";
import { type Group, type Layout, once } from "../../layouts/layout";
import { calculated, type Check, CHECKS, type Mode } from "../../model/modes";
import { max, min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { ofOneAnchor } from "../common";
import { COLD_AND_FIRE, type Rule } from "../method";
import type { Equations } from "./equations";
import { leverArm, leverArmOption } from "../../layouts/lever-arm";

export function steelChecks(code: Equations) {
  const inTension = once(({ setup, n }: Group, trace) => {
    const { anchor, settings } = setup;
    const ofBolt = received(trace, code.design(setup, "N steel", n, code.N_Rk_s(setup, trace), trace));
    if (!isGiven(anchor.NRdsSleeve)) return calculated("N steel", ofBolt);
    // The data give only the sleeve's design value. Its partial factor is taken as 1.4, the least that the code allows.
    const isRaised = settings.gammaMsN > 1.4;
    const ofSleeve = term(trace, isRaised ? (anchor.NRdsSleeve * 1.4) / settings.gammaMsN : anchor.NRdsSleeve);
    return calculated("N steel", term(trace, min(ofBolt, ofSleeve)), ofSleeve < ofBolt ? "sleeve" : "bolt");
  });

  const plainShear = once(({ setup, n }: Group, trace) => {
    const { anchor } = setup;
    const V_Rk = received(trace, code.V_Rk_s(setup, trace));
    const isGroup = n > 1;
    const R_k = term(trace, isGroup ? V_Rk * anchor.k7 : V_Rk);
    return calculated("V steel", code.design(setup, "V steel", n, R_k, trace));
  });

  const bending = once(({ setup, n }: Group, trace) => {
    const alpha_M = setup.settings.restraint;
    const l = leverArm(setup, trace);
    const M_Rk = received(trace, code.M0_Rk_s(setup, trace));
    const R_k = term(trace, (alpha_M * M_Rk) / l);
    const R_d = received(trace, code.design(setup, "V steel", n, R_k, trace));
    const V0_Rd_s_M = step(trace, "Bending at the lever arm, without tension", R_d, "kN");
    return V0_Rd_s_M;
  });

  const isBent = ({ setup, whole }: Layout) =>
    leverArmOption(setup) !== undefined && code.psi_grout?.(whole) === undefined;

  function inShear(layout: Layout, trace?: Trace): Check {
    const plain = plainShear(layout.all, trace);
    if (!leverArmOption(layout.setup)) return ofOneAnchor(layout, "V", plain, trace);
    const unreduced = received(trace, plain.resistance);
    const V_Rd_s = step(trace, "Without the lever arm", unreduced, "kN");
    const psi_grout = code.psi_grout?.(layout.whole, trace);
    const V0_Rd_s_M = psi_grout ? Infinity : bending(layout.all, trace);
    const R_d = psi_grout ? term(trace, psi_grout * V_Rd_s) : term(trace, min(V_Rd_s, V0_Rd_s_M));
    const mode = calculated(
      "V steel",
      R_d,
      psi_grout ? "on thick mortar, in pure shear" : "with lever arm, before tension reduces it",
    );
    trace?.result(mode, undefined, "V_Rd_steel");
    return layout.mostLoaded("V", mode);
  }

  /** V ≤ V0·(1 − N/N_Rd,s) is written V/V0 + N/N_Rd,s ≤ 1, which grows in proportion to the loads. */
  function bentAnchor(layout: Layout, index: number, trace?: Trace): Check {
    const [N, V] = [layout.N[index] ?? NaN, layout.V[index] ?? NaN];
    const [N_Rd_s, V_Rd_s, V0_Rd_s_M] = [
      inTension(layout.all).resistance,
      plainShear(layout.all).resistance,
      bending(layout.all),
    ];
    trace?.bind({ N: layout.symbol("N", index), V: layout.symbol("V", index) });
    const V_Rd_s_M = step(
      trace,
      "Steel at the lever arm, reduced by tension",
      min(V_Rd_s, V0_Rd_s_M * max(0, 1 - N / N_Rd_s)),
      "kN",
    );
    const beta_V_s = step(trace, CHECKS["V steel"], V > 0 ? max(V / V_Rd_s, V / V0_Rd_s_M + N / N_Rd_s) : 0);
    const where = layout.V.length > 1 ? `anchor ${index + 1}, ` : "";
    const note = `${where}with lever arm, reduced by tension; utilisation is V/V0_Rd,s,M + N/N_Rd,s`;
    const mode: Mode = { check: "V steel", kind: "calculated", resistance: V_Rd_s_M, note };
    return { mode, action: V, actionSymbol: layout.symbol("V", index), utilisation: beta_V_s };
  }

  function underLoad(layout: Layout, check: Check, trace?: Trace): Check {
    if (!isBent(layout)) return check;
    const used = layout.V.map((_, i) => bentAnchor(layout, i).utilisation);
    return bentAnchor(layout, Math.max(0, used.indexOf(Math.max(...used))), trace);
  }

  const tension: Rule = {
    ...BASIC.steelInTension,
    situations: COLD_AND_FIRE,
    run: (layout, trace) => ofOneAnchor(layout, "N", inTension(layout.all, trace), trace),
  };
  const shear: Rule = { ...BASIC.steelInShear, situations: COLD_AND_FIRE, run: inShear, underLoad };
  return {
    ...{ tension, shear, isBent },
    N_Rd_s: ({ all }: Layout) => inTension(all).resistance,
    V_Rd_s: ({ all }: Layout) => plainShear(all).resistance,
    V0_Rd_s_M: ({ all }: Layout) => bending(all),
  };
}

/** Tension with shear, 7.2.3 and Annex C. The steel of each anchor is checked separately from the other modes. */
import type { Layout } from "../../layouts/layout";
import { max, sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { seismicInteraction } from "../european/seismic";
import { EITHER, powerRule, steelRule, sumOrPowerRule } from "../interaction";
import type { Betas, Interaction } from "../method";
import { BARS } from "./bars";

const RULES = {
  steel: "steel: βN² + βV² ≤ 1",
  seismicSteel: "steel: βN + βV ≤ 1",
  concrete: `concrete: ${EITHER}`,
  seismicConcrete: "concrete: βN + βV ≤ 1",
  bars: "concrete, with bars for one direction: βN^(2/3) + βV^(2/3) ≤ 1",
};

const titled = (rule: string, trace?: Trace) => (trace ? rule.charAt(0).toUpperCase() + rule.slice(1) : "");

/** With a lever arm, the code replaces this rule by the bending check. It is kept, as a short lever arm may not govern. */
function ofSteel(layout: Layout, N_Rd_s: number, V_Rd_s: number, trace?: Trace): number {
  const isSeismic = Boolean(layout.setup.settings.seismic);
  let worst = 0;
  let largest = 0;
  for (let i = 0; i < layout.N.length; i++) {
    const tension = (layout.N[i] as number) / N_Rd_s;
    const shear = (layout.V[i] as number) / V_Rd_s;
    const used = isSeismic ? tension + shear : steelRule(tension, shear);
    if (used <= largest) continue;
    worst = i;
    largest = used;
  }
  const N = layout.N[worst] as number;
  const V = layout.V[worst] as number;
  trace?.bind({ N: layout.symbol("N", worst), V: layout.symbol("V", worst) });
  const rule = titled(isSeismic ? RULES.seismicSteel : RULES.steel, trace);
  const beta_NV_s = step(
    trace,
    rule,
    isSeismic ? N / N_Rd_s + V / V_Rd_s : sqrt((N / N_Rd_s) ** 2 + (V / V_Rd_s) ** 2),
  );
  return beta_NV_s;
}

/** Under C1, the largest utilisations of all modes are added as in TR 045, which is safer. */
export function combine(layout: Layout, betas: Betas, N_Rd_s: number, V_Rd_s: number, trace?: Trace): Interaction {
  const { seismic } = layout.setup.settings;
  const isOneWay = BARS.takesShear(layout.setup) !== (BARS.takesTension(layout.setup) ? "all" : "none");
  if (seismic === "C1" && !isOneWay) return seismicInteraction(betas, trace);
  const beta_NV_s = ofSteel(layout, N_Rd_s, V_Rd_s, trace);
  const { beta_N_conc, beta_V_conc } = betas;
  const isPowerOnly = isOneWay || seismic !== false;
  const rule = isOneWay ? RULES.bars : seismic ? RULES.seismicConcrete : RULES.concrete;
  trace?.bind({ tension: "beta_N_conc", shear: "beta_V_conc", a: isOneWay ? "2/3" : seismic ? 1 : 1.5 });
  const byPower = isPowerOnly ? powerRule(beta_N_conc, beta_V_conc, isOneWay ? 2 / 3 : 1, trace) : Infinity;
  const byEither = isPowerOnly ? Infinity : sumOrPowerRule(beta_N_conc, beta_V_conc, 1.5, trace);
  const beta_NV_conc = step(trace, titled(rule, trace), isPowerOnly ? byPower : byEither);
  const beta_NV = step(trace, "Tension with shear", max(beta_NV_s, beta_NV_conc));
  return {
    utilisation: beta_NV,
    steelGoverns: beta_NV_s > beta_NV_conc,
    rule: beta_NV_s <= beta_NV_conc ? rule : seismic ? RULES.seismicSteel : RULES.steel,
  };
}

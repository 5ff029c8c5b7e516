/** Seismic tension by ductile steel: every nominal strength of the concrete must exceed 1.2·N_sa. */
import type { Layout } from "../../layouts/layout";
import { calculated, type CheckName, checkOf, notRequired } from "../../model/modes";
import { figure } from "../../model/numbers";
import { received, step } from "../../working/step";
import { extreme } from "../../working/trace";
import { unknownGrowth } from "../basic-checks";
import type { Rule } from "../method";
import { designValue, type Failure } from "./factors";
import { pullOutFailure } from "./pull-out";
import { nominalTension, steelInTension } from "./steel";

const failureOf = (layout: Layout, check: CheckName): Failure =>
  check === "N bars" ? "bars" : check === "N pull-out" ? pullOutFailure(layout) : "N_c";

/** A group's strength is scaled to its most loaded anchor, by that anchor's share of the group's tension. */
export const ductility = (others: readonly Rule[]): Rule => ({
  check: "N ductility",
  direction: "N",
  material: "outside",
  situations: ["seismic"],
  growth: unknownGrowth,
  applies: ({ settings }) => settings.ductileSteel,
  run(layout, trace) {
    const { setup } = layout;
    const { action: N, actionSymbol } = layout.mostLoaded("N", steelInTension(layout.all));
    if (layout.whole !== layout || (N === 0 && !layout.isPerAnchor)) {
      const mode = notRequired("N ductility", "no anchor is in tension");
      trace?.result(mode);
      return checkOf(mode);
    }
    const parts = others.flatMap((rule) => {
      if (rule.applies && !rule.applies(setup)) return [];
      const { mode, action } = rule.run(layout);
      const factor = (layout.isPerAnchor ? 1 : N / action) / designValue(setup, failureOf(layout, rule.check), 1);
      return [{ check: rule.check, factor, nominal: factor * (mode.resistance ?? Infinity) }];
    });
    const weakest = parts.reduce((first, second) => (second.nominal < first.nominal ? second : first));
    const mode = calculated("N ductility", weakest.nominal, `1.2·Nsa against the nominal ${weakest.check}`);
    const N_sa = received(trace, nominalTension(setup, trace));
    const N_yield = step(trace?.bind({ N: actionSymbol }), "Force of the yielding steel", N > 0 ? 1.2 * N_sa : 0, "kN");
    if (trace) {
      const terms = parts.flatMap(({ check, factor }) => {
        const symbol = trace.symbolOf(check);
        if (!trace.isLive(symbol)) return [];
        return `${figure(factor)}*${trace.guardOf(symbol) ? `MIN(${symbol},1000000)` : symbol}`;
      });
      trace.bind({ R_d: extreme("MIN", terms) }).result(mode);
    }
    return checkOf(mode, N_yield, "N_yield");
  },
});

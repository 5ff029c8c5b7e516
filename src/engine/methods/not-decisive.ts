/**
 * Pull-out that an assessment calls "not decisive", or that a report does not list, is only known to be no less than the
 * cone of one anchor far from edges. So that cone stands in for it wherever the check of the cone allows more.
 */
import type { Layout } from "../layouts/layout";
import { calculated, type Check, type Mode } from "../model/modes";
import type { Trace } from "../working/trace";
import type { Find, Reinforcement } from "./bars";
import { ofOneAnchor } from "./common";

const NOTE = "not decisive, so the cone of one anchor stands in for it";

interface NotDecisive {
  /** The row where the check of the cone covers pull-out. */
  readonly covered: Mode;
  /** The design value of one anchor's plain cone, which it leaves in `R_d`. */
  readonly plainCone: (layout: Layout, trace?: Trace) => number;
  readonly cone: Find;
  readonly bars?: Reinforcement;
}

export function notDecisive({ covered, plainCone, cone, bars }: NotDecisive): Find {
  const standIn = (layout: Layout, trace?: Trace): Check =>
    layout.mostLoaded("N", calculated("N pull-out", plainCone(layout, trace), NOTE));

  /** A grid's cone is never above one anchor's. A plate's can be, by the compression beside it or by averaging. */
  function isCovered(layout: Layout): boolean {
    if (bars?.takesTension(layout.setup)) return false;
    if (layout.whole.isPerAnchor || !layout.pulled) return true;
    const [own, ofCone] = [standIn(layout), cone(layout)];
    return own.utilisation <= ofCone.utilisation * (1 + 1e-9);
  }

  return (layout, trace) => {
    const [isIdle, when] = [isCovered(layout), bars?.whenCounted(layout.setup, undefined, trace)];
    if (isIdle && !when) return ofOneAnchor(layout, "N", covered, trace);
    const check = standIn(layout, trace);
    trace?.result(isIdle ? covered : check.mode, when && { when: when.fails, kind: "not-required" });
    return isIdle ? layout.mostLoaded("N", covered) : check;
  };
}

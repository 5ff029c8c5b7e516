/**
 * An assessment may call pull-out "not decisive", and a report may list no value for it. Pull-out is then only known to
 * be at least the cone of one anchor far from edges. That cone is used for it wherever the check of the cone allows more.
 */
import type { Layout } from "../layouts/layout";
import { calculated, type Check, type Mode } from "../model/modes";
import type { Trace } from "../working/trace";
import type { Find, Reinforcement } from "./bars";
import { ofOneAnchor } from "./common";

const NOTE = "not decisive, so the cone of one anchor stands in for it";

interface NotDecisive {
  /** The result to show if the check of the cone already covers pull-out. */
  readonly covered: Mode;
  /** The design resistance of one anchor's cone, far from edges. */
  readonly plainCone: (layout: Layout, trace?: Trace) => number;
  readonly cone: Find;
  readonly bars?: Reinforcement;
}

export function notDecisive({ covered, plainCone, cone, bars }: NotDecisive): Find {
  const standIn = (layout: Layout, trace?: Trace): Check =>
    layout.mostLoaded("N", calculated("N pull-out", plainCone(layout, trace), NOTE));

  /**
   * In a grid, the cone per anchor is never above that of one anchor. Under a plate it can be, because the compression
   * beside it helps, or because the group averages its anchors.
   */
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

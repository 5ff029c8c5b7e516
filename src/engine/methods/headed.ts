/** What the codes share for headed anchors: a head that the user gives, and the check of blow-out at each edge. */
import { message, mm, refused, type Text, uncovered } from "../../messages";
import type { EdgeCheck, Layout, LoadedRow, Resistance } from "../layouts/layout";
import { isBelow } from "../limits/distances";
import { memberOf } from "../member";
import { anchorName, leastThickness, type Setup, type Side } from "../model/fastening";
import { checkOf, notRequired } from "../model/modes";
import { firstSet } from "../model/settings";
import { mayApply } from "../working/step";
import type { Trace } from "../working/trace";
import { unknownGrowth } from "./basic-checks";
import { everyEdge } from "./common";
import { COLD, type Rule } from "./method";

export const headOf = ({ anchor, settings }: Setup) => ({
  d_h: settings.headDiameter || anchor.dh,
  t_h: settings.headThickness || anchor.th,
});

export const headWarning = ({ anchor, settings }: Setup): Text | false =>
  settings.headDiameter > anchor.dh &&
  settings.headThickness === 0 &&
  message`The anchor plate counts as ${mm(anchor.th)} thick, like the nut. A thinner one may bear less: give
    headThickness.`;

/** `rod` is the product to suggest, which can have a head that the user gives. */
export function refuseHead(setup: Setup, shank: number, rod: string): void {
  const { anchor, settings, hef, h } = setup;
  const option = firstSet(settings, ["headDiameter", "headThickness", "cutThreads"]);
  if (!option) return;
  if (!anchor.product.headIsNut)
    throw uncovered(option, `${anchorName(anchor)} has its own assessed shape; leave it out, or choose ${rod}`);
  const { d_h, t_h } = headOf(setup);
  if (d_h <= shank) throw uncovered("headDiameter", message`${mm(d_h)} is no more than the shank's ${mm(shank)}`);
  const [h_min, c_min] = [
    leastThickness(anchor, hef) + Math.max(0, t_h - anchor.th),
    anchor.cmin + (d_h - anchor.dh) / 2,
  ];
  if (isBelow(h, h_min))
    throw uncovered(
      "thickness",
      message`${refused(h)} leaves too little cover under this head; give at least ${mm(h_min)}`,
    );
  const c = memberOf(setup).nearestEdge();
  if (isBelow(c, c_min)) {
    throw uncovered("edges", message`${refused(c)} leaves too little cover beside this head; it needs ${mm(c_min)}`);
  }
}

interface BlowOut {
  readonly applies: (setup: Setup) => boolean;
  readonly resistance: Resistance<LoadedRow>;
  /** See `rowsInTension`. */
  readonly reach: number;
  /**
   * An edge counts if it is nearer than `within` times the depth. With `isInclusive` it also counts at exactly that
   * distance.
   */
  readonly within: number;
  readonly isInclusive: boolean;
}

export function blowOutRule({ applies, resistance, reach, within, isInclusive }: BlowOut): Rule {
  const tooFar = checkOf(notRequired("N blow-out", `no anchor in tension is within ${within}·hef of an edge`));

  function atEdge(layout: Layout, side: Side, trace?: Trace): EdgeCheck {
    const limit = within * layout.setup.hef;
    const isNear = ({ line }: LoadedRow) => (isInclusive ? line.distance <= limit : isBelow(line.distance, limit));
    const rows = layout.rowsInTension(side, reach).filter((row) => mayApply(trace, isNear(row)));
    const used = (row: LoadedRow) => row.load / resistance(row, layout);
    const [row] = rows.sort((a, b) => used(b) - used(a));
    if (!row) return { check: tooFar };
    const at = trace?.within(row.line.suffix, `Edge ${side + 1}`);
    const actionSymbol = at && row.describe(at);
    const check = layout.against({ check: "N blow-out", direction: "N" }, row, resistance(row, layout, at), at);
    return {
      check: { ...(isNear(row) ? check : tooFar), actionSymbol: actionSymbol || check.actionSymbol },
      guard: { when: `c_${side + 1}>${within}*h_ef${isInclusive ? "" : "-0.000000001"}`, kind: "not-required" },
    };
  }

  return {
    check: "N blow-out",
    direction: "N",
    material: "concrete",
    situations: COLD,
    growth: unknownGrowth,
    applies,
    run: (layout, trace) => everyEdge(layout, "N blow-out", atEdge, trace),
  };
}

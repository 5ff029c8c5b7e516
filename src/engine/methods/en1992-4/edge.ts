/** What EN 1992-4 7.2.2.5 adds to the edge check: the cases that it does not cover, and two anchors in torsion. */
import { listOf, message, mm } from "../../../messages";
import type { EdgeCheck, Layout, LoadedGroup, LoadedLine, Resistance, TwistedPair } from "../../layouts/layout";
import { isBelow } from "../../limits/distances";
import { memberOf } from "../../member";
import { oppositeSide, type Side } from "../../model/fastening";
import { calculated, type Check, checkOf, notCovered } from "../../model/modes";
import { max, min, received, step, term } from "../../working/step";
import { extreme, type Trace } from "../../working/trace";
import { edgeReach, edgeResistance } from "../european/edge";
import type { Equations } from "../european/equations";
import { BARS } from "./bars";

/**
 * The code applies a factor of 0.8 once the edge has more than 0.7 of the other anchor's resistance. Here the factor
 * starts to fall at 0.56, because otherwise a weaker edge would give a better result.
 */
function twisted(
  layout: Layout,
  side: Side,
  pair: TwistedPair,
  edge: Resistance<LoadedLine>,
  pryOut: Resistance<LoadedGroup>,
  trace?: Trace,
): Check {
  const check = pair.nearestLine(side, edge, trace);
  if (check.mode.kind !== "calculated") return check;
  const member = memberOf(layout.setup);
  const [c, opposite] = [member.distanceTo(side), oppositeSide(side)];
  const atSecondEdge =
    member.freeEdges.includes(opposite) && pair.s <= 1.5 * c
      ? pair.nearestLine(opposite, edge).mode.resistance
      : undefined;
  const V_Rd_other = Math.min(
    pair.s <= 1.5 * (layout.setup.hef + c) ? pryOut(pair.other, layout) : Infinity,
    atSecondEdge ?? Infinity,
  );
  const R_d = received(trace, check.mode.resistance);
  if (R_d <= 0.56 * V_Rd_other) return check;
  const at = trace?.within(`_${side + 1}`, `Edge ${side + 1}`).citing("EN 1992-4 7.2.2.5(8)");
  const V_Rd_c_plain = step(at, "Before torsion reduces it", R_d, "kN");
  at?.given("V_Rd_other", "Pry-out or second edge of the other anchor", V_Rd_other, "kN");
  const psi_T = step(at, "A pair in torsion", min(1, max(0.8, (0.56 * V_Rd_other) / V_Rd_c_plain)));
  const mode = calculated("V edge", term(at, V_Rd_c_plain * psi_T), message`${check.mode.note}, a pair in torsion`);
  return checkOf(mode, check.action, check.actionSymbol);
}

function traceSpacingLimit({ all }: Layout, side: Side, trace: Trace): void {
  all.describe(trace);
  const spacings = ["s_1", "s_2"].filter((name) => !trace.isAlways(name, 0));
  const d_nom = trace.formulaOf("d_nom");
  const holds = `OR(V_Ed=0,c_${side + 1}>=MAX(10*h_ef,60*${d_nom}),${extreme("MIN", spacings)}>=4*${d_nom})`;
  trace.limit(`Anchors at least 4·d_nom apart, for shear near edge ${side + 1}`, holds);
}

export function oneEdge(code: Equations, pryOut: Resistance<LoadedGroup>, isBent: (layout: Layout) => boolean) {
  const edge = edgeResistance(code);
  return (layout: Layout, side: Side, trace?: Trace): EdgeCheck => {
    const { setup, leastSpacing } = layout;
    const c = memberOf(setup).distanceTo(side);
    const s_min = 4 * setup.anchor.dnom;
    // The standalone report checks the spacing as one of its limits instead.
    const isLive = trace?.everyBranch && trace.isLive("V_Ed") && layout.all.n > 1;
    if (isLive) traceSpacingLimit(layout, side, trace);
    const isClose = !isLive && isBelow(leastSpacing, s_min);
    const isUncovered = c < edgeReach(setup) && (isBent(layout) || isClose);
    // Bars may count at other edges but not at this one. This edge is then refused only if it carries shear.
    const isSpared = isUncovered && setup.settings.shearBars && !layout.atEdge(side, edge).check.mode.resistance;
    if (isUncovered && !isSpared) {
      const what = isClose ? message`anchors closer than 4·d_nom = ${mm(s_min)}` : "a lever arm";
      const where = message`edge ${side + 1} at ${mm(c)}, nearer than ${mm(edgeReach(setup))}`;
      const cures = [
        isClose ? "widen the spacing" : "keep any mortar within d/2",
        ...(setup.settings.fire || setup.settings.shearBars ? [] : ["give shearBars"]),
      ];
      const wayOut = listOf(
        setup.anchor.product.kind === "headed" || setup.settings.fire || setup.settings.shearBars
          ? cures
          : ["set method to ETAG", ...cures],
      );
      const bars = setup.settings.shearBars
        ? message`. The bars do not count there, as ${BARS.fault(setup, side)}`
        : "";
      return {
        check: layout.mostLoaded(
          "V",
          notCovered("V edge", message`EN 1992-4 does not cover shear with ${what} and ${where}; ${wayOut}${bars}`),
        ),
      };
    }

    const pair = layout.all.n === 2 ? layout.twistedPair(side) : undefined;
    const isTwistWorse =
      pair && twisted(layout, side, pair, edge, pryOut).utilisation > layout.atEdge(side, edge).check.utilisation;
    return isTwistWorse
      ? { check: twisted(layout, side, pair, edge, pryOut, trace) }
      : layout.atEdge(side, edge, trace);
  };
}

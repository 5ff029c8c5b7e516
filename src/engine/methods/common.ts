/** What the methods have in common: two factors, and the checks of one anchor and of every edge. */
import type { Direction, EdgeCheck, Layout, LoadedLine } from "../layouts/layout";
import { memberOf } from "../member";
import type { Setup, Side } from "../model/fastening";
import { type Check, type CheckName, checkOf, type Mode, notRequired, resistanceSymbol, weaker } from "../model/modes";
import { min, step } from "../working/step";
import { ruleFormula, type Trace } from "../working/trace";

/** Spalling of the cover over dense reinforcement. The sheets call it f_re,N. */
export function shellSpalling({ hef: h_ef, settings }: Setup, trace?: Trace): number {
  const description = settings.denseRebar ? "Dense reinforcement" : "Reinforcement is not dense";
  const psi_re_N = step(trace, description, settings.denseRebar ? min(1, 0.5 + h_ef / 200) : 1);
  return psi_re_N;
}

/** The influence of the concrete's strength on pull-out or bond: ψc of the codes, and f_B,p or f_B,N of the sheets. */
export function strengthFactor({ anchor, concrete }: Setup, symbol: string, trace?: Trace): number {
  const rule = anchor.product.strengthFactor;
  const factor = rule.at(concrete.fck, concrete.fckCube);
  trace?.step(symbol, "Concrete strength, by the product's rule", ruleFormula(rule), factor);
  return factor;
}

/** The check of a mode that concerns one anchor, or that has no number. */
export function ofOneAnchor(layout: Layout, direction: Direction, mode: Mode, trace?: Trace): Check {
  trace?.result(mode);
  return layout.mostLoaded(direction, mode);
}

/**
 * A line's load, divided by that of its most loaded anchor. It uses the mean spacing, which is safe for uneven spacings.
 */
export function effectiveAnchors({ line, e_V }: LoadedLine, trace?: Trace): number {
  const [n_line, span, isEven] = [line.n, line.span(trace), e_V === 0];
  const n_eff = step(
    trace,
    "Anchors of the line, for the most loaded one",
    n_line / (isEven ? 1 : 1 + (2 * e_V * (n_line - 1)) / span),
  );
  return n_eff;
}

export function isWorse(layout: Layout, check: Check, than: Check): boolean {
  // A grid compares resistances, which also works without loads. A plate's edges carry different loads.
  if (layout.isPerAnchor || check.mode.kind !== "calculated" || than.mode.kind !== "calculated")
    return weaker(than.mode, check.mode) !== than.mode;
  return check.utilisation > than.utilisation;
}

const symbolAt = (name: CheckName, side: number) => `${resistanceSymbol(name)}_${side + 1}`;

/** The worst check of all free edges. In a trace, each edge's number is added to the check's symbol, as in `V_Rd_c_1`. */
export function everyEdge<Of extends Layout>(
  layout: Of,
  name: CheckName,
  oneEdge: (layout: Of, side: Side, trace?: Trace) => EdgeCheck,
  trace?: Trace,
): Check {
  const { freeEdges } = memberOf(layout.setup);
  let worst: Check | undefined;
  let worstSide = 0;
  for (const side of freeEdges) {
    const { check, guard } = oneEdge(layout, side, trace);
    trace?.outcome(symbolAt(name, side), `Edge ${side + 1}: design resistance`, check.mode, guard);
    if (worst && !isWorse(layout, check, worst)) continue;
    worst = check;
    worstSide = side;
  }
  worst ??= checkOf(notRequired(name, "no edge is given"));
  trace?.leastResult(
    worst.mode,
    (layout.isPerAnchor ? freeEdges : [worstSide]).map((side) => symbolAt(name, side)),
  );
  return worst;
}

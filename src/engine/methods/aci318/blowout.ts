/** Side-face blowout of headed anchors. */
import type { Layout, LoadedRow } from "../../layouts/layout";
import { max, min, received, sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { blowOutRule } from "../headed";
import type { StricterRule } from "../method";
import { constant } from "./constants";
import { designValue, isHeaded, lightweight, strength } from "./factors";
import { bearingArea } from "./pull-out";

/** The code has no corner factor for a row. That factor applies when each anchor is checked alone. */
function resistance({ line }: LoadedRow, { setup }: Layout, trace?: Trace): number {
  const { distance: c_edge, before: c_a, after: c_b, n: n_line } = line;
  const f_c_eff = strength(setup, trace);
  const lambda_a = lightweight(setup, false, trace);
  const A_head = received(trace, bearingArea(setup, trace));
  const k_sb = constant("k_sb", trace);
  const N_sb = step(trace, "One anchor", (k_sb * c_edge * sqrt(A_head) * lambda_a * sqrt(f_c_eff)) / 1000, "kN");
  const span = line.span(trace);
  const psi_sb = step(
    trace,
    "The row's length, or the corner of one anchor",
    n_line > 1 ? 1 + span / (6 * c_edge) : (1 + max(1, min(3, min(c_a, c_b) / c_edge))) / 4,
  );
  const N_sbg = step(trace, "Nominal blowout strength of the row", psi_sb * N_sb, "kN");
  return designValue(setup, "N_c", N_sbg, trace);
}

const ROWS = { applies: isHeaded, reach: 6, within: 0.4, isInclusive: false };

export const blowout = blowOutRule({ ...ROWS, resistance });

/** ACI SP-17M(14), anchorage example 18, gives a row the corner factor of one anchor. */
function withCornerFactor(row: LoadedRow, layout: Layout): number {
  const { n, before, after, distance } = row.line;
  return resistance(row, layout) * (n > 1 ? (1 + max(1, min(3, min(before, after) / distance))) / 4 : 1);
}

export const blowoutAtCorners: StricterRule = {
  ...blowOutRule({ ...ROWS, resistance: withCornerFactor }),
  applies: isHeaded,
  warning: (utilisation) =>
    `ACI 318 gives the blowout of a row no corner factor, but ACI's handbook SP-17 does. With it, the design fails at ${utilisation}.`,
};

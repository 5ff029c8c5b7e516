/** The sheets' simplified version of ETAG 001: base values times one factor for each influence. Per anchor. */
import { isGiven, type SimplifiedSheet } from "../../../catalog";
import { type GridGroup, loadAngle } from "../../layouts/grid/geometry";
import type { GridLayout } from "../../layouts/grid/grid";
import { type EdgeCheck, once } from "../../layouts/layout";
import { memberOf } from "../../member";
import { type Fastening, gridAlong, type Side } from "../../model/fastening";
import { calculated, EDGE_NOTES, type Mode, notRequired } from "../../model/modes";
import { min, received, step, term } from "../../working/step";
import { ruleFormula, type Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { everyEdge, shellSpalling, strengthFactor } from "../common";
import { EITHER, sumOrPowerRule } from "../interaction";
import type { DesignMethod } from "../method";
import { atEdge, atSpacing, neighbours, perAnchor, SHEET, sheetRule, steelInShear, steelInTension } from "./common";
import * as sheet from "./equations";

const NO_SPLITTING = notRequired("N splitting", "the sheet checks splitting in non-cracked concrete only");

/** f1·f2 of every edge, f3 of every spacing and f_re,N, in the cone's or in splitting's critical distance. */
function layoutFactors(fastening: Fastening, c_cr: number, of: "N" | "sp", trace?: Trace): number {
  const { grid } = fastening;
  const member = memberOf(fastening);
  trace?.bind({ c_cr: `c_cr_${of}`, s_cr: `s_cr_${of}` });
  let f_layout = term(trace, 1);
  for (const side of member.freeEdges) {
    const c = member.distanceTo(side);
    const at = trace && atEdge(fastening, side, `_${of}`, trace);
    const f_1 = sheet.f_1(c, c_cr, at);
    const f_2 = sheet.f_2(c, c_cr, at);
    f_layout = term(trace, f_layout * f_1 * f_2);
  }
  for (let axis = 1; axis <= 2; axis++) {
    const times = neighbours(axis === 1 ? grid.columns : grid.rows);
    if (times === 0) continue;
    const f_3 = sheet.f_3(axis === 1 ? grid.s1 : grid.s2, 2 * c_cr, trace && atSpacing(axis, times, `_${of}`, trace));
    f_layout = term(trace, f_layout * f_3 ** times);
  }
  const psi_re_N = shellSpalling(fastening, trace?.as("f_re_N"));
  f_layout = term(trace, f_layout * psi_re_N);
  return f_layout;
}

const pullOut = once(({ setup: fastening }: GridGroup, trace): Mode => {
  const { anchor, hef: h_ef } = fastening;
  const f_B_p = strengthFactor(fastening, "f_B_p", trace);
  const ofOne = term(trace, anchor.N0Rdp * f_B_p);
  if (anchor.product.kind === "mechanical") return calculated("N pull-out", ofOne);
  const f_h_p = step(trace, "Embedment depth", h_ef / anchor.heftyp);
  const f_layout = layoutFactors(fastening, 1.5 * h_ef, "N", trace);
  return calculated("N pull-out", term(trace, ofOne * f_h_p * f_layout), "combined with the cone");
});

/** The cone, or splitting before its thickness factor. */
function breakout(fastening: Fastening, c_cr: number, of: "N" | "sp", trace?: Trace): number {
  const { anchor, hef, concrete } = fastening;
  const f_B = sheet.f_B(concrete.fckCube, trace);
  const f_h_N = isGiven(anchor.heftyp) ? sheet.f_h_N(hef, anchor.heftyp, trace) : term(trace, 1);
  const f_layout = layoutFactors(fastening, c_cr, of, trace);
  return term(trace, anchor.N0Rdc * f_B * f_h_N * f_layout);
}

const cone = once(({ setup }: GridGroup, trace): Mode =>
  calculated("N cone", breakout(setup, 1.5 * setup.hef, "N", trace)),
);

function splitting({ setup: fastening }: GridGroup, trace?: Trace): Mode {
  const { anchor, hef, h } = fastening;
  if (anchor.cracked) return NO_SPLITTING;
  const asCone = received(trace, breakout(fastening, anchor.ccrsp.at(hef, h), "sp", trace));
  const from = anchor.product.splittingThickness;
  const f_h_sp = from ? sheet.f_h_sp(h, from.at(hef, h), trace?.bind({ h_from: ruleFormula(from) })) : term(trace, 1);
  return calculated("N splitting", term(trace, asCone * f_h_sp));
}

const sheetOf = ({ anchor }: Fastening) => anchor.product.sheet as SimplifiedSheet;

/** The trace already holds the two resistances in tension. */
function pryOut(all: GridGroup, trace?: Trace): Mode {
  const { anchor } = all.setup;
  const N_Rd_c = cone(all).resistance ?? NaN;
  const N_Rd_p = sheetOf(all.setup).pryOutUsesPullOut ? (pullOut(all).resistance ?? NaN) : Infinity;
  return calculated("V pry-out", term(trace, anchor.k8 * min(N_Rd_p, N_Rd_c)));
}

/** Only the line nearest to the edge carries shear, so the value per anchor is divided by the number of lines. */
function edge(layout: GridLayout, side: Side, trace?: Trace): EdgeCheck {
  const fastening = layout.setup;
  const { anchor, hef, h, concrete } = fastening;
  const c = layout.all.member.distanceTo(side);
  const { along, spacing, lines: n_lines } = gridAlong(fastening.grid, side);
  const power = sheetOf(fastening).edgeThicknessPower;
  const at = trace && atEdge(fastening, side, "", trace).bind({ power: power.join("/") });
  const f_B = sheet.f_B(concrete.fckCube, trace);
  const f_hef = sheet.f_hef(hef, anchor.d, trace);
  const f_beta = sheet.f_beta(loadAngle(fastening, side, trace), at);
  const f_h = sheet.f_h(h, c, power[0] / power[1], at);
  const f_4 = sheet.f_4(c, hef, along, spacing, at);
  const f_c = sheet.f_c(anchor.d, c, at);
  const R_d = term(trace, (anchor.V0Rdc * f_B * f_beta * f_h * f_4 * f_hef * f_c) / n_lines);
  return { check: layout.mostLoaded("V", calculated("V edge", R_d, EDGE_NOTES[side])) };
}

export const SIMPLIFIED: DesignMethod<GridLayout> = {
  ...SHEET,
  title: () => "the data sheet's simplified ETAG 001 method",
  clause: (_, subject) =>
    subject === "interaction" ? "Hilti Anchor Fastening Technology Manual 09/2014" : "data sheet",
  checks: [
    steelInTension,
    perAnchor(BASIC.pullOut, pullOut),
    perAnchor(BASIC.cone, cone),
    perAnchor(BASIC.splitting, splitting),
    steelInShear,
    perAnchor(BASIC.pryOut, pryOut),
    sheetRule(BASIC.edge, (layout, trace) => everyEdge(layout, "V edge", edge, trace)),
  ],
  combine(_, { beta_N, beta_V }, trace) {
    const byEither = sumOrPowerRule(beta_N, beta_V, 1.5, trace?.bind({ tension: "beta_N", shear: "beta_V", a: 1.5 }));
    const beta_NV = step(trace, trace ? `Tension with shear: ${EITHER}` : "", byEither);
    return { utilisation: beta_NV, rule: EITHER };
  },
};

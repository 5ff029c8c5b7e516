/** Hilti's older CC method, as the HIS sheet prints it. Per anchor. */
import { message, mm } from "../../../messages";
import { loadAngle } from "../../layouts/grid/geometry";
import type { GridLayout } from "../../layouts/grid/grid";
import type { EdgeCheck } from "../../layouts/layout";
import { isBelow } from "../../limits/distances";
import { gridAlong, type Side } from "../../model/fastening";
import { calculated, type Check, EDGE_NOTES, notCovered } from "../../model/modes";
import { min, step, term } from "../../working/step";
import type { Guard, Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { everyEdge, shellSpalling, strengthFactor } from "../common";
import { powerRule } from "../interaction";
import type { DesignMethod } from "../method";
import { absent, atEdge, atSpacing, neighbours, SHEET, sheetRule, steelInShear, steelInTension } from "./common";
import * as sheet from "./equations";

const WAY_OUT = "set method to ETAG";
const FOUR_EDGES: Guard = { when: "MAX(c_1,c_2,c_3,c_4)<c_cr_N", kind: "not-covered" };

function cone(layout: GridLayout, trace?: Trace): Check {
  const fastening = layout.setup;
  const { anchor, hef, grid } = fastening;
  const { member } = layout.all;
  const f_B_N = strengthFactor(fastening, "f_B_N", trace);
  let R_d = term(trace, anchor.N0Rdc * f_B_N);
  for (let axis = 1; axis <= 2; axis++) {
    const times = neighbours(axis === 1 ? grid.columns : grid.rows);
    if (times === 0) continue;
    const f_A_N = sheet.f_A_N(axis === 1 ? grid.s1 : grid.s2, hef, trace && atSpacing(axis, times, "", trace));
    R_d = term(trace, R_d * f_A_N ** times);
  }
  for (const side of member.freeEdges) {
    const f_R_N = sheet.f_R_N(member.distanceTo(side), hef, trace && atEdge(fastening, side, "", trace));
    R_d = term(trace, R_d * f_R_N);
  }
  const psi_re_N = shellSpalling(fastening, trace?.as("f_re_N"));
  R_d = term(trace, R_d * psi_re_N);
  const mode =
    member.edgesWithin(hef) === 4
      ? notCovered("N cone", message`the sheet does not cover four edges within c_cr,N = ${mm(hef)}; ${WAY_OUT}`)
      : calculated("N cone", R_d);
  trace?.result(mode, member.edgesWithin(Infinity) === 4 ? FOUR_EDGES : undefined);
  return layout.mostLoaded("N", mode);
}

/** The sheet asks for h ≥ 1.5·c and side edges ≥ 1.5·c. A lesser c that meets both is on the safe side. */
function edge(layout: GridLayout, side: Side, trace?: Trace): EdgeCheck {
  const fastening = layout.setup;
  const { anchor, h, concrete } = fastening;
  const { along, spacing, lines: n_lines } = gridAlong(fastening.grid, side);
  const c_edge = layout.all.member.distanceTo(side);
  const { c_a, c_b } = layout.all.member.sideDistances(side);
  const at = trace && atEdge(fastening, side, "", trace);
  const f_B = sheet.f_B(concrete.fckCube, trace?.as("f_B_V"));
  const c = step(
    at?.as(`c_${side + 1}_eff`),
    "Distance that meets the sheet's conditions",
    min(c_edge, h / 1.5, c_b / 1.5, c_a / 1.5),
    "mm",
  );
  const f_beta_V = sheet.f_beta_V(loadAngle(fastening, side, trace), at);
  const f_AR_V = sheet.f_AR_V(c, anchor.cmin, along, spacing, at);
  const R_d = term(trace, (anchor.V0Rdc * f_B * f_beta_V * f_AR_V) / n_lines);
  const mode = isBelow(c, anchor.cmin)
    ? notCovered(
        "V edge",
        message`for shear at edge ${side + 1} the sheet needs side edges and thickness of ${mm(1.5 * anchor.cmin)}
        (1.5·c_min); ${WAY_OUT}`,
      )
    : calculated("V edge", R_d, EDGE_NOTES[side]);
  return {
    check: layout.mostLoaded("V", mode),
    guard: trace && { when: `c_${side + 1}_eff<c_min`, kind: "not-covered" },
  };
}

export const CC: DesignMethod<GridLayout> = {
  ...SHEET,
  title: () => "the data sheet's CC method",
  clause: (_, subject) => (subject === "interaction" ? "CC method" : "data sheet"),
  checks: [
    steelInTension,
    absent(BASIC.pullOut, "the CC method's cone includes pull-out"),
    sheetRule(BASIC.cone, cone),
    absent(BASIC.splitting, "the CC method has no splitting check"),
    steelInShear,
    absent(BASIC.pryOut, "the CC method has no pry-out check"),
    sheetRule(BASIC.edge, (layout, trace) => everyEdge(layout, "V edge", edge, trace)),
  ],
  combine(_, { beta_N, beta_V }, trace) {
    const byPower = powerRule(beta_N, beta_V, 1.5, trace?.bind({ tension: "beta_N", shear: "beta_V", a: 1.5 }));
    const beta_NV = step(trace, "Tension with shear: βN^1.5 + βV^1.5 ≤ 1", byPower);
    return { utilisation: beta_NV, rule: "βN^1.5 + βV^1.5 ≤ 1" };
  },
};

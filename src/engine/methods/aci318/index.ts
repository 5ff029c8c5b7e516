/** ACI 318-19 chapter 17, and 318-14's. */
import { isGiven } from "../../../catalog";
import type { Layout, LoadedGroup } from "../../layouts/layout";
import { isBonded, type Setup } from "../../model/fastening";
import { notRequired } from "../../model/modes";
import { min, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { Find } from "../bars";
import { BASIC } from "../basic-checks";
import { ofOneAnchor } from "../common";
import { CONES, type GroupCheck, ofGroups, worstGroup } from "../groups";
import { powerRule } from "../interaction";
import { type Betas, COLD, type DesignMethod, type Interaction, type Rule } from "../method";
import { notDecisive } from "../not-decisive";
import { barAssumptions, BARS, barWarnings, shearBars, tensionBars } from "./bars";
import { blowout, blowoutAtCorners } from "./blowout";
import { bond, BONDS, sustained } from "./bond";
import { breakout, fewerEdges } from "./breakout";
import { clause, edition, type Subject } from "./clauses";
import { figures, refuse, traceSettings } from "./conditions";
import { constant } from "./constants";
import { ductility } from "./ductility";
import { designValue } from "./factors";
import { assumptions, scope, warnings } from "./notices";
import { byOneBreakout, NOT_LISTED, pullOut } from "./pull-out";
import { oneEdge } from "./rows";
import { steelInShear, steelInTension } from "./steel";

/** Bond may join anchors whose cones are apart. So the steps for a cluster of cones need symbols of their own. */
const cones = { ...CONES, tag: "_c" };

const CONE: GroupCheck = {
  check: "N cone",
  direction: "N",
  cones,
  fewerEdges,
  resistance: (part, { setup }, trace) => designValue(setup, "N_c", breakout(part, trace), trace),
};

const BOND: GroupCheck = {
  check: "N pull-out",
  direction: "N",
  cones,
  reach: BONDS,
  resistance: (part, { setup }, trace) => designValue(setup, "N_c", bond(part, trace), trace),
};

function pryOutFactor({ anchor, hef: h_ef }: Setup, trace?: Trace): number {
  if (isGiven(anchor.kcp)) return anchor.kcp;
  const h_cp = constant("h_cp", trace);
  const k_cp = step(trace, "Pry-out factor", h_ef >= h_cp ? 2 : 1);
  return k_cp;
}

function pryOut(part: LoadedGroup, { setup }: Layout, trace?: Trace): number {
  const k_cp = pryOutFactor(setup, trace?.unfolded());
  const N_cbg = breakout(part, trace);
  const N_ag = isBonded(setup) ? bond(part, trace) : Infinity;
  const V_cpg = step(trace?.as(`V_cpg${part.group.suffix}`), "Nominal pry-out strength", k_cp * min(N_cbg, N_ag), "kN");
  return designValue(setup, "V_cp", V_cpg, trace);
}

const PRY_OUT: GroupCheck = { check: "V pry-out", direction: "V", cones, fewerEdges, resistance: pryOut };
const BONDED_PRY_OUT: GroupCheck = { ...PRY_OUT, reach: BONDS };

const NO_SPLITTING = notRequired(
  "N splitting",
  "ACI 318 covers it by the least distances, and by ψcp in breakout and bond",
);

const worstCone: Find = (layout, trace) => worstGroup(layout, CONE, trace);
const unlisted = notDecisive({ covered: NOT_LISTED, plainCone: byOneBreakout, cone: worstCone, bars: BARS });

const checkPullOut: Find = (layout, trace) => {
  if (isBonded(layout.setup)) return ofGroups(layout, BOND, trace);
  const mode = pullOut(layout.all, trace);
  return mode ? ofOneAnchor(layout, "N", mode, trace) : unlisted(layout, trace);
};

const CONCRETE_IN_TENSION: readonly Rule[] = [
  { ...BASIC.pullOut, situations: COLD, run: checkPullOut },
  BARS.cone(worstCone),
  { ...BASIC.splitting, situations: COLD, run: (layout, trace) => ofOneAnchor(layout, "N", NO_SPLITTING, trace) },
  blowout,
  tensionBars,
];

const TRILINEAR = "βN + βV ≤ 1.2";
const POWER = "βN^(5/3) + βV^(5/3) ≤ 1";

/** The sum also covers the code's exemption below 0.2, as the utilisation is never below βN or βV. */
function combine({ setup }: Layout, { beta_N, beta_V }: Betas, trace?: Trace): Interaction {
  const isPower = setup.settings.interaction === "power";
  const byPower = isPower
    ? powerRule(beta_N, beta_V, 5 / 3, trace?.bind({ tension: "beta_N", shear: "beta_V", a: "5/3" }))
    : NaN;
  const rule = isPower ? POWER : TRILINEAR;
  const beta_NV = step(trace, trace ? `Tension with shear: ${rule}` : "", isPower ? byPower : (beta_N + beta_V) / 1.2);
  return { utilisation: beta_NV, rule };
}

export const ACI_318: DesignMethod = {
  basis: "ACI",
  // prettier-ignore
  honours: [
    "seismic", "seismicIn", "ductileSteel", "sustained", "lambda", "interaction", "supplementary", "splittingBars",
    "edgeRebar", "tensionBars", "shearBars", "barYield", "barCover", "barDistance", "barEnds", "shearBarType",
    "grout", "plateThickness", "shearCase", "oversizedHoles", "headDiameter", "headThickness", "hook", "torqued",
  ],
  title: (setup) => `${edition(setup)} chapter 17`,
  clause: (setup, subject) =>
    clause(setup, subject === "N pull-out" && isBonded(setup) ? "bond" : (subject as Subject)),
  checks: [
    {
      ...BASIC.steelInTension,
      situations: COLD,
      run: (layout, trace) => ofOneAnchor(layout, "N", steelInTension(layout.all, trace), trace),
    },
    ...CONCRETE_IN_TENSION,
    { ...BASIC.steelInShear, situations: COLD, run: steelInShear },
    {
      ...BASIC.pryOut,
      situations: COLD,
      run: (layout, trace) => ofGroups(layout, isBonded(layout.setup) ? BONDED_PRY_OUT : PRY_OUT, trace),
    },
    BARS.edge(oneEdge),
    shearBars,
    {
      check: "N sustained",
      direction: "N",
      material: "outside",
      situations: COLD,
      growth: () => 1,
      applies: (setup) => isBonded(setup) && setup.settings.sustained > 0,
      run: (layout, trace) => ofOneAnchor(layout, "N", sustained(layout.setup, trace), trace),
    },
    ductility(CONCRETE_IN_TENSION),
  ],
  stricter: [blowoutAtCorners],
  scope: (setup) => [...barWarnings(setup), ...scope(setup)],
  assumptions: (setup) => [...assumptions(setup), ...barAssumptions(setup)],
  ...{ combine, refuse, traceSettings, figures, warnings },
};

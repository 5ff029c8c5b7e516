/** ETAG 001 Annex C (2010), with TR 029 for bonded anchors and TR 045 for seismic loads. */
import { C20_25, concreteName } from "../../../catalog";
import { plain, present, uncovered } from "../../../messages";
import type { Layout } from "../../layouts/layout";
import { anchorName, isBonded, type Setup, type Side } from "../../model/fastening";
import { step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { everyEdge } from "../common";
import { holeAssumption } from "../../layouts/bolt";
import { concreteChecks } from "../european/concrete";
import * as conditions from "../european/conditions";
import { compressionCheck } from "../european/compression";
import { edgeResistance } from "../european/edge";
import { SEISMIC_REFERENCE, seismicInteraction } from "../european/seismic";
import { steelChecks } from "../european/steel";
import { EITHER, sumOrPowerRule } from "../interaction";
import { type Betas, COLD, type DesignMethod, type Interaction, type Rule } from "../method";
import { EQUATIONS } from "./equations";

const CLAUSES: Record<string, string> = {
  "N steel": "5.2.2.2",
  "N pull-out": "5.2.2.3",
  "N cone": "5.2.2.4",
  "N splitting": "5.2.2.6",
  "V steel": "5.2.3.2",
  "V pry-out": "5.2.3.3",
  "V edge": "5.2.3.4",
  interaction: "5.2.4",
};

const steel = steelChecks(EQUATIONS);
const { pullOut, cone, splitting, pryOut, stricterBond } = concreteChecks(EQUATIONS);
const edge = edgeResistance(EQUATIONS);
const oneEdge = (layout: Layout, side: Side, trace?: Trace) => layout.atEdge(side, edge, trace);
const edgeRule: Rule = {
  ...BASIC.edge,
  situations: COLD,
  run: (layout, trace) => everyEdge(layout, "V edge", oneEdge, trace),
};

/** At a lever arm βV = v/(1 − n) grows faster than the loads. So the factor on the loads that meets the rule is found by bisection. */
function atLeverArm(
  layout: Layout,
  { beta_N, beta_V, beta_N_s, beta_N_conc, beta_V_conc }: Betas,
  trace?: Trace,
): Interaction {
  const [N_Rd_s, V_Rd_s, V0_Rd_s_M] = [steel.N_Rd_s(layout), steel.V_Rd_s(layout), steel.V0_Rd_s_M(layout)];
  const V_max = Math.max(...layout.V);
  const a = beta_N_s >= beta_N_conc && V_max / Math.min(V_Rd_s, V0_Rd_s_M) >= beta_V_conc ? 2 : 1.5;
  const passesAt = (u: number) => {
    let shear = Math.max(beta_V_conc, V_max / V_Rd_s) / u;
    layout.V.forEach((V, i) => {
      if (V > 0) shear = Math.max(shear, V / V0_Rd_s_M / Math.max(0, u - (layout.N[i] ?? NaN) / N_Rd_s));
    });
    return sumOrPowerRule(beta_N / u, shear, a) <= 1;
  };
  let [low, high] = [0, 2 * (beta_N + beta_V)];
  for (let halving = 0; halving < 54; halving++) {
    const middle = (low + high) / 2;
    if (passesAt(middle)) high = middle;
    else low = middle;
  }
  const rule = `βN + βV ≤ 1.2 or βN^a + βV^a ≤ 1, a = ${a}, solved with bending reduced by tension`;
  trace?.step("beta_NV", `Tension with shear: ${rule}`, "", high);
  return { utilisation: high, rule };
}

function combine(layout: Layout, betas: Betas, trace?: Trace): Interaction {
  if (layout.setup.settings.seismic) return seismicInteraction(betas, trace);
  if (steel.isBent(layout)) return atLeverArm(layout, betas, trace);
  const { beta_N, beta_N_s, beta_N_conc, beta_V, beta_V_s, beta_V_conc } = betas;
  const a = step(
    trace?.as("a_NV"),
    "Power: 2 where steel governs both",
    beta_N_s >= beta_N_conc && beta_V_s >= beta_V_conc ? 2 : 1.5,
  );
  const byEither = sumOrPowerRule(beta_N, beta_V, a, trace?.bind({ tension: "beta_N", shear: "beta_V" }));
  const beta_NV = step(trace, "Tension with shear: βN + βV ≤ 1.2 or βN^a + βV^a ≤ 1", byEither);
  return { utilisation: beta_NV, rule: a === 2 ? "βN + βV ≤ 1.2 or βN² + βV² ≤ 1" : EITHER };
}

/** ETAG has fixed cone factors, which equal 7.7 and 11 in EN 1992-4's form. They are too high for a product with lower ones. */
function refuseWeakCone({ anchor }: Setup): void {
  const usual = anchor.cracked ? 7.7 : 11;
  if (!(anchor.k1 < usual)) return;
  throw uncovered(
    "method",
    `ETAG has no place for the cone factor of ${anchorName(anchor)}, ${plain(anchor.k1)}, which is below the usual ${usual}; use EN1992-4`,
  );
}

export const ETAG: DesignMethod = {
  basis: "European",
  honours: conditions.SETTINGS,
  ignores: conditions.IGNORED_BEFORE_EN,
  title: (setup) => (isBonded(setup) ? "ETAG 001 Annex C with TR 029" : "ETAG 001 Annex C"),
  clause(setup, subject) {
    if (subject === "interaction" && setup.settings.seismic) return SEISMIC_REFERENCE;
    return CLAUSES[subject] ? `${isBonded(setup) ? "TR 029" : "ETAG 001 C"} ${CLAUSES[subject]}` : conditions.NO_CLAUSE;
  },
  checks: [steel.tension, pullOut, cone, splitting, steel.shear, pryOut, edgeRule, compressionCheck(EQUATIONS)],
  stricter: [stricterBond],
  combine,
  refuse(setup) {
    conditions.refuseCastIn(setup);
    conditions.refuse(setup);
    refuseWeakCone(setup);
  },
  traceSettings: conditions.traceSettings,
  figures: conditions.figures,
  scope: (setup, shape) => [
    ...conditions.layoutScope(setup, shape, 8),
    ...present([setup.concrete.fck < C20_25.fck && `${concreteName(setup.concrete)} is below ETAG 001's C20/25.`]),
  ],
  warnings: conditions.codeWarnings,
  assumptions: (setup) => [...conditions.codeAssumptions(setup), holeAssumption(setup)],
};

/** The checks of a group's failure bodies in the concrete: pull-out or bond, the cone, splitting and pry-out. */
import { message, mm } from "../../../messages";
import { type Group, type Layout, type LoadedGroup, once, type Reach, type Resistance } from "../../layouts/layout";
import { isBonded } from "../../model/fastening";
import { calculated, type Check, notRequired } from "../../model/modes";
import { max, mayApply, min, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { Find, Reinforcement } from "../bars";
import { BASIC } from "../basic-checks";
import { ofOneAnchor } from "../common";
import { type Breakout, type GroupCheck, ofGroups, weakerWithFewerEdges, worstGroup } from "../groups";
import { COLD_AND_FIRE, type Rule, type StricterRule } from "../method";
import { notDecisive } from "../not-decisive";
import { BOND, characteristic, CONE, project, SPLITTING } from "./breakout";
import type { Equations } from "./equations";

const NOT_DECISIVE = notRequired("N pull-out", "the assessment finds that pull-out does not govern");
const BARS = notRequired("N splitting", message`cracked concrete, with bars that hold splitting cracks to ${mm(0.3)}`);

/**
 * It is never less than the cones' reach. Otherwise a thinner member could join anchors into a group and raise the
 * result.
 */
const OF_SPLITTING: Reach = {
  tag: "_sp",
  of({ setup: { anchor, hef: h_ef, h } }, trace) {
    const c_cr_sp = anchor.ccrsp.at(h_ef, h);
    return term(trace, max(3 * h_ef, 2 * c_cr_sp));
  },
};

/** What only EN 1992-4 has. */
interface Additions {
  /** Gives `psi_M_N`, the factor on the cone in tension. */
  readonly compression?: Resistance<LoadedGroup>;
  readonly bars?: Reinforcement;
}

export function concreteChecks(code: Equations, { compression, bars }: Additions = {}) {
  const cone = once((group: Group, trace): Breakout => {
    const N0_Rk_c = code.N0_Rk_c(group.setup, trace);
    const s_cr_N = code.s_cr_N(group.setup, trace);
    return project(CONE, group, N0_Rk_c, s_cr_N, trace);
  });

  function groupEffect(group: Group, tau: number, s_cr: number, trace?: Trace): number {
    const { n: n_g, meanSpacing: s_mean } = group;
    const at = trace?.within(group.suffix);
    const tau_Rk_c = code.tau_Rk_c(group.setup, trace);
    const psi0_g_Np = step(
      at,
      "Group effect at no spacing",
      max(1, sqrt(n_g) - (sqrt(n_g) - 1) * (tau / tau_Rk_c) ** 1.5),
    );
    const psi_g_Np = step(at, "Group effect", max(1, psi0_g_Np - sqrt(s_mean / s_cr) * (psi0_g_Np - 1)));
    return psi_g_Np;
  }

  const bond = once((group: Group, trace): Breakout => {
    const { tau, N0_Rk_p, s_cr_Np, eased } = code.bond(group.setup, trace);
    const breakout = project(BOND, group, N0_Rk_p, s_cr_Np, trace, eased);
    if (!tau || (trace?.everyBranch ? trace.isAlways("n_g", 1) : group.n === 1)) return breakout;
    const { R_k, s_cr } = breakout;
    const psi_g_Np = groupEffect(group, tau, s_cr, trace);
    return { R_k: term(trace, R_k * psi_g_Np), s_cr };
  });

  const splitting = once((group: Group, trace): Breakout => {
    const { anchor, hef, h } = group.setup;
    const c_cr_sp = anchor.ccrsp.at(hef, h);
    const N0_Rk_sp = code.N0_Rk_sp(group.setup, trace);
    const s_cr_sp = step(trace, "Critical spacing, splitting", 2 * c_cr_sp, "mm");
    const { R_k, s_cr } = project(SPLITTING, group, N0_Rk_sp, s_cr_sp, trace);
    const psi_h_sp = code.psi_h_sp(group, trace?.within(group.tag));
    return { R_k: term(trace, R_k * psi_h_sp), s_cr };
  });

  const bondOf: Resistance<LoadedGroup> = (part, { setup, all }, trace) =>
    code.design(setup, "N pull-out", all.n, characteristic(BOND, part, bond(part.group, trace), trace), trace);

  const coneOf: Resistance<LoadedGroup> = (part, layout, trace) => {
    const psi_M_N = compression ? compression(part, layout, trace?.within(part.group.tag)) : term(trace, 1);
    const { R_k, s_cr } = cone(part.group, trace);
    const centric = { R_k: term(trace, R_k * psi_M_N), s_cr };
    return code.design(layout.setup, "N cone", layout.all.n, characteristic(CONE, part, centric, trace), trace);
  };

  const splittingOf: Resistance<LoadedGroup> = (part, { setup, all }, trace) =>
    code.design(
      setup,
      "N splitting",
      all.n,
      characteristic(SPLITTING, part, splitting(part.group, trace), trace),
      trace,
    );

  const pryOutOf: Resistance<LoadedGroup> = (part, { setup, all }, trace) => {
    const { anchor } = setup;
    const N_Rk_cone = received(trace, characteristic(CONE, part, cone(part.group, trace), trace));
    const N_Rk_bond = isBonded(setup)
      ? received(trace, characteristic(BOND, part, bond(part.group, trace), trace))
      : Infinity;
    const isReinforced = bars !== undefined && (bars.takesTension(setup) || bars.takesShear(setup) !== "none");
    const k_re = isReinforced ? step(trace, "Supplementary reinforcement", 0.75) : term(trace, 1);
    const R_k = step(
      trace?.as(`V_Rk_cp${part.group.tag}`),
      "Characteristic resistance, all anchors of the group",
      k_re * anchor.k8 * min(N_Rk_cone, N_Rk_bond),
      "kN",
    );
    return code.design(setup, "V pry-out", all.n, R_k, trace);
  };

  /** Under torsion each anchor is also checked alone. That resistance is the same in every combination, so it is kept. */
  const centricPryOut = once<Group, { R_d: number }>(() => ({ R_d: NaN }));
  const quickPryOut: Resistance<LoadedGroup> = (part, layout, trace) => {
    if (trace || part.e_x !== 0 || part.e_y !== 0) return pryOutOf(part, layout, trace);
    return (centricPryOut(part.group).R_d ||= pryOutOf(part, layout));
  };

  const oneAnchorsPullOut = once(({ setup, n }: Group, trace) => {
    const N_Rk_p = code.N_Rk_p(setup, trace);
    if (N_Rk_p === Infinity) return undefined;
    return calculated("N pull-out", code.design(setup, "N pull-out", n, N_Rk_p, trace));
  });

  const ofBond: Reach = {
    tag: "_p",
    of: once(({ setup }: Group, trace) => {
      const { s_cr_Np } = code.bond(setup, trace);
      return term(trace, s_cr_Np);
    }),
  };
  const cones: Reach = { tag: "", of: ({ setup }, trace) => code.s_cr_N(setup, trace) };
  const halfCone = ({ setup }: Group) => code.s_cr_N(setup) / 2;
  const [fewerForCone, fewerForBond] = [weakerWithFewerEdges(cone, halfCone), weakerWithFewerEdges(bond, halfCone)];
  const fewerForBoth = once((group: Group) => [...new Set([...fewerForCone(group), ...fewerForBond(group)])]);
  const fewerForSplitting = weakerWithFewerEdges(splitting, ({ setup: { anchor, hef, h } }) => anchor.ccrsp.at(hef, h));
  const groupChecks = {
    bond: { check: "N pull-out", direction: "N", resistance: bondOf, cones, reach: ofBond, fewerEdges: fewerForBond },
    cone: { check: "N cone", direction: "N", resistance: coneOf, cones, fewerEdges: fewerForCone },
    splitting: {
      check: "N splitting",
      direction: "N",
      resistance: splittingOf,
      cones,
      reach: OF_SPLITTING,
      fewerEdges: fewerForSplitting,
    },
    pryOut: { check: "V pry-out", direction: "V", resistance: quickPryOut, cones, fewerEdges: fewerForCone },
    bondedPryOut: {
      check: "V pry-out",
      direction: "V",
      resistance: quickPryOut,
      cones,
      reach: ofBond,
      fewerEdges: fewerForBoth,
    },
  } satisfies Record<string, GroupCheck>;

  const worstCone: Find = (layout, trace) => worstGroup(layout, groupChecks.cone, trace);

  /** The cone of one anchor. Under seismic loads it gets the reduction for a cone, not that for pull-out. */
  const plainCone = once(({ setup, n }: Group, trace) => {
    const N0_Rk_c = code.N0_Rk_c(setup, trace?.folded());
    const R_k = step(trace?.as("N_Rk_p"), "Cone of one anchor, which stands in for pull-out", N0_Rk_c, "kN");
    return code.design(setup, "N cone", n, R_k, trace);
  });
  const byOneCone = notDecisive({
    covered: NOT_DECISIVE,
    plainCone: ({ all }, trace) => plainCone(all, trace),
    cone: worstCone,
    bars,
  });

  function checkPullOut(layout: Layout, trace?: Trace): Check {
    if (isBonded(layout.setup) || !layout.pulled) return ofGroups(layout, groupChecks.bond, trace);
    const mode = oneAnchorsPullOut(layout.all, trace);
    return mode ? ofOneAnchor(layout, "N", mode, trace) : byOneCone(layout, trace);
  }

  /**
   * The check of bond, with each cluster's group effect limited to that of all the anchors in tension at their mean
   * spacing.
   */
  const byMeanSpacing: GroupCheck = {
    ...groupChecks.bond,
    resistance(part, layout) {
      const { tau = NaN } = code.bond(layout.setup);
      const effectOf = (group: Group) => groupEffect(group, tau, bond(group).s_cr);
      return bondOf(part, layout) * Math.min(1, effectOf(layout.pulled ?? part.group) / effectOf(part.group));
    },
  };
  const stricterBond: StricterRule = {
    check: "N pull-out",
    applies: (setup) => isBonded(setup) && !setup.settings.fire,
    run: (layout) => worstGroup(layout, byMeanSpacing),
    warning: (utilisation) =>
      `Bond is checked in clusters, each with its own spacing. With the mean spacing of all the anchors in tension, the design fails at ${utilisation}.`,
  };

  const exempt = notRequired("N splitting", code.exemption);

  function checkSplitting(layout: Layout, trace?: Trace): Check {
    const { setup, pulled, all } = layout;
    if (!pulled) return ofGroups(layout, groupChecks.splitting, trace);
    if (setup.settings.fire) return ofOneAnchor(layout, "N", exempt, trace);
    if (setup.anchor.cracked && setup.settings.splittingBars) return ofOneAnchor(layout, "N", BARS, trace);
    const live = trace?.everyBranch ? trace : undefined;
    if (live) pulled.describe(live);
    const isExempt = code.isExempt(pulled, all.n, live);
    if (!mayApply(trace, !isExempt)) return ofOneAnchor(layout, "N", exempt, trace);
    const found = worstGroup(layout, groupChecks.splitting, trace);
    trace?.result(isExempt ? exempt : found.mode, live && { when: live.formulaOf("isExempt"), kind: "not-required" });
    return isExempt ? layout.mostLoaded("N", exempt) : found;
  }

  const checkPryOut = (layout: Layout, trace?: Trace) =>
    ofGroups(layout, isBonded(layout.setup) ? groupChecks.bondedPryOut : groupChecks.pryOut, trace);

  const rules = {
    pullOut: { ...BASIC.pullOut, situations: COLD_AND_FIRE, run: checkPullOut },
    cone: bars?.cone(worstCone) ?? {
      ...BASIC.cone,
      situations: COLD_AND_FIRE,
      run: (layout, trace) => ofGroups(layout, groupChecks.cone, trace),
    },
    splitting: { ...BASIC.splitting, situations: COLD_AND_FIRE, run: checkSplitting },
    pryOut: { ...BASIC.pryOut, situations: COLD_AND_FIRE, run: checkPryOut },
  } satisfies Record<string, Rule>;
  return { ...rules, pryOutOf, stricterBond };
}

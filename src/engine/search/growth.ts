/**
 * How far a depth that fails vouches for greater ones. Resistance may fall with depth, and it has steps, so no bisection
 * holds. But between its steps it cannot grow faster than a known power of the lengths that grow with the anchor: hef,
 * an assumed thickness, and c_cr,sp. Each resistance is one anchor's, a power of hef, times ratios of areas and edge factors
 * that only fall as the failure body grows, times the few rising factors that are counted below. So a check at u times its
 * limit still fails until those lengths have grown by u^(1/power), or a step is reached. A check that is not listed
 * vouches for nothing. A wrong power could only miss a depth: whatever is listed has been checked in full.
 */
import { basisOf } from "../../catalog";
import { isBelow } from "../limits/distances";
import { leastThickness, type Setup } from "../model/fastening";
import { isOpen } from "../model/findings";
import type { CheckName } from "../model/modes";
import type { Plate } from "../model/plate";
import { restsOnAssumedThickness } from "../steel-plate/equations";
import { isRechecked } from "../verdict/doubts/doubt";
import { LONE_ANCHOR_LIMIT } from "../verdict/lone-anchor";
import { REVIEW_MARGIN, type Verdict } from "../verdict/review";
import type { Verification } from "../verdict/verification";

/** What the argument needs of a layout. */
export interface Extent {
  readonly n: number;
  /** Between the outer anchors along x and y, where the load can be eccentric. Absent in a grid. */
  readonly spans?: readonly [number, number];
  /** Ascending: each distance between two anchors along x or y, and twice each from an anchor to an edge. */
  readonly lengths: readonly number[];
}

function powersOf(setup: Setup, { n, spans }: Extent, { others }: Verification): Partial<Record<CheckName, number>> {
  const { anchor, hef, h, settings, assumed } = setup;
  const isAci = basisOf(anchor.product) === "ACI";
  // ψre,N, fire's hef/200, and ACI's ψcp.
  const shared = (settings.denseRebar ? 0.5 : 0) + (settings.fire ? 1 : 0) + (isAci ? 1 : 0);
  const cone = (isAci ? 5 / 3 : 1.5) + shared;
  // ψg,Np adds to bond's own power of 1.
  const bond = anchor.product.kind === "bonded" ? Math.max(cone, 1 + 0.75 * (Math.sqrt(n) - 1) + shared) : cone;
  // ψec, along each axis. Tension acts within the anchors, and shear need not.
  const s_cr = Math.min(3 * hef, 2 * anchor.ccrsp.at(hef, h));
  const eccentric = spans ? spans[0] / (spans[0] + s_cr) + spans[1] / (spans[1] + s_cr) : 0;
  const pryOut = bond + (spans ? 2 : 0);
  // The edge grows through l_f and through the thickness. That of a pair in torsion may follow pry-out.
  const edge = Math.max(assumed.thickness ? 2.5 : 1, spans && n === 2 ? pryOut : 0);
  const [bearing = 0, bending = 0] = (["Bearing", "Plate"] as const).map(
    (name) => others.find(({ mode }) => mode.check === name)?.utilisation,
  );
  return {
    "N steel": 0,
    "V steel": 0,
    "N pull-out": bond + eccentric,
    // With ψM, and with ψh,sp.
    "N cone": cone + eccentric + (spans ? 1 : 0),
    "N splitting": cone + eccentric + 2 / 3,
    "N sustained": 1,
    "V pry-out": pryOut,
    "V edge": edge,
    // On the effective area or on the whole plate, only the member's thickness can raise the bearing strength.
    Bearing: "points" in setup && restsOnAssumedThickness(setup as Plate) ? 1 : 0,
    // On the pressed side it follows Bearing, and is never above it.
    Plate: assumed.thickness && bending <= bearing ? Infinity : 0,
  };
}

/** ETAG's rule for tension with shear eases by at most this where steel comes to govern. */
const EASING = 2 ** (1 / 1.5 - 1 / 2);

function growthOf(
  verification: Verification,
  limit: number,
  powers: ReturnType<typeof powersOf>,
  easing: number,
): number {
  const { tension, shear, others, combined } = verification;
  let [growth, steepest] = [1, 0];
  const allow = (utilisation: number, power: number) => {
    if (utilisation > limit) growth = Math.max(growth, (utilisation / limit) ** (1 / power));
  };
  for (const checks of [tension, shear, others]) {
    for (const { mode, utilisation } of checks) {
      const power = powers[mode.check] ?? Infinity;
      allow(utilisation, power);
      if (checks !== others && utilisation > 0) steepest = Math.max(steepest, power);
    }
  }
  if (combined) allow(combined.utilisation / easing, combined.rule.startsWith("steel") ? 0 : steepest);
  return growth;
}

/** The factor by which the lengths must grow before this verdict can turn to OK. Infinite where no depth helps. */
export function growthNeeded(setup: Setup, verdict: Verdict, extent: Extent, forcesVary: boolean): number {
  const { verification, review, lone, unchecked } = verdict;
  const usual = forcesVary ? { Bearing: 1 } : powersOf(setup, extent, verification);
  // Bars count only at some depths, and the concrete's checks change with them.
  const powers = setup.settings.tensionBars && !forcesVary ? { "N steel": 0, "V steel": 0 } : usual;
  const easing = forcesVary ? Infinity : review || lone || setup.settings.method === "ETAG" ? EASING : 1;
  let growth = unchecked ? Infinity : growthOf(verification, 1, powers, easing);
  if (review) growth = growthOf(review, REVIEW_MARGIN, powers, easing);
  else if (lone) growth = growthOf(lone.verification, LONE_ANCHOR_LIMIT, powers, easing);
  // A doubt stays open until its own reading passes. No depth cures a doubt about the plate itself.
  for (const each of verdict.findings) {
    if (!isOpen(each) || !isRechecked(each) || each.reading.forcesVary) continue;
    const { verification: other, limit = 1 } = each.reading;
    growth = Math.max(growth, other ? growthOf(other, limit, powers, easing) : Infinity);
  }
  return growth;
}

/** The nearest length that a reach has not yet passed. */
const nextAfter = (lengths: readonly number[], reach: number) =>
  lengths.find((each) => each >= reach - 1e-5) ?? Infinity;

/** ACI doubles pry-out at 2.5 in, or 65 mm. */
const DEPTH_STEPS = [63.5, 65];

/**
 * The next whole depth that the failure of `setup` does not vouch for. The steps up are where two cones, or two bodies of
 * splitting, come to meet or to reach an edge, and where a thick member lifts the check of splitting.
 */
export function nextDepth(setup: Setup, growth: number, { lengths }: Extent): number {
  const { anchor, hef: from, h: h_from, settings, assumed } = setup;
  const [c_from, least_from] = [anchor.ccrsp.at(from, h_from), leastThickness(anchor, from)];
  const meeting = (times: number) => nextAfter(lengths, times * from) / times;
  const step = Math.min(meeting(3), settings.fire ? meeting(4) : Infinity, nextAfter(DEPTH_STEPS, from));
  const last = Math.min(from * growth, step, anchor.size.hefMax) - 1e-5;
  const c_last = Math.min(c_from * growth, nextAfter(lengths, 2 * c_from) / 2) - 1e-5;
  let hef = from + 1;
  for (; hef < last; hef++) {
    const least = leastThickness(anchor, hef);
    const h = assumed.thickness ? least : h_from;
    const c_cr_sp = anchor.ccrsp.at(hef, h);
    const isThicker = h >= h_from * growth || (h >= 2 * hef && h_from < 2 * from);
    const isDeepest = isBelow(h, leastThickness(anchor, hef + 1));
    if (isThicker || c_cr_sp >= c_last || c_cr_sp < c_from || least < least_from || (isDeepest && !assumed.thickness))
      break;
  }
  return hef;
}

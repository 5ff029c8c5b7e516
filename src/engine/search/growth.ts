/**
 * Which greater depths must fail because a tested one did. A resistance may fall with depth, and it has steps, so a
 * bisection is not valid. But between its steps it cannot grow faster than a known power of the lengths that grow with the
 * anchor: hef, an assumed thickness, and c_cr,sp. Each `Rule` declares that power as its `growth`. So a check at u times its
 * limit still fails until those lengths have grown by u^(1/power), or until a step is reached.
 * A wrong power could only make a search miss a depth, because each result that it lists has been checked in full.
 */
import { isBelow } from "../limits/distances";
import type { Spread } from "../methods/method";
import { leastThickness, type Setup } from "../model/fastening";
import { isOpen } from "../model/findings";
import type { CheckName } from "../model/modes";
import { isRechecked } from "../verdict/doubts/doubt";
import { LONE_ANCHOR_LIMIT } from "../verdict/lone-anchor";
import { REVIEW_MARGIN, type Verdict } from "../verdict/review";
import { allRulesOf, type Verification } from "../verdict/verification";

/** What a search needs to know of a layout. */
export interface Extent extends Spread {
  /** Ascending: each distance between two anchors along x or y, and twice each from an anchor to an edge. */
  readonly lengths: readonly number[];
}

/** A check that is absent here may grow at any rate. */
type Powers = Partial<Record<CheckName, number>>;

function powersOf(setup: Setup, extent: Extent, { others }: Verification): Powers {
  const powers: Powers = {};
  for (const rule of allRulesOf(setup)) {
    // Bars count only at some depths, and the other checks change with them.
    if (rule.material === "steel" || !setup.settings.tensionBars)
      powers[rule.check] = rule.growth(setup, extent, others);
  }
  return powers;
}

/** ETAG's rule for tension with shear eases by at most this where steel comes to govern. */
const EASING = 2 ** (1 / 1.5 - 1 / 2);

function growthOf(verification: Verification, limit: number, powers: Powers, easing: number): number {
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
  if (combined) allow(combined.utilisation / easing, combined.steelGoverns ? 0 : steepest);
  return growth;
}

/** The factor by which the lengths must grow before this verdict can turn to OK. Infinite where no depth helps. */
export function growthNeeded(setup: Setup, verdict: Verdict, extent: Extent, forcesVary: boolean): number {
  const { verification, review, lone, unchecked } = verdict;
  const powers = forcesVary ? { Bearing: 1 } : powersOf(setup, extent, verification);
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

/** The first of the lengths that is not below `reach`. */
const nextAfter = (lengths: readonly number[], reach: number) =>
  lengths.find((each) => each >= reach - 1e-5) ?? Infinity;

/** ACI doubles pry-out at 2.5 in, or 65 mm. */
const DEPTH_STEPS = [63.5, 65];

/**
 * The next whole depth that may pass although `setup` fails. A resistance can jump up where two cones or two splitting
 * bodies begin to overlap or reach an edge, and where the member becomes thick enough to need no check of splitting.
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

/** The least depth at which one anchor passes every load case, for a grid or a plate. */
import { type Anchor, isGiven } from "../../catalog";
import { attempt, Refusal } from "../../messages";
import { isBelow } from "../limits/distances";
import { type Fastening, leastThickness, type Setup } from "../model/fastening";
import type { Settings } from "../model/settings";
import type { Verdict } from "../verdict/review";
import { type Extent, growthNeeded, nextDepth } from "./growth";

export interface Choice {
  readonly anchor: Anchor;
  readonly settings: Settings;
}

export interface Trial<Of extends Setup = Fastening> {
  readonly fastening: Of;
  readonly verdict: Verdict;
  /** The anchors' forces depend on the depth, so that this verdict says little of other depths. */
  readonly forcesVary?: boolean;
}

/** What is to be fastened. A `Candidate` is one depth range of one size in one steel. */
export interface Problem<Candidate extends Choice, Found extends Trial<Setup>> {
  readonly extent: Extent;
  /** Without it, each depth is tried in the thinnest member allowed for it. */
  readonly thickness: number | undefined;
  /** Gives the worst load case. Unless `inFull`, it may give any case that does not pass. It may throw a `Refusal`. */
  at(candidate: Candidate, hef: number, inFull: boolean): Found;
}

export const passes = ({ verdict }: Trial<Setup>): boolean => verdict.status === "OK";

export const decisive = ({ verdict }: Trial<Setup>) =>
  verdict.review ?? verdict.lone?.verification ?? verdict.verification;

/** A pass is better than a failure, and a failure is better than a refusal. Of two passes, or two refusals, the first is kept. */
export function isBetter(second: Trial<Setup> | Refusal, first: Trial<Setup> | Refusal): boolean {
  if (second instanceof Refusal) return false;
  if (first instanceof Refusal) return true;
  return !passes(first) && (passes(second) || decisive(second).utilisation < decisive(first).utilisation);
}

/** A greater depth can remove only two refusals: an own product's rule that gives no length, and the limits of a thin member. */
function mayBeCured({ argument }: Refusal, anchor: Anchor, hef: number, thickness: number | undefined): boolean {
  const isThin = thickness === undefined && isGiven(anchor.hstd) && isBelow(leastThickness(anchor, hef), anchor.hstd);
  return argument === "catalog" || (isThin && ["edges", "spacings", "anchors"].includes(argument));
}

/** The least depth that passes, or else the best that was tried. With `skips`, depths that must fail are not tried. */
export function tryDepths<Candidate extends Choice, Found extends Trial<Setup>>(
  problem: Problem<Candidate, Found>,
  candidate: Candidate,
  skips = true,
): Found | Refusal {
  const { extent, thickness } = problem;
  const { anchor } = candidate;
  const { hefMin, hefMax } = anchor.size;
  let hef = Math.ceil(hefMin) <= hefMax ? Math.ceil(hefMin) : hefMin;
  let best: Found | Refusal | undefined;
  do {
    if (best && thickness !== undefined && isBelow(thickness, leastThickness(anchor, hef))) {
      hef++;
      continue;
    }
    const trial = attempt(() => problem.at(candidate, hef, false));
    if (!best || isBetter(trial, best)) best = trial;
    if (trial instanceof Refusal) {
      if (!mayBeCured(trial, anchor, hef++, thickness)) break;
      continue;
    }
    if (passes(trial)) break;
    const growth = growthNeeded(trial.fastening, trial.verdict, extent, trial.forcesVary ?? false);
    if (growth === Infinity) break;
    hef = skips ? nextDepth(trial.fastening, growth, extent) : hef + 1;
  } while (hef <= hefMax);
  return best as Found | Refusal;
}

/** A grid under one load, and a plate under many, as the search sees them. */
import { memberOf, memberUnder } from "../member";
import { ascending } from "../model/numbers";
import { checkFastening, checkPlate } from "../refusals/setup";
import { anchorCount, type Fastening, leastThickness, type Loads, type Setup } from "../model/fastening";
import { boundsOf, type Plate, type PlateLoads } from "../model/plate";
import { PlateDesign } from "../verdict/plate-design";
import { assess, type Verdict } from "../verdict/review";
import type { Choice, Problem, Trial } from "./depths";

export interface SearchedMember extends Pick<Setup, "concrete" | "edges"> {
  readonly thickness: number | undefined;
}

const assumedIn = ({ thickness }: SearchedMember) => ({
  hef: false,
  concrete: false,
  cracked: false,
  thickness: thickness === undefined,
});

const sorted = (lengths: number[]) =>
  [...new Set(lengths)].filter((each) => each > 0 && each < Infinity).sort(ascending);

export function gridProblem(
  brief: SearchedMember & Pick<Fastening, "grid" | "angle">,
  loads: Loads,
): Problem<Choice, Trial> {
  const { concrete, edges, thickness, grid, angle } = brief;
  const assumed = assumedIn(brief);
  const toEdges = memberOf(brief)
    .asRectangle()
    .flatMap((c, side) => {
      const [count, spacing] = side % 2 === 0 ? [grid.rows, grid.s2] : [grid.columns, grid.s1];
      return Array.from({ length: count }, (_, line) => 2 * (c + line * spacing));
    });
  return {
    thickness,
    extent: { n: anchorCount(grid), lengths: sorted([grid.s1, grid.s2, ...toEdges]) },
    at({ anchor, settings }, hef) {
      const h = thickness ?? leastThickness(anchor, hef);
      const fastening = { anchor, hef, concrete, h, edges, settings, assumed, grid, angle };
      checkFastening(fastening);
      return { fastening, verdict: assess(fastening, loads) };
    },
  };
}

export interface LoadCase {
  readonly name: string;
  readonly loads: PlateLoads;
  /** Which set of options it has. 0 is the plate's own. */
  readonly variant: number;
}

export interface PlateChoice extends Choice {
  /** The same anchor under a set of options. Throws a `Refusal`. */
  under(variant: number): Choice;
}

export interface PlateTrial extends Trial<Plate> {
  /** The name of the one that governs. */
  readonly combination: string;
}

const RANKS = { OK: 0, REVIEW: 1, FAIL: 2 };

const severity = ({ lone, verification }: Verdict) => (lone?.verification ?? verification).utilisation;

const isWorse = (verdict: Verdict, than: Verdict) =>
  verdict.status === than.status ? severity(verdict) > severity(than) : RANKS[verdict.status] > RANKS[than.status];

export function plateProblem(
  brief: SearchedMember & Pick<Plate, "points" | "lx" | "ly">,
  given: readonly LoadCase[],
): Problem<PlateChoice, PlateTrial> {
  const { concrete, edges, thickness, points, lx, ly } = brief;
  const assumed = assumedIn(brief);
  const [bounds, member] = [boundsOf(points), memberUnder(brief)];
  const lengths = points.flatMap((point) => [
    ...points.flatMap((other) => [point.x - other.x, point.y - other.y]),
    ...member
      .seenFrom([point])
      .asRectangle()
      .map((c) => 2 * c),
  ]);
  // The case that was the worst at the last depth comes first. If it fails again, the others need not be tried.
  const cases = [...given];
  let isSorted = false;
  return {
    thickness,
    extent: {
      n: points.length,
      spans: [bounds.right - bounds.left, bounds.top - bounds.bottom],
      lengths: sorted(lengths),
    },
    at(candidate, hef, inFull) {
      const designs: PlateDesign[] = [];
      const designOf = ({ anchor, settings }: Choice) => {
        const h = thickness ?? leastThickness(anchor, hef);
        const plate = { anchor, hef, concrete, h, edges, settings, assumed, points, lx, ly };
        checkPlate(plate);
        return new PlateDesign(plate);
      };
      let worst: PlateTrial | undefined;
      let place = 0;
      for (let i = 0; i < cases.length; i++) {
        const { name, loads, variant } = cases[i] as LoadCase;
        const design = (designs[variant] ??= designOf(candidate.under(variant)));
        const verdict = design.assess(loads);
        if (worst && !isWorse(verdict, worst.verdict)) continue;
        // An assumed thickness sets the bearing strength, and so how far out the plate can press.
        const forcesVary = assumed.thickness && verdict.itself?.dependsOnBearing;
        worst = { fastening: design.plate, verdict, forcesVary, combination: name };
        place = i;
        if (i === 0 && verdict.status !== "OK" && isSorted && !inFull) break;
      }
      cases.unshift(...cases.splice(place, 1));
      isSorted = true;
      // PLATE refuses what its own options do not allow, even where every combination has others.
      if (worst?.verdict.status === "OK") designs[0] ??= designOf(candidate);
      return worst as PlateTrial;
    },
  };
}

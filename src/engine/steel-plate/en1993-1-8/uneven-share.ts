/**
 * How much harder a plate that bends may pull than the hand rule says. The factors are this project's judgement, from
 * finite-element models of elastic plates on stiff anchors: see docs/plates.md.
 */
import type { Section } from "../../../catalog";
import type { NormalForces } from "../../layouts/forces";
import { sum } from "../../model/numbers";
import { centroidOf, type Point } from "../../model/plate";
import type { Base } from "./steel-plate";
import { aboutSection, clearance } from "./t-stubs";

/** For an anchor in some kind of place. */
interface Factors {
  /** On its own force, and on its part of a group's. */
  readonly own: number;
  readonly group: number;
  /** It draws load from its neighbours. */
  readonly draws?: boolean;
}

const PLACES = {
  betweenFlanges: { own: 1, group: 1 },
  fourAtRoundTube: { own: 1.1, group: 1.05 },
  farFromSmallSection: { own: 1.1, group: 1.05 },
  ring: { own: 1.35, group: 1.05 },
  outside: { own: 1.2, group: 1.15 },
  beyondFlangeTip: { own: 1.3, group: 1.2 },
  middleAtFlange: { own: 1.6, group: 1.2, draws: true },
  middleAtTube: { own: 1.75, group: 1.2, draws: true },
  oneOfTwoRows: { own: 2.6, group: 1.8, draws: true },
} satisfies Record<string, Factors>;

/** Whether it has a neighbour on both sides in a row along x or y. The row need not be quite straight. */
function isInMiddle(own: Point, points: readonly Point[]): boolean {
  const has = (x: number, y: number) =>
    points.some((other) => {
      const [dx, dy] = [other.x - own.x, other.y - own.y];
      return dx * x + dy * y > 2 * Math.abs(dx * y - dy * x);
    });
  return (has(1, 0) && has(-1, 0)) || (has(0, 1) && has(0, -1));
}

function placeOf(own: Point, points: readonly Point[], section: Section): Factors {
  const { shape, h, b } = section;
  if (shape === "CHS") {
    const radii = points.map(({ x, y }) => Math.hypot(x, y));
    const isRing = Math.max(...radii) < 1.1 * Math.min(...radii);
    if (!isRing && isInMiddle(own, points)) return PLACES.middleAtTube;
    return isRing && points.length <= 4 ? PLACES.fourAtRoundTube : PLACES.ring;
  }
  if (isInMiddle(own, points)) return shape === "I" ? PLACES.middleAtFlange : PLACES.middleAtTube;
  if (shape === "I" && Math.abs(own.y) <= h / 2) return PLACES.betweenFlanges;
  if (clearance(section, own) > Math.max(h, b)) return PLACES.farFromSmallSection;
  return shape === "I" && Math.abs(own.x) > b / 2 ? PLACES.beyondFlangeTip : PLACES.outside;
}

/** On each anchor's own factor, where the section is off the anchors' centroid by over a tenth of its size. */
function offCentre(points: readonly Point[], { h, b }: Section): number {
  const { x, y } = centroidOf(points);
  return Math.hypot(x, y) > 0.1 * Math.max(h, b) ? 1.1 : 1;
}

/** The most that a compression on the plate adds to the factors. */
const MOST_UNDER_COMPRESSION = 1.4;

export class UnevenShare {
  /** Whether some anchor draws load from its neighbours. */
  readonly draws: boolean;
  private readonly places: readonly Factors[];
  /** The plate's thickness in anchor diameters, or less where the anchors stand far from the section. */
  private readonly stoutness: number;

  constructor({ plate, section, stubs }: Base) {
    const points = aboutSection(plate);
    const isOnNuts = plate.settings.standOff > 0;
    const more = offCentre(points, section);
    this.places = points.map((own, i) => {
      const isBehind = stubs[i]?.some(({ behind }) => behind !== undefined);
      const place: Factors = isBehind ? PLACES.oneOfTwoRows : placeOf(own, points, section);
      // On nuts nothing pries and the lever is fixed, so only the share within a row can change.
      return isOnNuts ? { ...place, own: place.draws ? place.own : 1, group: 1 } : { ...place, own: more * place.own };
    });
    this.draws = this.places.some(({ draws }) => draws);
    const farthest = Math.max(...points.map((point) => clearance(section, point)));
    this.stoutness = plate.settings.plateThickness / Math.max(plate.anchor.d, farthest / 4.5);
  }

  /** A factor holds in full up to the stoutness `soft`, and falls to 1 at twice that. */
  private faded(factor: number, soft: number): number {
    return 1 + (factor - 1) * Math.min(1, Math.max(0, 2 - this.stoutness / soft));
  }

  /** From the hand rule's tensions `N`: the most that each anchor may take, and the most that all may take together. */
  of(N: readonly number[], rigid: NormalForces): { each: number[]; total: number } {
    const soft = this.draws ? 2 : rigid.compression > 0 ? 1.5 : 1;
    const weighted = (forces: readonly number[], upTo: number) =>
      sum(this.places.map(({ group }, i) => this.faded(group, upTo) * Math.max(0, forces[i] as number)));
    const total = weighted(N, soft);
    // A shorter lever adds in proportion to the compression, which under an axial load is more than the tension.
    const T = sum(rigid.N);
    const byLever = T > 0 && rigid.compression > 1.001 * T ? T + (weighted(rigid.N, 2) / T - 1) * rigid.compression : 0;
    const more = Math.min(MOST_UNDER_COMPRESSION, Math.max(1, byLever / total));
    const each = this.places.map(({ own }, i) => more * this.faded(own, soft) * (N[i] as number));
    return { each, total: more * total };
  }
}

/**
 * The concrete member in plan, as some anchors see it. Checks, limits and layouts ask it for distances and areas, and so
 * do not depend on its shape. A method that is given a trace also records the formula of its result.
 */
import type { Edges, Side } from "../model/fastening";
import type { Box, Plate, Point } from "../model/plate";
import type { Trace } from "../working/trace";

export interface Member {
  /** The least distance from any of the anchors to the member's outline. It is infinite if there is no edge. */
  nearestEdge(trace?: Trace): number;
  /** How many edges are nearer than `c_cr`. A trace must have a variable of that name. */
  edgesWithin(c_cr: number, trace?: Trace): number;
  /** The distance to the farthest of those edges, or 0 if there is none. */
  farthestEdgeWithin(c_cr: number, trace?: Trace): number;

  /** The straight edges at which shear and blow-out are checked. There must be concrete everywhere between them. */
  readonly freeEdges: readonly Side[];
  /** From the outermost anchors to the free edge on one side. It is infinite if that side has none. */
  distanceTo(side: Side): number;
  /** The distances to the two free edges at right angles to that one. They are bound in a trace under the same names. */
  sideDistances(side: Side, trace?: Trace): { c_a: number; c_b: number };
  /** The same member, as if the concrete went on without end on these sides. */
  without(sides: readonly Side[]): Member;

  /** The four edge distances, for a rule that holds only in a rectangle. A member of another shape must refuse. */
  asRectangle(): Edges;
}

/** The member under a plate. It also knows where the anchors are, in the plate's coordinates. */
export interface PlateMember extends Member {
  without(sides: readonly Side[]): PlateMember;
  /** The same concrete, as other anchors see it. */
  seenFrom(anchors: readonly Point[]): PlateMember;
  /** Adds the distances that its formulas use to a trace. */
  describe(trace: Trace): void;

  /** The area that squares of side `s_cr` about the anchors cover, where there is concrete. */
  projectedArea(s_cr: number, trace?: Trace): number;
  /** The same for a single anchor, whose square also ends halfway to each of its neighbours. */
  areaBetween(neighbours: readonly Point[], s_cr: number, trace?: Trace): number;

  /** The part of the plate that has concrete under it. */
  under(plate: Pick<Plate, "lx" | "ly">): Box;
  /** How far the concrete reaches beyond a box, along x and along y. Of the two sides, the nearer one counts. */
  beyond(box: Box): Point;
}

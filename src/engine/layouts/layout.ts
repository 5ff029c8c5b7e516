/**
 * What a design code sees of a grid or a plate. The layout knows which anchors act together and what they carry, and the
 * code knows the resistances. A name in backticks is the variable that holds a value in a trace, after `describe`.
 */
import type { Member } from "../member";
import type { Setup, Side } from "../model/fastening";
import type { Check, CheckName, Mode } from "../model/modes";
import type { Guard, Trace } from "../working/trace";
import type { NormalForces, Response } from "./forces";

export type Direction = "N" | "V";

/** A group or a line. All load combinations share it, so it can keep results that do not depend on the load. */
export interface Geometry {
  readonly setup: Setup;
  /** It is absent if nothing is asked of the geometry twice. */
  readonly known?: unknown[];
}

/** Runs `work` only once for each geometry, but always for a trace. `known` lists each function and then its result. */
export function once<Of extends Geometry, Result>(work: (of: Of, trace?: Trace) => Result) {
  return (of: Of, trace?: Trace): Result => {
    const { known } = of;
    if (trace || !known) return work(of, trace);
    for (let i = 0; i < known.length; i += 2) if (known[i] === work) return known[i + 1] as Result;
    const result = work(of);
    known.push(work, result);
    return result;
  };
}

/** Anchors that act together in the concrete. */
export interface Group extends Geometry {
  /** The number of anchors, `n_g`. */
  readonly n: number;
  /** The concrete, as this group's anchors see it. */
  readonly member: Member;
  /** `s_mean`. This and the next two lengths are 0 for one anchor. */
  readonly meanSpacing: number;
  /** `s_max`: the largest distance between neighbours, along x or y. */
  readonly largestSpacing: number;
  /** `s_outer`: the largest distance between the outer anchors, along x or y. */
  readonly span: number;
  /** Whether it is three or more anchors long or wide. */
  readonly hasInnerAnchors: boolean;
  /**
   * The ends of its steps' symbols. `tag` differs between the groups of one check. `suffix` also differs between tension
   * and shear.
   */
  readonly tag: string;
  readonly suffix: string;
  describe(trace: Trace): void;
  /** The same anchors, as if the member had no edges on these sides. */
  without(sides: readonly Side[]): Group;
  /** `area`: the concrete that squares of side `s_cr` about the anchors cover. */
  area(s_cr: number, trace?: Trace): number;
}

/** How far apart two anchors may be, along x and along y, for their failure bodies to meet. */
export interface Reach {
  /** The end of the symbols of a grid's cluster. */
  readonly tag: string;
  /** In a trace, the result must come from a step or a term. */
  of(all: Group, trace?: Trace): number;
}

/** Anchors in a row along an edge, which act together. */
export interface Line extends Geometry {
  readonly side: Side;
  /** `c_edge`: from the line to the edge. */
  readonly distance: number;
  /** `c_a` and `c_b`, from its end anchors to the side edges. */
  readonly before: number;
  readonly after: number;
  /** The number of anchors, `n_line`. */
  readonly n: number;
  /** `s_line`. 0 for one anchor. */
  readonly largestSpacing: number;
  /** The end of its steps' symbols. */
  readonly suffix: string;
  /** `span`: between its end anchors. */
  span(trace?: Trace): number;
  /** `width`: the length of the edge that is within `reach` of an anchor, between the side edges `c_a` and `c_b`. */
  width(reach: number, c_a: number, c_b: number, trace?: Trace): number;
}

/** Some anchors with what they carry. */
export interface Part {
  /** In kN. A grid gives a multiple of one anchor's load instead, so that its resistances do not depend on the loads. */
  readonly load: number;
}

export interface LoadedGroup extends Part {
  readonly note: string;
  /** Binds `e_x` and `e_y`, and returns the symbol of its load. */
  describe(trace: Trace): string;
  readonly group: Group;
  /** From its centroid to the resultant. */
  readonly e_x: number;
  readonly e_y: number;
  /** The distance from its tension to the compression under the plate. It is infinite if there is no compression. */
  z(trace?: Trace): number;
}

/**
 * A line takes the shear of all anchors towards its edge, but only its own anchors' shear along the edge. Shear away from
 * the edge does not count.
 */
export interface LoadedLine extends Part {
  readonly line: Line;
  readonly V_perp: number;
  readonly V_par: number;
  /** From its centroid to the resultant. */
  readonly e_V: number;
}

/** Row `index` takes all the shear of rows 0 to `last`, including that along the edge. Row 0 is nearest to the edge. */
export interface RowShare {
  readonly index: number;
  readonly last: number;
  /** The end of a grid's symbols. It is needed if two checks of one edge share the shear differently. */
  readonly tag?: string;
}

/** Anchors in tension, in a row along an edge. */
export interface LoadedRow extends Part {
  readonly line: Line;
  readonly note: string;
  /** From its centroid to the resultant. */
  readonly e_N: number;
  /** Binds `e_N` and the line's variables, and returns the symbol of its load. */
  describe(trace: Trace): string;
}

/** A part's design resistance, in kN. In a trace, it must be the value of the last step or term. */
export type Resistance<Of extends Part> = (part: Of, layout: Layout, trace?: Trace) => number;

/** The check of one edge. In a trace, `guard` is the condition under which the check has no number. */
export interface EdgeCheck {
  readonly check: Check;
  readonly guard?: Guard;
}

export interface TwistedPair {
  readonly s: number;
  readonly other: LoadedGroup;
  /** The same as `atEdge`, but only for the nearest row. */
  nearestLine(side: Side, resistance: Resistance<LoadedLine>, trace?: Trace): Check;
}

/** Anchors under one load combination. */
export interface Layout {
  readonly setup: Setup;
  /** Every anchor. */
  readonly all: Group;
  /** The force on each anchor. A grid has one entry, as its anchors are loaded alike. */
  readonly N: readonly number[];
  readonly V: readonly number[];
  /** The compression in each anchor. Only anchors under a plate on nuts have any. */
  readonly C: readonly number[];
  /** True if its resistances are those of one anchor, as in a grid. Otherwise they are those of whole groups. */
  readonly isPerAnchor: boolean;
  /** A plate's anchor forces, and the compression under it. A grid has none. */
  readonly normal?: NormalForces;
  /** How a plate with a section and a thickness carries the loads. */
  readonly itself?: Response | undefined;
  /** For an anchor that is checked alone, the fastening that it belongs to. Otherwise this layout itself. */
  readonly whole: Layout;
  /** The least distance between two anchors. It is infinite for one anchor. */
  readonly leastSpacing: number;
  /** The compression under the plate, divided by the anchors' tension. */
  readonly compressionShare: number;
  /** The symbol of one anchor's force in a trace. */
  symbol(force: Direction | "C", index: number): string;
  /** Traces the forces that a restraint moment causes in a grid. A plate traces them with its other forces. */
  describeCouple?(trace: Trace): void;
  /** Checks the most loaded anchor against the resistance of one anchor. */
  mostLoaded(direction: Direction, mode: Mode): Check;
  /** The anchors in tension, as one group. */
  readonly pulled: Group | undefined;
  /**
   * The clusters that carry the tension or the shear. Two reaches that give the same clusters give the same list. With a
   * `live` trace, for the standalone report, each reach has its own list.
   */
  groups(direction: Direction, reach: Reach, live?: Trace): readonly LoadedGroup[];
  /** Checks a group's load against its resistance. A grid divides both by the number of anchors. */
  against(
    of: { check: CheckName; direction: Direction },
    part: Part & { note: string },
    R_d: number,
    trace?: Trace,
  ): Check;
  /** The check at one edge. The nearest line is checked, and each row behind it under its own shear. The worst counts. */
  atEdge(side: Side, resistance: Resistance<LoadedLine>, trace?: Trace, share?: RowShare): EdgeCheck;
  /** The rows of anchors along an edge, nearest first, with the distance of each behind the first. */
  rowsFrom(side: Side): readonly { readonly depth: number; readonly n: number }[];
  /** Present if there are two anchors, `s` apart, and torsion pushes one towards this edge and the other away from it. */
  twistedPair(side: Side): TwistedPair | undefined;
  /**
   * The rows in tension along an edge. A row is split where two anchors are more than `reach` times its edge distance
   * apart.
   */
  rowsInTension(side: Side, reach: number): LoadedRow[];
  /** The least spacing in the direction of the shear, if there is no tension and no moment. Otherwise 0. */
  spacingInPureShear(): number;
}

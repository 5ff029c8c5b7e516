/**
 * What a design code sees of a grid or a plate. A layout knows geometry and statics: which anchors act together, and
 * what they carry. A code knows resistances. Each `describe` binds the variables that its comments name in a trace.
 */
import type { Member } from "../member";
import type { Edges, Setup, Side } from "../model/fastening";
import type { Check, CheckName, Mode } from "../model/modes";
import type { Guard, Trace } from "../working/trace";
import type { NormalForces, Response } from "./forces";

export type Direction = "N" | "V";

/** Outlives a load combination, and so keeps what does not depend on the load. */
export interface Geometry {
  readonly setup: Setup;
  readonly known: unknown[];
}

/** Works the result out once for each geometry, unless it is to be traced. `known` holds each work, then its result. */
export function once<Of extends Geometry, Result>(work: (of: Of, trace?: Trace) => Result) {
  return (of: Of, trace?: Trace): Result => {
    if (trace) return work(of, trace);
    const { known } = of;
    for (let i = 0; i < known.length; i += 2) if (known[i] === work) return known[i + 1] as Result;
    const result = work(of);
    known.push(work, result);
    return result;
  };
}

/** Anchors that act together in the concrete. */
export interface Group extends Geometry {
  /** `n_g`. */
  readonly n: number;
  /** The concrete, as this group's anchors see it. */
  readonly member: Member;
  readonly edges: Edges;
  /** `s_mean`. This and the next two are 0 for one anchor. */
  readonly meanSpacing: number;
  /** `s_max`: between neighbours, along x or y. */
  readonly largestSpacing: number;
  /** `s_outer`: between the outer anchors, along x or y. */
  readonly span: number;
  /** Whether it is three or more anchors long or wide. */
  readonly hasInnerAnchors: boolean;
  /** Tells its steps from those of the other groups in the same check. `suffix` also tells tension's from shear's. */
  readonly tag: string;
  readonly suffix: string;
  describe(trace: Trace): void;
  /** The same anchors, as if the member had no edges on these sides. */
  without(sides: readonly Side[]): Group;
  /** `area`: the union of squares of side `s_cr` about the anchors, cut at the edges. */
  area(s_cr: number, trace?: Trace): number;
}

/** How far apart two anchors may be, along x and along y, for their failure bodies to meet. */
export interface Reach {
  /** Of the symbols of a grid's cluster. */
  readonly tag: string;
  /** `reach`. */
  of(all: Group, trace?: Trace): number;
}

/** The anchors nearest to an edge. */
export interface Line extends Geometry {
  readonly side: Side;
  /** `c_edge`. */
  readonly distance: number;
  /** `c_a` and `c_b`, from its end anchors to the side edges. */
  readonly before: number;
  readonly after: number;
  /** `n_line`. */
  readonly n: number;
  /** `s_line`. 0 for one anchor. */
  readonly largestSpacing: number;
  /** Of its steps' symbols. */
  readonly suffix: string;
  /** `span`: between its end anchors. */
  span(trace?: Trace): number;
  /** `width`: the union of strips ±`reach` about the anchors, cut at the side edges `c_a` and `c_b`. */
  width(reach: number, c_a: number, c_b: number, trace?: Trace): number;
}

/** Some anchors with what they carry. */
export interface Part {
  /** In kN. A grid counts in anchor loads instead, so that its resistances need no loads. */
  readonly load: number;
}

export interface LoadedGroup extends Part {
  readonly note: string;
  /** Binds `e_x` and `e_y`, and gives the symbol of its action. */
  describe(trace: Trace): string;
  readonly group: Group;
  /** From its centroid to the resultant. */
  readonly e_x: number;
  readonly e_y: number;
  /** From its tension to the compression under the plate; infinite where there is none. */
  z(trace?: Trace): number;
}

/** A line takes every anchor's shear towards its edge, and its own anchors' along it. Shear away from it is dropped. */
export interface LoadedLine extends Part {
  readonly line: Line;
  readonly V_perp: number;
  readonly V_par: number;
  /** From its centroid to the resultant. */
  readonly e_V: number;
}

/** Counting rows from an edge, row `index` takes all the shear of rows 0 to `last`, that along the edge too. */
export interface RowShare {
  readonly index: number;
  readonly last: number;
  /** Ends a grid's symbols, where two checks of one edge share the shear differently. */
  readonly tag?: string;
}

/** Anchors in tension, in a row along an edge. */
export interface LoadedRow extends Part {
  readonly line: Line;
  readonly note: string;
  /** From its centroid to the resultant. */
  readonly e_N: number;
  /** Binds `e_N` and the line's variables, and gives the symbol of its action. */
  describe(trace: Trace): string;
}

/** A part's design resistance, in kN, which it leaves in the variable `R_d`. */
export type Resistance<Of extends Part> = (part: Of, layout: Layout, trace?: Trace) => number;

/** An edge's check, and in a trace the condition under which it has no number. */
export interface EdgeCheck {
  readonly check: Check;
  readonly guard?: Guard;
}

export interface TwistedPair {
  readonly s: number;
  readonly other: LoadedGroup;
  /** As `atEdge`, without the row behind. */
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
  /** The compression in each, which only anchors on nuts take. */
  readonly C: readonly number[];
  /** Whether its resistances are one anchor's, as a grid's are, rather than whole groups'. */
  readonly isPerAnchor: boolean;
  /** A plate's anchor forces, and the compression under it. A grid has none. */
  readonly normal?: NormalForces;
  /** How a plate with a section and a thickness carries the loads. */
  readonly itself?: Response | undefined;
  /** The fastening from which a lone anchor is taken; otherwise this. */
  readonly whole: Layout;
  /** Between any two anchors. Infinite for one. */
  readonly leastSpacing: number;
  /** Under the plate, as a share of the anchors' tension. */
  readonly compressionShare: number;
  /** The symbol of an entry's force. */
  symbol(force: Direction | "C", index: number): string;
  /** The steps from a grid's loads to its forces under a restraint moment. A plate has them among its forces. */
  describeCouple?(trace: Trace): void;
  /** Sets one anchor's resistance against the most loaded anchor. */
  mostLoaded(direction: Direction, mode: Mode): Check;
  /** The anchors in tension, as one group. */
  readonly pulled: Group | undefined;
  /** The clusters that carry the tension or the shear. Reaches that part them alike give the same list, except for a `live` worksheet. */
  groups(direction: Direction, reach: Reach, live?: Trace): readonly LoadedGroup[];
  /** Sets a group's resistance `R_d` against its load. A grid makes it one anchor's. */
  against(
    of: { check: CheckName; direction: Direction },
    part: Part & { note: string },
    R_d: number,
    trace?: Trace,
  ): Check;
  /** The same at one edge, for the worst of the nearest line and of each row behind it under its own shear. */
  atEdge(side: Side, resistance: Resistance<LoadedLine>, trace?: Trace, share?: RowShare): EdgeCheck;
  /** The rows of anchors along an edge, nearest first, with the distance of each behind the first. */
  rowsFrom(side: Side): readonly { readonly depth: number; readonly n: number }[];
  /** Of two anchors `s` apart, one pushed towards this edge and the other away from it. */
  twistedPair(side: Side): TwistedPair | undefined;
  /** Each row in tension along an edge. A row parts where two anchors are over `reach` times its edge distance apart. */
  rowsInTension(side: Side, reach: number): LoadedRow[];
  /** Under shear without tension or any moment, the least spacing in line with it. Otherwise 0. */
  spacingInPureShear(): number;
}

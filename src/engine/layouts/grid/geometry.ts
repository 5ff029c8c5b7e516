/**
 * The groups and lines of a grid. Their formulas are closed, so that a worksheet can hold them, and are valid only in a
 * rectangular member.
 */
import { type Member, memberOf } from "../../member";
import {
  type Edges,
  type Fastening,
  type Grid,
  gridAlong,
  nextSide,
  previousSide,
  type Side,
} from "../../model/fastening";
import { abs, max, mayApply, min, mod, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { spacingBetweenRows } from "../depth";
import type { Group, Line, Reach } from "../layout";
import { withoutTag } from "../row-names";

/**
 * Binds the grid as one edge sees it. It has `n_lines` lines, each of `n_line` anchors at the spacing `s_line`. The
 * nearest line is `c_edge` from that edge, and `c_a` and `c_b` from the side edges.
 */
export function describeLines(grid: Grid, side: Side, trace: Trace): Trace {
  const { along, lines } = gridAlong(grid, side);
  const [own, other] = side % 2 === 0 ? [1, 2] : [2, 1];
  return trace.bind({
    n_line: along > 1 ? `n_${own}` : 1,
    s_line: along > 1 ? `s_${own}` : 0,
    n_lines: lines > 1 ? `n_${other}` : 1,
    c_edge: `c_${side + 1}`,
    c_a: `c_${previousSide(side) + 1}`,
    c_b: `c_${nextSide(side) + 1}`,
  });
}

/** The angle between the shear and the direction towards an edge, from 0° to 180°. */
export function loadAngle({ angle }: Fastening, side: Side, trace?: Trace): number {
  const normal = 90 * side;
  const at = trace?.within(`_${side + 1}`, `Edge ${side + 1}`).bind({ normal });
  const theta = step(at, "Angle of the load to it", abs(mod(angle - normal + 180, 360) - 180), "°");
  return theta;
}

/** A row of anchors between two side edges. */
interface Row {
  readonly n_line: number;
  readonly s_line: number;
  readonly c_a: number;
  readonly c_b: number;
}

function rowAlong(grid: Grid, edges: Edges, side: Side): Row {
  const { along, spacing } = gridAlong(grid, side);
  return { n_line: along, s_line: spacing, c_a: edges[previousSide(side)], c_b: edges[nextSide(side)] };
}

/**
 * The anchors of a row that act together. If they are over `distance` apart, that is only the one nearest to a side edge.
 */
function clusterOf(row: Row, distance: number, trace?: Trace): Row {
  const reach = received(trace, distance);
  let { n_line, s_line, c_a, c_b } = row;
  if (n_line === 1 || !mayApply(trace, s_line > reach)) return row;
  const isApart = term(trace, s_line > reach);
  const length = term(trace, (n_line - 1) * s_line);
  const shift = term(trace, isApart && c_a > c_b ? length : 0);
  const between = c_a + c_b < Infinity ? trace : trace?.folded();
  c_b = step(between, "To one side edge", c_b + (isApart && c_b >= c_a ? length : 0), "mm");
  c_a = step(between, "To the other", c_a + shift, "mm");
  n_line = step(trace, "Anchors in a row that act together", isApart ? 1 : n_line);
  s_line = step(trace, "Their spacing", isApart ? 0 : s_line, "mm");
  return { n_line, s_line, c_a, c_b };
}

interface Cluster {
  readonly grid: Grid;
  readonly edges: Edges;
}

/** `all` is the whole grid, from which the rule takes its reach. */
interface Clustering {
  readonly rule: Reach;
  readonly all: Group;
}

/** The weakest cluster of a grid, or the whole grid if there is no `reach`. It binds `n_1`, `s_1`, `c_1` and so on for it. */
function weakestCluster(setup: Fastening, reach: Clustering | undefined, trace?: Trace): Cluster {
  const edges = memberOf(setup).asRectangle();
  const along = (side: Side, axis: string): Row => {
    const row = rowAlong(setup.grid, edges, side);
    if (trace) describeLines(setup.grid, side, trace);
    if (!reach) return row;
    const at = trace?.within(`_${axis}${reach.rule.tag}`, `Cluster along ${axis}`);
    return clusterOf(row, reach.rule.of(reach.all, trace), at);
  };
  const x = along(0, "x");
  trace?.rename({ n_1: "n_line", s_1: "s_line", c_4: "c_a", c_2: "c_b" });
  const y = along(1, "y");
  trace?.rename({ n_2: "n_line", s_2: "s_line", c_1: "c_a", c_3: "c_b" });
  return {
    grid: { columns: x.n_line, rows: y.n_line, s1: x.s_line, s2: y.s_line },
    edges: [y.c_a, x.c_b, y.c_b, x.c_a],
  };
}

export class GridGroup implements Group {
  readonly known = [];
  readonly n: number;
  readonly member: Member;
  readonly meanSpacing: number;
  readonly largestSpacing: number;
  readonly span: number;
  readonly hasInnerAnchors: boolean;
  private readonly grid: Grid;

  /** With a `reach`, the group is the grid's weakest cluster. The edges on the `dropped` sides do not count. */
  constructor(
    readonly setup: Fastening,
    private readonly reach?: Clustering,
    readonly tag = reach?.rule.tag ?? "",
    private readonly dropped?: readonly Side[],
    trace?: Trace,
  ) {
    const cluster = reach || trace ? weakestCluster(setup, reach, trace) : setup;
    const { columns: n_1, rows: n_2, s1: s_1, s2: s_2 } = (this.grid = cluster.grid);
    const n_g = term(trace, n_1 * n_2);
    const s_mean = term(trace, (s_1 + s_2) / (s_1 > 0 && s_2 > 0 ? 2 : 1));
    const s_max = term(trace, max(s_1, s_2));
    const s_outer = term(trace, max((n_1 - 1) * s_1, (n_2 - 1) * s_2));
    this.n = n_g;
    this.member = dropped ? memberOf(cluster).without(dropped) : memberOf(cluster);
    this.meanSpacing = s_mean;
    this.largestSpacing = s_max;
    this.span = s_outer;
    this.hasInnerAnchors = setup.grid.columns > 2 || setup.grid.rows > 2;
  }

  get suffix(): string {
    return this.tag;
  }

  describe(trace: Trace): void {
    new GridGroup(this.setup, this.reach, this.tag, this.dropped, trace);
  }

  without(sides: readonly Side[]): Group {
    return new GridGroup(this.setup, this.reach, this.tag + withoutTag(sides), sides);
  }

  area(s_cr: number, trace?: Trace): number {
    const { columns: n_1, rows: n_2, s1: s_1, s2: s_2 } = this.grid;
    const { 0: c_1, 1: c_2, 2: c_3, 3: c_4 } = this.member.asRectangle();
    const along = term(trace, min(c_4, s_cr / 2) + (n_1 - 1) * min(s_1, s_cr) + min(c_2, s_cr / 2));
    const across = term(trace, min(c_1, s_cr / 2) + (n_2 - 1) * min(s_2, s_cr) + min(c_3, s_cr / 2));
    return term(trace, along * across);
  }
}

/**
 * The line nearest to an edge. If its anchors are more than `times` its edge distance apart, it is only the weakest one.
 */
export class GridLine implements Line {
  readonly distance: number;
  readonly before: number;
  readonly after: number;
  readonly largestSpacing: number;
  readonly n: number;

  /** The constructor writes the line's steps to a trace. With an `index`, the line is that many rows behind the nearest. */
  constructor(
    readonly setup: Fastening,
    readonly side: Side,
    trace?: Trace,
    times = 3,
    readonly suffix = `_${side + 1}`,
    index = 0,
  ) {
    const { grid } = setup;
    const edges = memberOf(setup).asRectangle();
    const s_row = gridAlong(grid, side).betweenLines;
    if (trace) describeLines(grid, side, trace).bind({ times, index, s_row: spacingBetweenRows(side) });
    let c_edge = edges[side];
    if (index > 0) c_edge = step(trace, "From the row to the edge", c_edge + index * s_row, "mm");
    this.distance = c_edge;
    const row = clusterOf(rowAlong(grid, edges, side), term(trace, times * c_edge), trace);
    this.before = row.c_a;
    this.after = row.c_b;
    this.largestSpacing = row.s_line;
    this.n = row.n_line;
  }

  span(trace?: Trace): number {
    const { largestSpacing: s_line, n: n_line } = this;
    return term(trace, (n_line - 1) * s_line);
  }

  width(reach: number, c_a: number, c_b: number, trace?: Trace): number {
    const { largestSpacing: s_line, n: n_line } = this;
    return term(trace, min(c_a, reach) + (n_line - 1) * min(s_line, 2 * reach) + min(c_b, reach));
  }
}

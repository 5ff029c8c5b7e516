/** A member whose edges are parallel to x and y. Any of its four edges may be absent. */
import { type Edges, givenSides, nextSide, previousSide, type Side } from "../model/fastening";
import { figure, sum } from "../model/numbers";
import { boundsOf, type Box, type Plate, type Point } from "../model/plate";
import { max, min, term } from "../working/step";
import type { Trace } from "../working/trace";
import type { Member, PlateMember } from "./member";
import { areaOfCell, stripsOfSquares } from "./projected-area";

const withoutSides = (edges: Edges, sides: readonly Side[]) =>
  edges.map((c, side) => (sides.includes(side as Side) ? Infinity : c)) as unknown as Edges;

/** In a trace, its distances are the variables `c_1` to `c_4`. */
export class Rectangle implements Member {
  constructor(protected readonly edges: Edges) {}

  nearestEdge(trace?: Trace): number {
    const { 0: c_1, 1: c_2, 2: c_3, 3: c_4 } = this.edges;
    return term(trace, min(c_1, c_2, c_3, c_4));
  }

  edgesWithin(c_cr: number, trace?: Trace): number {
    const { 0: c_1, 1: c_2, 2: c_3, 3: c_4 } = this.edges;
    return term(trace, (c_1 < c_cr ? 1 : 0) + (c_2 < c_cr ? 1 : 0) + (c_3 < c_cr ? 1 : 0) + (c_4 < c_cr ? 1 : 0));
  }

  farthestEdgeWithin(c_cr: number, trace?: Trace): number {
    const { 0: c_1, 1: c_2, 2: c_3, 3: c_4 } = this.edges;
    return term(trace, max(c_1 < c_cr ? c_1 : 0, c_2 < c_cr ? c_2 : 0, c_3 < c_cr ? c_3 : 0, c_4 < c_cr ? c_4 : 0));
  }

  get freeEdges(): readonly Side[] {
    return givenSides(this.edges);
  }

  distanceTo(side: Side): number {
    return this.edges[side];
  }

  sideDistances(side: Side, trace?: Trace) {
    trace?.bind({ c_a: `c_${previousSide(side) + 1}`, c_b: `c_${nextSide(side) + 1}` });
    return { c_a: this.edges[previousSide(side)], c_b: this.edges[nextSide(side)] };
  }

  without(sides: readonly Side[]): Member {
    return new Rectangle(withoutSides(this.edges, sides));
  }

  asRectangle(): Edges {
    return this.edges;
  }
}

function outlineAround(anchors: readonly Point[], edges: Edges): Box {
  const { left, right, bottom, top } = boundsOf(anchors);
  return { left: left - edges[3], right: right + edges[1], bottom: bottom - edges[0], top: top + edges[2] };
}

export class RectangleUnderPlate extends Rectangle implements PlateMember {
  /** A side of the `outline` that has no edge lies at infinity. */
  constructor(
    edges: Edges,
    private readonly anchors: readonly Point[],
    private readonly outline = outlineAround(anchors, edges),
  ) {
    super(edges);
  }

  override without(sides: readonly Side[]): PlateMember {
    return new RectangleUnderPlate(withoutSides(this.edges, sides), this.anchors);
  }

  seenFrom(anchors: readonly Point[]): PlateMember {
    const { outline } = this;
    const { left, right, bottom, top } = boundsOf(anchors);
    const edges: Edges = [bottom - outline.bottom, outline.right - right, outline.top - top, left - outline.left];
    return new RectangleUnderPlate(edges, anchors, outline);
  }

  describe(trace: Trace): void {
    for (const side of this.freeEdges) trace.given(`c_${side + 1}`, `Distance to edge ${side + 1}`, this.edges[side]);
  }

  projectedArea(s_cr: number, trace?: Trace): number {
    const strips = stripsOfSquares(this.anchors, s_cr / 2, this.outline);
    trace?.bind({ area: strips.map(({ width, height }) => `${figure(width)}*${figure(height)}`).join("+") });
    return sum(strips.map(({ width, height }) => width * height));
  }

  areaBetween(neighbours: readonly Point[], s_cr: number, trace?: Trace): number {
    const [down = 0, right = 0, up = 0, left = 0] = this.edges.map((c) => Math.min(c, s_cr / 2));
    const corners = [
      { x: -left, y: -down },
      { x: right, y: -down },
      { x: right, y: up },
      { x: -left, y: up },
    ];
    const area = areaOfCell(corners, this.anchors[0] as Point, neighbours);
    trace?.bind({ area });
    return area;
  }

  under({ lx, ly }: Pick<Plate, "lx" | "ly">): Box {
    const { left, right, bottom, top } = this.outline;
    return { left: max(left, -lx / 2), right: min(right, lx / 2), bottom: max(bottom, -ly / 2), top: min(top, ly / 2) };
  }

  beyond(box: Box): Point {
    const { left, right, bottom, top } = this.outline;
    return { x: min(box.left - left, right - box.right), y: min(box.bottom - bottom, top - box.top) };
  }
}

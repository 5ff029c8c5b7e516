/** The plane geometry of the areas that failure bodies project on the concrete's surface. */
import { ascending, sum } from "../model/numbers";
import type { Box, Point } from "../model/plate";

interface Strip {
  width: number;
  readonly height: number;
}

/**
 * The area inside `outline` that is within `reach` of an anchor, along both x and y. It is cut into strips parallel to y.
 * Neighbouring strips of the same height are joined.
 */
export function stripsOfSquares(anchors: readonly Point[], reach: number, outline: Box): Strip[] {
  const upwards = [...anchors].sort((a, b) => a.y - b.y);
  const cuts: number[] = [];
  for (const { x } of anchors) cuts.push(Math.max(outline.left, x - reach), Math.min(outline.right, x + reach));
  const strips: Strip[] = [];
  cuts.sort(ascending).reduce((from, to) => {
    if (to === from) return to;
    let height = 0;
    let reached = outline.bottom;
    for (const { x, y } of upwards) {
      if (Math.abs(x - (from + to) / 2) >= reach) continue;
      const top = Math.min(outline.top, y + reach);
      height += top - Math.max(reached, y - reach);
      reached = top;
    }
    const last = strips.at(-1);
    if (last && Math.abs(last.height - height) < 1e-10) last.width += to - from;
    else if (height > 0) strips.push({ width: to - from, height });
    return to;
  });
  return strips;
}

/** The area of a convex polygon, cut halfway from `anchor` to each neighbour. Its corners are measured from the anchor. */
export function areaOfCell(corners: readonly Point[], anchor: Point, neighbours: readonly Point[]): number {
  const next = (i: number) => corners[(i + 1) % corners.length] as Point;
  for (const other of neighbours) {
    const [dx, dy] = [other.x - anchor.x, other.y - anchor.y];
    const beyond = ({ x, y }: Point) => x * dx + y * dy - (dx * dx + dy * dy) / 2;
    const kept: Point[] = [];
    corners.forEach((from, i) => {
      const to = next(i);
      const t = beyond(from) / (beyond(from) - beyond(to));
      if (beyond(from) <= 0) kept.push(from);
      if (beyond(from) <= 0 !== beyond(to) <= 0)
        kept.push({ x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) });
    });
    corners = kept;
  }
  return sum(corners.map(({ x, y }, i) => x * next(i).y - next(i).x * y)) / 2;
}

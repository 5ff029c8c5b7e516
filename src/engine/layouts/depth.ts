/** How far the anchors reach back from an edge. */
import { type Fastening, gridAlong, type Setup, type Side } from "../model/fastening";
import { boundsOf, type Plate } from "../model/plate";
import type { Trace } from "../working/trace";

/** The symbol of the spacing between a grid's rows, as they are counted from this edge. */
export const spacingBetweenRows = (side: Side): string => `s_${2 - (side % 2)}`;

/** From the row that is nearest to the edge to the farthest row. A trace gets it as `behind`. */
export function depthOfLayout(setup: Setup, side: Side, trace?: Trace): number {
  if ("points" in setup) {
    const { left, right, bottom, top } = boundsOf((setup as Plate).points);
    const behind = side % 2 === 0 ? top - bottom : right - left;
    trace?.bind({ behind });
    return behind;
  }
  const { lines, betweenLines } = gridAlong((setup as Fastening).grid, side);
  trace?.bind({ behind: lines > 1 ? `(n_${2 - (side % 2)}-1)*${spacingBetweenRows(side)}` : 0 });
  return (lines - 1) * betweenLines;
}

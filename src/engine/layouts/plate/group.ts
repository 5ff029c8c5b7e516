/** A group of anchors in any layout. */
import { memberUnder } from "../../member";
import type { Side } from "../../model/fastening";
import { sum } from "../../model/numbers";
import { boundsOf, type Plate, type Point } from "../../model/plate";
import type { Trace } from "../../working/trace";
import type { Group } from "../layout";
import { withoutTag } from "../row-names";
import { gapsBetween, lineTolerance } from "./coordinates";

/**
 * For a full grid, this is the mean of its two spacings. For any other layout it is the mean distance of all pairs, which
 * is larger and so safer. A gap below the tolerance counts as a fraction of a gap, so that the result changes gradually
 * as an anchor moves out of line.
 */
function meanSpacing(points: readonly Point[], gaps: readonly number[][], tolerance: number): number {
  const n = points.length;
  if (n === 1) return 0;
  const counts = gaps.map((each) => sum(each.map((gap) => Math.min(1, gap / tolerance))));
  const spacings = gaps.map((each, axis) => sum(each) / Math.max(1, counts[axis] ?? NaN));
  const ofGrid = sum(spacings) / Math.max(1, sum(counts.map((count) => Math.min(1, count))));

  const vacant = Math.min(1, Math.max(0, counts.reduce((places, count) => places * (count + 1), 1) - n));
  if (vacant === 0) return ofGrid;
  const distances = points.flatMap((a, i) => points.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
  return ofGrid + vacant * (sum(distances) / distances.length - ofGrid);
}

export interface GroupName {
  /** The end of the symbols: `_t` for a group in tension, and `_cp` for one in pry-out. */
  readonly kind: "_t" | "_cp";
  readonly tag: string;
  readonly description: string;
}

export class ScatteredGroup implements Group {
  readonly known = [];
  readonly tag: string;
  readonly suffix: string;
  readonly n: number;
  readonly meanSpacing: number;
  readonly largestSpacing: number;
  readonly span: number;
  readonly hasInnerAnchors: boolean;

  /** With `neighbours`, the group is one anchor, whose area ends halfway to each of them. */
  constructor(
    readonly setup: Plate,
    private readonly points: readonly Point[],
    private readonly name: GroupName,
    private readonly neighbours?: readonly Point[],
    readonly member = memberUnder(setup).seenFrom(points),
  ) {
    const { left, right, bottom, top } = boundsOf(points);
    const gapsX = gapsBetween(points.map(({ x }) => x));
    const gapsY = gapsBetween(points.map(({ y }) => y));
    this.tag = name.tag;
    this.suffix = name.kind + name.tag;
    this.n = points.length;
    this.meanSpacing = meanSpacing(points, [gapsX, gapsY], lineTolerance(setup));
    this.largestSpacing = Math.max(0, ...gapsX, ...gapsY);
    this.span = Math.max(right - left, top - bottom);
    this.hasInnerAnchors = gapsX.length > 1 || gapsY.length > 1;
  }

  without(sides: readonly Side[]): Group {
    const name = { ...this.name, tag: this.tag + withoutTag(sides) };
    return new ScatteredGroup(this.setup, this.points, name, this.neighbours, this.member.without(sides));
  }

  area(s_cr: number, trace?: Trace): number {
    const { member, neighbours } = this;
    return neighbours ? member.areaBetween(neighbours, s_cr, trace) : member.projectedArea(s_cr, trace);
  }

  describe(trace: Trace): void {
    const at = trace.within(this.suffix, this.name.description);
    at.bind({ s_mean: 0, s_max: 0, s_outer: 0 });
    at.as(`n${this.suffix}`).given("n_g", "Number", this.n, "");
    this.member.describe(at);
    if (this.n > 1) at.given("s_mean", "Mean spacing", this.meanSpacing);
    if (this.n > 1) at.given("s_max", "Largest spacing", this.largestSpacing);
    if (this.hasInnerAnchors) at.given("s_outer", "Distance between the outer ones", this.span);
  }
}

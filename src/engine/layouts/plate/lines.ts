/** The lines of a plate's anchors that face an edge, and the shear that each takes. */
import { memberOf, memberUnder } from "../../member";
import type { Side } from "../../model/fastening";
import { ascending, figure, mean, sum } from "../../model/numbers";
import type { Plate, Point } from "../../model/plate";
import { sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { ShearForces } from "../forces";
import type { Line, LoadedLine } from "../layout";
import { gapsBetween, IN_LINE } from "./coordinates";

export const positionsAlong = ({ points }: Plate, side: Side) => points.map(({ x, y }) => (side % 2 === 0 ? x : y));

/** How far each anchor stands behind the one that is nearest to the edge. */
export function depthsFrom({ points }: Plate, side: Side): number[] {
  const depths = points.map(({ x, y }) => [y, -x, -y, x][side] ?? NaN);
  return depths.map((depth) => depth - Math.min(...depths));
}

export class PlateLine implements Line {
  readonly known = [];
  readonly n: number;
  readonly distance: number;
  readonly before: number;
  readonly after: number;
  readonly largestSpacing: number;
  /** How many rows stand between this line and the edge. */
  readonly row: number;
  /** A rear line takes only the shear of its own anchors. */
  readonly isRear: boolean;
  /**
   * For each anchor of the plate: the share of its shear towards the edge that this line takes, and how far from the
   * line's centroid that share acts.
   */
  readonly shares: readonly number[];
  readonly offsets: readonly number[];
  private readonly gaps: readonly number[];

  /**
   * `previous` and `next` are the ends of the neighbouring lines in the same row. An anchor between two lines shares its
   * shear between them by the lever rule.
   */
  constructor(
    readonly setup: Plate,
    readonly side: Side,
    readonly members: readonly number[],
    readonly suffix: string,
    { previous = -Infinity, next = Infinity, behind = 0, row = 0, isRear = false } = {},
  ) {
    const member = memberUnder(setup);
    const fromLine = member.seenFrom(members.map((i) => setup.points[i] as Point));
    const all = positionsAlong(setup, side);
    const own = members.map((i) => all[i] ?? NaN);
    const [first, last] = [Math.min(...own), Math.max(...own)];
    const [from, to] = [previous > -Infinity ? first : previous, next < Infinity ? last : next];
    this.n = members.length;
    this.row = row;
    this.isRear = isRear;
    this.distance = member.distanceTo(side) + behind;
    // Positions along an edge grow with x or y, so `before` is on the side of −x or −y.
    this.before = fromLine.distanceTo(side % 2 === 0 ? 3 : 0);
    this.after = fromLine.distanceTo(side % 2 === 0 ? 1 : 2);
    this.gaps = gapsBetween(own);
    this.largestSpacing = Math.max(0, ...this.gaps);
    this.shares = all.map((at, i) =>
      isRear
        ? Number(members.includes(i))
        : Math.max(0, 1 - Math.max(0, (first - at) / (first - previous), (at - last) / (next - last))),
    );
    this.offsets = all.map((at) => Math.min(to, Math.max(from, at)) - mean(own));
  }

  span(trace?: Trace): number {
    trace?.bind({ span: sum(this.gaps) });
    return sum(this.gaps);
  }

  width(reach: number, c_a: number, c_b: number, trace?: Trace): number {
    const lengths = [Math.min(c_a, reach), ...this.gaps.map((gap) => Math.min(gap, 2 * reach)), Math.min(c_b, reach)];
    trace?.bind({ width: lengths.map(figure).join("+") });
    return sum(lengths);
  }

  describe(trace: Trace): void {
    trace.bind({ c_edge: `c_${this.side + 1}`, s_line: 0, n_line: this.n });
    if (this.distance > memberOf(this.setup).distanceTo(this.side))
      trace.given("c_edge", "From the line to the edge", this.distance);
    if (this.before < Infinity) trace.given("c_a", "From the nearest line to a side edge", this.before);
    if (this.after < Infinity) trace.given("c_b", "From the nearest line to a side edge", this.after);
    if (this.gaps.length > 0) trace.given("s_line", "Largest spacing in that line", this.largestSpacing);
  }
}

const sharesOfCarried = ({ shares, members }: PlateLine, carried: readonly boolean[]) =>
  shares.map((share, i) => (carried[i] || members.includes(i) ? share : 0));

function sumInDirection(sign: 1 | -1, forces: readonly number[], shares: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < shares.length; i++) total += (shares[i] as number) * Math.max(0, sign * (forces[i] as number));
  return total;
}

export class ShearedLine implements LoadedLine {
  readonly V_perp: number;
  readonly V_par: number;
  readonly load: number;
  readonly e_V: number;
  private readonly shares: readonly number[];

  /**
   * `carried` marks the anchors whose shear the line takes, including that along the edge. Along the edge, the shears in
   * the two directions are summed apart, and the greater sum counts.
   */
  constructor(
    readonly line: PlateLine,
    forces: ShearForces,
    private readonly carried?: readonly boolean[],
  ) {
    const { side, members, offsets } = line;
    const shares = (this.shares = carried?.includes(false) ? sharesOfCarried(line, carried) : line.shares);
    const beside = side % 2 === 0 ? forces.Vx : forces.Vy;
    let V_perp = 0;
    let V_par = 0;
    let moment = 0;
    for (let i = 0; i < shares.length; i++) {
      const V = Math.max(0, towards(forces, side, i)) * (shares[i] as number);
      V_perp += V;
      moment += V * (offsets[i] as number);
    }
    if (carried) V_par = Math.max(sumInDirection(1, beside, shares), sumInDirection(-1, beside, shares));
    else for (const i of members) V_par += beside[i] as number;
    this.V_perp = V_perp;
    this.V_par = V_par;
    this.load = this.resultant();
    this.e_V = members.length > 1 ? Math.abs(moment) / this.load : 0;
  }

  private resultant(trace?: Trace): number {
    const { V_perp, V_par } = this;
    const V_g = step(
      trace,
      this.line.isRear ? "Shear on the row" : "Shear on the nearest line",
      sqrt(V_perp ** 2 + V_par ** 2),
      "kN",
    );
    return V_g;
  }

  describe(trace: Trace): void {
    const { side, members, offsets, suffix, isRear } = this.line;
    const { shares, carried } = this;
    const [across, beside] = side % 2 === 0 ? ["Vy", "Vx"] : ["Vx", "Vy"];
    const sign = side === 0 || side === 3 ? "-" : "";
    const over = (tail: (k: number) => string, force = sign + across) =>
      shares
        .flatMap((share, k) =>
          share > 0 ? `${share < 1 ? `${figure(share)}*` : ""}MAX(0,${force}_${k + 1})${tail(k)}` : [],
        )
        .join("+");
    const turning = over((k) => `*(${figure(offsets[k] ?? NaN)})`);
    trace.given(
      "V_perp",
      isRear ? "Shear towards it, of this row" : "Shear towards it, also of the anchors behind",
      this.V_perp,
      "kN",
      over(() => ""),
    );
    trace.given(
      "V_par",
      isRear
        ? "Shear along it, of this row"
        : carried
          ? "Shear along it, also of the other anchors"
          : "Shear along it, of the nearest line",
      this.V_par,
      "kN",
      carried
        ? `MAX(${over(() => "", beside)},${over(() => "", `-${beside}`)})`
        : members.map((k) => `${beside}_${k + 1}`).join("+"),
    );
    this.resultant(trace);
    trace.given("e_V", "Its eccentricity", this.e_V, "mm", members.length > 1 ? `ABS(${turning})/V_g${suffix}` : "0");
    this.line.describe(trace);
  }
}

/** An anchor's shear towards the edge. */
export function towards({ Vx, Vy }: ShearForces, side: Side, index: number): number {
  const across = (side % 2 === 0 ? Vy : Vx)[index] as number;
  return side === 0 || side === 3 ? -across : across;
}

/** Sorts the anchors along the edge, and splits them wherever two are more than `reach` apart. */
export function runsOf(indices: readonly number[], positions: readonly number[], reach: number): number[][] {
  const at = (index: number | undefined) => positions[index ?? -1] ?? NaN;
  const runs: number[][] = [];
  for (const index of [...indices].sort((a, b) => at(a) - at(b))) {
    if (at(index) - at(runs.at(-1)?.at(-1)) <= reach + IN_LINE) runs.at(-1)?.push(index);
    else runs.push([index]);
  }
  return runs;
}

/**
 * The lines that a row forms under shear. It is split wherever two anchors are over three times its edge distance apart,
 * as their failure bodies then do not meet.
 */
export function linesOfRow(
  plate: Plate,
  side: Side,
  { depth, members }: { depth: number; members: readonly number[] },
  suffix: string,
  place: { row: number; isRear?: boolean },
): PlateLine[] {
  const positions = positionsAlong(plate, side);
  const runs = runsOf(members, positions, 3 * (memberOf(plate).distanceTo(side) + depth));
  const end = (run: number, which: 0 | -1) => positions[runs[run]?.at(which) ?? -1];
  return runs.map((run, i) => {
    const [previous, next] = [end(i - 1, -1), end(i + 1, 0)];
    return new PlateLine(plate, side, run, suffix, {
      previous,
      next,
      behind: depth,
      row: place.row,
      isRear: place.isRear,
    });
  });
}

/**
 * Sorts the anchors into rows, the nearest first. A row has the anchors that are less than `limit` behind its front one.
 */
export function inRows(depths: readonly number[], indices: readonly number[], limit: number) {
  const rows: { depth: number; members: number[] }[] = [];
  for (const index of [...indices].sort((a, b) => (depths[a] as number) - (depths[b] as number))) {
    const [depth, row] = [depths[index] as number, rows.at(-1)];
    if (row && depth < row.depth + limit) row.members.push(index);
    else rows.push({ depth, members: [index] });
  }
  for (const { members } of rows) members.sort(ascending);
  return rows;
}

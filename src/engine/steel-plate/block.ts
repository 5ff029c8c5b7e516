/**
 * A block of even pressure under a rigid plate, as in AISC's Design Guide 1. The block is the largest rectangle that is
 * centred on the compression. That is exact under one moment, and up to a ninth too small under two. More tension in the
 * anchors moves the compression in from the rim, which makes the block longer.
 */
import { mean, sum } from "../layouts/plate/coordinates";
import type { NormalForces } from "../layouts/plate/normal-forces";
import { bearingOf, type Plate, type Point } from "../model/plate";
import { rootOf } from "./root";

/** Its place is measured from the centre of the plate over concrete. */
export interface Block extends Point {
  readonly C: number;
  /** Its sides. */
  readonly a_x: number;
  readonly a_y: number;
  /** In N/mm². */
  readonly pressure: number;
}

/** A share of the compression, or of the strain, this small is rounding. */
const NEGLIGIBLE = 1e-6;

/** The states of equilibrium in which the anchors share their tension in one ratio. There is one for each compression. */
class Lever {
  /** Where the tension acts, and the moments of the loads about that point. */
  private readonly x: number;
  private readonly y: number;
  private readonly m_x: number;
  private readonly m_y: number;

  /** `P` is the load, positive in compression. */
  constructor(
    private readonly bed: Bed,
    { N, compression, centre }: NormalForces,
    private readonly P: number,
    readonly shares: readonly number[],
  ) {
    let total = 0;
    let x = 0;
    let y = 0;
    let m_x = compression * (centre.x - bed.centre.x);
    let m_y = compression * (centre.y - bed.centre.y);
    for (let i = 0; i < shares.length; i++) {
      const point = bed.points[i] as Point;
      total += shares[i] as number;
      x += (shares[i] as number) * point.x;
      y += (shares[i] as number) * point.y;
      m_x -= (N[i] as number) * point.x;
      m_y -= (N[i] as number) * point.y;
    }
    this.x = x / total;
    this.y = y / total;
    this.m_x = m_x - P * this.x;
    this.m_y = m_y - P * this.y;
  }

  private area(C: number): number {
    const a_x = this.bed.b_x - 2 * Math.abs(this.x + this.m_x / C);
    const a_y = this.bed.b_y - 2 * Math.abs(this.y + this.m_y / C);
    return a_x > 0 && a_y > 0 ? a_x * a_y : 0;
  }

  at(C: number): Block {
    const x = this.x + this.m_x / C;
    const y = this.y + this.m_y / C;
    const pressure = (1000 * C) / this.area(C);
    return { C, x, y, a_x: this.bed.b_x - 2 * Math.abs(x), a_y: this.bed.b_y - 2 * Math.abs(y), pressure };
  }

  /** Of two compressions, the one with the lower pressure. None is below the load, as the anchors cannot push. */
  private better(best: number, other: number): number {
    const C = Math.max(other, this.P);
    return C > 0 && this.area(C) / C > this.area(best) / best ? C : best;
  }

  /**
   * The state with the least pressure. In each quarter of the plate, area/C is a cubic in 1/C. So its peak is that of one
   * of four cubics, or lies where the compression crosses an axis. `start` is any positive compression not below the load.
   */
  longest(start: number): Block {
    const { bed, x, y, m_x, m_y } = this;
    let best = this.better(this.better(this.better(start, this.P), -m_x / x), -m_y / y);
    for (let s_x = -2; s_x <= 2; s_x += 4) {
      for (let s_y = -2; s_y <= 2; s_y += 4) {
        const p = (s_x * m_x) / (bed.b_x - s_x * x);
        const q = (s_y * m_y) / (bed.b_y - s_y * y);
        best = this.better(best, p + q + Math.sqrt(p * p - p * q + q * q));
      }
    }
    return this.at(best);
  }

  /** The state with the least tension whose pressure is within `f`. Absent if there is none. */
  within(f: number, start: number): Block | undefined {
    const longest = this.longest(start);
    if (!(longest.pressure <= f)) return undefined;
    const spare = (C: number) => (f * this.area(C)) / (1000 * C) - 1;
    const least = Math.max(this.P, NEGLIGIBLE * longest.C);
    return this.at(spare(least) >= 0 ? least : rootOf(spare, least, longest.C));
  }
}

/** The concrete under a plate. Each method takes the elastic forces of a rigid plate, with some compression. */
export class Bed {
  readonly centre: Point;
  readonly b_x: number;
  readonly b_y: number;
  /** The anchors, from `centre`. */
  readonly points: readonly Point[];
  private readonly evenly: readonly number[];

  constructor(plate: Plate) {
    const { left, right, bottom, top } = bearingOf(plate);
    const centre = (this.centre = { x: (left + right) / 2, y: (bottom + top) / 2 });
    this.b_x = right - left;
    this.b_y = top - bottom;
    this.points = plate.points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
    this.evenly = plate.points.map(() => 1);
  }

  /** The anchors may share as in the elastic plate. Under a load in compression, those that it leaves idle may help too. */
  private levers(elastic: NormalForces): Lever[] {
    const { N, compression, strain } = elastic;
    const tension = sum(N);
    const P = compression - tension;
    const levers = tension > 0 ? [new Lever(this, elastic, P, N)] : [];
    if (P <= NEGLIGIBLE * compression) return levers;
    const lifts = this.points.map(({ x, y }) => strain.b * x + strain.c * y);
    const middle = mean(lifts);
    const outer = lifts.map((lift) => Math.max(0, lift - middle));
    const scale = Math.abs(strain.a) + Math.abs(strain.b) * this.b_x + Math.abs(strain.c) * this.b_y;
    if (sum(outer) > NEGLIGIBLE * scale) levers.push(new Lever(this, elastic, P, outer));
    levers.push(new Lever(this, elastic, P, this.evenly));
    return levers;
  }

  /** The block with the least pressure that is in equilibrium with the loads, whatever tension that takes. */
  longestBlock(elastic: NormalForces): Block {
    let best: Block | undefined;
    for (const lever of this.levers(elastic)) {
      const block = lever.longest(elastic.compression);
      if (!best || block.pressure < best.pressure * (1 - 1e-9)) best = block;
    }
    return best as Block;
  }

  /** Whether a block within the pressure `f` can carry the compression where the elastic plate has it. */
  carries({ compression, centre }: NormalForces, f: number): boolean {
    const a_x = this.b_x - 2 * Math.abs(centre.x - this.centre.x);
    const a_y = this.b_y - 2 * Math.abs(centre.y - this.centre.y);
    return 1000 * compression <= f * a_x * a_y;
  }

  /** The elastic shares, less what lies within the reach of this block. */
  private beyond({ x, y }: Block, { strain: { a, b, c } }: NormalForces): number[] {
    const atCentre = a + b * this.centre.x + c * this.centre.y;
    const atRim = -(Math.abs(b) * this.b_x + Math.abs(c) * this.b_y) / 2;
    const atEnd = Math.max(-atCentre, 2 * (b * x + c * y) - atRim);
    return this.points.map((point) => Math.max(0, b * point.x + c * point.y - atEnd));
  }

  /** The block at the pressure `f`, or below it if no tension is needed, with its forces. Absent without equilibrium. */
  atLimit(elastic: NormalForces, f: number): { block: Block; forces: NormalForces } | undefined {
    const P = elastic.compression - sum(elastic.N);
    for (const lever of this.levers(elastic)) {
      const first = lever.within(f, elastic.compression);
      if (!first) continue;
      const fewer = this.beyond(first, elastic);
      const second = sum(fewer) > 0 && new Lever(this, elastic, P, fewer).within(f, elastic.compression);
      const [block, shares] = second ? [second, fewer] : [first, lever.shares];
      const each = (block.C - P) / sum(shares);
      const centre = { x: this.centre.x + block.x, y: this.centre.y + block.y };
      const N = shares.map((share) => share * each);
      return { block, forces: { N, compression: block.C, centre, strain: elastic.strain } };
    }
    return undefined;
  }
}

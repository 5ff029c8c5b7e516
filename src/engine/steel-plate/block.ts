/**
 * A block of even pressure under a rigid plate, as in AISC's Design Guide 1. The block is the largest rectangle that is
 * centred on the compression. That is exact under one moment, and up to a ninth too small under two. More tension in the
 * anchors moves the compression in from the rim, which makes the block longer.
 */
import type { NormalForces, Strain } from "../layouts/forces";
import { blanksFor } from "../layouts/plate/coordinates";
import { bearingOf } from "../member";
import { sum } from "../model/numbers";
import { centroidOf, type Plate, type Point } from "../model/plate";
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

/** An outermost row is this deep at most, and this wide at least, as shares of the layout. So a ring has none. */
const [ROW_DEPTH, ROW_WIDTH] = [0.05, 0.6];

const spanOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/** The loads as a force `P`, positive in compression, with its moments about the centre of the plate over concrete. */
interface Load {
  readonly P: number;
  readonly m_x: number;
  readonly m_y: number;
}

/** The states of equilibrium in which the anchors share their tension in one ratio. There is one for each compression. */
class Lever {
  /** Where the tension acts, and the moments of the loads about that point. */
  private readonly x: number;
  private readonly y: number;
  private readonly m_x: number;
  private readonly m_y: number;
  private readonly P: number;

  constructor(
    private readonly bed: Bed,
    { P, m_x, m_y }: Load,
    readonly shares: readonly number[],
  ) {
    let total = 0;
    let x = 0;
    let y = 0;
    for (let i = 0; i < shares.length; i++) {
      const share = shares[i] as number;
      total += share;
      x += share * (bed.points[i] as Point).x;
      y += share * (bed.points[i] as Point).y;
    }
    this.x = x / total;
    this.y = y / total;
    this.m_x = m_x - P * this.x;
    this.m_y = m_y - P * this.y;
    this.P = P;
  }

  /** The block's area over its compression `C`. */
  private ease(C: number): number {
    const u = 1 / C;
    const a_x = this.bed.b_x - 2 * Math.abs(this.x + this.m_x * u);
    const a_y = this.bed.b_y - 2 * Math.abs(this.y + this.m_y * u);
    return a_x > 0 && a_y > 0 ? a_x * a_y * u : 0;
  }

  private at(C: number): Block {
    const x = this.x + this.m_x / C;
    const y = this.y + this.m_y / C;
    const a_x = this.bed.b_x - 2 * Math.abs(x);
    const a_y = this.bed.b_y - 2 * Math.abs(y);
    return { C, x, y, a_x, a_y, pressure: 1000 / this.ease(C) };
  }

  /**
   * The state with the least pressure. As C falls, the compression moves from the anchors in a straight line, and may cross
   * each axis once. Between the crossings `ease` is a cubic in 1/C, whose peak is known. It only rises until the first
   * crossing, and has one peak in all. C is never below the load, as the anchors cannot push.
   */
  longest(): Block {
    const { bed, x, y, m_x, m_y } = this;
    const crossX = x * m_x < 0 ? -m_x / x : Infinity;
    const crossY = y * m_y < 0 ? -m_y / y : Infinity;
    // Each side of the block is a multiple of 1 − p/C or 1 − q/C: here beyond its crossing, and then before it.
    const p = (2 * Math.abs(m_x)) / (bed.b_x - 2 * Math.sign(m_x) * x);
    const q = (2 * Math.abs(m_y)) / (bed.b_y - 2 * Math.sign(m_y) * y);
    let C = peakOf(p, q);
    if (C > Math.min(crossX, crossY)) {
      const between =
        crossX < crossY
          ? peakOf((-2 * Math.abs(m_x)) / (bed.b_x - 2 * Math.abs(x)), q)
          : peakOf(p, (-2 * Math.abs(m_y)) / (bed.b_y - 2 * Math.abs(y)));
      C = Math.min(Math.max(between, Math.min(crossX, crossY)), Math.max(crossX, crossY));
    }
    return this.at(Math.max(C, this.P));
  }

  /** The state with the least tension whose pressure is within `f`. Absent if there is none. */
  within(f: number): Block | undefined {
    const longest = this.longest();
    if (!(longest.pressure <= f)) return undefined;
    const spare = (C: number) => (f * this.ease(C)) / 1000 - 1;
    const least = Math.max(this.P, NEGLIGIBLE * longest.C);
    return this.at(spare(least) >= 0 ? least : rootOf(spare, least, longest.C));
  }
}

/** The C at which (1 − p/C)·(1 − q/C)/C has its peak. */
const peakOf = (p: number, q: number): number => p + q + Math.sqrt(p * p - p * q + q * q);

/** The concrete under a plate. Each method takes the elastic forces of a rigid plate, with some compression. */
export class Bed {
  readonly centre: Point;
  readonly b_x: number;
  readonly b_y: number;
  /** The anchors and their centroid, from `centre`. */
  readonly points: readonly Point[];
  private readonly centroid: Point;
  private readonly evenly: readonly number[];

  constructor(plate: Plate) {
    const { left, right, bottom, top } = bearingOf(plate);
    const centre = (this.centre = { x: (left + right) / 2, y: (bottom + top) / 2 });
    this.b_x = right - left;
    this.b_y = top - bottom;
    this.points = plate.points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
    this.centroid = centroidOf(this.points);
    this.evenly = blanksFor(plate.points).slice().fill(1);
  }

  private loadOf({ N, compression, centre }: NormalForces): Load {
    let P = compression;
    let m_x = compression * (centre.x - this.centre.x);
    let m_y = compression * (centre.y - this.centre.y);
    for (let i = 0; i < N.length; i++) {
      const force = N[i] as number;
      P -= force;
      m_x -= force * (this.points[i] as Point).x;
      m_y -= force * (this.points[i] as Point).y;
    }
    return { P, m_x, m_y };
  }

  /** The shares of the anchors that lift more than their centroid does. Absent where all lift alike. */
  private outer({ a, b, c }: Strain): number[] | undefined {
    const { points, centroid } = this;
    const shares = this.evenly.slice();
    for (let i = 0; i < shares.length; i++) {
      const { x, y } = points[i] as Point;
      shares[i] = Math.max(0, b * (x - centroid.x) + c * (y - centroid.y));
    }
    const scale = Math.abs(a) + Math.abs(b) * this.b_x + Math.abs(c) * this.b_y;
    return sum(shares) > NEGLIGIBLE * scale ? shares : undefined;
  }

  /** The anchors may share as in the elastic plate. Under a load in compression, those that it leaves idle may help too. */
  private levers(elastic: NormalForces, load: Load): Lever[] {
    const { N, compression, strain } = elastic;
    if (load.P <= NEGLIGIBLE * compression) return [new Lever(this, load, N)];
    const outer = new Lever(this, load, this.outer(strain) ?? this.evenly);
    return load.P < compression ? [new Lever(this, load, N), outer] : [outer, new Lever(this, load, this.evenly)];
  }

  /** The block with the least pressure that is in equilibrium with the loads, whatever tension that takes. */
  longestBlock(elastic: NormalForces): Block {
    const levers = this.levers(elastic, this.loadOf(elastic));
    const first = (levers[0] as Lever).longest();
    const second = levers[1]?.longest();
    return second && second.pressure < first.pressure * (1 - 1e-9) ? second : first;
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

  /**
   * For each anchor, how much of its share is left if the outermost row is counted alone. Under one moment an inner row
   * has none. It has all of it where the plate tilts as much the other way. Absent where no anchor loses any.
   */
  outerRowWeights({ strain: { b, c } }: NormalForces): number[] | undefined {
    const [axis, slope, other] = Math.abs(c) >= Math.abs(b) ? (["y", c, b] as const) : (["x", b, c] as const);
    const along = this.points.map((point) => Math.sign(slope) * point[axis]);
    const across = this.points.map((point) => point[axis === "y" ? "x" : "y"]);
    const [first, last, tolerance] = [Math.max(...along), Math.min(...along), ROW_DEPTH * spanOf(along)];
    const row = across.filter((_, i) => (along[i] as number) >= first - tolerance);
    if (spanOf(row) < ROW_WIDTH * spanOf(across)) return undefined;
    const isInner = along.map((each) => each < first - tolerance && each > last + tolerance);
    return isInner.includes(true) ? isInner.map((inner) => (inner ? Math.abs(other / slope) : 1)) : undefined;
  }

  /**
   * The block at the pressure `f`, or below it if no tension is needed, with its forces. Absent without equilibrium.
   * `weights` are on the anchors' shares.
   */
  atLimit(
    elastic: NormalForces,
    f: number,
    weights?: readonly number[],
  ): { block: Block; forces: NormalForces } | undefined {
    const load = this.loadOf(elastic);
    for (const lever of this.levers(elastic, load)) {
      const first = lever.within(f);
      if (!first) continue;
      const fewer = this.beyond(first, elastic).map((share, i) => share * (weights?.[i] ?? 1));
      const second = sum(fewer) > 0 && new Lever(this, load, fewer).within(f);
      const [block, shares] = second ? [second, fewer] : [first, lever.shares];
      const each = (block.C - load.P) / sum(shares);
      const centre = { x: this.centre.x + block.x, y: this.centre.y + block.y };
      const N = shares.map((share) => share * each);
      return { block, forces: { N, compression: block.C, centre, strain: elastic.strain } };
    }
    return undefined;
  }
}

/** An area with holes, and how much of it can lie evenly stressed under one force. */
import type { Point } from "../../model/plate";
import { rootOf } from "../root";

/** A point this near to the centroid, in mm, is on it. */
const CENTRIC = 1e-7;

export class Region {
  readonly area: number;
  private readonly centroid: Point;
  /** Each edge as x, y of its start and x, y of its end; and the same in the axes u, v of the last `turn`. */
  private readonly edges: number[];
  private readonly turned: number[];
  /** The area and the centroid of the last `cut`. */
  private readonly part = { area: 0.5, u: 0.5, v: 0.5 };
  private readonly extent = { least: 0.5, most: 0.5 };

  /** The outline runs anticlockwise, and the holes clockwise. */
  constructor(readonly rings: readonly (readonly Point[])[]) {
    this.edges = [];
    for (const ring of rings) {
      ring.forEach((from, i) => {
        const to = ring[(i + 1) % ring.length] as Point;
        this.edges.push(from.x, from.y, to.x, to.y);
      });
    }
    this.turned = [...this.edges];
    this.turn(0, { x: 0, y: 0 });
    const { area, u, v } = this.cut(this.extent.least);
    this.area = area;
    this.centroid = { x: u, y: v };
  }

  private turn(angle: number, origin: Point): void {
    const { edges, turned, extent } = this;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    extent.least = Infinity;
    extent.most = -Infinity;
    for (let i = 0; i < edges.length; i += 2) {
      const x = (edges[i] as number) - origin.x;
      const y = (edges[i + 1] as number) - origin.y;
      const u = (turned[i] = x * cos + y * sin);
      turned[i + 1] = y * cos - x * sin;
      if (u < extent.least) extent.least = u;
      if (u > extent.most) extent.most = u;
    }
  }

  /** The part beyond u = `from`, as triangles about a point of that line, so that the line itself adds nothing. */
  private cut(from: number) {
    const { turned, part } = this;
    let twice = 0;
    let Su = 0;
    let Sv = 0;
    for (let i = 0; i < turned.length; i += 4) {
      let u0 = (turned[i] as number) - from;
      let u1 = (turned[i + 2] as number) - from;
      if (u0 <= 0 && u1 <= 0) continue;
      let v0 = turned[i + 1] as number;
      let v1 = turned[i + 3] as number;
      if (u0 < 0) {
        v0 += ((v1 - v0) * u0) / (u0 - u1);
        u0 = 0;
      } else if (u1 < 0) {
        v1 += ((v0 - v1) * u1) / (u1 - u0);
        u1 = 0;
      }
      const cross = u0 * v1 - u1 * v0;
      twice += cross;
      Su += cross * (u0 + u1);
      Sv += cross * (v0 + v1);
    }
    part.area = twice / 2;
    part.u = from + Su / (3 * twice);
    part.v = Sv / (3 * twice);
    return part;
  }

  /**
   * The largest part whose centroid is at the point: 0 if the point is out of reach. A straight line cuts it off. For each
   * direction, the line is moved until the centroid is level with the point; the direction is turned until they meet.
   */
  areaAbout(point: Point): number {
    const { centroid, extent, part } = this;
    const distance = Math.hypot(point.x - centroid.x, point.y - centroid.y);
    if (distance < CENTRIC) return this.area;
    const towards = Math.atan2(point.y - centroid.y, point.x - centroid.x);
    let isOutside = false;
    const aside = (turn: number) => {
      this.turn(towards + turn, point);
      const { least, most } = extent;
      isOutside ||= most < CENTRIC;
      if (isOutside) return 0;
      const size = most - least;
      this.cut(rootOf((from) => this.cut(from).u / size, least, 0, (-distance * Math.cos(turn)) / size));
      return part.v / size;
    };
    const first = aside(0);
    // At a right angle the part is the whole, and its centroid lies to the other side.
    const limit = distance / (extent.most - extent.least);
    if (first < -1e-10) rootOf(aside, 0, Math.PI / 2, first, limit);
    else if (first > 1e-10) rootOf(aside, -Math.PI / 2, 0, -limit, first);
    return isOutside ? 0 : part.area;
  }
}

/**
 * Tension in the anchors and compression under a rigid plate, for the plane strain ε = a + b·x + c·y. An anchor carries
 * Es·As·max(ε, 0), and the concrete Ec·min(ε, 0) over the exact polygon where it is pressed.
 *
 * The strain minimises a convex energy, so Newton's method with a line search always reaches it. The search runs in
 * scaled units: lengths over the plate's size, forces over the load's size, and each anchor as a unit spring.
 */
import { uncovered } from "../../../messages";
import { bearingOf } from "../../member";
import type { Box, Plate, PlateLoads, Point } from "../../model/plate";
import type { NormalForces, Strain } from "../forces";
import { blanksFor } from "./coordinates";

const TOLERANCE = 1e-12;
/** Still far below anything that shows. Rounding can stop a very stiff or degenerate case short of the tolerance. */
const ACCEPTABLE = 1e-8;
/** Makes the stiffness invertible while the plate can still rock freely on one anchor or one line. */
const DAMPING = 1e-11;
/** A force below this share of the load is rounding, and its anchor is not in tension. */
const NEGLIGIBLE = 1e-9;
const MOST_STEPS = 300;

/** Area, and first and second moments of area. */
class Moments {
  A = 0;
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;
  yy = 0;
}

/** The corners of the part of the box where the strain is negative, written into `out` as x, y, x, y… */
function clip(box: Box, a: number, b: number, c: number, out: Float64Array): number {
  let count = 0;
  let x0 = box.left;
  let y0 = box.top;
  let e0 = a + b * x0 + c * y0;
  for (let corner = 0; corner < 4; corner++) {
    const x1 = corner === 0 || corner === 3 ? box.left : box.right;
    const y1 = corner < 2 ? box.bottom : box.top;
    const e1 = a + b * x1 + c * y1;
    if (e0 < 0 !== e1 < 0) {
      const t = e0 / (e0 - e1);
      out[count++] = x0 + t * (x1 - x0);
      out[count++] = y0 + t * (y1 - y0);
    }
    if (e1 < 0) {
      out[count++] = x1;
      out[count++] = y1;
    }
    x0 = x1;
    y0 = y1;
    e0 = e1;
  }
  return count;
}

/** Summed over a fan of triangles from the first corner, which keeps a sliver's moments accurate. */
function measure(corners: Float64Array, count: number, m: Moments): void {
  m.A = m.x = m.y = m.xx = m.xy = m.yy = 0;
  const x0 = corners[0] as number;
  const y0 = corners[1] as number;
  for (let i = 2; i + 3 < count; i += 2) {
    const x1 = corners[i] as number;
    const y1 = corners[i + 1] as number;
    const x2 = corners[i + 2] as number;
    const y2 = corners[i + 3] as number;
    const A = ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2;
    const sx = x0 + x1 + x2;
    const sy = y0 + y1 + y2;
    m.A += A;
    m.x += (A * sx) / 3;
    m.y += (A * sy) / 3;
    m.xx += (A * (x0 * x0 + x1 * x1 + x2 * x2 + sx * sx)) / 12;
    m.xy += (A * (x0 * y0 + x1 * y1 + x2 * y2 + sx * sy)) / 12;
    m.yy += (A * (y0 * y0 + y1 * y1 + y2 * y2 + sy * sy)) / 12;
  }
}

/** The outline of the concrete under compression. Empty where there is none. */
export function compressionZone(plate: Plate, { strain, compression }: NormalForces): Point[] {
  const corners = new Float64Array(12);
  const count = compression > 0 ? clip(bearingOf(plate), strain.a, strain.b, strain.c, corners) : 0;
  return Array.from({ length: count / 2 }, (_, i) => ({ x: corners[2 * i] ?? NaN, y: corners[2 * i + 1] ?? NaN }));
}

export class NormalForceSolver {
  private readonly length: number;
  private readonly points: readonly Point[];
  private readonly blanks: readonly number[];
  private readonly bearing: Box;
  /** Es·As in kN, and the concrete's stiffness against it. */
  private readonly spring: number;
  private readonly bedding: number;
  private readonly corners = new Float64Array(12);
  private readonly zone = new Moments();
  private readonly stiffness = new Moments();
  /** The load, the strain so far, what is out of balance at the one being tried, and Newton's step. Each is set before use. */
  private readonly strain = { a: 0.5, b: 0.5, c: 0.5 };
  private readonly load = { a: 0.5, b: 0.5, c: 0.5 };
  private readonly residual = { a: 0.5, b: 0.5, c: 0.5 };
  private readonly step = { a: 0.5, b: 0.5, c: 0.5 };

  constructor(plate: Plate, { left, right, bottom, top }: Box = bearingOf(plate)) {
    const L = (this.length = Math.max(-left, right, -bottom, top));
    this.points = plate.points.map(({ x, y }) => ({ x: x / L, y: y / L }));
    this.blanks = blanksFor(plate.points);
    this.bearing = { left: left / L, right: right / L, bottom: bottom / L, top: top / L };
    this.spring = (plate.settings.Es * plate.anchor.As) / 1000;
    this.bedding = (plate.settings.Ec * L * L) / 1000 / this.spring;
  }

  /** Sets the stiffness and the residual at `t` times the step further, and gives the energy there. */
  private evaluate(t: number): number {
    const { zone, stiffness: K, bedding, load, residual, strain, step } = this;
    const a = strain.a + t * step.a;
    const b = strain.b + t * step.b;
    const c = strain.c + t * step.c;
    measure(this.corners, clip(this.bearing, a, b, c, this.corners), zone);
    K.A = bedding * zone.A;
    K.x = bedding * zone.x;
    K.y = bedding * zone.y;
    K.xx = bedding * zone.xx;
    K.xy = bedding * zone.xy;
    K.yy = bedding * zone.yy;
    for (let i = 0; i < this.points.length; i++) {
      const { x, y } = this.points[i] as Point;
      if (a + b * x + c * y < 0) continue;
      K.A += 1;
      K.x += x;
      K.y += y;
      K.xx += x * x;
      K.xy += x * y;
      K.yy += y * y;
    }
    residual.a = K.A * a + K.x * b + K.y * c - load.a;
    residual.b = K.x * a + K.xx * b + K.xy * c - load.b;
    residual.c = K.y * a + K.xy * b + K.yy * c - load.c;
    return ((residual.a - load.a) * a + (residual.b - load.b) * b + (residual.c - load.c) * c) / 2;
  }

  private imbalance(): number {
    return Math.abs(this.residual.a) + Math.abs(this.residual.b) + Math.abs(this.residual.c);
  }

  /** Solves stiffness · step = −residual by LDLᵀ. */
  private findStep(): void {
    const { stiffness: K, residual: r, step } = this;
    const d1 = K.A + DAMPING;
    const l21 = K.x / d1;
    const l31 = K.y / d1;
    const d2 = Math.max(0, K.xx - l21 * K.x) + DAMPING;
    const l32 = (K.xy - l31 * K.x) / d2;
    const d3 = Math.max(0, K.yy - l31 * K.y - l32 * l32 * d2) + DAMPING;
    const z2 = l21 * r.a - r.b;
    step.c = (l31 * r.a - r.c - l32 * z2) / d3;
    step.b = z2 / d2 - l32 * step.c;
    step.a = -r.a / d1 - l21 * step.b - l31 * step.c;
  }

  private largestForce(): number {
    const { a, b, c } = this.strain;
    return Math.max(...this.points.map(({ x, y }) => a + b * x + c * y));
  }

  /** Within the kern the strain is known. Otherwise it starts at none, from where the first step is the plate lifted clear. */
  private start(): void {
    const { load, strain, step } = this;
    const { left, right, bottom, top } = this.bearing;
    const x = (left + right) / 2;
    const y = (bottom + top) / 2;
    const k = this.bedding * (right - left) * (top - bottom);
    const b = (12 * (load.b - x * load.a)) / (k * (right - left) * (right - left));
    const c = (12 * (load.c - y * load.a)) / (k * (top - bottom) * (top - bottom));
    const isPressed = load.a / k + Math.abs(b) * (right - x) + Math.abs(c) * (top - y) < 0;
    strain.a = isPressed ? load.a / k - b * x - c * y : 0;
    strain.b = isPressed ? b : 0;
    strain.c = isPressed ? c : 0;
    step.a = step.b = step.c = 0;
  }

  private search(): Strain {
    const { step, residual, strain } = this;
    this.start();
    let energy = this.evaluate(0);
    for (let count = 0; count < MOST_STEPS && this.imbalance() > TOLERANCE; count++) {
      const imbalance = this.imbalance();
      this.findStep();
      const slope = residual.a * step.a + residual.b * step.b + residual.c * step.c;
      let t = 1;
      for (; t > 1e-30; t /= 4) {
        const tried = this.evaluate(t);
        const stillFalls = residual.a * step.a + residual.b * step.b + residual.c * step.c <= 0;
        const nearlyThere = imbalance < 1e-5 && this.imbalance() < imbalance / 2;
        if (stillFalls || nearlyThere || tried < energy + 1e-4 * t * slope) {
          energy = tried;
          break;
        }
      }
      strain.a += t * step.a;
      strain.b += t * step.b;
      strain.c += t * step.c;
    }
    // An anchor at the very rim prises with forces far above the load, and rounding grows with them.
    if (!(this.imbalance() <= ACCEPTABLE || this.imbalance() <= ACCEPTABLE * this.largestForce())) {
      throw uncovered("loads", "no equilibrium was found; check the plate's size, Es and Ec");
    }
    return strain;
  }

  solve({ N, Mx, My }: PlateLoads): NormalForces {
    const { length: L, load, zone } = this;
    const size = Math.max(Math.abs(N), Math.abs((1000 * My) / L), Math.abs((1000 * Mx) / L));
    load.a = size && N / size;
    load.b = size && (-1000 * My) / L / size;
    load.c = size && (1000 * Mx) / L / size;
    const { a, b, c } = this.search();
    const pressed = zone.A * a + zone.x * b + zone.y * c;
    const hasZone = -this.bedding * pressed > NEGLIGIBLE;
    const unit = size / this.spring;
    const forces = this.blanks.slice();
    for (let i = 0; i < forces.length; i++) {
      const { x, y } = this.points[i] as Point;
      const force = a + b * x + c * y;
      forces[i] = force > NEGLIGIBLE ? force * size : 0;
    }
    return {
      N: forces,
      compression: hasZone ? -this.bedding * pressed * size : 0,
      centre: {
        x: hasZone ? (L * (zone.x * a + zone.xx * b + zone.xy * c)) / pressed : 0,
        y: hasZone ? (L * (zone.y * a + zone.xy * b + zone.yy * c)) / pressed : 0,
      },
      strain: { a: a * unit, b: (b * unit) / L, c: (c * unit) / L },
    };
  }
}

/** Shear is shared equally, and torsion in proportion to the radius from the anchors' centroid. */
import { message, quantity, uncovered } from "../../../messages";
import { centroidOf, type PlateLoads, type Point } from "../../model/plate";
import { sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { ShearForces } from "../forces";
import { blanksFor } from "./coordinates";

/** A lever arm this short, in m, is rounding in the centroid. */
const NEGLIGIBLE = 1e-12;

export class ShearSharing {
  readonly centroid: Point;
  /** The sum of the anchors' squared radii. */
  readonly polarMoment: number;
  private readonly blanks: readonly number[];

  constructor(private readonly points: readonly Point[]) {
    this.blanks = blanksFor(points);
    const centroid = (this.centroid = centroidOf(points));
    this.polarMoment = points.reduce((sum, { x, y }) => sum + (x - centroid.x) ** 2 + (y - centroid.y) ** 2, 0);
  }

  private describe(trace: Trace): void {
    const over = (each: (i: number) => string) => this.points.map((_, index) => each(index + 1)).join("+");
    trace.step("x_g", "Centroid of the anchors along x", `(${over((i) => `x_${i}`)})/n`, this.centroid.x, "mm");
    trace.step("y_g", "Centroid of the anchors along y", `(${over((i) => `y_${i}`)})/n`, this.centroid.y, "mm");
    const squares = over((i) => `(x_${i}-x_g)^2+(y_${i}-y_g)^2`);
    trace.step("I_p", "Sum of their squared radii", squares, this.polarMoment, "mm²");
  }

  private torsion({ Vx: Vx_Ed, Vy: Vy_Ed, Mz: Mz_Ed }: PlateLoads, trace?: Trace): number {
    const { x: x_g, y: y_g } = this.centroid;
    if (trace) this.describe(trace);
    const T_g = step(trace, "Torsion about it", Mz_Ed + (y_g * Vx_Ed - x_g * Vy_Ed) / 1000, "kNm");
    return Math.abs(T_g) <= NEGLIGIBLE * (Math.abs(Vx_Ed) + Math.abs(Vy_Ed)) ? 0 : T_g;
  }

  share(loads: PlateLoads, trace?: Trace): ShearForces {
    const { points, polarMoment: I_p } = this;
    const { x: x_g, y: y_g } = this.centroid;
    const { Vx: Vx_Ed, Vy: Vy_Ed } = loads;
    const n = points.length;
    const T_g = this.torsion(loads);
    const isTwisted = T_g !== 0;
    if (isTwisted && n === 1)
      throw uncovered("loads", message`one anchor cannot carry a torsion of ${quantity(T_g, "kNm")}; add an anchor`);
    if (isTwisted && trace) this.torsion(loads, trace);
    const twist = isTwisted ? (1000 * T_g) / I_p : 0;
    const forces: ShearForces = {
      Vx: this.blanks.slice(),
      Vy: this.blanks.slice(),
      V: this.blanks.slice(),
      resultant: Math.sqrt(Vx_Ed ** 2 + Vy_Ed ** 2),
      twist,
      torsion: 1000 * T_g,
    };
    for (let i = 0; i < n; i++) {
      const { x, y } = points[i] as Point;
      const at = trace?.within(`_${i + 1}`, `Anchor ${i + 1}`).bind({ x: `x_${i + 1}`, y: `y_${i + 1}` });
      const Vx = step(at, "Shear along x", Vx_Ed / n - (isTwisted ? (1000 * T_g * (y - y_g)) / I_p : 0), "kN");
      const Vy = step(at, "Shear along y", Vy_Ed / n + (isTwisted ? (1000 * T_g * (x - x_g)) / I_p : 0), "kN");
      const V = step(at, "Shear", sqrt(Vx ** 2 + Vy ** 2), "kN");
      forces.Vx[i] = Vx;
      forces.Vy[i] = Vy;
      forces.V[i] = V;
    }
    return forces;
  }
}

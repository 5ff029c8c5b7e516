/**
 * Where the compression acts. A rigid plate presses near its rim, which a real one may not reach. The code puts it under
 * the section instead (EN 1993-1-8 Table 6.7), and the shorter lever pulls harder on the anchors. Both states are in
 * equilibrium with the loads, and so is every blend of them. None of this depends on the plate's thickness.
 */
import type { Section } from "../../../catalog";
import { attempt, Refusal } from "../../../messages";
import type { NormalForces } from "../../layouts/forces";
import { NormalForceSolver } from "../../layouts/plate/normal-forces";
import type { Plate, PlateLoads, Point } from "../../model/plate";
import { rootOf } from "../root";

/** A compression, and its place from the section's centre. */
export interface Thrust extends Point {
  readonly C: number;
}

/** Half the axes of an ellipse through the middle of the flanges or walls. Across an I it ends at mid-outstand. */
const coreOf = ({ shape, h, b, tf, tw }: Section): Point => ({
  x: shape === "I" ? b / 4 : (b - tw) / 2,
  y: (h - tf) / 2,
});

export class Core {
  readonly centre: Point;
  readonly half: Point;
  /** With concrete only under the rectangle within the ellipse. */
  readonly solver: NormalForceSolver;

  constructor(plate: Plate, section: Section) {
    const { x, y } = (this.centre = { x: plate.settings.loadX, y: plate.settings.loadY });
    this.half = coreOf(section);
    const [dx, dy] = [this.half.x * Math.SQRT1_2, this.half.y * Math.SQRT1_2];
    this.solver = new NormalForceSolver(plate, { left: x - dx, right: x + dx, bottom: y - dy, top: y + dy });
  }
}

export class Pressure {
  private readonly inner: NormalForces;
  /** The blend at which the compression reaches the section. 0 is the rigid plate. */
  readonly atSection: number = 0;

  /** The loads are about the plate's centre. */
  constructor(
    private readonly core: Core,
    loads: PlateLoads,
    readonly rigid: NormalForces,
  ) {
    this.inner = rigid;
    const within = (blend: number) => {
      const { C, x, y } = this.thrust(blend);
      return (C / rigid.compression) * (1 - Math.hypot(x / core.half.x, y / core.half.y));
    };
    if (rigid.compression === 0 || within(0) >= 0) return;
    // Anchors to one side of the section may have no equilibrium without the rim.
    const inner = attempt(() => core.solver.solve(loads));
    if (inner instanceof Refusal) return;
    this.inner = inner;
    this.atSection = rootOf(within, 0, 1);
  }

  thrust(blend: number): Thrust {
    const { rigid, inner, core } = this;
    const C = (1 - blend) * rigid.compression + blend * inner.compression;
    const weight = C && (blend * inner.compression) / C;
    return {
      C,
      x: rigid.centre.x + weight * (inner.centre.x - rigid.centre.x) - core.centre.x,
      y: rigid.centre.y + weight * (inner.centre.y - rigid.centre.y) - core.centre.y,
    };
  }

  /** No anchor gets less than under the rigid plate. */
  forces(blend: number): readonly number[] {
    const { rigid, inner } = this;
    return blend === 0 ? rigid.N : rigid.N.map((N, i) => N + blend * Math.max(0, (inner.N[i] as number) - N));
  }
}

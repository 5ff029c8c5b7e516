/** The forces on a plate's anchors, and the interface of the models that give them. */
import type { Point } from "../model/plate";

export interface Strain {
  readonly a: number;
  /** Per mm, as is `c`. */
  readonly b: number;
  readonly c: number;
}

export interface NormalForces {
  /** On each anchor. Where it is not in tension 0, or on nuts negative. */
  readonly N: number[];
  /** The size of the concrete's resultant. */
  readonly compression: number;
  /** Where it acts. The origin if there is none. */
  readonly centre: Point;
  readonly strain: Strain;
}

export interface ShearForces {
  readonly Vx: number[];
  readonly Vy: number[];
  readonly V: number[];
  /** About the anchors' centroid, in kNmm. */
  readonly torsion: number;
  readonly resultant: number;
  /** The shear that torsion adds, for each mm from the anchors' centroid. */
  readonly twist: number;
}

/** How a plate that bends carries one load combination. The plate's code keeps more in it, for its own checks. */
export interface Response {
  /** The forces that a rigid plate would have under the same loads. */
  readonly rigid: NormalForces;
  /** Whether the anchors' forces may change with the bearing strength under the plate. */
  readonly dependsOnBearing: boolean;
}

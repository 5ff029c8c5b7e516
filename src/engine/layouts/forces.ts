/** The forces on a plate's anchors, and the interface of the models that give them. */
import type { PlateLoads, Point } from "../model/plate";
import type { Trace } from "../working/trace";

export interface Strain {
  readonly a: number;
  /** Per mm, as is `c`. */
  readonly b: number;
  readonly c: number;
}

export interface NormalForces {
  /** The tension in each anchor. It is negative only on nuts, where the anchors also take compression. */
  readonly N: number[];
  /** The resultant of the pressure on the concrete. */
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

export interface PlateForces {
  /** What the anchors are checked for, with any prying. */
  readonly normal: NormalForces;
  readonly shear: ShearForces;
  /** It is absent where the plate is taken as rigid. */
  readonly response: Response | undefined;
}

/** It is made once for a plate. `steel-plate/index.ts` chooses it. A model may build on the forces of another. */
export interface ForceModel {
  /** The loads are about the plate's centre. A trace gets each anchor's forces, as `N_1`, `V_1` and so on. */
  forces(loads: PlateLoads, trace?: Trace): PlateForces;
}

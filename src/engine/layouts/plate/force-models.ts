/** The force models that need no design code. */
import type { Plate, PlateLoads } from "../../model/plate";
import type { Trace } from "../../working/trace";
import type { ForceModel, NormalForces, PlateForces, ShearForces } from "../forces";
import { NormalForceSolver } from "./normal-forces";
import { PlateOnNuts } from "./on-nuts";
import { ShearSharing } from "./shear-forces";
import { traceNormalForces } from "./trace-forces";

class RigidPlateOnConcrete implements ForceModel {
  private readonly solver: NormalForceSolver;
  private readonly sharing: ShearSharing;

  constructor(
    private readonly plate: Plate,
    private readonly bendingFollows: boolean,
  ) {
    this.solver = new NormalForceSolver(plate);
    this.sharing = new ShearSharing(plate.points);
  }

  forces(loads: PlateLoads, trace?: Trace): PlateForces {
    const normal = this.solver.solve(loads);
    if (trace) traceNormalForces(this.plate, normal, trace, this.bendingFollows);
    return { normal, shear: this.sharing.share(loads, trace), response: undefined };
  }
}

/** If `bendingFollows`, another model will add to the tensions, so a trace calls them `N_rigid_1` and so on. On nuts none does. */
export const rigidPlate = (plate: Plate, bendingFollows = false): ForceModel =>
  plate.settings.standOff > 0 ? new PlateOnNuts(plate) : new RigidPlateOnConcrete(plate, bendingFollows);

/** Forces that have been found in some other way, whatever the loads are. It writes no trace. */
export class GivenForces implements ForceModel, PlateForces {
  readonly response = undefined;

  constructor(
    readonly normal: NormalForces,
    readonly shear: ShearForces,
  ) {}

  forces(): PlateForces {
    return this;
  }
}

/** Bearing on the whole plate, where no effective area is calculated: without a section, in fire, and under ACI 318. */
import type { NormalForces } from "../layouts/forces";
import { type Group, type Layout, once } from "../layouts/layout";
import { calculated, type Check, checkOf } from "../model/modes";
import type { Plate } from "../model/plate";
import { abs, step } from "../working/step";
import type { Trace } from "../working/trace";
import { Bed } from "./block";
import { bearingLimit, restsOnAssumedThickness } from "./equations";

/** For the group of all of a plate's anchors. `f` is the design bearing strength. */
export const bedOf = once(({ setup }: Group) => {
  const plate = setup as Plate;
  const thickness = restsOnAssumedThickness(plate) ? "; the assumed thickness of the member limits it" : "";
  return {
    bed: new Bed(plate),
    f: bearingLimit(plate),
    notes: {
      plain: `whole plate${thickness}`,
      pulled: `whole plate, with the longest block in equilibrium${thickness}`,
    },
  };
});

/** `elastic` are the forces of a rigid plate, with some compression. */
export function onWholePlate({ setup, all }: Layout, elastic: NormalForces, trace?: Trace): Check {
  const { bed, f, notes } = bedOf(all);
  const { C, x: x_j, y: y_j } = bed.longestBlock(elastic);
  const { b_x, b_y } = bed;
  const f_j = trace ? bearingLimit(setup as Plate, trace) : f;
  if (trace) {
    const solved = "solved for equilibrium, with the anchors' tension that gives the least pressure";
    trace.step("C_j", "Compression on the longest block", "", C, "kN", solved);
    trace.step("x_j", "From the centre of the plate over concrete, along x", "", x_j, "mm", solved);
    trace.step("y_j", "From the centre of the plate over concrete, along y", "", y_j, "mm", solved);
  }
  const A_C = step(trace, "Largest rectangle centred there", (b_x - 2 * abs(x_j)) * (b_y - 2 * abs(y_j)), "mm²");
  const N_Rd_j = step(trace, "Design resistance: bearing under the plate", (f_j * A_C) / 1000, "kN");
  const mode = calculated("Bearing", N_Rd_j, C === elastic.compression ? notes.plain : notes.pulled);
  trace?.rename({ R_d: "N_Rd_j" }).result(mode);
  return checkOf(mode, C, "C_j");
}

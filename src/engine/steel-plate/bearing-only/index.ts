/** The plate under ACI 318. It is taken as rigid, and only the concrete under it is checked. */
import { rigidPlate } from "../../layouts/plate/force-models";
import { COLD } from "../../methods/method";
import type { Plate } from "../../model/plate";
import { max, min, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { NOT_CHECKED, rigidAssumptions, sectionWarnings } from "../notices";
import { PLATE_SETTINGS, type PlateCode } from "../plate-code";
import { loadedArea, wholePlate } from "../whole-plate";

/** ACI 318 22.8.3.2 and AISC 360 J8. A2 is the base of a frustum that slopes 1 down to 2 out. */
function bearingStrength(plate: Plate, trace?: Trace): number {
  const f_c = plate.concrete.fck;
  const { b_x, b_y, o_x, o_y, h } = loadedArea(plate, trace);
  const k_A = step(
    trace,
    "Confinement, √(A2/A1)",
    min(2, 1 + (4 * h) / max(b_x, b_y), 1 + (2 * o_x) / b_x, 1 + (2 * o_y) / b_y),
  );
  const f_p_max = step(trace, "Design bearing strength, with φ = 0.65", 0.65 * 0.85 * f_c * k_A, "N/mm²");
  return f_p_max;
}

const { rule, bedOf } = wholePlate(bearingStrength);

export const BEARING_ONLY: PlateCode = {
  checks: [{ ...rule, situations: COLD, reference: "ACI 318 22.8.3.2" }],
  // The section and the thickness change no figure here. They serve the findings flexible-plate and plate-unchecked.
  honours: PLATE_SETTINGS,
  bedOf,
  forceModel: rigidPlate,
  warnings: (plate) =>
    sectionWarnings(
      plate,
      `${NOT_CHECKED}, and no prying is added: those rules are the Eurocode's, not this method's.`,
    ),
  assumptions: (plate) => rigidAssumptions(plate, "stronger than the concrete"),
};

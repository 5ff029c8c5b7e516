/** A plate that is not checked itself, and that gives a reason to doubt it. */
import type { Section } from "../../../catalog";
import { attempt, message, mm, Refusal } from "../../../messages";
import type { PlateLayout } from "../../layouts/plate/plate";
import { bendingRuleOf, plateCodeOf } from "../../steel-plate";
import { pressedMoment, pulledMoment, thicknessFor } from "../../steel-plate/bearing-only/cantilevers";
import { holeAtRim, LEAST_TO_RIM, THIN_RIM } from "../../steel-plate/holes";
import { checkFit } from "../../steel-plate/en1993-1-8";
import { describedSection } from "../../steel-plate/plate-code";
import { doubt, type PlateDoubt } from "./doubt";

/** The anchors count with the greater of their elastic tension and that at the bearing limit. */
function thicknessNeeded({ setup, all, normal }: PlateLayout, section: Section): number {
  const pulled = pulledMoment(setup, section, normal.N);
  const { bed, f } = plateCodeOf(setup).bedOf(all);
  const limit = normal.compression > 0 ? bed.atLimit(normal, f) : undefined;
  if (!limit) return thicknessFor(pulled);
  const pressed = pressedMoment(setup, section, limit.block, f);
  return thicknessFor(Math.max(pulled, pressed, pulledMoment(setup, section, limit.forces.N)));
}

export const plateUnchecked: PlateDoubt = ({ plate }) => {
  const section = bendingRuleOf(plate) ? undefined : describedSection(plate);
  const isPlateGiven = plate.settings.section !== undefined || plate.settings.plateThickness > 0;
  const hole = holeAtRim(plate, isPlateGiven ? LEAST_TO_RIM : THIN_RIM);
  const misfit = section && attempt(() => checkFit(plate, section));
  const fault = misfit instanceof Refusal ? misfit.why : hole;
  if (fault) {
    const found = doubt("plate-unchecked", {}, () => message`The plate is not checked, but ${fault}.`);
    return (_, { utilisation }) => (utilisation > 0 ? found : undefined);
  }
  if (!section) return undefined;
  return (layout) => {
    const needed = thicknessNeeded(layout, section);
    if (needed <= plate.settings.plateThickness) return undefined;
    return doubt(
      "plate-unchecked",
      { forcesVary: plateCodeOf(plate).bedOf(layout.all).thickerHelps },
      () =>
        message`The plate is not checked in bending, and an estimate by Design Guide 1's cantilevers asks for
          ${mm(Math.ceil(10 * needed) / 10)} of A36 steel. Thicken it, or check it by other means.`,
    );
  };
};

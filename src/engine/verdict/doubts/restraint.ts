/** On nuts, anchors that form no couple cannot keep their plate from turning. Only the attached part can restrain them. */
import { GridLayout } from "../../layouts/grid/grid";
import { type PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import { plateHasNoCouple } from "../../layouts/plate/restraint";
import { gridHasNoCouple, isRestrainedOnNuts } from "../../layouts/restraint";
import { compressionLack } from "../../layouts/bolt";
import type { Setup } from "../../model/fastening";
import { geometryOf } from "../../steel-plate";
import { type Verification, verifyLayout } from "../verification";
import { doubt, figureOf, type GridDoubt, type PlateDoubt } from "./doubt";

const unrestrained = <Of extends Setup>(setup: Of): Of => ({ ...setup, settings: { ...setup.settings, restraint: 1 } });

function ofReading({ anchor }: Setup, verification: Verification) {
  if (verification.utilisation <= 1) return undefined;
  const why = compressionLack(anchor) ? "cannot be checked in compression" : "form no couple across the shear";
  return doubt(
    "restraint",
    { verification },
    () =>
      `These anchors ${why}, so only the attached part keeps the plate from turning; restraint 1 gives ` +
      `${figureOf(verification)}. Confirm that the attached part takes that moment, or design with restraint 1.`,
  );
}

export const restraintOfGrid: GridDoubt = (fastening, loads) =>
  isRestrainedOnNuts(fastening) && loads.V !== 0 && gridHasNoCouple(fastening)
    ? ofReading(fastening, verifyLayout(new GridLayout(unrestrained(fastening), loads)))
    : undefined;

export const restraintOfPlate: PlateDoubt = ({ plate }) => {
  if (!isRestrainedOnNuts(plate)) return undefined;
  const free = unrestrained(plate);
  let geometry: PlateGeometry | undefined;
  return (layout) => {
    if (!layout.V.some(Boolean) || !plateHasNoCouple(plate, layout.loads)) return undefined;
    geometry ??= geometryOf(free);
    return ofReading(plate, verifyLayout(new PlateLayout(geometry, layout.loads)));
  };
};

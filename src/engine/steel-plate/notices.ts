/** What a checker is told of a plate under any code. */
import { message, point, present, type Text } from "../../messages";
import type { Plate } from "../model/plate";
import { holeAtRim, LEAST_TO_RIM } from "./holes";

export const NOT_CHECKED = "The plate itself is not checked";

/** `ofSection` is the code's own warning for a plate that has both a section and a thickness. */
export function sectionWarnings(plate: Plate, ofSection: string | false): Text[] {
  const { section, plateThickness } = plate.settings;
  const hole = holeAtRim(plate, LEAST_TO_RIM);
  return present([
    section && (plateThickness > 0 ? ofSection : `${NOT_CHECKED}: give plateThickness as well as section.`),
    hole && message`By EN 1993-1-8 a hole is too near the rim: ${hole}.`,
  ]);
}

export const placeOfLoads = ({ settings: { loadX, loadY } }: Plate): Text =>
  message`The loads act at ${loadX || loadY ? point(loadX, loadY) : "the plate's centre"}.`;

/** For a plate whose bending is not checked. `grout` says how strong any grout must be. */
export const rigidAssumptions = (plate: Plate, grout: string): Text[] =>
  present([
    message`The plate is taken as rigid. Its strength and stiffness are not checked. ${placeOfLoads(plate)}`,
    plate.settings.standOff === 0 &&
      `Bearing takes the whole plate as bedded and stiff enough to press; a thin plate bears on less. Any grout is ${grout}.`,
  ]);

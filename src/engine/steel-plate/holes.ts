/** How near the anchors' holes are to the plate's rim. */
import { message, mm, type Text } from "../../messages";
import { indexOfLargest } from "../layouts/plate/coordinates";
import { isBelow } from "../limits/distances";
import { typeOf } from "../methods/aci318/factors";
import { largestHole } from "../layouts/bolt";
import type { Plate } from "../model/plate";

/** In hole diameters, from a hole's centre: EN 1993-1-8 Table 3.3, and where half a diameter of steel is left. */
export const LEAST_TO_RIM = 1.2;
export const THIN_RIM = 1;

/** Where a hole's centre is nearer the rim than `least` diameters: a clause that names it, and the least plate. */
export function holeAtRim(plate: Plate, least: number): Text | undefined {
  const { lx, ly, points } = plate;
  const d_0 = largestHole(plate.anchor);
  const beyondRim = points.map(({ x, y }) => Math.max(Math.abs(x) - lx / 2, Math.abs(y) - ly / 2));
  const index = indexOfLargest(beyondRim);
  const distance = -(beyondRim[index] as number);
  if (!isBelow(distance, least * d_0) || typeOf(plate) === "headed stud") return undefined;
  const needed = (length: number, axis: "x" | "y") => {
    const span = 2 * (Math.max(...points.map((point) => Math.abs(point[axis]))) + LEAST_TO_RIM * d_0);
    return mm(isBelow(length, span) ? Math.ceil(span - 1e-9) : length);
  };
  const [toRim, hole, needs] = [distance, d_0, LEAST_TO_RIM * d_0].map((length) => mm(Number(length.toFixed(2))));
  return message`anchor ${index + 1} is ${toRim} from the plate's rim, and its hole of ${hole} needs 1.2·d0 =
    ${needs}; make the plate at least ${needed(lx, "x")} along x and ${needed(ly, "y")} along y`;
}

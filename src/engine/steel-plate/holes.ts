/** How near the anchors' holes are to the plate's rim. */
import { plain } from "../../messages";
import { indexOfLargest } from "../layouts/plate/coordinates";
import { isBelow } from "../limits/distances";
import { typeOf } from "../methods/aci318/factors";
import { largestHole } from "../methods/european/bolt";
import type { Plate } from "../model/plate";

/** In hole diameters, from a hole's centre: EN 1993-1-8 Table 3.3, and where half a diameter of steel is left. */
export const LEAST_TO_RIM = 1.2;
export const THIN_RIM = 1;

/** Where a hole's centre is nearer the rim than `least` diameters: a clause that names it, and the least plate. */
export function holeAtRim(plate: Plate, least: number): string | undefined {
  const { lx, ly, points } = plate;
  const d_0 = largestHole(plate.anchor);
  const beyondRim = points.map(({ x, y }) => Math.max(Math.abs(x) - lx / 2, Math.abs(y) - ly / 2));
  const index = indexOfLargest(beyondRim);
  const distance = -(beyondRim[index] as number);
  if (!isBelow(distance, least * d_0) || typeOf(plate) === "headed stud") return undefined;
  const needed = (length: number, axis: "x" | "y") => {
    const span = 2 * (Math.max(...points.map((point) => Math.abs(point[axis]))) + LEAST_TO_RIM * d_0);
    return plain(isBelow(length, span) ? Math.ceil(span - 1e-9) : length);
  };
  const mm = (length: number) => `${plain(Number(length.toFixed(2)))} mm`;
  return (
    `anchor ${index + 1} is ${mm(distance)} from the plate's rim, and its hole of ${mm(d_0)} needs 1.2·d0 = ${mm(LEAST_TO_RIM * d_0)}; ` +
    `make the plate at least ${needed(lx, "x")} mm along x and ${needed(ly, "y")} mm along y`
  );
}

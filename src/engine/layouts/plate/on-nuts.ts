/** A plate on levelling nuts does not bear, so its anchors take tension and compression alike. */
import { uncovered } from "../../../messages";
import { centroidOf, type Plate, type PlateLoads } from "../../model/plate";
import type { NormalForces } from "../forces";
import { sum } from "./coordinates";

/** Below this share of the layout's own size, it has no width, or a moment or a force is rounding. */
const NEGLIGIBLE = 1e-9;

export function forcesOnNuts({ points, anchor, settings }: Plate, { N, Mx, My }: PlateLoads): NormalForces {
  const centroid = centroidOf(points);
  const radii = points.map(({ x, y }) => ({ x: x - centroid.x, y: y - centroid.y }));
  const [xx, xy, yy] = [
    sum(radii.map(({ x }) => x * x)),
    sum(radii.map(({ x, y }) => x * y)),
    sum(radii.map(({ y }) => y * y)),
  ];
  const [alongX, alongY] = [-1000 * My - N * centroid.x, 1000 * Mx - N * centroid.y];
  const [determinant, polar] = [xx * yy - xy * xy, xx + yy];
  const isLine = determinant <= NEGLIGIBLE * polar * polar;
  const b = isLine ? polar && alongX / polar : (alongX * yy - alongY * xy) / determinant;
  const c = isLine ? polar && alongY / polar : (alongY * xx - alongX * xy) / determinant;
  const unbalanced = Math.hypot(b * xx + c * xy - alongX, b * xy + c * yy - alongY);
  if (unbalanced > 1e-6 * (Math.abs(N) + Math.hypot(alongX, alongY))) {
    throw uncovered(
      "standOff",
      "on nuts, one line of anchors takes no moment about itself; add a second line, or grout the plate",
    );
  }
  const a = N / points.length - b * centroid.x - c * centroid.y;
  const forces = points.map(({ x, y }) => a + b * x + c * y);
  const [largest, spring] = [Math.max(...forces.map(Math.abs)), (settings.Es * anchor.As) / 1000];
  return {
    N: forces.map((force) => (Math.abs(force) > NEGLIGIBLE * largest ? force : 0)),
    compression: 0,
    centre: { x: 0, y: 0 },
    strain: { a: a / spring, b: b / spring, c: c / spring },
  };
}

/** A rigid plate on levelling nuts does not bear on the concrete, so its anchors take both tension and compression. */
import { uncovered } from "../../../messages";
import { sum } from "../../model/numbers";
import type { Plate, PlateLoads, Point } from "../../model/plate";
import type { Trace } from "../../working/trace";
import type { ForceModel, NormalForces, PlateForces } from "../forces";
import { takesCouple } from "../restraint";
import { singleLine, withRestraintMoment } from "./restraint";
import { ShearSharing } from "./shear-forces";
import { traceNormalForces } from "./trace-forces";

/** A width of the layout or a force that is below this share of the largest is only rounding. */
const NEGLIGIBLE = 1e-9;

const ORIGIN = { x: 0, y: 0 };

export class PlateOnNuts implements ForceModel {
  private readonly sharing: ShearSharing;
  private readonly line: Point | undefined;
  /** The second moments of the anchors about their centroid. */
  private readonly moments: { readonly xx: number; readonly xy: number; readonly yy: number };

  constructor(private readonly plate: Plate) {
    this.sharing = new ShearSharing(plate.points);
    this.line = singleLine(plate);
    const { centroid } = this.sharing;
    const radii = plate.points.map(({ x, y }) => ({ x: x - centroid.x, y: y - centroid.y }));
    this.moments = {
      xx: sum(radii.map(({ x }) => x * x)),
      xy: sum(radii.map(({ x, y }) => x * y)),
      yy: sum(radii.map(({ y }) => y * y)),
    };
  }

  forces(given: PlateLoads, trace?: Trace): PlateForces {
    const { plate } = this;
    const loads = takesCouple(plate) ? withRestraintMoment(plate, given, this.line, trace) : given;
    const normal = this.solve(loads);
    if (trace) traceNormalForces(plate, normal, trace);
    return { normal, shear: this.sharing.share(loads, trace), response: undefined };
  }

  /** Each anchor takes a + b·x + c·y. */
  private solve({ N, Mx, My }: PlateLoads): NormalForces {
    const { points, anchor, settings } = this.plate;
    const { centroid } = this.sharing;
    const { xx, xy, yy } = this.moments;
    const alongX = -1000 * My - N * centroid.x;
    const alongY = 1000 * Mx - N * centroid.y;
    const determinant = xx * yy - xy * xy;
    const polar = xx + yy;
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
    const largest = Math.max(...forces.map(Math.abs));
    const spring = (settings.Es * anchor.As) / 1000;
    return {
      N: forces.map((force) => (Math.abs(force) > NEGLIGIBLE * largest ? force : 0)),
      compression: 0,
      centre: ORIGIN,
      strain: { a: a / spring, b: b / spring, c: c / spring },
    };
  }
}

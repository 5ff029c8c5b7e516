/** How far some anchors are from the compression under a rigid plate, which is spread along the plate's pressed side. */
import { sum } from "../../model/numbers";
import type { Plate, Point } from "../../model/plate";
import { max, min, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { NormalForces } from "../forces";
import { compressionZone } from "./normal-forces";

/** Weights and corner shares that integrate a cubic over a triangle exactly. */
const QUADRATURE = [
  [-27 / 48, 1 / 3, 1 / 3],
  [25 / 48, 0.6, 0.2],
  [25 / 48, 0.2, 0.6],
  [25 / 48, 0.2, 0.2],
] as const;

/** Half the length of an even line load that is spread as widely as the pressure is in the direction `along`. */
function halfLength(plate: Plate, forces: NormalForces, along: Point): number {
  const { strain, centre } = forces;
  const corners = compressionZone(plate, forces);
  let [force, spread] = [0, 0];
  for (let i = 2; i < corners.length; i++) {
    const [p, q, r] = [corners[0], corners[i - 1], corners[i]] as [Point, Point, Point];
    const area = (q.x - p.x) * (r.y - p.y) - (r.x - p.x) * (q.y - p.y);
    for (const [weight, ofQ, ofR] of QUADRATURE) {
      const [x, y] = [p.x + ofQ * (q.x - p.x) + ofR * (r.x - p.x), p.y + ofQ * (q.y - p.y) + ofR * (r.y - p.y)];
      const share = weight * area * (strain.a + strain.b * x + strain.c * y);
      force += share;
      spread += share * ((x - centre.x) * along.x + (y - centre.y) * along.y) ** 2;
    }
  }
  return Math.sqrt((3 * spread) / force) || 0;
}

/** To the nearest point of that line load, which runs through the resultant and parallel to the neutral axis. */
function toLine(plate: Plate, forces: NormalForces, { x, y }: Point): number {
  const { strain, centre } = forces;
  const slope = Math.hypot(strain.b, strain.c);
  const [dx, dy] = [x - centre.x, y - centre.y];
  // An even pressure has no neutral axis.
  if (slope === 0) return Math.hypot(dx, dy);
  const along = { x: -strain.c / slope, y: strain.b / slope };
  const beyondEnd = Math.abs(dx * along.x + dy * along.y) - halfLength(plate, forces, along);
  return Math.hypot(dx * along.y - dy * along.x, Math.max(0, beyondEnd));
}

/** The code's z: from the resultant of all the tension to that of the compression. */
function betweenResultants({ points }: Plate, { N, centre }: NormalForces): number {
  const at = (axis: keyof Point) => sum(points.map((point, i) => point[axis] * (N[i] as number))) / sum(N);
  return Math.hypot(at("x") - centre.x, at("y") - centre.y);
}

/**
 * `z` for a part of the anchors in tension, which is `z_C` from the compression's resultant. The compression beside them
 * counts, but not as nearer than the code's z. A plate with a section presses near that section, so there `z_C` stands.
 */
export function leverOfPart(plate: Plate, forces: NormalForces, point: Point, z_C: number, trace?: Trace): number {
  if (forces.compression === 0 || sum(forces.N) === 0 || plate.settings.section) return z_C;
  const [z_all, z_line] = [betweenResultants(plate, forces), toLine(plate, forces, point)];
  trace?.given("z_all", "From the tension of all anchors to the compression", z_all);
  trace?.given("z_line", "From these anchors to the compression, spread along the plate", z_line);
  const z_eff = step(trace?.rename({ z_C: "z" }), "The distance that counts", min(z_C, max(z_all, z_line)), "mm");
  trace?.rename({ z: "z_eff" });
  return z_eff;
}

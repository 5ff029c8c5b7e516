/** The normal forces and moments about one axis that a plate can take. */
import type { PlateDesign, PlateLoads } from "../../engine";
import { attempt, Refusal } from "../../messages";
import type { Curve, Point } from "../plots/curves";

export type Axis = "Mx" | "My";

export const NO_LOADS: PlateLoads = { N: 0, Vx: 0, Vy: 0, Mx: 0, My: 0, Mz: 0 };

const RAYS = 120;
const HALVINGS = 10;

/** At a moment and a normal force. NaN where that is refused. */
type Utilisation = (point: Point) => number;

const utilisationOf =
  (design: PlateDesign, axis: Axis, others: PlateLoads): Utilisation =>
  ([M, N]) => {
    const result = attempt(() => design.verify({ ...others, N, [axis]: M }));
    return result instanceof Refusal ? NaN : result.verification.utilisation;
  };

/** The last value from `good` towards `bad` for which `holds` does. */
function boundary(good: number, bad: number, holds: (value: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (good + bad) / 2;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Once round. Where the limit runs out of the plot, it is followed up to there. */
function around(limitAt: (angle: number) => Point | undefined): Curve {
  const angles = Array.from({ length: RAYS + 1 }, (_, i) => (2 * Math.PI * i) / RAYS);
  const limits = angles.map(limitAt);
  return angles.flatMap((angle, i) => {
    const [last = angle, limit] = [angles[i - 1], limits[i]];
    if (i === 0 || Boolean(limit) === Boolean(limits[i - 1])) return [limit];
    const [inside, outside] = limit ? [angle, last] : [last, angle];
    return [limitAt(boundary(inside, outside, (each) => Boolean(limitAt(each)))), limit];
  });
}

export interface Capacity {
  /** Under N and the moment alone. */
  readonly alone: Curve;
  /** With the other four loads held at the worst combination's. Empty if they are zero, or leave nothing to plot. */
  readonly held: Curve;
}

/** Compression is followed a little beyond `mostPressed`, as it may have no limit or a far one. */
export function capacityOf(design: PlateDesign, axis: Axis, worst: PlateLoads, mostPressed: number): Capacity {
  const alone = utilisationOf(design, axis, NO_LOADS);
  const [M_0, N_0] = [1 / alone([1, 0]), 1 / alone([0, 1])];
  const [M, N] = [M_0 > 0 && M_0 < Infinity ? M_0 : 1, N_0 > 0 && N_0 < Infinity ? N_0 : 1];
  const floor = Math.min(1.25 * mostPressed, -1.5 * N);
  const direction = (angle: number): Point => [M * Math.cos(angle), N * Math.sin(angle)];

  const curve = around((angle) => {
    const [dM, dN] = direction(angle);
    const at = (distance: number): Point => [distance * dM, distance * dN];
    // Utilisation grows in proportion to the loads, unless they move the pressed zone under a section.
    const guess = 1 / alone(at(1));
    if (!(guess < Infinity)) return undefined;
    const there = alone(at(guess));
    const passes = (distance: number) => alone(at(distance)) <= 1;
    const limit = at(Math.abs(there - 1) < 1e-6 ? guess : boundary(0, there < 1 ? 2 * guess : guess, passes));
    return limit[1] >= floor && !Number.isNaN(there) ? limit : undefined;
  });

  const others = { ...worst, N: 0, [axis]: 0 };
  const withOthers = utilisationOf(design, axis, others);
  const starts: Point[] = [
    [0, 0],
    [worst[axis], worst.N],
  ];
  const start = Object.values(others).some(Boolean) && starts.find((point) => withOthers(point) <= 1);
  if (!start) return { alone: curve, held: [] };
  const furthest = 2 * Math.max(1, ...curve.map((point) => (point ? Math.hypot(point[0] / M, point[1] / N) : 0)));
  const held = around((angle) => {
    const [dM, dN] = direction(angle);
    const at = (distance: number): Point => [start[0] + distance * dM, start[1] + distance * dN];
    const passes = (distance: number) => withOthers(at(distance)) <= 1;
    const end = Math.min(furthest, dN < 0 ? (floor - start[1]) / dN : Infinity);
    // A refusal is no limit.
    return withOthers(at(end)) > 1 ? at(boundary(0, end, passes)) : undefined;
  });
  return { alone: curve, held };
}

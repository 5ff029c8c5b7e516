/** A rigid base plate with any layout of anchors. The origin is its centre, and its loads act at `loadX`, `loadY`. */
import type { Setup } from "./fastening";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Plate extends Setup {
  readonly points: readonly Point[];
  /** Its lengths along x and y. */
  readonly lx: number;
  readonly ly: number;
}

/** For the whole plate. N > 0 is tension, Mx > 0 lifts +y, My > 0 lifts −x, and Mz > 0 turns from +x to +y. */
export interface PlateLoads {
  readonly N: number;
  readonly Vx: number;
  readonly Vy: number;
  readonly Mx: number;
  readonly My: number;
  readonly Mz: number;
}

/** Multiplies the forces by one factor, and the moments by the same or by another. */
export const scaledLoads = ({ N, Vx, Vy, Mx, My, Mz }: PlateLoads, force: number, moment = force): PlateLoads => ({
  N: force * N,
  Vx: force * Vx,
  Vy: force * Vy,
  Mx: moment * Mx,
  My: moment * My,
  Mz: moment * Mz,
});

/** The same loads, about the plate's centre. */
export function aboutCentre({ settings: { loadX, loadY } }: Setup, loads: PlateLoads): PlateLoads {
  if (loadX === 0 && loadY === 0) return loads;
  const { N, Vx, Vy, Mx, My, Mz } = loads;
  const [x, y] = [loadX / 1000, loadY / 1000];
  return { N, Vx, Vy, Mx: Mx + N * y, My: My - N * x, Mz: Mz + Vy * x - Vx * y };
}

export function boundsOf(points: readonly Point[]): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

export function centroidOf(points: readonly Point[]): Point {
  let [x, y] = [0, 0];
  for (const point of points) [x, y] = [x + point.x, y + point.y];
  return { x: x / points.length, y: y / points.length };
}

/** An estimate of a plate's bending under ACI 318, by the cantilevers of AISC's Design Guide 1. It is no check. */
import { psi, type Section } from "../../../catalog";
import { bearingOf } from "../../member";
import type { Plate } from "../../model/plate";
import type { Block } from "../block";

/** ASTM A36, the weakest usual plate. */
const F_Y = psi(36000);

/** In mm, for a moment in N·mm per mm of width. */
export const thicknessFor = (moment: number): number => Math.sqrt((4 * moment) / (0.9 * F_Y));

/** The share of a cantilever's moment that remains where the block covers only `side` of its length. */
const covered = (side: number, length: number) => (side >= length ? 1 : 1 - (1 - side / length) ** 2);

/** The moment over the concrete, whose design bearing strength is `f`. */
export function pressedMoment(plate: Plate, { shape, h, b }: Section, block: Block, f: number): number {
  const { loadX, loadY } = plate.settings;
  const { left, right, bottom, top } = bearingOf(plate);
  const [B, N, C] = [right - left, top - bottom, 1000 * block.C];
  const m = Math.max(top - loadY, loadY - bottom) - ((shape === "CHS" ? 0.8 : 0.95) * h) / 2;
  const n = Math.max(right - loadX, loadX - left) - ((shape === "RHS" ? 0.95 : 0.8) * b) / 2;
  const X = Math.min(1, (((4 * h * b) / (h + b) ** 2) * C) / (f * B * N));
  const lambda = Math.min(1, (2 * Math.sqrt(X)) / (1 + Math.sqrt(1 - X)));
  const l = Math.max(m, n, shape === "I" ? (lambda * Math.sqrt(h * b)) / 4 : 0);
  const cantilever = ((block.pressure * l * l) / 2) * covered(block.a_x, l) * covered(block.a_y, l);
  // A small block at a corner spreads as a point load does, over a yield line across that corner or across the plate.
  return Math.min(cantilever, C * Math.max(0.5, m / B, n / N));
}

/**
 * The moment under the anchors' tensions `N`. Those beyond one side of the section bend the plate's whole width. One that
 * faces no flange or flat wall spreads at 45°, which gives half its force.
 */
export function pulledMoment(plate: Plate, { shape, h, b, tf, tw }: Section, N: readonly number[]): number {
  const { lx, ly, points, settings } = plate;
  const toLineX = shape === "RHS" ? (b - tw) / 2 : 0.4 * b;
  const toLineY = shape === "CHS" ? 0.4 * h : (h - tf) / 2;
  let [right, left, top, bottom, alone] = [0, 0, 0, 0, 0];
  points.forEach((point, i) => {
    const [x, y, force] = [point.x - settings.loadX, point.y - settings.loadY, 1000 * (N[i] as number)];
    right += force * Math.max(0, x - toLineX);
    left += force * Math.max(0, -x - toLineX);
    top += force * Math.max(0, y - toLineY);
    bottom += force * Math.max(0, -y - toLineY);
    const [isBeyondX, isBeyondY] = [Math.abs(x) > b / 2, Math.abs(y) > h / 2];
    const facesWall = shape === "I" ? isBeyondY : shape === "RHS" && isBeyondX !== isBeyondY;
    if (!facesWall) alone = Math.max(alone, force / 2);
  });
  return Math.max(alone, right / ly, left / ly, top / lx, bottom / lx);
}

/** The section widened by c all round, and cut where the plate or the concrete ends. EN 1993-1-8 6.2.5 and 6.2.8.2. */
import type { Section } from "../../../catalog";
import type { Box, Point } from "../../model/plate";
import { Region } from "./region";

const SIDES = 64;
/** Gives the polygon the circle's area. */
const SWELL = Math.sqrt((2 * Math.PI) / SIDES / Math.sin((2 * Math.PI) / SIDES));
const CIRCLE = Array.from({ length: SIDES }, (_, i) => ({
  x: SWELL * Math.cos((2 * Math.PI * i) / SIDES),
  y: SWELL * Math.sin((2 * Math.PI * i) / SIDES),
}));

const circle = (radius: number): Point[] =>
  radius > 0 ? CIRCLE.map(({ x, y }) => ({ x: x * radius, y: y * radius })) : [];

function rectangle(left: number, right: number, half: number): Point[] {
  if (right <= left || half <= 0) return [];
  return [
    { x: left, y: -half },
    { x: right, y: -half },
    { x: right, y: half },
    { x: left, y: half },
  ];
}

/** The part of a convex polygon where `beyond` is not positive. */
function clipped(corners: readonly Point[], beyond: (point: Point) => number): Point[] {
  const kept: Point[] = [];
  corners.forEach((from, i) => {
    const to = corners[(i + 1) % corners.length] as Point;
    const t = beyond(from) / (beyond(from) - beyond(to));
    if (beyond(from) <= 0) kept.push(from);
    if (t > 0 && t < 1) kept.push({ x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) });
  });
  return kept;
}

/** The outline, then the holes. */
function widened({ shape, h, b, tf, tw }: Section, c: number): Point[][] {
  if (shape === "CHS") return [circle(h / 2 + c), circle(h / 2 - tf - c)];
  const [outer, inner] = [b / 2 + c, h / 2 - tf - c];
  const outline = rectangle(-outer, outer, h / 2 + c);
  if (shape === "RHS") return [outline, rectangle(tw + c - b / 2, b / 2 - tw - c, inner)];
  return [outline, rectangle(tw / 2 + c, outer, inner), rectangle(-outer, -tw / 2 - c, inner)];
}

/** The box and the result are about the section's centre. */
export function effectiveArea(section: Section, c: number, { left, right, bottom, top }: Box): Region {
  const sides: ((point: Point) => number)[] = [
    (p) => left - p.x,
    (p) => p.x - right,
    (p) => bottom - p.y,
    (p) => p.y - top,
  ];
  const rings = widened(section, c).map((ring) => sides.reduce<Point[]>(clipped, ring));
  return new Region(rings.map((ring, i) => (i === 0 ? ring : ring.reverse())).filter(({ length }) => length > 0));
}

/** The c from which the area fills the box. */
export function longestOverhang({ shape, h, b, tf, tw }: Section, box: Box): number {
  const [x, y] = [Math.max(-box.left, box.right), Math.max(-box.bottom, box.top)];
  if (shape === "CHS") return Math.max(Math.hypot(x, y) - h / 2, h / 2 - tf);
  return Math.max(x - b / 2, y - h / 2, Math.min(h / 2 - tf, shape === "I" ? x - tw / 2 : b / 2 - tw));
}

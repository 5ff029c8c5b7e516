/** Anchors in a grid or on a circle about the plate's centre: from their figures to points, and back. */
import { type Point, radians } from "../../engine";
import { SIZE_LIMITS } from "../../input";
import { unreadable } from "../../messages";
import type { PaneUnits } from "../units";
import { snapped } from "./sketch";

export type PatternKind = "grid" | "circle";

/** As typed: columns, rows and their two spacings, or count, diameter and the first anchor's angle from +x. */
export interface Pattern {
  readonly kind: PatternKind;
  readonly texts: readonly string[];
}

function countIn(text: string | undefined, what: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= SIZE_LIMITS.plateAnchors) return count;
  throw unreadable(what, `give a whole number from 1 to ${SIZE_LIMITS.plateAnchors}`);
}

function lengthIn(text: string | undefined, what: string, { length }: PaneUnits): number {
  const value = length.read(text, what) ?? 0;
  if (value > 0) return value;
  throw unreadable(what, "give a length above 0");
}

function onGrid([columns, rows, s1, s2]: Pattern["texts"], units: PaneUnits): Point[] {
  const line = (count: number, text: string | undefined, what: string) => {
    const spacing = count > 1 ? lengthIn(text, what, units) : 0;
    return Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * spacing + 0);
  };
  const xs = line(countIn(columns, "Columns"), s1, "Spacing along x");
  const ys = line(countIn(rows, "Rows"), s2, "Spacing along y");
  if (xs.length * ys.length > SIZE_LIMITS.plateAnchors)
    throw unreadable("Rows", `${xs.length} × ${ys.length} anchors are over the limit of ${SIZE_LIMITS.plateAnchors}`);
  return ys.flatMap((y) => xs.map((x) => ({ x, y })));
}

function onCircle([anchors, diameter, first = ""]: Pattern["texts"], units: PaneUnits): Point[] {
  const count = countIn(anchors, "Anchors");
  const radius = lengthIn(diameter, "Diameter", units) / 2;
  const start = Number(first.replace(",", "."));
  if (!Number.isFinite(start)) throw unreadable("First at", "give an angle in degrees");
  return Array.from({ length: count }, (_, i) => {
    const angle = radians(start + (360 * i) / count);
    const [x = 0, y = 0] = [Math.cos, Math.sin].map((part) => snapped(radius * part(angle), units.steps.circle));
    return { x, y };
  });
}

/** Throws a `Refusal` that names the field at fault. */
export const pointsOf = ({ kind, texts }: Pattern, units: PaneUnits): Point[] =>
  (kind === "grid" ? onGrid : onCircle)(texts, units);

const linesOf = (points: readonly Point[], axis: "x" | "y") => [...new Set(points.map((point) => point[axis]))];

/** The pattern of that kind that comes nearest to the points. */
export function nearestPattern(kind: PatternKind, points: readonly Point[], { length, steps }: PaneUnits): Pattern {
  if (kind === "grid") {
    const lines = [linesOf(points, "x"), linesOf(points, "y")];
    const isFull = lines.reduce((product, line) => product * line.length, 1) === points.length;
    const counts = lines.map((line) => (isFull ? line.length : Math.min(2, line.length)));
    const spacings = lines.map((line, i) => (Math.max(...line) - Math.min(...line)) / (Number(counts[i]) - 1));
    return { kind, texts: [...counts.map(String), ...spacings.map((s) => (s ? length.entry(s) : ""))] };
  }
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const angle = snapped(Math.atan2(y, x) / radians(1), 0.1);
  const diameter = snapped(2 * Math.hypot(x, y), 10 * steps.circle);
  return { kind, texts: [String(points.length), length.entry(diameter), String(angle)] };
}

/** A circle that fits where the anchors are. */
export function circleAmong(points: readonly Point[], fallback: number, { length, steps }: PaneUnits): Pattern {
  const span = 2 * Math.max(...points.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  const diameter = snapped(span || fallback, steps.fine);
  return { kind: "circle", texts: [String(Math.max(6, points.length)), length.entry(diameter), "0"] };
}

/** Whether the pattern gives these points, in any order. */
export function fits(pattern: Pattern, points: readonly Point[], units: PaneUnits): boolean {
  const tolerance = pattern.kind === "grid" ? 1e-6 : 2 * units.steps.circle;
  const isThere = (made: Point) => points.some(({ x, y }) => Math.hypot(x - made.x, y - made.y) <= tolerance);
  const made = pointsOf(pattern, units);
  return made.length === points.length && made.every(isThere);
}

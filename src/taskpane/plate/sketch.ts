/** The plate as it is drawn and edited. It needs only readable numbers, so it stands while the design is refused. */
import type { Point } from "../../engine";
import { SIZE_LIMITS } from "../../input";
import { attempt, Refusal } from "../../messages";
import { EDGE_FIELDS, type Form } from "../model/form";
import { anchorsIn, anchorsText } from "../model/job";
import { type PaneUnits, unitsOf } from "../units";

export interface Sketch {
  readonly points: readonly Point[];
  readonly lx: number;
  readonly ly: number;
  /** From the outermost anchors to edges 1 to 4. `undefined` where there is none. */
  readonly edges: readonly (number | undefined)[];
  /** The section's centre, where the loads act. */
  readonly load: Point;
}

export type Handle = { readonly kind: "anchor" | "edge" | "side" | "load"; readonly index: number };

/** The axis across each of edges 1 to 4, and which way is outwards. */
const OUTWARDS = [
  ["y", -1],
  ["x", 1],
  ["y", 1],
  ["x", -1],
] as const;

export const outwards = (side: number) => OUTWARDS[side] ?? OUTWARDS[0];

/** A kilometre. Nothing larger is drawn. */
const LARGEST = 1e6;

/** `undefined` while one of its numbers cannot be read. */
export function sketchOf(form: Form): Sketch | undefined {
  const points = anchorsIn(form);
  const names = ["lx", "ly", "loadX", "loadY", ...EDGE_FIELDS] as const;
  const lengths = attempt(() => names.map((name) => unitsOf(form).length.read(form[name], name)));
  if (points instanceof Refusal || lengths instanceof Refusal) return undefined;
  const [lx = 0, ly = 0, x = 0, y = 0, ...edges] = lengths;
  const all = [...lengths, ...points.flatMap((point) => [point.x, point.y])];
  const isDrawable = Math.min(lx, ly) >= 1 && all.every((length = 0) => Math.abs(length) < LARGEST);
  return isDrawable ? { points, lx, ly, edges, load: { x, y } } : undefined;
}

/** The fields that differ, so that the others stay as they were typed. */
export function changedFields(from: Sketch, to: Sketch, units: PaneUnits): Partial<Form> {
  const entry = (value: number | undefined) => (value === undefined ? "" : units.length.entry(value));
  const fieldsOf = ({ points, lx, ly, edges, load }: Sketch): Record<string, string> => ({
    anchors: anchorsText(points, units),
    lx: entry(lx),
    ly: entry(ly),
    loadX: entry(load.x || undefined),
    loadY: entry(load.y || undefined),
    ...Object.fromEntries(EDGE_FIELDS.map((name, side) => [name, entry(edges[side])])),
  });
  const before = fieldsOf(from);
  return Object.fromEntries(Object.entries(fieldsOf(to)).filter(([name, text]) => text !== before[name]));
}

/** How far the anchors reach from the plate's centre towards an edge. */
export function reachOf(points: readonly Point[], side: number): number {
  const [axis, sign] = outwards(side);
  return Math.max(...points.map((point) => sign * point[axis]));
}

/** The concrete stays where it is, so the edge distances follow. */
function withPoints(sketch: Sketch, points: readonly Point[]): Sketch {
  const shift = (side: number) => reachOf(sketch.points, side) - reachOf(points, side);
  const edges = sketch.edges.map((c, side) => (c === undefined ? c : Number((c + shift(side)).toFixed(8))));
  return { ...sketch, points, edges };
}

const withEdge = (sketch: Sketch, side: number, c: number | undefined): Sketch => ({
  ...sketch,
  edges: sketch.edges.map((each, i) => (i === side ? c : each)),
});

export const snapped = (value: number, step: number): number =>
  Number((step * Math.round(value / step)).toFixed(8)) + 0;

/** Keeps a point on the plate and on the concrete, a step clear of their rims. A length that is not moved stays exact. */
function movedPoint(sketch: Sketch, point: Point, by: Point, step: number): Point {
  const along = (axis: "x" | "y", half: number, [low, high]: [number, number]) => {
    if (by[axis] === 0) return point[axis];
    const room = (side: number) => Math.min(half, reachOf(sketch.points, side) + (sketch.edges[side] ?? Infinity));
    const limit = (side: number) => step * (Math.ceil(room(side) / step - 1e-9) - 1);
    const wanted = snapped(point[axis] + by[axis], step);
    return snapped(Math.max(-limit(low), Math.min(limit(high), wanted)), step);
  };
  return { x: along("x", sketch.lx / 2, [3, 1]), y: along("y", sketch.ly / 2, [0, 2]) };
}

/** What is moved lands on a multiple of `step`. The plate stays centred, so its opposite side moves too. */
export function moved(sketch: Sketch, { kind, index }: Handle, by: Point, step: number): Sketch {
  if (kind === "load") return { ...sketch, load: movedPoint(sketch, sketch.load, by, step) };
  if (kind === "anchor") {
    const move = (point: Point, i: number) => (i === index ? movedPoint(sketch, point, by, step) : point);
    return withPoints(sketch, sketch.points.map(move));
  }
  const [axis, sign] = outwards(index);
  if (by[axis] === 0) return sketch;
  const grown = (length: number) => Math.max(step, snapped(length, step));
  if (kind === "edge") return withEdge(sketch, index, grown((sketch.edges[index] ?? 0) + sign * by[axis]));
  const name = axis === "x" ? "lx" : "ly";
  return { ...sketch, [name]: grown(sketch[name] + 2 * sign * by[axis]) };
}

/** Within the anchors' usual margin, the place that is furthest from all of them. */
function roomiestPlace({ points, lx, ly }: Sketch, step: number): Point {
  const across = (length: number, side: number) => {
    const reach = Math.min(reachOf(points, side), reachOf(points, side + 2));
    const half = reach > 0 && reach < length / 2 ? reach : length / 3;
    return [-1, 1, -0.5, 0.5, 0].map((share) => snapped(share * half, step));
  };
  const places = across(ly, 0).flatMap((y) => across(lx, 1).map((x) => ({ x, y })));
  const room = (place: Point) => Math.min(...points.map(({ x, y }) => Math.hypot(x - place.x, y - place.y)));
  // The centre is the column's.
  return places.slice(0, -1).reduce((best, place) => (room(place) > room(best) ? place : best));
}

export const hasRoomForAnchor = ({ points }: Sketch): boolean => points.length < SIZE_LIMITS.plateAnchors;

export const withAnchor = (sketch: Sketch, step: number, place = roomiestPlace(sketch, step)): Sketch =>
  withPoints(sketch, [...sketch.points, { x: snapped(place.x, step), y: snapped(place.y, step) }]);

/** A little beyond the plate. */
export function withNewEdge(sketch: Sketch, side: number, step: number): Sketch {
  const length = outwards(side)[0] === "x" ? sketch.lx : sketch.ly;
  return withEdge(sketch, side, Math.max(step, snapped(0.75 * length - reachOf(sketch.points, side), step)));
}

export const isRemovable = ({ points }: Sketch, { kind }: Handle): boolean =>
  kind === "edge" || (kind === "anchor" && points.length > 1);

export function without(sketch: Sketch, { kind, index }: Handle): Sketch {
  if (kind === "edge") return withEdge(sketch, index, undefined);
  const others = sketch.points.filter((_, i) => i !== index);
  return withPoints(sketch, others);
}

export const edgeSymbol = (side: number): string => `c${"₁₂₃₄"[side]}`;

/** What a handle is, and where it stands. */
export function wordsFor(
  sketch: Sketch,
  { kind, index }: Handle,
  { length }: PaneUnits,
): [name: string, value: string] {
  const place = ({ x, y }: Point) => `x ${length.figure(x)}, y ${length.text(y)}`;
  if (kind === "anchor") return [`Anchor ${index + 1}`, place(sketch.points[index] ?? sketch.load)];
  if (kind === "load") return ["Section", place(sketch.load)];
  const [axis] = outwards(index);
  if (kind === "side") return [`Plate along ${axis}`, length.text(axis === "x" ? sketch.lx : sketch.ly)];
  const c = sketch.edges[index];
  return [`Edge ${index + 1}`, c === undefined ? "none" : `${edgeSymbol(index)} ${length.text(c)}`];
}

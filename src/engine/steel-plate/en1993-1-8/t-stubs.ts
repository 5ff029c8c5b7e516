/**
 * The yield lines along which an anchor can bend the plate, each as half a T-stub. The code has an anchor outside a flange
 * and one beside a web. The others are this project's: the same patterns along each line that touches the section.
 */
import type { Section } from "../../../catalog";
import { message, mm, point, uncovered } from "../../../messages";
import type { Plate, Point } from "../../model/plate";

/** To one side of the anchor, along the yield line. */
interface Side {
  /** To the plate's rim from the anchor, and from its foot on the line. */
  readonly edge: number;
  readonly room: number;
  /** To the next anchor. Infinite where there is none. */
  readonly pitch: number;
}

export interface TStub {
  /** What the line runs along. */
  readonly support: string;
  readonly m: number;
  /** From the anchor to the rim, away from the line. */
  readonly end: number;
  readonly sides: readonly [Side, Side];
  /** Of the whole line's length, by its lever among those of all the anchors beyond the line. */
  readonly share: number;
  /** An anchor that stands between this one and the line, or behind it. The patterns hold for one row only. */
  readonly behind: number | undefined;
}

/** The points p with p·normal = offset, about the section's centre. */
interface YieldLine {
  readonly support: string;
  readonly normal: Point;
  readonly offset: number;
  /** Which anchors load it. Absent: all that lie beyond it. */
  readonly takes?: (point: Point) => boolean;
  /** The most that an anchor can have of it, for each mm of its lever. */
  readonly most?: number;
}

const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y;

/** From the steel's face. Negative within the steel, or inside a tube. */
export function clearance({ shape, h, b, tf, tw }: Section, point: Point): number {
  const [x, y] = [Math.abs(point.x), Math.abs(point.y)];
  const from = (dx: number, dy: number) => (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy));
  if (shape === "CHS") return Math.hypot(x, y) - h / 2;
  if (shape === "RHS") return from(x - b / 2, y - h / 2);
  return Math.min(from(x - tw / 2, y - h / 2), from(x - b / 2, Math.abs(y - (h - tf) / 2) - tf / 2));
}

function linesOf(section: Section, { x, y }: Point, ring: number): YieldLine[] {
  const { shape, h, b, tw } = section;
  const [sx, sy] = [Math.sign(x), Math.sign(y)];
  const [dx, dy] = [Math.abs(x) - b / 2, Math.abs(y) - h / 2];
  const isI = shape === "I";
  const lines: YieldLine[] = [];
  if (dy > 0) lines.push({ support: isI ? "the flange" : "the tube along x", normal: { x: 0, y: sy }, offset: h / 2 });
  if (dx > 0)
    lines.push({ support: isI ? "the flanges' tips" : "the tube along y", normal: { x: sx, y: 0 }, offset: b / 2 });
  if (shape === "CHS") {
    const radius = Math.hypot(x, y);
    lines.push({ support: "the tube's wall", normal: { x: x / radius, y: y / radius }, offset: h / 2, most: ring });
  } else if (dx > 0 && dy > 0) {
    const normal = { x: (sx * dx) / Math.hypot(dx, dy), y: (sy * dy) / Math.hypot(dx, dy) };
    lines.push({ support: "the section's corner", normal, offset: dot(normal, { x: (sx * b) / 2, y: (sy * h) / 2 }) });
  } else if (isI && dy <= 0) {
    lines.push({ support: "the web", normal: { x: sx, y: 0 }, offset: tw / 2, takes: (p) => Math.abs(p.y) <= h / 2 });
  }
  return lines;
}

export function aboutSection({ points, settings }: Plate): Point[] {
  return points.map(({ x, y }) => ({ x: x - settings.loadX, y: y - settings.loadY }));
}

/** Half the width of a nut, in diameters. */
const NUT = 0.75;

export function checkClearances(plate: Plate, section: Section): void {
  const least = NUT * plate.anchor.d + Math.SQRT2 * plate.settings.weld;
  const index = aboutSection(plate).findIndex((point) => clearance(section, point) < least - 1e-9);
  if (index < 0) return;
  const { x, y } = plate.points[index] as Point;
  const where = section.shape === "I" ? "clear of the flanges and the web" : "outside the tube";
  throw uncovered(
    "section",
    message`anchor ${index + 1} at ${point(x, y)} leaves no room for its nut at ${section.name}, whose depth lies
      along y; set it at least ${mm(Math.ceil(least))} ${where}, or leave section out and check the plate by other
      means`,
  );
}

/** For each anchor, at least one. The plate must have passed `checkClearances`. */
export function tStubsOf(plate: Plate, section: Section): TStub[][] {
  const { lx, ly, settings } = plate;
  const points = aboutSection(plate);
  const weld = 0.8 * Math.SQRT2 * settings.weld;
  const toRim = (from: Point, { x, y }: Point, sign = 1) => {
    const along = (at: number, half: number, slope: number) => (half - Math.sign(slope) * at) / Math.abs(slope);
    return Math.min(along(from.x + settings.loadX, lx / 2, sign * x), along(from.y + settings.loadY, ly / 2, sign * y));
  };
  // A round tube's own outline is a yield line too, which all the anchors share.
  const ring = (Math.PI * section.h) / points.reduce((sum, point) => sum + clearance(section, point) - weld, 0);

  function stubOf(own: Point, { support, normal, offset, takes, most = Infinity }: YieldLine): TStub[] {
    const levers = points.map((point) =>
      takes?.(point) === false ? 0 : Math.max(0, dot(point, normal) - offset - weld),
    );
    const m = dot(own, normal) - offset - weld;
    if (m <= 0) return [];
    const tangent = { x: -normal.y, y: normal.x };
    const foot = { x: own.x - (m + weld) * normal.x, y: own.y - (m + weld) * normal.y };
    const others = points.flatMap((point, index) => {
      const lever = levers[index] as number;
      const along = dot(point, tangent) - dot(own, tangent);
      // An anchor counts in full only if it is as far out, so that it comes in gradually as it crosses the line.
      const pitch = Math.hypot(along, lever - m) * Math.max(1, m / lever);
      return point === own || lever === 0
        ? []
        : { index, along, pitch, isBehind: Math.abs(along) < Math.abs(lever - m) / 4 };
    });
    const side = (sign: number): Side => ({
      edge: toRim(own, tangent, sign),
      room: toRim(foot, tangent, sign),
      pitch: Math.min(...others.filter(({ along }) => sign * along >= 0).map(({ pitch }) => pitch)),
    });
    const sides = [side(1), side(-1)] as const;
    const share = m * Math.min(most, (sides[0].room + sides[1].room) / levers.reduce((sum, lever) => sum + lever));
    return [
      { support, m, end: toRim(own, normal), sides, share, behind: others.find(({ isBehind }) => isBehind)?.index },
    ];
  }

  return points.map((own) => linesOf(section, own, ring).flatMap((line) => stubOf(own, line)));
}

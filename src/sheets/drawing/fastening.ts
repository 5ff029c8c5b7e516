/** A grid of anchors, with its cone as the edges cut it. */
import { type Fastening, type Grid, type Loads, type Point, radians } from "../../engine";
import type { Units } from "../../messages";
import { type Legend, planOf } from "./plan";
import { coneRadius } from "./scene";
import { sectionOf } from "./section";
import { arrow, type Drawing, rectangle, shapes, text } from "./svg";
import { notationFor, toTenths } from "../units";

export interface Views {
  readonly plan: Drawing;
  readonly section: Drawing;
}

const ARROW = 38;

function pointsOf({ columns, rows, s1, s2 }: Grid): Point[] {
  return Array.from({ length: columns * rows }, (_, i) => ({
    x: ((i % columns) - (columns - 1) / 2) * s1,
    y: (Math.floor(i / columns) - (rows - 1) / 2) * s2,
  }));
}

export function drawFastening(fastening: Fastening, loads?: Loads, units?: Units): Views {
  const notation = notationFor(units);
  const { forceText } = notation;
  const points = pointsOf(fastening.grid);
  const scene = { setup: fastening, points, notation };
  const { xs, ys, at, finish } = planOf(scene);
  const reach = coneRadius(fastening);
  const squares = points.map(({ x, y }) =>
    rectangle(
      at({ x: Math.max(xs.low.at, x - reach), y: Math.min(ys.high.at, y + reach) }),
      at({ x: Math.min(xs.high.at, x + reach), y: Math.max(ys.low.at, y - reach) }),
    ),
  );

  const [N, V] = [loads?.N ?? 0, Math.abs(loads?.V ?? 0)];
  const each = points.length > 1 ? " per anchor" : "";
  // An angle of 0 points at edge 1, which is −y.
  const direction = radians(fastening.angle - 90);
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const [x, y] = at({ x: 0, y: 0 });
  const shear = [
    arrow([x, y], direction, ARROW),
    text([x + 0.7 * ARROW * cos + 10 * sin, y - 0.7 * ARROW * sin + 10 * cos], "V", { colour: "load" }),
  ];
  const legend: Legend = [
    ["Projected area of the concrete cone", "cone"],
    ...(V > 0 ? [[`V = ${forceText(V)}${each}, at ${toTenths(fastening.angle)}°`, "load"] as const] : []),
  ];
  return {
    plan: finish([shapes(squares, { name: "cone", fill: "cone", opacity: 0.22 })], V > 0 ? shear : [], legend),
    section: sectionOf(scene, points, {
      N,
      label: `N = ${forceText(N)}${each}`,
      shear: { x: V * cos, y: V * sin },
    }),
  };
}

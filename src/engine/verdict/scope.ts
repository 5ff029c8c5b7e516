/** Warnings that a design is outside the scope of its code or of its data. They are shown with every verdict. */
import type { Text } from "../../messages";
import { gapsBetween, lineTolerance } from "../layouts/plate/coordinates";
import { methodOf } from "../methods";
import type { Shape } from "../methods/method";
import { anchorCount, type Fastening, type Setup } from "../model/fastening";
import type { Plate } from "../model/plate";

const NO_PAIR = { x: 0, y: 0 };

function warningsFor(setup: Setup, shape: Shape): Text[] {
  const warnings = methodOf(setup).scope(setup, shape);
  for (const { when, text } of setup.anchor.product.cautions) {
    if (when === "always" || (when === "thinner than 100 mm" && setup.h < 100)) warnings.push(text);
  }
  return warnings;
}

export function scopeWarnings(fastening: Fastening): Text[] {
  const { columns, rows, s1, s2 } = fastening.grid;
  const n = anchorCount(fastening.grid);
  const warnings = warningsFor(fastening, {
    n,
    lines: Math.max(columns, rows),
    pair: n === 2 ? { x: s1, y: s2 } : NO_PAIR,
  });
  if (fastening.settings.section)
    warnings.push("section has no effect on a grid: the plate is not checked, and no prying is added. Use PLATE.");
  return warnings;
}

/** Anchors whose coordinates differ only by rounding count as one line. */
export function plateScopeWarnings(plate: Plate): Text[] {
  const { points } = plate;
  const [x = [], y = []] = (["x", "y"] as const).map((axis) =>
    gapsBetween(points.map((point) => point[axis])).filter((gap) => gap >= lineTolerance(plate) / 10),
  );
  const pair = points.length === 2 ? { x: x[0] ?? 0, y: y[0] ?? 0 } : NO_PAIR;
  return warningsFor(plate, { n: points.length, lines: 1 + Math.max(x.length, y.length), pair });
}

/** The ways to divide a plate's anchors into rows along an edge, where they do not stand exactly in line. */
import type { Side } from "../../model/fastening";
import { ascending, sum } from "../../model/numbers";
import type { Plate } from "../../model/plate";
import { IN_LINE, lineTolerance } from "./coordinates";
import { depthsFrom, inRows, linesOfRow, type PlateLine } from "./lines";

/** A row of anchors, as the clusters into which it parts. */
export type Row = readonly PlateLine[];

/** One division into rows, the nearest first. The weights of a blend add up to 1. */
export interface Division {
  readonly weight: number;
  readonly rows: readonly Row[];
}

/** The divisions as the depth that a row may have runs from `from` to `to`. Heaviest first. Equal rows are one object. */
function blend(plate: Plate, side: Side, steps: readonly number[], from: number, to: number): Division[] {
  const depths = depthsFrom(plate, side);
  const limits = [from, ...steps.filter((each) => each > from && each < to), to];
  const spans = limits.slice(1).flatMap((end, i) => {
    const start = limits[i] ?? NaN;
    return end - start > IN_LINE ? [{ middle: (start + end) / 2, length: end - start }] : [];
  });
  const known: Map<string, Row>[] = [];

  function rowOf({ depth, members }: { depth: number; members: number[] }, row: number): Row {
    const others = (known[row] ??= new Map());
    const found = others.get(members.join());
    if (found) return found;
    const suffix = `_${side + 1}${row > 0 ? `_rear${row + 1}` : ""}${others.size > 0 ? `_line${others.size + 1}` : ""}`;
    const clusters = linesOfRow(plate, side, { depth, members }, suffix, { row, isRear: row > 0 });
    others.set(members.join(), clusters);
    return clusters;
  }

  const total = sum(spans.map(({ length }) => length));
  return spans
    .sort((a, b) => b.length - a.length)
    .map(({ middle, length }) => ({
      weight: length / total,
      rows: inRows(depths, [...depths.keys()], middle).map(rowOf),
    }));
}

/**
 * An anchor leaves its row gradually as it moves back. Anchors less than s_min behind a row may fail with it, and bring
 * their own shear along the edge, so a second blend has those wider rows.
 */
export function blendsAt(plate: Plate, side: Side): Division[][] {
  const [tolerance, s_min] = [lineTolerance(plate), plate.anchor.smin];
  const depths = [...new Set(depthsFrom(plate, side))];
  const steps = depths
    .flatMap((depth) => depths.map((other) => other - depth))
    .filter((each) => each > IN_LINE && each < s_min - IN_LINE)
    .sort(ascending);
  const narrow = blend(plate, side, steps, 0, tolerance);
  return steps.length > 0 ? [narrow, blend(plate, side, steps, s_min - tolerance, s_min)] : [narrow];
}

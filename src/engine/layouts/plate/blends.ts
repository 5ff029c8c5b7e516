/** The ways to divide a plate's anchors into rows along an edge, where they do not stand exactly in line. */
import type { Side } from "../../model/fastening";
import { ascending, sum } from "../../model/numbers";
import type { Plate } from "../../model/plate";
import { IN_LINE, lineTolerance } from "./coordinates";
import { depthsFrom, inRows, linesOfRow, type PlateLine } from "./lines";

/** A row of anchors, as the lines into which it is split. */
export type Row = readonly PlateLine[];

/** One way to divide the anchors into rows, the nearest row first. A blend is a list of these whose weights add up to 1. */
export interface Division {
  readonly weight: number;
  readonly rows: readonly Row[];
}

/**
 * Every division that occurs as the allowed depth of a row grows from `from` to `to`. Its weight is the share of that
 * range in which it occurs. The heaviest comes first, and equal rows are the same object.
 */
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
 * In the first blend, an anchor leaves its row gradually as it moves back. Anchors less than s_min behind a row may fail
 * together with it and add their shear along the edge, so a second blend has these deeper rows.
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

/** The rows of a plate's anchors along an edge: the rows in tension for blow-out, and the rows that share the shear. */
import { memberOf } from "../../member";
import type { Side } from "../../model/fastening";
import { figure, sum } from "../../model/numbers";
import type { Plate } from "../../model/plate";
import type { Trace } from "../../working/trace";
import type { LoadedRow } from "../layout";
import { rowSuffix } from "../row-names";
import { IN_LINE, lineTolerance } from "./coordinates";
import { depthsFrom, inRows, linesOfRow, PlateLine, positionsAlong, runsOf } from "./lines";

const rowsAmong = (plate: Plate, indices: readonly number[], side: Side) =>
  inRows(depthsFrom(plate, side), indices, lineTolerance(plate) - IN_LINE);

/** A row is split where two anchors are more than `reach` times its edge distance apart. */
export function rowsOf(plate: Plate, pulled: readonly number[], side: Side, reach: number): PlateLine[] {
  return rowsAmong(plate, pulled, side).flatMap(({ depth, members }) =>
    runsOf(members, positionsAlong(plate, side), reach * (memberOf(plate).distanceTo(side) + depth)).map(
      (run) => new PlateLine(plate, side, run, `_cb_${side + 1}`, { behind: depth }),
    ),
  );
}

export interface ShearRow {
  readonly depth: number;
  readonly n: number;
  readonly clusters: readonly PlateLine[];
  /** For each anchor: whether it stands in this row or before it. */
  readonly reached: readonly boolean[];
}

export function shearRowsOf(plate: Plate, side: Side): ShearRow[] {
  return rowsAmong(plate, [...plate.points.keys()], side).map(({ depth, members }, index, rows) => {
    const clusters = linesOfRow(plate, side, { depth, members }, rowSuffix(side, index), { row: index });
    const reached = plate.points.map((_, i) => rows.slice(0, index + 1).some((row) => row.members.includes(i)));
    return { depth, n: members.length, clusters, reached };
  });
}

export function loadedRow(line: PlateLine, N: readonly number[]): LoadedRow {
  const { members, offsets, side, suffix } = line;
  const load = sum(members.map((i) => N[i] as number));
  const e_N = Math.abs(sum(members.map((i) => (N[i] as number) * (offsets[i] as number)))) / load;
  function describe(trace: Trace): string {
    const moments = members.map((i) => `N_${i + 1}*(${figure(offsets[i] ?? NaN)})`).join("+");
    trace.given("N_g", "Tension of the row", load, "kN", members.map((i) => `N_${i + 1}`).join("+"));
    trace.given("e_N", "Its eccentricity", e_N, "mm", `ABS(${moments})/N_g${suffix}`);
    line.describe(trace);
    return `N_g${suffix}`;
  }
  return { line, load, e_N, note: `edge ${side + 1}`, describe };
}

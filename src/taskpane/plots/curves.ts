/** The points of the two plots. Each comes from the engine, so a curve has a gap wherever a formula would be refused. */
import { type Fastening, leastEdge, nearestEdge, shearResistance, tensionResistance, verify } from "../../engine";
import { fasteningOf, type FixingJob, listOfCells } from "../../input";
import { attempt, Refusal } from "../../messages";
import type { Measure } from "../units";

export type Point = readonly [x: number, y: number];

/** `undefined` is a gap. */
export type Curve = readonly (Point | undefined)[];

export interface Sweep {
  /** The present value of what is varied. Absent for an edge that is not there yet. */
  readonly now: number | undefined;
  readonly from: number;
  readonly to: number;
  readonly tension: Curve;
  readonly shear: Curve;
}

const STEPS = 60;

function sweep(from: number, to: number, now: number | undefined, jobAt: (x: number) => FixingJob): Sweep {
  const even = Array.from({ length: STEPS + 1 }, (_, i) => Math.round(from + ((to - from) * i) / STEPS));
  const xs = [...new Set([from, ...even.slice(1, -1), to, now ?? from])].sort((a, b) => a - b);
  const fastenings = xs.map((x) => [x, attempt(() => fasteningOf(jobAt(x)))] as const);
  const curve = (resistance: (fastening: Fastening) => number) =>
    fastenings.map(([x, fastening]): Point | undefined => {
      const y = fastening instanceof Refusal ? fastening : attempt(() => resistance(fastening));
      return y instanceof Refusal ? undefined : [x, y];
    });
  return { now, from, to, tension: curve(tensionResistance), shear: curve(shearResistance) };
}

export function againstDepth(job: FixingJob, { anchor, hef }: Fastening, { cell }: Measure): Sweep {
  return sweep(anchor.size.hefMin, anchor.size.hefMax, hef, (depth) => ({ ...job, hef: cell(depth) }));
}

/** Counted from 0. It is 0 where there is no edge. */
export const nearestSide = ({ edges }: Fastening): number => edges.indexOf(nearestEdge(edges));

/** Moves the nearest edge, and leaves the others where they are. */
export function againstEdge(job: FixingJob, fastening: Fastening, { cell }: Measure): Sweep {
  const { anchor, hef, h, edges, grid } = fastening;
  const side = nearestSide(fastening);
  const now = nearestEdge(edges) < Infinity ? nearestEdge(edges) : undefined;
  const from = leastEdge(anchor, h, Math.min(grid.s1 || Infinity, grid.s2 || Infinity));
  const to = Math.max(3 * hef, 2 * from, 1.25 * (now ?? 0));
  return sweep(from, to, now, (c) => ({
    ...job,
    edges: [0, 1, 2, 3].map((i) => (i === side ? cell(c) : listOfCells(job.edges, "edges", 4)[i])),
  }));
}

/**
 * The loads, as shear and tension, at which the utilisation is 1. It grows in proportion to the loads, so one check
 * along each ray finds the limit. Empty where the method does not cover one of the two directions.
 */
export function interactionCurve(fastening: Fastening): Point[] {
  const limit = (V: number, N: number): Point => {
    const { utilisation } = verify(fastening, { N, V });
    return [V / utilisation, N / utilisation];
  };
  const curve = attempt(() => {
    const [[V_Rd], [, N_Rd]] = [limit(1, 0), limit(0, 1)];
    return Array.from({ length: STEPS + 1 }, (_, i) => limit((V_Rd * i) / STEPS, N_Rd * (1 - i / STEPS)));
  });
  return curve instanceof Refusal ? [] : curve;
}

/** Round numbers that span the values. */
export function ticksFor(values: readonly number[]): number[] {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const rough = (high - low || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(1, Math.ceil(high / step) - first) + 1 }, (_, i) => (first + i) * step);
}

/** Arithmetic on the coordinates of a layout. */
import type { Setup } from "../../model/fastening";
import { ascending } from "../../model/numbers";

/** Coordinates closer than this are one line. */
export const IN_LINE = 1e-6;

/**
 * An anchor counts as partly in a line until it is this far from it, so that rounding the coordinates changes little. The
 * value is this project's judgement.
 */
export const lineTolerance = ({ anchor }: Setup): number => Math.min(30, anchor.smin);

/** A list to copy and fill for each combination, which is much quicker than growing a list. */
export const blanksFor = (points: readonly unknown[]): readonly number[] => Array<number>(points.length).fill(NaN);

/** The distances between neighbouring values, leaving out those that coincide. */
export function gapsBetween(values: readonly number[]): number[] {
  const sorted = [...values].sort(ascending);
  const gaps: number[] = [];
  for (let i = 1; i < sorted.length; i++) {
    const gap = (sorted[i] as number) - (sorted[i - 1] as number);
    if (gap > IN_LINE) gaps.push(gap);
  }
  return gaps;
}

export function indexOfLargest(values: readonly number[]): number {
  let largest = 0;
  for (let i = 1; i < values.length; i++) if ((values[i] as number) > (values[largest] as number)) largest = i;
  return largest;
}

/** Small helpers for lists of numbers. */

export const ascending = (a: number, b: number): number => a - b;

export function sum(values: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] as number;
  return total;
}

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** A number as it is written in a formula. Thirteen digits keep its accuracy and drop the noise of binary arithmetic. */
export const figure = (value: number): string => String(Number(value.toPrecision(13)));

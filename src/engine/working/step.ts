/**
 * An equation is written once, as arithmetic in `step` or `term`. The build (scripts/equations.js) adds its source as
 * the last argument, from which a trace makes the formula. Without a trace, the call only returns its value.
 */
import type { Text, Unit } from "../../messages";
import type { Trace, Written } from "./trace";

/** What the arithmetic may call, besides operators and `? :`. Each has a spreadsheet function of the same name. */
export const { abs, cos, max, min, PI, sin, sqrt } = Math;
export const radians = (degrees: number): number => (degrees * PI) / 180;
export const mod = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** A line of the calculation. Its symbol is the name of the variable that takes it. */
export function step(trace: Trace | undefined, description: Text, value: number, unit: Unit = "", written?: Written) {
  if (trace) trace.record(value, written, description, unit);
  return value;
}

/** A part of an equation, which gets no line of its own: it is written out wherever its name is used. */
export function term(trace: Trace | undefined, value: number): number;
export function term(trace: Trace | undefined, value: boolean): boolean;
export function term(trace: Trace | undefined, value: number | boolean, written?: Written) {
  if (trace) trace.record(value, written);
  return value;
}

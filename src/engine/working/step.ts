/**
 * An equation is written once, as arithmetic in `step` or `term`. The build (scripts/equations.js) checks the arithmetic
 * and adds its tree as the last argument, from which a trace makes the formula. Without a trace, the call only returns
 * its value.
 *
 * A call is named after the variable or property that takes its value, or else after the function that returns it. It may
 * stand in a branch of `? :`. As an argument it has no name: a step then needs `trace.as`, and a term can be `received`.
 */
import type { Text, Unit } from "../../messages";
import type { Trace } from "./trace";
import type { Written } from "./variables";

/** What the arithmetic may use, besides operators and `? :`. Each has a spreadsheet function of the same name. */
export const { abs, cos, max, min, PI, sin, sqrt } = Math;
export const radians = (degrees: number): number => (degrees * PI) / 180;
export const mod = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** A line of the calculation. Its name is its symbol. */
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

/**
 * Gives the latest step or term a name here, so that its formula can pass from one function to another together with its
 * value. It throws if that step or term has another value.
 *
 *     const alpha = received(trace, seismicReduction(setup, trace));
 */
export function received(trace: Trace | undefined, value: number, name?: string): number {
  if (trace) trace.receive(value, name);
  return value;
}

/** Whether a case must be worked out: it applies now, or the trace covers every branch and so needs it anyway. */
export const mayApply = (trace: Trace | undefined, appliesNow: boolean): boolean =>
  appliesNow || (trace?.everyBranch ?? false);

/**
 * A plate that keeps the anchors' heads from turning takes a moment from each anchor. On nuts, the anchors take the sum of
 * these moments as a couple of tension and compression. The attached part must take it instead if there is only one anchor,
 * or one line across the shear, or if the anchors cannot be checked in compression.
 */
import { compressionLack } from "./bolt";
import { leverArm } from "./lever-arm";
import type { Fastening, Setup } from "../model/fastening";
import { abs, cos, radians, sin, step } from "../working/step";
import type { Trace } from "../working/trace";

export const isRestrainedOnNuts = ({ settings }: Setup): boolean => settings.standOff > 0 && settings.restraint > 1;

/** Whether the anchors take the restraint moment, as far as their layout lets them. */
export const takesCouple = (setup: Setup): boolean => isRestrainedOnNuts(setup) && !compressionLack(setup.anchor);

/** Of the moment V·l, the concrete takes V·l/α_M and the plate the rest. */
export function restraintArm(setup: Setup, trace?: Trace): number {
  const alpha_M = setup.settings.restraint;
  const l = leverArm(setup, trace);
  const e_M = step(trace, "Lever arm of the moment that the plate restrains", l * (1 - 1 / alpha_M), "mm");
  return e_M;
}

/** Whether some of the shear runs across a grid that is one line or one anchor, or its anchors take no couple at all. */
export function gridHasNoCouple(fastening: Fastening): boolean {
  const { grid, angle } = fastening;
  const isAcrossLine = (grid.columns === 1 && angle % 180 !== 0) || (grid.rows === 1 && (angle + 90) % 180 !== 0);
  return isAcrossLine || !takesCouple(fastening);
}

/** The couple's force on a corner anchor of a grid, under the shear `V` on each anchor. */
export function coupleInGrid(fastening: Fastening, V: number, trace?: Trace): number {
  const { angle, grid } = fastening;
  const { columns: n_1, rows: n_2, s1: s_1, s2: s_2 } = grid;
  const [turnsX, turnsY] = [n_1 > 1 && angle % 180 !== 0, n_2 > 1 && (angle + 90) % 180 !== 0];
  if (!turnsX && !turnsY) return 0;
  const e_M = restraintArm(fastening, trace);
  // A cluster of the grid may have taken these names. The couple acts on the whole grid.
  trace?.bind({ V: "V", n_1: "n_1", n_2: "n_2", s_1: "s_1", s_2: "s_2" });
  const N_M = step(
    trace,
    "Force of the restraint moment on a corner anchor",
    6 *
      V *
      e_M *
      ((turnsX ? abs(sin(radians(angle))) / ((n_1 + 1) * s_1) : 0) +
        (turnsY ? abs(cos(radians(angle))) / ((n_2 + 1) * s_2) : 0)),
    "kN",
  );
  return N_M;
}

/**
 * A plate that keeps the anchors' heads from turning takes a moment from each. On nuts it hands their sum back to the
 * anchors as a couple. One anchor, or one line across the shear, can form no couple, so the attached part must take that.
 * Nor can anchors that cannot be checked in compression.
 */
import { compressionLack } from "./bolt";
import { leverArm } from "./lever-arm";
import type { Fastening, Setup } from "../model/fastening";
import { centroidOf, type Plate, type PlateLoads, type Point } from "../model/plate";
import { abs, cos, radians, sin, step } from "../working/step";
import type { Trace } from "../working/trace";
import { figure, lineTolerance, mean } from "./plate/coordinates";

export const isRestrainedOnNuts = ({ settings }: Setup): boolean => settings.standOff > 0 && settings.restraint > 1;

/** Whether the anchors take the restraint moment, as far as their layout lets them. */
export const takesCouple = (setup: Setup): boolean => isRestrainedOnNuts(setup) && !compressionLack(setup.anchor);

/** Of the moment V·l, the concrete takes V·l/α_M and the plate the rest. */
function restraintArm(setup: Setup, trace?: Trace): number {
  const alpha_M = setup.settings.restraint;
  const l = leverArm(setup, trace);
  const e_M = step(trace, "Lever arm of the moment that the plate restrains", l * (1 - 1 / alpha_M), "mm");
  return e_M;
}

/** The direction of anchors that stand in one line, which is (0, 0) for one anchor. Rounded coordinates make no second line. */
function singleLine(plate: Plate): Point | undefined {
  const centroid = centroidOf(plate.points);
  const radii = plate.points.map(({ x, y }) => ({ x: x - centroid.x, y: y - centroid.y }));
  if (radii.length === 1) return { x: 0, y: 0 };
  const angle = Math.atan2(mean(radii.map(({ x, y }) => 2 * x * y)), mean(radii.map(({ x, y }) => x * x - y * y))) / 2;
  const [x, y] = [Math.cos(angle), Math.sin(angle)].map((each) => (Math.abs(each) < 1e-12 ? 0 : each)) as [
    number,
    number,
  ];
  return radii.every((each) => Math.abs(each.y * x - each.x * y) < lineTolerance(plate) / 10) ? { x, y } : undefined;
}

/** Whether some of the shear runs across a single line of anchors, or acts on a single anchor or on any that take no couple. */
export function hasNoCouple(layout: { setup: Plate; loads: PlateLoads } | { setup: Fastening }): boolean {
  if (!takesCouple(layout.setup)) return true;
  if (!("points" in layout.setup)) {
    const { grid, angle } = layout.setup;
    return (grid.columns === 1 && angle % 180 !== 0) || (grid.rows === 1 && (angle + 90) % 180 !== 0);
  }
  const [line, { Vx, Vy }] = [singleLine(layout.setup), (layout as { loads: PlateLoads }).loads];
  return line !== undefined && Math.abs(Vx * line.x + Vy * line.y) < (1 - 1e-9) * Math.hypot(Vx, Vy);
}

/** The loads are about the plate's centre. Shear along +x lifts −x, and shear along +y lifts −y. A plate that bears needs no couple. */
export function withRestraintMoment(plate: Plate, loads: PlateLoads, trace?: Trace): PlateLoads {
  const line = plate.settings.standOff > 0 ? singleLine(plate) : undefined;
  const along = line ? loads.Vx * line.x + loads.Vy * line.y : NaN;
  const [V_x, V_y] = line ? [along * line.x, along * line.y] : [loads.Vx, loads.Vy];
  if (V_x === 0 && V_y === 0) return loads;
  if (trace) {
    const isMoved = plate.settings.loadX !== 0 || plate.settings.loadY !== 0;
    trace.section("Restraint moment", "statics");
    trace.bind({ M_x: isMoved ? "Mx_0" : "Mx_Ed", M_y: isMoved ? "My_0" : "My_Ed", V_x: "Vx_Ed", V_y: "Vy_Ed" });
  }
  if (trace && line) {
    const [x, y] = [`(${figure(line.x)})`, `(${figure(line.y)})`];
    trace.step("V_line", "Shear in line with the anchors", `Vx_Ed*${x}+Vy_Ed*${y}`, along, "kN");
    trace.bind({ V_x: `V_line*${x}`, V_y: `V_line*${y}` });
  }
  const { Mx: M_x, My: M_y } = loads;
  const e_M = restraintArm(plate, trace);
  const Mx = step(trace?.as("Mx_r"), "Mx with the restraint moment", M_x - (V_y * e_M) / 1000, "kNm");
  const My = step(trace?.as("My_r"), "My with the restraint moment", M_y + (V_x * e_M) / 1000, "kNm");
  return { ...loads, Mx, My };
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

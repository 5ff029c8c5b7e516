/** The restraint moment of `../restraint.ts`, for a plate with any layout of anchors. */
import { figure, mean } from "../../model/numbers";
import { centroidOf, type Plate, type PlateLoads, type Point } from "../../model/plate";
import { step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { restraintArm, takesCouple } from "../restraint";
import { lineTolerance } from "./coordinates";

/** If the anchors stand in one line, apart from rounding, this is its direction. For one anchor it is (0, 0). */
export function singleLine(plate: Plate): Point | undefined {
  const centroid = centroidOf(plate.points);
  const radii = plate.points.map(({ x, y }) => ({ x: x - centroid.x, y: y - centroid.y }));
  if (radii.length === 1) return { x: 0, y: 0 };
  const angle = Math.atan2(mean(radii.map(({ x, y }) => 2 * x * y)), mean(radii.map(({ x, y }) => x * x - y * y))) / 2;
  const rounded = (value: number) => (Math.abs(value) < 1e-12 ? 0 : value);
  const [x, y] = [rounded(Math.cos(angle)), rounded(Math.sin(angle))];
  return radii.every((each) => Math.abs(each.y * x - each.x * y) < lineTolerance(plate) / 10) ? { x, y } : undefined;
}

/** Whether some of the shear runs across a single line of anchors, or acts on a single anchor or on any that take no couple. */
export function plateHasNoCouple(plate: Plate, { Vx, Vy }: PlateLoads): boolean {
  if (!takesCouple(plate)) return true;
  const line = singleLine(plate);
  return line !== undefined && Math.abs(Vx * line.x + Vy * line.y) < (1 - 1e-9) * Math.hypot(Vx, Vy);
}

/**
 * The loads are about the plate's centre. Shear along +x lifts −x, and shear along +y lifts −y. Give `line` for a single
 * line of anchors on nuts, which takes only the moment of the shear along it.
 */
export function withRestraintMoment(plate: Plate, loads: PlateLoads, line?: Point, trace?: Trace): PlateLoads {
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

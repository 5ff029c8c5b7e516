/** The steps from a plate's loads to the tension in each anchor. */
import type { Unit } from "../../../messages";
import type { Trace } from "../../working/trace";
import type { NormalForces } from "../forces";
import { compressionZone } from "./normal-forces";
import { aboutCentre, type Plate, type PlateLoads } from "../../model/plate";

const LOADS: Record<keyof PlateLoads, [description: string, unit: Unit]> = {
  N: ["Design tension of the plate", "kN"],
  Vx: ["Design shear along x", "kN"],
  Vy: ["Design shear along y", "kN"],
  Mx: ["Design moment that lifts +y", "kNm"],
  My: ["Design moment that lifts −x", "kNm"],
  Mz: ["Design torsion, from +x to +y", "kNm"],
};

const SOLVED = "solved for equilibrium with N, Mx and My";

export function tracePlateInput(plate: Plate, loads: PlateLoads, trace: Trace): void {
  trace.input("l_x", "Plate length along x", plate.lx, "mm");
  trace.input("l_y", "Plate length along y", plate.ly, "mm");
  trace.input("E_s", "Modulus of the steel", plate.settings.Es, "N/mm²");
  trace.input("E_c", "Modulus of the concrete", plate.settings.Ec, "N/mm²");
  trace.input("n", "Number of anchors", plate.points.length);
  plate.points.forEach(({ x, y }, i) => {
    trace.input(`x_${i + 1}`, `Anchor ${i + 1}: position along x`, x, "mm");
    trace.input(`y_${i + 1}`, `Anchor ${i + 1}: position along y`, y, "mm");
  });
  for (const name of Object.keys(LOADS) as (keyof PlateLoads)[]) {
    trace.input(`${name}_Ed`, LOADS[name][0], loads[name], LOADS[name][1]);
  }
  const { loadX, loadY } = plate.settings;
  if (loadX === 0 && loadY === 0) return;
  const { Mx, My, Mz } = aboutCentre(plate, loads);
  trace.input("x_Ed", "Position of the section and the loads along x", loadX, "mm");
  trace.input("y_Ed", "Position of the section and the loads along y", loadY, "mm");
  trace.step("Mx_0", "Mx about the plate's centre", "Mx_Ed+N_Ed*y_Ed/1000", Mx, "kNm", "statics");
  trace.step("My_0", "My about the plate's centre", "My_Ed-N_Ed*x_Ed/1000", My, "kNm", "statics");
  trace.step("Mz_0", "Mz about the plate's centre", "Mz_Ed+(Vy_Ed*x_Ed-Vx_Ed*y_Ed)/1000", Mz, "kNm", "statics");
  trace.bind({ Mz_Ed: "Mz_0" });
}

/** If the plate `bends`, the anchors are checked for greater forces, which follow later in the trace. */
export function traceNormalForces(plate: Plate, forces: NormalForces, trace: Trace, bends = false): void {
  const { a, b, c } = forces.strain;
  trace.section("Anchor forces", "rigid plate");
  trace.step("eps_0", "Strain at the origin", "", 1000 * a, "‰", SOLVED);
  trace.step("kappa_x", "Its slope along x", "", 1e6 * b, "‰/m", SOLVED);
  trace.step("kappa_y", "Its slope along y", "", 1e6 * c, "‰/m", SOLVED);
  forces.N.forEach((N, index) => {
    const i = index + 1;
    const strain = `eps_0+(kappa_x*x_${i}+kappa_y*y_${i})/1000`;
    const [symbol, which] = bends ? [`N_rigid_${i}`, " under a rigid plate"] : [`N_${i}`, ""];
    trace.step(symbol, `Anchor ${i}: tension${which}`, `E_s*A_s*MAX(0,${strain})/10^6`, Math.max(0, N), "kN");
    if (N < 0) trace.step(`C_${i}`, `Anchor ${i}: compression`, `-E_s*A_s*(${strain})/10^6`, -N, "kN");
  });
  trace.step("C", "Compression under the plate", "", forces.compression, "kN", SOLVED);
  if (forces.compression === 0) return;
  const strain = Math.max(...compressionZone(plate, forces).map(({ x, y }) => -(a + b * x + c * y)));
  trace.step("x_C", "Its position along x", "", forces.centre.x, "mm", SOLVED);
  trace.step("y_C", "Its position along y", "", forces.centre.y, "mm", SOLVED);
  trace.step("eps_c_max", "Largest strain of the concrete", "", 1000 * strain, "‰", SOLVED);
  const stress = plate.settings.Ec * strain;
  trace.step(
    "sigma_c_max",
    `Largest stress in the concrete (${bends ? "if the plate were rigid" : "not checked"})`,
    "E_c*eps_c_max/1000",
    stress,
    "N/mm²",
  );
}

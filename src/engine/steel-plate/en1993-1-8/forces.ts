/** The anchors' forces under a plate that bends: with its shorter lever, and with prying. */
import { message, mm } from "../../../messages";
import type { ForceModel, NormalForces, PlateForces } from "../../layouts/forces";
import { rigidPlate } from "../../layouts/plate/force-models";
import type { PlateLoads } from "../../model/plate";
import { GIVEN } from "../../working/marks";
import { step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { bearingStrength, prying, spread, stretchedLength } from "./equations";
import type { LoadedPlate, SteelPlate } from "./steel-plate";

function traceInput(steel: SteelPlate, trace: Trace): void {
  const { plate, section, f_jd } = steel.base;
  const { plateSteel, weld, standOff } = plate.settings;
  const { shape, name, h, b, tf, tw } = section;
  const sizes =
    shape === "CHS"
      ? message`D = ${mm(h)}, t = ${mm(tf)}`
      : message`h = ${mm(h)} along y, b = ${mm(b)}, tf = ${mm(tf)}, tw = ${mm(tw)}`;
  trace.section("The plate itself", "EN 1993-1-8 6.2.5");
  trace.input("section", message`Section: ${sizes}`, name);
  trace.input("a_w", "Throat of its weld", weld, "mm");
  trace.input("t_p", "Thickness of the plate", steel.t_p, "mm");
  const source = typeof plateSteel === "number" ? GIVEN : `EN 10025-2, ${plateSteel} at this thickness`;
  trace.input("f_yp", "Its yield strength", steel.f_yp, "N/mm²", source);
  trace.input("gamma_M0", "Its partial factor", steel.gamma_M0);
  if (standOff > 0) return;
  bearingStrength(plate, trace);
  spread(steel, f_jd, trace);
}

/** The trace already holds the rigid plate's forces, as `N_rigid_1` and so on. On nuts nothing is added to them. */
export function withPrying({ plate: steel, rigid, N: bent }: LoadedPlate, trace?: Trace): NormalForces {
  const { plate } = steel.base;
  if (trace) traceInput(steel, trace);
  if (plate.settings.standOff > 0) return rigid;
  trace?.section("Anchor forces with prying", "EN 1993-1-8 6.2.4, Table 6.6");
  const L_b = stretchedLength(plate, steel.t_p, trace?.citing("EN 1993-1-8 Table 6.11"));
  const N = steel.anchors.map(({ loosest, q }, i) => {
    const N_bent = bent[i] as number;
    const q_p = N_bent > 0 ? q : 0;
    const at = trace?.within(`_${i + 1}`, `Anchor ${i + 1}`).bind({ N_bent: `N_rigid_${i + 1}`, q_p: 0 });
    if (at && N_bent > (rigid.N[i] as number)) {
      const solved = "solved for equilibrium, with the compression as far out as the plate can carry it";
      at.step(`N_bent_${i + 1}`, "Tension at the shorter lever", "", N_bent, "kN", solved);
      at.bind({ N_bent: `N_bent_${i + 1}` });
    }
    if (at && q_p > 0) prying(loosest, steel.t_p, L_b, plate.anchor.As, at.within(`_q${i + 1}`));
    return step(
      at?.as(`N_${i + 1}`),
      N_bent * q_p > 0 ? "Tension with prying" : "Tension; no prying",
      N_bent * (1 + q_p),
      "kN",
    );
  });
  return { N, compression: rigid.compression, centre: rigid.centre, strain: rigid.strain };
}

/** The rigid plate's forces, raised by the shorter lever and by prying. */
export class BendingPlate implements ForceModel {
  private readonly rigid: ForceModel;

  constructor(readonly steel: SteelPlate) {
    this.rigid = rigidPlate(steel.base.plate, true);
  }

  forces(loads: PlateLoads, trace?: Trace): PlateForces {
    const { normal, shear } = this.rigid.forces(loads, trace);
    const response = this.steel.respond(loads, normal);
    return { normal: withPrying(response, trace), shear, response };
  }
}

/** Bearing on the whole plate, where no effective area is calculated: without a section, in fire, and under ACI 318. */
import { type Group, type Layout, once } from "../layouts/layout";
import { memberUnder } from "../member";
import { calculated, type Check, checkOf, notRequired } from "../model/modes";
import type { Plate } from "../model/plate";
import type { Setup } from "../model/fastening";
import { abs, received, step } from "../working/step";
import type { Trace } from "../working/trace";
import { Bed } from "./block";

const UNPRESSED = notRequired("Bearing", "the plate presses on no concrete");
const ON_NUTS = notRequired("Bearing", "the plate stands on nuts");

/** A code's design bearing strength. It ends with the step that gives it. */
type Strength = (plate: Plate, trace?: Trace) => number;

/** The plate over concrete, and the concrete beyond it. */
export function loadedArea(plate: Plate, trace?: Trace) {
  const member = memberUnder(plate);
  const box = member.under(plate);
  const [b_x, b_y] = [box.right - box.left, box.top - box.bottom];
  const { x: o_x, y: o_y } = member.beyond(box);
  trace?.bind({ h: "h" }).given("b_x", "Plate over concrete, along x", b_x);
  trace?.given("b_y", "Plate over concrete, along y", b_y);
  if (o_x < Infinity) trace?.given("o_x", "Concrete beyond the plate along x, the lesser side", o_x);
  if (o_y < Infinity) trace?.given("o_y", "Concrete beyond the plate along y, the lesser side", o_y);
  return { b_x, b_y, o_x, o_y, h: plate.h };
}

/** Whether the member's thickness was left out, and a thicker member would give more of this strength. */
export const restsOnAssumedThickness = (plate: Plate, strength: Strength): boolean =>
  plate.assumed.thickness && strength({ ...plate, h: Infinity }) > strength(plate);

/** The check Bearing, where nothing is pressed. */
export function withoutPressure({ setup }: Layout, trace?: Trace): Check {
  const mode = setup.settings.standOff > 0 ? ON_NUTS : UNPRESSED;
  trace?.result(mode);
  return checkOf(mode);
}

export type WholePlate = ReturnType<typeof wholePlate>;

export function wholePlate(strength: Strength) {
  /** Takes the group of all of a plate's anchors. `f` is the design bearing strength. */
  const bedOf = once(({ setup }: Group) => {
    const plate = setup as Plate;
    const thickerHelps = restsOnAssumedThickness(plate, strength);
    const thickness = thickerHelps ? "; the assumed thickness of the member limits it" : "";
    const notes = {
      plain: `whole plate${thickness}`,
      pulled: `whole plate, with the longest block in equilibrium${thickness}`,
    };
    return { bed: new Bed(plate), f: strength(plate), thickerHelps, notes };
  });

  function run(layout: Layout, trace?: Trace): Check {
    const elastic = layout.itself?.rigid ?? layout.normal;
    if (!elastic?.compression) return withoutPressure(layout, trace);
    const { bed, f, notes } = bedOf(layout.all);
    const { C, x: x_j, y: y_j } = bed.longestBlock(elastic);
    const { b_x, b_y } = bed;
    const f_j = received(trace, trace ? strength(layout.setup as Plate, trace) : f);
    if (trace) {
      const solved = "solved for equilibrium, with the anchors' tension that gives the least pressure";
      trace.step("C_j", "Compression on the longest block", "", C, "kN", solved);
      trace.step("x_j", "From the centre of the plate over concrete, along x", "", x_j, "mm", solved);
      trace.step("y_j", "From the centre of the plate over concrete, along y", "", y_j, "mm", solved);
    }
    const A_C = step(trace, "Largest rectangle centred there", (b_x - 2 * abs(x_j)) * (b_y - 2 * abs(y_j)), "mm²");
    const N_Rd_j = step(trace, "Design resistance: bearing under the plate", (f_j * A_C) / 1000, "kN");
    const mode = calculated("Bearing", N_Rd_j, C === elastic.compression ? notes.plain : notes.pulled);
    trace?.result(mode);
    return checkOf(mode, C, "C_j");
  }

  /** A deeper anchor helps only through a thicker assumed member. */
  const growth = (plate: Setup) => (restsOnAssumedThickness(plate as Plate, strength) ? 1 : 0);

  return { bedOf, rule: { check: "Bearing", direction: "N", material: "outside", growth, run } as const };
}

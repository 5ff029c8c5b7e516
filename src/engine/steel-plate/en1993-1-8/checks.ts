/** The checks Bearing and Plate. */
import { message, mm, type Text, uncovered } from "../../../messages";
import type { Layout } from "../../layouts/layout";
import { COLD, COLD_AND_FIRE } from "../../methods/method";
import type { Setup } from "../../model/fastening";
import { calculated, type Calculated, type Check, checkOf, notRequired, utilisationOf } from "../../model/modes";
import { min, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import { describedSection, type PlateRule } from "../plate-code";
import { wholePlate, withoutPressure } from "../whole-plate";
import { bearingStrength, bearingStrengthInFire, stubResistance, THICKEST } from "./equations";
import { type AnchorOnPlate, asLoadedPlate, type Bearing, leastPlateThickness, type LoadedPlate } from "./steel-plate";

const UNBENT = notRequired("Plate", "no force bends the plate");

const WAY_OUT = "or leave section out and check the plate by other means";

export const WHOLE_PLATE = wholePlate((plate, trace) =>
  (plate.settings.fire ? bearingStrengthInFire : bearingStrength)(plate, trace),
);

function bearingResistance({ plate }: LoadedPlate, { C, x, y, area: A_C }: Bearing, trace?: Trace): number {
  const { f_jd } = plate.base;
  if (A_C === 0) {
    throw uncovered(
      "anchors",
      `under these loads the plate levers on its rim, beyond its effective area; set anchors on both sides of the section, thicken the plate, ${WAY_OUT}`,
    );
  }
  if (trace) {
    const solved = "solved for equilibrium; Table 6.7 where it lies under a flange";
    trace.given("A_eff", "Effective area: the section widened by c_p", plate.region().area, "mm²");
    trace.step("C_j", "Compression on it", "", C, "kN", solved);
    trace.step("x_j", "From the section's centre along x", "", x, "mm", solved);
    trace.step("y_j", "From the section's centre along y", "", y, "mm", solved);
    trace.given("A_C", "Largest part of the effective area that is centred there", A_C, "mm²");
  }
  const N_Rd_j = step(trace, "Design resistance: bearing under the plate", (f_jd * A_C) / 1000, "kN");
  return N_Rd_j;
}

function checkBearing(layout: Layout, trace?: Trace): Check {
  const response = asLoadedPlate(layout.itself);
  if (!response || layout.setup.settings.fire) return WHOLE_PLATE.rule.run(layout, trace);
  if (!response.bearing) return withoutPressure(layout, trace);
  const mode = calculated("Bearing", bearingResistance(response, response.bearing, trace), "effective area");
  trace?.result(mode);
  return checkOf(mode, response.bearing.C, "C_j");
}

export const thicknessText = (thickness: number | undefined): Text =>
  thickness ? message`least thickness ${mm(thickness)}` : message`no thickness up to ${mm(THICKEST)} is enough`;

/** The note needs a search for the least thickness, so it is written only when it is read. */
class Bending implements Calculated {
  readonly check = "Plate";
  readonly kind = "calculated";

  constructor(
    readonly resistance: number,
    private readonly response: LoadedPlate,
  ) {}

  get note(): Text {
    const { pulled, pressed, worst } = this.response;
    const side = pulled >= pressed ? `at anchor ${worst + 1}` : "pressed side";
    return message`${side}, ${thicknessText(leastPlateThickness([this.response]))} under these loads`;
  }
}

function refuseTwoRows({ plate, N }: LoadedPlate): void {
  for (let i = 0; i < N.length; i++) {
    if (N[i] === 0) continue;
    for (const { behind, support } of plate.base.stubs[i] ?? []) {
      if (behind === undefined) continue;
      throw uncovered(
        "anchors",
        `anchors ${i + 1} and ${behind + 1} stand one behind the other from ${support}, and the T-stub rules take one row; set them side by side, ${WAY_OUT}`,
      );
    }
  }
}

function atAnchor(layout: Layout, { plate, rigid, N, worst }: LoadedPlate, trace?: Trace): Check {
  const { weakest, F_Rd } = plate.anchors[worst] as AnchorOnPlate;
  const force = N[worst] as number;
  let symbol = "";
  if (trace) {
    stubResistance(weakest, plate, trace.within("", `Anchor ${worst + 1}`).citing("EN 1993-1-8 Tables 6.2 and 6.6"));
    const name = force > (rigid.N[worst] as number) ? "N_bent" : "N_rigid";
    symbol = layout.setup.settings.standOff > 0 ? layout.symbol(force < 0 ? "C" : "N", worst) : `${name}_${worst + 1}`;
  }
  return checkOf(calculated("Plate", F_Rd), Math.abs(force), symbol);
}

/** The overhang is a cantilever under the bearing stress, and c_p is the longest that stays elastic under f_jd. */
function overConcrete(response: LoadedPlate, bearing: Bearing, trace?: Trace): Check {
  const { c: c_p, base } = response.plate;
  const [N_Rd_j, c_most] = [bearingResistance(response, bearing), base.overhang];
  trace?.given("c_most", "Farthest that the plate reaches from the section", c_most);
  const F_C_Rd = step(trace, "Compression that yields the plate", N_Rd_j / min(1, c_most / c_p) ** 2, "kN");
  return checkOf(calculated("Plate", F_C_Rd), bearing.C, "C_j");
}

function checkBending(layout: Layout, trace?: Trace): Check {
  const response = asLoadedPlate(layout.itself);
  if (!response || response.pulled + response.pressed === 0) {
    trace?.result(UNBENT);
    return checkOf(UNBENT);
  }
  refuseTwoRows(response);
  const pulled = response.pulled > 0 ? atAnchor(layout, response, trace) : undefined;
  const pressed = response.bearing && overConcrete(response, response.bearing, trace);
  const worse = (response.pulled >= response.pressed ? pulled : pressed) as Check;
  const mode = new Bending(worse.mode.resistance ?? NaN, response);
  if (trace) {
    const least = leastPlateThickness([response]) ?? "none";
    trace.step("t_p_min", "Least thickness for Bearing and Plate", "", least, "mm", "solved, in whole mm");
    trace.rename({ R_d: worse === pulled ? "F_T_Rd" : "F_C_Rd" }).result(mode);
  }
  return checkOf(mode, worse.action, worse.actionSymbol);
}

/** This code has no rules for steel in fire. */
export const isChecked = (setup: Setup): boolean => describedSection(setup) !== undefined && !setup.settings.fire;

export const BEARING: PlateRule = {
  ...WHOLE_PLATE.rule,
  situations: COLD_AND_FIRE,
  reference: "EN 1993-1-8 6.2.8",
  // A plate on nuts has this row only if it also has the row Plate.
  applies: (setup) => setup.settings.standOff === 0 || isChecked(setup),
  run: checkBearing,
};

export const BENDING: PlateRule = {
  check: "Plate",
  direction: "N",
  material: "outside",
  situations: COLD,
  // Only the pressed side can change with the member's thickness. Its utilisation is never above that of Bearing.
  growth: ({ assumed }, _, others) =>
    assumed.thickness && utilisationOf(others, "Plate") <= utilisationOf(others, "Bearing") ? Infinity : 0,
  reference: "EN 1993-1-8 6.2.5",
  applies: isChecked,
  run: checkBending,
};

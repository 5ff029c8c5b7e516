/** Cast-in rods under ACI 318 usually stand in oversized holes. The plate then slips until two of them bear, or half if that is fewer. */
import { type PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import { basisOfMethod } from "../../methods";
import { isCastIn, typeOf } from "../../methods/aci318/factors";
import { shareInOversizedHoles } from "../../methods/aci318/steel";
import { anchorCount, type Setup } from "../../model/fastening";
import { utilisationOf, worstOf } from "../../model/modes";
import type { Settings } from "../../model/settings";
import { geometryOf } from "../../steel-plate";
import { type Verification, verifyAnchors } from "../verification";
import { verify } from "../verify";
import { doubt, figureOf, type GridDoubt, type PlateDoubt } from "./doubt";

/** Whether the settings leave it open that `n` anchors of this kind stand in oversized holes. */
export function mayHaveOversizedHoles(setup: Setup, n: number): boolean {
  const { method, shearCase, gapFilled, oversizedHoles } = setup.settings;
  const isRod = isCastIn(setup) && basisOfMethod(method) === "ACI" && typeOf(setup) !== "headed stud";
  return n > 1 && isRod && shearCase !== "welded" && !gapFilled && !oversizedHoles;
}

/** The rows of a schedule share their settings. */
const OVERSIZED = new WeakMap<Settings, Settings>();

/** The same fastening or plate with only some of its rods taking the shear, and the front row taking it at an edge. */
export function inOversizedHoles<Of extends Setup>(setup: Of): Of {
  let settings = OVERSIZED.get(setup.settings);
  if (!settings) {
    OVERSIZED.set(setup.settings, (settings = { ...setup.settings, oversizedHoles: true, shearCase: "front" }));
  }
  return { ...setup, settings };
}

/** No rule for tension with shear gives more than their sum. */
function mayFail({ settings }: Setup, n: number, { tension, shear }: Verification): boolean {
  const steel = utilisationOf(shear, "V steel");
  if (steel === 0) return false;
  const inShear = Math.max(steel / shareInOversizedHoles(n), worstOf(shear).utilisation);
  return settings.shearCase === "rows" || worstOf(tension).utilisation + inShear > 1;
}

function ofReading(n: number, verification: Verification) {
  if (verification.utilisation <= 1) return undefined;
  return doubt(
    "holes",
    { verification },
    () =>
      `In oversized holes only ${n > 4 ? "two" : "half"} of the rods take the shear, which gives ${figureOf(verification)}. ` +
      "Specify welded washers or tight holes, and then accept this.",
  );
}

export const holesOfGrid: GridDoubt = (fastening, loads, verification) => {
  const n = anchorCount(fastening.grid);
  return mayHaveOversizedHoles(fastening, n) && mayFail(fastening, n, verification)
    ? ofReading(n, verify(inOversizedHoles(fastening), loads))
    : undefined;
};

export const holesOfPlate: PlateDoubt = ({ plate }) => {
  const n = plate.points.length;
  if (!mayHaveOversizedHoles(plate, n)) return undefined;
  let geometry: PlateGeometry | undefined;
  return ({ loads }, verification) => {
    if (!mayFail(plate, n, verification)) return undefined;
    geometry ??= geometryOf(inOversizedHoles(plate));
    return ofReading(n, verifyAnchors(new PlateLayout(geometry, loads)));
  };
};

/** Chooses a plate's code, and through it the model that gives the anchors' forces. */
import type { Basis } from "../../catalog";
import { PlateGeometry } from "../layouts/plate/plate";
import { basisOfMethod } from "../methods";
import type { Setup } from "../model/fastening";
import type { Plate } from "../model/plate";
import { BEARING_ONLY } from "./bearing-only";
import { EN1993_1_8 } from "./en1993-1-8";
import type { PlateCode } from "./plate-code";

export const PLATE_CODES: Record<Basis, PlateCode> = { European: EN1993_1_8, ACI: BEARING_ONLY };

export const plateCodeOf = ({ settings }: Setup): PlateCode => PLATE_CODES[basisOfMethod(settings.method)];

/** The plate must have passed `checkPlate`. */
export const geometryOf = (plate: Plate): PlateGeometry =>
  new PlateGeometry(plate, plateCodeOf(plate).forceModel(plate));

/** A grid is no plate, and nor is one anchor of a plate that is checked alone. */
export const isPlate = (setup: Setup): setup is Plate => "points" in setup;

/** The check of the plate's bending, if its code has one. */
export const bendingRuleOf = (setup: Setup) => plateCodeOf(setup).checks.find(({ check }) => check === "Plate");

/** Whether it is a plate whose own bending is checked. */
export function checksItself(setup: Setup): boolean {
  const rule = isPlate(setup) && bendingRuleOf(setup);
  return rule ? (rule.applies?.(setup) ?? true) : false;
}

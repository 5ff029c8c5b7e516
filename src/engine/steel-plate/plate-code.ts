/** The code for the steel plate and for the concrete under it. It is chosen apart from the anchors' method. */
import type { Text } from "../../messages";
import type { ForceModel } from "../layouts/forces";
import type { Rule } from "../methods/method";
import type { Setup } from "../model/fastening";
import type { Plate } from "../model/plate";
import type { SettingName } from "../model/settings";
import type { WholePlate } from "./whole-plate";

/** It runs only for a plate, and after the anchors' checks. */
export type PlateRule = Rule & { readonly material: "outside" };

export interface PlateCode {
  readonly checks: readonly PlateRule[];
  /** The settings that it has a rule for. A grid accepts these too and ignores them, because it has no plate. */
  readonly honours: readonly SettingName[];
  /** The concrete under the whole plate, with this code's bearing strength. */
  readonly bedOf: WholePlate["bedOf"];
  forceModel(plate: Plate): ForceModel;
  /** Throws a `Refusal` for a plate that is outside its rules. */
  refuse?(plate: Plate): void;
  /** They are shown with every verdict. */
  warnings(plate: Plate): Text[];
  assumptions(plate: Plate): Text[];
}

/** The settings that describe a plate under any code. */
export const PLATE_SETTINGS = ["section", "plateThickness", "loadX", "loadY", "Es", "Ec"] as const;

/** The section, if the plate's thickness is given too. */
export const describedSection = ({ settings }: Setup) => (settings.plateThickness > 0 ? settings.section : undefined);

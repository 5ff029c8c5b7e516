/** Where the concrete fails, the supplementary reinforcement that would do. */
import { type BarsNeeded, barsNeeded, type Plate, PlateDesign, type Verification, verify } from "../../engine";
import type { TableInWorkbook } from "../../input";
import { Refusal } from "../../messages";
import { unitsOf } from "../units";
import { type Form, methodFields, type Subject } from "./form";
import { checkedRows, checkForm, methodInForce, type PlateOutcome } from "./outcome";

export interface Bars extends BarsNeeded {
  /** The fields that adopt the bars. They also set EN 1992-4, if the present method has no rule for bars. */
  readonly fields: Partial<Form>;
}

function ofPlate(outcome: PlateOutcome): BarsNeeded | undefined {
  const rows = checkedRows(outcome);
  // The worst come first, so most bars are turned down by one check.
  function worstWith({ settings: { tensionBars, shearBars, plateThickness } }: Plate): Verification {
    const designs = new Map<Plate, PlateDesign>();
    let worst: Verification | undefined;
    for (const { plate, corners } of rows) {
      const settings = { ...plate.settings, tensionBars, shearBars, plateThickness };
      const design = designs.get(plate) ?? new PlateDesign({ ...plate, settings });
      designs.set(plate, design);
      for (const loads of corners) {
        const { verification } = design.verify(loads);
        if (!worst || verification.utilisation > worst.utilisation) worst = verification;
      }
      if (worst && worst.utilisation > 1) break;
    }
    return worst ?? outcome.verification;
  }
  return barsNeeded(outcome.worst.design.plate, worstWith);
}

export function barsFor(given: Form, catalog: TableInWorkbook | undefined, subject: Subject): Bars | undefined {
  const method = methodInForce(given, catalog, subject);
  const code = method === "datasheet" || method === "ETAG" ? methodFields("EN1992-4") : {};
  const form = { ...given, ...code };
  const outcome = checkForm(form, catalog, subject);
  if (outcome instanceof Refusal) return undefined;
  const needed =
    "plate" in outcome ? ofPlate(outcome) : barsNeeded(outcome.fastening, (each) => verify(each, outcome.loads));
  if (!needed) return undefined;
  const { tensionBars = "", shearBars = "", plateThickness } = needed.options;
  const thickness = plateThickness ? { plateThickness: unitsOf(form).length.entry(plateThickness) } : {};
  // A bare diameter is in mm here, but would be read in inches.
  const stated = (bars: string) => (unitsOf(form).system === "US" ? bars.replace(/x[\d.]+$/, "$& mm") : bars);
  const bars = { tensionBars: stated(tensionBars), shearBars: stated(shearBars) };
  return { ...needed, options: { ...needed.options, ...bars }, fields: { ...code, ...bars, ...thickness } };
}

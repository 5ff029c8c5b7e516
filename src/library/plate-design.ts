import * as engine from "../engine";
import { inStrings } from "./in-strings";

/** A plate, ready for any number of load combinations. */
export class PlateDesign {
  private readonly design: engine.PlateDesign;

  constructor(plate: engine.Plate) {
    this.design = new engine.PlateDesign(plate);
  }

  get plate() {
    return inStrings(this.design.plate, true);
  }

  verify(loads: engine.PlateLoads) {
    return inStrings(this.design.verify(loads));
  }

  assess(loads: engine.PlateLoads) {
    return inStrings(this.design.assess(loads));
  }

  reviewNote(verdict: Pick<engine.Verdict, "findings">) {
    return inStrings(engine.reviewNote(verdict));
  }

  loadWarnings(loads: engine.PlateLoads) {
    return inStrings(this.design.loadWarnings(loads));
  }

  explain(loads: engine.PlateLoads) {
    return inStrings(this.design.explain(loads));
  }
}

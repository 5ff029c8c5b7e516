import * as engine from "../engine";
import { inStrings } from "./in-strings";
import type { Plate, PlateResult, Trace, Verdict } from "./types";

/** A plate, ready for any number of load combinations. */
export class PlateDesign {
  private readonly design: engine.PlateDesign;

  constructor(plate: Plate) {
    this.design = new engine.PlateDesign(plate);
  }

  get plate(): Plate {
    return inStrings(this.design.plate, true);
  }

  verify(loads: engine.PlateLoads): PlateResult {
    return inStrings(this.design.verify(loads));
  }

  assess(loads: engine.PlateLoads): PlateResult & Verdict {
    return inStrings(this.design.assess(loads));
  }

  reviewNote(verdict: Verdict): string {
    return inStrings(engine.reviewNote(verdict));
  }

  loadWarnings(loads: engine.PlateLoads): string[] {
    return inStrings(this.design.loadWarnings(loads));
  }

  explain(loads: engine.PlateLoads): Trace {
    return inStrings(this.design.explain(loads));
  }
}

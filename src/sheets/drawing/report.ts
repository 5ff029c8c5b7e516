import { fasteningOf, isBlank, isPlateJob, type Job, loadsOf, plateOf } from "../../input";
import { checkJob } from "../../output";
import { valuesOf } from "../entries";
import { plainPlate } from "../plain-loads";
import { notationOf } from "../units";
import { drawFastening, type Views } from "./fastening";
import { drawPlate } from "./plate";
import { type Drawing, sideBySide } from "./svg";

function viewsOf(job: Job): Views {
  const { units } = notationOf(job);
  if (!isPlateJob(job)) return drawFastening(fasteningOf(job), loadsOf(job), units);
  if (valuesOf(job.loads).every(isBlank)) return drawPlate(plateOf(job), undefined, undefined, units);
  // Where two combinations are equally bad, the drawing must show the one that the sheet's formulas name.
  const { plate, worst } = checkJob(plainPlate(job));
  return drawPlate(plate, worst.loads, worst.result, units);
}

/** Plan and section side by side. A plate is drawn under its worst combination, if it has any. */
export function reportDrawing(job: Job): Drawing {
  const { plan, section } = viewsOf(job);
  return sideBySide(plan, section);
}

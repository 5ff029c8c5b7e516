/** Reports to sign. Load this folder with `import()`, so that it stays out of what the add-in loads at start. */
import { optionsOf, readOptions } from "../input";
import { paperFor } from "../sheets";
import { jobReport } from "./job-report";
import { writingIn } from "./quantity";
import type { ReportRequest } from "./request";
import { scheduleReport } from "./schedule-report";
import { fixingsOf, platesOf } from "./subjects/schedule";

export type { Detail, Paper, ReportRequest } from "./request";

/** One HTML document that needs no script and no other file. Throws the `Refusal` of input that gets no result. */
export function reportHtml(request: ReportRequest): string {
  if ("job" in request) {
    const { units } = optionsOf(request.job);
    return writingIn(units, () => jobReport(request.job, request.paper ?? paperFor(units)));
  }
  const options = request.options ?? readOptions([]);
  const listing = "plates" in request ? platesOf(request, options) : fixingsOf(request, options);
  return scheduleReport(listing, { ...request, paper: request.paper ?? paperFor(listing.items[0]?.units) });
}

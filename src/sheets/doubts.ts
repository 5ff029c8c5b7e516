/** A formula or a sheet holds plain numbers and names. Where that would hide a reason for REVIEW, it is refused. */
import { type Finding, openTexts } from "../engine";
import type { Job } from "../input";
import { attempt, message, Refusal, sentences, uncovered } from "../messages";
import { type CheckedJob, checkJob } from "../output";

export function refuseOpen(findings: readonly Finding[] = []): void {
  const open = sentences(...openTexts(findings));
  if (!open) return;
  throw uncovered("loads", message`a formula, a sheet or a report would hide this doubt, so settle it first. ${open}`);
}

/**
 * A sheet would lose the findings that the job carries. It would also lose those about units and unfactored loads, as
 * it writes every number without its unit and leaves out the rows that are passed over. Gives the job's result, if it has one.
 */
export function refuseLostDoubts(job: Job): CheckedJob | undefined {
  const result = attempt(() => checkJob({ ...job, findings: [] }));
  const checked = result instanceof Refusal ? undefined : result;
  const lost = checked?.findings.filter(({ code }) => code === "units" || code === "unfactored");
  refuseOpen([...(job.findings ?? []), ...(lost ?? [])]);
  return checked;
}

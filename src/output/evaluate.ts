/** The library's way to the verdict that the cells give. */
import type { Finding, Status, Verification } from "../engine";
import { type Job, type Options, optionsOf } from "../input";
import { checkJob } from "./checked-job";

export interface Evaluation {
  readonly status: Status;
  readonly findings: readonly Finding[];
  /** Under the worst combination, for a plate. */
  readonly verification: Verification;
  /** The name and the support of a plate's worst combination. */
  readonly combination?: string;
  readonly support?: string;
}

/** Throws a `Refusal` where the cell would show an error. `options` are added to any that the job holds. */
export function evaluate(job: Job, options: Options = {}): Evaluation {
  const checked = checkJob(job, { ...optionsOf(job), ...options });
  const { status, findings, verification } = checked;
  const worst = "worst" in checked && { combination: checked.worst.name, support: checked.worst.support };
  return { status, findings: findings.map(({ code, text, state }) => ({ code, text, state })), verification, ...worst };
}

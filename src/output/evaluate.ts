/** The library's way to the verdict that the cells give. */
import { assess, type Finding, type Status, type Verification } from "../engine";
import {
  type Cell,
  type FasteningCells,
  type Options,
  type PlateCells,
  readFastening,
  readLoadedPlate,
  readLoads,
} from "../input";
import { worstCombination } from "./plate-verdict";

/** The arguments of CHECK, or those of PLATE, by their names. */
export type Job = (FasteningCells & { NEd?: Cell; VEd?: Cell }) | (PlateCells & { loads: Cell });

export interface Evaluation {
  readonly status: Status;
  readonly findings: readonly Finding[];
  /** Under the worst combination, for a plate. */
  readonly verification: Verification;
  /** The name and the support of a plate's worst combination. */
  readonly combination?: string;
  readonly support?: string;
}

/** Without what the searches keep with it. */
const plainly = ({ code, text, state }: Finding): Finding => ({ code, text, state });

/** Throws a `Refusal` where the cell would show an error. */
export function evaluate(job: Job, options: Options = {}): Evaluation {
  if ("anchors" in job) {
    const { status, findings, result, name, support } = worstCombination(...readLoadedPlate(job.loads, job, options));
    return { status, findings: findings.map(plainly), verification: result.verification, combination: name, support };
  }
  const fastening = readFastening(job, options, "verdict");
  const { status, findings, verification } = assess(fastening, readLoads(job.NEd, job.VEd, options));
  return { status, findings: findings.map(plainly), verification };
}

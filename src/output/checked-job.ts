/** A job that is read and checked. The cells, the library, the pane, the sheets and the report all show this one result. */
import {
  assess,
  explain,
  type Fastening,
  type Finding,
  type Notices,
  type Plate,
  type Setup,
  type Status,
  statusOf,
  type Trace,
  type Verdict,
  type Verification,
} from "../engine";
import {
  type Combinations,
  type FixingJob,
  type GivenLoads,
  isPlateJob,
  isSameFinding,
  type Job,
  type Options,
  optionsOf,
  type PlateJob,
  readFastening,
  readLoadedPlate,
  readLoads,
} from "../input";
import { sentences, type Text } from "../messages";
import { fixingNotices, fixingRemarks } from "./fixing-notes";
import { plateRemarks, worstNotices } from "./plate-notes";
import { worstCombination, type WorstCombination } from "./plate-verdict";

/** The parts that take time to make are functions. */
interface Checked {
  readonly options: Options;
  /** The anchor in its member. For a plate, it has the options of the worst combination. */
  readonly setup: Setup;
  readonly status: Status;
  readonly findings: readonly Finding[];
  /** For a plate, under the worst combination. */
  readonly verification: Verification;
  /** What governs, and what else the reader of the status must know. */
  note(): Text;
  trace(): Trace;
  /** The warnings include the texts of these findings. The default is all of the job's. */
  notices(findings?: readonly Finding[]): Notices;
}

export interface CheckedFixing extends Checked {
  readonly fastening: Fastening;
  readonly loads: GivenLoads;
  /** While the finding `data-sheet` is open: the verification by ETAG, which fails. */
  readonly byEtag: Verification | undefined;
}

export interface CheckedPlate extends Checked {
  readonly plate: Plate;
  readonly combinations: Combinations;
  readonly worst: WorstCombination;
}

export type CheckedJob = CheckedFixing | CheckedPlate;

const noteOn = ({ governing }: Verification, remarks: Text) =>
  sentences(governing ? `${governing} governs.` : "there is no load.", remarks);

/** For a fixing that has its verdict already, such as a row of a schedule. */
export function checkedFixing(
  fastening: Fastening,
  loads: GivenLoads,
  verdict: Verdict,
  options: Options,
): CheckedFixing {
  const { status, findings, verification, review } = verdict;
  return {
    options,
    setup: fastening,
    status,
    findings,
    verification,
    fastening,
    loads,
    byEtag: review,
    note: () => noteOn(verification, fixingRemarks(fastening, loads, findings)),
    trace: () => explain(fastening, { loads }),
    notices: (listed = findings) => fixingNotices(fastening, loads, listed),
  };
}

/** For a plate that has its verdict already, such as a row of a schedule. */
export function checkedPlate(
  plate: Plate,
  combinations: Combinations,
  worst: WorstCombination,
  options: Options,
): CheckedPlate {
  const { status, findings, design, loads, result } = worst;
  let known: Trace | undefined;
  const trace = () => (known ??= design.explain(loads));
  return {
    options,
    setup: design.plate,
    status,
    findings,
    verification: result.verification,
    plate,
    combinations,
    worst,
    note: () => noteOn(result.verification, plateRemarks(worst, combinations)),
    trace,
    notices: (listed = findings) => worstNotices({ ...worst, findings: listed }, combinations, trace()),
  };
}

/** Adds the findings that the job carries, except those that the check has found again. */
function withCarried<Of extends Pick<Verdict, "status" | "findings">>(
  verdict: Of,
  { utilisation }: Verification,
  job: Job,
): Of {
  if (!job.findings?.length) return verdict;
  const carried = job.findings.filter((each) => !verdict.findings.some((found) => isSameFinding(each, found)));
  const findings = [...verdict.findings, ...carried];
  return { ...verdict, findings, status: statusOf(utilisation, findings) };
}

/** Throws a `Refusal` where the cell would show an error. A worksheet function passes the options that it has read. */
export function checkJob(job: PlateJob, options?: Options): CheckedPlate;
export function checkJob(job: FixingJob, options?: Options): CheckedFixing;
export function checkJob(job: Job, options?: Options): CheckedJob;
export function checkJob(job: Job, options = optionsOf(job)): CheckedJob {
  if (isPlateJob(job)) {
    const [plate, combinations] = readLoadedPlate(job.loads, job, options);
    const worst = worstCombination(plate, combinations);
    return checkedPlate(plate, combinations, withCarried(worst, worst.result.verification, job), options);
  }
  const [fastening, loads] = [readFastening(job, options, "verdict"), readLoads(job.NEd, job.VEd, options)];
  const verdict = assess(fastening, loads);
  return checkedFixing(fastening, loads, withCarried(verdict, verdict.verification, job), options);
}

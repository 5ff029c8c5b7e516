/** The form's job, checked. */
import {
  type Finding,
  isOpen,
  type Method,
  type Notices,
  type Plate,
  type PlateLoads,
  type PlateResult,
} from "../../engine";
import type { Job, TableInWorkbook } from "../../input";
import { attempt, type Refusal } from "../../messages";
import { type CheckedFixing, type CheckedPlate, checkJob, PlateChecks } from "../../output";
import { productOf } from "./choices";
import type { Form, Subject } from "./form";
import { jobOf } from "./job";
import { settingsOf } from "./options";

/** The warnings leave out the findings that the pane shows under Review. */
type WithNotices<Checked> = Omit<Checked, "notices"> & { readonly notices: Notices };

export type FasteningOutcome = WithNotices<CheckedFixing>;
export type PlateOutcome = WithNotices<CheckedPlate>;
export type Outcome = FasteningOutcome | PlateOutcome;

interface Outcomes {
  fastening: FasteningOutcome;
  plate: PlateOutcome;
}

export function checkForm<Of extends Subject>(
  form: Form,
  catalog: TableInWorkbook | undefined,
  subject: Of,
): Outcomes[Of] | Refusal {
  return attempt(() => {
    const job: Job = jobOf(form, catalog, subject);
    const checked = checkJob(job);
    const isUnderReview = (finding: Finding) =>
      isOpen(finding) && (checked.status === "REVIEW" || job.findings?.some((carried) => carried === finding));
    const notices = checked.notices(checked.findings.filter((finding) => !isUnderReview(finding)));
    return { ...checked, notices } as Outcomes[Of];
  });
}

export interface CheckedRow {
  readonly name: string;
  /** With the row's own options, in its worst situation. */
  readonly plate: Plate;
  /** As they were read. */
  readonly loads: PlateLoads;
  /** What it is checked under: those loads, or each corner of its envelope. */
  readonly corners: readonly PlateLoads[];
  readonly results: readonly PlateResult[];
  readonly utilisation: number;
}

/** Worst first. */
export function checkedRows({ plate, combinations }: PlateOutcome): CheckedRow[] {
  const checks = new PlateChecks(plate, combinations);
  const byUtilisation = (a: CheckedRow, b: CheckedRow) => b.utilisation - a.utilisation;
  return combinations.entries
    .filter(({ role }) => role === "combination")
    .flatMap((row) => {
      const [name, loads, corners] = [
        combinations.nameOf(row),
        combinations.turned(row.loads),
        combinations.loadsOf(row),
      ];
      const situations = checks.designsOf(row).map((design) => {
        const results = corners.map((each) => design.verify(each));
        const utilisation = Math.max(...results.map(({ verification }) => verification.utilisation));
        return { name, plate: design.plate, loads, corners, results, utilisation };
      });
      return situations.sort(byUtilisation).slice(0, 1);
    })
    .sort(byUtilisation);
}

/** The method that is chosen, or else the formulas' default. It is known even while the rest of the form is wrong. */
export function methodInForce(form: Form, catalog: TableInWorkbook | undefined, subject: Subject): Method | undefined {
  const product = productOf(form, catalog);
  return product && settingsOf(form, product, subject).method;
}

/** What the engine makes of a design. */
import {
  assess,
  type Fastening,
  type Finding,
  type Method,
  type Notices,
  openTexts,
  type Plate,
  type PlateLoads,
  type PlateResult,
  type Status,
  statusOf,
  type Trace,
  type Verification,
} from "../../engine";
import type { Combinations, GivenLoads } from "../../input";
import { attempt, isSameText, Refusal } from "../../messages";
import { fixingNotices, PlateChecks, worstCombination, type WorstCombination, worstNotices } from "../../output";
import { type Design, fasteningOf, loadsOf, plateOf, type TableInWorkbook } from "../../sheets";
import { productOf } from "./choices";
import { layoutOf, loadTableOf } from "./designs";
import { carriedBy } from "./doubts";
import type { Form, Subject } from "./form";
import { settingsOf } from "./options";

interface Judged {
  readonly status: Status;
  readonly verification: Verification;
  /** ETAG's, where the status is REVIEW. */
  readonly review?: Verification | undefined;
  /** With those that the form carries from a loaded cell. */
  readonly findings: readonly Finding[];
}

export interface FasteningOutcome extends Judged {
  readonly fastening: Fastening;
  readonly loads: GivenLoads;
  readonly notices: Notices;
}

export interface PlateOutcome extends Judged {
  readonly plate: Plate;
  readonly table: Combinations;
  readonly worst: WorstCombination;
  readonly trace: Trace;
  readonly notices: Notices;
}

export type Outcome = FasteningOutcome | PlateOutcome;

type Carrier = Parameters<typeof carriedBy>[0];

/** The reasons for a REVIEW have a place of their own, and so are not among the warnings. */
function judged(verification: Verification, own: readonly Finding[], notices: Notices, form: Carrier | undefined) {
  const carried = form ? carriedBy(form).filter(({ text }) => !own.some((each) => isSameText(each.text, text))) : [];
  const findings = [...own, ...carried];
  const status = statusOf(verification.utilisation, findings);
  const reasons = status === "REVIEW" ? openTexts(findings) : [];
  const warnings = notices.warnings.filter((warning) => !reasons.some((reason) => isSameText(reason, warning)));
  return { status, verification, findings, notices: { ...notices, warnings } };
}

export function checkFastening(design: Design, form?: Carrier): FasteningOutcome | Refusal {
  return attempt(() => {
    const [fastening, loads] = [fasteningOf(design), loadsOf(design)];
    const verdict = assess(fastening, loads);
    const { verification, findings, review } = verdict;
    return {
      ...judged(verification, findings, fixingNotices(fastening, loads, verdict), form),
      review,
      fastening,
      loads,
    };
  });
}

export function checkPlate(form: Form, catalog: TableInWorkbook | undefined): PlateOutcome | Refusal {
  return attempt(() => {
    const [plate, table] = [plateOf(layoutOf(form, catalog)), loadTableOf(form)];
    const worst = worstCombination(plate, table);
    const trace = worst.design.explain(worst.loads);
    const notices = worstNotices(worst, table, trace);
    return { ...judged(worst.result.verification, worst.findings, notices, form), plate, table, worst, trace };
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
export function checkedRows({ plate, table }: PlateOutcome): CheckedRow[] {
  const checks = new PlateChecks(plate, table);
  const byUtilisation = (a: CheckedRow, b: CheckedRow) => b.utilisation - a.utilisation;
  return table.entries
    .filter(({ role }) => role === "combination")
    .flatMap((row) => {
      const [name, loads, corners] = [table.nameOf(row), table.turned(row.loads), table.loadsOf(row)];
      const situations = checks.designsOf(row).map((design) => {
        const results = corners.map((each) => design.verify(each));
        const utilisation = Math.max(...results.map(({ verification }) => verification.utilisation));
        return { name, plate: design.plate, loads, corners, results, utilisation };
      });
      return situations.sort(byUtilisation).slice(0, 1);
    })
    .sort(byUtilisation);
}

export const byMethod = (design: Design, method: Method): Design => ({
  ...design,
  options: { ...design.options, method },
});

/** The one that is chosen, or else the formulas' default. It is known even while the rest of the form is wrong. */
export function methodInForce(form: Form, catalog: TableInWorkbook | undefined, subject: Subject): Method | undefined {
  const product = productOf(form, catalog);
  return product && settingsOf(form, product, subject).method;
}

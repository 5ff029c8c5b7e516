/** Input that can be read in more than one way. Where every reading passes, the doubt is only a warning. */
import { attempt, message, ratio, Refusal, sentences, type Text } from "../../messages";
import { type Finding, finding, type FindingCode, isOpen, type Status } from "../model/findings";
import type { Verification } from "./verification";

interface Outcome {
  readonly status: Status;
  readonly verification: Verification;
  readonly findings: readonly Finding[];
}

export interface Doubt<Reading> {
  readonly code: FindingCode;
  /** What is in doubt. `names` are those of the combinations that it concerns. */
  text(names: string): Text;
  readonly wayOut: string;
  /** Besides the one that is checked. Empty where they cannot be calculated. */
  readonly readings: readonly Reading[];
}

/** Collects how the other readings of one doubt come out, under any number of loads. */
export class OtherReadings {
  private isTried = false;
  /** The worst outcome that is no pass. A failure ranks by its utilisation, above a refusal and a REVIEW. */
  private worst: { readonly rank: number; readonly text: Text } | undefined = undefined;

  constructor(private readonly doubt: Omit<Doubt<unknown>, "readings">) {}

  /** A finding that is open among `known` does not count again. `where` names the loads, as in " under ULS 2". */
  add(assess: () => Outcome, known: readonly Finding[], where = ""): void {
    this.isTried = true;
    const other = attempt(assess);
    if (other instanceof Refusal) return this.offer(1, message`That cannot be checked as it stands: ${other.why}.`);
    const { utilisation, governing } = other.verification;
    if (other.status === "FAIL")
      this.offer(utilisation, `That would give ${ratio(utilisation)} (${governing})${where}.`);
    else if (other.findings.some((each) => isOpen(each) && !known.some((own) => isOpen(own) && own.code === each.code)))
      this.offer(0.5, `That would be a REVIEW${where}.`);
  }

  private offer(rank: number, text: Text): void {
    if (rank > (this.worst?.rank ?? 0)) this.worst = { rank, text };
  }

  finding(names = ""): Finding {
    const { code, text, wayOut } = this.doubt;
    if (this.isTried && !this.worst) return finding(code, message`${text(names)} That would pass too.`, "warning");
    return finding(code, sentences(text(names), this.worst?.text, wayOut));
  }
}

/** The finding that a doubt comes to. A design that fails already is not calculated again. */
export function weigh<Reading>(
  doubt: Doubt<Reading>,
  verdict: Outcome,
  assess: (reading: Reading) => Outcome,
): Finding {
  const others = new OtherReadings(doubt);
  if (verdict.status !== "FAIL")
    for (const reading of doubt.readings) others.add(() => assess(reading), verdict.findings);
  return others.finding();
}

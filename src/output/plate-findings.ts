/** Gathers the findings of many combinations into a few, so that a note stays short. */
import { type Finding, finding, type FindingCode } from "../engine";
import type { LoadRow } from "../input";
import { message, shown } from "../messages";

/** How many different findings of one code a note gives, where the rows' own cells cause them. */
const MOST_OF_A_CODE = 3;

interface Kept {
  readonly finding: Finding;
  readonly utilisation: number;
  readonly row: LoadRow;
}

export class Gathered {
  private readonly ofEngine = new Map<FindingCode, Kept>();
  private readonly ofReaders = new Map<FindingCode, Map<string, Finding>>();

  /** Keeps one of each code: an open or accepted one before a warning, and then that of the most used combination. */
  addCalculated(findings: readonly Finding[], utilisation: number, row: LoadRow): void {
    for (const each of findings) {
      const kept = this.ofEngine.get(each.code);
      const differInKind = kept && (each.state === "warning") !== (kept.finding.state === "warning");
      if (!kept || (differInKind ? each.state !== "warning" : utilisation > kept.utilisation))
        this.ofEngine.set(each.code, { finding: each, utilisation, row });
    }
  }

  addRead(findings: readonly Finding[]): void {
    for (const each of findings) {
      const ofCode = this.ofReaders.get(each.code) ?? new Map<string, Finding>();
      if (ofCode.size < MOST_OF_A_CODE) this.ofReaders.set(each.code, ofCode.set(shown(each.text, "SI"), each));
    }
  }

  has(code: FindingCode): boolean {
    return this.ofReaders.has(code);
  }

  /** `introduce` gives the words that say which combination a finding is about, or "". */
  calculated(introduce: (row: LoadRow) => string): Finding[] {
    return [...this.ofEngine.values()].map(({ finding: each, row }) => {
      const start = each.state !== "warning" ? introduce(row) : "";
      return start ? finding(each.code, message`${start}${each.text}`, each.state) : each;
    });
  }

  get read(): Finding[] {
    return [...this.ofReaders.values()].flatMap((ofCode) => [...ofCode.values()]);
  }
}

/** What a plate's combinations come to, each by itself. */
import type { Plate, Verification } from "../../engine";
import type { Combinations } from "../../input";
import { PlateChecks, type WorstCombination } from "../../output";

/** A check's highest utilisation, and the combination that gives it. */
export interface Peak {
  readonly utilisation: number;
  readonly under: string;
}

export const caseName = ({ name, support }: WorstCombination): string =>
  support ? `${name} at support ${support}` : name;

/** As PLATECHECK judges them. The two rows of an envelope are one, at its worst corner. */
export function verdictsOf(plate: Plate, combinations: Combinations): WorstCombination[] {
  const checks = new PlateChecks(plate, combinations);
  return combinations.entries
    .filter((row) => row.role === "combination" && !combinations.isRepeat(row))
    .map((row) => checks.worstOf([row]));
}

/** Each corner of an envelope may be the worst for another check. */
function verificationsOf(each: WorstCombination, combinations: Combinations): Verification[] {
  const envelope = each.isEnvelope && combinations.entryAt(each.index);
  if (!envelope) return [each.result.verification];
  return combinations.loadsOf(envelope).map((loads) => each.design.verify(loads).verification);
}

/** By the check's name. One that no combination loads is absent. */
export function peaksOf(all: readonly WorstCombination[], combinations: Combinations): Map<string, Peak> {
  const peaks = new Map<string, Peak>();
  for (const each of all) {
    const offer = (check: string, utilisation: number) => {
      if (utilisation > (peaks.get(check)?.utilisation ?? 0)) peaks.set(check, { utilisation, under: caseName(each) });
    };
    for (const { tension, shear, others, combined } of verificationsOf(each, combinations)) {
      for (const { mode, utilisation } of [...tension, ...shear, ...others]) offer(mode.check, utilisation);
      offer("N+V", combined?.utilisation ?? 0);
    }
  }
  return peaks;
}

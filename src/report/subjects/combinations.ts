/** The result of each of a plate's combinations. */
import type { Plate, Verification } from "../../engine";
import type { Combinations } from "../../input";
import { type CheckLine, PlateChecks, type WorstCombination } from "../../output";

/** A check's highest utilisation, and the combination that gives it. */
export interface Peak {
  readonly utilisation: number;
  readonly under: string;
}

/** By the check's name. A check that no combination loads is absent. */
export type Peaks = ReadonlyMap<CheckLine["check"], Peak>;

export const caseName = ({ name, support }: WorstCombination): string =>
  support ? `${name} at support ${support}` : name;

/** As PLATECHECK judges them. The two rows of an envelope are one, at its worst corner. */
export function verdictsOf(plate: Plate, combinations: Combinations): WorstCombination[] {
  const checks = new PlateChecks(plate, combinations);
  return combinations.distinct().map((row) => checks.worstOf([row]));
}

/** Each corner of an envelope may be the worst for another check. */
function verificationsOf(each: WorstCombination, combinations: Combinations): Verification[] {
  const envelope = each.isEnvelope && combinations.entryAt(each.index);
  if (!envelope) return [each.result.verification];
  return combinations.loadsOf(envelope).map((loads) => each.design.verify(loads).verification);
}

export function peaksOf(all: readonly WorstCombination[], combinations: Combinations): Peaks {
  const peaks = new Map<CheckLine["check"], Peak>();
  for (const each of all) {
    const offer = (check: CheckLine["check"], utilisation: number) => {
      if (utilisation > (peaks.get(check)?.utilisation ?? 0)) peaks.set(check, { utilisation, under: caseName(each) });
    };
    for (const { tension, shear, others, combined } of verificationsOf(each, combinations)) {
      for (const { mode, utilisation } of [...tension, ...shear, ...others]) offer(mode.check, utilisation);
      offer("N+V", combined?.utilisation ?? 0);
    }
  }
  return peaks;
}

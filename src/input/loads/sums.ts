/** Finds rows that add up several supports. Such a row is skipped only if its figures prove that it is a sum. */
import { getOrAdd } from "../maps";
import type { LoadColumns } from "./columns";
import type { LoadRow } from "./row";

/** Outside an export, it is only a guess that a column such as Name holds supports. A guess must not remove a load. */
export const hasSureSupports = ({ labels, axes }: LoadColumns): boolean =>
  labels.support !== undefined && (labels.namesSupports === true || axes !== undefined);

const FORCES = ["N", "Vx", "Vy"] as const;

/** Whether all its loads are nearly 0, as in the residual that a program prints under its sums. */
const isNil = ({ loads }: LoadRow) => Object.values(loads).every((load) => Math.abs(load) < 1e-3);

class Total {
  private readonly forces = { N: 0, Vx: 0, Vy: 0 };
  private readonly supports = new Set<string>();

  add({ loads, support }: LoadRow): void {
    for (const name of FORCES) this.forces[name] += loads[name];
    this.supports.add(support);
  }

  /** Programs print the sum of the loads beside that of the reactions, so either sign counts. Moments do not add up. */
  isGivenBy({ loads }: LoadRow): boolean {
    const { forces, supports } = this;
    const equals = (sign: number) =>
      FORCES.every((name) => Math.abs(sign * forces[name] - loads[name]) <= 0.05 + 0.005 * Math.abs(forces[name]));
    return supports.size > 1 && FORCES.some((name) => loads[name] !== 0) && (equals(1) || equals(-1));
  }
}

/**
 * A sum has no support of its own, and equals the total of the rows with its name. If it is called a sum, has no name,
 * or `everyRowNamesSupport`, it may also equal the total of any combination or of all rows since the last sum.
 */
export function markSums(rows: readonly LoadRow[], everyRowNamesSupport: boolean): void {
  const checked = rows.filter(({ role, fault }) => role === "combination" && !fault);
  if (checked.every(({ namesSupport }) => namesSupport) || !checked.some(({ namesSupport }) => namesSupport)) return;
  const byName = new Map<string, Total>();
  let [above, isAfterSum] = [new Total(), false];
  for (const row of checked) {
    const { text, summary } = row.label;
    if (row.namesSupport) {
      if (isAfterSum) [above, isAfterSum] = [new Total(), false];
      above.add(row);
      getOrAdd(byName, text, () => new Total()).add(row);
      continue;
    }
    const totals = summary || !text || everyRowNamesSupport ? [above, ...byName.values()] : [byName.get(text)];
    if ((isAfterSum && isNil(row)) || totals.some((total) => total?.isGivenBy(row))) {
      row.role = "sum";
      isAfterSum = true;
    }
  }
}

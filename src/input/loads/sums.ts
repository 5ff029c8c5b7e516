/** Rows that add up several supports. One is passed over only where its figures prove it, as a name proves nothing. */
import type { LoadColumns } from "./columns";
import type { LoadRow } from "./row";

/** Outside an export, a column such as Name or Label is only guessed to hold supports, and a guess removes no load. */
export const hasSureSupports = ({ labels, axes }: LoadColumns): boolean =>
  labels.support !== undefined && (labels.namesSupports === true || axes !== undefined);

const FORCES = ["N", "Vx", "Vy"] as const;

/** As the residual that a program prints under its sums. */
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
 * A sum has no support of its own. It adds up the rows of its name. If it is called a sum or has no name, it may also add
 * up any one combination, or all the rows since the last sum. So may any row where `everyRowNamesSupport`.
 */
export function markSums(rows: readonly LoadRow[], everyRowNamesSupport: boolean): void {
  const checked = rows.filter(({ role, fault }) => role === "combination" && !fault);
  if (checked.every(({ namesSupport }) => namesSupport) || !checked.some(({ namesSupport }) => namesSupport)) return;
  const byName = new Map<string, Total>();
  let [above, isClosed] = [new Total(), false];
  for (const row of checked) {
    const { text, summary } = row.label;
    if (row.namesSupport) {
      if (isClosed) [above, isClosed] = [new Total(), false];
      if (!byName.has(text)) byName.set(text, new Total());
      for (const total of [above, byName.get(text)]) total?.add(row);
      continue;
    }
    const totals = summary || !text || everyRowNamesSupport ? [above, ...byName.values()] : [byName.get(text)];
    if ((isClosed && isNil(row)) || totals.some((total) => total?.isGivenBy(row))) {
      row.role = "sum";
      isClosed = true;
    }
  }
}

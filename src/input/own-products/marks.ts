/** A row's source may mark doubtful figures, as in "…; second-hand: NRks, tauC1; assumed: As". */
import type { Fact, PropertyName, Row, Source } from "../../catalog";
import { headingOf } from "./columns";

const list = (word: string, names: readonly string[]) =>
  names.length > 0 ? `; ${word}: ${names.map(headingOf).join(", ")}` : "";

export const marksText = (secondHand: "all" | readonly PropertyName[], assumed: readonly PropertyName[]): string =>
  list("second-hand", secondHand === "all" ? ["all"] : secondHand) + list("assumed", assumed);

const listed = (source: string, word: string): string[] =>
  new RegExp(`; ${word}: ([\\w, ]+)`).exec(source)?.[1]?.split(/[, ]+/) ?? [];

export const isAllSecondHand = (source: string): boolean => listed(source, "second-hand").includes("all");

/** Each of an own product's rows holds one fact, or none. */
export function withMarks(rows: readonly Row[], source: string): Row[] {
  const [secondHand, assumed] = [listed(source, "second-hand"), listed(source, "assumed")];
  return rows.map((row) => {
    const fact = row.entries as Fact | null;
    const mark = (change: Partial<Source>) => ({
      ...row,
      entries: fact && { ...fact, source: { ...fact.source, ...change } },
    });
    const name = headingOf(row.property);
    if (assumed.includes(name)) return mark({ origin: "assumed", note: "the row's source says so" });
    return secondHand.includes(name) || secondHand.includes("all") ? mark({ grade: "C" }) : row;
  });
}

/** The distinct combinations of an export, each with its kind, and the options that state those kinds. */
import { type Combinations, type LoadRow, NO_ROWS, ROW_LISTS, type RowKind } from "../../input";
import type { RowLists } from "../../sheets";

export type Kind = RowKind | "ordinary" | "unsure";

export interface Proposal {
  readonly kind: Kind;
  /** What the name may be. While its kind is "unsure", that list is not written, and so the doubt stays. */
  readonly suspected: RowKind | undefined;
}

export type Proposals = ReadonlyMap<string, Proposal>;

function suspicionOf({ seismic, fire, unfactored }: LoadRow): RowKind | undefined {
  if (unfactored) return "service";
  return seismic === "maybe" && fire !== "maybe" ? "seismic" : fire === "maybe" ? "fire" : undefined;
}

/** `table` is read without any list. A row is proposed to be passed over only where design combinations cover its loads. */
export function proposalsFor(table: Combinations): Proposals {
  const rows = table.entries.filter(({ role, label }) => role === "combination" && label.text);
  const proposals = new Map<string, Proposal>();
  // A row whose own column states its kind needs no proposal.
  for (const row of rows.filter(({ seismic, fire }) => seismic !== "yes" && fire !== "yes")) {
    const [name, suspected] = [table.nameOf(row), suspicionOf(row)];
    const isSure = suspected === "service" ? row.unfactored === "covered" : !suspected || row.suggests[suspected];
    if (!isSure || !proposals.has(name))
      proposals.set(name, { kind: isSure ? (suspected ?? "ordinary") : "unsure", suspected });
  }
  return proposals;
}

/** A list is left out where it would say nothing, so that the names of a later export are still doubted. */
export function listsOf(proposals: Proposals): RowLists {
  const lists: Record<string, string[]> = {};
  for (const [listed, option] of Object.entries(ROW_LISTS)) {
    const suspects = [...proposals.values()].filter(({ suspected }) => suspected === listed);
    const names = [...proposals].flatMap(([name, { kind }]) => (kind === listed ? name : []));
    if (suspects.some(({ kind }) => kind === "unsure") || names.length + suspects.length === 0) continue;
    lists[option] = names.length > 0 ? names : [NO_ROWS];
  }
  return lists;
}

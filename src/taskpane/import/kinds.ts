/** The distinct combinations of an export, each with its kind, and the options that state those kinds. */
import { type Combinations, type LoadRow, NO_ROWS, ROW_LISTS, type RowKind } from "../../input";
import type { RowLists } from "../../sheets";

/** "unsure" is a name that shows nothing, in an export that has seismic load cases. */
export type Kind = RowKind | "ordinary" | "unsure";

export type Kinds = ReadonlyMap<string, Kind>;

function proposedFor({ label, seismic, fire, mayBeUnfactored }: LoadRow): Kind {
  if (mayBeUnfactored || label.suggests.service) return "service";
  if (fire) return "fire";
  if (label.suggests.seismic) return "seismic";
  return seismic ? "unsure" : "ordinary";
}

/** A row whose own column states its kind needs no proposal. */
const isStated = ({ seismic, fire }: LoadRow) => seismic === "yes" || fire === "yes";

/** `table` is read without any list. */
export function proposedKinds(table: Combinations): Kinds {
  const kinds = new Map<string, Kind>();
  for (const row of table.entries) {
    if (row.role !== "combination" || !row.label.text || isStated(row)) continue;
    const isDenied = row.seismic === "no" || row.fire === "no";
    const kind = proposedFor(row);
    kinds.set(table.nameOf(row), isDenied && kind !== "service" ? "ordinary" : kind);
  }
  return kinds;
}

/** A list is left out where it would say nothing, so that the names of a later export are still doubted. */
export function listsOf(proposed: Kinds, chosen: Kinds): RowLists {
  const namesOf = (kinds: Kinds, ...wanted: Kind[]) =>
    [...kinds].flatMap(([name, kind]) => (wanted.includes(kind) ? name : []));
  const lists: Record<string, string[]> = {};
  for (const [kind, option] of Object.entries(ROW_LISTS) as [RowKind, string][]) {
    if (kind === "seismic" && namesOf(chosen, "unsure").length > 0) continue;
    const names = namesOf(chosen, kind);
    const wasSuspected = namesOf(proposed, kind, ...(kind === "seismic" ? (["unsure"] as const) : [])).length > 0;
    if (names.length > 0 || wasSuspected) lists[option] = names.length > 0 ? names : [NO_ROWS];
  }
  return lists;
}

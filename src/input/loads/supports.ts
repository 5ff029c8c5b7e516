/** The supports of a table of loads, and the lists that name them. */
import { listOf, unreadable } from "../../messages";
import { quote, textOf, tidy } from "../cells/cells";
import { getOrAdd, groupBy } from "../maps";
import type { LoadColumns } from "./columns";
import type { LoadRow } from "./row";

const RANGE = /^(\d+) ?(?:-|to|\.\.) ?(\d+)$/i;

/** The name for the rows that come before the first named support. */
const UNNAMED = "(blank)";

export class Supports {
  /** In the table's order. */
  readonly names: readonly string[];
  private readonly rows: ReadonlyMap<string, readonly LoadRow[]>;
  private readonly bySpelling = new Map<string, string[]>();
  private readonly heading: string;

  constructor({ columns, rows }: { columns: LoadColumns; rows: readonly LoadRow[] }) {
    if (!columns.labels.support) {
      const wayOut = "head one Support, Node or Joint, or say with the option headings which it is";
      throw unreadable("loads", `it has no column of supports; ${wayOut}`);
    }
    this.heading = columns.labels.support.text;
    const named = rows.filter(({ role }) => role !== "sum" && role !== "subtitle");
    this.rows = groupBy(named, ({ support }) => support || UNNAMED);
    this.names = [...this.rows.keys()];
    const add = (key: string, name: string) => getOrAdd(this.bySpelling, key, () => []).push(name);
    for (const name of this.names) add(name.toLowerCase(), name);
    // SCIA's "Sn1/N12" is a support and its node, and either names it.
    for (const name of this.names)
      for (const part of /^(sn\d+)\/(.+)$/.exec(name.toLowerCase())?.slice(1) ?? []) add(part, name);
    // FEM-Design's ID, such as "S.1", also names the support beside it.
    const { supportId } = columns.labels;
    for (const [name, [first]] of supportId ? this.rows : []) {
      const id = first && supportId && textOf(columns.rows[first.index]?.[supportId.index]);
      if (id) add(id.toLowerCase(), name);
    }
  }

  private match(text: string): readonly string[] | undefined {
    const exact = this.rows.has(text) ? [text] : this.bySpelling.get(text.toLowerCase());
    const [, from, to] = RANGE.exec(text) ?? [];
    if (exact || !from || !to) return exact;
    // Numbers may be skipped within a range, but its ends must be supports.
    const within = this.names.filter((name) => Number(name) >= Number(from) && Number(name) <= Number(to));
    return within.includes(from) && within.includes(to) ? within : undefined;
  }

  /** Finds the supports in a list such as "7, 8, 12" or "1-4; 9". A name may itself hold a comma or a space. */
  find(list: string): { found: string[]; missing: string[] } {
    const [found, missing] = [new Set<string>(), [] as string[]];
    const take = (text: string, [separator, ...finer]: RegExp[]): void => {
      const names = this.match(text);
      if (names) for (const name of names) found.add(name);
      else if (!separator) missing.push(text);
      else for (const part of text.split(separator).map(tidy).filter(Boolean)) take(part, finer);
    };
    take(tidy(list.replace(/\n/g, ";")), [/[,;&]| and /, / /]);
    return { found: [...found], missing };
  }

  /** Refuses a list that names a support without loads. */
  named(list: string): string[] {
    const { found, missing } = this.find(list);
    const bare = found.filter((name) => !this.rows.get(name)?.some(({ role }) => role === "combination"));
    if (bare.length > 0)
      throw unreadable("support", `the loads have rows for ${listOf(bare.slice(0, 20), "and")}, but no combination`);
    if (missing.length === 0 && found.length > 0) return found;
    const known = `${this.names.slice(0, 8).join(", ")}${this.names.length > 8 ? "…" : ""}`;
    const absent = listOf(missing.slice(0, 20)) || quote(list);
    throw unreadable("support", `there are no loads for ${absent}; the column ${quote(this.heading)} has ${known}`);
  }

  rowsOf(names: readonly string[]): LoadRow[] {
    // This is much faster than `flatMap` on long lists.
    const rows: LoadRow[] = [];
    for (const name of names) for (const row of this.rows.get(name) ?? []) rows.push(row);
    return rows;
  }
}

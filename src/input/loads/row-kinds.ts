/** Which combinations are seismic, for fire or unfactored: as the engineer says, or else as their names suggest. */
import { type Finding, finding, findingsOf, listOf, present, ratio, unreadable } from "../../engine";
import { folded, quote } from "../cells/cells";
import type { Options } from "../options/options";
import type { LoadColumns } from "./columns";
import { isChecked, type LoadRow } from "./row";
import { matchNames, NO_ROWS, ROW_LISTS, type RowKind } from "./row-lists";

export const ACCIDENTS = ["seismic", "fire"] as const;
export type Accident = (typeof ACCIDENTS)[number];

const spellingsOf = ({ label, index }: LoadRow) => (label.text ? [label.text, label.base] : [`row ${index + 1}`]);

export function namesText(names: Iterable<string>, most = 3): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).map(quote);
  return listOf(all.length > most ? [...shown, `${all.length - most} more`] : shown, "and");
}

/** The rows that the option lists, and its items that name none. `undefined` where it is not given. */
function listed(kind: RowKind, rows: readonly LoadRow[], options: Options) {
  const list = options[ROW_LISTS[kind]];
  if (list === undefined) return undefined;
  const names = [...new Set(rows.flatMap(spellingsOf))];
  const { found, missing } = matchNames(list, names);
  if (found.size === 0 && missing.length > 0) {
    throw unreadable(
      ROW_LISTS[kind],
      `no combination is named ${namesText(missing)}; the loads have ${namesText(names, 6)}. ` +
        `Write * for any text, as in *EQ*, or give ${NO_ROWS}`,
    );
  }
  return { has: (row: LoadRow) => spellingsOf(row).some((name) => found.has(name)), missing };
}

/**
 * Where an export holds seismic load cases, a combination may hold them if it names one, or does not spell out its
 * loads. One that holds a response spectrum is always printed as an envelope.
 */
function hidingEarthquakes(rows: readonly LoadRow[]): ((row: LoadRow) => boolean) | undefined {
  const cases = rows.filter(({ kind, label }) => kind === "spectrum" || (kind === "case" && label.suggests.seismic));
  if (cases.length === 0) return undefined;
  const names = [...new Set(cases.map(({ label }) => folded(label.base)))].filter(({ length }) => length > 2);
  const hasStaticCase = cases.some(({ kind }) => kind === "case");
  const labels = [...new Set(rows.map(({ label }) => label))];
  const naming = new Set(labels.filter(({ base }) => names.some((name) => folded(base).includes(name))));
  return ({ label, step }) =>
    naming.has(label) || (!label.suggests.isSpeltOut && (hasStaticCase || step !== undefined));
}

function markAccident(accident: Accident, rows: readonly LoadRow[], options: Options): string | undefined {
  const option = ROW_LISTS[accident];
  const checked = rows.filter(({ role }) => role === "combination" || role === "no loads");
  const list = listed(accident, checked, options);
  const hides = accident === "seismic" && !list ? hidingEarthquakes(rows) : undefined;
  const unlisted = new Set<string>();
  for (const row of checked) {
    const [own, isSuggested] = [row.options?.[accident], Boolean(row.label.suggests[accident])];
    if (list?.has(row)) {
      if (own === "none") row.fault ??= unreadable(accident, `the row says no, but ${option} names it; keep one`);
      row[accident] = "yes";
    } else if (own !== undefined) row[accident] = own === "none" ? "no" : "yes";
    else if (row[accident] === "yes") continue;
    // An item that names nothing may be a misspelling of any other row.
    else if (list) row[accident] = list.missing.length > 0 ? "maybe" : "no";
    else if (isSuggested || hides?.(row)) row[accident] = "maybe";
    if (isSuggested && row[accident] === "no" && own === undefined && options[option] !== NO_ROWS)
      unlisted.add(row.label.base);
  }
  if (list?.missing.length) return `${option} has ${namesText(list.missing)}, which names no combination.`;
  return unlisted.size > 0 ? `${option} does not name ${namesText(unlisted)}: check that.` : undefined;
}

/** A row that is also listed as seismic or for fire is still checked, as that removes no load. */
function passOverServiceRows(rows: readonly LoadRow[], options: Options): void {
  const named = rows.filter(({ role }) => role === "combination" || role === "no loads");
  const list = listed("service", named, options);
  for (const row of list ? named : [])
    if (list?.has(row) && row.seismic !== "yes" && row.fire !== "yes") row.role = "service";
}

const ONLY_UNFACTORED =
  "By their names these rows are unfactored load cases or service loads: give the design combinations, " +
  `or serviceRows=${NO_ROWS} if they are factored.`;

/** A support whose rows all look unfactored has no design combination. Beside one, such a row may be of no account. */
function markUnfactored(rows: readonly LoadRow[]): void {
  const named = rows.filter((row) => isChecked(row) && row.kind !== "case" && row.kind !== "spectrum");
  if (!named.some(({ label }) => label.looks === "service" || label.looks === "weight")) return;
  const bySupport = new Map<string, LoadRow[]>();
  for (const row of named) (bySupport.get(row.support) ?? bySupport.set(row.support, []).get(row.support))?.push(row);
  const doubt = findingsOf("unfactored", ONLY_UNFACTORED);
  for (const own of bySupport.values()) {
    // "Wind" alone is often what an engineer calls a design combination, but not beside "Dead".
    const listsCases = own.length > 1 && own.some(({ label }) => label.looks === "weight");
    const suspects = own.filter(({ label }) => label.looks === "service" || (listsCases && label.looks));
    const hasDesignRow = own.some(({ label }) => !label.looks && !label.summary);
    if (suspects.length === 0) continue;
    if (hasDesignRow) for (const row of suspects) row.mayBeUnfactored = true;
    else for (const row of own) row.findings = [...row.findings, ...doubt];
  }
}

/** The greatest factor that the codes put on a variable load. */
const LOAD_FACTOR = 1.6;

/** For a row that may be unfactored, and that loads a plate more than any design combination does. */
export function unfactoredFinding(name: string, utilisation: number): Finding | undefined {
  if (LOAD_FACTOR * utilisation <= 1) return undefined;
  return finding(
    "unfactored",
    `${quote(name)} may be unfactored, yet no design combination loads the plate as much. Times ${LOAD_FACTOR} it would ` +
      `give ${ratio(LOAD_FACTOR * utilisation)}. Add its design combination, or give serviceRows, or serviceRows=${NO_ROWS}.`,
  );
}

/** Gives what must be said of the lists. */
export function markKinds(rows: readonly LoadRow[], { labels }: LoadColumns, options: Options): string[] {
  const notes = present(ACCIDENTS.map((accident) => markAccident(accident, rows, options)));
  if (options.serviceRows !== undefined) passOverServiceRows(rows, options);
  else if (labels.name) markUnfactored(rows);
  for (const row of rows) {
    if (row.seismic === "yes" && row.fire === "yes")
      row.fault ??= unreadable("fire", "the row is both seismic and for fire, and no code combines the two; keep one");
  }
  return notes;
}

/** Which combinations are seismic, for fire or unfactored: as the engineer says, or else as their names suggest. */
import { listOf, present, unreadable } from "../../messages";
import { folded, quote, textOf } from "../cells/cells";
import type { Options } from "../options/options";
import type { LoadColumns } from "./columns";
import { markDescriptions } from "./descriptions";
import type { LoadRow } from "./row";
import { matchNames, NO_ROWS, ROW_LISTS, type RowKind } from "./row-lists";
import { markUnfactored } from "./unfactored";

export const ACCIDENTS = ["seismic", "fire"] as const;
export type Accident = (typeof ACCIDENTS)[number];

/**
 * The names by which a list can name a row. "102 0.9D+E" can also be named by its number or by its description.
 * The description of a design row does not count for `serviceRows`, because "G+Q" may describe a ULS row too.
 */
function spellingsOf({ label: { text, base, suggests }, index, description }: LoadRow, kind: RowKind): string[] {
  const described = !(kind === "service" && suggests.design) && textOf(description);
  return text ? present([text, base, /^\d+(?=[ :])/.exec(text)?.[0], described]) : [`row ${index + 1}`];
}

export function namesText(names: Iterable<string>, most = 3): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).map(quote);
  return listOf(all.length > most ? [...shown, `${all.length - most} more`] : shown, "and");
}

const baseName = ({ label }: LoadRow) => label.base;
const canBeListed = ({ role }: LoadRow) => role === "combination" || role === "no loads";

/** The rows that the option lists, and its items that name no row. It is `undefined` if the option is not given. */
function listed(kind: RowKind, rows: readonly LoadRow[], options: Options) {
  const list = options[ROW_LISTS[kind]];
  if (list === undefined) return undefined;
  const names = [...new Set(rows.flatMap((row) => spellingsOf(row, kind)))];
  const { found, missing } = matchNames(list, names);
  if (found.size === 0 && missing.length > 0) {
    throw unreadable(
      ROW_LISTS[kind],
      `no combination is named ${namesText(missing)}; the loads have ${namesText(names, 6)}. ` +
        `Write * for any text, as in *EQ*, or give ${NO_ROWS}`,
    );
  }
  return { has: (row: LoadRow) => spellingsOf(row, kind).some((name) => found.has(name)), missing };
}

/**
 * If an export has seismic load cases, this tests whether a combination may include one. It may if it names one, or
 * does not spell out its loads. A combination with a response spectrum is always printed as an envelope.
 */
function mayIncludeEarthquake(rows: readonly LoadRow[]): ((row: LoadRow) => boolean) | undefined {
  const cases = rows.filter(({ kind, label }) => kind === "spectrum" || (kind === "case" && label.suggests.seismic));
  if (cases.length === 0) return undefined;
  const names = [...new Set(cases.map(({ label }) => folded(label.base)))].filter(({ length }) => length > 2);
  const hasStaticCase = cases.some(({ kind }) => kind === "case");
  const labels = [...new Set(rows.map(({ label }) => label))];
  const naming = new Set(labels.filter(({ base }) => names.some((name) => folded(base).includes(name))));
  return ({ label, suggests, step }) =>
    naming.has(label) || (!suggests.isSpeltOut && (hasStaticCase || step !== undefined));
}

function noteOn(option: string, missing: readonly string[], unlisted: readonly string[]): string | undefined {
  if (missing.length > 0) return `${option} has ${namesText(missing)}, which names no combination.`;
  return unlisted.length > 0 ? `${option} does not name ${namesText(unlisted)}: check that.` : undefined;
}

function markAccident(accident: Accident, rows: readonly LoadRow[], options: Options): string | undefined {
  const option = ROW_LISTS[accident];
  const named = rows.filter(canBeListed);
  const list = listed(accident, named, options);
  const mayBeSeismic = accident === "seismic" && !list ? mayIncludeEarthquake(rows) : undefined;
  const unlisted = new Set<string>();
  for (const row of named) {
    const [own, isSuggested] = [row.options?.[accident], Boolean(row.suggests[accident])];
    if (list?.has(row)) {
      if (own === "none") row.fault ??= unreadable(accident, `the row says no, but ${option} names it; keep one`);
      row[accident] = "yes";
    } else if (own !== undefined) row[accident] = own === "none" ? "no" : "yes";
    else if (row[accident] === "yes") continue;
    // An item that names nothing may be a misspelling of any other row.
    else if (list) row[accident] = list.missing.length > 0 ? "maybe" : "no";
    else if (isSuggested || row.suggests.accidental || mayBeSeismic?.(row)) row[accident] = "maybe";
    if (isSuggested && row[accident] === "no" && own === undefined && options[option] !== NO_ROWS)
      unlisted.add(row.label.base);
  }
  return noteOn(option, list?.missing ?? [], [...unlisted]);
}

/** A service row that is also listed as seismic or for fire is still checked, so that no load is lost. */
function passOverServiceRows(rows: readonly LoadRow[], options: Options): string | undefined {
  const named = rows.filter(canBeListed);
  const list = listed("service", named, options);
  for (const row of named) if (list?.has(row) && row.seismic !== "yes" && row.fire !== "yes") row.role = "service";
  const doubtful = named.filter(
    ({ role, suggests }) =>
      role === "service" && !suggests.service && (suggests.design || suggests.seismic || suggests.fire),
  );
  if (doubtful.length > 0) return `serviceRows also names ${namesText(doubtful.map(baseName))}: check that.`;
  const unlisted = named.filter(({ role, suggests }) => role !== "service" && suggests.service);
  return noteOn("serviceRows", list?.missing ?? [], options.serviceRows === NO_ROWS ? [] : unlisted.map(baseName));
}

/** Marks the kind of each row, and returns the notes about the options that list rows. */
export function markKinds(rows: readonly LoadRow[], columns: LoadColumns, options: Options): string[] {
  markDescriptions(rows, columns);
  const notes = ACCIDENTS.map((accident) => markAccident(accident, rows, options));
  if (options.serviceRows === undefined) markUnfactored(rows);
  else notes.push(passOverServiceRows(rows, options));
  for (const row of rows) {
    if (row.seismic === "yes" && row.fire === "yes")
      row.fault ??= unreadable("fire", "the row is both seismic and for fire, and no code combines the two; keep one");
  }
  return present(notes);
}

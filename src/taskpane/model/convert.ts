/** The form in the other system of units: the same job, with its bare numbers converted. */
import { LENGTH, LOAD_NAMES } from "../../input";
import { attempt, plain, Refusal, shown, type Units, unreadable } from "../../messages";
import { type Measure, measureOf, measureOfLoad, unitsFor, unitsOf } from "../units";
import { EDGE_FIELDS, type FieldName, type Form, FORM_OPTIONS, PLATE_FIELDS, SPACING_FIELDS } from "./form";
import { anchorsIn, anchorsText, loadTableOf } from "./job";
import { parseTable, tableText } from "./text-table";

const LENGTH_FIELDS = ["hef", "thickness", ...EDGE_FIELDS, ...SPACING_FIELDS, ...PLATE_FIELDS] as const;

const READING: readonly FieldName[] = ["units", "axes", "headings"];

/** The share by which a load or a stress may be rounded, so that it comes back as it was typed. */
const ROUNDING = 6e-5;

function shortest(value: number): string {
  let digits = 1;
  while (Math.abs(Number(value.toPrecision(digits)) - value) > ROUNDING * Math.abs(value)) digits++;
  return plain(Number(value.toPrecision(digits)));
}

/** A length stays exact, as it may stand right on a limit. What cannot be read stays as typed. */
function converted(text: unknown, from: Measure, to: Measure): string | undefined {
  const value = from.tryRead(text);
  if (value === undefined) return undefined;
  return from.quantity === LENGTH ? to.entry(value) : shortest(to.shown(value));
}

/** Bars and sections by their sizes, which get their unit in place of other figures. */
const BARE_SIZES: Partial<Record<FieldName, RegExp>> = {
  tensionBars: /^[^#]*\d$/,
  shearBars: /^[^#]*\d$/,
  section: /^(I|[RSC]HS)[ -]?\d.*\d$/i,
};

/** Columns that state their unit stay as they are. */
function loadsIn(form: Form, next: Form): string {
  const [from, to, before] = [unitsOf(form), unitsOf(next), loadTableOf(form)];
  const rows = parseTable(form.loads, "loads");
  before.table.columns.loads.forEach(({ name, column }) => {
    if (!column || column.hasUnit) return;
    for (const row of before.table.rows.map(({ index }) => rows[index] ?? []))
      row[column.index] =
        converted(row[column.index], measureOfLoad(from, name), measureOfLoad(to, name)) ?? row[column.index] ?? null;
  });
  const loads = tableText(rows);
  const after = loadTableOf({ ...next, loads }).table.rows;
  const isKept = before.table.rows.every((row, i) =>
    LOAD_NAMES.every(
      (name) => Math.abs((after[i]?.loads[name] ?? NaN) - row.loads[name]) <= 1e-4 * Math.abs(row.loads[name]),
    ),
  );
  if (!isKept) throw unreadable("loads", "they cannot be converted; state their units in their headings");
  return loads;
}

/** Refuses where the plate's loads cannot be read, as they would come to mean something else. */
export function inSystem(form: Form, system: Units): Form | Refusal {
  const [from, to] = [unitsOf(form), unitsFor(system)];
  const next: Record<FieldName, string> = { ...form, units: system };
  if (from === to) return next;
  const quantities = [
    ...LENGTH_FIELDS.map((name) => [name, from.length.quantity] as const),
    ...(["NEd", "VEd"] as const).map((name) => [name, from.force.quantity] as const),
    ...FORM_OPTIONS.map(
      ({ name, quantity }) => [name, name === "plateSteel" ? from.stress.quantity : quantity] as const,
    ),
  ];
  for (const [name, quantity] of quantities) {
    const [old, wanted] = [measureOf(from, quantity), measureOf(to, quantity)];
    if (old && wanted) next[name] = converted(form[name], old, wanted) ?? form[name];
    else if (BARE_SIZES[name]?.test(form[name].trim())) next[name] = `${form[name].trim()} ${from.length.unit}`;
  }
  const points = anchorsIn(form);
  if (!(points instanceof Refusal)) next.anchors = anchorsText(points, to);
  // The other options do not bear on the loads' figures, and one that is wrong must not stand in the way.
  const reading = (each: Form) => ({
    ...each,
    ...Object.fromEntries(quantities.filter(([name]) => !READING.includes(name)).map(([name]) => [name, ""])),
  });
  const loads = attempt(() => (form.loads.trim() ? loadsIn(reading(form), reading(next)) : form.loads));
  return loads instanceof Refusal ? loads : { ...next, loads };
}

/** The form in that system, and what to tell the user. The message is "" if it is in that system already. */
export function withUnits(form: Form, system: Units): [Form, string] {
  const next = inSystem(form, system);
  if (next instanceof Refusal)
    return [form, `The units stay, until the plate's loads are mended: ${shown(next.why, unitsOf(form).system)}.`];
  const { length, force } = unitsFor(system);
  return [next, unitsOf(form).system === system ? "" : `Converted the numbers to ${length.unit} and ${force.unit}.`];
}

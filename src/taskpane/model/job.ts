/** The job that the form's text stands for. */
import type { Point } from "../../engine";
import {
  type Combinations,
  combinationsOf,
  type FixingJob,
  type Job,
  type PlateJob,
  readPoints,
  type TableInWorkbook,
} from "../../input";
import { attempt, Refusal } from "../../messages";
import { type PaneUnits, unitsOf } from "../units";
import { isOwnProduct, takesCracks } from "./choices";
import { carriedBy, withoutCode } from "./doubts";
import {
  EDGE_FIELDS,
  type FieldName,
  type Form,
  optionsTakenBy,
  PRESELECTED,
  SPACING_FIELDS,
  type Subject,
  TITLE_BLOCK,
  WITHOUT_PRODUCT_OPTIONS,
} from "./form";
import { parseTable, tableText } from "./text-table";

type Catalog = TableInWorkbook | undefined;

interface Jobs {
  fastening: FixingJob;
  plate: PlateJob;
}

const pick = (form: Form, names: readonly FieldName[]) => Object.fromEntries(names.map((name) => [name, form[name]]));

function optionsIn(form: Form, subject: Subject): Job["options"] {
  const names = optionsTakenBy(subject).map(({ name }) => name);
  return { ...pick(form, names), method: subject === "plate" ? form.plateMethod : form.method };
}

export function crackState(form: Form, catalog: Catalog): string {
  if (form.cracked !== PRESELECTED) return form.cracked;
  return takesCracks(form, catalog) ? "cracked" : "non-cracked";
}

const pointsIn = (form: Form) => readPoints(parseTable(form.anchors, "anchors"), { units: unitsOf(form).system });

export const anchorsIn = (form: Form): Point[] | Refusal => attempt(() => pointsIn(form));

export const anchorsText = (points: readonly Point[], { length }: PaneUnits): string =>
  tableText([["x", "y"], ...points.map(({ x, y }) => [length.entry(x), length.entry(y)])]);

/** Throws a `Refusal` where a plate's anchors cannot be read, or its loads are not a table. */
export function jobOf<Of extends Subject>(form: Form, catalog: Catalog, subject: Of): Jobs[Of] {
  const { product, size, hef, concrete, thickness, siteTemperature, NEd, VEd } = form;
  const shared = {
    product,
    size,
    hef,
    concrete,
    cracked: crackState(form, catalog),
    thickness,
    edges: EDGE_FIELDS.map((name) => form[name]),
    options: optionsIn(form, subject),
    catalog: isOwnProduct(product, catalog) ? catalog : undefined,
    siteTemperature,
    title: pick(form, Object.keys(TITLE_BLOCK) as FieldName[]),
    findings: carriedBy(form),
  };
  const jobs: { [Each in Subject]: () => Jobs[Each] } = {
    fastening: () => ({ ...shared, spacings: SPACING_FIELDS.map((name) => form[name]), NEd, VEd }),
    plate: () => ({
      ...shared,
      anchors: pointsIn(form).map(({ x, y }) => [x, y].map(unitsOf(form).length.cell)),
      plate: [form.lx, form.ly],
      loads: parseTable(form.loads, "loads"),
    }),
  };
  return jobs[subject]();
}

/** The job for a search among all products. The options about the present product must not narrow that search. */
export function searchJobOf<Of extends Subject>(form: Form, catalog: Catalog, subject: Of): Jobs[Of] {
  const job = jobOf(form, catalog, subject);
  const forAnyProduct = { ...WITHOUT_PRODUCT_OPTIONS, ...withoutCode(form, "second-hand"), steel: form.findSteel };
  const cracked = form.cracked === PRESELECTED ? "cracked" : form.cracked;
  return { ...job, cracked, catalog, options: { ...job.options, ...forAnyProduct } };
}

/** The plate's loads alone, which can be read while its anchors are wrong. */
export const loadTableOf = (form: Form): Combinations =>
  combinationsOf({ loads: parseTable(form.loads, "loads"), options: optionsIn(form, "plate") });

/** The job with today's date in its title block. */
export function dated<Of extends Job>(job: Of): Of {
  const locale = job.options?.units === "US" ? "en-US" : "en-GB";
  const date = new Date().toLocaleDateString(locale, { day: "numeric", month: "short", year: "numeric" });
  return { ...job, title: { ...job.title, date } };
}

/** The inputs of a job as a sheet shows them: each with its label, unit and choices. */
import { CONCRETE_CLASSES, concreteName } from "../catalog";
import type { Fastening, Plate, Setup } from "../engine";
import {
  allFamilies,
  CATALOG_FAMILIES,
  type Cell,
  CELSIUS,
  type FixingJob,
  FORCE,
  givenOptions,
  type Job,
  type JobOption,
  OPTIONS,
  optionsOf,
  type OptionSpec,
  type Quantity,
  sizesOf,
  type Topic,
} from "../input";
import { attempt, plain, Refusal, shownAs, type Units } from "../messages";
import { defaultIn, entryIn } from "../output";
import type { CellValue } from "../host/sheet";
import { ABSENT, crackedEntry, numberEntry, optionEntry, valuesOf, wordEntry } from "./entries";
import { notationOf } from "./units";

export interface Field {
  /** The name of the argument, the option or the schedule's column. */
  readonly key: string;
  readonly label: string;
  readonly value: CellValue;
  readonly unit?: string;
  /** What a dash means. */
  readonly absent?: string;
  readonly choices?: readonly string[];
  /** Its value is a text, and its cell is formatted as text. */
  readonly isWord?: boolean;
}

const distinct = (texts: readonly string[]) => [...new Set(texts)].filter((text) => text && !text.includes(","));

export const length = (job: Job, key: string, label: string, entry: Cell, absent?: string): Field => ({
  key,
  label,
  value: numberEntry(job, entry),
  unit: notationOf(job).UNIT.length,
  absent,
});

export const word = (key: string, label: string, value: CellValue, choices?: readonly string[]): Field => ({
  key,
  label,
  value: String(value),
  choices,
  isWord: true,
});

export function anchorFields(job: Job): Field[] {
  const read = attempt(() => allFamilies(optionsOf(job)));
  const families = read instanceof Refusal ? CATALOG_FAMILIES : read;
  const sizes = distinct(
    families.flatMap((family) => sizesOf(family).flatMap((variants) => variants.map(({ size }) => size.name))),
  );
  return [
    word("product", "Product", wordEntry(job.product), distinct(families.map(({ name }) => name))),
    word("size", "Size", wordEntry(job.size) || ABSENT, sizes),
    length(job, "hef", "Embedment depth", job.hef, "the typical depth"),
  ];
}

export function memberFields(job: Job): Field[] {
  const classes = CONCRETE_CLASSES.filter(({ fck }) => fck >= 20 && fck <= 50).map(concreteName);
  const concrete = String(wordEntry(job.concrete) || ABSENT);
  const strengths = distinct([...[2500, 3000, 4000, 5000, 6000, 8000].map((psi) => `${psi} psi`), concrete]);
  return [
    /^ACI/.test(String(job.options?.method)) || /psi$/.test(concrete)
      ? word("concrete", "Concrete strength f'c", concrete, strengths)
      : word("concrete", "Concrete class", concrete, classes),
    word("cracked", "State of the concrete", crackedEntry(job.cracked), ["cracked", "non-cracked"]),
    length(job, "thickness", "Member thickness", job.thickness, "the least allowed"),
  ];
}

export const edgeFields = (job: Job): Field[] =>
  ["−y", "+x", "+y", "−x"].map((side, i) =>
    length(job, `c${i + 1}`, `Distance to edge ${i + 1} (${side})`, valuesOf(job.edges)[i], "no edge"),
  );

export const spacingFields = (job: FixingJob): Field[] =>
  ["along", "across"].map((way, i) =>
    length(job, `s${i + 1}`, `Spacing ${way} edge 1`, valuesOf(job.spacings)[i], "one line"),
  );

const loadFields = (job: FixingJob): Field[] => [
  {
    key: "NEd",
    label: "Design tension, per anchor",
    value: numberEntry(job, job.NEd, FORCE),
    unit: notationOf(job).UNIT.force,
  },
  {
    key: "VEd",
    label: "Design shear, per anchor",
    value: numberEntry(job, job.VEd, FORCE),
    unit: notationOf(job).UNIT.force,
  },
];

/** The arguments of CHECK, which are the columns of a schedule. */
export const fasteningFields = (job: FixingJob): Field[] =>
  [anchorFields, memberFields, edgeFields, spacingFields, loadFields].flatMap((fields) => fields(job));

export function siteTemperatureField(job: Job): Field {
  const entry = numberEntry({}, job.siteTemperature, CELSIUS);
  const value = entry === ABSENT ? 20 : entry;
  const isUs = notationOf(job).units === "US";
  return {
    key: "site",
    label: "Temperature of the concrete",
    // In US units a bare temperature is refused, as it could be either.
    value: isUs && typeof value === "number" ? `${plain(value)} °C` : value,
    unit: isUs ? "with °F or °C" : CELSIUS.unit,
  };
}

const LONGEST_DEFAULT = 40;

/** What a dash means, in the words of a sheet's lists. */
function defaultOf(spec: OptionSpec, units: Units): string {
  if (spec.default.length > LONGEST_DEFAULT) return "the default";
  return defaultIn(spec, units).replace("TRUE", "yes").replace("FALSE", "no");
}

/** The usual value, if it is the same figure in these units. Otherwise the cell gets a dash. */
function usualIn(usual: number, quantity: Quantity, units: Units): CellValue | undefined {
  return entryIn(usual, quantity, units) === usual ? usual : undefined;
}

/** Where the job gives nothing, the cell holds the usual value, or else a dash. */
function optionField(job: Job, spec: OptionSpec): Field {
  const { name, label, choices, quantity } = spec;
  const { units } = notationOf(job);
  const usual = typeof spec.usual === "number" && quantity ? usualIn(spec.usual, quantity, units) : spec.usual;
  const entry = optionEntry(job, name as JobOption, job.options?.[name as JobOption]);
  const value = typeof entry === "boolean" ? (entry ? "yes" : "no") : entry === ABSENT ? (usual ?? ABSENT) : entry;
  const listed = choices && distinct(usual === undefined ? [...choices, ABSENT] : choices);
  return {
    ...(quantity ? { key: name, label, value, choices: listed } : word(name, label, value, listed)),
    unit: quantity && shownAs(quantity.unit, units).unit,
    absent: usual === undefined ? defaultOf(spec, units) : undefined,
  };
}

/** The options in `shown`, and any other that the job gives. `units` has no cell, as the labels could not follow it. */
export function optionFields(job: Job, shown: readonly JobOption[]): Field[] {
  const names = new Set<string>([...shown, ...givenOptions(job).map(([name]) => name)]);
  return OPTIONS.filter(({ name }) => names.has(name) && name !== "units").map((spec) => optionField(job, spec));
}

/** Whether the option bears on a check, rather than on the site, on SPEC or on the reading of a table. */
const isOfCheck = ({ topic }: OptionSpec) => topic !== "site" && topic !== "spec" && topic !== "table";

/** The options that can change this result. Without `topics`, those that bear on a check. */
export function applicableOptions(setup: Fastening | Plate, topics?: readonly Topic[]): JobOption[] {
  const layout = "grid" in setup ? "grid" : "plate";
  const situation = { product: setup.anchor.product, settings: setup.settings };
  return OPTIONS.filter(
    (spec) =>
      (topics ? topics.includes(spec.topic) : isOfCheck(spec)) &&
      spec.read &&
      // No verdict rests on the recommended loads.
      spec.name !== "gammaF" &&
      (spec.only ?? layout) === layout &&
      (spec.applies?.(situation) ?? true),
  ).map(({ name }) => name as JobOption);
}

/** The names of a topic's options. */
export const optionsAbout = (...topics: Topic[]): string[] =>
  OPTIONS.filter(({ topic }) => topics.includes(topic)).map(({ name }) => name);

/** The job with the steel and the method that it is read with, so that a sheet names them. */
export function withSteelAndMethod<Input extends Job>(job: Input, { anchor, settings }: Setup): Input {
  return { ...job, options: { ...job.options, steel: anchor.steel, method: settings.method } };
}

/** A plate's job without the options that only a plate takes. */
export function forOneAnchor<Input extends Job>(job: Input): Input {
  const isShared = (name: string) => OPTIONS.some((spec) => spec.name === name && spec.only !== "plate");
  return { ...job, options: Object.fromEntries(givenOptions(job).filter(([name]) => isShared(name))) };
}

export const without = (fields: readonly Field[], ...keys: string[]): Field[] =>
  fields.filter(({ key }) => !keys.includes(key));

/** The job with these options alone, in its own units. */
export const withOptions = <Input extends Job>(job: Input, options: Job["options"] = {}): Input => ({
  ...job,
  options: { ...options, units: job.options?.units },
});

/** The inputs of a design as a sheet shows them: each with its label, unit and choices. */
import { CONCRETE_CLASSES, concreteName } from "../catalog";
import type { Fastening, Plate, Setup } from "../engine";
import {
  allFamilies,
  CATALOG_FAMILIES,
  CELSIUS,
  FORCE,
  OPTIONS,
  type OptionSpec,
  type Quantity,
  sizesOf,
  type Topic,
} from "../input";
import { attempt, plain, Refusal, shownAs, type Units } from "../messages";
import { defaultIn, entryIn } from "../output";
import type { CellValue } from "../host/sheet";
import { type Design, type Entry, givenOptions, optionsOf, type SettingName, type SetupInput } from "./design";
import { ABSENT, crackedEntry, numberEntry, optionEntry, wordEntry } from "./entries";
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
  /** Its cell is formatted as text, and its value is one. */
  readonly isWord?: boolean;
}

const distinct = (texts: readonly string[]) => [...new Set(texts)].filter((text) => text && !text.includes(","));

export const length = (design: SetupInput, key: string, label: string, entry: Entry, absent?: string): Field => ({
  key,
  label,
  value: numberEntry(design, entry),
  unit: notationOf(design).UNIT.length,
  absent,
});

export const word = (key: string, label: string, value: CellValue, choices?: readonly string[]): Field => ({
  key,
  label,
  value: String(value),
  choices,
  isWord: true,
});

export function anchorFields(design: SetupInput): Field[] {
  const read = attempt(() => allFamilies(optionsOf(design)));
  const families = read instanceof Refusal ? CATALOG_FAMILIES : read;
  const sizes = distinct(
    families.flatMap((family) => sizesOf(family).flatMap((variants) => variants.map(({ size }) => size.name))),
  );
  return [
    word("product", "Product", wordEntry(design.product), distinct(families.map(({ name }) => name))),
    word("size", "Size", wordEntry(design.size) || ABSENT, sizes),
    length(design, "hef", "Embedment depth", design.hef, "the typical depth"),
  ];
}

export function memberFields(design: SetupInput): Field[] {
  const classes = CONCRETE_CLASSES.filter(({ fck }) => fck >= 20 && fck <= 50).map(concreteName);
  const concrete = String(wordEntry(design.concrete) || ABSENT);
  const strengths = distinct([...[2500, 3000, 4000, 5000, 6000, 8000].map((psi) => `${psi} psi`), concrete]);
  return [
    /^ACI/.test(String(design.options?.method)) || /psi$/.test(concrete)
      ? word("concrete", "Concrete strength f'c", concrete, strengths)
      : word("concrete", "Concrete class", concrete, classes),
    word("cracked", "State of the concrete", crackedEntry(design.cracked), ["cracked", "non-cracked"]),
    length(design, "thickness", "Member thickness", design.thickness, "the least allowed"),
  ];
}

export const edgeFields = (design: SetupInput): Field[] =>
  ["−y", "+x", "+y", "−x"].map((side, i) =>
    length(design, `c${i + 1}`, `Distance to edge ${i + 1} (${side})`, design.edges?.[i], "no edge"),
  );

export const spacingFields = (design: Design): Field[] =>
  ["along", "across"].map((way, i) =>
    length(design, `s${i + 1}`, `Spacing ${way} edge 1`, design.spacings?.[i], "one line"),
  );

const loadFields = (design: Design): Field[] => [
  {
    key: "NEd",
    label: "Design tension, per anchor",
    value: numberEntry(design, design.NEd, FORCE),
    unit: notationOf(design).UNIT.force,
  },
  {
    key: "VEd",
    label: "Design shear, per anchor",
    value: numberEntry(design, design.VEd, FORCE),
    unit: notationOf(design).UNIT.force,
  },
];

/** The arguments of CHECK, which are the columns of a schedule. */
export const fasteningFields = (design: Design): Field[] =>
  [anchorFields, memberFields, edgeFields, spacingFields, loadFields].flatMap((fields) => fields(design));

export function siteTemperatureField(design: SetupInput): Field {
  const entry = numberEntry({}, design.siteTemperature, CELSIUS);
  const value = entry === ABSENT ? 20 : entry;
  const isUs = notationOf(design).units === "US";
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

/** A default that has no short figure in these units is left to the functions. */
function usualIn(usual: number, quantity: Quantity, units: Units): CellValue | undefined {
  return entryIn(usual, quantity, units) === usual ? usual : undefined;
}

/** Where the design gives nothing, the cell holds the usual value, or else a dash. */
function optionField(design: SetupInput, spec: OptionSpec): Field {
  const { name, label, choices, quantity } = spec;
  const { units } = notationOf(design);
  const usual = typeof spec.usual === "number" && quantity ? usualIn(spec.usual, quantity, units) : spec.usual;
  const entry = optionEntry(design, name as SettingName, design.options?.[name as SettingName]);
  const value = typeof entry === "boolean" ? (entry ? "yes" : "no") : entry === ABSENT ? (usual ?? ABSENT) : entry;
  const listed = choices && distinct(usual === undefined ? [...choices, ABSENT] : choices);
  return {
    ...(quantity ? { key: name, label, value, choices: listed } : word(name, label, value, listed)),
    unit: quantity && shownAs(quantity.unit, units).unit,
    absent: usual === undefined ? defaultOf(spec, units) : undefined,
  };
}

/** The options in `shown`, and any other that the design gives. `units` has no cell, as the labels could not follow it. */
export function optionFields(design: SetupInput, shown: readonly SettingName[]): Field[] {
  const names = new Set<string>([...shown, ...givenOptions(design).map(([name]) => name)]);
  return OPTIONS.filter(({ name }) => names.has(name) && name !== "units").map((spec) => optionField(design, spec));
}

/** Whether the option bears on a check, rather than on the site, on SPEC or on the reading of a table. */
const isOfCheck = ({ topic }: OptionSpec) => topic !== "site" && topic !== "spec" && topic !== "table";

/** The options that can change something here, of the given topics or else of a check. */
export function applying(setup: Fastening | Plate, topics?: readonly Topic[]): SettingName[] {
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
  ).map(({ name }) => name as SettingName);
}

/** The names of a topic's options. */
export const optionsAbout = (...topics: Topic[]): string[] =>
  OPTIONS.filter(({ topic }) => topics.includes(topic)).map(({ name }) => name);

/** The design with the steel and the method that it is read with, so that a sheet names them. */
export function stated<Input extends SetupInput>(design: Input, { anchor, settings }: Setup): Input {
  return { ...design, options: { ...design.options, steel: anchor.steel, method: settings.method } };
}

/** A plate's design without the options that only a plate takes. */
export function forOneAnchor<Input extends SetupInput>(design: Input): Input {
  const isShared = (name: string) => OPTIONS.some((spec) => spec.name === name && spec.only !== "plate");
  return { ...design, options: Object.fromEntries(givenOptions(design).filter(([name]) => isShared(name))) };
}

export const without = (fields: readonly Field[], ...keys: string[]): Field[] =>
  fields.filter(({ key }) => !keys.includes(key));

/** The design with these options alone, in its own units. */
export const withOptions = <Input extends SetupInput>(design: Input, options: SetupInput["options"] = {}): Input => ({
  ...design,
  options: { ...options, units: design.options?.units },
});

/** A product's data as the rows of a data sheet: one column for each size, and a source for each value. */
import { joined, type Text } from "../messages";
import type { PropertyName } from "./properties";
import type { Rule } from "./rule";

export type TemperatureRange = "I" | "II" | "III";

export const GRADES = {
  A: "the maker's own text",
  B: "second-hand, and confirmed",
  C: "one second-hand source",
};
export type Grade = keyof typeof GRADES;

export interface Source {
  /** `own` is a value from the user's table, and `assumed` stands in for one that no source gives. */
  readonly origin: "printed" | "other edition" | "derived" | "own" | "assumed";
  readonly note?: Text;
  /** The document and its issue, where the product's values come from several. */
  readonly issue?: string;
  readonly grade?: Grade;
}

export type FactValue = number | Text | Rule;

export interface Fact {
  readonly value: FactValue;
  readonly source: Source;
}

/** What a value may depend on, besides the size. */
export interface Conditions {
  readonly steel: string;
  readonly cracked: boolean;
  readonly temperature: TemperatureRange;
}

/** A value without a source counts as printed. `null` means that the sheet has no value. */
export type Entry = FactValue | Fact | null;

export interface Row {
  readonly property: PropertyName;
  /** One entry for each size, or one for all. */
  readonly entries: Entry | readonly Entry[];
  readonly when: Partial<Conditions>;
}

export const row = (property: PropertyName, entries: Row["entries"], when: Row["when"] = {}): Row => ({
  property,
  entries,
  when,
});

const isFact = (entry: FactValue | Fact): entry is Fact => typeof entry === "object" && "source" in entry;
const isList = (entries: Row["entries"]): entries is readonly Entry[] => Array.isArray(entries);

interface Marker {
  (note: Text, value: FactValue): Fact;
  (note: Text, values: readonly (FactValue | null)[]): Entry[];
}

function marker(origin: Source["origin"]): Marker {
  const mark = (note: Text, value: FactValue | null) => (value === null ? null : { value, source: { origin, note } });
  return ((note: Text, values: FactValue | (FactValue | null)[]) =>
    Array.isArray(values) ? values.map((value) => mark(note, value)) : mark(note, values)) as Marker;
}

/** A printed value that needs a remark. */
export const printed = marker("printed");
export const otherEdition = marker("other edition");
export const derived = marker("derived");
export const assumed = marker("assumed");

/** The note of a torque that is an upper limit. Saved sheets search SPEC's sources for "maximum". */
export const A_MAXIMUM = "a maximum";

export type Figures = Partial<Record<PropertyName, Row["entries"]>>;

/** The rows of one table of a document. `grades` is one letter for all sizes, or one for each. */
export function graded(issue: string, grades: string, figures: Figures, when: Row["when"] = {}): Row[] {
  const cite = (entry: Entry, column: number): Entry => {
    if (entry === null) return null;
    const { value, source } = isFact(entry) ? entry : { value: entry, source: { origin: "printed" as const } };
    return { value, source: { ...source, issue, grade: (grades[column] ?? grades) as Grade } };
  };
  return Object.entries(figures).map(([property, entries]) => {
    const list = isList(entries) ? entries : grades.length > 1 && [...grades].map(() => entries);
    return row(property as PropertyName, list ? list.map(cite) : cite(entries as Entry, 0), when);
  });
}

/** The facts that hold for one column under the given conditions. If two rows apply, the later one wins. */
export function factsOf(rows: readonly Row[], column: number, conditions: Conditions): Map<PropertyName, Fact> {
  const facts = new Map<PropertyName, Fact>();
  for (const { property, entries, when } of rows) {
    const { steel, cracked, temperature } = { ...conditions, ...when };
    if (steel !== conditions.steel || cracked !== conditions.cracked || temperature !== conditions.temperature)
      continue;
    const entry = isList(entries) ? entries[column] : entries;
    if (entry === undefined) throw new Error(`The row ${property} has no entry for column ${column + 1}`);
    if (entry !== null) facts.set(property, isFact(entry) ? entry : { value: entry, source: { origin: "printed" } });
  }
  return facts;
}

export function describeSource({ origin, note, issue, grade }: Source): Text {
  const name = origin === "own" ? "own table" : origin;
  return joined([joined([name, note], ": "), issue, grade && `grade ${grade} (${GRADES[grade]})`], "; ");
}

export const isRule = (value: FactValue | undefined): value is Rule => typeof value === "object" && "at" in value;

/** Multiplies printed figures, without the binary noise that would show in a table. */
export const scaled = (values: readonly number[], factor: number | readonly number[]): number[] =>
  values.map((value, i) =>
    Number((value * (typeof factor === "number" ? factor : (factor[i] ?? NaN))).toPrecision(10)),
  );

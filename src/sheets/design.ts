/** What the user entered, as cells would hold it, and its reading by the rules of the worksheet functions. */
import type { Fastening, Plate } from "../engine";
import {
  Combinations,
  type GivenLoads,
  isBlank,
  LOAD_NAMES,
  type Matrix,
  type OptionName,
  OPTIONS,
  type Options,
  readFastening,
  readLoads,
  readOptions,
  readPlateForRows,
} from "../input";
import type { CellValue } from "../host/sheet";
import { unreadable } from "../messages";

/** A number, or text as typed, such as "12,5 cm". "", `null` and `undefined` are blank. */
export type Entry = CellValue | null | undefined;

/** The options that take one value. */
export type SettingName = Exclude<OptionName, "catalog" | "cracked" | "thickness">;

/** A table in the workbook. */
export interface TableInWorkbook {
  /** As a formula on any sheet would write it, such as "'Own products'!$A$1:$AF$60". */
  readonly reference: string;
  readonly rows: Matrix;
}

export interface TitleBlock {
  readonly project?: string;
  /** What is fixed, such as "Handrail post, level 3". */
  readonly subject?: string;
  readonly reference?: string;
  readonly designer?: string;
  readonly checker?: string;
  readonly date?: string;
}

/** An anchor in a member, whatever the layout. */
export interface SetupInput {
  readonly product: Entry;
  readonly size: Entry;
  readonly hef?: Entry;
  readonly concrete?: Entry;
  readonly cracked?: Entry;
  readonly thickness?: Entry;
  /** Edges 1 to 4. */
  readonly edges?: readonly Entry[];
  readonly options?: Readonly<Partial<Record<SettingName, Entry>>>;
  /** Of the concrete at installation, in °C. Blank: 20. */
  readonly siteTemperature?: Entry;
  /** The table of own products. */
  readonly catalog?: TableInWorkbook;
  readonly title?: TitleBlock;
}

export interface Design extends SetupInput {
  /** Along and across edge 1. */
  readonly spacings?: readonly Entry[];
  readonly NEd?: Entry;
  readonly VEd?: Entry;
}

export interface CombinationInput extends Readonly<Partial<Record<"name" | (typeof LOAD_NAMES)[number], Entry>>> {
  /** Those that differ between combinations, such as `seismic`. They take the place of the design's. */
  readonly options?: SetupInput["options"];
}

export interface PlateDesignInput extends SetupInput {
  /** Rows of x and y. */
  readonly anchors: readonly (readonly Entry[])[];
  /** Its lengths along x and y. */
  readonly plate: readonly Entry[];
  readonly loads: readonly CombinationInput[];
}

export const isPlateInput = (design: Design | PlateDesignInput): design is PlateDesignInput => "anchors" in design;

/** The options that are given, as names with their values. */
export const givenOptions = ({ options = {} }: Pick<SetupInput, "options">) =>
  Object.entries(options).filter(([, value]) => !isBlank(value) && value !== "-") as [SettingName, CellValue][];

/** Like every function here, it throws a `Refusal` that names the argument at fault. */
export function optionsOf(design: Partial<SetupInput>): Options {
  return readOptions([...givenOptions(design).flat(), ...(design.catalog ? ["catalog", design.catalog.rows] : [])]);
}

/** As CHECK reads it, or with the purpose "resistance" as NRD does. */
export function fasteningOf(design: Design, purpose: "verdict" | "resistance" = "verdict"): Fastening {
  return readFastening(design, optionsOf(design), purpose);
}

export const loadsOf = (design: Design): GivenLoads => readLoads(design.NEd, design.VEd, optionsOf(design));

export const plateOf = (design: PlateDesignInput): Plate => readPlateForRows(design, optionsOf(design));

/** A combination without a name is called by its number. */
export const combinationName = ({ name }: CombinationInput, index: number): string =>
  isBlank(name) ? `LC${index + 1}` : String(name);

/** The options that any combination has of its own. */
export const combinationOptions = ({ loads }: PlateDesignInput): SettingName[] => [
  ...new Set(loads.flatMap((row) => givenOptions(row).map(([name]) => name))),
];

/** Combination `i` of the input is row `i + 1`, under the headings. */
export function combinationsOf(design: PlateDesignInput): Combinations {
  const names = combinationOptions(design);
  const stray = names.find((name) => !OPTIONS.some((spec) => spec.name === name && spec.perCombination));
  if (stray) throw unreadable("loads", `${stray} cannot differ between combinations; give it for the whole plate`);
  const rows = design.loads.map((row, i) => {
    const cells = [...LOAD_NAMES.map((name) => row[name] ?? null), ...names.map((name) => row.options?.[name] ?? null)];
    // A row that is all blank needs no name, which would make it a combination without loads.
    return [cells.every(isBlank) ? (row.name ?? null) : combinationName(row, i), ...cells];
  });
  return new Combinations([["Name", ...LOAD_NAMES, ...names], ...rows], optionsOf(design));
}

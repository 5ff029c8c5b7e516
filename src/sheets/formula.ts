/** The formula of any ANCHOR function for a design, with its values written in. */
import { explain, type Plate } from "../engine";
import {
  type Combinations,
  findAnchors,
  findPlateAnchors,
  FORCE,
  LOAD_NAMES,
  type Matrix,
  PlateSchedule,
  readFamily,
  readSpec,
  readSpecOptions,
  Schedule,
} from "../input";
import { attempt, Refusal, unreadable } from "../messages";
import {
  explainTable,
  modesTable,
  plateCheckTable,
  plateExplainTable,
  plateForcesTable,
  plateScheduleTable,
  plateTable,
  plateUtilisations,
  plateWarningsColumn,
  productsTable,
  scheduleTable,
  sizesTable,
  specTable,
  suggestTable,
  verifyTable,
  warningsColumn,
} from "../output";
import type { CellValue } from "../host/sheet";
import {
  combinationOptions,
  combinationsOf,
  type Design,
  fasteningOf,
  givenOptions,
  isPlateInput,
  loadsOf,
  optionsOf,
  type PlateDesignInput,
  plateOf,
  type SetupInput,
  type TableInWorkbook,
} from "./design";
import {
  ABSENT,
  anchorEntries,
  lengthEntries,
  literal,
  loadEntries,
  numberEntry,
  optionEntry,
  wordEntry,
} from "./entries";
import { fasteningFields, optionsAbout, siteTemperatureField, withOptions } from "./fields";
import { plateTypeFields } from "./plate-fields";

export const FASTENING_FUNCTIONS = [
  "CHECK",
  "UTIL",
  "VERIFY",
  "NRD",
  "VRD",
  "NREC",
  "VREC",
  "MODES",
  "EXPLAIN",
  "WARNINGS",
  "HEFMIN",
  "SUGGEST",
  "SCHEDULE",
  "SPEC",
  "CURE",
  "WORKTIME",
  "SIZES",
  "PRODUCTS",
  "VERSION",
] as const;
export const PLATE_FUNCTIONS = [
  "PLATE",
  "PLATEUTIL",
  "PLATEFORCES",
  "PLATEEXPLAIN",
  "PLATECHECK",
  "PLATEWARNINGS",
  "PLATESCHEDULE",
  "PLATESUGGEST",
] as const;
export type FunctionName = (typeof FASTENING_FUNCTIONS)[number] | (typeof PLATE_FUNCTIONS)[number];

export interface FormulaExtras {
  /** For SPEC. Without it, the table of all properties. */
  readonly property?: string;
  /** For SCHEDULE. Without it, a schedule of the one design. */
  readonly table?: TableInWorkbook;
}

export interface Formula {
  /** With its "=". */
  readonly formula: string;
  /** The size of its result. */
  readonly rows: number;
  readonly columns: number;
}

/** The arguments as text, where "" omits one, and the result where it is a table. */
type Call = [args: string[], result?: () => Matrix];

/** Excel's limit, in characters. */
const LONGEST_FORMULA = 8192;

const argument = (value: CellValue) => (value === ABSENT || value === "" ? "" : literal(value));
const constant = (rows: CellValue[][]) => `{${rows.map((row) => row.map(literal).join(",")).join(";")}}`;

function list(values: CellValue[]): string {
  while (values.at(-1) === ABSENT) values.pop();
  return values.length > 1 ? constant([values]) : argument(values[0] ?? "");
}

function optionArguments(design: SetupInput, names?: readonly string[]): string[] {
  const given = givenOptions(design).filter(([name]) => names?.includes(name) ?? true);
  return [
    ...given.flatMap(([name, value]) => [literal(name), literal(optionEntry(design, name, value))]),
    ...(design.catalog ? [literal("catalog"), design.catalog.reference] : []),
  ];
}

const anchorArguments = (design: SetupInput) => [
  literal(wordEntry(design.product)),
  literal(wordEntry(design.size)),
  argument(numberEntry(design, design.hef)),
];

const memberArguments = (design: SetupInput) => [
  ...[wordEntry(design.concrete), wordEntry(design.cracked), numberEntry(design, design.thickness)].map(argument),
  list(lengthEntries(design, design.edges, 4)),
];

/** A schedule of the one plate, on one support. */
function plateScheduleCall(design: PlateDesignInput, headings: string[], loads: CellValue[][]): Call {
  const fields = plateTypeFields(design, "1");
  const plates = [fields.map(({ key }) => key), fields.map(({ value }) => value)];
  const table = [["Support", ...headings], ...loads.map((row) => [1, ...row])];
  return [
    [constant(plates), constant(table), ...optionArguments(design)],
    () => plateScheduleTable(new PlateSchedule(plates, table, optionsOf(design))),
  ];
}

function plateCall(name: (typeof PLATE_FUNCTIONS)[number], design: PlateDesignInput): Call {
  const tables = {
    PLATE: plateTable,
    PLATEUTIL: plateUtilisations,
    PLATEFORCES: plateForcesTable,
    PLATEEXPLAIN: plateExplainTable,
    PLATECHECK: plateCheckTable,
    PLATEWARNINGS: (...read: [Plate, Combinations]) => plateWarningsColumn(() => read),
  };
  // The workbench cannot read a comma or a semicolon in the text of an array constant.
  const loads = loadEntries(design).map(([title, ...values]) => [
    String(title).replace(/[,;]/g, " ").slice(0, 100),
    ...values,
  ]);
  const headings = ["Name", ...LOAD_NAMES, ...combinationOptions(design)];
  if (name === "PLATESCHEDULE") return plateScheduleCall(design, headings, loads);
  const args = [[headings, ...loads], anchorEntries(design), [lengthEntries(design, design.plate, 2)]];
  if (name === "PLATESUGGEST") {
    return [
      [...args.map(constant), ...memberArguments(design), ...optionArguments(design)],
      () => suggestTable(findPlateAnchors(args[0], design, optionsOf(design))),
    ];
  }
  return [
    [...args.map(constant), ...anchorArguments(design), ...memberArguments(design), ...optionArguments(design)],
    () => tables[name](plateOf(design), combinationsOf(design)),
  ];
}

function specCall(design: Design, property: string | undefined): Call {
  const state = [
    ["cracked", wordEntry(design.cracked)],
    ["thickness", numberEntry(design, design.thickness)],
  ].filter(([, value]) => argument(value as CellValue)) as CellValue[][];
  const options = [...state.flat().map(literal), ...optionArguments(design, ["steel", "temperature", "units"])];
  const { cracked, thickness } = design;
  const read = () => {
    const given = readSpecOptions(["cracked", cracked, "thickness", thickness, "units", design.options?.units]);
    return { ...optionsOf(design), cracked: given.cracked, thickness: given.thickness };
  };
  return [
    [...anchorArguments(design), argument(property ?? ""), ...options],
    () => specTable(readSpec({ ...design, property }, read())),
  ];
}

function callOf(name: FunctionName, design: Design, { property, table }: FormulaExtras): Call {
  const [product = "", size = "", hef = ""] = anchorArguments(design);
  const member = [
    ...memberArguments(design),
    list(lengthEntries(design, design.spacings, 2)),
    ...optionArguments(design),
  ];
  const fastening = [product, size, hef, ...member];
  const loads = [design.NEd, design.VEd].map((load) => literal(numberEntry(design, load, FORCE)));
  const resisting = () => fasteningOf(design, "resistance");
  const { NEd, VEd } = design;
  switch (name) {
    case "NRD":
    case "VRD":
    case "NREC":
    case "VREC":
      return [fastening];
    case "MODES":
      return [fastening, () => modesTable(resisting())];
    case "EXPLAIN":
      return [fastening, () => explainTable(explain(resisting()))];
    case "WARNINGS":
      return [fastening, () => warningsColumn(resisting)];
    case "UTIL":
    case "CHECK":
      return [[...loads, ...fastening]];
    case "VERIFY":
      return [[...loads, ...fastening], () => verifyTable(fasteningOf(design), loadsOf(design))];
    case "HEFMIN":
      return [[...loads, product, size, ...member]];
    case "SUGGEST":
      return [[...loads, ...member], () => suggestTable(findAnchors({ ...design, NEd, VEd }, optionsOf(design)))];
    case "SCHEDULE": {
      const fields = fasteningFields(design);
      const own = [fields.map(({ key }) => key), fields.map(({ value }) => value)];
      // A table in the workbook has its own options, in its columns.
      const shared = table ? withOptions(design) : design;
      return [
        [table?.reference ?? constant(own), ...optionArguments(shared)],
        () => scheduleTable(new Schedule(table?.rows ?? own, optionsOf(shared))),
      ];
    }
    case "SPEC":
      return specCall(design, property);
    case "CURE":
    case "WORKTIME":
      return [
        [
          product,
          literal(siteTemperatureField(design).value),
          ...optionArguments(design, optionsAbout("site", "units")),
        ],
      ];
    case "SIZES":
      return [
        [product, ...optionArguments(design, ["steel", "units"])],
        () => sizesTable(readFamily(design.product, optionsOf(design)), optionsOf(design)),
      ];
    case "PRODUCTS":
      return [optionArguments(design, []), () => productsTable(optionsOf({ ...design, options: {} }))];
    case "VERSION":
      return [[]];
    default:
      throw unreadable("function", `${name} takes a base plate, and this design has none`);
  }
}

/** The PLATE functions take a `PlateDesignInput`. Input that the function refuses gives a result of one cell. */
export function formulaFor(name: FunctionName, design: Design | PlateDesignInput, extras: FormulaExtras = {}): Formula {
  const forPlate = PLATE_FUNCTIONS.find((each) => each === name);
  const [args, result] = forPlate && isPlateInput(design) ? plateCall(forPlate, design) : callOf(name, design, extras);
  while (args.at(-1) === "") args.pop();
  const formula = `=ANCHOR.${name}(${args.join(",")})`;
  if (formula.length > LONGEST_FORMULA) {
    throw unreadable("formula", `it would be longer than Excel's ${LONGEST_FORMULA} characters; use a template`);
  }
  const table = result && attempt(result);
  if (!table || table instanceof Refusal) return { formula, rows: 1, columns: 1 };
  return { formula, rows: table.length, columns: table[0]?.length ?? 1 };
}

/** The formula of any ANCHOR function for a job, with its values written in. */
import { explain } from "../engine";
import {
  combinationsOf,
  fasteningOf,
  findAnchors,
  findPlateAnchors,
  type FixingJob,
  FORCE,
  givenOptions,
  isPlateJob,
  type Job,
  LOAD_NAMES,
  type Matrix,
  optionsOf,
  type PlateJob,
  plateOf,
  PlateSchedule,
  readFamily,
  readSpec,
  readSpecOptions,
  Schedule,
  type TableInWorkbook,
} from "../input";
import { attempt, Refusal, unreadable } from "../messages";
import {
  checkJob,
  explainTable,
  modesTable,
  plateCheckTable,
  plateExplainTable,
  plateForcesTable,
  plateScheduleTable,
  plateUtilisations,
  plateWarningsColumn,
  productsTable,
  scheduleTable,
  sizesTable,
  specTable,
  suggestTable,
  verificationTable,
  warningsColumn,
} from "../output";
import type { CellValue } from "../host/sheet";
import { refuseLostDoubts } from "./doubts";
import { ABSENT, anchorEntries, lengthEntries, literal, numberEntry, optionEntry, wordEntry } from "./entries";
import { fasteningFields, optionsAbout, siteTemperatureField, withOptions } from "./fields";
import { loadEntries, optionColumns, type PlainPlate, plainPlate } from "./plain-loads";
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
  /** For SCHEDULE. Without it, a schedule of the one job. */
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

function optionArguments(job: Job, names?: readonly string[]): string[] {
  const given = givenOptions(job).filter(([name]) => names?.includes(name) ?? true);
  return [
    ...given.flatMap(([name, value]) => [literal(name), literal(optionEntry(job, name, value))]),
    ...(job.catalog ? [literal("catalog"), job.catalog.reference] : []),
  ];
}

const anchorArguments = (job: Job) => [
  literal(wordEntry(job.product)),
  literal(wordEntry(job.size)),
  argument(numberEntry(job, job.hef)),
];

const memberArguments = (job: Job) => [
  ...[wordEntry(job.concrete), wordEntry(job.cracked), numberEntry(job, job.thickness)].map(argument),
  list(lengthEntries(job, job.edges, 4)),
];

/** A schedule of the one plate, on one support. */
function plateScheduleCall(job: PlateJob, headings: string[], loads: CellValue[][]): Call {
  const fields = plateTypeFields(job, "1");
  const plates = [fields.map(({ key }) => key), fields.map(({ value }) => value)];
  const table = [["Support", ...headings], ...loads.map((row) => [1, ...row])];
  return [
    [constant(plates), constant(table), ...optionArguments(job)],
    () => plateScheduleTable(new PlateSchedule(plates, table, optionsOf(job))),
  ];
}

function plateCall(name: (typeof PLATE_FUNCTIONS)[number], job: PlainPlate): Call {
  const tables = {
    PLATE: () => verificationTable(checkJob(job)),
    PLATEUTIL: () => plateUtilisations(plateOf(job), combinationsOf(job)),
    PLATEFORCES: () => plateForcesTable(checkJob(job)),
    PLATEEXPLAIN: () => plateExplainTable(checkJob(job)),
    PLATECHECK: () => plateCheckTable(plateOf(job), combinationsOf(job)),
    PLATEWARNINGS: () => plateWarningsColumn(job),
  };
  // The workbench cannot read a comma or a semicolon in the text of an array constant.
  const loads = loadEntries(job).map(([title, ...values]) => [
    String(title).replace(/[,;]/g, " ").slice(0, 100),
    ...values,
  ]);
  const headings = ["Name", ...LOAD_NAMES, ...optionColumns(job)];
  if (name === "PLATESCHEDULE") return plateScheduleCall(job, headings, loads);
  const args = [[headings, ...loads], anchorEntries(job), [lengthEntries(job, job.plate, 2)]];
  if (name === "PLATESUGGEST") {
    return [
      [...args.map(constant), ...memberArguments(job), ...optionArguments(job)],
      () => suggestTable(findPlateAnchors(args[0], job, optionsOf(job))),
    ];
  }
  return [
    [...args.map(constant), ...anchorArguments(job), ...memberArguments(job), ...optionArguments(job)],
    tables[name],
  ];
}

function specCall(job: FixingJob, property: string | undefined): Call {
  const state = [
    ["cracked", wordEntry(job.cracked)],
    ["thickness", numberEntry(job, job.thickness)],
  ].filter(([, value]) => argument(value as CellValue)) as CellValue[][];
  const options = [...state.flat().map(literal), ...optionArguments(job, ["steel", "temperature", "units"])];
  const { cracked, thickness } = job;
  const read = () => {
    const given = readSpecOptions(["cracked", cracked, "thickness", thickness, "units", job.options?.units]);
    return { ...optionsOf(job), cracked: given.cracked, thickness: given.thickness };
  };
  return [
    [...anchorArguments(job), argument(property ?? ""), ...options],
    () => specTable(readSpec({ ...job, property }, read())),
  ];
}

function callOf(name: FunctionName, job: FixingJob, { property, table }: FormulaExtras): Call {
  // PRODUCTS and the schedule of a table in the workbook do not check the job.
  if (name !== "PRODUCTS" && !(name === "SCHEDULE" && table)) refuseLostDoubts(job);
  const [product = "", size = "", hef = ""] = anchorArguments(job);
  const member = [...memberArguments(job), list(lengthEntries(job, job.spacings, 2)), ...optionArguments(job)];
  const fastening = [product, size, hef, ...member];
  const loads = [job.NEd, job.VEd].map((load) => literal(numberEntry(job, load, FORCE)));
  const resisting = () => fasteningOf(job, "resistance");
  const { NEd, VEd } = job;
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
      return [[...loads, ...fastening], () => verificationTable(checkJob(job))];
    case "HEFMIN":
      return [[...loads, product, size, ...member]];
    case "SUGGEST":
      return [[...loads, ...member], () => suggestTable(findAnchors({ ...job, NEd, VEd }, optionsOf(job)))];
    case "SCHEDULE": {
      const fields = fasteningFields(job);
      const own = [fields.map(({ key }) => key), fields.map(({ value }) => value)];
      // A table in the workbook has its own options, in its columns.
      const shared = table ? withOptions(job) : job;
      return [
        [table?.reference ?? constant(own), ...optionArguments(shared)],
        () => scheduleTable(new Schedule(table?.rows ?? own, optionsOf(shared))),
      ];
    }
    case "SPEC":
      return specCall(job, property);
    case "CURE":
    case "WORKTIME":
      return [
        [product, literal(siteTemperatureField(job).value), ...optionArguments(job, optionsAbout("site", "units"))],
      ];
    case "SIZES":
      return [
        [product, ...optionArguments(job, ["steel", "units"])],
        () => sizesTable(readFamily(job.product, optionsOf(job)), optionsOf(job)),
      ];
    case "PRODUCTS":
      return [optionArguments(job, []), () => productsTable(optionsOf({ ...job, options: {} }))];
    case "VERSION":
      return [[]];
    default:
      throw unreadable("function", `${name} takes a base plate, and this design has none`);
  }
}

/** The PLATE functions take a `PlateJob`. Input that the function refuses gives a result of one cell. */
export function formulaFor(name: FunctionName, job: Job, extras: FormulaExtras = {}): Formula {
  const forPlate = PLATE_FUNCTIONS.find((each) => each === name);
  const [args, result] = forPlate && isPlateJob(job) ? plateCall(forPlate, plainPlate(job)) : callOf(name, job, extras);
  while (args.at(-1) === "") args.pop();
  const formula = `=ANCHOR.${name}(${args.join(",")})`;
  if (formula.length > LONGEST_FORMULA) {
    throw unreadable("formula", `it would be longer than Excel's ${LONGEST_FORMULA} characters; use a template`);
  }
  const table = result && attempt(result);
  if (!table || table instanceof Refusal) return { formula, rows: 1, columns: 1 };
  return { formula, rows: table.length, columns: table[0]?.length ?? 1 };
}

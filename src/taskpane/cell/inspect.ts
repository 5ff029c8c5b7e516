/** Runs a call as its cell does, to give the steps behind a result or the reason for an error. */
import {
  assess,
  curingTime,
  explain,
  type Fastening,
  type Notices,
  noticesOf,
  shearResistance,
  type Step,
  tensionResistance,
  workingTime,
} from "../../engine";
import {
  findAnchors,
  findLeastDepth,
  findPlateAnchors,
  PlateSchedule,
  readFamily,
  readFastening,
  readLoads,
  readOptions,
  readSite,
  readSpec,
  readSpecOptions,
  readUnits,
  Schedule,
} from "../../input";
import { attempt, Refusal, shown } from "../../messages";
import { checkedFixing, type CheckedJob, productsTable, sizesTable, specTable } from "../../output";
import { type Cells, cellsOf, checkCells, type ResolvedCall } from "./resolve";
import type { KnownFunction } from "./signatures";

export interface Explanation {
  readonly steps: readonly Step[];
  readonly notices: Notices;
}

function explanationOf(checked: CheckedJob): Explanation {
  const { warnings, assumptions } = checked.notices();
  const worst = "worst" in checked && checked.worst.count > 1 && checked.worst;
  const first = worst ? [`These steps are for ${worst.name}, the worst of ${worst.count} combinations.`] : [];
  return { steps: checked.trace().steps, notices: { warnings: [...first, ...warnings], assumptions } };
}

/** The units of the call's bare numbers and of its result. */
export const unitsOfCall = (call: ResolvedCall) => readUnits(cellsOf(call).options);

const resisting = (demand?: (fastening: Fastening) => number) => (cells: Cells) => {
  const fastening = readFastening(cells, readOptions(cells.options), "resistance");
  demand?.(fastening);
  return { steps: explain(fastening).steps, notices: noticesOf(fastening) };
};

const loaded = (cells: Cells) => explanationOf(checkCells(cells));

function atLeastDepth(cells: Cells): Explanation {
  const options = readOptions(cells.options);
  const [{ fastening }, loads] = [findLeastDepth(cells, options), readLoads(cells.NEd, cells.VEd, options)];
  return explanationOf(checkedFixing(fastening, loads, assess(fastening, loads), options));
}

const site = ({ product, temperature, options }: Cells) => readSite(product, temperature, readOptions(options));

/** A function that has no steps to show is run only to find its refusal. */
const RUN: Partial<Record<KnownFunction, (cells: Cells) => Explanation | void>> = {
  NRD: resisting(tensionResistance),
  NREC: resisting(tensionResistance),
  VRD: resisting(shearResistance),
  VREC: resisting(shearResistance),
  MODES: resisting(),
  EXPLAIN: resisting(),
  WARNINGS: resisting(),
  UTIL: loaded,
  CHECK: loaded,
  VERIFY: loaded,
  HEFMIN: atLeastDepth,
  PLATE: loaded,
  PLATEUTIL: loaded,
  PLATEFORCES: loaded,
  PLATEEXPLAIN: loaded,
  PLATECHECK: loaded,
  PLATEWARNINGS: loaded,
  SUGGEST: (cells) => void findAnchors(cells, readOptions(cells.options)),
  PLATESUGGEST: (cells) => void findPlateAnchors(cells.loads, cells, readOptions(cells.options)),
  SCHEDULE: ({ table, options }) => void new Schedule(table, readOptions(options)),
  PLATESCHEDULE: ({ plates, loads, options }) => void new PlateSchedule(plates, loads, readOptions(options)),
  SPEC: (cells) => void specTable(readSpec(cells, readSpecOptions(cells.options))),
  CURE: (cells) => void curingTime(...site(cells)),
  WORKTIME: (cells) => void workingTime(...site(cells)),
  SIZES: ({ product, options }) => void sizesTable(readFamily(product, readOptions(options)), readOptions(options)),
  PRODUCTS: ({ options }) => void productsTable(readOptions(options)),
  VERSION: () => undefined,
};

export const inspect = (call: ResolvedCall): Explanation | Refusal | undefined =>
  attempt(() => RUN[call.name]?.(cellsOf(call)) ?? undefined);

/** As the builds of Excel that pass an empty cell as 0 would make the call. */
function withZeros({ name, args }: ResolvedCall): ResolvedCall {
  const zeroed = args.map(({ value, ...rest }) => ({
    ...rest,
    value: Array.isArray(value) ? value.map((row) => row.map((cell) => cell ?? 0)) : value,
  }));
  return { name, args: zeroed };
}

/** Errors that Excel raises itself, whatever the arguments. */
export const EXCEL_REASONS: Record<string, string> = {
  "#SPILL!":
    "The result is a table, and has no room. Empty the cells that it needs. Nothing can spill within an Excel table: there, put the formula beside the table, with an empty column between.",
  "#CALC!":
    "Excel did not make the call. On the web it refuses whole columns, such as A:F, and may refuse over 10,000 cells. Refer to the rows in use, split the table, or open the workbook in desktop Excel.",
  "#BUSY!": "It is still being calculated.",
  "#NAME?": "The formula holds a name that is not known. Check its spelling, and put text in double quotes.",
};

/** In rows. From here on, a result with long notes may be too large. */
const LONG_TABLE = 5000;

export function reasonFor(calls: readonly ResolvedCall[]): string {
  for (const call of [...calls, ...calls.map(withZeros)]) {
    const result = inspect(call);
    if (result instanceof Refusal) return shown(result.text, unitsOfCall(call));
  }
  if (calls.some(({ name }) => !RUN[name])) return "Point at the cell, or at its error sign, to see the reason.";
  if (calls.some(({ args }) => args.some(({ value }) => Array.isArray(value) && value.length > LONG_TABLE))) {
    return "The arguments can be read, but the result may be over the 5 MB that Excel takes. Split the table between formulas.";
  }
  return "The ANCHOR function accepts these arguments. Look at the rest of the formula, or recalculate the sheet.";
}

const RECALCULATE = "Recalculate with Ctrl+Alt+F9, and wait for the end.";

export const STILL_CALCULATING = `The workbook is not fully calculated, so this may be an old result. ${RECALCULATE}`;

/** Excel may keep a cell's last OK while it waits for the next result. `call` is the CHECK that gave it. */
export function doubtAboutOk(call: ResolvedCall): string {
  const status = attempt(() => checkCells(cellsOf(call)).status);
  return status === "OK"
    ? ""
    : `This OK is an old result: its inputs give ${status instanceof Refusal ? "an error" : status}. ${RECALCULATE}`;
}

/** A call with its references replaced by what the cells hold. */
import { type Finding, findingsOf, settled } from "../../engine";
import { readOptions, type TableInWorkbook } from "../../input";
import { unreadable } from "../../messages";
import { type CheckedJob, checkJob } from "../../output";
import { rangeAddress, splitReference, tryParseRange } from "../../host/address";
import { parseTableReference } from "../../host/table-reference";
import type { Selection, Workbook } from "../../host/workbook";
import { messageOf } from "../errors";
import type { Shown } from "../model/text-table";
import type { Argument, Call } from "./parse";
import { isFunctionName, type KnownFunction, type Parameter, SIGNATURES } from "./signatures";

export interface Resolved {
  readonly parameter: Parameter | "options";
  /** As the formula has it. */
  readonly text: string;
  readonly value: Shown | Shown[][];
  /** As a formula on any sheet would write it. */
  readonly reference?: string;
  /** Where its cells are at present, such as "'Slab'!$A$1:$F$20", if that is known. */
  readonly address?: string;
}

export interface ResolvedCall {
  readonly name: KnownFunction;
  readonly args: readonly Resolved[];
  /** The findings of the schedule that it comes from, which its arguments do not show. */
  readonly findings?: readonly Finding[];
  /** What else the user should know about where it comes from. */
  readonly notes?: readonly string[];
}

/** With its sheet, and fixed, so that it means the same wherever it is written or copied. A name stays as it is. */
export function absoluteReference(reference: string, ownSheet: string): string {
  const { sheet = ownSheet, address } = splitReference(reference);
  if (!tryParseRange(address.replace(/#$/, ""))) return reference.trim();
  return `'${sheet.replace(/'/g, "''")}'!${address.toUpperCase().replace(/\$?([A-Z]+|\d+)/g, "$$$1")}`;
}

type Reader = Pick<Workbook, "read" | "locate">;

/** The cell that holds a formula. */
type Place = Pick<Selection, "sheet" | "cell">;

/** A name, a spill and a table keep their spelling, and so follow their cells, unless that depends on the place. */
export async function readReference(workbook: Reader, text: string, place: Place) {
  const reference = absoluteReference(text, place.sheet);
  const isPlain = tryParseRange(splitReference(text).address);
  const located = isPlain ? undefined : await workbook.locate?.(text, place);
  if (!located) return { value: await workbook.read(text, place.sheet), reference, address: isPlain && reference };
  const address = absoluteReference(located.range, located.sheet);
  const inTable = parseTableReference(text);
  const isRelative = inTable && (!inTable.table || inTable.parts.includes("#this row"));
  return {
    value: await workbook.read(located.range, located.sheet),
    reference: isRelative ? address : reference,
    address,
  };
}

async function resolve(argument: Argument, parameter: Resolved["parameter"], workbook: Reader, place: Place) {
  const { text } = argument;
  if (argument.kind === "omitted") return { parameter, text, value: null };
  if (argument.kind === "constant") return { parameter, text, value: argument.value };
  const subject = `The argument ${parameter} is ${text}`;
  if (argument.kind === "expression") {
    throw new Error(`${subject}, an expression that the pane cannot work out. Put it in a cell, and refer to that.`);
  }
  try {
    return { parameter, text, ...(await readReference(workbook, text, place)) };
  } catch (error) {
    throw new Error(`${subject}, which the pane cannot read. ${messageOf(error)}`);
  }
}

/** An export that was selected in part, or a longer one pasted over it, runs on under the range. */
async function loadsLeftOut(loads: Resolved | undefined, workbook: Reader, ownSheet: string): Promise<string> {
  const { sheet = ownSheet, address } = splitReference(loads?.reference ?? "");
  const area = tryParseRange(address);
  if (!area) return "";
  // There may be no rows under it.
  const under = await workbook
    .read(rangeAddress({ ...area, row: area.row + area.rows, rows: 2 }), sheet)
    .catch(() => []);
  if (!under.flat().some((cell) => typeof cell === "number")) return "";
  return `The numbers right under ${loads?.reference} are not checked: widen the schedule's range, or move them down.`;
}

/** Rejects, with a message fit to show, rather than guess at any argument. */
export async function resolveCall(
  { name, args }: Call,
  workbook: Reader,
  { sheet, cell }: Place,
): Promise<ResolvedCall> {
  if (!isFunctionName(name)) throw new Error(`There is no function ANCHOR.${name}. Check its spelling.`);
  const [, parameters] = SIGNATURES[name];
  const resolved = args.map((argument, i) => resolve(argument, parameters[i] ?? "options", workbook, { sheet, cell }));
  const call = { name, args: await Promise.all(resolved) };
  if (name !== "PLATESCHEDULE") return call;
  return { ...call, findings: findingsOf("missing-loads", await loadsLeftOut(call.args[1], workbook, sheet)) };
}

/** The table of own products: the one argument among the options that is a block of more than two columns. */
const isCatalog = ({ parameter, value }: Resolved) =>
  parameter === "options" && Array.isArray(value) && value.length > 1 && Number(value[0]?.length) > 2;

export function catalogOf({ args }: ResolvedCall): TableInWorkbook | undefined {
  const { value, reference } = args.find(isCatalog) ?? {};
  if (!Array.isArray(value)) return undefined;
  if (!reference) throw unreadable("catalog", "the pane takes own products from cells only; put the table in some");
  return { reference, rows: value };
}

/** Those that pass the call's own products on to another call. */
export const catalogArguments = ({ args }: ResolvedCall): Resolved[] =>
  args.filter(isCatalog).flatMap((table) => [{ parameter: "options", text: "catalog", value: "catalog" }, table]);

export type Cells = Record<Parameter, unknown> & { options: unknown[] };

/** The arguments by name, as the readers take them. */
export function cellsOf({ args }: ResolvedCall): Cells {
  const named = Object.fromEntries(args.map(({ parameter, value }) => [parameter, value]));
  const options = args.filter(({ parameter }) => parameter === "options").map(({ value }) => value);
  return { ...named, options } as Cells;
}

/** For the arguments of CHECK or PLATE. Throws the `Refusal` that the cell would show. */
export const checkCells = ({ options, ...job }: Cells): CheckedJob => checkJob(job, readOptions(options));

/** Its `findings`, of which those are accepted that its own options accept. */
export function findingsOfCall(call: ResolvedCall): Finding[] {
  const { findings = [] } = call;
  return findings.length > 0 ? settled({ accept: readOptions(cellsOf(call).options).accept ?? "" }, findings) : [];
}

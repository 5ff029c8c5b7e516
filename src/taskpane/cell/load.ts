/** From a call to the pane's form. A value outside a limit is loaded, to be explained there; an unreadable one is not. */
import { basicConcrete, basisOf, C20_25, concreteName, steelsOf } from "../../catalog";
import { basisOfMethod, type Finding } from "../../engine";
import {
  anchorFor,
  type Cell,
  concreteFor,
  type Family,
  findLeastDepth,
  givenDepth,
  listOfCells,
  mortarOf,
  type Options,
  readCracked,
  readFamily,
  readOptions,
  readSize,
  type TableInWorkbook,
} from "../../input";
import { attempt, message, Refusal, unreadable } from "../../messages";
import { fieldsUnder, inOtherFamily } from "../model/change-code";
import { basisIn, CODES } from "../model/codes";
import { inSystem } from "../model/convert";
import { doubtText } from "../model/doubts";
import {
  EDGE_FIELDS,
  type FieldName,
  type Form,
  FORM_OPTIONS,
  methodFields,
  optionsTakenBy,
  PLATE_FIELDS,
  SPACING_FIELDS,
  type Subject,
} from "../model/form";
import type { View } from "../model/state";
import { type Shown, tableText } from "../model/text-table";
import { type Measure, unitsFor } from "../units";
import { optionTexts } from "./option-texts";
import { catalogOf, type Cells, cellsOf, checkCells, type ResolvedCall } from "./resolve";
import { takes } from "./signatures";

type Fields = Partial<Record<FieldName, string>>;

export interface Loaded {
  readonly form: Form;
  readonly view: View;
  readonly focus: Subject;
  /** What the formula left open, and what the pane put there. */
  readonly notes: string[];
}

/** Whether the function describes a member, and so has something to load. */
export const isLoadable = (name: string): boolean => takes(name, "concrete");

const entryOf = ({ entry }: Measure, value: number | undefined) => (value === undefined ? "" : entry(value));

function lengths(names: readonly FieldName[], cell: Cell, argument: string, length: Measure): Fields {
  const cells = listOfCells(cell, argument, names.length);
  return Object.fromEntries(names.map((name, i) => [name, entryOf(length, length.read(cells[i], argument))]));
}

function anchorFields(family: Family, cells: Cells, options: Options, length: Measure): Fields {
  const choice = readSize(family, cells.size);
  const [first] = choice.variants;
  // A steel in the product's or the size's name has no other place in the form.
  const named = first?.steels?.length ? anchorFor(first, options, false).steel : undefined;
  const typical = choice.variants.length === 1 ? first?.size.hefTypical : undefined;
  return {
    // Beside an inch size, the name of a mortar means its US product.
    product: family.inInches && first ? first.product.name : family.name,
    size: first?.size.name,
    hef: entryOf(length, givenDepth(choice, length.read(cells.hef, "hef")) ?? typical),
    steel: named ?? options.steel ?? (first && steelsOf(first.product, first.size)[0]) ?? "",
    mortar: (first && basisOf(first.product) === "ACI" ? options.mortar : mortarOf(family, options)) ?? "",
  };
}

const textOfTable = (cell: Cell) => tableText(Array.isArray(cell) ? cell : [[cell as Shown]]);

function plateFields(cells: Cells, options: Options, length: Measure): Fields {
  for (const { name, only, topic } of FORM_OPTIONS) {
    if (only === "grid" && topic === "layout" && options[name])
      throw unreadable(name, "it is no option of a plate; leave it out");
  }
  return {
    ...lengths(PLATE_FIELDS, cells.plate, "plate", length),
    plateMethod: options.method ?? "",
    anchors: textOfTable(cells.anchors),
    loads: textOfTable(cells.loads ?? null),
  };
}

/** The form states its units, so it has to carry the call's finding that the units were not stated. */
function unitFindings(cells: Cells): Finding[] {
  const result = attempt(() => checkCells(cells));
  return result instanceof Refusal ? [] : result.findings.filter(({ code }) => code === "units");
}

/** Throws a `Refusal` for what cannot be read. */
export function loadCall(call: ResolvedCall, given: Form, catalog?: TableInWorkbook): Loaded {
  const { name } = call;
  const cells = cellsOf(call);
  const options = readOptions(cells.options);
  const isPlate = takes(name, "anchors");
  const hasLoads = takes(name, "NEd");
  const notes = [...(call.notes ?? [])];
  // A plate has a field of its own for the method, and a grid has no table to read.
  const taken = optionsTakenBy(isPlate ? "plate" : "fastening").filter((each) =>
    isPlate ? each.name !== "method" : each.topic !== "table",
  );

  const family = takes(name, "product") ? readFamily(cells.product, options) : undefined;
  const product = family && readSize(family, cells.size).variants[0]?.product;
  const basis = product ? basisOf(product) : basisOfMethod(options.method ?? "datasheet");
  let [concrete, cracked] = [concreteFor(basis, cells.concrete, options.units), readCracked(cells.cracked)];
  if (!isPlate && !hasLoads) {
    const basic = product ? basicConcrete(product) : C20_25;
    if (!concrete) notes.push(`It names no concrete, which means ${concreteName(basic)}.`);
    if (cracked === undefined) notes.push("It names no crack state, which means non-cracked.");
    notes.push("It has no loads, so the pane keeps its own.");
    [concrete, cracked] = [concrete ?? basic, cracked ?? false];
  }

  const texts = optionTexts(cells.options, taken);
  const { length, force, system } = unitsFor(options.units);
  // The fields that the call does not fill keep their values, so they are converted to the call's units.
  const form = inSystem(given, system);
  if (form instanceof Refusal)
    throw unreadable("units", message`it is in other units than the pane's plate, whose ${form.text}`);
  // A search names no anchor. The pane keeps its own, or takes a like one if that is of the other code.
  const [own] = family || basis === basisIn(form, catalog) ? [form] : inOtherFamily(form, basis, catalog);
  const kept = { product: own.product, size: own.size, hef: own.hef, steel: own.steel };
  const fields: Fields = {
    ...fieldsUnder(form, basis),
    ...texts,
    doubt: doubtText(
      [...(call.findings ?? []), ...(product && (isPlate || hasLoads) ? unitFindings(cells) : [])],
      system,
    ),
    catalog: catalogOf(call)?.reference ?? form.catalog,
    concrete: concrete ? concreteName(concrete) : "",
    cracked: cracked === undefined ? "" : cracked ? "cracked" : "non-cracked",
    thickness: entryOf(length, length.read(cells.thickness, "thickness")),
    ...lengths(EDGE_FIELDS, cells.edges, "edges", length),
    ...(isPlate ? plateFields(cells, options, length) : lengths(SPACING_FIELDS, cells.spacings, "spacings", length)),
    ...(options.method && !isPlate && methodFields(options.method)),
    ...(family ? anchorFields(family, cells, options, length) : { ...kept, findSteel: options.steel ?? "" }),
  };
  if (hasLoads)
    for (const load of ["NEd", "VEd"] as const) fields[load] = entryOf(force, force.read(cells[load], load));
  if (name === "HEFMIN") {
    const least = attempt(() => findLeastDepth(cells, options));
    if (least instanceof Refusal) notes.push("It finds no depth, so choose one.");
    fields.hef = least instanceof Refusal ? fields.hef : length.entry(least.fastening.hef);
  }
  if (basis === "ACI")
    for (const field of ["method", "plateMethod"] as const) fields[field] ||= CODES.ACI.methods[field];
  const [view, focus] = isPlate ? (["plate", "plate"] as const) : (["design", "fastening"] as const);
  return { form: { ...form, ...fields }, view: /SUGGEST$/.test(name) ? "find" : view, focus, notes };
}

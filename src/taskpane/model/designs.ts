/** The designs that the form's text stands for. */
import { isOpen, type Point } from "../../engine";
import {
  ACCIDENTS,
  Combinations,
  LOAD_NAMES,
  type LoadRow,
  missingLoads,
  NO_ROWS,
  type Options,
  readOptions,
  readPoints,
  ROW_LISTS,
} from "../../input";
import { attempt, Refusal } from "../../messages";
import { evaluate } from "../../output";
import {
  type CombinationInput,
  type Design,
  optionsOf,
  type PlateDesignInput,
  type SetupInput,
  type TableInWorkbook,
} from "../../sheets";
import { measureOfLoad, type PaneUnits, unitsOf } from "../units";
import { isOwnProduct, takesCracks } from "./choices";
import { carriedBy, refuseOpen, settledBy, withoutCode } from "./doubts";
import {
  EDGE_FIELDS,
  type FieldName,
  type Form,
  type FormOption,
  optionsTakenBy,
  PRESELECTED,
  SPACING_FIELDS,
  type Subject,
  TITLE_BLOCK,
  WITHOUT_PRODUCT_OPTIONS,
} from "./form";
import { parseTable, tableText } from "./text-table";

const pick = (form: Form, names: readonly FieldName[]) => Object.fromEntries(names.map((name) => [name, form[name]]));

const optionsIn = (form: Form, options: readonly FormOption[]) =>
  pick(
    form,
    options.map(({ name }) => name),
  );

export function crackState(form: Form, catalog: TableInWorkbook | undefined): string {
  if (form.cracked !== PRESELECTED) return form.cracked;
  return takesCracks(form, catalog) ? "cracked" : "non-cracked";
}

function setupOf(form: Form, catalog: TableInWorkbook | undefined): SetupInput {
  const { product, size, hef, concrete, thickness, siteTemperature } = form;
  return {
    product,
    size,
    hef,
    concrete,
    cracked: crackState(form, catalog),
    thickness,
    edges: EDGE_FIELDS.map((name) => form[name]),
    siteTemperature,
    catalog: isOwnProduct(product, catalog) ? catalog : undefined,
    title: pick(form, Object.keys(TITLE_BLOCK) as FieldName[]),
  };
}

export function designOf(form: Form, catalog?: TableInWorkbook): Design {
  const setup = setupOf(form, catalog);
  const { NEd, VEd } = form;
  const options = optionsIn(form, optionsTakenBy("fastening"));
  return { ...setup, options, spacings: SPACING_FIELDS.map((name) => form[name]), NEd, VEd };
}

/** Without what belongs to the present product, which must not narrow a search. */
const forAnyProduct = <Input extends SetupInput>(design: Input, form: Form, catalog?: TableInWorkbook): Input => ({
  ...design,
  cracked: form.cracked === PRESELECTED ? "cracked" : form.cracked,
  catalog,
  options: {
    ...design.options,
    ...WITHOUT_PRODUCT_OPTIONS,
    ...withoutCode(form, "second-hand"),
    steel: form.findSteel,
  },
});

export const briefOf = (form: Form, catalog?: TableInWorkbook): Design =>
  forAnyProduct(designOf(form, catalog), form, catalog);

export const plateBriefOf = (form: Form, catalog?: TableInWorkbook): PlateDesignInput =>
  forAnyProduct(layoutOf(form, catalog), form, catalog);

/** A formula or a sheet holds bare numbers and names, without supports, titles or a loaded cell. So it would lose these doubts. */
export function refuseDoubts(form: Form, catalog: TableInWorkbook | undefined, subject: Subject): void {
  const own = attempt(() => {
    const job = subject === "plate" ? layoutOf(form, catalog) : designOf(form, catalog);
    if (subject === "fastening") return evaluate(job, optionsOf(job));
    return evaluate({ ...job, loads: parseTable(form.loads, "loads") }, { ...optionsOf(job), ...readingOptions(form) });
  });
  const lost =
    own instanceof Refusal ? [] : own.findings.filter(({ code }) => code === "units" || code === "unfactored");
  refuseOpen([...carriedBy(form), ...lost]);
}

/** What a row's columns and the lists say of it, as options of its own. */
function ownOptions({ options: given }: Combinations, row: LoadRow): CombinationInput["options"] {
  const stated = ACCIDENTS.filter((accident) => row[accident] === "yes" || row[accident] === "no").map((accident) => [
    accident,
    row[accident] === "no" ? "none" : (given[accident] ?? "none").replace("none", "yes"),
  ]);
  return stated.length > 0 || row.options ? { ...Object.fromEntries(stated), ...row.options } : undefined;
}

/** A doubt that comes from a title or from another row would be lost with them, so the row's name takes it on. */
function hintsOf(row: LoadRow): string {
  const { suggests } = row.label;
  const hidden = ACCIDENTS.filter(
    (accident) => row[accident] === "maybe" && !suggests[accident] && !suggests.accidental,
  );
  return hidden.map((accident) => ` (${accident}?)`).join("");
}

/** The options for loads from `combinationsIn`, whose rows say themselves what the lists said. */
export function withoutLists<Texts extends NonNullable<SetupInput["options"]>>(texts: Texts, given: Options): Texts {
  const isBoth = ACCIDENTS.every((accident) => (given[accident] ?? "none") !== "none");
  // No plate is seismic and in fire at once, so one of the two is left to the rows.
  const dropped = isBoth && (given.fireRows === undefined ? "seismic" : "fire");
  const serviceRows = given.serviceRows === undefined ? "" : NO_ROWS;
  return { ...texts, seismicRows: "", fireRows: "", serviceRows, ...(dropped && { [dropped]: "" }) };
}

/** The loads as they were read, with a row for each corner of an envelope. */
export function combinationsIn(
  table: Combinations,
  units: PaneUnits,
  rows: readonly LoadRow[] = table.entries,
  namesSupport = false,
): CombinationInput[] {
  return rows.flatMap((row) => {
    const { role, fault, opposite, support } = row;
    if (role !== "combination") return [];
    if (fault) throw table.inRow(row, fault);
    if (opposite?.fault) throw table.inRow(opposite, opposite.fault);
    if (table.isRepeat(row)) return [];
    const name = (namesSupport ? `${support}: ` : "") + table.nameOf(row) + hintsOf(row);
    const options = ownOptions(table, row);
    return table.loadsOf(row).map((loads) => {
      const shown = LOAD_NAMES.map((load) => [load, measureOfLoad(units, load).shown(loads[load])]);
      return { name, ...Object.fromEntries(shown), ...(options && { options }) };
    });
  });
}

/** Those that say how the plate's table of loads is read. */
export function readingOptions(form: Form): Options {
  const ofTable = optionsTakenBy("plate").filter(({ topic }) => topic === "table" || topic === "units");
  return readOptions(Object.entries(optionsIn(form, ofTable)).flat());
}

export const loadTableOf = (form: Form): Combinations =>
  new Combinations(
    parseTable(form.loads, "loads"),
    readOptions(Object.entries(optionsIn(form, optionsTakenBy("plate"))).flat()),
  );

const pointsIn = (form: Form) => readPoints(parseTable(form.anchors, "anchors"), { units: unitsOf(form).system });

export const anchorsIn = (form: Form): Point[] | Refusal => attempt(() => pointsIn(form));

export const anchorsText = (points: readonly Point[], { length }: PaneUnits): string =>
  tableText([["x", "y"], ...points.map(({ x, y }) => [length.entry(x), length.entry(y)])]);

/** The plate without its loads. */
export function layoutOf(form: Form, catalog?: TableInWorkbook): PlateDesignInput {
  const setup = setupOf(form, catalog);
  // The design's loads are those that were read, so what says how to read them must not act a second time.
  // The lists stay, because they keep `seismic` and `fire` from holding for the whole plate.
  const lists: string[] = Object.values(ROW_LISTS);
  const taken = optionsTakenBy("plate").filter(({ name, topic }) => topic !== "table" || lists.includes(name));
  const options = { ...optionsIn(form, taken), method: form.plateMethod };
  const anchors = pointsIn(form).map(({ x, y }) => [x, y].map(unitsOf(form).length.cell));
  return { ...setup, options, anchors, plate: [form.lx, form.ly], loads: [] };
}

/** Refuses rather than lose what could turn the verdict. */
export function plateDesignOf(form: Form, catalog?: TableInWorkbook): PlateDesignInput {
  const [layout, table] = [layoutOf(form, catalog), loadTableOf(form)];
  const rows = table.entries.filter(({ role }) => role === "combination");
  const found = [
    ...table.table.remarks.findings,
    ...rows
      .flatMap(({ findings }) => settledBy(form, findings))
      .filter(isOpen)
      .slice(0, 1),
    ...missingLoads(table.entries, table),
  ];
  refuseOpen(settledBy(form, found));
  const hasSupports = new Set(rows.map(({ support }) => support)).size > 1;
  const options = withoutLists(layout.options ?? {}, table.options);
  return { ...layout, options, loads: combinationsIn(table, unitsOf(form), rows, hasSupports) };
}

export function dated<Input extends SetupInput>(design: Input): Input {
  const locale = design.options?.units === "US" ? "en-US" : "en-GB";
  const date = new Date().toLocaleDateString(locale, { day: "numeric", month: "short", year: "numeric" });
  return { ...design, title: { ...design.title, date } };
}

/** What a report is made of. */
export function signedDesignOf(form: Form, catalog: TableInWorkbook | undefined, subject: Subject) {
  refuseDoubts(form, catalog, subject);
  return dated(subject === "plate" ? plateDesignOf(form, catalog) : designOf(form, catalog));
}

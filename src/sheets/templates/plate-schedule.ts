/** Every base plate of a building: a row for each type, checked against the reactions of its supports. */
import { type JobOption, type PlateJob, plateOf, ROW_LISTS, type RowKind, type TableInWorkbook } from "../../input";
import { SEARCHED } from "../../output";
import { cellAddress, splitReference, tryParseRange } from "../../host/address";
import type { SheetSpec } from "../../host/sheet";
import { refuseOpen } from "../doubts";
import { ABSENT, literal } from "../entries";
import { applicableOptions, optionFields, optionsAbout, without, word } from "../fields";
import { catalogRanges, fixedArguments, guarded, referenceTo, strayEntries } from "../layout/guards";
import { absolute, area, formula, linesIn, Page } from "../layout/page";
import { conditionsOf, type ScheduleTable, scheduleTableOn, summaryRows, widthsOf } from "../layout/schedule";
import { footerOf } from "../layout/sections";
import { DOUBTFUL, INPUT, LEFT, MUTED } from "../layout/theme";
import { plateOptionFields, plateTypeFields } from "../plate-fields";
import { notationOf } from "../units";

/** The names that each of the three options lists. */
export type RowLists = Readonly<Partial<Record<(typeof ROW_LISTS)[RowKind], readonly string[]>>>;

export interface PlateScheduleInput {
  /** As pasted, with the title, heading and unit rows. */
  readonly reactions: TableInWorkbook;
  /** A value of the option, or blank for the plate's own axes and headings. */
  readonly axes?: string;
  readonly lists?: RowLists;
  /** The first type starts with all of them. */
  readonly supports: readonly (string | number)[];
  /** The first type. Its loads are not used, and its anchors must be a grid about its centre. */
  readonly plate: PlateJob;
}

const SPARE_ROWS = 30;

/** In characters. A cell that is read may hold a thousand. */
const LONGEST_LIST = 600;

/** Joins the parts with commas, into as many texts as are needed for each to fit in a cell. */
function inCells(parts: readonly string[]): string[] {
  const lists: string[] = [];
  for (const part of parts) {
    const last = lists.pop();
    lists.push(...(last === undefined ? [part] : last.length < LONGEST_LIST ? [`${last}, ${part}`] : [last, part]));
  }
  return lists;
}

/** "1-4, 7" for 1, 2, 3, 4 and 7. A long list takes several rows, and a name that holds a separator one of its own. */
export function supportLists(supports: readonly (string | number)[]): string[] {
  const runs: string[][] = [];
  for (const name of new Set(supports.map(String))) {
    const last = runs.at(-1);
    if (last && /^[1-9]\d*$/.test(name) && last.at(-1) === String(Number(name) - 1)) last.push(name);
    else runs.push([name]);
  }
  const standsAlone = (name: string) => /[,;&]| and /.test(name);
  const parts = runs.flatMap((run) => (run.length > 2 ? [`${run[0]}-${run.at(-1)}`] : run));
  return [...inCells(parts.filter((name) => !standsAlone(name))), ...parts.filter(standsAlone)];
}

function worstOf({ cellsOf, resultColumn }: ScheduleTable): string {
  const utilisations = cellsOf(resultColumn("Utilisation"));
  const at = (column: number) => `INDEX(${cellsOf(column)},MATCH(MAX(${utilisations}),${utilisations},0),1)`;
  const [combination, governing, note] = (["Combination", "Governing", "Note"] as const).map(resultColumn).map(at);
  return `IF(COUNT(${utilisations})>0,${at(0)}&" under "&${combination}&": "&${governing}&". "&${note},"")`;
}

function uncoveredOf({ cellsOf, resultColumn, results }: ScheduleTable): string {
  const words = SEARCHED.uncoveredSupports;
  const notes = cellsOf(resultColumn("Note"));
  const note = `INDEX(${notes},MATCH(1,IF(ISNUMBER(FIND("${words}",${notes})),1,0),0),1)`;
  const rest = `MID(${note},FIND("${words}",${note})+${words.length},32000)&" "`;
  return `IF(ISERROR(${results}),"",IFERROR(LEFT(${rest},FIND(". ",${rest})-1),"none"))`;
}

export function plateScheduleSheet(input: PlateScheduleInput): SheetSpec {
  const { reactions, axes, supports, plate: job } = input;
  refuseOpen(job.findings);
  const plate = plateOf(job);
  const shown: JobOption[] = ["steel", "method", "accept", "turn", ...applicableOptions(plate, ["plate"])];
  const ofTable = optionsAbout("table").filter((name) => name !== "turn");
  const options = without(plateOptionFields(job, shown), ...ofTable, ...optionsAbout("site"));
  const lists = supportLists(supports);
  const given = (lists.length > 0 ? lists : [""]).map((list) => [
    word("Mark", "", "P1"),
    ...plateTypeFields(job, list),
    ...options,
  ]);
  const widths = widthsOf(given[0] ?? []);
  const page = new Page("Plate schedule", notationOf(job), [...widths, 75, 75, 120, 65, 600]);
  page.title("Schedule of base plates");
  page.note(
    `One row for each type of plate; support lists its supports, as in "1-4, 7". The anchors are a grid about the ` +
      `plate's centre. Type ${ABSENT} for an absent edge, spacing or option. ${page.notation.statement}`,
  );
  const writeSummary = summaryRows(page);
  const line = (label: string) =>
    String(page.add([label, null], { style: { ...LEFT, wrap: false }, styles: [MUTED] })[1]);
  const [worst = "", uncovered = "", source = ""] = ["Worst", "Not covered", "Reactions"].map(line);
  const reading = optionFields({ ...job, options: { axes, headings: job.options?.headings } }, ["axes"]);
  const kinds = Object.values(ROW_LISTS).flatMap((name) =>
    inCells(input.lists?.[name] ?? [ABSENT]).flatMap((list) =>
      optionFields({ ...job, options: {} }, [name]).map((field) => ({ ...field, value: list })),
    ),
  );
  const settings = [...reading, ...kinds].map((field) => {
    const hint = ` ${field.label}. ${ABSENT} for ${field.absent}.`;
    const [, cell = ""] = page.add([field.key, field.value, hint], { style: {}, styles: [MUTED, INPUT, MUTED] });
    page.offer(cell, field);
    // These rows are frozen, so a long list of names must not make them tall.
    if (linesIn(String(field.value), widths[1] ?? 0) > 2) page.setLines(page.row - 1, 2);
    return { key: field.key, cell: absolute(cell) };
  });

  const loads = referenceTo(reactions);
  const rows = given.length + SPARE_ROWS;
  const table = scheduleTableOn(page, {
    name: "PLATESCHEDULE",
    given,
    rows,
    args: [
      guarded(loads),
      ...settings.flatMap(({ key, cell }) => [literal(key), guarded(cell)]),
      ...fixedArguments(job),
    ],
    loads,
    ranges: [...settings.map(({ cell }) => cell), ...catalogRanges(job)],
  });
  const { top } = table;
  for (const column of [1, table.resultColumn("Note")])
    page.style(area(top + 1, column, rows), { ...LEFT, wrap: true });
  for (let i = 0; i < rows; i++)
    page.setLines(top + 1 + i, Math.max(i < given.length ? 4 : 2, linesIn(lists[i] ?? "", widths[1] ?? 0)));

  // A longer export that is pasted over the first runs on under the range.
  const runsOn = tryParseRange(splitReference(loads).address) ? `${strayEntries(loads, 2)}>0` : "FALSE";
  const beyond = `There are entries right under the reactions, which are not checked. Widen their range in cell ${cellAddress(top, widths.length)}.`;
  page.put(worst, formula(worstOf(table)));
  page.put(uncovered, formula(uncoveredOf(table)));
  page.put(source, formula(`IF(${runsOn},"${beyond}",ROWS(${loads})&${literal(` rows, at insertion in ${loads}`)})`));
  const doubts = [`${uncovered}<>"none"`, `LEFT(${source},5)="There"`];
  [uncovered, source].forEach((range, i) => page.highlights.push({ range, when: `=${doubts[i]}`, style: DOUBTFUL }));
  writeSummary(table, {
    unchecked: "rows with supports but no plate",
    conditions: conditionsOf(job),
    isInDoubt: `OR(${doubts})`,
  });
  return page.spec({ footer: footerOf(job.title), landscape: true, frozenRows: top + 1, titleRow: top });
}

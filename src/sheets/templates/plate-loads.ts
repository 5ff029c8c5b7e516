/** A base plate's table of load combinations, with PLATECHECK beside it, so that an inserted row has results too. */
import { combinationsOf, LOAD_NAMES, OPTIONS, plateOf } from "../../input";
import { HEADINGS, plateCheckTable } from "../../output";
import { cellAddress } from "../../host/address";
import { ABSENT, literal } from "../entries";
import { optionFields, withOptions } from "../fields";
import { guarded, hasSameNumbers, strayEntries } from "../layout/guards";
import { absolute, area, formula, type Page } from "../layout/page";
import { gravestFormula } from "../layout/status";
import {
  AS_TEXT,
  CENTRE,
  HEADING,
  INPUT,
  MUTED,
  RIGHT,
  RULED,
  statusColours,
  UTILISATION_FORMAT,
} from "../layout/theme";
import { loadEntries, optionColumns, type PlainPlate } from "../plain-loads";
import type { Notation } from "../units";

const SIGNS =
  "Loads act at the plate's centre, or at loadX and loadY. N > 0 is tension, Mx > 0 lifts +y, My > 0 lifts −x, Mz > 0 turns from +x to +y.";
const LOAD_COLUMNS = 1 + LOAD_NAMES.length;
const loadHeadings = ({ UNIT }: Notation) => [
  "Name",
  ...LOAD_NAMES.map((name, i) => `${name} [${i < 3 ? UNIT.force : UNIT.moment}]`),
];
const UNDER_TABLE = literal("There are entries under the table of loads. Insert rows within it, and move them there.");
const NO_HEADING = literal("A column of the loads has entries but no heading. Give it one, or clear it.");
const RESULTS = HEADINGS.PLATECHECK;
type Result = (typeof RESULTS)[number];

/** The columns of a page that shows a table which stands aside. Its first two hold the name and the loads. */
const SHOWN: Record<Result, number> = { Note: 2, Utilisation: 3, Status: 4, Governing: 5 };

const VARYING = OPTIONS.filter(({ perCombination }) => perCombination).map(({ name }) => name);

/** Columns for further options. They start without headings, as the note would list an empty column as not read. */
const FREE_COLUMNS = 2;

/** The widths of the columns that follow the name and the six loads. */
export const furtherWidths = (job: PlainPlate): number[] => [
  ...Array<number>(optionColumns(job).length + FREE_COLUMNS).fill(80),
  ...[70, 75, 65, 300],
];

/** Shows the table, row for row and under its own headings. `cellsOf` gives one of its columns. */
function showOnPage(page: Page, top: number, cellsOf: (offset: number) => string, options: number): void {
  const loads = LOAD_NAMES.map((_, i) => `IFERROR(ROUND(${cellsOf(1 + i)},3),${cellsOf(1 + i)})`);
  const lines = [loads.slice(0, 3), loads.slice(3)].map((three) => three.join('&";  "&')).join("&CHAR(10)&");
  const own = Array.from({ length: options }, (_, i) => {
    const cells = cellsOf(LOAD_COLUMNS + i);
    const heading = `INDEX(${cells},1,1)`;
    return `&IF((${cells}="")+(${cells}="${ABSENT}")+(${cells}=${heading})>0,"",CHAR(10)&${heading}&" "&${cells})`;
  });
  const isEmpty = `IFERROR(${LOAD_NAMES.map((_, i) => cellsOf(1 + i)).join("&")},"?")=""`;
  page.put(cellAddress(top, 0), formula(`${cellsOf(0)}&""`));
  page.put(cellAddress(top, 1), formula(`IF(${isEmpty},"",${lines}${own.join("")})`));
  RESULTS.forEach((name, i) =>
    page.put(cellAddress(top, SHOWN[name]), formula(guarded(cellsOf(LOAD_COLUMNS + options + i)))),
  );
}

/** The table starts in `column`. Where that is aside, the page shows a copy. */
export function loadsSection(page: Page, column: number, job: PlainPlate, spare: number) {
  const names = optionColumns(job);
  const [headings, given] = [[...loadHeadings(page.notation), ...names], loadEntries(job)];
  const [count, width, isAside] = [given.length + spare, headings.length + FREE_COLUMNS, column > 0];
  const beside = (name: Result) => column + width + RESULTS.indexOf(name);
  const shown = (name: Result) => (isAside ? SHOWN[name] : beside(name));
  page.section("Load combinations");
  page.note(
    `${SIGNS} For an option that differs between combinations, pick it as a free column's heading; where its cell is blank or ${ABSENT}, it is as under Input.` +
      (isAside ? " Change the loads to the right of the page." : ""),
  );

  const top = page.row;
  [headings, ...given].forEach((row, i) =>
    row.forEach((value, k) => page.put(cellAddress(top + i, column + k), value)),
  );
  page.skip(isAside ? 3 : 1);
  const results = plateCheckTable(plateOf(job), combinationsOf(job)).filter((row) => row.some(Boolean));
  for (let i = 0; i < count; i++) {
    const texts = Array<unknown>(page.columns).fill("");
    [texts[0], texts[shown("Note")]] = [given[i]?.[0], results[i + 1]?.[RESULTS.indexOf("Note")]];
    const own = given[i]?.slice(LOAD_COLUMNS).filter((value) => value !== ABSENT) ?? [];
    page.skipFor(texts, isAside ? 2 + own.length : i < given.length ? 2 : 1);
  }
  const cellsOf = (at: number, columns = 1) => absolute(area(top, at, count + 1, columns));
  if (isAside) showOnPage(page, top, (offset) => cellsOf(column + offset), width - LOAD_COLUMNS);

  page.style(area(top + 1, 0, count, page.columns), RULED);
  page.style(area(top, 0, 1, page.columns), HEADING);
  page.style(area(top, column, 1, width + RESULTS.length), HEADING);
  page.style(area(top + 1, column, count, width), INPUT);
  page.style(area(top + 1, column, count), AS_TEXT);
  page.style(area(top, column + 1, count + 1, width - 1), RIGHT);
  const free = area(top, column + headings.length, 1, FREE_COLUMNS);
  page.style(free, INPUT);
  page.offer(free, { choices: VARYING, isWord: true });
  for (const field of optionFields(withOptions(job), names))
    page.offer(area(top + 1, column + headings.indexOf(field.key), count), {
      ...field,
      choices: field.choices && [...new Set([...field.choices, ABSENT])],
    });
  for (const at of isAside ? [beside, shown] : [beside]) {
    page.style(area(top, at("Utilisation"), count + 1), UTILISATION_FORMAT);
    for (const name of ["Governing", "Status"] as const) page.style(area(top, at(name), count + 1), CENTRE);
    page.style(area(top + 1, at("Note"), count), MUTED);
  }

  const [range, statuses] = [cellsOf(column, width), cellsOf(beside("Status"))];
  const unheaded = `IFERROR(SUMPRODUCT((${absolute(area(top, column, 1, width))}="")*(${range}<>"")),0)`;
  return {
    range,
    /** The cell that PLATECHECK is to fill. */
    corner: cellAddress(top, column + width),
    /** A formula for the reason that nothing can be calculated. It gives "" if there is none. */
    lack: `IF(${strayEntries(range)}>0,${UNDER_TABLE},IF(${unheaded}>0,${NO_HEADING},""))`,
    /** A condition: the results stand right beside the table. */
    isWhole: `COLUMNS(${cellsOf(column, width + 1)})=COLUMNS(${range})+1`,
    status: gravestFormula((status) => `COUNTIF(${statuses},"${status}")>0`, "ERROR"),
    highest: `MAX(${cellsOf(beside("Utilisation"))})`,
    isIssued: hasSameNumbers(range, [headings, ...given]),
    colour: (isFresh: string) =>
      page.highlights.push(
        ...statusColours(area(top + 1, shown("Status"), count), cellAddress(top + 1, shown("Status")), isFresh),
      ),
  };
}

/** Takes the columns for a table beside the page, and gives the first. */
export const loadsAside = (page: Page, job: PlainPlate): number =>
  page.aside("Loads, beside their section", [...Array<number>(LOAD_COLUMNS).fill(72), ...furtherWidths(job)]);

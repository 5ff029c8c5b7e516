/** The bill of materials of a schedule, as it stands at insertion. */
import { isGiven } from "../../catalog";
import { holeOf } from "../../engine";
import { givenOptions, type Job, type Matrix, optionsOf, PlateSchedule, Schedule } from "../../input";
import { joined, message, present, unreadable } from "../../messages";
import { cellAddress, splitReference, tryParseRange } from "../../host/address";
import type { CellContent, SheetSpec, Style } from "../../host/sheet";
import { absolute, area, formula, Page } from "../layout/page";
import { footerOf } from "../layout/sections";
import { BAD, BOLD, DOUBTFUL, GOOD, INPUT, LEFT, RIGHT, RULED } from "../layout/theme";
import { FORMAT, notationOf } from "../units";
import {
  isInjected,
  type Item,
  mortarOf,
  type PlateItem,
  type Remark,
  remarkOn,
  takeOff,
  takeOffPlates,
} from "./take-off";

export interface BillExtras extends Pick<Job, "catalog" | "options" | "title"> {
  /** Where the rows come from, such as "Schedule!A6:U306". */
  readonly source?: string;
  /** The loads of a schedule of plates, as PLATESCHEDULE takes them. Absent for one of fixings. */
  readonly loads?: Matrix;
}

const ALIGNED = { styles: [LEFT, LEFT, RIGHT, RIGHT, RIGHT, RIGHT, LEFT] };
const decimals = (numberFormat: string): Style => ({ ...RIGHT, numberFormat });
const sum = (page: Page, top: number, column: number) => formula(`SUM(${area(top, column, page.row - top)})`);

function platesSection(page: Page, plates: readonly PlateItem[]): void {
  const { UNIT, rounded, inWords } = page.notation;
  page.section("Plates");
  page.headings([`Size, ${UNIT.length}`, "", "Steel", `Thickness, ${UNIT.length}`, "", "Plates", ""], ALIGNED);
  const top = page.row;
  for (const { lx, ly, thickness, steel, count } of plates)
    page.add(
      [
        `${rounded(lx)} × ${rounded(ly)}`,
        null,
        steel ? inWords(steel) : null,
        thickness ? rounded(thickness) : "not given",
        null,
        count,
        null,
      ],
      ALIGNED,
    );
  page.add(["All plates", sum(page, top, 5), null], { spans: [5], style: BOLD });
}

function anchorsSection(page: Page, items: readonly Item[]): void {
  const { UNIT, rounded, inWords } = page.notation;
  page.section("Anchors");
  page.headings(["Product", "Size", "Steel", `hef, ${UNIT.length}`, "", "Anchors", ""], ALIGNED);
  const top = page.row;
  for (const { setup, count, ordered } of items) {
    const { product, size, steel } = setup.anchor;
    const remark = inWords(joined([ordered && message`Scheduled as ${ordered}`, remarkOn(setup)], ". "));
    page.add([product.name, size.name, steel, rounded(setup.hef), null, count, remark], ALIGNED);
  }
  page.add(["Total", sum(page, top, 5), null], { spans: [5], style: BOLD });
}

function bitsSection(page: Page, items: readonly Item[]): void {
  const { UNIT, rounded, runOf } = page.notation;
  const bits = new Map<number, { holes: number; deepest: number; length: number }>();
  for (const { setup, count } of items) {
    const { diameter, depth } = holeOf(setup.anchor, setup.hef);
    const key = isGiven(setup.anchor.d0) ? diameter : Infinity;
    const { holes = 0, deepest = 0, length = 0 } = bits.get(key) ?? {};
    bits.set(key, { holes: holes + count, deepest: Math.max(deepest, depth), length: length + runOf(count * depth) });
  }
  page.section("Drill bits");
  page.headings(
    [`Diameter, ${UNIT.length}`, "", "", `Deepest, ${UNIT.length}`, `In all, ${UNIT.run}`, "Holes", ""],
    ALIGNED,
  );
  for (const [diameter, { holes, deepest, length }] of [...bits].sort(([a], [b]) => a - b)) {
    page.add(
      [
        diameter < Infinity ? rounded(diameter) : "no d0 in the data",
        null,
        null,
        rounded(deepest),
        length,
        holes,
        null,
      ],
      {
        styles: [LEFT, LEFT, RIGHT, RIGHT, decimals(FORMAT.run), RIGHT],
      },
    );
  }
}

/** One product's mortar. */
function mortarSection(page: Page, name: string, items: readonly Item[]): void {
  const { UNIT, rounded, converted } = page.notation;
  page.section(`Mortar for ${name}`);
  page.headings(["Size", "Steel", `hef, ${UNIT.length}`, "Holes", `${UNIT.volume} each`, UNIT.volume, ""], ALIGNED);
  const top = page.row;
  for (const { setup, count } of items) {
    const { size, steel } = setup.anchor;
    const each = mortarOf(setup);
    const volume = formula(`${cellAddress(page.row, 3)}*${cellAddress(page.row, 4)}`);
    const figures =
      each === undefined ? [null, null, "Not counted: the data have no d0."] : [converted(each, "ml"), volume, null];
    page.add([size.name, steel, rounded(setup.hef), count, ...figures], {
      styles: [LEFT, LEFT, RIGHT, RIGHT, decimals(FORMAT.smallVolume), decimals(FORMAT.volume), { color: BAD.color }],
    });
  }
  const line = (label: string, value: CellContent, unit: string, style: Style) =>
    absolute(String(page.add([label, value, unit], { spans: [5], styles: [undefined, style] })[1]));
  const net = line("In the holes", sum(page, top, 5), UNIT.volume, decimals(FORMAT.volume));
  const waste = line("Allowance for first strokes, mixers and spillage", 0.2, "", { ...INPUT, ...decimals("0%") });
  const pack = line("Pack size", Number(converted(330, "ml").toFixed(1)), UNIT.volume, { ...INPUT, ...RIGHT });
  const gross = line("To order", formula(`${net}*(1+${waste})`), UNIT.volume, { ...BOLD, ...decimals(FORMAT.volume) });
  line("Packs", formula(`IFERROR(ROUNDUP(${gross}/${pack},0),"no pack size")`), "", { ...BOLD, ...RIGHT });
}

/** `above` is the number of the sheet's rows above the table. */
function remarksSection(page: Page, remarks: readonly Remark[], above: number): void {
  page.section("Rows to look at");
  page.headings(["Mark", "Row", "Status", "In this bill", "Reason"]);
  for (const { row, mark, status, counted, text } of remarks) {
    page.add([mark, above + row, status, counted ? "counted" : "left out", page.notation.inWords(text)], {
      style: { ...RULED, ...LEFT },
      styles: [undefined, undefined, status === "OK" ? GOOD : counted ? DOUBTFUL : BAD],
    });
  }
}

/** `rows` is the schedule with its headings, as SCHEDULE or PLATESCHEDULE takes it. */
export function billOfMaterials(rows: Matrix, extras: BillExtras = {}): SheetSpec {
  const { source = "the schedule", title, loads } = extras;
  const shared = optionsOf(extras);
  const tally = loads ? takeOffPlates(new PlateSchedule(rows, loads, shared)) : takeOff(new Schedule(rows, shared));
  const { items, plates, remarks, uncovered } = tally;
  if (tally.rows === 0) throw unreadable("table", `it has no ${loads ? "plate" : "fixing"} under its headings`);
  const leftOut = remarks.filter((remark) => !remark.counted).length;

  const page = new Page("Bill of materials", notationOf(extras), [150, 60, 70, 90, 75, 85, 250]);
  page.title("Bill of materials");
  page.note(`From ${source} as it stood at insertion. Insert the bill again after a change.`);
  const lacks = present([
    leftOut > 0 && `Rows that fail or cannot be read, and are left out: ${leftOut}.`,
    uncovered.length > 0 && `Supports that no plate covers: ${uncovered.join(", ")}.`,
  ]);
  const state = lacks.length > 0 ? `Incomplete. ${lacks.join(" ")}` : "Every row is counted.";
  page.add([`${state}${remarks.length > 0 ? ' See "Rows to look at".' : ""}`], {
    style: { ...BOLD, ...(lacks.length > 0 ? BAD : remarks.length > 0 ? DOUBTFUL : GOOD) },
    lines: 1.4,
  });
  if (plates.length > 0) platesSection(page, plates);
  const drilled = items.filter(({ setup }) => setup.anchor.product.kind !== "headed");
  if (items.length > 0) anchorsSection(page, items);
  if (drilled.length > 0) bitsSection(page, drilled);
  const injected = items.filter(({ setup }) => isInjected(setup));
  const productOf = ({ setup }: Item) => setup.anchor.product.name;
  for (const name of new Set(injected.map(productOf))) {
    mortarSection(
      page,
      name,
      injected.filter((item) => productOf(item) === name),
    );
  }
  if (remarks.length > 0) remarksSection(page, remarks, tryParseRange(splitReference(source).address)?.row ?? 0);

  page.section("Assumptions");
  const options = givenOptions(extras).map(([name, value]) => `${name} = ${value}`);
  const unknownHoles = [...new Set(drilled.filter(({ setup }) => !setup.anchor.facts.has("h1")).map(productOf))];
  const assumptions = [
    options.length > 0
      ? `The formula's options hold for every row: ${options.join(", ")}.`
      : "Each row has the options in its own columns, and otherwise the defaults.",
    tally.basis,
    "No spare anchors, grout or reinforcement are added. Lengths depend on the fixture, and are only copied from the schedule.",
    ...(unknownHoles.length > 0
      ? [`The data of ${unknownHoles.join(", ")} give no hole depth, so the anchor's own depth is counted.`]
      : []),
    drilled.length > 0 &&
      "The life of a drill bit depends on the concrete, so the bill gives the length to drill, not a number of bits.",
    injected.length > 0 &&
      "Mortar fills two thirds of each hole, or the gap round the rod's stressed section if that is more. Holes have " +
        "their nominal size, and an own bonded product is taken as injected. The allowance is an estimate.",
  ];
  for (const text of present(assumptions)) page.add([`• ${text}`], { style: {} });
  return page.spec({ footer: footerOf(title) });
}

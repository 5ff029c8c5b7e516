/** From the arguments of the PLATE functions to a plate that the engine covers. */
import { checkPlate, type Plate, type Point } from "../../engine";
import { message, refused, uncovered, unreadable } from "../../messages";
import { type Cell, explainingZero, isBlankOrZero, listOfCells, matrixOf, quote, textOf } from "../cells/cells";
import { readSetup, type SetupCells } from "./fastening";
import { contextOf, explainingSlips } from "../units/lengths";
import { under } from "../units/system";
import type { TableKind } from "../tables/heading-match";
import { Vocabulary } from "../tables/headings";
import { Combinations } from "../loads/combinations";
import { ACCIDENTS } from "../loads/row-kinds";
import { forAllRows, without } from "../loads/situations";
import { withMeanings } from "../tables/meanings";
import { readLayout } from "../tables/layout";
import { LENGTH, type NumberContext, readNumber } from "../cells/numbers";
import { type Options, OPTIONS, setOption } from "../options/options";
import { SIZE_LIMITS } from "../cells/size-limits";
import { findHeadingRow } from "../tables/table";

export interface PlateCells extends SetupCells {
  readonly anchors: Cell;
  readonly plate: Cell;
}

const KIND: TableKind<"x" | "y"> = {
  argument: "anchors",
  vocabulary: new Vocabulary([
    { name: "x", quantity: LENGTH },
    { name: "y", quantity: LENGTH },
  ]),
  ownWords: /./,
};

/** Its figures would read as one more anchor, most often at the centre. */
const SUMMARY = /^(total|sum|centroid|mean)/i;

export function readPoints(argument: Cell, { headings, units }: Options = {}): Point[] {
  const given = matrixOf(argument);
  const rows = withMeanings(
    given,
    given.length,
    headings,
    (heading) => Boolean(KIND.vocabulary.find(heading)),
    "lenient",
  );
  const headingRow = findHeadingRow(rows, Math.min(rows.length, 20), (found) =>
    ["x", "y"].every((name) => found.some(({ key }) => key === name)),
  );
  const layout = headingRow < 0 ? undefined : readLayout(rows, rows.length, headingRow, KIND, units);
  if (!layout && rows[0]?.length !== 2)
    throw unreadable("anchors", "it takes two columns, x and y, with a row for each anchor");
  const [xColumn, yColumn] = [layout?.columns.get("x"), layout?.columns.get("y")];
  const points: Point[] = [];
  for (let index = layout?.firstRow ?? 0; index < rows.length; index++) {
    const row = rows[index] ?? [];
    // With a label beside each anchor, a row of zeros can only be empty cells.
    if ((layout?.others.length && row.every(isBlankOrZero)) || layout?.repeats(row)) continue;
    const summary = row.find((cell) => SUMMARY.test(textOf(cell)));
    if (summary) throw unreadable("anchors", `row ${index + 1}, ${quote(String(summary))}, is no anchor; leave it out`);
    const read = (i: number, context?: NumberContext) =>
      readNumber(row[i], `anchors, row ${index + 1}`, LENGTH, under(units, context));
    const [x, y] = [read(xColumn?.index ?? 0, xColumn), read(yColumn?.index ?? 1, yColumn)];
    if (x === undefined && y === undefined) continue;
    if (x === undefined || y === undefined)
      throw unreadable("anchors", `row ${index + 1} has no ${x === undefined ? "x" : "y"}`);
    if (points.push({ x, y }) > SIZE_LIMITS.plateAnchors) {
      throw uncovered("anchors", `there are more than ${SIZE_LIMITS.plateAnchors}, which is the limit`);
    }
  }
  if (points.length === 0) throw unreadable("anchors", "it is blank; give a row of x and y for each anchor");
  return points;
}

function readLengths(argument: Cell, context: NumberContext | undefined): [number, number] {
  const cells = listOfCells(argument, "plate", 2);
  const length = (index: number) => {
    const value = readNumber(cells[index], "plate", LENGTH, context);
    if (value === undefined) throw unreadable("plate", "it takes both its lengths, along x and y, as in {300,200}");
    if (value <= 0) throw unreadable("plate", message`${refused(value)} is not a length above 0`);
    return value;
  };
  return [length(0), length(1)];
}

/** What each plate was read from, so that it can be read again with a combination's options. */
const SOURCES = new WeakMap<Plate, readonly [PlateCells, Options]>();

/** The plate and the places of its anchors. */
export function readOutline(cells: Pick<PlateCells, "anchors" | "plate" | "scheduled">, options: Options) {
  if (options.angle) throw uncovered("angle", "a plate takes the direction of its shear from Vx and Vy; leave it out");
  for (const name of ["columns", "rows"] as const) {
    if (options[name] !== undefined) throw uncovered(name, "a plate takes its layout from anchors; leave it out");
  }
  const points = readPoints(cells.anchors, cells.scheduled ? {} : options);
  const [lx, ly] = readLengths(cells.plate, contextOf(cells, options));
  return { points, lx, ly };
}

export function readPlate(cells: PlateCells, options: Options): Plate {
  const { points, lx, ly } = readOutline(cells, options);
  const setup = explainingSlips(options, () => readSetup(cells, options, "plate"));
  // A spread would give each plate a shape of its own, for which the engine's code is compiled again.
  const plate = Object.assign(setup, { points, lx, ly });
  explainingSlips(options, () => explainingZero(() => checkPlate(plate)));
  SOURCES.set(plate, [cells, options]);
  return plate;
}

/** For a plate under a table of loads. `plateUnder` gives it as one combination needs it. */
export function readPlateForRows(cells: PlateCells, options: Options): Plate {
  const plate = readPlate(cells, forAllRows(options));
  SOURCES.set(plate, [cells, options]);
  return plate;
}

/** A combination's own options may replace a default or a "none", but contradict nothing else. */
export function optionsUnder(given: Options, own: Options): Options {
  const options = without(
    given,
    ACCIDENTS.filter((accident) => own[accident] === "none"),
  );
  for (const { name, usual } of OPTIONS.filter((spec) => spec.name in own)) {
    if (given[name] === usual) delete options[name];
    setOption(options, name, own[name]);
  }
  return options;
}

/** The plate with the options of one combination. */
export function plateUnder(plate: Plate, own: Options): Plate {
  const [cells, given] = SOURCES.get(plate) ?? [];
  if (!cells || !given) throw uncovered("loads", "options for each combination need a plate as readPlate gives it");
  return readPlate(cells, optionsUnder(given, own));
}

/** All the arguments of a PLATE function. */
export function readLoadedPlate(loads: Cell, cells: PlateCells, options: Options): [Plate, Combinations] {
  return [readPlateForRows(cells, options), new Combinations(loads, options)];
}

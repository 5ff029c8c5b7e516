/** Design resistances of one size, depth against edge distance. */
import { concreteName } from "../../catalog";
import { type Fastening, isBelow, leastEdge, leastThickness, noticesOf, REVIEW_MARGIN } from "../../engine";
import { fasteningOf, type FixingJob, LENGTH, optionsOf, readFamily, readSize } from "../../input";
import { INCH, type Units } from "../../messages";
import { entryIn, SEARCHED } from "../../output";
import { cellAddress } from "../../host/address";
import type { CellContent, SheetSpec } from "../../host/sheet";
import { refuseLostDoubts } from "../doubts";
import {
  anchorFields,
  applicableOptions,
  edgeFields,
  memberFields,
  optionFields,
  optionsAbout,
  spacingFields,
  without,
  withSteelAndMethod,
} from "../fields";
import { Inputs, NO_ADD_IN } from "../layout/inputs";
import { absolute, area, formula, Page } from "../layout/page";
import { footerOf, noticesSection } from "../layout/sections";
import { BOLD, DOUBTFUL, HEADING, INPUT, MUTED, RIGHT, RULED } from "../layout/theme";
import { FORMAT, notationOf } from "../units";

const STEPS = 8;
const REFUSED = '"n/a"';

/** Round values from `least` to `most`. The job's `own` value takes the place of the one nearest to it. */
function series(least: number, most: number, own: number, units: Units): number[] {
  const values = Array.from({ length: STEPS }, (_, i) => {
    const value = least * (most / least) ** (i / (STEPS - 1));
    const unit = (units === "US" ? INCH / 4 : 5) * (value < 100 ? 1 : 2);
    return i === 0
      ? least
      : Math.max(
          least,
          unit * Math.min(Math.round(value / unit), units === "US" ? Math.floor(most / unit + 1e-9) : most / unit),
        );
  });
  const gaps = values.map((value) => Math.abs(value - own));
  if (own < Infinity) values[gaps.indexOf(Math.min(...gaps))] = own;
  return [...new Set(values)].sort((a, b) => a - b);
}

function depthsOf(job: FixingJob, { anchor, hef, h, assumed }: Fastening): number[] {
  const { hefMin, hefMax } = anchor.size;
  if (hefMin === hefMax) {
    return readSize(readFamily(job.product, optionsOf(job)), anchor.size.name).variants.map(({ size }) => size.hefMin);
  }
  let deepest = hefMax;
  while (!assumed.thickness && deepest > hef && isBelow(h, leastThickness(anchor, deepest)))
    deepest = 5 * Math.ceil(deepest / 5) - 5;
  return series(hefMin, Math.max(deepest, hef), hef, notationOf(job).units);
}

export function loadTableSheet(job: FixingJob): SheetSpec {
  refuseLostDoubts(job);
  const fastening = fasteningOf(job, "resistance");
  const { anchor, concrete, edges, grid } = fastening;
  const { units, UNIT } = notationOf(job);
  const entry = (mm: number) => entryIn(mm, LENGTH, units);
  const depths = depthsOf(job, fastening);
  const spacings = [grid.columns > 1 ? grid.s1 : Infinity, grid.rows > 1 ? grid.s2 : Infinity];
  const nearest = leastEdge(anchor, fastening.h, Math.min(...spacings));
  const distances = series(nearest, Math.max(4 * nearest, 10 * Math.ceil(0.15 * Math.max(...depths))), edges[0], units);
  const [rows, columns] = [depths.length, distances.length];
  // The table names every condition, also where the job leaves it to the data sheet.
  const named = {
    ...withSteelAndMethod(job, fastening),
    size: anchor.size.name,
    concrete: concreteName(concrete),
    cracked: anchor.cracked,
  };

  const page = new Page("Load table", notationOf(job), [90, ...Array<number>(STEPS).fill(90), 260], [0, 1, 4, 5, 7, 8]);
  page.title("Load table");
  const fields = [...without(anchorFields(named), "hef"), ...memberFields(named), ...spacingFields(job)];
  const inputs = new Inputs(
    page,
    job,
    fields,
    without(optionFields(named, applicableOptions(fastening)), ...optionsAbout("site")),
  );
  const line = (first: CellContent, values: CellContent[], last: CellContent = null) => [
    first,
    ...Array.from({ length: STEPS }, (_, i) => values[i] ?? null),
    last,
  ];
  const addLine = (contents: CellContent[], lines = 1) => {
    contents.forEach((content, column) => page.put(cellAddress(page.row, column), content));
    page.skip(lines);
  };

  page.section(`Edge distances of each column, ${UNIT.length}`);
  const edgeRow = page.row;
  edgeFields(job).forEach(({ key, value }, side) =>
    addLine(
      line(
        key,
        distances.map((c) => (side === 0 ? entry(c) : value)),
      ),
    ),
  );
  page.style(area(edgeRow, 1, 4, columns), { ...INPUT, ...RIGHT });
  inputs.require(absolute(area(edgeRow, 1, 4, columns)));
  // The cross-check assumes bars against splitting, as the sheets do.
  const bars = inputs.cell("splittingBars");
  const depthRow = page.row + 3;
  inputs.require(absolute(area(depthRow, 0, rows)));

  for (const [name, direction] of [
    ["NRD", "tension"],
    ["VRD", "shear"],
  ] as const) {
    page.section(`Design resistance in ${direction}, ${UNIT.force} per anchor`);
    const top = page.row + 1;
    const own = page.workings(`${direction}, or the reason for none`, top + rows, columns);
    const full = page.workings(`${direction} by ETAG`, top + rows, columns);
    addLine(
      line(
        `hef \\ c1, ${UNIT.length}`,
        distances.map((_, i) => formula(cellAddress(edgeRow, 1 + i))),
        "   Reason for n/a",
      ),
    );
    depths.forEach((depth, i) => {
      const { row } = page;
      const values = distances.map((_, k) => {
        const place = { hef: absolute(cellAddress(depthRow + i, 0)), edges: absolute(area(edgeRow, 1 + k, 4)) };
        const [value, warnings] = [cellAddress(row, own + k), inputs.call("WARNINGS", place)];
        const reason = `IFERROR(VLOOKUP("${SEARCHED.noResistance}*",${warnings},1,FALSE),IFERROR(INDEX(${warnings},1,1),${NO_ADD_IN}))`;
        page.put(value, formula(inputs.unlessFaulty(`IFERROR(${inputs.call(name, place)},${reason})`, inputs.fault)));
        const etag = inputs.call(name, place, {
          method: '"ETAG"',
          splittingBars: bars ? `IF(${bars}="-",TRUE,${bars})` : "TRUE",
        });
        const isCode = `OR(ISERROR(FIND(LEFT(${inputs.cell("method")},1),"dD-")),${inputs.isFaulty})`;
        page.put(cellAddress(row, full + k), formula(`IF(${isCode},"",IFERROR(${etag},""))`));
        return formula(`IF(ISNUMBER(${value}),${value},${REFUSED})`);
      });
      const why = `IFERROR(INDEX(${area(row, own, 1, columns)},1,MATCH(${REFUSED},${area(row, 1, 1, columns)},0)),"")`;
      addLine(line(top === depthRow ? entry(depth) : formula(cellAddress(depthRow + i, 0)), values, formula(why)), 2);
    });
    page.style(area(top - 1, 0, 1, page.columns), HEADING);
    page.style(area(top - 1, 0, rows + 1, STEPS + 1), RIGHT);
    page.style(area(top, 0, rows, page.columns), RULED);
    page.style(area(top, 0, rows), top === depthRow ? INPUT : BOLD);
    page.style(area(top, STEPS + 1, rows), MUTED);
    for (const column of [1, own, full])
      page.style(area(top, column, rows, columns), { numberFormat: units === "US" ? FORMAT.force : FORMAT.roughForce });
    const [etag, shown] = [cellAddress(top, full), cellAddress(top, 1)];
    page.highlights.push({
      range: area(top, 1, rows, columns),
      when: `=IF(ISNUMBER(${etag}),${etag}*${REVIEW_MARGIN}<N(${shown}),FALSE)`,
      style: { ...DOUBTFUL, ...BOLD },
    });
  }
  page.note(
    "Bold on amber: the full ETAG method gives over 2 % less than the data sheet's. Set the method to ETAG to see its figures.",
  );
  page.note(
    "Tension and shear together need an anchor check. The notices below are those of the first depth and last column.",
  );
  const corner = { hef: absolute(cellAddress(depthRow, 0)), edges: absolute(area(edgeRow, columns, 4)) };
  const notices = `IFERROR(${inputs.call("WARNINGS", corner)},${NO_ADD_IN})`;
  noticesSection(page, noticesOf(fastening))(inputs.unlessFaulty(notices, inputs.fault));
  return page.spec({ footer: footerOf(job.title) });
}

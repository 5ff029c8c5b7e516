/** Several anchors in the same member under the same loads. */
import { allowsCracked, basisOf, isOwn, type Product, steelsOf } from "../../catalog";
import type { Fastening } from "../../engine";
import {
  allFamilies,
  type Family,
  fasteningOf,
  type FixingJob,
  LENGTH,
  optionsOf,
  Schedule,
  sizesOf,
} from "../../input";
import type { Units } from "../../messages";
import { entryIn, HEADINGS, scheduleTable } from "../../output";
import { cellAddress } from "../../host/address";
import type { CellValue, SheetSpec } from "../../host/sheet";
import { refuseLostDoubts } from "../doubts";
import { ABSENT } from "../entries";
import {
  anchorFields,
  applicableOptions,
  fasteningFields,
  optionFields,
  optionsAbout,
  withOptions,
  without,
} from "../fields";
import { freshness, guarded } from "../layout/guards";
import { Inputs, NO_ADD_IN } from "../layout/inputs";
import { absolute, area, formula, Page } from "../layout/page";
import { footerOf } from "../layout/sections";
import { BAD, CENTRE, FORCE_FORMAT, HEADING, INPUT, RULED, statusColours, UTILISATION_FORMAT } from "../layout/theme";
import { notationOf } from "../units";

const SPARE_ROWS = 3;
const MOST_PRODUCTS = 30;

/** The widths of the anchor's columns, of those of its own options, and of the results. */
const [ANCHOR, OPTION, RESULTS] = [[115, 60, 50, 65], 100, [95, 95, 70, 75, 65, 460]];

/** These say something of one product, so each row has its own. */
const OF_ONE_PRODUCT = ["dataChecked", "headDiameter", "headThickness", "cutThreads"];

/** The size that is nearest in diameter and then in depth, among those that suit the concrete's state if any does. */
function nearestTo({ anchor, hef }: Fastening, family: Family, units: Units): CellValue[] {
  const candidates = sizesOf(family)
    .flat()
    .map(({ product, size }) => {
      const depth = Math.min(size.hefMax, Math.max(size.hefMin, hef));
      const diameter = (name: string) => Number(/\d+/.exec(name)?.[0] ?? anchor.d);
      const misfit = anchor.cracked && !allowsCracked(product, size) ? 1e6 : 0;
      const distance =
        misfit + 1000 * Math.abs(diameter(size.name) - diameter(anchor.size.name)) + Math.abs(depth - hef);
      return {
        distance,
        row: [family.name, size.name, entryIn(depth, LENGTH, units), steelsOf(product, size)[0] || ABSENT],
      };
    });
  return candidates.sort((a, b) => a.distance - b.distance)[0]?.row ?? [];
}

/** The user's own first. A cast-in anchor is no alternative to one that is drilled in, nor is one of another code. */
function rivalsOf(job: FixingJob, { anchor }: Fastening): Family[] {
  const productOf = (family: Family) => sizesOf(family)[0]?.[0]?.product as Product;
  return allFamilies(optionsOf(job))
    .filter((family) => family.name !== anchor.product.name)
    .filter((family) => basisOf(productOf(family)) === basisOf(anchor.product))
    .filter((family) => productOf(family).kind !== "headed" || anchor.product.kind === "headed")
    .sort((a, b) => Number(isOwn(productOf(b))) - Number(isOwn(productOf(a))))
    .slice(0, MOST_PRODUCTS);
}

export function comparisonSheet(job: FixingJob): SheetSpec {
  refuseLostDoubts(job);
  const fastening = fasteningOf(job);
  const { units, UNIT } = notationOf(job);
  const { product, size, steel } = fastening.anchor;
  const given = optionFields(job, []).filter(({ key }) => OF_ONE_PRODUCT.includes(key));
  const own = [...anchorFields(job), ...optionFields(withOptions(job), ["steel"]), ...given];
  const anchors = [
    [
      product.name,
      size.name,
      entryIn(fastening.hef, LENGTH, units),
      steel || ABSENT,
      ...given.map(({ value }) => value),
    ],
    ...rivalsOf(job, fastening).map((family) => [...nearestTo(fastening, family, units), ...given.map(() => ABSENT)]),
  ];
  const shared = without(fasteningFields(job), "product", "size", "hef");
  const options = without(
    optionFields(job, applicableOptions(fastening)),
    "steel",
    ...OF_ONE_PRODUCT,
    ...optionsAbout("site"),
  );
  const fields = [...own, ...shared, ...options];
  const keys = fields.map(({ key }) => key);
  const rows = anchors.map((row) => fields.map(({ value }, i) => row[i] ?? value));
  const notes = scheduleTable(new Schedule([keys, ...rows], optionsOf(withOptions(job)))).slice(1);
  const count = anchors.length + SPARE_ROWS;

  const page = new Page(
    "Comparison",
    notationOf(job),
    [...ANCHOR, ...given.map(() => OPTION), ...RESULTS],
    [0, 1, 4, 5, 6, 7],
  );
  page.title("Product comparison");
  page.note(
    `Depths in ${UNIT.length}, resistances in ${UNIT.force} per anchor. Change an anchor, or add one in a free row. ` +
      `While the method is ${ABSENT}, each product is designed by its own default.`,
  );
  const top = page.row;
  own.forEach((field, column) => {
    page.put(cellAddress(top, column), field.key === "hef" || given.includes(field) ? field.key : field.label);
    page.offer(area(top + 1, column, count), field);
    anchors.forEach((row, i) => page.put(cellAddress(top + 1 + i, column), row[column] ?? null));
  });
  page.skip();
  for (let i = 0; i < count; i++) page.skipFor([...own.map(() => ""), ...(notes[i] ?? [])], 3);
  const resultColumn = (name: (typeof HEADINGS.SCHEDULE)[number]) => own.length + HEADINGS.SCHEDULE.indexOf(name);
  page.style(area(top + 1, 0, count, page.columns), RULED);
  page.style(area(top + 1, 0, count, own.length), INPUT);
  page.style(area(top, 0, 1, page.columns), HEADING);
  page.style(area(top, 1, count + 1, page.columns - 2), CENTRE);
  page.style(area(top, resultColumn("NRd"), count + 1, 2), FORCE_FORMAT);
  page.style(area(top, resultColumn("Utilisation"), count + 1), UTILISATION_FORMAT);

  const [faultCell = ""] = page.add([null], { style: { color: BAD.color } });
  const inputs = new Inputs(page, job, shared, options);

  // One schedule gives every result, and the reason for each anchor that is refused.
  const first = page.workings("the anchors as a schedule", top + count, keys.length);
  const cellsOf = (column: number) => absolute(area(top, column, count + 1));
  const isHeading = `ROW(${cellsOf(0)})=ROW(${absolute(cellAddress(top, 0))})`;
  const isFree = `${own.map((_, column) => cellsOf(column)).join("&")}=""`;
  // Each column is one formula beside the table, so the two stay row for row when rows are inserted.
  keys.forEach((key, column) => {
    const source = inputs.cell(key) || cellsOf(column);
    const link = `IF(${isHeading},"${key}",IF(${isFree},"",IF(${source}="","${ABSENT}",${source})))`;
    page.put(cellAddress(top, first + column), formula(link));
  });
  const results = cellAddress(top, own.length);
  const call = inputs.unlessFaulty(`ANCHOR.SCHEDULE(${[area(top, first, count + 1, keys.length), ...inputs.fixed]})`);
  page.put(results, formula(call));
  const isFresh = freshness(page, call, [absolute(area(top, 0, count + 1, own.length)), ...inputs.ranges]);
  const status = resultColumn("Status");
  page.highlights.push(...statusColours(area(top + 1, status, count), cellAddress(top + 1, status), isFresh));
  const anchor = [0, 1].map((column) => guarded(cellAddress(top + 1, column)));
  const catalogFault = `INDEX(ANCHOR.WARNINGS(${[...anchor, ",,,,,", ...inputs.fixed]}),1,1)`;
  const fault = `IF(ISERROR(${results}),IFERROR(${catalogFault},${NO_ADD_IN}),"")`;
  page.put(faultCell, formula(inputs.unlessFaulty(fault, inputs.fault)));
  return page.spec({ footer: footerOf(job.title), landscape: true });
}

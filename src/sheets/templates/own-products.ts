/** The table that the `catalog` option reads. */
import { isOwn } from "../../catalog";
import {
  anchorFor,
  inSteel,
  type Job,
  optionsOf,
  OWN_COLUMNS,
  type OwnColumnName,
  readFamily,
  sizesOf,
  type Variant,
} from "../../input";
import { uncovered } from "../../messages";
import { cellAddress } from "../../host/address";
import type { CellValue, SheetSpec } from "../../host/sheet";
import { columnHelp } from "../../help/own-columns";
import { ABSENT } from "../entries";
import { absolute, area, Page } from "../layout/page";
import { DOUBTFUL, HEADING, INPUT, LEFT, MUTED } from "../layout/theme";
import { notationFor } from "../units";
import { ownTableOf } from "./own-table";

const [TOP, ROWS] = [3, 60];

/** The headings and the rows under them. */
export const OWN_PRODUCTS_RANGE = absolute(area(TOP, 0, ROWS + 1, OWN_COLUMNS.length));

const EXAMPLE: Partial<Record<OwnColumnName, CellValue>> = {
  product: "EXAMPLE",
  size: "M12",
  type: "bonded",
  d: 12,
  hefmin: 70,
  hefmax: 240,
  hmin: "MAX(hef+30,100)",
  cmin: 60,
  smin: 60,
  ccrsp: "2*hef",
  As: 84.3,
  NRks: 40,
  gammaMsN: 1.5,
  VRks: 20,
  gammaMsV: 1.25,
  gammaInst: 1.2,
  k8: 2,
  tauUcr: 10,
  tauCr: 5,
  d0: 14,
  source: "EXAMPLE with invented figures, not for design",
};

const NEEDS = { always: "Required.", bonded: "Bonded only.", mechanical: "Mechanical only.", optional: "Optional." };
const WIDTHS: Partial<Record<OwnColumnName, number>> = { product: 170, hmin: 150, ccrsp: 270, source: 480 };

function tableSheet(name: string, note: string, rows: readonly (readonly CellValue[])[]): SheetSpec {
  const page = new Page(
    name,
    notationFor("SI"),
    OWN_COLUMNS.map((column) => WIDTHS[column.name] ?? 130),
  );
  page.title(name);
  page.note(`${note} Pass the table to a formula as "catalog", ${OWN_PRODUCTS_RANGE}, with this sheet's name.`);
  page.add(
    OWN_COLUMNS.map(({ name, need }) => `${NEEDS[need]} ${columnHelp(name)}`),
    { style: { ...MUTED, verticalAlign: "bottom" } },
  );
  page.add(
    OWN_COLUMNS.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name)),
    { style: HEADING },
  );
  const top = page.row;
  rows.forEach((row, i) =>
    OWN_COLUMNS.forEach(({ name }, column) => {
      // Under NRkpCr a dash says that pull-out does not govern, which is far from "not assessed".
      const value = row[column] === "" && name !== "NRkpCr" ? ABSENT : row[column];
      page.put(cellAddress(top + i, column), value ?? null);
    }),
  );
  page.row += ROWS;
  const range = area(top, 0, ROWS, page.columns);
  page.style(range, { ...INPUT, ...LEFT, fontSize: 9, wrap: false });
  page.offer(area(top, 0, ROWS, 2), { isWord: true });
  page.offer(area(top, 2, ROWS), { choices: ["bonded", "mechanical", "undercut", "headed"], isWord: true });
  page.highlights.push({ range: area(top, 0, ROWS, 3), when: `=$${cellAddress(top, 0)}="EXAMPLE"`, style: DOUBTFUL });
  return { ...page.spec(), print: undefined };
}

export function ownProductsSheet(): SheetSpec {
  const note =
    "One row for each size, from the product's assessment. The EXAMPLE row has invented figures: overwrite it.";
  return tableSheet("Own products", note, [OWN_COLUMNS.map(({ name }) => EXAMPLE[name] ?? "")]);
}

/** The job's product, in its steel and temperature range. */
export function catalogProductSheet(job: Job): SheetSpec {
  const options = optionsOf(job);
  const variant = inSteel(sizesOf(readFamily(job.product, options)).flat(), options)[0] as Variant;
  const { product, steel, temperature } = anchorFor(variant, options, false);
  if (isOwn(product))
    throw uncovered("product", `${product.name} is an own product already; choose one of the catalogue`);
  const note = `A copy of ${product.name} in one steel and temperature range, with the limits of a standard member. Check every figure against the newer edition.`;
  return tableSheet(`${product.name} copy`, note, ownTableOf(product, steel, temperature).slice(1));
}

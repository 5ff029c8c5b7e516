/** Reads the `catalog` option, a table of the user's own products. A wrong row refuses only its own size. */
import { basisOf, type Caution } from "../../catalog";
import { attempt, figuresIn, listOf, message, Refusal, unreadable } from "../../messages";
import { type Cell, givenValue, type Matrix, quote, required, type Row, textOf, tidy } from "../cells/cells";
import { type Family, familyBasis, productKey, sizeKey, type Variant } from "../products/family";
import type { TableKind } from "../tables/heading-match";
import { parseHeading, Vocabulary } from "../tables/headings";
import { isFiller, type Layout, readLayout } from "../tables/layout";
import { looksNumeric, readNumber } from "../cells/numbers";
import {
  COMMON_COLUMNS,
  EVALUATED_COLUMNS,
  FIRST_COLUMNS,
  FURTHER_COLUMNS,
  OWN_COLUMNS,
  type OwnColumnName,
} from "./columns";
import { readOwnProduct } from "./product";
import { OwnRow } from "./row";
import { SIZE_LIMITS } from "../cells/size-limits";
import { cellIn, findHeadingRow, rowsInUse } from "../tables/table";
import { checkUnitIn } from "../tables/unread-text";

export interface OwnCatalog {
  /** By `productKey`. */
  readonly families: ReadonlyMap<string, Family>;
  /** The refusal of each wrong row. */
  readonly faults: readonly Refusal[];
}

interface GrowingFamily extends Family {
  readonly sizes: Map<string, readonly Variant[] | Refusal>;
}

const FIRST = new Vocabulary<OwnColumnName>(FIRST_COLUMNS);
const FURTHER = new Vocabulary<OwnColumnName>(FURTHER_COLUMNS);
const EVALUATED = new Vocabulary<OwnColumnName>(EVALUATED_COLUMNS);

/** A heading that nearly matches one of `FURTHER_COLUMNS` may be the user's own. It gets a caution, not a refusal. */
class OwnVocabulary extends Vocabulary<OwnColumnName> {
  override nearMatches(key: string): OwnColumnName[] {
    return FIRST.nearMatches(key);
  }
}

const KIND: TableKind<OwnColumnName> = {
  argument: "catalog",
  vocabulary: new OwnVocabulary([...FIRST_COLUMNS, ...FURTHER_COLUMNS]),
  // These are short headings, or figures of an assessment that are not read. Each nearly matches a known heading.
  ownWords: /^(id|no|nr|site|side|h1|h0|hnom|sw|scrsp|ccrn|fuk|fyk)$/,
  // If one of these optional columns went unread, its default could be on the unsafe side.
  suspects: [
    [/ductil/, "k7"],
    [/sustain/, "psi0Sus"],
    [/split/, "N0Rksp"],
  ],
};

/** A table that may hold rows for ACI 318. Only such a table reads the headings of an evaluation report. */
const WITH_REPORTS: TableKind<OwnColumnName> = { ...KIND, vocabulary: new OwnVocabulary(OWN_COLUMNS) };

function hasReportHeading(cell: Cell): boolean {
  const name = WITH_REPORTS.vocabulary.find(parseHeading(cell))?.spec.name;
  return name === "Nsa" || name === "futa";
}

/** Drops each of `FURTHER_COLUMNS` that holds only words, because such a column is the user's own. */
function withoutTextColumns(layout: Layout<OwnColumnName>, rows: Matrix): Layout<OwnColumnName> {
  const isFigure = (cell: Cell) => looksNumeric(cell) || /decisive/i.test(textOf(cell));
  const columns = new Map(layout.columns);
  for (const { name } of FURTHER_COLUMNS) {
    const index = columns.get(name)?.index;
    if (index !== undefined && !rows.some((row) => isFigure(row[index]))) columns.delete(name);
  }
  return { ...layout, columns };
}

/** A caution for each column of numbers that is not read, if its heading nearly matches a missing column. */
function unreadColumns({ others, columns }: Layout<OwnColumnName>): Caution[] {
  const known = columns.has("Nsa") || columns.has("futa") ? [EVALUATED, FURTHER] : [FURTHER];
  return others.flatMap(({ text, heading, holdsFigures }) => {
    const key = heading?.key ?? "";
    const like = key.length > 3 && holdsFigures ? known.flatMap((each) => each.nearMatches(key)) : [];
    const near = like.filter((name) => !columns.has(name));
    const advice = `The column ${quote(text)} of your product table is not read. Is it ${listOf(near.slice(0, 3))}?`;
    return near.length > 0 ? [{ when: "always" as const, text: advice }] : [];
  });
}

function layoutOf(rows: Matrix, count: number): Layout<OwnColumnName> {
  const headingRow = findHeadingRow(
    rows,
    count,
    (headings) => headings.filter((each) => KIND.vocabulary.find(each)).length >= 4,
  );
  if (headingRow < 0) {
    throw unreadable(
      "catalog",
      "it has no heading row; give a range with the headings product, size, type, d and so on",
    );
  }
  const hasReports = rows[headingRow]?.some(hasReportHeading);
  const layout = readLayout(rows, count, headingRow, hasReports ? WITH_REPORTS : KIND);
  const missing = OWN_COLUMNS.filter(
    ({ name, need }) => (hasReports ? COMMON_COLUMNS.includes(name) : need === "always") && !layout.columns.has(name),
  );
  if (missing.length > 0) throw unreadable("catalog", `it has no column ${listOf(missing.map(({ name }) => name))}`);
  return withoutTextColumns(layout, rows.slice(layout.firstRow, count));
}

/** Matches one size, such as M12, 12 or HST-M12x70, but not "e.g. M12" or "M8, M10". */
const ONE_SIZE = /^(M )?[^ ,;]*\d[^ ,;]*$/i;

/** Whether the row is a subtitle or a row of hints. Such a row has no size, and no cell that reads as a number. */
function holdsOnlyWords(row: Row, { columns }: Layout<OwnColumnName>): boolean {
  return OWN_COLUMNS.every(({ name, quantity }) => {
    const cell = cellIn(row, columns.get(name));
    if (name === "size") return !ONE_SIZE.test(tidy(String(cell || "")));
    const number = quantity && attempt(() => readNumber(cell, name, quantity));
    return !number || number instanceof Refusal;
  });
}

/** Refuses a hint such as "Least spacing in cm". Hints are not read, so its column would be misread. */
function checkHints(row: Row, { columns }: Layout<OwnColumnName>): void {
  for (const { name, quantity } of OWN_COLUMNS) {
    const column = columns.get(name);
    if (column) checkUnitIn(textOf(row[column.index]), { name, quantity, scale: column.scale }, "catalog");
  }
}

function nameIn(cell: Cell, column: "product" | "size"): string {
  return tidy(String(required(givenValue(cell, column) || undefined, column, "a name")));
}

function withVariant(family: Family, earlier: readonly Variant[], added: Variant): Variant[] {
  if ((familyBasis(family) ?? basisOf(added.product)) !== basisOf(added.product)) {
    throw unreadable("product", `${family.name} has European rows and rows for ACI 318; give each kind its own name`);
  }
  if (earlier.some(({ size }) => size.hefMin <= added.size.hefMax && added.size.hefMin <= size.hefMax)) {
    throw unreadable(
      "size",
      `${added.product.name} ${added.size.name} stands in an earlier row too, at the same depth; keep one`,
    );
  }
  return [...earlier, added].sort((a, b) => a.size.hefMin - b.size.hefMin);
}

export function readOwnCatalog(rows: Matrix): OwnCatalog {
  const count = rowsInUse(rows, "catalog", SIZE_LIMITS.catalogRows);
  const layout = layoutOf(rows, count);
  const families = new Map<string, GrowingFamily>();
  const faults: Refusal[] = [];
  const cautions = unreadColumns(layout);
  // This is the family of the last row that named a product.
  let family: GrowingFamily | undefined;
  for (let index = layout.firstRow; index < count; index++) {
    const cells = rows[index] ?? [];
    const cell = (name: OwnColumnName) => cellIn(cells, layout.columns.get(name));
    if (isFiller(cells, layout)) continue;
    if (holdsOnlyWords(cells, layout)) {
      checkHints(cells, layout);
      continue;
    }
    const inRow = ({ kind, argument, why }: Refusal) => {
      // Under units=US the message's figures are converted, though the table's bare numbers stay metric.
      const hint = figuresIn(why).some(({ unit }) => ["mm", "mm²", "kN"].includes(unit))
        ? new OwnRow(cells, layout.columns).bareHint(argument as OwnColumnName)
        : "";
      return new Refusal(kind, "catalog", message`row ${index + 1}, column ${argument}: ${why}${hint}`);
    };

    const names = attempt(() => ({ product: nameIn(cell("product"), "product"), size: nameIn(cell("size"), "size") }));
    if (names instanceof Refusal) {
      faults.push(inRow(names));
      // Under a merged cell the product is blank. The product above gets the refusal, to explain its missing size.
      const key = sizeKey(String(cell("size")));
      if (names.argument === "product" && !family?.sizes.has(key)) family?.sizes.set(key, inRow(names));
      continue;
    }
    family = families.get(productKey(names.product)) ?? { name: names.product, sizes: new Map() };
    families.set(productKey(names.product), family);
    const key = sizeKey(names.size);
    const earlier = family.sizes.get(key) ?? [];
    if (earlier instanceof Refusal) continue;
    const named = { product: family.name, size: names.size };
    const variants = attempt(() =>
      withVariant(family as Family, earlier, readOwnProduct(named, cells, layout.columns, cautions)),
    );
    if (variants instanceof Refusal) faults.push(inRow(variants));
    family.sizes.set(key, variants instanceof Refusal ? inRow(variants) : variants);
  }
  return { families, faults };
}

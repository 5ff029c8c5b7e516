/** Besides its name, a row's other texts and the titles above it may show what kind of combination it is. */
import { type Cell, folded, type Row, textOf } from "../cells/cells";
import { OWN } from "../tables/headings";
import type { Layout, OwnColumn } from "../tables/layout";
import { remembered } from "../maps";
import { means, mentions } from "../words/match";
import type { LoadColumns } from "./columns";
import { suggestedBy, type Suggestion, together } from "./name-kinds";
import type { LoadRow } from "./row";

/** How many of a column's first cells are looked at for a sum of loads. */
const SAMPLE = 20;

const keyOf = ({ heading }: OwnColumn) => folded(heading?.key ?? "");
const suggestionOf = (text: string) => suggestedBy(folded(text));

export const namesCombinations = (column: OwnColumn): boolean => means("aboutCombinations", keyOf(column));

/** Adds what further texts suggest to a row's suggestion. The same inputs always give the same object. */
export class Describer {
  private readonly adderTo = remembered((base: Suggestion) =>
    remembered((text: string) => together(base, suggestionOf(textOf(text)))),
  );

  add(base: Suggestion, cell: Cell): Suggestion {
    if (typeof cell !== "string") return base;
    return this.adderTo(base)(cell);
  }

  /** Adds what the titles suggest. They do not count for a name that spells out its loads. */
  under(base: Suggestion, titles: readonly string[]): Suggestion {
    return base.isSpeltOut || titles.length === 0 ? base : titles.reduce((each, title) => this.add(each, title), base);
  }
}

/** Only a title about loads counts, since "Fire station" may be a project. "ULS and SLS" says nothing about a row. */
export const titlesAboutLoads = (titles: readonly string[] = []): string[] =>
  titles.filter((title) => {
    const { service, design } = suggestionOf(title);
    return mentions("aboutLoads", folded(title)) && !(service && design);
  });

function describing(layout: Layout<string>, rows: readonly Row[], labels: LoadColumns["labels"]): OwnColumn[] {
  const holdsSums = ({ index }: OwnColumn) =>
    rows.slice(layout.firstRow, layout.firstRow + SAMPLE).some((row) => suggestionOf(textOf(row[index])).isSum);
  return layout.others.filter((column) => {
    if (column === labels.name || column === labels.support || column.heading?.key === OWN) return false;
    if (column === labels.type || namesCombinations(column)) return true;
    return (means("aboutDescriptions", keyOf(column)) && !means("aboutSupports", keyOf(column))) || holdsSums(column);
  });
}

export function markDescriptions(rows: readonly LoadRow[], { layout, labels, rows: cells }: LoadColumns): void {
  const columns = layout ? describing(layout, cells, labels) : [];
  const ofTable = titlesAboutLoads(layout?.titles);
  if (columns.length + ofTable.length === 0 && !rows.some(({ role }) => role === "subtitle")) return;
  const describer = new Describer();
  const description = columns.find((column) => column !== labels.type);
  let titles = ofTable;
  for (const row of rows) {
    if (row.role === "subtitle") titles = [row.label.text];
    for (const { index } of columns) row.suggests = describer.add(row.suggests, cells[row.index]?.[index]);
    row.suggests = describer.under(row.suggests, titles);
    if (description) row.description = cells[row.index]?.[description.index];
  }
}

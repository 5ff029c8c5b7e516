/** A sheet written from the top down. Rows and columns are counted from 0. */
import { isText, shown } from "../../messages";
import { versionText } from "../../output";
import { cellAddress, columnName, parseRange, rangeAddress } from "../../host/address";
import type { CellContent, Highlight, Picture, SheetSpec, Style } from "../../host/sheet";
import type { Field } from "../fields";
import { type Notation, paperFor } from "../units";
import { AS_TEXT, BODY, HEADING, MUTED, RULED, SECTION, TITLE } from "./theme";

export const formula = (text: string) => ({ formula: `=${text}` });

export const area = (row: number, column: number, rows = 1, columns = 1): string =>
  rangeAddress({ row, column, rows, columns });

export const absolute = (address: string): string => address.replace(/[A-Z]+|\d+/g, "$$$&");

/** Of the body text, in pixels. */
const [CHARACTER, LINE, PADDING] = [6.1, 15, 4];

/** In lines. Excel takes no row above 409 points, so a longer text has several rows. */
const TALLEST_ROW = 35;

/** Between the page and its workings, in pixels. */
const OUT_OF_SIGHT = 400;

/** Excel fits no row to merged cells or to a result that comes late, so the sheets work out their own heights. */
export function linesIn(text: string, width: number): number {
  const room = Math.max(1, Math.floor((width - 6) / CHARACTER));
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const { length } of paragraph.replace(/[/-]/g, "$& ").split(" ").filter(Boolean)) {
      if (used + 1 + length <= room) used += 1 + length;
      else [lines, used] = [lines + Math.max(1, Math.ceil(length / room)), length % room || room];
    }
  }
  return lines;
}

export interface RowLayout {
  /** How many slots each cell takes. The last cell takes all that are left. */
  readonly spans?: readonly number[];
  /** The last cell is a figure, and takes only its own slots. */
  readonly endsInFigure?: boolean;
  /** For the whole row. */
  readonly style?: Style;
  readonly styles?: readonly (Style | undefined)[];
  /** The least height, in lines. Text that is no formula's result gets the room that it needs. */
  readonly lines?: number;
}

interface PageSetUp {
  readonly footer?: string;
  readonly landscape?: boolean;
  /** The sheet ends in a spill, so its print area has no last row. */
  readonly grows?: boolean;
  readonly frozenRows?: number;
  /** Repeated on every printed page. The default is the title. */
  readonly titleRow?: number;
}

export class Page {
  /** The next free row. */
  row = 0;
  /** The printed columns. Workings stand to their right. */
  readonly columns: number;
  readonly highlights: Highlight[] = [];
  readonly pictures: Picture[] = [];
  private readonly widths: number[];
  private readonly cells: CellContent[][] = [];
  private readonly heights: Record<number, number> = {};
  private readonly styles: { range: string; style: Style }[] = [];
  private readonly merges: string[] = [];
  private readonly dropDowns: { range: string; choices: string[] }[] = [];

  /** `slots` groups the columns, so that one section serves sheets with different columns. Each is its first column. */
  constructor(
    private readonly name: string,
    readonly notation: Notation,
    widths: readonly number[],
    private readonly slots: readonly number[] = widths.map((_, column) => column),
  ) {
    this.widths = [...widths];
    this.columns = widths.length;
  }

  /** Of the printed columns, in pixels. */
  get width(): number {
    return this.widthOf(0, this.columns);
  }

  column(slot: number): number {
    return this.slots[slot] ?? this.columns;
  }

  put(address: string, content: CellContent): void {
    const { row, column } = parseRange(address);
    (this.cells[row] ??= [])[column] = content;
  }

  style(range: string, style: Style): void {
    this.styles.push({ range, style });
  }

  /** Gives the cells of an input their list, and keeps words as text. */
  offer(range: string, { choices, isWord }: Pick<Field, "choices" | "isWord">): void {
    if (choices) this.dropDowns.push({ range, choices: [...choices] });
    if (isWord) this.style(range, AS_TEXT);
  }

  /** Adds a row, and gives the address of each of its cells. */
  add(contents: readonly CellContent[], layout: RowLayout = {}) {
    const { spans = [], style = RULED, styles = [], endsInFigure } = layout;
    let { lines = 1 } = layout;
    let slot = 0;
    const cells = contents.map((content, i) => {
      const first = this.column(slot);
      slot += spans[i] ?? 1;
      const end = i === contents.length - 1 && !endsInFigure ? this.columns : this.column(slot);
      if (typeof content === "string") lines = Math.max(lines, linesIn(content, this.widthOf(first, end)));
      return { content, first, end };
    });
    const rows = Math.ceil(lines / TALLEST_ROW);
    this.style(area(this.row, 0, rows, this.columns), style);
    const addresses = cells.map(({ content, first, end }, i) => {
      const range = area(this.row, first, rows, end - first);
      if (rows * (end - first) > 1) this.merges.push(range);
      if (styles[i]) this.style(range, styles[i]);
      this.put(range, content);
      return cellAddress(this.row, first);
    });
    for (let i = 0; i < rows; i++) this.skip(lines / rows);
    return addresses;
  }

  /** Leaves a row as it is, such as one that a result spills into. */
  skip(lines = 1): void {
    this.setLines(this.row++, lines);
  }

  setLines(row: number, lines: number): void {
    this.heights[row + 1] = Math.round(Math.min(lines, TALLEST_ROW) * LINE + PADDING);
  }

  /** Skips a row that is high enough for the texts, one in each column. */
  skipFor(texts: readonly unknown[], least: number): void {
    const lines = texts.map((text, i) => (isText(text) ? linesIn(shown(text, "SI"), this.widthOf(i)) : 1));
    this.skip(Math.max(least, ...lines));
  }

  title(text: string): void {
    this.add([text], { style: TITLE, lines: 1.8 });
  }

  section(text: string): void {
    this.skip(0.4);
    this.add([text], { style: SECTION, lines: 1.1 });
  }

  headings(texts: readonly string[], layout: RowLayout = {}): string[] {
    return this.add(texts, { ...layout, style: HEADING });
  }

  note(content: CellContent, lines = 1): string {
    return String(this.add([content], { style: MUTED, lines })[0]);
  }

  /** Takes columns to the right of the printed ones, and gives the first. */
  aside(title: string, widths: readonly number[], gap = 24): number {
    const column = this.widths.push(gap);
    this.widths.push(...widths);
    this.put(cellAddress(0, column), `${title} (not printed)`);
    this.style(cellAddress(0, column), { ...MUTED, italic: true, wrap: false });
    return column;
  }

  /** The same for a block of workings under its title, which starts in row 1. */
  workings(title: string, rows: number, columns: number): number {
    const gap = this.widths.length === this.columns ? OUT_OF_SIGHT : undefined;
    const column = this.aside(`Workings: ${title}`, Array<number>(columns).fill(80), gap);
    this.style(area(1, column, rows, columns), { ...BODY, ...MUTED, wrap: false });
    return column;
  }

  spec(extras: PageSetUp = {}): SheetSpec {
    const { titleRow = 0 } = extras;
    const length = Math.max(this.row, this.cells.length);
    return {
      name: this.name,
      rows: Array.from({ length }, (_, row) => Array.from(this.cells[row] ?? [], (content) => content ?? null)),
      columnWidths: this.widths,
      rowHeights: this.heights,
      styles: [{ range: area(0, 0, length, this.widths.length), style: BODY }, ...this.styles],
      merges: this.merges,
      dropDowns: this.dropDowns,
      highlights: this.highlights,
      pictures: this.pictures,
      frozenRows: extras.frozenRows,
      hideGridlines: true,
      print: {
        area: extras.grows ? `A:${columnName(this.columns - 1)}` : area(0, 0, this.row, this.columns),
        titleRows: [titleRow + 1, titleRow + 1],
        ...(this.notation.units === "US" && { paper: paperFor("US") }),
        orientation: extras.landscape ? "landscape" : "portrait",
        footer: [versionText(), extras.footer].filter(Boolean).join(" | "),
      },
    };
  }

  widthOf(first: number, end = first + 1): number {
    return this.widths.slice(first, end).reduce((sum, width) => sum + width, 0);
  }
}

/** A CSV or text export as a new sheet. The workbench loads this on demand. */
import type { SheetSpec } from "../../host/sheet";
import { checkCells, FileError } from "../limits";
import { decodeText, detectEncoding, type Encoding, SAMPLE_BYTES } from "./decode";
import { isKeyedText, splitKeyed } from "./s2k";
import { detectSeparator, splitText } from "./split";
import { type DecimalMark, detectDecimalMark, toValues } from "./values";

export { ENCODINGS } from "./decode";
export { SEPARATORS } from "./split";
export { DECIMAL_MARKS } from "./values";

export interface TextFormat {
  encoding: Encoding;
  separator: string;
  decimalMark: DecimalMark;
}

export interface TextTable {
  rows: (string | number | null)[][];
  format: TextFormat;
  /** What the file leaves open, for the user to check. */
  doubts: string[];
}

const MAX = { rows: 1_000_000, columns: 16_000, characters: 32_767 };
const WIDTH = { least: 64, most: 320, character: 8, padding: 16, sampleRows: 200 };

function checkFits(rows: string[][]): void {
  if (rows.length === 0) throw new FileError("It is empty.");
  const long = rows.findIndex((row) => row.length > MAX.columns || row.some((cell) => cell.length > MAX.characters));
  if (long >= 0) throw new FileError(`Row ${long + 1} is too long for a sheet. Check the separator.`);
  if (rows.length > MAX.rows) throw new FileError(`It has more than ${MAX.rows.toLocaleString("en")} rows, the limit.`);
}

/** A separator within a value, such as a decimal comma between commas, moves the rest of its row to the right. */
function unevenRow(rows: string[][], separator: string): number | undefined {
  const lengths = rows.map((row) => row.length - [...row].reverse().findIndex((cell) => cell.trim() !== ""));
  const isTable = rows.map((row, index) => row.join("").trim() !== "" && (lengths[index] ?? 0) > 1);
  const last = lengths[isTable.lastIndexOf(true)] ?? 0;
  const start = isTable.findIndex((is, index) => is && (lengths[index] ?? 0) * 2 >= last);
  const width = rows[start]?.length ?? 0;
  const isUneven = (length: number) => length > width || (separator === " " && length < width);
  const found = rows.findIndex(
    (row, index) => index > start && isTable[index] && isUneven(separator === " " ? row.length : (lengths[index] ?? 0)),
  );
  return found < 0 ? undefined : found + 1;
}

/** Refuses what no choice of format would mend. */
export function checkText(bytes: Uint8Array): void {
  const start = decodeText(bytes.subarray(0, SAMPLE_BYTES), detectEncoding(bytes).encoding);
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08]/.test(start)) throw new FileError("It is neither text nor an .xlsx workbook.");
}

/** What `chosen` leaves out is taken from the file. Throws a `FileError` that says why it cannot be read. */
export function readText(bytes: Uint8Array, chosen: Partial<TextFormat> = {}): TextTable {
  const { encoding, isSure } = chosen.encoding ? { encoding: chosen.encoding, isSure: true } : detectEncoding(bytes);
  const text = decodeText(bytes, encoding);
  const codePage = isSure ? [] : ["The file does not say which code page it has. Check accents and symbols."];
  if ((chosen.separator || " ") === " " && isKeyedText(text)) {
    const { rows, doubts } = splitKeyed(text);
    checkCells(rows.reduce((count, row) => count + row.length, 0));
    checkFits(rows);
    return { rows, format: { encoding, separator: " ", decimalMark: "." }, doubts: [...codePage, ...doubts] };
  }
  const separator = chosen.separator || detectSeparator(text);
  const cells = splitText(text, separator);
  while (cells.at(-1)?.join("").trim() === "") cells.pop();
  checkFits(cells);
  const decimalMark = chosen.decimalMark ?? detectDecimalMark(cells, separator);

  const uneven = unevenRow(cells, separator);
  const doubts = [
    ...codePage,
    !chosen.decimalMark &&
      decimalMark === "unclear" &&
      "A point or a comma could mark decimals or thousands here. Choose the decimal mark, or those figures stay text.",
    uneven &&
      `Row ${uneven} has another number of cells than the first row of the table. Check that its values are under their headings.`,
  ];
  const format = { encoding, separator, decimalMark };
  return { rows: toValues(cells, decimalMark), format, doubts: doubts.filter((doubt) => typeof doubt === "string") };
}

export function textSheet(fileName: string, { rows }: TextTable): SheetSpec {
  const columnWidths: number[] = [];
  for (const row of rows.slice(0, WIDTH.sampleRows)) {
    // A title runs on over its neighbours.
    const isTitle = row.filter((cell) => cell !== null).length < 2;
    row.forEach((cell, column) => {
      const width = isTitle ? 0 : String(cell ?? "").length * WIDTH.character + WIDTH.padding;
      columnWidths[column] = Math.min(WIDTH.most, Math.max(columnWidths[column] ?? WIDTH.least, width));
    });
  }
  return { name: fileName.replace(/\.[^.]*$/, ""), rows, columnWidths };
}

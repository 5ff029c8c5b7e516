/** Every result leaves for the cells through this file. It turns NaN, null and exceptions into errors of Excel. */
import { type Cell, type Options, type PlateSchedule, readOptions, readUnits, type Schedule } from "../input";
import { isText, Refusal, shown, uncovered, valueIn } from "../messages";
import { refusalIn, type Table, tableIn, type TableName } from "../output";

function cellError(error: unknown): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  if (error instanceof Refusal) {
    return new CustomFunctions.Error(error.kind === "uncovered" ? notAvailable : invalidValue, shown(error.text, "SI"));
  }
  const cause = error instanceof Error ? error.message : String(error);
  return new CustomFunctions.Error(invalidValue, `Anchor Design could not calculate this (${cause}); please report it`);
}

/** Excel would show NaN or null inside an array as 0. */
function checked(value: unknown): unknown {
  if (typeof value === "string" || Number.isFinite(value)) return value;
  if (isText(value)) return shown(value, "SI");
  if (value instanceof Refusal) return cellError(value);
  if (!Array.isArray(value)) throw new Error(`a result is ${String(value)}`);
  for (let i = 0; i < value.length; i++) {
    const item: unknown = value[i];
    if (typeof item !== "string" && !Number.isFinite(item)) value[i] = checked(item);
  }
  return value;
}

/** Excel drops a message of over 5 MB, and the cell stays busy for ever. */
const MOST_BYTES = 5_000_000;

/** A number takes at most this many bytes, with its comma. A text or an error takes up to 6 more per character. */
const BYTES_PER_CELL = 26;

function mostBytesOf(rows: unknown[][]): number {
  let bytes = 0;
  for (const row of rows) {
    for (const cell of row) {
      bytes +=
        BYTES_PER_CELL +
        6 * (typeof cell === "number" ? 0 : (typeof cell === "string" ? cell : JSON.stringify(cell)).length);
    }
  }
  return bytes;
}

/** Only a table that could be too large is measured, as JSON in UTF-8. */
function checkSize(rows: unknown[][]): void {
  if (mostBytesOf(rows) <= MOST_BYTES) return;
  const bytes = JSON.stringify(rows).replace(/[\u0080-\uffff]/g, (wide) => (wide < "\u0800" ? "12" : "123")).length;
  if (bytes <= MOST_BYTES) return;
  const size = `its ${rows.length} rows come to ${Math.ceil(bytes / 1e5) / 10} MB, and Excel takes 5 MB`;
  const fitting = Number(((0.9 * rows.length * MOST_BYTES) / bytes).toPrecision(2));
  throw uncovered("result", `${size}; split the table between formulas of up to ${fitting} rows`);
}

export function answer<Result>(calculate: () => Result): Result {
  try {
    const result = checked(calculate());
    if (Array.isArray(result)) checkSize(result);
    return result as Result;
  } catch (error) {
    throw cellError(error);
  }
}

/** What a result is: a figure in the engine's unit, one of the tables, or something that needs no converting. */
type Holds = "kN" | "mm" | TableName | "plain";

/** Gives the result, or the refusal, in the units that the options ask for. */
export function answerIn<Result>(
  holds: Holds,
  options: Cell,
  calculate: (given: Options) => Result,
  read = readOptions,
): Result {
  return answer(() => {
    try {
      const given = read(options);
      const result = calculate(given);
      if (given.units !== "US" || holds === "plain") return result;
      if (holds === "kN" || holds === "mm") return valueIn(result as number, holds, "US") as Result;
      return tableIn(holds, result as Table, "US") as Result;
    } catch (error) {
      throw error instanceof Refusal && readUnits(options) === "US" ? refusalIn(error, "US") : error;
    }
  });
}

/** A schedule's result, each row in its own units. */
export const rowsIn = (name: TableName, table: Table, schedule: Schedule | PlateSchedule): Table =>
  schedule.hasUnits ? tableIn(name, table, (index) => schedule.unitsAt(index)) : table;

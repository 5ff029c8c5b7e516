/** Every number of a report is written here, from the engine's units. */
import { isText, ratio, shown, shownAs, type Text, type Unit, type Units, valueIn } from "../messages";

/** The units of the part that is being written. A report is written synchronously, so two cannot mix. */
let reportUnits: Units | undefined;

export function writingIn<Written>(units: Units | undefined, write: () => Written): Written {
  const outer = reportUnits;
  reportUnits = units;
  try {
    return write();
  } finally {
    reportUnits = outer;
  }
}

/** A message in the report's units. */
export const inWords = (text: Text): string => shown(text, reportUnits);

const SIGNIFICANT = 4;
/** A figure with no more digits than this was typed or printed, and is shown whole. */
const GIVEN = 6;
/** What is left of a zero after solving for equilibrium. */
const NOISE = 1e-9;

const signed = (digits: string) => (Number(digits) === 0 ? digits.replace("-", "") : digits.replace("-", "−"));

/** To four figures, but with all of its integer part, and never as 1 where it is above. */
export function figure(value: number): string {
  if (Math.abs(value) < NOISE) return "0";
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  const isGiven = Number(value.toPrecision(GIVEN)) === Number(value.toPrecision(13));
  const digits = value.toFixed(Math.max(0, (isGiven ? GIVEN : SIGNIFICANT) - 1 - magnitude));
  if (!isGiven && value > 1 && Number(digits) === 1) return ratio(value);
  return signed(isGiven && digits.includes(".") ? digits.replace(/\.?0+$/, "") : digits);
}

/** A value that is already in the unit shown. Text stands as it is. */
export function withUnit(value: number | string, unit: string): string {
  if (typeof value === "string") return value;
  return figure(value) + (unit === "" || unit === "°" ? unit : `\u00a0${unit}`);
}

/** A value in the engine's unit, written in the report's. */
export const quantity = (value: number | Text, unit: Unit): string =>
  isText(value) ? inWords(value) : withUnit(valueIn(value, unit, reportUnits), shownAs(unit, reportUnits).unit);

export type Kind = keyof typeof COLUMNS;

const COLUMNS = {
  length: { unit: "mm", decimals: undefined },
  force: { unit: "kN", decimals: 2 },
  moment: { unit: "kNm", decimals: 2 },
  temperature: { unit: "°C", decimals: undefined },
} as const;

export const unitOf = (kind: Kind): string => shownAs(COLUMNS[kind].unit, reportUnits).unit;

/** For a column whose heading has the unit. A blank stays one. */
export function inColumn(value: number | Text | undefined, kind: Kind): string {
  if (typeof value !== "number") return inWords(value ?? "");
  const { unit, decimals } = COLUMNS[kind];
  const number = valueIn(value, unit, reportUnits);
  return decimals === undefined ? figure(number) : signed(number.toFixed(decimals));
}

export const measure = (value: number, kind: Kind): string => quantity(value, COLUMNS[kind].unit);

export const utilisation = (value: number | undefined): string => (value === undefined ? "" : ratio(value));

export function duration(minutes: number): string {
  return minutes >= 120 && minutes % 30 === 0 ? withUnit(minutes / 60, "h") : withUnit(minutes, "min");
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** How a figure inside a message is rounded and written, in each system of units. */
import { shownAs, type Unit, type Units } from "./units";

export interface Figure {
  readonly value: number;
  readonly unit: Unit;
  /** How many decimals it has in SI. Without this, the value is shown as it was given. */
  readonly decimals?: number;
  /** It is shown without its unit. */
  readonly isBare?: boolean;
  /** It is the length that a refusal is about. */
  readonly isRefused?: boolean;
}

/** Writes a figure. */
export type Pen = (figure: Figure) => string;

/** A number as it was given, without binary noise. */
export const plain = (value: number): string => String(Number(value.toPrecision(10)));

const withUnit = (digits: string, { unit, isBare }: Figure, units: Units) =>
  isBare || unit === "" ? digits : `${digits} ${shownAs(unit, units).unit}`;

const digitsInSi = ({ value, decimals }: Figure) => (decimals === undefined ? plain(value) : value.toFixed(decimals));

export const SI_PEN: Pen = (figure) => withUnit(digitsInSi(figure), figure, "SI");

/** A value that is round in US units was given in them, and is shown whole. A force in tenths of kN gets two decimals. */
function digitsInUs(inSi: string, unit: Unit, precision: number): string {
  const value = Number(inSi) / shownAs(unit, "US").scale;
  const wasGiven = Math.abs(Number(value.toPrecision(6)) - value) <= 2e-9 * Math.abs(value);
  if (!wasGiven && unit === "kN" && /\.\d$/.test(inSi)) return value.toFixed(2);
  return String(Number(value.toPrecision(wasGiven ? 6 : precision)));
}

/** Writes a text again with more digits until no two different values look equal, such as a length and its limit. */
export function writtenInUs(write: (pen: Pen) => string, precision = 4): string {
  const valuesInSi = new Map<string, number>();
  let isClear = true;
  const text = write((figure) => {
    const inSi = digitsInSi(figure);
    const digits = digitsInUs(inSi, figure.unit, precision);
    const key = digits + figure.unit;
    isClear &&= figure.unit === "kN" || (valuesInSi.get(key) ?? Number(inSi)) === Number(inSi);
    valuesInSi.set(key, Number(inSi));
    return withUnit(digits, figure, "US");
  });
  return isClear || precision >= 8 ? text : writtenInUs(write, precision + 1);
}

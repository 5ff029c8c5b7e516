/** Messages write each quantity as a number and the engine's unit, so they are converted on the way out. */
import type { Cell } from "../../input";
import { Refusal, shown, shownAs, type Text, type Unit, type Units } from "../../messages";

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const UNIT = String.raw`(N\^0\.5/mm(?:\^[\d.]*\d)?|N/mm²|mm[²³]?|kNm?|Nm)(?![\w/^])`;
const RANGE = `${NUMBER}(?: (?:to|×) -?${NUMBER})?`;

/** In order: quoted text; a name or a size's own figure, as in M16x125; a point; one quantity, a range or a list. */
const PARTS = new RegExp(
  String.raw`"[^]*?"(?=[\s.,;:)?]|$)|[A-Za-z_][\w.]*\d|${NUMBER}x[\dx.]+|${NUMBER} mm in the size|` +
    String.raw`( \(-?${NUMBER}, -?${NUMBER}\))|((?:(?:${RANGE}, )*${RANGE} or )?${RANGE}) ${UNIT}`,
  "g",
);
const FIGURES = new RegExp(NUMBER, "g");
const HAS_QUANTITY = new RegExp(String.raw`\d ${UNIT}|\d, -?[\d.]+\)`);
const ONLY_QUANTITY = new RegExp(`^-?${NUMBER} ${UNIT}$`);

/** A force in a message has one decimal in kN, and so no more than two in kips. */
function figure(written: string, unit: string, digits: number): string {
  const value = Number(written) / shownAs(unit as Unit, "US").scale;
  const isGiven = Math.abs(Number(value.toPrecision(6)) - value) <= 2e-9 * value;
  if (!isGiven && unit === "kN" && /\.\d$/.test(written)) return value.toFixed(2);
  return String(Number(value.toPrecision(isGiven ? 6 : digits)));
}

/** With as many digits as it takes not to show a value and the limit that it breaks as equal. */
function converted(text: string, digits = 4): string {
  const seen = new Map<string, number>();
  let isClear = true;
  const result = text.replace(PARTS, (whole, point?: string, figures?: string, unit = "mm") => {
    const shown = (point ?? figures)?.replace(FIGURES, (written) => {
      const each = figure(written, unit, digits);
      isClear &&= unit === "kN" || (seen.get(each + unit) ?? Number(written)) === Number(written);
      seen.set(each + unit, Number(written));
      return each;
    });
    return shown === undefined ? whole : point ? shown : `${shown} ${shownAs(unit, "US").unit}`;
  });
  return isClear || digits >= 8 ? result : converted(text, digits + 1);
}

/** `names` are the user's own, and stay as they are, like quoted text. */
export function textIn(given: Text, units: Units | undefined, names: readonly string[] = []): string {
  const text = shown(given, "SI");
  if (units !== "US" || !HAS_QUANTITY.test(text)) return text;
  const name = names.find((each) => text.includes(each));
  if (name === undefined) return converted(text);
  return text
    .split(name)
    .map((part) => textIn(part, units, names))
    .join(name);
}

export const refusalIn = (refusal: Refusal, units: Units | undefined, names?: readonly string[]): Refusal =>
  units === "US" ? new Refusal(refusal.kind, refusal.argument, textIn(refusal.reason, units, names)) : refusal;

/** The texts among the cells that hold a quantity without being one, as "Crane 50 kN". Longest first. */
export function namesIn(cells: Cell): string[] {
  const names = new Set<string>();
  const visit = (cell: Cell): void => {
    if (Array.isArray(cell)) cell.forEach(visit);
    else if (typeof cell === "string" && HAS_QUANTITY.test(cell) && !ONLY_QUANTITY.test(cell.trim()))
      names.add(cell.trim());
  };
  visit(cells);
  return [...names].sort((a, b) => b.length - a.length);
}

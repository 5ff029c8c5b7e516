/** Lengths as US drawings write them: 3/4 in, 1-1/2", 1½" and 2'-6". */
import { FOOT, INCH } from "../../messages";
import { LENGTH, unitKey } from "./units";

const VULGAR: Record<string, string> = {
  "¼": "1/4",
  "½": "1/2",
  "¾": "3/4",
  "⅛": "1/8",
  "⅜": "3/8",
  "⅝": "5/8",
  "⅞": "7/8",
};

const FEET = /^(\d+) ?(?:['′’]|ft\.?|feet)[ -]*(\d.*)$/i;
/** Whole inches, a fraction, or both, and then any unit. */
const INCHES = /^(?:(\d+(?:\.\d+)?)|(?:(\d+)[ -]+)?(\d+)\/(2|4|8|16|32|64))[ -]?([^\d/]*)$/;

/** "1½" as "1 1/2". */
export const withPlainFractions = (text: string): string =>
  text.replace(/[¼½¾⅛⅜⅝⅞]/g, (sign) => ` ${VULGAR[sign]}`).replace(/⁄/g, "/");

/** Returns mm, or `undefined` for any other text. `bare` is the scale of a number without a unit. */
export function feetAndInches(text: string, bare: number): number | undefined {
  const [, sign, length = ""] = /^([+-]?) *(.*)$/.exec(withPlainFractions(text)) ?? [];
  const [, feet, rest = length] = FEET.exec(length) ?? [];
  const [, alone, whole = 0, above, below, unit] = INCHES.exec(rest) ?? [];
  // Without a unit, 1'250 is a number with its thousands marked.
  const scale = unit ? LENGTH.scales.get(unitKey(unit)) : feet ? undefined : bare;
  const isWritten = above ? Number(above) < Number(below) : alone && feet;
  if (!isWritten || !(scale === INCH || (scale === FOOT && !feet))) return undefined;
  const count = above ? Number(whole) + Number(above) / Number(below) : Number(alone);
  return (sign === "-" ? -1 : 1) * (Number(feet ?? 0) * FOOT + count * scale);
}

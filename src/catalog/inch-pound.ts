/** US data are printed in inches and pounds, and held in mm and kN. */
import { INCH, POUND, PSI } from "../messages";

/** The result is rounded to 15 digits, so that a typed length meets a limit exactly. */
const times = (scale: number) => (value: number) => Number((value * scale).toPrecision(15));

export const inches = times(INCH);
export const squareInches = times(INCH ** 2);
export const pounds = times(POUND);
export const psi = times(PSI);

/** The unit of k_c. */
export const ROOT_UNIT = "N^0.5/mm^0.5";

/** Gives a name such as "1-1/4 in", which no spreadsheet takes for a date. */
export function inchName(diameter: number): string {
  const whole = Math.floor(diameter);
  const parts = [2, 4, 8, 16].find((each) => Number.isInteger(diameter * each)) ?? NaN;
  const fraction = diameter > whole && `${(diameter - whole) * parts}/${parts}`;
  return `${[whole, fraction].filter(Boolean).join("-")} in`;
}

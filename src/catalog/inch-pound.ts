/** US data are printed in inches and pounds, and held in mm and kN. The conversions are exact by definition. */
export const INCH = 25.4;
/** In kN. */
export const POUND = 4.4482216152605e-3;
export const KIP = 4.4482216152605;
export const FOOT = 304.8;
/** In kNm. */
export const KIP_FOOT = (KIP * FOOT) / 1000;
export const PSI = (1000 * POUND) / INCH ** 2;

/** Without binary noise, so that a typed length meets a limit exactly. */
const times = (scale: number) => (value: number) => Number((value * scale).toPrecision(15));

export const inches = times(INCH);
export const squareInches = times(INCH ** 2);
export const pounds = times(POUND);
export const psi = times(PSI);

/** A factor that makes a force of √f'c and a length to the power `1 + power`, from √lb/in^power to √N/mm^power. */
export const rootFactor = (value: number, power = 0.5): number => (value * Math.sqrt(1000 * POUND)) / INCH ** power;

/** The unit of k_c. */
export const ROOT_UNIT = "N^0.5/mm^0.5";

/** Such as "1-1/4 in", which no spreadsheet takes for a date. */
export function inchName(diameter: number): string {
  const whole = Math.floor(diameter);
  const parts = [2, 4, 8, 16].find((each) => Number.isInteger(diameter * each)) ?? NaN;
  const fraction = diameter > whole && `${(diameter - whole) * parts}/${parts}`;
  return `${[whole, fraction].filter(Boolean).join("-")} in`;
}

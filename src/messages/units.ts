/** The units that the engine calculates in, and the US unit that is shown in place of each. */

export const UNITS = ["SI", "US"] as const;
/** A system of units. The engine's is SI. */
export type Units = (typeof UNITS)[number];

/** In mm. This and the following conversions are exact by definition. */
export const INCH = 25.4;
export const FOOT = 304.8;
/** In kN. */
export const POUND = 4.4482216152605e-3;
export const KIP = 4.4482216152605;
/** In kNm. */
export const KIP_FOOT = (KIP * FOOT) / 1000;
/** In N/mm². */
export const PSI = (1000 * POUND) / INCH ** 2;

/** Converts a factor of ACI 318 from √lb/in^power to √N/mm^power. Such a factor multiplies √f'c in a force. */
export const rootFactor = (value: number, power = 0.5): number => (value * Math.sqrt(1000 * POUND)) / INCH ** power;

export interface ShownUnit {
  readonly unit: string;
  /** The engine's value divided by the value that is shown. */
  readonly scale: number;
}

const US_UNITS = {
  "": { unit: "", scale: 1 },
  "‰": { unit: "‰", scale: 1 },
  "‰/m": { unit: "‰/m", scale: 1 },
  "°": { unit: "°", scale: 1 },
  "°C": { unit: "°C", scale: 1 },
  mm: { unit: "in", scale: INCH },
  "mm²": { unit: "in²", scale: INCH ** 2 },
  "mm³": { unit: "in³", scale: INCH ** 3 },
  ml: { unit: "in³", scale: INCH ** 3 / 1000 },
  kN: { unit: "kip", scale: KIP },
  kNm: { unit: "kip·ft", scale: KIP_FOOT },
  Nm: { unit: "lb·ft", scale: KIP_FOOT },
  "N/mm²": { unit: "psi", scale: PSI },
  "N^0.5/mm": { unit: "lb^0.5/in", scale: rootFactor(1, 1) },
  "N^0.5/mm^0.5": { unit: "lb^0.5/in^0.5", scale: rootFactor(1) },
  "N^0.5/mm^(2/3)": { unit: "lb^0.5/in^(2/3)", scale: rootFactor(1, 2 / 3) },
} satisfies Record<string, ShownUnit>;

/** Every unit that a figure may have. A new one needs its US unit in the table above. "" is a plain number. */
export type Unit = keyof typeof US_UNITS;

export const shownAs = (unit: Unit, units: Units | undefined): ShownUnit =>
  units === "US" ? US_UNITS[unit] : { unit, scale: 1 };

/** Converts from the engine's unit, without the binary noise that would show 6 in as 6.000000000000001. */
export function valueIn(value: number, unit: Unit, units: Units | undefined): number {
  const { scale } = shownAs(unit, units);
  if (scale === 1) return value;
  const short = Number((value / scale).toPrecision(9));
  return Math.abs(short * scale - value) <= 2e-14 * Math.abs(value) ? short : value / scale;
}

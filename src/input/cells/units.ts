/** The units that are read, each as a multiple of the engine's. */
import { FOOT, INCH, KIP, POUND, PSI, type Unit } from "../../messages";
import { tidy } from "./cells";

export interface Quantity {
  /** The engine's unit. */
  readonly unit: Unit;
  /** The units that are read, by `unitKey`. Each value is a multiple of the engine's unit. */
  readonly scales: ReadonlyMap<string, number>;
  /** The list of units that messages show. */
  readonly units: string;
  /** The unit and the scale of a bare number under units=US, if they differ from SI. */
  readonly us?: { readonly unit: string; readonly scale: number };
}

export const unitKey = (unit: string): string =>
  tidy(unit)
    .toLowerCase()
    .replace(/[ .·⋅*^-]/g, "")
    .replace(/²/g, "2")
    .replace(/[º˚]/g, "°")
    .replace(/℃/g, "°c")
    .replace(/[′’]/g, "'")
    .replace(/''|[″”“]/g, '"');

type Scales = Record<string, number>;

/** `listed` is the list of units that messages show. It starts with the engine's unit. */
function quantity(listed: string, units: Scales, us?: string): Quantity {
  const scales = new Map(Object.entries(units).map(([unit, scale]) => [unitKey(unit), scale]));
  const unit = listed.split(",")[0] as Unit;
  return { unit, scales, units: listed, us: us ? { unit: us, scale: scales.get(unitKey(us)) ?? NaN } : undefined };
}

const spelt = (names: string, scale: number): Scales => Object.fromEntries(names.split(" ").map((n) => [n, scale]));

/** In kN. */
const TONNE = 9.80665;

const US_LENGTHS = { ...spelt("in inch inches", INCH), ...spelt("ft feet foot", FOOT) };
const LENGTHS = { mm: 1, cm: 10, m: 1000, ...US_LENGTHS };
const US_FORCES = { ...spelt("kip kips k klb klbf", KIP), ...spelt("lb lbs lbf pound pounds #", POUND) };
/** A plain "ton" is left out: it may be short, long or metric. */
const FORCES = {
  ...{ kN: 1, N: 1e-3, daN: 1e-2, MN: 1e3 },
  ...US_FORCES,
  ...spelt("tonf tf t tonne tonnes tonnef mton", TONNE),
  ...spelt("kgf kg", TONNE / 1000),
};

/** Each force times each length, in kNm times `factor`. US moments are also written length first. */
function moments(factor: number): Scales {
  const scales: Scales = {};
  for (const [force, kN] of Object.entries(FORCES)) {
    for (const [length, mm] of Object.entries(/^[k#]$/.test(force) ? US_LENGTHS : LENGTHS)) {
      const scale = Number(((factor * kN * mm) / 1000).toPrecision(15));
      scales[force + length] = scale;
      if (length in US_LENGTHS && force in US_FORCES) scales[length + force] = scale;
    }
  }
  return scales;
}

export const LENGTH = quantity("mm, cm, m, in, ft", { ...LENGTHS, '"': INCH, "'": FOOT }, "in");
export const AREA = quantity("mm², cm², in²", { mm2: 1, cm2: 100, ...spelt("in2 sqin", INCH ** 2) }, "in²");
export const FORCE = quantity("kN, N, daN, MN, kip, lb, tonf, kgf", FORCES, "kip");
export const MOMENT = quantity("kNm, Nm, kNcm, Nmm, MNm, kip-ft, kip-in, lb-ft, lb-in, tonf-m", moments(1), "kip·ft");
export const SMALL_MOMENT = quantity("Nm, kNm, Nmm, lb-ft, lb-in", moments(1000), "lb·ft");
export const STRESS = quantity(
  "N/mm², MPa, GPa, kN/mm², psi, ksi",
  {
    ...spelt("N/mm2 MPa", 1),
    ...spelt("GPa kN/mm2", 1e3),
    ...spelt("psi lb/in2 lbf/in2", PSI),
    ...spelt("ksi kip/in2", 1000 * PSI),
    ...spelt("kgf/cm2 kg/cm2", TONNE / 100),
    "kN/cm2": 10,
  },
  "psi",
);
export const ANGLE = quantity("°, deg, rad", { ...spelt("° deg degree degrees", 1), rad: 180 / Math.PI });
export const CELSIUS = quantity("°C", spelt("°C C ° degC", 1));
export const PLAIN = quantity("", {});
export const RATIO: Quantity = { ...quantity("%", { "%": 0.01 }), unit: "" };

const QUANTITIES = [LENGTH, AREA, FORCE, MOMENT, STRESS, ANGLE, CELSIUS, RATIO];

/** The scales of the small US units. In a number with such a unit, a comma separates thousands. */
export const IN_THOUSANDS = new Set([POUND, PSI, MOMENT.scales.get("lbft"), MOMENT.scales.get("lbin")]);

/** Whether the text is a unit outside the system of kN and mm. It need not be a unit that is read. */
export const isForeignUnit = (text: string): boolean =>
  /^(inch(es)?|in|ft|feet|pounds?|(kips?|k?lbf?s?|kgf?|tf?|m?ton(f|s|nes?)?)(ft|in|c?m)?|[kp]si|knm?\/m|°f)$/.test(
    unitKey(text),
  ) || /^((ft|in)?(k|#|kips?|lbf?s?|tons?)|[k#](ft|in))$/.test(unitKey(text));

/** A ton that does not say whether it is short, long or metric, alone or in a moment. */
export const isTon = (text: string): boolean => /^(short|long|us|ft|in)?tons?(ft|in|[cm]?m)?$/.test(unitKey(text));

export const TON_ADVICE =
  "a ton may be short, long or metric, so convert the loads to kip or kN, or write tonf in each heading if they are metric tonnes";

export const isMetricUnit = (text: string): boolean => /^([cm]m|(k|da)nm?|n\/mm2|mpa)$/.test(unitKey(text));

export function isUnit(text: string): boolean {
  const key = unitKey(text);
  return QUANTITIES.some(({ scales }) => scales.has(key)) || isForeignUnit(text);
}

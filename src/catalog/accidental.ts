/** The properties that exist once for each seismic category and each class of fire resistance. */
import { type Property, property } from "./property";

export const SEISMIC_CATEGORIES = ["C1", "C2"] as const;
export type SeismicCategory = (typeof SEISMIC_CATEGORIES)[number];

export const FIRE_CLASSES = ["R30", "R60", "R90", "R120"] as const;
export type FireClass = (typeof FIRE_CLASSES)[number];

const STEEL_IN_TENSION = property("N_Rk_s", "Characteristic resistance of the steel in tension", "kN");
const STEEL_IN_SHEAR = property("V_Rk_s", "Characteristic resistance of the steel in shear", "kN");
const PULL_OUT = property("N0_Rk_p", "Characteristic pull-out resistance", "kN");
const BOND = property("tau_Rk", "Characteristic bond strength", "N/mm²");

/** Values in shear do not include α_gap. One that is not marked as filled holds for both an open and a filled gap. */
const SEISMIC = {
  NRks: STEEL_IN_TENSION,
  VRks: STEEL_IN_SHEAR,
  VRksFilled: property("V_Rk_s_filled", `${STEEL_IN_SHEAR.description} with the gap filled`, "kN"),
  tau: BOND,
  NRkp: PULL_OUT,
  deltaN: property("delta_N", "Displacement in tension", "mm"),
  deltaV: property("delta_V", "Displacement in shear", "mm"),
  deltaVFilled: property("delta_V_filled", "Displacement in shear with the gap filled", "mm"),
};

const FIRE = {
  NRks: STEEL_IN_TENSION,
  VRks: STEEL_IN_SHEAR,
  M0Rks: property("M0_Rk_s", "Characteristic bending resistance", "Nm"),
  NRkp: PULL_OUT,
  tau: BOND,
  NRk: property("N_Rk", "Lowest mode of one anchor in tension", "kN"),
  VRk: property("V_Rk", "Lowest mode of one anchor in shear", "kN"),
};

export type SeismicName = `${keyof typeof SEISMIC}${"Seis" | "C2"}`;
export type FireName = `${keyof typeof FIRE}${FireClass}`;

/** C1's names end in "Seis". */
export const seismicName = (figure: keyof typeof SEISMIC, category: SeismicCategory): SeismicName =>
  `${figure}${category === "C1" ? "Seis" : category}`;

export const fireName = (figure: keyof typeof FIRE, fire: FireClass): FireName => `${figure}${fire}`;

const suffixed = (figures: Record<string, Property>, name: string, symbol: string, words: string) =>
  Object.entries(figures).map(([figure, each]) => [
    figure + name,
    property(`${each.symbol}_${symbol}`, `${each.description}, ${words}`, each.unit),
  ]);

export const SEISMIC_PROPERTIES = Object.fromEntries([
  ...suffixed(SEISMIC, "Seis", "seis", "seismic C1"),
  ...suffixed(SEISMIC, "C2", "C2", "seismic C2"),
]) as Record<SeismicName, Property>;

export const FIRE_PROPERTIES = Object.fromEntries(
  FIRE_CLASSES.flatMap((fire) => suffixed(FIRE, fire, fire, `fire ${fire}`)),
) as Record<FireName, Property>;

export const SEISMIC_NAMES = Object.keys(SEISMIC_PROPERTIES) as SeismicName[];
export const FIRE_NAMES = Object.keys(FIRE_PROPERTIES) as FireName[];

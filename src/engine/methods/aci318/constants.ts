/** The code's inch-pound constants, converted exactly. Each is a step of its own, whose unit gives its dimension. */
import { inches, psi, ROOT_UNIT } from "../../../catalog";
import { rootFactor, type Unit } from "../../../messages";
import type { Trace } from "../../working/trace";

type Constant = readonly [symbol: string, description: string, value: number, unit: Unit];

const stress = (symbol: string, description: string, value: number): Constant => [
  symbol,
  description,
  psi(value),
  "N/mm²",
];
const length = (symbol: string, description: string, value: number): Constant => [
  symbol,
  description,
  inches(value),
  "mm",
];

const CONSTANTS = {
  castInCap: stress("f_c_max", "Most that f'c counts for a cast-in anchor", 10000),
  postInstalledCap: stress("f_c_max", "Most that f'c counts for a post-installed anchor", 8000),
  f_c_ref: stress("f_c_ref", "Reference f'c of the report's values", 2500),
  f_uta_max: stress("f_uta_max", "Most that f_uta counts", 125000),
  tau_0: stress("tau_0", "Reference bond stress of c_Na", 1100),
  tau_ac: stress("tau_ac", "Reference bond stress of c_ac", 1160),
  h_deep_min: length("h_deep_min", "Depth from which the 5/3 form holds", 11),
  h_deep_max: length("h_deep_max", "Depth up to which the 5/3 form holds", 25),
  h_cp: length("h_cp", "Depth from which k_cp is 2", 2.5),
  f_dev: stress("f_dev", "Most that f'c counts in a development length", 10000),
  leastHooked: length("l_least", "Least development length of a hooked bar", 6),
  leastStraight: length("l_least", "Least development length of a straight bar", 12),
  inch: length("inch", "One inch, the unit of the equation for a hook", 1),
  castInCone: ["k_c", "Effectiveness factor of a cast-in anchor", rootFactor(24), ROOT_UNIT],
  postInstalledCone: ["k_c", "Effectiveness factor of a post-installed anchor", rootFactor(17), ROOT_UNIT],
  k_deep: ["k_deep", "Effectiveness factor of the 5/3 form", rootFactor(16, 2 / 3), "N^0.5/mm^(2/3)"],
  k_sb: ["k_sb", "Factor of side-face blowout", rootFactor(160, 1), "N^0.5/mm"],
  k_v: ["k_v", "Factor of breakout in shear", rootFactor(7, 1), "N^0.5/mm"],
  weldedShear: ["k_v", "Factor of breakout in shear, for welded anchors", rootFactor(8, 1), "N^0.5/mm"],
  k_v_max: ["k_v_max", "Factor of the limit on breakout in shear", rootFactor(9), ROOT_UNIT],
} satisfies Record<string, Constant>;

/** The variable that takes the result must have the name of the constant's symbol. */
export function constant(name: keyof typeof CONSTANTS, trace?: Trace): number {
  const { 0: symbol, 1: description, 2: value, 3: unit } = CONSTANTS[name];
  trace?.within("", "").step(symbol, description, "", value, unit);
  return value;
}

/** The two editions have the same equations for these anchors, but number their clauses differently. */
import type { Setup } from "../../model/fastening";

/** Each clause in ACI 318-19 and in ACI 318-14. */
const CLAUSES = {
  lambda: ["17.2.4.1", "17.2.6"],
  strength: ["17.3.1", "17.2.7"],
  phi: ["17.5.3", "17.3.3"],
  "N steel": ["17.6.1.2", "17.4.1.2"],
  "N cone": ["17.6.2.1", "17.4.2.1"],
  narrow: ["17.6.2.1.2", "17.4.2.3"],
  N_b: ["17.6.2.2", "17.4.2.2"],
  psi_ec_N: ["17.6.2.3", "17.4.2.4"],
  psi_ed_N: ["17.6.2.4", "17.4.2.5"],
  psi_c_N: ["17.6.2.5", "17.4.2.6"],
  psi_cp_N: ["17.6.2.6", "17.4.2.7"],
  "N pull-out": ["17.6.3", "17.4.3"],
  "N blow-out": ["17.6.4", "17.4.4"],
  bond: ["17.6.5", "17.4.5"],
  "N splitting": ["17.9", "17.7"],
  "N sustained": ["17.5.2.2", "17.3.1.2"],
  "N bars": ["17.5.2.1", "17.4.2.9"],
  "N ductility": ["17.10.5.3(a)", "17.2.3.4.3(a)"],
  "V steel": ["17.7.1.2", "17.5.1.2"],
  grout: ["17.7.1.2.1", "17.5.1.3"],
  "V edge": ["17.7.2.1", "17.5.2.1"],
  thin: ["17.7.2.1.2", "17.5.2.4"],
  V_b: ["17.7.2.2", "17.5.2.2, 17.5.2.3"],
  psi_ec_V: ["17.7.2.3", "17.5.2.5"],
  psi_ed_V: ["17.7.2.4", "17.5.2.6"],
  psi_c_V: ["17.7.2.5", "17.5.2.7"],
  psi_h_V: ["17.7.2.6", "17.5.2.8"],
  "V pry-out": ["17.7.3.1", "17.5.3.1"],
  "V bars": ["17.5.2.1", "17.5.2.9"],
  interaction: ["17.8", "17.6"],
  seismic: ["17.10.5.4", "17.2.3.4.4"],
} as const;

export type Subject = keyof typeof CLAUSES;

const isOlder = ({ settings }: Setup) => settings.method === "ACI318-14";

export const edition = (setup: Setup): string => (isOlder(setup) ? "ACI 318-14" : "ACI 318-19");

export const clause = (setup: Setup, subject: Subject): string =>
  `${edition(setup)} ${CLAUSES[subject][isOlder(setup) ? 1 : 0]}`;

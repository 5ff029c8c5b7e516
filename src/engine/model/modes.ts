/** Failure modes and their outcomes. "Not required" and "not covered" differ, and neither is a zero. */
import { type Text, uncovered } from "../../messages";

/** The checks that every method has, each with its description and the symbol of its design resistance. */
const BASIC_CHECKS = {
  "N steel": ["Steel in tension", "N_Rd_s"],
  "N pull-out": ["Pull-out", "N_Rd_p"],
  "N cone": ["Concrete cone", "N_Rd_c"],
  "N splitting": ["Splitting", "N_Rd_sp"],
  "V steel": ["Steel in shear", "V_Rd_s"],
  "V pry-out": ["Pry-out", "V_Rd_cp"],
  "V edge": ["Concrete edge", "V_Rd_c"],
} as const;

const KNOWN_CHECKS = {
  ...BASIC_CHECKS,
  "N blow-out": ["Blow-out", "N_Rd_cb"],
  "N bars": ["Reinforcement in tension", "N_Rd_re"],
  "V bars": ["Reinforcement in shear", "V_Rd_re"],
  "N sustained": ["Sustained tension", "N_Rd_sus"],
  "N ductility": ["Ductility in seismic tension", "N_Rd_duct"],
  "N compression": ["Anchor in compression", "N_Rd_b"],
  Bearing: ["Bearing under the plate", "N_Rd_j"],
  Plate: ["Bending of the plate", "N_Rd_pl"],
} as const;
export type CheckName = keyof typeof KNOWN_CHECKS;

export const CHECKS = Object.fromEntries(
  Object.entries(KNOWN_CHECKS).map(([name, [description]]) => [name, description]),
) as Record<CheckName, string>;

/** Saved workbooks read these rows by number, so any other check follows the verdict's row. */
export const isBasicCheck = (check: CheckName): boolean => check in BASIC_CHECKS;

export const resistanceSymbol = (check: CheckName): string => KNOWN_CHECKS[check][1];

/** The subscript of a check's factors and utilisation, such as `V_cp`. */
export const subscriptOf = (check: CheckName): string => resistanceSymbol(check).replace("_Rd", "");

export interface Calculated {
  readonly check: CheckName;
  readonly kind: "calculated";
  /** The design value. */
  readonly resistance: number;
  readonly note: Text;
}

export interface Skipped {
  readonly check: CheckName;
  readonly kind: "not-required" | "not-covered";
  readonly resistance: undefined;
  /** The reason. */
  readonly note: Text;
  /** What a refusal names. */
  readonly argument?: string;
}

export type Mode = Calculated | Skipped;

export function calculated(check: CheckName, resistance: number, note: Text = ""): Calculated {
  // Every comparison with NaN is false, so such a mode would be left out of the least resistance without notice.
  if (!(resistance > 0 && resistance < Infinity)) {
    throw uncovered(check, "this input gives no usable resistance; look for a value far outside the usual range");
  }
  return { check, kind: "calculated", resistance, note };
}

export function notRequired(check: CheckName, note: Text): Skipped {
  return { check, kind: "not-required", resistance: undefined, note };
}

export function notCovered(check: CheckName, note: Text, argument?: string): Skipped {
  return { check, kind: "not-covered", resistance: undefined, note, argument };
}

export const EDGE_NOTES = ["edge 1", "edge 2", "edge 3", "edge 4"] as const;

/** A mode that is not covered counts as weaker than any number, and one that is not required as stronger. */
export function weaker(first: Mode, second: Mode): Mode {
  if (first.kind === "not-covered") return first;
  if (second.kind === "not-covered" || first.kind !== "calculated") return second;
  return second.kind === "calculated" && second.resistance < first.resistance ? second : first;
}

export const weakest = (modes: readonly Mode[]): Mode => modes.reduce(weaker);

export const refusalOf = (mode: Skipped) => uncovered(mode.argument ?? "edges", mode.note);

/** The least resistance. Refuses where a mode is not covered. */
export function resistanceOf(modes: readonly Mode[]): number {
  const mode = weakest(modes);
  if (mode.kind !== "calculated") throw refusalOf(mode);
  return mode.resistance;
}

/** A mode under its load. */
export interface Check {
  readonly mode: Mode;
  readonly action: number;
  /** The action's symbol in a trace. */
  readonly actionSymbol: string;
  /** 0 where the mode has no number. */
  readonly utilisation: number;
}

export function checkOf(mode: Mode, action = 0, actionSymbol = ""): Check {
  return { mode, action, actionSymbol, utilisation: mode.kind === "calculated" ? action / mode.resistance : 0 };
}

/** The same check with its resistance times `factor`. */
export function weakened(check: Check, factor: number): Check {
  const { mode, action, actionSymbol } = check;
  if (mode.kind !== "calculated") return check;
  return checkOf(calculated(mode.check, factor * mode.resistance, mode.note), action, actionSymbol);
}

/** Of the check with this name. It is 0 if there is no such check. */
export const utilisationOf = (checks: readonly Check[], name: CheckName): number =>
  checks.find(({ mode }) => mode.check === name)?.utilisation ?? 0;

export const worstOf = (checks: readonly Check[]): Check =>
  checks.reduce((worst, check) => (check.utilisation > worst.utilisation ? check : worst));

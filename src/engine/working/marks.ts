/** What the sheets, the report and the pane must know about a step, so that none of them has to read its texts. */
import type { Source } from "../../catalog";
import type { Text } from "../../messages";
import type { Setup } from "../model/fastening";
import { type CheckName, CHECKS, subscriptOf } from "../model/modes";

export interface Marks {
  /** The limits are the least distances and thickness, which follow from the input. */
  readonly part: "input" | "limits" | "calculation";
  /** It is a design resistance or the overall utilisation. */
  readonly isResult: boolean;
  /** "given" has no reference other than the user's input. "assumed" takes the place of a blank input. */
  readonly origin?: "given" | "assumed";
  /** Its value is the utilisation of this check. */
  readonly utilisationOf?: CheckName;
}

/** The reference of a value that the user gave. */
export const GIVEN = "input";

/** The headings of the first two parts. */
export const INPUT = "Input";
export const LIMITS = "Limits";

/** The results that are written as ordinary steps, and not by `Trace.result`. */
const OTHER_RESULTS = ["N_Rd", "V_Rd", "N_Rd_j", "beta"];

/** The design resistances that a data sheet prints. */
const PRINTED_RESULTS = ["N_Rd_s", "N_Rd_sleeve", "V_Rd_s"];

/** The inputs that may be left blank. */
const ASSUMABLE: Partial<Record<string, keyof Setup["assumed"]>> = {
  f_ck: "concrete",
  f_ck_cube: "concrete",
  f_c: "concrete",
  state: "cracked",
  h_ef: "hef",
  h: "thickness",
};

const UTILISATIONS = new Map(
  (Object.keys(CHECKS) as CheckName[]).map((check) => [`beta_${subscriptOf(check)}`, check]),
);

interface Unmarked extends Partial<Pick<Marks, "isResult">> {
  readonly section: string;
  readonly symbol: string;
  readonly reference: Text;
  readonly source?: Source;
}

export function marksOf({ section, symbol, reference, source, isResult }: Unmarked, { assumed }: Setup): Marks {
  const input = ASSUMABLE[symbol];
  return {
    part: section === INPUT ? "input" : section === LIMITS ? "limits" : "calculation",
    isResult: isResult || (source ? PRINTED_RESULTS : OTHER_RESULTS).includes(symbol),
    origin: reference === GIVEN ? "given" : input && assumed[input] ? "assumed" : undefined,
    utilisationOf: UTILISATIONS.get(symbol),
  };
}

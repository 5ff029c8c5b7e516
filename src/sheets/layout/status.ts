/** The engine's two rules for a status, as native formulas. A sheet takes its statuses from here or from a function. */
import { GRAVEST_FIRST } from "../../engine";

/** The engine's `statusOf`. `isOpen` is the condition that a finding is open, or "" where none can be. */
export const statusFormula = (utilisation: string, isOpen: string): string =>
  `IF(${utilisation}>1,"FAIL",${isOpen ? `IF(${isOpen},"REVIEW","OK")` : '"OK"'})`;

/** The gravest status whose condition holds, or else `otherwise`. */
export const gravestFormula = (holds: (status: (typeof GRAVEST_FIRST)[number]) => string, otherwise: string): string =>
  GRAVEST_FIRST.reduceRight((rest, status) => `IF(${holds(status)},"${status}",${rest})`, `"${otherwise}"`);

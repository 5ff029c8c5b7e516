/** The checks of a job, as VERIFY, PLATE and the report list them. */
import { type CheckName, isBasicCheck, type Mode, type Verification } from "../engine";
import { message, type Text } from "../messages";
import type { CheckedJob } from "./checked-job";
import { joinNotes, type Table, tableOf } from "./table";

/** A check that is not required or not covered has no figures. Tension with shear has only a utilisation. */
export interface CheckLine {
  readonly check: CheckName | "N+V";
  readonly action?: number;
  readonly resistance?: number;
  readonly utilisation?: number;
  readonly governs?: boolean;
  readonly note: Text;
}

export function modeNote(mode: Mode, governs: boolean): Text {
  if (mode.kind === "calculated") return joinNotes(governs && "governs", mode.note);
  return message`${mode.kind === "not-required" ? "Not required" : "Not covered"}: ${mode.note}`;
}

function combinedLine({ combined, governing }: Verification): CheckLine {
  if (!combined) return { check: "N+V", note: "Not required: tension and shear do not act together" };
  const governs = governing === "N+V";
  return {
    check: "N+V",
    utilisation: combined.utilisation,
    governs,
    note: joinNotes(governs && "governs", combined.rule),
  };
}

/** Every method has the `basic` checks. The `further` ones are listed only where they apply. */
export function checkLines(verification: Verification) {
  const { tension, shear, others, governing } = verification;
  const lines = { basic: [] as CheckLine[], further: [] as CheckLine[], combined: combinedLine(verification) };
  for (const { mode, action, utilisation } of [...tension, ...shear, ...others]) {
    const { check, resistance } = mode;
    const governs = check === governing;
    const note = modeNote(mode, governs);
    const line =
      mode.kind === "calculated" ? { check, action, resistance, utilisation, governs, note } : { check, note };
    lines[isBasicCheck(check) ? "basic" : "further"].push(line);
  }
  return lines;
}

/** The note of the row Overall. Saved sheets take the status from before its first colon. */
export const overallNote = (checked: CheckedJob): Text => message`${checked.status}: ${checked.note()}`;

const cellsOf = ({ check, action, resistance, utilisation, note }: CheckLine) => [
  check,
  action ?? "",
  resistance ?? "",
  utilisation ?? "",
  note,
];

/** The result of VERIFY and of PLATE. */
export function verificationTable(checked: CheckedJob): Table {
  const { basic, combined, further } = checkLines(checked.verification);
  const overall = ["Overall", "", "", checked.verification.utilisation, overallNote(checked)];
  return tableOf("VERIFY", [...basic.map(cellsOf), cellsOf(combined), overall, ...further.map(cellsOf)]);
}

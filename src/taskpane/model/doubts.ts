/** The findings that a loaded cell had, and that its inputs alone no longer show. Only this file reads `form.doubt`. */
import { type Finding, type FindingCode, FINDINGS, settled } from "../../engine";
import { type CarriedFinding, isSameFinding } from "../../input";
import { shown, type Units } from "../../messages";
import { type Form, FORM_OPTIONS, type FormOption } from "./form";
import { valueIn } from "./options";

/** The text of `form.doubt`: a line for each finding that is open or accepted, which ends with its code. */
export const doubtText = (findings: readonly Finding[], units: Units | undefined): string =>
  findings
    .filter(({ state }) => state !== "warning")
    .map(({ code, text }) => `${shown(text, units).replace(/\n/g, " ")} [${code}]`)
    .join("\n");

/** A line that an earlier version saved has no code. Nearly all of those were about unread columns. */
function readLine(line: string): CarriedFinding {
  const [, text = line, code = ""] = /^(.*) \[([a-z-]+)\]$/.exec(line) ?? [];
  if (Object.hasOwn(FINDINGS, code)) return { code: code as FindingCode, text, state: "open" };
  return { code: "unread-column", text: line, state: "open" };
}

/** The `findings` that a second check of the same job, which found `again`, has not found. */
export const lostIn = (again: readonly Finding[], findings: readonly Finding[]): Finding[] =>
  findings.filter((each) => !again.some(({ code, state }) => code === each.code && state === each.state));

const ACCEPT = FORM_OPTIONS.find(({ name }) => name === "accept") as FormOption;

function acceptedBy(text: string): string {
  const codes = valueIn(ACCEPT, text);
  return typeof codes === "string" ? codes : "";
}

/** The findings that the form carries. Those whose codes it accepts are marked as accepted. */
export function carriedBy({ doubt, accept }: Form): CarriedFinding[] {
  return settled({ accept: acceptedBy(accept) }, doubt.split("\n").filter(Boolean).map(readLine)) as CarriedFinding[];
}

/** The field that clears a carried finding. `undefined` if the form does not carry it. */
export function withoutCarried(form: Form, finding: Finding): Pick<Form, "doubt"> | undefined {
  const carried = carriedBy(form);
  const kept = carried.filter((each) => !isSameFinding(each, finding));
  return kept.length < carried.length ? { doubt: doubtText(kept, undefined) } : undefined;
}

export const accepting = ({ accept }: Form, code: FindingCode): Partial<Form> => ({
  accept: [accept.trim(), code].filter((text) => text && text !== "-").join(", "),
});

/** The field `accept` without one code. It is for a change of anchor, as the user has compared only one product's figures. */
export function withoutCode({ accept }: Form, code: FindingCode): Pick<Form, "accept"> {
  const codes = acceptedBy(accept).split(", ");
  return { accept: codes.includes(code) ? codes.filter((each) => each !== code).join(", ") : accept };
}

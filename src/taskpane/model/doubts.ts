/** The findings that a loaded cell had, and that its inputs alone no longer show. The form keeps them as lines of text. */
import { type Finding, finding, type FindingCode, FINDINGS, findingText, openTexts, settled } from "../../engine";
import { message, sentences, shown, uncovered, type Units } from "../../messages";
import { type Form, FORM_OPTIONS, type FormOption } from "./form";
import { valueIn } from "./options";

/** Each line ends with its code, whether the finding is open or accepted. */
export const doubtText = (findings: readonly Finding[], units: Units | undefined): string =>
  findings
    .filter(({ state }) => state !== "warning")
    .map(({ code, text }) => shown(findingText(finding(code, text)), units).replace(/\n/g, " "))
    .join("\n");

/** Those that another reading of the same job does not find. */
export const lostIn = (again: readonly Finding[], findings: readonly Finding[]): Finding[] =>
  findings.filter((each) => !again.some(({ code, state }) => code === each.code && state === each.state));

const ACCEPT = FORM_OPTIONS.find(({ name }) => name === "accept") as FormOption;

function acceptedBy(text: string): string {
  const codes = valueIn(ACCEPT, text);
  return typeof codes === "string" ? codes : "";
}

/** The same findings, of which those are accepted that the form accepts. */
export const settledBy = ({ accept }: Pick<Form, "accept">, findings: readonly Finding[]): Finding[] =>
  settled({ accept: acceptedBy(accept) }, findings);

/** Inputs that an earlier version saved have no codes. Their doubts were nearly all about unread columns. */
export function carriedBy(form: Pick<Form, "doubt" | "accept">): Finding[] {
  const findings = form.doubt
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [, text = line, code = ""] = /^(.*) \[([a-z-]+)\]$/.exec(line) ?? [];
      return Object.hasOwn(FINDINGS, code) ? finding(code as FindingCode, text) : finding("unread-column", line);
    });
  return settledBy(form, findings);
}

export const accepting = ({ accept }: Form, code: FindingCode): Partial<Form> => ({
  accept: [accept.trim(), code].filter((text) => text && text !== "-").join(", "),
});

/** For when the anchor changes, as figures that were compared are one product's. */
export function withoutCode({ accept }: Form, code: FindingCode): Pick<Form, "accept"> {
  const codes = acceptedBy(accept).split(", ");
  return { accept: codes.includes(code) ? codes.filter((each) => each !== code).join(", ") : accept };
}

export function refuseOpen(findings: readonly Finding[]): void {
  const open = sentences(...openTexts(findings));
  if (open)
    throw uncovered(
      "loads",
      message`a formula, a sheet or a report would hide this doubt, so settle it first. ${open}`,
    );
}

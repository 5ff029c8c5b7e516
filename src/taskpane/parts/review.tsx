/** Why a pass is REVIEW: each open finding, with its ways out. */
import { type Finding, type FindingCode, findingText, isOpen } from "../../engine";
import { usePane } from "../context";
import { accepting, carriedBy, withoutCarried } from "../model/doubts";
import { type Form, methodFields } from "../model/form";
import type { Outcome } from "../model/outcome";
import { InWords } from "./text";

type WayOut = readonly [label: string, fields: Partial<Form>, done: string];

/** For these findings the button sets an option, and does not add the code to `accept`. */
const OWN_WAYS: Partial<Record<FindingCode, WayOut>> = {
  "lone-anchor": [
    "Accept the group's check",
    { loneAnchor: "FALSE" },
    "No anchor is checked alone. More options says so.",
  ],
  "second-hand": ["I have compared the figures", { dataChecked: "TRUE" }, "This anchor's figures count as compared."],
  "data-sheet": ["Design by ETAG instead", methodFields("ETAG"), "The method is ETAG 001."],
};

export function Review({ outcome }: { outcome: Outcome | undefined }) {
  const { form, amend } = usePane();
  // A carried finding stops every insertion, whatever the verdict, so its way out is always shown.
  const findings = (outcome?.status === "REVIEW" ? outcome.findings : carriedBy(form)).filter(isOpen);
  function wayOut(finding: Finding): WayOut {
    const { code } = finding;
    const cleared = withoutCarried(form, finding);
    if (cleared) return ["I have settled this", cleared, "The doubt is cleared in the pane, but not in its cell."];
    return OWN_WAYS[code] ?? ["Accept", accepting(form, code), `Accepted [${code}]. The report says so.`];
  }
  return (
    <div id="review" tabIndex={-1}>
      {findings.map((each) => {
        const [label, fields, done] = wayOut(each);
        return (
          <div class="message warning review">
            <p>
              <b>Review.</b> <InWords>{findingText(each)}</InWords>
            </p>
            <button onClick={() => amend(fields, done)}>{label}</button>
          </div>
        );
      })}
    </div>
  );
}

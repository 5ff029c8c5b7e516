/** Why a pass is REVIEW: each open finding, with its ways out. */
import { type Finding, type FindingCode, findingText, isOpen } from "../../engine";
import { isSameText, shown } from "../../messages";
import { usePane } from "../context";
import { accepting, carriedBy } from "../model/doubts";
import { type Form, methodFields } from "../model/form";
import type { Outcome } from "../model/outcome";
import { InWords } from "./text";

type WayOut = readonly [label: string, fields: Partial<Form>, done: string];

/** These take the place of plain acceptance. */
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
  const carried = carriedBy(form);
  // A loaded row's doubt bars inserting whatever the verdict, so its way out is always shown.
  const findings = (outcome?.status === "REVIEW" ? outcome.findings : carried).filter(isOpen);
  function wayOut({ code, text }: Finding): WayOut {
    if (!carried.some((each) => isSameText(each.text, text)))
      return OWN_WAYS[code] ?? ["Accept", accepting(form, code), `Accepted [${code}]. The report says so.`];
    const doubt = form.doubt
      .split("\n")
      .filter((line) => !line.startsWith(shown(text, "SI")))
      .join("\n");
    return ["I have settled this", { doubt }, "The doubt is cleared in the pane, but not in its cell."];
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

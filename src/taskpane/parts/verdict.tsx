/** The verdict, which is always in view, and the shortest way from it to a report. */
import { ratio, Refusal } from "../../messages";
import type { Workbook } from "../../host/workbook";
import { usePane } from "../context";
import type { Outcome } from "../model/outcome";
import { Action } from "./buttons";
import { fetched } from "./lazy";
import { checkTitle, counted, METHOD_NAMES, sentence, Symbols } from "./text";

function Figures({ outcome, show }: { outcome: Outcome; show: (selector: string) => void }) {
  const { verification, notices, status } = outcome;
  const byEtag = "byEtag" in outcome && outcome.byEtag;
  const count = notices.warnings.length;
  const { utilisation, governing } = verification;
  const { anchor, settings } = outcome.setup;
  const subject = "plate" in outcome ? `Plate, ${outcome.worst.name}` : `${anchor.product.name} ${anchor.size.name}`;
  return (
    <div class="figures">
      <p>
        <b>{ratio(utilisation)}</b>{" "}
        {byEtag ? (
          <>
            but <b>{ratio(byEtag.utilisation)}</b> by ETAG
          </>
        ) : governing ? (
          checkTitle(governing)
        ) : (
          "No load"
        )}
      </p>
      <p class="detail">
        {status === "REVIEW" && (
          <>
            <button class="link" onClick={() => show("#review")}>
              Why
            </button>
            {" · "}
          </>
        )}
        {count > 0 && (
          <>
            <button class="link" onClick={() => show("#warnings")}>
              {counted(count, "warning")}
            </button>
            {" · "}
          </>
        )}
        {METHOD_NAMES[settings.method]} · {subject}
      </p>
    </div>
  );
}

/** The view may have to be fetched first. */
function focusWhenDrawn(selector: string): void {
  setTimeout(() => {
    if (document.querySelector("#view .loading")) focusWhenDrawn(selector);
    else document.querySelector<HTMLElement>(selector)?.focus();
  }, 20);
}

export function VerdictBar({ outcome, showInputs }: { outcome: Outcome | Refusal | false; showInputs: () => void }) {
  const pane = usePane();
  if (!outcome) return null;
  function show(selector: string) {
    showInputs();
    focusWhenDrawn(selector);
  }
  async function report(workbook: Workbook) {
    const { addReport } = await fetched(import(/* webpackChunkName: "sheets" */ "../actions"));
    return addReport(workbook, pane, "live");
  }
  const isRefused = outcome instanceof Refusal;
  return (
    <div class={`verdict ${isRefused ? "refused" : outcome.status}`}>
      <div id="verdict" role="status">
        <strong class="status">{isRefused ? "No result" : outcome.status}</strong>
        {isRefused ? (
          <p class="reason">
            <Symbols>{sentence(Object.values(pane.faults)[0] ?? outcome.text)}</Symbols>
          </p>
        ) : (
          <Figures outcome={outcome} show={show} />
        )}
      </div>
      {isRefused ? (
        <button onClick={() => show("[aria-invalid], [data-fault]")}>Show</button>
      ) : (
        <Action class="primary" task={report}>
          Report
        </Action>
      )}
    </div>
  );
}

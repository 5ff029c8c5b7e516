/** The offer to load or explain the selected cell's ANCHOR formula, and the reason for its error. */
import { useEffect, useMemo, useState } from "preact/hooks";
import { findingTexts } from "../../engine";
import { parseRange } from "../../host/address";
import type { Selection, Workbook } from "../../host/workbook";
import { attempt, Refusal, shown } from "../../messages";
import { doubtAboutOk, EXCEL_REASONS, inspect, reasonFor, STILL_CALCULATING, unitsOfCall } from "../cell/inspect";
import { isLoadable, loadCall } from "../cell/load";
import { type Call, isSchedule } from "../cell/parse";
import { plateRow } from "../cell/plate-row";
import { resolveCall, type Resolved, type ResolvedCall } from "../cell/resolve";
import { errorCodeOf, messageOf } from "../errors";
import { scheduleRow } from "../cell/schedule-row";
import { PaneContext, usePane } from "../context";
import { tableText } from "../model/text-table";
import { unitsFor } from "../units";
import { Dialog } from "./dialogs";
import { Action } from "./buttons";
import { Fold } from "./fields";
import { Message } from "./message";
import { WarningList } from "./results";
import { Assumptions, Steps } from "./working";
import { InWords } from "./text";

function valueText({ value }: Resolved): string {
  const rows = Array.isArray(value) ? value : [[value]];
  const cells = rows.flat();
  if (cells.length > 24) return `${rows.length} rows of ${rows[0]?.length}`;
  return cells.map((cell) => tableText([[cell]]).trim() || "blank").join(", ");
}

const Arguments = ({ args }: ResolvedCall) => (
  <dl class="facts">
    {args.map((argument) => (
      <div>
        <dt>
          {argument.parameter} {argument.reference && <code>{argument.text}</code>}
        </dt>
        <dd>{argument.text ? valueText(argument) : "omitted"}</dd>
      </div>
    ))}
  </dl>
);

/** The steps that the others lead to, which are shown first as well. */
const RESULTS = /^([NV]_(Rd|rec)|beta)$/;

function Explanation({ title, call, close }: { title: string; call: ResolvedCall; close: () => void }) {
  const result = useMemo(() => inspect(call), [call]);
  return (
    <Dialog label={title} class="sheet" onClose={close}>
      <div class="bar">
        <h2>{title}</h2>
        <button>Close</button>
      </div>
      <div class="scrolls" tabIndex={0}>
        <WarningList warnings={findingTexts(call.findings ?? [])} />
        {result instanceof Refusal && (
          <Message tone="error">
            <InWords>{result.text}</InWords>
          </Message>
        )}
        {result && "steps" in result ? (
          <>
            <Steps steps={result.steps} only={RESULTS} />
            <WarningList warnings={result.notices.warnings} />
            <Fold title="Arguments">
              <Arguments {...call} />
            </Fold>
            <Assumptions notices={result.notices} />
            <Steps steps={result.steps} />
          </>
        ) : (
          <Arguments {...call} />
        )}
      </div>
    </Dialog>
  );
}

async function reasonIn(workbook: Workbook, selection: Selection, calls: readonly Call[]): Promise<string> {
  try {
    return reasonFor(await Promise.all(calls.map((call) => resolveCall(call, workbook, selection))));
  } catch (error) {
    return `The reason cannot be found. ${messageOf(error)}`;
  }
}

/** The reason for the cell's error, or why its value may be an old one. */
async function remarkOn(workbook: Workbook, selection: Selection, calls: readonly Call[]): Promise<string> {
  const code = errorCodeOf(selection);
  if (code) return EXCEL_REASONS[code] ?? reasonIn(workbook, selection, calls);
  if (selection.isCalculating) return STILL_CALCULATING;
  const [call] = calls;
  if (!call || selection.value !== "OK" || !/^=ANCHOR\.CHECK\(/i.test(selection.formula ?? "")) return "";
  return resolveCall(call, workbook, selection).then(doubtAboutOk, () => "");
}

export function Offer({ selection, calls }: { selection: Selection; calls: readonly Call[] }) {
  const pane = usePane();
  const [index, setIndex] = useState(
    Math.max(
      0,
      calls.findIndex(({ name }) => isLoadable(name)),
    ),
  );
  const [remark, setRemark] = useState("");
  const [explained, setExplained] = useState<ResolvedCall>();
  const { cell } = selection;
  const call = calls[index] as Call;
  const code = errorCodeOf(selection);
  useEffect(() => {
    let isLatest = true;
    if (pane.workbook) void remarkOn(pane.workbook, selection, calls).then((text) => isLatest && setRemark(text));
    return () => void (isLatest = false);
  }, [selection]);

  const isRow = isSchedule(call);
  const isPlate = call.name === "PLATESCHEDULE";
  const place = isRow ? `row ${parseRange(cell).row + 1} of the schedule` : cell;

  async function resolve(workbook: Workbook) {
    const resolved = await resolveCall(call, workbook, selection);
    return isRow ? (isPlate ? plateRow : scheduleRow)(resolved, selection) : resolved;
  }

  async function load(workbook: Workbook) {
    const resolved = await resolve(workbook);
    const loaded = attempt(() => loadCall(resolved, pane.form, pane.catalog));
    if (loaded instanceof Refusal)
      throw new Error(`${cell} cannot be loaded. ${shown(loaded.text, pane.units.system)}`);
    pane.replace(loaded.form, loaded.view, [`Loaded ${place}.`, ...loaded.notes].join(" "), loaded.focus);
  }

  return (
    <div id="cell" class={`message ${code ? "error" : remark ? "warning" : "info"}`}>
      <div class="bar">
        <p>
          <b>{cell}</b> {code ? `shows ${code}` : calls.length === 1 && !isPlate && `ANCHOR.${call.name}`}
        </p>
        {calls.length > 1 && (
          <select
            aria-label="Which call"
            value={index}
            onChange={(event) => setIndex(event.currentTarget.selectedIndex)}
          >
            {calls.map(({ name }, i) => (
              <option value={i}>{`${i + 1}: ${name}`}</option>
            ))}
          </select>
        )}
        {(isRow || isLoadable(call.name)) && (
          <Action task={load}>{isPlate ? "Open plate" : isRow ? "Load row" : "Load"}</Action>
        )}
        <Action task={(workbook) => resolve(workbook).then(setExplained)}>Explain</Action>
      </div>
      {remark && (
        <p class="why" tabIndex={0}>
          {remark}
        </p>
      )}
      {explained && (
        <PaneContext.Provider value={{ ...pane, units: unitsFor(unitsOfCall(explained)) }}>
          <Explanation
            title={isRow ? `The ${isPlate ? "plate" : "fixing"} in ${place}` : `${cell}: ANCHOR.${call.name}`}
            call={explained}
            close={() => setExplained(undefined)}
          />
        </PaneContext.Provider>
      )}
    </div>
  );
}

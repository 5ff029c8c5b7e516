/** From a pasted export to a schedule of plates, once the engineer has seen how it reads. */
import { useMemo, useState } from "preact/hooks";
import { anchorName, type Plate } from "../../engine";
import {
  type Accident,
  ACCIDENTS,
  AXES,
  type Axes,
  LOAD_NAMES,
  plateOf,
  plateUnder,
  recogniseExport,
  ROW_LISTS,
  type TableInWorkbook,
} from "../../input";
import { attempt, Refusal } from "../../messages";
import { plateScheduleSheet } from "../../sheets";
import type { Workbook } from "../../host/workbook";
import { addSheet } from "../actions";
import { usePane } from "../context";
import { dated, jobOf } from "../model/job";
import { type Shown, tableText } from "../model/text-table";
import { Dialog } from "../parts/dialogs";
import { Message } from "../parts/message";
import { Table } from "../parts/table";
import { counted, InWords, loadFigures, sentence } from "../parts/text";
import { AccidentField, KindList } from "./kind-fields";
import { type Kind, listsOf, type Proposals, proposalsFor } from "./kinds";
import { type Reading, readingOf, sampleOf } from "./reading";

const MEANINGS: Record<Axes | "", string> = {
  "reactions Z up": "Support reactions, Z up",
  "reactions Y up": "Support reactions, Y up",
  "actions Z up": "Loads on the supports, Z up",
  "actions Z down": "Loads on the supports, Z down",
  "": "The plate's own axes and signs",
};

function Preview({ reading }: { reading: Reading }) {
  const { units } = usePane();
  const { table, rows, supports, doubts, notes } = reading;
  const sample = sampleOf(reading).map((row) => [
    [row.support, table.nameOf(row)].filter(Boolean).join(": "),
    ...loadFigures(row.loads, units),
  ]);
  return (
    <>
      {doubts.map((doubt) => (
        <Message tone="warning">
          <InWords>{sentence(doubt)}</InWords>
        </Message>
      ))}
      <p>
        <b>{counted(rows.length, "row")}</b>
        {supports.length > 0 && ` at ${counted(supports.length, "support")}`}. Some, as loads on the plate in{" "}
        {units.force.unit} and {units.moment.unit}:
      </p>
      <Table label="Rows as read" headings={["Row", ...LOAD_NAMES]} rows={sample} />
      <p class="hint">N &gt; 0 is tension, so gravity must give N &lt; 0. {notes.join(" ")}</p>
    </>
  );
}

/** Throws the refusal of a plate that has no data for the earthquake or the fire. */
function checkUnder(plate: Plate, accident: Accident): void {
  plateUnder(plate, accident === "seismic" ? { fire: "none" } : { seismic: "none" });
}

export function ImportDialog({ reactions, close }: { reactions: TableInWorkbook; close: () => void }) {
  const { form, basis, catalog, units, act, replace } = usePane();
  const found = useMemo(() => recogniseExport(reactions.rows), [reactions]);
  const [axes, setAxes] = useState<Axes | "">(found?.axes ?? "");
  const [headings, setHeadings] = useState(form.headings);
  const proposed = useMemo((): Proposals => {
    const plain = readingOf(reactions.rows, axes, headings, form.units);
    return plain instanceof Refusal ? new Map() : proposalsFor(plain.table);
  }, [reactions, axes, headings, form.units]);
  const [corrected, setCorrected] = useState<ReadonlyMap<string, Kind>>(new Map());
  const proposals = useMemo(
    () => new Map([...proposed].map(([name, each]) => [name, { ...each, kind: corrected.get(name) ?? each.kind }])),
    [proposed, corrected],
  );
  const lists = useMemo(() => listsOf(proposals), [proposals]);
  const reading = useMemo(() => readingOf(reactions.rows, axes, headings, form.units, lists), [lists]);
  const read = reading instanceof Refusal ? undefined : reading;
  const isSchedule = !read || read.supports.length > 0;

  const inForm = (accident: Accident) => form[accident].replace(/^none$/, "");
  const [chosen, setChosen] = useState({ seismic: inForm("seismic"), fire: inForm("fire") });
  const needed = ACCIDENTS.filter((accident) => [...proposals.values()].some(({ kind }) => kind === accident));
  const valueOf = (accident: Accident) =>
    needed.includes(accident)
      ? chosen[accident] || (accident === "seismic" && basis === "ACI" ? "C-F" : "")
      : form[accident];
  const texts = Object.fromEntries(Object.values(ROW_LISTS).map((name) => [name, lists[name]?.join(", ") ?? ""]));
  const next = { ...form, ...texts, seismic: valueOf("seismic"), fire: valueOf("fire") };
  const made = useMemo(
    () =>
      attempt(() => {
        // The sheet has cells of its own for the lists. Here they only say that a list is given.
        const flags = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text && "*"]));
        const ofExport = { ...flags, headings, loads: "", axes: "", support: "", turn: "" };
        const job = dated(jobOf({ ...next, ...ofExport }, catalog, "plate"));
        const plate = plateOf(job);
        for (const accident of needed.filter(valueOf)) checkUnder(plate, accident);
        const supports = read?.supports ?? [];
        return { plate, sheet: plateScheduleSheet({ reactions, axes, lists, supports, plate: job }) };
      }),
    [reading, form, catalog, chosen],
  );
  const choose = (names: string[], kind: Kind) =>
    setCorrected(new Map([...corrected, ...names.map((name) => [name, kind] as const)]));

  function finish(answer: string) {
    close();
    if (answer === "plate") {
      const loads = tableText(reactions.rows as Shown[][]);
      replace({ ...next, loads, axes, headings, support: "", turn: "" }, "plate", "Took the loads for the plate.");
    } else if (answer === "schedule" && !(made instanceof Refusal)) {
      const advice =
        "Add a row for each further type of plate, and move its supports there. A result, far right, opens its plate.";
      act(async (workbook: Workbook) => `${await addSheet(workbook, made.sheet)} ${advice}`);
    }
  }

  const canConfirm = read && read.rows.length > 0 && needed.every(valueOf) && !(isSchedule && made instanceof Refusal);
  return (
    <Dialog label="Base plates from an export" class="sheet" onClose={finish}>
      <h2>{found?.program ? `Loads from ${found.program}` : found ? "A table of loads" : "No known export"}</h2>
      <div id="import" class="scrolls" tabIndex={0}>
        <div class="field">
          <label for="import-axes">
            The table holds {found && axes === (found.axes ?? "") && <span class="hint">proposed: please confirm</span>}
          </label>
          <select id="import-axes" value={axes} onChange={(event) => setAxes(event.currentTarget.value as Axes)}>
            {[...AXES, "" as const].map((each) => (
              <option value={each}>{MEANINGS[each]}</option>
            ))}
          </select>
        </div>
        {proposals.size > 0 && <KindList proposals={proposals} choose={choose} />}
        {needed.map((accident) => (
          <AccidentField
            accident={accident}
            value={valueOf(accident)}
            change={(value) => setChosen({ ...chosen, [accident]: value })}
          />
        ))}
        {reading instanceof Refusal ? (
          <Message tone="error">
            <InWords>{sentence(reading.why)}</InWords>
          </Message>
        ) : (
          <Preview reading={reading} />
        )}
        <div class="field">
          <label for="import-headings">Your own headings, if any are not read</label>
          <input
            id="import-headings"
            value={headings}
            placeholder="Knoten=support; Length=own"
            onInput={(event) => setHeadings(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
        </div>
        {!isSchedule ? (
          <p>It names no supports, so it can load one plate, but no schedule.</p>
        ) : made instanceof Refusal ? (
          <Message tone="error">
            The schedule starts from the Plate view, so mend that first. <InWords>{made.text}</InWords>.
          </Message>
        ) : (
          <p>
            All supports start on the pane's plate: {units.length.figure(made.plate.lx)} ×{" "}
            {units.length.text(made.plate.ly)}, {made.plate.points.length} × {anchorName(made.plate.anchor)}. The
            schedule follows <code>{reactions.reference}</code>.
          </p>
        )}
      </div>
      <div class="buttons">
        <button class="primary" value={isSchedule ? "schedule" : "plate"} disabled={!canConfirm}>
          {isSchedule ? "Insert the schedule" : "Use for the plate"}
        </button>
        <button>Cancel</button>
      </div>
    </Dialog>
  );
}

/** Any function at the selected cell, with a preview. */
import { useMemo, useState } from "preact/hooks";
import { PROPERTIES, type PropertyName } from "../../catalog";
import type { TableInWorkbook } from "../../input";
import { attempt, Refusal } from "../../messages";
import { FASTENING_FUNCTIONS, formulaFor, type FunctionName, PLATE_FUNCTIONS, refuseLostDoubts } from "../../sheets";
import type { Workbook } from "../../host/workbook";
import { placeFormula } from "../actions";
import { SIGNATURES } from "../cell/signatures";
import { type Pane, usePane } from "../context";
import { jobOf, searchJobOf } from "../model/job";
import { anchorIn } from "../model/limits";
import { Action } from "../parts/buttons";
import { Section } from "../parts/fields";
import { Message } from "../parts/message";
import { InWords } from "../parts/text";
import { readTable, selectedTable } from "../tables";

function jobFor(name: FunctionName, { form, catalog }: Pane) {
  const subject = PLATE_FUNCTIONS.some((each) => each === name) ? "plate" : "fastening";
  const job = jobOf(form, catalog, subject);
  // These two may name any of the own products.
  if (name === "SCHEDULE" || name === "PRODUCTS") return { ...job, catalog };
  if (name !== "SUGGEST" && name !== "PLATESUGGEST") return job;
  // The job of a search may have no result, so its doubts are those that the present anchor shows.
  refuseLostDoubts(job);
  return searchJobOf(form, catalog, subject);
}

function FunctionList({ name, choose }: { name: FunctionName; choose: (name: FunctionName) => void }) {
  return (
    <select aria-label="Function" value={name} onChange={(event) => choose(event.currentTarget.value as FunctionName)}>
      {Object.entries({ Fastening: FASTENING_FUNCTIONS, "Base plate": PLATE_FUNCTIONS }).map(([label, names]) => (
        <optgroup label={label}>
          {names.map((each) => (
            <option value={each}>{`${each}: ${SIGNATURES[each][0]}`}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

export function InsertFormula() {
  const pane = usePane();
  const { form, catalog, selection } = pane;
  const [name, setName] = useState<FunctionName>(pane.focus === "plate" ? "PLATE" : "CHECK");
  const [property, setProperty] = useState("");
  const [table, setTable] = useState<TableInWorkbook>();
  const formulaWith = (schedule = table) => formulaFor(name, jobFor(name, pane), { property, table: schedule });
  const preview = useMemo(() => attempt(formulaWith), [name, property, table, form, catalog]);
  const properties = (Object.keys(PROPERTIES) as PropertyName[]).filter((each) =>
    anchorIn(form, catalog)?.facts.has(each),
  );

  const takeTable = async (workbook: Workbook) =>
    setTable(await readTable(workbook, await selectedTable(workbook, "the schedule")));
  const insert = async (workbook: Workbook) =>
    placeFormula(workbook, formulaWith(table && (await readTable(workbook, table.reference))), pane.ask);

  return (
    <Section title="Formula">
      <FunctionList name={name} choose={setName} />
      {name === "SPEC" && (
        <div class="row">
          <select aria-label="Property" value={property} onChange={(event) => setProperty(event.currentTarget.value)}>
            <option value="">All properties, as a table</option>
            {properties.map((each) => (
              <option value={each}>{`${each}: ${PROPERTIES[each].description}`}</option>
            ))}
          </select>
        </div>
      )}
      {name === "SCHEDULE" && (
        <>
          <Action class="link" task={takeTable}>
            Check the selected table
          </Action>
          {table && (
            <p class="hint">
              Now select the free cell beside its first row. The table does not take the pane's method or options: give
              them columns in it.
            </p>
          )}
        </>
      )}
      {preview instanceof Refusal ? (
        <Message tone="error">
          <InWords>{preview.text}</InWords>
        </Message>
      ) : (
        <>
          <code id="preview" class="preview" tabIndex={0}>
            {preview.formula}
          </code>
          <div class="row bar">
            <p class="hint">
              {preview.rows * preview.columns > 1
                ? `Fills ${preview.rows} × ${preview.columns} cells`
                : "Fills one cell"}
            </p>
            <Action task={insert}>Insert at {selection?.cell ?? "the selected cell"}</Action>
          </div>
        </>
      )}
    </Section>
  );
}

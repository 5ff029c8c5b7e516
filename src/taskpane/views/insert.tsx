/** Reports, formulas and templates. Every template goes on a new sheet. */
import {
  checkSheet,
  comparisonSheet,
  installationSheet,
  loadTableSheet,
  paperFor,
  plateSheet,
  scheduleSheet,
  whyNoStandalone,
} from "../../sheets";
import type { SheetSpec } from "../../host/sheet";
import type { Workbook } from "../../host/workbook";
import { addBill, addReport, addSheet, pictureOf } from "../actions";
import { usePane } from "../context";
import { ImportButton } from "../import/button";
import { dated, jobOf } from "../model/job";
import { namesAJob } from "../model/storage";
import { Item, ItemText } from "../parts/buttons";
import { Fold, Row, Section, TextField } from "../parts/fields";
import { SubjectField } from "../parts/inputs";
import { InsertFormula } from "./insert-formula";
import { PrintableReports } from "./insert-print";

function Reports() {
  const pane = usePane();
  const { form, catalog, focus, units, earlierForm } = pane;
  const fixing = jobOf(form, catalog, "fastening");
  const objection = whyNoStandalone(focus === "plate" ? { ...fixing, anchors: [], plate: [], loads: [] } : fixing);
  return (
    <Section title="Calculation report" hint={paperFor(units.system)}>
      <SubjectField />
      <ul class="items">
        <Item
          title="Live report"
          hint="On ANCHOR functions. Follows every input."
          task={(workbook) => addReport(workbook, pane, "live")}
        />
        {!objection && (
          <Item
            title="Standalone report"
            hint="In Excel's own formulas, for a checker without the add-in."
            task={(workbook) => addReport(workbook, pane, "standalone")}
          />
        )}
      </ul>
      {objection && <p class="hint">There is no standalone report. {objection}</p>}
      <Fold title="Title block" hint={form.project ? undefined : "project, subject, names"}>
        <Row>
          <TextField name="project" label="Project" />
        </Row>
        <Row>
          <TextField name="subject" label="Subject" grow={2} />
          <TextField name="reference" label="Reference" />
        </Row>
        <Row>
          <TextField name="designer" label="Designer" />
          <TextField name="checker" label="Checker" />
        </Row>
        {earlierForm && namesAJob(earlierForm) && !namesAJob(form) && (
          <button
            class="link restore"
            onClick={() => pane.replace(earlierForm, "insert", "Restored the earlier inputs.")}
          >
            Restore the inputs, title block and own products of {earlierForm.project || "your earlier job"}
          </button>
        )}
      </Fold>
    </Section>
  );
}

function Templates() {
  const pane = usePane();
  const { form, catalog, focus } = pane;
  const fixing = dated(jobOf(form, catalog, "fastening"));
  // The comparison and the schedule may name any of the own products.
  const withOwnProducts = { ...fixing, catalog };
  const adding = (make: () => SheetSpec | Promise<SheetSpec>) => async (workbook: Workbook) =>
    addSheet(workbook, await make());
  async function installation() {
    const job = dated(jobOf(form, catalog, focus));
    return installationSheet(job, await pictureOf({ ...job, NEd: 0, VEd: 0, loads: [] }));
  }
  return (
    <Section title="Templates" hint="each on a new sheet, with your inputs">
      {focus === "plate" && (
        <p class="hint">
          The installation sheet and the base plate are for the plate. The others take the spacings and loads of Design.
        </p>
      )}
      <ul class="items">
        <Item
          title="Single check"
          hint="Inputs, verdict and every failure mode."
          task={adding(() => checkSheet(fixing))}
        />
        <Item
          title="Product comparison"
          hint="Each product under the same conditions."
          task={adding(() => comparisonSheet(withOwnProducts))}
        />
        <Item title="Load table" hint="Depth against edge distance." task={adding(() => loadTableSheet(fixing))} />
        <Item title="Installation sheet" hint="Drilling, cleaning, curing and torque." task={adding(installation)} />
        <Item
          title="Base plate"
          hint="With a table of load combinations."
          task={adding(() => plateSheet(jobOf(form, catalog, "plate")))}
        />
        <Item
          title="Schedule"
          hint="A row for each fixing of the project."
          task={adding(() => scheduleSheet(withOwnProducts))}
        />
        <li>
          <ImportButton class="item">
            <ItemText title="Schedule of base plates" hint="Select a pasted export of reactions first." verb="Read" />
          </ImportButton>
        </li>
        <Item
          title="Bill of materials"
          hint="Of fixings or plates. Select a cell of the schedule's results first."
          task={(workbook) => addBill(workbook, pane)}
        />
      </ul>
    </Section>
  );
}

export const InsertView = () => (
  <>
    <Reports />
    <PrintableReports />
    <InsertFormula />
    <Templates />
  </>
);

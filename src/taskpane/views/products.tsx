/** Any maker's anchors, from a table in the workbook. */
import { basisOf } from "../../catalog";
import { type Family, readOwnCatalog, type TableInWorkbook } from "../../input";
import { Refusal } from "../../messages";
import { catalogProductSheet, OWN_PRODUCTS_RANGE, ownProductsSheet } from "../../sheets";
import type { SheetSpec } from "../../host/sheet";
import type { Workbook } from "../../host/workbook";
import { addNamedSheet } from "../actions";
import { absoluteReference } from "../cell/resolve";
import { usePane } from "../context";
import { inOtherFamily } from "../model/change-code";
import { familiesOf, firstVariant, isOwnProduct, ownCatalogOf, withProduct } from "../model/choices";
import { jobOf } from "../model/job";
import { Action, Item } from "../parts/buttons";
import { Section } from "../parts/fields";
import { Message } from "../parts/message";
import { sentence } from "../parts/text";
import { readTable, selectedTable } from "../tables";

const MOST_FAULTS = 5;

function Contents({ catalog }: { catalog: TableInWorkbook }) {
  const { form, basis, replace } = usePane();
  const own = ownCatalogOf(catalog);
  const faults = own instanceof Refusal ? [own] : own.faults;
  const families = own instanceof Refusal ? [] : [...own.families.values()];
  function choose(family: Family) {
    const first = firstVariant(family);
    const own = first ? basisOf(first.product) : basis;
    const [next, message] =
      own === basis
        ? [withProduct(form, family.name, catalog), `Chose ${family.name}.`]
        : inOtherFamily(form, own, catalog, family.name);
    replace(next, "design", message);
  }
  return (
    <>
      {faults.slice(0, MOST_FAULTS).map(({ reason }) => (
        <Message tone="error">{sentence(reason)}</Message>
      ))}
      {faults.length > MOST_FAULTS && <p>And {faults.length - MOST_FAULTS} more faults.</p>}
      {faults.length > 0 && <p class="hint">Rows are counted from the first of that range.</p>}
      <ul id="own" class="items">
        {families.map((family) => (
          <li>
            <button class="item" onClick={() => choose(family)}>
              <span>
                <b>{family.name}</b> <span class="hint">{[...family.sizes.keys()].join(", ")}</span>
              </span>
              <span class="link">Design with it</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export function ProductsView() {
  const { form, basis, catalog, change } = usePane();
  const isOwn = isOwnProduct(form.product, catalog);

  /** A table that is in use stays so. */
  const adding = (make: () => SheetSpec) => async (workbook: Workbook) => {
    const { name: sheet, message } = await addNamedSheet(workbook, make());
    if (catalog) return `${message} To design with it, select its table and choose it here.`;
    change({ catalog: absoluteReference(OWN_PRODUCTS_RANGE, sheet) });
    return `${message} Its products are offered as you fill it in.`;
  };

  async function takeTable(workbook: Workbook) {
    const { reference, rows } = await readTable(workbook, await selectedTable(workbook, "the table of products"));
    readOwnCatalog(rows);
    change({ catalog: reference });
  }

  const forget = () =>
    change({ ...(isOwn && withProduct(form, familiesOf(undefined, basis)[0]?.name ?? "", undefined)), catalog: "" });

  return (
    <>
      <Section title="Own products">
        <p>
          Design any maker's bonded, mechanical or headed anchor from the figures in its{" "}
          {basis === "ACI" ? "evaluation report" : "assessment (ETA)"}.
        </p>
        <ul class="items">
          <Item title="Empty table" hint="With a hint for each column." task={adding(ownProductsSheet)} />
          {!isOwn && (
            <Item
              title={`Copy of ${form.product}`}
              hint="The same table filled in, as a start for a newer edition."
              task={adding(() => catalogProductSheet(jobOf(form, undefined, "fastening")))}
            />
          )}
        </ul>
      </Section>
      <Section title="Table in use">
        <p>{form.catalog ? <code>{form.catalog}</code> : "None yet."}</p>
        {catalog && <Contents catalog={catalog} />}
        <div class="buttons">
          <Action task={takeTable}>Use the selected table</Action>
          {form.catalog && <button onClick={forget}>Stop using it</button>}
        </div>
      </Section>
    </>
  );
}

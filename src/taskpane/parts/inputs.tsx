/** The groups of fields that several views share. */
import { concreteName, steelsOf } from "../../catalog";
import { isBlank } from "../../input";
import { usePane } from "../context";
import {
  productGroups,
  productOf,
  takesCracks,
  unchecked,
  variantsOfProduct,
  variantsOfSize,
  withProduct,
  withSize,
  withSteel,
} from "../model/choices";
import { CODES } from "../model/codes";
import { EDGE_FIELDS } from "../model/form";
import { crackState, searchJobOf } from "../model/job";
import { anchorIn, limitHints } from "../model/limits";
import { type Choice, Group, ListField, Radios, Row, TextField } from "./fields";
import { Message } from "./message";

const STEEL_NAMES: Record<string, string> = { R: "R (A4)" };
export const steelChoice = (steel: string): Choice => [steel, STEEL_NAMES[steel] ?? steel];

/** What the verdict, the search and the reports are about. */
export function SubjectField() {
  const { focus, setFocus } = usePane();
  const choices = { fastening: "the design", plate: "the base plate" };
  return <Radios label="For" value={focus} choices={choices} onChoose={setFocus} />;
}

export function AnchorFields() {
  const { form, basis, catalog, units, change } = usePane();
  const { entry, unit } = units.length;
  const variants = variantsOfSize(form, catalog);
  const sizes = variants.map(({ size }) => size);
  const depths = sizes.map(({ hefMin, hefMax }) => [...new Set([hefMin, hefMax])].map(entry).join("–"));
  const steels = [...new Set(variants.flatMap(({ product, size }) => steelsOf(product, size)))].filter(Boolean);
  return (
    <Group title="Anchor">
      <Row>
        <ListField
          name="product"
          label="Product"
          grow={2}
          groups={productGroups(catalog, basis)}
          onChoose={(product) => change(withProduct(form, product, catalog))}
        />
        <ListField
          name="size"
          label="Size"
          choices={[...new Set(variantsOfProduct(form, catalog).map(({ size }) => size.name))]}
          onChoose={(size) => change(withSize(form, size, catalog))}
        />
      </Row>
      <Row>
        {sizes.some(({ hefMin, hefMax }) => hefMin < hefMax) ? (
          <TextField name="hef" label="Depth h_ef" hint={`${depths.join(", ")} ${unit}`} grow={2} />
        ) : (
          <ListField
            name="hef"
            label="Depth h_ef"
            hint={unit}
            grow={2}
            choices={depths}
            onChoose={(hef) => change({ ...unchecked(form), hef })}
          />
        )}
        {(steels.length > 0 || form.steel !== "") && (
          <ListField
            name="steel"
            label="Steel"
            choices={steels.map(steelChoice)}
            onChoose={(steel) => change(withSteel(form, steel, catalog))}
          />
        )}
      </Row>
    </Group>
  );
}

const EDGE_HINTS = { fastening: ["front", "right", "back", "left"], plate: ["−y", "+x", "+y", "−x"] };

/** With `anyProduct`, for a search: nothing is narrowed to the present anchor. */
export function MemberFields({ anyProduct = false }) {
  const { form, basis, catalog, focus, units } = usePane();
  const hints = limitHints(form, anyProduct ? undefined : anchorIn(form, catalog), focus);
  const product = anyProduct ? undefined : productOf(form, catalog);
  const classes = CODES[basis].concretes.filter(
    ({ fck }) => !product || (product.weakestConcrete.fck <= fck && fck <= product.strongestConcrete.fck),
  );
  const cracks = anyProduct || takesCracks(form, catalog);
  const state = anyProduct ? String(searchJobOf(form, undefined, "fastening").cracked) : crackState(form, catalog);
  return (
    <>
      <Group title="Concrete">
        <Row>
          <ListField
            name="concrete"
            label={basis === "ACI" ? "Strength f′c" : "Class"}
            grow={basis === "ACI" ? 6 : 5}
            choices={classes.map(concreteName)}
          />
          <ListField
            name="cracked"
            label="State"
            grow={7}
            value={state}
            choices={cracks ? ["cracked", "non-cracked"] : ["non-cracked"]}
          />
          <TextField
            name="thickness"
            label="Thickness"
            hint={units.length.unit}
            grow={5}
            placeholder={hints.thickness}
          />
        </Row>
        {!cracks && state === "non-cracked" && (
          <Message tone="warning">
            {form.product} {form.size} is approved for non-cracked concrete only. Prove that it stays so.
          </Message>
        )}
      </Group>
      <Group title="Edge distances" hint={hints.edges}>
        <Row>
          {EDGE_FIELDS.map((name, i) => (
            <TextField name={name} label={`c_${i + 1}`} hint={EDGE_HINTS[focus][i]} placeholder="none" />
          ))}
        </Row>
      </Group>
    </>
  );
}

export function LayoutFields({ anyProduct = false }) {
  const { form, basis, catalog, units } = usePane();
  const factored = basis === "ACI" ? "ua" : "Ed";
  const hints = limitHints(form, anyProduct ? undefined : anchorIn(form, catalog), "fastening");
  const count = (spacing: string) => (isBlank(spacing) || spacing === "-" ? "1" : "2");
  return (
    <>
      <Group title="Spacings" hint={hints.spacings}>
        <Row>
          <TextField name="s1" label="s_1" hint="along" placeholder="none" />
          <TextField name="s2" label="s_2" hint="across" placeholder="none" />
          <TextField name="columns" label="Columns" placeholder={count(form.s1)} />
          <TextField name="rows" label="Rows" placeholder={count(form.s2)} />
        </Row>
      </Group>
      <Group title="Design loads" hint={`${units.force.unit} per anchor`}>
        <Row>
          <TextField name="NEd" label={`Tension N_${factored}`} />
          <TextField name="VEd" label={`Shear V_${factored}`} />
          <TextField name="angle" label="Angle" hint="deg" placeholder="0 (to c₁)" />
        </Row>
      </Group>
    </>
  );
}

/** The fields of the plate and of its loads. */
import { usePane } from "../context";
import { ImportButton } from "../import/button";
import { Group, Row, TableField, TextField } from "../parts/fields";
import { PlateLayoutFields } from "./layout-fields";
import { TakeCells } from "./take-cells";

const SECTIONS = {
  SI: ["HEA 200", "HEB 200", "IPE 300", "I 200x200x15x9", "RHS 200x100x8", "SHS 100x5", "CHS 168.3x6.3"],
  US: ["I 8x8x0.5x0.3", "RHS 8x4x0.25", "SHS 4x0.25", "CHS 6.625x0.25", "HEB 200"],
};

export function PlateFields() {
  const { form, basis, units } = usePane();
  const { length, system } = units;
  const hasSection = basis !== "ACI" || form.section !== "";
  return (
    <Group title="Plate" hint={`${length.unit}, centred on x = y = 0`}>
      <Row>
        <TextField name="lx" label="Length along x" />
        <TextField name="ly" label="Length along y" />
        <TextField name="plateThickness" label="Thickness" placeholder="not checked" />
      </Row>
      <Row>
        {hasSection && (
          <TextField
            name="section"
            label="Section"
            grow={2}
            placeholder="none, or HEB 200"
            suggestions={SECTIONS[system]}
          />
        )}
        <TextField name="loadX" label={hasSection ? "At x" : "Loads at x"} placeholder="0" />
        <TextField name="loadY" label={hasSection ? "At y" : "Loads at y"} placeholder="0" />
      </Row>
      {basis === "ACI" && <p class="hint">Under ACI 318 the bearing is checked, but not the bending of the plate.</p>}
      <PlateLayoutFields />
    </Group>
  );
}

export function LoadFields() {
  const { force, moment } = usePane().units;
  return (
    <Group title="Design loads" hint={`${force.unit} and ${moment.unit}, on the whole plate`}>
      <Row>
        <TableField name="loads" label="Combinations" hint="type or paste, with headings" />
      </Row>
      <p class="hint">N &gt; 0 is tension. Mx &gt; 0 lifts +y, My &gt; 0 lifts −x, Mz &gt; 0 turns from +x to +y.</p>
      <TakeCells name="loads" />
      <ImportButton class="link">Check every support of the selected export…</ImportButton>
    </Group>
  );
}

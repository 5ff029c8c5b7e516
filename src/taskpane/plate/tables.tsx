/** A plate's combinations and its anchors' forces. */
import { LOAD_NAMES } from "../../input";
import { ratio } from "../../messages";
import { usePane } from "../context";
import type { CheckedRow, PlateOutcome } from "../model/outcome";
import { Section } from "../parts/fields";
import { Table } from "../parts/table";
import { loadFigures } from "../parts/text";

const MOST_SHOWN = 30;

/** The loads as they were read, so that a column that was taken for another shows. */
export function Combinations({ rows }: { rows: readonly CheckedRow[] }) {
  const { units } = usePane();
  const shown = rows
    .slice(0, MOST_SHOWN)
    .map(({ name, loads, utilisation }) => [name, ...loadFigures(loads, units), ratio(utilisation)]);
  const order = rows.length > MOST_SHOWN ? `the worst ${MOST_SHOWN} of ${rows.length}` : "worst first";
  return (
    <Section title="Combinations" hint={`${units.force.unit}, ${units.moment.unit}; ${order}`}>
      <Table label="Combinations" headings={["Name", ...LOAD_NAMES, "Util."]} rows={shown} />
    </Section>
  );
}

export function Forces({ plate, worst: { name, result } }: PlateOutcome) {
  const { length, force } = usePane().units;
  const { normal, shear } = result;
  const rows = plate.points.map(({ x, y }, i) => [
    String(i + 1),
    ...[x, y].map(length.figure),
    ...[normal.N, shear.Vx, shear.Vy, shear.V].map((forces) => force.figure(forces[i] ?? NaN)),
  ]);
  const centre = [normal.centre.x, normal.centre.y].map(length.figure).join(", ");
  return (
    <Section title={`Anchor forces in ${name}`} hint={`${length.unit}, ${force.unit}`}>
      <Table label="Anchor forces" headings={["No.", "x", "y", "N", "Vx", "Vy", "V"]} rows={rows} />
      <p>
        {normal.compression > 0
          ? `Compression: ${force.text(normal.compression)} at (${centre}).`
          : "The plate does not bear on the concrete."}
      </p>
    </Section>
  );
}

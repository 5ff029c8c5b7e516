/** A base plate under its worst combination. */
import type { CheckedPlate } from "../../output";
import { drawPlate } from "../../sheets";
import { counted, inColumn, measure } from "../quantity";
import { combinationsTable, forcesTable, loadsInBrief } from "../sections/plate-loads";
import type { Calculation } from "./calculation";
import { caseName, peaksOf, verdictsOf } from "./combinations";

export function plateCalculation(checked: CheckedPlate): Calculation {
  const { plate, combinations, worst, options } = checked;
  const { design, loads, result, count } = worst;
  const name = caseName(worst);
  const all = verdictsOf(plate, combinations);
  const peaks = count > 1 || worst.isEnvelope ? peaksOf(all, combinations) : undefined;
  const size = `${inColumn(plate.lx, "length")} × ${measure(plate.ly, "length")}`;
  return {
    ...checked,
    peaks,
    checksCaption: `Design values under ${name}, for the anchor or the group that each check concerns.`,
    facts: [
      ["Layout", `Plate ${size}, ${counted(plate.points.length, "anchor")}`],
      ["Case", count > 1 ? `${name}, the worst of ${count} combinations` : name],
      ["Loads", loadsInBrief(loads)],
    ],
    labels: [...new Set(combinations.entries.flatMap((row) => [row.label.text, row.support])), ...combinations.ignored],
    views: drawPlate(design.plate, loads, result, options.units),
    loadTables: () => [combinationsTable(all, worst), forcesTable(checked, name)],
  };
}

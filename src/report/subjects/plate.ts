/** A base plate under its worst combination. */
import type { Plate } from "../../engine";
import type { Combinations, Options } from "../../input";
import { plateTable, worstCombination, worstNotices } from "../../output";
import { drawPlate } from "../../sheets";
import { counted, inColumn, measure } from "../quantity";
import { combinationsTable, forcesTable, loadsInBrief } from "../sections/plate-loads";
import type { Calculation } from "./calculation";
import { caseName, peaksOf, verdictsOf } from "./combinations";

export function plateCalculation(
  plate: Plate,
  combinations: Combinations,
  options: Options,
  worst = worstCombination(plate, combinations),
): Calculation {
  const { design, loads, result, count } = worst;
  const name = caseName(worst);
  const all = verdictsOf(plate, combinations);
  const peaks = count > 1 || worst.isEnvelope ? peaksOf(all, combinations) : undefined;
  const size = `${inColumn(plate.lx, "length")} × ${measure(plate.ly, "length")}`;
  return {
    setup: design.plate,
    options,
    status: worst.status,
    findings: worst.findings,
    checks: plateTable(plate, combinations, worst),
    peaks,
    basis: `Design values under ${name}, for the anchor or the group that each check concerns.`,
    facts: [
      ["Layout", `Plate ${size}, ${counted(plate.points.length, "anchor")}`],
      ["Case", count > 1 ? `${name}, the worst of ${count} combinations` : name],
      ["Loads", loadsInBrief(loads)],
    ],
    labels: [...new Set(combinations.entries.flatMap((row) => [row.label.text, row.support])), ...combinations.ignored],
    views: drawPlate(design.plate, loads, result, options.units),
    trace: () => design.explain(loads),
    notices: () => worstNotices(worst, combinations),
    loads: () => [combinationsTable(all, worst), forcesTable(plate, combinations, name)],
  };
}

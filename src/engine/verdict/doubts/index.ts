/** The findings on a design that passes, where another reading of its physics would fail it. */
import type { PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import type { Fastening, Loads } from "../../model/fastening";
import { type Finding, NO_FINDINGS } from "../../model/findings";
import type { Verification } from "../verification";
import { barsOfGrid, barsOfPlate } from "./bar-anchorage";
import { bearingLimit } from "./bearing-limit";
import type { GridDoubt, PlateDoubt } from "./doubt";
import { flexiblePlate } from "./flexible-plate";
import { groutEdgeOfGrid, groutEdgeOfPlate } from "./grout-edge";
import { holesOfGrid, holesOfPlate } from "./holes";
import { plateUnchecked } from "./plate-unchecked";
import { restraintOfGrid, restraintOfPlate } from "./restraint";

export { hasBarsAtShank, hasBarsOfUnknownLength, inLeastThickness, withLegsClear } from "./bar-anchorage";
export { inOversizedHoles, mayHaveOversizedHoles } from "./holes";

const GRID_DOUBTS: readonly GridDoubt[] = [...barsOfGrid, holesOfGrid, groutEdgeOfGrid, restraintOfGrid];
const PLATE_DOUBTS: readonly PlateDoubt[] = [
  ...barsOfPlate,
  holesOfPlate,
  groutEdgeOfPlate,
  restraintOfPlate,
  bearingLimit,
  flexiblePlate,
  plateUnchecked,
];

export function gridDoubts(fastening: Fastening, loads: Loads, verification: Verification): readonly Finding[] {
  let found = NO_FINDINGS;
  for (const doubt of GRID_DOUBTS) {
    const each = doubt(fastening, loads, verification);
    if (each) found = [...found, each];
  }
  return found;
}

export function plateDoubts(geometry: PlateGeometry) {
  const doubts = PLATE_DOUBTS.flatMap((setUp) => setUp(geometry) ?? []);
  return (layout: PlateLayout, verification: Verification): readonly Finding[] => {
    let found = NO_FINDINGS;
    for (const doubt of doubts) {
      const each = doubt(layout, verification);
      if (each) found = [...found, each];
    }
    return found;
  };
}

/** The findings on a design that passes, where another reading of its physics would fail it. */
import type { PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import type { Fastening, Loads } from "../../model/fastening";
import { type Finding, NO_FINDINGS } from "../../model/findings";
import type { Verification } from "../verification";

type GridDoubt = (fastening: Fastening, loads: Loads, verification: Verification) => Finding | undefined;

/** It is set up once for a plate, and gives nothing where it cannot apply to that plate. */
type PlateDoubt = (
  geometry: PlateGeometry,
) => ((layout: PlateLayout, verification: Verification) => Finding | undefined) | undefined;

const GRID_DOUBTS: readonly GridDoubt[] = [];
const PLATE_DOUBTS: readonly PlateDoubt[] = [];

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
  return (layout: PlateLayout, verification: Verification): readonly Finding[] =>
    doubts.length === 0 ? NO_FINDINGS : doubts.flatMap((doubt) => doubt(layout, verification) ?? []);
}

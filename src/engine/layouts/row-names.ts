/** The names of the rows of anchors at an edge. The nearest row has the name of the edge. */
import type { Side } from "../model/fastening";
import { EDGE_NOTES } from "../model/modes";

const SUFFIXES = ["_1", "_2", "_3", "_4"] as const;

export const rowSuffix = (side: Side, index: number): string =>
  index === 0 ? SUFFIXES[side] : `${SUFFIXES[side]}_row${index + 1}`;

export const rowNote = (side: Side, index: number): string =>
  index === 0 ? EDGE_NOTES[side] : `${EDGE_NOTES[side]}, row ${index + 1}`;

/** Ends the symbols of a group that is checked without some edges. */
export const withoutTag = (sides: readonly Side[]): string => `_no${sides.map((side) => side + 1).join("")}`;

export const rowName = (side: Side, index: number): string => `E${rowNote(side, index).slice(1)}`;

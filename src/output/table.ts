import { joined, type Optional, type Text } from "../messages";

/** A result that spills: a heading row, then rows of the same length, padded with "". */
export type Table = (Text | number)[][];

/** The heading rows. Saved workbooks look their columns up, so a heading may be added at the end but never changed. */
export const HEADINGS = {
  MODES: ["Check", "Resistance", "Note"],
  EXPLAIN: ["Symbol", "Description", "Formula", "Value", "Unit", "Reference"],
  VERIFY: ["Check", "Action", "Resistance", "Utilisation", "Note"],
  PRODUCTS: ["Product", "Description", "Type", "Sizes", "Steels", "Cracked", "Seismic", "Concrete", "Edition"],
  SIZES: ["Size", "hefmin", "hefmax", "heftyp", "d0", "cmin", "smin", "Cracked"],
  SPEC: ["Property", "Value", "Unit", "Source", "Description"],
  SUGGEST: ["Product", "Size", "hef", "Steel", "Utilisation", "Governing", "Method", "Hole volume"],
  SCHEDULE: ["NRd", "VRd", "Utilisation", "Governing", "Status", "Note"],
  PLATECHECK: ["Utilisation", "Governing", "Status", "Note"],
  PLATESCHEDULE: ["Utilisation", "Governing", "Combination", "Status", "Note"],
  PLATEFORCES: ["Anchor", "x", "y", "N", "Vx", "Vy", "V"],
} as const;

export const tableOf = (name: keyof typeof HEADINGS, rows: Table): Table => [[...HEADINGS[name]], ...rows];

export const joinNotes = (...notes: Optional[]): Text => joined(notes, "; ");

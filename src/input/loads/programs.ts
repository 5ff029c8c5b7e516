/** The analysis programs whose tables are known by their headings. */
import type { Axes } from "../options/tables";
import { NODE_AND_CASE } from "./labels";
import type { Marks } from "./names";

export interface Program {
  readonly name: string;
  /** Tried on the keys of the heading row, each with a space on either side. */
  readonly headings: RegExp;
  /** The usual first. The user states them, as headings alone never settle it. */
  readonly axes: readonly Axes[];
  /** Absent where a column tells load cases from combinations, or nothing does. */
  readonly marks?: Marks;
}

const Z_UP: readonly Axes[] = ["reactions Z up"];

const PROGRAMS: readonly Program[] = [
  { name: "SAP2000", headings: / f1 f2 f3 /, axes: Z_UP },
  { name: "ETABS", headings: / (story|uniquename|outputcase|loadcasecombo) .* fz /, axes: Z_UP },
  { name: "STAAD.Pro", headings: / forcex | node lc fx /, axes: ["reactions Y up", "reactions Z up"] },
  {
    name: "Robot",
    headings: new RegExp(NODE_AND_CASE.source.replace("^", " ")),
    axes: Z_UP,
    // The letter in brackets is the first of the language's word for a combination.
    marks: { loadCase: /^\d+$/, combination: /\(\p{L}\)|^\p{Lu}{3}/u },
  },
  {
    name: "RFEM or RSTAB",
    headings: / p[xyz] /,
    axes: ["actions Z down", "actions Z up"],
    marks: { loadCase: /^L[CF] ?\d/, combination: /^(CO|RC|DS|LK|EK) ?\d/ },
  },
  { name: "SCIA", headings: / r[xyz] /, axes: Z_UP, marks: { loadCase: /^LC\d+$/, combination: /^CO\d|\/\d+$/ } },
  { name: "GSA", headings: / m(xx|yy|zz) /, axes: Z_UP, marks: { loadCase: /^[AL]\d+$/, combination: /^C\d/ } },
  { name: "Midas", headings: / node load f[xyz] /, axes: Z_UP },
  { name: "an analysis program", headings: / f[xyz] /, axes: ["reactions Z up", "reactions Y up"] },
  { name: "PROFIS", headings: / nsus | n vx vy .* seismic fire /, axes: [] },
  { name: "C-FIX", headings: / n[es]d v[es]dx .* typeofloading /, axes: [] },
];

export const programOf = (keys: readonly string[]): Program | undefined =>
  PROGRAMS.find(({ headings }) => headings.test(` ${keys.join(" ")} `));

/** IDEA StatiCa's and any frame program's: Mx is the torsion, and Mz bends. */
export const isInMemberAxes = (keys: readonly string[]): boolean =>
  ["n", "vy", "vz"].every((key) => keys.includes(key)) && !keys.includes("vx");

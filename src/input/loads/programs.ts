/** The analysis programs whose tables are known by their headings. */
import type { Axes } from "../options/tables";
import { NODE_AND_CASE } from "./labels";
import type { Marks } from "./names";

export interface Program {
  readonly name: string;
  /** It is tested on the keys of the heading row, with a space before and after each key. */
  readonly headings: RegExp;
  /** Its possible axes, the usual one first. The user must state them, because headings alone do not prove them. */
  readonly axes: readonly Axes[];
  /** This is absent if the program's names do not tell load cases from combinations. */
  readonly marks?: Marks;
  /** It prints its units only in the table's title. */
  readonly hasUnitsInTitle?: boolean;
}

const Z_UP: readonly Axes[] = ["reactions Z up"];

const PROGRAMS: readonly Program[] = [
  { name: "SAP2000", headings: / f1 f2 f3 /, axes: Z_UP },
  { name: "ETABS", headings: / (story|uniquename|outputcase|loadcasecombo) .* fz /, axes: Z_UP },
  {
    name: "STAAD.Pro",
    headings: / forcex | node lc fx /,
    axes: ["reactions Y up", "reactions Z up"],
    hasUnitsInTitle: true,
  },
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

/** Whether the headings are in a member's axes, as in IDEA StatiCa. Mx is then the torsion, and Mz bends. */
export const isInMemberAxes = (keys: readonly string[]): boolean =>
  ["n", "vy", "vz"].every((key) => keys.includes(key)) && !keys.includes("vx");

/** One row of a table of loads, as it is read. */
import { type Finding, NO_FINDINGS, type PlateLoads } from "../../engine";
import { Refusal } from "../../messages";
import type { Cell } from "../cells/cells";
import type { Options } from "../options/options";
import type { Suggestion } from "./name-kinds";
import type { Label } from "./names";

/** Only a combination is checked. The others are passed over, and a note says so. */
export type Role = "combination" | "load case" | "service" | "sum" | "no loads" | "subtitle";

/** "yes" and "no" were stated by the user. "maybe" is a guess from the table's texts. */
type Answer = "yes" | "no" | "maybe" | undefined;

export const isChecked = ({ role }: LoadRow): boolean => role === "combination";

export class LoadRow {
  /** The options of this row alone. Rows with equal options share one object. */
  options: Options | undefined = undefined;
  /** The other row of its envelope. */
  opposite: LoadRow | undefined = undefined;
  seismic: Answer = undefined;
  fire: Answer = undefined;
  /** Set where the loads may be unfactored: "covered" if design combinations of its support have loads as great. */
  unfactored: "covered" | "uncovered" | undefined = undefined;
  /** The kind of combination that its name, its other texts and the titles above it suggest. */
  suggests: Suggestion;
  /** The cell beside its name that describes it, if there is one. */
  description: Cell = undefined;
  /** Its own cell names its support. Some tables name a support on its first row only. */
  namesSupport = false;
  findings: readonly Finding[] = NO_FINDINGS;
  fault: Refusal | undefined = undefined;

  constructor(
    /** Its row in the range, from 0. */
    readonly index: number,
    readonly label: Label,
    /** "" where the table names none. */
    readonly support: string,
    public role: Role,
    /** "action" is a word such as Dead or Wind in a table that is no export, and so only a hint of a load case. */
    readonly kind: Label["kind"] | "nonlinear" | "spectrum" | "action",
    readonly step: Label["step"],
    /** The six loads of every row of the table. One shared array is faster than an object for each row. */
    private readonly figures: Float64Array,
  ) {
    this.suggests = label.suggests;
  }

  /** Before any turn. */
  get loads(): PlateLoads {
    const at = (i: number) => this.figures[6 * this.index + i] as number;
    return { N: at(0), Vx: at(1), Vy: at(2), Mx: at(3), My: at(4), Mz: at(5) };
  }
}

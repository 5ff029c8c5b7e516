/** Which program a pasted table comes from, so that the pane can propose how to read it. */
import { attempt, Refusal } from "../../messages";
import type { Matrix } from "../cells/cells";
import type { Axes } from "../options/tables";
import { headingRowOf, keysIn } from "./columns";
import { Combinations } from "./combinations";
import { modelAxes } from "./kinds";
import { isInMemberAxes, programOf } from "./programs";
import { signsOf } from "./remarks";
import { readKeyedTable } from "./s2k";
import { inStaadColumns } from "./staad";
import { Supports } from "./supports";

export interface Export {
  /** `undefined` for a table under the plate's own headings. */
  readonly program: string | undefined;
  /** A proposal, which the user must confirm. `undefined` where the table is in the plate's own axes. */
  readonly axes: Axes | undefined;
  /** It is empty if the table has no column of supports, or is refused. */
  readonly supports: readonly string[];
  /** The table as it reads with those axes, or why it does not. */
  readonly combinations: Combinations | Refusal;
}

/** Returns `undefined` if the rows have no headings of loads. */
export function recogniseExport(cells: Matrix): Export | undefined {
  const rows = inStaadColumns(cells, cells.length);
  const keyed = attempt(() => readKeyedTable(cells, cells.length));
  const keys = keysIn(
    keyed && !(keyed instanceof Refusal)
      ? keyed.headings
      : rows[headingRowOf(rows, rows.length, modelAxes("reactions Z up"))],
  );
  const program = isInMemberAxes(keys) ? { name: "IDEA StatiCa", axes: [] } : programOf(keys);
  const readings = (program?.axes.length ? program.axes : [undefined]).map((axes) => ({
    axes,
    combinations: attempt(() => new Combinations(cells, { axes })),
  }));
  // Of the program's possible axes, take the first under which gravity gives compression.
  const { axes, combinations } =
    readings.find((each) => !(each.combinations instanceof Refusal) && !signsOf(each.combinations.entries)) ??
    (readings[0] as (typeof readings)[number]);
  if (!program && (combinations instanceof Refusal || combinations.headingRow < 0)) return undefined;
  const hasSupports = !(combinations instanceof Refusal) && combinations.table.columns.labels.support;
  return {
    program: program?.name,
    axes,
    supports: hasSupports ? new Supports(combinations.table).names : [],
    combinations,
  };
}

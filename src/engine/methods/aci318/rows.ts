/** Which rows of anchors take the shear at an edge: the cases of the commentary. */
import { spacingBetweenRows } from "../../layouts/depth";
import type { EdgeCheck, Layout, RowShare } from "../../layouts/layout";
import { isBelow } from "../../limits/distances";
import { memberOf } from "../../member";
import type { Side } from "../../model/fastening";
import { extreme, type Trace } from "../../working/trace";
import { isWorse } from "../common";
import { edgeResistance } from "./edge";

/**
 * A row is checked if its distance to the row before it is at least the front row's edge distance. It takes the shear of
 * all rows in front of the next one that is checked.
 */
function sharesAt(layout: Layout, side: Side): RowShare[] {
  const { settings } = layout.setup;
  const rows = layout.rowsFrom(side);
  const last = rows.length - 1;
  if (settings.shearCase !== "rows") return [{ index: settings.shearCase === "welded" ? last : 0, last }];
  const c_edge = memberOf(layout.setup).distanceTo(side);
  const counted = rows.flatMap(({ depth }, i) => (isBelow(depth - (rows[i - 1]?.depth ?? -Infinity), c_edge) ? [] : i));
  return counted.map((index, i) => ({ index, last: (counted[i + 1] ?? rows.length) - 1 }));
}

/** The standalone report is valid only while the rows share the shear as they did when it was written. */
function traceCase(layout: Layout, side: Side, isShared: boolean, trace: Trace): void {
  if (layout.setup.settings.shearCase !== "rows" || layout.rowsFrom(side).length === 1) return;
  const description = `Rows ${isShared ? "at least" : "less than"} the distance to edge ${side + 1} apart`;
  trace.limit(description, `${spacingBetweenRows(side)}${isShared ? ">=" : "<"}c_${side + 1}`);
}

export function oneEdge(layout: Layout, side: Side, trace?: Trace): EdgeCheck {
  const shares = sharesAt(layout, side);
  if (trace?.everyBranch) traceCase(layout, side, shares.length > 1, trace);
  if (shares.length === 1) return layout.atEdge(side, edgeResistance, trace, shares[0]);
  const rows = shares.map((share) => {
    const found = layout.atEdge(side, edgeResistance, trace, share);
    const symbol = `V_Rd_c_${side + 1}_row${share.index + 1}`;
    trace?.outcome(
      symbol,
      `Edge ${side + 1}, row ${share.index + 1}: design resistance`,
      found.check.mode,
      found.guard,
    );
    return { ...found, symbol };
  });
  const worst = rows.reduce((first, second) => (isWorse(layout, second.check, first.check) ? second : first));
  const symbols = rows.map(({ symbol }) => symbol);
  trace?.bind({ R_d: trace.everyBranch ? extreme("MIN", symbols) : worst.symbol });
  return worst;
}

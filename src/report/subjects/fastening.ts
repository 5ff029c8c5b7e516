/** A grid of anchors under centric load. */
import { anchorCount, type Fastening } from "../../engine";
import type { GivenLoads } from "../../input";
import type { CheckedFixing } from "../../output";
import { drawFastening } from "../../sheets";
import { h, joined } from "../html";
import { symbol } from "../math/symbol";
import { headed, table } from "../page/table";
import { inColumn, measure, quantity } from "../quantity";
import type { Calculation } from "./calculation";

function layoutOf({ grid }: Fastening) {
  if (anchorCount(grid) === 1) return "One anchor";
  const spacings = [grid.s1, grid.s2].flatMap((s, i) =>
    s > 0 ? h`${symbol(`s_${i + 1}`)} = ${measure(s, "length")}` : [],
  );
  return h`${grid.columns} × ${grid.rows} anchors, ${joined(spacings, ", ")}`;
}

function loadsTable({ grid, angle }: Fastening, { N, V }: GivenLoads) {
  const n = anchorCount(grid);
  const row = (name: string, count: number) => [
    name,
    inColumn(count * N, "force"),
    inColumn(count * V, "force"),
    quantity(angle, "°"),
  ];
  return table(
    [
      { heading: "Design loads" },
      headed(symbol("N_Ed"), "force"),
      headed(symbol("V_Ed"), "force"),
      headed("Direction"),
    ],
    n > 1 ? [row("On each anchor", 1), row(`On the group of ${n}`, n)] : [row("On the anchor", 1)],
    "Tension is positive. Shear at 0° points at edge 1, and at 90° at edge 2.",
  );
}

export function fasteningCalculation(checked: CheckedFixing): Calculation {
  const { fastening, loads, options } = checked;
  const tension = h`${symbol("N_Ed")} = ${measure(loads.N, "force")}`;
  const shear = h`${symbol("V_Ed")} = ${measure(loads.V, "force")} at ${quantity(fastening.angle, "°")}`;
  return {
    ...checked,
    checksCaption: "Design values, per anchor.",
    facts: [
      ["Layout", layoutOf(fastening)],
      ["Loads", h`${tension}, ${shear}, per anchor`],
    ],
    views: drawFastening(fastening, loads, options.units),
    loadTables: () => loadsTable(fastening, loads),
  };
}

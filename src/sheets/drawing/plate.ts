/** A base plate, with its anchors' forces and its compression zone. */
import type { Section } from "../../catalog";
import { compressionZone, type Plate, type PlateLoads, type PlateResult, type Point } from "../../engine";
import type { Unit, Units } from "../../messages";
import type { Views } from "./fastening";
import { type Legend, planOf } from "./plan";
import { sectionOf } from "./section";
import { arrow, circle, rectangle, shapes, text, textWidth } from "./svg";
import { type Notation, notationFor } from "../units";

const LONGEST_ARROW = 26;

/** The highest force is labelled first. A label that would cover another is left out. */
function anchorLabels(
  plate: Plate,
  { at, radius }: ReturnType<typeof planOf>,
  { converted, units }: Notation,
  result?: PlateResult,
): string[] {
  const placed: { x: number; y: number; half: number }[] = [];
  return plate.points
    .map((point, i) => ({ point, i, N: result?.normal.N[i] ?? 0 }))
    .sort((a, b) => b.N - a.N)
    .map(({ point, i, N }) => {
      const label = result ? `${i + 1}: ${converted(N, "kN").toFixed(units === "US" ? 2 : 1)}` : String(i + 1);
      const [x, centre] = at(point);
      // On the side away from the shear arrow.
      const y = centre + ((result?.shear.Vy[i] ?? 0) > 0 ? 1 : -1) * (radius + 8);
      const half = textWidth(label) / 2;
      if (placed.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 12)) return "";
      placed.push({ x, y, half });
      return text([x, y], label, { bold: N > 0 });
    });
}

/** The section's outline, and its hollow if it has one, about its centre. Filled as one, the two leave the wall. */
function outlinesOf({ shape, h, b, tf, tw }: Section): Point[][] {
  const mirrored = (quarter: [x: number, y: number][]): Point[] => {
    const half = [...quarter, ...quarter.map(([x, y]) => [x, -y] as const).reverse()];
    return [...half.map(([x, y]) => ({ x, y })), ...half.map(([x, y]) => ({ x: -x, y: -y }))];
  };
  const ring = (radius: number) =>
    Array.from({ length: 48 }, (_, i) => ({
      x: radius * Math.cos((i * Math.PI) / 24),
      y: radius * Math.sin((i * Math.PI) / 24),
    }));
  const corner: [number, number] = [b / 2, h / 2];
  if (shape === "I") return [mirrored([corner, [b / 2, h / 2 - tf], [tw / 2, h / 2 - tf]])];
  if (shape === "RHS") return [mirrored([corner]), mirrored([[b / 2 - tw, h / 2 - tf]]).reverse()];
  return [ring(h / 2), ring(h / 2 - tf).reverse()];
}

function loadLines(loads: PlateLoads, { loadFigure, UNIT }: Notation): Legend {
  const list = (names: (keyof PlateLoads)[], unit: string, from: Unit) =>
    [`${names.map((name) => `${name} = ${loadFigure(loads[name], from)}`).join(", ")} ${unit}`, "load"] as const;
  return [list(["N", "Vx", "Vy"], UNIT.force, "kN"), list(["Mx", "My", "Mz"], UNIT.moment, "kNm")];
}

/** `result` is that of `loads`. Without it, the layout alone. */
export function drawPlate(plate: Plate, loads?: PlateLoads, result?: PlateResult, units?: Units): Views {
  const notation = notationFor(units);
  const { figure, forceText, lengthText, UNIT } = notation;
  const { points, lx, ly } = plate;
  const scene = { setup: plate, notation, points, plate: [lx, ly] as const };
  const plan = planOf(scene);
  const { at } = plan;
  const [x, y] = at({ x: 0, y: 0 });
  const under = [
    shapes([rectangle(at({ x: -lx / 2, y: ly / 2 }), at({ x: lx / 2, y: -ly / 2 }))], {
      name: "plate",
      fill: "steel",
      opacity: 0.35,
      stroke: "ink",
    }),
    arrow([x, y], 0, 18, "muted") + text([x + 23, y], "x", { colour: "muted" }),
    arrow([x, y], Math.PI / 2, 18, "muted") + text([x - 8, y - 15], "y", { colour: "muted" }),
  ];
  const legend = [
    [`Plate ${figure(lx)} × ${lengthText(ly)}`, "ink"],
    ...(loads ? loadLines(loads, notation) : []),
  ] as Legend[0][];
  const { section, loadX, loadY } = plate.settings;
  if (section) {
    const outlines = outlinesOf(section).map((outline) =>
      outline.map((on) => at({ x: loadX + on.x, y: loadY + on.y })),
    );
    under.splice(1, 0, shapes(outlines, { name: "section", fill: "muted", stroke: "muted", width: 0.5 }));
    legend.push([`Section ${section.name}`, "muted"]);
  }
  if (loadX !== 0 || loadY !== 0) {
    under.push(circle(at({ x: loadX, y: loadY }), 2.5, { name: "load-point", fill: "load" }));
    legend.push([`Loads act at the dot: (${figure(loadX)}, ${figure(loadY)})`, "load"]);
  }
  const over: string[] = [];
  if (result) {
    const { normal, shear } = result;
    const largest = Math.max(...shear.V);
    points.forEach((point, i) => {
      const [Vx = 0, Vy = 0, V = 0] = [shear.Vx[i], shear.Vy[i], shear.V[i]];
      if (V > 1e-6 * largest) over.push(arrow(at(point), Math.atan2(Vy, Vx), 8 + ((LONGEST_ARROW - 8) * V) / largest));
    });
    legend.push([`Beside each anchor: its number and N, ${UNIT.force}`, "ink"]);
    if (largest > 0) legend.push([`Arrows: shear, up to ${forceText(largest)}`, "load"]);
    if (normal.compression > 0) {
      const zone = compressionZone(plate, normal).map(at);
      under.splice(1, 0, shapes([zone], { name: "compression", fill: "compression", opacity: 0.45 }));
      over.push(circle(at(normal.centre), 3, { stroke: "ink", fill: "compression" }));
      legend.push([`Shaded: compression, ${forceText(normal.compression)} at the ring`, "ink"]);
    }
  }
  const pulled = points.filter((_, i) => (result?.normal.N[i] ?? 1) > 0);
  return {
    plan: plan.finish(under, [...over, ...anchorLabels(plate, plan, notation, result)], legend),
    section: sectionOf(
      scene,
      pulled,
      loads && { N: loads.N, label: `N = ${forceText(loads.N)}`, shear: { x: loads.Vx, y: loads.Vy } },
    ),
  };
}

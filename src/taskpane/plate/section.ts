/** The form's section in plan, about its own centre. */
import type { Point } from "../../engine";
import { readOptions } from "../../input";
import { attempt, Refusal } from "../../messages";
import type { Form } from "../model/form";

const mirrored = (half: Point[]): Point[] => [...half, ...half.map(({ x, y }) => ({ x: -x, y: -y }))];

const box = (x: number, y: number) =>
  mirrored([
    { x, y },
    { x, y: -y },
  ]);

const ring = (radius: number) =>
  Array.from({ length: 48 }, (_, i) => (Math.PI * i) / 24).map((angle) => ({
    x: radius * Math.cos(angle),
    y: radius * Math.sin(angle),
  }));

/** A hollow section has two outlines. None where there is no section, or it cannot be read. */
export function sectionIn(form: Form): Point[][] {
  const section = attempt(() => readOptions(["section", form.section, "units", form.units]).section);
  if (!section || section instanceof Refusal) return [];
  const { shape, tf, tw } = section;
  const [x, y] = [section.b / 2, section.h / 2];
  if (shape === "CHS") return [ring(y), ring(y - tf)];
  if (shape === "RHS") return [box(x, y), box(x - tw, y - tf)];
  const quarter = [
    { x, y },
    { x, y: y - tf },
    { x: tw / 2, y: y - tf },
  ];
  return [mirrored([...quarter, ...quarter.map((point) => ({ x: point.x, y: -point.y })).reverse()])];
}

/** The limits that are shown as hints, which must not wait for the rest of the form to be right. */
import { type Anchor, anchorOf, steelsOf } from "../../catalog";
import { leastEdge, leastSpacing, leastThickness } from "../../engine";
import type { TableInWorkbook } from "../../input";
import { unitsOf } from "../units";
import { variantOf } from "./choices";
import { EDGE_FIELDS, type FieldName, type Form, SPACING_FIELDS, type Subject } from "./form";
import { anchorsIn, crackState } from "./job";

export function anchorIn(form: Form, catalog: TableInWorkbook | undefined): Anchor | undefined {
  const variant = variantOf(form, catalog);
  if (!variant || !steelsOf(variant.product, variant.size).includes(form.steel)) return undefined;
  const anchor = anchorOf(variant.product, variant.size, form.steel, "I", crackState(form, catalog) === "cracked");
  return anchor.assessed ? anchor : undefined;
}

function leastGap(form: Form): number {
  const points = anchorsIn(form);
  if (!Array.isArray(points)) return Infinity;
  return Math.min(...points.flatMap(({ x, y }, i) => points.slice(0, i).map((to) => Math.hypot(x - to.x, y - to.y))));
}

/** The least edge distance may depend on the spacing, and the reverse. Each hint uses the form's other values. */
export function limitHints(form: Form, anchor: Anchor | undefined, subject: Subject) {
  const { unit, tryRead, figure } = unitsOf(form).length;
  const hef = tryRead(form.hef);
  if (!anchor || hef === undefined) return { thickness: "the least", edges: unit, spacings: unit };
  const least = (names: readonly FieldName[]) => Math.min(...names.map((name) => tryRead(form[name]) ?? Infinity));
  const h_min = leastThickness(anchor, hef);
  const h = tryRead(form.thickness) ?? h_min;
  const hint = (limit: typeof leastEdge, other: number, what: string) => {
    const [here, atBest] = [limit(anchor, h, other), limit(anchor, h)];
    return `${unit}, at least ${figure(here)}${here > atBest ? ` (${figure(atBest)} ${what})` : ""}`;
  };
  return {
    thickness: `${figure(h_min)} (least)`,
    edges: hint(leastEdge, subject === "plate" ? leastGap(form) : least(SPACING_FIELDS), "if wider apart"),
    spacings: hint(leastSpacing, least(EDGE_FIELDS), "further from the edge"),
  };
}

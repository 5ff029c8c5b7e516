/** The inputs that only a base plate has. */
import type { Grid, Point } from "../engine";
import { type JobOption, LENGTH, type PlateJob, plateOf } from "../input";
import { uncovered } from "../messages";
import { entryIn } from "../output";
import { ABSENT, valuesOf } from "./entries";
import {
  anchorFields,
  edgeFields,
  type Field,
  length,
  memberFields,
  optionFields,
  spacingFields,
  word,
} from "./fields";
import { notationOf } from "./units";

export const plateLengthFields = (job: PlateJob): Field[] =>
  ["x", "y"].map((axis, i) => length(job, `l${axis}`, `Plate length along ${axis}`, valuesOf(job.plate)[i]));

/** A data sheet has no method for a plate. */
export const plateOptionFields = (job: PlateJob, shown: readonly JobOption[]): Field[] =>
  optionFields(job, shown).map((field) =>
    field.key === "method" ? { ...field, choices: field.choices?.filter((choice) => choice !== "datasheet") } : field,
  );

const TOLERANCE = 1e-6;

function gridOf(points: readonly Point[]): Grid {
  const [xs = [], ys = []] = (["x", "y"] as const).map((axis) =>
    [...new Set(points.map((point) => point[axis]))].sort((a, b) => a - b),
  );
  const spacing = (lines: number[]) => (-2 * (lines[0] ?? 0)) / Math.max(1, lines.length - 1);
  const isEven = (lines: number[]) =>
    lines.every((at, i) => Math.abs(at - (i - (lines.length - 1) / 2) * spacing(lines)) < TOLERANCE);
  if (xs.length * ys.length === points.length && isEven(xs) && isEven(ys))
    return { columns: xs.length, rows: ys.length, s1: spacing(xs), s2: spacing(ys) };
  throw uncovered("anchors", "a schedule takes only a full, even grid about the plate's centre; lay them out as one");
}

/** The columns of a schedule of plates, without the options. */
export function plateTypeFields(job: PlateJob, supports: string): Field[] {
  const { columns, rows, s1, s2 } = gridOf(plateOf(job).points);
  return [
    word("support", "Supports", supports),
    ...plateLengthFields(job),
    ...optionFields({ ...job, options: { columns, rows } }, []),
    ...spacingFields({
      ...job,
      spacings: [s1, s2].map((s) => (s ? entryIn(s, LENGTH, notationOf(job).units) : ABSENT)),
    }),
    ...[anchorFields, memberFields, edgeFields].flatMap((fields) => fields(job)),
  ];
}

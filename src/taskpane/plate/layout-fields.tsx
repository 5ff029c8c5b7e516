/** The anchors' places: made as a grid or a circle, or typed. */
import { useState } from "preact/hooks";
import type { Point } from "../../engine";
import { attempt, Refusal, sentences } from "../../messages";
import { usePane } from "../context";
import { anchorsIn, anchorsText } from "../model/job";
import { Fold, Radios, Row, TableField } from "../parts/fields";
import { InWords, sentence } from "../parts/text";
import type { PaneUnits } from "../units";
import { circleAmong, fits, nearestPattern, type Pattern, type PatternKind, pointsOf } from "./patterns";
import { TakeCells } from "./take-cells";

const LABELS: Record<PatternKind, readonly string[]> = {
  grid: ["Columns", "Rows", "Spacing x", "Spacing y"],
  circle: ["Anchors", "Diameter", "First at, deg"],
};

const patternIn = (points: readonly Point[], units: PaneUnits) =>
  (["grid", "circle"] as const)
    .map((kind) => nearestPattern(kind, points, units))
    .find((pattern) => attempt(() => fits(pattern, points, units)) === true);

export function PlateLayoutFields() {
  const { form, faults, units, change, amend } = usePane();
  /** What is typed here, for as long as the anchors are those that it made. No pattern means free. */
  const [draft, setDraft] = useState<{ pattern: Pattern | undefined; anchors: string }>();
  const read = anchorsIn(form);
  const points = read instanceof Refusal ? [{ x: 0, y: 0 }] : read;
  const found = read instanceof Refusal ? undefined : patternIn(points, units);
  const pattern = draft?.anchors === form.anchors ? draft.pattern : found;
  const fault = pattern && attempt(() => pointsOf(pattern, units));

  function make(next: Pattern | undefined, write: (fields: { anchors: string }) => void) {
    const made = next && attempt(() => pointsOf(next, units));
    const anchors = Array.isArray(made) ? anchorsText(made, units) : form.anchors;
    setDraft({ pattern: next, anchors });
    if (anchors !== form.anchors) write({ anchors });
  }

  function choose(kind: PatternKind | "free") {
    const room = 0.7 * Math.min(...[form.lx, form.ly].map((text) => units.length.tryRead(text) ?? 0));
    const next = kind === "circle" ? circleAmong(points, room, units) : nearestPattern("grid", points, units);
    make(kind === "free" ? undefined : next, (fields) => amend(fields, `Put the anchors in a ${kind}.`));
  }

  const type = ({ kind, texts }: Pattern, index: number, text: string) =>
    make({ kind, texts: texts.map((each, i) => (i === index ? text : each)) }, change);

  return (
    <>
      <Radios
        label="Anchors"
        value={pattern?.kind ?? "free"}
        choices={{ grid: "grid", circle: "circle", free: "free" }}
        onChoose={choose}
      />
      {pattern && (
        <div class="row">
          {LABELS[pattern.kind].map((label, i) => (
            <div class="field" key={label}>
              <label for={`pattern-${i}`}>{label}</label>
              <input
                id={`pattern-${i}`}
                value={pattern.texts[i]}
                autocomplete="off"
                aria-describedby="pattern-fault"
                onInput={(event) => type(pattern, i, event.currentTarget.value)}
              />
            </div>
          ))}
        </div>
      )}
      <p id="pattern-fault" class="fault" role="status">
        {fault instanceof Refusal && (
          <InWords>{sentences(sentence(fault.text), "The anchors are as they were.")}</InWords>
        )}
      </p>
      <Fold title="Exact places" hint="as a table" urgent={Boolean(faults.anchors && !pattern)}>
        <Row>
          <TableField name="anchors" label="Anchors" hint="x and y, a line for each" />
        </Row>
        <TakeCells name="anchors" />
      </Fold>
      {faults.anchors && pattern && (
        <p class="fault" data-fault tabIndex={-1}>
          <InWords>{sentence(faults.anchors)}</InWords>
        </p>
      )}
    </>
  );
}

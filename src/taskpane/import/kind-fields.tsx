/** The kind of each combination of an export, for the engineer to correct. */
import type { Accident } from "../../input";
import { usePane } from "../context";
import type { Kind, Proposals } from "./kinds";

const KINDS: Record<Kind, string> = {
  ordinary: "Ordinary",
  seismic: "Seismic",
  fire: "Fire",
  service: "Service: pass over",
  unsure: "Not sure",
};

const WHY_UNSURE = {
  seismic: "The export has seismic load cases, and some names do not show whether they hold them.",
  fire: "An accidental combination may be for a fire or an earthquake.",
  service: "Some names look unfactored, but no design combination has loads as great.",
};

export function KindList(props: { proposals: Proposals; choose: (names: string[], kind: Kind) => void }) {
  const { proposals, choose } = props;
  const unsure = [...proposals].filter(([, { kind }]) => kind === "unsure");
  const reasons = Object.entries(WHY_UNSURE).filter(([kind]) => unsure.some(([, { suspected }]) => suspected === kind));
  return (
    <fieldset class="kinds">
      <legend>
        Combinations <span class="hint">proposed by name: please correct</span>
      </legend>
      {[...proposals].map(([name, { kind, suspected }], i) => (
        <div>
          <label for={`import-kind-${i}`}>{name}</label>
          <select
            id={`import-kind-${i}`}
            value={kind}
            onChange={(event) => choose([name], event.currentTarget.value as Kind)}
          >
            {Object.entries(KINDS).map(
              ([value, label]) => (value !== "unsure" || suspected) && <option value={value}>{label}</option>,
            )}
          </select>
        </div>
      ))}
      {unsure.length > 0 && (
        <p class="hint">
          {reasons.map(([, reason]) => `${reason} `)}A combination that is left at Not sure is checked, and stays in
          doubt.{" "}
          <button
            type="button"
            class="link"
            onClick={() =>
              choose(
                unsure.map(([name]) => name),
                "ordinary",
              )
            }
          >
            Make those ordinary
          </button>
        </p>
      )}
    </fieldset>
  );
}

const LABELS: Record<Accident, string> = { seismic: "Seismic category", fire: "Fire resistance" };

export function AccidentField(props: { accident: Accident; value: string; change: (value: string) => void }) {
  const { accident, value, change } = props;
  const { basis, form } = usePane();
  const categories = basis === "ACI" ? ["C-F"] : ["C1", "C2", ...(form.agS ? ["site"] : [])];
  const choices = accident === "fire" ? ["R30", "R60", "R90", "R120"] : categories;
  return (
    <div class="field">
      <label for={`import-${accident}`}>{LABELS[accident]} of those combinations</label>
      <select id={`import-${accident}`} value={value} onChange={(event) => change(event.currentTarget.value)}>
        <option value="">Choose…</option>
        {[...new Set([...choices, value])].filter(Boolean).map((choice) => (
          <option value={choice}>{choice}</option>
        ))}
      </select>
    </div>
  );
}

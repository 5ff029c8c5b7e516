/** The kind of each combination of an export, for the engineer to correct. */
import type { Accident } from "../../input";
import { usePane } from "../context";
import type { Kind, Kinds } from "./kinds";

const KINDS: Record<Kind, string> = {
  ordinary: "Ordinary",
  seismic: "Seismic",
  fire: "Fire",
  service: "Service: pass over",
  unsure: "Not sure",
};

export function KindList({ kinds, choose }: { kinds: Kinds; choose: (names: string[], kind: Kind) => void }) {
  const unsure = [...kinds].flatMap(([name, kind]) => (kind === "unsure" ? name : []));
  return (
    <fieldset class="kinds">
      <legend>
        Kinds of combination <span class="hint">proposed by their names: please correct</span>
      </legend>
      {[...kinds].map(([name, kind], i) => (
        <div>
          <label for={`import-kind-${i}`}>{name}</label>
          <select
            id={`import-kind-${i}`}
            value={kind}
            onChange={(event) => choose([name], event.currentTarget.value as Kind)}
          >
            {Object.entries(KINDS).map(([value, label]) => (
              <option value={value}>{label}</option>
            ))}
          </select>
        </div>
      ))}
      {unsure.length > 0 && (
        <p class="hint">
          The export has seismic load cases, and these names do not show which combinations hold them. While any is Not
          sure, it must pass both as static and as seismic.{" "}
          <button type="button" class="link" onClick={() => choose(unsure, "ordinary")}>
            The rest are ordinary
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

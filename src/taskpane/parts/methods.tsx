/** The methods side by side, as the choice among them. */
import { type Check, type Method, weakest } from "../../engine";
import { ratio, Refusal, shown } from "../../messages";
import { usePane } from "../context";
import { methodFields } from "../model/form";
import type { Outcome } from "../model/outcome";
import { Group } from "./fields";
import { METHOD_NAMES, sentence, Symbols, InWords } from "./text";

function Resistance({ symbol, checks }: { symbol: string; checks: readonly Check[] }) {
  const { force } = usePane().units;
  const { resistance } = weakest(checks.map(({ mode }) => mode));
  return (
    <span class="hint">
      <Symbols>{symbol}</Symbols> {resistance === undefined ? "none" : force.text(resistance)}
    </span>
  );
}

function isLimitedBySplitting(result: Outcome | Refusal): boolean {
  if (result instanceof Refusal || !("fastening" in result) || !result.fastening.anchor.cracked) return false;
  return weakest(result.verification.tension.map(({ mode }) => mode)).check === "N splitting";
}

interface Props {
  readonly name: "method" | "plateMethod";
  /** The one in force, which may be the default. */
  readonly chosen: Method | undefined;
  readonly results: readonly (readonly [Method, Outcome | Refusal])[];
}

export function Methods({ name, chosen, results }: Props) {
  const { form, basis, change, faults, units } = usePane();
  const fault = faults[name];
  const differsInBars =
    basis === "European" && form.splittingBars === "" && results.some(([, result]) => isLimitedBySplitting(result));
  return (
    <Group title="Method">
      <div class="methods">
        {results.map(([method, result]) => (
          <label
            class={method === chosen ? "chosen" : ""}
            title={result instanceof Refusal ? shown(result.text, units.system) : undefined}
          >
            <span>
              <input
                type="radio"
                name={name}
                value={method}
                checked={method === chosen}
                aria-invalid={fault !== undefined && method === chosen ? true : undefined}
                onChange={() => change(methodFields(method))}
              />
              {METHOD_NAMES[method]}
            </span>
            {result instanceof Refusal ? (
              <span class="hint">no result</span>
            ) : (
              <>
                <b class={result.status}>
                  {ratio(result.verification.utilisation)} {result.status}
                </b>
                {name === "method" && <Resistance symbol="N_Rd" checks={result.verification.tension} />}
                {name === "method" && <Resistance symbol="V_Rd" checks={result.verification.shear} />}
              </>
            )}
          </label>
        ))}
      </div>
      {differsInBars && (
        <p class="hint">
          Splitting limits a code's tension. If bars hold its cracks, as the data sheet assumes, say so under More
          options.
        </p>
      )}
      {fault && (
        <p class="fault">
          <InWords>{sentence(fault)}</InWords>
        </p>
      )}
    </Group>
  );
}

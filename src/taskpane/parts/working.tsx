/** What stands behind a result: its assumptions, its steps and its drawings. */
import type { Notices, Step } from "../../engine";
import { ratio } from "../../messages";
import { workingIn } from "../../output";
import type { Views } from "../../sheets";
import { usePane } from "../context";
import { Fold } from "./fields";
import { figure, InWords, Symbols } from "./text";

export const Assumptions = ({ notices }: { notices: Notices | undefined }) => (
  <Fold title="Assumptions">
    <ul class="assumptions">
      {notices?.assumptions.map((text) => (
        <li>
          <InWords>{text}</InWords>
        </li>
      ))}
    </ul>
  </Fold>
);

/** `only` picks the symbols to show. */
export function Steps({ steps: all, only }: { steps: readonly Step[]; only?: RegExp }) {
  const { system } = usePane().units;
  const steps = workingIn({ steps: all, limits: [] }, system).steps.filter(({ symbol }) => only?.test(symbol) ?? true);
  return (
    <>
      {steps.map(({ section, symbol, description, formula, value, unit, reference, origin }, i) => (
        <>
          {section !== steps[i - 1]?.section && <h3>{section}</h3>}
          <div class="step">
            <p>
              <b>
                <Symbols>{symbol}</Symbols> ={" "}
                {typeof value === "string" ? value : `${(symbol === "beta" ? ratio : figure)(value)} ${unit}`.trim()}
              </b>{" "}
              {description}
            </p>
            <p class="hint">
              {formula && <code>{formula}</code>} {origin !== "given" && reference}
            </p>
          </div>
        </>
      ))}
    </>
  );
}

/** A drawing escapes every text that it holds. */
export const Drawings = ({ plan, section }: Views) => (
  <>
    {[plan, section].map(({ svg }) => (
      <div class="drawing" dangerouslySetInnerHTML={{ __html: svg }} />
    ))}
  </>
);

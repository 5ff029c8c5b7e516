/** The parts of a result that a grid, a plate and a cell share. */
import { type Check, EDGE_NOTES, type Verification } from "../../engine";
import { ratio, type Text } from "../../messages";
import { usePane } from "../context";
import type { Outcome } from "../model/outcome";
import { Section } from "./fields";
import { Message } from "./message";
import { checkTitle, Symbols, InWords } from "./text";

interface BarProps {
  readonly title: string;
  readonly detail: string;
  readonly utilisation: number;
  readonly governs: boolean;
}

const Bar = ({ title, detail, utilisation, governs }: BarProps) => (
  <li class={`check${governs ? " governs" : ""}${utilisation > 1 ? " over" : ""}`}>
    <span class="name">
      {title} {governs && <span class="tag">governs</span>}
    </span>
    <span class="hint">{detail}</span>
    <span class="ratio">{ratio(utilisation)}</span>
    <span class="track">
      <span style={{ width: `${100 * Math.min(1, utilisation)}%` }} />
    </span>
  </li>
);

function CheckBar({ check: { mode, action, utilisation }, governs }: { check: Check; governs: boolean }) {
  const { force } = usePane().units;
  const title = checkTitle(mode.check);
  if (mode.kind === "calculated") {
    const edge = EDGE_NOTES.find((each) => each === mode.note);
    const named = !edge ? title : mode.check === "V edge" ? `Concrete ${edge}` : `${title}, ${edge}`;
    return (
      <Bar
        title={named}
        detail={`${force.figure(action)} / ${force.figure(mode.resistance)}`}
        {...{ utilisation, governs }}
      />
    );
  }
  return (
    <li class="skipped">
      {title}{" "}
      <span class="hint">
        {mode.kind.replace("-", " ")}: <Symbols>{mode.note}</Symbols>
      </span>
    </li>
  );
}

export function Checks({ verification, title = "Checks" }: { verification: Verification; title?: string }) {
  const { force } = usePane().units;
  const { tension, shear, others, combined, governing } = verification;
  const bars = (checks: readonly Check[]) =>
    checks.map((check) => <CheckBar check={check} governs={check.mode.check === governing} />);
  return (
    <Section title={title} hint={`load / resistance in ${force.unit}`}>
      <ul class="checks">
        {bars([...tension, ...shear])}
        {combined && (
          <Bar title={checkTitle("N+V")} detail="" utilisation={combined.utilisation} governs={governing === "N+V"} />
        )}
        {bars(others)}
      </ul>
    </Section>
  );
}

export const WarningList = ({ warnings }: { warnings: readonly Text[] }) => (
  <>
    {warnings.map((text) => (
      <Message tone="warning">
        <InWords>{text}</InWords>
      </Message>
    ))}
  </>
);

/** The verdict links to them. */
export const Warnings = ({ outcome }: { outcome: Outcome | undefined }) => (
  <div id="warnings" tabIndex={-1}>
    <WarningList warnings={outcome?.notices.warnings ?? []} />
  </div>
);

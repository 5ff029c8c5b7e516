/** Every anchor that passes under the present loads and geometry, of the design or of the plate. */
import { useState } from "preact/hooks";
import { basisOf, PRODUCTS } from "../../catalog";
import { anchorName } from "../../engine";
import { ratio, Refusal } from "../../messages";
import { PaneContext, usePane } from "../context";
import { useSettled } from "../hooks";
import { withAnchor } from "../model/choices";
import { methodsOf } from "../model/codes";
import { faultsOf } from "../model/faults";
import { methodFields } from "../model/form";
import { searchJobOf } from "../model/job";
import { type Found, search } from "../model/search";
import { CodeField } from "../parts/code";
import { type Choice, Fold, ListField, Row, Section, SwitchField } from "../parts/fields";
import { LayoutFields, MemberFields, steelChoice, SubjectField } from "../parts/inputs";
import { Message } from "../parts/message";
import { OptionFields } from "../parts/options";
import { checkTitle, InWords, METHOD_NAMES, sentence } from "../parts/text";
import { LoadFields, PlateFields } from "../plate/fields";
import type { PaneUnits } from "../units";

const FIRST_FEW = 10;

const nameOf = ({ fastening: { anchor, hef } }: Found, { length }: PaneUnits) =>
  `${anchorName(anchor)} × ${length.figure(hef)}`;

function figuresOf({ verdict: { verification }, combination }: Found): string {
  const { utilisation, governing } = verification;
  return `${ratio(utilisation)} ${governing ? checkTitle(governing) : ""}${combination ? `, ${combination}` : ""}`;
}

/** Those that differ in their steel alone share a line. */
function linesOf(trials: readonly Found[], units: PaneUnits): [Found, ...Found[]][] {
  const lines = new Map<string, [Found, ...Found[]]>();
  for (const trial of trials) {
    const key = `${nameOf(trial, units)} ${figuresOf(trial)}`;
    const line = lines.get(key);
    lines.set(key, line ? [...line, trial] : [trial]);
  }
  return [...lines.values()];
}

function Adopt({ trial }: { trial: Found }) {
  const { form, units, focus, replace } = usePane();
  const { steel } = trial.fastening.anchor;
  const name = nameOf(trial, units) + (steel && `, steel ${steel}`);
  const adopt = () =>
    replace(withAnchor(form, trial.fastening), focus === "plate" ? "plate" : "design", `Adopted ${name}.`);
  return (
    <button aria-label={`Adopt ${name}`} onClick={adopt}>
      {steel || "Adopt"}
    </button>
  );
}

function Results({ trials }: { trials: readonly Found[] }) {
  const { units } = usePane();
  const [showsAll, setShowsAll] = useState(false);
  const lines = linesOf(trials, units);
  return (
    <Section title="Anchors that pass" hint="smallest hole first">
      <p class="hint">
        Each is at its least depth, in {units.length.unit}. Choose its steel to adopt it. One that would be REVIEW, as
        for second-hand data, is left out.
      </p>
      <ul id="found" class="items">
        {(showsAll ? lines : lines.slice(0, FIRST_FEW)).map((line) => (
          <li class="found">
            <span>
              <b>{nameOf(line[0], units)}</b> <span class="hint">{figuresOf(line[0])}</span>
            </span>
            {line.map((trial) => (
              <Adopt trial={trial} />
            ))}
          </li>
        ))}
      </ul>
      {lines.length > FIRST_FEW && (
        <button onClick={() => setShowsAll(!showsAll)}>{showsAll ? "Show fewer" : `Show all ${lines.length}`}</button>
      )}
    </Section>
  );
}

export function FindView() {
  const pane = usePane();
  const { form, basis, catalog, focus } = pane;
  const isPlate = focus === "plate";
  const found = useSettled(() => search(form, catalog, focus), [form, catalog, focus]);
  const products = PRODUCTS.filter((product) => basisOf(product) === basis);
  const steels = [...new Set(products.flatMap((product) => product.steels))].filter(Boolean);
  const methods = methodsOf(basis, focus).map((method): Choice => [method, METHOD_NAMES[method]]);
  const layout = isPlate ? "the plate and its loads" : `N_Ed ${form.NEd || 0}, V_Ed ${form.VEd || 0}`;
  // The present anchor's limits do not bind a search.
  const faults = found instanceof Refusal && found.argument !== "loads" ? faultsOf(found, form, focus) : {};
  return (
    <PaneContext.Provider value={{ ...pane, faults }}>
      <CodeField />
      <Section title="Find an anchor">
        <SubjectField />
        <Row>
          <ListField name="findSteel" label="Steel" choices={[["", "any"], ...steels.map(steelChoice)]} />
          {basis === "European" && (
            <ListField
              name={isPlate ? "plateMethod" : "method"}
              label="Method"
              choices={isPlate ? methods : [["", "each product's default"], ...methods]}
              grow={2}
              onChoose={(method) => pane.change(methodFields(method))}
            />
          )}
        </Row>
        <SwitchField name="castIn" label="Cast-in bolts too" />
      </Section>
      <Fold
        title="Conditions"
        hint={`${layout}, ${form.concrete} ${searchJobOf(form, undefined, "fastening").cracked}`}
      >
        {isPlate && <PlateFields />}
        <MemberFields anyProduct />
        {isPlate ? <LoadFields /> : <LayoutFields anyProduct />}
        <OptionFields anyProduct />
      </Fold>
      {found instanceof Refusal ? (
        <Message tone="warning">
          <InWords>{sentence(found.argument === "loads" ? found.why : found.text)}</InWords>
        </Message>
      ) : found ? (
        <Results trials={found} />
      ) : (
        <p class="hint loading">Searching…</p>
      )}
    </PaneContext.Provider>
  );
}

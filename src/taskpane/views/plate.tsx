/** A base plate with any layout of anchors, under any number of load combinations. */
import { useMemo } from "preact/hooks";
import { plateNote } from "../../engine";
import { Refusal } from "../../messages";
import { drawPlate } from "../../sheets";
import { usePane } from "../context";
import { methodsOf } from "../model/codes";
import { checkedRows, checkForm, methodInForce, type PlateOutcome } from "../model/outcome";
import { BarsOffer } from "../parts/bars";
import { CodeField } from "../parts/code";
import { Fold } from "../parts/fields";
import { AnchorFields, MemberFields } from "../parts/inputs";
import { Methods } from "../parts/methods";
import { OptionFields } from "../parts/options";
import { ProductCard } from "../parts/product-card";
import { Checks, Warnings } from "../parts/results";
import { Review } from "../parts/review";
import { InWords } from "../parts/text";
import { Assumptions, Drawings, Steps } from "../parts/working";
import { CapacityPlot } from "../plate/capacity-plot";
import { PlateEditor } from "../plate/editor";
import { LoadFields, PlateFields } from "../plate/fields";
import { EditorKeys } from "../plate/keys";
import { Combinations, Forces } from "../plate/tables";

const Drawing = ({ worst }: PlateOutcome) => (
  <Drawings {...drawPlate(worst.design.plate, worst.loads, worst.result, usePane().units.system)} />
);

export function PlateView({ outcome }: { outcome: PlateOutcome | Refusal }) {
  const { form, basis, catalog } = usePane();
  const result = outcome instanceof Refusal ? undefined : outcome;
  const rows = useMemo(() => (result ? checkedRows(result) : []), [result]);
  const note = useMemo(() => plateNote(rows.flatMap(({ results }) => results)), [rows]);
  const chosen = methodInForce(form, catalog, "plate");
  return (
    <>
      <div>
        <PlateEditor outcome={result} />
        <CodeField />
        <PlateFields />
        <EditorKeys />
        <AnchorFields />
        <MemberFields />
        <LoadFields />
        <OptionFields />
      </div>
      <Review outcome={result} />
      {result && <Checks title={`Checks of ${result.worst.name}`} verification={result.verification} />}
      {result && (
        <p class="hint">
          <InWords>{note}</InWords>
        </p>
      )}
      {result?.status === "FAIL" && <BarsOffer />}
      <Warnings outcome={result} />
      <Methods
        name="plateMethod"
        chosen={chosen}
        results={methodsOf(basis, "plate").map((plateMethod) => [
          plateMethod,
          plateMethod === chosen ? outcome : checkForm({ ...form, plateMethod }, catalog, "plate"),
        ])}
      />
      <CapacityPlot outcome={result} rows={rows} />
      {result && <Combinations rows={rows} />}
      {result && <Forces {...result} />}
      <Fold title="Plan and section, dimensioned">{result && <Drawing {...result} />}</Fold>
      <Fold title="Product and setting">{result && <ProductCard setup={result.plate} />}</Fold>
      <Assumptions notices={result?.notices} />
      <Fold title="Every step">{result && <Steps steps={result.trace().steps} />}</Fold>
    </>
  );
}

/** What lies under the design's checks, and so can be fetched after them. */
import { drawFastening } from "../../sheets";
import { usePane } from "../context";
import type { FasteningOutcome } from "../model/outcome";
import { Fold, Section } from "../parts/fields";
import { ProductCard } from "../parts/product-card";
import { Assumptions, Drawings, Steps } from "../parts/working";
import { InteractionPlot, ResistancePlot } from "../plots/plots";

const Calculation = ({ trace }: FasteningOutcome) => <Steps steps={trace().steps} />;

export function DesignDetails({ result }: { result: FasteningOutcome | undefined }) {
  const { units } = usePane();
  const views = result && drawFastening(result.fastening, result.loads, units.system);
  return (
    <>
      {views && (
        <Section title="Drawing" hint={`to scale, ${units.length.unit}`}>
          <Drawings {...views} />
        </Section>
      )}
      {/* The folds stay mounted, and so stay open, while a half-typed value has no result. */}
      <Fold title="Resistance plot">{result && <ResistancePlot outcome={result} />}</Fold>
      <Fold title="Interaction plot">{result && <InteractionPlot outcome={result} />}</Fold>
      <Fold title="Product and setting">{result && <ProductCard setup={result.fastening} />}</Fold>
      <Assumptions notices={result?.notices} />
      <Fold title="Every step">{result && <Calculation {...result} />}</Fold>
    </>
  );
}

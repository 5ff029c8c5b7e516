import { useState } from "preact/hooks";
import { byEtag } from "../../engine";
import { usePane } from "../context";
import { jobOf } from "../model/job";
import type { FasteningOutcome } from "../model/outcome";
import { Radios } from "../parts/fields";
import { METHOD_NAMES } from "../parts/text";
import { Chart, type Series } from "./chart";
import { againstDepth, againstEdge, type Curve, interactionCurve, nearestSide } from "./curves";

export function ResistancePlot({ outcome: { fastening } }: { outcome: FasteningOutcome }) {
  const { form, catalog, units } = usePane();
  const { length, force } = units;
  const job = jobOf(form, catalog, "fastening");
  const [wanted, setWanted] = useState<"depth" | "edge">("depth");
  const hasDepths = fastening.anchor.size.hefMin < fastening.anchor.size.hefMax;
  const isDepth = hasDepths && wanted === "depth";
  const { now, from, to, tension, shear } = (isDepth ? againstDepth : againstEdge)(job, fastening, length);
  const xTitle = isDepth ? "Embedment depth" : `Distance to edge ${nearestSide(fastening) + 1}`;
  const seriesOf = (symbol: string, look: Series["look"], curve: Curve): Series => {
    const mark = curve.find((point) => point && point[0] === now);
    return { label: mark ? `${symbol}, now ${force.text(mark[1])}` : symbol, look, curve, marks: mark && [mark] };
  };
  return (
    <>
      {hasDepths && (
        <Radios
          label="Against"
          value={wanted}
          choices={{ depth: "depth", edge: "edge distance" }}
          onChoose={setWanted}
        />
      )}
      <Chart
        description={`Design resistance in tension and in shear. ${xTitle}: ${length.figure(from)} to ${length.text(to)}.`}
        x={[xTitle, length]}
        y={["Design resistance per anchor", force]}
        span={[from, to]}
        series={[seriesOf("N_Rd", "first", tension), seriesOf("V_Rd", "second", shear)]}
      />
      {[...tension, ...shear].includes(undefined) && (
        <p class="hint">
          A curve stops where the member is too thin, the edge too near, or the method does not cover it.
        </p>
      )}
    </>
  );
}

export function InteractionPlot({ outcome: { fastening, loads, verification } }: { outcome: FasteningOutcome }) {
  const { force } = usePane().units;
  const { method } = fastening.settings;
  const curve = interactionCurve(fastening);
  if (curve.length === 0)
    return <p class="hint">The method gives no resistance in one direction, so there is no curve.</p>;
  const crossCheck: Series[] =
    method === "datasheet"
      ? [{ label: "ETAG cross-check", look: "second", curve: interactionCurve(byEtag(fastening)) }]
      : [];
  return (
    <>
      <Chart
        description={`Tension against shear. The load lies ${verification.utilisation > 1 ? "outside" : "inside"} the limit.`}
        x={["Shear per anchor", force]}
        y={["Tension per anchor", force]}
        span={[0]}
        series={[
          { label: METHOD_NAMES[method], look: "first", curve },
          ...crossCheck,
          { label: "Load", look: "load", marks: [[Math.abs(loads.V), Math.max(0, loads.N)]] },
        ]}
      />
      {verification.combined && <p class="hint">Rule: {verification.combined.rule}</p>}
    </>
  );
}

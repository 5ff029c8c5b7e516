/** The offer of supplementary reinforcement, where that would turn a failure into a pass. */
import { listOf, present, ratio } from "../../messages";
import { usePane } from "../context";
import { useSettled } from "../hooks";
import { barsFor } from "../model/bars";

export function BarsOffer() {
  const { form, catalog, focus, units, amend } = usePane();
  const bars = useSettled(() => barsFor(form, catalog, focus), [form, catalog, focus]);
  if (!bars) return null;
  const { tensionBars, shearBars, plateThickness } = bars.options;
  const legs = listOf(
    present([tensionBars && `${tensionBars} in tension`, shearBars && `${shearBars} in shear`]),
    "and",
  );
  return (
    <div id="bars" class="message info review">
      <p>
        <b>Bars would do.</b> With {legs} at each anchor (legs × diameter), utilisation is {ratio(bars.utilisation)}
        {bars.fields.method && " by EN 1992-4"}.
        {plateThickness && ` That takes the fixture as ${units.length.text(plateThickness)} thick.`}
      </p>
      <button onClick={() => amend(bars.fields, `Adopted ${legs}. Their detailing is under Assumptions.`)}>
        Adopt the bars
      </button>
    </div>
  );
}

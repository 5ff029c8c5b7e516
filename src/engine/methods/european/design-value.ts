/** From a characteristic resistance to its design value: the partial factor, and any seismic reduction. */
import type { Setup } from "../../model/fastening";
import type { CheckName } from "../../model/modes";
import { max, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { steelFloorInShear } from "./annexes";
import { seismicReduction } from "./seismic";

function partialFactor({ anchor, settings }: Setup, check: CheckName, trace?: Trace): number {
  const gamma_c = settings.gammaC;
  if (check === "V pry-out" || check === "V edge") return term(trace, gamma_c);
  if (check !== "N steel" && check !== "V steel") {
    return step(trace?.as("gamma_Mc"), "Partial factor of the concrete in tension", gamma_c * anchor.gammaInst);
  }
  const isTension = check === "N steel";
  const own = isTension ? anchor.gammaMsN : anchor.gammaMsV;
  const national = isTension ? settings.gammaMsN : steelFloorInShear(settings, own);
  const symbol = isTension ? "gamma_Ms_N" : "gamma_Ms_V";
  trace?.bind({ own: symbol, national });
  return national > own
    ? step(trace?.as(`${symbol}_NA`), "Partial factor of the steel, with its national floor", max(own, national))
    : term(trace, own);
}

export function designValue(setup: Setup, check: CheckName, n: number, resistance: number, trace?: Trace): number {
  const R_k = received(trace, resistance);
  const at = trace?.within("", "");
  const gamma_M = received(at, partialFactor(setup, check, at));
  const alpha = received(at, seismicReduction(setup, check, n, at));
  return term(at, (R_k * alpha) / gamma_M);
}

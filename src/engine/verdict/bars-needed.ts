/** Where the concrete fails, the least supplementary reinforcement with which the design passes. */
import { attempt, Refusal } from "../../messages";
import { checkSetup } from "../refusals/setup";
import type { Setup } from "../model/fastening";
import type { CheckName } from "../model/modes";
import type { Bars, Settings } from "../model/settings";
import type { Verification } from "./verification";

/** Least steel first. */
const CHOICES: readonly Bars[] = [8, 10, 12, 16]
  .flatMap((diameter) => [2, 4, 6, 8].map((legs) => ({ legs, diameter })))
  .sort((a, b) => a.legs * a.diameter ** 2 - b.legs * b.diameter ** 2);

export interface BarsNeeded {
  /** The options to set. Where the plate's thickness is not given, it is the one that was assumed. */
  readonly options: { tensionBars?: string; shearBars?: string; plateThickness?: number };
  readonly utilisation: number;
}

const ASSUMED_PLATE = 30;

export const barsName = ({ legs, diameter }: Bars): string => `${legs}x${diameter}`;

/** `verify` gives the worst verification over the loads. Absent where the design passes, or bars would not make it. */
export function barsNeeded<Of extends Setup>(setup: Of, verify: (setup: Of) => Verification): BarsNeeded | undefined {
  const tried = (changes: Partial<Settings>) => {
    const changed = { ...setup, settings: { ...setup.settings, ...changes } };
    const result = attempt(() => (checkSetup(changed), verify(changed)));
    return result instanceof Refusal ? undefined : result;
  };
  const now = tried({});
  if (now && now.utilisation <= 1) return undefined;
  const isLoaded = (...names: CheckName[]) =>
    !now ||
    [...now.tension, ...now.shear].some(({ mode, utilisation }) => names.includes(mode.check) && utilisation > 0);
  const plate = setup.settings.plateThickness + setup.settings.leverArm > 0 ? {} : { plateThickness: ASSUMED_PLATE };
  const inTension = [undefined, ...(isLoaded("N cone", "N bars") ? CHOICES : [])];
  const inShear = [undefined, ...(isLoaded("V edge", "V bars") ? CHOICES : [])];
  const area = (bars?: Bars) => (bars ? bars.legs * bars.diameter ** 2 : 0);
  const pairs = inTension.flatMap((tensionBars) => inShear.map((shearBars) => ({ tensionBars, shearBars })));
  for (const { tensionBars, shearBars } of pairs.sort(
    (a, b) => area(a.tensionBars) + area(a.shearBars) - area(b.tensionBars) - area(b.shearBars),
  )) {
    const utilisation = tried({ tensionBars, shearBars, ...(shearBars && plate) })?.utilisation ?? Infinity;
    if (utilisation > 1 || !(tensionBars ?? shearBars)) continue;
    const options = {
      ...(tensionBars && { tensionBars: barsName(tensionBars) }),
      ...(shearBars && { shearBars: barsName(shearBars), ...plate }),
    };
    return { options, utilisation };
  }
  return undefined;
}

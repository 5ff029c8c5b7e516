/** Results that are true but would mislead: where a deeper hole is weaker, creep is left out, or bars are weaker than the concrete. */
import { bare, kN, message, mm, orNaN, ratio, type Text } from "../../messages";
import { isBelow } from "../limits/distances";
import { type Fastening, leastThickness, type Setup } from "../model/fastening";
import { tensionResistance } from "./verify";
import type { Verification } from "./verification";

/** The same anchor at each greater depth that it and the member allow. */
function deeper<Of extends Setup>(setup: Of, stride: number): Of[] {
  const { anchor, assumed } = setup;
  const found: Of[] = [];
  for (let hef = stride * (Math.floor(setup.hef / stride) + 1); hef <= anchor.size.hefMax; hef += stride) {
    const h_min = leastThickness(anchor, hef);
    if (assumed.thickness || !isBelow(setup.h, h_min)) found.push({ ...setup, hef, h: Math.max(setup.h, h_min) });
  }
  return found;
}

function rangeOf(setups: readonly Setup[]): Text {
  const [first, last] = [setups[0]?.hef ?? NaN, setups.at(-1)?.hef ?? NaN];
  return first === last ? mm(first) : message`${bare(first)} to ${mm(last)}`;
}

/** Absent where the method has its own rule for creep, or there is no bond. */
function withCreep<Of extends Setup>(setup: Of): Of | undefined {
  const { anchor, settings } = setup;
  const lacksRule = anchor.product.kind === "bonded" && (settings.method === "datasheet" || settings.method === "ETAG");
  return lacksRule ? { ...setup, settings: { ...settings, method: "EN1992-4" } } : undefined;
}

const NO_CREEP = "This method has no rule for creep. With all the tension sustained, EN 1992-4 gives";
const CREEP_ADVICE = "For lasting loads, set method to EN1992-4 and give sustained.";

const BAR_SETS = [["tensionBars"], ["shearBars"], ["tensionBars", "shearBars"]] as const;

/** For a design that fails. Bars replace the concrete even where that is stronger. */
function passesWithoutBars<Of extends Setup>(setup: Of, verify: (setup: Of) => Verification): Text[] {
  for (const names of BAR_SETS) {
    if (!names.every((name) => setup.settings[name])) continue;
    const settings = { ...setup.settings };
    for (const name of names) settings[name] = undefined;
    const used = orNaN(() => verify({ ...setup, settings }).utilisation);
    if (used <= 1)
      return [
        `Bars replace the concrete even where it is stronger. Without ${names.join(" and ")} the utilisation is ${ratio(used)}.`,
      ];
  }
  return [];
}

/** Depths are tried at every `stride` mm. */
export function warningsUnderLoad<Of extends Setup>(
  setup: Of,
  verify: (setup: Of) => Verification,
  stride: number,
): Text[] {
  const { utilisation, tension } = verify(setup);
  if (utilisation > 1) return passesWithoutBars(setup, verify);
  const warnings: Text[] = [];
  const failing = deeper(setup, stride).filter((each) => orNaN(() => verify(each).utilisation) > 1);
  if (failing.length > 0) {
    warnings.push(
      message`A deeper hole is weaker here: set at ${rangeOf(failing)}, the anchor fails. Hold the depth on site.`,
    );
  }
  const creeping = tension.some(({ action }) => action > 0) && withCreep(setup);
  const byEn = creeping ? orNaN(() => verify(creeping).utilisation) : NaN;
  if (byEn > 1) warnings.push(`${NO_CREEP} ${ratio(byEn)}, which fails. ${CREEP_ADVICE}`);
  return warnings;
}

/** The same for any load: a resistance counts as lower from `margin` on. */
export function warningsOfResistance(fastening: Fastening, margin: number): Text[] {
  const resistanceOf = (each: Fastening) => orNaN(() => tensionResistance(each));
  const N_Rd = resistanceOf(fastening);
  const warnings: Text[] = [];
  const weaker = deeper(fastening, 1).filter((each) => resistanceOf(each) * margin < N_Rd);
  if (weaker.length > 0) {
    const least = kN(Math.min(...weaker.map(resistanceOf)));
    warnings.push(
      message`A deeper hole is weaker here: set at ${rangeOf(weaker)}, the anchor has down to ${least} in tension,
        not ${kN(N_Rd)}. Hold the depth on site.`,
    );
  }
  const creeping = withCreep(fastening);
  if (creeping && resistanceOf(creeping) * margin < N_Rd)
    warnings.push(message`${NO_CREEP} only ${kN(resistanceOf(creeping))} in tension. ${CREEP_ADVICE}`);
  return warnings;
}

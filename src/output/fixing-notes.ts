/** The notes beside the verdict on a fixing. */
import {
  type Fastening,
  type Finding,
  findingTexts,
  type Loads,
  loadWarnings,
  type Notices,
  noticesOf,
  scopeWarnings,
  type Setup,
  shearModes,
  tensionModes,
  verify,
  weakest,
} from "../engine";
import { type GivenLoads, ordinaryOf } from "../input";
import { attempt, kN, message, present, ratio, Refusal, sentences, type Text } from "../messages";

const accidentOf = ({ settings }: Setup) => (settings.fire ? "in fire" : "under seismic loads");

/** A check for an earthquake or a fire has lower factors of safety, and so can pass what the static check fails. */
export function ordinaryWarnings(fastening: Fastening, loads?: Loads): Text[] {
  const ordinary = ordinaryOf(fastening);
  if (!ordinary) return [];
  if (loads) {
    const other = attempt(() => verify(ordinary, loads).utilisation);
    if (other instanceof Refusal || other <= Math.max(1, verify(fastening, loads).utilisation)) return [];
    return [
      `This result holds ${accidentOf(fastening)} only. As a static load in the cold, the same gives ${ratio(other)}.`,
    ];
  }
  return Object.entries({ tension: tensionModes, shear: shearModes }).flatMap(([direction, modesOf]) => {
    const [own = 0, other = Infinity] = [fastening, ordinary].map((each) => weakest(modesOf(each)).resistance);
    return other < own * (1 - 1e-9)
      ? message`This result holds ${accidentOf(fastening)} only. For a static load in the cold, the resistance in
        ${direction} is ${kN(other)}.`
      : [];
  });
}

/** Says how a negative or a blank load was read. */
export function loadsNote({ N, V, blank }: GivenLoads, fastening: Fastening): Text {
  if (N >= 0 && V >= 0 && !blank) return "";
  return sentences(
    N < 0 &&
      `NEd is negative, which is compression, and ${fastening.settings.standOff ? "the anchors take it" : "counts as none"}.`,
    V < 0 && "VEd is negative and counts by its size, in the direction of angle.",
    blank && `${blank} is blank and counts as none.`,
  );
}

const verdictWarnings = (fastening: Fastening, loads: GivenLoads, findings: readonly Finding[]): Text[] =>
  present([...findingTexts(findings), loadsNote(loads, fastening), ...ordinaryWarnings(fastening, loads)]);

/** The sentences of the verdict's note. */
export const fixingRemarks = (fastening: Fastening, loads: GivenLoads, findings: readonly Finding[]): Text =>
  sentences(
    ...verdictWarnings(fastening, loads, findings),
    ...loadWarnings(fastening, loads),
    ...scopeWarnings(fastening),
  );

/** Every warning and assumption of a fixing, with those about its loads and its verdict. */
export function fixingNotices(fastening: Fastening, loads: GivenLoads, findings: readonly Finding[]): Notices {
  const { warnings, assumptions } = noticesOf(fastening, loads);
  return { warnings: [...verdictWarnings(fastening, loads, findings), ...warnings], assumptions };
}

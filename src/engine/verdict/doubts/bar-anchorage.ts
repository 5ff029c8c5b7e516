/** Bars for tension count on a length that rests on input which is left out: the member's thickness, or where the legs stand. */
import { inches } from "../../../catalog";
import { message, mm, type Text } from "../../../messages";
import { PlateLayout } from "../../layouts/plate/plate";
import { basisOfMethod } from "../../methods";
import { headOf } from "../../methods/headed";
import type { Setup } from "../../model/fastening";
import { geometryOf } from "../../steel-plate";
import { type Verification, verifyLayout } from "../verification";
import { verify } from "../verify";
import { doubt, figureOf, type GridDoubt, type PlateDoubt } from "./doubt";

export const hasBarsOfUnknownLength = ({ assumed, settings }: Setup): boolean =>
  assumed.thickness && settings.tensionBars !== undefined;

/** The same fastening or plate, as if its assumed thickness had been given. */
export const inLeastThickness = <Of extends Setup>(setup: Of): Of => ({
  ...setup,
  assumed: { ...setup.assumed, thickness: false },
});

/** ACI 318's legs are taken as touching the shank where `barDistance` is left out. */
export const hasBarsAtShank = ({ settings }: Setup): boolean =>
  settings.tensionBars !== undefined && settings.barDistance === 0 && basisOfMethod(settings.method) === "ACI";

/** The nearest that a leg can be built to its anchor, by this project's judgement. */
const NEAREST_LEG = inches(2);

/** The same fastening or plate with its legs as near as they can be built, and clear of the anchor's head. */
export function withLegsClear<Of extends Setup>(setup: Of): Of {
  const { settings } = setup;
  const besideHead = ((headOf(setup).d_h || 0) + (settings.tensionBars?.diameter ?? 0)) / 2;
  return { ...setup, settings: { ...settings, barDistance: Math.max(NEAREST_LEG, besideHead) } };
}

interface BarReading {
  applies(setup: Setup): boolean;
  of<Of extends Setup>(setup: Of): Of;
  readonly text: (other: Setup, figure: string) => Text;
}

const READINGS: readonly BarReading[] = [
  {
    applies: hasBarsOfUnknownLength,
    of: inLeastThickness,
    text: ({ h }, figure) =>
      message`No thickness is given, and the least of ${mm(h)} is too little to anchor the bars, which gives
        ${figure}. Give the thickness, down to where the legs end.`,
  },
  {
    applies: hasBarsAtShank,
    of: withLegsClear,
    text: ({ settings }, figure) =>
      message`The legs are taken as touching the anchor. At ${mm(settings.barDistance)} from it they do not count,
        which gives ${figure}; give barDistance, or use a deeper anchor or thinner bars.`,
  },
];

function ofReading({ text }: BarReading, other: Setup, verification: Verification) {
  if (verification.utilisation <= 1) return undefined;
  return doubt("bar-anchorage", { verification, forcesVary: true }, () => text(other, figureOf(verification)));
}

export const barsOfGrid = READINGS.map((reading): GridDoubt => (fastening, loads) => {
  if (!reading.applies(fastening)) return undefined;
  const other = reading.of(fastening);
  return ofReading(reading, other, verify(other, loads));
});

export const barsOfPlate = READINGS.map((reading): PlateDoubt => ({ plate }) => {
  if (!reading.applies(plate)) return undefined;
  const other = reading.of(plate);
  const geometry = geometryOf(other);
  return ({ loads }) => ofReading(reading, other, verifyLayout(new PlateLayout(geometry, loads)));
});

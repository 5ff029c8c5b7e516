/** Bars for tension count in a member whose thickness is left out, though the least thickness has no room for their legs. */
import { PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import { plain } from "../../messages/format";
import type { Setup } from "../../model/fastening";
import { steelPlateOf } from "../../steel-plate/scope";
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

function ofReading({ h }: Setup, verification: Verification) {
  if (verification.utilisation <= 1) return undefined;
  return doubt(
    "bar-anchorage",
    { verification, forcesVary: true },
    () =>
      `No thickness is given, and the least of ${plain(h)} mm is too little to anchor the bars, which gives ` +
      `${figureOf(verification)}. Give the thickness, down to where the legs end.`,
  );
}

export const barsOfGrid: GridDoubt = (fastening, loads) =>
  hasBarsOfUnknownLength(fastening) ? ofReading(fastening, verify(inLeastThickness(fastening), loads)) : undefined;

export const barsOfPlate: PlateDoubt = ({ plate }) => {
  if (!hasBarsOfUnknownLength(plate)) return undefined;
  const thin = inLeastThickness(plate);
  const geometry = new PlateGeometry(thin, steelPlateOf(thin));
  return ({ loads }) => ofReading(plate, verifyLayout(new PlateLayout(geometry, loads)));
};

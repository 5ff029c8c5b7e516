/** A plate that bends shares the tension unevenly, and the anchor nearest to a wall or web draws the load. */
import { attempt, kN, message, Refusal } from "../../../messages";
import { type PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import { weakened } from "../../model/modes";
import { sum } from "../../model/numbers";
import { aboutCentre } from "../../model/plate";
import { bearingStrength } from "../../steel-plate/en1993-1-8/equations";
import { BendingPlate, withPrying } from "../../steel-plate/en1993-1-8/forces";
import { checkFit } from "../../steel-plate/en1993-1-8";
import { asLoadedPlate, type SteelPlate, steelPlateOf } from "../../steel-plate/en1993-1-8/steel-plate";
import { UnevenShare } from "../../steel-plate/en1993-1-8/uneven-share";
import { describedSection } from "../../steel-plate/plate-code";
import { restsOnAssumedThickness } from "../../steel-plate/whole-plate";
import { LONE_ANCHOR_LIMIT, LoneAnchorsOfPlate } from "../lone-anchor";
import { judgeAnchors, runChecks, type Verification } from "../verification";
import { doubt, figureOf, type PlateDoubt } from "./doubt";

/** The estimate starts from the forces of `BendingPlate`. Under another force model they are calculated for this doubt alone. */
function steelOf({ plate, model }: PlateGeometry): SteelPlate | undefined {
  if (model instanceof BendingPlate) return model.steel;
  const section = describedSection(plate);
  if (!section || attempt(() => checkFit(plate, section)) instanceof Refusal) return undefined;
  return steelPlateOf(plate, section);
}

/** Each anchor has its own highest force, but they do not all have it at once. So a group gets only `total`. */
function verifyUneven(layout: PlateLayout, total: number, { shear }: Verification): Verification {
  const [excess, highest] = [sum(layout.N) / total, Math.max(...layout.N)];
  const tension = runChecks(layout, "N").map((check) =>
    check.action > highest * (1 + 1e-9) ? weakened(check, excess) : check,
  );
  return judgeAnchors(layout, tension, [...shear]);
}

export const flexiblePlate: PlateDoubt = (geometry) => {
  const steel = steelOf(geometry);
  if (!steel) return undefined;
  const { plate } = geometry;
  const share = new UnevenShare(steel.base);
  let alone: LoneAnchorsOfPlate | undefined;

  /** On nuts the forces are in proportion to the loads, so the loads are scaled until the highest force is reached. */
  function onNuts({ loads, N }: PlateLayout, each: readonly number[]): PlateLayout {
    const k = Math.max(...each) / Math.max(...N);
    return new PlateLayout(geometry, { ...loads, N: k * loads.N, Mx: k * loads.Mx, My: k * loads.My });
  }

  return (layout, passed) => {
    const known = asLoadedPlate(layout.itself);
    const response = known ?? steel.respond(aboutCentre(plate, layout.loads), layout.normal);
    const byHand = known ? layout.normal : withPrying(response);
    if (!byHand.N.some((force) => force > 0)) return undefined;
    const { each, total } = share.of(byHand.N, response.rigid);
    const isSafe = each.every((force, i) => force * passed.utilisation <= Math.max(0, layout.N[i] as number));
    if (isSafe && !share.draws) return undefined;
    const compression = (byHand.compression * sum(each)) / sum(byHand.N);
    const isOnNuts = plate.settings.standOff > 0;
    const uneven = isOnNuts ? onNuts(layout, each) : layout.withForces({ ...byHand, N: each, compression });
    const ofAll = isSafe ? passed : verifyUneven(uneven, total, passed);
    const fails = ofAll.utilisation > 1;
    // The formulas for a group do not account for a higher force on an anchor in its middle.
    const lone = !fails && share.draws ? (alone ??= new LoneAnchorsOfPlate(plate)).worst(uneven) : undefined;
    if (!fails && !lone) return undefined;
    const verification = lone?.verification ?? ofAll;
    const forcesVary = restsOnAssumedThickness(plate, bearingStrength) && response.dependsOnBearing;
    return doubt(
      "flexible-plate",
      { verification, limit: lone ? LONE_ANCHOR_LIMIT : 1, forcesVary },
      () =>
        message`The plate's bending may put up to ${kN(Math.max(...each))} on an anchor, not
          ${kN(Math.max(...layout.N))}, which gives ${figureOf(verification)} by this project's estimate. Strengthen
          the anchors, or analyse the plate by finite elements.`,
    );
  };
};

/** A plate that bends shares the tension unevenly, and the anchor nearest to a wall or web draws the load. */
import { attempt, kN, message, Refusal } from "../../../messages";
import { sum } from "../../layouts/plate/coordinates";
import { type PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import { weakened } from "../../model/modes";
import { aboutCentre } from "../../model/plate";
import { bearingStrength, restsOnAssumedThickness } from "../../steel-plate/equations";
import { withPrying } from "../../steel-plate/forces";
import { checkFit, uncheckedSection } from "../../steel-plate/scope";
import { Base, SteelPlate } from "../../steel-plate/steel-plate";
import { UnevenShare } from "../../steel-plate/uneven-share";
import { LONE_ANCHOR_LIMIT, LoneAnchorsOfPlate } from "../lone-anchor";
import { judgeAnchors, runChecks, type Verification } from "../verification";
import { doubt, figureOf, type PlateDoubt, withForces } from "./doubt";

/** The factors are on the hand rule's forces. ACI 318 does not use those, so they are calculated for this doubt alone. */
function steelOf({ plate, steel }: PlateGeometry): SteelPlate | undefined {
  const section = uncheckedSection(plate);
  if (!section || attempt(() => checkFit(plate, section)) instanceof Refusal) return steel;
  return new SteelPlate(new Base(plate, section), plate.settings.plateThickness);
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
  const under = withForces(geometry);
  let alone: LoneAnchorsOfPlate | undefined;

  /** A plate on nuts solves for its own forces, which are in proportion to the loads. */
  function onNuts({ loads, N }: PlateLayout, each: readonly number[]): PlateLayout {
    const k = Math.max(...each) / Math.max(...N);
    return new PlateLayout(geometry, { ...loads, N: k * loads.N, Mx: k * loads.Mx, My: k * loads.My });
  }

  return (layout, passed) => {
    const response = layout.itself ?? steel.respond(aboutCentre(plate, layout.loads), layout.normal);
    const byHand = layout.itself ? layout.normal : withPrying(response);
    if (!byHand.N.some((force) => force > 0)) return undefined;
    const { each, total } = share.of(byHand.N, response.pressure.rigid);
    const isSafe = each.every((force, i) => force * passed.utilisation <= Math.max(0, layout.N[i] as number));
    if (isSafe && !share.draws) return undefined;
    const compression = (byHand.compression * sum(each)) / sum(byHand.N);
    const isOnNuts = plate.settings.standOff > 0;
    const uneven = isOnNuts ? onNuts(layout, each) : under(layout, { ...byHand, N: each, compression });
    const ofAll = isSafe ? passed : verifyUneven(uneven, total, passed);
    const fails = ofAll.utilisation > 1;
    // The concrete's formulas for a group cannot see a peak in its middle.
    const lone = !fails && share.draws ? (alone ??= new LoneAnchorsOfPlate(plate)).worst(uneven) : undefined;
    if (!fails && !lone) return undefined;
    const verification = lone?.verification ?? ofAll;
    const forcesVary = restsOnAssumedThickness(plate, bearingStrength) && response.pressure.atSection > 0;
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

/**
 * The elastic plate presses as hard as it likes near its rim. At the bearing strength the block is longer, so the lever
 * is shorter and the anchors pull harder. AISC's Design Guide 1 sizes the rods so.
 */
import { kN, message } from "../../../messages";
import { restsOnAssumedThickness } from "../../steel-plate/equations";
import { checksItself } from "../../steel-plate/scope";
import { bedOf } from "../../steel-plate/whole-plate";
import { verifyAnchors } from "../verification";
import { doubt, figureOf, type PlateDoubt, withForces } from "./doubt";

export const bearingLimit: PlateDoubt = (geometry) => {
  const { plate } = geometry;
  // A plate that is checked itself has the shorter lever in its forces.
  if (plate.settings.standOff > 0 || checksItself(plate)) return undefined;
  let under: ReturnType<typeof withForces> | undefined;
  return (layout) => {
    const elastic = layout.itself?.pressure.rigid ?? layout.normal;
    if (elastic.compression === 0) return undefined;
    const { bed, f } = bedOf(layout.all);
    if (bed.carries(elastic, f)) return undefined;
    const reading = (weights?: readonly number[]) => {
      const forces = bed.atLimit(elastic, f, weights)?.forces;
      if (!forces) return undefined;
      const verification = verifyAnchors((under ??= withForces(geometry))(layout, forces));
      if (verification.utilisation <= 1) return undefined;
      return doubt(
        "bearing-limit",
        { verification, forcesVary: restsOnAssumedThickness(plate) },
        () =>
          message`With the pressure under the plate held to the bearing
            strength${weights ? " and the outermost row counted alone" : ""}, an anchor takes
            ${kN(Math.max(...forces.N))}, not ${kN(Math.max(...layout.N))}, which gives ${figureOf(verification)}.
            Enlarge the plate, or strengthen the anchors.`,
      );
    };
    // One row pulls harder on each of its anchors, but several rows pull harder on their group.
    const weights = bed.outerRowWeights(elastic);
    return (weights && reading(weights)) ?? reading();
  };
};

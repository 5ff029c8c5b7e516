/**
 * The elastic model puts no limit on the pressure near the plate's rim. If the pressure is limited to the bearing strength,
 * the pressed area is longer, so the lever is shorter and the anchors pull harder. AISC's Design Guide 1 sizes the rods this way.
 */
import { kN, message } from "../../../messages";
import { checksItself, plateCodeOf } from "../../steel-plate";
import { verifyAnchors } from "../verification";
import { doubt, figureOf, type PlateDoubt } from "./doubt";

export const bearingLimit: PlateDoubt = ({ plate }) => {
  // A plate that is checked itself has the shorter lever in its forces.
  if (plate.settings.standOff > 0 || checksItself(plate)) return undefined;
  const { bedOf } = plateCodeOf(plate);
  return (layout) => {
    const elastic = layout.itself?.rigid ?? layout.normal;
    if (elastic.compression === 0) return undefined;
    const { bed, f, thickerHelps } = bedOf(layout.all);
    if (bed.carries(elastic, f)) return undefined;
    const reading = (weights?: readonly number[]) => {
      const forces = bed.atLimit(elastic, f, weights)?.forces;
      if (!forces) return undefined;
      const verification = verifyAnchors(layout.withForces(forces));
      if (verification.utilisation <= 1) return undefined;
      return doubt(
        "bearing-limit",
        { verification, forcesVary: thickerHelps },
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

/** The seven checks that every method has. A method adds the situations and the equations to make a `Rule` of each. */
import { basisOf } from "../../catalog";
import { isBonded, type Setup } from "../model/fastening";
import type { Rule, Spread } from "./method";

export const noGrowth = (): number => 0;
export const unknownGrowth = (): number => Infinity;

const isAci = ({ anchor }: Setup) => basisOf(anchor.product) === "ACI";

/** The factors that rise with depth in every concrete mode: ψre,N, hef/200 in fire, and ψcp of ACI 318. */
const ofFactors = (setup: Setup) =>
  (setup.settings.denseRebar ? 0.5 : 0) + (setup.settings.fire ? 1 : 0) + (isAci(setup) ? 1 : 0);

const ofCone = (setup: Setup) => (isAci(setup) ? 5 / 3 : 1.5) + ofFactors(setup);

/** Bond grows with a power of 1, to which ψg,Np adds. */
const ofConeOrBond = (setup: Setup, { n }: Spread) =>
  isBonded(setup) ? Math.max(ofCone(setup), 1 + 0.75 * (Math.sqrt(n) - 1) + ofFactors(setup)) : ofCone(setup);

/** ψec in tension, along both axes. The resultant of the tension lies between the outer anchors. */
function ofEccentricity({ anchor, hef, h }: Setup, { spans }: Spread): number {
  if (!spans) return 0;
  const s_cr = Math.min(3 * hef, 2 * anchor.ccrsp.at(hef, h));
  return spans[0] / (spans[0] + s_cr) + spans[1] / (spans[1] + s_cr);
}

/** The resultant of the shear may lie anywhere, so ψec can add 1 for each axis. */
const ofPryOut = (setup: Setup, spread: Spread) => ofConeOrBond(setup, spread) + (spread.spans ? 2 : 0);

export const BASIC = {
  steelInTension: { check: "N steel", direction: "N", material: "steel", growth: noGrowth },
  pullOut: {
    check: "N pull-out",
    direction: "N",
    material: "concrete",
    growth: (setup, spread) => ofConeOrBond(setup, spread) + ofEccentricity(setup, spread),
  },
  cone: {
    check: "N cone",
    direction: "N",
    material: "concrete",
    // Under a plate, ψM adds 1.
    growth: (setup, spread) => ofCone(setup) + ofEccentricity(setup, spread) + (spread.spans ? 1 : 0),
  },
  splitting: {
    check: "N splitting",
    direction: "N",
    material: "concrete",
    // ψh,sp adds 2/3.
    growth: (setup, spread) => ofCone(setup) + ofEccentricity(setup, spread) + 2 / 3,
  },
  steelInShear: { check: "V steel", direction: "V", material: "steel", growth: noGrowth },
  pryOut: { check: "V pry-out", direction: "V", material: "concrete", growth: ofPryOut },
  edge: {
    check: "V edge",
    direction: "V",
    material: "concrete",
    // It grows through l_f and an assumed thickness. For two anchors in torsion it may also follow pry-out.
    growth: (setup, spread) =>
      Math.max(setup.assumed.thickness ? 2.5 : 1, spread.spans && spread.n === 2 ? ofPryOut(setup, spread) : 0),
  },
} satisfies Record<string, Omit<Rule, "situations" | "run">>;

/**
 * Shear that acts above the concrete also bends the anchor into the edge. The European codes have no factor for that.
 * This one is Hilti's, from memory.
 */
import { GridLayout } from "../../layouts/grid/grid";
import type { Layout } from "../../layouts/layout";
import { boltDiameter } from "../../layouts/bolt";
import { leverArm, leverArmOption } from "../../layouts/lever-arm";
import type { Setup } from "../../model/fastening";
import { utilisationOf, weakened } from "../../model/modes";
import { judgeAnchors, type Verification } from "../verification";
import { doubt, figureOf, type GridDoubt, type PlateDoubt } from "./doubt";

/** The factor for grout holds up to this thickness. Beyond it, that for a lever arm counts if it is lower. */
const THICKEST_GROUT = 100;

/** ψ_b, for a setup that has a lever arm. */
function edgeFactor(setup: Setup): number {
  const { grout, restraint } = setup.settings;
  const size = boltDiameter(setup.anchor) ** 0.75;
  const onGrout = 1 / (1 + (0.043 * grout) / size);
  if (grout > 0 && grout <= THICKEST_GROUT) return onGrout;
  return Math.min(onGrout, 1 / (1 + (0.213 * leverArm(setup)) / (restraint * size)));
}

const isAtEdge = ({ shear }: Verification) => utilisationOf(shear, "V edge") > 0;

function withFactor(layout: Layout, { tension, shear }: Verification) {
  const psi_b = edgeFactor(layout.setup);
  const reduced = shear.map((check) => (check.mode.check === "V edge" ? weakened(check, psi_b) : check));
  const verification = judgeAnchors(layout, [...tension], reduced);
  if (verification.utilisation <= 1) return undefined;
  return doubt(
    "grout-edge",
    { verification },
    () =>
      `Shear above the concrete weakens the edge: a maker's factor of ${psi_b.toFixed(2)}, which is from memory and ` +
      `outside the code, gives ${figureOf(verification)}. Move the anchors from the edge, or lower the plate.`,
  );
}

export const groutEdgeOfGrid: GridDoubt = (fastening, loads, verification) =>
  leverArmOption(fastening) && isAtEdge(verification)
    ? withFactor(new GridLayout(fastening, loads), verification)
    : undefined;

export const groutEdgeOfPlate: PlateDoubt = ({ plate }) =>
  leverArmOption(plate) &&
  ((layout, verification) => (isAtEdge(verification) ? withFactor(layout, verification) : undefined));

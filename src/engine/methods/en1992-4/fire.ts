/** Fire, Annex D, as read in its predecessor CEN/TS 1992-4. An assessment's values override the defaults. */
import {
  type Anchor,
  FIRE_CLASSES,
  type FigureName,
  type FireClass,
  fireName,
  fireObstacle,
  isGiven,
  isOwn,
} from "../../../catalog";
import { message, mm, present, type Text, uncovered } from "../../../messages";
import { isBelow } from "../../limits/distances";
import { anchorName, type Setup } from "../../model/fastening";
import type { CheckName } from "../../model/modes";
import { firstSet } from "../../model/settings";
import { min, PI, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { boltDiameter } from "../../layouts/bolt";
import { type Bond, type Equations, figureOf } from "../european/equations";
import { coneFactor, EQUATIONS } from "./equations";
import { isHeaded, pullOutAtHead } from "./headed";

/** Tables D.1 and D.2: from a diameter and a depth on, the steel's strength from R30 to R120. */
const STEEL = [
  { d: 12, hef: 50, carbon: [20, 15, 13, 10], stainless: [30, 25, 20, 16] },
  { d: 10, hef: 40, carbon: [15, 13, 10, 8], stainless: [25, 20, 16, 14] },
  { d: 8, hef: 30, carbon: [10, 9, 7, 5], stainless: [20, 16, 12, 10] },
  { d: 6, hef: 30, carbon: [10, 9, 7, 5], stainless: [10, 9, 7, 5] },
];

const classOf = ({ settings }: Setup) => settings.fire as FireClass;

/** By the least depth of the size, so that it holds at every depth. */
const steelRow = (anchor: Anchor) =>
  STEEL.find(({ d, hef }) => boltDiameter(anchor) >= d && !isBelow(anchor.size.hefMin, hef));

type Figure = Parameters<typeof fireName>[0];

/** The name of the first of these figures that is assessed. `NRk` and `VRk` are the lowest of all modes, so they are safe for any. */
function assessedName(setup: Setup, ...figures: Figure[]): FigureName | undefined {
  return figures.map((figure) => fireName(figure, classOf(setup))).find((name) => isGiven(setup.anchor[name]));
}

/** The code's default strengths can be above an assessment's, so they are limited to its lowest value for the steel. */
function steelStrength(setup: Setup, trace?: Trace): number {
  const { anchor } = setup;
  const [lowest] = [assessedName(setup, "NRks", "NRk"), assessedName(setup, "VRks", "VRk")]
    .flatMap((name) => name ?? [])
    .sort((a, b) => anchor[a] - anchor[b]);
  const [isCapped, assessed] = [lowest !== undefined, lowest ? figureOf(anchor, lowest, trace) : NaN];
  const strengths = steelRow(anchor)?.[anchor.stainless ? "stainless" : "carbon"];
  const table = { sigma: strengths?.[FIRE_CLASSES.indexOf(classOf(setup))] ?? Infinity };
  const sigma_fi = step(
    trace,
    anchor.stainless ? "Strength of stainless steel in fire" : "Strength of carbon steel in fire",
    isCapped ? min(table.sigma, (1000 * assessed) / anchor.As) : table.sigma,
    "N/mm²",
  );
  return sigma_fi;
}

function steel(setup: Setup, figures: Figure[], trace?: Trace): number {
  const { anchor } = setup;
  const name = assessedName(setup, ...figures);
  if (name) {
    const assessed = figureOf(anchor, name, trace);
    return term(trace, assessed);
  }
  const sigma_fi = steelStrength(setup, trace);
  return figures.includes("M0Rks")
    ? step(
        trace?.as("M0_Rk_s_fi"),
        "Bending in fire",
        (1.2 * sigma_fi * (PI / 32) * ((4 * anchor.As) / PI) ** 1.5) / 1000,
        "Nm",
      )
    : step(trace?.as("F_Rk_s_fi"), "The steel in fire", (sigma_fi * anchor.As) / 1000, "kN");
}

const f = (_: Setup, trace?: Trace) =>
  step(trace?.as("f_ck_fi"), "In fire, the concrete counts as C20/25", 20, "N/mm²");

const isLate = (setup: Setup) => classOf(setup) === "R120";

function coldCone(setup: Setup, trace?: Trace): number {
  const { hef: h_ef } = setup;
  const f = IN_FIRE.f(setup, trace);
  const k_1 = coneFactor(setup, trace);
  const N0_Rk_c_20 = step(trace, "Cone of one anchor, before the fire", (k_1 * sqrt(f) * h_ef ** 1.5) / 1000, "kN");
  return N0_Rk_c_20;
}

function N0_Rk_c(setup: Setup, trace?: Trace): number {
  const [h_ef, late] = [setup.hef, isLate(setup)];
  const N0_Rk_c_20 = coldCone(setup, trace);
  return step(trace, "The same in fire", min(1, ((late ? 0.8 : 1) * h_ef) / 200) * N0_Rk_c_20, "kN");
}

/** In C20/25, so without ψc. */
function coldPullOut({ anchor }: Setup, trace?: Trace): number {
  const N_Rk_p = term(trace, anchor.NRkp);
  return N_Rk_p;
}

/** Where pull-out does not govern in the cold, the cone takes its place. */
function beforeFire(setup: Setup, trace?: Trace): number {
  if (isHeaded(setup)) return pullOutAtHead(setup, { f, N_Rk_p: coldPullOut }, trace?.within("_20"));
  return isGiven(setup.anchor.NRkp) ? coldPullOut(setup, trace) : coldCone(setup, trace);
}

function N_Rk_p(setup: Setup, trace?: Trace): number {
  const [name, late] = [assessedName(setup, "NRkp", "NRk"), isLate(setup)];
  if (name) {
    const assessed = figureOf(setup.anchor, name, trace);
    return step(trace, "One anchor in fire", assessed, "kN");
  }
  const cold = received(trace, beforeFire(setup, trace));
  return step(trace, "One anchor in fire", (late ? 0.2 : 0.25) * cold, "kN");
}

const s_cr_N = ({ hef: h_ef }: Setup, trace?: Trace) =>
  step(trace, "Critical spacing in fire, twice c_cr,N", 4 * h_ef, "mm");

/** It takes the cone's critical spacing, and gains nothing from the group. */
function bond(setup: Setup, trace?: Trace): Bond {
  const { anchor, hef: h_ef } = setup;
  const isStress = assessedName(setup, "tau") !== undefined;
  const assessed = figureOf(anchor, assessedName(setup, "tau", "NRk") as FigureName, trace);
  const N0_Rk_p = step(
    trace,
    "Bond of one anchor in fire",
    isStress ? (PI * anchor.d * h_ef * assessed) / 1000 : assessed,
    "kN",
  );
  const s_cr_Np = step(trace, "Critical spacing in fire, twice c_cr,Np", 4 * h_ef, "mm");
  return { N0_Rk_p, s_cr_Np };
}

const WITHOUT_GAMMA_INST: readonly CheckName[] = ["N steel", "V steel", "V pry-out", "V edge"];

function design(setup: Setup, check: CheckName, _: number, resistance: number, trace?: Trace): number {
  const R_k = received(trace, resistance);
  const { anchor, settings } = setup;
  const at = trace?.within("", "");
  const [gamma_M_fi, late] = [settings.gammaMfi, isLate(setup)];
  const isConcreteInTension = !WITHOUT_GAMMA_INST.includes(check);
  const k_fi = check === "V edge" ? step(at, "The edge in fire", late ? 0.2 : 0.25) : term(at, 1);
  return term(at, (k_fi * R_k) / (gamma_M_fi * (isConcreteInTension ? anchor.gammaInst : 1)));
}

export const IN_FIRE: Equations = {
  ...EQUATIONS,
  ...{ f, N0_Rk_c, s_cr_N, bond, design, N_Rk_p, psi_grout: undefined },
  N_Rk_s: (setup, trace) => steel(setup, ["NRks", "NRk"], trace),
  V_Rk_s: (setup, trace) => steel(setup, ["VRks", "VRk"], trace),
  M0_Rk_s: (setup, trace) => steel(setup, ["M0Rks"], trace),
  exemption: "in fire, the member's bars take the splitting forces",
};

export function fireFigures(setup: Setup): Record<"N" | "V", FigureName[]> {
  const named = (...figures: Figure[]) => figures.map((figure) => fireName(figure, classOf(setup)));
  const cold: FigureName[] = assessedName(setup, "NRkp", "NRk") ? [] : ["NRkp"];
  return {
    N: [...named("NRks", "NRkp", "tau", "NRk"), ...cold, "As"],
    V: [...named("VRks", "M0Rks", "VRk", "tau"), "As"],
  };
}

export function refuseFire(setup: Setup): void {
  const { anchor, concrete, settings } = setup;
  const obstacle = fireObstacle(anchor, classOf(setup));
  if (obstacle) throw uncovered("fire", `${anchorName(anchor)} ${obstacle}`);
  const other = firstSet(settings, ["seismic", "tensionBars", "shearBars", "standOff", "cutThreads"]);
  if (other) throw uncovered("fire", `it is not covered together with ${other}; check the two apart`);
  if (concrete.fck < 20 || concrete.fck > 50) throw uncovered("concrete", "fire is covered from C20/25 to C50/60");
  if (!steelRow(anchor) && !(assessedName(setup, "NRks", "NRk") && assessedName(setup, "VRks", "VRk"))) {
    throw uncovered("fire", `${anchorName(anchor)} is too small or too shallow for the code's steel strengths in fire`);
  }
}

export function fireAssumptions(setup: Setup): Text[] {
  const { product, stainless } = setup.anchor;
  return present([
    `Fire ${classOf(setup)}: the loads are those of the accidental combination, and the concrete counts as cracked C20/25. The cold design needs its own check.`,
    message`The fire is on one side, or every edge is at least ${mm(Math.max(300, 2 * setup.hef))} away. In wet
      concrete, set the anchor ${mm(30)} deeper.`,
    `The only partial factors are gammaMfi and γ_inst.${isHeaded(setup) ? " Blow-out is not checked in fire, a rule that is from memory." : ""}`,
    stainless && "The stainless steel is of grade A4 or better.",
    isOwn(product) &&
      product.kind === "mechanical" &&
      !assessedName(setup, "NRkp", "NRk") &&
      "The anchor holds without mortar. A bonded expansion anchor needs its assessed pull-out in fire.",
  ]);
}

/** What the European methods refuse, warn of and assume alike. */
import { isOwn, type PropertyName, type SeismicCategory, seismicNames } from "../../../catalog";
import { message, mm, plain, present, type Text, uncovered } from "../../../messages";
import { memberOf } from "../../member";
import { isBonded, type Setup, type Side } from "../../model/fastening";
import type { SettingName } from "../../model/settings";
import type { Trace } from "../../working/trace";
import type { Shape } from "../method";
import { edgeReach } from "./edge";
import { figureNames } from "./equations";
import { fixtureAssumption, leverArmOption, refuseLeverArm, traceFixture } from "../../layouts/lever-arm";
import { refuseSeismic, seismicWarnings } from "./seismic";

export const NO_CLAUSE = "no clause: this project's rule";

export function refuse(setup: Setup): void {
  refuseSeismic(setup);
  refuseLeverArm(setup);
}

/** What ETAG 001 and EN 1992-4 both have a rule for. */
// prettier-ignore
export const SETTINGS: readonly SettingName[] = [
  "seismic", "leverArm", "standOff", "grout", "restraint", "plateThickness", "edgeRebar", "gammaC", "gammaMsN",
  "gammaMsV", "denseRebar", "splittingBars", "agS", "importance", "structural", "displacement", "gapFilled",
];

const NEEDS_BARS = "It acts only on tensionBars and shearBars, which are refused.";

/** For the methods that are older than EN 1992-4. Saved sheets pass every option with every method. */
export const IGNORED_BEFORE_EN = {
  barYield: NEEDS_BARS,
  barCover: NEEDS_BARS,
  barDistance: NEEDS_BARS,
  barEnds: NEEDS_BARS,
  shearBarType: NEEDS_BARS,
  gammaMsRe: NEEDS_BARS,
  gammaMfi: "It acts only in fire, which is refused.",
};

export function refuseCastIn({ anchor, settings }: Setup): void {
  if (anchor.product.kind === "headed")
    throw uncovered("method", `${settings.method} does not cover cast-in anchors; use EN1992-4`);
}

export function traceSettings(setup: Setup, trace: Trace): void {
  const { gammaC, seismic, displacement, edgeRebar } = setup.settings;
  trace.input("gamma_c", "Partial factor of concrete", gammaC);
  if (seismic) trace.input("seismic", "Seismic category", seismic);
  if (seismic && displacement > 0) trace.input("delta_req", "Greatest displacement allowed", displacement, "mm");
  if (edgeRebar !== "none") trace.input("edge_rebar", "Edge reinforcement", edgeRebar);
  traceFixture(setup, trace);
}

export function figures(setup: Setup): Record<"N" | "V", PropertyName[]> {
  const { NRks, VRks, pullOut } = figureNames(setup);
  const bond: PropertyName[] = isBonded(setup) ? [pullOut, "tauUcr", "psi0Sus"] : [];
  const { anchor, settings } = setup;
  const { seismic, displacement, gapFilled } = settings;
  const moves = seismic && displacement > 0 ? seismicNames(anchor, seismic as SeismicCategory, gapFilled) : undefined;
  return {
    N: [NRks, pullOut, ...bond, ...(moves ? [moves.deltaN] : [])],
    V: [leverArmOption(setup) ? "M0Rks" : VRks, VRks, ...bond, ...(moves ? [moves.deltaV] : [])],
  };
}

export function layoutScope(setup: Setup, { n, lines, pair }: Shape, mostAnchors: number): Text[] {
  const { anchor } = setup;
  const member = memberOf(setup);
  const isUncoveredPair = (side: Side) => {
    const spacing = side % 2 === 0 ? pair.y : pair.x;
    return spacing > 0 && spacing < member.distanceTo(side) && member.distanceTo(side) < 150;
  };
  return present([
    member.freeEdges.some(isUncoveredPair) &&
      message`A pair at right angles to an edge, under shear along it or torsion, is covered by CEN/TS 1992-4 only if
        its spacing is at least the edge distance, or that is at least ${mm(150)}.`,
    n > 1 &&
      anchor.k7 === 1 &&
      anchor.facts.get("k7")?.source.origin === "assumed" &&
      isOwn(anchor.product) &&
      "k7 is blank and counts as 1, which holds for ductile steel only. A group of brittle steel has 0.8 in shear.",
    setup.hef < 40 && message`Below hef = ${mm(40)}, EN 1992-4 covers only redundant, non-structural fixings.`,
    n > mostAnchors && `${n} anchors are outside the code's scope, which ends at ${mostAnchors}.`,
    lines > 2 &&
      member.nearestEdge() < edgeReach(setup) &&
      !setup.settings.gapFilled &&
      message`With shear, hole clearance and an edge nearer than ${mm(edgeReach(setup))}, more than 2 × 2 anchors are
        outside the code's scope.`,
  ]);
}

/** The warning for a setting that is valid but changes nothing in this design. */
export const idle = (option: string, why: string): string => `${option} has no effect: ${why}.`;

export function sharedWarnings({ settings }: Setup): string[] {
  return present([
    settings.gapFilled && !settings.seismic && idle("gapFilled", "it changes a resistance under seismic loads only"),
  ]);
}

/** `unconfirmed` are the code's own checks here for which no published result was found. */
export function codeWarnings(setup: Setup, unconfirmed: readonly string[] = []): Text[] {
  const { anchor, settings } = setup;
  const subjects = present([
    ...unconfirmed,
    settings.seismic && "groups and edges under seismic loads",
    settings.standOff > 0 && "an anchor in compression, whose buckling rule is from memory",
    leverArmOption(setup) === "grout" && !anchor.cracked && "shear on thick mortar without a lever arm",
  ]);
  return present([
    subjects.length > 0 &&
      `No published result confirms: ${subjects.join("; ")}. Read these steps beside the standard.`,
    ...seismicWarnings(setup),
    settings.displacement > 0 && !settings.seismic && idle("displacement", "it acts under seismic loads only"),
    settings.gammaMsN > 0 &&
      settings.gammaMsN < anchor.gammaMsN &&
      idle("gammaMsN", `the product's own is ${plain(anchor.gammaMsN)}`),
    settings.gammaMsV > 0 &&
      settings.gammaMsV < anchor.gammaMsV &&
      idle("gammaMsV", `the product's own is ${plain(anchor.gammaMsV)}`),
    settings.splittingBars && !anchor.cracked && idle("splittingBars", "the concrete is non-cracked"),
    settings.edgeRebar !== "none" && !anchor.cracked && idle("edgeRebar", "the concrete is non-cracked"),
    ...sharedWarnings(setup),
  ]);
}

export const SPLITTING_BARS = message`Reinforcement holds splitting cracks to ${mm(0.3)}, so splitting is not
  checked.`;

export const rebarAssumption = ({ settings, hef }: Setup): Text | false =>
  !settings.denseRebar &&
  hef < 100 &&
  message`Reinforcement is not dense: bars are at least ${mm(150)} apart, or ${mm(100)} if no thicker than ${mm(10)}.`;

export function codeAssumptions(setup: Setup): Text[] {
  const { anchor, settings } = setup;
  return present([
    rebarAssumption(setup),
    fixtureAssumption(setup),
    settings.restraint > 1 &&
      leverArmOption(setup) &&
      "The fixture cannot rotate, is clamped to the anchors, and carries their moment V·l/2.",
    anchor.cracked && settings.splittingBars && SPLITTING_BARS,
    anchor.cracked &&
      settings.edgeRebar === "stirrups" &&
      message`ψre,V = 1.4 needs a bar along the edge, stirrups at most ${mm(100)} and at most 2·c1 apart, and hef of
        at least 2.5 times the cover.`,
  ]);
}

/** What ACI 318 refuses, and which of the product's figures it reads. */
import { inches, isGiven, isOwn, isSeismicQualified, type PropertyName, psi } from "../../../catalog";
import { message, mm, MPa, refused, uncovered } from "../../../messages";
import type { Direction } from "../../layouts/layout";
import { isBelow } from "../../limits/distances";
import { anchorName, isBonded, type Setup } from "../../model/fastening";
import { firstSet } from "../../model/settings";
import type { Trace } from "../../working/trace";
import { refuseHead } from "../headed";
import { traceBars } from "./bars";
import { isCastIn, isDuctile, isSeismic, typeOf } from "./factors";
import { hookOf, listedPullOut } from "./pull-out";
import { maySplit } from "./splitting";

function refuseSeismic(setup: Setup): void {
  const { anchor, settings } = setup;
  if (!settings.seismic) {
    if (settings.ductileSteel)
      throw uncovered("ductileSteel", "it is a seismic rule; set seismic to C-F, or leave it out");
    return;
  }
  if (settings.seismic !== "C-F") {
    throw uncovered("seismic", `${settings.seismic} is a European category; for ACI 318's categories C to F give C-F`);
  }
  if (!anchor.cracked)
    throw uncovered("cracked", "seismic loads are designed in cracked concrete; set cracked to TRUE");
  if (!isSeismicQualified(anchor)) {
    const columns = `${isBonded(setup) ? "alphaNseis" : "NpEq"}, and VsaEq or alphaVseis`;
    const wayOut = isOwn(anchor.product) ? `its table needs ${columns}` : "choose another product";
    throw uncovered("seismic", `${anchorName(anchor)} has no seismic values; ${wayOut}`);
  }
  if (settings.ductileSteel && !isDuctile(setup)) {
    throw uncovered(
      "ductileSteel",
      `the steel of ${anchorName(anchor)} is brittle; leave it out, and apply Ω0 to the loads`,
    );
  }
}

function refuseShape(setup: Setup): void {
  const { anchor, settings, hef } = setup;
  const name = anchorName(anchor);
  if (isBelow(inches(4), anchor.d))
    throw uncovered(
      "size",
      message`${name} is thicker than the ${mm(inches(4))} for which the breakout equations hold; use more anchors`,
    );
  if (settings.hook > 0 && !anchor.product.headIsNut)
    throw uncovered("hook", `${name} has its own shape; leave it out, or choose F1554`);
  const head = firstSet(settings, ["headDiameter", "headThickness"]);
  if (head && settings.hook > 0) throw uncovered(head, "a hooked bolt has no head; leave out one of the two");
  refuseHead(setup, anchor.d, "F1554");
  if (typeOf(setup) === "hooked bolt" && isBelow(hookOf(setup), 3 * anchor.d)) {
    const least = message`3·d = ${mm(3 * anchor.d)}, the shortest that ACI 318 covers`;
    throw uncovered(settings.hook > 0 ? "hook" : "catalog", message`a hook of ${mm(hookOf(setup))} is below ${least}`);
  }
  if (isBonded(setup) && (isBelow(hef, 4 * anchor.d) || isBelow(20 * anchor.d, hef))) {
    const range = message`${mm(4 * anchor.d)} to ${mm(20 * anchor.d)}`;
    throw uncovered(
      "hef",
      message`${refused(hef)} is outside ${range}, the 4·d to 20·d for which the bond equations hold`,
    );
  }
  if (settings.torqued && !isCastIn(setup))
    throw uncovered("torqued", `${name} has its report's least distances; leave it out`);
}

export const leastWeldedPlate = ({ anchor }: Setup): number => Math.max(inches(0.375), anchor.d / 2);

function refuseWelded(setup: Setup): void {
  const { shearCase, plateThickness } = setup.settings;
  if (shearCase !== "welded") return;
  if (!isCastIn(setup))
    throw uncovered("shearCase", "welded is for cast-in anchors that are welded to the plate; give front or rows");
  if (plateThickness > 0 && isBelow(plateThickness, leastWeldedPlate(setup))) {
    const least = message`the ${mm(leastWeldedPlate(setup))} that welded anchors need`;
    throw uncovered(
      "plateThickness",
      message`${mm(plateThickness)} is below ${least}; thicken it, or set shearCase to front`,
    );
  }
}

export function refuse(setup: Setup): void {
  refuseSeismic(setup);
  refuseShape(setup);
  refuseWelded(setup);
  const { barYield } = setup.settings;
  if (isBelow(psi(80000), barYield)) {
    throw uncovered(
      "barYield",
      message`${MPa(barYield)} is above Grade 80, the most that counts here; give "80 ksi" or less`,
    );
  }
}

export function traceSettings(setup: Setup, trace: Trace): void {
  const { seismic, lambda, sustained, hook, grout, headDiameter, headThickness } = setup.settings;
  trace.input("type", "Type of anchor", typeOf(setup));
  if (seismic) trace.input("seismic", "Seismic design categories", "C to F");
  if (lambda < 1) trace.input("lambda", "Factor of the lightweight concrete", lambda);
  if (isBonded(setup)) trace.input("alpha_sus", "Share of the tension that is sustained", sustained);
  if (hook > 0) trace.input("e_h", "Length of the hook", hook, "mm");
  if (grout > 0) trace.input("t_grout", "Thickness of the grout pad", grout, "mm");
  if (headDiameter > 0) trace.input("d_plate", "Diameter of the anchor plate", headDiameter, "mm");
  if (headThickness > 0) trace.input("t_plate", "Thickness of the anchor plate", headThickness, "mm");
  else trace.bind({ t_plate: "t_h" });
  traceBars(setup, trace);
}

const when = (condition: unknown, ...names: PropertyName[]): PropertyName[] => (condition ? names : []);

export function figures(setup: Setup): Record<Direction, PropertyName[]> {
  const { anchor, settings } = setup;
  const concrete: PropertyName[] = [
    "kc",
    ...when(maySplit(setup), "cac"),
    ...when(isBonded(setup), "tauK", "tauKuncr", "nTau", ...when(settings.seismic, "alphaNseis")),
  ];
  const pullOut = listedPullOut(setup);
  const hasOwnShear = isSeismic(setup, "V") && isGiven(anchor.VsaEq);
  const shear = isGiven(anchor.Vsa) ? "Vsa" : "futa";
  return {
    N: [
      ...(isGiven(anchor.Nsa) ? (["Nsa"] as const) : (["futa", "As"] as const)),
      "category",
      ...concrete,
      pullOut,
      ...when(isGiven(anchor[pullOut]), "nP"),
      "Abrg",
    ],
    V: [
      hasOwnShear ? "VsaEq" : shear,
      ...when(isSeismic(setup, "V"), "alphaVseis"),
      ...when(shear === "futa", "As"),
      "kcp",
      ...concrete,
    ],
  };
}

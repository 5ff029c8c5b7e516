/** When shear has a lever arm, and how long it is. EN 1992-4 6.2.2.3. */
import { basisOf, isGiven, isOwn } from "../../catalog";
import { message, mm, MPa, type Text, uncovered } from "../../messages";
import { anchorName, type Setup } from "../model/fastening";
import { step } from "../working/step";
import type { Trace } from "../working/trace";
import { boltDiameter, compressionLack, tracedBolt } from "./bolt";

/**
 * The option that gives the shear a lever arm. Mortar up to half the bolt's diameter gives none. Only European codes have
 * one.
 */
export function leverArmOption({ anchor, settings }: Setup): "leverArm" | "standOff" | "grout" | undefined {
  if (basisOf(anchor.product) !== "European") return undefined;
  if (settings.leverArm > 0) return "leverArm";
  return settings.standOff > 0
    ? "standOff"
    : settings.grout > 0 && settings.grout > boltDiameter(anchor) / 2
      ? "grout"
      : undefined;
}

/** From half a diameter inside the concrete to the middle of the plate. */
export function leverArm({ anchor, settings }: Setup, trace?: Trace): number {
  if (settings.leverArm > 0) return settings.leverArm;
  const [t_g, t_p] = [settings.grout + settings.standOff, settings.plateThickness];
  const d_bolt = tracedBolt(anchor, trace);
  const l = step(trace?.citing("EN 1992-4 6.2.2.3"), "Lever arm", t_g + t_p / 2 + 0.5 * d_bolt, "mm");
  return l;
}

export function traceFixture(setup: Setup, trace: Trace): void {
  const { leverArm: given, grout, standOff, plateThickness, restraint } = setup.settings;
  if (given > 0) trace.input("l", "Lever arm", given, "mm");
  if (grout + standOff > 0)
    trace.input("t_g", grout > 0 ? "Thickness of the mortar" : "Height on levelling nuts", grout + standOff, "mm");
  if (plateThickness > 0) trace.input("t_p", "Thickness of the plate", plateThickness, "mm");
  if (leverArmOption(setup)) trace.input("alpha_M", "Restraint of the anchor's head", restraint);
}

export function refuseLeverArm(setup: Setup): void {
  const { anchor, settings } = setup;
  const option = leverArmOption(setup);
  if (!option) return;
  if (option !== "leverArm" && settings.plateThickness === 0) {
    throw uncovered(
      "plateThickness",
      message`${option} of ${mm(settings[option])} gives the shear a lever arm, which runs to the middle of the
        plate; give its thickness`,
    );
  }
  if (isGiven(anchor.M0Rks)) return;
  const wayOut = isOwn(anchor.product) ? "give M0Rks in its table" : "choose another product";
  throw uncovered(option, `${anchorName(anchor)} has no bending resistance; ${wayOut}`);
}

export function fixtureAssumption({ anchor, settings }: Setup): Text {
  if (settings.standOff > 0) {
    const onNuts = "The plate stands on nuts and does not bear, so the anchors take the compression too.";
    if (settings.restraint > 1 && compressionLack(anchor))
      return `${onNuts} The attached part takes the restraint moment.`;
    return settings.restraint > 1
      ? `${onNuts} Under loads they also take the restraint moment, as a couple. With one anchor, or one line across the shear, the attached part takes it.`
      : onNuts;
  }
  if (settings.grout > 0)
    return message`The mortar fills the plate's whole area, lies on rough concrete, and is at least as strong as the
      concrete and ${MPa(30)}.`;
  if (settings.leverArm > 0)
    return "Any gap under the fixture is grouted, so that it bears. For a plate on nuts alone, give standOff.";
  return message`The fixture bears on the concrete, so shear has no lever arm. Grout thicker than
    ${boltDiameter(anchor) < anchor.d ? "half the bolt's diameter" : "d/2"}, or weaker than ${MPa(30)}, would be one.`;
}

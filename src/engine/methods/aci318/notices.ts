/** What a checker of an ACI 318 design must be told. */
import { inches, isGiven, psi } from "../../../catalog";
import { kN, listOf, message, mm, MPa, plain, present, quantity, type Text } from "../../../messages";
import { isBelow } from "../../limits/distances";
import { memberOf } from "../../member";
import { isBonded, type Setup } from "../../model/fastening";
import { headWarning } from "../headed";
import { sustained } from "./bond";
import { leastWeldedPlate } from "./conditions";
import { isCastIn, isHeaded, isSeismic, strength, typeOf } from "./factors";
import { hookOf } from "./pull-out";

const idle = (option: string, why: string) => `${option} has no effect: ${why}.`;

export function scope(setup: Setup): Text[] {
  const { settings, anchor } = setup;
  return present([
    Boolean(settings.seismic) &&
      !(settings.ductileSteel && settings.seismicIn === "tension") &&
      `The seismic ${settings.ductileSteel ? "shear" : "loads"} must include Ω0, or be the most that the attachment can transmit.`,
    isBonded(setup) &&
      isBelow(memberOf(setup).nearestEdge(), 6 * anchor.d) &&
      message`An edge is nearer than the code's ${mm(6 * anchor.d)}. See whether the report then limits the torque.`,
    settings.shearCase === "welded" &&
      message`Welded anchors need a plate at least ${mm(leastWeldedPlate(setup))} thick, and corner bars where a side
        edge is within 1.5·hef.`,
    headWarning(setup),
  ]);
}

/** The rules in this design that no published result confirms. */
function unconfirmed(setup: Setup): string[] {
  const { anchor, settings, hef, concrete } = setup;
  const member = memberOf(setup);
  return present([
    settings.grout > 0 && "the grout pad",
    settings.lambda < 1 && "lightweight concrete",
    !anchor.cracked && !isGiven(anchor.kc) && "the code's factors for uncracked concrete",
    isHeaded(setup) && member.edgesWithin(0.4 * hef) > 0 && "the blowout of one anchor",
    member.freeEdges.length > 1 && "ψed,V = 1 along an edge",
    member.freeEdges.length > 2 && "the thickness and spacing terms of c'a1",
    settings.shearCase === "welded" && "the rule that welded anchors load the farthest row",
    Boolean(settings.shearBars) && "anchor reinforcement in shear",
    Boolean(settings.seismic) && anchor.alphaNseis < 1 && "the seismic reduction of bond",
    settings.ductileSteel && "the seismic rule for ductile steel",
    strength(setup) < concrete.fck && "the cap on f'c",
  ]);
}

export function warnings(setup: Setup): Text[] {
  const { anchor, settings, concrete } = setup;
  const rules = unconfirmed(setup);
  return present([
    isBonded(setup) &&
      settings.sustained > 0 &&
      message`The design strength in tension leaves out sustained load, which only a verdict checks. It limits each
        anchor's tension to ${kN(sustained(setup).resistance ?? NaN)}.`,
    rules.length > 0 && `No published result confirms ${listOf(rules)}.`,
    strength(setup) < concrete.fck && message`f'c counts up to ${quantity(strength(setup), "N/mm²", 2)} only.`,
    typeOf(setup) === "hooked bolt" &&
      isBelow(4.5 * anchor.d, hookOf(setup)) &&
      message`The hook counts up to 4.5·d = ${mm(4.5 * anchor.d)} only.`,
    typeOf(setup) === "screw" &&
      settings.method === "ACI318-14" &&
      "ACI 318-14 does not name screw anchors; their evaluation report applies it to them.",
    settings.sustained < 1 && !isBonded(setup) && idle("sustained", "it acts on bond only"),
    settings.splittingBars &&
      (anchor.cracked || isCastIn(setup)) &&
      idle("splittingBars", "it acts on post-installed anchors in uncracked concrete only"),
    settings.edgeRebar !== "none" && !anchor.cracked && idle("edgeRebar", "the concrete is uncracked"),
    settings.seismicIn !== "both" && !settings.seismic && idle("seismicIn", "seismic is none"),
    settings.headThickness > 0 && !settings.headDiameter && idle("headThickness", "no headDiameter is given"),
  ]);
}

const SHEAR_CASES = {
  front:
    "The row nearest to an edge takes all the shear in breakout, but the steel of all anchors shares it. In oversized holes that needs welded washers.",
  rows: "Rows that are at least the front row's edge distance apart share the shear in breakout, which needs holes without much play.",
  welded: "The anchors are welded to the plate, so the row farthest from an edge takes all the shear.",
};

/** It applies to every design, so it is an assumption and not a warning, which each row of a schedule would repeat. */
const NEXT_EDITION =
  "By second-hand reports, ACI 318-25 gives 13 to 18 % less in concrete under tension where an anchorage is not redundant. Check which edition applies.";

export function assumptions(setup: Setup): Text[] {
  const { anchor, settings } = setup;
  const { supplementary, edgeRebar, barYield, tensionBars, shearBars } = settings;
  return present([
    settings.method === "ACI318-19" && NEXT_EDITION,
    "Loads are factored, and resistances are design strengths φ·Rn. f'c is the specified cylinder strength.",
    "The plate or fixture is not checked under ACI 318, and no prying is added.",
    settings.lambda === 1 && "The concrete is of normal weight. Otherwise give lambda.",
    supplementary !== "none" &&
      `Supplementary reinforcement restrains the breakout in ${supplementary === "both" ? "tension and in shear" : supplementary}.`,
    memberOf(setup).nearestEdge() < Infinity && SHEAR_CASES[settings.shearCase],
    anchor.cracked &&
      edgeRebar !== "none" &&
      message`A bar of No. 4 or larger lies between the anchors and each
        edge${edgeRebar === "stirrups" ? message`, in stirrups at most ${mm(inches(4))} apart` : ""}.`,
    settings.splittingBars &&
      !anchor.cracked &&
      !isCastIn(setup) &&
      "Supplementary reinforcement controls splitting, so ψcp is 1.",
    Boolean(tensionBars ?? shearBars) &&
      message`Each anchor has its own bars, of ${barYield === psi(60000) ? "Grade 60" : message`${MPa(barYield)}`}.`,
    Boolean(tensionBars) && "The legs for tension stand within 0.5·hef of the anchor.",
    Boolean(shearBars) &&
      settings.shearBarType === "surface" &&
      "The bars for shear lie within 0.5·ca1 and 0.3·ca2 of it, in line with the shear.",
    settings.grout > 0
      ? "The plate stands on a built-up grout pad."
      : "The fixture bears on the concrete. For a grout pad, give grout.",
    isBonded(setup) && `${plain(100 * settings.sustained)} % of the factored tension is sustained.`,
    isCastIn(setup) &&
      `The anchors are ${settings.torqued ? "" : "not "}torqued. The cover that the exposure needs is not checked.`,
    Boolean(settings.seismic) && "The anchors are outside any plastic hinge zone. Fatigue and impact are not checked.",
    ...(["N", "V"] as const).map(
      (direction) =>
        Boolean(settings.seismic) &&
        !isSeismic(setup, direction) &&
        `Earthquake is at most 20 % of the factored ${direction === "N" ? "tension" : "shear"}.`,
    ),
    settings.ductileSteel &&
      message`The anchors have a free stretch length of ${mm(8 * anchor.d)} and cannot buckle. A partly threaded rod
        has futa/fya of at least 1.3.`,
  ]);
}

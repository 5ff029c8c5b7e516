/** EN 1992-4:2018. */
import { plain, present, type Text } from "../../../messages";
import { memberOf } from "../../member";
import { isBonded, type Setup } from "../../model/fastening";
import { ANNEXES } from "../european/annexes";
import { holeAssumption } from "../../layouts/bolt";
import { compressionCheck } from "../european/compression";
import { concreteChecks } from "../european/concrete";
import * as conditions from "../european/conditions";
import type { Equations } from "../european/equations";
import { SEISMIC_REFERENCE } from "../european/seismic";
import { steelChecks } from "../european/steel";
import { headWarning, refuseHead } from "../headed";
import { COLD_AND_FIRE, type DesignMethod } from "../method";
import {
  barAssumptions,
  BARS,
  barWarnings,
  hasBars,
  idleBarOption,
  refuseBars,
  shearBars,
  tensionBars,
  traceBars,
} from "./bars";
import { oneEdge } from "./edge";
import { EQUATIONS, psi_M_N } from "./equations";
import { fireAssumptions, fireFigures, IN_FIRE, refuseFire } from "./fire";
import { blowOutCheck, isHeaded, traceHead } from "./headed";
import { combine } from "./interaction";

const CLAUSES: Record<string, string> = {
  "N steel": "7.2.1.3",
  "N pull-out": "7.2.1.5",
  "N cone": "7.2.1.4",
  "N splitting": "7.2.1.7",
  "N blow-out": "7.2.1.8",
  "N bars": "7.2.1.9",
  "V steel": "7.2.2.3",
  "V pry-out": "7.2.2.4",
  "V edge": "7.2.2.5",
  "V bars": "7.2.2.6",
  interaction: "7.2.3",
};

/**
 * The checks with the cold equations or with those for fire. In fire the compression under a plate does not help the
 * cone, and blow-out is not checked, which `fireAssumptions` tells the user.
 */
function checksBy(code: Equations): Pick<DesignMethod, "checks" | "stricter" | "combine"> {
  const isCold = code === EQUATIONS;
  const steel = steelChecks(code);
  const { pullOut, cone, splitting, pryOut, pryOutOf, stricterBond } = concreteChecks(
    code,
    isCold ? { compression: psi_M_N, bars: BARS } : {},
  );
  const edge = { ...BARS.edge(oneEdge(code, pryOutOf, steel.isBent)), situations: COLD_AND_FIRE };
  return {
    checks: [
      steel.tension,
      pullOut,
      cone,
      splitting,
      ...(isCold ? [blowOutCheck(code)] : []),
      tensionBars,
      steel.shear,
      pryOut,
      edge,
      shearBars,
      compressionCheck(code),
    ],
    stricter: [stricterBond],
    combine: (layout, betas, trace) => combine(layout, betas, steel.N_Rd_s(layout), steel.V_Rd_s(layout), trace),
  };
}

function warnings(setup: Setup): Text[] {
  const { settings, anchor } = setup;
  const idleOption = idleBarOption(setup);
  const unconfirmed = present([
    isHeaded(setup) && !settings.fire && memberOf(setup).nearestEdge() <= 0.5 * setup.hef && "blow-out",
    isHeaded(setup) && !anchor.cracked && "the cone of a headed anchor in non-cracked concrete",
    settings.shearBars && "reinforcement for shear",
    hasBars(setup) && "pry-out and the interaction with reinforcement",
    settings.fire && "groups and edges in fire",
  ]);
  return present([
    ...conditions.codeWarnings(setup, unconfirmed),
    settings.edgeRebar === "bar" && conditions.idle("edgeRebar", "EN 1992-4 asks for stirrups"),
    settings.sustained < 1 && !isBonded(setup) && conditions.idle("sustained", "it acts on bond only"),
    idleOption && conditions.idle(idleOption, "neither tensionBars nor shearBars is given"),
  ]);
}

export const EN1992_4: DesignMethod = {
  basis: "European",
  // prettier-ignore
  honours: [
    ...conditions.SETTINGS, "fire", "tensionBars", "shearBars", "annex", "headDiameter", "headThickness",
    "cutThreads", "sustained", "barYield", "barCover", "barDistance", "barEnds", "shearBarType", "gammaMsRe",
    "gammaMfi",
  ],
  title: () => "EN 1992-4:2018",
  clause(setup, subject) {
    if (subject === "interaction" && setup.settings.seismic) return SEISMIC_REFERENCE;
    const clause = subject === "N pull-out" && isBonded(setup) ? "7.2.1.6" : CLAUSES[subject];
    return clause ? `EN 1992-4 ${clause}${setup.settings.fire ? ", Annex D" : ""}` : conditions.NO_CLAUSE;
  },
  ...checksBy(EQUATIONS),
  combinedSteel: ["N steel", "V steel"],
  variant: (setup) => (setup.settings.fire ? FIRE : EN1992_4),
  refuse(setup) {
    if (setup.settings.fire) refuseFire(setup);
    conditions.refuse(setup);
    refuseHead(setup, setup.anchor.dShank, "CAST-IN");
    refuseBars(setup);
  },
  traceSettings(setup, trace) {
    const { fire, annex, gammaMfi, sustained } = setup.settings;
    if (annex !== "none") trace.input("annex", "National factors", annex, "", ANNEXES[annex].source);
    conditions.traceSettings(setup, trace);
    if (fire) trace.input("fire", "Fire resistance", fire);
    if (fire) trace.input("gamma_M_fi", "Partial factor in fire", gammaMfi);
    if (isBonded(setup)) trace.input("alpha_sus", "Share of the tension that is sustained", sustained);
    traceHead(setup, trace);
    traceBars(setup, trace);
  },
  figures: (setup) => (setup.settings.fire ? fireFigures(setup) : conditions.figures(setup)),
  scope: (setup, shape) =>
    present([
      ...conditions.layoutScope(setup, shape, 9),
      headWarning(setup),
      ...barWarnings(setup),
      hasBars(setup) && !isHeaded(setup) && "The rules for supplementary reinforcement are meant for cast-in anchors.",
    ]),
  warnings,
  assumptions(setup) {
    const { anchor, settings } = setup;
    return present([
      settings.annex !== "none" && `The partial factors start from ${ANNEXES[settings.annex].source}.`,
      ...(settings.fire ? fireAssumptions(setup) : []),
      anchor.product.headIsNut &&
        !settings.cutThreads &&
        "The threads are rolled, or meet EN 1090. Otherwise set cutThreads to TRUE.",
      isBonded(setup) && !settings.fire && `${plain(100 * settings.sustained)} % of the tension is sustained.`,
      ...barAssumptions(setup),
      ...conditions.codeAssumptions(setup),
      holeAssumption(setup),
      isHeaded(setup) &&
        anchor.cracked &&
        settings.splittingBars &&
        !settings.fire &&
        "The bars against splitting take half the anchors' summed tension at their design yield strength, by equation (7.22).",
    ]);
  },
};

const FIRE: DesignMethod = { ...EN1992_4, ...checksBy(IN_FIRE) };

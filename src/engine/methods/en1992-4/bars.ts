/** Supplementary reinforcement, which takes the whole load in place of the cone (7.2.1.9) or the edge (7.2.2.6). */
import { message, mm, MPa, present, type Text, uncovered } from "../../../messages";
import type { Layout, LoadedLine } from "../../layouts/layout";
import { memberOf } from "../../member";
import type { Setup } from "../../model/fastening";
import { calculated, type CheckName } from "../../model/modes";
import { type Bars, firstSet } from "../../model/settings";
import { max, min, PI, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { type Anchorage, behindEdge, belowCone, insideCone, insideEdge } from "../anchorage";
import { Reinforcement } from "../bars";
import { effectiveAnchors } from "../common";
import { directionFactor, modeFactor } from "../european/seismic";

export const hasBars = ({ settings }: Setup): boolean => Boolean(settings.tensionBars ?? settings.shearBars);

export function traceBars(setup: Setup, trace: Trace): void {
  const { tensionBars, shearBars, barYield, barCover, barDistance, gammaMsRe } = setup.settings;
  if (!hasBars(setup)) return;
  for (const [direction, bars, name] of [
    ["N", tensionBars, "tension"],
    ["V", shearBars, "shear"],
  ] as const) {
    if (bars) trace.input(`n_re_${direction}`, `Legs of one anchor's bars for ${name}`, bars.legs);
    if (bars) trace.input(`phi_${direction}`, "Their diameter", bars.diameter, "mm");
  }
  trace.input("f_yk_re", "Yield strength of the bars", barYield, "N/mm²");
  trace.input("c_re", "Their cover", barCover, "mm");
  if (barDistance > 0) trace.input("r_re", "From the anchor to the farthest leg", barDistance, "mm");
  trace.input("gamma_Ms_re", "Partial factor of the bars", gammaMsRe);
}

const legsOf = (direction: "N" | "V", trace?: Trace) =>
  trace?.bind({ n_re: `n_re_${direction}`, phi: `phi_${direction}`, d_re: `phi_${direction}` });

function yielding({ settings }: Setup, { legs: n_re, diameter: phi }: Bars, trace?: Trace): number {
  const { barYield: f_yk_re, gammaMsRe: gamma_Ms_re } = settings;
  const N_Rd_y = step(
    trace,
    "Yield of one anchor's legs",
    (n_re * (PI / 4) * phi ** 2 * f_yk_re) / gamma_Ms_re / 1000,
    "kN",
  );
  return N_Rd_y;
}

/**
 * The bond of the legs over the shorter of their lengths inside and beyond the failure body. Bars for shear lie along the
 * top of the member, so they are taken as poorly bonded.
 */
function anchorage(
  { setup, all }: Layout,
  check: CheckName,
  { legs: n_re, diameter: phi }: Bars,
  { l_1, l_2 }: { l_1: number; l_2: number },
  trace?: Trace,
): number {
  const { gammaC: gamma_c, barEnds } = setup.settings;
  const [f_ck, isPoor, isHooked] = [setup.concrete.fck, check === "V bars", barEnds === "hooked"];
  const shared = trace?.within(isPoor ? "_V" : "_N", "");
  const f_bd = step(
    shared?.citing("EN 1992-1-1 8.4.2"),
    "Bond of the bars",
    (2.25 * (isPoor ? 0.7 : 1) * 0.21 * min(50, f_ck) ** (2 / 3)) / gamma_c,
    "N/mm²",
  );
  const alpha_1 = step(shared, isHooked ? "Hooks, bends or loops" : "Straight ends", isHooked ? 0.7 : 1);
  const alpha_seis = modeFactor(setup, check, all.n, trace?.within("", ""));
  const N_Rd_a = step(
    trace,
    "Their anchorage",
    (alpha_seis * n_re * min(l_1, l_2) * PI * phi * f_bd) / alpha_1 / 1000,
    "kN",
  );
  return N_Rd_a;
}

/**
 * Without `barDistance`, a bar is taken to lie as far from the anchor as is allowed. A stirrup round the anchor needs no
 * length.
 */
function lengthInEdge(setup: Setup, c_edge: number, trace?: Trace): number {
  if (setup.settings.shearBarType !== "surface") return Infinity;
  const r_max = term(trace, 0.75 * c_edge);
  return insideEdge(setup, c_edge, r_max, trace);
}

/** The least lengths: by 7.2.1.9 inside the failure body, and l_b,min of EN 1992-1-1 8.4.4 beyond it. */
function leastLengths({ settings }: Setup, { diameter: phi }: Bars, trace?: Trace) {
  const isHooked = settings.barEnds === "hooked";
  const l_1_min = term(trace, (isHooked ? 4 : 10) * phi);
  const l_2_min = step(
    trace?.citing("EN 1992-1-1 8.4.4"),
    "Least length beyond the failure body",
    max(10 * phi, 100),
    "mm",
  );
  return { l_1_min, l_2_min };
}

const ANCHORAGE: Anchorage = {
  inTension(setup, trace) {
    const { hef: h_ef, settings } = setup;
    const at = legsOf("N", trace?.within("_N", ""));
    const r_max = term(at, 0.75 * h_ef);
    const l_1 = insideCone(setup, r_max, at);
    const l_2 = belowCone(setup, at);
    const { l_1_min, l_2_min } = leastLengths(setup, settings.tensionBars as Bars, at);
    return { l_1, l_1_min, l_2, l_2_min, r_max };
  },
  inShear(setup, side, trace) {
    const at = legsOf("V", trace?.within(`_V_${side + 1}`, `Edge ${side + 1}`))?.bind({ c_edge: `c_${side + 1}` });
    const c_edge = memberOf(setup).distanceTo(side);
    const l_1 = lengthInEdge(setup, c_edge, at);
    const l_2 = behindEdge(setup, side, at);
    const shared = l_2 < Infinity ? at?.within("_V", "") : at?.folded();
    const { l_1_min, l_2_min } = leastLengths(setup, setup.settings.shearBars as Bars, shared);
    return { l_1, l_1_min, l_2, l_2_min, r_max: l_1 < Infinity ? 0.75 * c_edge : Infinity };
  },
};

/** Bars that count also change pry-out and the interaction, so the standalone report is valid for one case only. */
export const BARS = new Reinforcement(ANCHORAGE, false);

/** The anchorage below the cone must be as long as that inside it, or it would govern. */
export const barWarnings = (setup: Setup): Text[] => BARS.warnings(setup, ({ l_1, l_2_min }) => max(l_1, l_2_min));

export const tensionBars = BARS.inTension((layout, trace) => {
  const { setup } = layout;
  const bars = setup.settings.tensionBars as Bars;
  const at = legsOf("N", trace?.within("_N"));
  const lengths = ANCHORAGE.inTension(setup, trace);
  const N_Rd_y = yielding(setup, bars, at);
  const N_Rd_a = anchorage(layout, "N bars", bars, lengths, at);
  const alpha_all = received(trace, directionFactor(setup, false, trace));
  const R_d = term(trace, alpha_all * min(N_Rd_y, N_Rd_a));
  const where = lengths.l_2 < lengths.l_1 ? "anchorage below the cone" : "anchorage";
  return layout.mostLoaded("N", calculated("N bars", R_d, N_Rd_a < N_Rd_y ? where : "yield"));
});

/** The most loaded anchor of the line governs. Its bars take the resultant of its shear. */
function barsOfLine(loaded: LoadedLine, layout: Layout, at?: Trace): number {
  const [{ setup }, { line }] = [layout, loaded];
  const { hef: h_ef, h, settings } = setup;
  const { barCover: c_re, grout, standOff, plateThickness: t_p, leverArm: l } = settings;
  const { distance: c_edge } = line;
  const bars = settings.shearBars as Bars;
  const [phi, t_g, isSurface, isGiven, isRaised] = [
    bars.diameter,
    grout + standOff,
    settings.shearBarType === "surface",
    l > 0,
    grout + standOff > 0,
  ];
  const trace = legsOf("V", at?.within("_V", ""));
  const N_Rd_y = yielding(setup, bars, trace);
  const k_10 = step(
    trace?.as("k_10"),
    isSurface ? "Surface bars" : "Stirrups or loops round the anchor",
    isSurface ? 1 : 0.5,
  );
  const e_s = step(
    trace?.as("e_s"),
    "From the bars to the line of the shear",
    c_re + phi / 2 + (isGiven ? l : (isRaised ? t_g : 0) + t_p / 2),
    "mm",
  );
  const view = at?.within(`_V${line.suffix}`);
  const l_1 = lengthInEdge(setup, c_edge, view);
  const l_2 = behindEdge(setup, line.side, at?.within(`_V_${line.side + 1}`));
  const N_Rd_a = min(l_1, l_2) < Infinity ? anchorage(layout, "V bars", bars, { l_1, l_2 }, view) : Infinity;
  const z = step(view, "Lever arm in the member", 0.85 * min(h - c_re - phi / 2, 2 * h_ef, 2 * c_edge), "mm");
  const n_eff = effectiveAnchors(loaded, view);
  const alpha_all = received(at, directionFactor(setup, true, at?.within("", "")));
  return term(at, (alpha_all * n_eff * min(k_10 * N_Rd_y, N_Rd_a)) / (1 + e_s / z));
}

export const shearBars = BARS.inShear((layout, side, trace) => layout.atEdge(side, barsOfLine, trace));

export function refuseBars(setup: Setup): void {
  const { settings, h } = setup;
  if (!hasBars(setup)) return;
  for (const option of ["tensionBars", "shearBars"] as const) {
    const diameter = settings[option]?.diameter ?? 0;
    if (diameter > 16)
      throw uncovered(option, message`EN 1992-4 counts bars up to ${mm(16)}, not ${mm(diameter)}; use more legs`);
  }
  if (settings.barYield > 600)
    throw uncovered("barYield", message`EN 1992-4 counts up to ${MPa(600)}, not ${MPa(settings.barYield)}`);
  if (settings.barCover > h / 2)
    throw uncovered("barCover", message`${mm(settings.barCover)} is over half the member's thickness`);
  const c = memberOf(setup).nearestEdge();
  if (settings.shearBars && settings.tensionBars && c === Infinity) {
    throw uncovered(
      "shearBars",
      "without an edge they are not checked, and so cannot ease the interaction of tensionBars; give the edge, or leave them out",
    );
  }
  if (!settings.shearBars || c === Infinity) return;
  if (settings.plateThickness + settings.leverArm === 0) {
    throw uncovered("plateThickness", "shearBars need it, as the shear acts at the middle of the plate; give it");
  }
}

export function barAssumptions(setup: Setup): Text[] {
  const { settings, hef } = setup;
  const { tensionBars: inTension, shearBars: inShear, barDistance, barCover } = settings;
  const within = (usual: Text) => (barDistance > 0 ? message`${mm(barDistance)}` : usual);
  return present([
    hasBars(setup) &&
      message`The bars are ribbed, each anchor has its own, and their cover is at most ${mm(barCover)}. Beyond the
        failure body they run as far as the member allows, and surface bars take the struts' forces.`,
    hasBars(setup) &&
      settings.barEnds === "hooked" &&
      "Both their ends are hooks, bends or loops, with more than 3 diameters of side cover.",
    inTension &&
      message`The legs for tension stand within ${within(message`${mm(0.75 * hef)}`)} of the anchor, in good bond,
        and lap with the member's bars. Otherwise check a cone from the legs' ends.`,
    inShear &&
      (settings.shearBarType === "surface"
        ? message`The surface bars run in line with the shear within ${within("0.75·c1")} of each anchor, at every
          edge, with a bar along it.`
        : "The stirrups for shear touch the shank just under the plate, and run in line with the shear, at every edge."),
  ]);
}

export const idleBarOption = (setup: Setup) =>
  hasBars(setup)
    ? undefined
    : firstSet(setup.settings, ["barYield", "barCover", "barDistance", "barEnds", "shearBarType"]);

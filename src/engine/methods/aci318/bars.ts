/** Anchor reinforcement, whose strength replaces that of breakout. */
import { message, mm, present, type Text } from "../../../messages";
import type { Layout, LoadedLine } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { calculated } from "../../model/modes";
import type { Bars } from "../../model/settings";
import { PI, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { Reinforcement } from "../bars";
import { effectiveAnchors } from "../common";
import { DEVELOPMENT, developmentLength } from "./development";
import { designValue } from "./factors";

export const BARS = new Reinforcement(DEVELOPMENT, true);

export function traceBars({ settings }: Setup, trace: Trace): void {
  const { tensionBars, shearBars, barYield, barCover, barDistance } = settings;
  for (const [letter, bars] of Object.entries({ N: tensionBars, V: shearBars })) {
    if (!bars) continue;
    trace.input(`n_re_${letter}`, `Legs of one anchor's bars for ${letter === "N" ? "tension" : "shear"}`, bars.legs);
    trace.input(`d_re_${letter}`, "Their diameter", bars.diameter, "mm");
    trace.input("f_y", "Yield strength of the bars", barYield, "N/mm²");
    trace.input("c_re", "Their cover", barCover, "mm");
    if (barDistance > 0) trace.input("r_re", "From the anchor to the farthest leg", barDistance, "mm");
  }
}

/** The design strength of one anchor's legs. */
function yielding(setup: Setup, letter: "N" | "V", { legs: n_re, diameter: d_re }: Bars, trace?: Trace): number {
  const f_y = setup.settings.barYield;
  const at = trace?.within(`_${letter}`, "").bind({ n_re: `n_re_${letter}`, d_re: `d_re_${letter}` });
  const A_re = step(at, "Area of one anchor's legs", n_re * (PI / 4) * d_re ** 2, "mm²");
  return designValue(setup, "bars", term(at, (A_re * f_y) / 1000), at);
}

export const tensionBars = BARS.inTension((layout, trace) => {
  const R_d = yielding(layout.setup, "N", layout.setup.settings.tensionBars as Bars, trace);
  return layout.mostLoaded("N", calculated("N bars", R_d));
});

/** The bars of the front row take all the shear. Its most loaded anchor governs. */
function ofRow(row: LoadedLine, { setup }: Layout, trace?: Trace): number {
  const ofOne = received(trace, yielding(setup, "V", setup.settings.shearBars as Bars, trace));
  const n_eff = effectiveAnchors(row, trace);
  return term(trace, n_eff * ofOne);
}

/** The standalone report also has the check of the edge without bars, so these symbols need a tag there. */
export const shearBars = BARS.inShear((layout, side, trace) => {
  const share = { index: 0, last: layout.rowsFrom(side).length - 1, tag: trace?.everyBranch ? "_re" : "" };
  return layout.atEdge(side, ofRow, trace, share);
});

/** Warns if `barDistance` is not given and the legs for tension must stand nearer than the commentary's 0.5·hef. */
function legsNeeded(setup: Setup): Text | false {
  const { hef, settings } = setup;
  if (settings.barDistance > 0 || !BARS.takesTension(setup)) return false;
  const farthest = 1.5 * (hef - settings.barCover - developmentLength(setup, "N"));
  return (
    farthest < 0.5 * hef &&
    message`The legs for tension are developed inside the cone only within ${mm(Math.floor(farthest))} of the anchor.
      Give barDistance, so that this is checked.`
  );
}

export const barWarnings = (setup: Setup): Text[] => present([...BARS.warnings(setup), legsNeeded(setup)]);

export function barAssumptions(setup: Setup): Text[] {
  const { tensionBars, shearBars, barEnds, barCover, shearBarType } = setup.settings;
  const needs = (letter: "N" | "V", load: string) =>
    message`The bars for ${load} are uncoated and well confined, have
      ${barEnds === "hooked" ? "standard hooks" : "straight ends"} and ${mm(barCover)} of cover, and run
      ${mm(Math.ceil(developmentLength(setup, letter)))} beyond the breakout surface.`;
  return present([
    tensionBars && needs("N", "tension"),
    shearBars && needs("V", "shear"),
    shearBars &&
      shearBarType === "stirrups" &&
      "The bars for shear enclose the anchor and touch it. For bars beside it, set shearBarType to surface.",
  ]);
}

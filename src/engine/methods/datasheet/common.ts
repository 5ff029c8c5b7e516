/** What the two data-sheet methods do alike. */
import { isGiven } from "../../../catalog";
import { plain, present, uncovered } from "../../../messages";
import { describeLines, type GridGroup } from "../../layouts/grid/geometry";
import type { GridLayout } from "../../layouts/grid/grid";
import type { Fastening, Setup, Side } from "../../model/fastening";
import { calculated, type Mode, notRequired } from "../../model/modes";
import { firstSet } from "../../model/settings";
import { min, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { ofOneAnchor } from "../common";
import { holeAssumption } from "../../layouts/bolt";
import { rebarAssumption, refuseEnOnly, refuseSustained, sharedWarnings, SPLITTING_BARS } from "../european/conditions";
import type { Rule } from "../method";
import { fixtureAssumption, leverArmOption } from "../../layouts/lever-arm";
import { seismicWarnings } from "../european/seismic";

type SheetRule = Rule<GridLayout>;
type BasicCheck = (typeof BASIC)[keyof typeof BASIC];

/** The data sheets cover neither seismic loads nor fire. */
export const sheetRule = (basic: BasicCheck, run: SheetRule["run"]): SheetRule => ({
  ...basic,
  situations: ["ordinary"],
  run,
});

/** A check whose mode is one anchor's. */
export const perAnchor = (basic: BasicCheck, modeOf: (all: GridGroup, trace?: Trace) => Mode): SheetRule =>
  sheetRule(basic, (layout, trace) => ofOneAnchor(layout, basic.direction, modeOf(layout.all, trace), trace));

/** A check that the sheet does not have. */
export const absent = (basic: BasicCheck, reason: string): SheetRule =>
  perAnchor(basic, () => notRequired(basic.check, reason));

export const steelInTension = sheetRule(BASIC.steelInTension, (layout, trace) => {
  const { anchor } = layout.setup;
  const hasSleeve = isGiven(anchor.NRdsSleeve);
  const R_d = term(trace, hasSleeve ? min(anchor.NRds, anchor.NRdsSleeve) : anchor.NRds);
  const mode = calculated("N steel", R_d, !hasSleeve ? "" : R_d < anchor.NRds ? "sleeve" : "bolt");
  trace?.result(mode, undefined, hasSleeve ? "N_Rd_steel" : "N_Rd_s");
  return layout.mostLoaded("N", mode);
});

export const steelInShear = perAnchor(BASIC.steelInShear, ({ setup: { anchor } }, trace) => {
  const R_d = term(trace, anchor.VRds);
  return calculated("V steel", R_d);
});

/** How often a spacing's factor applies: an inner anchor has a neighbour on both sides. */
export const neighbours = (count: number): number => Math.min(2, count - 1);

/** A view for the factors of one edge, whose distance is `c`. */
export const atEdge = ({ grid }: Fastening, side: Side, infix: string, trace: Trace): Trace =>
  describeLines(grid, side, trace.within(`${infix}_c${side + 1}`, `Edge ${side + 1}`)).bind({ c: `c_${side + 1}` });

/** A view for the factor of one spacing `s`, which applies `times` times. */
export const atSpacing = (axis: number, times: number, infix: string, trace: Trace): Trace =>
  trace.within(`${infix}_s${axis}`, `Spacing ${axis}`).bind({ s: `s_${axis}`, times });

function refuse(setup: Setup): void {
  const { anchor, settings } = setup;
  if (!anchor.product.sheet)
    throw uncovered("method", `${anchor.product.name} has no data-sheet method; use ETAG or EN1992-4`);
  const refusal = (option: string, subject: string) =>
    uncovered(option, `the datasheet method does not cover ${subject}; set method to ETAG or EN1992-4`);
  if (settings.seismic) throw refusal("seismic", "seismic loads");
  const option = leverArmOption(setup);
  if (option) throw refusal(option, "a lever arm");
  if (settings.edgeRebar !== "none") throw refusal("edgeRebar", "edge reinforcement");
  const factor = firstSet(settings, ["gammaC", "gammaMsN", "gammaMsV"]);
  if (factor) throw refusal(factor, `a factor of ${plain(settings[factor])}`);
  refuseEnOnly(setup);
  refuseSustained(setup);
}

export const SHEET = {
  refuse,
  traceSettings() {},
  figures: () => ({ N: [], V: [] }),
  scope: () => [],
  warnings: (setup: Setup) => [...seismicWarnings(setup), ...sharedWarnings(setup)],
  assumptions: (setup: Setup) =>
    present([
      rebarAssumption(setup),
      setup.anchor.cracked && SPLITTING_BARS,
      fixtureAssumption(setup),
      holeAssumption(setup),
    ]),
};

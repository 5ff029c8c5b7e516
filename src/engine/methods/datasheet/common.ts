/** What the two data-sheet methods do alike. */
import { isGiven } from "../../../catalog";
import { present, uncovered } from "../../../messages";
import { describeLines, type GridGroup } from "../../layouts/grid/geometry";
import type { GridLayout } from "../../layouts/grid/grid";
import type { Fastening, Setup, Side } from "../../model/fastening";
import { calculated, type Mode, notRequired } from "../../model/modes";
import { min, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { BASIC } from "../basic-checks";
import { ofOneAnchor } from "../common";
import { holeAssumption } from "../../layouts/bolt";
import {
  IGNORED_BEFORE_EN,
  rebarAssumption,
  refuseCastIn,
  sharedWarnings,
  SPLITTING_BARS,
} from "../european/conditions";
import type { DesignMethod, Rule } from "../method";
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

export const steelInShear = perAnchor(BASIC.steelInShear, ({ setup: { anchor } }, trace) =>
  calculated("V steel", term(trace, anchor.VRds)),
);

/** How often a spacing's factor applies: an inner anchor has a neighbour on both sides. */
export const neighbours = (count: number): number => Math.min(2, count - 1);

/** A view for the factors of one edge, whose distance is `c`. */
export const atEdge = ({ grid }: Fastening, side: Side, infix: string, trace: Trace): Trace =>
  describeLines(grid, side, trace.within(`${infix}_c${side + 1}`, `Edge ${side + 1}`)).bind({ c: `c_${side + 1}` });

/** A view for the factor of one spacing `s`, which applies `times` times. */
export const atSpacing = (axis: number, times: number, infix: string, trace: Trace): Trace =>
  trace.within(`${infix}_s${axis}`, `Spacing ${axis}`).bind({ s: `s_${axis}`, times });

function refuseFirst(setup: Setup): void {
  const { anchor, settings } = setup;
  if (!anchor.product.sheet)
    throw uncovered("method", `${anchor.product.name} has no data-sheet method; use ETAG or EN1992-4`);
  // Only thin grout is covered. With seismic loads, those are named as the fault instead.
  if (leverArmOption(setup) === "grout" && !settings.seismic)
    throw uncovered("grout", "the datasheet method does not cover a lever arm; set method to ETAG or EN1992-4");
}

const NEEDS_SEISMIC = "It changes a resistance only under seismic loads, which are refused.";

export const SHEET: Omit<DesignMethod, "title" | "clause" | "checks" | "combine"> = {
  basis: "European",
  // The site's three settings give a warning, and splittingBars acts on the cross-check by ETAG.
  honours: ["denseRebar", "grout", "agS", "importance", "structural", "splittingBars"],
  ignores: {
    ...IGNORED_BEFORE_EN,
    displacement: NEEDS_SEISMIC,
    gapFilled: NEEDS_SEISMIC,
    restraint: "It acts only at a lever arm, which is refused.",
  },
  refuseFirst,
  refuse: refuseCastIn,
  traceSettings() {},
  figures: () => ({ N: [], V: [] }),
  scope: () => [],
  warnings: (setup) => [...seismicWarnings(setup), ...sharedWarnings(setup)],
  assumptions: (setup) =>
    present([
      rebarAssumption(setup),
      setup.anchor.cracked && SPLITTING_BARS,
      fixtureAssumption(setup),
      holeAssumption(setup),
    ]),
};

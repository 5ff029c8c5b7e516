/** Supplementary reinforcement takes the place of the cone, or of an edge, wherever it is anchored. */
import { listOf, message, mm, present, type Text } from "../../messages";
import type { EdgeCheck, Layout } from "../layouts/layout";
import { memberOf } from "../member";
import type { Setup, Side } from "../model/fastening";
import { type Check, type CheckName, checkOf, type Mode, notRequired } from "../model/modes";
import type { Guard, Trace } from "../working/trace";
import {
  type Anchorage,
  anchorageFault,
  type Condition,
  isAnchored,
  type Lengths,
  whenAnchored,
  wholeOf,
} from "./anchorage";
import { BASIC, unknownGrowth } from "./basic-checks";
import { everyEdge } from "./common";
import { COLD, type Rule } from "./method";

/** A check that traces its steps but not yet its result. */
export type Find = (layout: Layout, trace?: Trace) => Check;
type OneEdge = (layout: Layout, side: Side, trace?: Trace) => EdgeCheck;

const replaced = (check: CheckName) => notRequired(check, "supplementary reinforcement takes the whole load");

/** A check without a number. It keeps the symbol of its load, which the standalone report needs. */
const skipped = ({ actionSymbol }: Check, mode: Mode) => checkOf(mode, 0, actionSymbol);

function withoutBars(check: Check): Check {
  const { mode } = check;
  if (mode.kind !== "calculated") return check;
  return {
    ...check,
    mode: { ...mode, note: message`${mode.note && message`${mode.note}, `}without the bars, which do not count` },
  };
}

const unless = (when: string, guard?: Guard): Guard => ({
  when: guard ? `OR(${guard.when},${when})` : when,
  kind: "not-required",
});

export class Reinforcement {
  /**
   * If `isLive`, the standalone report has formulas both for bars that count and for bars that do not. Otherwise the
   * report is valid only for the case that it was written for, because the bars then change other checks too.
   */
  constructor(
    private readonly anchorage: Anchorage,
    private readonly isLive: boolean,
  ) {}

  /** The lengths of the bars for shear at a side. Without a side, those of the bars for tension. */
  private lengths(setup: Setup, side?: Side, trace?: Trace): Lengths {
    return side === undefined ? this.anchorage.inTension(setup, trace) : this.anchorage.inShear(setup, side, trace);
  }

  takesTension(setup: Setup): boolean {
    return setup.settings.tensionBars !== undefined && isAnchored(setup, this.lengths(setup));
  }

  takesShearAt(setup: Setup, side: Side): boolean {
    return setup.settings.shearBars !== undefined && isAnchored(setup, this.lengths(wholeOf(setup), side));
  }

  /** At how many of the edges the bars take the shear. Without any edge, the answer is "all". */
  takesShear(setup: Setup): "all" | "some" | "none" {
    if (!setup.settings.shearBars) return "none";
    const counts = memberOf(setup).freeEdges.map((side) => this.takesShearAt(setup, side));
    return counts.includes(false) ? (counts.includes(true) ? "some" : "none") : "all";
  }

  fault(setup: Setup, side?: Side): Text {
    return anchorageFault(wholeOf(setup), this.lengths(wholeOf(setup), side), side !== undefined);
  }

  /** The condition under which the bars count. It is only given to a standalone report that covers both cases. */
  whenCounted(setup: Setup, side: Side | undefined, trace: Trace | undefined): Condition | undefined {
    const isGiven =
      side === undefined ? setup.settings.tensionBars : setup.settings.shearBars && wholeOf(setup) === setup;
    if (!this.isLive || !trace?.everyBranch || !isGiven) return undefined;
    return whenAnchored(setup, this.lengths(setup, side, trace), trace);
  }

  private describe(setup: Setup, side: Side | undefined, counts: boolean, trace: Trace): void {
    if (side !== undefined && wholeOf(setup) !== setup) return;
    const when = whenAnchored(setup, this.lengths(setup, side, trace), trace);
    if (this.isLive || !when) return;
    const bars = side === undefined ? "The bars for tension" : `The bars for shear at edge ${side + 1}`;
    trace.limit(`${bars} ${counts ? "can" : "cannot"} be anchored, as when issued`, counts ? when.holds : when.fails);
  }

  /** The check of the cone. It is not required if the bars take the load. */
  cone(find: Find): Rule {
    const byBars = replaced("N cone");
    const run = (layout: Layout, trace?: Trace) => {
      const { setup } = layout;
      const [counts, when] = [this.takesTension(setup), this.whenCounted(setup, undefined, trace)];
      const found = counts && !when ? checkOf(byBars) : find(layout, trace);
      trace?.result(counts ? byBars : found.mode, when && unless(when.holds));
      return counts ? skipped(found, byBars) : setup.settings.tensionBars ? withoutBars(found) : found;
    };
    return { ...BASIC.cone, situations: COLD, run };
  }

  /** The check of the edges. It is not required at an edge where the bars take the load. */
  edge(plain: OneEdge): Rule {
    const byBars = replaced("V edge");
    const oneEdge: OneEdge = (layout, side, trace) => {
      const [counts, when] = [this.takesShearAt(layout.setup, side), this.whenCounted(layout.setup, side, trace)];
      if (counts && !when) return { check: layout.mostLoaded("V", byBars) };
      const { check, guard } = plain(layout, side, trace);
      return {
        check: counts ? skipped(check, byBars) : withoutBars(check),
        guard: when ? unless(when.holds, guard) : guard,
      };
    };
    const run = (layout: Layout, trace?: Trace) => {
      const { setup } = layout;
      if (!setup.settings.shearBars) return everyEdge(layout, "V edge", plain, trace);
      const mayChange = this.isLive && trace?.everyBranch;
      if (mayChange || this.takesShear(setup) !== "all") return everyEdge(layout, "V edge", oneEdge, trace);
      trace?.result(byBars);
      return checkOf(byBars);
    };
    return { ...BASIC.edge, situations: COLD, run };
  }

  inTension(find: Find): Rule {
    const run = (layout: Layout, trace?: Trace) => {
      const { setup } = layout;
      const [counts, when] = [this.takesTension(setup), this.whenCounted(setup, undefined, trace)];
      if (trace) this.describe(setup, undefined, counts, trace);
      const found = counts || when ? find(layout, trace) : undefined;
      const check =
        (counts && found) ||
        layout.mostLoaded("N", notRequired("N bars", message`the bars do not count, as ${this.fault(setup)}`));
      trace?.result(check.mode, when && unless(when.fails));
      return check;
    };
    return {
      check: "N bars",
      direction: "N",
      material: "concrete",
      situations: COLD,
      growth: unknownGrowth,
      applies: ({ settings }) => Boolean(settings.tensionBars),
      run,
    };
  }

  inShear(find: OneEdge): Rule {
    const oneEdge: OneEdge = (layout, side, trace) => {
      const { setup } = layout;
      const [counts, when] = [this.takesShearAt(setup, side), this.whenCounted(setup, side, trace)];
      if (trace) this.describe(setup, side, counts, trace);
      const found = counts || when ? find(layout, side, trace) : undefined;
      const check =
        counts && found
          ? { ...found.check, mode: { ...found.check.mode, check: "V bars" as const } }
          : layout.mostLoaded(
              "V",
              notRequired("V bars", message`the bars do not count at edge ${side + 1}, as ${this.fault(setup, side)}`),
            );
      return { check, guard: when ? unless(when.fails, found?.guard) : found?.guard };
    };
    return {
      check: "V bars",
      direction: "V",
      material: "concrete",
      situations: COLD,
      growth: unknownGrowth,
      applies: ({ settings }) => Boolean(settings.shearBars),
      run: (layout, trace) => everyEdge(layout, "V bars", oneEdge, trace),
    };
  }

  /** These warnings go with every verdict. `needed` gives the length below the cone that the bars' resistance assumes. */
  warnings(setup: Setup, needed: (lengths: Lengths) => number = ({ l_2_min }) => l_2_min): Text[] {
    const { settings, assumed, hef } = setup;
    if (!settings.tensionBars && !settings.shearBars) return [];
    const sides = settings.shearBars ? memberOf(setup).freeEdges.filter((side) => !this.takesShearAt(setup, side)) : [];
    const counts = this.takesTension(setup);
    const thickness = () =>
      Math.ceil(hef - settings.barDistance / 1.5 + needed(this.lengths(setup)) + settings.barCover);
    const numbers = listOf(
      sides.map((side) => side + 1),
      "and",
    );
    return present([
      Boolean(settings.tensionBars) && !counts && message`The bars for tension do not count, as ${this.fault(setup)}.`,
      counts &&
        assumed.thickness &&
        message`The bars for tension hold only in a member at least ${mm(thickness())} thick. Give the thickness, so
          that this is checked.`,
      sides.length > 0 &&
        message`The bars for shear do not count at edge${sides.length > 1 ? "s" : ""} ${numbers}, as
          ${this.fault(setup, sides[0])}.`,
    ]);
  }
}

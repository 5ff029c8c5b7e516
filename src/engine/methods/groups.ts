/** Finds the worst group of a layout for a check. */
import {
  type Direction,
  type Group,
  type Layout,
  type LoadedGroup,
  once,
  type Reach,
  type Resistance,
} from "../layouts/layout";
import { type Check, type CheckName, checkOf, notRequired } from "../model/modes";
import { mayApply, min, received, term } from "../working/step";
import type { Trace } from "../working/trace";

/** Anchors whose cones do not meet do not act together in any mode. */
export const CONES: Reach = {
  tag: "",
  of: ({ setup: { hef: h_ef } }, trace) => term(trace, 3 * h_ef),
};

/** A group's characteristic resistance under centric load, and the critical spacing for its eccentricity factor. */
export interface Breakout {
  readonly R_k: number;
  readonly s_cr: number;
}

const hasThreeEdges = ({ member }: Group) => member.edgesWithin(Infinity) >= 3;

/** Whether three or more edges are within `c_cr`, or can be after a change of the inputs in the standalone report. */
export const mayBeNarrow = (group: Group, c_cr: number, trace?: Trace): boolean =>
  hasThreeEdges(group) && mayApply(trace, group.member.edgesWithin(c_cr) >= 3);

/** The group with one or two of its three or four edges left out. */
const withFewerEdges = once((group: Group): Group[] => {
  const sides = group.member.freeEdges;
  const pairs = sides.flatMap((side) => sides.filter((other) => other > side).map((other) => [side, other]));
  return [...sides.map((side) => [side]), ...pairs]
    .filter((dropped) => sides.length - dropped.length >= 2)
    .map((dropped) => group.without(dropped));
});

/**
 * In a narrow member, the substitute depth can make one more edge raise the resistance. So the group is also checked with
 * fewer edges. This returns those of such groups that can be the weakest under some load. An edge that is farther than
 * `c_cr` has no effect.
 */
export function weakerWithFewerEdges(breakout: (group: Group) => Breakout, c_cr: (group: Group) => number) {
  return once((group: Group): Group[] => {
    if (group.member.edgesWithin(c_cr(group)) < 3) return [];
    const covers = (a: Group, b: Group) =>
      breakout(a).R_k <= breakout(b).R_k * (1 + 1e-12) && breakout(a).s_cr <= breakout(b).s_cr;
    const kept = [group];
    for (const other of withFewerEdges(group)) if (!kept.some((each) => covers(each, other))) kept.push(other);
    return kept.slice(1).filter((each) => !kept.some((other) => other !== each && covers(other, each)));
  });
}

/** A loaded group, as if some of its edges were not there. */
class WithFewerEdges implements LoadedGroup {
  readonly load: number;
  readonly e_x: number;
  readonly e_y: number;

  constructor(
    private readonly part: LoadedGroup,
    readonly group: Group,
  ) {
    this.load = part.load;
    this.e_x = part.e_x;
    this.e_y = part.e_y;
  }

  get note(): string {
    const { note, group } = this.part;
    const kept = this.group.member.freeEdges;
    const dropped = group.member.freeEdges.flatMap((side) => (kept.includes(side) ? [] : side + 1));
    return `${note && `${note}, `}without edge${dropped.length > 1 ? "s" : ""} ${dropped.join(" and ")}, which gives less`;
  }

  describe(trace: Trace): string {
    return this.part.describe(trace);
  }

  z(trace?: Trace): number {
    return this.part.z(trace);
  }
}

export interface GroupCheck {
  readonly check: CheckName;
  readonly direction: Direction;
  readonly resistance: Resistance<LoadedGroup>;
  /** Give it if the cones' reach is not 3·hef, or their symbols need a tag. */
  readonly cones?: Reach;
  /** The reach of the check's own failure bodies. Their clusters are checked as well as those of the cones. */
  readonly reach?: Reach;
  /** See `weakerWithFewerEdges`. */
  readonly fewerEdges?: (group: Group) => readonly Group[];
}

function partsOf(
  layout: Layout,
  { direction, reach, cones = CONES }: GroupCheck,
  live?: Trace,
): readonly LoadedGroup[] {
  const ofCones = layout.groups(direction, cones, live);
  const own = reach ? layout.groups(direction, reach, live) : ofCones;
  return own === ofCones ? ofCones : [...ofCones, ...own];
}

function tracePart(layout: Layout, rule: GroupCheck, part: LoadedGroup, trace: Trace): Check {
  const actionSymbol = part.describe(trace);
  part.group.describe(trace);
  const check = layout.against(rule, part, rule.resistance(part, layout, trace), trace);
  return actionSymbol ? { ...check, actionSymbol } : check;
}

/** The standalone report needs every group that can govern after a change of the inputs. */
function traceEvery(layout: Layout, rule: GroupCheck, trace: Trace): void {
  let least = Infinity;
  for (const part of partsOf(layout, rule, trace)) {
    for (const group of [part.group, ...(rule.fewerEdges ? withFewerEdges(part.group) : [])]) {
      const isOwn = group === part.group;
      const { mode } = tracePart(
        layout,
        rule,
        isOwn ? part : new WithFewerEdges(part, group),
        isOwn ? trace : trace.folded(),
      );
      const R_d = received(trace, mode.resistance ?? NaN);
      least = term(trace, min(least, R_d));
    }
  }
}

const NO_GROUPS: readonly Group[] = [];

/**
 * The check of the group with the highest utilisation. If that group has fewer edges, the trace first shows it with all.
 */
export function worstGroup(layout: Layout, rule: GroupCheck, trace?: Trace): Check {
  const parts = partsOf(layout, rule);
  let worst = parts[0];
  if (!worst) return checkOf(notRequired(rule.check, "no anchor is in tension"));
  let plain = worst;
  let R_d = NaN;
  let used = -1;
  for (let k = 0; k < parts.length; k++) {
    const part = parts[k] as LoadedGroup;
    const others = rule.fewerEdges && hasThreeEdges(part.group) ? rule.fewerEdges(part.group) : NO_GROUPS;
    for (let i = -1; i < others.length; i++) {
      const tried = i < 0 ? part : new WithFewerEdges(part, others[i] as Group);
      const resistance = rule.resistance(tried, layout);
      if (tried.load / resistance <= used * (1 + 1e-12)) continue;
      worst = tried;
      plain = part;
      R_d = resistance;
      used = tried.load / resistance;
    }
  }
  if (trace && !trace.everyBranch) {
    if (plain !== worst) tracePart(layout, rule, plain, trace);
    return tracePart(layout, rule, worst, trace);
  }
  if (trace) traceEvery(layout, rule, trace);
  return layout.against(rule, worst, R_d);
}

export function ofGroups(layout: Layout, rule: GroupCheck, trace?: Trace): Check {
  const check = worstGroup(layout, rule, trace);
  trace?.result(check.mode);
  return check;
}

/** Runs a method's checks on a layout, and sets the actions against the resistances. */
import { uncovered } from "../../messages";
import type { Direction, Layout } from "../layouts/layout";
import { methodOf } from "../methods";
import type { Betas, DesignMethod, Interaction, Rule } from "../methods/method";
import type { Setup } from "../model/fastening";
import { type Check, type CheckName, CHECKS, refusalOf, subscriptOf, worstOf } from "../model/modes";
import { isPlate, plateCodeOf } from "../steel-plate";
import { max, mayApply, min, step, term } from "../working/step";
import { extreme, type Trace } from "../working/trace";

export interface Verification {
  /** The checks that apply, in the order in which the method lists them. */
  readonly tension: readonly Check[];
  readonly shear: readonly Check[];
  /** Those that stay out of the interaction. */
  readonly others: readonly Check[];
  /** Absent unless there is both tension and shear. */
  readonly combined: Interaction | undefined;
  readonly utilisation: number;
  /** Absent where there is no load. */
  readonly governing: CheckName | "N+V" | undefined;
}

/** A method's checks, sorted by what each declares. */
interface SortedRules {
  readonly method: DesignMethod;
  readonly N: readonly Rule[];
  readonly V: readonly Rule[];
  readonly outside: readonly Rule[];
  readonly steel: readonly CheckName[];
  /** The steel checks that the method's rule for tension with shear does not cover. */
  readonly uncombined: readonly CheckName[];
  readonly underLoad: readonly Rule[];
}

const SORTED = new WeakMap<DesignMethod, SortedRules>();

function sort(method: DesignMethod): SortedRules {
  const inside = method.checks.filter(({ material }) => material !== "outside");
  const steel = inside.filter(({ material }) => material === "steel").map(({ check }) => check);
  const rules = {
    method,
    N: inside.filter(({ direction }) => direction === "N"),
    V: inside.filter(({ direction }) => direction === "V"),
    outside: method.checks.filter(({ material }) => material === "outside"),
    steel,
    uncombined: steel.filter((check) => method.combinedSteel?.includes(check) === false),
    underLoad: inside.filter(({ underLoad }) => underLoad),
  };
  SORTED.set(method, rules);
  return rules;
}

function rulesOf({ setup }: Layout): SortedRules {
  const method = methodOf(setup);
  return SORTED.get(method) ?? sort(method);
}

/** For each situation: the option that a refusal names, and its words. */
const SITUATIONS = {
  ordinary: ["method", "under ordinary loads"],
  seismic: ["seismic", "under seismic loads"],
  fire: ["fire", "in fire"],
} as const;

/** The same as `list.includes(item)`. For these very short lists, which every verification searches, a loop is quicker. */
function isAmong<Item>(list: readonly Item[], item: Item): boolean {
  for (let i = 0; i < list.length; i++) if (list[i] === item) return true;
  return false;
}

const clauseOf = (setup: Setup, rule: Rule) => rule.reference ?? methodOf(setup).clause(setup, rule.check);

/** Adds the results of the rules that apply to `checks`. */
function run(layout: Layout, rules: readonly Rule[], trace?: Trace, checks: Check[] = []): Check[] {
  const { setup } = layout;
  const situation = setup.settings.fire ? "fire" : setup.settings.seismic ? "seismic" : "ordinary";
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i] as Rule;
    if (rule.applies && !rule.applies(setup)) continue;
    if (!isAmong(rule.situations, situation)) {
      const [option, when] = SITUATIONS[situation];
      throw uncovered(option, `the check ${rule.check} is not covered ${when}; verify this design by other means`);
    }
    trace?.section(CHECKS[rule.check], clauseOf(setup, rule));
    checks.push(rule.run(layout, trace));
  }
  return checks;
}

export const runChecks = (layout: Layout, direction: Direction, trace?: Trace): Check[] =>
  run(layout, rulesOf(layout)[direction], trace);

const NO_STEEL: readonly CheckName[] = [];

/** The largest utilisation of the steel's checks, or of all the others. A mode that is not covered is refused if it has a load. */
function largestOf(checks: readonly Check[], steel = NO_STEEL, ofSteel = false): number {
  let largest = 0;
  for (let i = 0; i < checks.length; i++) {
    const { mode, action, utilisation } = checks[i] as Check;
    if (mode.kind === "not-covered" && action > 0) throw refusalOf(mode);
    if (isAmong(steel, mode.check) === ofSteel) largest = Math.max(largest, utilisation);
  }
  return largest;
}

/** Gives the symbol of the utilisation. It gives none for a mode that has no number, whatever the inputs are. */
function traceUtilisation({ mode, actionSymbol, utilisation }: Check, trace: Trace): string[] {
  const resistance = trace.symbolOf(mode.check);
  if (!trace.isLive(resistance)) return [];
  const guard = trace.guardOf(resistance);
  const quotient = `${actionSymbol}/${resistance}`;
  const beta = `beta_${subscriptOf(mode.check)}`;
  if (trace.isLive(beta)) return [beta];
  trace.step(beta, CHECKS[mode.check], guard ? `IF(ISNUMBER(${resistance}),${quotient},0)` : quotient, utilisation);
  if (guard === "not-covered") {
    const description = `${CHECKS[mode.check]}: covered by the method, or not loaded`;
    trace.limit(description, `OR(${actionSymbol}=0,ISNUMBER(${resistance}))`);
  }
  return [beta];
}

/** Replaces each result whose resistance depends on the size of the loads. */
function applyLoads(layout: Layout, rules: SortedRules, checks: Check[], trace?: Trace): void {
  for (const rule of rules.underLoad) {
    for (let i = 0; i < checks.length; i++) {
      const check = checks[i] as Check;
      if (check.mode.check === rule.check) checks[i] = rule.underLoad?.(layout, check, trace) ?? check;
    }
  }
}

/** The largest utilisation that is not the steel's. In a trace it also names the steel's largest, as `beta_N_s` or `beta_V_s`. */
function worstButSteel(direction: Direction, checks: readonly Check[], { steel }: SortedRules, trace?: Trace): number {
  const largest = largestOf(checks, steel);
  if (!trace) return largest;
  const ofSteel: string[] = [];
  const ofConcrete: string[] = [];
  for (const check of checks)
    (steel.includes(check.mode.check) ? ofSteel : ofConcrete).push(...traceUtilisation(check, trace));
  if (ofSteel.length > 1) trace.bind({ [`beta_${direction}_s`]: extreme("MAX", ofSteel) });
  const description = `${direction === "N" ? "Tension" : "Shear"}, worst but steel`;
  trace.step(`beta_${direction}_conc`, description, ofConcrete.length > 0 ? extreme("MAX", ofConcrete) : "0", largest);
  return largest;
}

function refuseUncombined(checks: readonly Check[], { uncombined }: SortedRules): void {
  const name = checks.find(({ mode, utilisation }) => utilisation > 0 && uncombined.includes(mode.check))?.mode.check;
  if (name)
    throw uncovered("loads", `the check ${name} has no rule for tension with shear; verify this design by other means`);
}

/** A check outside the interaction cites its own clause. */
function traceOther({ setup }: Layout, check: Check, trace: Trace): string[] {
  const rule = allRulesOf(setup).find((each) => each.check === check.mode.check) as Rule;
  return traceUtilisation(check, trace.citing(clauseOf(setup, rule)));
}

export const allRulesOf = (setup: Setup): readonly Rule[] =>
  isPlate(setup) ? [...methodOf(setup).checks, ...plateCodeOf(setup).checks] : methodOf(setup).checks;

/** Completes the verification from the checks in tension and in shear. `withPlate` is false to leave out the plate's own checks. */
export function judge(layout: Layout, tension: Check[], shear: Check[], trace?: Trace, withPlate = true): Verification {
  const rules = rulesOf(layout);
  const { method } = rules;
  const others = run(layout, rules.outside, trace);
  if (withPlate && isPlate(layout.setup)) run(layout, plateCodeOf(layout.setup).checks, trace, others);
  trace?.section("Verification", method.clause(layout.setup, "interaction"));
  applyLoads(layout, rules, tension, trace);
  const beta_N_conc = worstButSteel("N", tension, rules, trace);
  const beta_N_s = largestOf(tension, rules.steel, true);
  const beta_N = step(trace, "Tension, worst", max(beta_N_s, beta_N_conc));
  applyLoads(layout, rules, shear, trace);
  const beta_V_conc = worstButSteel("V", shear, rules, trace);
  const beta_V_s = largestOf(shear, rules.steel, true);
  const beta_V = step(trace, "Shear, worst", max(beta_V_s, beta_V_conc));

  const betas: Betas = { beta_N, beta_N_s, beta_N_conc, beta_V, beta_V_s, beta_V_conc };
  const both = beta_N > 0 && beta_V > 0;
  if (both && rules.uncombined.length > 0) refuseUncombined([...tension, ...shear], rules);
  const isLive = trace?.everyBranch ?? false;
  const together = mayApply(trace, both) ? method.combine(layout, betas, trace) : undefined;
  const beta_NV = together?.utilisation ?? 0;
  let ofAll = term(trace, max(beta_N, beta_V));
  if (together)
    ofAll = term(
      trace?.bind({ beta_NV: "beta_NV" }),
      max(ofAll, isLive ? (min(beta_N, beta_V) > 0 ? beta_NV : 0) : beta_NV),
    );
  const ofOthers = largestOf(others);
  const symbols = trace ? others.flatMap((check) => traceOther(layout, check, trace)) : [];
  if (symbols.length > 0 || ofOthers > 0)
    ofAll = term(trace?.bind({ ofOthers: extreme("MAX", symbols) }), max(ofAll, ofOthers));
  const beta = step(trace, "Utilisation, 1 being the limit", ofAll);
  if (!Number.isFinite(beta)) throw uncovered("loads", "they are too large to calculate with; check their unit");
  const alone = worstOf(ofOthers > Math.max(beta_N, beta_V) ? others : beta_V > beta_N ? shear : tension);
  const governing = beta === 0 ? undefined : beta > alone.utilisation ? "N+V" : alone.mode.check;
  return { tension, shear, others, combined: both ? together : undefined, utilisation: beta, governing };
}

export const verifyLayout = (layout: Layout, trace?: Trace): Verification =>
  judge(layout, runChecks(layout, "N", trace), runChecks(layout, "V", trace), trace);

/** As `judge`, without the checks of the plate and the concrete under it. */
export const judgeAnchors = (layout: Layout, tension: Check[], shear: Check[]): Verification =>
  judge(layout, tension, shear, undefined, false);

export const verifyAnchors = (layout: Layout): Verification =>
  judgeAnchors(layout, runChecks(layout, "N"), runChecks(layout, "V"));

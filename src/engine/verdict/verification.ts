/** Runs a method's checks on a layout, and sets the actions against the resistances. */
import { uncovered } from "../../messages";
import type { Direction, Layout } from "../layouts/layout";
import { methodOf } from "../methods";
import type { Betas, DesignMethod, Interaction, Rule } from "../methods/method";
import { type Check, type CheckName, CHECKS, refusalOf, subscriptOf, worstOf } from "../model/modes";
import { max, min, step, term } from "../working/step";
import { extreme, type Trace } from "../working/trace";

export interface Verification {
  /** Steel, pull-out, cone and splitting, then any others that apply. */
  readonly tension: readonly Check[];
  /** Steel, pry-out and concrete edge, then any others. */
  readonly shear: readonly Check[];
  /** Those that stay out of the interaction. */
  readonly others: readonly Check[];
  /** Absent unless there is both tension and shear. */
  readonly combined: Interaction | undefined;
  readonly utilisation: number;
  /** Absent where there is no load. */
  readonly governing: CheckName | "N+V" | undefined;
}

function run(layout: Layout, rules: readonly Rule[], trace?: Trace): Check[] {
  const { setup } = layout;
  const checks: Check[] = [];
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i] as Rule;
    if (rule.applies && !rule.applies(setup)) continue;
    trace?.section(CHECKS[rule.check], rule.reference ?? methodOf(setup).clause(setup, rule.check));
    checks.push(rule.run(layout, trace));
  }
  return checks;
}

export const runChecks = (layout: Layout, direction: Direction, trace?: Trace): Check[] =>
  run(layout, methodOf(layout.setup)[direction === "N" ? "tension" : "shear"], trace);

/** From the check at `first` on. A mode that is not covered refuses a load, and only a load. */
function largestOf(checks: readonly Check[], first: number): number {
  let largest = 0;
  for (let i = 0; i < checks.length; i++) {
    const { mode, action, utilisation } = checks[i] as Check;
    if (mode.kind === "not-covered" && action > 0) throw refusalOf(mode);
    if (i >= first) largest = Math.max(largest, utilisation);
  }
  return largest;
}

/** Gives its symbol, or nothing for a mode that has no number and cannot come to have one. */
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

/** The largest utilisation after the first, which is the steel's. */
function worstButSteel(direction: Direction, checks: readonly Check[], trace?: Trace): number {
  const largest = largestOf(checks, 1);
  if (trace) {
    const [, ...others] = checks.flatMap((check) => traceUtilisation(check, trace));
    const formula = others.length > 0 ? extreme("MAX", others) : "0";
    trace.step(
      `beta_${direction}_conc`,
      `${direction === "N" ? "Tension" : "Shear"}, worst but steel`,
      formula,
      largest,
    );
  }
  return largest;
}

/** It is no part of the interaction, so it cites its own clause. */
function traceOther({ setup }: Layout, check: Check, trace: Trace): string[] {
  const method = methodOf(setup);
  const rule = method.others?.find((each) => each.check === check.mode.check);
  return traceUtilisation(check, trace.citing(rule?.reference ?? method.clause(setup, check.mode.check)));
}

/** For checks that are already run. */
export function judge(
  layout: Layout,
  tension: Check[],
  shear: Check[],
  trace?: Trace,
  method = methodOf(layout.setup),
): Verification {
  const others = method.others ? run(layout, method.others, trace) : [];
  trace?.section("Verification", method.clause(layout.setup, "interaction"));
  const beta_N_conc = worstButSteel("N", tension, trace);
  const beta_N_s = (tension[0] as Check).utilisation;
  const beta_N = step(trace, "Tension, worst", max(beta_N_s, beta_N_conc));
  shear[0] = method.shear[0]?.underLoad?.(layout, shear[0] as Check, trace) ?? (shear[0] as Check);
  const beta_V_conc = worstButSteel("V", shear, trace);
  const beta_V_s = (shear[0] as Check).utilisation;
  const beta_V = step(trace, "Shear, worst", max(beta_V_s, beta_V_conc));

  const betas: Betas = { beta_N, beta_N_s, beta_N_conc, beta_V, beta_V_s, beta_V_conc };
  const both = beta_N > 0 && beta_V > 0;
  const isLive = trace?.everyBranch ?? false;
  const together = both || isLive ? method.combine(layout, betas, trace) : undefined;
  const beta_NV = together?.utilisation ?? 0;
  let ofAll = term(trace, max(beta_N, beta_V));
  if (together)
    ofAll = term(
      trace?.bind({ beta_NV: "beta_NV" }),
      max(ofAll, isLive ? (min(beta_N, beta_V) > 0 ? beta_NV : 0) : beta_NV),
    );
  const ofOthers = largestOf(others, 0);
  const symbols = trace ? others.flatMap((check) => traceOther(layout, check, trace)) : [];
  if (symbols.length > 0 || ofOthers > 0)
    ofAll = term(trace?.bind({ ofOthers: extreme("MAX", symbols) }), max(ofAll, ofOthers));
  const beta = step(trace, "Utilisation, 1 being the limit", ofAll);
  if (!Number.isFinite(beta)) throw uncovered("loads", "they are too large to calculate with; check their unit");
  const alone = worstOf(ofOthers > Math.max(beta_N, beta_V) ? others : beta_V > beta_N ? shear : tension);
  const governing = beta === 0 ? undefined : beta > alone.utilisation ? "N+V" : alone.mode.check;
  return { tension, shear, others, combined: both ? together : undefined, utilisation: beta, governing };
}

export function verifyLayout(layout: Layout, trace?: Trace): Verification {
  const method = methodOf(layout.setup);
  return judge(layout, run(layout, method.tension, trace), run(layout, method.shear, trace), trace, method);
}

const OF_ANCHORS = new WeakMap<DesignMethod, DesignMethod>();

/** As `judge`, without the checks of the plate and the concrete under it. */
export function judgeAnchors(layout: Layout, tension: Check[], shear: Check[]): Verification {
  const whole = methodOf(layout.setup);
  let method = OF_ANCHORS.get(whole);
  if (!method) {
    const others = whole.others?.filter(({ check }) => check !== "Bearing" && check !== "Plate") ?? [];
    OF_ANCHORS.set(whole, (method = { ...whole, others }));
  }
  return judge(layout, tension, shear, undefined, method);
}

export const verifyAnchors = (layout: Layout): Verification =>
  judgeAnchors(layout, runChecks(layout, "N"), runChecks(layout, "V"));

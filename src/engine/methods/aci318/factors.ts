/** What every mode shares: the kind of anchor, f'c, λa, and the step from a nominal strength to its design value. */
import type { AnchorType } from "../../../catalog";
import type { Direction } from "../../layouts/layout";
import type { Setup } from "../../model/fastening";
import { min, received, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { clause, type Subject } from "./clauses";
import { constant } from "./constants";

export const isCastIn = ({ anchor }: Setup): boolean => anchor.product.kind === "headed";

export const typeOf = ({ anchor, settings }: Setup): AnchorType =>
  settings.hook > 0 ? "hooked bolt" : (anchor.facts.get("anchorType")?.value as AnchorType);

export const isHeaded = (setup: Setup): boolean => isCastIn(setup) && typeOf(setup) !== "hooked bolt";

export const isDuctile = ({ anchor }: Setup): boolean => anchor.facts.get("ductility")?.value === "ductile";

/** Whether the seismic rules act on this direction. */
export const isSeismic = ({ settings }: Setup, direction: Direction): boolean =>
  Boolean(settings.seismic) && settings.seismicIn !== (direction === "N" ? "shear" : "tension");

/** A view for a step that has the same symbol and value in every check. */
export const shared = (trace: Trace, setup: Setup, subject: Subject): Trace =>
  trace.within("", "").unfolded().citing(clause(setup, subject));

export function strength(setup: Setup, trace?: Trace): number {
  const at = trace && shared(trace, setup, "strength");
  const f_c = setup.concrete.fck;
  const f_c_max = constant(isCastIn(setup) ? "castInCap" : "postInstalledCap", at);
  const f_c_eff = step(at, "f'c as it counts", min(f_c, f_c_max), "N/mm²");
  return f_c_eff;
}

/** λa for a failure of the concrete, or of the bond. It is 1 for every anchor in normal-weight concrete. */
export function lightweight(setup: Setup, isBond: boolean, trace?: Trace): number {
  const { lambda } = setup.settings;
  const at = trace && shared(trace, setup, "lambda").as(isBond && lambda < 1 ? "lambda_a_bond" : "lambda_a");
  const [isNormal, isFull] = [lambda === 1, isCastIn(setup) || typeOf(setup) === "undercut"];
  const description = isNormal ? "Normal-weight concrete" : "Lightweight concrete";
  const lambda_a = step(at, description, isNormal ? 1 : (isFull ? 1 : isBond ? 0.6 : 0.8) * lambda);
  return lambda_a;
}

/** φ with and without supplementary reinforcement. The rows are for a cast-in anchor and for categories 1 to 3. */
const IN_TENSION = [
  [0.75, 0.7],
  [0.75, 0.65],
  [0.65, 0.55],
  [0.55, 0.45],
] as const;

const hasSupplementary = ({ settings }: Setup, direction: "tension" | "shear") =>
  settings.supplementary === direction || settings.supplementary === "both";

const condition = (has: boolean) => `${has ? "with" : "without"} supplementary reinforcement`;

const inTension = (setup: Setup, has: boolean) =>
  IN_TENSION[isCastIn(setup) ? 0 : setup.anchor.category]?.[has ? 0 : 1] ?? NaN;

/** Each φ, by the end of its symbol. */
const PHI = {
  N_s: (setup: Setup) => (isDuctile(setup) ? 0.75 : 0.65),
  V_s: (setup: Setup) => (isDuctile(setup) ? 0.65 : 0.6),
  N_c: (setup: Setup) => inTension(setup, hasSupplementary(setup, "tension")),
  N_p: (setup: Setup) => inTension(setup, false),
  V_c: (setup: Setup) => (hasSupplementary(setup, "shear") ? 0.75 : 0.7),
  V_cp: () => 0.7,
  bars: () => 0.75,
};

export type Failure = keyof typeof PHI;

function describe(setup: Setup, failure: Failure): string {
  const steel = `${isDuctile(setup) ? "ductile" : "brittle"} steel`;
  const anchor = isCastIn(setup) ? "cast-in" : `category ${setup.anchor.category}`;
  return {
    N_s: `${steel} in tension`,
    V_s: `${steel} in shear`,
    N_c: `concrete in tension, ${anchor}, ${condition(hasSupplementary(setup, "tension"))}`,
    N_p: `pull-out, ${anchor}`,
    V_c: `breakout in shear, ${condition(hasSupplementary(setup, "shear"))}`,
    V_cp: "pry-out",
    bars: "anchor reinforcement",
  }[failure];
}

export function reduction(setup: Setup, failure: Failure, trace?: Trace): number {
  const table = { phi: PHI[failure](setup) };
  const at = trace && shared(trace, setup, "phi").as(`phi_${failure}`);
  const phi = step(at, trace ? `Strength reduction: ${describe(setup, failure)}` : "", table.phi);
  return phi;
}

/** The design strength. In a trace, `nominal` must be the value of the last step or term. */
export function designValue(setup: Setup, failure: Failure, nominal: number, trace?: Trace): number {
  const R_n = received(trace, nominal);
  const phi = reduction(setup, failure, trace);
  const isReduced = (failure === "N_c" || failure === "N_p") && isSeismic(setup, "N");
  const alpha_eq = isReduced
    ? step(trace && shared(trace, setup, "seismic"), "Seismic reduction of the concrete in tension", 0.75)
    : term(trace, 1);
  return term(trace, alpha_eq * phi * R_n);
}

/** A design method: which checks it has, how they combine, what it refuses, and what a checker must be told. */
import type { Basis, PropertyName } from "../../catalog";
import type { Text } from "../../messages";
import type { Direction, Layout } from "../layouts/layout";
import type { Setup } from "../model/fastening";
import type { Check, CheckName } from "../model/modes";
import type { Point } from "../model/plate";
import type { SettingName } from "../model/settings";
import type { Trace } from "../working/trace";

export type Situation = "ordinary" | "seismic" | "fire";

export const COLD: readonly Situation[] = ["ordinary", "seismic"];
export const COLD_AND_FIRE: readonly Situation[] = [...COLD, "fire"];

/** What a check's growth with depth depends on in a layout. */
export interface Spread {
  readonly n: number;
  /** Between the outer anchors along x and y. It is absent for a grid, whose load cannot be eccentric. */
  readonly spans?: readonly [number, number];
}

/** One check of a method. */
export interface Rule<Of extends Layout = Layout> {
  readonly check: CheckName;
  readonly direction: Direction;
  /**
   * How the check enters the rule for tension with shear. The codes count every mode but the steel's as concrete, and so
   * also the supplementary bars. A check that is `outside` that rule runs only under loads, and may trace its own utilisation.
   */
  readonly material: "steel" | "concrete" | "outside";
  /** The situations in which its equations hold. A design in any other is refused, if the check applies to it. */
  readonly situations: readonly Situation[];
  /**
   * The highest power of the depth with which its resistance can grow: 0 for steel, and `Infinity` if it is not known.
   * The searches use it to skip depths (search/growth.ts). `others` are the results of the checks outside the interaction.
   */
  growth(setup: Setup, spread: Spread, others: readonly Check[]): number;
  /** Give it for a check from another code. Otherwise the method gives the clause. */
  readonly reference?: string;
  /** If it is absent, the check always applies. A check that does not apply has no row. */
  applies?(setup: Setup): boolean;
  /** Ends with `trace.result`. For a grid it must not depend on the size of the loads. */
  run(layout: Of, trace?: Trace): Check;
  /** For a resistance that does depend on the size of the loads: corrects the result of `run`, and traces its utilisation. */
  underLoad?(layout: Of, check: Check, trace?: Trace): Check;
}

/** Another reading of a check in tension. It changes no figure, and is a warning where it would fail. */
export interface StricterRule extends Pick<Rule, "check" | "run"> {
  applies(setup: Setup): boolean;
  warning(utilisation: string): Text;
}

/** The largest utilisations, under their symbols. */
export interface Betas {
  readonly beta_N: number;
  readonly beta_N_s: number;
  readonly beta_N_conc: number;
  readonly beta_V: number;
  readonly beta_V_s: number;
  readonly beta_V_conc: number;
}

export interface Interaction {
  /** Its symbol is `beta_NV`. */
  readonly utilisation: number;
  readonly rule: string;
  /** True where the steel has a rule of its own, and that rule governs. A greater depth then does not help. */
  readonly steelGoverns?: boolean;
}

export interface DesignMethod<Of extends Layout = Layout> {
  /** The family of codes whose product data it takes. */
  readonly basis: Basis;
  /** The settings that it has a rule for. Any other is refused unless it is at its default: see refusals/settings.ts. */
  readonly honours: readonly SettingName[];
  /** The settings that it accepts although they change nothing, each with the reason why that is safe. */
  readonly ignores?: Readonly<Partial<Record<SettingName, string>>>;
  title(setup: Setup): string;
  clause(setup: Setup, subject: CheckName | "interaction"): string;
  /** Within tension, within shear and outside the interaction, the rows of the results keep this order. */
  readonly checks: readonly Rule<Of>[];
  readonly stricter?: readonly StricterRule[];
  /** Gives the method with another set of checks, where a setting calls for that. */
  variant?(setup: Setup): DesignMethod<Of>;
  /** Tension with shear. */
  combine(layout: Of, betas: Betas, trace?: Trace): Interaction;
  /** If `combine` does not use `beta_N_s` and `beta_V_s`: the steel checks that it covers. Any other is then refused. */
  readonly combinedSteel?: readonly CheckName[];
  /** Throws a `Refusal` for a product, or for values of its own settings, that it does not cover. */
  refuse(setup: Setup): void;
  /** The same, for a fault that is named before a setting that the method does not list. */
  refuseFirst?(setup: Setup): void;
  /** Adds the settings that its equations name to the inputs. */
  traceSettings(setup: Setup, trace: Trace): void;
  /** The product's resistances that its checks in tension and in shear read. */
  figures(setup: Setup): Record<Direction, readonly PropertyName[]>;
  /** Warnings that the design is outside the scope of the method. They are shown with every verdict. */
  scope(setup: Setup, shape: Shape): Text[];
  warnings(setup: Setup): Text[];
  assumptions(setup: Setup): Text[];
}

/** The shape of a layout, which does not depend on its loads. */
export interface Shape {
  readonly n: number;
  /** The most lines of anchors in either direction. */
  readonly lines: number;
  /** For exactly two anchors, their spacing along x and along y. Otherwise both are 0. */
  readonly pair: Point;
}

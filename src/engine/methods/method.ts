/** A design method: which checks it has, how they combine, what it refuses, and what a checker must be told. */
import type { PropertyName } from "../../catalog";
import type { Text } from "../../messages";
import type { Direction, Layout } from "../layouts/layout";
import type { Setup } from "../model/fastening";
import type { Check, CheckName } from "../model/modes";
import type { Trace } from "../working/trace";

export interface Rule<Of extends Layout = Layout> {
  readonly check: CheckName;
  /** Where it is another code's. Otherwise the method gives the clause. */
  readonly reference?: string;
  /** Absent: always. A check that does not apply has no row. */
  applies?(setup: Setup): boolean;
  /** Ends with `trace.result`. For a grid it must not depend on the size of the loads. */
  run(layout: Of, trace?: Trace): Check;
  /** For the steel in shear, whose resistance may depend on them: the check as it then stands, with its utilisation traced. */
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
}

export interface DesignMethod<Of extends Layout = Layout> {
  title(setup: Setup): string;
  clause(setup: Setup, subject: CheckName | "interaction"): string;
  /** Steel, pull-out, cone and splitting, then any others. */
  readonly tension: readonly Rule<Of>[];
  /** Steel, pry-out and edge, then any others. */
  readonly shear: readonly Rule<Of>[];
  /** Checks that stay out of the interaction. They are run only under loads, and may trace their own utilisation. */
  readonly others?: readonly Rule<Of>[];
  readonly stricter?: readonly StricterRule[];
  /** Where a setting calls for another set of checks. */
  variant?(setup: Setup): DesignMethod<Of>;
  /** Tension with shear. */
  combine(layout: Of, betas: Betas, trace?: Trace): Interaction;
  /** Throws a `Refusal` for settings that it cannot honour. */
  refuse(setup: Setup): void;
  /** Adds the settings that its equations name to the inputs. */
  traceSettings(setup: Setup, trace: Trace): void;
  /** The product's resistances that its checks in tension and in shear read. */
  figures(setup: Setup): Record<Direction, readonly PropertyName[]>;
  /** Where the result stands outside what the method vouches for. These travel with every verdict. */
  scope(setup: Setup, shape: Shape): Text[];
  warnings(setup: Setup): Text[];
  assumptions(setup: Setup): Text[];
}

/** Of a layout, whatever its loads. */
export interface Shape {
  readonly n: number;
  /** The most lines of anchors in either direction. */
  readonly lines: number;
  /** Of exactly two anchors, their spacing along x and along y; otherwise 0. */
  readonly pair: readonly [number, number];
}

/** The types of the library's results. They are the engine's, with strings in the place of messages. */
import type * as catalog from "../catalog";
import type * as engine from "../engine";
import type * as output from "../output";
import type { InStrings } from "./in-strings";

export type Anchor = InStrings<catalog.Anchor>;
export type Product = InStrings<catalog.Product>;
export type Check = InStrings<engine.Check>;
export type Evaluation = InStrings<output.Evaluation>;
export type Fastening = InStrings<engine.Fastening>;
export type Finding = InStrings<engine.Finding>;
export type Mode = InStrings<engine.Mode>;
export type Notices = InStrings<engine.Notices>;
export type Plate = InStrings<engine.Plate>;
export type PlateResult = InStrings<engine.PlateResult>;
export type Step = InStrings<engine.Step>;
export type Trace = InStrings<engine.Trace>;
export type Trial<Of extends engine.Setup = engine.Fastening> = InStrings<engine.Trial<Of>>;
export type Verdict = InStrings<engine.Verdict>;
export type Verification = InStrings<engine.Verification>;

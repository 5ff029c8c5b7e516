/**
 * The library. Every name here is a promise to keep: docs/library.md describes it and a test pins it.
 * The engine trusts its input, so make that with `readFastening` or `readPlate`, which check every limit.
 */
import * as catalog from "./catalog";
import * as engine from "./engine";
import * as input from "./input";
import { givingStrings, inStrings, type InStrings } from "./library/in-strings";

import * as output from "./output";

export { CATALOG_VERSION } from "./catalog";
export type { Concrete, PropertyName, Size } from "./catalog";
export { curingTime, FINDINGS, shearResistance, tensionResistance, workingTime } from "./engine";
export type { FindingCode, Loads, PlateLoads, SiteConditions, Status } from "./engine";
export { readOptions } from "./input";
export type { BriefCells, FasteningCells, Job, Options, PlateCells } from "./input";
export { PlateDesign } from "./library/plate-design";
export { Refusal } from "./messages";

export const PRODUCTS: readonly Product[] = catalog.PRODUCTS.map((product) => inStrings(product, true));
export const factAt = givingStrings(engine.factAt);

export const readFastening = givingStrings(input.readFastening);
export const readPlate = givingStrings(input.readPlate);
export const findAnchors = givingStrings(input.findAnchors);
export const findLeastDepth = givingStrings(input.findLeastDepth);

export const evaluate = givingStrings(output.evaluate);
export const assess = givingStrings(engine.assess);
export const explain = givingStrings(engine.explain);
export const noticesOf = givingStrings(engine.noticesOf);
export const plateNotices = givingStrings(engine.plateNotices);
export const shearModes = givingStrings(engine.shearModes);
export const tensionModes = givingStrings(engine.tensionModes);
export const reviewNote = (_setup: engine.Setup, verdict: Verdict): string => inStrings(engine.reviewNote(verdict));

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

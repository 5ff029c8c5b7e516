/**
 * The library. Every name here is a promise to keep: docs/library.md describes it and a test pins it.
 * The engine trusts its input, so make that with `readFastening` or `readPlate`, which check every limit.
 */
export { CATALOG_VERSION, PRODUCTS } from "./catalog";
export type { Anchor, Concrete, Product, PropertyName, Size } from "./catalog";

export { findAnchors, findLeastDepth, readFastening, readOptions, readPlate } from "./input";
export type { BriefCells, FasteningCells, Options, PlateCells } from "./input";

export { Refusal } from "./messages";

export { evaluate } from "./output";
export type { Evaluation, Job } from "./output";

export {
  assess,
  curingTime,
  explain,
  factAt,
  FINDINGS,
  noticesOf,
  PlateDesign,
  plateNotices,
  reviewNote,
  shearModes,
  shearResistance,
  tensionModes,
  tensionResistance,
  workingTime,
} from "./engine";
export type {
  Check,
  Fastening,
  Finding,
  FindingCode,
  Loads,
  Mode,
  Notices,
  Plate,
  PlateLoads,
  PlateResult,
  SiteConditions,
  Status,
  Step,
  Trace,
  Trial,
  Verdict,
  Verification,
} from "./engine";

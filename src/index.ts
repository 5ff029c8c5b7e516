/**
 * The library. Every name here is a promise to keep: docs/library.md describes it and a test pins it.
 * The engine trusts its input, so make that with `readFastening` or `readPlate`, which check every limit.
 */
import * as catalog from "./catalog";
import type { PropertyName } from "./catalog";
import * as engine from "./engine";
import type { Loads } from "./engine";
import * as input from "./input";
import type { FasteningCells, Job, Options, PlateCells } from "./input";
import { inStrings } from "./library/in-strings";
import type {
  Anchor,
  Evaluation,
  Fastening,
  Mode,
  Notices,
  Plate,
  Product,
  Trace,
  Trial,
  Verdict,
} from "./library/types";

import * as output from "./output";

export { CATALOG_VERSION } from "./catalog";
export type { Concrete, PropertyName, Size } from "./catalog";
export { curingTime, FINDINGS, shearResistance, tensionResistance, workingTime } from "./engine";
export type { FindingCode, Loads, PlateLoads, SiteConditions, Status } from "./engine";
export { readOptions } from "./input";
export type { BriefCells, FasteningCells, Job, Options, PlateCells } from "./input";
export { PlateDesign } from "./library/plate-design";
export type * from "./library/types";
export { Refusal } from "./messages";

export const PRODUCTS: readonly Product[] = catalog.PRODUCTS.map((product) => inStrings(product, true));

export const factAt = (anchor: Anchor, name: PropertyName, hef: number, h: number): number | string | undefined =>
  inStrings(engine.factAt(anchor, name, hef, h));

export const readFastening = (cells: FasteningCells, options: Options, purpose: "verdict" | "resistance"): Fastening =>
  inStrings(input.readFastening(cells, options, purpose));

export const readPlate = (cells: PlateCells, options: Options): Plate => inStrings(input.readPlate(cells, options));

export const findAnchors = (...args: Parameters<typeof input.findAnchors>): Trial[] =>
  inStrings(input.findAnchors(...args));

export const findLeastDepth = (...args: Parameters<typeof input.findLeastDepth>): Trial =>
  inStrings(input.findLeastDepth(...args));

export const evaluate = (job: Job, options?: Options): Evaluation => inStrings(output.evaluate(job, options));

export const assess = (fastening: Fastening, loads: Loads): Verdict => inStrings(engine.assess(fastening, loads));

export const reviewNote = (_setup: engine.Setup, verdict: Verdict): string => inStrings(engine.reviewNote(verdict));

export const explain = (...args: Parameters<typeof engine.explain>): Trace => inStrings(engine.explain(...args));

export const noticesOf = (fastening: Fastening, loads?: Loads): Notices =>
  inStrings(engine.noticesOf(fastening, loads));

export const plateNotices = (plate: Plate, trace: Trace): Notices => inStrings(engine.plateNotices(plate, trace));

export const tensionModes = (fastening: Fastening): Mode[] => inStrings(engine.tensionModes(fastening));

export const shearModes = (fastening: Fastening): Mode[] => inStrings(engine.shearModes(fastening));

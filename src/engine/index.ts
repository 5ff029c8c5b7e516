export { leverArmOption } from "./layouts/lever-arm";
export { compressionZone } from "./layouts/plate/normal-forces";
export * from "./limits/distances";
export { basisOfMethod, methodTitle } from "./methods";
export { annexFactors } from "./methods/european/annexes";
export { categoryNeeded } from "./methods/european/seismic";
export { powerRule, steelRule } from "./methods/interaction";
export * from "./model/fastening";
export * from "./model/findings";
export {
  type Check,
  type CheckName,
  CHECKS,
  EDGE_NOTES,
  isBasicCheck,
  type Mode,
  weaker,
  weakest,
} from "./model/modes";
export { type Plate, type PlateLoads, type Point, scaledLoads } from "./model/plate";
export * from "./model/settings";
export { checkData, isForeignSetting, needsOtherMethod } from "./refusals/settings";
export { checkFastening, checkPlate } from "./refusals/setup";
export type { Choice, Problem, Trial } from "./search/depths";
export * from "./search/problems";
export * from "./search/select";
export * from "./site/site";
export { checksItself } from "./steel-plate";
export { plateNote } from "./steel-plate/en1993-1-8";
export { barsName, type BarsNeeded, barsNeeded } from "./verdict/bars-needed";
export {
  hasBarsAtShank,
  hasBarsOfUnknownLength,
  inLeastThickness,
  inOversizedHoles,
  mayHaveOversizedHoles,
  withLegsClear,
} from "./verdict/doubts";
export { explain } from "./verdict/explain";
export { cornerName, cornersOf, LONE_ANCHOR_LIMIT } from "./verdict/lone-anchor";
export {
  acceptedCodes,
  acceptedTexts,
  loadWarnings,
  type Notices,
  noticesOf,
  plateNotices,
  plateWarnings,
} from "./verdict/notices";
export { type Doubt, OtherReadings, weigh } from "./verdict/other-readings";
export { PlateDesign, type PlateResult } from "./verdict/plate-design";
export {
  assess,
  byEtag,
  REVIEW_MARGIN,
  reviewNote,
  uncheckedFigures,
  uncheckedNote,
  settled,
  sheetCauses,
  type Verdict,
  withFindings,
} from "./verdict/review";
export { scopeWarnings } from "./verdict/scope";
export { gridInKips, UNITS_UNSAID } from "./verdict/unsaid-units";
export type { Verification } from "./verdict/verification";
export * from "./verdict/verify";
export {
  constant,
  type Expression,
  formulaText,
  mapSymbols,
  type Operation,
  operation,
  parseFormula,
  symbolsIn,
} from "./working/expression";
export { formulaValue } from "./working/formula-value";
export { radians } from "./working/step";
export { type Limit, type Step, Trace } from "./working/trace";

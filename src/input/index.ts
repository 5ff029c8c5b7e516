export { CATALOG_FAMILIES } from "./products/catalog-names";
export { type Cell, isBlank, listOfCells, type Matrix, ZERO_HINT } from "./cells/cells";
export { type Combination, Combinations, noLoads } from "./loads/combinations";
export { takeApart } from "./products/designation";
export type { Family, Variant } from "./products/family";
export { type FasteningCells, type GivenLoads, readFastening, readLoads, settingsFor } from "./arguments/fastening";
export { LOAD_NAMES } from "./loads/axes";
export { type Export, recogniseExport } from "./loads/recognise";
export { missingLoads } from "./loads/missing-loads";
export type { LoadRow } from "./loads/row";
export { type Accident, ACCIDENTS, namesText } from "./loads/row-kinds";
export { unfactoredFinding } from "./loads/unfactored";
export { matchNames, NO_ROWS, ROW_LISTS, type RowKind } from "./loads/row-lists";
export { accidentName, type RowSituations, type RowVariant, Situations } from "./loads/situations";
export { ordinaryOf } from "./arguments/ordinary";
export { type Axes, AXES } from "./options/tables";
export { PlateSchedule, type ScheduledPlate } from "./tables/plate-schedule";
export { CELSIUS, FORCE, LENGTH, MOMENT, type Quantity, readNumber, STRESS } from "./cells/numbers";
export { readOptions, readSpecOptions, readUnits } from "./options/read";
export type { Situation, Topic } from "./options/declare";
export { type OptionName, OPTIONS, type Options, type OptionSpec } from "./options/options";
export { type OwnCatalog, readOwnCatalog } from "./own-products/catalog";
export { OWN_COLUMNS, type OwnColumnName } from "./own-products/columns";
export {
  type PlateCells,
  plateUnder,
  readLoadedPlate,
  readPlate,
  readPlateForRows,
  readPoints,
} from "./arguments/plate";
export {
  allFamilies,
  anchorFor,
  givenDepth,
  inSteel,
  mortarOf,
  readFamily,
  readSize,
  sizesOf,
} from "./products/products";
export { type Fixing, Schedule, SCHEDULE_COLUMNS } from "./tables/schedule";
export { type BriefCells, findAnchors, findLeastDepth } from "./arguments/selection";
export { findPlateAnchors, type PlateBriefCells } from "./arguments/plate-selection";
export { readSite } from "./arguments/site";
export { SIZE_LIMITS } from "./cells/size-limits";
export { type Placed, readSpec, type SpecRequest } from "./arguments/spec";
export { concreteFor } from "./arguments/concrete";
export { readConcrete, readCracked } from "./cells/words";
export { headingOf, PSI_C_CLASSES } from "./own-products/columns";
export { marksText } from "./own-products/marks";
export { under } from "./units/system";
export * from "./job/job";
export * from "./job/read";
export { helpOf } from "./options/declare";

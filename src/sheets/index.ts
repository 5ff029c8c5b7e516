export { refuseLostDoubts, refuseOpen } from "./doubts";
export {
  FASTENING_FUNCTIONS,
  type Formula,
  type FormulaExtras,
  formulaFor,
  type FunctionName,
  PLATE_FUNCTIONS,
} from "./formula";
export { drawFastening, type Views } from "./drawing/fastening";
export { drawPlate } from "./drawing/plate";
export { reportDrawing } from "./drawing/report";
export { type Drawing, sideBySide } from "./drawing/svg";
export type { ReportPicture } from "./layout/sections";
export { unguarded } from "./layout/guards";
export * as theme from "./layout/theme";
export { plainLoads, plainOptions } from "./plain-loads";
export { liveReport } from "./reports/live";
export { standaloneReport, whyNoStandalone } from "./reports/standalone";
export { type BillExtras, billOfMaterials } from "./templates/bill";
export { checkSheet } from "./templates/check";
export { comparisonSheet } from "./templates/comparison";
export { installationSheet } from "./templates/installation";
export { loadTableSheet } from "./templates/load-table";
export { catalogProductSheet, OWN_PRODUCTS_RANGE, ownProductsSheet } from "./templates/own-products";
export { plateSheet } from "./templates/plate";
export { type PlateScheduleInput, plateScheduleSheet, type RowLists } from "./templates/plate-schedule";
export { SCHEDULE_RANGE, scheduleSheet } from "./templates/schedule";
export { OUTSIDE_LIMITS } from "./reports/native-steps";
export { paperFor } from "./units";

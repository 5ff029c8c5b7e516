export { ignoredNote, type RowResult, type RowResults } from "./beside-input";
export * from "./catalog";
export * from "./checked-job";
export { evaluate, type Evaluation } from "./evaluate";
export * from "./fastening";
export { ordinaryWarnings } from "./fixing-notes";
export { fixingVerdict } from "./fixing-verdict";
export * from "./plate";
export { readingNotes } from "./plate-notes";
export * from "./plate-schedule";
export { PlateChecks, type WorstCombination } from "./plate-verdict";
export * from "./schedule";
export { SEARCHED } from "./searched-words";
export * from "./site";
export { HEADINGS, type Table } from "./table";
export { type CheckLine, checkLines, overallNote, verificationTable } from "./verification";
export { VERSION, versionText } from "./version";
export { defaultIn, entryIn } from "./units/figures";
export {
  refusalIn,
  type ShownLimit,
  type ShownStep,
  tableIn,
  type TableName,
  type Working,
  workingIn,
} from "./units/results";

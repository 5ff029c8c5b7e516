export { ignoredNote } from "./beside-input";
export * from "./catalog";
export { evaluate, type Evaluation, type Job } from "./evaluate";
export * from "./fastening";
export { fixingVerdict } from "./fixing-verdict";
export * from "./plate";
export { readingNotes } from "./plate-notes";
export * from "./plate-schedule";
export { PlateChecks, worstCombination, type WorstCombination } from "./plate-verdict";
export { scheduleTable } from "./schedule";
export { HEADINGS, type Table } from "./table";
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

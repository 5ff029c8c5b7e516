/** What a report is made from. Cells are as the worksheet functions take them. */
import type { Job, Matrix, Options, TitleBlock } from "../input";

export type Paper = "A4" | "Letter";

/** How much a schedule's report gives of each row: its whole calculation, its summary page, or its line alone. */
export type Detail = "full" | "summary" | "contents";

export interface JobRequest {
  readonly job: Job;
  readonly paper?: Paper;
}

export interface TableRequest {
  readonly options?: Options;
  readonly title?: TitleBlock;
  readonly paper?: Paper;
  readonly detail?: Detail;
  /** The number that the table's first row has on its sheet. */
  readonly firstRow?: number;
}

export interface ScheduleRequest extends TableRequest {
  readonly schedule: Matrix;
}

export interface PlateScheduleRequest extends TableRequest {
  readonly plates: Matrix;
  readonly loads: Matrix;
}

export type ReportRequest = JobRequest | ScheduleRequest | PlateScheduleRequest;

/** One fixing or one base plate, as the user entered it. A formula, the pane's form, a sheet and a report each describe one. */
import type { Finding } from "../../engine";
import { shown, UNITS } from "../../messages";
import type { FasteningCells } from "../arguments/fastening";
import type { PlateCells } from "../arguments/plate";
import type { Cell, Matrix } from "../cells/cells";
import type { OptionName } from "../options/options";

/** The names of a job's options. Its own products, its crack state and its thickness have fields of their own. */
export type JobOption = Exclude<OptionName, "catalog" | "cracked" | "thickness">;

export interface TableInWorkbook {
  /** As a formula on any sheet would write it, such as "'Own products'!$A$1:$AF$60". */
  readonly reference: string;
  readonly rows: Matrix;
}

export interface TitleBlock {
  readonly project?: string;
  /** What is fixed, such as "Handrail post, level 3". */
  readonly subject?: string;
  readonly reference?: string;
  readonly designer?: string;
  readonly checker?: string;
  readonly date?: string;
}

/** A finding of the cell that a job was loaded from, which the job's own input does not show. */
export interface CarriedFinding extends Finding {
  readonly text: string;
}

/** The carried text was written in either system of units. */
export const isSameFinding = (carried: CarriedFinding, { text }: Finding): boolean =>
  UNITS.some((units) => shown(text, units) === carried.text);

/** What a job holds besides the arguments of its worksheet function. */
interface JobDetails {
  readonly options?: Readonly<Partial<Record<JobOption, Cell>>>;
  /** The table of own products. */
  readonly catalog?: TableInWorkbook;
  /** Of the concrete at installation, in °C. */
  readonly siteTemperature?: Cell;
  readonly title?: TitleBlock;
  readonly findings?: readonly CarriedFinding[];
}

/** It has the arguments of CHECK, by their names. */
export interface FixingJob extends FasteningCells, JobDetails {
  readonly NEd?: Cell;
  readonly VEd?: Cell;
}

/** It has the arguments of PLATE, by their names. */
export interface PlateJob extends PlateCells, JobDetails {
  /** The whole table as it was given, with its headings. */
  readonly loads: Cell;
}

/** Plain data that can be saved as JSON. Each value is as a cell holds it, such as 125 or "12,5 cm". */
export type Job = FixingJob | PlateJob;

export const isPlateJob = (job: Job): job is PlateJob => "anchors" in job;

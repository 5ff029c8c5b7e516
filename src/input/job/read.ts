/** Reads the parts of a job by the rules of the worksheet functions. A reader throws a `Refusal` for what is wrong. */
import type { Fastening, Plate } from "../../engine";
import { type GivenLoads, readFastening, readLoads } from "../arguments/fastening";
import { readPlateForRows } from "../arguments/plate";
import { isBlank, type Value } from "../cells/cells";
import { Combinations } from "../loads/combinations";
import type { Options } from "../options/options";
import { readOptions } from "../options/read";
import type { FixingJob, Job, JobOption, PlateJob } from "./job";

/** The options that are neither blank nor a dash, as names with their values. */
export const givenOptions = ({ options = {} }: Pick<Job, "options">) =>
  Object.entries(options).filter(([, value]) => !isBlank(value) && value !== "-") as [JobOption, Value][];

export const optionsOf = (job: Pick<Job, "options" | "catalog">): Options =>
  readOptions([...givenOptions(job).flat(), ...(job.catalog ? ["catalog", job.catalog.rows] : [])]);

/** As CHECK reads it. With the purpose "resistance", as NRD reads it. */
export const fasteningOf = (job: FixingJob, purpose: "verdict" | "resistance" = "verdict"): Fastening =>
  readFastening(job, optionsOf(job), purpose);

export const loadsOf = (job: FixingJob): GivenLoads => readLoads(job.NEd, job.VEd, optionsOf(job));

export const plateOf = (job: PlateJob): Plate => readPlateForRows(job, optionsOf(job));

export const combinationsOf = (job: Pick<PlateJob, "loads" | "options">): Combinations =>
  new Combinations(job.loads, optionsOf(job));

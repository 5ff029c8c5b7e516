/** The anchors that pass for the form's design or plate. */
import type { Setup, Trial } from "../../engine";
import { findAnchors, findPlateAnchors, isPlateJob, optionsOf, type TableInWorkbook } from "../../input";
import { attempt, Refusal } from "../../messages";
import type { Form, Subject } from "./form";
import { searchJobOf } from "./job";

/** For a plate, it also names the combination that governs. */
export type Found = Trial<Setup> & { readonly combination?: string };

export const search = (form: Form, catalog: TableInWorkbook | undefined, subject: Subject): Found[] | Refusal =>
  attempt(() => {
    const job = searchJobOf(form, catalog, subject);
    if (isPlateJob(job)) return findPlateAnchors(job.loads, job, optionsOf(job));
    return findAnchors({ ...job, NEd: job.NEd, VEd: job.VEd }, optionsOf(job));
  });

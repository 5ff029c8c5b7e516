/** The anchors that pass for the form's design or plate. */
import type { Setup, Trial } from "../../engine";
import { findAnchors, findPlateAnchors } from "../../input";
import { attempt, Refusal } from "../../messages";
import { optionsOf, type TableInWorkbook } from "../../sheets";
import { briefOf, plateBriefOf, readingOptions } from "./designs";
import type { Form, Subject } from "./form";
import { parseTable } from "./text-table";

/** A plate's names the combination that governs. */
export type Found = Trial<Setup> & { readonly combination?: string };

export const search = (form: Form, catalog: TableInWorkbook | undefined, subject: Subject): Found[] | Refusal =>
  attempt(() => {
    if (subject === "fastening") {
      const brief = briefOf(form, catalog);
      return findAnchors({ ...brief, NEd: brief.NEd, VEd: brief.VEd }, optionsOf(brief));
    }
    const brief = plateBriefOf(form, catalog);
    return findPlateAnchors(parseTable(form.loads, "loads"), brief, { ...optionsOf(brief), ...readingOptions(form) });
  });

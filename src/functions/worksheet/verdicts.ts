/** Fastenings under their loads: one, the search for one, and a whole schedule. */
import { verify as verifyLoads } from "../../engine";
import { findAnchors, findLeastDepth, readLoads, Schedule } from "../../input";
import { checkJob, scheduleTable, suggestTable, verificationTable } from "../../output";
import { answerIn, rowsIn } from "../answer";
import { loaded } from "../arguments";

/**
 * Utilisation under tension and shear, 1 being the limit. Use CHECK for the verdict.
 * @customfunction UTIL
 * @helpurl https://localhost:3000/help/UTIL.html
 * @param NEd Design tension per anchor, in kN (US: kip). Negative is compression, and counts as none.
 * @param VEd Design shear per anchor, in kN (US: kip).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in). Omitted: the typical or only depth.
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param spacings In mm (US: in): one value for a pair along edge 1, two for 2 x 2 anchors.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function util(
  NEd: any,
  VEd: any,
  product: any,
  size: any,
  hef?: any,
  concrete?: any,
  cracked?: any,
  thickness?: any,
  edges?: any[][],
  spacings?: any[][],
  options?: any[][][],
): number {
  return answerIn(
    "plain",
    options,
    (given) =>
      verifyLoads(
        loaded({ product, size, hef, concrete, cracked, thickness, edges, spacings }, given),
        readLoads(NEd, VEd, given),
      ).utilisation,
  );
}

/**
 * OK, FAIL, or REVIEW where a pass rests on something to confirm, which VERIFY names.
 * @customfunction CHECK
 * @helpurl https://localhost:3000/help/CHECK.html
 * @param NEd Design tension per anchor, in kN (US: kip). Negative is compression, and counts as none.
 * @param VEd Design shear per anchor, in kN (US: kip).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in). Omitted: the typical or only depth.
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param spacings In mm (US: in): one value for a pair along edge 1, two for 2 x 2 anchors.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function check(
  NEd: any,
  VEd: any,
  product: any,
  size: any,
  hef?: any,
  concrete?: any,
  cracked?: any,
  thickness?: any,
  edges?: any[][],
  spacings?: any[][],
  options?: any[][][],
): string {
  const job = { NEd, VEd, product, size, hef, concrete, cracked, thickness, edges, spacings };
  return answerIn("plain", options, (given) => checkJob(job, given).status);
}

/**
 * Table of every check with its action, resistance and utilisation, and the verdict.
 * @customfunction VERIFY
 * @helpurl https://localhost:3000/help/VERIFY.html
 * @param NEd Design tension per anchor, in kN (US: kip). Negative is compression, and counts as none.
 * @param VEd Design shear per anchor, in kN (US: kip).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in). Omitted: the typical or only depth.
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param spacings In mm (US: in): one value for a pair along edge 1, two for 2 x 2 anchors.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function verify(
  NEd: any,
  VEd: any,
  product: any,
  size: any,
  hef?: any,
  concrete?: any,
  cracked?: any,
  thickness?: any,
  edges?: any[][],
  spacings?: any[][],
  options?: any[][][],
): any[][] {
  const job = { NEd, VEd, product, size, hef, concrete, cracked, thickness, edges, spacings };
  return answerIn("VERIFY", options, (given) => verificationTable(checkJob(job, given)));
}

/**
 * Least embedment depth, in whole mm (US: eighths of an inch), whose CHECK is OK.
 * @customfunction HEFMIN
 * @helpurl https://localhost:3000/help/HEFMIN.html
 * @param NEd Design tension per anchor, in kN (US: kip). Negative is compression, and counts as none.
 * @param VEd Design shear per anchor, in kN (US: kip).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param spacings In mm (US: in): one value for a pair along edge 1, two for 2 x 2 anchors.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function hefmin(
  NEd: any,
  VEd: any,
  product: any,
  size: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  spacings?: any[][],
  options?: any[][][],
): number {
  return answerIn(
    "mm",
    options,
    (given) =>
      findLeastDepth({ NEd, VEd, product, size, concrete, cracked, thickness, edges, spacings }, given).fastening.hef,
  );
}

/**
 * Table of the anchors whose CHECK is OK, each at its least depth, smallest hole first.
 * @customfunction SUGGEST
 * @helpurl https://localhost:3000/help/SUGGEST.html
 * @param NEd Design tension per anchor, in kN (US: kip). Negative is compression, and counts as none.
 * @param VEd Design shear per anchor, in kN (US: kip).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param spacings In mm (US: in): one value for a pair along edge 1, two for 2 x 2 anchors.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function suggest(
  NEd: any,
  VEd: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  spacings?: any[][],
  options?: any[][][],
): any[][] {
  return answerIn("SUGGEST", options, (given) =>
    suggestTable(findAnchors({ NEd, VEd, concrete, cracked, thickness, edges, spacings }, given)),
  );
}

/**
 * Checks a whole table of fixings. The result stands row for row beside it.
 * @customfunction SCHEDULE
 * @helpurl https://localhost:3000/help/SCHEDULE.html
 * @param table With headings: product, size, hef, concrete, cracked, thickness, c1 to c4, s1, s2, NEd, VEd, and any option.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function schedule(table: any[][], options?: any[][][]): any[][] {
  return answerIn("plain", options, (given) => {
    const schedule = new Schedule(table, given);
    return rowsIn("SCHEDULE", scheduleTable(schedule), schedule);
  });
}

/** The search for a base plate's anchors. */
import { findPlateAnchors } from "../../input";
import { suggestTable } from "../../output";
import { answerIn } from "../answer";

/**
 * Table of the anchors that are OK under all of a base plate's combinations, each at its least depth.
 * @customfunction PLATESUGGEST
 * @helpurl https://localhost:3000/help/PLATESUGGEST.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function platesuggest(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const cells = { anchors, plate, concrete, cracked, thickness, edges };
  return answerIn("SUGGEST", options, (given) => suggestTable(findPlateAnchors(loads, cells, given)));
}

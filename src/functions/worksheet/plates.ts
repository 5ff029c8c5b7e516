/** Base plates. */
import { PlateSchedule, readLoadedPlate } from "../../input";
import {
  checkJob,
  plateCheckTable,
  plateExplainTable,
  plateForcesTable,
  plateScheduleTable,
  plateUtilisations,
  plateWarningsColumn,
  verificationTable,
} from "../../output";
import { answerIn, rowsIn } from "../answer";

/**
 * Table of a rigid base plate's checks under its worst load combination.
 * @customfunction PLATE
 * @helpurl https://localhost:3000/help/PLATE.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function plate(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("VERIFY", options, (given) => verificationTable(checkJob(job, given)));
}

/**
 * Column of a rigid base plate's utilisation under each load combination.
 * @customfunction PLATEUTIL
 * @helpurl https://localhost:3000/help/PLATEUTIL.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function plateutil(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("notes", options, (given) => plateUtilisations(...readLoadedPlate(loads, job, given)));
}

/**
 * Table of the anchor forces and the compression, in kN (US: kip), under the worst load combination.
 * @customfunction PLATEFORCES
 * @helpurl https://localhost:3000/help/PLATEFORCES.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function plateforces(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("PLATEFORCES", options, (given) => plateForcesTable(checkJob(job, given)));
}

/**
 * Table of every step of a base plate's worst load combination, then its warnings and assumptions.
 * @customfunction PLATEEXPLAIN
 * @helpurl https://localhost:3000/help/PLATEEXPLAIN.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function plateexplain(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("EXPLAIN", options, (given) => plateExplainTable(checkJob(job, given)));
}

/**
 * A base plate's verdict under each load combination. The result stands row for row beside the loads.
 * @customfunction PLATECHECK
 * @helpurl https://localhost:3000/help/PLATECHECK.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function platecheck(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("PLATECHECK", options, (given) => plateCheckTable(...readLoadedPlate(loads, job, given)));
}

/**
 * Column of a base plate's warnings, then its assumptions. For refused input, the reason.
 * @customfunction PLATEWARNINGS
 * @helpurl https://localhost:3000/help/PLATEWARNINGS.html
 * @param loads A row of N, Vx, Vy (kN; US: kip), Mx, My, Mz (kNm; US: kip·ft) for each combination. With headings: in any order, with names, or as exported.
 * @param anchors A row of x and y for each anchor, in mm (US: in) from the plate's centre.
 * @param plate Its lengths along x and y, in mm (US: in).
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in).
 * @param concrete Strength class, such as "C30/37", or for ACI 318 "4000 psi".
 * @param cracked TRUE for cracked concrete, FALSE for non-cracked.
 * @param thickness Of the concrete member, in mm (US: in). Omitted: the least allowed.
 * @param edges Up to four edge distances in mm (US: in), from the outermost anchors: edge 1 (-y), 2 (+x), 3 (+y), 4 (-x). "-" for none.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function platewarnings(
  loads: any[][],
  anchors: any[][],
  plate: any[][],
  product: any,
  size: any,
  hef: any,
  concrete: any,
  cracked: any,
  thickness?: any,
  edges?: any[][],
  options?: any[][][],
): any[][] {
  const job = { loads, anchors, plate, product, size, hef, concrete, cracked, thickness, edges };
  return answerIn("notes", options, (given) => plateWarningsColumn(job, given));
}

/**
 * Checks every base plate of a building under its supports' combinations. The result stands row for row beside the plates.
 * @customfunction PLATESCHEDULE
 * @helpurl https://localhost:3000/help/PLATESCHEDULE.html
 * @param plates With headings: support, lx, ly, product, size, hef, concrete, cracked, thickness, c1 to c4, s1, s2, and any option.
 * @param loads A row for each support and combination, with headings. For an analysis program's table, give the option axes.
 * @param options Names and values ("axes","reactions Z up"), text ("steel=8.8; turn=90"), or a two-column range.
 */
export function plateschedule(plates: any[][], loads: any[][], options?: any[][][]): any[][] {
  return answerIn("plain", options, (given) => {
    const schedule = new PlateSchedule(plates, loads, given);
    return rowsIn("PLATESCHEDULE", plateScheduleTable(schedule), schedule);
  });
}

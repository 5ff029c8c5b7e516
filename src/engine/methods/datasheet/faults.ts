/** The known ways in which a sheet's method is more generous than the code that it simplifies. */
import type { Text } from "../../../messages";
import { anchorCount, edgesWithin, type Fastening, nextSide, previousSide, SIDES } from "../../model/fastening";

function hasCorner({ edges }: Fastening): boolean {
  return SIDES.some((side) => {
    const reach = 1.5 * edges[side];
    return reach < Infinity && Math.min(edges[nextSide(side)], edges[previousSide(side)]) < reach;
  });
}

function isNarrow({ anchor, edges, hef, h }: Fastening): boolean {
  const reach = Math.max(1.5 * hef, anchor.cracked ? 0 : anchor.ccrsp.at(hef, h));
  return Math.max(edges[0], edges[2]) < reach || Math.max(edges[1], edges[3]) < reach;
}

export function sheetFaults(fastening: Fastening, direction: "tension" | "shear"): Text[] {
  const hasEdge = edgesWithin(fastening.edges, Infinity) > 0;
  const subject = direction === "tension" ? "sheet's tension" : hasEdge && "sheet's edge";
  const faults = fastening.anchor.product.cautions.filter(({ when }) => when === subject).map(({ text }) => text);
  const method = fastening.anchor.product.sheet?.method;
  if (direction === "shear" && method === "simplified" && hasCorner(fastening)) {
    faults.push("At a corner the sheet ignores the side edge's cut into the shear cone.");
  }
  if (direction === "shear" && method === "cc" && anchorCount(fastening.grid) > 1) {
    faults.push("The CC method has no pry-out check, which can govern a group.");
  }
  if (direction === "tension" && fastening.anchor.cracked && !fastening.settings.splittingBars) {
    faults.push("The sheet leaves splitting to bars, and splittingBars is FALSE.");
  }
  if (isNarrow(fastening)) faults.push("The sheet's factors overstate a narrow member.");
  return faults;
}

export const SIMPLER_FACTORS = "The sheet's simplified factors are more generous here than the code's.";

/** The known ways in which a sheet's method is more generous than the code that it simplifies. */
import type { Text } from "../../../messages";
import { memberOf } from "../../member";
import { anchorCount, type Fastening } from "../../model/fastening";

function hasCorner(fastening: Fastening): boolean {
  const member = memberOf(fastening);
  return member.freeEdges.some((side) => {
    const { c_a, c_b } = member.sideDistances(side);
    return Math.min(c_a, c_b) < 1.5 * member.distanceTo(side);
  });
}

function isNarrow(fastening: Fastening): boolean {
  const { anchor, hef, h } = fastening;
  const [c_1, c_2, c_3, c_4] = memberOf(fastening).asRectangle();
  const reach = Math.max(1.5 * hef, anchor.cracked ? 0 : anchor.ccrsp.at(hef, h));
  return Math.max(c_1, c_3) < reach || Math.max(c_2, c_4) < reach;
}

export function sheetFaults(fastening: Fastening, direction: "tension" | "shear"): Text[] {
  const hasEdge = memberOf(fastening).nearestEdge() < Infinity;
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

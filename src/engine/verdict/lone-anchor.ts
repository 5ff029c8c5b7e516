/** The check of a group averages its weakest anchor with the others. So each anchor is also checked alone, with its own force and edges. */
import { kN, listOf, message, ratio, type Text } from "../../messages";
import { GridLayout } from "../layouts/grid/grid";
import { leverOfPart } from "../layouts/plate/compression-line";
import type { PlateLayout } from "../layouts/plate/plate";
import { type Member, memberOf, memberUnder } from "../member";
import { basisOfMethod } from "../methods";
import type { Edges, Fastening, Loads, Setup, Side } from "../model/fastening";
import { weakest } from "../model/modes";
import type { Plate, Point } from "../model/plate";
import { type Verification, verifyLayout } from "./verification";
import { shearModes, tensionModes } from "./verify";

/** It allows for some redistribution between the anchors, and is this project's judgement. */
export const LONE_ANCHOR_LIMIT = 1.1;

export interface LoneAnchor {
  /** Such as "Anchor 3". */
  readonly name: string;
  readonly loads: Loads;
  readonly verification: Verification;
}

const ONE = { columns: 1, rows: 1, s1: 0, s2: 0 };

function alone(whole: Setup, edges: Edges, angle: number): Fastening {
  const { anchor, hef, concrete, h, settings, assumed } = whole;
  const fastening = { anchor, hef, concrete, h, edges, settings, assumed, grid: ONE, angle };
  // Only bars for shear need the whole fastening: see `wholeOf`. Without that field the object is quicker to use.
  return settings.shearBars ? Object.assign(fastening, { whole }) : fastening;
}

const isBetween = (member: Member, a: Side, b: Side) => member.distanceTo(a) + member.distanceTo(b) < Infinity;

export interface Corner {
  readonly fastening: Fastening;
  /** The edges from which it is the farthest anchor of its row or column. */
  readonly farFrom: readonly Side[];
}

/** The corners of a grid that may hold its weakest anchor. Far from edges, an anchor alone has no less than its share. */
export function cornersOf(fastening: Fastening): Corner[] {
  const { grid, angle, settings } = fastening;
  const member = memberOf(fastening);
  if (!settings.loneAnchor || grid.columns * grid.rows === 1 || member.nearestEdge() === Infinity) return [];
  const ends = (count: number, a: Side, b: Side): Side[][] =>
    count > 1 && isBetween(member, a, b) ? [[a], [b]] : [[]];
  const [width, height] = [(grid.columns - 1) * grid.s1, (grid.rows - 1) * grid.s2];
  const corners: Corner[] = [];
  for (const x of ends(grid.columns, 1, 3)) {
    for (const y of ends(grid.rows, 2, 0)) {
      const farFrom = x.concat(y);
      const at = (side: Side) =>
        member.distanceTo(side) + (farFrom.includes(side) ? (side % 2 === 0 ? height : width) : 0);
      corners.push({ fastening: alone(fastening, [at(0), at(1), at(2), at(3)], angle), farFrom });
    }
  }
  return corners;
}

export function cornerName({ fastening, farFrom }: Corner): string {
  const near = memberOf(fastening).freeEdges.flatMap((side) => (farFrom.includes(side) ? [] : side + 1));
  return `The anchor nearest to edge${near.length > 1 ? "s" : ""} ${listOf(near, "and")}`;
}

const isWorse = ({ utilisation }: Verification, worst: LoneAnchor | undefined) =>
  utilisation > (worst?.verification.utilisation ?? LONE_ANCHOR_LIMIT);

/**
 * How many times the group's utilisation a lone anchor can have. It has at least half a full width along each axis, so n
 * anchors in a row have at most 2·n − 1 times its area; a change of ETAG's power adds up to 15 %. A narrow member's
 * substitute dimensions, blow-out, bars and ACI 318 have no such bound.
 */
export function loneAnchorBound(fastening: Fastening): number {
  const { anchor, grid, settings } = fastening;
  const member = memberOf(fastening);
  const isNarrow = isBetween(member, 0, 2) || isBetween(member, 1, 3);
  const hasBars = (settings.tensionBars ?? settings.shearBars) !== undefined;
  const isUnbounded =
    isNarrow || hasBars || anchor.product.kind === "headed" || basisOfMethod(settings.method) !== "European";
  return isUnbounded ? Infinity : 1.15 * (2 - 1 / grid.columns) * (2 - 1 / grid.rows);
}

/** The worst that is over the limit. */
export function loneAnchorOfGrid(fastening: Fastening, loads: Loads): LoneAnchor | undefined {
  let worst: LoneAnchor | undefined;
  let whole: GridLayout | undefined;
  for (const corner of cornersOf(fastening)) {
    whole ??= new GridLayout(fastening, loads);
    // The grid's forces include those of a restraint moment.
    const own = { N: whole.N[0] || -whole.C[0], V: loads.V };
    const verification = verifyLayout(new GridLayout(corner.fastening, own, { whole, z: Infinity }));
    if (isWorse(verification, worst)) worst = { name: cornerName(corner), loads: own, verification };
  }
  return worst;
}

/** One anchor of a plate, with its least resistances for shear in any direction. */
interface AnchorAlone {
  readonly edges: Edges;
  readonly N_Rd: number;
  readonly V_Rd: number;
}

export class LoneAnchorsOfPlate {
  private readonly anchors: readonly AnchorAlone[];
  /** The most that a rule for tension with shear gives, divided by βN + βV. It is above 1 only with bars. */
  private readonly excess: number;

  constructor(private readonly plate: Plate) {
    this.excess = (plate.settings.tensionBars ?? plate.settings.shearBars) ? Math.SQRT2 : 1;
    const member = memberUnder(plate);
    const points = plate.settings.loneAnchor && plate.points.length > 1 ? plate.points : [];
    this.anchors = points.map((point) => {
      const own = member.seenFrom([point]);
      // An anchor alone is checked as a grid of one, in the rectangle that the member's free edges enclose.
      const edges: Edges = [own.distanceTo(0), own.distanceTo(1), own.distanceTo(2), own.distanceTo(3)];
      const directions = own.freeEdges.includes(0) ? own.freeEdges : [0, ...own.freeEdges];
      const shear = directions.flatMap((side) => shearModes(alone(plate, edges, 90 * side)));
      const N_Rd = weakest(tensionModes(alone(plate, edges, 0))).resistance ?? 0;
      return { edges, N_Rd, V_Rd: weakest(shear).resistance ?? 0 };
    });
  }

  /** The worst that is over the limit. */
  worst(whole: PlateLayout): LoneAnchor | undefined {
    const { shear, normal } = whole;
    let worst: LoneAnchor | undefined;
    for (let i = 0; i < this.anchors.length; i++) {
      const { edges, N_Rd, V_Rd } = this.anchors[i] as AnchorAlone;
      const N = whole.N[i] as number;
      const V = whole.V[i] as number;
      if (((N && N / N_Rd) + (V && V / V_Rd)) * this.excess <= LONE_ANCHOR_LIMIT) continue;
      const { x, y } = this.plate.points[i] as Point;
      const angle = (Math.atan2(shear.Vx[i] as number, -(shear.Vy[i] as number)) * 180) / Math.PI;
      const z = leverOfPart(this.plate, normal, { x, y }, Math.hypot(x - normal.centre.x, y - normal.centre.y));
      const verification = verifyLayout(new GridLayout(alone(this.plate, edges, angle), { N, V }, { whole, z }));
      if (isWorse(verification, worst)) worst = { name: `Anchor ${i + 1}`, loads: { N, V }, verification };
    }
    return worst;
  }
}

/** `basis` names the check that passes. */
export function loneAnchorNote({ name, loads: { N, V }, verification }: LoneAnchor, basis: string): Text {
  const forces = listOf(
    [...(N > 0 ? [message`${kN(N)} of tension`] : []), ...(V ? [message`${kN(Math.abs(V))} of shear`] : [])],
    "and",
  );
  return message`${name}, alone with its own edges and ${forces}, has ${ratio(verification.utilisation)}
    (${verification.governing}). ${basis} of the group passes, by averaging that anchor with the others. Give it more
    room or less load, or set loneAnchor to FALSE to accept the group's check.`;
}

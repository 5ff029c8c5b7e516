/** A group averages its weak anchor with the others. So each anchor is also checked alone, with its own force and edges. */
import { kN, listOf, message, ratio, type Text } from "../../messages";
import { GridLayout } from "../layouts/grid/grid";
import { leverOfPart } from "../layouts/plate/compression-line";
import type { PlateLayout } from "../layouts/plate/plate";
import { basisOfMethod } from "../methods";
import {
  type Edges,
  type Fastening,
  givenSides,
  type Loads,
  nearestEdge,
  type Setup,
  type Side,
  SIDES,
} from "../model/fastening";
import { weakest } from "../model/modes";
import { memberOf, type Plate, type Point } from "../model/plate";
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
  // See `wholeOf`. Other fastenings keep the usual shape, which is quicker.
  return settings.shearBars ? Object.assign(fastening, { whole }) : fastening;
}

export interface Corner {
  readonly fastening: Fastening;
  /** The edges from which it is the farthest anchor of its row or column. */
  readonly farFrom: readonly Side[];
}

/** The corners of a grid that may hold its weakest anchor. Far from edges, an anchor alone has no less than its share. */
export function cornersOf(fastening: Fastening): Corner[] {
  const { grid, edges, angle, settings } = fastening;
  if (!settings.loneAnchor || grid.columns * grid.rows === 1 || nearestEdge(edges) === Infinity) return [];
  const ends = (count: number, a: Side, b: Side): Side[][] =>
    count > 1 && edges[a] + edges[b] < Infinity ? [[a], [b]] : [[]];
  const [width, height] = [(grid.columns - 1) * grid.s1, (grid.rows - 1) * grid.s2];
  const corners: Corner[] = [];
  for (const x of ends(grid.columns, 1, 3)) {
    for (const y of ends(grid.rows, 2, 0)) {
      const farFrom = x.concat(y);
      const at = (side: Side) => edges[side] + (farFrom.includes(side) ? (side % 2 === 0 ? height : width) : 0);
      corners.push({ fastening: alone(fastening, [at(0), at(1), at(2), at(3)], angle), farFrom });
    }
  }
  return corners;
}

export function cornerName({ fastening, farFrom }: Corner): string {
  const near = givenSides(fastening.edges).flatMap((side) => (farFrom.includes(side) ? [] : side + 1));
  return `The anchor nearest to edge${near.length > 1 ? "s" : ""} ${listOf(near, "and")}`;
}

const isWorse = ({ utilisation }: Verification, worst: LoneAnchor | undefined) =>
  utilisation > (worst?.verification.utilisation ?? LONE_ANCHOR_LIMIT);

/**
 * How many times the group's utilisation a lone anchor can have. It has at least half a full width along each axis, so n
 * anchors in a row have at most 2·n − 1 times its area; a change of ETAG's power adds up to 15 %. A narrow member's
 * substitute dimensions, blow-out, bars and ACI 318 have no such bound.
 */
export function loneAnchorBound({ anchor, grid, edges, settings }: Fastening): number {
  const isNarrow = edges[0] + edges[2] < Infinity || edges[1] + edges[3] < Infinity;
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

export class LoneAnchorsOfPlate {
  /** With each anchor's least resistances, in any direction. */
  private readonly anchors: readonly { edges: Edges; N_Rd: number; V_Rd: number }[];

  /** The most that a rule for tension with shear gives, over βN + βV. Only that for bars gives more than the sum. */
  private readonly excess: number;

  constructor(private readonly plate: Plate) {
    this.excess = (plate.settings.tensionBars ?? plate.settings.shearBars) ? Math.SQRT2 : 1;
    const member = memberOf(plate);
    const points = plate.settings.loneAnchor && plate.points.length > 1 ? plate.points : [];
    this.anchors = points.map(({ x, y }) => {
      const edges: Edges = [y - member.bottom, member.right - x, member.top - y, x - member.left];
      const shear = SIDES.flatMap((side) =>
        side === 0 || edges[side] < Infinity ? shearModes(alone(plate, edges, 90 * side)) : [],
      );
      const N_Rd = weakest(tensionModes(alone(plate, edges, 0))).resistance ?? 0;
      return { edges, N_Rd, V_Rd: weakest(shear).resistance ?? 0 };
    });
  }

  /** The worst that is over the limit. */
  worst(whole: PlateLayout): LoneAnchor | undefined {
    const { shear, normal } = whole;
    let worst: LoneAnchor | undefined;
    this.anchors.forEach(({ edges, N_Rd, V_Rd }, i) => {
      const N = whole.N[i] as number;
      const V = whole.V[i] as number;

      if (((N && N / N_Rd) + (V && V / V_Rd)) * this.excess <= LONE_ANCHOR_LIMIT) return;
      const { x, y } = this.plate.points[i] as Point;
      const angle = (Math.atan2(shear.Vx[i] as number, -(shear.Vy[i] as number)) * 180) / Math.PI;
      const z = leverOfPart(this.plate, normal, { x, y }, Math.hypot(x - normal.centre.x, y - normal.centre.y));
      const verification = verifyLayout(new GridLayout(alone(this.plate, edges, angle), { N, V }, { whole, z }));
      if (isWorse(verification, worst)) worst = { name: `Anchor ${i + 1}`, loads: { N, V }, verification };
    });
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

/** What is to be designed. Lengths in mm, forces in kN, moments in kNm, stresses in N/mm², angles in degrees. */
import type { Anchor, Concrete } from "../../catalog";
import type { Settings } from "./settings";

/** From the outermost anchors to edges 1 to 4, which lie at −y, +x, +y and −x. `Infinity` where there is none. */
export type Edges = readonly [number, number, number, number];
export type Side = 0 | 1 | 2 | 3;

const SIDES: readonly Side[] = [0, 1, 2, 3];
export const NO_EDGES: Edges = [Infinity, Infinity, Infinity, Infinity];

export const nextSide = (side: Side) => ((side + 1) % 4) as Side;
export const previousSide = (side: Side) => ((side + 3) % 4) as Side;
export const oppositeSide = (side: Side) => ((side + 2) % 4) as Side;

/** Every set of sides, at the number whose bits say which sides it has. A check then needs to make no list. */
const SETS_OF_SIDES = Array.from({ length: 16 }, (_, bits) => SIDES.filter((side) => bits & (1 << side)));

/** The sides that have an edge. */
export function givenSides(edges: Edges): readonly Side[] {
  let bits = 0;
  for (let side = 0; side < 4; side++) if ((edges[side] as number) < Infinity) bits |= 1 << side;
  return SETS_OF_SIDES[bits] as Side[];
}
export const nearestEdge = (edges: Edges): number => Math.min(edges[0], edges[1], edges[2], edges[3]);

/** Which inputs were left out. The data sheet's basic conditions are used for them. */
export interface Assumed {
  readonly hef: boolean;
  readonly concrete: boolean;
  readonly cracked: boolean;
  readonly thickness: boolean;
  /** The depth is the number in a size such as "M16x130", which could be the rod's length. */
  readonly depthInSize?: boolean;
  /** Numbers without a unit are taken as mm and kN, although the product is American and nothing confirms these units. */
  readonly units?: boolean;
}

/** An anchor in a member, whatever the layout. */
export interface Setup {
  readonly anchor: Anchor;
  readonly hef: number;
  readonly concrete: Concrete;
  /** The member's thickness. */
  readonly h: number;
  /** Checks do not read these distances. They ask `memberOf(setup)`, which does not have to be a rectangle. */
  readonly edges: Edges;
  readonly settings: Settings;
  readonly assumed: Assumed;
}

/** Columns lie along edge 1 at `s1`, rows across it at `s2`. A spacing is 0 where its count is 1. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly s1: number;
  readonly s2: number;
}

/** A grid of anchors under centric load. Its loads and resistances are per anchor. */
export interface Fastening extends Setup {
  readonly grid: Grid;
  /** The direction of the shear: 0 points at edge 1, and 90 at edge 2. */
  readonly angle: number;
}

export interface Loads {
  /** Negative is compression. */
  readonly N: number;
  readonly V: number;
  /** False if both loads were given with their units, so that no other units can have been meant. */
  readonly isBare?: boolean;
}

export const anchorCount = ({ columns, rows }: Grid): number => columns * rows;

/** The grid as one edge sees it: `lines` lines, each of `along` anchors at `spacing`. */
export function gridAlong({ columns, rows, s1, s2 }: Grid, side: Side) {
  return side % 2 === 0
    ? { along: columns, spacing: s1, lines: rows, betweenLines: s2 }
    : { along: rows, spacing: s2, lines: columns, betweenLines: s1 };
}

export const anchorName = ({ product, size }: Pick<Anchor, "product" | "size">): string =>
  `${product.name} ${size.name}`;

export const leastThickness = (anchor: Anchor, hef: number): number => anchor.hmin.at(hef, NaN);

export const isBonded = ({ anchor }: Setup): boolean => anchor.product.kind === "bonded";

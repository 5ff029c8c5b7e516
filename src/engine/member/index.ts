/**
 * The only place that decides the member's shape. The member is made from the setup whenever it is needed and is never
 * stored in it, so a copy of a setup with other edges cannot keep the member of the original.
 */
import type { Setup } from "../model/fastening";
import type { Box, Plate } from "../model/plate";
import type { Member, PlateMember } from "./member";
import { Rectangle, RectangleUnderPlate } from "./rectangle";

export type { Member, PlateMember } from "./member";

/** The member, as all the anchors see it. */
export const memberOf = ({ edges }: Pick<Setup, "edges">): Member => new Rectangle(edges);

export const memberUnder = ({ edges, points }: Pick<Plate, "edges" | "points">): PlateMember =>
  new RectangleUnderPlate(edges, points);

/** The part of the plate that has concrete under it. */
export const bearingOf = (plate: Plate): Box => memberUnder(plate).under(plate);

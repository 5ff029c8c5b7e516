/** The part of an anchor that passes through the fixture. In an internally threaded sleeve it is thinner than `d`. */
import { type Anchor, isGiven } from "../../catalog";
import { message, mm, type Text } from "../../messages";
import type { Setup } from "../model/fastening";
import type { Trace } from "../working/trace";

const THREAD = /(?:^|[^A-Z])M ?(\d+)/i;

/** A metric thread's stressed area is about 0.78 of its gross area. A bonded anchor with less than 0.6 is a sleeve. */
function findDiameter({ d, As, size, product }: Anchor): number {
  const named = Number(THREAD.exec(size.name)?.[1]);
  if (named > 0) return Math.min(d, named);
  const gross = (Math.PI / 4) * d * d;
  return product.kind === "bonded" && As < 0.6 * gross ? Math.round(d * Math.sqrt(As / 0.78 / gross)) : d;
}

const KNOWN = new WeakMap<Anchor, number>();

/** The diameter of the thread in the size's name, if that is less than `d`. CEN/TS 1992-4-1 5.2.3.3 and 5.2.3.4. */
export function boltDiameter(anchor: Anchor): number {
  let diameter = KNOWN.get(anchor);
  if (diameter === undefined) KNOWN.set(anchor, (diameter = findDiameter(anchor)));
  return diameter;
}

/** The same, as `d_bolt` in a trace. */
export function tracedBolt(anchor: Anchor, trace?: Trace): number {
  const d_bolt = boltDiameter(anchor);
  if (d_bolt === anchor.d) trace?.bind({ d_bolt: "d" });
  else if (!trace?.isLive("d_bolt")) trace?.input("d_bolt", "Diameter of the bolt", d_bolt, "mm", "from the size");
  return d_bolt;
}

/**
 * The largest hole in the plate, from the product's data or else from CEN/TS 1992-4-1. Above that table's 30 mm it is d +
 * 3 mm.
 */
export function largestHole(anchor: Anchor): number {
  const listed = Number(anchor.facts.get("df")?.value);
  const d = boltDiameter(anchor);
  return isGiven(listed) ? listed : d + (d < 10 ? 1 : d < 27 ? 2 : 3);
}

/** Why the anchor cannot be checked in compression, if it cannot. */
export const compressionLack = ({ product, fyk }: Anchor): string | false =>
  product.kind === "mechanical" ? "is not made for compression" : !isGiven(fyk) && "has no yield strength in its data";

export const holeAssumption = ({ anchor }: Setup): Text =>
  message`The anchors take shear only in holes up to d_f = ${mm(largestHole(anchor))}. Fill a larger hole, or weld on
    a washer with a hole of that size.`;

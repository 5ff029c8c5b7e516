/**
 * Whether supplementary reinforcement can be anchored on both sides of the failure surface. Bars that cannot be do not
 * count. The lengths follow from the member, and each code says how long they must be.
 */
import { message, mm, type Text } from "../../messages";
import { depthOfLayout } from "../layouts/depth";
import { isBelow } from "../limits/distances";
import { memberOf } from "../member";
import { oppositeSide, type Setup, type Side } from "../model/fastening";
import { received, sqrt, step, term } from "../working/step";
import type { Trace } from "../working/trace";

/** The lengths of one leg. A trace holds each in the variable of the same name. */
export interface Lengths {
  /** The length inside the failure body, and the least that is needed. It is infinite for a stirrup round the anchor. */
  readonly l_1: number;
  readonly l_1_min: number;
  /** The same beyond the failure body. */
  readonly l_2: number;
  readonly l_2_min: number;
  /** The farthest that a leg may be from its anchor. */
  readonly r_max: number;
}

/** A code's rules for anchoring bars. */
export interface Anchorage {
  inTension(setup: Setup, trace?: Trace): Lengths;
  inShear(setup: Setup, side: Side, trace?: Trace): Lengths;
}

/** The whole fastening of an anchor that is checked alone. Its bars for shear count if they count in that fastening. */
export const wholeOf = (setup: Setup): Setup => (setup as { whole?: Setup }).whole ?? setup;

/** From the anchor to a leg: `barDistance` if it is given, or else the code's `usual` distance. */
function legDistance({ barDistance: r_re }: Setup["settings"], usual: number, trace?: Trace): number {
  const r_usual = received(trace, usual);
  const isPlaced = r_re > 0;
  return term(trace, isPlaced ? r_re : r_usual);
}

/** See `legDistance` for `usual`. */
export function insideCone({ hef: h_ef, settings }: Setup, usual: number, trace?: Trace): number {
  const { barCover: c_re } = settings;
  const r_leg = received(trace, legDistance(settings, usual, trace));
  const l_1 = step(trace, "Length of a leg inside the cone", h_ef - c_re - r_leg / 1.5, "mm");
  return l_1;
}

/**
 * Without `barDistance`, a leg may stand beside the anchor, where the cone is deepest. Without a thickness, there is no
 * limit.
 */
export function belowCone({ hef: h_ef, h, settings, assumed }: Setup, trace?: Trace): number {
  const { barCover: c_re, barDistance: r_re } = settings;
  if (assumed.thickness) return Infinity;
  const isPlaced = r_re > 0;
  const l_2 = step(trace, "Length of a leg below the cone", h - c_re - h_ef + (isPlaced ? r_re / 1.5 : 0), "mm");
  return l_2;
}

/** For a surface bar beside an anchor that is `c_edge` from the edge. See `legDistance` for `usual`. */
export function insideEdge({ settings }: Setup, c_edge: number, usual: number, trace?: Trace): number {
  const r_leg = received(trace, legDistance(settings, usual, trace));
  const [c_re, d_re] = [settings.barCover, settings.shearBars?.diameter ?? NaN];
  const l_1 = step(
    trace,
    "Length of a bar inside the failure body",
    c_edge - c_re - sqrt(r_leg ** 2 + (c_re + d_re / 2) ** 2) / 1.5,
    "mm",
  );
  return l_1;
}

/** From the nearest line of anchors back to the cover at the opposite edge. */
export function behindEdge(setup: Setup, side: Side, trace?: Trace): number {
  const opposite = oppositeSide(side);
  const [c_far, c_re] = [memberOf(setup).distanceTo(opposite), setup.settings.barCover];
  if (c_far === Infinity || wholeOf(setup) !== setup) return Infinity;
  const behind = depthOfLayout(setup, side, trace?.bind({ c_far: `c_${opposite + 1}` }));
  const l_2 = step(trace, "Length of a bar behind the failure body", behind + c_far - c_re, "mm");
  return l_2;
}

export const isAnchored = ({ settings }: Setup, { l_1, l_1_min, l_2, l_2_min, r_max }: Lengths): boolean =>
  !isBelow(l_1, l_1_min) && !isBelow(l_2, l_2_min) && !isBelow(r_max, settings.barDistance);

/** The formulas that say whether bars are anchored, and whether they are not. */
export interface Condition {
  readonly holds: string;
  readonly fails: string;
}

/** Call it directly after the lengths were traced. It returns nothing if none of them has a limit. */
export function whenAnchored({ settings }: Setup, lengths: Lengths, trace: Trace): Condition | undefined {
  const limited = (name: keyof Lengths, least: string) =>
    lengths[name] < Infinity ? [[trace.formulaOf(name), `${least}-0.000000001`]] : [];
  const pairs = [
    ...limited("l_1", trace.formulaOf("l_1_min")),
    ...limited("l_2", trace.formulaOf("l_2_min")),
    ...(settings.barDistance > 0 ? limited("r_max", "r_re") : []),
  ];
  if (pairs.length === 0) return undefined;
  return { holds: `AND(${pairs.map((pair) => pair.join(">="))})`, fails: `OR(${pairs.map((pair) => pair.join("<"))})` };
}

/** Why bars that are not anchored do not count, and what would help. */
export function anchorageFault({ settings, h }: Setup, lengths: Lengths, isShear: boolean): Text {
  const { l_1, l_1_min, l_2, l_2_min, r_max } = lengths;
  const { barDistance, barEnds } = settings;
  if (isBelow(r_max, barDistance))
    return message`barDistance is ${mm(barDistance)}, and only legs within ${mm(Math.floor(r_max))} count; move them
      nearer`;
  const short = (length: number, where: string, least: number) =>
    message`a leg has ${mm(Math.max(0, Math.floor(length)))} ${where} and needs ${mm(Math.ceil(least))}`;
  const body = isShear ? "the failure body" : "the cone";
  const bars = barEnds === "straight" ? "hooked or thinner bars" : "thinner bars";
  if (isBelow(l_1, l_1_min)) {
    const wayOut = isShear ? "shearBarType stirrups" : "a deeper anchor";
    return message`${short(l_1, `inside ${body}`, l_1_min)}; use ${wayOut}, ${bars}, or a smaller barDistance or
      barCover`;
  }
  if (isShear) return message`${short(l_2, `behind ${body}`, l_2_min)}; use a wider member or thinner bars`;
  const thickness = message`give a thickness of at least ${mm(Math.ceil(h + l_2_min - l_2))}, down to where the legs
    end`;
  return message`${short(l_2, `below ${body}`, l_2_min)};
    ${thickness}${barDistance > 0 ? "" : ", or give barDistance"}`;
}

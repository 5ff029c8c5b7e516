/** The depths, thicknesses, edge distances and spacings at which an anchor may be set. */
import { type Anchor, inches, isGiven, PROPERTIES } from "../../catalog";
import { bare, message, mm, plain, point, refused, type Text, uncovered } from "../../messages";
import { memberOf, memberUnder } from "../member";
import { anchorName, type Fastening, leastThickness, type Setup } from "../model/fastening";
import type { Plate } from "../model/plate";
import type { Limit } from "../working/trace";

/** Ignores the tiny errors that arithmetic or a change of unit leaves in a length. */
export const isBelow = (length: number, limit: number): boolean => length < limit - 1e-9;

export function checkDepth(anchor: Pick<Anchor, "product" | "size">, hef: number): void {
  const { hefMin, hefMax } = anchor.size;
  if (!isBelow(hef, hefMin) && !isBelow(hefMax, hef)) return;
  const range = message`${bare(hefMin)} to ${mm(hefMax)}`;
  throw uncovered("hef", message`${refused(hef)} is outside ${range}, the range of ${anchorName(anchor)}`);
}

export function checkThickness(anchor: Anchor, hef: number, h: number): void {
  const h_min = leastThickness(anchor, hef);
  if (!isBelow(h, h_min)) return;
  const where = message`${anchorName(anchor)} at hef = ${mm(hef)}`;
  throw uncovered("thickness", message`${refused(h)} is below h_min = ${mm(h_min)} for ${where}`);
}

/** The names of the limits in a standard member and in a thin one. */
const STANDARD = { cmin: "cmin", smin: "smin", sForCmin: "sForCmin", cForSmin: "cForSmin" } as const;
const THIN = { cmin: "cminThin", smin: "sminThin", sForCmin: "sForCminThin", cForSmin: "cForSminThin" } as const;
type LimitNames = typeof STANDARD | typeof THIN;

const namesAt = (anchor: Anchor, h: number): LimitNames => (isBelow(h, anchor.hstd) ? THIN : STANDARD);

/** An assessment gives two cases: c_min with a wide spacing, and s_min with a far edge. They are not interpolated. */
export function leastEdge(anchor: Anchor, h: number, spacing = Infinity): number {
  const { cmin, sForCmin, cForSmin } = namesAt(anchor, h);
  return anchor[isBelow(spacing, anchor[sForCmin]) ? cForSmin : cmin];
}

export function leastSpacing(anchor: Anchor, h: number, edge = Infinity): number {
  const { smin, sForCmin, cForSmin } = namesAt(anchor, h);
  return anchor[isBelow(edge, anchor[cForSmin]) ? sForCmin : smin];
}

const inMember = ({ anchor, h }: Setup): Text =>
  isBelow(h, anchor.hstd)
    ? message`${anchorName(anchor)} in a member thinner than ${mm(anchor.hstd)}`
    : anchorName(anchor);

/** The least edge distance and spacing of a cast-in anchor that is torqued. It is 0 for any other. */
const byTorque = ({ anchor, settings }: Setup): number => (settings.torqued ? 6 * anchor.d : 0);
const torqueLimit = (setup: Setup) => message`6·d = ${mm(byTorque(setup))} for ${anchorName(setup.anchor)}, torqued`;

/** The least spacings that the options set. Each is 0 if its option is not used. */
const SPACINGS_BY_OPTION = [
  { least: ({ settings }: Setup) => settings.headDiameter, why: "so that each anchor has its own head" },
  { least: ({ settings }: Setup) => (settings.shearCase === "welded" ? inches(2.5) : 0), why: "for welded anchors" },
];

function checkEdges(setup: Setup): void {
  const member = memberOf(setup);
  if (isBelow(member.nearestEdge(), byTorque(setup))) {
    throw uncovered("edges", message`${refused(member.nearestEdge())} is below ${torqueLimit(setup)}`);
  }
  const c_min = leastEdge(setup.anchor, setup.h);
  for (const side of member.freeEdges) {
    const c = member.distanceTo(side);
    if (!isBelow(c, c_min)) continue;
    const limit = message`c_min = ${mm(c_min)} for ${inMember(setup)}`;
    throw uncovered("edges", message`${refused(c)} is below ${limit} (edge ${side + 1})`);
  }
}

/** The limit that a spacing is below, for an anchor at this distance from its nearest edge. */
function brokenLimit(setup: Setup, spacing: number, edge: number): Text | undefined {
  const { anchor, h } = setup;
  if (isBelow(spacing, byTorque(setup))) return torqueLimit(setup);
  for (const { least, why } of SPACINGS_BY_OPTION) {
    if (isBelow(spacing, least(setup))) return message`the ${mm(least(setup))} needed ${why}`;
  }
  const [s_min, least] = [leastSpacing(anchor, h), leastSpacing(anchor, h, edge)];
  if (!isBelow(spacing, least)) return undefined;
  if (least === s_min) return message`s_min = ${mm(s_min)} for ${inMember(setup)}`;
  const wayOut = message`s_min = ${mm(s_min)} holds only from an edge distance of ${mm(leastEdge(anchor, h, 0))}`;
  return message`the ${mm(least)} that ${inMember(setup)} needs at ${mm(rounded(edge))} from an edge; ${wayOut}`;
}

const rounded = (length: number): number => Number(length.toFixed(3));

function checkSpacing(setup: Setup, count: number, spacing: number): void {
  const limit = count > 1 && brokenLimit(setup, spacing, memberOf(setup).nearestEdge());
  if (limit) throw uncovered("spacings", message`${refused(spacing)} is below ${limit}`);
}

export function checkGridDistances(fastening: Fastening): void {
  checkEdges(fastening);
  checkSpacing(fastening, fastening.grid.columns, fastening.grid.s1);
  checkSpacing(fastening, fastening.grid.rows, fastening.grid.s2);
}

export function checkPlateDistances(plate: Plate): void {
  const { points, lx, ly } = plate;
  checkEdges(plate);
  const member = memberUnder(plate);
  const toEdge = points.map((each) => member.seenFrom([each]).nearestEdge());
  points.forEach(({ x, y }, i) => {
    const place = point(x, y);
    if (Math.abs(x) >= lx / 2 || Math.abs(y) >= ly / 2) {
      const size = message`${refused(lx, true)} × ${mm(ly)} plate`;
      throw uncovered("anchors", message`anchor ${i + 1} at ${place} is outside the ${size}, whose centre is (0, 0)`);
    }
    points.slice(0, i).forEach((other, j) => {
      const distance = Math.hypot(x - other.x, y - other.y);
      const limit = brokenLimit(plate, distance, Math.min(toEdge[i] ?? 0, toEdge[j] ?? 0));
      if (!limit) return;
      const fault =
        distance === 0
          ? message`coincide at ${place}`
          : message`are ${refused(rounded(distance))} apart, below ${limit}`;
      throw uncovered("anchors", message`anchors ${j + 1} and ${i + 1} ${fault}`);
    });
  });
}

/** The same limits as formulas over the symbols of a trace. `spacings` are the symbols of the layout's spacings. */
export function limitConditions(setup: Setup, spacings: readonly string[]): Limit[] {
  const { anchor, settings } = setup;
  const limit = (description: string, formula: string) => ({ description, formula });
  const term = (name: keyof LimitNames) => {
    const [standard, thin] = [PROPERTIES[STANDARD[name]].symbol, PROPERTIES[THIN[name]].symbol];
    return isGiven(anchor.hstd) ? `IF(h<h_std,${thin},${standard})` : standard;
  };
  const { hefMin, hefMax } = anchor.size;
  const sides = memberOf(setup).freeEdges.map((side) => side + 1);
  const paired = (spacing: string) => {
    const edge = `MIN(${sides.map((side) => `c_${side}`)})`;
    const formula = `${spacing}>=IF(${edge}>=${term("cForSmin")},${term("smin")},${term("sForCmin")})`;
    return limit(`Spacing ${spacing} wide enough for the nearest edge`, formula);
  };
  return [
    ...(hefMin < hefMax ? [limit("Embedment depth within its range", "AND(h_ef>=h_ef_min,h_ef<=h_ef_max)")] : []),
    limit("Member at least h_min thick", "h>=h_min"),
    ...sides.map((side) => limit(`Edge ${side} at least c_min away`, `c_${side}>=${term("cmin")}`)),
    ...spacings.map((spacing) => limit(`Spacing ${spacing} at least s_min`, `${spacing}>=${term("smin")}`)),
    ...(settings.torqued ? [...sides.map((side) => `c_${side}`), ...spacings] : []).map((length) =>
      limit(`${length} at least 6·d, for a torqued anchor`, `${length}>=6*d`),
    ),
    ...SPACINGS_BY_OPTION.filter(({ least }) => least(setup) > 0).flatMap(({ least, why }) =>
      spacings.map((spacing) => limit(`Spacing ${spacing} wide enough ${why}`, `${spacing}>=${plain(least(setup))}`)),
    ),
    ...(isGiven(anchor.sForCmin) && sides.length > 0 ? spacings.map(paired) : []),
  ];
}

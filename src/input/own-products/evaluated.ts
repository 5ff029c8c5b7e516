/** Reads a row with the figures of an evaluation report, for ACI 318. A blank takes the code's value or is refused. */
import {
  type AnchorType,
  CAST_IN_TYPES,
  depthRule,
  type Fact,
  inches,
  NOT_DECISIVE,
  type Product,
  psi,
  row,
  type Row,
  specifiedStrength,
} from "../../catalog";
import { message, mm, plain, quantity, rootFactor, type Text, unreadable } from "../../messages";
import { givenValue, required } from "../cells/cells";
import { choiceOf, toSwitch } from "../cells/words";
import { EUROPEAN_COLUMNS, EVALUATED_COLUMNS, EVALUATED_TYPES, type OwnColumnName } from "./columns";
import { pairRows } from "./further";
import { own, type OwnRow } from "./row";

const readType = choiceOf(EVALUATED_TYPES, {
  headed: "headed bolt",
  stud: "headed stud",
  hooked: "hooked bolt",
  "L-bolt": "hooked bolt",
  "J-bolt": "hooked bolt",
  "torque-controlled": "wedge",
  "drop-in": "expansion",
  "displacement-controlled": "expansion",
  bonded: "adhesive",
  chemical: "adhesive",
});

type Type = (typeof EVALUATED_TYPES)[number];

const has = (cells: OwnRow, name: OwnColumnName) => Boolean(givenValue(cells.cell(name), name));

/** A row with NRks is European. Its cells under the headings of an evaluation report are then not read. */
export const isEvaluated = (cells: OwnRow): boolean =>
  !has(cells, "NRks") && EVALUATED_COLUMNS.some(({ name }) => has(cells, name));

const byCode = (value: Fact["value"], note: Text): Fact => ({
  value,
  source: { origin: "assumed", note: message`the table leaves it blank, so ${note}` },
});

const needed = (cells: OwnRow, name: OwnColumnName, what = "the report's value") =>
  required(cells.further(name), name, what);

function refuseAny(cells: OwnRow, names: readonly OwnColumnName[], why: string): void {
  const name = names.find((each) => has(cells, each));
  if (name) throw unreadable(name, `${why}; clear it`);
}

/** The code's least edge distances, in diameters. An expansion anchor of unknown kind takes the greater. */
const EDGES: Partial<Record<Type, number>> = { wedge: 8, expansion: 10 };

function limitRows(cells: OwnRow, type: Type, kind: Product["kind"], depths: readonly [number, number]): Row[] {
  const d = cells.number("d");
  const spacing = kind === "headed" ? 4 * d : Math.max(6 * d, type === "screw" ? 0.6 * depths[1] : 0);
  const edge = kind === "headed" ? d / 2 + inches(1.5) : Math.max((EDGES[type] ?? 6) * d, d / 2 + inches(1.5));
  const thickness = kind === "headed" ? `hef+${plain(d + inches(0.75))}` : `MIN(1.5*hef,hef+${inches(4)})`;
  const least = (name: "cmin" | "smin", value: number) =>
    row(
      name,
      own(cells.further(name)) ?? byCode(Number(plain(value)), message`ACI 318's least, with ${mm(38.1)} of cover`),
    );
  const critical = has(cells, "cac")
    ? own(cells.length("cac", depths, (hef) => hef / 4))
    : kind === "mechanical" && byCode(depthRule(type === "undercut" ? "2.5*hef" : "4*hef"), "ACI 318's");
  return [
    least("cmin", edge),
    least("smin", spacing),
    ...pairRows(cells),
    has(cells, "hmin") || kind === "bonded"
      ? row("hmin", own(cells.length("hmin", depths, (hef) => hef)))
      : row(
          "hmin",
          byCode(depthRule(thickness), kind === "headed" ? message`a head and ${mm(19.05)} of cover` : "ACI 318's"),
        ),
    row("cac", critical || null),
  ];
}

function steelRows(cells: OwnRow): Row[] {
  const d = cells.number("d");
  const shank = (Math.PI * d * d) / 4;
  if (!has(cells, "Nsa") || !has(cells, "Vsa")) {
    for (const name of ["As", "futa", "fya"] as const) needed(cells, name, "As, futa and fya, or both Nsa and Vsa");
  }
  const area = cells.further("As") ?? shank;
  if (area > 1.5 * shank || area < 0.2 * shank) {
    throw unreadable("As", message`${quantity(area, "mm²")} does not fit d = ${mm(d)}; check the units of both`);
  }
  for (const name of ["Nsa", "Vsa", "VsaEq", "NpUncr", "NpCr", "NpEq"] as const) {
    const force = cells.further(name) ?? 0;
    if (force <= 2 * shank) continue;
    throw unreadable(
      name,
      message`${quantity(force, "kN")} is more than any steel of this diameter holds; state its unit, such as lb`,
    );
  }
  const ductile = cells.value("ductile", "yes for a ductile steel element, or no");
  const isDuctile = /^(ductile|brittle)$/i.test(String(ductile))
    ? /^d/i.test(String(ductile))
    : toSwitch(ductile, "ductile");
  return [
    row("As", own(cells.further("As")) ?? byCode(Math.round(shank), "the whole shank's")),
    row("ductility", own(isDuctile ? "ductile" : "brittle")),
    ...(["futa", "fya", "Nsa", "Vsa", "VsaEq", "alphaVseis"] as const).map((name) =>
      row(name, own(cells.further(name))),
    ),
  ];
}

/** Reports print k in both systems, as 17 (7.1). The two ranges do not overlap, so the value shows its system. */
function coneFactor(cells: OwnRow, name: "kcr" | "kuncr", most: number): number | undefined {
  const k = cells.further(name);
  if (k === undefined || (k >= 7 && k <= rootFactor(most) + 0.05)) return k;
  if (k >= 17 && k <= most) return rootFactor(k);
  throw unreadable(
    name,
    `${plain(k)} is neither 17 to ${most}, as in inch-pound units, nor 7 to ${rootFactor(most).toFixed(1)}, as in SI`,
  );
}

function postInstalledRows(cells: OwnRow): Row[] {
  const category = needed(cells, "category", "1, 2 or 3");
  if (!Number.isInteger(category)) throw unreadable("category", `${plain(category)} is not 1, 2 or 3`);
  const [cracked, uncracked] = [coneFactor(cells, "kcr", 24), coneFactor(cells, "kuncr", 30)];
  if (cracked && uncracked && cracked > uncracked) throw unreadable("kcr", "it is above kuncr; are the two swapped?");
  return [
    row("category", own(category)),
    row("kc", own(cracked), { cracked: true }),
    row("kc", own(uncracked), { cracked: false }),
  ];
}

const power = (cells: OwnRow, name: OwnColumnName) => own(cells.further(name)) ?? byCode(0, "f'c adds nothing");

function pullOutRows(cells: OwnRow): Row[] {
  const listed = (name: OwnColumnName) => (cells.holdsDash(name) ? NOT_DECISIVE : cells.further(name));
  const uncracked = required(listed("NpUncr"), "NpUncr", "the report's value, or - where it lists none");
  // A dash takes the value of the milder state, because cracks and earthquakes cannot raise the strength.
  const bounded = (name: "NpCr" | "NpEq", milder: number | string | undefined) =>
    listed(name) === NOT_DECISIVE ? milder : cells.cracked(name, uncracked);
  const cracked = bounded("NpCr", uncracked);
  const isBounded = cells.holdsDash("NpCr") && !has(cells, "NpEq");
  return [
    row("Np", own(uncracked), { cracked: false }),
    row("Np", own(cracked), { cracked: true }),
    row("NpEq", own(bounded("NpEq", cracked)), { cracked: true }),
    row("nP", power(cells, "nUncr")),
    row("nP", power(cells, isBounded ? "nUncr" : "nCr"), { cracked: true }),
  ];
}

function bondRows(cells: OwnRow): Row[] {
  const uncracked = needed(cells, "tauKuncr");
  return [
    row("tauKuncr", own(uncracked)),
    row("tauK", own(uncracked), { cracked: false }),
    row("tauK", own(cells.cracked("tauKcr", uncracked)), { cracked: true }),
    row("nTau", power(cells, "nTau")),
    row("alphaNseis", own(cells.further("alphaNseis"))),
  ];
}

const ONLY_FOR = {
  mechanical: ["NpUncr", "NpCr", "NpEq", "nUncr", "nCr"],
  bonded: ["tauKuncr", "tauKcr", "nTau", "alphaNseis"],
  headed: ["Abrg", "eh"],
} as const;

export function readEvaluated(cells: OwnRow, depths: readonly [number, number]) {
  const why = "this row is for ACI 318, and a European assessment's figure cannot feed that";
  refuseAny(cells, EUROPEAN_COLUMNS, why);
  const type = readType(cells.value("type", "one such as wedge or adhesive"), "type");
  const anchorType: AnchorType = type === "wedge" ? "expansion" : type;
  const kind = CAST_IN_TYPES.some((each) => each === type) ? "headed" : type === "adhesive" ? "bonded" : "mechanical";
  const foreign: OwnColumnName[] = Object.entries(ONLY_FOR).flatMap(([other, names]) => (other === kind ? [] : names));
  if (kind === "headed") foreign.push("category", "kcr", "kuncr", "cac", type === "hooked bolt" ? "Abrg" : "eh");
  refuseAny(cells, foreign, `the type ${type} has no such value`);
  const end = type === "hooked bolt" ? "eh" : "Abrg";
  const rows = [
    row("anchorType", own(anchorType)),
    ...(["d", "hefmin", "hefmax"] as const).map((name) => row(name, own(cells.number(name)))),
    ...(["kcp", "le", "df", "d0"] as const).map((name) => row(name, own(cells.further(name)))),
    ...limitRows(cells, type, kind, depths),
    ...steelRows(cells),
    ...(kind === "headed" ? [row(end, own(needed(cells, end)))] : postInstalledRows(cells)),
    ...(kind === "headed" ? [] : kind === "bonded" ? bondRows(cells) : pullOutRows(cells)),
  ];
  return {
    basis: "ACI",
    kind,
    type: anchorType,
    rows,
    weakestConcrete: specifiedStrength(psi(2500)),
    strongestConcrete: specifiedStrength(psi(kind === "headed" ? 15000 : 8500)),
  } as const;
}

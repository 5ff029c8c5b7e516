/** Reads `FURTHER_COLUMNS`: paired limits, cone factors, ψc by class, a head, and seismic and fire values. */
import {
  classRule,
  FIRE_NAMES,
  NOT_DECISIVE,
  type Product,
  row,
  type Row,
  type Rule,
  SEISMIC_NAMES,
  strengthRule,
} from "../../catalog";
import { attempt, message, mm, plain, Refusal, unreadable } from "../../messages";
import { required, textOf } from "../cells/cells";
import { headingOf, type OwnColumnName, PSI_C_CLASSES } from "./columns";
import { own, type OwnRow } from "./row";

type Kind = Product["kind"];

/** Reads two columns that must be given together or not at all. */
function both(cells: OwnRow, first: OwnColumnName, second: OwnColumnName): [number, number] | undefined {
  const [a, b] = [cells.further(first), cells.further(second)];
  if (a === undefined && b === undefined) return undefined;
  return [required(a, first, `it with ${second}`), required(b, second, `it with ${first}`)];
}

function checkNotBelow(name: string, value: number, otherName: string, other: number): void {
  if (value < other)
    throw unreadable(name, `${plain(value)} is below ${otherName}, ${plain(other)}; are the two swapped?`);
}

export function pairRows(cells: OwnRow): Row[] {
  const pair = both(cells, "sForCmin", "cForSmin");
  if (!pair) return [];
  checkNotBelow("sForCmin", pair[0], "smin", cells.number("smin"));
  checkNotBelow("cForSmin", pair[1], "cmin", cells.number("cmin"));
  return [row("sForCmin", own(pair[0])), row("cForSmin", own(pair[1]))];
}

function coneRows(cells: OwnRow): Row[] {
  const [cracked, uncracked] = [cells.further("kcrN"), cells.further("kucrN")];
  if (cracked !== undefined && uncracked !== undefined) checkNotBelow("kucrN", uncracked, "kcrN", cracked);
  return [row("k1", own(cracked), { cracked: true }), row("k1", own(uncracked), { cracked: false })];
}

function headRows(cells: OwnRow): Row[] {
  const [dh, th, dShank] = [cells.number("dh"), cells.number("th"), cells.further("dShank") ?? cells.number("d")];
  if (dh <= dShank) throw unreadable("dh", message`${mm(dh)} is no wider than the shank, ${mm(dShank)}`);
  return [row("dh", own(dh)), row("th", own(th)), row("dShank", own(dShank))];
}

/** A table may have remarks such as "800/700" under fuk and fyk. These are skipped, and not refused. */
const strengthRows = (cells: OwnRow): Row[] =>
  (["fuk", "fyk"] as const).map((name) => {
    const value = attempt(() => cells.further(name));
    return row(name, value instanceof Refusal ? null : own(value));
  });

/** A seismic or fire value above 1.5 times its static value is refused, as its unit or its column must be wrong. */
const STATIC: [RegExp, OwnColumnName][] = [
  [/^NRk/, "NRks"],
  [/^VRk/, "VRks"],
  [/^M0Rks/, "M0Rks"],
  [/^tau/, "tauUcr"],
];

function accidentalRows(cells: OwnRow, kind: Kind): Row[] {
  return [...SEISMIC_NAMES, ...FIRE_NAMES].flatMap((property) => {
    const name = headingOf(property);
    const isPullOut = name.startsWith("NRkp");
    const isWord = isPullOut && textOf(cells.cell(name)).toLowerCase() === NOT_DECISIVE;
    const value = isWord ? NOT_DECISIVE : cells.further(name);
    if (value === undefined) return [];
    if (kind === "bonded" ? isPullOut : name.startsWith("tau")) {
      throw unreadable(name, `it is not for a ${kind} anchor; clear it or change the type`);
    }
    const staticName = isPullOut ? "NRkpUcr" : STATIC.find(([pattern]) => pattern.test(name))?.[1];
    const most = staticName && cells.further(staticName);
    if (most && typeof value === "number" && value > 1.5 * most) {
      throw unreadable(name, `${plain(value)} is far above ${staticName}, ${plain(most)}; check its unit`);
    }
    return [row(property, own(value))];
  });
}

export const furtherRows = (cells: OwnRow, kind: Kind): Row[] => [
  ...pairRows(cells),
  ...coneRows(cells),
  ...(kind === "headed" ? headRows(cells) : []),
  ...strengthRows(cells),
  ...accidentalRows(cells, kind),
];

export function strengthFactorOf(cells: OwnRow, kind: Kind): Rule {
  const exponent = cells.optional("psiCExponent") ?? 0;
  if (exponent > 0.6 && kind !== "headed") throw unreadable("psiCExponent", `${plain(exponent)} is outside 0 to 0.6`);
  const classes = PSI_C_CLASSES.flatMap((fck) => {
    const factor = cells.further(`psiC${fck}`);
    return factor === undefined ? [] : [[fck, factor] as const];
  });
  const power = strengthRule(exponent === 0 ? "1" : `(fck/20)^${exponent}`);
  if (classes.length === 0) return power;
  const byClass = classRule(Object.fromEntries(classes));
  if (exponent === 0) return byClass;
  // Where a table gives both, the lower counts.
  return {
    text: `MIN(${power.text},${byClass.text})`,
    at: (fck, fcube) => Math.min(power.at(fck, fcube), byClass.at(fck, fcube)),
  };
}

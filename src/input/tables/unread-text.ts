/** Refuses a title, a note or a group's heading that would change the meaning of a column, as it is not read. */
import { type Units, unreadable } from "../../messages";
import { quote } from "../cells/cells";
import {
  bareScale,
  FORCE,
  isForeignUnit,
  isMetricUnit,
  isTon,
  isUnit,
  LENGTH,
  MOMENT,
  type Quantity,
  STRESS,
  TON_ADVICE,
  unitKey,
} from "../cells/numbers";
import { under } from "../units/system";
import { mentions, withWords } from "../words/match";
import type { ColumnSpec } from "./headings";
import { givesLoadsInTons, namesOtherTons, withoutAmounts } from "./title-tons";
import { unitInTitle, unitsIn, unitWordsIn } from "./title-units";

/** "No SLS" and "Service loads excluded" say that the table has none. */
const SERVICE_LEFT_OUT = withWords(
  /\b(no|not|without|excluding) <unfactored>\b|\b<unfactored>( level)?( loads| reactions| combinations| cases)?( are| is)? (excluded|omitted|removed|not (included|shown|listed))\b/g,
);

/** Refuses a text that names another unit than the one in which the column is read. */
export function checkUnitIn(
  text: string,
  { name, quantity, scale }: { name: string; quantity: Quantity | undefined; scale: number },
  argument: string,
): void {
  const isOther = (unit: string) =>
    (quantity?.scales.get(unitKey(unit)) ?? (isForeignUnit(unit) ? 0 : scale)) !== scale;
  if (quantity?.unit && unitsIn(text).some(isOther)) {
    throw unreadable(argument, `${quote(text)} names a unit; put the unit of ${name} in its heading`);
  }
}

/** A title such as "All loads in kips" or "Units: kN, m". */
export const isAboutAllLoads = (text: string): boolean =>
  /^(all )?(loads|reactions)( are)? in |^units ?[:=]/i.test(text) || givesLoadsInTons(text);

const namedIn = (text: string): string[] => [...unitsIn(text), ...unitWordsIn(withoutAmounts(text))];

/** Refuses a text that gives a column of loads in tons. */
export function checkTonsIn(text: string, { quantity }: ColumnSpec, argument: string): void {
  if (quantity !== FORCE && quantity !== MOMENT) return;
  if (namedIn(text).some(isTon) || namesOtherTons(withoutAmounts(text)))
    throw unreadable(argument, `${quote(text)} names a unit that is not read; ${TON_ADVICE}`);
}

/** Matches the name of a system or its unit of force. A unit after a figure, as in "10 kip crane", does not count. */
const SPEAKS_OF: Readonly<Record<Units, RegExp>> = {
  US: /(^|[^\d\s-])[\s-]*\b(kips|kip[-·]? ?(ft|in))\b|\b(us|imperial|inch-pound) (customary )?units|units ?[:=] ?(us|imperial)\b/i,
  SI: /(^|[^\d\s-])[\s-]*\bkNm?\b|\b(si|metric) units|units ?[:=] ?(si|metric)\b/i,
};

const BARE_UNITS: Readonly<Record<Units, string>> = { US: "inches, kips and kip·ft", SI: "mm, kN and kNm" };

/** Whether the unit belongs to the quantity, but differs from the unit of its bare numbers in that system. */
function differs(unit: string, quantity: Quantity, units: Units | undefined): boolean {
  const scale = quantity.scales.get(unitKey(unit));
  return scale !== undefined && scale !== bareScale(quantity, under(units));
}

/** If a text names no unit of force, the unit of its moments implies one, as in "Units: tonf-m". */
function impliesOtherForce(named: readonly string[], units: Units | undefined): boolean {
  if (named.some((unit) => FORCE.scales.has(unitKey(unit)))) return false;
  const forceOf = (moment: string) => unitKey(moment).replace(/^(ft|in)|(ft|in|[cm]?m)$/, "");
  return named.some((unit) => MOMENT.scales.has(unitKey(unit)) && differs(forceOf(unit), FORCE, units));
}

/** "Units: kip, in" means moments in kip·in. Under "Units: kN, mm", moments are by custom still in kNm. */
const impliesOtherMoment = (text: string): boolean =>
  (unitInTitle(text, MOMENT) ?? bareScale(MOMENT, under("US"))) !== bareScale(MOMENT, under("US"));

interface Table {
  readonly units: Units | undefined;
  readonly hasMoments: boolean;
}

/** Whether every unit that the text names is the unit of bare numbers in the table's system. */
function fits(text: string, { units, hasMoments }: Table): boolean {
  const named = namedIn(text).filter(isUnit);
  const isBare = (unit: string) =>
    [FORCE, MOMENT, LENGTH, STRESS].some((each) => each.scales.has(unitKey(unit)) && !differs(unit, each, units));
  const listed = [FORCE, LENGTH].map((each) => [unitInTitle(text, each), bareScale(each, under(units))]);
  if (units === "US" && hasMoments && impliesOtherMoment(text)) return false;
  return named.every(isBare) && listed.every(([scale, bare]) => scale === undefined || scale === bare);
}

/** Refuses a text that names a unit or a system in which the column's bare numbers are not read. */
export function checkBareUnder(text: string, { name, quantity }: ColumnSpec, table: Table, argument: string): void {
  if (!quantity?.unit) return;
  const { units } = table;
  const other = units === "US" ? "SI" : "US";
  const isOfOther = other === "SI" ? isMetricUnit : isForeignUnit;
  const named = namedIn(text);
  const isForeign = (unit: string) => !quantity.scales.has(unitKey(unit)) && isOfOther(unit);
  const isOtherUnit =
    named.some((unit) => differs(unit, quantity, units)) ||
    unitsIn(text).some(isForeign) ||
    (quantity === FORCE && /\bunits?\b/i.test(text) && impliesOtherForce(named, units)) ||
    (quantity === MOMENT &&
      !named.some((unit) => MOMENT.scales.has(unitKey(unit))) &&
      (named.some((unit) => differs(unit, FORCE, units)) || (units === "US" && impliesOtherMoment(text))));
  const speaksOfOther = SPEAKS_OF[other].test(text);
  if (!isOtherUnit && !(quantity.us && speaksOfOther)) return;
  const mayBeOther = (named.some(isOfOther) || speaksOfOther) && fits(text, { ...table, units: other });
  const system = mayBeOther ? `, or give the option units=${other} if all numbers are in ${BARE_UNITS[other]}` : "";
  throw unreadable(argument, `${quote(text)} names a unit; put the unit of ${name} in its heading${system}`);
}

/** Refuses a text that speaks of service loads, unless `mayBeService`, or that makes compression positive. */
export function checkLoadsIn(text: string, argument: string, mayBeService: boolean): void {
  const rest = text.toLowerCase().replace(SERVICE_LEFT_OUT(), "");
  const isService = mentions("serviceLoads", rest) && !mentions("designLoads", rest);
  if ((isService && !mayBeService) || mentions("compressionPositive", text.toLowerCase())) {
    throw unreadable(argument, `${quote(text)} does not describe design loads with tension positive; give those`);
  }
}

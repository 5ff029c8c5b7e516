/** A title, a note, a hint or the heading of a group is not read, so it must not change what a column means. */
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

/** A system or its unit of force anywhere in a text, unless it follows a figure, as in "10 kip crane". */
const SPEAKS_OF: Readonly<Record<Units, RegExp>> = {
  US: /(^|[^\d\s-])[\s-]*\b(kips|kip[-·]? ?(ft|in))\b|\b(us|imperial|inch-pound) (customary )?units|units ?[:=] ?(us|imperial)\b/i,
  SI: /(^|[^\d\s-])[\s-]*\bkNm?\b|\b(si|metric) units|units ?[:=] ?(si|metric)\b/i,
};

const BARE_UNITS: Readonly<Record<Units, string>> = { US: "inches, kips and kip·ft", SI: "mm, kN and kNm" };

/** Whether a unit is of that quantity, but not the one of its bare numbers in that system. */
function differs(unit: string, quantity: Quantity, units: Units | undefined): boolean {
  const scale = quantity.scales.get(unitKey(unit));
  return scale !== undefined && scale !== bareScale(quantity, under(units));
}

/** A moment's unit gives that of the forces where the text names none, as "Units: tonf-m" does. */
function impliesOtherForce(named: readonly string[], units: Units | undefined): boolean {
  if (named.some((unit) => FORCE.scales.has(unitKey(unit)))) return false;
  const forceOf = (moment: string) => unitKey(moment).replace(/^(ft|in)|(ft|in|[cm]?m)$/, "");
  return named.some((unit) => MOMENT.scales.has(unitKey(unit)) && differs(forceOf(unit), FORCE, units));
}

/** "Units: kip, in" means moments in kip·in. Beside "kN, mm" they are still in kNm, by custom. */
const impliesOtherMoment = (text: string): boolean =>
  (unitInTitle(text, MOMENT) ?? bareScale(MOMENT, under("US"))) !== bareScale(MOMENT, under("US"));

interface Table {
  readonly units: Units | undefined;
  readonly hasMoments: boolean;
}

/** Whether the option `units` would read all that the text names rightly. */
function fits(text: string, { units, hasMoments }: Table): boolean {
  const named = namedIn(text).filter(isUnit);
  const isBare = (unit: string) =>
    [FORCE, MOMENT, LENGTH, STRESS].some((each) => each.scales.has(unitKey(unit)) && !differs(unit, each, units));
  const listed = [FORCE, LENGTH].map((each) => [unitInTitle(text, each), bareScale(each, under(units))]);
  if (units === "US" && hasMoments && impliesOtherMoment(text)) return false;
  return named.every(isBare) && listed.every(([scale, bare]) => scale === undefined || scale === bare);
}

/** Refuses a text that names another unit or system than that of the column's bare numbers. */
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

/** `mayBeService` holds for the subtitle of a block of rows, where the user says which rows are service loads. */
export function checkLoadsIn(text: string, argument: string, mayBeService: boolean): void {
  const rest = text.toLowerCase().replace(SERVICE_LEFT_OUT(), "");
  const isService = mentions("serviceLoads", rest) && !mentions("designLoads", rest);
  if ((isService && !mayBeService) || mentions("compressionPositive", text.toLowerCase())) {
    throw unreadable(argument, `${quote(text)} does not describe design loads with tension positive; give those`);
  }
}

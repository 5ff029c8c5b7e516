/** Numbers as people type them: as text, with a decimal comma, with a unit. */
import { INCH, type Units, unreadable } from "../../messages";
import { checkBareInches } from "../units/mix-ups";
import { type Cell, givenValue, quote, textOf, tidy, type Value } from "./cells";
import { feetAndInches } from "./inches";
import { CELSIUS, IN_THOUSANDS, LENGTH, type Quantity, unitKey } from "./units";

export * from "./units";

/** What the table around a cell says about it. */
export interface NumberContext {
  /** Whether its heading states a unit, even the usual one. */
  readonly hasUnit: boolean;
  /** The scale of that unit, or 1 if the heading states none. */
  readonly scale: number;
  /** Whether any cell of the table has a decimal comma. */
  usesDecimalCommas?(): boolean;
  /** The option `units`. SI is the default. */
  readonly units?: Units;
}

/** The scale of a number without a unit. It is taken from the column's heading, or else from the option `units`. */
export const bareScale = (kind: Quantity, context?: NumberContext): number =>
  context?.hasUnit ? context.scale : context?.units === "US" ? (kind.us?.scale ?? 1) : 1;

/** Removes the rounding error of a conversion, which could put a value just outside a limit. */
const rounded = (value: number) => Number(value.toPrecision(15));
const scaled = (value: number, scale: number) =>
  scale === 1 ? value : scale === INCH ? fromInches(value) : rounded(value * scale);

/** A metric length that was converted to inches converts back exactly. For instance, 2.3622 in gives 60 mm. */
function fromInches(inches: number): number {
  const mm = inches * INCH;
  return Number((Math.round(mm) / INCH).toFixed(4)) === inches ? Math.round(mm) : Number(mm.toPrecision(13));
}

function fromBare(value: number, argument: string, kind: Quantity, context?: NumberContext): number {
  if (context?.units !== "US" || context.hasUnit) return scaled(value, bareScale(kind, context));
  if (kind === CELSIUS) throw unreadable(argument, `${value} could be °F or °C; write "${value} °F" or "${value} °C"`);
  if (kind === LENGTH) checkBareInches(value, argument);
  return scaled(value, bareScale(kind, context));
}

/** Sign, digits with any separators, exponent and unit. */
const NUMBER = /^([+-]?) ?([.,]?\d[\d.,'’ ]*?[.,]?)(e[+-]?\d+)? ?([^\d.,'’ ].*|['’]{1,2})?$/i;
const THOUSAND_OR_DECIMAL = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Matches groups of thousands with one kind of mark, and any decimals after another: 1.250,5 or 1'250.5. */
const GROUPED = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** The digits as JavaScript writes them, or `undefined` if they are no number. */
function digitsOf(digits: string): string | undefined {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  const [, whole, , fraction] = GROUPED.exec(digits) ?? [];
  return whole && `${whole.replace(/\D/g, "")}.${fraction ?? 0}`;
}

function parse(text: string, argument: string, kind: Quantity, context?: NumberContext): number {
  const bare = bareScale(kind, context);
  const inches = kind === LENGTH ? feetAndInches(tidy(text), bare) : undefined;
  if (inches !== undefined) return rounded(inches);
  const [, sign = "", digits = "", exponent = "", unit] = NUMBER.exec(tidy(text)) ?? [];
  const written = digitsOf(digits);
  const value = written ? Number(sign + written + exponent) : NaN;
  if (!Number.isFinite(value)) {
    const usual = (context?.units === "US" && kind.us?.unit) || kind.unit;
    throw unreadable(argument, `${quote(text)} is not a number${usual && ` in ${usual}`}`);
  }
  if (kind === CELSIUS && /^(°|deg)?f$|^℉$/.test(unitKey(unit ?? ""))) return Number(((value - 32) / 1.8).toFixed(10));
  const scale = unit === undefined ? bare : kind.scales.get(unitKey(unit));
  if (scale === undefined) {
    const expected = kind.units ? `in one of ${kind.units}` : "without a unit";
    throw unreadable(argument, `${quote(text)} is not a number ${expected}`);
  }
  // A comma may separate thousands. So may a point, if the table has decimal commas or the unit is as small as N.
  const maySeparateThousands = () => digits.includes(",") || scale <= 1e-3 || context?.usesDecimalCommas?.();
  if (!exponent && THOUSAND_OR_DECIMAL.test(digits) && maySeparateThousands()) {
    if (IN_THOUSANDS.has(scale) && !context?.usesDecimalCommas?.()) return scaled(1000 * value, scale);
    const readings = `${Math.abs(value)} or ${digits.replace(/\D/, "")}`;
    throw unreadable(argument, `${quote(text)} could be ${readings}; type it as a number`);
  }
  // No edge or spacing is ten metres, so "100 150" and "100,150,200" are lists.
  if (kind === LENGTH && Math.abs(value) >= 1e4 && GROUPED.test(digits)) {
    throw unreadable(argument, `${quote(text)} could be one length or several; give each its own cell`);
  }
  return unit === undefined ? fromBare(value, argument, kind, context) : scaled(value, scale);
}

export function toNumber(value: Value, argument: string, kind: Quantity, context?: NumberContext): number {
  if (typeof value === "number") return fromBare(value, argument, kind, context);
  if (typeof value === "boolean") throw unreadable(argument, `${quote(value)} is not a number`);
  if (/^\d{1,15}$/.test(value)) return fromBare(Number(value), argument, kind, context);
  return parse(value, argument, kind, context);
}

/** Returns the number in the engine's unit, or `undefined` for a blank, "-" or "none". */
export function readNumber(cell: Cell, argument: string, kind: Quantity, context?: NumberContext): number | undefined {
  const value = givenValue(cell, argument);
  return value === undefined ? undefined : toNumber(value, argument, kind, context);
}

/** Whether a cell is a number, or a text that starts as one does. */
export function looksNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  // Most texts start with a letter, which is much quicker to see than to run the pattern.
  const first = cell.charCodeAt(0);
  return !(first > 64 && first < 127) && /^[+-]? ?[.,]?[\d¼-¾⅛-⅞]/.test(textOf(cell));
}

/** A size as it is ordered, and whether the number after it is a depth or a length. */
import { isOwn } from "../../catalog";
import { isBelow } from "../../engine";
import { message, mm, plain, Refusal, refused, uncovered, unreadable } from "../../messages";
import { type Cell, givenValue, quote, required, type Value, valueOf, ZERO_HINT } from "../cells/cells";
import { LENGTH, toNumber } from "../cells/numbers";
import { isFixed, isSameDepth, namedDepth, nominalOf, setAt } from "./depths";
import { type Designation, takeApart } from "./designation";
import { type Family, familyBasis, sizeKey, type Variant } from "./family";
import { takeInchesApart } from "./inch-designation";
import { inchSize, isInchSize, refuseDate } from "./inch-size";

export interface SizeChoice {
  readonly variants: readonly Variant[];
  /** The 125 of "M16x125", if it may be the depth. */
  readonly depth: number | undefined;
  /** The length of the rod or the anchor, if the designation gives one. */
  readonly length?: number;
  /** The effective depth that the designation names, as by "hef=125", "hef2" or "hnom=85". */
  readonly hef?: number;
  /** The nominal embedment, if that is how the designation names the depth. */
  readonly hnom?: number;
}

/** Splits a size's key, such as "M16", "M16MM", "M24L", "M16X125", "M16/125", "M12X95/25" or "M12-15/110". */
const NAME_AND_NUMBERS = /^(.*?\d)(?:MM|L)?(?:([X/]|-(?=\d+\/))(\d.*))?$/;

interface Written {
  readonly variants: readonly Variant[];
  /** The first number after the size's name. In Würth's "M12-15/110" it is the second, which is the length. */
  readonly number?: number;
  /** The size has several numbers after its name, as it has on an order. */
  readonly isOrder?: boolean;
}

function readWritten(family: Family, value: Value): Written {
  const key = sizeKey(value);
  const [, name = key, sign, rest] = family.sizes.has(key) ? [] : (NAME_AND_NUMBERS.exec(key) ?? []);
  const inInches = familyBasis(family) !== "European" && !family.sizes.has(key) && inchSize(family, value);
  if (inInches instanceof Refusal) throw inInches;
  if (inInches) return { variants: inInches };
  // The size "5/8" must not be read as M5.
  const isInInches = !family.sizes.has(key) && familyBasis(family) === "European" && isInchSize(value);
  const variants = isInInches ? undefined : family.sizes.get(name);
  if (variants instanceof Refusal) throw variants;
  // A number after an inch size is refused, because it would be read in mm.
  if (!variants || (rest !== undefined && familyBasis(family) === "ACI")) {
    refuseDate(value);
    const names = [...family.sizes].map(([each, found]) => (found instanceof Refusal ? each : found[0]?.size.name));
    const sizes = `${family.name} comes in ${names.slice(0, 20).join(", ")}`;
    if (isInInches) throw uncovered("size", `${quote(value)} is an inch size; ${sizes}`);
    if (familyBasis(family) === "ACI")
      throw uncovered("size", `there is no ${quote(value)}; ${sizes}; give the diameter alone`);
    if (/^M[1-9]\d*([.,]\d+)?$/.test(name)) throw uncovered("size", `there is no ${name}; ${sizes}`);
    throw unreadable("size", `${quote(value)} is not a size; ${sizes}`);
  }
  if (rest === undefined) return { variants };
  const numbers = /^[\d.,]+(MM)?(( |-?\/)\d+)+$/.test(rest) ? rest.split(/ |-?\//) : [rest];
  const number = toNumber(numbers[sign === "-" ? 1 : 0] ?? rest, "size", LENGTH);
  return { variants, number, isOrder: numbers.length > 1 };
}

/** Takes the size's cell apart. An own size may have any name, so the whole cell is tried as a name first. */
function takeSizeApart(family: Family, value: Value): Partial<Designation> {
  if (family.sizes.has(sizeKey(value))) return { size: String(value) };
  if (familyBasis(family) === "ACI") {
    const inInches = /[(a-h]/i.test(String(value)) ? takeInchesApart(String(value)) : undefined;
    return inInches?.size && inInches.rest === "" ? inInches : { size: String(value) };
  }
  if (isInchSize(value)) return { size: String(value) };
  const named = takeApart(String(value));
  if (named.size === undefined) return { ...named, size: named.rest || undefined };
  if (named.rest === "R") return { ...named, steels: [...named.steels, "R"] };
  return named.rest === "" ? named : { size: String(value) };
}

/** A part of the designation that the product's cell or the size's cell gives. It is refused if the two differ. */
function agreed<Cells, Key extends keyof Cells & string>(cells: readonly Cells[], key: Key, what: string = key) {
  const [first, second] = new Set(cells.map((cell) => cell[key]).filter((value) => value !== undefined));
  if (second !== undefined) throw unreadable("size", `it names another ${what} than the product's cell; keep one`);
  return first;
}

function checkRod({ product }: Variant, rod: Designation["rod"]): void {
  if (rod === undefined || product.system === "own") return;
  if (rod === "capsule" ? product.name === "HVZ" : product.system === "injection" || product.headIsNut) return;
  throw uncovered(
    "product",
    `the data of ${product.name} do not cover that rod; name the rod's own mortar, or use the catalog option`,
  );
}

/** The size's cell may be blank if the product's cell holds the size. */
export function readSize(family: Family, cell: Cell): SizeChoice {
  const known = typeof cell === "string" && !family.named && family.sizes.get(cell);
  if (known && !(known instanceof Refusal)) return { variants: known, depth: undefined };

  const value = family.named?.size ? givenValue(cell, "size") || undefined : valueOf(cell, "size");
  if (family.inInches && !family.named?.size && value !== undefined && isInchSize(value))
    return readSize({ ...family.inInches, named: family.named }, cell);
  const parts = [family.named ?? {}, value === undefined ? {} : takeSizeApart(family, value)] as Partial<Designation>[];
  const sizes = parts.flatMap(({ size }) => size ?? []);
  if (sizes.length === 0) sizes.push(String(required(value, "size", 'one such as "M16"')));
  const written = sizes.map((size) => readWritten(family, size));
  const part = <Key extends keyof Designation>(key: Key) => agreed(parts, key);
  const number = agreed(written, "number", "length");
  const found = agreed(written, "variants", "size") as readonly Variant[];
  const first = found[0] as Variant;
  checkRod(first, part("rod"));

  const steels = parts.flatMap((each) => each.steels ?? []);
  const variants = steels.length > 0 ? found.map((variant) => ({ ...variant, steels })) : found;
  const named = { hef: part("hef"), hnom: part("hnom"), step: part("step"), bracketed: part("bracketed") };
  const hef = namedDepth(found, named);
  const hnom = named.hnom ?? (first.product.bracketedDepth === "hnom" ? named.bracketed : undefined);
  const choice = { variants, hef, hnom, length: part("length") };
  if (number === undefined) return { ...choice, depth: undefined };
  if (found.every(isFixed)) {
    // Capsule anchors are ordered by their depth, and all others by their length.
    const isDepth =
      first.product.system === "capsule" || found.some(({ size }) => Math.abs(size.hefMin - number) < 1e-9);
    if (isDepth) return { ...choice, depth: number };
    const fitting = variants.filter((variant) => nominalDepth(variant) <= number);
    return { ...choice, variants: fitting.length > 0 ? fitting : variants, depth: undefined, length: number };
  }
  const isRod = part("rod") || steels.length > 0 || first.product.headIsNut || written.some(({ isOrder }) => isOrder);
  return { ...choice, depth: number, length: isRod ? number : choice.length };
}

/** The variant's size at each of its listed depths. An own row is a product by itself, and so has only one. */
const siblingsOf = ({ product, size }: Variant): Variant[] =>
  product.sizes.filter(({ name }) => name === size.name).map((each) => ({ product, size: each }));

const nominalDepth = (variant: Variant): number => nominalOf(variant) ?? variant.size.hefMin;

/** Whether the bolt comes in only one depth, and is long enough for that depth with its wedge and its nut. */
function hasOneDepth(variant: Variant, length: number): boolean {
  if (isOwn(variant.product) || !isFixed(variant) || siblingsOf(variant).length > 1) return false;
  return length >= variant.size.hefMin + 2.5 * Number(variant.size.name.replace("M", ""));
}

function checkLength(variant: Variant, hef: number, length: number): void {
  const anchorLength = message`the anchor's length, ${mm(length)}`;
  if (isBelow(length, hef)) throw unreadable("hef", message`${refused(hef)} is more than ${anchorLength}`);
  const listed = siblingsOf(variant).find(({ size }) => size.hefMin === hef);
  if (!listed) return;
  // A wedge anchor also needs length for its nut, its washer and the thinnest fixture. That is taken as 1.2·d.
  const nut = variant.product.system === "expansion" ? 1.2 * (Number(variant.size.name.slice(1)) || 0) : 0;
  if (isBelow(length, nominalDepth(listed) + nut)) {
    const needs = message`h_nom = ${mm(nominalDepth(listed))}${nut ? " and room for the nut" : ""}`;
    throw unreadable("hef", message`${mm(hef)} needs ${needs}, which is more than ${anchorLength}`);
  }
}

function differsFromName(given: number, named: number, hnom: number | undefined): Refusal {
  if (hnom === undefined) {
    const wayOut = given ? "keep one" : ZERO_HINT;
    return unreadable("hef", message`${mm(given)} differs from the ${mm(named)} that the name gives; ${wayOut}`);
  }
  const wayOut = given ? message`give that instead of ${mm(given)}, or leave hef blank` : ZERO_HINT;
  return unreadable("hef", message`the name's ${mm(hnom)} is the nominal depth, whose hef is ${mm(named)}; ${wayOut}`);
}

/** The depth from the designation or from the argument hef, which is `given`. It is refused if the two disagree. */
export function givenDepth(choice: SizeChoice, given: number | undefined): number | undefined {
  const { variants, depth, length } = choice;
  if (given !== undefined && choice.hef !== undefined && given !== choice.hef) {
    if (!variants.every(isFixed) || !isSameDepth(choice.hef, given))
      throw differsFromName(given, choice.hef, choice.hnom);
  }
  const hef = choice.hef ?? given;
  if (length !== undefined) {
    const first = variants[0] as Variant;
    if (hef !== undefined) checkLength(first, hef, length);
    if (hef !== undefined || hasOneDepth(first, length)) return hef;
    throw unreadable(
      "hef",
      message`the ${plain(length)} mm in the size is read as a length, not as the depth; give hef (${setAt(variants)})`,
    );
  }
  if (depth === undefined || hef === undefined) return hef ?? depth;
  // If hef is smaller than the number in the size, that number is the rod's length. A fixed depth must be equal.
  if (isBelow(depth, hef) || (isBelow(hef, depth) && variants.every(isFixed))) {
    const wayOut = hef ? "keep one" : ZERO_HINT;
    throw unreadable("hef", message`${mm(hef)} differs from the ${plain(depth)} mm in the size; ${wayOut}`);
  }
  return hef;
}

/** Whether the depth is a number in the size that could as well be a rod's length. */
export const isDepthInSize = ({ variants, depth, hef }: SizeChoice, given: number | undefined): boolean =>
  depth !== undefined && (given ?? hef) === undefined && !variants.every(isFixed);

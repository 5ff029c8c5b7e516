/** A size as it is ordered, and whether the number after it is a depth or a length. */
import { isOwn } from "../../catalog";
import { anchorName, isBelow } from "../../engine";
import { message, mm, plain, Refusal, refused, uncovered, unreadable } from "../../messages";
import { type Cell, givenValue, quote, required, type Value, valueOf, ZERO_HINT } from "../cells/cells";
import { LENGTH, toNumber } from "../cells/numbers";
import { depthsOf, isFixed, isSameDepth, namedDepth, nominalOf } from "./depths";
import { type Designation, takeApart } from "./designation";
import { type Family, familyBasis, sizeKey, type Variant } from "./family";
import { takeInchesApart } from "./inch-designation";
import { inchSize, isInchSize, refuseDate } from "./inch-size";

export interface SizeChoice {
  readonly variants: readonly Variant[];
  /** The number in "M16x125", where the size comes in that depth or in any. */
  readonly depth: number | undefined;
  /** The same number, where it is the length of the rod or the anchor. */
  readonly length?: number;
  /** Named in the designation, as by "hef=125", "hef2" or "hnom=85". */
  readonly hef?: number;
  /** The nominal embedment, where the designation names the depth by that. */
  readonly hnom?: number;
}

/** In a size's key: "M16", "M16MM", "M24L", "M16X125", "M16/125", "M12X95/25" or "M12-15/110". */
const NAME_AND_NUMBERS = /^(.*?\d)(?:MM|L)?(?:([X/]|-(?=\d+\/))(\d.*))?$/;

interface Written {
  readonly variants: readonly Variant[];
  /** The first after the name, or the length in Würth's "M12-15/110". */
  readonly number?: number;
  /** More numbers follow, as on an order. */
  readonly isOrder?: boolean;
}

const byDiameter = (family: Family, value: Value) =>
  familyBasis(family) !== "European" && !family.sizes.has(sizeKey(value)) && inchSize(family, value);

function readWritten(family: Family, value: Value): Written {
  const key = sizeKey(value);
  const [, name = key, sign, rest] = family.sizes.has(key) ? [] : (NAME_AND_NUMBERS.exec(key) ?? []);
  const inInches = byDiameter(family, value);
  if (inInches instanceof Refusal) throw inInches;
  if (inInches) return { variants: inInches };
  // The 5 of "5/8" is no M5.
  const isInInches = !family.sizes.has(key) && familyBasis(family) === "European" && isInchSize(value);
  const variants = isInInches ? undefined : family.sizes.get(name);
  if (variants instanceof Refusal) throw variants;
  // A number after an inch size would be read in mm.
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

/** What the size's cell says besides the size. An own product's size may look like anything, so it is tried whole. */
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

/** The one value that the product's cell and the size's agree on. */
function agreed<T>(values: readonly (T | undefined)[], what: string): T | undefined {
  const [first, second] = new Set(values.filter((value) => value !== undefined));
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

/** The cell may be blank where the product's holds the size. */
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
  const of = <Key extends keyof Designation>(key: Key) =>
    agreed(
      parts.map((part) => part[key]),
      key,
    );
  const number = agreed(
    written.map((each) => each.number),
    "length",
  );
  const found = agreed(
    written.map((each) => each.variants),
    "size",
  ) as readonly Variant[];
  const first = found[0] as Variant;
  checkRod(first, of("rod"));

  const steels = parts.flatMap((part) => part.steels ?? []);
  const variants = steels.length > 0 ? found.map((variant) => ({ ...variant, steels })) : found;
  const hef = namedDepth(found, { hef: of("hef"), hnom: of("hnom"), step: of("step"), bracketed: of("bracketed") });
  const hnom = of("hnom") ?? (first.product.bracketedDepth === "hnom" ? of("bracketed") : undefined);
  const choice = { variants, hef, hnom, length: of("length") };
  if (number === undefined) return { ...choice, depth: undefined };
  if (found.every(isFixed)) {
    // Capsule anchors are ordered by their depth, and all others by their length.
    const isDepth =
      first.product.system === "capsule" || found.some(({ size }) => Math.abs(size.hefMin - number) < 1e-9);
    if (isDepth) return { ...choice, depth: number };
    const reached = variants.filter((variant) => nominalDepth(variant) <= number);
    return { ...choice, variants: reached.length > 0 ? reached : variants, depth: undefined, length: number };
  }
  const isRod = of("rod") || steels.length > 0 || first.product.headIsNut || written.some(({ isOrder }) => isOrder);
  return { ...choice, depth: number, length: isRod ? number : choice.length };
}

/** Of a size that is listed in several depths, all of them. An own row knows only its own. */
const siblingsOf = ({ product, size }: Variant): Variant[] =>
  product.sizes.filter(({ name }) => name === size.name).map((each) => ({ product, size: each }));

const nominalDepth = (variant: Variant): number => nominalOf(variant) ?? variant.size.hefMin;

/** A bolt that comes in one depth, and is long enough for that with its wedge and its nut. */
function hasOneDepth(variant: Variant, length: number): boolean {
  if (isOwn(variant.product) || !isFixed(variant) || siblingsOf(variant).length > 1) return false;
  return length >= variant.size.hefMin + 2.5 * Number(variant.size.name.replace("M", ""));
}

function checkLength(variant: Variant, hef: number, length: number): void {
  const long = message`the anchor's length, ${mm(length)}`;
  if (isBelow(length, hef)) throw unreadable("hef", message`${refused(hef)} is more than ${long}`);
  const listed = siblingsOf(variant).find(({ size }) => size.hefMin === hef);
  if (!listed) return;
  // A wedge anchor's length also holds its nut and washer, taken as 1.2·d with the thinnest fixture.
  const nut = variant.product.system === "expansion" ? 1.2 * (Number(variant.size.name.slice(1)) || 0) : 0;
  if (isBelow(length, nominalDepth(listed) + nut)) {
    const needs = message`h_nom = ${mm(nominalDepth(listed))}${nut ? " and room for the nut" : ""}`;
    throw unreadable("hef", message`${mm(hef)} needs ${needs}, which is more than ${long}`);
  }
}

function differsFromName(given: number, named: number, hnom: number | undefined): Refusal {
  const [typed, hef] = [message`${mm(given)}`, message`${mm(named)}`];
  if (hnom === undefined)
    return unreadable(
      "hef",
      message`${typed} differs from the ${hef} that the name gives; ${given ? "keep one" : ZERO_HINT}`,
    );
  const wayOut = given ? message`give that instead of ${typed}, or leave hef blank` : ZERO_HINT;
  return unreadable("hef", message`the name's ${mm(hnom)} is the nominal depth, whose hef is ${hef}; ${wayOut}`);
}

/** The depth that is given, in the size or beside it. */
export function givenDepth(choice: SizeChoice, given: number | undefined): number | undefined {
  const { variants, depth, length } = choice;
  const differs = (hef: number, other: number) =>
    unreadable(
      "hef",
      message`${mm(hef)} differs from the ${plain(other)} mm in the size; ${hef ? "keep one" : ZERO_HINT}`,
    );
  if (given !== undefined && choice.hef !== undefined && given !== choice.hef) {
    if (!variants.every(isFixed) || !isSameDepth(choice.hef, given))
      throw differsFromName(given, choice.hef, choice.hnom);
  }
  const hef = choice.hef ?? given;
  if (length !== undefined) {
    const first = variants[0] as Variant;
    if (hef !== undefined) checkLength(first, hef, length);
    if (hef !== undefined || hasOneDepth(first, length)) return hef;
    const set = message`${anchorName(first)} is set at ${depthsOf(variants)}`;
    throw unreadable(
      "hef",
      message`the ${plain(length)} mm in the size is read as a length, not as the depth; give hef (${set})`,
    );
  }
  if (depth === undefined || hef === undefined) return hef ?? depth;
  // Beside a smaller depth, the number is the rod's length.
  if (isBelow(depth, hef) || (isBelow(hef, depth) && variants.every(isFixed))) throw differs(hef, depth);
  return hef;
}

/** Whether the depth is a number in the size that could as well be a rod's length. */
export const isDepthInSize = ({ variants, depth, hef }: SizeChoice, given: number | undefined): boolean =>
  depth !== undefined && (given ?? hef) === undefined && !variants.every(isFixed);

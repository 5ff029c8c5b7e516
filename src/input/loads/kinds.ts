/** The headings of a table of loads: the plate's own, or with `axes` those of an analysis program. */
import { type Cell, textOf } from "../cells/cells";
import { FORCE, isUnit, MOMENT, unitKey } from "../cells/numbers";
import { OPTIONS } from "../options/options";
import type { Axes } from "../options/tables";
import type { TableKind } from "../tables/heading-match";
import { type ColumnSpec, type Heading, Vocabulary } from "../tables/headings";
import { claiming } from "../tables/option-columns";
import { unitInTitle } from "../tables/title-units";
import { wordFor } from "../words/match";
import { LOAD_NAMES, MODEL_NAMES, sourcesOf } from "./axes";

export const COMBINATION_OPTIONS = OPTIONS.filter(({ perCombination }) => perCombination);

const quantityOf = (name: string) => (name.startsWith("M") ? MOMENT : FORCE);

const OTHER_NAMES: Partial<Record<string, string[]>> = { N: ["tension"], Mz: ["torsion", "Mt", "TEd"] };

const spellingsOf = (name: string) => [
  ...["Ed", "Sd", "d"].flatMap((suffix) => [name + suffix, name.charAt(0) + suffix + name.slice(1)]),
  ...(OTHER_NAMES[name] ?? []),
];

/** The symbols of ACI 318, such as "Nua", "Vua,x" and "Mux". */
const aciSymbols = (name: string) => ["u", "ua"].map((suffix) => name.charAt(0) + suffix + name.slice(1));

const TORSION_LABELS = ["MT,Ed", "MT,Sd", "MEd,T", "MSd,T", "TSd"];

/** Headings of other programs, whose axes and signs differ and are not guessed. T may be tension, shear or torsion. */
export const OTHER_AXES =
  /^([fr][xyz123]?|v[z123]?|m[123]?|p[xyz]?|t|h[xy]|q[xyz]|n[xyz]|axial.*|shear.*|moment.*|compression)(ed|sd|d)?$/;

/** The sustained part of a load, as PROFIS lists it. */
export const isSustainedPart = ({ key }: Heading): boolean => /^(n|m[xy])([es]d)?sus$/.test(key);

/** US symbols that leave the sign, the direction or the kind of load open. */
export const OPEN_SYMBOL = /^[pvmt]ua?$/;

/** Why a heading is not read as one of the plate's loads, with the way out. */
export function notALoad({ key, text }: Pick<Heading, "key" | "text">): string {
  const meaning = (name: string) => `"${text}=${name}"`;
  const start = `is not one of ${LOAD_NAMES.join(", ")}`;
  const option = "give the option headings as";
  if (/^(pua?|p|axial.*|compression)$/.test(key))
    return `${start}, and is usually positive in compression; if so, ${option} ${meaning("-N")}; if tension is positive, as ${meaning("N")}`;
  if (/^tua?$/.test(key))
    return `${start}, and may be tension or torsion; put its unit in the heading, or ${option} ${meaning("N")} or ${meaning("Mz")}`;
  if (/^vua?$/.test(key))
    return `${start}, and has no direction; ${option} ${meaning("Vx")} if it acts towards +x, or ${meaning("Vy")} if towards +y`;
  if (/^mua?$/.test(key))
    return `${start}, and has no axis; ${option} ${meaning("Mx")} if it lifts +y, or ${meaning("My")} if it lifts −x`;
  return (
    `${start}; for an analysis program's table give the option axes ("reactions Z up" for SAP2000 and ETABS, ` +
    '"reactions Y up" for STAAD.Pro); or rename it, minding that N > 0 is tension, Mx > 0 lifts +y and My > 0 lifts −x'
  );
}

/** A load factor and an action, as in "0.9D + 1.0W" and "1.4 Dead", or a number and a name, as in "3: Wind". */
const NUMBERED_NAME =
  /^[+-]?[\d.,]+ ?[*x·]? ?\(?\p{L}.*[+-] ?[\d.,]* ?[*x·]? ?\(?\p{Lu}|^\d+ ?[:.)-] ?\p{L}{2}|^\d+ (ULS|SLS|LC|CO|DL)/u;
const FACTORED_ACTION = /^[0-2][.,]\d+ ?[*x·]? ?\(?(\p{Lu}\S*)/u;

/** Whether a text that starts with a number is the name of a combination, and not a load with its unit. */
export function isCombinationName(cell: Cell): boolean {
  const text = textOf(cell);
  const word = /^[+-]?[\d.,]+ ?(.*)/.exec(text)?.[1] ?? "";
  if (isUnit(word) || /^e[+-]?\d/i.test(word)) return false;
  const action = FACTORED_ACTION.exec(text)?.[1];
  return NUMBERED_NAME.test(text) || (action !== undefined && !isUnit(action));
}

/** Only newtons count, because kilograms and pounds may also be a weight or a price. */
const isLoadUnit = (unit: string) => /^(k|da|m)?n(|m|cm|mm)$/.test(unitKey(unit));

const SHARED = {
  argument: "loads",
  holdsLoads: true,
  doubtsStrays: "anywhere",
  isName: isCombinationName,
  claim: claiming(COMBINATION_OPTIONS),
} as const;

/** Tu is the tension if its unit is that of a force, and the torsion if its unit is that of a moment. */
function byUnit({ key, remarks }: Heading): ColumnSpec | undefined {
  if (!/^tua?$/.test(key)) return undefined;
  const name = ["N", "Mz"].find((each) => remarks.some((remark) => quantityOf(each).scales.has(unitKey(remark))));
  return name === undefined ? undefined : { name, quantity: quantityOf(name) };
}

export const PLATE_AXES: TableKind<string> = {
  ...SHARED,
  vocabulary: new Vocabulary(
    LOAD_NAMES.map((name) => ({
      name,
      quantity: quantityOf(name),
      aliases: spellingsOf(name),
      symbols: aciSymbols(name),
      labels: name === "Mz" ? TORSION_LABELS : [],
    })),
  ),
  claim: (heading, cells) => byUnit(heading) ?? SHARED.claim(heading, cells),
  objection: (heading) =>
    OTHER_AXES.test(heading.key) || (heading.remarks.some(isLoadUnit) && !isSustainedPart(heading))
      ? notALoad(heading)
      : undefined,
  ownWords: wordFor("ownInLoads"),
};

function modelColumn(name: string, i: number, axes: Axes): ColumnSpec {
  const axis = name.charAt(1);
  const sources = sourcesOf(axes);
  const aliases =
    i < 3
      ? [`F${i + 1}`, `Force ${axis}`, `P${axis}`, `R${axis}`, `RF${axis}`, `V${axis}`, ...spellingsOf(`V${axis}`)]
      : [`M${i - 2}`, `Mom ${axis}`, `Moment ${axis}`, `M${axis}${axis}`, `RM${axis}`, ...spellingsOf(name)];
  // A table whose headings were changed to the plate's has its vertical force under N.
  const renamed = name === sources[0]?.name ? ["N", ...spellingsOf("N")] : name === sources[5]?.name ? ["torsion"] : [];
  return { name, quantity: quantityOf(name), aliases: [...aliases, ...renamed] };
}

/** An export's other headings, such as Fr or ex, are one letter from a load's, so none is refused as a misspelling. */
export const modelAxes = (axes: Axes): TableKind<string> => ({
  ...SHARED,
  vocabulary: new Vocabulary(MODEL_NAMES.map((name, i) => modelColumn(name, i, axes))),
  ownWords: /./,
  unitInTitle,
});

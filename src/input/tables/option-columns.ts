/** Finds the columns that hold an option. Unless the name is reserved, the cells must hold values of that option. */
import { attempt, Refusal, type Units, UNITS } from "../../messages";
import { type Cell, folded, isFilled, textOf } from "../cells/cells";
import { switchIn } from "../cells/words";
import type { Options, OptionSpec } from "../options/options";
import { readOptionCell } from "../options/read";
import { means } from "../words/match";
import { type Heading, scaleOf, Vocabulary } from "./headings";

/** In a schedule these names mean the option, whatever the cells hold. A heading that nearly matches one is refused. */
const RESERVED = new Set(
  (
    "steel temperature angle denseRebar columns rows gammaF method seismic gapFilled sustained splittingBars " +
    "edgeRebar leverArm restraint gammaC Es Ec mortar wet"
  ).split(" "),
);

export const isReserved = ({ name }: OptionSpec): boolean => RESERVED.has(name);

/** Whether a table may also give the option as yes or no, as vendors' tables do with seismic and fire. */
export const takesFlag = ({ perCombination, choices }: OptionSpec): boolean =>
  Boolean(perCombination && choices?.includes("none"));

/** The option's value in a cell, or `undefined`. A choice that is known but not covered counts as a value. */
export function optionIn(spec: OptionSpec, cell: Cell, scale?: number, units?: Units): unknown {
  const options: Options = spec.quantity ? { units } : {};
  const context = { hasUnit: scale !== undefined, scale: scale ?? 1 };
  const fault = attempt(() => readOptionCell(options, spec, cell, context));
  return fault instanceof Refusal && fault.kind === "uncovered" && !spec.quantity ? cell : options[spec.name];
}

/** Whether a heading is another word for the option. C-FIX prints "Type of loading" for seismic. */
const isOtherWordFor = (name: string, key: string) =>
  (name === "seismic" && key === "typeofloading") ||
  ((name === "seismic" || name === "fire" || name === "steel") && means(name, key));

/** Makes a `claim` that reads a column as an option if one cell holds a value of it. A wrong cell is refused later. */
export function claiming(specs: readonly OptionSpec[]) {
  const vocabulary = new Vocabulary(specs);
  return (heading: Heading, cellsOf: () => Cell[]): OptionSpec | undefined => {
    const named = vocabulary.find(heading)?.spec.name;
    const spec = specs.find(({ name }) => (named ? name === named : isOtherWordFor(name, folded(heading.key))));
    if (!spec) return undefined;
    const scale = attempt(() => spec.quantity && scaleOf(heading.remarks, spec, heading.text, ""));
    if (scale instanceof Refusal) return undefined;
    const cells = [...new Set(cellsOf())];
    const filled = cells.filter(isFilled);
    // A column "seismic" that holds nothing but "none" says that its rows are not seismic.
    if (named && takesFlag(spec) && filled.length === 0 && cells.some((cell) => textOf(cell) === "none")) return spec;
    const tried = filled.length > 0 ? filled : cells.filter((cell) => cell === 0);
    const values = tried.filter(
      (cell) =>
        (takesFlag(spec) && switchIn(cell)) || UNITS.some((units) => optionIn(spec, cell, scale, units) !== undefined),
    );
    // "Fire door: yes" or "Brand: no" is not surely the option, but "Fire: R60" is.
    const isSure = (cell: Cell) => !takesFlag(spec) || switchIn(cell) === undefined || (named && isReserved(spec));
    return values.some(isSure) ? spec : undefined;
  };
}

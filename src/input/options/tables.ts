/** The options that say how numbers and tables are read. */
import { UNITS, unreadable } from "../../messages";
import { quote, tidy, type Value } from "../cells/cells";
import { ANGLE } from "../cells/numbers";
import { byDefault, isChoice, isNumber, option } from "./declare";

export const AXES = ["reactions Z up", "reactions Y up", "actions Z up", "actions Z down"] as const;
export type Axes = (typeof AXES)[number];

/** A heading of the user's, and the column that it stands for. */
export type Meaning = readonly [heading: string, meaning: string];

const MEANING = /^(.+?) ?(?:=>?|->|→) ?([^=]+)$|^(.+?) ?(?::| as | means ) ?([^:]+)$/;

/** A comma parts two meanings only where each side holds one, as a heading may have a comma of its own. */
function meaningsIn(part: string): Meaning[] {
  const pieces = part.split(",").map(tidy);
  return (pieces.every((piece) => MEANING.test(piece)) ? pieces : [tidy(part)]).filter(Boolean).map((piece) => {
    const [heading, meaning] = MEANING.exec(piece)?.slice(1).filter(Boolean) ?? [];
    if (heading && meaning) return [heading, meaning];
    throw unreadable("headings", `${quote(piece)} has no meaning; write heading=column, as in "Kantafstand=c1"`);
  });
}

export const readMeanings = (value: Value): readonly Meaning[] => String(value).split(/[;\n]/).flatMap(meaningsIn);

/** The option's value stays a text, so that a field or a cell can hold it. */
export const meaningsText = (meanings: readonly Meaning[]): string => meanings.map((each) => each.join("=")).join("; ");

const rowList = (label: string, help: string) =>
  option({
    label,
    help: `${help} Give their names, parted by commas, with * for any text. none says that there are no such combinations.`,
    topic: "table",
    only: "plate",
    values: "names of combinations, or none",
    default: "a guess from their names",
    isList: true,
    read: (value) => String(value).split("\n").map(tidy).filter(Boolean).join(", "),
  });

export const TABLE_OPTIONS = {
  units: option({
    label: "Units",
    help: "Of bare numbers and of results. SI is mm, kN, kNm and N/mm². US is in, kip, kip·ft and psi. A unit in a cell or a heading counts in either.",
    topic: "units",
    ...isChoice(UNITS),
    ...byDefault("SI"),
  }),
  axes: option({
    label: "Axes of the analysis model",
    help: "What an analysis program's table holds, and which way its vertical axis points. With it, the program's own headings are read.",
    topic: "table",
    only: "plate",
    ...isChoice(AXES),
    default: "none: the plate's own axes and signs",
  }),
  support: option({
    label: "Support",
    help: "Takes only this support's rows from a table of loads.",
    topic: "table",
    only: "plate",
    values: "a support's name or number, or several",
    default: "all rows",
    read: (value) => tidy(String(value)),
  }),
  seismicRows: rowList("Seismic combinations", "The option seismic acts on these combinations alone."),
  fireRows: rowList("Fire combinations", "The option fire acts on these combinations alone."),
  serviceRows: rowList("Service combinations", "These combinations are unfactored, and are passed over."),
  turn: option({
    label: "Turn from the model's X to the plate's x",
    help: "Angle from the model's X to the plate's x, anticlockwise seen from above.",
    topic: "table",
    only: "plate",
    ...isNumber(-360, 360, ANGLE),
    ...byDefault(0),
  }),
  headings: option({
    label: "Meaning of your own headings",
    help: 'What your own headings mean, as in "Kantafstand=c1; Length=own". A column that is "own" is not read.',
    topic: "table",
    values: "heading=column, parted by semicolons, or a two-column range",
    default: "none",
    read: (value) => meaningsText(readMeanings(value)),
  }),
};

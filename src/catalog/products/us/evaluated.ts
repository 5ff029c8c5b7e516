/** Shared data of the products for ACI 318, and the conversion of a report's tables into a product's rows. */
import { rootFactor } from "../../../messages";
import { NOT_DECISIVE } from "../../anchor";
import type { AnchorType } from "../../evaluation";
import { type Fact, type FactValue, type Grade, row, type Row, type Source } from "../../facts";
import { inches, inchName, pounds, psi, squareInches } from "../../inch-pound";
import { type Product, type Size, specifiedStrength } from "../../product";
import type { PropertyName } from "../../properties";
import { strengthRule } from "../../rule";
import { CRACKED, NON_CRACKED } from "../common";

export const EVALUATED = {
  basis: "ACI",
  weakestConcrete: specifiedStrength(psi(2500)),
  strongestConcrete: specifiedStrength(psi(8500)),
  steels: [""],
  temperatures: ["I"],
  strengthFactor: strengthRule("1"),
  mortars: [],
  cautions: [],
} satisfies Partial<Product>;

/** Its value is NaN if the report lists none. */
interface Figure {
  readonly value: number;
  readonly grade: Grade;
  readonly source: Source | undefined;
}

/** Gives the figure under a heading of the report, for one size at one depth. */
type Line = (heading: string) => Figure;

const DOUBTFUL: Source = { origin: "printed", note: "doubtful, so read it in the report" };

/**
 * Reads tables that have the same rows, and joins them side by side. A letter after a figure is its grade, and the
 * default is C. A question mark means that the figure is doubtful. A dash means that it is not listed.
 */
export function readTables(...tables: string[]): Line[] {
  const parts = tables.map((table) => table.match(/\S.*/g)?.map((line) => line.split(/ +/)) ?? []);
  const [headings = [], ...lines] = (parts[0] ?? []).map((_, i) => parts.flatMap((part) => part[i] ?? []));
  return lines.map((cells) => (heading) => {
    const cell = cells[headings.indexOf(heading)] ?? "-";
    const grade = (/[AB]$/.exec(cell)?.[0] ?? "C") as Grade;
    return { value: parseFloat(cell), grade, source: cell.endsWith("?") ? DOUBTFUL : undefined };
  });
}

const asIs = (value: number) => value;

/** Each property, with its heading and its conversion. */
const PLAIN: readonly [PropertyName, string, (value: number) => number, Row["when"]?][] = [
  ["hefmin", "hef", inches],
  ["hefmax", "hef", inches],
  ["hmin", "hmin", inches],
  ["cmin", "cmin", inches],
  ["sForCmin", "forS", inches],
  ["smin", "smin", inches],
  ["cForSmin", "forC", inches],
  ["cac", "cac", inches],
  ["le", "le", inches],
  ["As", "Ase", squareInches],
  ["futa", "futa", psi],
  ["fya", "fya", psi],
  ["category", "category", asIs],
  ["Nsa", "Nsa", pounds],
  ["Vsa", "Vsa", pounds],
  ["VsaEq", "VsaEq", pounds],
  ["kcp", "kcp", asIs],
  ["kc", "kcr", rootFactor, CRACKED],
  ["kc", "kuncr", rootFactor, NON_CRACKED],
  ["nP", "nUncr", asIs],
  ["nP", "nCr", asIs, CRACKED],
];

const BOUND = { origin: "derived", note: "none is listed, and cracks cannot raise the uncracked value" } as const;
const SHANK = { origin: "assumed", note: "the whole shank's, since a stiffer anchor draws more of a plate's tension" };

function rowsOf(issue: string, lines: readonly (Line | undefined)[], steel: string): Row[] {
  const fact = (value: FactValue, grade: Grade, source: Source = { origin: "printed" }): Fact | null =>
    Number.isNaN(value) ? null : { value, source: { ...source, issue, grade } };
  const each = (property: PropertyName, entry: (line: Line) => Fact | null, when?: Row["when"]) =>
    row(
      property,
      lines.map((line) => (line ? entry(line) : null)),
      { ...when, steel },
    );
  const pullOut = (heading: string) => (line: Line) => {
    const [{ value, grade }, uncracked] = [line(heading), line("NpUncr").value];
    if (value) return fact(pounds(value), grade);
    return uncracked ? fact(pounds(uncracked), grade, BOUND) : fact(NOT_DECISIVE, grade);
  };
  return [
    each("d", (line) => fact(inches(line("da").value), line("hef").grade)),
    each("As", (line) => ({
      value: Math.round((Math.PI * inches(line("da").value) ** 2) / 4),
      source: SHANK as Source,
    })),
    ...PLAIN.map(([property, heading, convert, when]) =>
      each(property, (line) => fact(convert(line(heading).value), line(heading).grade, line(heading).source), when),
    ),
    each("Np", pullOut("NpUncr"), NON_CRACKED),
    each("Np", pullOut("NpCr"), CRACKED),
    each("NpEq", pullOut("NpEq"), CRACKED),
  ];
}

/** The first steel in `bySteel` must have every size. */
export function mechanicalData(
  issue: string,
  type: AnchorType,
  ductility: "ductile" | "brittle",
  bySteel: Record<string, readonly Line[]>,
): Pick<Product, "steels" | "sizes" | "rows"> {
  const steels = Object.keys(bySteel);
  const columns = Object.values(bySteel)[0] ?? [];
  const find = (steel: string, like: Line) =>
    bySteel[steel]?.find((line) => ["da", "hef"].every((heading) => line(heading).value === like(heading).value));
  const sizes = columns.map((line, column): Size => {
    const hef = inches(line("hef").value);
    const name = inchName(line("da").value);
    return { name, column, hefMin: hef, hefMax: hef, hefTypical: hef, steels: steels.filter((s) => find(s, line)) };
  });
  const rows = steels.flatMap((steel) =>
    rowsOf(
      issue,
      columns.map((line) => find(steel, line)),
      steel,
    ),
  );
  return { steels, sizes, rows: [row("anchorType", type), row("ductility", ductility), ...rows] };
}

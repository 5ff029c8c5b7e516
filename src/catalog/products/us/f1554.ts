/** An inch rod to ASTM F1554, cast in with a heavy hex nut. It has no report: ACI 318's equations give its strengths. */
import { message, mm, type Text } from "../../../messages";
import { assumed, derived, graded, row, type Row } from "../../facts";
import { inches, inchName, psi, squareInches } from "../../inch-pound";
import { type Product, type Size, specifiedStrength } from "../../product";
import { depthRule } from "../../rule";
import { EVALUATED } from "./evaluated";

export const HILTI_GUIDE = "Hilti's PROFIS design guide for ACI 318-19, July 2022";

/** f_ya and f_uta in psi. */
const GRADES = { "36": [36000, 58000], "55": [55000, 75000], "105": [105000, 125000] } as const;

/** Threads per inch, by diameter. */
const THREADS: Record<number, number> = {
  ...{ 0.375: 16, 0.5: 13, 0.625: 11, 0.75: 10, 0.875: 9, 1: 8 },
  ...{ 1.125: 7, 1.25: 7, 1.5: 6, 1.75: 5, 2: 4.5 },
};

export const ROD_GRADES = Object.keys(GRADES);

/** The rows of threaded rods with these diameters in inches. */
export function rodRows(diameters: readonly number[]): Row[] {
  const areas = diameters.map((d) => Number(((Math.PI / 4) * (d - 0.9743 / (THREADS[d] ?? NaN)) ** 2).toFixed(4)));
  const threadGrades = diameters.map((d) => (d <= 1.5 ? "B" : "C")).join("");
  return [
    row("d", diameters.map(inches)),
    ...graded("UNC threads", threadGrades, { As: derived("from the thread's pitch", areas.map(squareInches)) }),
    ...Object.entries(GRADES).flatMap(([steel, [fya, futa]]) => [
      ...graded("ASTM F1554", "B", { futa: psi(futa) }, { steel }),
      ...graded("ASTM F1554", steel === "105" ? "C" : "B", { fya: psi(fya), ductility: "ductile" }, { steel }),
    ]),
  ];
}

/** All arguments are in inches. */
export const rodSizes = (diameters: readonly number[], least: readonly number[], most: readonly number[]): Size[] =>
  diameters.map((d, column) => ({
    name: inchName(d),
    column,
    hefMin: inches(least[column] ?? NaN),
    hefMax: inches(most[column] ?? NaN),
    hefTypical: undefined,
  }));

const D = [0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2];
const A_BRG = [0.467, 0.671, 0.911, 1.188, 1.501, 1.851, 2.237, 3.118, 4.144, 5.316];
const HEF_MIN = D.map((d) => 4 * d);
const HEF_MAX = D.map((d) => Math.min(60, 50 * d));

const lengths = (of: (d: number) => number) => D.map((d) => inches(of(d)));
const ours = (why: Text) => message`no report gives it, so ${why}`;

export const F1554: Product = {
  ...EVALUATED,
  name: "F1554",
  title: "Cast-in inch rod to ASTM F1554, with a heavy hex nut or a hook",
  maker: "",
  aliases: Object.fromEntries(
    ["ASTM F1554", "Heavy Hex Head ASTM F1554", "Heavy Hex Head F1554", "Heavy Hex F1554"].map((name) => [name, ""]),
  ),
  system: "cast-in",
  kind: "headed",
  headIsNut: true,
  edition: "ACI 318's equations with UNC threads and heavy hex nuts; no evaluation report",
  strongestConcrete: specifiedStrength(psi(15000)),
  steels: ROD_GRADES,
  sizes: rodSizes(D, HEF_MIN, HEF_MAX),
  rows: [
    row("anchorType", "headed bolt"),
    ...rodRows(D),
    ...graded(HILTI_GUIDE, "A", {
      Abrg: A_BRG.map(squareInches),
      dh: derived(
        "the nut's width across flats",
        lengths((d) => 1.5 * d + 0.125),
      ),
    }),
    ...graded("ACI 318-19 Table 17.9.2(a)", "B", { smin: lengths((d) => 4 * d) }),
    row("th", assumed(ours("a nut as high as the rod is thick"), D.map(inches))),
    row("hefmin", assumed(ours("4·d"), HEF_MIN.map(inches))),
    row("hefmax", assumed(ours(message`50·d, and at most ${mm(1524)}`), HEF_MAX.map(inches))),
    row(
      "hmin",
      assumed(
        ours(message`${mm(19.05)} of cover under the nut`),
        lengths((d) => d + 0.75).map((below) => depthRule(`hef+${below}`)),
      ),
    ),
    row(
      "cmin",
      assumed(
        ours(message`${mm(38.1)} of cover beside the rod`),
        lengths((d) => d / 2 + 1.5),
      ),
    ),
  ],
};

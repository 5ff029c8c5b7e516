/** Shared data of the products that are designed from an assessment's characteristic values, by the codes. */
import { assumed, derived, type Entry, type Figures, graded, row, type Row } from "../facts";
import { C20_25, C50_60, type Size } from "../product";
import { depthRule } from "../rule";
import { CRACKED, NON_CRACKED } from "./common";

export const ASSESSED = {
  weakestConcrete: C20_25,
  strongestConcrete: C50_60,
  steels: [""],
  temperatures: ["I"],
  mortars: [],
  cautions: [],
} as const;

export const HANDBOOK = "Hilti's handbook of 2020";

/** These two notes are for seismic values in shear. */
export const GAP_UNKNOWN = "the gap's state is not given, so taken as open";
export const FILLING_SET = "with Hilti's filling set";

/** Makes the rows of one document's tables. */
export const cite =
  (issue: string) =>
  (grades: string, figures: Figures, when?: Row["when"]): Row[] =>
    graded(issue, grades, figures, when);

type Cite = ReturnType<typeof cite>;

export const CONE_EDGE = depthRule("1.5*hef");

export const coneRows = (from: Cite, grades: string, cracked: Entry = 7.7, uncracked: Entry = 11): Row[] => [
  ...from(grades, { k1: cracked }, CRACKED),
  ...from(grades, { k1: uncracked }, NON_CRACKED),
  ...from(grades, { ccrN: CONE_EDGE }),
  row("scrN", derived("as in EN 1992-4", depthRule("3*hef"))),
];

export const splittingAt = (factors: readonly number[]) => factors.map((factor) => depthRule(`${factor}*hef`));

export const rangedSizes = (d: number[], least: number[], most: number[], typical: number[] = []): Size[] =>
  d.map((diameter, column) => ({
    name: `M${diameter}`,
    column,
    hefMin: least[column] ?? NaN,
    hefMax: most[column] ?? NaN,
    hefTypical: typical[column],
  }));

/** The data of metric rods from M8 to M39. */
export const RODS = {
  d: [8, 10, 12, 16, 20, 24, 27, 30, 33, 36, 39],
  As: [36.6, 58, 84.3, 157, 245, 353, 459, 561, 694, 817, 976],
  W: [31.2, 62.3, 109, 277, 541, 935, 1387, 1874, 2579, 3294, 4301],
  df: [9, 12, 14, 18, 22, 26, 30, 33, null, null, null],
};

/** The injection mortars' range of depths, from M8 to M30. */
export const INJECTED = {
  hefmin: [60, 60, 70, 80, 90, 96, 108, 120],
  hefmax: [160, 200, 240, 320, 400, 480, 540, 600],
};

export const injectedThickness = (d0: number[]) =>
  d0.map((bit) => depthRule(bit <= 14 ? "MAX(hef+30,100)" : `hef+2*${bit}`));

export const INJECTED_HOLES = row(
  "cleaning",
  assumed(
    "the steps were not at hand",
    "Follow the instructions in the pack. The data hold for hammer-drilled holes, dry or wet but not flooded, and a " +
      "working life of 50 years.",
  ),
);

/** Tensile and yield strength of each class. */
export const ROD_STEELS = { "5.8": [500, 400], "8.8": [800, 640], "A4-70": [700, 450], "A4-50": [500, 210] } as const;

export const ROD_YIELD = Object.entries(ROD_STEELS).flatMap(([steel, [, fyk]]) =>
  graded(HANDBOOK, "A", { fyk }, { steel }),
);

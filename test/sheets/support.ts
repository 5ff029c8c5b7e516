/** Designs, and a calculated sheet whose cells are found by their labels. */
import { cellAddress } from "../../src/host/address";
import type { SheetSpec } from "../../src/host/sheet";
import { openSheet, type SheetOptions } from "../support/univer";
import { loadTable } from "../support/load-table";

/** The data sheet's basic conditions, for which it prints 39.2 kN in tension and 31.2 kN in shear. */
export const BASIC = {
  product: "HIT-HY200",
  size: "M16",
  hef: 125,
  concrete: "C20/25",
  cracked: false,
  NEd: 19.6,
  VEd: 0,
};

/** A pair in a corner, where the data sheet is more generous in shear than ETAG. */
export const CORNER = {
  ...BASIC,
  concrete: "C30/37",
  cracked: true,
  thickness: 250,
  edges: [100, 100],
  spacings: [150],
  NEd: 0,
  VEd: 9,
};

export const PLATE = {
  product: "HIT-HY200",
  size: "M16",
  hef: 125,
  concrete: "C30/37",
  cracked: true,
  thickness: 250,
  edges: [100, 150],
  anchors: [
    [-100, -75],
    [100, -75],
    [100, 75],
    [-100, 75],
  ],
  plate: [300, 250],
  loads: loadTable([
    { name: "Uplift", N: 20 },
    { name: "Wind, gust", N: 10, Vx: 5, Mx: 3, Mz: 0.5 },
  ]),
};

export const OWN_ROWS = [
  "product size type d hefmin hefmax hmin cmin smin ccrsp As NRks gammaMsN VRks gammaMsV gammaInst k8 tauUcr tauCr d0".split(
    " ",
  ),
  ["Resin X", "M12", "bonded", 12, 70, 240, "hef+30", 60, 60, "4*hef-h", 84.3, 42, 1.5, 21, 1.25, 1.2, 2, 12, 6, 14],
];

/** The test's workbook has one sheet, so the own products stand on it, far to the right. */
export const OWN = {
  ...CORNER,
  product: "Resin X",
  size: "M12",
  hef: 100,
  NEd: 3,
  VEd: 2,
  catalog: { reference: "$CA$1:$CT$2", rows: OWN_ROWS },
};

export const withOwnRows = (spec: SheetSpec): SheetSpec => ({
  ...spec,
  rows: spec.rows.map((row, i) =>
    OWN_ROWS[i] ? [...Array.from({ length: 78 }, (_, k) => row[k] ?? null), ...OWN_ROWS[i]] : row,
  ),
});

export const BLANKS = [null, 0] as const;

const opened = [];
afterEach(() => opened.splice(0).forEach((sheet) => sheet.close()));

export async function open(spec: SheetSpec, options?: SheetOptions) {
  const sheet = await openSheet(spec, options);
  opened.push(sheet);
  const printed = /:([A-Z]+)/.exec(spec.print?.area ?? ":AF")[1];
  const grid = () => sheet.values(`A1:${printed}${spec.rows.length}`);

  /** The address of the cell `right` of and `down` from the nth that shows the label. */
  function at(label: string, right = 1, down = 0, nth = 0): string {
    const found = grid().flatMap((cells, row) => (cells.includes(label) ? [[row, cells.indexOf(label)]] : []))[nth];
    if (!found) throw new Error(`No cell shows ${label}`);
    return cellAddress(found[0] + down, found[1] + right);
  }

  /** The first row that starts with the label, without its empty cells. */
  const row = (label: string | number) =>
    grid()
      .find((cells) => cells[0] === label)
      ?.filter((cell) => cell !== null && cell !== "")
      .slice(1);

  return {
    ...sheet,
    grid,
    at,
    row,
    text: () => grid().flat().join("\n"),
    errors: () =>
      grid()
        .flat()
        .filter((cell) => cell?.code),
    verdict: () => ({ status: row("Status")[0], utilisation: row("Status")[2], note: row("Note")[0] }),
    /** Sets the input cells beside these keys. */
    enter: (inputs: object, right = 1) =>
      sheet.set(Object.fromEntries(Object.entries(inputs).map(([key, value]) => [at(key, right), value]))),
  };
}

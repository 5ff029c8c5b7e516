/** Hilti Kwik HUS-EZ concrete screws. Inches, pounds and psi; see `readTables` for the letters. */
import { derived, graded } from "../../facts";
import { inches } from "../../inch-pound";
import type { Product } from "../../product";
import { EVALUATED, mechanicalData, readTables } from "./evaluated";

const EDITION = "ICC-ES ESR-3027, issue not known; compared in part with Hilti's Technical Guide, ed. 22";

/**
 * Where the source's φ for breakout and for pull-out differ, the lower sets the category. For 3/8 in. at 2.5 in., the
 * source has k_cp = 2. The 1 here is from Hilti's table for CSA A23.3.
 */
const CARBON = readTables(
  `
  da    hef   category Nsa   Vsa   VsaEq kcr kuncr kcp NpUncr nUncr NpCr NpEq nCr
  0.25  1.18B 3B       5660  1550  1395  17  24B   1B  1305B  0.3B  665  535  0.3
  0.25  1.92B 1B       5660  1550  1395  17  24B   1B  2350B  0.5B  1165 1165 0.5
  0.375 1.11B 1B       9200  3670  3670  17  24B   1B  -B     -     725  725  0.5
  0.375 1.54B 1B       9200  3670  3670  17  24B   1B  -B     -     -    -    -
  0.375 1.86B 1B       10335 5185  3110  17  24B   1B  -B     -     -    -    -
  0.375 2.5B  1B       10335 5185  3110  17  24B   1?  -B     -     -    -    -
  0.375 3.55  1        10335 5185  3110  17  24    2   -      -     -    -    -
  0.5   1.52B 1B       18120 9245  5545  17  27B   1B  -B     -     -    -    -
  0.5   2.16B 1B       18120 9245  5545  17  27B   1B  -B     -     -    -    -
  0.5   3.22B 1B       18120 9245  5545  17  27B   2B  -B     -     -    -    -
  0.5   4.28  1        18120 9245  5545  17  24    2   -      -     -    -    -
  0.625 2.39A 1        24210 11220 6735  17  27    1   -      -     -    -    -
  0.625 3.03  1        24210 11220 6735  17  27    2   -      -     -    -    -
  0.625 3.88A 1        24210 11220 6735  17  27    2   -      -     -    -    -
  0.625 4.73  2        24210 11220 6735  17  24    2   -      -     -    -    -
  0.75  2.92A 1        32015 16660 11555 17  27    2   -      -     -    -    -
  0.75  3.77  1        32015 16660 11555 17  27    2   -      -     -    -    -
  0.75  4.84A 1        32015 16660 11555 17  27    2   -      -     -    -    -
  0.75  5.69  1        32015 16660 11555 17  24    2   -      -     -    -    -`,
  `
  le   hmin  cac  cmin forS smin forC
  1.18 3.25  2    1.5  3    1.5  2
  1.92 4.125 2.78 1.5  3    1.5  2.78
  1.11 3.25  2.63 1.5  3    2.25 2.63
  1.54 3.67  2.75 1.5  3    2.25 2.75
  1.86 4     2.92 1.5  3    2.25 2.92
  2.5  4.75  3.75 1.5  3    2.25 3.75
  3    7.75  14.2 1.5  3    2.25 14.2
  1.52 4.5   2.75 1.75 3    3    2.75
  2.16 4.75  3.75 1.75 3    3    3.75
  3.22 6.75  5.25 1.75 3    3    5.25
  4    8.75  17.1 1.75 3    3    17.1
  2.39 5     3.63 1.75 4    3    3.63
  3.03 6     4.57 1.75 4    3    4.57
  3.88 7     5.82 1.75 4    3    5.82
  4.73 9.5   18.9 1.75 4    3    18.9
  2.92 6     4.41 1.75 4    3    4.41
  3.77 7     5.69 1.75 4    3    5.69
  4.84 8.125 7.28 1.75 4    3    7.28
  5.69 11.5  22.8 1.75 4    3    22.8`,
);

/** Marks a nominal depth that is not in the edition of the report that was read. */
const later = (hnom: number) => derived("from hef, which grows by 0.85 of h_nom in the listed depths", inches(hnom));

const H_NOM = [
  ...[1.625, 2.5].map(inches),
  ...[...[1.625, 2.125, 2.5, 3.25].map(inches), later(4.5)],
  ...[...[2.25, 3, 4.25].map(inches), later(5.5)],
  ...[...[3.25, 4, 5].map(inches), later(6)],
  ...[inches(4), later(5), inches(6.25), later(7.25)],
];
const H_NOM_GRADES = H_NOM.map((hnom) => (typeof hnom === "number" ? "A" : "C")).join("");

const DATA = mechanicalData("ESR-3027", "screw", "brittle", { "": CARBON });

/** The report gives one set of data for these heads and coatings. */
const NAMES = ["KH-EZ", "KWIK HUS-EZ", "KWIK HUS-EZ KH-EZ"].flatMap((name) =>
  ["", "C", "P", "PM", "PL", "CRC"].map((head) => `${name} ${head}`.trim()),
);

export const KH_EZ: Product = {
  ...EVALUATED,
  name: "KH-EZ",
  title: "Hilti KH-EZ concrete screw, carbon steel, inch sizes",
  maker: "Hilti",
  aliases: Object.fromEntries(NAMES.slice(1).map((name) => [name, ""])),
  bracketedDepth: "hnom",
  system: "screw",
  kind: "mechanical",
  edition: EDITION,
  ...DATA,
  rows: [...DATA.rows, ...graded("ESR-3027, Table 1", H_NOM_GRADES, { hnom: H_NOM })],
};

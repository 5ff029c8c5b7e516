/** Hilti Kwik Bolt TZ2 wedge anchors. Inches, pounds and psi; see `readTables` for the letters. */
import { graded } from "../../facts";
import { inches } from "../../inch-pound";
import type { Product } from "../../product";
import { EVALUATED, mechanicalData, readTables } from "./evaluated";

const EDITION = "ICC-ES ESR-4266, issue not known; compared in part with Hilti's Technical Guide, ed. 22";

const CARBON = readTables(
  `
  da    hef   category Nsa    Vsa    VsaEq  kcr kuncr kcp NpUncr nUncr NpCr  NpEq  nCr
  0.25  1.5B  3B       2920B  1345B  1345B  17  24B   1B  2100B  0.2B  625   625   0.39
  0.375 1.5B  1B       6490B  3225B  3225B  21  24B   1B  -B     -     -     -     -
  0.375 2B    1B       6490B  3385B  3385B  21  24B   1B  -B     -     -     -     -
  0.375 2.5B  1B       6490B  3385B  3385B  17  24B   2B  4180B  0.35B -     -     -
  0.5   1.5B  1        11240B 5535B  5535B  24  27    1   -      -     -     -     -
  0.5   2B    1        11240B 5535B  5535B  21  27    1   -      -     -     -     -
  0.5   2.5B  1        11240B 6875B  6875B  21? 24?   2   -      -     -     -     -
  0.5   3.25B 1        11240B 6875B  6875B  17  24    2   -      -     -     -     -
  0.625 2.75B 1        17535B 10255B 10255B 21  24    2   5380   0.5   -     -     -
  0.625 3.25B 1        17535B 10255B 10255B 21  24    2   -      -     -     -     -
  0.625 4B    1        17535B 10255B 10255B 17  24    2   8995   0.5   -     -     -
  0.75  3.25B 1        25335B 13805B 13805B 21  27    2   -      -     -     -     -
  0.75  3.75B 1        25335B 13805B 13805B 17? 24?   2   -      -     -     -     -
  0.75  4.75B 1        25335B 13805B 13805B 21  24    2   -      -     8835  8700  0.29
  1     4B    1A       41365B 18795B 13805B 21A 27    2A  -      -     -     -A    -
  1     5.75B 1        41365B 22885B 13805B 21  24    2   -      -     11810 11810 0.5`,
  `
  le   Ase   fya    futa   hmin cac   cmin  forS smin forC
  1.5  0.024 100900 122400 3.25 4     1.5   1.5  1.5  1.5
  1.5  0.051 100900 126200 3.25 5     5     8    5    8
  2    0.051 100900 126200 4    4.375 2.5   6    2.25 3.5
  2.5  0.051 100900 126200 5    5.5   2.5   5    2    4
  1.5  0.099 96300  114000 3.5  8     8     12   12   8
  2    0.099 96300  114000 4    5.5B  2.75B 5.5  3.5  10
  2.5  0.099 96300  114000 5    6.75B 2.75B 9.75 3    8
  3.25 0.099 96300  114000 5.5  10B   2.25B 5.25 2    4.75
  2.75 0.164 87000  106700 5    10    4.5   6.5  4.5  5.5
  3.25 0.164 87000  106700 5.5  11.5  3.5   5.5  2.75 7
  4    0.164 87000  106700 6    8.75  2.75  7.25 2.25 4.25
  3.25 0.239 84700  105900 5.5  12    5     10   4.5  6
  3.75 0.239 84700  105900 6    10    4     5.75 3.75 7.25
  4.75 0.239 84700  105900 8    9     3.5   5.5  3.75 4.75
  4A   0.47A 75000  88000A 8A   11A   8     8    8    8
  5.75 0.47  75000  88000  10   16    3     6.75 4.75 3.75`,
);

const STAINLESS = readTables(
  `
  da    hef   category Nsa    Vsa    VsaEq  kcr kuncr kcp NpUncr nUncr NpCr NpEq nCr
  0.25  1.5B  3A       2920B  1460B  1110B  17B 24B   1B  1570B  0.39B 670  670  0.5
  0.375 1.5B  1A       6180B  4615B  4615B  21  24B   1B  -B     -     -    -    -
  0.375 2B    1A       6180B  4885B  4885B  21  24B   1B  -B     -     -    -    -
  0.375 2.5B  1A       6180B  4885B  4885B  17  24B   2B  4185B  0.37B -    -    -
  0.5   2B    1A       11870B 8345B  8345B  17  24B   1B  3380B  0.46B -    -    -
  0.5   2.5B  1A       11870B 8345B  8345B  21  24B   2B  4010B  0.5B  -    -    -
  0.5   3.25B 1A       11870B 8345B  8345B  17  24B   2B  5500B  0.5B  -    -    -
  0.625 2.75B 1A       18835B 12355B 12355B 21  24B   2B  4085B  0.5B  -    -    -
  0.625 3.25B 1A       18835B 12355B 12355B 21  24B   2B  6015B  0.42B -    -    -
  0.625 4B    1A       18835B 12355B 12355B 17  24B   2B  8050B  0.47B -    -    -
  0.75  3.25B 1A       24045B 16560B 13470B 21  24B   2B  -B     -     -    -    -
  0.75  3.75B 1A       24045B 16560B 13470B 21  27    2   -      -     -    -    -
  0.75  4.75B 1A       24045B 16560B 13470B 21  24    2   -      -     8795 8795 0.5
  1     4B    1A       46955B 22955B 13470B 24  27    2   -      -     -    -    -
  1     5.75B 1A       46955B 31400B 13470B 21  27    2   -      -     -    -    -`,
  `
  le   Ase    fya     futa    hmin  cac   cmin forS smin forC
  1.5B 0.024A 100900A 122400A 3.25B 4B    1.5B 1.5  1.5B 1.5
  1.5  0.051A 96300A  120100A 3.25  4.5   5    8    5    8
  2    0.051A 96300A  120100A 4     5.5   2.5  5    2.25 4
  2.5  0.051A 96300A  120100A 5     4.125 2.5  5    2.25 3.5
  2    0.099A 96300A  120400A 4     5.5   2.75 5.5  2.75 4.125
  2.5  0.099A 96300A  120400A 5     6.25  2.5  4.5  2.5  4.5
  3.25 0.099A 96300A  120400A 5.5   7.5   2.25 5.25 2    4.5
  2.75 0.164A 91600A  114600A 5     10    4    7    5.5  5.5
  3.25 0.164A 91600A  114600A 5.5   6.5   3.25 5.5  2.75 4
  4    0.164A 91600A  114600A 6     8.75  2.25 7    3    4.25
  3.25 0.239A 84100A  100500A 5.5   12    5    11   5    8
  3.75 0.239A 84100A  100500A 6     10    4    7.5  4    6
  4.75 0.239A 84100A  100500A 8     10    3.75 5.75 4    5.25
  4    0.47A  65000A  99900A  8     11    3.75 10   5    4.25
  5.75 0.47A  65000A  99900A  10    15.5  3    6.75 4.75 3.75`,
);

/** The nominal depths, in the order of the rows of `CARBON`. Stainless steel has the same depths. */
const H_NOM = [1.75, 1.875, 2.5, 3, 2, 2.5, 3, 3.75, 3.25, 3.75, 4.5, 4, 4.5, 5.5, 4.625, 6.375];

const DATA = mechanicalData("ESR-4266", "expansion", "ductile", { carbon: CARBON, SS: STAINLESS });

export const KB_TZ2: Product = {
  ...EVALUATED,
  name: "KB-TZ2",
  title: "Hilti Kwik Bolt TZ2 wedge anchor, inch sizes",
  maker: "Hilti",
  aliases: { "KWIK BOLT TZ2": "", "KWIK BOLT TZ2 KB-TZ2": "" },
  bracketedDepth: "hef",
  system: "expansion",
  kind: "mechanical",
  edition: EDITION,
  steelAliases: { A2: "SS", A4: "SS" },
  ...DATA,
  rows: [...DATA.rows, ...graded("Hilti's KB-TZ2 Technical Guide, Table 1", "A", { hnom: H_NOM.map(inches) })],
};

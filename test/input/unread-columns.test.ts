/** A column that could fail a row is read, refused or doubted, in any language. Ordinary ones change nothing. */
import fc from "fast-check";
import { ANCHOR, records, refusal } from "../support/anchor";
import { table } from "./tables";

const first = (rows, ...options) => records(ANCHOR.SCHEDULE(rows, options))[0];
const HEADINGS = "Product | Size | hef | Concrete | Cracked | NEd | VEd";
const ROW = "HY200 | M12 | 110 | C25/30 | yes | 8 | 9";
const beside = (heading, cell, ...options) =>
  first(
    [
      [...table(HEADINGS)[0], heading],
      [...table(ROW)[0], cell],
    ],
    ...options,
  );

test.each([
  ["Kantafstand", 60],
  ["Odległość od krawędzi", "60 mm"],
  ["Reunaetäisyys [cm]", 6],
  ["边距", 60],
  ["Απόσταση", "60/80"],
  ["Hart op hart", 70],
  ["Hefboom", 15],
  ["Beam width", 130],
  ["Column offset", 60],
  ["Limit state", "SLS"],
  ["Betonklasse", "C12/15"],
  ["Vy [kN]", 12],
  ["Sismique", "oui"],
  ["Földrengés", "C1"],
  ["Materiaal", "A4"],
  ["Finish", "stainless"],
  ["Substrate", "Masonry"],
  ["Remark", "only 60 mm from the slab edge"],
  ["Remark", "stand-off 30 mm"],
  ["Bemerkung", "2. Rand 60 mm"],
  ["Bemerkung", "6 cm vom Rand"],
  ["Bemerkung", "Abstandsmontage 30 mm"],
  ["Bemerkung", "in Mauerwerk"],
  ["Fire", "yes"],
])("%s: %j makes a pass a REVIEW, until it is said to be the user's own", (heading, cell) => {
  expect(beside(heading, cell)).toMatchObject({ Status: "REVIEW", Note: expect.stringContaining(`"${heading}=own"`) });
  expect(beside(heading, cell, "headings", [[heading, "own"]]).Status).toBe("OK");
});

test("a length under any unknown heading is never a plain OK", () => {
  const heading = fc.string({ unit: fc.constantFrom(..."бгджзлфцчшþðßğ漢字αβδ"), minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(heading, fc.integer({ min: 30, max: 600 }), (text, length) => {
      expect(beside(text, length).Status).toBe("REVIEW");
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a rod's length matters only where the depth is open", () => {
  expect(beside("Rod length", 160).Status).toBe("OK");
  expect(first(table(`${HEADINGS} | Rod length`, `${ROW.replace("110", "")} | 160`)).Status).toBe("REVIEW");
});

test("where a load has no column, any unknown number may be it", () => {
  const rows = table("Product | Size | Concrete | Cracked | NEd | Dwarskracht", "HY200 | M12 | C25/30 | yes | 8 | 9");
  expect(first(rows)).toMatchObject({ Status: "REVIEW", Note: expect.stringContaining("may be VEd") });
});

test.each(
  (
    "Qty|Level|Cost|Drawing|Mark|Unit price (€)|Drawing no.|Anzahl|Geschoss|Prijs|Plate thickness|Torque [Nm]|Weight (kg)|" +
    "Tension capacity [kN]|Section|Units|Support|Annex|Turn|Edge beam"
  ).split("|"),
)("%s changes nothing, whatever it holds", (heading) => {
  for (const cell of [4, 60, 8.8, "A4", "C1", "R60", "S-101", "yes"])
    expect([cell, beside(heading, cell).Status]).toEqual([cell, "OK"]);
});

test.each([
  ["Grout", "non-shrink"],
  ["Axes", "B/3"],
  ["Heading", "North"],
  ["Fire", "no"],
  ["Brand", "Hilti"],
  ["Rod type", "threaded"],
  ["Tura", 2],
  ["Data checked", "JS"],
  ["Lone anchors", 2],
])("%s stays the user's own while it holds %j", (heading, cell) =>
  expect(beside(heading, cell)).toMatchObject({ Status: "OK", Note: expect.stringContaining(`not read: ${heading}.`) }),
);

test("a heading that was free means a newer option once it holds that option's values", () => {
  const status = (cell) =>
    first(table(`${HEADINGS} | Data checked`, `W-FAZ | M12 | 70 | C25/30 | yes | 2 | 2 | ${cell}`)).Status;
  expect(["JS", "no", "yes"].map(status)).toEqual(["REVIEW", "REVIEW", "OK"]);
});

test("fire is never given the cold result", () => {
  for (const heading of ["Fire", "Fire rating", "Feuerwiderstand"])
    expect(beside(heading, "R60")).toMatchObject({ Status: "ERROR", Note: expect.stringMatching(/fire/) });
});

test.each([
  [["headings", "Kantafstand=c1"]],
  [["headings=Nr=own; Kantafstand=c1; steel=5.8"]],
  [["headings", "c1: kantafstand"]],
  [
    [
      "headings",
      [
        ["Kantafstand", "c1"],
        [null, null],
      ],
    ],
  ],
])("%j says what a column means", (options) => {
  expect(beside("Kantafstand", 60, ...options)).toMatchObject({ Status: "FAIL", Utilisation: expect.closeTo(1.98, 2) });
  expect(beside("Kantafstand (cm)", 6, ...options).Utilisation).toBeCloseTo(1.98, 2);
});

test("the usual German headings are read", () => {
  const german = table(
    "Dübel | Verankerungstiefe | Beton | gerissen (ja/nein) | Bauteildicke [cm] | Randabstand | Achsabstand s | NEd | VEd | Bemerkung",
    "HST3 M12x115 40/20 | 70 | C25/30 | ja | 20 | 100 | 150 | 4,5 | 3,2 | Randträger 300 mm",
  );
  const Utilisation = ANCHOR.UTIL(4.5, 3.2, "HST3", "M12", 70, "C25/30", true, 200, 100, 150);
  expect(first(german)).toMatchObject({ Utilisation, Status: "OK" });
});

test("headings reads a whole table in another language, and refuses a meaning that is none", () => {
  const rows = table(
    "Dübel | Größe | Tiefe | Beton | Zustand | Zug | Quer",
    "HY200 | M12 | 110 | C25/30 | gerissen | 8 | 9",
  );
  const meanings = "Dübel=product; Größe=size; Tiefe=hef; Beton=concrete; Zustand=cracked; Zug=NEd; Quer=VEd";
  expect(first(rows, "headings", meanings)).toEqual(first(table(HEADINGS, ROW)));
  expect(refusal(() => beside("Rnd", 60, "headings", "Rnd=c9"))).toMatch(/"Rnd" cannot mean "c9"/);
});

test.each([
  ["Rod type | hef", "M30 | HIT-V-R | 270 | C30/37 | yes | 0 | 90", 1.531],
  ["Calculated anchorage depth", "M16 | 80 | C25/30 | yes | 24 | 0", 1.528],
  ["Effective embedment depth", "M16 | 125 | C25/30 | yes | 10 | 5", 0.427],
  ["hef, in", "M16 | 3.15 | C25/30 | yes | 5.395 kip | 0", 1.528],
])("the label %s is read", (label, row, utilisation) => {
  const rows = table(`Product | Size | ${label} | Base material | Concrete condition | NEd | VEd`, `HY200 | ${row}`);
  expect(first(rows).Utilisation).toBeCloseTo(utilisation, 2);
});

test.each([
  [true, "ja|oui|Sì|sí|sim|tak|ano|kyllä|WAHR|gerissen|béton fissuré|fessurato|fisurado|gescheurd|zarysowany|sprucken"],
  [
    false,
    "nein|non|nee|nej|não|nie|FAUX|ungerissen|non fissuré|non fessurato|no fisurado|ongescheurd|niezarysowany|osprucken|Uncracked concrete",
  ],
])("cracked is %j in many languages", (state, words) => {
  const resistance = (cracked) => ANCHOR.NRD("HY200", "M16", 125, "C20/25", cracked);
  for (const word of words.split("|")) expect([word, resistance(word)]).toEqual([word, resistance(state)]);
});

test("a row's note says which depth, thickness and edges were assumed", () => {
  const note = (size) =>
    first(table("Product | Size | Concrete | Cracked | NEd | VEd", `HY200 | ${size} | C25/30 | yes | 5 | 0`)).Note;
  expect(note("M16")).toBe("Assumed: the typical depth of 125 mm, the least thickness of 161 mm and no edge.");
  expect(note("M16x130")).toContain("130 mm in the size is taken as the depth");
});

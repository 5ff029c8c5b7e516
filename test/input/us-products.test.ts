/** How US products, their sizes and their concrete are read, and what keeps the two families of codes apart. */
import { basisOf, PRODUCTS } from "../../src/catalog";
import { DEFAULT_SETTINGS, isForeignSetting } from "../../src/engine";
import { OPTIONS } from "../../src/input";
import { ownTableOf } from "../../src/sheets/templates/own-table";
import { A36, report } from "../engine/aci/support";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";

const rod = (size = 0.75 as any, concrete = "4000 psi" as any, ...options) =>
  ANCHOR.NRD("F1554", size, 150, concrete, true, 600, null, null, options);
const wedge = (hef) => ANCHOR.NRD("KB-TZ2", 0.5, hef, "4000 psi", true);

test.each(["0.75", "0,75", "3/4", "3/4 in", '3/4"', "¾", "Ø 3/4 in.", "19.05 mm"])("the size %s is 3/4 in.", (size) => {
  expect(rowOf(ANCHOR.EXPLAIN("F1554", size, 150), "size").Value).toBe("3/4 in");
});

test.each([
  [46085, /looks like a date/],
  ["M20", /there is no "M20"; F1554 comes in 1\/2 in/],
  [20, /there is no/],
  ["3/4 x 12", /diameter alone/],
  ["1x200", /diameter alone/],
])("the size %s is refused", (size, message) => expect(refusal(() => rod(size))).toMatch(message));

test("a listed depth may be rounded to the millimetre, and inches are not taken for millimetres", () => {
  for (const hef of [82.55, 82.6, 83, "3-1/4 in"]) expect(wedge(hef)).toBe(wedge("3.25 in"));
  expect(refusal(() => wedge(80))).toMatch(/63.5 or 82.55 mm, not at 80 mm/);
  expect(refusal(() => wedge(3.25))).toMatch(/for inches, write "3.25 in"/);
});

test("the concrete is an f'c", () => {
  for (const concrete of ["4 ksi", "4,000 psi", "f'c = 4000 psi"]) expect(rod(0.75, concrete)).toBeCloseTo(rod(), 9);
  for (const concrete of [30, "30 N/mm²", "C30/37"]) expect(rod(0.75, concrete)).toBe(rod(0.75, "30 MPa"));
  for (const concrete of [4000, 4, "C30", "M30"])
    expect(refusal(() => rod(0.75, concrete))).toMatch(/^#VALUE! concrete: .*"4000 psi"/);
  expect(ANCHOR.WARNINGS("F1554", 0.75, 150).join()).toContain("assumed to be 2500 psi");
  expect(refusal(() => ANCHOR.NRD("HST3", "M12", 70, "4000 psi"))).toMatch(/is ACI's f'c/);
});

test("a grade is read from the option or the name", () => {
  const steel = (product, ...options) =>
    rowOf(ANCHOR.EXPLAIN(product, 0.5, 50.8, null, null, null, null, null, options), "steel").Value;
  expect([
    steel("F1554", "steel", 55),
    steel("F1554", "steel=Gr. 105"),
    steel("ASTM F1554 Grade 55"),
    steel("F1554-55"),
  ]).toEqual(["55", "105", "55", "55"]);
  expect([steel("KB-TZ2", "steel=stainless"), steel("Hilti KB-TZ2 stainless"), steel("KB-TZ2", "steel=SS316")]).toEqual(
    ["SS", "SS", "SS"],
  );
});

test("neither family of codes takes the other's data", () => {
  expect(refusal(() => rod(0.75, "C30/37", "method=EN1992-4"))).toMatch(
    /^#N\/A method: the data of F1554 are for ACI 318/,
  );
  const european = ["HST3", "M12", 70, "4000 psi", true, null, null, null, ["method=ACI318-19"]];
  expect(refusal(() => ANCHOR.NRD(...european))).toMatch(/^#N\/A method: the data of HST3 are a European assessment's/);
});

test("nor the other's options, but for their defaults", () => {
  const hst3 = (...options) => ANCHOR.NRD("HST3", "M12", 70, "C30/37", true, null, null, null, options);
  for (const option of ["denseRebar=TRUE", "gammaC=1.2", "fire=R30", "leverArm=20", "annex=DK", "gapFilled=TRUE"]) {
    expect(refusal(() => rod(0.75, "4000 psi", option))).toMatch(/belongs to the European methods/);
  }
  for (const option of ["lambda=0.85", "supplementary=both", "shearCase=rows", "interaction=power", "seismic=D"]) {
    expect(refusal(() => hst3(option))).toMatch(/ACI 318/);
  }
  expect(rod(0.75, "4000 psi", "denseRebar=FALSE; gammaC=1.5; fire=none")).toBe(rod());
  expect(hst3("lambda=1; shearCase=front")).toBe(hst3());
});

test.each([
  ["ACI", "ACI318-19"],
  ["European", "EN1992-4"],
])("the other family's options do not apply under %s", (basis, method) => {
  const settings = { ...DEFAULT_SETTINGS, method, seismic: "C1" } as any;
  const shown = OPTIONS.filter(({ applies }) => PRODUCTS.some((product) => applies({ product, settings }))).map(
    ({ name }) => name,
  );
  expect(shown.filter((name) => isForeignSetting(name, basis))).toEqual([]);
  expect(shown).toEqual(expect.arrayContaining(["sustained", "grout", "tensionBars", "headDiameter"]));
});

test("a pass is REVIEW where a figure that it uses has one source", () => {
  const check = (N, V, anchor, cracked, ...options) =>
    ANCHOR.VERIFY(N, V, ...anchor, "4000 psi", cracked, 300, null, null, options);
  const note = (...job: Parameters<typeof check>) => rowOf(check(...job), "Overall").Note;
  const small = ["KB-TZ2", 0.375, "2 in"];
  expect(note(1, 1, small, false)).toMatch(/^OK/);
  expect(note(1, 0, small, true)).toMatch(/^REVIEW.*kc = .*Np = /);
  expect(note(1, 0, small, true, "dataChecked=TRUE")).toMatch(/^OK/);
  expect(note(1, 1, ["KB-TZ2", 1, "4 in"], true, "seismic=C-F")).toMatch(/^OK/);
  expect(note(0, 1, ["KH-EZ", 0.5, "3.22 in"], false)).toMatch(/^REVIEW.*Vsa = /);
  expect(note(1, 1, ["HIT-HY200-US", 0.5, 150], true)).toMatch(/^OK/);
  expect(note(1, 1, ["HIT-HY200-US", 0.5, 150], true, "seismic=C-F")).toMatch(/^OK/);
  expect(note(1, 1, ["HIT-HY200-US", 0.75, 150], true, "seismic=C-F; steel=55")).toMatch(/^REVIEW.*alphaVseis = 1/);
  expect(note(1, 1, ["F1554", 0.5, 150], true, "steel=105")).toMatch(/^OK/);
});

test("SUGGEST lists US products under ACI only, and cast-in ones when asked", () => {
  const listed = (concrete, ...options) =>
    [
      ...new Set(records(ANCHOR.SUGGEST(1, 1, concrete, true, 300, null, null, options)).map(({ Product }) => Product)),
    ].sort();
  expect(listed("4000 psi", "method=ACI318-19", "dataChecked=TRUE")).toEqual(["HIT-HY200-US", "KB-TZ2", "KH-EZ"]);
  expect(listed("4000 psi", "method=ACI318-14", "castIn=TRUE", "steel=55")).toEqual(["F1554", "HIT-HY200-US"]);
  expect(listed("C30/37").filter((name) => /US$|KB|KH|F1554|CAST/.test(name))).toEqual([]);
  expect(listed("C30/37", "castIn=TRUE")).toContain("CAST-IN");
});

describe("own rows in a report's terms", () => {
  const US = PRODUCTS.filter((product) => basisOf(product) === "ACI");

  test.each(US.map((product) => [product.name, product]))(
    "a copy of %s gives its numbers and its status",
    (_, product: any) => {
      const [headings, ...rows] = ownTableOf(product, product.steels[0], "I");
      // The adhesive's last size has no seismic values.
      for (const i of [0, 3, rows.length - (product.kind === "bonded" ? 2 : 1)]) {
        const [{ name, hefMin }, catalog] = [product.sizes[i], [headings, rows[i]]];
        for (const [cracked, seismic] of [
          [false, "none"],
          [true, "none"],
          [true, "C-F"],
        ]) {
          const rest = [name, hefMin, "5000 psi", cracked, 400, [210], null];
          const outcome = (product, ...options) => {
            const job = [1, 1, product, ...rest, ["seismic", seismic, ...options]];
            return [
              ANCHOR.CHECK(...job),
              ...records(ANCHOR.VERIFY(...job)).map(({ Resistance }) => Number(Resistance).toPrecision(8)),
            ];
          };
          expect(outcome(catalog[1][0], "catalog", catalog)).toEqual(outcome(product.name));
        }
      }
    },
  );

  const WEDGE = { type: "wedge", category: 1, ...A36(0.1), NpUncr: "-", NpCr: "-" };
  const nrd = (columns, ...more) =>
    ANCHOR.NRD("OWN", "1/2", "4 in", "4000 psi", true, 400, null, null, [
      ...report(0.5, 4, { ...WEDGE, ...columns }).options,
      ...more,
    ]);

  test("kcr is read in either system, and blank limits are the code's", () => {
    expect(
      nrd({ futa: "100 ksi", fya: "80 ksi", kcr: 7.1 }) / nrd({ futa: "100 ksi", fya: "80 ksi", kcr: 17 }),
    ).toBeCloseTo(0.998, 3);
    const spec = (name) => ANCHOR.SPEC("OWN", 0.5, null, name, report(0.5, 4, WEDGE).options)[0][0] / 25.4;
    expect(["cmin", "smin", "hmin", "cac"].map(spec)).toEqual([4, 3, 6, 16].map((value) => expect.closeTo(value, 9)));
  });

  test.each([
    [{ kcr: 14 }, /column kcr: 14 is neither/],
    [{ category: "" }, /column category/],
    [{ ductile: "" }, /column ductile/],
    [{ Nsa: 11240, Vsa: 5535 }, /column Nsa: .*state its unit/],
    [{ As: 0.1 }, /column As: /],
    [{ futa: 58000 }, /column futa: /],
    [{ k8: 2 }, /column k8: this row is for ACI 318/],
    [{ Abrg: 300 }, /column Abrg: the type wedge has no such value/],
    [{ NpCr: "" }, /non-cracked concrete only/],
    [{ "hmin [in]": "hef+2" }, /give each length its unit/],
  ])("%p is refused", (columns, message) => expect(refusal(() => nrd(columns))).toMatch(message));

  test("it needs seismic values, and no European method takes it", () => {
    expect(refusal(() => nrd({}, "seismic=C-F"))).toMatch(/needs NpEq, and VsaEq or alphaVseis/);
    expect(refusal(() => nrd({}, "method=ETAG"))).toMatch(/are for ACI 318/);
  });
});

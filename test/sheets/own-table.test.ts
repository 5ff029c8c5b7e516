import { basisOf, PRODUCTS } from "../../src/catalog";
import { shearModes, tensionModes } from "../../src/engine";
import { readFastening, readOptions } from "../../src/input";
import { attempt, Refusal } from "../../src/messages";
import { ownTableOf } from "../../src/sheets/templates/own-table";
import { records } from "../support/anchor";

const CASES = PRODUCTS.filter((product) => basisOf(product) === "European").flatMap((product) =>
  product.steels.map((steel) => [product.name, steel, product] as const),
);

const resistancesOf = (fastening) =>
  [...tensionModes(fastening), ...shearModes(fastening)].map((mode) => mode.resistance ?? Infinity);

test.each(CASES)(
  "%s %s, written out and read back, is never stronger, and as strong in C20/25",
  (name, steel, product) => {
    const temperature = product.temperatures.at(-1);
    const catalog = ownTableOf(product, steel, temperature);
    const copied = readOptions(["method=EN1992-4", "catalog", catalog]);
    const builtIn = readOptions(["method=EN1992-4", "steel", steel, "temperature", temperature]);
    for (const row of records(catalog)) {
      for (const cracked of row.tauCr || row.NRkpCr ? [false, true] : [false]) {
        for (const concrete of ["C20/25", "C30/37", "C50/60"]) {
          const cells = {
            size: row.size,
            hef: row.hefmin,
            concrete,
            cracked,
            thickness: 700,
            edges: [[row.cmin, 200]],
            spacings: 300,
          };
          const copy = resistancesOf(readFastening({ ...cells, product: row.product }, copied, "resistance"));
          const original = resistancesOf(readFastening({ ...cells, product: name }, builtIn, "resistance"));
          expect(copy.filter((value, i) => !(value <= original[i] * (1 + 1e-9)))).toEqual([]);
          // The one h_min and N0_Rk,sp of a row are the stricter of a wedge anchor's two.
          const share = { HST3: 0.45, "W-FAZ": 0.55 }[name] ?? (concrete === "C20/25" ? 1 - 1e-9 : 0.9);
          expect(Math.min(...copy)).toBeGreaterThanOrEqual(share * Math.min(...original));
        }
      }
    }
  },
);

function copyOf(name, steel, cells) {
  const catalog = ownTableOf(
    PRODUCTS.find((product) => product.name === name),
    steel,
    "I",
  );
  return readFastening(
    { product: catalog[1][0], cracked: true, ...cells },
    readOptions(["catalog", catalog]),
    "resistance",
  );
}

test("a copy keeps paired limits, seismic and fire values, and what is weak in them", () => {
  const size = { size: "M12", hef: 70 };
  expect(attempt(() => copyOf("HST3", "carbon", { ...size, edges: 55, spacings: 60 }))).toBeInstanceOf(Refusal);
  const { anchor } = copyOf("HST3", "A4", size);
  expect(anchor).toMatchObject({ VRksFilledC2: 27.6, VRksC2: NaN, NRkR120: 4, k1: 7.7 });
  expect(["NRks", "VRks"].map((each: any) => anchor.facts.get(each).source.grade)).toEqual(["C", undefined]);
  const screw = copyOf("HUS4", "", { size: 10, hef: 68 }).anchor;
  expect([screw.product.needsDataCheck, screw.facts.get("As").source.origin]).toEqual([true, "assumed"]);
});

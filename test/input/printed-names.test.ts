/** Products as PROFIS prints them. */
import fc from "fast-check";
import { basisOf, PRODUCTS } from "../../src/catalog";
import { readFastening, readOptions } from "../../src/input";
import { ANCHOR, refusal, rowOf } from "../support/anchor";

function read(product, size: any = null, hef: any = null) {
  const { anchor, hef: depth } = readFastening({ product, size, hef }, readOptions([]), "resistance");
  return [anchor.product.name, anchor.size.name, anchor.steel, Number(depth.toFixed(2))];
}
const inches = (depth: number) => Number((depth * 25.4).toFixed(2));

// The depths are those of ETA-98/0001, ETA-20/0867, and Table 1 of ESR-3027 and of Hilti's guide to the KB-TZ2.
test.each([
  ["HST3", "M16 hef2", null, ["HST3", "M16", "carbon", 85]],
  ["HST3 M16 hef1", null, null, ["HST3", "M16", "carbon", 65]],
  ["HST3-R M12x115 hef2", null, null, ["HST3", "M12", "A4", 70]],
  ["HST3 M8 hef2", null, null, ["HST3", "M8", "carbon", 47]],
  ["HST3 M12 hnom=80", null, 70, ["HST3", "M12", "carbon", 70]],
  ["HUS4-H 12 h_nom3", null, null, ["HUS4", "12", "", 79.9]],
  ["HUS4-H", "10 hnom2", null, ["HUS4", "10", "", 59.5]],
  ["HVZ (HVU-TZ+HAS-TZ)", "M12", 95, ["HVZ", "M12", "8.8", 95]],
  ["HIT-HY 200-A + AM (8.8) M30", null, 300, ["HIT-HY200", "M30", "8.8", 300]],
  ["HIT-HY 200-A V3 + AM 8.8 HDG", "M20", 200, ["HIT-HY200-V3", "M20", "8.8", 200]],
  ["Kwik Bolt TZ2 - CS", "5/8", "4 in", ["KB-TZ2", "5/8 in", "carbon", inches(4)]],
  ["Kwik Bolt TZ2 - CS 5/8 (4) hnom3", null, null, ["KB-TZ2", "5/8 in", "carbon", inches(4)]],
  ["Kwik Bolt TZ2 - SS 304 1/2 (3 1/4) hnom3", null, 83, ["KB-TZ2", "1/2 in", "SS", inches(3.25)]],
  ["Kwik Bolt TZ2 - CS 1 (5 3/4)", null, null, ["KB-TZ2", "1 in", "carbon", inches(5.75)]],
  ["KB-TZ2", "3/4 hnom1", null, ["KB-TZ2", "3/4 in", "carbon", inches(3.25)]],
  ["KB-TZ2 hef=83", "1/2", null, ["KB-TZ2", "1/2 in", "carbon", inches(3.25)]],
  ['KB-TZ2 ½" hnom=2½"', null, null, ["KB-TZ2", "1/2 in", "carbon", inches(2)]],
  ["KWIK HUS-EZ (KH-EZ) 3/8 (2 1/2)", null, null, ["KH-EZ", "3/8 in", "", inches(1.86)]],
  ["KH-EZ CRC", "1/2 (4 1/4)", null, ["KH-EZ", "1/2 in", "", inches(3.22)]],
  ["HIT-HY 200 V3 + HAS-V-36 (ASTM F1554 Gr.36) 5/8", null, 150, ["HIT-HY200-US", "5/8 in", "36", 150]],
  ["HIT-HY 200 + HAS-B-105 HDG (ASTM F1554 Gr.105) 1 1/4", null, 200, ["HIT-HY200-US", "1-1/4 in", "105", 200]],
  ["HIT-HY 200-R + HAS-E-55", "3/4", 150, ["HIT-HY200-US", "3/4 in", "55", 150]],
  ["HIT-HY 200", "5/8", 150, ["HIT-HY200-US", "5/8 in", "36", 150]],
  ["HIT-HY 200 V3", 0.5, 150, ["HIT-HY200-US", "1/2 in", "36", 150]],
  ["HIT-HY 200", "16/125", null, ["HIT-HY200", "M16", "5.8", 125]],
  ["Heavy Hex Head ASTM F 1554 GR. 36 3/4", null, 200, ["F1554", "3/4 in", "36", 200]],
  ["Heavy Hex Head ASTM F 1554 GR. 55 1", null, 200, ["F1554", "1 in", "55", 200]],
  ["Heavy Hex Head ASTM F 1554 GR. 105 1 1/2", null, 200, ["F1554", "1-1/2 in", "105", 200]],
])("%s, %s", (product, size, hef, anchor) => expect(read(product, size, hef)).toEqual(anchor));

test.each([
  ["HST3 M16 hef3", null, null, /depth number 3/],
  ["HST3 M20 hef1", null, null, /depth number 1/],
  ["HST3 M16 hef1", null, 85, /85 mm differs from the 65 mm/],
  ["HIT-HY 200 M16 hef2", null, null, /depth number 2/],
  ["KB-TZ2 1/2 hnom3", null, null, /depth number 3/],
  ["KB-TZ2 5/8 (4) hnom1", null, null, /two effective depths/],
  ["KH-EZ 3/8 (2 1/2)", null, "2.5 in", /is the nominal depth/],
  ["KH-EZ SS316 3/8 (2 1/2)", null, null, /another steel needs its own data/],
  ["KH-EZ I 3/8 (2 1/8)", null, null, /is not one of/],
  ["Kwik Bolt TZ - CS 1/2 (2)", null, null, /is not one of/],
  ["F1554 3/4 (4)", null, 200, /number in brackets/],
  ["Hex Head ASTM F 1554 GR. 36 3/4", null, 200, /head may bear less/],
  ["Heavy Square Head ASTM F 1554 GR. 36 3/4", null, 200, /head may bear less/],
  ["HIT-HY 200 V3 + HIT-Z 5/8", null, 150, /is not one of/],
  ["HIT-HY 200 + HAS-R 316 SS 5/8", null, 150, /SS does not exist/],
  ["HIT-HY 200 + HAS 5.8 5/8", null, 150, /5.8 does not exist/],
  ["HIT-HY 200 + HAS-V-36 (ASTM F1554 Gr.55) 5/8", null, 150, /differs/],
  ["HIT-HY 200 + HAS-V-36", "M16", 150, /there is no "M16"/],
  ["HIT-HY 200-A + AM", "M16", 150, /is not one of/],
  ["HST3", "5/8", 85, /"5\/8" is an inch size/],
  ["HST3", "M12", 80, /that is the nominal embedment h_nom, whose hef is 70 mm/],
])("%s, %s is refused", (product, size, hef, message) => {
  expect(refusal(() => ANCHOR.NRD(product, size, hef))).toMatch(message);
});

test("no inch size is read as a metric one", () => {
  const metric = PRODUCTS.filter((product) => basisOf(product) === "European" && !product.inInches);
  const size = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 15 }), fc.constantFrom(2, 4, 8, 16)).map((parts) => parts.join("/")),
    fc.integer({ min: 1, max: 24 }).map((whole) => `${whole} in`),
  );
  fc.assert(
    fc.property(fc.constantFrom(...metric), size, ({ name }, inInches) => {
      expect(refusal(() => ANCHOR.NRD(name, inInches))).toMatch(/is an inch size/);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a plain rod's stress area and cone factor are not cited from a data sheet", () => {
  const steps = ANCHOR.EXPLAIN("CAST-IN", "M20", 300, "C30/37", true, 600);
  expect(rowOf(steps, "k_1_ETA").Reference).toMatch(/^derived: the code's value/);
  expect(rowOf(ANCHOR.SPEC("CAST-IN", "M20", 300), "As").Source).toMatch(/^derived: the stress area/);
});

test("no figure of a plain rod is cited from a data sheet", () => {
  expect(ANCHOR.EXPLAIN("CAST-IN", "M20", 300, "C30/37", true, 600).join()).not.toContain("data sheet, printed");
  expect(ANCHOR.EXPLAIN("F1554", "3/4", 200).join()).not.toContain("data sheet, printed");
});

test("the data of 2013 name their successor in WARNINGS, and not in a schedule", () => {
  const anchor = ["HIT-HY 200-A + HAS-U 8.8", "M16", 125, "C30/37", true];
  expect(ANCHOR.WARNINGS(...anchor).join()).toMatch(/HIT-HY200-V3.*twice as high/);
  const headings = "product size hef concrete cracked NEd".split(" ");
  expect(ANCHOR.SCHEDULE([headings, [...anchor, 5]])[1]).not.toContainEqual(expect.stringContaining("V3"));
});

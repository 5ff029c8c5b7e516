/** What programs that import the package rely on. A name may be added, with its line in docs/library.md, but not taken away. */
import fs from "node:fs";
import path from "node:path";
import * as library from "../../src";
import { isText } from "../../src/messages";
import { ROOT } from "../support/dist";

const VALUES = `CATALOG_VERSION PRODUCTS factAt curingTime workingTime readOptions readFastening readPlate Refusal
  tensionResistance shearResistance tensionModes shearModes assess reviewNote noticesOf explain PlateDesign plateNotices
  findLeastDepth findAnchors evaluate FINDINGS`.split(/\s+/);

const TYPES =
  `Anchor Concrete Product PropertyName Size BriefCells FasteningCells Options PlateCells Check Fastening Loads
  Mode Notices Plate PlateLoads PlateResult SiteConditions Status Step Trace Trial Verdict Verification
  Evaluation Finding FindingCode Job`.split(/\s+/);

const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

test("the package exports these values and no others", () => {
  expect(Object.keys(library).sort()).toEqual([...VALUES].sort());
});

test("the package exports these types and no others", () => {
  const exported = [
    ...(read("src/index.ts") + read("src/library/types.ts")).matchAll(/export type (\{[^}]*\}|\w+)/g),
  ].flatMap(([, names]) => names.match(/\w+/g));
  expect(exported.sort()).toEqual([...TYPES].sort());
});

/** The paths of the messages in a result, each of which a program would expect to be a string. */
function messagesIn(value, path = "", seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  if (isText(value)) return [path];
  seen.add(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.flatMap(([key, item]) => messagesIn(item, `${path}.${key}`, seen));
}

test("every text that the package gives is a string, in SI units", () => {
  const cells = { product: "CAST-IN", size: "M20", hef: 300, concrete: "C30/37", cracked: true, thickness: 600 };
  const options = library.readOptions(["splittingBars", true]);
  const fastening = library.readFastening(cells, options, "verdict");
  const anchors = [-150, 150].map((y) => [0, y]);
  const steel = library.readOptions(["section=HEB 160; plateThickness=20"]);
  const design = new library.PlateDesign(library.readPlate({ ...cells, anchors, plate: [300, 400] }, steel));
  const loads = { N: 20, Vx: 5, Vy: 0, Mx: 5, My: 0, Mz: 0 };
  const results = {
    products: library.PRODUCTS,
    fastening,
    modes: [library.tensionModes(fastening), library.shearModes(fastening)],
    verdict: library.assess(fastening, { N: 10, V: 10 }),
    notices: [library.noticesOf(fastening), library.plateNotices(design.plate, design.explain(loads))],
    steps: [library.explain(fastening).steps, design.explain(loads).steps],
    plate: [design.verify(loads), design.assess(loads), design.loadWarnings(loads)],
    evaluation: library.evaluate({ ...cells, NEd: 10 }, options),
    search: library.findLeastDepth({ ...cells, NEd: 10, VEd: 0 }, options),
  };
  expect(messagesIn(results)).toEqual([]);
  expect(results.modes[0].map(({ note }) => note)).toContain(
    "cracked concrete, with bars that hold splitting cracks to 0.3 mm",
  );
  expect(library.PRODUCTS).toContain(fastening.anchor.product);
});

test.each(["N", "Vx", "Vy", "Mx", "My", "Mz"])("a plate refuses a load %s that is no number", (name) => {
  const cells = { product: "HVZ", size: "M12", concrete: "C20/25", cracked: true, plate: [300, 100] };
  const anchors = [-100, 100].map((x) => [x, 0]);
  const design = new library.PlateDesign(library.readPlate({ ...cells, anchors }, library.readOptions([])));
  expect(() => design.verify({ N: 1, Vx: 1, Vy: 1, Mx: 0, My: 0, Mz: 0, [name]: NaN })).toThrow(library.Refusal);
});

test("docs/library.md names each", () => {
  const page = read("docs/library.md");
  expect([...VALUES, ...TYPES].filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(page))).toEqual([]);
});

test("the page's example runs, and gives what its comments say", () => {
  const [, example] = /```js\r?\n(.*?)```/s.exec(read("docs/library.md"));
  const body = example
    .replace(/^import (\{.*?\}) from "anchor-design";/s, "const $1 = library;")
    .replace(/^(.+); \/\/ (.+)$/gm, "found.push([$1, $2]);");
  const found = [];
  new Function("library", "found", body)(library, found);
  expect(found.length).toBeGreaterThan(2);
  expect(found.map(([value]) => (typeof value === "number" ? Number(value.toFixed(2)) : value))).toEqual(
    found.map(([, shown]) => shown),
  );
});

/** The plate's editor, its capacity and its bars, without a browser. */
import fc from "fast-check";
import { barsFor } from "../../src/taskpane/model/bars";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { fixingIn, plateIn } from "./outcomes";
import { capacityOf, NO_LOADS } from "../../src/taskpane/plate/capacity";
import { fits, nearestPattern, pointsOf } from "../../src/taskpane/plate/patterns";
import { sectionIn } from "../../src/taskpane/plate/section";
import { changedFields, moved, reachOf, sketchOf, withAnchor, without } from "../../src/taskpane/plate/sketch";
import { unitsOf } from "../../src/taskpane/units";

const formWith = (fields) => ({ ...DEFAULT_FORM, ...fields });
const units = unitsOf(DEFAULT_FORM);

describe("the sketch", () => {
  const form = formWith({ c1: "15 cm", c2: "120", lx: "26 cm" });
  const sketch = sketchOf(form);

  test("a moved anchor snaps, leaves the concrete in place, and changes no other field", () => {
    const next = moved(sketch, { kind: "anchor", index: 1 }, { x: 18.4, y: 0 }, 5);
    const anchors = "x\ty\n-90\t-90\n110\t-90\n-90\t90\n90\t90";
    expect(changedFields(sketch, next, units)).toEqual({ anchors, c2: "100" });
  });

  test("whatever is done, the anchors stay on the plate, the edges stay put, and the fields read back the same", () => {
    const by = fc.record({ x: fc.integer({ min: -400, max: 400 }), y: fc.integer({ min: -400, max: 400 }) });
    const edits = fc.array(fc.tuple(fc.constantFrom("move", "add", "remove"), fc.nat(9), by), { maxLength: 8 });
    const property = fc.property(edits, (list) => {
      const last = list.reduce((now, [what, i, by]) => {
        const handle = { kind: "anchor", index: i % now.points.length };
        if (what === "remove" && now.points.length > 1) return without(now, handle);
        return what === "add" ? withAnchor(now, 5) : moved(now, handle, by, 5);
      }, sketch);
      expect(last.points.every(({ x, y }) => Math.abs(x) < 130 && Math.abs(y) < 130 && x % 5 === 0)).toBe(true);
      expect([0, 1].map((side) => reachOf(last.points, side) + last.edges[side])).toEqual([240, 210]);
      expect(sketchOf({ ...form, ...changedFields(sketch, last, units) })).toEqual(last);
    });
    fc.assert(property, { seed: 12, numRuns: 40 });
  });

  test.each([{ anchors: "1 2\n3" }, { lx: "" }, { c1: "near" }, { ly: "1e308" }])("%j is not drawn", (fields) =>
    expect(sketchOf(formWith(fields))).toBeUndefined(),
  );

  test("an I section's outline encloses its flanges and web", () => {
    const [outline] = sectionIn(formWith({ section: "I 200x100x10x6" }));
    const twice = outline.reduce((sum, { x, y }, i) => sum + x * outline.at(i - 1).y - y * outline.at(i - 1).x, 0);
    expect(Math.abs(twice) / 2).toBe(2 * 100 * 10 + 180 * 6);
  });
});

test.each([
  ["grid", ["3", "1", "100", ""], { x: 0, y: 0 }],
  ["circle", ["6", "200", "0"], { x: 50, y: 86.6 }],
])("a %s is made, and known again until an anchor moves", (kind, texts, second) => {
  const points = pointsOf({ kind, texts }, units);
  expect(points[1]).toEqual(second);
  expect(nearestPattern(kind, points, units)).toEqual({ kind, texts });
  expect(fits({ kind, texts }, [...points.slice(1), { x: 1, y: 1 }], units)).toBe(false);
});

test.each([
  [["0", "2", "9", "9"], /^Columns/],
  [["2", "2", "", "9"], /^Spacing along x/],
  [["90", "90", "9", "9"], /over the limit|whole number/],
])("the grid %j is refused", (texts, reason) => expect(() => pointsOf({ kind: "grid", texts }, units)).toThrow(reason));

test.each([{}, { section: "HEB 120", plateThickness: "12", loadY: "10" }])(
  "the capacity's lines lie where the plate is fully used, for %j",
  (fields) => {
    const { design, loads } = plateIn(formWith(fields)).worst;
    const { alone, held } = capacityOf(design, "Mx", loads, -20);
    const along = (curve, others) =>
      curve.filter(Boolean).map(([Mx, N]) => design.verify({ ...others, N, Mx }).verification.utilisation);
    expect(Math.min(along(alone, NO_LOADS).length, along(held, loads).length)).toBeGreaterThan(30);
    for (const utilisation of along(alone, NO_LOADS)) expect(utilisation).toBeCloseTo(1, 2);
    expect(Math.max(...along(held, loads))).toBeLessThanOrEqual(1);
    expect(along(held, loads).sort()[10]).toBeGreaterThan(0.97);
  },
);

describe("bars", () => {
  const CAST = { product: "CAST-IN", size: "M20", hef: "300", thickness: "600", c1: "150", c2: "150", c3: "150" };

  test("that are offered make a failing cone pass, for a grid and under every combination of a plate", () => {
    const form = formWith({ ...CAST, c4: "150", splittingBars: "TRUE", NEd: "35", VEd: "0", loads: "N\n100\n120" });
    const statuses = (each) => [fixingIn(each).status, plateIn(each).status];
    expect(statuses(form)).toEqual(["FAIL", "FAIL"]);
    ["fastening", "plate"].forEach((subject, i) =>
      expect(statuses({ ...form, ...barsFor(form, undefined, subject).fields })[i]).not.toBe("FAIL"),
    );
  });

  test("are not offered where the steel fails", () =>
    expect(barsFor(formWith({ ...CAST, NEd: "500" }), undefined, "fastening")).toBeUndefined());
});

import fc from "fast-check";
import { PlateDesign } from "../../src/engine";
import { fasteningOf, plateOf } from "../../src/input";
import { drawFastening, drawPlate, reportDrawing } from "../../src/sheets";
import { BASIC, CORNER, OWN, OWN_ROWS, PLATE } from "./support";

/** The box round the path of that class, in pixels. */
function boxOf({ svg }, name) {
  const path = new RegExp(`<path d="([^"]*)" class="${name}"`).exec(svg)[1];
  const points = [...path.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

const anchorsOf = ({ svg }) =>
  [...svg.matchAll(/cx="([\d.]+)" cy="([\d.]+)" r="[\d.]+" class="anchor"/g)].map(([, x, y]) => [Number(x), Number(y)]);

test("the plan is to scale, and the edges cut the cone", () => {
  const { plan, section } = drawFastening(fasteningOf({ ...CORNER, edges: [100, 120] }), { N: 4, V: 3 });
  const [[left, y], [right]] = anchorsOf(plan);
  const cone = boxOf(plan, "cone");
  const mm = (pixels) => Math.round((2 * pixels * 150) / (right - left)) / 2;
  expect([cone.bottom - y, cone.right - right, y - cone.top, left - cone.left].map(mm)).toEqual([
    100, 120, 187.5, 187.5,
  ]);
  const lettering = plan.svg.replace(/<\/?tspan[^>]*>/g, "");
  for (const label of ["c1 100", "c2 120", "s1 150", "V = 3 kN per anchor"]) expect(lettering).toContain(label);

  const [member, cut] = [boxOf(section, "concrete"), boxOf(section, "cone")];
  expect((cut.bottom - cut.top) / (member.bottom - member.top)).toBeCloseTo(125 / 250);
  expect(cut.left).toBe(member.left);
});

test.each([
  [0, 0, 1],
  [90, 1, 0],
  [180, 0, -1],
  [270, -1, 0],
])("shear at %s° points at its edge", (angle, right, down) => {
  const { plan } = drawFastening(fasteningOf({ ...BASIC, options: { angle } }), { N: 0, V: 5 });
  const [[x, y]] = anchorsOf(plan);
  const shaft = boxOf(plan, "load");
  const direction = [(shaft.left + shaft.right) / 2 - x, (shaft.top + shaft.bottom) / 2 - y];
  expect(direction.map((pixels) => Math.sign(Math.round(pixels)) + 0)).toEqual([right, down]);
});

test("a moment that lifts +y presses the plate's −y side", () => {
  const plate = plateOf(PLATE);
  const loads = { N: 0, Vx: 0, Vy: 0, Mx: 3, My: 0, Mz: 0 };
  const result = new PlateDesign(plate).verify(loads);
  const { plan } = drawPlate(plate, loads, result);
  const [outline, zone] = [boxOf(plan, "plate"), boxOf(plan, "compression")];
  expect((outline.right - outline.left) / (outline.bottom - outline.top)).toBeCloseTo(300 / 250);
  expect(zone.bottom).toBe(outline.bottom);
  expect(zone.top).toBeGreaterThan((outline.top + outline.bottom) / 2);
  expect(plan.svg).toContain(`3: ${result.normal.N[2].toFixed(1)}`);
  expect(drawPlate(plate).plan.svg).not.toContain('class="compression"');
});

test("every label stays on the drawing, whatever the geometry", () => {
  const length = fc.option(fc.integer({ min: 80, max: 9000 }));
  const lengths = (count) => fc.array(length, { minLength: count, maxLength: count });
  fc.assert(
    fc.property(lengths(4), lengths(2), fc.integer({ min: 170, max: 3000 }), (edges, spacings, thickness) => {
      for (const { svg, width, height } of Object.values(
        drawFastening(fasteningOf({ ...BASIC, edges, spacings, thickness }), { N: 5, V: 5 }),
      )) {
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        for (const [, x, y] of svg.matchAll(/<text transform="translate\((\S+) (\S+?)\)/g)) {
          expect([x >= 2, x <= width - 2, y >= 5, y <= height - 5]).toEqual([true, true, true, true]);
        }
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a product's name stays text, and every colour is a variable", () => {
  const product = '<b>"A"&';
  const { svg } = reportDrawing({
    ...OWN,
    product,
    catalog: { reference: "", rows: [OWN_ROWS[0], OWN_ROWS[1].with(0, product)] },
  });
  expect(svg).toContain("&#60;b&#62;&#34;A&#34;&#38;");
  expect(svg).not.toContain("<b>");
  expect(svg.replace(/var\(--drawing-\w+,#\w{6}\)/g, "")).not.toMatch(/#[\dA-F]{6}/i);
});

const BASE = {
  ...PLATE,
  product: "CAST-IN",
  size: "M20",
  hef: 200,
  thickness: 400,
  edges: [],
  anchors: [-150, 150].flatMap((x) => [-150, 150].map((y) => [x, y])),
  plate: [400, 400],
  loads: [],
};
const partsIn = ({ svg }) => new Set([...svg.matchAll(/class="([\w-]+)"/g)].map(([, name]) => name));

test.each([
  ["head", {}],
  ["thread", { product: "HUS4", size: 10, hef: 68 }],
  ["grout", { options: { grout: 30, plateThickness: 20 } }],
  ["levelling-nut", { options: { standOff: 40, plateThickness: 20 } }],
  ["tension-bars", { options: { tensionBars: "4x12" } }],
  ["shear-bars", { edges: [200], options: { shearBars: "2x12", plateThickness: 20 } }],
])("a section shows the %s only where there is one", (part, change) => {
  expect(partsIn(drawPlate(plateOf({ ...BASE, ...change })).section)).toContain(part);
  expect(partsIn(drawPlate(plateOf(PLATE)).section)).not.toContain(part);
});

test.each(["I 160x120x10x6", "RHS 160x120x8"])("%s stands to scale where it is put", (section) => {
  const { plan } = drawPlate(plateOf({ ...BASE, options: { section, plateThickness: 20, loadX: 20, loadY: -10 } }));
  const [plate, { left, right, top, bottom }] = [boxOf(plan, "plate"), boxOf(plan, "section")];
  const mm = (pixels) => Math.round((pixels * 400) / (plate.right - plate.left));
  expect([left - plate.left, right - left, top - plate.top, bottom - top].map(mm)).toEqual([160, 120, 130, 160]);
});

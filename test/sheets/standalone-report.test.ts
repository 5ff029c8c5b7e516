import fc from "fast-check";
import { basisOf, PRODUCTS } from "../../src/catalog";
import { assess, byEtag, explain } from "../../src/engine";
import { attempt, Refusal } from "../../src/messages";
import { fasteningOf, loadsOf } from "../../src/input";
import { OUTSIDE_LIMITS, standaloneReport, whyNoStandalone } from "../../src/sheets";
import { BASIC, CORNER, open, OWN, PLATE } from "./support";

const NATIVE = { functions: [] };
const VALUE = 3;

/** The adjustable inputs of a design, by their symbols. */
const inputsOf = ({ hef, thickness, edges, spacings, NEd, VEd, options }) =>
  Object.fromEntries(
    [
      ["h_ef", hef],
      ["h", thickness],
      ...edges.map((c, i) => [`c_${i + 1}`, c]),
      ...spacings.map((s, i) => [`s_${i + 1}`, s]),
      ["angle", options?.angle ?? 0],
      ["N_Ed", NEd],
      ["V_Ed", VEd],
    ].filter(([, value]) => value !== "-"),
  );

const seen = new Set();

/** Compares with a fresh run of the engine: the verdict, and every step that it has. */
function expectEngine(sheet, design) {
  const verdict = attempt(() => assess(fasteningOf(design), loadsOf(design)));
  const status = verdict instanceof Refusal ? OUTSIDE_LIMITS : verdict.status;
  seen.add(status);
  expect([design, sheet.verdict().status]).toEqual([design, status]);
  expect(sheet.errors()).toEqual([]);
  if (verdict instanceof Refusal) return expect(sheet.verdict().utilisation).toBe(OUTSIDE_LIMITS);
  expect(sheet.verdict().utilisation).toBeCloseTo(verdict.verification.utilisation, 8);

  const fastening = fasteningOf(design);
  const rows = sheet.grid();
  const cross = rows.findIndex(([text]) => text === "Cross-check by the full ETAG method");
  expect(cross > 0).toBe(fastening.settings.method === "datasheet");
  const parts =
    cross > 0
      ? [
          [fastening, rows.slice(0, cross)],
          [byEtag(fastening), rows.slice(cross)],
        ]
      : [[fastening, rows]];
  for (const [each, part] of parts) {
    // The check of each anchor alone follows, under the same symbols.
    const shown = new Map(part.map((row) => [row[0], row[VALUE]]).reverse());
    const steps = explain(each, { loads: loadsOf(design), everyBranch: true }).steps.filter(
      ({ section }) => !["Input", "Limits"].includes(section),
    );
    const given = new Map(rows.map((row) => [row[0], row[VALUE]]));
    expect([design, steps.map(({ symbol }) => [symbol, shown.get(symbol) ?? given.get(symbol)])]).toEqual([
      design,
      steps.map(({ symbol, value }) => [symbol, typeof value === "number" ? expect.closeTo(value, 6) : value]),
    ]);
  }
}

const share = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
const shares = (length) => fc.array(share, { minLength: length, maxLength: length });
const FIXED = fc.record({
  size: share,
  cracked: fc.boolean(),
  dense: fc.boolean(),
  concrete: fc.constantFrom("C20/25", "C30/37", "C50/60"),
  sides: fc.constantFrom([], [0], [1], [0, 1], [0, 2], [0, 1, 3], [0, 1, 2, 3]),
  grid: fc.constantFrom([1, 1], [2, 1], [1, 2], [2, 2], [3, 2]),
});
const ADJUSTED = fc.record({
  hef: share,
  h: share,
  c: shares(4),
  s: shares(2),
  loads: shares(2),
  angle: fc.constantFrom(0, 30, 90, 135, 180, 270, -45),
});

function designOf(product, method, fixed, adjusted) {
  const size = product.sizes[Math.round(fixed.size * (product.sizes.length - 1))];
  const hef = size.hefMin + Math.floor(adjusted.hef * (size.hefMax - size.hefMin));
  const cracked = fixed.cracked && ["HIT-HY200", "HVZ"].includes(product.name);
  const bare = { product: product.name, size: size.name, hef, concrete: fixed.concrete, cracked };
  const { anchor, h } = fasteningOf(bare);
  const [columns, rows] = fixed.grid;
  // Of paired limits, the distance at which any spacing from the least holds.
  const cmin = Math.max(anchor.cmin, anchor.cForSmin || 0);
  return {
    ...bare,
    thickness: h + 400 * adjusted.h ** 2,
    edges: adjusted.c.map((c, side) => (fixed.sides.includes(side) ? cmin + 500 * c ** 2 : "-")),
    spacings: adjusted.s.map((s, i) => (fixed.grid[i] > 1 ? anchor.smin + 500 * s ** 2 : "-")),
    NEd: anchor.d * (adjusted.loads[0] - 0.1),
    VEd: anchor.d * (adjusted.loads[1] - 0.1),
    options: {
      method,
      columns,
      rows,
      angle: adjusted.angle,
      denseRebar: fixed.dense && basisOf(product) === "European",
    },
  };
}

const methodsFor = (product) =>
  product.sheet ? ["datasheet", "ETAG", "EN1992-4"] : [basisOf(product) === "ACI" ? "ACI318-19" : "EN1992-4"];

/** ANCHOR_RUNS asks for more fastenings of each product and method. */
const RUNS = Number(process.env.ANCHOR_RUNS ?? 1);

test.each(
  PRODUCTS.flatMap((product, i) => methodsFor(product).map((method, k) => [product.name, method, product, 10 * i + k])),
)("%s by %s recalculates to the engine's numbers, also after changes", async (_, method, product: any, seed) => {
  for (const [fixed, first, ...changes] of fc.sample(fc.tuple(FIXED, ADJUSTED, ADJUSTED), {
    seed,
    numRuns: RUNS,
  })) {
    const design = designOf(product, method, fixed, first);
    // A load on a mode that the sheet does not cover gets no report, so that one starts without loads.
    const report = attempt(() => standaloneReport(design));
    const start = report instanceof Refusal ? { ...design, NEd: 0, VEd: 0 } : design;
    const sheet = await open(standaloneReport(start), NATIVE);
    expectEngine(sheet, start);
    for (const change of changes) {
      const changed = designOf(product, method, fixed, change);
      await sheet.enter(inputsOf(changed), VALUE);
      expectEngine(sheet, changed);
    }
  }
});

test("those fastenings reached both a pass and a failure", () => {
  expect([...seen]).toEqual(expect.arrayContaining(["OK", "FAIL"]));
});

test.each([
  ["seismic C1", { ...CORNER, NEd: 2, VEd: 1, options: { seismic: "C1" } }],
  [
    "edge bars and sustained load",
    { ...CORNER, NEd: 2, options: { method: "EN1992-4", edgeRebar: "stirrups", sustained: 0.8 } },
  ],
  ["no bars against splitting", { ...CORNER, NEd: 5, options: { splittingBars: false } }],
  ["an own product", OWN],
])("so does %s", async (_, design) => {
  const sheet = await open(standaloneReport(design), NATIVE);
  expectEngine(sheet, design);
  for (const changed of [
    { ...design, hef: 90, thickness: 180, edges: [300, 85], spacings: [400], NEd: 4 },
    { ...design, thickness: 500 },
  ]) {
    await sheet.enter(inputsOf(changed), VALUE);
    expectEngine(sheet, changed);
  }
});

test("it gives the printed resistances of the basic conditions", async () => {
  const sheet = await open(standaloneReport(BASIC), NATIVE);
  expect(sheet.row("Design resistance in tension, per anchor")).toEqual([expect.closeTo(39.2), "kN"]);
  expect(sheet.row("Design resistance in shear, per anchor")).toEqual([expect.closeTo(31.2), "kN"]);
  expect(sheet.text()).toContain("ETA-11/0493");
  expect(sheet.row("f_ck").at(-1)).toBe("fixed");
  expect(sheet.row("h_ef").at(-1)).toBe("may be changed");
});

test("REVIEW comes and goes with the load, with both figures and the reason", async () => {
  const sheet = await open(standaloneReport(CORNER), NATIVE);
  expect(sheet.verdict()).toMatchObject({
    status: "REVIEW",
    note: expect.stringMatching(/0\.94 by the data sheet, but 1\.14 by ETAG \(V edge\)\. At a corner/),
  });
  for (const [V_Ed, status] of [
    [7, "OK"],
    [8.5, "REVIEW"],
    [10, "FAIL"],
  ]) {
    await sheet.enter({ V_Ed }, VALUE);
    expect(sheet.verdict().status).toBe(status);
  }
  expect(sheet.text()).toContain("Out of date: these are for the inputs at insertion");
});

test("no result is a number once an input leaves the limits, is blank or text, or was fixed", async () => {
  const spec = standaloneReport(CORNER);
  const sheet = await open(spec, NATIVE);
  const first = spec.rows.findIndex(([text]) => text === "Calculation");
  const results = spec.rows.flatMap((row, i) => (i > first && (row[VALUE] as any)?.formula ? [i] : []));
  expect(results.length).toBeGreaterThan(80);
  for (const [symbol, value, reason] of [
    ["c_2", 79.9, "Edge 2 at least c_min away"],
    ["s_1", 10, "Spacing s_1"],
    ["h", 160, "h_min"],
    ["h_ef", 79, "Embedment depth"],
    ["V_Ed", null, "is a number"],
    ["h_ef", "deep", "is a number"],
    ["c_1", "100", "is a number"],
    ["N_Ed", { formula: "=1/0" }, "is a number"],
    ["state", "non-cracked", "fixed inputs"],
    ["n_1", 3, "fixed inputs"],
  ] as const) {
    const cell = sheet.at(symbol, VALUE);
    const before = sheet.value(cell);
    await sheet.set({ [cell]: value });
    expect(sheet.verdict()).toEqual({
      status: OUTSIDE_LIMITS,
      utilisation: OUTSIDE_LIMITS,
      note: expect.stringContaining(reason),
    });
    const rows = sheet.grid();
    expect(new Set(results.map((i) => rows[i][VALUE]))).toEqual(new Set([OUTSIDE_LIMITS]));
    expect(sheet.row("Design resistance in shear, per anchor")[0]).toBe(OUTSIDE_LIMITS);
    await sheet.set({ [cell]: before });
  }
  expect(sheet.verdict().status).toBe("REVIEW");
});

test("it is not offered for a plate or a lever arm, and says why", () => {
  const levered = { ...CORNER, options: { method: "ETAG", leverArm: "3 cm" } };
  expect(whyNoStandalone(CORNER)).toBeUndefined();
  expect(whyNoStandalone(PLATE)).toMatch(/base plate.*iteration/);
  expect(() => standaloneReport(levered)).toThrow(/lever arm.*iteration/);
});

test("a mode that the sheet ceases to cover stops the verdict only when it is loaded", async () => {
  const design = {
    ...BASIC,
    product: "HVU-HIS-N",
    size: "M12",
    thickness: 250,
    edges: [200, 200, 200, 200],
    spacings: [],
    NEd: 3,
  };
  const sheet = await open(standaloneReport(design), NATIVE);
  // Four edges within the depth of 125 mm.
  for (const [NEd, status] of [
    [3, OUTSIDE_LIMITS],
    [0, "OK"],
  ] as const) {
    const changed = { ...design, edges: [120, 120, 120, 120], NEd };
    await sheet.enter(inputsOf(changed), VALUE);
    expect(sheet.verdict().status).toBe(status);
    expect(sheet.row("Design resistance in tension, per anchor")[0]).toBe("not covered");
    expectEngine(sheet, changed);
  }
});

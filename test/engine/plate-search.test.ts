import fc from "fast-check";
import { plateProblem } from "../../src/engine";
import { tryDepths } from "../../src/engine/search/depths";
import { readOptions, readPlate } from "../../src/input";
import { attempt, Refusal } from "../../src/messages";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";
import { CODES, combinations, plateArguments, plates, seeded } from "./support/arbitraries";
import { unlessRefused, wholeDepths } from "./support/search";

const POINTS = [-100, 100].flatMap((x) => [-100, 100].map((y) => [x, y]));
const MEMBER = ["C30/37", true, 200, [250, 300]];
const suggested = (loads, ...options) => ANCHOR.PLATESUGGEST(loads, POINTS, [300, 300], ...MEMBER, options);

test.each(CODES)("passing over depths finds what trying each does (%s)", (method) => {
  let found = 0;
  const property = fc.property(
    plates(method),
    combinations,
    fc.boolean(),
    (given, [N, Vx, Vy, Mx, My, Mz], anyThickness) => {
      const [anchors, lengths, product, size, hef, concrete, cracked, thickness, edges, options] =
        plateArguments(given);
      const cells = { anchors, plate: lengths, product, size, hef, concrete, cracked, thickness, edges };
      const plate = readPlate(cells, readOptions([...options, "dataChecked=TRUE"]));
      const candidate = { ...plate, under: () => plate };
      const under = (factor) => {
        const loads = Object.fromEntries(
          Object.entries({ N, Vx, Vy, Mx, My, Mz }).map(([name, load]) => [name, factor * load]),
        );
        return plateProblem({ ...plate, thickness: anyThickness ? undefined : plate.h }, [
          { name: "", loads, variant: 0 },
        ]);
      };
      // Loads that this depth only just carries.
      const first = attempt(() => under(1).at(candidate, hef, true));
      fc.pre(!(first instanceof Refusal) && first.verdict.verification.utilisation > 0);
      const problem = under(0.99 / first.verdict.verification.utilisation);
      const { hefMin, hefMax } = plate.anchor.size;
      const isOk = (trial) => trial.verdict?.status === "OK";
      const least = wholeDepths(hefMin, hefMax).find((depth) =>
        isOk(attempt(() => problem.at(candidate, depth, true))),
      );
      const result = tryDepths(problem, candidate);
      expect(isOk(result) ? result.fastening.hef : undefined).toBe(least);
      if (least > hefMin) found++;
    },
  );
  fc.assert(property, seeded(20));
  expect(found).toBeGreaterThan(2);
});

test("PLATESUGGEST equals trying every depth with PLATE, each combination with its own options", () => {
  const loads = [
    ["N", "Vx", "Mx", "seismic"],
    [30, 5, 0, "none"],
    [-20, 10, 6, "none"],
    [18, 4, 0, "C1"],
  ];
  const options = ["section=HEB 140; plateThickness=20"];
  const rows = records(suggested(loads, ...options));
  for (const [product, size, steel] of [
    ["HIT-HY200", "M16", "8.8"],
    ["HIT-HY200-V3", "M12", "5.8"],
    ["HST3", "M16", "carbon"],
    ["HVZ", "M12", "8.8"],
  ]) {
    const overall = (hef) =>
      unlessRefused(() =>
        rowOf(
          ANCHOR.PLATE(loads, POINTS, [300, 300], product, size, hef, ...MEMBER, [...options, "steel", steel]),
          "Overall",
        ),
      );
    const depths = records(ANCHOR.SIZES(product)).flatMap((row) =>
      row.Size === size ? wholeDepths(row.hefmin, row.hefmax) : [],
    );
    const least = depths.find((hef) => overall(hef)?.Note.startsWith("OK"));
    const row = rows.find(({ Product, Size, Steel }) => Product === product && Size === size && Steel === steel);
    expect([product, row?.hef, row?.Utilisation]).toEqual([product, least, least && overall(least).Utilisation]);
  }
  // HVZ has no seismic data.
  expect(["HIT-HY200", "HVZ"].map((name) => rows.some(({ Product }) => Product === name))).toEqual([true, false]);
});

test.each([
  ["loads that nothing carries", [[900, 0, 0, 0, 0, 0]], /no anchor passes; nearest is/],
  [
    "a row without loads",
    [
      ["Name", "N"],
      ["A", 5],
      ["B", ""],
    ],
    /could be REVIEW.*No loads are given for B/,
  ],
  [
    "a column that may be a load factor",
    [
      ["N", "Vx", "Load factor"],
      [5, 2, 1.5],
    ],
    /Load factor/,
  ],
  [
    "a row that cannot be read",
    [
      ["N", "Vx"],
      [5, 2],
      ["five", 2],
    ],
    /row 3/,
  ],
])("PLATESUGGEST gives no list for %s", (_, loads, message) => {
  expect(refusal(() => suggested(loads))).toMatch(message);
});

import fc from "fast-check";
import { ANCHOR, rowOf } from "../../support/anchor";
import {
  alike,
  between,
  ALL_CODES,
  combinations,
  forces,
  gridArguments,
  gridPoints,
  grids,
  plateArguments,
  plateAround,
  plates,
  seeded,
} from "../support/arbitraries";
import { utilisations } from "../support/tables";

const used = (plate, loads) => utilisations(ANCHOR.PLATE([loads], ...plateArguments(plate)));

/** Each gives the same plate and loads, seen another way. */
const VIEWS = {
  "mirroring x": (plate, [N, Vx, Vy, Mx, My, Mz]) => [
    { ...plate, points: plate.points.map(([x, y]) => [-x, y]), edges: [0, 3, 2, 1].map((i) => plate.edges[i]) },
    [N, -Vx, Vy, Mx, -My, -Mz],
  ],
  "a quarter turn": (plate, [N, Vx, Vy, Mx, My, Mz]) => [
    {
      ...plate,
      points: plate.points.map(([x, y]) => [-y, x]),
      lengths: [plate.lengths[1], plate.lengths[0]],
      edges: [3, 0, 1, 2].map((i) => plate.edges[i]),
    },
    [N, -Vy, Vx, -My, Mx, Mz],
  ],
  "listing the anchors backwards": (plate, loads) => [{ ...plate, points: [...plate.points].reverse() }, loads],
};

describe.each(ALL_CODES)("a plate by %s", (method) => {
  test.each(Object.entries(VIEWS))("%s changes no check", (_, view) => {
    const property = fc.property(plates(method), combinations, (plate, loads) => {
      expect(used(...view(plate, loads))).toEqual(alike(used(plate, loads)));
    });
    fc.assert(property, seeded(40, method));
  });

  test("doubling the loads doubles every utilisation", () => {
    const property = fc.property(plates(method), combinations, (plate, loads) => {
      const doubled = Object.entries(used(plate, loads)).map(([check, value]) => [check, value && 2 * value]);
      const twice = loads.map((load) => 2 * load);
      expect(used(plate, twice)).toEqual(alike(Object.fromEntries(doubled)));
    });
    fc.assert(property, seeded(40, method));
  });

  test("under centric load it equals the per-anchor functions", () => {
    const property = fc.property(grids(method), between(0.1, 30), forces(30), (grid, N, shear) => {
      const [V, points, angle] = [Math.abs(shear), gridPoints(grid), (grid.angle * Math.PI) / 180];
      const loads = [N, V * Math.sin(angle), -V * Math.cos(angle), 0, 0, 0].map((load) => load * points.length);
      const perAnchor = { ...utilisations(ANCHOR.VERIFY(N, V, ...gridArguments(grid))), Bearing: "" };
      // Without shear, a plate has no direction for which to give the edge's resistance.
      for (const check of ["V edge", "V bars"]) if (V === 0 && check in perAnchor) perAnchor[check] = "";
      expect(used({ ...grid, points, lengths: plateAround(points, 30) }, loads)).toEqual(alike(perAnchor));
    });
    fc.assert(property, seeded(100, method));
  });

  test("each combination is checked on its own, in any order, and PLATE shows the worst", () => {
    const property = fc.property(plates(method), fc.array(combinations, { minLength: 2 }), (plate, rows) => {
      const columnOf = (loads) => ANCHOR.PLATEUTIL(loads, ...plateArguments(plate)).flat();
      const alone = rows.flatMap((row) => columnOf([row]));
      expect(columnOf(rows)).toEqual(alone);
      expect(columnOf([...rows].reverse()).reverse()).toEqual(alone);
      expect(rowOf(ANCHOR.PLATE(rows, ...plateArguments(plate)), "Overall").Utilisation).toBe(Math.max(...alone));
    });
    fc.assert(property, seeded(40, method));
  });

  test("whatever has a utilisation has a verdict, also where no anchor is in tension", () => {
    const pressed = fc.tuple(between(-200, -1), forces(40), forces(40)).map((loads) => [...loads, 0, 0, 0]);
    const property = fc.property(plates(method), fc.oneof(combinations, pressed), (plate, loads) => {
      const [[utilisation]] = ANCHOR.PLATEUTIL([loads], ...plateArguments(plate));
      fc.pre(utilisation > 0);
      // The cross-checks run only on a pass, and most of them only near the limit.
      const nearLimit = loads.map((load) => (0.98 * load) / utilisation);
      const [[used, , status]] = ANCHOR.PLATECHECK([nearLimit], ...plateArguments(plate));
      expect([used, status]).toEqual([expect.closeTo(0.98, 6), expect.stringMatching(/^(OK|REVIEW)$/)]);
    });
    fc.assert(property, seeded(150, method));
  });

  test("the overall utilisation is the largest of the checks", () => {
    const property = fc.property(plates(method), combinations, (plate, loads) => {
      const { Overall, ...checks } = used(plate, loads);
      expect(Overall).toBe(Math.max(...Object.values(checks).map(Number)));
    });
    fc.assert(property, seeded(40, method));
  });
});

test("a pressed plate with shear away from an edge has a verdict", () => {
  const points = gridPoints({ columns: 2, rows: 2, s1: 200, s2: 200 });
  const cells = [points, [300, 300], "HST3", "M12", 70, "C30/37", true, 200, [110], ["dataChecked=TRUE"]];
  // Each anchor takes 15 kN, and its steel has 35.4/1.25 kN.
  expect(ANCHOR.PLATECHECK([[-50, 0, 60, 0, 0, 0]], ...cells)[0].slice(0, 3)).toEqual([
    ...[expect.closeTo(15 / 28.32, 3), "V steel", "OK"],
  ]);
});

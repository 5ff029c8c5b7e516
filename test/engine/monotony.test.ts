/** Worse input never gives a better result, and a small change of input makes a small change. */
import fc from "fast-check";
import { PlateDesign, verify } from "../../src/engine";
import { readFastening, readOptions, readPlate } from "../../src/input";
import { attempt, Refusal } from "../../src/messages";
import {
  between,
  ALL_CODES,
  combinations,
  gridArguments,
  grids,
  ALL_METHODS,
  plates,
  seeded,
} from "./support/arbitraries";

const cellsOf = ({ anchor: [product, size, hef, concrete, cracked, thickness], edges }) => ({
  product,
  size,
  hef,
  concrete,
  cracked,
  thickness,
  edges,
});

function ofGrid(grid, [N, V]) {
  const [spacings, options] = gridArguments(grid).slice(-2);
  return verify(readFastening({ ...cellsOf(grid), spacings }, readOptions(options), "verdict"), { N, V: V / 4 });
}

function ofPlate(plate, [N, Vx, Vy, Mx, My, Mz]) {
  const read = readPlate(
    { ...cellsOf(plate), anchors: plate.points, plate: plate.lengths },
    readOptions(plate.options),
  );
  return new PlateDesign(read).verify({ N, Vx, Vy, Mx, My, Mz }).verification;
}

/** A refusal is no pass, so it is left out of the comparison. */
function both(first, second) {
  const results = [attempt(first), attempt(second)];
  fc.pre(!results.some((result) => result instanceof Refusal));
  return results;
}

const withSustained = (job, share) => ({
  ...job,
  options: [...job.options.filter((option) => !/^sustained/.test(option)), "sustained", share],
});

/** Each gives the better and the worse input. */
const CHANGES = {
  "a further edge": (job, t) => [
    { ...job, edges: job.edges.map((c, side) => (side === Math.floor(3.999 * t) ? "-" : c)) },
    job,
  ],
  "a thinner member": (job, t) => [{ ...job, anchor: [...job.anchor.slice(0, 5), job.anchor[5] * (1 + t * t)] }, job],
  "more sustained load": (job, t, u) => [withSustained(job, 0.5 + 0.5 * t * u), withSustained(job, 0.5 + 0.5 * t)],
};

/** An edge under the plate also moves the compression, and with it the anchors' forces. */
const onConcrete = (method) =>
  plates(method).map((plate) => ({ ...plate, edges: plate.edges.map((c) => (c === "-" ? c : Math.max(c, 140))) }));
const fitted = ({ points, edges, lengths }) =>
  [1, 0, 1, 0].every(
    (axis, side) =>
      edges[side] === "-" ||
      edges[side] + Math.max(...points.map((point) => point[axis] * (side === 0 || side === 3 ? -1 : 1))) >=
        lengths[axis] / 2,
  );

describe.each([
  ...ALL_METHODS.map((method) => ["grid", method, grids(method), ofGrid]),
  ...ALL_CODES.map((method) => ["plate", method, onConcrete(method).filter(fitted), ofPlate]),
])("a %s by %s", (_, method, jobs, verified) => {
  test.each(Object.entries(CHANGES).filter(([name]) => /EN|ACI/.test(method) || !name.includes("sustained")))(
    "%s never helps",
    (_, change) => {
      const property = fc.property(jobs, combinations, between(0, 1), between(0, 1), (job, loads, t, u) => {
        const [better, worse] = both(...change(job, t, u).map((each) => () => verified(each, loads)));
        expect(worse.utilisation).toBeGreaterThanOrEqual(better.utilisation * (1 - 1e-9));
      });
      fc.assert(property, seeded(80, method));
    },
  );
});

describe.each(ALL_CODES)("a plate by %s", (method) => {
  // The code's own steps change the check's note (other anchors act together), or whether it is required.
  const steps = ({ tension, shear }) =>
    [...tension, ...shear]
      .map(({ mode }) => mode.kind + String(mode.note).replace(/, anchors not quite in line|^anchor \d+/, ""))
      .join();

  test("moving an anchor by a millimetre changes little", () => {
    const property = fc.property(plates(method), combinations, fc.nat(17), (plate, loads, i) => {
      const points = plate.points.map((point, k) =>
        point.map((at, axis) => at + (k === i % plate.points.length && axis === i % 2 ? 1 : 0)),
      );
      const [before, after] = both(
        () => ofPlate(plate, loads),
        () => ofPlate({ ...plate, points }, loads),
      );
      fc.pre(steps(before) === steps(after));
      expect(Math.abs(after.utilisation - before.utilisation)).toBeLessThanOrEqual(0.07 * before.utilisation);
    });
    fc.assert(property, seeded(100, method));
  });

  test("a hair more shear or torsion changes little", () => {
    const property = fc.property(plates(method), combinations, fc.constantFrom(1, 2, 5), (plate, loads, i) => {
      fc.pre(plate.points.length > 2 && (loads[1] || loads[2]));
      const [before, after] = both(
        () => ofPlate(plate, loads),
        () =>
          ofPlate(
            plate,
            loads.map((load, k) => load + (k === i ? 1e-5 : 0)),
          ),
      );
      expect(after.utilisation).toBeCloseTo(before.utilisation, 2);
    });
    fc.assert(property, seeded(80, method));
  });
});

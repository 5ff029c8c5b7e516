/** With every branch, the formulas of one job must also give the results of another that differs in its adjustable inputs. */
import fc from "fast-check";
import { explain, verify } from "../../../src/engine";
import { readFastening, readOptions } from "../../../src/input";
import { attempt, Refusal } from "../../../src/messages";
import { ACI, between, gridArguments, grids, seeded } from "../support/arbitraries";
import { evaluate } from "../support/formula";

function fasteningOf(grid) {
  const [product, size, hef, concrete, cracked, thickness, edges, spacings, options] = gridArguments(grid);
  return readFastening(
    { product, size, hef, concrete, cracked, thickness, edges, spacings },
    readOptions(options),
    "verdict",
  );
}

const factors = fc.array(between(0.6, 2.5), { minLength: 8, maxLength: 8 });
const angles = fc.constantFrom(0, 20, 90, 135, 180, 300);

test("the formulas follow a change of depth, thickness, edges, spacings, angle and loads", () => {
  const property = fc.property(
    grids(ACI),
    factors,
    angles,
    between(-5, 30),
    between(0, 30),
    fc.boolean(),
    (grid, k, angle, N, V, isDuctile) => {
      if (isDuctile && /seismic/.test(grid.options.join()) && grid.anchor[0] !== "KH-EZ")
        grid = { ...grid, options: [...grid.options, "ductileSteel=TRUE"] };
      const first = fasteningOf(grid);
      const { hefMin, hefMax } = first.anchor.size;
      const hef = Math.min(hefMax, Math.max(hefMin, first.hef * k[0]));
      const anchor = [
        ...grid.anchor.slice(0, 2),
        hef,
        ...grid.anchor.slice(3, 5),
        hef + (first.h - first.hef) * (0.4 + k[1]),
      ];
      const edges = grid.edges.map((c, side) => (c === "-" ? c : c * k[2 + side]));
      const [s1, s2] = [grid.s1 * k[6], grid.s2 * k[7]];
      const second = attempt(() => fasteningOf({ ...grid, anchor, edges, s1, s2, angle }));

      const inputs = { h_ef: hef, h: anchor[5], s_1: s1, s_2: s2, angle, N_Ed: N, V_Ed: V };
      edges.forEach((c, side) => (inputs[`c_${side + 1}`] = c));
      const trace = explain(first, { loads: { N: 1, V: 1 }, everyBranch: true });
      const symbols = new Map();
      for (const { symbol, formula, value, adjustable } of trace.steps) {
        symbols.set(symbol, adjustable ? inputs[symbol] : formula ? evaluate(formula, symbols) : value);
      }
      const broken = trace.limits
        .filter(({ formula }) => !evaluate(formula, symbols))
        .map(({ description }) => description);
      if (second instanceof Refusal) return void expect(broken).not.toEqual([]);
      // The rows that share the shear are those of the first job.
      if (broken.some((text) => text.startsWith("Rows"))) return;
      expect(broken).toEqual([]);
      expect(symbols.get("beta") / (verify(second, { N, V }).utilisation || 1)).toBeCloseTo(N > 0 || V > 0 ? 1 : 0, 7);
    },
  );
  fc.assert(property, seeded(80));
});

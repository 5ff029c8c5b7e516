/**
 * Tables of hand values. A table names an equation and one figure of the worksheet functions. Each of its rows changes a
 * job, and works that figure out from the equation, apart from the engine.
 */
import { ANCHOR, refusal, rowOf } from "../../support/anchor";
import { mechanical } from "../support/tables";

/**
 * The functions' arguments by name; any other name is an option. `data` holds the columns of the own product. With `points`
 * the job is a plate, and `loads` are its six. Otherwise it is a grid, and `loads` are N and V, if there are any.
 */
export type Job = Record<string, any>;

/** A number, `NOT_REQUIRED`, or the message of a refusal. */
type Expected = number | string | RegExp;
type Row = readonly [label: string, changes: Job, expected: Expected];

export const NOT_REQUIRED = "";

export function call(name: string, job: Job) {
  const { product, size, hef, concrete, cracked, h, edges, spacings, data, loads, points, plate, ...options } = job;
  const member = [product, size, hef, concrete, cracked, h, edges ?? null];
  // The product ends at this depth, which spares each verdict its trials of deeper holes.
  const own = product === "OWN" && data ? mechanical({ hefmax: hef, ...data }) : [];
  const given = [...Object.entries(options).flat(), ...own];
  if (!points) return ANCHOR[name](...(loads ?? []), ...member, spacings ?? null, given);
  return ANCHOR[name]([[0, 1, 2, 3, 4, 5].map((i) => loads[i] ?? 0)], points, plate, ...member, given);
}

const checks = (job: Job) => call(job.points ? "PLATE" : job.loads ? "VERIFY" : "MODES", job);

export const resistance = (check: string) => (job: Job) => rowOf(checks(job), check).Resistance;
export const action = (check: string) => (job: Job) => rowOf(checks(job), check).Action;
export const utilisation = (check: string) => (job: Job) => rowOf(checks(job), check).Utilisation;
export const stepValue = (symbol: string) => (job: Job) =>
  rowOf(call(job.points ? "PLATEEXPLAIN" : "EXPLAIN", job), symbol).Value;

export const changed = (job: Job, changes: Job): Job => ({
  ...job,
  ...changes,
  data: (job.data ?? changes.data) && { ...job.data, ...changes.data },
});

/** Numbers must agree to within `share` of the expected value. */
export function table(equation: string, figure: (job: Job) => any, job: Job, rows: readonly Row[], share = 1e-6) {
  describe(equation, () => {
    test.each(rows)("%s", (_, changes, expected) => {
      const found = () => figure(changed(job, changes));
      if (expected instanceof RegExp) expect(refusal(found)).toMatch(expected);
      else if (typeof expected === "string") expect(found()).toBe(expected);
      else expect(found()).toBeCloseTo(expected, -Math.log10(2 * share * (expected || 1)));
    });
  });
}

export const rectangle = (x: number, y: number) => [-y, y].flatMap((row) => [-x, x].map((column) => [column, row]));
export const pair = (x: number) => [-x, x].map((column) => [column, 0]);

/** An anchor of 16 mm, set 100 mm deep, by EN 1992-4. It has γ_inst = 1, k8 = 2 and h_min = hef + 30. */
export const WEDGE: Job = { product: "OWN", size: "M", hef: 100, concrete: "C20/25", cracked: true, h: 400, data: {} };
export const BONDED = changed(WEDGE, {
  data: { type: "bonded", NRkpUcr: "", NRkpCr: "", tauUcr: 15, tauCr: 8, psi0Sus: 1 },
});
export const HEADED = changed(WEDGE, { hef: 300, h: 1500, data: { type: "headed", dh: 50, th: 10 } });

export const ETAG = { method: "ETAG" };
export const UNCRACKED = { cracked: false };
/** Lets the own product into concrete above C50/60. */
export const inConcrete = (concrete: string) => ({ concrete, data: { fckmax: 90 } });

/** In kN: the cone and the bond of one such anchor, and in mm² the bearing area of its head. */
export const N0 = 7.7 * Math.sqrt(20);
export const N0_ETAG = 7.2 * Math.sqrt(25);
export const N0_BOND = (Math.PI * 16 * 100 * 8) / 1000;
export const A_H = (Math.PI / 4) * (50 ** 2 - 16 ** 2);

/** V0_Rk,c = k·d^a·l_f^b·√f·c1^1.5 in kN, with a = 0.1·√(l_f/c1) and b = 0.1·(d/c1)^0.2. */
export const V0 = (c1: number, { k = 1.7, d = 16, l_f = 100, f = 20 } = {}) =>
  (k * d ** (0.1 * Math.sqrt(l_f / c1)) * l_f ** (0.1 * (d / c1) ** 0.2) * Math.sqrt(f) * c1 ** 1.5) / 1000;

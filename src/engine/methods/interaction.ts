/**
 * Rules for tension with shear. Each is written so that it grows in proportion to the loads, with 1 as the limit:
 * βN + βV ≤ 1.2 becomes (βN + βV)/1.2, and βN^a + βV^a ≤ 1 becomes the a-th root.
 */
import { min, term } from "../working/step";
import type { Trace } from "../working/trace";

export const EITHER = "βN + βV ≤ 1.2 or βN^1.5 + βV^1.5 ≤ 1";

/** With a trace, the caller must first bind `tension`, `shear` and `a`. */
export function powerRule(tension: number, shear: number, a = 1.5, trace?: Trace): number {
  const byPower = term(trace, (tension ** a + shear ** a) ** (1 / a));
  return byPower;
}

export function sumOrPowerRule(tension: number, shear: number, a: number, trace?: Trace): number {
  const byPower = powerRule(tension, shear, a, trace);
  const byEither = term(trace, min((tension + shear) / 1.2, byPower));
  return byEither;
}

export const steelRule = (tension: number, shear: number): number => Math.sqrt(tension * tension + shear * shear);

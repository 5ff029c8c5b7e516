/** The verdict on one row of a schedule: the engine's, with what the reader of the table has found. */
import { assess, type Verdict, weigh, withFindings } from "../engine";
import type { Fixing } from "../input";

export function fixingVerdict({ fastening, loads, findings, doubts }: Fixing): Verdict {
  const verdict = assess(fastening, loads);
  if (findings.length === 0 && doubts.length === 0) return verdict;
  const weighed = doubts.map((doubt) => weigh(doubt, verdict, (read) => assess(read(), loads)));
  // That every row passes as a static load too is not worth a sentence in each.
  const worthSaying = weighed.filter(
    ({ code, state }) => code !== "static" || (state === "open" && verdict.status !== "FAIL"),
  );
  return withFindings(verdict, fastening.settings, [...findings, ...worthSaying]);
}

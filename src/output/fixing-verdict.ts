/** The verdict on one row of a schedule: the engine's, with what the reader of the table has found. */
import { assess, type Verdict, weigh, withFindings } from "../engine";
import { type Fixing, unfactoredFinding } from "../input";

export function fixingVerdict({ fastening, loads, findings, doubts, unfactored }: Fixing): Verdict {
  const verdict = assess(fastening, loads);
  if (findings.length === 0 && doubts.length === 0 && !unfactored) return verdict;
  const weighed = doubts.map((doubt) => weigh(doubt, verdict, (read) => assess(read(), loads)));
  // That every row passes as a static load too is not worth a sentence in each.
  const worthSaying = weighed.filter(
    ({ code, state }) => code !== "static" || (state === "open" && verdict.status !== "FAIL"),
  );
  const wayOut = "Give the design loads, or serviceRows=none if these are factored.";
  const ofFactor =
    unfactored && verdict.status !== "FAIL" && unfactoredFinding(unfactored, verdict.verification.utilisation, wayOut);
  return withFindings(verdict, fastening.settings, [...findings, ...worthSaying, ...(ofFactor ? [ofFactor] : [])]);
}

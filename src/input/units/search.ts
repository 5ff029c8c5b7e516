/** Runs a search in the user's units. Under units=US, the depths are eighths of an inch instead of whole mm. */
import { type Choice, holeOf, isBelow, type Problem, type Setup, type Trial } from "../../engine";
import { attempt, INCH, Refusal } from "../../messages";
import { explainingZero } from "../cells/cells";
import type { Options } from "../options/options";
import { checkInches, explainingSlips, type LengthCells } from "./lengths";

const EIGHTH = INCH / 8;

/** Moves a trial to the first eighth of an inch that passes. It stays as it is if none passes within an inch. */
function inEighths<Found extends Trial<Setup>>(trial: Found, at: (hef: number) => Found): Found {
  const { anchor, hef: least } = trial.fastening;
  const { hefMin, hefMax } = anchor.size;
  const most = Math.min(hefMax, least + INCH);
  for (let count = Math.ceil((Math.max(hefMin, least - 1) - 1e-9) / EIGHTH); !isBelow(most, count * EIGHTH); count++) {
    const found = attempt(() => at(Number((count * EIGHTH).toPrecision(12))));
    if (!(found instanceof Refusal) && found.verdict.status === "OK") return found;
  }
  return trial;
}

export function searching<Candidate extends Choice, Found extends Trial<Setup>>(
  cells: LengthCells,
  options: Options,
  problem: Problem<Candidate, Found>,
  search: (problem: Problem<Candidate, Found>) => Found[],
): Found[] {
  const run = (each: typeof problem) => explainingSlips(options, () => explainingZero(() => search(each)));
  if (options.units !== "US") return run(problem);
  const candidates = new WeakMap<Found, Candidate>();
  const trials = run({
    ...problem,
    at(candidate, hef, inFull) {
      const trial = problem.at(candidate, hef, inFull);
      candidates.set(trial, candidate);
      return trial;
    },
  });
  if (trials[0]) checkInches(cells, trials[0].fastening);
  const volume = ({ fastening }: Found) => holeOf(fastening.anchor, fastening.hef).volume;
  return trials
    .map((trial) => inEighths(trial, (hef) => problem.at(candidates.get(trial) as Candidate, hef, true)))
    .sort((a, b) => volume(a) - volume(b));
}

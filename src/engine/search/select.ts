/** The least depth of one size, and the sizes that pass. A size is its depth ranges, shallowest first. */
import { attempt, message, mm, ratio, Refusal, type Text, uncovered } from "../../messages";
import { isBelow } from "../limits/distances";
import { anchorName, leastThickness, type Setup } from "../model/fastening";
import { holeOf } from "../site/site";
import { reviewNote } from "../verdict/review";
import { type Choice, decisive, isBetter, passes, type Problem, type Trial, tryDepths } from "./depths";

interface Outcome<Candidate, Found> {
  readonly candidate: Candidate;
  readonly result: Found | Refusal;
}

const better = <Each extends Outcome<Choice, Trial<Setup>>>(first: Each, second: Each): Each =>
  isBetter(second.result, first.result) ? second : first;

function trySize<Candidate extends Choice, Found extends Trial<Setup>>(
  problem: Problem<Candidate, Found>,
  size: readonly Candidate[],
): Outcome<Candidate, Found> {
  const outcomes: Outcome<Candidate, Found>[] = [];
  for (const candidate of size) {
    const result = tryDepths(problem, candidate);
    outcomes.push({ candidate, result });
    if (!(result instanceof Refusal) && passes(result)) break;
  }
  return outcomes.reduce(better);
}

/** The search skipped depths and cases that could only fail. To report the nearest result, this candidate is tried in full. */
function nearestMiss<Candidate extends Choice>(problem: Problem<Candidate, Trial<Setup>>, candidate: Candidate): Text {
  const nearest = tryDepths(problem, candidate, false);
  const trial =
    nearest instanceof Refusal ? nearest : attempt(() => problem.at(candidate, nearest.fastening.hef, true));
  if (trial instanceof Refusal)
    return message`nearest is ${anchorName(candidate.anchor)}, which is refused: ${trial.why}`;
  const { anchor, hef, h } = trial.fastening;
  const { utilisation, governing } = decisive(trial);
  const name = message`${anchorName(anchor)}${anchor.steel && `, steel ${anchor.steel},`} at hef = ${mm(hef)}`;
  const { status, review: byEtag, lone } = trial.verdict;
  if (status === "REVIEW" && !byEtag && !lone)
    return message`${name} does, but is REVIEW. ${reviewNote(trial.verdict)}`;
  const review = byEtag ? " by ETAG (status REVIEW)" : lone ? " for one anchor alone (status REVIEW)" : "";
  const isDeepest =
    problem.thickness !== undefined && hef < anchor.size.hefMax && isBelow(h, leastThickness(anchor, hef + 1));
  const member = isDeepest ? message`; the thickness of ${mm(h)} allows no more depth` : "";
  return message`nearest is ${name}, with utilisation ${ratio(utilisation)}${review}, limited by
    ${governing}${member}`;
}

/** The least depth, in whole mm, whose status is OK. */
export function leastDepth<Candidate extends Choice, Found extends Trial<Setup>>(
  problem: Problem<Candidate, Found>,
  size: readonly Candidate[],
): Found {
  const { candidate, result } = trySize(problem, size);
  if (result instanceof Refusal) throw result;
  if (!passes(result)) throw uncovered("loads", message`no depth passes; ${nearestMiss(problem, candidate)}`);
  return result;
}

/** Each size that passes, at its least depth, smallest hole first. */
export function suggest<Candidate extends Choice, Found extends Trial<Setup>>(
  problem: Problem<Candidate, Found>,
  sizes: readonly (readonly Candidate[])[],
): Found[] {
  const outcomes = sizes.map((size) => trySize(problem, size));
  const found = outcomes.flatMap(({ result }) =>
    result instanceof Refusal || !passes(result)
      ? []
      : { result, volume: holeOf(result.fastening.anchor, result.fastening.hef).volume },
  );
  if (found.length > 0) return found.sort((a, b) => a.volume - b.volume).map(({ result }) => result);
  const { candidate, result } = outcomes.reduce(better);
  if (result instanceof Refusal)
    throw uncovered(result.argument, message`no anchor is approved for this; nearest: ${result.why}`);
  throw uncovered("loads", message`no anchor passes; ${nearestMiss(problem, candidate)}`);
}

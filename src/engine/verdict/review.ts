/** A verdict. REVIEW is a pass that rests on something which the engineer must confirm. */
import { isSecondHand, PROPERTIES, type PropertyName } from "../../catalog";
import { distinct, listOf, message, quantity, ratio, sentences, type Text } from "../../messages";
import { methodOf } from "../methods";
import { sheetFaults, SIMPLER_FACTORS } from "../methods/datasheet/faults";
import { anchorName, type Fastening, type Loads, type Setup } from "../model/fastening";
import { type Finding, finding, isOpen, NO_FINDINGS, openTexts, type Status, statusOf } from "../model/findings";
import { worstOf } from "../model/modes";
import { type Acceptance, isAccepted, type Settings } from "../model/settings";
import { factAt } from "../site/site";
import { gridDoubts } from "./doubts";
import { LONE_ANCHOR_LIMIT, type LoneAnchor, loneAnchorBound, loneAnchorNote, loneAnchorOfGrid } from "./lone-anchor";
import { weigh } from "./other-readings";
import { gridInKips } from "./unsaid-units";
import type { Verification } from "./verification";
import { verify } from "./verify";

/** A sheet's figure may be this much more generous than ETAG's, which covers its rounding. */
export const REVIEW_MARGIN = 1.02;

export interface Verdict {
  readonly status: Status;
  readonly verification: Verification;
  /** Whatever is in doubt: open, accepted, or only a warning. */
  readonly findings: readonly Finding[];
  /** While the finding `data-sheet` is open: ETAG's verification, which fails. */
  readonly review: Verification | undefined;
  /** While the finding `lone-anchor` is open: that anchor. */
  readonly lone: LoneAnchor | undefined;
  /** While the finding `second-hand` is open: the resistances that it is about. */
  readonly unchecked: readonly PropertyName[] | undefined;
}

/** The rows of a schedule share their settings. */
const BY_ETAG = new WeakMap<Settings, Settings>();

/** The same fastening by the full ETAG method. */
export function byEtag(fastening: Fastening): Fastening {
  const { anchor, hef, concrete, h, edges, settings: own, assumed, grid, angle } = fastening;
  let settings = BY_ETAG.get(own);
  if (!settings) BY_ETAG.set(own, (settings = { ...own, method: "ETAG" }));
  return { anchor, hef, concrete, h, edges, settings, assumed, grid, angle };
}

/** The figures with one second-hand source that a check in these directions uses. */
export function uncheckedFigures(setup: Setup, inTension = true, inShear = true): PropertyName[] | undefined {
  const { anchor, settings } = setup;
  if (settings.method === "datasheet") return undefined;
  const { N, V } = methodOf(setup).figures(setup);
  const used = [...new Set([...(inTension ? N : []), ...(inShear ? V : [])])].filter((name) => anchor.facts.has(name));
  const doubtful = used.filter((name) => isSecondHand(anchor, name));
  if (doubtful.length > 0) return doubtful;
  return anchor.product.needsDataCheck && used.length > 0 ? used : undefined;
}

/** The same findings, of which those are accepted whose codes the settings name. */
export const settled = (settings: Acceptance, findings: readonly Finding[]): Finding[] =>
  findings.map((each) =>
    isOpen(each) && isAccepted(settings, each.code) ? finding(each.code, each.text, "accepted") : each,
  );

/** The verdict with further findings, such as a reader's. */
export function withFindings(verdict: Verdict, settings: Settings, more: readonly Finding[]): Verdict {
  if (more.length === 0) return verdict;
  const { verification, review, lone, unchecked } = verdict;
  const findings = verdict.findings.concat(settled(settings, more));
  return { status: statusOf(verification.utilisation, findings), verification, findings, review, lone, unchecked };
}

/** By the numbers alone. */
export function plainVerdict(verification: Verification): Verdict {
  const status = statusOf(verification.utilisation);
  return { status, verification, findings: NO_FINDINGS, review: undefined, lone: undefined, unchecked: undefined };
}

/** What the cross-checks have found in a design that passes. */
interface CrossChecks extends Pick<Verdict, "review" | "lone" | "unchecked"> {
  readonly others: readonly Finding[];
}

export function crossChecked(setup: Setup, verdict: Verdict, found: CrossChecks): Verdict {
  const { review, lone, unchecked, others } = found;
  if (!review && !lone && !unchecked) return withFindings(verdict, setup.settings, others);
  const { settings } = setup;
  const bySheet = review ? "That is by ETAG. The data sheet's check" : "That is by ETAG, whose own check";
  const basis = settings.method === "datasheet" ? bySheet : "The code's own check";
  const findings = [
    review && finding("data-sheet", () => etagNote(setup as Fastening, verdict.verification, review)),
    lone && finding("lone-anchor", () => loneAnchorNote(lone, basis)),
    unchecked && finding("second-hand", () => uncheckedNote(setup, unchecked)),
  ].filter((each) => each !== undefined);
  const open = {
    ...verdict,
    review: isAccepted(settings, "data-sheet") ? undefined : review,
    lone: isAccepted(settings, "lone-anchor") ? undefined : lone,
    unchecked: isAccepted(settings, "second-hand") ? undefined : unchecked,
  };
  return withFindings(open, settings, [...findings, ...others]);
}

function assessAsGiven(fastening: Fastening, loads: Loads): Verdict {
  const verification = verify(fastening, loads);
  const verdict = plainVerdict(verification);
  if (verdict.status === "FAIL") return verdict;
  // The data sheets claim to be safer than ETAG 001, and in places are not.
  const byCode = fastening.settings.method === "datasheet" ? byEtag(fastening) : fastening;
  const full = byCode === fastening ? verification : verify(byCode, loads);
  const review = full.utilisation > Math.max(1, REVIEW_MARGIN * verification.utilisation) ? full : undefined;
  // While ETAG's failure of the group is an open finding, its check of one anchor would only say so again.
  const isSaid = review && !isAccepted(fastening.settings, "data-sheet");
  const mayHideOne = !isSaid && full.utilisation * loneAnchorBound(byCode) > LONE_ANCHOR_LIMIT;
  return crossChecked(fastening, verdict, {
    review,
    lone: mayHideOne ? loneAnchorOfGrid(byCode, loads) : undefined,
    unchecked: uncheckedFigures(fastening, loads.N > 0, loads.V !== 0),
    others: gridDoubts(fastening, loads, verification),
  });
}

export function assess(fastening: Fastening, loads: Loads): Verdict {
  const verdict = assessAsGiven(fastening, loads);
  if (!fastening.assumed.units || loads.isBare === false) return verdict;
  const units = weigh(gridInKips(loads), verdict, (inKips) => assessAsGiven(fastening, inKips));
  return withFindings(verdict, fastening.settings, [units]);
}

/** Why the data sheet passes what ETAG's verification, `review`, fails. */
export function sheetCauses(fastening: Fastening, verification: Verification, review: Verification): Text {
  const faults = (["tension", "shear"] as const).flatMap((direction) =>
    worstOf(review[direction]).utilisation > REVIEW_MARGIN * worstOf(verification[direction]).utilisation
      ? sheetFaults(fastening, direction)
      : [],
  );
  return sentences(...distinct(faults)) || SIMPLER_FACTORS;
}

function etagNote(fastening: Fastening, verification: Verification, review: Verification): Text {
  const figures = `${ratio(verification.utilisation)} by the data sheet, but ${ratio(review.utilisation)} by ETAG`;
  return message`Utilisation is ${figures} (${review.governing}). ${sheetCauses(fastening, verification, review)}`;
}

export function uncheckedNote({ anchor, hef, h }: Setup, names: readonly PropertyName[]): Text {
  const figures = names.map((name) => {
    const value = factAt(anchor, name, hef, h);
    return message`${name} =
      ${typeof value === "number" ? quantity(Number(value.toPrecision(5)), PROPERTIES[name].unit) : value}`;
  });
  return message`The data of ${anchorName(anchor)} are second-hand. Compare ${listOf(figures, "and")} with the
    assessment (${anchor.product.edition}), and the rest of SPEC's table; then set dataChecked to TRUE.`;
}

/** What to confirm, and how: each open finding with its code. */
export const reviewNote = ({ findings }: Pick<Verdict, "findings">): Text => sentences(...openTexts(findings));

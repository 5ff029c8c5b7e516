/** The page that says what was checked and how it came out. */
import { concreteName } from "../../catalog";
import { acceptedTexts, anchorName, CHECKS, givenSides, methodTitle, type Setup } from "../../engine";
import { type CheckLine, checkLines } from "../../output";
import { sideBySide } from "../../sheets";
import { type Content, h, Html, joined } from "../html";
import { prose, symbol } from "../math/symbol";
import { badge, headed, pairs, table } from "../page/table";
import { inColumn, measure, utilisation } from "../quantity";
import { type Calculation, type Fact, namesOf, type Outcome, steelOf } from "../subjects/calculation";
import type { Peak } from "../subjects/combinations";
import { settingsText } from "./options";

const MEANINGS: Record<string, string> = {
  OK: "The checks in this report are met",
  FAIL: "The fastening is not adequate",
  REVIEW: "Not to be relied on until an engineer has confirmed this",
  ERROR: "Not checked",
};

const CHECK_NAMES = { ...CHECKS, "N+V": "Tension with shear" };

const MM_PER_PIXEL = 25.4 / 96;

export function banner(status: string, headline: string, text: Content): Html {
  return h`<div class="verdict ${status}">${badge(status)}<div><strong>${headline}</strong><p>${text}</p></div></div>`;
}

function verdict({ status, utilisation: used, note }: Outcome): Html {
  const figure = used === undefined ? "" : `Utilisation ${utilisation(used)}. `;
  return banner(status, `${figure}${MEANINGS[status]}.`, note.charAt(0).toUpperCase() + note.slice(1));
}

function factsOf(setup: Setup): Fact[] {
  const { anchor, hef, concrete, edges, assumed } = setup;
  const length = (name: string, value: number) => h`${symbol(name)}\u00a0=\u00a0${measure(value, "length")}`;
  const mark = (isAssumed: boolean) => isAssumed && " (assumed)";
  const distances = givenSides(edges).map((side) => length(`c_${side + 1}`, edges[side]));
  const state = anchor.cracked ? "cracked" : "non-cracked";

  return [
    ["Anchor", h`<b>${anchorName(anchor)}</b>${steelOf(setup)}, ${length("h_ef", hef)}${mark(assumed.hef)}`],
    ["Product", anchor.product.title],
    ["Data", anchor.product.edition],
    ["Method", methodTitle(setup).replace(/^the/, "The")],
    ["Concrete", h`${concreteName(concrete)}, ${state}, ${length("h", setup.h)}${mark(assumed.thickness)}`],
    ["Edges", distances.length > 0 ? joined(distances, ", ") : "None near"],
  ];
}

function gauge(used: number): Content {
  const bar = h`<span class="bar${used > 1 && " FAIL"}"><span style="width:${Math.round(100 * Math.min(1, used))}%"></span></span>`;
  return h`${bar}<span class="score">${utilisation(used)}</span>`;
}

const PEAKS = " Where another combination loads a check more, the note gives the highest utilisation.";

/** Names another combination only where its utilisation, as printed, is higher than the row's. */
function peakText(peak: Peak | undefined, used: number | undefined): Content {
  const isHigher = peak && (used === undefined || utilisation(peak.utilisation) !== utilisation(used));
  return isHigher && h`<b>${utilisation(peak.utilisation)} under ${peak.under}</b>`;
}

function checksTable(calculation: Calculation): Html {
  const { verification, checksCaption, peaks } = calculation;
  const { basic, further, combined } = checkLines(verification);
  const onlyUnderOthers = [...(peaks?.keys() ?? [])]
    .filter((check) => ![...basic, ...further, combined].some((line) => line.check === check))
    .map((check): CheckLine => ({ check, note: "Not required" }));
  const rows = [...basic, ...further, ...onlyUnderOthers, combined].map((line) => {
    const { check, action, resistance, utilisation: used, governs, note } = line;
    const figures = used === undefined ? [] : [inColumn(action, "force"), inColumn(resistance, "force"), gauge(used)];
    const peak = peakText(peaks?.get(check), used);
    const notes = [prose(note, namesOf(calculation)), note && peak && "; ", peak];
    return { cells: [CHECK_NAMES[check], ...figures, notes], isMarked: governs };
  });
  const figures = [headed("Action", "force"), headed("Resistance", "force"), headed("Utilisation")];
  return table([{ heading: "Check", look: "short" }, ...figures, { heading: "Note" }], rows, [
    checksCaption,
    peaks && PEAKS,
  ]);
}

export function drawings({ views }: Calculation): Html {
  const { svg, height } = sideBySide(views.plan, views.section);
  return h`<figure class="views" style="--whole:${Math.ceil(MM_PER_PIXEL * height)}mm"><div>${new Html(svg)}</div></figure>`;
}

/** `head` is the title block, or a heading in a schedule. `foot` points to the rest. */
export function summary(head: Content, outcome: Outcome, calculation: Calculation, foot: Content): Html {
  const options = settingsText(calculation.setup);
  const chosen = options && h`<p class="options"><span class="aside">Options.</span> ${options}</p>`;
  const accepted = acceptedTexts(calculation.setup, calculation.findings).map(
    (text) => h`<p class="options">${prose(text, namesOf(calculation))}</p>`,
  );
  const facts = pairs([...factsOf(calculation.setup), ...calculation.facts], "facts");
  return h`<section class="summary">${head}${verdict(outcome)}${accepted}${facts}${chosen}${drawings(calculation)}${checksTable(calculation)}${foot}</section>`;
}

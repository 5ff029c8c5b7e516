/** What a checker must be told beside the numbers: warnings, and what was assumed. */
import { concreteName, hasClass } from "../../catalog";
import { kN, listOf, message, mm, type Optional, plain, present, sentences, shown, type Text } from "../../messages";
import { GridLayout } from "../layouts/grid/grid";
import { isBelow } from "../limits/distances";
import { bearingOf, memberOf } from "../member";
import { checksItself, plateCodeOf } from "../steel-plate";
import { explain } from "./explain";
import { anchorCount, type Fastening, type Loads, type Setup } from "../model/fastening";
import { methodOf, methodTitle } from "../methods";
import { shearModes, tensionModes, verify } from "./verify";
import { type Finding, type FindingCode, FINDINGS } from "../model/findings";
import { weakest } from "../model/modes";
import type { Plate } from "../model/plate";
import { isAccepted, type Settings } from "../model/settings";
import { sheetFaults, SIMPLER_FACTORS } from "../methods/datasheet/faults";
import { byEtag, REVIEW_MARGIN, uncheckedFigures, uncheckedNote } from "./review";
import { warningsOfResistance, warningsUnderLoad } from "./what-if";
import { plateScopeWarnings, scopeWarnings } from "./scope";
import { stricterReadings } from "./stricter-readings";
import { type Verification, verifyLayout } from "./verification";
import { cleaningOf, factAt } from "../site/site";
import type { Step } from "../working/trace";

/** The part of a trace that says where its figures come from. */
interface Sources {
  readonly steps: readonly Pick<Step, "symbol" | "source">[];
}

export interface Notices {
  readonly warnings: Text[];
  readonly assumptions: Text[];
}

function againstEtag(fastening: Fastening): Text[] {
  const full = byEtag(fastening);
  const directions = [
    ["tension", tensionModes],
    ["shear", shearModes],
  ] as const;
  return directions.flatMap(([direction, modesOf]) => {
    const sheet = weakest(modesOf(fastening));
    if (sheet.kind !== "calculated") return [message`No resistance in ${direction}: ${sheet.note}.`];
    const etagModes = modesOf(full);
    const etag = weakest(etagModes);
    const faults = sheetFaults(fastening, direction);
    if (etag.kind === "calculated" && etag.resistance * REVIEW_MARGIN < sheet.resistance) {
      const figures = message`${kN(etag.resistance)} (${etag.check}), where the data sheet gives
        ${kN(sheet.resistance)}`;
      return [
        message`In ${direction} the full ETAG method gives only ${figures}.
          ${sentences(...faults) || SIMPLER_FACTORS}`,
      ];
    }
    if (faults.length === 0) return [];
    const edge = etagModes.find(({ check }) => check === "V edge")?.resistance;
    const atEdge = edge === undefined || edge === etag.resistance ? "" : message`, and ${kN(edge)} at the edge`;
    return [message`${sentences(...faults)} Here ETAG gives ${kN(etag.resistance ?? NaN)} in ${direction}${atEdge}.`];
  });
}

function omittedInputs(setup: Setup): Text[] {
  const { hef, h, concrete, assumed } = setup;
  return present([
    assumed.cracked &&
      "The concrete is assumed non-cracked, as no state was given. That holds only where it is proved.",
    assumed.concrete &&
      `The concrete is assumed to be ${concreteName(concrete)}, as no ${hasClass(concrete) ? "class" : "strength"} was given.`,
    assumed.hef && message`The depth is assumed to be ${mm(hef)}, the typical or only one.`,
    assumed.depthInSize && `The ${plain(hef)} mm in the size is taken as the depth, not as the rod's length.`,
    assumed.thickness && message`The member is assumed to be ${mm(h)} thick, the least allowed.`,
    memberOf(setup).nearestEdge() === Infinity && "No edge is given, so none is assumed near.",
  ]);
}

function conditions(setup: Setup): Text[] {
  const { anchor, hef, settings } = setup;
  const service = (name: "serviceLong" | "serviceShort") => factAt(anchor, name, hef, NaN);
  const cleaning = cleaningOf(anchor, hef);
  return present([
    service("serviceLong") !== undefined &&
      message`Temperature range ${anchor.temperature}: at most ${service("serviceLong")} °C in the long term and
        ${service("serviceShort")} °C briefly.`,
    ...methodOf(setup).assumptions(setup),
    !settings.seismic &&
      !settings.fire &&
      "Loads are static or quasi-static design values. Fire and fatigue are not checked.",
    `The strength of ${checksItself(setup) ? "" : "the fixture and of "}the concrete member is not checked.`,
    cleaning && message`Hole cleaning: ${cleaning}`,
  ]);
}

const ORIGINS = { derived: "derived, not printed", "other edition": "from another edition", assumed: "assumed" };

/** The values in this calculation that the data sheet or the user's table does not give. */
function provenance(trace: Sources): Text[] {
  const byReason = new Map<string, { reason: Text; symbols: string[] }>();
  for (const { symbol, source } of trace.steps) {
    if (!source || source.origin === "printed" || source.origin === "own") continue;
    const reason = message`${ORIGINS[source.origin]}: ${source.note}`;
    const key = shown(reason, "SI");
    byReason.set(key, { reason, symbols: [...(byReason.get(key)?.symbols ?? []), symbol] });
  }
  return [...byReason.values()].map(
    ({ reason, symbols }) => message`${listOf(symbols, "and")} ${symbols.length > 1 ? "are" : "is"} ${reason}.`,
  );
}

const settingWarnings = (setup: Setup): Text[] => methodOf(setup).warnings(setup);

export const acceptedCodes = (settings: Settings): FindingCode[] =>
  (Object.keys(FINDINGS) as FindingCode[]).filter((code) => isAccepted(settings, code));

/** What the engineer has accepted: each finding of this design, or else what its code stands for. */
export function acceptedTexts({ settings }: Setup, findings: readonly Finding[] = []): Text[] {
  return acceptedCodes(settings).flatMap((code): Text | Text[] => {
    const found = findings.filter((each) => each.code === code && each.state === "accepted");
    if (found.length === 0) return `Accepted [${code}], if it should arise. That code means: ${FINDINGS[code]}`;
    return found.map(({ text }) => message`Accepted [${code}]. ${text}`);
  });
}

/** `layout` is what is assumed of how the anchors share the load. */
function assumptionsOf(setup: Setup, trace: Sources, layout: Optional[]): Text[] {
  const { product, steel } = setup.anchor;
  const basis = `${product.title}${steel && `, steel ${steel}`}, by ${methodTitle(setup)}. Data: ${product.edition}.`;
  return [
    basis,
    ...present([product.editionNote]),
    ...acceptedTexts(setup),
    ...omittedInputs(setup),
    ...present(layout),
    ...conditions(setup),
    ...provenance(trace),
  ];
}

/** A grid gives every anchor the largest force of the couple. If one of these checks governs, the true forces may pass. */
const OF_GROUPS: readonly Verification["governing"][] = ["N pull-out", "N cone", "N splitting", "N blow-out", "N+V"];

const coupleWarning = ({ couple }: GridLayout, { utilisation, governing }: Verification): string | false =>
  couple > 0 &&
  utilisation > 1 &&
  OF_GROUPS.includes(governing) &&
  "Every anchor is checked with a corner anchor's tension from the restraint moment. PLATE gives the exact forces, and may pass.";

/** Warns if a deeper hole, creep or a stricter reading would fail under these loads, or if a failure may be avoidable. */
export function loadWarnings(fastening: Fastening, loads: Loads): Text[] {
  const layout = new GridLayout(fastening, loads);
  const verification = verifyLayout(layout);
  return present([
    ...warningsUnderLoad(fastening, (each) => verify(each, loads), 1),
    ...stricterReadings(layout, verification),
    coupleWarning(layout, verification),
  ]);
}

/** Without loads, the warnings also cover what a verdict would say under some load. */
export function noticesOf(fastening: Fastening, loads?: Loads): Notices {
  const unchecked = !loads && !isAccepted(fastening.settings, "second-hand") && uncheckedFigures(fastening);
  const n = anchorCount(fastening.grid);
  return {
    warnings: [
      ...(fastening.settings.method === "datasheet" ? againstEtag(fastening) : []),
      ...(unchecked ? [uncheckedNote(fastening, unchecked)] : []),
      ...(loads ? loadWarnings(fastening, loads) : warningsOfResistance(fastening, REVIEW_MARGIN)),
      ...scopeWarnings(fastening),
      ...settingWarnings(fastening),
    ],
    assumptions: assumptionsOf(fastening, explain(fastening), [
      n > 1 && `The load is centric, and the ${n} anchors share it equally. Values are per anchor.`,
    ]),
  };
}

/** They do not depend on the loads. */
export function plateWarnings(plate: Plate): Text[] {
  const { left, right, bottom, top } = bearingOf(plate);
  const overhangs = isBelow(right - left, plate.lx) || isBelow(top - bottom, plate.ly);
  return present([
    overhangs && "The plate overhangs an edge. Only the part over concrete bears.",
    ...plateCodeOf(plate).warnings(plate),
    ...plateScopeWarnings(plate),
    ...settingWarnings(plate),
  ]);
}

/** `trace` is that of the combination being reported. */
export function plateNotices(plate: Plate, trace: Sources): Notices {
  return {
    warnings: plateWarnings(plate),
    assumptions: assumptionsOf(plate, trace, [
      ...plateCodeOf(plate).assumptions(plate),
      "The code has steps, as when an anchor comes into tension, so a combination that passes does not cover smaller ones.",
      plate.settings.shearCase === "front" &&
        "All anchors share the shear. At an edge, the nearest line takes all the shear towards it.",
    ]),
  };
}

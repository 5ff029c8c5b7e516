/** The tables of one fastening. */
import {
  assess,
  type Check,
  type CheckName,
  isBasicCheck,
  type Fastening,
  findingTexts,
  holeOf,
  type Loads,
  loadWarnings,
  type Mode,
  type Notices,
  noticesOf,
  scopeWarnings,
  type Setup,
  shearModes,
  type Status,
  tensionModes,
  type Trace,
  type Trial,
  UNITS_UNSAID,
  type Verdict,
  type Verification,
  verify,
  weakest,
} from "../engine";
import { type GivenLoads, ordinaryOf } from "../input";
import { attempt, kN, message, present, ratio, Refusal, sentences, type Text } from "../messages";
import { joinNotes, type Table, tableOf } from "./table";

function noteOf(mode: Mode, governs: boolean): Text {
  if (mode.kind === "calculated") return joinNotes(governs && "governs", mode.note);
  return message`${mode.kind === "not-required" ? "Not required" : "Not covered"}: ${mode.note}`;
}

const isBasic = ([check]: Table[number]) => isBasicCheck(check as CheckName);

export function modesTable(fastening: Fastening): Table {
  const rows = [tensionModes(fastening), shearModes(fastening)].flatMap((modes) => {
    const governing = weakest(modes);
    return modes.map((mode) => [mode.check, mode.resistance ?? "", noteOf(mode, mode === governing)]);
  });
  return tableOf("MODES", [...rows.filter(isBasic), ...rows.filter((row) => !isBasic(row))]);
}

export function explainTable({ steps }: Trace): Table {
  return tableOf(
    "EXPLAIN",
    steps.map((step) => [step.symbol, step.description, step.formula, step.value, step.unit, step.reference]),
  );
}

const accidentOf = ({ settings }: Setup) => (settings.fire ? "in fire" : "under seismic loads");

/** A check for an earthquake or a fire has lower factors of safety, and so can pass what the static check fails. */
export function ordinaryWarnings(fastening: Fastening, loads?: Loads): Text[] {
  const ordinary = ordinaryOf(fastening);
  if (!ordinary) return [];
  if (loads) {
    const other = attempt(() => verify(ordinary, loads).utilisation);
    if (other instanceof Refusal || other <= Math.max(1, verify(fastening, loads).utilisation)) return [];
    return [
      `This result holds ${accidentOf(fastening)} only. As a static load in the cold, the same gives ${ratio(other)}.`,
    ];
  }
  return Object.entries({ tension: tensionModes, shear: shearModes }).flatMap(([direction, modesOf]) => {
    const [own = 0, other = Infinity] = [fastening, ordinary].map((each) => weakest(modesOf(each)).resistance);
    return other < own * (1 - 1e-9)
      ? message`This result holds ${accidentOf(fastening)} only. For a static load in the cold, the resistance in
        ${direction} is ${kN(other)}.`
      : [];
  });
}

/** Every warning and assumption of a fixing, with those about its loads and its verdict. */
export function fixingNotices(fastening: Fastening, loads: GivenLoads, { findings }: Verdict): Notices {
  const { warnings, assumptions } = noticesOf(fastening, loads);
  const first = [...findingTexts(findings), loadsNote(loads, fastening), ...ordinaryWarnings(fastening, loads)];
  return { warnings: [...present(first), ...warnings], assumptions };
}

/** Warnings first. For refused input, the reason. */
export function warningsColumn(read: () => Fastening): Table {
  const texts = attempt(() => {
    const fastening = read();
    const { warnings, assumptions } = noticesOf(fastening);
    return present([
      fastening.assumed.units && UNITS_UNSAID,
      ...ordinaryWarnings(fastening),
      ...warnings,
      ...assumptions,
    ]);
  });
  return texts instanceof Refusal ? [[texts.text]] : texts.map((text) => [text]);
}

/** How the loads were read, where that is not as they stand. */
export function loadsNote({ N, V, blank }: GivenLoads, fastening: Fastening): Text {
  if (N >= 0 && V >= 0 && !blank) return "";
  return sentences(
    N < 0 &&
      `NEd is negative, which is compression, and ${fastening.settings.standOff ? "the anchors take it" : "counts as none"}.`,
    V < 0 && "VEd is negative and counts by its size, in the direction of angle.",
    blank && `${blank} is blank and counts as none.`,
  );
}

export function verificationTable(verification: Verification, status: Status, note: Text): Table {
  const { tension, shear, others, combined, utilisation, governing } = verification;
  const rowOf = ({ mode, action, utilisation: used }: Check) => {
    const text = noteOf(mode, mode.check === governing);
    return mode.kind === "calculated"
      ? [mode.check, action, mode.resistance, used, text]
      : [mode.check, "", "", "", text];
  };
  const rows = [...tension, ...shear, ...others].map(rowOf);
  return tableOf("VERIFY", [
    ...rows.filter(isBasic),
    combined
      ? ["N+V", "", "", combined.utilisation, joinNotes(governing === "N+V" && "governs", combined.rule)]
      : ["N+V", "", "", "", "Not required: tension and shear do not act together"],
    [
      "Overall",
      "",
      "",
      utilisation,
      sentences(`${status}: ${governing ? `${governing} governs` : "there is no load"}.`, note),
    ],
    ...rows.filter((row) => !isBasic(row)),
  ]);
}

export function verifyTable(fastening: Fastening, loads: GivenLoads, verdict = assess(fastening, loads)): Table {
  return verificationTable(
    verdict.verification,
    verdict.status,
    sentences(
      ...findingTexts(verdict.findings),
      loadsNote(loads, fastening),
      ...ordinaryWarnings(fastening, loads),
      ...loadWarnings(fastening, loads),
      ...scopeWarnings(fastening),
    ),
  );
}

export function suggestTable(trials: readonly Trial<Setup>[]): Table {
  const rows = trials.map(({ fastening: { anchor, hef, settings }, verdict: { verification } }) => [
    anchor.product.name,
    anchor.size.name,
    hef,
    anchor.steel,
    verification.utilisation,
    verification.governing ?? "",
    settings.method,
    holeOf(anchor, hef).volume,
  ]);
  return tableOf("SUGGEST", rows);
}

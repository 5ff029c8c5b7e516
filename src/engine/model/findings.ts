/** What the readers and the engine find to doubt in a design, and the status that follows from it. */
import { message, type Optional, type Text } from "../../messages";

/** Each code that the option `accept` takes, with what it doubts. Saved workbooks hold these codes, so none may change. */
export const FINDINGS = {
  "data-sheet": "The data sheet's method passes a design that ETAG 001, which it simplifies, fails.",
  "lone-anchor": "A group passes, but one of its anchors fails when it is checked alone.",
  "second-hand": "A resistance of the product has only one second-hand source.",
  "bar-anchorage":
    "The bars may not be anchored, as the member's thickness or their distance from the anchor is not given.",
  holes: "Cast-in rods pass in tight holes, but fail in the oversized holes that are usual under ACI 318.",
  "grout-edge": "The concrete edge passes only if grout or a lever arm does not weaken it.",
  restraint: "Anchors on nuts pass only if the attached part keeps their plate from turning.",
  "bearing-limit": "The anchors fail if the pressure under the plate is limited to the bearing strength.",
  "flexible-plate": "The anchors may fail if the bending of the plate shares the tension unevenly.",
  "plate-unchecked": "The plate is not checked itself, and may be too thin or too small.",
  units: "Numbers without a unit may have been meant in other units.",
  "nominal-depth": "A depth may be the nominal embedment, and the effective depth would then fail.",
  "unread-column": "A column that is not read may hold an input.",
  seismic: "A combination is checked as static, but may be seismic.",
  fire: "A combination is checked in the cold, but may be for fire.",
  static: "A row is checked as seismic or in fire, but may be an ordinary load.",
  unfactored: "The loads may be unfactored.",
  signs: "The signs of the loads may be reversed.",
  "local-axes": "The loads are in a support's own axes, which may be turned against the plate's.",
  envelope: "Only the Max row or the Min row of an envelope is given.",
  "missing-loads": "A combination has no loads, or its support cannot be read.",
} as const;

export type FindingCode = keyof typeof FINDINGS;

export interface Finding {
  readonly code: FindingCode;
  /** What is in doubt in this design, and the way out. */
  readonly text: Text;
  /** An open finding makes a pass a REVIEW. A warning is a doubt that cannot turn the verdict. */
  readonly state: "open" | "accepted" | "warning";
}

export type Status = "OK" | "FAIL" | "REVIEW";

/** A table's status is the first of these that any of its rows has. ERROR is a row that could not be checked. */
export const GRAVEST_FIRST = ["ERROR", "FAIL", "REVIEW", "OK"] as const;

export const NO_FINDINGS: readonly Finding[] = [];

/** Give `text` as a function where it takes time to write: a search makes many findings and shows none. */
export const finding = (code: FindingCode, text: Text | (() => Text), state: Finding["state"] = "open"): Finding => ({
  code,
  text: typeof text === "function" ? message`${text}` : text,
  state,
});

/** An open finding for each of the texts whose conditions hold, from a list of `condition && "text"`. */
export const findingsOf = (code: FindingCode, ...texts: Optional[]): Finding[] =>
  texts.flatMap((text) => (text ? finding(code, text) : []));

export const isOpen = ({ state }: Finding): boolean => state === "open";

/** The one rule for a status. Nothing else may decide between OK and REVIEW. */
export function statusOf(utilisation: number, findings: readonly Finding[] = NO_FINDINGS): Status {
  if (!(utilisation <= 1)) return "FAIL";
  return findings.some(isOpen) ? "REVIEW" : "OK";
}

/** As a note shows it. An open finding ends with the code that accepts it. */
export const findingText = (each: Finding): Text => (isOpen(each) ? message`${each.text} [${each.code}]` : each.text);

/** What a note says of the findings. Those that are accepted are left to the report. */
export const findingTexts = (findings: readonly Finding[]): Text[] =>
  findings.filter(({ state }) => state !== "accepted").map(findingText);

/** The reasons for a REVIEW, each with its code. */
export const openTexts = (findings: readonly Finding[]): Text[] => findings.filter(isOpen).map(findingText);

/** The reasons for a REVIEW in a standalone report, each with the calculation that it needs. */
import {
  anchorCount,
  assess,
  byEtag,
  cornerName,
  cornersOf,
  explain,
  type Fastening,
  type FindingCode,
  gridInKips,
  hasBarsAtShank,
  hasBarsOfUnknownLength,
  inLeastThickness,
  inOversizedHoles,
  isAccepted,
  type Loads,
  LONE_ANCHOR_LIMIT,
  mayHaveOversizedHoles,
  REVIEW_MARGIN,
  sheetCauses,
  uncheckedFigures,
  uncheckedNote,
  verify,
  withLegsClear,
} from "../../engine";
import { sentences, shown } from "../../messages";
import { workingIn } from "../../output";
import { literal } from "../entries";
import type { Page } from "../layout/page";
import { addCalculation, addStep, type Conditions, governing, Symbols } from "./native-steps";

interface Report {
  readonly page: Page;
  readonly inputs: Symbols;
  readonly gate: string;
  readonly conditions: Conditions;
  /** The condition that no input has changed. */
  readonly isIssued: string;
}

/** Formulas for the condition that makes a pass REVIEW, for its reason, and for any remark while it does not hold. */
interface Doubt {
  readonly when: string;
  readonly note: string;
  readonly otherwise?: string;
}

/** Gives the formulas of its utilisation, and of the check that governs. */
function calculate({ page, gate, conditions }: Report, symbols: Symbols, fastening: Fastening, loads: Loads) {
  const trace = workingIn(explain(fastening, { loads, everyBranch: true }), page.notation.units);
  addCalculation(page, symbols, trace, gate, conditions);
  return { used: symbols.native("beta"), check: governing(trace, symbols) };
}

/** The causes that the engine names hold for the inputs at insertion only. */
function reviewReason(fastening: Fastening, loads: Loads, { page, isIssued }: Report): string {
  const general = literal("The sheet's factors are more generous here than the code's: compare the two calculations.");
  const { findings, verification } = assess(fastening, loads);
  const isFound = findings.some(({ code }) => code === "data-sheet");
  const causes = isFound && sheetCauses(fastening, verification, verify(byEtag(fastening), loads));
  return causes ? `IF(${isIssued},${literal(page.notation.inWords(causes))},${general})` : general;
}

function againstEtag(report: Report, fastening: Fastening, loads: Loads, beta: string): Doubt {
  report.page.section("Cross-check by the full ETAG method");
  report.page.note(
    `A pass is marked REVIEW where this utilisation is above 1, and over ${REVIEW_MARGIN} times the data sheet's.`,
  );
  const { used, check } = calculate(report, new Symbols(report.inputs), byEtag(fastening), loads);
  const figures = `"Utilisation is "&FIXED(${beta},2)&" by the data sheet, but "&FIXED(${used},IF(${used}<1.005,4,2))&" by ETAG ("&${check}&"). "`;
  return {
    when: `${used}>MAX(1,${REVIEW_MARGIN}*${beta})`,
    note: `${figures}&${reviewReason(fastening, loads, report)}`,
    otherwise: `" The full ETAG method gives "&FIXED(${used},2)&"."`,
  };
}

function loneAnchors(report: Report, fastening: Fastening, loads: Loads): Doubt[] {
  const { page, inputs, gate } = report;
  return cornersOf(fastening).map((corner) => {
    const name = cornerName(corner);
    const symbols = new Symbols(inputs);
    page.section(`${name}, alone`);
    page.note(
      `A pass is marked REVIEW where this utilisation is above ${LONE_ANCHOR_LIMIT}, as the group then averages this anchor away.`,
    );
    for (const side of corner.farFrom) {
      const [symbol, axis] = [`c_${side + 1}`, side % 2 === 0 ? 2 : 1];
      const description = `Its distance to edge ${side + 1}`;
      const formula = `${symbol}+(n_${axis}-1)*s_${axis}`;
      addStep(
        page,
        symbols,
        {
          section: "",
          part: "calculation",
          isResult: false,
          symbol,
          description,
          formula,
          value: page.notation.converted(corner.fastening.edges[side]),
          unit: page.notation.UNIT.length,
          reference: "",
        },
        gate,
      );
    }
    symbols.cells.delete("n");
    const { used, check } = calculate(report, symbols, corner.fastening, loads);
    const advice = literal("). The code's own check of the group passes; set loneAnchor to FALSE to accept that.");
    return {
      when: `${used}>${LONE_ANCHOR_LIMIT}`,
      note: `"${name}, alone, has "&FIXED(${used},2)&" ("&${check}&${advice}`,
    };
  });
}

function secondHandData({ page, inputs }: Report, fastening: Fastening): Doubt[] {
  const all = uncheckedFigures(fastening);
  if (!all) return [];
  page.section("Data to confirm");
  const note = page.note(page.notation.inWords(uncheckedNote(fastening, all)));
  const loaded = [
    uncheckedFigures(fastening, true, false) && "N_Ed>0",
    uncheckedFigures(fastening, false, true) && "V_Ed<>0",
  ];
  return [{ when: inputs.native(`OR(${loaded.filter(Boolean)})`), note }];
}

/** The same fastening under another reading, as a further calculation. */
function otherReading(report: Report, title: string, other: Fastening, loads: Loads): Doubt[] {
  report.page.section(title);
  report.page.note("A pass is marked REVIEW where this utilisation is above 1.");
  const { used, check } = calculate(report, new Symbols(report.inputs), other, loads);
  return [{ when: `${used}>1`, note: `"${title}, the utilisation is "&FIXED(${used},2)&" ("&${check}&")."` }];
}

/** Utilisation is proportional to the loads. So if the loads were meant in kips, it is a fixed multiple of `beta`. */
function unsaidUnits(fastening: Fastening, loads: Loads, beta: string): Doubt[] {
  if (!fastening.assumed.units || loads.isBare === false) return [];
  const { text, wayOut, readings } = gridInKips({ N: 1, V: 1 });
  return [{ when: `${readings[0]?.N}*${beta}>1`, note: literal(shown(sentences(text(""), wayOut), "SI")) }];
}

/** A finding that is accepted gets no calculation. Each note ends with its code. */
export function crossChecks(report: Report, fastening: Fastening, loads: Loads, beta: string): Doubt[] {
  const bySheet = fastening.settings.method === "datasheet";
  const byCode: Partial<Record<FindingCode, () => Doubt[]>> = {
    "data-sheet": () => (bySheet ? [againstEtag(report, fastening, loads, beta)] : []),
    "lone-anchor": () => loneAnchors(report, bySheet ? byEtag(fastening) : fastening, loads),
    "second-hand": () => secondHandData(report, fastening),
    "bar-anchorage": () => [
      ...(hasBarsOfUnknownLength(fastening)
        ? otherReading(report, "With the bars in the least thickness", inLeastThickness(fastening), loads)
        : []),
      ...(hasBarsAtShank(fastening)
        ? otherReading(report, "With the legs as near as they can be built", withLegsClear(fastening), loads)
        : []),
    ],
    holes: () =>
      mayHaveOversizedHoles(fastening, anchorCount(fastening.grid))
        ? otherReading(report, "In oversized holes", inOversizedHoles(fastening), loads)
        : [],
    units: () => unsaidUnits(fastening, loads, beta),
  };
  return Object.entries(byCode).flatMap(([code, doubts]) =>
    isAccepted(fastening.settings, code as FindingCode)
      ? []
      : doubts().map((doubt) => ({ ...doubt, note: `${doubt.note}&" [${code}]"` })),
  );
}

/** A plate's combinations, each with its own verdict, and its anchors' forces. */
import { openTexts, type PlateLoads } from "../../engine";
import { LOAD_NAMES } from "../../input";
import { sentences } from "../../messages";
import { type CheckedPlate, plateForcesTable, type WorstCombination } from "../../output";
import { type Content, h, joined } from "../html";
import { symbol } from "../math/symbol";
import { badge, headed, table } from "../page/table";
import { inColumn, inWords, measure, utilisation } from "../quantity";
import { optionsText } from "./options";

export const MOST_COMBINATIONS = 1000;

const kindOf = (load: string) => (load.startsWith("M") ? "moment" : "force");
const usedBy = ({ result }: WorstCombination) => result.verification.utilisation;

export function loadsInBrief(loads: PlateLoads): Content {
  const given = LOAD_NAMES.filter((name) => loads[name] !== 0);
  const terms = given.map((name) => h`${symbol(name)}\u00a0=\u00a0${measure(loads[name], kindOf(name))}`);
  return terms.length > 0 ? joined(terms, ", ") : "None";
}

/** Those that are not OK and then the most used, as many as the report lists, in the table's order. */
function gravest(all: readonly WorstCombination[]): WorstCombination[] {
  const rank = ({ status }: WorstCombination) => (status === "OK" ? 1 : 0);
  const ranked = [...all].sort((a, b) => rank(a) - rank(b) || usedBy(b) - usedBy(a));
  return ranked.slice(0, MOST_COMBINATIONS).sort((a, b) => a.index - b.index);
}

export function combinationsTable(all: readonly WorstCombination[], worst: WorstCombination): Content {
  const hasSupports = all.some(({ support }) => support);
  let lastDoubt = "";
  const rows = gravest(all).map((each) => {
    const { name, support, loads, result, status, options, isEnvelope, findings } = each;
    const doubt = inWords(sentences(...openTexts(findings)));
    const notes = [
      options && optionsText(options),
      isEnvelope && "An envelope, at its worst corner.",
      doubt !== lastDoubt && doubt,
    ];
    lastDoubt = doubt || lastDoubt;
    const cells = [
      ...(hasSupports ? [support] : []),
      name,
      ...LOAD_NAMES.map((load) => inColumn(loads[load], kindOf(load))),
      utilisation(usedBy(each)),
      result.verification.governing,
      badge(status),
    ];
    return { cells, isMarked: each.index === worst.index, note: notes.filter(Boolean).join(" ") };
  });
  const columns = [
    ...(hasSupports ? [{ heading: "Support" }] : []),
    { heading: "Combination" },
    ...LOAD_NAMES.map((name) => headed(symbol(name), kindOf(name))),
    headed("Utilisation"),
    { heading: "Governing", look: "short" } as const,
    { heading: "Status" },
  ];
  return table(columns, rows, [
    h`Design loads on the whole plate, in its own axes. ${symbol("N")} > 0 is tension, ${symbol("Mx")} > 0 lifts +y, `,
    h`${symbol("My")} > 0 lifts −x, and ${symbol("Mz")} > 0 turns from +x to +y. `,
    "The combination in bold is calculated below.",
    lastDoubt && " A REVIEW without a note has the reason last given.",
    all.length > rows.length &&
      h` <b>All ${all.length} were checked, and the ${rows.length} gravest are listed. PLATECHECK gives every one.</b>`,
  ]);
}

export function forcesTable(checked: CheckedPlate, name: string): Content {
  const [[first = "", ...headings] = [], ...rows] = plateForcesTable(checked);
  const kinds = headings.map((heading) => (heading === "x" || heading === "y" ? "length" : "force"));
  return table(
    [{ heading: first }, ...headings.map((heading, i) => headed(symbol(heading as string), kinds[i]))],
    rows.map(([anchor, ...figures]) => [anchor, ...figures.map((value, i) => inColumn(value, kinds[i] ?? "force"))]),
    `Anchor forces under ${name}.`,
  );
}

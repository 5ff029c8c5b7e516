/** The arguments of PLATESUGGEST. */
import {
  type Choice,
  type Finding,
  isAccepted,
  type LoadCase,
  openTexts,
  OtherReadings,
  type PlateChoice,
  plateProblem,
  type PlateTrial,
  scaledLoads,
  settled,
  suggest,
} from "../../engine";
import { attempt, message, Refusal, sentences, uncovered } from "../../messages";
import type { Cell } from "../cells/cells";
import { Combinations, noLoads } from "../loads/combinations";
import { missingLoads } from "../loads/missing-loads";
import { namesText } from "../loads/row-kinds";
import { forAllRows, Situations, type RowVariant } from "../loads/situations";
import { LOAD_FACTOR } from "../loads/unfactored";
import type { Options } from "../options/options";
import type { Variant } from "../products/family";
import { searching } from "../units/search";
import type { MemberCells } from "./fastening";
import { optionsUnder, type PlateCells, readOutline } from "./plate";
import { choiceOf, listedBasis, listedSizes, readMember } from "./selection";

export type PlateBriefCells = MemberCells & Pick<PlateCells, "anchors" | "plate">;

/** A list has no place for a doubt, so it refuses while one is open. */
function refuseOpen(findings: readonly Finding[], options: Options): void {
  const open = sentences(...openTexts(settled(options, findings)));
  if (open) throw uncovered("loads", message`an anchor could be REVIEW, so none is listed. ${open}`);
}

/** `variants` are the different options that they have, the plate's own first. */
function casesOf(combinations: Combinations, options: Options): { cases: LoadCase[]; variants: Options[] } {
  const situations = new Situations(options, listedBasis(options));
  const variants = [forAllRows(options)];
  const indices = new Map<RowVariant, number>([[undefined, 0]]);
  function indexOf(own: RowVariant): number {
    const index = indices.get(own) ?? variants.push(optionsUnder(options, own ?? {})) - 1;
    indices.set(own, index);
    return index;
  }
  const cases = combinations.entries.flatMap((row): LoadCase[] => {
    const name = combinations.nameOf(row);
    if (row.role !== "combination") return [];
    if (row.opposite?.fault) throw combinations.inRow(row.opposite, row.opposite.fault);
    const found = attempt(() => situations.of(row));
    if (found instanceof Refusal) throw combinations.inRow(row, found);
    const doubts = found.doubts.map((doubt) => new OtherReadings(doubt).finding(namesText([name])));
    refuseOpen([...row.findings, ...doubts], options);
    // An anchor is OK under a row that may be unfactored only if it takes that row's loads factored too.
    const isFactored = row.unfactored === "uncovered" && !isAccepted(options, "unfactored");
    const own = combinations
      .loadsOf(row)
      .flatMap((loads) => [
        { name, loads },
        ...(isFactored ? [{ name: `${name} × ${LOAD_FACTOR}`, loads: scaledLoads(loads, LOAD_FACTOR) }] : []),
      ]);
    return found.variants.map(indexOf).flatMap((variant) => own.map((each) => ({ ...each, variant })));
  });
  if (cases.length === 0) throw noLoads(combinations);
  refuseOpen([...combinations.table.remarks.findings, ...missingLoads(combinations.entries, combinations)], options);
  return { cases, variants };
}

/** The anchors whose status is OK under every combination, each at its least depth, smallest hole first. */
export function findPlateAnchors(loads: Cell, cells: PlateBriefCells, options: Options): PlateTrial[] {
  const outline = readOutline(cells, options);
  const member = readMember(cells, listedBasis(options), options);
  const { cases, variants } = casesOf(new Combinations(loads, options), options);
  const candidateOf = (variant: Variant, { steel }: Options): PlateChoice => {
    const known: Choice[] = [];
    const under = (index: number) =>
      (known[index] ??= choiceOf(variant, { ...variants[index], steel }, member.cracked, "plate"));
    return { anchor: under(0).anchor, settings: under(0).settings, under };
  };
  return searching(cells, options, plateProblem({ ...member, ...outline }, cases), (problem) =>
    suggest(problem, listedSizes(options, candidateOf)),
  );
}

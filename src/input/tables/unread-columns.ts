/** A column that is not read may hold an input. This file words the doubt that then turns a pass into a REVIEW. */
import { listOf, Refusal, uncovered } from "../../messages";
import { type Cell, quote, type Row, textOf, type Value } from "../cells/cells";
import { type Options, OPTIONS } from "../options/options";
import { getOrAdd } from "../maps";
import { means } from "../words/match";
import { ColumnFacts, type Inputs } from "./column-facts";
import { FIRE_RATING, judge } from "./guess";
import { CONDITIONS } from "./heading-match";
import { OWN } from "./headings";
import type { Layout, OwnColumn } from "./layout";
import { isFigure } from "./table";

function doubtOf({ text, heading, index }: OwnColumn, cell: Value, facts: ColumnFacts): string | Refusal {
  const judgement = judge(cell, facts);
  if (judgement.kind === "harmless") return "";
  const [first] = judgement.inputs;
  const holds = `${quote(text)} holds ${quote(cell)}, which is not read`;
  if (first === "fire" && means("fire", facts.key) && FIRE_RATING.test(textOf(cell)))
    return uncovered("fire", `${holds}; that rating is not covered, and the cold result would not hold`);
  const could = first ? `may be ${listOf(judgement.inputs.slice(0, 9))}` : "may change the result";
  if (!heading) return `Column ${index + 1} holds ${quote(cell)}, which ${could}: give it a heading.`;
  // A table of loads can only have columns for the options that may differ between combinations.
  const canBeRead =
    facts.inputs.lengths.length > 0 || OPTIONS.some(({ name, perCombination }) => name === first && perCombination);
  if (first && canBeRead) {
    const condition = CONDITIONS[first] ? ` Choose ${first} only if ${CONDITIONS[first]}.` : "";
    return `${holds} and ${could}: confirm with the option headings, as "${text}=${first}" or "${text}=${OWN}".${condition}`;
  }
  return `${holds} and ${could}: allow for it in the inputs, and confirm with the option headings, as "${text}=${OWN}".`;
}

const strayDoubt = ({ index }: OwnColumn, cell: Value): string =>
  `Column ${index + 1} has no heading, but holds ${quote(cell)} in this row: clear that cell, or give the column a heading if it is an input.`;

export class UnreadColumns {
  private readonly columns;

  /** `own` holds the columns that are read neither as inputs nor as labels. */
  constructor(own: readonly OwnColumn[], layout: Layout<string>, inputs: Inputs, options: Options) {
    this.columns = own
      .filter(({ heading }) => heading?.key !== OWN)
      .map((column) => ({
        column,
        facts: new ColumnFacts(column, layout, inputs, options),
        doubts: new Map<Cell, string | Refusal>(),
      }));
  }

  /** Returns what the engineer must confirm, or "". It refuses a row that surely asks for a check that is not made. */
  doubtIn(row: Row): string {
    let all = "";
    for (const { column, facts, doubts } of this.columns) {
      const cell = row[column.index] as Value | object | undefined;
      if (!cell || typeof cell === "object") continue;
      const isStray = column.isStray && isFigure(cell);
      if (!isStray && facts.isPlainlyHarmless(cell)) continue;
      const doubt = isStray ? strayDoubt(column, cell) : getOrAdd(doubts, cell, () => doubtOf(column, cell, facts));
      if (typeof doubt !== "string") throw doubt;
      if (doubt) all = all ? `${all} ${doubt}` : doubt;
    }
    return all;
  }
}

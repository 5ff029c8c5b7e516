/** Which headings of a table are read, and which may pass as the user's own. */
import { listOf, unreadable } from "../../messages";
import { type Cell, quote, type Row } from "../cells/cells";
import type { Quantity } from "../cells/numbers";
import type { Pattern } from "../words/match";
import { type ColumnSpec, type Heading, OWN, parseHeading, type Vocabulary } from "./headings";

export interface TableKind<Name extends string> {
  /** The name of the argument, which messages show. */
  readonly argument: string;
  readonly vocabulary: Vocabulary<Name>;
  /** Its forces are design loads. */
  readonly holdsLoads?: boolean;
  /** The user says which of its rows are service loads, so a block of them may have that subtitle. */
  readonly listsServiceRows?: boolean;
  /** Where a number without a heading adds a doubt to its row: only beside a column of numbers, or anywhere. */
  readonly doubtsStrays?: "beside numbers" | "anywhere";
  /** Whether a text that starts with a number is a name. */
  isName?(cell: Cell): boolean;
  /** Why a heading cannot pass as the user's own, even if it is among `ownWords`. */
  objection?(heading: Heading): string | undefined;
  /** Keys that are surely the user's own, even if they nearly match a known one or are among the `suspects`. */
  readonly ownWords: Pattern;
  /** A heading that fits a pattern may mean one of the named columns. It is refused unless the table has them all. */
  readonly suspects?: readonly (readonly [Pattern, ...Name[]])[];
  /** The column that a heading outside the vocabulary stands for, if its cells fit that column. */
  claim?(heading: Heading, cells: () => Cell[]): ColumnSpec<Name> | undefined;
  /** The scale of the unit that a title gives to a quantity. A kind of table without this does not read titles. */
  unitInTitle?(title: string, quantity: Quantity): number | undefined;
}

/** Finds the cells that name a column. A sure spelling wins over a weak one. Two for one column are refused. */
export function matchHeadings<Name extends string>(row: Row, { argument, vocabulary }: TableKind<Name>) {
  const found = row.flatMap((cell, index) => {
    const heading = parseHeading(cell);
    const known = vocabulary.find(heading);
    return heading && known ? [{ index, heading, ...known }] : [];
  });
  const sure = new Set(found.filter(({ isSure }) => isSure).map(({ spec }) => spec));
  const isAlone = (match: (typeof found)[number]) => found.every((each) => each === match || each.spec !== match.spec);
  const matches = found.filter((match) => match.isSure || (match.isLabel ? isAlone(match) : !sure.has(match.spec)));
  for (const { heading, spec } of matches) {
    const first = matches.find((match) => match.spec === spec)?.heading ?? heading;
    if (first === heading) continue;
    throw unreadable(
      argument,
      `the headings ${quote(first.text)} and ${quote(heading.text)} both mean ${spec.name}; rename one, if it is your own and no input`,
    );
  }
  return matches;
}

/** What a column must hold to be given each name. A similar figure under that name would give an unsafe result. */
export const CONDITIONS: Partial<Record<string, string>> = {
  hef: "it is the effective depth (the nominal embedment is hnom; a hole's depth or an anchor's length is neither)",
  hnom: "it is the nominal embedment",
  thickness: "it is the concrete's",
  leverArm: "it is the whole lever arm (the gap under the plate is standOff)",
  NEd: "it is the factored tension of one anchor, positive where it pulls",
  VEd: "it is the whole factored shear of one anchor, not one component",
};

/** Why an unknown heading may have been meant as a known one. `has` tells which columns the table has. */
function resemblance<Name extends string>(heading: Heading, has: (name: Name) => boolean, kind: TableKind<Name>) {
  const { key } = heading;
  if (kind.ownWords.test(key)) return undefined;
  const [, ...meanings] = kind.suspects?.find(([pattern, ...names]) => pattern.test(key) && !names.every(has)) ?? [];
  const [meaning] = meanings;
  if (meaning !== undefined) {
    const condition = CONDITIONS[meaning];
    return condition
      ? `may mean ${listOf(meanings)}; use ${meaning} only if ${condition}; if the column is your own, give it another name`
      : `may mean ${listOf(meanings)}; use that name, or another if the column is your own`;
  }
  if (/^[a-z]$/.test(key)) return undefined;
  // Many codes, such as T1, are one letter from c1 or s1. They count only if that column is missing.
  const near = kind.vocabulary
    .nearMatches(key)
    .filter((name) => name.length > 2 || key.includes(name.charAt(0).toLowerCase()) || !has(name));
  const named = near[0] && kind.vocabulary.find(heading)?.spec.name;
  if (named) return `means ${named}, as another heading does; rename one, if it is your own and no input`;
  return near[0] && `nearly matches ${listOf(near.slice(0, 4))}; correct it, or rename it if the column is your own`;
}

/** Refuses the heading of a column that is not read, if the user may have meant it to be read. */
export function checkOwnHeading<Name extends string>(cell: Cell, has: (name: Name) => boolean, kind: TableKind<Name>) {
  const heading = parseHeading(cell);
  if (!heading || heading.key === OWN || kind.vocabulary.find(heading)?.isLabel === false) return;
  const objection = kind.objection?.(heading) ?? resemblance(heading, has, kind);
  if (objection) throw unreadable(kind.argument, `the heading ${quote(heading.text)} ${objection}`);
}

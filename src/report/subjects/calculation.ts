/** A checked job, with the parts of its report that differ between a fixing and a plate. */
import type { Setup } from "../../engine";
import type { Cell } from "../../input";
import type { CheckedJob, RowResult } from "../../output";
import type { Views } from "../../sheets";
import type { Content } from "../html";
import type { Peaks } from "./combinations";

export type Fact = readonly [label: string, value: Content];

/** What the banner of a summary page says. */
export interface Outcome extends Pick<RowResult, "status" | "utilisation"> {
  readonly note: string;
}

export type Calculation = CheckedJob & {
  /** Each check's highest utilisation, where there are several combinations. */
  readonly peaks?: Peaks;
  /** Says what the actions and resistances in the table of checks are for. */
  readonly checksCaption: string;
  /** The layout and the loads, in brief. */
  readonly facts: readonly Fact[];
  /** The names of the user's combinations, supports and columns. */
  readonly labels?: readonly string[];
  readonly views: Views;
  loadTables(): Content;
  readonly siteTemperature?: Cell;
};

/** The words for the steel that follow the anchor's name. */
export function steelOf({ anchor: { steel } }: Setup): string {
  return steel && (/^[a-z]+$/.test(steel) ? `, ${steel} steel` : `, steel ${steel}`);
}

/** The names that may be a user's own, in which an underscore is no subscript. */
export function namesOf({ setup, labels = [] }: Calculation): string {
  const { product, size, steel } = setup.anchor;
  return [product.name, product.title, product.edition, size.name, steel, ...labels].join("\n");
}

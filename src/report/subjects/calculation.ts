/** All that a report says of one fastening or plate, whichever it is. */
import type { Finding, Notices, Setup, Status, Trace } from "../../engine";
import type { Options } from "../../input";
import type { Text } from "../../messages";
import type { Table } from "../../output";
import type { Entry, Views } from "../../sheets";
import type { Content } from "../html";
import { inWords } from "../quantity";
import type { Peak } from "./combinations";

export type Fact = readonly [label: string, value: Content];

export interface Outcome {
  /** A `Status`, or ERROR. */
  readonly status: string;
  /** "" for an ERROR. */
  readonly utilisation: number | string;
  readonly note: string;
}

export interface Calculation {
  readonly setup: Setup;
  readonly options: Options;
  readonly status: Status;
  readonly findings: readonly Finding[];
  /** As VERIFY or PLATE gives it. */
  readonly checks: Table;
  /** Over all combinations, where there are several. */
  readonly peaks?: ReadonlyMap<string, Peak>;
  /** Of the actions and resistances in `checks`. */
  readonly basis: string;
  /** The layout and the loads, in brief. */
  readonly facts: readonly Fact[];
  /** The names of the user's combinations, supports and columns. */
  readonly labels?: readonly string[];
  readonly views: Views;
  /** The parts that a summary does without are made on demand. */
  trace(): Trace;
  notices(): Notices;
  loads(): Content;
  readonly siteTemperature?: Entry;
}

/** The table's verdict, in its worksheet function's own words. */
export function overallOf(calculation: Calculation): Outcome {
  const { checks, status } = calculation;
  const [, , , utilisation, note] = checks.find(([name]) => name === "Overall") ?? [];
  return {
    status,
    utilisation: Number(utilisation),
    note: inWords(note as Text).replace(`${status}: `, ""),
  };
}

/** To follow the anchor's name. */
export function steelOf({ anchor: { steel } }: Setup): string {
  return steel && (/^[a-z]+$/.test(steel) ? `, ${steel} steel` : `, steel ${steel}`);
}

/** The names that may be a user's own, in which an underscore is no subscript. */
export function namesOf({ setup, labels = [] }: Calculation): string {
  const { product, size, steel } = setup.anchor;
  return [product.name, product.title, product.edition, size.name, steel, ...labels].join("\n");
}

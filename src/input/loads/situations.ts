/** The design situations in which each row of loads is checked: static, seismic or in fire. */
import type { Basis } from "../../catalog";
import type { Doubt } from "../../engine";
import { listOf, unreadable } from "../../messages";
import { type Options, OPTIONS } from "../options/options";
import type { Suggestion } from "./name-kinds";
import type { LoadRow } from "./row";
import { type Accident, ACCIDENTS } from "./row-kinds";
import { NO_ROWS } from "./row-lists";

/** A row's own options in one situation. `undefined` leaves the plate's as they are. */
export type RowVariant = Options | undefined;

export interface RowSituations {
  /** The row must pass in each. */
  readonly variants: readonly RowVariant[];
  /** Set where it is not known whether the row is static or of this kind. It is then checked as both. */
  readonly either: Accident | undefined;
  /** Each of their other readings is a `RowVariant`. */
  readonly doubts: readonly Doubt<Options>[];
}

const choicesOf = (accident: Accident) =>
  OPTIONS.find(({ name }) => name === accident)?.choices?.filter((choice) => choice !== "none") ?? [];

export const accidentName = (accident: Accident): string => (accident === "fire" ? "for fire" : "seismic");

/** In minutes. */
const LONGEST_FIRE = 120;

/** The categories or ratings to try where the user gives none. Empty where the row names a fire that is too long. */
export function possibleValues(accident: Accident, { fire }: Suggestion, basis: Basis, { agS }: Options): string[] {
  if (accident === "seismic") return basis === "ACI" ? ["C-F"] : agS === undefined ? ["C1", "C2"] : ["site"];
  const minutes = typeof fire === "number" ? fire : LONGEST_FIRE;
  return minutes <= LONGEST_FIRE ? [`R${minutes}`] : [];
}

/** For a row that is checked for a shorter fire than its name says. */
function longerFire({ fire: named }: Suggestion, rating: string | undefined): Doubt<Options>[] {
  if (typeof named !== "number" || !rating || !(named > Number(rating.slice(1)))) return [];
  const text = (names: string) => `${names} names a fire of ${named} minutes, but is checked for ${rating}.`;
  return [{ code: "fire", text, wayOut: "Give each row its rating in a column fire.", readings: [] }];
}

const USUAL: RowSituations = { variants: [undefined], either: undefined, doubts: [] };

/** For one plate, whose options say which seismic category and which fire rating hold. */
export class Situations {
  private readonly given: readonly Accident[];
  private readonly known = new Map<RowVariant, Map<string, RowSituations>>();

  constructor(
    private readonly options: Options,
    private readonly basis: Basis,
  ) {
    this.given = ACCIDENTS.filter((accident) => (options[accident] ?? "none") !== "none");
  }

  /** Rows of one kind get the same objects, and so share their designs. Throws a `Refusal`. */
  of(row: LoadRow): RowSituations {
    const { options, seismic, fire, suggests, fault } = row;
    if (fault) throw fault;
    if (!options && !seismic && !fire && this.given.length === 0) return USUAL;
    const alike = this.known.get(options) ?? new Map<string, RowSituations>();
    const key = `${seismic} ${fire} ${suggests.fire}`;
    const found = alike.get(key) ?? this.find(row);
    if (!alike.has(key)) this.known.set(options, alike.set(key, found));
    return found;
  }

  /** The row's own options, with `accident` alone in force. */
  private variant({ options: own }: LoadRow, accident: Accident | undefined, value?: string): Options {
    const off = this.given.filter((each) => each !== accident).map((each) => [each, "none"]);
    const on = accident ? [[accident, value ?? own?.[accident] ?? this.options[accident]]] : [];
    return { ...own, ...Object.fromEntries([...off, ...on]) };
  }

  private find(row: LoadRow): RowSituations {
    const stated = ACCIDENTS.find((accident) => row[accident] === "yes");
    if (stated && !row.options?.[stated] && !this.given.includes(stated)) {
      const choices = stated === "seismic" && this.basis === "ACI" ? ["C-F"] : choicesOf(stated);
      const kind =
        stated === "seismic" ? "seismic, but nothing says which category" : "for fire, but nothing says how long";
      throw unreadable(stated, `the row is ${kind}; give the option ${stated} as ${listOf(choices)}`);
    }
    const ofRating = row.fire === "no" ? [] : longerFire(row.suggests, row.options?.fire ?? this.options.fire);
    if (stated) return { variants: [this.variant(row, stated)], either: undefined, doubts: ofRating };
    // A check for an earthquake or a fire has lower factors of safety, so it never stands in for the static one.
    const possible = this.given.filter((accident) => row[accident] !== "no");
    const ordinary = this.given.length > 0 ? this.variant(row, undefined) : row.options;
    const doubted = ACCIDENTS.filter((accident) => row[accident] === "maybe" && !this.given.includes(accident));
    return {
      variants: [...possible.map((accident) => this.variant(row, accident)), ordinary],
      either: possible[0],
      doubts: [...ofRating, ...doubted.map((accident) => this.doubt(row, accident))],
    };
  }

  private doubt(row: LoadRow, accident: Accident): Doubt<Options> {
    const values = possibleValues(accident, row.suggests, this.basis, this.options);
    return {
      code: accident,
      text: (names) => `${names} may be ${accidentName(accident)}.`,
      wayOut: `Give ${accident}Rows and ${accident}, or ${accident}Rows=${NO_ROWS}.`,
      readings: values.map((value) => this.variant(row, accident, value)),
    };
  }
}

/** The options that hold for every row. `seismic` or `fire` is left out where a list limits it to some rows. */
export function forAllRows(options: Options): Options {
  const confined = ACCIDENTS.filter((accident) => options[accident] && options[`${accident}Rows`] !== undefined);
  return confined.length > 0 ? without(options, confined) : options;
}

/** `ductileSteel` is refused without an earthquake, so it goes with `seismic`. */
export function without(options: Options, accidents: readonly Accident[]): Options {
  const rest = { ...options };
  for (const accident of accidents) delete rest[accident];
  if (accidents.includes("seismic") && (options.seismic ?? "none") !== "none") delete rest.ductileSteel;
  return rest;
}

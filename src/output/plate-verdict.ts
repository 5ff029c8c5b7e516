/** A plate's verdict over rows of loads. */
import {
  basisOfMethod,
  type Doubt,
  type Finding,
  finding,
  NO_FINDINGS,
  OtherReadings,
  type Plate,
  PlateDesign,
  type PlateLoads,
  type PlateResult,
  settled,
  type Status,
  statusOf,
} from "../engine";
import {
  accidentName,
  type Combination,
  type Combinations,
  type LoadRow,
  missingLoads,
  namesText,
  noLoads,
  type Options,
  plateUnder,
  type RowSituations,
  type RowVariant,
  Situations,
  unfactoredFinding,
} from "../input";
import { attempt, Refusal, shown } from "../messages";
import { Gathered } from "./plate-findings";

export interface WorstCombination extends Combination {
  /** With this combination's own options. Its `plate` is the one to report. */
  readonly design: PlateDesign;
  /** The result under `loads`. For an envelope, those are the loads of its worst corner. */
  readonly result: PlateResult;
  /** The status over all the rows that were checked. Another row can make it REVIEW. */
  readonly status: Status;
  /** The findings of all those rows, and of the whole table. */
  readonly findings: readonly Finding[];
  /** How many combinations were checked. */
  readonly count: number;
  /** The result of each combination, where the plate's own bending is checked. */
  readonly bending: readonly PlateResult[];
}

/** A row in one situation, at one corner of its envelope. */
interface Checked {
  readonly row: LoadRow;
  readonly variant: RowVariant;
  readonly loads: PlateLoads;
  readonly design: PlateDesign;
  readonly result: ReturnType<PlateDesign["assess"]>;
}

const usedBy = ({ result }: Checked) => result.verification.utilisation;

export class PlateChecks {
  private readonly situations: Situations;
  private readonly designs = new Map<RowVariant, PlateDesign | Refusal>();

  constructor(
    private readonly plate: Plate,
    readonly combinations: Combinations,
  ) {
    this.situations = new Situations(combinations.options, basisOfMethod(plate.settings.method));
    this.designs.set(undefined, new PlateDesign(plate));
  }

  private designOf(variant: RowVariant): PlateDesign {
    let design = this.designs.get(variant);
    if (!design)
      this.designs.set(variant, (design = attempt(() => new PlateDesign(plateUnder(this.plate, variant ?? {})))));
    if (design instanceof Refusal) throw design;
    return design;
  }

  /** The designs under which a row must pass. Throws a `Refusal`. */
  designsOf(row: LoadRow): PlateDesign[] {
    return this.situations.of(row).variants.map((variant) => this.designOf(variant));
  }

  private inRow(row: LoadRow, error: unknown): Refusal {
    if (error instanceof Refusal) return this.combinations.inRow(row, error);
    throw error;
  }

  /** The row's highest utilisation. It is faster than a verdict, as it makes no cross-checks. */
  utilisation(row: LoadRow): number | Refusal {
    try {
      const { variants } = this.situations.of(row);
      if (row.opposite?.fault) return this.inRow(row.opposite, row.opposite.fault);
      const corners = this.combinations.loadsOf(row);
      let most = 0;
      for (const variant of variants)
        for (const loads of corners)
          most = Math.max(most, this.designOf(variant).verify(loads).verification.utilisation);
      return most;
    } catch (error) {
      return this.inRow(row, error);
    }
  }

  private assess(design: PlateDesign, loads: PlateLoads) {
    return design.assess(loads, this.plate.assumed.units && this.combinations.table.hasBareLoads);
  }

  private placeOf({ support }: LoadRow, name: string, known = ""): string {
    return support === known ? name : `${name} at support ${support}`;
  }

  /** Tries the other readings of the rows that may be seismic or for fire. `known` is absent if the plate fails already. */
  private weigh(doubted: ReadonlyMap<Doubt<Options>, LoadRow[]>, known: readonly Finding[] | undefined): Finding[] {
    const { combinations } = this;
    const byText = new Map<string, { others: OtherReadings; names: string[] }>();
    for (const [doubt, rows] of doubted) {
      const key = `${shown(doubt.text(""), "SI")} ${doubt.readings.length > 0}`;
      const { others, names } = byText.get(key) ?? { others: new OtherReadings(doubt), names: [] };
      byText.set(key, { others, names });
      for (const row of rows) {
        names.push(combinations.nameOf(row));
        if (!known) continue;
        const isAlone = doubted.size === 1 && rows.length === 1;
        const where = isAlone ? "" : ` under ${this.placeOf(row, combinations.nameOf(row))}`;
        for (const reading of doubt.readings) {
          for (const loads of combinations.loadsOf(row))
            others.add(() => this.assess(this.designOf(reading), loads), known, where);
        }
      }
    }
    return [...byText.values()].map(({ others, names }) => others.finding(namesText(names)));
  }

  private unfactored(suspect: Checked): Finding | undefined {
    const wayOut =
      "No design combination of its support has such loads: add one, or give serviceRows=none if it is factored.";
    return unfactoredFinding(this.combinations.nameOf(suspect.row), usedBy(suspect), wayOut);
  }

  /** Says why a row is checked both ways, where that decides the result. */
  private bothWays({ row, variant, result }: Checked): Finding | undefined {
    const { either, variants } = this.situations.of(row);
    const isStatic = variant === variants.at(-1);
    if (!either || (!isStatic && result.status !== "FAIL")) return undefined;
    const text =
      `It is not known whether ${namesText([this.combinations.nameOf(row)])} is ${accidentName(either)}, ` +
      `so it must pass both the ${either} check and the ordinary one${isStatic ? ", which governs" : ""}. ` +
      `List the ${either} combinations in ${either}Rows.`;
    return finding("static", text, "warning");
  }

  /** Refuses if any row is refused, as it might be the worst. `own` are the findings of the plate's row in a schedule. */
  worstOf(rows: readonly LoadRow[], own: readonly Finding[] = NO_FINDINGS): WorstCombination {
    const { combinations } = this;
    const gathered = new Gathered();
    const doubted = new Map<Doubt<Options>, LoadRow[]>();
    const bending: PlateResult[] = [];
    const worst: { all?: Checked; suspect?: Checked } = {};
    const check = (row: LoadRow, { variants }: RowSituations, loads: PlateLoads) => {
      for (const variant of variants) {
        const design = this.designOf(variant);
        const result = this.assess(design, loads);
        const { utilisation } = result.verification;
        if (result.itself) bending.push(result);
        gathered.addCalculated(result.findings, utilisation, row);
        if (!worst.all || utilisation > usedBy(worst.all)) worst.all = { row, variant, loads, design, result };
        if (row.unfactored === "uncovered" && (!worst.suspect || utilisation > usedBy(worst.suspect)))
          worst.suspect = { row, variant, loads, design, result };
      }
    };
    for (const row of rows) if (row.role === "combination") gathered.addRead(row.findings);
    const distinct = combinations.distinct(rows);
    for (const row of distinct) {
      if (row.opposite?.fault) throw this.inRow(row.opposite, row.opposite.fault);
      try {
        const situations = this.situations.of(row);
        for (const loads of combinations.loadsOf(row)) check(row, situations, loads);
        for (const doubt of situations.doubts) (doubted.get(doubt) ?? doubted.set(doubt, []).get(doubt))?.push(row);
      } catch (error) {
        throw this.inRow(row, error);
      }
    }
    const top = worst.all;
    if (!top) throw noLoads(combinations);
    const passes = top.result.status !== "FAIL";
    const introduce = (row: LoadRow) =>
      row === top.row ? "" : `Under ${this.placeOf(row, combinations.nameOf(row), top.row.support)}: `;
    const calculated = passes ? gathered.calculated(introduce) : top.result.findings;
    const read = [
      ...own,
      ...combinations.table.remarks.findings,
      ...gathered.read,
      ...this.weigh(doubted, passes ? calculated : undefined),
      passes && worst.suspect && !gathered.has("unfactored") ? this.unfactored(worst.suspect) : undefined,
      ...missingLoads(rows, combinations),
      this.bothWays(top),
    ].filter((each) => each !== undefined);
    const findings = [...calculated, ...settled(this.plate.settings, read)];
    return {
      ...combinations.combinationOf(top.row),
      options: top.variant,
      loads: top.loads,
      design: top.design,
      result: top.result,
      status: statusOf(usedBy(top), findings),
      findings,
      count: distinct.length,
      bending,
    };
  }
}

export const worstCombination = (plate: Plate, combinations: Combinations): WorstCombination =>
  new PlateChecks(plate, combinations).worstOf(combinations.entries);

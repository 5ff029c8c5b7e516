/** Which of a plate's rows governs at an edge, under one load combination. */
import { message } from "../../../messages";
import { calculated, type Check, checkOf, notRequired } from "../../model/modes";
import { figure, sum } from "../../model/numbers";
import type { Trace } from "../../working/trace";
import type { ShearForces } from "../forces";
import type { Layout, LoadedLine, Resistance } from "../layout";
import { rowName, rowNote } from "../row-names";
import type { Division, Row } from "./blends";
import { ShearedLine } from "./lines";

export const NO_SHEAR = checkOf(notRequired("V edge", "no shear acts towards or along an edge"));

/** A share of the shear or of a utilisation that is this small is a rounding error. */
const NEGLIGIBLE = 1e-12;

/** The line of a row that has the highest utilisation. */
interface Found {
  readonly part: ShearedLine;
  readonly R_d: number;
  readonly used: number;
}

/** If the two are equal, the first is kept. */
const worse = (first: Found | undefined, second: Found | undefined) =>
  second && second.used > (first?.used ?? 0) * (1 + NEGLIGIBLE) ? second : first;

export class EdgeRows {
  /** See `ShearedLine` for `carried`, which rear rows ignore. Only the first `count` rows are checked. */
  constructor(
    private readonly layout: Layout & { readonly shear: ShearForces },
    private readonly resistance: Resistance<LoadedLine>,
    private readonly carried?: readonly boolean[],
    private readonly count = Infinity,
  ) {}

  private worstIn(row: Row): Found | undefined {
    const { layout } = this;
    let worst: Found | undefined;
    for (const line of row) {
      const part = new ShearedLine(line, layout.shear, line.isRear ? undefined : this.carried);
      if (part.load <= NEGLIGIBLE * sum(layout.V)) continue;
      const R_d = this.resistance(part, layout);
      // `calculated` refuses a resistance that is not a positive number.
      if (!(R_d > 0)) calculated("V edge", R_d);
      worst = worse(worst, { part, R_d, used: part.load / R_d });
    }
    return worst;
  }

  private worstOf(rows: readonly Row[], known?: Map<Row, Found | undefined>): Found | undefined {
    let worst: Found | undefined;
    for (let i = 0; i < rows.length && i < this.count; i++) {
      const row = rows[i] as Row;
      const found = known?.has(row) ? known.get(row) : this.worstIn(row);
      known?.set(row, found);
      worst = worse(worst, found);
    }
    return worst;
  }

  private checkOf(found: Found | undefined, trace?: Trace): Check {
    if (!found) return NO_SHEAR;
    const { part, R_d } = found;
    const { side, row, suffix } = part.line;
    if (trace) {
      const at = trace.within(suffix, rowName(side, row));
      part.describe(at);
      this.resistance(part, this.layout, at);
    }
    return checkOf(calculated("V edge", R_d, rowNote(side, row)), part.load, trace && `V_g${suffix}`);
  }

  ofRows(rows: readonly Row[], trace?: Trace): Check {
    return this.checkOf(this.worstOf(rows), trace);
  }

  /** The weighted mean utilisation of each division's worst row. It is reported as a resistance to the first row's load. */
  private ofBlend(blend: readonly Division[], trace?: Trace): Check {
    if (blend.length === 1) return this.ofRows((blend[0] as Division).rows, trace);
    const [known, weights] = [new Map<Row, Found | undefined>(), new Map<Found | undefined, number>()];
    for (const { weight, rows } of blend) {
      const found = this.worstOf(rows, known);
      weights.set(found, (weights.get(found) ?? 0) + weight);
    }
    if (weights.size === 1) return this.checkOf([...weights.keys()][0], trace);
    let [first, utilisation] = [NO_SHEAR, 0];
    const terms: string[] = [];
    for (const [found, weight] of weights) {
      if (!found) continue;
      const check = this.checkOf(found, trace);
      if (first === NO_SHEAR) first = check;
      if (trace) terms.push(`${figure(weight)}*${check.actionSymbol}/(${trace.formulaOf()})`);
      utilisation += weight * check.utilisation;
    }
    trace?.bind({ R_d: `${first.actionSymbol}/(${terms.join("+")})` });
    const mode = calculated(
      "V edge",
      first.action / utilisation,
      message`${first.mode.note}, anchors not quite in line`,
    );
    return checkOf(mode, first.action, first.actionSymbol);
  }

  ofBlends({ 0: narrow = [], 1: wide }: readonly (readonly Division[])[], trace?: Trace): Check {
    if (!wide) return this.ofBlend(narrow, trace);
    const [ofNarrow, ofWide] = [this.ofBlend(narrow), this.ofBlend(wide)];
    const isWideWorse = ofWide.utilisation > ofNarrow.utilisation * (1 + NEGLIGIBLE);
    if (trace) return this.ofBlend(isWideWorse ? wide : narrow, trace);
    return isWideWorse ? ofWide : ofNarrow;
  }
}

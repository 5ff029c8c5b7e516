/** A grid of anchors under centric load. Its loads and resistances are per anchor. */
import { type Fastening, gridAlong, type Loads, type Side } from "../../model/fastening";
import { calculated, type Check, type CheckName, checkOf, EDGE_NOTES, type Mode, notRequired } from "../../model/modes";
import { cos, max, mayApply, radians, received, sin, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import type {
  Direction,
  EdgeCheck,
  Layout,
  LoadedGroup,
  LoadedLine,
  LoadedRow,
  Part,
  Reach,
  Resistance,
  RowShare,
} from "../layout";
import { coupleInGrid, takesCouple } from "../restraint";
import { rowName, rowNote, rowSuffix } from "../row-names";
import { GridGroup, GridLine, loadAngle } from "./geometry";

const POINTS_AWAY = notRequired("V edge", "the shear points straight away from the edge");

const NO_COMPRESSION = [0] as const;

const APART = "the weakest cluster, as the anchors are too far apart to act together";

class CentricGroup implements LoadedGroup {
  readonly e_x = 0;
  readonly e_y = 0;
  readonly load: number;

  constructor(
    readonly group: GridGroup,
    readonly note = "",
    private readonly toCompression = Infinity,
  ) {
    this.load = group.n;
  }

  describe(trace: Trace): string {
    trace.bind({ e_x: 0, e_y: 0 });
    return "";
  }

  z(): number {
    return this.toCompression;
  }
}

export class GridLayout implements Layout {
  readonly all: GridGroup;
  readonly pulled: GridGroup;
  readonly whole: Layout;
  readonly N: readonly [number];
  readonly V: readonly [number];
  readonly C: readonly [number];
  readonly isPerAnchor = true;
  readonly compressionShare = 0;
  /**
   * The force that a restraint moment adds to a corner anchor. Every anchor is checked with it, in tension and in
   * compression.
   */
  readonly couple: number;
  /** The clusters found so far. Their index is 1 if the anchors are too far apart along x, plus 2 if they are along y. */
  private clusters: (readonly LoadedGroup[] | undefined)[] | undefined = undefined;

  /**
   * For an anchor that is checked alone, `lone` gives its whole fastening and its distance `z` from the compression
   * there.
   */
  constructor(
    readonly setup: Fastening,
    readonly loads?: Loads,
    private readonly lone?: { whole: Layout; z: number },
  ) {
    this.pulled = this.all = new GridGroup(setup);
    this.whole = lone?.whole ?? this;
    this.V = [Math.abs(loads?.V ?? 0)];
    const couple = (this.couple = takesCouple(setup) ? coupleInGrid(setup, this.V[0]) : 0);
    this.N = [Math.max(0, (loads?.N ?? 0) + couple)];
    this.C = setup.settings.standOff > 0 ? [Math.max(0, couple - (loads?.N ?? 0))] : NO_COMPRESSION;
  }

  get leastSpacing(): number {
    return Math.min(this.setup.grid.s1 || Infinity, this.setup.grid.s2 || Infinity);
  }

  symbol(force: Direction | "C"): string {
    return this.couple > 0 && force !== "V" ? `${force}_max` : force;
  }

  describeCouple(trace: Trace): void {
    if (this.couple === 0) return;
    const at = trace.citing("statics");
    const N_Ed = this.loads?.N ?? 0;
    const N_M = coupleInGrid(this.setup, this.V[0], at);
    step(at.as("N_max"), "Greatest tension, which every anchor is checked with", max(0, N_Ed + N_M), "kN");
    step(at.as("C_max"), "Greatest compression", max(0, N_M - N_Ed), "kN");
  }

  mostLoaded(direction: Direction, mode: Mode): Check {
    return checkOf(mode, direction === "N" ? this.N[0] : this.V[0], this.symbol(direction));
  }

  groups(_: Direction, rule: Reach, live?: Trace): readonly LoadedGroup[] {
    const { setup, all } = this;
    const reach = all.n > 1 ? rule.of(all) : Infinity;
    const apart = (setup.grid.s1 > reach ? 1 : 0) + (setup.grid.s2 > reach ? 2 : 0);
    if (live && all.n > 1) return [new CentricGroup(new GridGroup(setup, { rule, all }))];
    this.clusters ??= [[new CentricGroup(all, "", this.lone?.z)]];
    return (this.clusters[apart] ??= [new CentricGroup(new GridGroup(setup, { rule, all }), APART)]);
  }

  against(
    of: { check: CheckName; direction: Direction },
    { load: n_g, note }: Part & { note: string },
    ofGroup: number,
    trace?: Trace,
  ): Check {
    const R_d = received(trace, ofGroup);
    return this.mostLoaded(of.direction, calculated(of.check, term(trace, R_d / n_g), note));
  }

  twistedPair(): undefined {}

  atEdge(side: Side, resistance: Resistance<LoadedLine>, trace?: Trace, share?: RowShare): EdgeCheck {
    const theta = loadAngle(this.setup, side, trace);
    const away = term(trace, theta === 180);
    if (!mayApply(trace, !away)) return { check: this.mostLoaded("V", POINTS_AWAY) };
    const index = share?.index ?? 0;
    const suffix = rowSuffix(side, index) + (share?.tag ?? "");
    const at = trace?.within(suffix, rowName(side, index)).bind({ e_V: 0 });
    const line = new GridLine(this.setup, side, at, 3, suffix, index);
    const n_line = line.n;
    const { lines } = gridAlong(this.setup.grid, side);
    const [n_lines, takesAll] = [share ? share.last + 1 : lines, share !== undefined];
    if (n_lines < lines) at?.bind({ n_lines });
    const n_perp = step(
      at,
      "Load towards it, in anchor loads",
      theta < 90 ? n_lines * n_line * cos(radians(theta)) : 0,
    );
    const n_par = step(at, "Load along it, in anchor loads", (takesAll ? n_lines : 1) * n_line * sin(radians(theta)));
    at?.rename({ V_perp: "n_perp", V_par: "n_par" });
    const load = term(at, sqrt(n_perp ** 2 + n_par ** 2));
    const ofLine = received(at, resistance({ line, V_perp: n_perp, V_par: n_par, e_V: 0, load }, this, at));
    const R_d = term(at, ofLine / load);
    const check = this.mostLoaded("V", away ? POINTS_AWAY : calculated("V edge", R_d, rowNote(side, index)));
    return { check, guard: trace && { when: trace.formulaOf("away"), kind: "not-required" } };
  }

  rowsFrom(side: Side) {
    const { along: n, lines, betweenLines } = gridAlong(this.setup.grid, side);
    const rows = [];
    for (let i = 0; i < lines; i++) rows.push({ depth: i * betweenLines, n });
    return rows;
  }

  rowsInTension(side: Side, reach: number): LoadedRow[] {
    const lineOf = (trace?: Trace) => new GridLine(this.setup, side, trace, reach, `_cb_${side + 1}`);
    const line = lineOf();
    const describe = (trace: Trace) => (lineOf(trace), trace.bind({ e_N: 0 }).rename({ n_g: "n_line" }), "N");
    return [{ line, load: line.n, e_N: 0, note: EDGE_NOTES[side], describe }];
  }

  spacingInPureShear(): number {
    const { grid, angle } = this.setup;
    if (!this.loads || this.loads.N > 0) return 0;
    return Math.min(angle % 180 === 0 ? Infinity : grid.s1, (angle + 90) % 180 === 0 ? Infinity : grid.s2);
  }
}

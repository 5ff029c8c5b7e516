/** A plate with any layout of anchors. Its resistances are those of whole groups. */
import { message } from "../../../messages";
import type { Side } from "../../model/fastening";
import { calculated, type Check, type CheckName, checkOf, type Mode } from "../../model/modes";
import { sum } from "../../model/numbers";
import { aboutCentre, boundsOf, type Plate, type PlateLoads } from "../../model/plate";
import type { Trace } from "../../working/trace";
import type { ForceModel, NormalForces, Response, ShearForces } from "../forces";
import type {
  Direction,
  EdgeCheck,
  Group,
  Layout,
  LoadedGroup,
  LoadedLine,
  LoadedRow,
  Part,
  Reach,
  Resistance,
  RowShare,
  TwistedPair,
} from "../layout";
import { blendsAt, type Division } from "./blends";
import { AnchorSet, type Cluster } from "./clusters";
import { indexOfLargest } from "./coordinates";
import { EdgeRows, NO_SHEAR } from "./edge-rows";
import { GivenForces } from "./force-models";
import { type PlateLine, towards } from "./lines";
import { PulledGroup, PulledSets } from "./pulled-groups";
import { cellsOf, opposition, ShearedAnchor, ShearedGroup } from "./sheared-groups";
import { loadedRow, rowsOf, type ShearRow, shearRowsOf } from "./rows";

const NO_FORCES: readonly number[] = [];
const NO_CELLS: readonly Group[] = [];
const NONE: readonly LoadedGroup[] = [];

const isNegative = (force: number) => force < 0;

/** What every load combination of a plate shares. */
export class PlateGeometry {
  readonly pulled: PulledSets;
  readonly all: AnchorSet;
  readonly leastSpacing: number;
  private readonly blends: Division[][][] = [];
  private readonly rows = new WeakMap<AnchorSet, PlateLine[][]>();
  private readonly shearRows: ShearRow[][] = [];
  private knownCells: Group[] | undefined = undefined;
  private readonly named = new WeakMap<Mode, Mode[]>();

  constructor(
    readonly plate: Plate,
    readonly model: ForceModel,
  ) {
    this.pulled = new PulledSets(plate);
    const { points } = plate;
    const note = points.length > 1 ? `group of ${points.length} anchors` : "";
    this.all = new AnchorSet(plate, [...points.keys()], { kind: "_cp", description: "All anchors" }, note);
    this.leastSpacing = Math.min(
      ...points.map((a, i) => Math.min(...points.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)))),
    );
  }

  get cells(): readonly Group[] {
    return (this.knownCells ??= cellsOf(this.plate));
  }

  blendsAt(side: Side): readonly Division[][] {
    return (this.blends[side] ??= blendsAt(this.plate, side));
  }

  rowsFrom(side: Side): readonly ShearRow[] {
    return (this.shearRows[side] ??= shearRowsOf(this.plate, side));
  }

  rowsAt(pulled: AnchorSet, side: Side, reach: number): readonly PlateLine[] {
    let bySide = this.rows.get(pulled);
    if (!bySide) this.rows.set(pulled, (bySide = []));
    return (bySide[side] ??= rowsOf(this.plate, pulled.whole[0].indices, side, reach));
  }

  /** The mode, with the anchor that it is checked for in its note. */
  atAnchor(mode: Mode, index: number): Mode {
    if (mode.kind !== "calculated") return mode;
    let modes = this.named.get(mode);
    if (!modes) this.named.set(mode, (modes = []));
    return (modes[index] ??= calculated(
      mode.check,
      mode.resistance,
      message`anchor ${index + 1}${mode.note && message`, ${mode.note}`}`,
    ));
  }
}

interface LoadedClusters {
  readonly clusters: readonly Cluster[];
  readonly parts: readonly LoadedGroup[];
}

export class PlateLayout implements Layout {
  readonly setup: Plate;
  readonly all: Group;
  readonly itself: Response | undefined;
  /** With any prying. */
  readonly normal: NormalForces;
  readonly shear: ShearForces;
  readonly N: readonly number[];
  readonly V: readonly number[];
  readonly C: readonly number[];
  readonly isPerAnchor = false;
  readonly compressionShare: number;
  readonly whole = this;
  readonly leastSpacing: number;
  readonly pulled: Group | undefined;
  private readonly inTension: AnchorSet | undefined;
  /** The clusters that a check last asked for, in each direction. The next check mostly asks for the same ones. */
  private lastN: LoadedClusters | undefined = undefined;
  private lastV: LoadedClusters | undefined = undefined;

  constructor(
    private readonly geometry: PlateGeometry,
    readonly loads: PlateLoads,
    private readonly trace?: Trace,
    model = geometry.model,
  ) {
    this.setup = geometry.plate;
    this.all = geometry.all.whole[0].group;
    this.leastSpacing = geometry.leastSpacing;
    const { normal, shear, response } = model.forces(aboutCentre(this.setup, loads), trace);
    this.normal = normal;
    this.shear = shear;
    this.itself = response;
    const isPressed = normal.N.some(isNegative);
    this.N = isPressed ? normal.N.map((force) => Math.max(0, force)) : normal.N;
    this.C = isPressed ? normal.N.map((force) => Math.max(0, -force)) : NO_FORCES;
    this.V = this.shear.V;
    this.compressionShare = this.normal.compression && this.normal.compression / sum(this.N);
    this.inTension = geometry.pulled.of(this.N);
    this.pulled = this.inTension?.whole[0].group;
    if (trace && this.inTension)
      new PulledGroup(this.inTension.whole[0], this.normal).describe(trace.citing("statics"));
  }

  /** The same plate and shears, with other tensions and another compression. */
  withForces(normal: NormalForces): PlateLayout {
    return new PlateLayout(this.geometry, this.loads, undefined, new GivenForces(normal, this.shear));
  }

  symbol(force: Direction | "C", index: number): string {
    return this.trace ? `${force}_${index + 1}` : "";
  }

  mostLoaded(direction: Direction, mode: Mode): Check {
    const forces = direction === "N" ? this.N : this.V;
    const worst = indexOfLargest(forces);
    if (mode.check === "V edge" && forces[worst] === 0) return NO_SHEAR;
    return checkOf(this.geometry.atAnchor(mode, worst), forces[worst], this.symbol(direction, worst));
  }

  groups(direction: Direction, reach: Reach): readonly LoadedGroup[] {
    const clusters = (direction === "N" ? this.inTension : this.geometry.all)?.clusters(reach.of(this.all));
    if (!clusters) return NONE;
    const last = direction === "N" ? this.lastN : this.lastV;
    if (last?.clusters === clusters) return last.parts;
    if (direction === "V") return (this.lastV = { clusters, parts: this.sheared(clusters) }).parts;
    return (this.lastN = { clusters, parts: clusters.map((cluster) => new PulledGroup(cluster, this.normal)) }).parts;
  }

  private sheared(clusters: readonly Cluster[]): LoadedGroup[] {
    const { geometry, shear } = this;
    const cells = shear.twist === 0 ? NO_CELLS : geometry.cells;
    const share = opposition(geometry.all.whole[0], shear);
    // A list that is made at its full length takes less memory than one that grows.
    const parts = Array<LoadedGroup>(clusters.length + cells.length);
    for (let i = 0; i < clusters.length; i++) parts[i] = new ShearedGroup(clusters[i] as Cluster, shear);
    for (let i = 0; i < cells.length; i++) {
      parts[clusters.length + i] = new ShearedAnchor(cells[i] as Group, i, shear.V[i] as number, share);
    }
    return parts;
  }

  against({ check }: { check: CheckName }, { load, note }: Part & { note: string }, R_d: number): Check {
    return checkOf(calculated(check, R_d, note), load);
  }

  atEdge(side: Side, resistance: Resistance<LoadedLine>, trace?: Trace, share?: RowShare): EdgeCheck {
    const rows = new EdgeRows(this, resistance, share && this.rowsFrom(side)[share.last]?.reached);
    if (share?.index) return { check: rows.ofRows([this.rowsFrom(side)[share.index]?.clusters ?? []], trace) };
    return { check: rows.ofBlends(this.geometry.blendsAt(side), trace) };
  }

  rowsFrom(side: Side) {
    return this.geometry.rowsFrom(side);
  }

  twistedPair(side: Side): TwistedPair | undefined {
    const [first, second] = [towards(this.shear, side, 0), towards(this.shear, side, 1)];
    if (this.V.length !== 2 || first * second >= 0) return undefined;
    const index = first < 0 ? 0 : 1;
    return {
      s: this.leastSpacing,
      other: new ShearedAnchor(this.geometry.cells[index] as Group, index, this.V[index] as number, 1),
      nearestLine: (at, resistance, trace) =>
        new EdgeRows(this, resistance, undefined, 1).ofBlends(this.geometry.blendsAt(at), trace),
    };
  }

  rowsInTension(side: Side, reach: number): LoadedRow[] {
    return this.inTension
      ? this.geometry.rowsAt(this.inTension, side, reach).map((line) => loadedRow(line, this.N))
      : [];
  }

  spacingInPureShear(): number {
    const { Vx, Vy, Mx, My } = aboutCentre(this.setup, this.loads);
    if (this.pulled || Mx !== 0 || My !== 0 || this.shear.twist !== 0) return 0;
    const { left, right, bottom, top } = boundsOf(this.setup.points);
    return Math.min(this.leastSpacing, Vx === 0 ? Infinity : right - left, Vy === 0 ? Infinity : top - bottom);
  }
}

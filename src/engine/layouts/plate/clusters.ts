/** Which of a plate's anchors act together: those whose failure bodies meet. */
import { listOf } from "../../../messages";
import { sum } from "../../model/numbers";
import { centroidOf, type Plate, type Point } from "../../model/plate";
import { IN_LINE } from "./coordinates";
import { type GroupName, ScatteredGroup } from "./group";

export interface Cluster {
  /** The places of its anchors in the plate's list. */
  readonly indices: readonly number[];
  readonly points: readonly Point[];
  readonly group: ScatteredGroup;
  readonly centroid: Point;
  /** The sum of the anchors' squared distances from the centroid, and the largest distance. */
  readonly I_g: number;
  readonly r_max: number;
  readonly note: string;
}

/** Some of a plate's anchors, and the clusters into which they fall. */
export class AnchorSet {
  readonly whole: readonly [Cluster];
  /** With this reach or more, all the anchors form one cluster. */
  private readonly span: number;
  private readonly byReach = new Map<number, readonly Cluster[]>();

  constructor(
    private readonly plate: Plate,
    indices: readonly number[],
    private readonly name: Omit<GroupName, "tag">,
    note: string,
  ) {
    this.whole = [this.cluster(indices, { tag: "", ...name }, note)];
    this.span = this.whole[0].group.span;
  }

  private cluster(indices: readonly number[], name: GroupName, note: string): Cluster {
    const points = indices.map((i) => this.plate.points[i] as Point);
    const centroid = centroidOf(points);
    const squares = points.map(({ x, y }) => (x - centroid.x) ** 2 + (y - centroid.y) ** 2);
    return {
      indices,
      points,
      note,
      centroid,
      I_g: sum(squares),
      r_max: Math.sqrt(Math.max(...squares)),
      group: new ScatteredGroup(this.plate, points, name),
    };
  }

  private split(reach: number): number[][] {
    const { points } = this.plate;
    const meet = (a: Point, b: Point) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) <= reach + IN_LINE;
    let sets: number[][] = [];
    for (const i of this.whole[0].indices) {
      const joined = sets.filter((set) => set.some((j) => meet(points[i] as Point, points[j] as Point)));
      sets = [...sets.filter((set) => !joined.includes(set)), [...joined.flat().sort((a, b) => a - b), i]];
    }
    return sets;
  }

  /** Two reaches that give the same clusters give the same list. */
  clusters(reach: number): readonly Cluster[] {
    if (reach >= this.span) return this.whole;
    let clusters = this.byReach.get(reach);
    if (clusters) return clusters;
    const sets = this.split(reach);
    clusters = [this.whole, ...this.byReach.values()].find(({ length }) => length === sets.length);
    clusters ??= sets.map((indices) => {
      const numbers = indices.map((i) => i + 1);
      const which = `${numbers.length > 1 ? "s" : ""} ${listOf(numbers, "and")}`;
      const name = { kind: this.name.kind, tag: `_${numbers[0]}x${numbers.length}`, description: `Anchor${which}` };
      return this.cluster(indices, name, `anchor${which}, too far from the others to act with them`);
    });
    this.byReach.set(reach, clusters);
    return clusters;
  }
}

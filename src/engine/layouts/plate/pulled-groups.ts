/** The groups of a plate's anchors that carry its tension. */
import type { Plate, Point } from "../../model/plate";
import { sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { NormalForces } from "../forces";
import type { Group, LoadedGroup } from "../layout";
import { AnchorSet, type Cluster } from "./clusters";
import { leverOfPart } from "./compression-line";

export class PulledGroup implements LoadedGroup {
  readonly group: Group;
  readonly note: string;
  readonly load: number;
  readonly e_x: number;
  readonly e_y: number;
  private readonly x_T: number;
  private readonly y_T: number;

  constructor(
    private readonly cluster: Cluster,
    private readonly forces: NormalForces,
  ) {
    const { indices, points, centroid } = cluster;
    let total = 0;
    let x = 0;
    let y = 0;
    for (let k = 0; k < indices.length; k++) {
      const force = forces.N[indices[k] as number] as number;
      total += force;
      x += force * (points[k] as Point).x;
      y += force * (points[k] as Point).y;
    }
    this.group = cluster.group;
    this.note = cluster.note;
    this.load = total;
    this.x_T = x / total;
    this.y_T = y / total;
    this.e_x = Math.abs(this.x_T - centroid.x);
    this.e_y = Math.abs(this.y_T - centroid.y);
  }

  describe(trace: Trace): string {
    const { indices, group } = this.cluster;
    const over = (each: (i: number) => string) => indices.map((index) => each(index + 1)).join("+");
    const at = trace.within(group.tag);
    at.given(
      "N_g",
      "Tension of the group",
      this.load,
      "kN",
      over((i) => `N_${i}`),
    );
    for (const axis of ["x", "y"] as const) {
      const resultant = `(${over((i) => `N_${i}*${axis}_${i}`)})/N_g${group.tag}`;
      const offset = `ABS(${axis}_T${group.tag}-(${over((i) => `${axis}_${i}`)})/${indices.length})`;
      at.given(`${axis}_T`, `Its position along ${axis}`, this[`${axis}_T`], "mm", resultant);
      at.within(group.suffix).given(`e_${axis}`, `Its eccentricity along ${axis}`, this[`e_${axis}`], "mm", offset);
    }
    return `N_g${group.tag}`;
  }

  z(trace?: Trace): number {
    const { x_T, y_T } = this;
    const { x: x_C, y: y_C } = this.forces.centre;
    const z = step(trace, "From the tension to the compression", sqrt((x_T - x_C) ** 2 + (y_T - y_C) ** 2), "mm");
    const { tag, setup } = this.cluster.group;
    return tag ? leverOfPart(setup, this.forces, { x: x_T, y: y_T }, z, trace) : z;
  }
}

/**
 * Keeps each set of anchors that has been in tension. A straight line divides them from the rest, so there are few sets.
 */
export class PulledSets {
  private readonly sets = new Map<number | string, AnchorSet>();

  constructor(private readonly plate: Plate) {}

  of(N: readonly number[]): AnchorSet | undefined {
    let key: number | string = 0;
    for (let i = 0; i < N.length; i++)
      if ((N[i] as number) > 0) key = N.length <= 30 ? Number(key) | (1 << i) : `${key} ${i}`;
    let set = this.sets.get(key);
    if (key !== 0 && !set) {
      const indices = N.flatMap((force, i) => (force > 0 ? [i] : []));
      const note = indices.length > 1 ? `group of ${indices.length} anchors in tension` : "the one anchor in tension";
      set = new AnchorSet(this.plate, indices, { kind: "_t", description: "Anchors in tension" }, note);
      this.sets.set(key, set);
    }
    return set;
  }
}

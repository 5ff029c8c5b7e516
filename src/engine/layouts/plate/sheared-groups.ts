/**
 * The groups of a plate's anchors that are checked for pry-out. The codes check the whole group until torsion makes the
 * anchors' shears oppose each other, and from then on the worst anchor alone. The result would jump there, so both are
 * always checked. The group's eccentricity stops growing at that point, and the single anchor's load reaches its full
 * value at that point.
 */
import type { Plate } from "../../model/plate";
import { abs, min, sqrt, step } from "../../working/step";
import type { Trace } from "../../working/trace";
import type { ShearForces } from "../forces";
import type { Group, LoadedGroup } from "../layout";
import type { Cluster } from "./clusters";
import { ScatteredGroup } from "./group";

export class ShearedGroup implements LoadedGroup {
  readonly group: Group;
  readonly note: string;
  load = 0;
  e_x = 0;
  e_y = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly forces: ShearForces,
  ) {
    this.group = cluster.group;
    this.note = cluster.note;
    this.resolve();
  }

  private resolve(trace?: Trace): void {
    const { cluster, forces } = this;
    let Vx_g = 0;
    let Vy_g = 0;
    for (const i of cluster.indices) {
      Vx_g += forces.Vx[i] as number;
      Vy_g += forces.Vy[i] as number;
    }
    const V_g = step(trace?.as(`V_g${cluster.group.tag}`), "Shear of the group", sqrt(Vx_g ** 2 + Vy_g ** 2), "kN");
    this.load = V_g;
    if (forces.twist === 0 || V_g === 0 || cluster.indices.length === 1) return;
    const { I_g, r_max } = cluster;
    const { twist } = forces;
    const e_max = I_g / (cluster.indices.length * r_max);
    trace?.bind({ I_g, e_max, twist: "1000*T_g/I_p" });
    const e = step(trace, "Its eccentricity, until the shears oppose", min((abs(twist) * I_g) / V_g, e_max), "mm");
    this.e_x = step(trace, "The same along x", (e * abs(Vy_g)) / V_g, "mm");
    this.e_y = step(trace, "The same along y", (e * abs(Vx_g)) / V_g, "mm");
  }

  describe(trace: Trace): string {
    const { indices, group } = this.cluster;
    const total = (name: string) => (group.tag ? indices.map((i) => `${name}_${i + 1}`).join("+") : `${name}_Ed`);
    this.resolve(trace.within(group.suffix).bind({ Vx_g: total("Vx"), Vy_g: total("Vy"), e_x: 0, e_y: 0 }));
    return `V_g${group.tag}`;
  }

  z(): number {
    return Infinity;
  }
}

/** Each anchor, with its area cut halfway to its neighbours. */
export const cellsOf = (plate: Plate): Group[] =>
  plate.points.map((point, i) => {
    const name = {
      kind: "_cp",
      tag: `_a${i + 1}`,
      description: `Anchor ${i + 1} alone, its area cut halfway to its neighbours`,
    } as const;
    const neighbours = plate.points.filter((other) => other !== point);
    return new ScatteredGroup(plate, [point], name, neighbours);
  });

/**
 * The share of its own shear with which an anchor is checked alone. It reaches 1 where the shears can begin to oppose
 * each other, which is when torsion adds 1/√2 of an anchor's direct shear.
 */
export function opposition(all: Cluster, { twist, resultant }: ShearForces): number {
  return Math.min(1, (Math.SQRT2 * Math.abs(twist) * all.r_max * all.indices.length) / resultant);
}

export class ShearedAnchor implements LoadedGroup {
  readonly e_x = 0;
  readonly e_y = 0;
  readonly load: number;

  constructor(
    readonly group: Group,
    private readonly index: number,
    private readonly V: number,
    private readonly share: number,
  ) {
    this.load = this.counted();
  }

  get note(): string {
    return `anchor ${this.index + 1} alone, as torsion opposes the anchors' shears`;
  }

  private counted(trace?: Trace): number {
    const { V, share } = this;
    return step(trace, "The part of its shear that counts while the torsion is small", share * V, "kN");
  }

  describe(trace: Trace): string {
    const own = `V_${this.index + 1}`;
    trace.bind({ e_x: 0, e_y: 0, V: own, share: this.share });
    if (this.share < 1) this.counted(trace.as(`${own}_cp`));
    return this.share < 1 ? `${own}_cp` : own;
  }

  z(): number {
    return Infinity;
  }
}

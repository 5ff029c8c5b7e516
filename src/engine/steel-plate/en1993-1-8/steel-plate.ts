/** A plate of a given thickness under its section: what it can carry, and what it adds to the anchors' forces. */
import type { Section } from "../../../catalog";
import type { NormalForces, Response } from "../../layouts/forces";
import { bearingOf } from "../../member";
import type { Box, Plate, PlateLoads } from "../../model/plate";
import { effectiveArea, longestOverhang } from "./effective-area";
import {
  bearingStrength,
  prying,
  type Slab,
  spread,
  stretchedLength,
  stubResistance,
  THICKEST,
  yieldStrength,
} from "./equations";
import { Core, Pressure, type Thrust } from "./pressure";
import type { Region } from "./region";
import { rootOf } from "../root";
import { type TStub, tStubsOf } from "./t-stubs";

/** At a lower pressure the plate can overhang further: k·c at f_jd/k². These are the values of k that are tried. */
const REACHES = [1, 2, 4];

export interface Bearing extends Thrust {
  /** The largest part of the effective area that is centred on it. */
  readonly area: number;
  readonly utilisation: number;
}

/** The plate under one load combination. */
export interface LoadedPlate extends Response {
  readonly plate: SteelPlate;
  readonly pressure: Pressure;
  /** Absent where nothing is pressed. */
  readonly bearing: Bearing | undefined;
  /** On each anchor, without prying. */
  readonly N: readonly number[];
  /** The anchor that bends the plate most. */
  readonly worst: number;
  /** The utilisation in bending at that anchor, and over the concrete. */
  readonly pulled: number;
  readonly pressed: number;
}

/** Gives the response if it comes from this code's force model. */
export const asLoadedPlate = (response: Response | undefined): LoadedPlate | undefined =>
  response && "pressure" in response ? (response as LoadedPlate) : undefined;

/** The figures of a plate that do not depend on its thickness. */
export class Base {
  /** The plate over concrete, about the section's centre. */
  readonly box: Box;
  readonly f_jd: number;
  readonly overhang: number;
  readonly core: Core;
  readonly stubs: readonly (readonly TStub[])[];
  private readonly thicknesses: SteelPlate[] = [];

  constructor(
    readonly plate: Plate,
    readonly section: Section,
  ) {
    const { loadX, loadY } = plate.settings;
    const { left, right, bottom, top } = bearingOf(plate);
    this.box = { left: left - loadX, right: right - loadX, bottom: bottom - loadY, top: top - loadY };
    this.f_jd = bearingStrength(plate);
    this.overhang = longestOverhang(section, this.box);
    this.core = new Core(plate, section);
    this.stubs = tStubsOf(plate, section);
  }

  /** In whole mm. */
  at(thickness: number): SteelPlate {
    return (this.thicknesses[thickness] ??= new SteelPlate(this, thickness));
  }
}

/** An anchor's weakest T-stub with its resistance, and the T-stub that pries most with its share of prying. */
export interface AnchorOnPlate {
  readonly weakest: TStub;
  readonly F_Rd: number;
  readonly loosest: TStub;
  readonly q: number;
}

export class SteelPlate implements Slab {
  readonly f_yp: number;
  readonly gamma_M0: number;
  readonly c: number;
  readonly anchors: readonly AnchorOnPlate[];
  private readonly regions: Region[] = [];

  constructor(
    readonly base: Base,
    readonly t_p: number,
  ) {
    const { settings, anchor } = base.plate;
    this.f_yp = yieldStrength(settings.plateSteel, t_p);
    this.gamma_M0 = settings.gammaM0;
    this.c = spread(this, base.f_jd);
    const L_b = stretchedLength(base.plate, t_p);
    this.anchors = base.stubs.map((stubs) => {
      const resistances = stubs.map((stub) => stubResistance(stub, this));
      const shares = stubs.map((stub) => (settings.standOff > 0 ? 0 : prying(stub, t_p, L_b, anchor.As)));
      const [F_Rd, q] = [Math.min(...resistances), Math.max(...shares)];
      return {
        weakest: stubs[resistances.indexOf(F_Rd)] as TStub,
        F_Rd,
        loosest: stubs[shares.indexOf(q)] as TStub,
        q,
      };
    });
  }

  region(reach = 1): Region {
    return (this.regions[reach] ??= effectiveArea(this.base.section, reach * this.c, this.base.box));
  }

  private bearing(thrust: Thrust): Bearing {
    const { C, x, y } = thrust;
    const area = this.region().areaAbout(thrust);
    return { C, x, y, area, utilisation: C && (1000 * C) / (this.base.f_jd * area) };
  }

  /** The least blend (see pressure.ts) at which the plate can carry the compression. That gives the longest lever, as in Wald's method. */
  private leastBlend(pressure: Pressure, rigid: Bearing, atSection: Bearing): number {
    let blend = pressure.atSection;
    for (const reach of REACHES) {
      const stress = this.base.f_jd / reach ** 2 / 1000;
      const spareOf = (C: number, area: number) => (stress * area - C) / rigid.C;
      const spare = (at: number) => {
        const thrust = pressure.thrust(at);
        return spareOf(thrust.C, this.region(reach).areaAbout(thrust));
      };
      const atRigid = reach === 1 ? spareOf(rigid.C, rigid.area) : spare(0);
      if (atRigid >= 0) return 0;
      blend = rootOf(spare, 0, blend, atRigid, reach === 1 ? spareOf(atSection.C, atSection.area) : spare(blend));
    }
    return blend;
  }

  under(pressure: Pressure): LoadedPlate {
    let bearing = pressure.rigid.compression > 0 ? this.bearing(pressure.thrust(0)) : undefined;
    let blend = 0;
    if (bearing && pressure.atSection > 0) {
      const atSection = this.bearing(pressure.thrust(pressure.atSection));
      blend = this.leastBlend(pressure, bearing, atSection);
      if (atSection.utilisation < bearing.utilisation) bearing = atSection.C > 0 ? atSection : undefined;
    }
    const N = pressure.forces(blend);
    let worst = 0;
    let pulled = 0;
    for (let i = 0; i < N.length; i++) {
      const used = Math.abs(N[i] as number) / (this.anchors[i] as AnchorOnPlate).F_Rd;
      if (i > 0 && !(used > pulled)) continue;
      worst = i;
      pulled = used;
    }
    const pressed = bearing ? bearing.utilisation * Math.min(1, this.base.overhang / this.c) ** 2 : 0;
    return {
      rigid: pressure.rigid,
      dependsOnBearing: pressure.atSection > 0,
      plate: this,
      pressure,
      bearing,
      N,
      worst,
      pulled,
      pressed,
    };
  }

  /** The loads are about the plate's centre, and `rigid` are a rigid plate's forces under them. */
  respond(loads: PlateLoads, rigid: NormalForces): LoadedPlate {
    return this.under(new Pressure(this.base.core, loads, rigid));
  }
}

export const steelPlateOf = (plate: Plate, section: Section): SteelPlate =>
  new SteelPlate(new Base(plate, section), plate.settings.plateThickness);

/** In whole mm: the least at which Bearing and Plate pass under all of these. Absent if there is none. */
export function leastPlateThickness(responses: readonly LoadedPlate[]): number | undefined {
  let hardest = responses[0];
  for (let thickness = 1; thickness <= THICKEST; thickness++) {
    const fails = ({ plate, pressure }: LoadedPlate) => {
      const { bearing, pulled } = plate.base.at(thickness).under(pressure);
      return pulled > 1 || (bearing?.utilisation ?? 0) > 1;
    };
    if (!hardest || !fails(hardest)) hardest = responses.find(fails);
    if (!hardest) return thickness;
  }
  return undefined;
}

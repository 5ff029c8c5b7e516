import type { Text } from "../../messages";
import type { NormalForces, Response, ShearForces } from "../layouts/forces";
import { type PlateGeometry, PlateLayout } from "../layouts/plate/plate";
import { tracePlateInput } from "../layouts/plate/trace-forces";
import type { Plate, PlateLoads, Point } from "../model/plate";
import { Trace } from "../working/trace";
import { plateDoubts } from "./doubts";
import { traceLimits, traceSetup } from "./explain";
import { type Verification, verifyLayout } from "./verification";
import { LoneAnchorsOfPlate } from "./lone-anchor";
import { crossChecked, plainVerdict, uncheckedFigures, type Verdict, withFindings } from "./review";
import { weigh } from "./other-readings";
import { geometryOf } from "../steel-plate";
import { stricterReadings } from "./stricter-readings";
import { plateInKips } from "./unsaid-units";
import { warningsUnderLoad } from "./what-if";

export interface PlateResult {
  /** With any prying, and the compression that balances it. */
  readonly normal: NormalForces;
  /** For `plateNote`. Absent without a section and a thickness. */
  readonly itself: Response | undefined;
  readonly shear: ShearForces;
  readonly verification: Verification;
}

export type PlateAssessment = PlateResult & Verdict;

/** For a table of forces: the compression also balances any tension that bending adds, so that the sums equal the loads. */
function forcesOf({ setup, normal, itself }: PlateLayout): NormalForces {
  if (!itself) return normal;
  const { compression: C, centre, N: rigid } = itself.rigid;
  let [added, x, y] = [0, 0, 0];
  for (let i = 0; i < rigid.length; i++) {
    const point = setup.points[i] as Point;
    const force = (normal.N[i] as number) - (rigid[i] as number);
    added += force;
    x += point.x * force;
    y += point.y * force;
  }
  const compression = C + added;
  if (compression === C) return normal;
  const moved = { x: (C * centre.x + x) / compression, y: (C * centre.y + y) / compression };
  return { N: normal.N, compression, centre: moved, strain: normal.strain };
}

/** A plate, ready for any number of load combinations. Each is checked on its own; only geometry is shared. */
export class PlateDesign {
  private readonly geometry: PlateGeometry;
  private lone: LoneAnchorsOfPlate | undefined = undefined;
  private doubts: ReturnType<typeof plateDoubts> | undefined = undefined;
  /** The index is 1 for tension, plus 2 for shear. */
  private readonly unchecked: Verdict["unchecked"][];

  /** The plate must have passed `checkPlate`. */
  constructor(readonly plate: Plate) {
    this.geometry = geometryOf(plate);
    this.unchecked = [0, 1, 2, 3].map((loaded) => uncheckedFigures(plate, loaded % 2 === 1, loaded >= 2));
  }

  verify(loads: PlateLoads, trace?: Trace): PlateResult {
    if (trace) {
      traceSetup(this.plate, trace);
      tracePlateInput(this.plate, loads, trace);
      traceLimits(this.plate, [], trace);
    }
    const layout = new PlateLayout(this.geometry, loads, trace);
    return {
      normal: forcesOf(layout),
      itself: layout.itself,
      shear: layout.shear,
      verification: verifyLayout(layout, trace),
    };
  }

  /** The same with the cross-checks, and so with a status. `areBare` is `false` where the loads stated their units. */
  assess(loads: PlateLoads, areBare = true): PlateAssessment {
    const layout = new PlateLayout(this.geometry, loads);
    const verification = verifyLayout(layout);
    let verdict = this.verdictOn(layout, verification);
    if (areBare && this.plate.assumed.units) {
      const units = weigh(plateInKips(loads), verdict, (inKips) => this.assess(inKips, false));
      verdict = withFindings(verdict, this.plate.settings, [units]);
    }
    const { status, findings, review, lone, unchecked } = verdict;
    const { itself, shear } = layout;
    return { normal: forcesOf(layout), itself, shear, verification, status, findings, review, lone, unchecked };
  }

  private verdictOn(layout: PlateLayout, verification: Verification): Verdict {
    const verdict = plainVerdict(verification);
    if (verdict.status === "FAIL") return verdict;
    return crossChecked(this.plate, verdict, {
      review: undefined,
      lone: (this.lone ??= new LoneAnchorsOfPlate(this.plate)).worst(layout),
      unchecked: this.unchecked[(layout.pulled ? 1 : 0) + (layout.V.some(Boolean) ? 2 : 0)],
      others: (this.doubts ??= plateDoubts(this.geometry))(layout, verification),
    });
  }

  /** The warnings that depend on the loads. They take some hundred times as long as a verdict. */
  loadWarnings(loads: PlateLoads): Text[] {
    const layout = new PlateLayout(this.geometry, loads);
    return [
      ...warningsUnderLoad(this.plate, (plate) => verifyLayout(new PlateLayout(geometryOf(plate), loads)), 5),
      ...stricterReadings(layout, verifyLayout(layout)),
    ];
  }

  explain(loads: PlateLoads): Trace {
    const trace = new Trace(this.plate);
    this.verify(loads, trace);
    return trace;
  }
}

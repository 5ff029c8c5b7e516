/** The whole calculation of a grid, step by step. */
import { concreteName, hasClass } from "../../catalog";
import { GridLayout } from "../layouts/grid/grid";
import { leverArmOption } from "../layouts/lever-arm";
import { limitConditions } from "../limits/distances";
import { memberOf } from "../member";
import { methodOf, methodTitle } from "../methods";
import { anchorCount, type Fastening, type Loads, type Setup } from "../model/fastening";
import { type Check, weakest } from "../model/modes";
import { GIVEN, INPUT, LIMITS } from "../working/marks";
import { abs, max, step } from "../working/step";
import { Trace } from "../working/trace";
import { judge, runChecks } from "./verification";

const given = (isAssumed: boolean, what: string) => (isAssumed ? `assumed: ${what}` : GIVEN);

export function traceSetup(setup: Setup, trace: Trace): void {
  const { anchor, hef, concrete, h, assumed } = setup;
  const { product, size } = anchor;
  const anyDepth = size.hefMin < size.hefMax;
  const basic = given(assumed.concrete, "the basic conditions");
  trace.section(INPUT, GIVEN);
  trace.input("product", product.title, product.name, "", product.edition);
  trace.input("size", "Size", size.name);
  if (anchor.steel) trace.input("steel", "Steel", anchor.steel);
  if (product.temperatures.length > 1) trace.input("temperature", "Service temperature range", anchor.temperature);
  trace.input("method", `Design by ${methodTitle(setup)}`, setup.settings.method);
  if (hasClass(concrete)) {
    trace.input("f_ck", `Cylinder strength of ${concreteName(concrete)}`, concrete.fck, "N/mm²", basic);
    trace.input("f_ck_cube", `Cube strength of ${concreteName(concrete)}`, concrete.fckCube, "N/mm²", basic);
  } else trace.input("f_c", `Specified strength f'c, ${concreteName(concrete)}`, concrete.fck, "N/mm²", basic);
  const state = anchor.cracked ? "cracked" : "non-cracked";
  trace.input("state", "State of the concrete", state, "", given(assumed.cracked, "the basic conditions"));
  methodOf(setup).traceSettings(setup, trace);
  trace.bind({ d_nom: anchor.facts.has("dnom") ? "d_nom" : "d" });
  trace.input("h_ef", "Embedment depth", hef, "mm", given(assumed.hef, "the typical or only depth"), anyDepth);
  trace.input("h", "Member thickness", h, "mm", given(assumed.thickness, "the least allowed"), true);
  const member = memberOf(setup);
  for (const side of member.freeEdges) {
    trace.input(`c_${side + 1}`, `Distance to edge ${side + 1}`, member.distanceTo(side), "mm", GIVEN, true);
  }
}

function traceGrid({ grid, angle }: Fastening, trace: Trace): void {
  const n = anchorCount(grid);
  if (grid.columns > 1) trace.input("s_1", "Spacing along edge 1", grid.s1, "mm", GIVEN, true);
  if (grid.rows > 1) trace.input("s_2", "Spacing across edge 1", grid.s2, "mm", GIVEN, true);
  trace.input("angle", "Direction of the shear; 0° is at edge 1", angle, "°", GIVEN, true);
  if (n === 1) return trace.input("n", "Number of anchors", 1);
  trace.input("n_1", "Anchors along edge 1", grid.columns);
  trace.input("n_2", "Anchors across edge 1", grid.rows);
  trace.step("n", "Number of anchors", "n_1*n_2", n, "", "");
}

/** `spacings` are the symbols of those that the layout has. */
export function traceLimits(setup: Setup, spacings: readonly string[], trace: Trace): void {
  trace.section(LIMITS, "");
  for (const { description, formula } of limitConditions(setup, spacings)) trace.limit(description, formula);
}

function traceLeast(symbol: string, name: string, checks: readonly Check[], trace: Trace): number | undefined {
  const mode = weakest(checks.map((check) => check.mode));
  const parts = checks.map((check) => trace.symbolOf(check.mode.check));
  trace.least(symbol, `Design resistance in ${name}, per anchor`, parts, mode);
  return mode.resistance;
}

function traceLoads({ settings }: Setup, { N: N_Ed, V: V_Ed }: Loads, trace: Trace): void {
  trace.section("Verification", "");
  if (settings.standOff > 0) step(trace.as("C"), "Compression, on nuts", max(0, -N_Ed), "kN");
  step(trace.as("N"), "Tension; compression counts as none", max(0, N_Ed), "kN");
  step(trace.as("V"), "Shear, by its size", abs(V_Ed), "kN");
}

function traceRecommended(direction: "N" | "V", R_d: number | undefined, gamma_F: number, trace: Trace): void {
  const at = trace.as(`${direction}_rec`).bind({ R_d: `${direction}_Rd` });
  if (R_d) step(at, `Recommended ${direction === "N" ? "tension" : "shear"}, per anchor`, R_d / gamma_F, "kN");
}

export interface ExplainOptions {
  /** With loads, the trace goes on to the utilisation, whose symbol is `beta`. */
  readonly loads?: Loads;
  /** See `Trace`. It cannot be used with a lever arm. */
  readonly everyBranch?: boolean;
}

/** The resistances' symbols are `N_Rd` and `V_Rd`. */
export function explain(fastening: Fastening, { loads, everyBranch }: ExplainOptions = {}): Trace {
  const { grid, settings } = fastening;
  if (everyBranch && leverArmOption(fastening)) throw new RangeError("A lever arm has no closed formulas");
  const trace = new Trace(fastening, everyBranch);
  traceSetup(fastening, trace);
  traceGrid(fastening, trace);
  if (loads) {
    trace.input("N_Ed", "Design tension, per anchor", loads.N, "kN", GIVEN, true);
    trace.input("V_Ed", "Design shear, per anchor", loads.V, "kN", GIVEN, true);
  }
  traceLimits(fastening, [grid.columns > 1 ? "s_1" : "", grid.rows > 1 ? "s_2" : ""].filter(Boolean), trace);
  const layout = new GridLayout(fastening, loads);
  const [tension, shear] = [runChecks(layout, "N", trace), runChecks(layout, "V", trace)];
  trace.section("Resistance", "least of the modes");
  const N_Rd = traceLeast("N_Rd", "tension", tension, trace);
  const V_Rd = traceLeast("V_Rd", "shear", shear, trace);
  if (loads) {
    traceLoads(fastening, loads, trace);
    judge(layout, tension, shear, trace);
    return trace;
  }
  trace.input("gamma_F", "Action factor", settings.gammaF);
  trace.section("Resistance", "");
  traceRecommended("N", N_Rd, settings.gammaF, trace);
  traceRecommended("V", V_Rd, settings.gammaF, trace);
  return trace;
}

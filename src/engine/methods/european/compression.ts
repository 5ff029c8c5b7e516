/** An anchor in compression, under a plate that stands on nuts. The codes leave it to steel design, and give no rule. */
import type { Anchor } from "../../../catalog";
import { ROD_STEELS } from "../../../catalog/products/assessed";
import { type Group, type Layout, once } from "../../layouts/layout";
import { anchorName, isBonded } from "../../model/fastening";
import { calculated, type Check, CHECKS, checkOf, notCovered, notRequired } from "../../model/modes";
import { max, min, PI, received, sqrt, step, term } from "../../working/step";
import type { Trace } from "../../working/trace";
import { unknownGrowth } from "../basic-checks";
import { headOf } from "../headed";
import type { Rule } from "../method";
import { compressionLack } from "../../layouts/bolt";
import type { Equations } from "./equations";
import { leverArm } from "../../layouts/lever-arm";

const UNPRESSED = notRequired("N compression", "no anchor is in compression");

/** The data of a sleeve give the sleeve's yield strength, but that of the bolt in it can be lower. */
function yieldStrength(anchor: Anchor, trace?: Trace): number {
  const steels: Partial<Record<string, readonly number[]>> = ROD_STEELS;
  const f_y_bolt = (anchor.facts.has("AsSleeve") && steels[anchor.steel]?.[1]) || Infinity;
  if (f_y_bolt < Infinity) trace?.input("f_y_bolt", "Yield strength of the bolt", f_y_bolt, "N/mm²", "from its class");
  return term(trace, min(anchor.fyk, f_y_bolt));
}

export function compressionCheck(code: Equations): Rule {
  /** The most that the concrete takes from one anchor: its bond or head, and its share of a cone through the underside. */
  const intoConcrete = once((all: Group, trace): number => {
    const { setup } = all;
    const { hef: h_ef, h } = setup;
    const f_ck = setup.concrete.fck;
    const { n: n_g, member } = all;
    if (trace) all.describe(trace);
    const [hasHead, { t_h }] = [setup.anchor.product.kind === "headed", headOf(setup)];
    const h_below = step(trace, "Concrete under the anchor", hasHead ? h - h_ef - t_h : h - h_ef, "mm");
    const s_cr = term(trace, 3 * h_below);
    const area = all.area(s_cr, trace);
    const c_least = received(trace, member.nearestEdge(trace));
    const share = term(trace, (area / s_cr ** 2 / n_g) * min(1, 0.7 + (0.6 * c_least) / s_cr));
    const N_Rk_through = step(
      trace,
      "Its share of a cone through the underside",
      ((7.7 * sqrt(f_ck) * h_below ** 1.5) / 1000) * share,
      "kN",
    );
    const N0_Rk_p = isBonded(setup) ? code.bond(setup, trace).N0_Rk_p : Infinity;
    const N_Rk_p = isBonded(setup) ? Infinity : code.N_Rk_p(setup, trace);
    const R_k = term(trace, min(N_Rk_through, N0_Rk_p, N_Rk_p));
    return code.design(setup, "N compression", all.n, R_k, trace);
  });

  /** A cantilever on buckling curve c, with the shear's moment. */
  function column(layout: Layout, index: number, trace?: Trace): Check {
    const { anchor, settings } = layout.setup;
    const [C, V, alpha_M, l] = [
      layout.C[index] ?? NaN,
      layout.V[index] ?? NaN,
      settings.restraint,
      leverArm(layout.setup),
    ];
    const actionSymbol = layout.symbol("C", index);
    trace?.bind({ C: actionSymbol, V: layout.symbol("V", index), l: "l" });
    const f_y = received(trace, yieldStrength(anchor, trace));
    const d_s = step(trace, "Diameter of the stressed section", sqrt((4 * anchor.As) / PI), "mm");
    const lambda = step(trace, "Relative slenderness", (2 * l) / (d_s / 4) / (PI * sqrt(210000 / f_y)));
    const Phi = step(trace, "Buckling curve c", 0.5 * (1 + 0.49 * (lambda - 0.2) + lambda ** 2));
    const chi = step(trace, "Reduction for buckling", min(1, 1 / (Phi + sqrt(Phi ** 2 - lambda ** 2))));
    const N_Rd_buckling = step(trace, "Buckling", (chi * anchor.As * f_y) / 1.25 / 1000, "kN");
    const M_Rd = step(trace, "Bending", (f_y * d_s ** 3) / 6 / 1.25 / 1000, "Nm");
    const ofConcrete = received(trace, intoConcrete(layout.all, trace));
    const N_Rd_into = step(trace, "Into the concrete", ofConcrete, "kN");
    const mode = calculated(
      "N compression",
      term(trace, min(N_Rd_buckling, N_Rd_into)),
      `${layout.C.length > 1 ? `anchor ${index + 1}, ` : ""}with the shear's moment`,
    );
    trace?.result(mode);
    const used = step(
      trace?.as("beta_N_b"),
      CHECKS["N compression"],
      max(C / N_Rd_buckling + (V * l) / alpha_M / M_Rd, C / N_Rd_into),
    );
    return { mode, action: C, actionSymbol, utilisation: used };
  }

  function run(layout: Layout, trace?: Trace): Check {
    const { anchor } = layout.setup;
    if (trace) layout.describeCouple?.(trace);
    const pressed = layout.C.flatMap((C, index) => (C > 0 ? index : []));
    const lack = compressionLack(anchor);
    if (pressed.length === 0 || lack) {
      const mode =
        pressed.length === 0
          ? UNPRESSED
          : notCovered(
              "N compression",
              `on nuts an anchor is in compression, and ${anchorName(anchor)} ${lack}; grout the plate, and give grout`,
              "standOff",
            );
      trace?.result(mode);
      return checkOf(mode, pressed.length);
    }
    const used = (index: number) => column(layout, index).utilisation;
    return column(
      layout,
      pressed.reduce((worst, index) => (used(index) > used(worst) ? index : worst)),
      trace,
    );
  }

  return {
    check: "N compression",
    direction: "N",
    material: "outside",
    situations: ["ordinary"],
    growth: unknownGrowth,
    applies: ({ settings }) => settings.standOff > 0,
    run,
  };
}

/** Warnings for a design that passes, where another code or a stricter reading of this one would fail it. */
import { basisOf, isGiven } from "../../catalog";
import { kN, message, orNaN, present, ratio, type Text } from "../../messages";
import { GridLayout } from "../layouts/grid/grid";
import type { Layout } from "../layouts/layout";
import { PlateLayout } from "../layouts/plate/plate";
import { withRestraintMoment } from "../layouts/plate/restraint";
import { coupleInGrid } from "../layouts/restraint";
import { methodOf } from "../methods";
import { leverArmOption } from "../layouts/lever-arm";
import type { StricterRule } from "../methods/method";
import { geometryOf } from "../steel-plate";
import { judge, type Verification, verifyLayout } from "./verification";

/** EN 1993-1-8 6.2.2(7), whose formula holds for yield strengths from 235 to 640 N/mm², with Table 3.4 for the tension. */
function rodInShear({ setup: { anchor, settings }, N, V }: Layout): Text | false {
  const { product, fuk, fyk, As } = anchor;
  if (product.kind !== "headed" || basisOf(product) !== "European" || settings.fire || !isGiven(fuk + fyk))
    return false;
  const F_vb_Rd = ((0.44 - 0.0003 * Math.min(640, Math.max(235, fyk))) * fuk * As) / 1.25 / 1000;
  const F_t_Rd = (0.9 * fuk * As) / 1.25 / 1000;
  const used = Math.max(...V.map((shear, i) => shear / F_vb_Rd + (N[i] as number) / (1.4 * F_t_Rd)));
  return (
    used > 1 &&
    message`EN 1993-1-8 allows this rod only ${kN(F_vb_Rd)} in shear, and gives ${ratio(used)} without friction,
      which fails. Check which of the two codes your project asks for.`
  );
}

/** The verification with one of its checks in tension read more strictly. */
function byStricterRule(layout: Layout, { tension, shear }: Verification, rule: StricterRule): Text | false {
  const own = tension.find(({ mode }) => mode.check === rule.check);
  if (!own?.utilisation || !rule.applies(layout.setup)) return false;
  const stricter = rule.run(layout);
  if (stricter.utilisation <= own.utilisation) return false;
  const checks = tension.map((check) => (check === own ? stricter : check));
  const { utilisation } = judge(layout, checks, [...shear]);
  return utilisation > 1 && rule.warning(ratio(utilisation));
}

function underRestraintMoment(layout: PlateLayout | GridLayout): Layout {
  if (layout instanceof PlateLayout)
    return new PlateLayout(geometryOf(layout.setup), withRestraintMoment(layout.setup, layout.loads));
  const V = layout.V[0];
  return new GridLayout(layout.setup, { N: (layout.loads?.N ?? 0) + coupleInGrid(layout.setup, V), V });
}

/** On grout or at a given lever arm, the verdict assumes that the attached part takes the restraint moment. */
function restraint(layout: Layout): string | false {
  const { restraint: alpha_M, standOff } = layout.setup.settings;
  if (alpha_M === 1 || standOff > 0 || !leverArmOption(layout.setup) || !layout.V.some(Boolean)) return false;
  if (!(layout instanceof PlateLayout || layout instanceof GridLayout)) return false;
  const used = orNaN(() => verifyLayout(underRestraintMoment(layout)).utilisation);
  return (
    used > 1 &&
    `The attached part is assumed to take the moment that restrains the anchors. If the anchors take it, the design fails at ${ratio(used)}.`
  );
}

export function stricterReadings(layout: Layout, verification: Verification): Text[] {
  if (verification.utilisation > 1) return [];
  const rules = methodOf(layout.setup).stricter ?? [];
  return present([
    rodInShear(layout),
    ...rules.map((rule) => byStricterRule(layout, verification, rule)),
    restraint(layout),
  ]);
}

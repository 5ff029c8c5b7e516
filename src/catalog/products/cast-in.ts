/** A plain metric rod, cast in with a nut as its head. It has no assessment: EN 1992-4's formulas give its values. */
import { message, mm, type Text } from "../../messages";
import { BY_THE_HEAD } from "../anchor";
import { assumed, derived, graded, row, type Row, scaled } from "../facts";
import type { Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import { ASSESSED, coneRows, cite, HANDBOOK, rangedSizes, ROD_STEELS, RODS } from "./assessed";

const code = cite("EN 1992-4:2018");

const { d: D, As: A_S } = RODS;
const ACROSS_FLATS = [13, 16, 18, 24, 30, 36, 41, 46, 50, 55, 60];
const NUT_HEIGHT = [6.8, 8.4, 10.8, 14.8, 18, 21.5, 23.8, 25.6, 28.7, 31, 33.4];
const COVER = 30;
const HEF_MIN = D.map((d) => Math.max(60, 4 * d));
const HEF_MAX = D.map((d) => Math.min(1500, 50 * d));

const CODE_VALUE = "the code's value for a cast-in headed anchor";

const ours = (why: Text) => message`no assessment gives it, so ${why}`;

function steelRows([steel, [fuk, fyk]]: [string, readonly [number, number]]): Row[] {
  const k6 = fuk <= 500 ? 0.6 : 0.5;
  const W = A_S.map((As) => (Math.PI * ((4 * As) / Math.PI) ** 1.5) / 32);
  const formulas = {
    NRks: derived("A_s·f_uk", scaled(A_S, fuk / 1000)),
    VRks: derived(`${k6}·A_s·f_uk`, scaled(A_S, (k6 * fuk) / 1000)),
    M0Rks: derived("1.2·W·f_uk", scaled(W, (1.2 * fuk) / 1000)),
    gammaMsN: derived("1.2·f_uk/f_yk", (1.2 * fuk) / fyk),
    gammaMsV: derived("f_uk/f_yk", fuk / fyk),
  };
  return [...graded(HANDBOOK, "A", { fuk, fyk }, { steel }), ...code("B", formulas, { steel })];
}

export const CAST_IN: Product = {
  ...ASSESSED,
  name: "CAST-IN",
  title: "Cast-in metric rod with a nut or an anchor plate",
  maker: "",
  aliases: { "CAST-IN BOLT": "", "CAST-IN ANCHOR": "", "CAST-IN ANCHOR BOLT": "" },
  system: "cast-in",
  kind: "headed",
  headIsNut: true,
  edition: "EN 1992-4's formulas with ISO threads and nuts; no assessment",
  steels: Object.keys(ROD_STEELS),
  steelAliases: { A4: "A4-70" },
  sizes: rangedSizes(D, HEF_MIN, HEF_MAX).map((size) => ({
    ...size,
    steels: ["5.8", "8.8", size.column < 6 ? "A4-70" : "A4-50"],
  })),
  strengthFactor: strengthRule("fck/20"),
  rows: [
    ...graded(HANDBOOK, "A", { ...RODS, As: derived("the stress area of the ISO thread", A_S), dShank: D }),
    ...graded("ISO 4032", "B", { dh: derived("the nut's width across flats", ACROSS_FLATS), th: NUT_HEIGHT }),
    ...Object.entries(ROD_STEELS).flatMap(steelRows),
    ...code("B", { gammaInst: 1, k8: 2, NRkp: BY_THE_HEAD }),
    ...coneRows(code, "B", derived(CODE_VALUE, 8.9), derived(CODE_VALUE, 12.7)),
    row("hefmin", assumed(ours(message`4·d, and at least ${mm(60)}`), HEF_MIN)),
    row("hefmax", assumed(ours(message`50·d, and at most ${mm(1500)}`), HEF_MAX)),
    row(
      "hmin",
      assumed(
        ours(message`${mm(COVER)} of cover under the nut`),
        NUT_HEIGHT.map((height) => depthRule(`hef+${height}+${COVER}`)),
      ),
    ),
    row(
      "cmin",
      assumed(
        ours(message`${mm(COVER)} of cover beside the nut`),
        ACROSS_FLATS.map((width) => Math.ceil(width / Math.sqrt(3) + COVER)),
      ),
    ),
    row("smin", assumed(ours("4·d, from which the edge check holds"), scaled(D, 4))),
    row("ccrsp", assumed(ours("2·hef"), depthRule("2*hef"))),
    row("k7", assumed(ours("1, for a rod with an elongation above 8 %"), 1)),
  ],
};

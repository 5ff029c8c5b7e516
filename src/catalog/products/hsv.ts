/** What Hilti's two HSV stud anchors share. Each size comes in two depths, so each has two columns. */
import { derived, row, type Row, scaled } from "../facts";
import { C20_25, C50_60, fixedSizes, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import { characteristic, CONE_DISTANCES, depthRows, NON_CRACKED, UNREDUCED_GROUP } from "./common";

/** Repeats each size's value for its two depths. */
export const bySize = (...values: number[]): number[] => values.flatMap((value) => [value, value]);

interface Stud extends Pick<Product, "name" | "title" | "aliases"> {
  d: number[];
  hef: number[];
  NRds: number[];
  N0Rdp: number[];
  VRds: number[];
  gammaInst: number[];
  gammaMsN: number;
  gammaMsV: number;
  rows: Row[];
}

export function studAnchor({
  d,
  hef,
  NRds,
  N0Rdp,
  VRds,
  gammaInst,
  gammaMsN,
  gammaMsV,
  rows,
  ...names
}: Stud): Product {
  return {
    ...names,
    maker: "Hilti",
    system: "expansion",
    kind: "mechanical",
    edition: "Hilti data sheet, undated; no approval",
    weakestConcrete: C20_25,
    strongestConcrete: C50_60,
    steels: [""],
    temperatures: ["I"],
    sizes: fixedSizes(d, hef),
    strengthFactor: strengthRule("1"),
    splittingThickness: depthRule("2*hef"),
    sheet: { method: "simplified", pryOutUsesPullOut: false, edgeThicknessPower: [1, 2] },
    mortars: [],
    cautions: [
      {
        when: "sheet's edge",
        text: "This sheet's V0_Rd,c is about 1.5 times too high: it appears to lack the partial factor.",
      },
    ],
    rows: [
      row("d", d),
      row("d0", d),
      ...depthRows(hef),
      ...CONE_DISTANCES,
      row("ccrsp", depthRule("3*hef")),
      row("scrsp", depthRule("6*hef")),
      row("hammer", "TE 1 to TE 30"),
      row("tools", "Blow-out pump, hammer, torque wrench"),
      row("cleaning", derived("from the sheet's list of tools", "Blow the hole out with the pump.")),
      row(
        "setting",
        derived(
          "from the sheet's features; follow the instructions in the pack",
          "Drive in to the setting mark and tighten. The anchor may be loaded at once.",
        ),
      ),
      row("NRds", NRds),
      row("N0Rdp", N0Rdp),
      row("VRds", VRds),
      row(
        "k8",
        hef.map((depth) => (depth <= 50 ? 1 : 2)),
      ),
      row("NRks", characteristic(NRds, gammaMsN)),
      row("gammaMsN", derived("1.2·f_uk/f_yk", gammaMsN)),
      row("VRks", characteristic(VRds, gammaMsV)),
      row("gammaMsV", derived("f_uk/f_yk", gammaMsV)),
      row("gammaInst", derived("ETAG 001's cone over the printed N0_Rd,c, over 1.5", gammaInst)),
      UNREDUCED_GROUP,
      row("NRkp", characteristic(N0Rdp, scaled(gammaInst, 1.5)), NON_CRACKED),
      row("approval", "None on the data sheet: the maker's own data"),
      ...rows,
    ],
  };
}

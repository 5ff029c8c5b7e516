/** Hilti HVZ: HVU-TZ capsules with HAS-TZ rods. Figures from Hilti's data sheet to ETA-03/0032 of 2008-09-29. */
import { message, mm } from "../../messages";
import { A_MAXIMUM, derived, otherEdition, printed, row } from "../facts";
import { C20_25, C50_60, fixedSizes, type Product } from "../product";
import { depthRule, strengthRule } from "../rule";
import {
  bendingResistance,
  characteristic,
  CONE_DISTANCES,
  CRACKED,
  depthRows,
  NON_CRACKED,
  UNREDUCED_GROUP,
} from "./common";

const D = [10, 12, 16, 16, 20];
const HEF = [75, 95, 105, 125, 170];
const W = [50.3, 89.6, 236, 236, 541];
const N_RD_S = [23.3, 34.0, 60.0, 60.0, 121.3];
const N0_RD_P = [21.9, 26.7, 36.2, 47.1, 74.6];
const N0_RD_P_CRACKED = [15.6, 22.2, 25.8, 33.5, 53.2];

const earlier = (value: number) => otherEdition("column lost; an earlier edition of the sheet", value);
const lost = (value: number) => derived("column lost; from the design value and its partial factor", value);
const V_RD_S = [...printed("in the basic loads", [14.4, 21.6, 40.8, 40.8]), earlier(70.4)];
const V_RK_S = [...printed("in the basic loads", [18.0, 27.0, 51.0, 51.0]), earlier(88.0)];
const standIn = (values: number[]) =>
  derived("the sheet's shear section is lost; HIT-HY200's value for the same diameter", values);

export const HVZ: Product = {
  name: "HVZ",
  title: "Hilti HVZ adhesive anchor: HVU-TZ capsule with HAS-TZ rod",
  aliases: { "HVU-TZ": "", "HVZ HAS-TZ": "", "HVU-TZ HAS-TZ": "", "HVZ HVU-TZ": "" },
  maker: "Hilti",
  system: "capsule",
  kind: "mechanical",
  edition: "ETA-03/0032 of 2008-09-29",
  weakestConcrete: C20_25,
  strongestConcrete: C50_60,
  steels: ["8.8", "R", "HCR"],
  steelAliases: { A4: "R", "A4-70": "R" },
  temperatures: ["I"],
  sizes: fixedSizes(D, HEF),
  strengthFactor: strengthRule("(fcube/25)^0.1"),
  sheet: { method: "simplified", pryOutUsesPullOut: true, edgeThicknessPower: [2, 3] },
  mortars: [
    {
      name: "",
      wetFactor: 2,
      bands: [
        { from: 0, to: 10, cure: 60 },
        { from: 10, to: 20, cure: 30 },
        { from: 20, to: 40, cure: 20 },
      ],
    },
  ],
  cautions: [],
  rows: [
    row("d", D),
    row("d0", [12, 14, 18, 18, 25]),
    ...depthRows(HEF),
    row("h1", [90, 110, 125, 145, 195]),
    row("hmin", [150, 190, 210, 250, 340]),
    row("df", [12, 14, 18, 18, 22]),
    row("torque", printed(A_MAXIMUM, [40, 50, 90, 90, 150])),
    row("smin", [50, 60, 70, 70, 80]),
    row("cmin", [50, 60, 70, 70, 80], CRACKED),
    row("cmin", [50, 70, 85, 85, 80], NON_CRACKED),
    ...CONE_DISTANCES,
    row("ccrsp", depthRule("1.5*hef")),
    row("scrsp", depthRule("3*hef")),
    row("capsule", "HVU-TZ"),
    row(
      "hammer",
      D.map((d) => (d < 20 ? "TE 2 to TE 16, or TE 30/40" : "TE 50 to TE 70")),
    ),
    row("tools", "Setting tools"),
    row("cleaning", "Not on the data sheet: follow the instructions in the pack."),
    row("setting", "Hammer-drilled holes in dry or water-saturated concrete. Ask Hilti about diamond-drilled holes."),
    row("As", [44.2, 63.6, 113, 113, 227]),
    row("AsShear", [50.3, 73.9, 141, 141, 245]),
    row("fuk", 800),
    row("fyk", 640),
    row("W", W),
    row("M0Rks", bendingResistance(W, 800)),
    row("material", "HAS-TZ, carbon steel, class 8.8", { steel: "8.8" }),
    row("material", "HAS-R-TZ, stainless steel 1.4401 or 1.4571", { steel: "R" }),
    row("material", "HAS-HCR-TZ, highly corrosion-resistant steel 1.4529 or 1.4547", { steel: "HCR" }),
    row("NRds", N_RD_S),
    row("N0Rdp", N0_RD_P, NON_CRACKED),
    row("N0Rdp", N0_RD_P_CRACKED, CRACKED),
    row("N0Rdc", [21.9, 31.2, 36.2, 47.1, 74.6], NON_CRACKED),
    row("N0Rdc", [15.6, 22.2, 25.8, 33.5, 53.2], CRACKED),
    row("VRds", V_RD_S),
    row("V0Rdc", standIn([8.6, 11.6, 18.7, 18.7, 27.0]), NON_CRACKED),
    row("V0Rdc", standIn([6.1, 8.2, 13.2, 13.2, 19.2]), CRACKED),
    row("k8", derived(message`the sheet's shear section is lost; ETAG 001's value from ${mm(60)} depth`, 2)),
    row("NRks", characteristic(N_RD_S, 1.5)),
    row("gammaMsN", derived("1.2·f_uk/f_yk", 1.5)),
    row("VRks", V_RK_S),
    row("gammaMsV", derived("the printed V_Rk over V_Rd", 1.25)),
    row("gammaInst", derived("the printed N_Rk over N_Rd is 1.5", 1)),
    UNREDUCED_GROUP,
    row("NRkp", characteristic(N0_RD_P, 1.5), NON_CRACKED),
    row("NRkp", characteristic(N0_RD_P_CRACKED, 1.5), CRACKED),
    row("hbasic", [150, 190, 210, 250, 340]),
    row("basicConditions", "C20/25, steel 8.8, no edge or neighbour"),
    row("NRum", [36.8, 53.3, 72.4, 94.1, null], NON_CRACKED),
    row("NRum", [31.2, 44.4, 51.6, 67.1, null], CRACKED),
    row("VRum", [18.9, 28.4, 53.6, 53.6, null]),
    row("NRk", [32.8, 40.0, 54.3, 70.6, lost(111.9)], NON_CRACKED),
    row("NRk", [23.4, 33.3, 38.7, 50.3, lost(79.8)], CRACKED),
    row("VRk", V_RK_S),
    row("NRd", [21.9, 26.7, 36.2, 47.1, derived("column lost; the base value", 74.6)], NON_CRACKED),
    row("NRd", [15.6, 22.2, 25.8, 33.5, derived("column lost; the base value", 53.2)], CRACKED),
    row("VRd", V_RD_S),
    row("Nrec", [15.6, 19.0, 25.9, 33.6, lost(53.3)], NON_CRACKED),
    row("Nrec", [11.1, 15.9, 18.4, 24.0, lost(38.0)], CRACKED),
    row("Vrec", [10.3, 15.4, 29.1, 29.1, lost(50.3)]),
    row("approval", "ETA-03/0032, DIBt Berlin, 2008-09-29"),
    row(
      "fireReport",
      "UB 3357/0550-1, IBMB, 2001-04-17; UB 3357/0550-2 (ZTV tunnel), IBMB, 2001-06-26; WF 166402, warringtonfire, 2007-10-26",
    ),
    row("otherApprovals", "Fatigue: Z-21.3-1692, DIBt, 2012-03-07. Shock: BZS D 09-602, Bern, 2009-10-28"),
    row("serviceMin", -40),
    row("serviceLong", 50),
    row("serviceShort", 80),
    row("installMin", 0),
    row("installMax", 40),
  ],
};

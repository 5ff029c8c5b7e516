/** The columns of a table of own products: the characteristic values of an assessment (ETA), one row for each size. */
import { ANCHOR_TYPES, FIRE_NAMES, type FireName, PROPERTIES, SEISMIC_NAMES, type SeismicName } from "../../catalog";
import type { ColumnSpec } from "../tables/headings";
import { AREA, FORCE, LENGTH, PLAIN, type Quantity, SMALL_MOMENT, STRESS } from "../cells/numbers";

type Need = "always" | "bonded" | "mechanical" | "optional";

const column = <Name extends string>(name: Name, need: Need, quantity: Quantity | undefined, ...aliases: string[]) =>
  ({ name, need, quantity, unit: quantity?.unit ?? "", aliases }) satisfies ColumnSpec<Name> & Record<string, unknown>;

/** A wedge anchor is a torque-controlled expansion anchor. */
export const EVALUATED_TYPES = [...ANCHOR_TYPES, "wedge"] as const;

/** The columns of the table's first format. Their order must not change. */
export const FIRST_COLUMNS = [
  column("product", "always", undefined),
  column("size", "always", undefined),
  column("type", "always", undefined),
  column("d", "always", LENGTH),
  column("hefmin", "always", LENGTH),
  column("hefmax", "always", LENGTH),
  column("hmin", "always", LENGTH),
  column("cmin", "always", LENGTH),
  column("smin", "always", LENGTH),
  column("ccrsp", "always", LENGTH),
  column("As", "always", AREA),
  column("NRks", "always", FORCE),
  column("gammaMsN", "always", PLAIN),
  column("VRks", "always", FORCE, "V0Rks"),
  column("gammaMsV", "always", PLAIN),
  column("gammaInst", "always", PLAIN, "gamma2"),
  column("k8", "always", PLAIN),
  column("tauUcr", "bonded", STRESS, "tauRkUcr"),
  column("tauCr", "bonded", STRESS, "tauRkCr"),
  column("psi0Sus", "bonded", PLAIN),
  column("NRkpUcr", "mechanical", FORCE),
  column("NRkpCr", "mechanical", FORCE),
  column("psiCExponent", "optional", PLAIN),
  column("k7", "optional", PLAIN),
  column("lf", "optional", LENGTH),
  column("dnom", "optional", LENGTH),
  column("M0Rks", "optional", SMALL_MOMENT),
  column("N0Rksp", "optional", FORCE),
  column("df", "optional", LENGTH),
  column("d0", "optional", LENGTH),
  column("fckmax", "optional", STRESS),
  column("source", "optional", undefined),
] as const;

export const PSI_C_CLASSES = [25, 30, 35, 40, 45, 50] as const;

const QUANTITIES: Record<string, Quantity> = { kN: FORCE, Nm: SMALL_MOMENT, mm: LENGTH, "N/mm²": STRESS };

type WithC1<Name> = Name extends `${infer Figure}Seis` ? `${Figure}C1` : Name;

/** A seismic or a fire value's heading is its property's name, but with C1 for "Seis". */
export const headingOf = <Name extends string>(property: Name) => property.replace(/Seis$/, "C1") as WithC1<Name>;

function accidentalColumn(property: SeismicName | FireName) {
  const { unit } = PROPERTIES[property];
  return column(headingOf(property), "optional", QUANTITIES[unit], property);
}

/** These columns are optional. A column under such a heading is the user's own if it holds no number. */
export const FURTHER_COLUMNS = [
  column("sForCmin", "optional", LENGTH),
  column("cForSmin", "optional", LENGTH),
  column("kcrN", "optional", PLAIN),
  column("kucrN", "optional", PLAIN),
  ...PSI_C_CLASSES.map((fck) => column(`psiC${fck}`, "optional", PLAIN)),
  column("dh", "optional", LENGTH),
  column("th", "optional", LENGTH, "headHeight"),
  column("dShank", "optional", LENGTH, "dBar"),
  column("fuk", "optional", STRESS),
  column("fyk", "optional", STRESS),
  ...[...SEISMIC_NAMES, ...FIRE_NAMES].map(accidentalColumn),
] as const;

const evaluated = <Name extends string>(name: Name, quantity: Quantity | undefined, ...aliases: string[]) =>
  column(name, "optional", quantity, ...aliases);

/** The columns of an evaluation report. They are read only in a table that has Nsa or futa. */
export const EVALUATED_COLUMNS = [
  evaluated("category", PLAIN, "anchor category"),
  evaluated("ductile", undefined),
  evaluated("Nsa", FORCE),
  evaluated("Vsa", FORCE),
  evaluated("VsaEq", FORCE),
  evaluated("alphaVseis", PLAIN),
  evaluated("futa", STRESS),
  evaluated("fya", STRESS),
  evaluated("kcr", PLAIN),
  evaluated("kuncr", PLAIN),
  evaluated("kcp", PLAIN),
  evaluated("le", LENGTH),
  evaluated("cac", LENGTH),
  evaluated("NpUncr", FORCE),
  evaluated("NpCr", FORCE),
  evaluated("NpEq", FORCE),
  evaluated("nUncr", PLAIN),
  evaluated("nCr", PLAIN),
  evaluated("tauKuncr", STRESS),
  evaluated("tauKcr", STRESS),
  evaluated("nTau", PLAIN),
  evaluated("alphaNseis", PLAIN),
  evaluated("Abrg", AREA),
  evaluated("eh", LENGTH),
] as const;

export const OWN_COLUMNS = [...FIRST_COLUMNS, ...FURTHER_COLUMNS, ...EVALUATED_COLUMNS] as const;

/** A row for ACI 318 needs these columns besides `EVALUATED_COLUMNS`. It may also fill those in `SHARED`. */
export const COMMON_COLUMNS: readonly string[] = ["product", "size", "type", "d", "hefmin", "hefmax"];
const SHARED = [...COMMON_COLUMNS, "hmin", "cmin", "smin", "As", "sForCmin", "cForSmin", "df", "d0", "source"];

export const EUROPEAN_COLUMNS = [...FIRST_COLUMNS, ...FURTHER_COLUMNS]
  .map(({ name }) => name)
  .filter((name) => !SHARED.includes(name));

export type OwnColumn = (typeof OWN_COLUMNS)[number];
export type OwnColumnName = OwnColumn["name"];

/** One row of the user's table, as a product with one size. */
import {
  BY_THE_HEAD,
  C20_25,
  C50_60,
  type Caution,
  CONCRETE_CLASSES,
  type Fact,
  NOT_DECISIVE,
  type Product,
  type PropertyName,
  row,
  type Row,
  strengthRule,
} from "../../catalog";
import { listOf, message, mm, MPa, plain, quantity, unreadable } from "../../messages";
import { type Cell, givenValue, required, tidy } from "../cells/cells";
import { choiceOf } from "../cells/words";
import type { Variant } from "../products/family";
import { refuseDate } from "../products/inch-size";
import type { Column } from "../tables/layout";
import { OWN_COLUMNS, type OwnColumnName } from "./columns";
import { isEvaluated, readEvaluated } from "./evaluated";
import { furtherRows, strengthFactorOf } from "./further";
import { isAllSecondHand, withMarks } from "./marks";
import { own, OwnRow } from "./row";

const readType = choiceOf(["bonded", "mechanical", "headed", "undercut"], {
  chemical: "bonded",
  adhesive: "bonded",
  "cast-in": "headed",
});

const orAssumed = (value: number | undefined, usual: number, why: string): Fact =>
  own(value) ?? { value: usual, source: { origin: "assumed", note: `the table leaves it blank, so ${usual} ${why}` } };

function bondRows(cells: OwnRow): Row[] {
  const tauUcr = cells.number("tauUcr");
  return [
    row("tauUcr", own(tauUcr)),
    row("tauRk", own(tauUcr), { cracked: false }),
    row("tauRk", own(cells.cracked("tauCr", tauUcr)), { cracked: true }),
    row("psi0Sus", orAssumed(cells.optional("psi0Sus"), 0.6, "as in EN 1992-4")),
  ];
}

function pullOutRows(cells: OwnRow, kind: Product["kind"]): Row[] {
  if (kind === "headed" && cells.further("NRkpUcr") === undefined) {
    return [row("NRkp", own(BY_THE_HEAD)), row("NRkp", own(cells.further("NRkpCr")), { cracked: true })];
  }
  const uncracked = cells.holdsDash("NRkpUcr")
    ? NOT_DECISIVE
    : required(cells.optional("NRkpUcr"), "NRkpUcr", "the assessment's value, or - if pull-out does not govern");
  const cracked = cells.holdsDash("NRkpCr") ? NOT_DECISIVE : cells.cracked("NRkpCr", uncracked);
  if (cracked === NOT_DECISIVE && uncracked !== NOT_DECISIVE) {
    // Cracks cannot raise the pull-out resistance, so the non-cracked value still bounds it.
    return [row("NRkp", own(uncracked))];
  }
  return [row("NRkp", own(uncracked), { cracked: false }), row("NRkp", own(cracked), { cracked: true })];
}

/** A steel's resistance divided by its area is its strength. A very high one shows that the force was typed in N. */
function steelCautions(cells: OwnRow): Caution[] {
  return (["NRks", "VRks"] as const).flatMap((name) => {
    const strength = (1000 * cells.number(name)) / cells.number("As");
    const finding = message`over As is ${MPa(Math.round(strength))}, stronger than any anchor steel`;
    if (strength > 150_000)
      throw unreadable(name, message`${quantity(cells.number(name), "kN")} ${finding}; give it in kN`);
    return strength > 1500 ? [{ when: "always", text: message`${name} ${finding}. Check the table.` }] : [];
  });
}

function strongestConcrete(cells: OwnRow) {
  const fckmax = cells.optional("fckmax") ?? C50_60.fck;
  const classes = CONCRETE_CLASSES.filter(({ fck }) => fck >= C20_25.fck);
  const found = classes.find(({ fck }) => fck === fckmax);
  if (!found) throw unreadable("fckmax", `${plain(fckmax)} is not ${listOf(classes.map(({ fck }) => fck))}`);
  return found;
}

const NEEDED = [
  "d",
  "hefmin",
  "hefmax",
  "cmin",
  "smin",
  "As",
  "NRks",
  "gammaMsN",
  "VRks",
  "gammaMsV",
  "gammaInst",
  "k8",
] as const;
const OPTIONAL = ["lf", "dnom", "M0Rks", "N0Rksp", "df", "d0"] as const satisfies PropertyName[];

function readAssessed(cells: OwnRow, depths: readonly [number, number]) {
  const type = readType(cells.value("type", "bonded, mechanical or headed"), "type");
  const kind = type === "undercut" ? "mechanical" : type;
  for (const { name, need } of OWN_COLUMNS) {
    if (need === (kind === "bonded" ? "mechanical" : "bonded") && givenValue(cells.cell(name), name)) {
      throw unreadable(name, `it is for ${need} anchors, and this one is ${kind}; clear it or change the type`);
    }
  }
  const rows = [
    ...NEEDED.map((name) => row(name, own(cells.number(name)))),
    ...OPTIONAL.map((name) => row(name, own(cells.optional(name)))),
    row("hmin", own(cells.length("hmin", depths, (hef) => hef))),
    row("ccrsp", own(cells.length("ccrsp", depths, (hef) => hef / 4))),
    row("k7", orAssumed(cells.optional("k7"), 1, "as for ductile steel")),
    ...(kind === "bonded" ? bondRows(cells) : pullOutRows(cells, kind)),
    ...furtherRows(cells, kind),
  ];
  return {
    kind,
    type,
    isUndercut: type === "undercut",
    rows,
    cautions: steelCautions(cells),
    weakestConcrete: C20_25,
    strongestConcrete: strongestConcrete(cells),
    strengthFactor: strengthFactorOf(cells, kind),
  };
}

export function readOwnProduct(
  names: { readonly product: string; readonly size: string },
  values: readonly Cell[],
  columns: ReadonlyMap<OwnColumnName, Column>,
  tableCautions: readonly Caution[],
): Variant {
  const cells = new OwnRow(values, columns);
  const [hefMin, hefMax] = [cells.number("hefmin"), cells.number("hefmax")];
  if (hefMax < hefMin) throw unreadable("hefmax", message`${mm(hefMax)} is below hefmin, ${mm(hefMin)}`);
  if (isEvaluated(cells)) refuseDate(names.size);
  const { type, rows, ...data } = isEvaluated(cells)
    ? { cautions: [], strengthFactor: strengthRule("1"), ...readEvaluated(cells, [hefMin, hefMax]) }
    : readAssessed(cells, [hefMin, hefMax]);
  const source = tidy(String(givenValue(cells.cell("source"), "source") || ""));
  const cautions = [...tableCautions, ...data.cautions];
  if (/\bexample\b/i.test(`${names.product} ${source}`)) {
    cautions.push({ when: "always", text: "This row is marked as an example. Do not build on its figures." });
  }
  const size = { name: names.size, column: 0, hefMin, hefMax, hefTypical: hefMin === hefMax ? hefMin : undefined };
  return {
    size,
    product: {
      ...data,
      name: names.product,
      title: `${names.product}, ${/^[aeu]/.test(type) ? "an" : "a"} ${type} anchor from your own table`,
      maker: "",
      aliases: {},
      system: "own",
      edition: source || "your own table, which names no source",
      needsDataCheck: isAllSecondHand(source),
      steels: [""],
      temperatures: ["I"],
      sizes: [size],
      rows: withMarks(rows, source),
      mortars: [],
      cautions,
    },
  };
}

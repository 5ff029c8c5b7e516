/** Counts the anchors and the plates of a schedule. */
import { isGiven } from "../../catalog";
import { anchorCount, factAt, holeOf, openTexts, type Setup, type Verification } from "../../engine";
import { type Cell, isBlank, readNumber, type PlateSchedule, type Schedule, takeApart } from "../../input";
import { attempt, bare, listOf, message, mm, MPa, plain, ratio, Refusal, sentences, type Text, unreadable } from "../../messages";
import { fixingVerdict, plateVerdictAt } from "../../output";

export interface Item {
  readonly setup: Setup;
  /** The size with its length, where the schedule gives one. */
  readonly ordered: Text;
  count: number;
}

/** A row that is left out, or counted with a doubt. */
export interface Remark {
  /** In the table, from 1. */
  readonly row: number;
  readonly mark: string;
  readonly status: string;
  readonly counted: boolean;
  readonly text: Text;
}

/** "No." is not among them, as it mostly numbers the rows. */
const QUANTITY_WORDS = [
  "qty|quantity|quantities|count|amount|pcs|pieces|(no|nr|number)off",
  "((no|nr|number|qty|quantity)(of)?)?(fixings|fastenings)",
  "stue?ck(zahl)?|stk|anzahl|menge|aantal|stuks|antall?|quantit[ae]|qte|cantidad|quantidade|ilosc|szt|pocet|maara|kpl",
];
const QUANTITY = new RegExp(`^(${QUANTITY_WORDS.join("|")})(pcs|no|nr|st|stk|stuck|szt)?$`);

const isQuantity = (heading: string) =>
  QUANTITY.test(
    heading
      .normalize("NFD")
      .toLowerCase()
      .replace(/[^a-z]/g, ""),
  );

const NO_UNIT = { unit: "" as const, scales: new Map([["pcs", 1]]), units: "pcs" };

function readQuantity(cell: Cell): number | undefined {
  const quantity = readNumber(cell, "quantity", NO_UNIT);
  if (quantity === undefined || (Number.isInteger(quantity) && quantity >= 0)) return quantity;
  throw unreadable("quantity", `${plain(quantity)} is not a whole number, 0 or more`);
}

/** The mortar for one hole, in ml: two thirds of it, or the gap round the rod if that is more. */
export function mortarOf({ anchor, hef }: Setup): number | undefined {
  if (!isGiven(anchor.d0)) return undefined;
  const { volume } = holeOf(anchor, hef);
  return Math.max((2 / 3) * volume, volume - (anchor.As * hef) / 1000);
}

export const isInjected = ({ anchor: { product } }: Setup): boolean =>
  product.system === "injection" || (product.system === "own" && product.kind === "bonded");

/** What else is to be ordered with the anchor, or tells it from others of its size. */
export function remarkOn({ anchor, hef, h, settings }: Setup): Text {
  const [width, thickness] = [settings.headDiameter || anchor.dh, settings.headThickness || anchor.th];
  if (anchor.product.kind === "headed") return message`Cast in, with a head of ${bare(width)} × ${mm(thickness)}`;
  return anchor.product.system === "capsule" ? message`One capsule each: ${factAt(anchor, "capsule", hef, h)}` : "";
}

/** As "M12x115 40/20". Anchors that differ only in length are designed alike, but ordered apart. */
function orderedAs({ layout }: Schedule | PlateSchedule, cells: readonly Cell[], { anchor, hef }: Setup): Text {
  if (anchor.product.system === "own") return "";
  const written = ["product", "size"].map((name) => {
    const { size = "", length } = takeApart(String(cells[layout.columns.get(name)?.index ?? -1] ?? ""));
    if (length) return message`L = ${mm(length)}`;
    const [, second, further] = size.match(/[\d.,]+/g) ?? [];
    return second && (further || Number(second) !== hef) ? size.replace(/ ?X ?/, "x") : "";
  });
  return written.find(Boolean) ?? "";
}

/** Plates of one size, thickness and steel. What the schedule does not give is absent. */
export interface PlateItem {
  readonly lx: number;
  readonly ly: number;
  readonly thickness: number | undefined;
  readonly steel: Text | undefined;
  count: number;
}

/** What a schedule comes to. */
export class Tally {
  /** How many rows hold a fixing or a plate. */
  rows = 0;
  readonly remarks: Remark[] = [];
  /** The supports that no plate covers. */
  uncovered: readonly string[] = [];
  /** How the rows are counted, in a sentence. */
  basis = "";
  private readonly anchors = new Map<string, Item>();
  private readonly sizes = new Map<string, PlateItem>();

  get items(): Item[] {
    const order = ({ setup: a }: Item, { setup: b }: Item) =>
      a.anchor.product.name.localeCompare(b.anchor.product.name) || a.anchor.d - b.anchor.d || a.hef - b.hef;
    return [...this.anchors.values()].filter(({ count }) => count > 0).sort(order);
  }

  get plates(): PlateItem[] {
    return [...this.sizes.values()].sort(
      (a, b) => a.lx - b.lx || a.ly - b.ly || (a.thickness ?? 0) - (b.thickness ?? 0),
    );
  }

  addAnchors(setup: Setup, count: number, ordered: Text): void {
    const { product, size, steel } = setup.anchor;
    const key = JSON.stringify([product.name, size.name, steel, setup.hef, remarkOn(setup), ordered]);
    this.anchors.set(key, { setup, ordered, count: count + (this.anchors.get(key)?.count ?? 0) });
  }

  addPlates(size: Omit<PlateItem, "count">, count: number): void {
    const key = JSON.stringify(size);
    this.sizes.set(key, { ...size, count: count + (this.sizes.get(key)?.count ?? 0) });
  }

  /** Gives the function that remarks on a row. */
  remarker(index: number, mark: Cell) {
    return (status: string, counted: boolean, text: Text) =>
      void this.remarks.push({
        row: index + 1,
        mark: typeof mark === "object" ? "" : String(mark ?? ""),
        status,
        counted,
        text,
      });
  }
}

const failure = ({ utilisation, governing }: Verification) => `Utilisation is ${ratio(utilisation)} (${governing}).`;

export function takeOff(schedule: Schedule): Tally {
  const { others } = schedule.layout;
  const [quantities, second] = others.filter(({ text }) => isQuantity(text));
  if (second)
    throw unreadable("table", `both "${quantities?.text}" and "${second.text}" could be the quantity; rename one`);
  const marks = others.find((column) => column !== quantities);
  const tally = new Tally();
  tally.basis = quantities
    ? `Each row counts its anchors (columns × rows) times its "${quantities.text}".`
    : 'Each row counts its anchors (columns × rows) once, as no column is headed "Qty" or "Quantity".';
  let sumAbove = 0;
  schedule.rows.forEach((cells, index) => {
    const fixing = schedule.fixingAt(index);
    const quantityCell = quantities && cells[quantities.index];
    const remark = tally.remarker(index, marks && cells[marks.index]);
    if (!fixing) {
      const isOrphan = index >= schedule.layout.firstRow && !isBlank(quantityCell) && Number(quantityCell) > 0;
      const isTotal = tally.rows > 1 && Number(quantityCell) === sumAbove;
      return isOrphan && !isTotal ? remark("ERROR", false, "The row has a quantity but no anchor.") : undefined;
    }
    sumAbove += Number(quantityCell) || 0;
    tally.rows++;
    if (fixing instanceof Refusal) return remark("ERROR", false, fixing.text);
    const { fastening } = fixing;
    const read = attempt(() => ({ verdict: fixingVerdict(fixing), quantity: readQuantity(quantityCell) }));
    if (read instanceof Refusal) return remark("ERROR", false, read.text);
    const { verdict, quantity } = read;
    if (verdict.status === "FAIL") return remark("FAIL", false, failure(verdict.verification));
    const doubts = [
      ...openTexts(verdict.findings),
      quantities && quantity === undefined ? "It has no quantity, and counts once." : "",
    ].filter(Boolean);
    if (doubts.length > 0) remark(verdict.status, true, sentences(...doubts));
    tally.addAnchors(fastening, (quantity ?? 1) * anchorCount(fastening.grid), orderedAs(schedule, cells, fastening));
  });
  return tally;
}

export function takeOffPlates(schedule: PlateSchedule): Tally {
  const tally = new Tally();
  tally.basis = "Each row counts one plate, with its anchors, for each of its supports.";
  tally.uncovered = schedule.uncovered();
  const marks = schedule.layout.others[0] ?? schedule.layout.columns.get("support");
  const counted = new Set<string>();
  schedule.rows.forEach((cells, index) => {
    const verdict = plateVerdictAt(schedule, index);
    if (!verdict) return;
    tally.rows++;
    const remark = tally.remarker(index, marks && cells[marks.index]);
    if (verdict instanceof Refusal) return remark("ERROR", false, verdict.text);
    const { plate, options, supports, worst } = verdict;
    if (worst.status === "FAIL") return remark("FAIL", false, `${worst.name}: ${failure(worst.result.verification)}`);
    const twice = supports.filter((name) => counted.has(name));
    const doubts = [
      ...openTexts(worst.findings),
      ...(twice.length > 0 ? [`An earlier row has a plate on ${listOf(twice, "and")} too.`] : []),
    ];
    if (doubts.length > 0) remark(worst.status, true, sentences(...doubts));
    for (const name of supports) counted.add(name);
    const { plateThickness, plateSteel, section } = plate.settings;
    const steel =
      (options.plateSteel ?? section) && (typeof plateSteel === "number" ? message`fy ${MPa(plateSteel)}` : plateSteel);
    tally.addPlates(
      { lx: plate.lx, ly: plate.ly, thickness: plateThickness || undefined, steel: steel || undefined },
      supports.length,
    );
    tally.addAnchors(plate, supports.length * plate.points.length, orderedAs(schedule, cells, plate));
  });
  return tally;
}

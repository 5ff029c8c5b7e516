/** Where each of the product's figures in a report comes from. */
import { describeSource, GRADES, type Source } from "../../catalog";
import { shown } from "../../messages";
import { type Content, h, joined } from "../html";
import { prose, symbol } from "../math/symbol";
import { table } from "../page/table";
import { type Calculation, namesOf } from "../subjects/calculation";

const ORIGINS: Record<Source["origin"], string> = {
  printed: "Printed",
  "other edition": "Other edition",
  derived: "Derived",
  own: "Own table",
  assumed: "Assumed",
};

/** Numbered in the order in which they are cited. */
export class Sources {
  private readonly cited = new Map<string, { number: number; source: Source; symbols: Set<string> }>();

  /** Gives the short form that stands beside the figure. */
  cite(name: string, source: Source): string {
    const key = shown(describeSource(source), "SI");
    const entry = this.cited.get(key) ?? { number: this.cited.size + 1, source, symbols: new Set() };
    this.cited.set(key, entry);
    entry.symbols.add(name);
    return `${ORIGINS[source.origin].toLowerCase()}${source.grade ? `, grade\u00a0${source.grade}` : ""}\u00a0[${entry.number}]`;
  }

  /** Of all that has been cited. */
  table(calculation: Calculation): Content {
    const { product } = calculation.setup.anchor;
    const entries = [...this.cited.values()];
    const grades = Object.entries(GRADES).filter(([grade]) => entries.some(({ source }) => source.grade === grade));
    const rows = entries.map(({ number, source: { origin, note, issue, grade }, symbols }) => [
      `[${number}]`,
      joined([...symbols].map(symbol), ", "),
      [ORIGINS[origin], note && [": ", prose(note, namesOf(calculation))]],
      issue ?? (origin === "printed" || origin === "own" ? product.edition : ""),
      ...(grades.length > 0 ? [grade === "C" ? h`<b>C</b>` : grade] : []),
    ]);
    const headings = ["Figures", "Origin", "Document and issue", ...(grades.length > 0 ? ["Grade"] : [])];
    return [
      h`<p class="lead">${product.title}. Data: <b>${product.edition}</b>.</p>`,
      table(
        [{ heading: "No.", look: "short" }, ...headings.map((heading) => ({ heading }))],
        rows,
        grades.map(([grade, meaning]) => `Grade ${grade}: ${meaning}.`).join(" "),
      ),
    ];
  }
}

/** The engine's names as the standards print them: N0_Rk_c is N with the superscript 0 and the subscript Rk,c. */
import type { Text } from "../../messages";
import { type Content, h, type Html } from "../html";
import { inWords } from "../quantity";

const NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega";

/** The names are in the order of Unicode, which has a second sigma. */
const GREEK = new Map([
  ["eps", "ε"],
  ...NAMES.split(" ").flatMap((name, i): [string, string][] => [
    [name, String.fromCharCode(0x3b1 + i)],
    [name.charAt(0).toUpperCase() + name.slice(1), String.fromCharCode(0x391 + i)],
  ]),
]);

export interface Name {
  readonly base: Html;
  readonly sup: string;
  readonly sub: string;
}

/** A head that is neither a letter nor Greek, nor one of those with an index (Vx, c1, psi0), is a word. */
export function nameOf(symbol: string): Name {
  const [head = "", ...parts] = symbol.split("_");
  const [, stem = head, digits = ""] = /^(\D+)(\d*)$/.exec(head) ?? [];
  const greek = GREEK.get(stem);
  const isLetter = greek !== undefined || /^(.|[A-Z][a-z]+)$/.test(stem);
  const letter = greek ?? stem.charAt(0);
  const indices = isLetter ? [greek ? "" : stem.slice(1), digits === "0" ? "" : digits, ...parts] : parts;
  const subscripts = indices.filter((index) => index && index !== "prime").map((index) => GREEK.get(index) ?? index);
  return {
    base: h`${isLetter ? h`<i>${letter}</i>` : head}${parts.includes("prime") && "′"}`,
    sup: isLetter && digits === "0" ? "0" : "",
    sub: subscripts.join(","),
  };
}

/** One above the other, by giving the superscript no width. Only a short one fits over the subscript. */
export function scripted({ base, sup, sub }: Name): Html {
  const above = sup && (sub ? h`<sup class="over">${sup}</sup>` : h`<sup>${sup}</sup>`);
  return h`${base}${above}${sub && h`<sub>${sub}</sub>`}`;
}

export const symbol = (name: string): Html => h`<span class="math">${scripted(nameOf(name))}</span>`;

const MARKED = /([^\s()·/=;:+^]+_\w+(?:,\w+)*|[α-ω][A-Z]\b|\^(?:\d+(?:[./]\d+)?|[a-z]\b))/;

/** Sets the symbols and powers in the engine's own wording. What is part of `verbatim` is a user's, and stays. */
export function prose(text: Text, verbatim: string): Content {
  return inWords(text)
    .split(MARKED)
    .map((part, i) => {
      if (i % 2 === 0 || verbatim.includes(part)) return part;
      if (part.startsWith("^")) return h`<sup>${part.slice(1)}</sup>`;
      if (!part.includes("_")) return symbol([...part].join("_"));
      const head = part.replace(/0?_.*/, "");
      return /^(\p{L}|[NVM][xyz])$/u.test(head) || GREEK.has(head) ? symbol(part.replace(/,/g, "_")) : part;
    });
}

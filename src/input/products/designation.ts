/** Takes apart a designation as it stands on a drawing or an order: "Hilti HIT-HY 200-A V3 + HAS-U 8.8 M16x190". */
import { tidy } from "../cells/cells";

export interface Designation {
  /** The text that is left after the other parts are cut out. It should be a product's name or a size. */
  readonly rest: string;
  /** Every steel that it names, as the `steel` option spells them. */
  readonly steels: readonly string[];
  /** A capsule's rod, or a plain threaded one. */
  readonly rod?: "capsule" | "plain";
  /** The size with the numbers that follow it, as in "M12X95/25". */
  readonly size?: string;
  /** The number after "hef". */
  readonly hef?: number;
  /** The number after "L=". */
  readonly length?: number;
  /** The number after "hnom". */
  readonly hnom?: number;
  /** The 2 of "hef2" or "h_nom2", which counts the size's depths from the shallowest. */
  readonly step?: number;
  /** The number in brackets after an inch size. The product's `bracketedDepth` says which depth it is. */
  readonly bracketed?: number;
}

/** Matches a whole word. Group 1 is the character before the word, because older Safari has no lookbehind. */
export const word = (pattern: string) => new RegExp(`(^|[^A-Z0-9.])(?:${pattern})(?![A-Z0-9]|\\.\\d)`, "g");

const FILLER = word(
  "HILTI|W(?:Ü|UE?)RTH|PEIKKO|WITH|MIT|AVEC|GRADE|CLASS|GR\\.?|HDG|BW|GALVANI[SZ]ED|ZINC[ -]PLATED|SAFE[ -]?SET",
);
const STEP = word("H[, ]?(?:EF|NOM)[, ]?([1-9])(?![,/]\\d)");
const NOMINAL = word("H[, ]?NOM ?[=:]? ?(\\d+(?:[.,]\\d+)?) ?(?:MM)?");
const DEPTH = word("H,?EF ?[=:]? ?(\\d+(?:[.,]\\d+)?) ?(?:MM)?");
const LENGTH = word("L ?= ?(\\d+) ?(?:MM)?");
const CAPSULE_ROD = word("HAS[ -]?(?:(R|HCR)[ -]?)?TZ(?:[ -](R|HCR))?");
const PLAIN_ROD = word(
  "(?:HIT[ -]?V|HAS(?:[ -]?U)?|W-V[ID]-A(?:/S)?)(?:[ -]?(R|HCR|\\d\\.\\d)?[ -]?F?)?|(?:THREADED |ANCHOR )?(?:ROD|STUD)S?|" +
    // AM rods also come in class 4.8, so the name counts only before a class.
    "AM(?=[ (-]+\\d[.,]\\d)",
);
const GRADE = word(
  "([3-6][.,][68]|8[.,]8|1[02][.,]9)F?|(A[245])(?:[ -]?([578]0))?|(HCR)|(STAINLESS|CARBON)(?: STEEL)?",
);
const NUMBER = "\\d+(?:[.,]\\d+)?";
const SIZE = word(
  `((?:M[ -]?\\d\\d?(?: ?[X/-] ?${NUMBER})?|\\d\\d? ?X ?${NUMBER})(?: ?MM)?(?:(?: -)? ?/ ?\\d+| \\d+(?=/))*)`,
);

const WORDS: Record<string, string> = { STAINLESS: "A4", CARBON: "carbon" };

export function takeApart(text: string): Designation {
  let rest = tidy(text)
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replace(/[®™]/g, "")
    .replace(/H_EF|_/g, (found) => (found === "_" ? " " : "HEF"))
    .replace(/\b(?:GRADE|CLASS|GR\.?)(?=A?\d)/g, "")
    .replace(/\bHPM[ -]?(\d\d)[ -]?L\b/, "HPM-L M$1")
    .replace(/\b(HUS[ -]?4[ -]?[A-Z]{0,2}) (\d\d?)\b/, "$1 M$2");
  /** Cuts every match out of the text, and returns the groups of each. */
  const cut = (pattern: RegExp) => {
    const found = [...rest.matchAll(pattern)].map((match) => match.slice(2));
    rest = rest.replace(pattern, "$1 ");
    return found;
  };
  /** Cuts a match out only if it is the only one. Two matches stay in the text, which then names no product. */
  const cutOne = (pattern: RegExp) => ([...rest.matchAll(pattern)].length === 1 ? cut(pattern)[0]?.[0] : undefined);
  const numberIn = (found: string | undefined) => (found === undefined ? undefined : Number(found.replace(",", ".")));

  cut(FILLER);
  const [step, hef, hnom, length] = [STEP, DEPTH, NOMINAL, LENGTH].map((pattern) => numberIn(cutOne(pattern)));
  const [capsule, plain] = [cut(CAPSULE_ROD), cut(PLAIN_ROD)];
  const grades = cut(GRADE).map((parts) => parts.filter(Boolean).join("-").replace(",", "."));
  rest = rest.replace(/(F ?1554)[ ,-]+(36|55|105)\b/, (_, name: string, grade: string) => (grades.push(grade), name));
  const size = cutOne(SIZE);
  if (capsule.length > 0 && plain.length > 0) rest = text;
  return {
    rest: rest.replace(/[\s+,;()]+/g, " ").replace(/^[ /-]+|[ /-]+$/g, ""),
    steels: [...capsule.flat(), ...plain.flat(), ...grades].filter(Boolean).map((grade) => WORDS[grade] ?? grade),
    rod: capsule.length > 0 ? "capsule" : plain.length > 0 ? "plain" : undefined,
    size,
    hef,
    hnom,
    step,
    length,
  };
}

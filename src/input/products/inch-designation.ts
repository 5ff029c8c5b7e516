/** Takes apart a designation in inches: "Kwik Bolt TZ2 - CS 5/8 (4) hnom3", "Heavy Hex Head ASTM F 1554 GR. 36 3/4". */
import { tidy } from "../cells/cells";
import { withPlainFractions } from "../cells/inches";
import { type Designation, takeApart, word } from "./designation";
import { readInches } from "./inch-size";

/** "5/8", "2 1/2", "1-1/4" or "3.25", with or without a mark for inches. A number from 28 up is in mm. */
const INCHES = String.raw`(?:(?:\d\d?[ -])?\d\d?/\d\d?|(?:1?\d|2[0-7])(?:\.\d+)?|\.\d+)(?: ?(?:["″”]|IN\b\.?))?`;

/** A space, = or : must follow the symbol, because the 3 of "hnom3" is a depth's number and not a length. */
const depthAfter = (symbol: string) => word(`H[,_ ]?${symbol}(?: ?[=:] ?| )(${INCHES})(?! ?MM)`);
const [DEPTH, NOMINAL] = [depthAfter("EF"), depthAfter("NOM")];
/** A size is below 5 in., so that the steel class 5.8 is not read as a size. */
const SIZE = new RegExp(
  String.raw`(^|[\s,+(-])[Ø⌀]?((?:[1-4][ -])?\d\d?/\d\d?|[0-4]?\.\d+|[1-4])(?: ?(?:["″”]|IN\b\.?))?(?: ?(?:DIA\b\.?|[Ø⌀]))?` +
    String.raw`(?: ?\((${INCHES})\))?(?=$|[\s,])`,
  "g",
);

const GRADED_ROD = word("HAS[ -]?(?:V[ -]?(36)|E[ -]?(55)|B[ -]?(105))");
const STAINLESS_ROD = word("HAS[ -]?R");
const ASTM_GRADE = word("(?:ASTM )?F ?1554[ ,-]*(?:(?:GRADE|GR\\.?) ?)?(36|55|105)");
const STAINLESS = word("SS[ -]?(?:304|316)|(?:304|316)(?:[ -]?SS)?|SS");
const CARBON = word("CS");

const inMm = (inches: string | undefined) => (inches === undefined ? undefined : readInches(inches));

export function takeInchesApart(text: string): Designation {
  let rest = tidy(withPlainFractions(text)).toUpperCase();
  /** Cuts every match out of the text, and returns the first group of each. */
  const cut = (pattern: RegExp, replacement = "") => {
    const found = [...rest.matchAll(pattern)].map((match) => match.slice(2).find(Boolean) ?? "");
    rest = rest.replace(pattern, `$1${replacement} `);
    return found;
  };
  /** Cuts a match out only if it is the only one. Two matches stay in the text, which then names no product. */
  const cutOne = (pattern: RegExp) => ([...rest.matchAll(pattern)].length === 1 ? cut(pattern)[0] : undefined);

  const [hef, hnom] = [DEPTH, NOMINAL].map((pattern) => inMm(cutOne(pattern)));
  const steels = [
    ...cut(GRADED_ROD, "ROD"),
    ...cut(STAINLESS_ROD, "ROD").map(() => "SS"),
    ...cut(STAINLESS).map(() => "SS"),
    ...cut(CARBON).map(() => "carbon"),
    ...cut(ASTM_GRADE, "F1554"),
  ];
  const [match, second] = rest.matchAll(SIZE);
  const [, , size, bracketed] = (!second && match) || [];
  if (size) rest = rest.replace(SIZE, "$1 ");
  const named = takeApart(rest);
  return {
    ...named,
    steels: [...steels, ...named.steels],
    // A metric size and an inch size are joined, so that the result matches no size and is refused.
    size: size && named.size ? `${named.size} ${size}` : size ? `${size} in` : named.size,
    hef: hef ?? named.hef,
    hnom: hnom ?? named.hnom,
    bracketed: inMm(bracketed),
  };
}
